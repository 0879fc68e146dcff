"""The pages of one beam: the calculation sheet, the report of a run, and the card in a notebook."""

import math
from collections.abc import Mapping
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import STAGE_WORDS
from vierendeel.methods.codes.assessment import Assessment
from vierendeel.methods.method import MethodResult
from vierendeel.methods.working import Working
from vierendeel.results.assumptions import factors_in_words, in_words
from vierendeel.results.display import SHOWN, Display
from vierendeel.results.pictures import contours, details, drawing, graphs
from vierendeel.results.pictures.frames import View
from vierendeel.results.pictures.style import figure_bytes
from vierendeel.results.reports.html import render
from vierendeel.results.reports.paragraph import paragraph
from vierendeel.results.reports.tables import code_rows, combination_rows, deflections, method_rows, outcome
from vierendeel.results.solved import Solved

SAME_SHEAR = 0.01
Document = Mapping[str, Any]  # the JSON of the methods and the rule sets


def _steps(working: Working, show: Display, convert: bool) -> list[dict[str, str]]:
    """The papers' formulas hold in N and mm alone. Those of the rule sets hold in kips and inches too."""
    sizes = {unit: show.size(unit) for unit in SHOWN} if convert and show.system == "us" else None
    return [
        {"symbol": line.symbol, "formula": line.formula.replace("*", "×"), "numbers": numbers.replace("*", "×")}
        | {"value": show(line.value, line.unit, ".5g"), "note": line.note}
        for line, numbers in working.with_numbers(sizes)
    ]


def sheet_page(
    beam: Beam, results: Mapping[str, MethodResult], assessments: Mapping[str, Assessment], document: Document
) -> str:
    applying, show = {name: result for name, result in results.items() if result.checks}, Display(beam.units)
    opening = next((result.governing.opening for result in applying.values() if result.method.curve), None)
    worked = {
        name: [(rule, share, _steps(rule.solved().working(), show, True)) for rule, share in found.worst_of_each_kind()]
        for name, found in assessments.items()
    }
    return render(
        "sheet.html",
        beam=beam,
        show=show,
        drawing=details.dimensioned(beam),
        assumptions=in_words(beam),
        code_rows=code_rows(document["codes"], show),
        combination=document.get("combination"),
        combination_rows=combination_rows(document, show),
        stage_words=STAGE_WORDS,
        chart=graphs.utilisation(beam, assessments) if assessments else None,
        codes=[
            (found, worked[name], factors_in_words(beam, found), deflections(found.figures, show))
            for name, found in assessments.items()
        ],
        curves=None if opening is None else graphs.shear_moment(beam, results, opening),
        results=[(result, _steps(result.governing.working, show, False)) for result in applying.values()],
        rows=method_rows({name: result.to_dict() for name, result in applying.items()}, show),
        reasons={name: result.reason for name, result in results.items() if not result.checks},
    )


def method_shears(result: Solved, document: Document) -> dict[str, float]:
    """Those that can be drawn beside the load curve, in kN. They are for the place whose shear it shows."""
    pairs = {name: entry["against_fe"] for name, entry in document.get("methods", {}).items() if entry["shear_kN"]}
    paired = {name: pair for name, pair in pairs.items() if pair["standing"] in ("scored", "out of range")}
    fe = result.summary.to_dict()
    on_curve = [shear for shear in (fe["failure_shear_kN"], fe["ultimate"] and fe["ultimate"]["shear_kN"]) if shear]
    return {
        name: pair["value"]
        for name, pair in paired.items()
        if any(math.isclose(pair["fe"], shear, rel_tol=SAME_SHEAR) for shear in on_curve)
    }


def _run_values(result: Solved, document: Document) -> dict[str, Any]:
    show = Display(result.beam.units)
    return {
        "beam": result.beam,
        "fe": result.summary,
        "show": show,
        "outcome": outcome(result.beam, result.summary),
        "rows": method_rows(document.get("methods", {}), show),
        "code_rows": code_rows(document.get("codes", {}), show),
        "combination": document.get("combination"),
        "combination_rows": combination_rows(document, show),
        "curve": graphs.load_curve(result, method_shears(result, document)),
    }


def run_page(result: Solved, document: Document, stress: bytes) -> str:
    beam, fe = result.beam, result.summary
    hole = None if fe.opening is None else beam.holes[fe.opening]
    places = (
        [hole.x + side * hole.equivalent_length / 2 for side in (-1, 0, 1)] if hole else [beam.span / 4, beam.span / 2]
    )
    places = [min(max(x, beam.ends[0]), beam.ends[1]) for x in places]
    return render(
        "run.html",
        **_run_values(result, document),
        drawing=drawing.beam_drawing(beam),
        assumptions=in_words(beam, fe),
        stress=stress,
        cuts=[result.cut(x) for x in places] if fe.stop_step is not None and fe.post is None else [],
        paragraph=paragraph(beam, fe, document["versions"]["vierendeel"]),
        versions=document["versions"],
    )


def notebook_card(result: Solved, document: Document) -> str:
    picture = figure_bytes(contours.elevation(result, View()), "png", 100)
    if result.modes and not result.has_fields:
        return render("modes.html", beam=result.beam, factors=result.modes.load_factors, stress=picture)
    return render("card.html", **_run_values(result, document), stress=picture)
