"""Shear and moment in a beam on two supports. Sagging is positive, and so is the shear next to the left support."""

from collections.abc import Sequence
from typing import NamedTuple

from vierendeel.cases.beam import Beam

GRAVITY = 9.81e-9  # N/mm³ for a density in kg/m³
STEEL_DENSITY = 7_850.0


class Patch(NamedTuple):
    """A downward force in N spread evenly from `start` to `end`, which are equal for a point load."""

    start: float
    end: float
    force: float


def applied(beam: Beam) -> list[Patch]:
    """The file's loads, less those that stand on a support."""
    patches = []
    for load in beam.carried_loads:
        start, end = load.extent(beam.ends)
        patches.append(Patch(start, end, load.value * (end - start or 1.0)))
    return patches


def total_load(beam: Beam) -> float:
    """What a load factor multiplies, in N."""
    return sum(patch.force for patch in applied(beam))


def steel_weight(beam: Beam) -> list[Patch]:
    """The steel's weight, less its openings, spread over its length; nothing if self-weight is off."""
    web, (start, end) = (beam.section.top.web_thickness + beam.section.bottom.web_thickness) / 2, beam.ends
    volume = beam.section.area * (end - start) - web * sum(hole.area for hole in beam.holes)
    return [Patch(start, end, volume * STEEL_DENSITY * GRAVITY)] * beam.analysis.self_weight


def slab_weight(beam: Beam) -> list[Patch]:
    """The slab's weight, with ribs filling half of the deck's depth; nothing if self-weight is off."""
    if not beam.slab or not beam.analysis.self_weight:
        return []
    line = beam.slab.width * (beam.slab.thickness + beam.slab.deck_depth / 2) * beam.slab.density * GRAVITY
    return [Patch(start, end, line * (end - start)) for start, end in beam.slab_pieces]


def self_weight(beam: Beam) -> list[Patch]:
    return steel_weight(beam) + slab_weight(beam)


def reactions(patches: Sequence[Patch], span: float) -> tuple[float, float]:
    right = sum(p.force * (p.start + p.end) / (2 * span) for p in patches)
    return sum(p.force for p in patches) - right, right


def both_sides(patches: Sequence[Patch], span: float, x: float) -> tuple[float, float, float]:
    """The shear just left of x, the shear just right of it, and the moment."""
    left, right = reactions(patches, span)
    shear = moment = jump = 0.0
    for start, end, force in (*patches, (0.0, 0.0, -left), (span, span, -right)):
        if start == end and abs(start - x) < 1e-9:
            jump += force
        elif start < x:
            reach = min(end, x)
            part = force * (reach - start) / (end - start) if end > start else force
            shear -= part
            moment -= part * (x - (start + reach) / 2)
    small = 1e-9 * (left + right)
    return shear * (abs(shear) > small), (shear - jump) * (abs(shear - jump) > small), moment * (abs(moment) > small)


def actions(patches: Sequence[Patch], span: float, x: float) -> tuple[float, float]:
    """Shear and moment at x. At a point load or a support, the shear is that of the side where it is larger."""
    before, after, moment = both_sides(patches, span, x)
    return max(before, after, key=abs) + 0.0, moment + 0.0


def greatest_shear(patches: Sequence[Patch], span: float, start: float, end: float) -> float:
    """The shear of the greatest size between two positions, with its sign."""
    places = [start, end, *(x for p in patches for x in p[:2] if start < x < end)]
    return max((actions(patches, span, x)[0] for x in places), key=abs)


def diagram(beam: Beam, count: int = 200) -> list[tuple[float, float, float]]:
    """Position, shear and moment under the file's loads, at even steps and at every load and support."""
    (start, end), patches = beam.ends, applied(beam)
    places = {start + (end - start) * i / count for i in range(count + 1)} | {0.0, beam.span, *beam.point_loads}
    return [(x, *actions(patches, beam.span, x)) for x in sorted(places)]


def shear_at(beam: Beam, x: float, load_factor: float) -> float:
    """Size of the shear at x under self-weight and the file's loads times `load_factor`."""
    return abs(load_factor * actions(applied(beam), beam.span, x)[0] + actions(self_weight(beam), beam.span, x)[0])
