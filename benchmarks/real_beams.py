"""Bare steel beams of the sizes that are built, drawn from a seed. The solver was tuned on the first seed only."""

import random
from typing import Any

TUNING, REPORTING = 1, 2
SECTIONS = {  # and their depths in mm
    "IPE360": 360,
    "IPE450": 450,
    "IPE550": 550,
    "UB457x191x67": 453,
    "UB533x210x82": 528,
    "UB610x229x101": 603,
    "UB686x254x125": 678,
}
KINDS = ("cellular", "ducts", "castellated", "roof", "continuous")


def _beam(kind: str, draw: random.Random) -> dict[str, Any]:
    section = draw.choice(list(SECTIONS))
    depth = SECTIONS[section]
    span = round(depth * draw.uniform(18, 28), -2)
    diameter = round(depth * draw.uniform(0.9, 1.05), -1)
    cells = {"pattern": "cellular", "diameter": diameter, "pitch": round(diameter * draw.uniform(1.3, 1.55), -1)}
    height = round(depth * draw.uniform(0.5, 0.65), -1)
    duct = {"shape": "rectangular", "length": 2 * height, "height": height, "corner_radius": 30}
    beam = {
        "span": span,
        "steel": {"section": section, "fy": draw.choice((275, 355))},
        "loads": [{"kind": "uniform", "value": 4, "held": True}, {"kind": "uniform", "value": 15}],
        "analysis": {"until": "peak"},
    }
    if kind == "cellular":
        return beam | {"cut": cells}
    if kind == "castellated":
        row = {"shape": "hexagonal", "length": 1.15 * height, "height": height, "flat": 0.55 * height}
        pitch = 1.65 * height
        count = int(span / pitch) - 1
        return beam | {"openings": [row | {"x": (span - (count - 1) * pitch) / 2, "count": count, "pitch": pitch}]}
    if kind == "ducts":
        return beam | {"openings": [duct | {"x": round(span * share, -1)} for share in (draw.uniform(0.12, 0.3), 0.6)]}
    if kind == "roof":
        uplift = [{"kind": "uniform", "value": 1.5, "held": True}, {"kind": "uniform", "value": -5}]
        return beam | {"span": round(1.3 * span, -2), "cut": cells, "lateral_restraint": "top-flange", "loads": uplift}
    holes = [{"shape": "circular", "diameter": height, "x": round(span * share, -1)} for share in (0.2, 0.8, 1.25)]
    return beam | {"span": 1.6 * span, "inner_supports": [span * 0.9], "openings": holes}


def real_beams(seed: int, count: int = 10) -> list[dict[str, Any]]:
    """Return the tables of each beam's file, with each kind in turn."""
    draw = random.Random(seed)
    kinds = (KINDS[number % len(KINDS)] for number in range(count))
    return [{"name": f"{kind} {number}"} | _beam(kind, draw) for number, kind in enumerate(kinds, start=1)]
