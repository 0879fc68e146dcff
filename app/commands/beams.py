"""Commands on one beam: run, check and buckle."""

import sys
from argparse import Namespace
from collections import Counter
from functools import partial
from typing import TYPE_CHECKING, Any

from vierendeel import api
from vierendeel.cases.beam import Beam
from vierendeel.cases.files import load_beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.commands.design import (
    add_design_options,
    comparison,
    is_a_design,
    leading_blocks,
    status_of,
    with_options,
)
from vierendeel.commands.terminal import (
    Add,
    Outcome,
    Table,
    add_beam,
    add_draft,
    add_look,
    add_model,
    add_overwrite,
    look_of,
    one_line_each,
    progress_bar,
)
from vierendeel.methods.registry import CODES, find_method
from vierendeel.results.display import Display
from vierendeel.results.reports.answer import (
    against_test,
    cost_line,
    inferred_line,
    nominal_lines,
    provisional_line,
    warnings_of,
)
from vierendeel.results.reports.numbering import opening_name
from vierendeel.results.store.writing import unused

if TYPE_CHECKING:
    from vierendeel.fe.analysis import Provisional, Step

TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
MANY_COMBINATIONS = 10  # beyond which they are counted off


def add_commands(add: Add) -> None:
    running = add("run", "load a beam to failure by nonlinear FE, and compare the design methods with it", run)
    checking = add("check", "check one beam, or a table of beams, by a design code, with no FE", check)
    buckling = add("buckle", "find the elastic critical loads and the buckling modes", buckle)
    for command in (running, checking, buckling):
        add_beam(command)
        add_overwrite(command)
        command.add_argument(
            "--units",
            type=str.lower,
            choices=("si", "us"),
            help="the units of text and pictures (default: as in the file)",
        )
    for command in (running, checking):
        add_design_options(command)
    for command in (running, buckling):
        command.add_argument(
            "--out", type=user_path, metavar="DIR", help="the output folder (default: a new one under runs/)"
        )
        command.add_argument(
            "--threads",
            type=int,
            default=1,
            metavar="N",
            help="threads for the solver (default: 1); more help on a large model",
        )
    add_model(running)
    running.add_argument(
        "--converge", action="store_true", help="solve on three uniform meshes, and estimate the error due to the mesh"
    )
    add_draft(running)
    running.add_argument("--preview", action="store_true", help="draw the beam and its mesh, and solve nothing")
    of_verdict = (
        f"the design code for the verdict: {', '.join(CODES)} (default: as in the file, or the first that applies)"
    )
    running.add_argument("--code", dest="rules", type=str.lower, choices=tuple(CODES), metavar="ID", help=of_verdict)
    checking.add_argument(
        "--rules", "--code", type=str.lower, metavar="ID", help=f"{of_verdict}. For a sheet, also a paper's method"
    )
    checking.add_argument("--sheet", type=user_path, metavar="FILE.html", help="write a calculation sheet")
    checking.add_argument("--base", metavar="BEAM", help="the beam that each row of a .csv or .xlsx table changes")
    checking.add_argument(
        "--out", type=user_path, metavar="DIR", help="for a table: write schedule.csv and a sheet for each beam"
    )
    checking.add_argument(
        "--drawing", type=user_path, metavar="FILE", help="draw the dimensioned beam: .png, .svg or .pdf"
    )
    checking.add_argument("--chart", type=user_path, metavar="FILE", help="draw the utilisation along the span")
    add_look(checking)
    running.add_argument(
        "--collapse", action="store_true", help="load the beam to collapse, and do not stop at Δ = l_o/60"
    )
    own = "a failure criterion of your own, which ends the run where it returns 1"
    running.add_argument("--until", metavar="FILE.py:NAME", help=own)
    own = "a criterion of your own that is recorded, but does not end the run; may be repeated"
    running.add_argument("--event", action="append", default=[], metavar="FILE.py:NAME", help=own)
    buckling.add_argument("--modes", type=int, default=3, metavar="N", help="the number of modes (default: 3)")


def _with_options(beam: Beam, options: Namespace) -> Beam:
    """With the options that stand for keys of its file."""
    changes = {"units": options.units} if options.units else {}
    if getattr(options, "collapse", False):
        changes |= TO_COLLAPSE
    if getattr(options, "draft", False):
        changes["analysis.accuracy"] = "draft"
    beam = beam.replace(changes) if changes else beam
    return with_options(beam, options) if "design" in options else beam


def _beam(options: Namespace) -> Beam:
    return _with_options(load_beam(options.beam), options)


def _show_provisional(answer: "Provisional") -> None:
    """Print the coarse mesh's answer beside the progress bar, where no program takes it for the result."""
    print(provisional_line(answer._asdict()), file=sys.stderr, flush=True)


def run(options: Namespace) -> Outcome:
    from vierendeel import outputs

    beam = _beam(options)
    folder = options.out or outputs.free_folder(beam, "preview" if options.preview else options.model)
    if options.preview:
        path = unused(folder / "preview.png", options.overwrite)
        if options.combination or beam.combinations:
            beam = beam.under(options.combination or beam.combinations[0].name)
        elements = outputs.write_preview(beam, options.model, path)
        return Outcome(
            {"name": beam.name, "elements": elements, "preview": str(path)}, [f"{elements} elements: {path}"]
        )
    with progress_bar(f"{beam.name}, {options.model}") as report:

        def progress(step: "Step") -> None:
            load_factor, share = step.load_factor, step.share
            towards = share is not None and beam.analysis.until == "criterion" and not beam.test
            note = f"load factor {load_factor:.4g}" + (f", Δ at {share:.0%} of l_o/60" if share is not None else "")
            report(share or 0, 1 if towards else None, note)

        settings = {"converge": options.converge, "threads": options.threads, "combination": options.combination}
        settings |= {"until": options.until, "events": options.event}
        watchers: dict[str, Any] = {"progress": progress, "on_provisional": _show_provisional}
        result = api.run_and_save(beam, options.model, folder, options.overwrite, **watchers, **settings)

    def write_report() -> str:
        with progress_bar("Writing the report"):
            outputs.write_report(result, folder, options.project)
        return f"Report: {folder / 'report.html'}"

    fe, show = result.summary, Display(beam.units)
    document = result.to_dict()
    verdict, findings = leading_blocks(
        document, show, in_brief=not (is_a_design(beam) or beam.is_altered or options.details)
    )
    in_full = options.details or not document["design"]
    nominal = [*nominal_lines(document, result.beam, fe, in_full), cost_line(beam.name, fe)]
    of_fe = [*nominal, *against_test(document, show)]
    blocks: list[str | Table] = [*verdict, *findings, *of_fe] if is_a_design(beam) else [*verdict, *of_fe, *findings]
    blocks += [*comparison(beam, document, show, options.details, fe), inferred_line(beam)]
    warnings = warnings_of(document, with_notes=options.details)
    status = status_of(document["verdict"]["passed"], options) or int(not fe.finished)
    return Outcome(document | {"out": str(folder)}, blocks, warnings, status, finish=write_report)


def _check_schedule(options: Namespace) -> Outcome:
    if options.drawing or options.chart or (options.rules and options.rules not in CODES):
        raise InputError("a table of beams takes a code, and no paper's method, --drawing or --chart")
    folder = options.out or options.sheet
    with progress_bar("Beams") as report:
        changes = partial(_with_options, options=options)
        found = api.schedule(
            options.beam, options.base, changes=changes, combination=options.combination, progress=report
        )
    rows = found.rows()
    counts = Counter(row["Verdict"] for row in rows)
    blocks: list[str | Table] = [
        f"{found.name}: " + ", ".join(f"{count} {word}" for word, count in counts.items()) + "."
    ]
    blocks.append(
        "By " + ", ".join(dict.fromkeys(row["Code"] for row in rows if row["Code"])) + "."
        if any(row["Code"] for row in rows)
        else ""
    )
    shown = ("Row", "Beam", "Verdict", "Utilisation", "Governs", "Combination", "Note")
    blocks.append(one_line_each([{title: row[title] for title in shown} for row in rows]))
    if left_out := dict.fromkeys(line for entry in found.entries for line in entry.verdict["not_checked"]):
        blocks.append(f"Not checked on some or all, and could govern: {'; '.join(left_out)}.")
    if folder:
        with progress_bar("Sheets") as report:
            blocks.append(f"Wrote {found.write(folder, options.overwrite, options.project, report)}, and the sheets.")
    document = found.to_dict()
    warnings = [
        *found.warnings,
        *(f"row {each.row} ({each.name}): {each.error}" for each in found.entries if each.error),
    ]
    warnings += [f"{each['name']}: {line}" for each in document["beams"] for line in each["warnings"]]
    return Outcome(document, blocks, warnings, status_of(found.passed, options))


def check(options: Namespace) -> Outcome:
    if options.base or user_path(options.beam).suffix.lower() in TABLES:
        return _check_schedule(options)
    if options.out:
        raise InputError([("--out", "is for a table of beams. The sheet of one beam is written by --sheet")])
    if options.rules and options.rules not in CODES and not options.sheet:
        find_method(options.rules)
        raise InputError([("--sheet", "is required with a paper's method, which gives no verdict")])
    beam = _beam(options)
    with progress_bar(beam.name) as report:
        counted = report if len(beam.combinations) > MANY_COMBINATIONS else None
        checked = api.check(beam, combination=options.combination, progress=counted)
        document, show = checked.to_dict(), Display(checked.beam.units)
    verdict, findings = leading_blocks(document, show)
    blocks = [*verdict, *findings, *comparison(beam, document, show, options.details), inferred_line(checked.beam)]
    if options.sheet:
        sheet = checked.sheet(options.sheet, options.overwrite, options.rules, options.project)
        blocks.append(f"Calculation sheet: {sheet}")
    for path, draw in ((options.drawing, checked.drawing), (options.chart, checked.chart)):
        blocks += [f"Wrote {draw(path, options.overwrite, **look_of(options))}"] if path else []
    return Outcome(document, blocks, document["warnings"], status_of(document["verdict"]["passed"], options))


def buckle(options: Namespace) -> Outcome:
    from vierendeel import outputs

    beam = _beam(options)
    folder = options.out or outputs.free_folder(beam, "buckling")
    with progress_bar(f"{beam.name}, buckling"):
        result = api.buckle(
            beam,
            options.modes,
            out=folder,
            overwrite=options.overwrite,
            threads=options.threads,
            combination=options.combination,
        )
    place = "the left support" if beam.longest is None else opening_name(beam.longest)
    show = Display(beam.units)
    rows = [
        {
            "Mode": str(i),
            "Load factor": f"{factor:.5g}",
            f"Shear at {place}, {show.unit('kN')}": show.number(shear, "kN", ".1f"),
        }
        for i, (factor, shear) in enumerate(zip(result.fe["load_factors"], result.fe["critical_shears_kN"]), start=1)
    ]
    return Outcome(result.to_dict() | {"out": str(folder)}, [beam.name, rows, f"Modes and pictures: {folder}"])
