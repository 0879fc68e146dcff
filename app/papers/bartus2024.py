"""Bartus and Odrobinak (2024): how the shear is shared between the tees."""

from collections.abc import Iterator
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.specimens import specimen
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.cases.studies.papers import BARTUS_TABLE_5
from vierendeel.papers.bartus_columns import COLUMNS
from vierendeel.papers.items import Finding, Item, greatest
from vierendeel.papers.sources import Paper
from vierendeel.papers.workshop import Workshop
from vierendeel.results.exports.paper_tables import Cell, Number, Table

DEPTHS, TABLE_5 = "bartus2024", "bartus2024-table5"
TESTED, PLAIN = "Bartus", "Bartus without openings"
PEAK = 637.0  # kN, in the tests
NO_GAUGES = "The places of the gauges are given only in a drawing, and the readings only as graphs."


def _runs() -> list[Beam]:
    beam = specimen(TESTED)
    elastic = {"analysis.until": "deflection", "analysis.deflection_limit": 5}
    return [beam.replace(TO_COLLAPSE), beam.replace({"name": PLAIN, "openings": []} | elastic)]


def _of_tested_beam(shop: Workshop) -> Iterator[Item]:
    yield Item(
        "Fig. 2",
        "Shear in the tees of a composite beam, without and with openings",
        [shop.picture(f"fig-02{part}", [name], figure="along") for part, name in zip("ab", (PLAIN, TESTED))],
        notes=["Where the web is solid, the two tees are divided at mid-depth, as in the paper."],
    )
    result = shop.result(TESTED)
    peak = float(result.total_load[result.step()]) / 1e3 if result.summary.finished else None
    yield Item(
        "Fig. 14",
        "Load against deflection",
        [shop.picture("fig-14", [TESTED], figure="load-deflection")],
        findings=[Finding("Greatest load, kN", PEAK, peak, ".0f")],
        notes=[
            "The measured curves are given only as graphs. The places of the loads and the number of studs are not"
            " given, and the paper does not say whether 637 kN is the total load, so this is no validation."
        ],
    )


def _table_5(shop: Workshop) -> Item:
    study = shop.studies[TABLE_5]
    reference = study.case("reference")
    rows: list[list[Cell]] = []
    for parameter, samples in BARTUS_TABLE_5.items():
        for value, theirs in samples:
            own = study.case(f"{parameter} {value:g}")
            changes = (own[column] and own[column] / reference[column] - 1 for column in ("bottom_share", "stem_share"))
            rows.append([parameter, Number(value, "g"), *(Number(each, "+.1%") for each in (theirs, *changes))])
    columns = ("Parameter", "Value", "Paper", "Ours, tee", "Ours, stem")
    caption = "The change in the greatest share of the bottom tee, and in that of its stem alone."
    note = (
        "Sizes are in mm, and the concrete's strength is in MPa. The steel's strength is a factor. Fig. 20 explains"
        " the stem."
    )
    return shop.with_table(
        Item("Table 5", "Effect of each parameter", notes=[note]), Table("Table 5", caption, columns, rows, DEPTHS)
    )


def _items(shop: Workshop) -> Iterator[Item]:
    yield from _of_tested_beam(shop)
    yield _table_5(shop)
    by_depth: dict[str, Any] = {"x": "opening_height_mm", "where": "changed in (nothing, 'opening depth')"}
    by_depth["y"] = ["bottom_share", "least_bottom_share", "stem_share"]
    findings = []
    for depth, printed in ((100, (0.453, 0.531)), (300, (0.184, 0.219))):
        own = shop.studies[TABLE_5].case(f"opening depth {depth}")
        findings += [
            Finding(f"BT_{depth}, bottom tee", printed, (own["least_bottom_share"], own["bottom_share"])),
            Finding(
                f"BT_{depth}, greatest share of that tee's stem at an elastic load",
                printed[1],
                own["elastic_stem_share"],
            ),
        ]
    yield Item(
        "Fig. 19",
        "The bottom tee's share against the depth of the opening",
        [shop.plot("fig-19", TABLE_5, ylabel="Share of the shear", **by_depth)],
        findings=findings,
        notes=["The paper draws each opening. We draw the greatest and the least. Table 5 has the ratios of part (b)."],
    )
    study = shop.studies[DEPTHS]
    shallow, deep = (f"opening/web == {ratio}" for ratio in (0.29, 0.85))
    stems = study.values("elastic_stem_share", deep)
    common: dict[str, Any] = {"x": "opening/web", "ylabel": "Share of the shear", "ylim": (0, 1), "lines": True}
    common["xlabel"] = "Depth of the opening over that of the web"
    yield Item(
        "Fig. 20",
        "The greatest share of each tee",
        [shop.plot("fig-20", DEPTHS, y=["top_share", "bottom_share", "stem_share", "elastic_stem_share"], **common)],
        findings=[
            Finding("Top tee and slab at a ratio of 0.29", 0.55, greatest(study.values("top_share", shallow))),
            Finding("Top tee and slab at a ratio of 0.85", 0.84, greatest(study.values("top_share", deep))),
            Finding("Bottom tee at a ratio of 0.29", 0.58, greatest(study.values("bottom_share", shallow))),
            Finding("Bottom tee at a ratio of 0.85", 0.25, greatest(study.values("bottom_share", deep))),
            Finding("That tee's stem at a ratio of 0.85, at an elastic load", 0.25, greatest(stems)),
        ],
        notes=[
            "At a deep opening the paper gives the top up to 0.84 of the shear, and we give it little more than half."
            " The likely cause is what is counted. The paper integrates the shear stress along a vertical line through"
            " each tee. Its bottom flange is a shell, which such a line crosses at one point, so the shear in that"
            " flange would be missed. Ours is the whole force across the cut.",
            "Beside a stem 22 mm deep, that flange of 270 by 16 mm carries much of the tee's shear. Our stem alone"
            f" carries {min(stems):.2f} to {max(stems):.2f} while it is elastic, which is the paper's value for"
            " the whole tee. In Table 5 too the paper follows our stem, and not our tee, in the steel's"
            " strength, the web's thickness and the opening's depth. The paper does not give enough to prove"
            " this. Its slab is also tied to the flange, where ours slips and lifts.",
        ],
    )
    yield Item(
        "Fig. 21",
        "The proposed envelopes, Eqs. 4 and 5",
        [shop.plot("fig-21", DEPTHS, y=["top_share", "bottom_share", "equation_4", "equation_5"], **common)],
        notes=["Where our bottom tee lies above Eq. 5, that equation gives the whole tee too little shear."],
    )
    yield Item(
        "Fig. 8",
        "Measured load against deflection",
        why_not="It holds the tests alone, which are given only as graphs.",
    )
    yield Item(
        "Figs. 9 and 10", "Material laws against tests", why_not="They calibrate the paper's own material models."
    )
    yield Item("Figs. 15 to 18", "Strain and slip at the gauges", why_not=NO_GAUGES)
    yield Item(
        "Tables 1 to 4, 6 and 7", "Dimensions and materials", why_not="They are input, and are in the files below."
    )
    yield Item("Figs. 1, 3 to 7 and 11 to 13", "Specimens and models", why_not="They are drawings and photographs.")


PAPER = Paper(
    DEPTHS,
    "Bartus, J. and Odrobinak, J. (2024). On the shear force redistribution in composite steel and concrete beams with"
    " web openings.",
    (DEPTHS, TABLE_5),
    _runs,
    _items,
    with_fields=(TESTED, PLAIN),
    columns={column.__name__: column for column in COLUMNS},
    assumptions=(
        "The number of openings, the places of the loads and the spacing of the studs are not given. We take ten"
        " openings at 400 mm, loads near the third points, and pairs of studs at 150 mm. The paper does not say"
        " at which load it reads the shares. Ours are where each run ends, at l_o/60 or at collapse.",
    ),
)
