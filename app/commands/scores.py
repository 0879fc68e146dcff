"""Commands on the stored results of a study: compare and calibrate."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from vierendeel import api
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.commands.terminal import (
    Add,
    Outcome,
    Table,
    add_look,
    add_overwrite,
    add_table,
    listing,
    look_of,
    progress_bar,
)
from vierendeel.results.exports.paper_tables import table_file
from vierendeel.results.reports import tables
from vierendeel.results.reports.for_paper import calibration_tables
from vierendeel.results.store.writing import unused

if TYPE_CHECKING:
    from vierendeel.results.comparison import Comparison

_METHOD = "the ID of a method or a design code, or FILE.py:FUNCTION for your own"
TREND = 0.25  # a weaker rank correlation is not worth a new term


def _add_selection(command: ArgumentParser) -> None:
    """Which cases are scored, and against what."""
    words = 'only the cases that meet this, such as "fy > 300" or "shape == circular"; may be repeated'
    command.add_argument("--where", action="append", default=[], metavar="CONDITION", help=words)
    command.add_argument(
        "--against", metavar="COLUMN", help="compare the method with this column of the study, in that column's unit"
    )
    words = "where Δ reaches l_o/60: gross, as published (default), or net of the beam's slope"
    command.add_argument("--criterion", type=str.lower, default="gross", metavar="gross|net", help=words)


def add_commands(add: Add) -> None:
    command = add("compare", "compare design methods with the FE results of a study", compare)
    command.add_argument(
        "study", metavar="DIR", help="a study's folder, or a built-in study's name for its shipped results"
    )
    command.add_argument("--method", action="append", default=[], help=f"{_METHOD}; may be repeated (default: all)")
    _add_selection(command)
    command.add_argument(
        "--by", metavar="PARAMETER", help='also show the scores by "group", by "mechanism" or by a parameter'
    )
    command.add_argument(
        "--report", "--out", type=user_path, metavar="DIR", help="write the HTML report, CSV and figures here"
    )
    command.add_argument(
        "--pictures", type=int, default=3, metavar="N", help="worst cases to draw in the report (default: 3)"
    )
    command.add_argument(
        "--input-cov",
        type=float,
        default=0.08,
        metavar="V",
        help="the coefficient of variation of the inputs, for the partial factor (default: 0.08)",
    )
    command.add_argument("--strength-bias", type=float, metavar="RATIO", help="mean over nominal yield strength")
    command.add_argument(
        "--strength-cov",
        type=float,
        metavar="V",
        help="the coefficient of variation of the yield strength (default: both by EN 1993-1-1)",
    )
    command.add_argument(
        "--table",
        action="append",
        default=[],
        type=user_path,
        metavar="FILE",
        help="the study as a documented .csv or .xlsx, or its statistics as .tex; may be repeated",
    )
    command.add_argument(
        "--plot",
        type=user_path,
        metavar="FILE",
        help="draw --y against --x, grouped --by, with the curve of each --method",
    )
    command.add_argument(
        "--x", metavar="COLUMN", help="the column for the horizontal axis (default: as in the study's [plot])"
    )
    command.add_argument(
        "--y", action="append", metavar="COLUMN", help="the column for the vertical axis; may be repeated"
    )
    words = 'divide --y by that of the case which differs only in meeting this, such as "variant == standard"'
    command.add_argument("--relative-to", metavar="CONDITION", help=words)
    command.add_argument("--lines", action="store_true", help="join the cases that differ in one parameter alone")
    command.add_argument("--histogram", action="store_true", help="count the cases by --y, beside a normal curve")
    add_look(command)
    add_overwrite(command)

    command = add("calibrate", "fit the coefficients of your equation to the stored results of a study", calibrate)
    command.add_argument("study", metavar="DIR", help="a study's folder, or a built-in study's name")
    command.add_argument(
        "--method",
        required=True,
        metavar="FILE.py:FUNCTION",
        help="your equation, whose keyword-only arguments are the coefficients to fit",
    )
    command.add_argument(
        "--bounds",
        "--bound",
        action="append",
        default=[],
        metavar="NAME=LOW:HIGH",
        help="the range of a coefficient; may be repeated",
    )
    _add_selection(command)
    command.add_argument(
        "--unsafe",
        type=float,
        metavar="SHARE",
        help="the fraction of cases in which the equation may exceed FE, such as 0.05",
    )
    command.add_argument(
        "--input-cov",
        type=float,
        default=0.08,
        metavar="V",
        help="the coefficient of variation of the inputs, for EN 1990, Annex D (default: 0.08)",
    )
    add_table(command, "the coefficients, the statistics and Annex D")
    add_overwrite(command)


def _selection(options: Namespace) -> dict[str, Any]:
    return {key: getattr(options, key) for key in ("criterion", "where", "against")}


def _basis(options: Namespace, criterion: str) -> str:
    """What the methods are set against, and on which cases."""
    against = f"The method is compared with the column {options.against}." if options.against else ""
    cases = f" Only the cases where {' and '.join(options.where)} count." if options.where else ""
    return (against or tables.criterion_line(criterion)) + cases


def _files(comparison: "Comparison", options: Namespace) -> Iterator[str]:
    if options.plot:
        curves = [method.id for method in comparison.methods] if options.method else None
        columns = {key: getattr(options, key) for key in ("x", "y", "by", "relative_to", "histogram", "lines")}
        path, caption = comparison.captioned_plot(
            options.plot, options.overwrite, **look_of(options), **columns, method=curves
        )
        yield f"Plot: {path}. {caption}"
    for name in dict.fromkeys(options.table):
        path = comparison.table(name, options.overwrite)
        yield f"Table: {path}" if path.suffix.lower() == ".tex" else f"Table: {path}, with its notes"
    if options.report:
        with progress_bar("Report"):
            yield f"Report: {comparison.report(options.report, options.overwrite, options.pictures)}"


def compare(options: Namespace) -> Outcome:
    if (options.x or options.y or options.relative_to or options.histogram) and not options.plot:
        raise InputError([("--plot", "is required with --x and --y: the file to draw them in")])
    for path in filter(None, (options.plot, *options.table)):
        unused(path, options.overwrite)
    scatter = {key: getattr(options, key) for key in ("input_cov", "strength_bias", "strength_cov")}
    comparison = api.compare(options.study, options.method, **scatter, **_selection(options))
    document, statistics = comparison.to_dict(), comparison.statistics
    mechanisms = ", ".join(f"{count} {name}" for name, count in document["mechanisms"].items())
    head = f"{comparison.name}: {document['total']} cases ({mechanisms}), {len(document['failed'])} without a result"
    note = (
        "Method/FE, over the cases that are in a method's range and have the failure mode that it predicts. γ is the"
        " partial factor by EN 1990, Annex D. Each γ takes the error of FE from tests that guided the model, and so"
        " is a lower bound."
    )
    if options.against:
        note = "Method over column, on the cases in the method's range. γ is by EN 1990, Annex D."
    blocks: list[str | Table] = [head, _basis(options, comparison.criterion)]
    blocks += [tables.comparison_rows(statistics), note, tables.measured_rows(document)]
    for name, found in statistics.items() if options.method else ():
        if factor := found["partial_factor"]:
            blocks += [f"{name}: {tables.factor_line(factor)}", tables.factor_rows(factor)]
    known = "group", "mechanism", *comparison.parameters
    if options.by and options.by not in known and not options.plot:
        raise InputError([("--by", f"'{options.by}' is not one of {', '.join(known)}")])
    for name, found in statistics.items() if options.by in known else ():
        levels = found["by_parameter"][options.by] if options.by in comparison.parameters else found[f"by_{options.by}"]
        blocks.append([{name: level} | tables.score_cells(figures) for level, figures in levels.items()])
    blocks += _files(comparison, options)
    notes = comparison.warnings + listing("failed", document["failed"])
    for name, found in statistics.items() if options.method and not comparison.errors else ():
        reasons = found["reasons"].items() if not found["count"] else ()
        notes += [f"{name}, {count} case{'s' * (count != 1)}: {why}" for why, count in reasons]
    return Outcome(document, blocks, notes, errors=comparison.errors)


def _bound(text: str) -> tuple[str, tuple[float | None, float | None]]:
    name, _, ends = text.partition("=")
    try:
        low, high = (float(end) if end.strip() else None for end in ends.replace(",", ":").split(":"))
    except ValueError:
        raise InputError([("--bounds", f"'{text}' must be NAME=LOW:HIGH; either end may be left out")]) from None
    return name.strip(), (low, high)


def calibrate(options: Namespace) -> Outcome:
    files = [table_file(path, options.overwrite) for path in options.table]
    settings = {"bounds": dict(map(_bound, options.bounds)), "unsafe": options.unsafe, "input_cov": options.input_cov}
    found = api.calibrate(options.study, options.method, **settings, **_selection(options))
    document = found.to_dict()
    coefficients = [
        {"Coefficient": name, "Fitted": f"{value:.4g}"}
        | {"95 % interval": "{:.4g} to {:.4g}".format(*ends) if (ends := found.intervals[name]) else "not fixed"}
        for name, value in found.coefficients.items()
    ]
    stages = {"before": "Before", "after": "After", "cross_validated": f"Cross-validated, {found.folds} folds"}
    spreads = [{f"{found.name}/FE": title} | tables.score_cells(document[key]) for key, title in stages.items()]
    trends = ", ".join(f"{key} ({value:+.2f})" for key, value in list(found.trends.items())[:3] if abs(value) > TREND)
    line = (
        f"The error still follows, by rank correlation: {trends}."
        if trends
        else "The error follows no proportion of the beams."
    )
    blocks: list[str | Table] = [_basis(options, found.criterion)]
    blocks += [coefficients, spreads, line, calibration_tables(document)[-1].texts()]
    blocks += [found.partial_factor["tests"]] if found.partial_factor else []
    blocks += [f"Wrote {found.table(path, overwrite=True)}" for path in files]
    return Outcome(document, blocks, found.warnings)
