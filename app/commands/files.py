"""Commands that make or open a file: new, serve, view and export."""

import math
from argparse import Namespace
from importlib.resources import files
from pathlib import Path

from vierendeel import api
from vierendeel.cases.files import beam_toml, load_beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.commands.terminal import Add, Outcome, add_beam, add_look, add_model, add_overwrite, add_table, look_of
from vierendeel.results.store.writing import file_stem, unused, write, write_csv


def add_commands(add: Add) -> None:
    command = add("serve", "open the workbench in your browser", serve)
    command.add_argument("file", nargs="?", metavar="FILE", help="a beam file in this folder, or a built-in beam")
    command.add_argument("--port", type=int, default=0, metavar="N", help="the port to listen on (default: a free one)")
    command.add_argument("--no-browser", action="store_true", help="only print the address")

    command = add("view", "show the stress fields of a result in a window, or draw them in a file", view)
    command.add_argument("result", type=user_path, metavar="RESULT", help="a result.h5, or its folder")
    command.add_argument(
        "others", nargs="*", type=user_path, metavar="RESULT", help="further results, to draw in the same graph"
    )
    command.add_argument(
        "--out", type=user_path, metavar="FILE", help="write a .png, .gif, .svg, .pdf, .html or .pvd and open no window"
    )
    stresses = "von_mises (default), principal_max, principal_min, stress_xx, stress_yy, stress_xy"
    command.add_argument(
        "--field", default="von_mises", help=f"{stresses}, plastic_strain, crack_strain, crushing or shear_slip"
    )
    command.add_argument(
        "--level",
        default="envelope",
        help="the level through a shell's thickness: envelope (default), bottom, middle or top",
    )
    command.add_argument("--step", type=int, metavar="N", help="the load step (default: that of the failure load)")
    command.add_argument("--scale", type=float, metavar="FACTOR", help="the magnification of the displacements")
    command.add_argument("--mode", type=int, metavar="N", help="show this buckling mode, from 1")
    command.add_argument("--studs", action="store_true", help="draw the stud forces")
    command.add_argument("--zoom", action="store_true", help="show only the place of failure")
    command.add_argument(
        "--elements", dest="smooth", action="store_false", help="give each element one colour, with no smoothing"
    )
    figures = (
        "stress (default), elevation, plan of the slab, or utilisation; or a graph, of one run or of several: curve,"
        " load-deflection, shear-deflection, gauges, studs, stud-curve, or along for the section forces"
    )
    command.add_argument("--figure", default="stress", help=figures)
    command.add_argument("--gauge", metavar="NAME", help="draw this gauge alone")
    along = "write the section forces, slip and uplift along the span"
    command.add_argument("--along", type=user_path, metavar="FILE.csv", help=along)
    add_table(command, "the model and the ratios to its test")
    add_look(command)
    add_overwrite(command)

    command = add("export", "write the same FE model for CalculiX or OpenSees", export)
    add_beam(command)
    command.add_argument("--to", required=True, type=str.lower, choices=("calculix", "opensees"))
    command.add_argument("--out", type=user_path, metavar="FILE", help="default: NAME.inp or NAME-opensees.py")
    add_model(command)
    add_overwrite(command)

    command = add("new", "write a commented beam or study file to start from", new)
    command.add_argument("file", nargs="?", type=user_path, metavar="FILE", help="default: beam.toml or study.toml")
    kinds = command.add_mutually_exclusive_group()
    kinds.add_argument("--study", action="store_true", help="a study file in place of a beam")
    kinds.add_argument("--like", metavar="NAME", help="copy this built-in beam or study")
    add_overwrite(command)


def serve(options: Namespace) -> Outcome:
    from vierendeel.workbench import server

    server.serve(Path.cwd(), options.file, options.port, open_browser=not options.no_browser)
    return Outcome({}, [])


def view(options: Namespace) -> Outcome:
    from vierendeel.results.result import load_result

    if options.others and (options.table or options.along):
        raise InputError([("--along" if options.along else "--table", "takes one result at a time")])
    result = load_result(options.result)
    tables = [str(result.model_table(path, options.overwrite)) for path in options.table]
    if options.along:
        columns = result.along(options.step)
        rows = (
            {key: None if math.isnan(own) else own for key, own in zip(columns, row)} for row in zip(*columns.values())
        )
        tables.append(str(write_csv(unused(options.along, options.overwrite), rows, columns)))
    if tables and options.out is None:
        return Outcome({"file": None, "tables": tables}, [f"Wrote {path}" for path in tables])
    shown = {
        key: getattr(options, key)
        for key in ("field", "level", "step", "scale", "mode", "studs", "zoom", "smooth", "figure", "gauge")
    } | look_of(options)
    if options.others and options.figure == "stress" and not options.gauge:
        shown["figure"] = options.figure = "curve"
    name = "gauges" if options.gauge else options.field if options.figure == "stress" else options.figure
    if options.out is None and name == options.field and api.has_screen():
        api.view(result, **shown)
        return Outcome({"file": None}, [])
    folder = options.result if options.result.is_dir() else options.result.parent
    path = result.picture(
        options.out or folder / f"view-{name}.png",
        options.overwrite,
        options.others,
        **shown,
    )
    return Outcome(
        {"file": str(path)},
        [f"{'Wrote' if options.out or api.has_screen() else 'There is no screen, so the picture is in'} {path}"],
    )


def export(options: Namespace) -> Outcome:
    beam = load_beam(options.beam)
    name = file_stem(beam.name) + (".inp" if options.to == "calculix" else "-opensees.py")
    path = options.out / name if options.out and options.out.is_dir() else options.out or Path(name)
    notes = api.export(
        beam, options.to, path, options.model, overwrite=options.overwrite, combination=options.combination
    )
    return Outcome({"name": beam.name, "file": str(path), "not_carried": notes}, [f"Wrote {path}"], notes)


def new(options: Namespace) -> Outcome:
    from vierendeel.cases.studies.copies import text_of_built_in

    word = str(options.file)  # `new beam` and `new study` name the kind
    copied = text_of_built_in(options.like) if options.like else None
    kind = "study" if options.study or copied or word == "study" else "beam"
    path = unused(f"{kind}.toml" if word in ("None", "beam", "study") else options.file, options.overwrite)
    template = copied or (files("vierendeel") / "templates" / f"{kind}.toml").read_text(encoding="utf-8")
    write(path, beam_toml(load_beam(options.like)) if options.like and not copied else template)
    return Outcome(
        {"file": str(path)},
        [f"Wrote {path}. Next: vierendeel {'study --dry-run' if kind == 'study' else 'check'} {path}"],
    )
