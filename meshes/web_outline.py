"""The outer edge of the web that is meshed, and the stations that divide it."""

from itertools import pairwise

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.meshes.blocks import points
from vierendeel.meshes.rims import NEAR_LINE, rim_of

CLEAR = 1 / 12  # of the depth: how far from an opening a kink must be, for a station to run through it
STEEP = 1.0  # the slope of a flange, beyond which a station at its outer end would leave a sliver


class WebOutline:
    """Between the flanges' mid-planes (shell) or inner faces.

    `lines` are the stations that every mesh has, and `kinks` those of the flanges that lie on none of them.
    """

    def __init__(self, beam: Beam, shell: bool) -> None:
        self.beam, self.holes = beam, beam.holes
        lines = [*beam.ends, *(x for plate in beam.plates for x in ((plate.x,) if shell else beam.faces(plate)))]
        lines += [x for x in beam.supports if min(abs(x - line) for line in lines) > 0.5]
        self.floor, self.ceiling = (rim_of(beam, half, 0.5 if shell else 1.0, lines) for half in ("bottom", "top"))
        knots = sorted({*self.floor.x.tolist(), *self.ceiling.x.tolist()} - set(lines))
        self.lines = sorted({*lines, *(x for x in knots if self._has_room(x, knots))})
        self.kinks = [x for x in knots if x not in self.lines]

    def _has_room(self, x: float, knots: list[float]) -> bool:
        """For a station. Of two knots that are close together, only a joint gets one."""
        depth = self.beam.mean_depth
        if any(hole.left - CLEAR * depth < x < hole.right + CLEAR * depth for hole in self.beam.holes):
            return False
        crowded = any(0 < abs(x - other) < NEAR_LINE * depth for other in knots) or self.is_steep(x)
        return x in self.beam.profile.joints or not crowded

    def is_steep(self, x: float) -> bool:
        """On either side of x."""
        return any(
            np.abs(np.diff(rim.at(x + np.array([-1, 0, 1])))).max() > STEEP for rim in (self.floor, self.ceiling)
        )

    def spans(self, x: float) -> list[tuple[float, float]]:
        """The heights between which a station runs."""
        return [(float(self.floor.at(x)), float(self.ceiling.at(x)))]

    def along(self, left: float, right: float) -> tuple[list[np.ndarray], list[np.ndarray]]:
        """The straight pieces of the floor, from left to right, and of the ceiling, from right to left."""
        floor, ceiling = self.floor.between(left, right), self.ceiling.between(left, right)[::-1]
        return [np.array(ends) for ends in pairwise(floor)], [np.array(ends) for ends in pairwise(ceiling)]

    def loops(self, left: float, right: float) -> list[list[np.ndarray]]:
        """The pieces of each outer edge of the web between two stations, anticlockwise."""
        south, north = self.along(left, right)
        east, west = (points(x, np.array(self.spans(x)[0])) for x in (right, left))
        return [[*south, east, *north, west[::-1]]]

    def is_plain(self, left: float, right: float) -> bool:
        """Whether the web between two stations has four straight sides."""
        return not any(left < x < right for x in (*self.kinks, *(hole.x for hole in self.holes)))
