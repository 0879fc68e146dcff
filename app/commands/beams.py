"""Commands on one beam: run, check and buckle."""

from argparse import Namespace
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from vierendeel import api
from vierendeel.cases.beam import Beam
from vierendeel.cases.files import load_beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.commands.laboratory import against_test
from vierendeel.commands.terminal import (
    Add,
    Outcome,
    Table,
    add_beam,
    add_look,
    add_model,
    add_overwrite,
    look_of,
    one_line_each,
    progress_bar,
)
from vierendeel.fe.records.summary import Summary
from vierendeel.results.combined import lowest_rule_set
from vierendeel.results.display import Display
from vierendeel.results.reports.tables import (
    code_rows,
    combination_rows,
    deflections,
    method_rows,
    outcome,
    worst_check,
)
from vierendeel.results.store.writing import unused

if TYPE_CHECKING:
    from vierendeel.fe.analysis import Step


def add_commands(add: Add) -> None:
    running = add("run", "load a beam to failure by FE, beside every method that applies", run)
    checking = add("check", "the four rule sets and the papers' methods, with no FE", check)
    buckling = add("buckle", "elastic critical loads and modes", buckle)
    for command in (running, checking, buckling):
        add_beam(command)
        add_overwrite(command)
        command.add_argument(
            "--units", type=str.lower, choices=("si", "us"), help="of text and pictures (default: as in the file)"
        )
    for command in (running, checking):
        design = "use every rule set's design values; the word chooses AISC's (default: as in the file)"
        command.add_argument(
            "--details", action="store_true", help="say in full why a method is out of range or does not apply"
        )
        command.add_argument("--design", nargs="?", const="lrfd", type=str.lower, choices=("lrfd", "asd"), help=design)
    for command in (running, buckling):
        command.add_argument(
            "--out", type=user_path, metavar="DIR", help="the output folder (default: a new one under runs/)"
        )
        command.add_argument("--threads", type=int, default=1, metavar="N", help="worth raising for a large model")
    add_model(running)
    running.add_argument("--converge", action="store_true", help="solve on three meshes and estimate the error")
    running.add_argument("--preview", action="store_true", help="draw the beam and its mesh, and solve nothing")
    checking.add_argument("--sheet", type=user_path, metavar="FILE.html", help="write a calculation sheet")
    rules = "the sheet's rule set, such as p355, or paper's method (default: the lowest rule set)"
    checking.add_argument("--rules", "--code", type=str.lower, metavar="ID", help=rules)
    checking.add_argument("--project", default="", metavar="TEXT", help="for the sheet's title block")
    checking.add_argument(
        "--drawing", type=user_path, metavar="FILE", help="draw the dimensioned beam: .png, .svg or .pdf"
    )
    checking.add_argument("--chart", type=user_path, metavar="FILE", help="draw the utilisation along the span")
    add_look(checking)
    running.add_argument("--collapse", action="store_true", help='go on past l_o/60, as until = "peak" does')
    buckling.add_argument("--modes", type=int, default=3, metavar="N", help="default: 3")


def _beam(options: Namespace) -> Beam:
    """With the options that stand for keys of its file."""
    beam, changes = load_beam(options.beam), {"units": options.units} if options.units else {}
    if basis := getattr(options, "design", None):
        changes |= {
            "factors.p355": "design",
            "factors.en1993_1_13": "design",
            "factors.aisc_dg2": basis,
            "factors.aisc_dg31": basis,
        }
    if getattr(options, "collapse", False):
        changes |= TO_COLLAPSE
    return beam.replace(changes) if changes else beam


def _inferred(beam: Beam) -> str:
    return f"Inferred inputs: {'; '.join(beam.inferred)}." if beam.inferred else ""


def _methods(document: Mapping[str, Any], show: Display, details: bool, fe: Summary | None = None) -> list[str | Table]:
    """A line for each rule set and method, and with `details` all that they have to say."""
    entries, reasons = document["codes"] | document["methods"], dict[str, list[str]]()
    tables = [
        one_line_each(code_rows(document["codes"], show)),
        one_line_each(method_rows(document["methods"], show, fe)),
    ]
    if not details:
        return [*tables, "--details lists every limit passed, and the methods that do not apply."]
    for name, reason in document["not_applicable"].items():
        reasons.setdefault(reason, []).append(name)
    lines = [
        f"{name}: {'; '.join(entry['limits_passed'])}." for name, entry in entries.items() if entry["limits_passed"]
    ]
    lines += [
        f"{name} has a step here: {step}." for name, entry in document["codes"].items() for step in entry["steps"]
    ]
    lines += [
        f"{name} does not check: {'; '.join(entry['not_checked'])}."
        for name, entry in document["codes"].items()
        if entry["not_checked"]
    ]
    return [
        *tables,
        *lines,
        *(f"Not applicable, as {reason}: {', '.join(names)}." for reason, names in reasons.items()),
    ]


def _title(document: Mapping[str, Any]) -> str:
    name, count = document["name"], len(document["combinations"] or ())
    if not count:
        return str(name)
    return f"{name}, under '{document['combination']}'" + (f", the worst of {count} combinations" if count > 1 else "")


def _lowest(document: Mapping[str, Any], show: Display) -> list[str | Table]:
    """The answer of `check`."""
    if not (name := lowest_rule_set(document["codes"])):
        return [f"{_title(document)}: no rule set covers this beam.", combination_rows(document, show)]
    entry = document["codes"][name]
    caution = "" if entry["in_range"] else " No rule set is in range."
    figures = f"utilisation {entry['utilisation']:.2f}"
    if document["combination"]:  # the load factor is what makes it the worst
        figures = f"load factor {entry['load_factor']:.3g} and {figures}"
    return [
        f"{_title(document)}: {figures} by {name}, in {worst_check(entry)}.{caution}",
        deflections(entry, show),
        combination_rows(document, show),
    ]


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
        result = api.run_and_save(beam, options.model, folder, options.overwrite, progress=progress, **settings)

    def write_report() -> str:
        outputs.write_report(result, folder)
        return f"Report: {folder / 'report.html'}"

    fe, show = result.summary, Display(beam.units)
    cost = f"{beam.name}, {fe.model} model: {fe.dofs} equations, {fe.steps} steps, {fe.seconds:.1f} s"
    (answer, *more), document = outcome(result.beam, fe), result.to_dict()
    if beam.combinations:
        answer = f"{_title(document)}. {answer}"
    failed = 0 if options.json else len(fe.failed_checks)
    blocks: list[str | Table] = [answer, *(f"warning: {line}" for line in fe.warnings[:failed]), *more, cost]
    blocks += against_test(document, show)
    blocks += [combination_rows(document, show), *_methods(document, show, options.details, fe), _inferred(beam)]
    warnings = [*fe.warnings[failed:], *(line for line in document["warnings"] if line not in fe.warnings)]
    if document["test"]:
        warnings += document["test"]["notes"]
    return Outcome(document | {"out": str(folder)}, blocks, warnings, int(not fe.finished), finish=write_report)


def check(options: Namespace) -> Outcome:
    checked = api.check(_beam(options), combination=options.combination)
    document, show = checked.to_dict(), Display(checked.beam.units)
    blocks: list[str | Table] = [
        *_lowest(document, show),
        *_methods(document, show, options.details),
    ]
    blocks.append(_inferred(checked.beam))
    if options.rules and not options.sheet:
        raise InputError([("--sheet", "is required with --rules, which chooses what the sheet works through")])
    if options.sheet:
        sheet = checked.sheet(options.sheet, options.overwrite, options.rules, options.project)
        blocks.append(f"Calculation sheet: {sheet}")
    for path, draw in ((options.drawing, checked.drawing), (options.chart, checked.chart)):
        blocks += [f"Wrote {draw(path, options.overwrite, **look_of(options))}"] if path else []
    return Outcome(document, blocks, document["warnings"])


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
    place, show = f"opening {beam.longest}" if beam.holes else "the left support", Display(beam.units)
    rows = [
        {
            "Mode": str(i),
            "Load factor": f"{factor:.5g}",
            f"Shear at {place}, {show.unit('kN')}": show.number(shear, "kN", ".1f"),
        }
        for i, (factor, shear) in enumerate(zip(result.fe["load_factors"], result.fe["critical_shears_kN"]), start=1)
    ]
    return Outcome(result.to_dict() | {"out": str(folder)}, [beam.name, rows, f"Modes and pictures: {folder}"])
