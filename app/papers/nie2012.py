"""Nie, Wang and Cai (2012): deflection and slip with full-width openings in the slab."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import published, specimen
from vierendeel.cases.studies.papers import NIE_LOADINGS, NIE_SPAN, nie_elastic
from vierendeel.papers.items import Item
from vierendeel.papers.sources import Paper
from vierendeel.papers.workshop import Workshop
from vierendeel.results.exports.paper_tables import Cell, Number, Table

STUDY = "nie2012"
# Table 1: the peak load in kN, and the deflection there in mm
PEAKS = {"KCB4-1": (109.3, 118.5), "KCB4-2": (120.2, 35.9), "KCB4-3": (248.5, 141.6)}
ELASTIC = [f"{name}, elastic" for name in PEAKS]
NAMES = {"nie": "Theory", "nie-simplified": "Simplified"}
MEASURED_ONLY = "The measured curves are given only as graphs."


def _by_loading(names: dict[str, str]) -> dict[str, str]:
    """Return the labels of a legend that has each method under each loading."""
    return {f"{method}, {loading}": f"{name}, {loading}" for method, name in names.items() for loading in NIE_LOADINGS}


def _runs() -> list[Beam]:
    runs = []
    for name, elastic in zip(PEAKS, ELASTIC):
        beam = specimen(name)
        gauges = [
            {"name": "Bottom flange at mid-span", "kind": "strain", "x": NIE_SPAN / 2},
            {"name": "Outermost stud", "kind": "slip", "x": beam.stud_rows[-1]},
        ]
        runs += [beam.replace({"gauges": gauges}), nie_elastic(name).replace({"name": elastic})]
    return runs


def _of_tests(shop: Workshop) -> Iterator[Item]:
    rows: list[list[Cell]] = []
    for name, (load, deflection) in PEAKS.items():
        result = shop.result(name)
        ours = float(result.total_load[result.step()]) / 1e3 if result.summary.finished else None
        loads = Number(load, ".1f"), Number(ours, ".1f"), Number(ours and ours / load - 1, "+.0%")
        deflections = Number(deflection, ".0f"), Number(ours and float(result.path.deflection[result.step()]), ".0f")
        rows.append([name, *loads, *deflections, str(result.summary.mechanism)])
    columns = ("Beam", "P_u, test", "P_u, ours", "Change", "δ_u, test", "δ_u, ours", "Our failure mode")
    note = (
        "The section, the span and the openings were fitted to the elastic deflections, so these loads are a check of"
        " plausibility and no validation. KCB4-1 and KCB4-2 buckled laterally in the test, whose restraints are not"
        " described. Ours are held sideways, and so reach their plastic moment. The yield loads of the table are"
        " left out, since the paper does not define them."
    )
    table = Table("Table 1", "The peak load in kN, and the deflection there in mm.", columns, rows, STUDY)
    yield shop.with_table(Item("Table 1", "Main results of the tests", notes=[note]), table)
    names = list(PEAKS)
    yield Item(
        "Fig. 4",
        "Load against deflection",
        [shop.picture("fig-04", names, figure="load-deflection")],
        notes=[MEASURED_ONLY],
    )
    for number, title, gauge in ((5, "steel strain", "Bottom flange at mid-span"), (6, "slip", "Outermost stud")):
        panel = shop.picture(f"fig-0{number}", names, figure="gauges", gauge=gauge)
        yield Item(
            f"Fig. {number}", f"Load against {title}", [panel], notes=[f"{MEASURED_ONLY} The gauge's place is assumed."]
        )


def _table_2(shop: Workshop) -> Item:
    rows: list[list[Cell]] = []
    for row in published("nie2012"):
        ours, cells = (
            shop.studies[STUDY].case(row["specimen"]),
            [row["specimen"], Number(row["deflection_test_mm"], ".2f")],
        )
        for theirs, own in (
            (row["deflection_fea_mm"], ours["elastic_deflection_mm"]),
            (row["deflection_theory_mm"], ours["nie value"]),
        ):
            cells += [Number(theirs, ".2f"), Number(own, ".2f"), Number(own and own / theirs - 1, "+.1%")]
        rows.append(cells)
    columns = [
        "Beam",
        "Test",
        *(f"{name}, {part}" for name in ("FE", "Theory") for part in ("paper", "ours", "change")),
    ]
    note = (
        "Tables 1 and 2 put the same deflections at different loads. Ours are at 87.4, 78.1 and 171.3 kN, which were"
        " fitted so that the theory meets the paper's. Our FE is softer than that theory, as Fig. 14 shows, and"
        " so is softer than the tests at these loads."
    )
    table = Table(
        "Table 2",
        "The elastic deflection at mid-span, in mm. Our loads were fitted to the theory.",
        columns,
        rows,
        STUDY,
    )
    return shop.with_table(Item("Table 2", "Deflections by test, FE and theory", notes=[note]), table)


def _items(shop: Workshop) -> Iterator[Item]:
    study = shop.studies[STUDY]
    yield from _of_tests(shop)
    yield _table_2(shop)
    peaks = []
    for result in map(shop.result, ELASTIC[:2]):
        x = result.path.stud_x[np.abs(result.path.stud_slip[result.step()]).argmax()]
        peaks.append(f"{min(x, NIE_SPAN - x):.0f} mm from a support in {result.beam.name.partition(',')[0]}")
    yield Item(
        "Fig. 9",
        "Slip along the span",
        [shop.picture("fig-09", ELASTIC, figure="studs", labels=dict(zip(ELASTIC, PEAKS)))],
        notes=[
            "Each elastic beam is loaded to a deflection of 5 mm, since only the shapes are compared. The paper"
            f" finds the greatest slip at the edge of an opening, and not at the end. Ours is {' and '.join(peaks)}."
        ],
    )
    against_position: dict[str, Any] = {
        "lines": True,
        "x": "centre_mm",
        "by": "loading",
        "xlabel": "Centre of an opening from the support, mm",
    }
    rigid, slipping = (f"connection == {studs}" for studs in ("rigid", "slipping"))
    over_fe = study.values("nie ratio", rigid)
    yield Item(
        "Fig. 14",
        "Theory against FE, with no slip",
        [
            shop.plot(
                "fig-14",
                STUDY,
                y=["nie value", "nie fe"],
                where=rigid,
                labels=_by_loading({"nie": "Theory"}),
                ylabel="Deflection, mm",
                **against_position,
            )
        ],
        notes=[
            f"The paper finds the two very close, and gives no values. Here theory over FE runs from {min(over_fe):.2f}"
            f" to {max(over_fe):.2f}. Our FE has shear deformation, shear lag, and local bending at the edges of the"
            " slab, all of which the theory leaves out. At 1850 mm the two openings are one, so the deflection is less."
        ],
    )
    methods = ["nie value", "nie-simplified value", "nie fe"]
    yield Item(
        "Fig. 17",
        "Rigidity of the test beams by various methods",
        [
            shop.plot(
                "fig-17", STUDY, x="specimen", y=methods, where="group == tests", labels=NAMES, ylabel="Deflection, mm"
            )
        ],
        notes=[
            "Each of the paper's lines is straight, so each is drawn as its deflection at the load of Table 2."
            " The lines for plain steel and for other authors' methods are left out."
        ],
    )
    slipping += " and centre_mm < 1850"
    ratios = [
        cells["nie-simplified value"] / cells["nie value"]
        for cells in study.cases(slipping)
        if cells["nie-simplified value"]
    ]
    yield Item(
        "Fig. 18",
        "The simplified method against the theory",
        [
            shop.plot(
                "fig-18",
                STUDY,
                y=methods[:2],
                where=slipping,
                labels=_by_loading(NAMES),
                ylabel="Deflection, mm",
                **against_position,
            )
        ],
        notes=[
            "The paper draws the factor ξ_h, which it does not fully define, and calls the two methods alike. We draw"
            f" the deflections that follow, for pairs of openings. The simplified one is {min(ratios):.2f} to"
            f" {max(ratios):.2f} of the other. Eq. 24 has a misprinted sign, which we have reversed."
        ],
    )
    yield Item(
        "Table 3", "Angle of the stress flow", why_not="It was read by eye from stress trajectories in a solid model."
    )
    yield Item(
        "Fig. 13", "Formulas for the deflection", why_not="It holds no results. We integrate piece by piece instead."
    )
    yield Item("Figs. 1 to 3, 7, 8, 10 to 12, 15, 16 and 19", "Specimens and models", why_not="They are drawings.")


PAPER = Paper(
    STUDY,
    "Nie, J.-G., Wang, Y.-H. and Cai, C. S. (2012). Elastic rigidity of composite beams with full width slab openings.",
    (STUDY,),
    _runs,
    _items,
    assumptions=(
        "The paper gives the steel section, the span and the openings only in drawings. Ours are one fit to Table 2"
        " among several: an I20a, 3.7 m, and openings 500 mm long.",
    ),
)
