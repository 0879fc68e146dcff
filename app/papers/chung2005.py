"""Chung, Ko and Wang (2005): test CD4, by FE and by the unified method."""

from collections.abc import Iterator
from functools import partial

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.published.specimens import specimen
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.methods.registry import find_method
from vierendeel.papers.items import Finding, Item
from vierendeel.papers.sources import Paper
from vierendeel.papers.workshop import Workshop
from vierendeel.results.exports.paper_tables import Cell, Number, Table
from vierendeel.results.pictures.graphs import shear_moment
from vierendeel.validation.papers import CD4_LOAD, END_FORCES, forces_at_ends

PAPER_FE, PAPER_METHOD = 413.0, 416.0  # kN, Table 2
TO_PEAK = "CD4 to collapse"
NO_RP5 = "The geometry of RP5 is given only in a drawing, which our copy lacks."


def _runs() -> list[Beam]:
    return [specimen("CD4"), specimen("CD4").replace(TO_COLLAPSE | {"name": TO_PEAK})]


def _interaction(shop: Workshop, label: str, kind: str, beam: Beam) -> Item:
    draw = partial(shear_moment, beam, {"chung": find_method("chung")(beam)}, 0, with_loads=bool(beam.slab))
    labels = {"chung": "The unified method", "Shear at opening 1, kN": "Shear, kN"}
    labels |= {"the file's loads": "The actions in test CD4"} if beam.slab else {}
    panel = shop.figure(f"fig-0{label[-1]}b", draw, "Moment against shear at failure of the opening.", labels)
    note = (
        f"The paper's example is dimensioned only in its drawing, so this is the {kind} beam of CD4. Part (a), the"
        " interaction of moment and axial force in each tee, is a step of the method that we do not draw."
    )
    return Item(label, f"Interaction curve of a {kind} beam with a large opening", [panel], notes=[note])


def _items(shop: Workshop) -> Iterator[Item]:
    result = shop.result("CD4", at_failure=True)
    beam = result.beam
    yield _interaction(shop, "Fig. 4", "steel", beam.replace({"slab": None, "studs": None}))
    yield _interaction(shop, "Fig. 6", "composite", beam)

    check = find_method("chung")(beam).governing
    load, peak = (
        (shop.result(name).summary.load_factor or 0.0) * statics.total_load(beam) / 1e3 for name in ("CD4", TO_PEAK)
    )
    method = 2 * check.value / 1e3
    rows: list[list[Cell]] = [
        [name, *(Number(own, ".0f") for own in (theirs, ours)), Number(ours and ours / theirs - 1, "+.1%")]
        for name, theirs, ours in (
            ("Test", CD4_LOAD, None),
            ("FE", PAPER_FE, load),
            ("Design method", PAPER_METHOD, method),
        )
    ]
    notes = [
        f"FE is the greatest load up to the paper's limit on deflection, {beam.analysis.deflection_limit:.1f} mm."
        f" Run on to collapse, ours carries {peak:.0f} kN. {NO_RP5}"
    ]
    table = Table("Table 2", "The total load on CD4, in kN.", ("From", "Paper", "Ours", "Change"), rows, "chung2005")
    yield shop.with_table(Item("Table 2", "Ultimate loads", notes=notes), table)

    yield Item(
        "Fig. 7",
        "Test CD4",
        [
            shop.picture("fig-07b", ["CD4"], figure="elevation"),
            shop.picture("fig-07c", ["CD4", TO_PEAK], figure="load-deflection"),
        ],
        findings=[Finding("Load by FE, kN", PAPER_FE, load, ".0f")],
        notes=["The measured curve is given only as a graph."],
    )

    rows, findings = [], []
    for end, sources in forces_at_ends(result, check).items():
        rows += [
            [end, source.replace("chung", "Our method"), *(Number(value, ".1f") for value in values)]
            for source, values in sources.items()
        ]
        for ours, theirs, name in (("Our FE", "Their FE", "FE"), ("chung", "Their method", "the method")):
            findings += [
                Finding(f"{END_FORCES[i]} at the {end} end by {name}, kN", sources[theirs][i], sources[ours][i], ".0f")
                for i in ((0, 1, 3) if name == "FE" else (0, 3))
            ]
    notes = [
        "M top is that of slab and top tee together, about the method's plastic centroid. The paper does not say about"
        " which level its FE value is taken, so compare the sum of the two ends.",
        "The paper's slab is in plane stress, and ours a shell that cracks in shear, which leaves more of"
        " the shear to the top tee.",
    ]
    table = Table(
        "Table 3", "Forces at the ends of the opening, in kN and kNm.", ("End", "From", *END_FORCES), rows, "chung2005"
    )
    yield shop.with_table(Item("Table 3", "Local moments and forces in CD4", findings=findings, notes=notes), table)

    yield Item("Fig. 8", "Test RP5", why_not=NO_RP5)
    yield Item("Table 4", "Local moments and forces in RP5", why_not=NO_RP5)
    yield Item("Table 1", "Materials", why_not="It is input. Those of CD4 are in CD4.toml.")
    yield Item(
        "Figs. 1 to 3 and 5", "Actions and stress blocks", why_not="They are drawings, as are those of the appendix."
    )


PAPER = Paper(
    "chung2005",
    "Chung, K. F., Ko, C. H. and Wang, A. J. (2005). Design of steel and composite beams with web openings:"
    " verification using finite element method.",
    (),
    _runs,
    _items,
    with_fields=("CD4",),
    assumptions=("The geometry and the studs of CD4 are taken from PB2 of Panedpojaman (2018), as the same test.",),
)
