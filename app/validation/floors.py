"""Do ordinary composite floor beams get a comparison, and is their net shear the same whether propped or not?"""

import random
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.results.compare.rows import Row
from vierendeel.results.reports.tables import number
from vierendeel.validation.bench import Bench, Findings

COUNT = 20
METHODS = ("ppm", "sci-p355")
PROPPING_MATTERS = 0.03  # of the net shear
SECTIONS = {6: "IPE300", 7.5: "IPE360", 9: "IPE400", 10.5: "IPE450", 12: "IPE550", 13.5: "IPE600", 15: "UB686x254x125"}


def floor_beam(seed: int) -> Beam:
    """Return a propped beam of 6 to 15 m under a uniform load, with a deck and one opening for a duct."""
    draw = random.Random(seed)
    metres = list(SECTIONS)[seed % len(SECTIONS)]
    span = 1000 * metres
    slab = {"width": min(span / 4, 3000), "thickness": draw.choice((70, 80, 90)), "fc": draw.choice((25, 30, 35))}
    plain = Beam(
        name=f"Floor {seed + 1}, {metres:g} m",
        span=span,
        steel={"section": SECTIONS[metres], "fy": draw.choice((275, 355))},
        slab=slab | {"deck_depth": 60, "rib_width": 150, "rib_spacing": 300},
        studs={"spacing": 300, "height": 95, "per_row": draw.choice((1, 2))},
        loads=[{"kind": "uniform", "value": 15}],
    )
    height = round(draw.uniform(0.5, 0.7) * plain.section.depth)
    opening = {"shape": "rectangular", "x": round(draw.uniform(0.1, 0.3) * span), "height": height, "corner_radius": 20}
    return plain.replace({"openings": [opening | {"length": round(draw.uniform(1.5, 2.5) * height)}]})


def _compared(propped: Row, unpropped: Row) -> dict[str, Any]:
    shears = [row.fe.net_failure_shear_kN for row in (propped, unpropped)]
    return {
        "name": propped.name,
        "gross_shears_kN": [row.fe.failure_shear_kN for row in (propped, unpropped)],
        "net_shears_kN": shears,
        "net_criterion_met": [row.fe.net_criterion_met for row in (propped, unpropped)],
        "in_range": propped.pairs["sci-p355"].in_range,
        "change": shears[1] / shears[0] - 1 if shears[0] and shears[1] else None,
        "net_ratios": {name: [row.pairs[name].net_ratio for row in (propped, unpropped)] for name in METHODS},
    }


def floors(bench: Bench) -> Findings:
    beams = [floor_beam(seed) for seed in range(COUNT)]
    rows = bench.solve([*beams, *(beam.replace({"slab.propped": False}) for beam in beams)])
    found = [_compared(*pair) for pair in zip(rows[:COUNT], rows[COUNT:])]
    paired = sum(all(all(ratios) for ratios in each["net_ratios"].values()) for each in found)
    alike = sum(each["change"] is not None and abs(each["change"]) <= PROPPING_MATTERS for each in found)
    largest = max(abs(each["change"] or 0.0) for each in found)
    bench.unfinished += COUNT - paired
    page = [
        "Composite floor beams",
        f"Of {COUNT} composite floor beams of 6 to 15 m, {paired} have a net ratio by both `ppm` and `sci-p355`,"
        f" propped and unpropped. On {alike} the net shear is the same either way within {PROPPING_MATTERS:.0%}, and"
        f" the greatest difference is {largest:.1%}.",
        [
            {
                "Beam": each["name"],
                "Published, kN": " and ".join(map(number, each["gross_shears_kN"])),
                "Net, kN": " and ".join(map(number, each["net_shears_kN"])),
                "Net, unpropped over propped": number(each["change"], "+.1%"),
                "In the range of `sci-p355`": "yes" if each["in_range"] else "no",
            }
            | {f"{name}/FE, net": number(ratios[0], ".2f") for name, ratios in each["net_ratios"].items()}
            for each in found
        ],
    ]
    return {"beams": found, "paired": paired, "alike": alike, "page": page}
