"""The cross-section at any x as horizontal strips, for hand calculations of its strength and its stiffness.

A strip's `kind` is "flange", "web", "stiffener" or "slab". Its `compression` and `tension` are its area times a
strength, for stress blocks, or times a modulus, for stiffness.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import FILLET_AREA
from vierendeel.cases.mechanics.stress_blocks import Strip, reversed_stresses, sagging_resistance, steel_strip
from vierendeel.fe.checks.answer import Plate

ELASTIC_CONCRETE_STRENGTH = 1e3  # times f_c: so high that concrete which is modelled as elastic never governs
THIRD_POINTS = np.array([[3, 2, 1, 0], [0, 1, 2, 3]]) / 3  # from a strip's two faces, to those and its third points


class ElasticSection(NamedTuple):
    """The axial stiffness E A, the height of the elastic centroid, and the bending stiffness E I about it."""

    axial: float
    centroid: float
    bending: float


def _openings_at(beam: Beam, x: float) -> list[tuple[float, float]]:
    """The heights of the lower and upper edges of each opening that the section at x passes through."""
    crossings = (hole.crossings(0, x) for hole in beam.holes if hole.left < x < hole.right)
    return [(min(levels), max(levels)) for levels in crossings]


def flats_at(beam: Beam, x: float) -> Iterator[tuple[float, float]]:
    """The height and area of each horizontal stiffener that the section at x passes through."""
    for stiffener in beam.longitudinal_stiffeners:
        start, end = stiffener.extent(beam.ends)
        if start <= x <= end:
            yield stiffener.level(beam.profile, x), stiffener.area
    for hole in beam.holes:
        for flat in hole.flats:
            if flat.left <= x <= flat.right:
                yield flat.level, hole.added_area


def _stiffeners_at(beam: Beam, x: float) -> Iterator[tuple[float, float]]:
    """The same of those and of the rings."""
    yield from flats_at(beam, x)
    for hole in beam.holes:
        if hole.ring and hole.left < x < hole.right:
            levels = hole.crossings(0, x)
            yield min(levels), hole.added_area
            yield max(levels), hole.added_area


def steel(beam: Beam, x: float, values: Mapping[Plate, float]) -> list[Strip]:
    """The strips of the steel at x, with the strength or the modulus that `values` gives each plate.

    The root fillets are spread over half their radius. They and the stiffeners are of the web's steel.
    """
    section = beam.section_at(x)
    openings = _openings_at(beam, x)
    top = section.top
    bottom = section.bottom
    floor, ceiling = section.web_faces
    found: list[Strip] = []

    def add(low: float, high: float, area: float, kind: str) -> None:
        half = "top" if (low + high) / 2 > section.seam else "bottom"
        plate = beam.plate_number(half, "flange" if kind == "flange" else "web", x)
        found.append(steel_strip(low, high, area * values[plate], kind))

    add(section.underside, floor, bottom.flange_area, "flange")
    add(ceiling, section.top_face, top.flange_area, "flange")
    add(floor, floor + bottom.root_radius / 2, FILLET_AREA * bottom.root_radius**2, "web")
    add(ceiling - top.root_radius / 2, ceiling, FILLET_AREA * top.root_radius**2, "web")
    edges = [edge for opening in openings for edge in opening if floor < edge < ceiling]
    for low, high in pairwise(sorted({floor, section.seam, ceiling, *edges})):
        if not any(start < (low + high) / 2 < end for start, end in openings):
            tee = bottom if high <= section.seam else top
            add(low, high, (high - low) * tee.web_thickness, "web")
    for level, area in _stiffeners_at(beam, x):
        add(level, level, area, "stiffener")
    return [strip for strip in found if strip.compression]


def slab(beam: Beam, in_compression: float, in_tension: float) -> list[Strip]:
    """The solid part of the slab as one strip, with these strengths or moduli. A bare beam has none."""
    if not beam.slab:
        return []
    top = beam.depth + beam.slab.depth
    area = beam.slab.width * beam.slab.thickness
    return [Strip(top - beam.slab.thickness, top, area * in_compression, area * in_tension, "slab")]


def slab_at_strength(beam: Beam) -> list[Strip]:
    """The slab at its strongest: uncracked, with its bars at yield and with full shear connection.

    Its strength is f_c + ρ f_s in compression and f_t + ρ f_s in tension, where ρ is the reinforcement ratio.
    """
    if not beam.slab:
        return []
    if beam.analysis.concrete == "elastic":
        strength = ELASTIC_CONCRETE_STRENGTH * beam.slab.fc
        return slab(beam, strength, strength)
    bars = beam.slab.bar_strength
    return slab(beam, beam.slab.fc + bars, beam.slab.tensile_strength + bars)


def trial_neutral_axes(strips: Sequence[Strip]) -> np.ndarray:
    """The heights about which a hinge is tried: the faces and the third points of every strip."""
    return np.unique(np.array([(strip.low, strip.high) for strip in strips]) @ THIRD_POINTS)


def resistances(strips: Sequence[Strip], neutral_axes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sagging and the hogging moments of the stress blocks about each neutral axis. Both are positive."""
    levels = neutral_axes.tolist()
    in_hogging = reversed_stresses(strips)
    sagging = [sagging_resistance(strips, level) for level in levels]
    hogging = [sagging_resistance(in_hogging, level) for level in levels]
    return np.array(sagging), np.array(hogging)


def elastic_section(strips: Sequence[Strip]) -> ElasticSection:
    """The transformed section of strips that were given moduli.

    For strips of depth d at mid-height y, the centroid is at y_0 = Σ E A y / Σ E A, and
    E I = Σ E A ((y - y_0)² + d² / 12).
    """
    low, high, axial = np.array([(strip.low, strip.high, strip.compression) for strip in strips]).T
    middle = (low + high) / 2
    centroid = float(axial @ middle / axial.sum())
    bending = float(axial @ ((middle - centroid) ** 2 + (high - low) ** 2 / 12))
    return ElasticSection(float(axial.sum()), centroid, bending)
