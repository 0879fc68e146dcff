"""Whether a beam is its own mirror image about mid-span, so that half of the work on it can be spared."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import SHAPES
from vierendeel.cases.geometry.profile import alike
from vierendeel.cases.history import Shares
from vierendeel.cases.schema.loads import Load

ALIKE = 0.02  # mm


def _marks(beam: Beam, load: Load) -> tuple[float, ...]:
    """What two loads must share to be images, as numbers that differ by more than ALIKE if the loads do."""
    group, bearing = Shares._fields.index(beam.group_of(load)), -1 if load.bearing is None else load.bearing
    return 1e3 * math.log(abs(load.value)), math.copysign(1, load.value), bearing, beam.level_of(load), group


def _has_symmetric_plates(beam: Beam) -> bool:
    stretches = beam.profile.stretches
    return beam.profile.uniform or all(
        abs(own.start + image.end - beam.span) < ALIKE and alike(own.first, image.last) and own.metals == image.metals
        for own, image in zip(stretches, reversed(stretches))
    )


def _have_images(points: Sequence[Sequence[float]], span: float) -> bool:
    """Whether as many points lie at the image of each as at its own place. The first coordinate is x."""
    ordered = sorted(map(tuple, points))
    places = [point[0] for point in ordered]

    def count_at(x: float, *rest: float) -> int:
        near = ordered[bisect_left(places, x - ALIKE) : bisect_right(places, x + ALIKE)]
        return sum(math.dist(point, (x, *rest)) <= ALIKE for point in near)

    return all(count_at(x, *rest) == count_at(span - x, *rest) for x, *rest in ordered)


def is_symmetric(beam: Beam) -> bool:
    """Whether every opening, plate, support, load, stud and piece of slab has its image.

    Half the span cannot stand for a beam with fixed ends or forces at its ends.
    """
    if beam.fixed_ends or not all(load.transverse for load in beam.carried_loads):
        return False
    if not _has_symmetric_plates(beam):
        return False
    points: list[list] = [[point for hole in beam.holes if hole.points for point in hole.outline]]
    points += [[(h.x, h.y, h.length, h.height, h.radius, h.flat, SHAPES.index(h.shape)) for h in beam.holes]]
    points += [[(x,) for x in places] for places in (beam.stud_rows, beam.supports)]
    points += [[(hole.x, *(hole.reinforcement or [0] * 5), *(hole.ring or [0] * 2)) for hole in beam.holes]]
    altered = [(hole, opening) for hole in beam.holes if (opening := beam.opening_of(hole))]
    late = [(hole.x, each.is_late, each.has_late_flats, each.has_late_ring) for hole, each in altered]
    points += [[marks for marks in late if any(marks[1:])]]
    points += [[(plate.x, plate.thickness, plate.width) for plate in beam.plates]]
    points += [[(sum(ends) / 2, ends[1] - ends[0]) for ends in (beam.ends, *beam.slab_pieces)]]
    points += [[(cope.x, cope.y, cope.radius, cope.half == "top") for cope in beam.copes]]
    points += [[(each.x, each.low, each.high, each.kind == "fin-plate") for each in beam.hangings]]
    flats = [(each.extent(beam.ends), each) for each in beam.longitudinal_stiffeners]
    points += [[((a + b) / 2, b - a, each.below_top, each.width, each.thickness, each.sides) for (a, b), each in flats]]
    extents = [(load.extent(beam.ends), _marks(beam, load)) for load in beam.carried_loads]
    points += [[((start + end) / 2, end - start, *marks) for (start, end), marks in extents]]
    return all(_have_images(listed, beam.span) for listed in points)


def earlier_images(beam: Beam) -> dict[int, int]:
    """For each opening of a symmetric beam that is the image of an earlier one, the number of that one."""
    holes = beam.holes if len(beam.holes) > 1 and is_symmetric(beam) else ()
    return {
        i: j
        for i, hole in enumerate(holes)
        for j, other in enumerate(holes[:i])
        if math.dist((beam.span - hole.x, hole.y), (other.x, other.y)) < ALIKE
    }
