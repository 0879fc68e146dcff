"""A cross-section as strips, which give its stress blocks and its stiffness by hand."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import FILLET_AREA
from vierendeel.fe.checks.answer import Plate

UNBREAKABLE = 1e3  # times f_c: the strength that stands for that of elastic concrete
THIRDS = np.array([[3, 2, 1, 0], [0, 1, 2, 3]]) / 3  # turns two heights into four


class Strip(NamedTuple):
    """Between two heights. `push` and `pull` are its area times a stress or a modulus, in compression and tension."""

    low: float
    high: float
    push: float
    pull: float
    kind: str  # "flange", "web", "added" or "slab"


def _gaps(beam: Beam, x: float) -> list[tuple[float, float]]:
    crossings = (hole.crossings(0, x) for hole in beam.holes if hole.left < x < hole.right)
    return [(min(levels), max(levels)) for levels in crossings]


def _added(beam: Beam, x: float) -> Iterator[tuple[float, float]]:
    """The height and area of each flat, ring and longitudinal stiffener that is cut."""
    for each in beam.longitudinal_stiffeners:
        start, end = each.extent(beam.ends)
        yield from [(each.level(beam.profile, x), each.area)] if start <= x <= end else []
    for hole in beam.holes:
        yield from ((flat.level, hole.added_area) for flat in hole.flats if flat.left <= x <= flat.right)
        if hole.ring and hole.left < x < hole.right:
            levels = hole.crossings(0, x)
            yield from ((level, hole.added_area) for level in (min(levels), max(levels)))


def steel(beam: Beam, x: float, values: Mapping[Plate, float]) -> list[Strip]:
    """At x, with the stress or the modulus that `values` gives each plate."""
    section, gaps = beam.section_at(x), _gaps(beam, x)
    top, bottom, (floor, ceiling) = section.top, section.bottom, section.web_faces
    found: list[Strip] = []

    def add(low: float, high: float, area: float, kind: str) -> None:
        half = "top" if (low + high) / 2 > section.seam else "bottom"
        force = area * values[beam.plate_number(half, "flange" if kind == "flange" else "web", x)]
        found.append(Strip(low, high, force, force, kind))

    add(section.underside, floor, bottom.flange_area, "flange")
    add(ceiling, section.top_face, top.flange_area, "flange")
    add(floor, floor + bottom.root_radius / 2, FILLET_AREA * bottom.root_radius**2, "web")
    add(ceiling - top.root_radius / 2, ceiling, FILLET_AREA * top.root_radius**2, "web")
    edges = [edge for gap in gaps for edge in gap if floor < edge < ceiling]
    for low, high in pairwise(sorted({floor, section.seam, ceiling, *edges})):
        if not any(start < (low + high) / 2 < end for start, end in gaps):
            add(low, high, (high - low) * (bottom if high <= section.seam else top).web_thickness, "web")
    for level, area in _added(beam, x):
        add(level, level, area, "added")
    return [strip for strip in found if strip.push]


def slab(beam: Beam, push: float, pull: float) -> list[Strip]:
    """The solid part, if there is one, with these stresses or moduli."""
    if not beam.slab:
        return []
    top, area = beam.depth + beam.slab.depth, beam.slab.width * beam.slab.thickness
    return [Strip(top - beam.slab.thickness, top, area * push, area * pull, "slab")]


def slab_at_strength(beam: Beam) -> list[Strip]:
    """Uncracked, with its bars at yield and as many studs as it needs."""
    if not (own := beam.slab):
        return []
    if beam.analysis.concrete == "elastic":
        return slab(beam, UNBREAKABLE * own.fc, UNBREAKABLE * own.fc)
    bars = own.bar_ratio * own.reinforcement_fy
    return slab(beam, own.fc + bars, own.tensile_strength + bars)


def pivots(strips: Sequence[Strip]) -> np.ndarray:
    """Heights about which they might turn."""
    return np.unique(np.array([(strip.low, strip.high) for strip in strips]) @ THIRDS)


def resistances(strips: Sequence[Strip], levels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sagging and the hogging moments of the stress blocks, about a neutral axis at each level."""
    low, high, push, pull = np.array([strip[:4] for strip in strips]).T[:, :, None]
    cut = np.clip(levels, low, high)
    share_above = np.where(high > low, (high - cut) / np.maximum(high - low, 1e-9), high > levels)
    above = share_above * ((cut + high) / 2 - levels)
    below = (1 - share_above) * (levels - (low + cut) / 2)
    return (push * above + pull * below).sum(axis=0), (pull * above + push * below).sum(axis=0)


def stiffnesses(strips: Sequence[Strip]) -> tuple[float, float, float]:
    """E A, the height of the centroid, and E I about it."""
    low, high, axial = np.array([strip[:3] for strip in strips]).T
    centroid = float(axial @ (low + high) / 2 / axial.sum())
    return float(axial.sum()), centroid, float(axial @ (((low + high) / 2 - centroid) ** 2 + (high - low) ** 2 / 12))
