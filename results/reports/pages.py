"""The pages of one beam: the report of a run, and the card in a notebook."""

import math
from collections.abc import Mapping
from typing import Any

from matplotlib.figure import Figure

from vierendeel.cases.beam import Beam
from vierendeel.methods.codes.design_by_analysis import RECALLED, TITLES
from vierendeel.results.assumptions import in_words
from vierendeel.results.compare.pairing import Pair
from vierendeel.results.display import Display
from vierendeel.results.pictures import contours, details, drawing, graphs
from vierendeel.results.pictures.frames import View
from vierendeel.results.pictures.overlay import overlay
from vierendeel.results.pictures.style import figure_bytes
from vierendeel.results.reports.basis import head_of
from vierendeel.results.reports.html import render
from vierendeel.results.reports.paragraph import paragraph
from vierendeel.results.reports.tables import (
    code_rows,
    gauge_rows,
    line_on_test,
    method_rows,
    outcome,
    shown_criteria,
)
from vierendeel.results.reports.verdict import messages, summary_of
from vierendeel.results.solved import Solved

SAME_SHEAR = 0.01
Document = Mapping[str, Any]  # the JSON of the methods and the rule sets


def method_shears(result: Solved, document: Document) -> dict[str, float]:
    """Those that can be drawn beside the load curve, in kN. They are for the place whose shear it shows."""
    fe = result.summary
    collapse = fe.ultimate.shear_kN if fe.ultimate else None
    on_curve = [shear for shear in (fe.failure_shear_kN, collapse) if shear]
    if fe.net_failure_shear_kN and fe.net_opening == fe.opening:
        on_curve.append(fe.net_failure_shear_kN)
    shears: dict[str, float] = {}
    for name, entry in document["methods"].items():
        for criterion in shown_criteria(fe) if entry["shear_kN"] else ():
            pair = Pair(**entry["against_fe"]).at(criterion)
            if pair.standing not in ("scored", "out of range") or not pair.fe or not pair.value:
                continue
            if any(math.isclose(pair.fe, shear, rel_tol=SAME_SHEAR) for shear in on_curve):
                shears.setdefault(name, pair.value)
    return shears


def _run_values(result: Solved, document: Document, curve: Figure | None = None) -> dict[str, Any]:
    show = Display(result.beam.units)
    return {
        "beam": result.beam,
        "fe": result.summary,
        "show": show,
        "outcome": outcome(result.beam, result.summary),
        "rows": method_rows(document["methods"], show, result.summary),
        "code_rows": code_rows(document, show),
        "combination": document["combination"],
        "summary": summary_of(document, show),
        "warnings": messages(document),
        "curve": curve or graphs.load_curve(result, method_shears(result, document)),
    }


def run_page(result: Solved, document: Document, stress: bytes, project: str = "", curve: Figure | None = None) -> str:
    """The report of a run. `curve` is its load curve, if that has been drawn already."""
    beam, fe, test = result.beam, result.summary, document["test"]
    hole = None if fe.opening is None else beam.holes[fe.opening]
    places = (
        [hole.x + side * hole.equivalent_length / 2 for side in (-1, 0, 1)] if hole else [beam.span / 4, beam.span / 2]
    )
    places = [min(max(x, beam.ends[0]), beam.ends[1]) for x in places]
    return render(
        "run.html",
        **_run_values(result, document, curve),
        head=head_of(Beam(**document["beam_file"]) if document["beam_file"] else beam, project),
        title=TITLES.get(beam.factors.fe, "Nonlinear FE, with nominal values"),
        recalled=RECALLED.get(beam.factors.fe) if document["design"] else None,
        is_design=bool(document["design"]),
        drawing=details.dimensioned(beam, document["combination"])
        if document["design"]
        else drawing.beam_drawing(beam),
        assumptions=in_words(beam, fe),
        stress=stress,
        gauges=overlay([result], [test]) if beam.gauges else None,
        test=test
        and {"line": line_on_test(test, Display(beam.units)), "rows": gauge_rows(test), "notes": test["notes"]},
        cuts=[result.cut(x) for x in places] if fe.stop_step is not None and fe.post is None else [],
        paragraph=paragraph(beam, fe, document["versions"]["vierendeel"]),
        versions=document["versions"],
    )


def notebook_card(result: Solved, document: Document) -> str:
    picture = figure_bytes(contours.elevation(result, View()), "png", 100)
    if result.modes and not result.has_fields:
        return render("modes.html", beam=result.beam, factors=result.modes.load_factors, stress=picture)
    return render("card.html", **_run_values(result, document), stress=picture)
