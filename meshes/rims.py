"""The lines along which the web meets its flanges, and the plate that each element is cut from.

A mesh has no steps. Where a flange's size steps, the larger plate is eased down to the smaller, as at a splice. Where
the depth steps, the deeper flange turns and closes it.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.profile import SAME, Profile, Stretch, depth_step
from vierendeel.cases.geometry.section import Section
from vierendeel.meshes.blocks import points

EASING = 8.0  # the length of an easing, over the shift of the flange's mid-plane
SHORTEST_EASING = 0.1  # of the depth
LONGEST_EASING = 0.4  # of the stretch that it lies in
NEAR_LINE = 1 / 60  # of the depth: a kink this near to a station moves onto it


class Rim(NamedTuple):
    """Straight between the places `x`. `y` is the edge of the meshed web, and `face` the flange's outer face."""

    x: np.ndarray
    y: np.ndarray
    face: np.ndarray
    width: np.ndarray

    def at(self, x: np.ndarray | float) -> np.ndarray:
        return np.asarray(np.interp(x, self.x, self.y))

    def resampled(self, x: np.ndarray) -> "Rim":
        return Rim(x, *(np.interp(x, self.x, values) for values in self[1:]))

    def between(self, start: float, end: float) -> np.ndarray:
        """Its corners, from left to right."""
        x = np.array([start, *self.x[(self.x > start + SAME) & (self.x < end - SAME)], end])
        return points(x, self.at(x))


def _knot(x: float, section: Section, half: str, inset: float) -> tuple[float, ...]:
    face, inwards, tee = (
        (section.top_face, -1, section.top) if half == "top" else (section.underside, 1, section.bottom)
    )
    return x, face + inwards * inset * tee.flange_thickness, face, tee.flange_width


def _easing(left: Section, right: Section, half: str) -> tuple[int, float]:
    """The side of a joint on which a flange changes, as -1 or 1, and the length over which it does."""
    if depth_step(left, right, half):
        side, deeper = (-1, left) if left.depth > right.depth else (1, right)
        return side, deeper.tee(half).flange_thickness
    (_, level, _, width), (_, other_level, _, other_width) = (_knot(0, each, half, 0.5) for each in (left, right))
    needed = max(EASING * abs(level - other_level), abs(width - other_width))
    sizes = [(round(each.tee(half).flange_area, 6), each.depth) for each in (left, right)]
    length = max(needed, SHORTEST_EASING * min(left.depth, right.depth)) if needed > SAME else 0.0
    return -1 if sizes[0] > sizes[1] else 1, length


def _at_joint(before: Stretch, after: Stretch, half: str, inset: float, x: float) -> Iterator[tuple[float, ...]]:
    side, length = _easing(before.last, after.first, half)
    kept, eased = (after.first, before) if side < 0 else (before.last, after)
    yield _knot(x, kept, half, inset)
    if length:
        end = x + side * min(length, LONGEST_EASING * (eased.end - eased.start))
        yield _knot(end, eased.at(end), half, inset)


def rim_of(beam: Beam, half: str, inset: float, lines: Sequence[float]) -> Rim:
    """`inset` is the share of the flange's thickness at which the web ends. `lines` are the stations."""
    stretches, reach = beam.profile.stretches, NEAR_LINE * beam.mean_depth
    knots = [_knot(beam.ends[0], stretches[0].first, half, inset), _knot(beam.ends[1], stretches[-1].last, half, inset)]
    in_steps = set()
    for before, after in pairwise(stretches):
        x, nearest = after.start, min(lines, key=lambda line: abs(line - after.start))
        steps = depth_step(before.last, after.first, half)
        own = list(_at_joint(before, after, half, inset, nearest if steps and abs(nearest - x) < reach else x))
        in_steps |= {knot[0] for knot in own if steps}
        knots += own
    exact = Rim(*np.transpose(sorted(knots)))
    places: set[float] = set()
    for x in exact.x.tolist():
        near = [line for line in lines if abs(line - x) < reach and x not in (*in_steps, *beam.ends)]
        places |= set(near or [x])
    return exact.resampled(np.array(sorted(places)))


def stretch_numbers(profile: Profile, x: np.ndarray) -> np.ndarray:
    numbers = np.searchsorted(profile.joints, x)
    for joint in profile.joints:
        numbers[np.abs(x - joint) < SAME] = profile.stretches.index(profile.stretch_at(joint))
    return numbers


def sizes_at(profile: Profile, x: np.ndarray, size: Callable[[Section], float]) -> np.ndarray:
    """Of a size that changes in a straight line along each stretch."""
    table = np.array([(each.start, each.end, size(each.first), size(each.last)) for each in profile.stretches])
    start, end, first, last = table[stretch_numbers(profile, x)].T
    return first + (last - first) * np.clip((x - start) / (end - start), 0, 1)
