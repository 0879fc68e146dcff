"""Seeded random beams with notches, connections and cantilevers. Each has one small opening, away from its ends."""

import random
from contextlib import suppress

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.catalogue import dimensions
from vierendeel.cases.studies.random_beams import Data

ROLLED = ("IPE240", "IPE300", "IPE400", "IPE550", "HEA300", "UB305x102x25", "UB356x127x33", "UB406x140x39")
ROLLED_DEEP = ("UB457x152x52", "UB533x210x82", "UB610x229x101", "W16x26", "W21x44", "W24x55")
KINDS = ("notch", "connection", "notch and connection", "notch and connection", "cantilever")


def _steel(draw: random.Random) -> tuple[Data, Data]:
    """Return the table of a rolled section or of a plate girder, and its sizes."""
    fy = draw.choice((275, 355, 355, 460))
    if draw.random() < 0.65:
        name = draw.choice(ROLLED + ROLLED_DEEP)
        return {"section": name, "fy": fy}, dimensions(name)
    depth = draw.choice((450, 600, 700, 900))
    sizes = {
        "depth": depth,
        "flange_width": draw.choice((180, 200, 250)),
        "flange_thickness": draw.choice((14, 16, 20)),
    }
    sizes["web_thickness"] = round(depth / draw.uniform(55, 120))
    return sizes | {"fy": fy}, sizes


def _notches(draw: random.Random, sizes: Data) -> list[Data]:
    flange = draw.choice(("top", "top", "top", "both", "bottom"))
    least = sizes["flange_thickness"] + sizes.get("root_radius", 0) + 5
    depth = max(least, sizes["depth"] * draw.uniform(0.06, 0.18 if flange == "both" else 0.3))
    notch = {"flange": flange, "length": round(sizes["depth"] * draw.uniform(0.15, 1.0)), "depth": round(depth)}
    return [notch | {"end": end, "radius": 10} for end in ("left", "right")]


def _connections(draw: random.Random, sizes: Data, notches: list[Data]) -> list[Data]:
    clear = sizes["flange_thickness"] + sizes.get("root_radius", 0) + 3
    cut = {
        half: notches[0]["depth"] for half in ("top", "bottom") if notches and notches[0]["flange"] in (half, "both")
    }
    above, below = cut.get("top", clear), cut.get("bottom", clear)
    room = sizes["depth"] - above - below
    depth = int(room * draw.uniform(0.35, 0.98))
    top = above + int((room - depth) * draw.choice((0.05, 0.2, 0.5, 0.5, 0.95)))
    kind = draw.choice(("fin-plate", "end-plate"))
    return [{"end": end, "kind": kind, "depth": depth, "top": top} for end in ("left", "right")]


def _cantilever(draw: random.Random, depth: float) -> Data:
    span = round(depth * draw.uniform(3, 14), -1)
    load = draw.choice(({"kind": "point", "x": span, "value": 10e3}, {"kind": "uniform", "value": 10}))
    return {
        "span": span,
        "ends": ["fixed", "free"],
        "end_warping": draw.choice(("fixed", "free")),
        "lateral_restraint": draw.choice(("supports", "supports", "top-flange", "both-flanges")),
        "loads": [load | {"height": draw.choice(("top", "shear-centre"))}],
    }


def _drawn(draw: random.Random, kind: str) -> Data:
    steel, sizes = _steel(draw)
    span = round(sizes["depth"] * draw.uniform(5, 12), -1)
    points = [{"kind": "point", "x": round(share * span), "value": 50e3} for share in (0.3, 0.7)]
    data: Data = {"span": span, "loads": draw.choice(([{"kind": "uniform", "value": 20}],) * 2 + (points,))}
    if kind == "cantilever":
        data = _cantilever(draw, sizes["depth"])
    if "notch" in kind:
        data["notches"] = _notches(draw, sizes)
    if "connection" in kind:
        data["connections"] = _connections(draw, sizes, data.get("notches", []))
    opening = {"shape": "circular", "x": data["span"] / 2, "diameter": round(sizes["depth"] * draw.uniform(0.25, 0.4))}
    return data | {"steel": steel, "openings": [opening], "analysis": {"until": "peak"}}


def random_end(seed: int) -> Beam:
    """Return the beam of a seed. One that cannot be built is drawn again."""
    draw = random.Random(f"ends {seed}")
    kind = KINDS[seed % len(KINDS)]
    while True:
        with suppress(InputError):
            return Beam(name=f"{kind} {seed}", **_drawn(draw, kind))
