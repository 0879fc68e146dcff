"""The atlas: families of practical beams, each filled by a Halton sequence and sized so that openings govern."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.catalogue import dimensions
from vierendeel.cases.schema.openings import Opening
from vierendeel.cases.schema.steel import Steel
from vierendeel.cases.studies.case import Case, Cases

Data = dict[str, Any]
T = TypeVar("T")
PER_FAMILY, PER_MEMBER_FAMILY, SEED = 61, 20, 355
ROLLED: tuple[str, ...] = (
    "IPE300",
    "IPE400",
    "IPE500",
    "IPE600",
    "UB406x178x60",
    "UB457x191x74",
    "UB533x210x92",
    "W16x31",
    "W18x50",
)
ROLLED += ("W21x44", "W24x68", "HEA400")
HEAVIER = {"IPE300": "HEA300", "IPE400": "HEA400", "IPE500": "HEA500", "W21x44": "W21x57", "W16x31": "W16x50"}
BENDING_SHARE = 0.7  # of the plain beam's plastic moment, at a rough estimate of the openings' strength


class Point:
    """A point of the unit cube, whose coordinates are used up in turn."""

    def __init__(self, family: int, number: int) -> None:
        from scipy.stats import qmc

        self._shares = iter(qmc.Halton(24, rng=SEED + family).fast_forward(number).random(1)[0].tolist())

    def between(self, low: float, high: float) -> float:
        return low + next(self._shares) * (high - low)

    def of(self, *options: T) -> T:
        return options[int(self.between(0, len(options)))]


def _rolled(point: Point) -> Data:
    return {"section": point.of(*ROLLED), "fy": point.of(275, 355, 355)}


def _welded(point: Point) -> Data:
    depth, slenderness = round(point.between(450, 900), -1), point.between(50, 95)
    width, thickness = round(depth * 0.3, -1), round(depth / 38)
    plates = {"depth": depth, "web_thickness": max(round(depth / slenderness), 6), "fy": 355}
    wider = point.of(1, 1, 1.4)
    bottom = {"flange_width": round(width * wider), "flange_thickness": round(thickness * wider)}
    return plates | {"flange_width": width, "flange_thickness": thickness} | ({"bottom": bottom} if wider > 1 else {})


def _slab(point: Point, span: float) -> Data:
    deck, thickness = point.of(0, 60, 60, 80), round(point.between(60, 90), -1)
    slab = {"width": round(min(span / 4, 3000), -2), "thickness": thickness + 50 * (not deck), "fc": point.of(33, 38)}
    slab |= {"deck_depth": deck, "rib_width": 150} if deck else {}
    studs = {"spacing": 300 if deck else 200, "per_row": point.of(1, 2), "height": max(100, deck + 45)}
    return {"slab": slab, "studs": studs}


def _outline(point: Point, shape: str, height: int, web: float) -> Data:
    length = round(height * point.between(1.05, 2.4))
    if shape == "circular":
        return {"shape": shape, "diameter": height}
    if shape == "polygon":  # an octagon, as a spacer plate makes of a hexagon
        a, b, cut = length / 2, height / 2, 0.3 * height
        half = [(a, cut - b), (a, b - cut), (a - cut, b), (cut - a, b)]
        return {"shape": shape, "points": half + [(-x, -y) for x, y in half]}
    extra = {"rectangular": {"corner_radius": max(math.ceil(2 * web), 16)}, "hexagonal": {"flat": length - height // 2}}
    return {"shape": shape, "length": length, "height": height} | extra.get(shape, {})


def _strength(section: Section, opening: Data, composite: bool) -> tuple[float, float]:
    """Rough values of the shear that an opening carries, and of the plain beam's plastic moment."""
    hole, half = Opening(**opening, x=0).holes(lambda x: section.depth / 2, 0)[0], section.top
    tee = replace(half, depth=(section.depth - hole.equivalent_height) / 2)
    hinges = tee.fy_web * (
        2 * (tee.web_area + 2 * hole.added_area) * tee.depth + tee.flange_area * tee.flange_thickness
    )
    yielding = 2 * tee.depth * tee.web_thickness * tee.fy_web / math.sqrt(3)
    shear = 1 / math.hypot(hole.equivalent_length / (hinges + 15e6 * composite), 1 / (yielding + 40e3 * composite))
    return shear, 2 * half.squash_load * (half.depth - half.centroid) * (1.35 if composite else 1)


def _loads(kind: str, span: float, shear: float, x: float | None = None) -> list[Data]:
    if kind == "uniform":
        return [{"kind": "uniform", "value": round(2 * shear / span)}]
    return [{"kind": "point", "x": x or span / 2, "value": round(2 * shear, -4)}]


def _few(
    point: Point, steel: Data, shapes: Sequence[str], composite: bool, count: int = 1, stiff: bool = False
) -> Data:
    """One opening or a short row, near a support."""
    section = Steel(**steel).resolved
    depth, web = section.depth, section.top.web_thickness
    height = round(depth * point.between(0.48, 0.7 if stiff else 0.76))
    opening = _outline(point, point.of(*shapes), height, web)
    room = (section.web_depth - height) / 2 - section.top.root_radius
    opening["eccentricity"] = round(point.of(0, 0, 1, -1) * min(0.05 * depth, room / 4))
    if stiff and opening["shape"] == "circular":
        opening["ring"] = {"width": round(0.6 * section.top.flange_width), "thickness": 8}
    elif stiff:
        width = min(round(0.35 * section.top.flange_width), 80)
        opening["reinforcement"] = {"width": width, "thickness": 10, "sides": point.of(1, 2), "gap": 10}
    length = Opening(**opening, x=0).holes(lambda x: depth / 2, 0)[0].length
    pitch = round(length * point.between(1.25, 2.1))
    opening |= {"count": count, "pitch": pitch} if count > 1 else {}
    (shear, moment), kind = _strength(section, opening, composite), point.of("point", "uniform")
    row, clear = (count - 1) * pitch + length, max(depth, length) * point.between(0.9, 1.4)
    wanted = BENDING_SHARE * moment / shear * (2 if kind == "point" else 2.4)
    span = round(max(min(wanted, 16 * depth), 2 * (clear + row + (1.05 if kind == "point" else 0.7) * depth)), -2)
    data = {"span": span, "steel": steel, "openings": [opening | {"x": round(clear + length / 2)}]}
    return data | {"loads": _loads(kind, span, shear)} | (_slab(point, span) if composite else {})


def _parents(point: Point) -> tuple[Data, float]:
    """The section to be cut, sometimes with a heavier bottom half, and its depth."""
    steel, unequal = _rolled(point), point.of(False, True)
    top = steel["section"]
    if unequal and top in HEAVIER:
        steel = {"top": {"section": top}, "bottom": {"section": HEAVIER[top]}, "fy": steel["fy"]}
    return steel, dimensions(top)["depth"]


def _full_row(point: Point, steel: Data, layout: Data, depth: float, composite: bool) -> Data:
    """Openings all along. A point load stands on the post at mid-span."""
    span, kind = round(depth * point.between(7, 12), -2), point.of("uniform", "uniform", "point")
    data: Data = {"span": span, "steel": steel, "loads": _loads("uniform", span, 150e3)} | layout
    holes = Beam(**data).holes
    if kind == "point":
        middle = min(holes, key=lambda hole: abs(hole.x - span / 2))
        if abs(middle.x - span / 2) < 1:
            data["cut"] = data["cut"] | {"filled": [holes.index(middle)]}
        data["loads"] = _loads(kind, span, 150e3)
    return data | (_slab(point, span) if composite else {})


def _cellular(point: Point, composite: bool) -> Data:
    steel, parent = _parents(point)
    diameter = round(parent * point.between(0.82, 1.15))
    cut = {"pattern": "cellular", "diameter": diameter, "pitch": round(diameter * point.between(1.15, 1.65))}
    return _full_row(point, steel, {"cut": cut}, 1.45 * parent, composite)


def _castellated(point: Point) -> Data:
    steel, parent = _parents(point)
    cut = {"pattern": point.of("anglo-saxon", "anglo-saxon", "peiner")}
    return _full_row(point, steel, {"cut": cut}, 1.5 * parent, point.of(False, False, False, True))


def _sinusoidal(point: Point) -> Data:
    steel, parent = _parents(point)
    flat, slope = (round(parent * point.between(*ends)) for ends in ((0.35, 0.6), (0.6, 1.0)))
    height = round(parent * point.between(0.8, 1.1))
    cut = {"pattern": "sinusoidal", "height": height, "flat": flat, "pitch": 2 * (flat + slope)}
    return _full_row(point, steel, {"cut": cut}, 1.5 * parent, point.of(False, False, False, True))


USUAL = ("rectangular", "rectangular", "elongated", "circular")
FAMILIES: dict[str, Callable[[Point], Data]] = {
    "single": lambda p: _few(p, _rolled(p), USUAL, False),
    "single composite": lambda p: _few(p, _rolled(p), USUAL, True),
    "reinforced": lambda p: _few(p, _rolled(p), ("rectangular",) * 3 + ("circular",), p.of(False, True), stiff=True),
    "welded": lambda p: _few(p, _welded(p), USUAL, p.of(False, False, False, True), p.of(1, 1, 2)),
    "close": lambda p: _few(p, _rolled(p), USUAL, p.of(False, False, False, True), 2),
    "other shapes": lambda p: _few(p, _rolled(p), ("hexagonal", "elliptical", "polygon"), False, p.of(1, 1, 2)),
    "cellular": lambda p: _cellular(p, False),
    "cellular composite": lambda p: _cellular(p, True),
    "castellated": _castellated,
    "sinusoidal": _sinusoidal,
}


def _continuous(point: Point) -> Data:
    """The opening stands by a fixed end, in hogging."""
    data = _few(point, _rolled(point), USUAL, point.of(False, False, True))
    if "slab" in data:
        data["slab"] |= {"bar_area": round(0.008 * data["slab"]["width"] * data["slab"]["thickness"]), "bar_depth": 30}
    return data | {"ends": ["fixed", point.of("pinned", "fixed")]}


def _compressed(point: Point) -> Data:
    data = _few(point, _rolled(point), USUAL, False)
    section = Steel(**data["steel"]).resolved
    thrust = round(point.between(0.05, 0.25) * section.area * section.top.fy_web, -3)
    return data | {"loads": [*data["loads"], {"kind": "axial", "value": thrust, "held": True}]}


def _unpropped(point: Point) -> Data:
    data = _cellular(point, True)
    return data | {"slab": data["slab"] | {"propped": False}}


# Members that are not one simply supported, braced and propped span
MEMBER_FAMILIES: dict[str, Callable[[Point], Data]] = {
    "unbraced cellular": lambda p: _cellular(p, False) | {"lateral_restraint": "supports"},
    "fixed ends": _continuous,
    "compressed": _compressed,
    "unpropped": _unpropped,
}
EVERY_FAMILY, SIMPLE = [*FAMILIES.items(), *MEMBER_FAMILIES.items()], PER_FAMILY * len(FAMILIES)


def _place(number: int) -> tuple[int, int]:
    """A beam's place in its family, and that family's. The families take turns, the simple spans first."""
    if number < SIMPLE:
        return divmod(number, len(FAMILIES))
    place, family = divmod(number - SIMPLE, len(MEMBER_FAMILIES))
    return place, len(FAMILIES) + family


def atlas_beam(number: int) -> Beam:
    place, family = _place(number)
    name, make = EVERY_FAMILY[family]
    while True:
        try:
            return Beam(
                name=f"{name} {_place(number)[0] + 1}", **make(Point(family, place)), analysis={"until": "peak"}
            )
        except InputError:  # its parts do not fit: take a point from beyond those in use
            place += PER_FAMILY


def atlas_case(number: int) -> Case:
    beam = atlas_beam(number)
    hole, section = beam.holes[0], beam.section
    parameters: Data = {"shape": hole.shape, "slab": "composite" if beam.slab else "bare", "load": beam.loads[0].kind}
    ratios = {
        "h_o/H": hole.height / section.depth,
        "l_o/h_o": hole.length / hole.height,
        "L/H": beam.span / section.depth,
    }
    ratios["h_w/t_w"] = section.web_depth / section.top.web_thickness
    parameters |= {key: round(value, 2) for key, value in ratios.items()}
    return Case(beam.name, beam, EVERY_FAMILY[_place(number)[1]][0], parameters)


def atlas() -> Cases:
    return Cases(atlas_case, range(SIMPLE + PER_MEMBER_FAMILY * len(MEMBER_FAMILIES)))
