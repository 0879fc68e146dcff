"""Self-contained HTML pages. Every value that a user typed is escaped."""

import base64
from functools import cache
from typing import TYPE_CHECKING, Any

import jinja2
from matplotlib.figure import Figure

from vierendeel.methods.working import Line
from vierendeel.results.assumptions import in_words
from vierendeel.results.pictures import elevation, graphs
from vierendeel.results.reports.tables import method_rows, number, outcome

if TYPE_CHECKING:
    from vierendeel.results.checked import Checked
    from vierendeel.results.result import Result


def embedded(picture: Figure | bytes) -> str:
    """A figure as SVG, or PNG bytes, as an address that holds the picture itself."""
    kind, content = ("png", picture) if isinstance(picture, bytes) else ("svg+xml", graphs.figure_bytes(picture, "svg"))
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def _quantity(line: Line) -> str:
    unit, size = {"N": ("kN", 1e3), "N·mm": ("kNm", 1e6)}.get(line.unit, (line.unit, 1.0))
    return f"{line.value / size:.5g} {unit}"


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.PackageLoader("vierendeel.results.reports")
    environment = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined)
    environment.filters.update(embedded=embedded, number=number, quantity=_quantity)
    return environment


def render(template: str, **values: Any) -> str:
    return _templates().get_template(template).render(**values)


def sheet_page(checked: "Checked") -> str:
    beam, applying = checked.beam, [result for result in checked.results.values() if result.checks]
    opening = next((result.governing.opening for result in applying if result.method.curve), None)
    return render(
        "sheet.html",
        beam=beam,
        drawing=elevation.beam_drawing(beam),
        assumptions=in_words(beam),
        curves=None if opening is None else graphs.shear_moment(checked, opening),
        results=applying,
        rows=method_rows(checked.methods),
        reasons=checked.to_dict()["not_applicable"],
    )


def _run_values(result: "Result") -> dict[str, Any]:
    rows = method_rows(result.methods)
    return {
        "beam": result.beam,
        "fe": result.fe,
        "outcome": outcome(result.fe),
        "rows": rows,
        "curve": graphs.load_curve(result),
    }


def run_page(result: "Result", stress: bytes) -> str:
    beam, opening = result.beam, result.fe["opening"]
    hole = None if opening is None else beam.holes[opening]
    places = (
        [hole.x + side * hole.equivalent_length / 2 for side in (-1, 0, 1)] if hole else [beam.span / 4, beam.span / 2]
    )
    return render(
        "run.html",
        **_run_values(result),
        drawing=elevation.beam_drawing(beam),
        assumptions=in_words(beam, result.fe["model"]),
        stress=stress,
        cuts=[result.cut(x) for x in places] if result.fe["stop_step"] is not None else [],
        versions=result.to_dict()["versions"],
    )


def notebook_card(result: "Result") -> str:
    if "status" not in result.fe:
        return render("modes.html", beam=result.beam, factors=result.fe["load_factors"])
    return render("card.html", **_run_values(result))
