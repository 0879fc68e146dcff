"""Commands on one beam: run, check and buckle."""

from argparse import Namespace
from pathlib import Path

from vierendeel import api, outputs
from vierendeel.cases.beam import Beam
from vierendeel.cases.files import load_beam
from vierendeel.commands.terminal import Add, Outcome, Table, add_beam, add_model, add_overwrite, progress_bar
from vierendeel.results.reports.tables import method_rows, outcome
from vierendeel.results.store.writing import unused


def add_commands(add: Add) -> None:
    running = add("run", "load a beam to failure by FE, beside every method that applies", run)
    checking = add("check", "the closed-form methods alone", check)
    buckling = add("buckle", "elastic critical loads and modes", buckle)
    for command in (running, checking, buckling):
        add_beam(command)
        add_overwrite(command)
    for command in (running, buckling):
        command.add_argument(
            "--out", type=Path, metavar="DIR", help="the output folder (default: a new one under runs/)"
        )
        command.add_argument("--threads", type=int, default=1, metavar="N", help="worth raising for a large model")
    add_model(running)
    running.add_argument("--converge", action="store_true", help="solve on three meshes and estimate the error")
    running.add_argument("--preview", action="store_true", help="draw the beam and its mesh, and solve nothing")
    checking.add_argument("--sheet", type=Path, metavar="FILE.html", help="write a calculation sheet")
    buckling.add_argument("--modes", type=int, default=3, metavar="N", help="default: 3")


def _inferred(beam: Beam) -> str:
    return f"Inferred inputs: {'; '.join(beam.inferred)}." if beam.inferred else ""


def run(options: Namespace) -> Outcome:
    beam = load_beam(options.beam)
    folder = options.out or outputs.free_folder(beam, "preview" if options.preview else options.model)
    if options.preview:
        path = unused(folder / "preview.png", options.overwrite)
        elements = outputs.write_preview(beam, options.model, path)
        return Outcome(
            {"name": beam.name, "elements": elements, "preview": str(path)}, [f"{elements} elements: {path}"]
        )
    with progress_bar(f"{beam.name}, {options.model}") as report:

        def progress(load_factor: float, share: float | None) -> None:
            towards = share is not None and beam.analysis.until == "criterion"
            note = f"load factor {load_factor:.4g}" + (f", Δ at {share:.0%} of l_o/60" if share is not None else "")
            report(share or 0, 1 if towards else None, note)

        settings = {"overwrite": options.overwrite, "converge": options.converge, "threads": options.threads}
        result = api.run(beam, options.model, out=folder, progress=progress, **settings)
    fe = result.fe
    blocks: list[str | Table] = [
        f"{beam.name}, {fe['model']} model: {fe['dofs']} equations, {fe['steps']} steps, {fe['seconds']:.1f} s"
    ]
    blocks += [*outcome(fe), method_rows(result.methods), _inferred(beam), f"Report: {folder / 'report.html'}"]
    return Outcome(
        result.to_dict() | {"out": str(folder)}, blocks, fe["warnings"], int(fe["status"] == "not_converged")
    )


def check(options: Namespace) -> Outcome:
    checked = api.check(options.beam)
    document = checked.to_dict()
    reasons: dict[str, list[str]] = {}
    for name, reason in document["not_applicable"].items():
        reasons.setdefault(reason, []).append(name)
    blocks: list[str | Table] = [checked.beam.name, method_rows(document["methods"])]
    blocks += [f"Not applicable, as {reason}: {', '.join(names)}." for reason, names in reasons.items()]
    blocks.append(_inferred(checked.beam))
    if options.sheet:
        blocks.append(f"Calculation sheet: {checked.sheet(options.sheet, options.overwrite)}")
    return Outcome(document, blocks)


def buckle(options: Namespace) -> Outcome:
    beam = load_beam(options.beam)
    folder = options.out or outputs.free_folder(beam, "buckling")
    with progress_bar(f"{beam.name}, buckling"):
        result = api.buckle(beam, options.modes, out=folder, overwrite=options.overwrite, threads=options.threads)
    place = f"opening {beam.watched[0]}" if beam.holes else "the left support"
    rows = [
        {"Mode": str(i), "Load factor": f"{factor:.5g}", f"Shear at {place}, kN": f"{shear:.1f}"}
        for i, (factor, shear) in enumerate(zip(result.fe["load_factors"], result.fe["critical_shears_kN"]), start=1)
    ]
    return Outcome(result.to_dict() | {"out": str(folder)}, [beam.name, rows, f"Modes and pictures: {folder}"])
