"""Commands that set FE beside a test, and ask how sure it is: gauges and sensitivity."""

from argparse import Namespace
from pathlib import Path

from vierendeel import api
from vierendeel.cases.files import load_beam
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.commands.terminal import (
    Add,
    Outcome,
    Table,
    add_beam,
    add_jobs,
    add_look,
    add_model,
    add_overwrite,
    add_table,
    look_of,
    progress_bar,
)
from vierendeel.results.display import Display
from vierendeel.results.exports.paper_tables import table_file
from vierendeel.results.reports.answer import against_test
from vierendeel.results.store.writing import file_stem, unused


def add_commands(add: Add) -> None:
    command = add("gauges", "add gauges, and a test's readings, to a stored result", gauges)
    command.add_argument("result", type=user_path, metavar="RESULT", help="a result.h5, or its folder")
    command.add_argument(
        "file", nargs="?", type=user_path, metavar="FILE.toml", help="a file with [[gauges]], and perhaps [test]"
    )
    command.add_argument("--test", type=user_path, metavar="FILE", help="a logger's CSV or workbook")
    command.add_argument("--out", type=user_path, metavar="DIR", help="default: a new folder under runs/")
    add_overwrite(command)

    command = add("sensitivity", "find how much each modelling assumption changes a beam's failure load", sensitivity)
    add_beam(command)
    add_model(command)
    add_jobs(command)
    resumes = "keeps the analyses, so that the same command resumes (default: runs/NAME-sensitivity)"
    command.add_argument("--out", type=user_path, metavar="DIR", help=resumes)
    command.add_argument(
        "--collapse", action="store_true", help="load the beam to collapse, and do not stop at Δ = l_o/60"
    )
    command.add_argument(
        "--chart", type=user_path, metavar="FILE", help="draw a bar chart of the changes: .png, .svg or .pdf"
    )
    add_table(command, "the rows and their sources")
    add_look(command)
    add_overwrite(command)


def gauges(options: Namespace) -> Outcome:
    from vierendeel import outputs
    from vierendeel.results.result import load_result

    result = load_result(options.result).with_gauges(options.file or [], options.test)
    folder = outputs.claim(options.out or outputs.free_folder(result.beam, "gauges"), options.overwrite, result.beam)
    outputs.save(result, folder)
    outputs.write_report(result, folder)
    document, step = result.to_dict(), result.step()
    rows = [
        {"Gauge": each.column, "Where FE ended": f"{result.gauges[each.name][step]:.4g}"} for each in result.beam.gauges
    ]
    blocks = [*(against_test(document, Display(result.beam.units)) or [rows]), f"Report: {folder / 'report.html'}"]
    warnings = list(document["warnings"])
    if document["test"]:
        warnings += document["test"]["notes"]
    return Outcome(document | {"out": str(folder)}, blocks, warnings)


def sensitivity(options: Namespace) -> Outcome:
    beam, look = load_beam(options.beam), look_of(options)
    if options.collapse:
        beam = beam.replace(TO_COLLAPSE)
    folder = options.out or Path("runs") / f"{file_stem(beam.name)}-sensitivity"
    tables = [table_file(path, options.overwrite) for path in options.table]
    chart = unused(options.chart, options.overwrite) if options.chart else folder / "sensitivity.png"
    with progress_bar(f"{beam.name}, sensitivity") as report:
        settings = {"out": folder, "jobs": options.jobs, "combination": options.combination}
        found = api.sensitivity(beam, options.model, progress=report, **settings)
    written = [found.chart(chart, overwrite=True, **look), *(found.table(path, overwrite=True) for path in tables)]
    what = "Load factor {:.4g}" if found.quantity == "load_factor" else "Critical temperature {:.0f} °C"
    shares = f"{found.low / found.answer - 1:+z.1%} to {found.high / found.answer - 1:+z.1%}"
    line = f"{what.format(found.answer)}, and from {found.low:.4g} to {found.high:.4g} ({shares})"
    blocks: list[str | Table] = [f"{line} with one assumption changed at a time."]
    blocks += [*(table.texts() for table in found.tables()), *(f"Wrote {path}" for path in written)]
    return Outcome(found.to_dict() | {"out": str(folder)}, blocks, found.warnings)
