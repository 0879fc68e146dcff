"""Seeded random members of every kind of support, restraint and load."""

import random
from collections.abc import Callable

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.catalogue import dimensions
from vierendeel.cases.studies.random_beams import SECTIONS, Data, any_slab, plain_opening

UNIFORM = {"kind": "uniform", "value": 30}


def _point(x: float) -> Data:
    return {"kind": "point", "x": round(x), "value": 100e3}


def _base(draw: random.Random) -> Data:
    section = draw.choice(SECTIONS)
    depth = dimensions(section)["depth"]
    span = round(depth * draw.uniform(8, 18), -1)
    openings = [plain_opening(draw, depth, span * draw.uniform(0.12, 0.38))][: draw.choice((0, 1, 1, 1))]
    load = draw.choice((UNIFORM, _point(span / 2), _point(0.62 * span)))
    return {
        "span": span,
        "steel": {"section": section, "fy": draw.choice((235, 275, 355, 460))},
        "openings": openings,
        "loads": [load],
    }


def _depth(data: Data) -> float:
    return dimensions(data["steel"]["section"])["depth"]


def _unbraced(draw: random.Random, data: Data) -> Data:
    load = data["loads"][0] | {"height": draw.choice(("top", "top", "shear-centre", "bottom"))}
    return {"lateral_restraint": "supports", "loads": [load]}


def _in_bays(draw: random.Random, data: Data) -> Data:
    span, count = round(1.4 * data["span"], -1), draw.randint(1, 3)
    places = [span * (i + 1 + draw.uniform(-0.25, 0.25)) / (count + 1) for i in range(count)]
    braces = [{"x": round(x), "flange": draw.choice(("top", "both"))} for x in places]
    return {"span": span, "lateral_restraint": "supports", "braces": braces}


def _overhanging(draw: random.Random, data: Data) -> Data:
    length = round(data["span"] * draw.uniform(0.1, 0.3))
    tip = data["span"] + length
    braces = [{"x": tip, "flange": "both"}][: draw.randint(0, 1)]
    return {"overhang": [0, length], "loads": [*data["loads"], _point(tip) | {"value": 40e3}], "braces": braces}


def _cellular(draw: random.Random, data: Data) -> Data:
    diameter = round(_depth(data) * draw.uniform(0.8, 1.1))
    cut = {"pattern": "cellular", "diameter": diameter, "pitch": round(diameter * draw.uniform(1.2, 1.6))}
    return {
        "cut": cut,
        "openings": [],
        "loads": [UNIFORM],
        "lateral_restraint": draw.choice(("top-flange", "top-flange", "supports")),
    }


def _composite(draw: random.Random, data: Data) -> Data:
    tables = any_slab(draw)
    tables["slab"]["propped"] = draw.random() < 0.5
    return tables


def _unequal(draw: random.Random, data: Data) -> Data:
    sizes, half = dimensions(data["steel"]["section"]), draw.choice(("top", "bottom"))
    larger = {key: round(sizes[key] * draw.uniform(1.1, 1.5)) for key in ("flange_width", "flange_thickness")}
    return {"steel": data["steel"] | {half: larger}, "lateral_restraint": draw.choice(("top-flange", "supports"))}


def _end_moments(draw: random.Random, data: Data) -> Data:
    moments = {"kind": "end-moments", "left": 100e6, "right": round(draw.uniform(-1, 1), 2) * 100e6}
    return {"loads": [moments], "lateral_restraint": "supports"}


def _compressed(draw: random.Random, data: Data) -> Data:
    thrust = {"kind": "axial", "value": 100e3, "held": True} if draw.random() < 0.4 else {"kind": "axial", "value": 1e6}
    return {"loads": [*data["loads"], thrust], "lateral_restraint": draw.choice(("top-flange", "supports"))}


def _continuous(draw: random.Random, data: Data) -> Data:
    layouts: list[Data] = [{"ends": ["fixed", "fixed"]}, {"ends": ["fixed", "pinned"]}]
    layouts.append({"span": round(1.8 * data["span"]), "inner_supports": [data["span"]]})
    return draw.choice(layouts)


def _lifted(draw: random.Random, data: Data) -> Data:
    return {"loads": [UNIFORM | {"value": -10}]}


KINDS: dict[str, Callable[[random.Random, Data], Data]] = {
    "unbraced": _unbraced,
    "braced in bays": _in_bays,
    "overhanging": _overhanging,
    "cellular": _cellular,
    "composite": _composite,
    "unequal halves": _unequal,
    "end moments": _end_moments,
    "compressed": _compressed,
    "continuous": _continuous,
    "uplift": _lifted,
}


def random_member(seed: int) -> Beam:
    """The kinds come in turn. It is loaded to collapse."""
    draw, kind = random.Random(seed), list(KINDS)[seed % len(KINDS)]
    while True:
        data = _base(draw)
        try:
            return Beam(name=f"{kind} {seed}", **data | KINDS[kind](draw, data), analysis={"until": "peak"})
        except InputError:
            continue
