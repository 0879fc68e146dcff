"""Seeded random beams of the kinds that are built, with no care taken that they are well designed."""

import math
import random
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.catalogue import dimensions

Data = dict[str, Any]
SECTIONS: tuple[str, ...] = (
    "IPE270",
    "IPE360",
    "IPE450",
    "IPE600",
    "HEA300",
    "HEB400",
    "HEA600",
    "UB457x191x67",
    "UB533x210x92",
)
SECTIONS += ("W14x34", "W21x44")
SHAPES = ("rectangular", "circular", "elongated") * 3 + ("hexagonal", "sinusoidal", "elliptical")


def plain_opening(draw: random.Random, depth: float, x: float) -> Data:
    shape, height = draw.choice(SHAPES), round(depth * draw.uniform(0.4, 0.75))
    length = height if shape == "circular" else round(height * draw.uniform(1.05, 2.6))
    opening: Data = {"shape": shape, "x": round(x)}
    opening |= {"diameter": height} if shape == "circular" else {"length": length, "height": height}
    opening |= {"flat": round(length * draw.uniform(0.25, 0.6))} if shape in ("hexagonal", "sinusoidal") else {}
    opening["corner_radius"] = draw.choice((0, round(height / 10))) if shape == "rectangular" else 0
    opening["eccentricity"] = draw.choice((0, round(depth * draw.uniform(-0.06, 0.06))))
    if draw.random() < 0.25:
        opening |= {"count": draw.randint(2, 3), "pitch": length + round(height * draw.uniform(0.3, 1.2))}
    elif shape == "rectangular" and draw.random() < 0.25:
        opening["reinforcement"] = {"width": 50, "thickness": 10, "sides": draw.randint(1, 2), "gap": 10}
    return opening


def any_slab(draw: random.Random) -> Data:
    deck = draw.choice((0, 50, 75))
    thickness = draw.randrange(60, 110, 10) + 40 * (not deck)
    sizes = {"width": round(draw.uniform(1000, 3000), -2), "thickness": thickness, "deck_depth": deck}
    slab = sizes | {"rib_width": 150, "fc": draw.randrange(25, 50, 5)}
    return {"slab": slab, "studs": {"spacing": draw.choice((150, 200, 300)), "per_row": draw.randint(1, 2)}}


def _drawn(draw: random.Random) -> Data:
    section, cellular = draw.choice(SECTIONS), draw.random() < 0.15
    depth = dimensions(section)["depth"]
    span = round(depth * draw.uniform(8, 18 if cellular else 22), -1)
    data: Data = {"span": span, "steel": {"section": section, "fy": draw.choice((235, 275, 355, 460))}}
    if cellular:
        diameter = round(depth * draw.uniform(0.8, 1.1))
        data["cut"] = {"pattern": "cellular", "diameter": diameter, "pitch": round(diameter * draw.uniform(1.15, 1.6))}
    else:
        shares = [draw.uniform(0.08, 0.4), draw.uniform(0.72, 0.92)][: draw.choice((1, 1, 2))]
        data["openings"] = [plain_opening(draw, depth, span * share) for share in shares]
    shares = list(draw.choice(((0.5,), (0.45, 0.7), (0.62,))))
    points = [{"kind": "point", "x": round(span * share), "value": 100e3} for share in shares]
    data["loads"] = [{"kind": "uniform", "value": 30}] if cellular or draw.random() < 0.5 else points
    if draw.random() < 0.4:
        data |= any_slab(draw)
    elif draw.random() < 0.35:
        data["lateral_restraint"] = draw.choice(("supports", "supports-and-loads"))
    return data


def random_beam(seed: int) -> Beam:
    """One that is loaded to collapse."""
    draw = random.Random(seed)
    while True:
        try:
            return Beam(name=f"random {seed}", **_drawn(draw), analysis={"until": "peak"})
        except InputError:
            continue


def _any_opening(draw: random.Random, depth: float, x: float) -> Data:
    shape = draw.choice((*SHAPES[-6:], "polygon"))
    height = depth * draw.uniform(0.1, 0.78)
    length = height * draw.uniform(1.0 if shape == "elongated" else 0.5, 3)
    opening: Data = {"shape": shape, "x": x, "eccentricity": draw.choice((0, draw.uniform(-0.3, 0.3) * depth))}
    if shape == "polygon":
        count = draw.randint(3, 9)
        turns = [2 * math.pi * (i + draw.uniform(-0.3, 0.3)) / count for i in range(count)]
        opening["points"] = [
            (r * length * math.cos(t), r * height * math.sin(t)) for t in turns for r in [draw.uniform(0.3, 0.5)]
        ]
    else:
        opening |= {"diameter": height} if shape == "circular" else {"length": length, "height": height}
    opening |= {"flat": length * draw.uniform(0, 0.8)} if shape in ("hexagonal", "sinusoidal") else {}
    opening |= (
        {"corner_radius": draw.choice((0, draw.uniform(0.02, 0.5) * min(length, height)))}
        if shape == "rectangular"
        else {}
    )
    extras: list[Data] = [
        {"count": draw.randint(2, 4), "pitch": (height if shape == "circular" else length) * draw.uniform(1.05, 2)}
    ]
    extras += [
        {"reinforcement": {"width": 50, "thickness": 10, "sides": draw.randint(1, 2), "gap": draw.choice((0, 10))}}
    ]
    return opening | draw.choice([*extras, {"ring": {"width": 80, "thickness": 8}}, {}, {}])


def random_layout(seed: int) -> Beam:
    """One to try the mesher on: any shapes, anywhere, above one another too."""
    draw = random.Random(seed)
    while True:
        depth = dimensions(section := draw.choice(SECTIONS))["depth"]
        span = depth * draw.uniform(5, 10)
        places = [span * draw.uniform(0.05, 0.9) for _ in range(draw.randint(1, 3))]
        openings = [_any_opening(draw, depth, draw.choice((x, x, places[0]))) for x in places]
        loads = [{"kind": "point", "x": span * draw.uniform(0.2, 0.8), "value": 1e5}]
        try:
            steel, overhang = {"section": section, "fy": 355}, (0, draw.choice((0, 0, depth)))
            return Beam(
                name=f"layout {seed}", span=span, overhang=overhang, steel=steel, openings=openings, loads=loads
            )
        except InputError:
            continue
