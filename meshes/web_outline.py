"""The outer edge of the web that is meshed, and the stations that divide it."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.profile import SAME
from vierendeel.cases.geometry.web_region import Region
from vierendeel.cases.schema.longitudinals import Longitudinal
from vierendeel.cases.validation.plate_checks import refuse_in_plane
from vierendeel.meshes.blocks import points
from vierendeel.meshes.polylines import turns
from vierendeel.meshes.rims import NEAR_LINE, rim_of

CLEAR = 1 / 12  # of the depth: how far from an opening a kink must be, for a station to run through it
STEEP = 1.0  # the slope of a flange, beyond which a station at its outer end would leave a sliver
CORNER = 0.1  # radians of turn, at which the edge of a notch or of a broken opening gets a node


class WebOutline:
    """Between the flanges' mid-planes (shell) or inner faces.

    `lines` are the stations that every mesh has, and `kinks` the corners of flanges and stiffeners that lie on none of
    them. `holes` are the openings that lie wholly inside. Notches and the other openings are `cuts` into its edge, each
    given by the length over which that edge is not level.
    """

    def __init__(self, beam: Beam, shell: bool) -> None:
        if not shell:
            refuse_in_plane(beam)
        self.beam, self.holes = beam, tuple(hole for hole in beam.holes if hole not in beam.broken_holes)
        self.cuts = [(hole.left, hole.right) for hole in beam.broken_holes]
        self.cuts += [
            (min(ends), max(ends)) for c in beam.copes for ends in [(c.x, c.x + c.outwards * max(c.radius, 1))]
        ]
        lines = [*beam.ends, *(x for plate in beam.plates for x in ((plate.x,) if shell else beam.faces(plate)))]
        lines += [x for x in beam.supports if min(abs(x - line) for line in lines) > 0.5]
        self.floor, self.ceiling = (rim_of(beam, half, 0.5 if shell else 1.0, lines) for half in ("bottom", "top"))
        knots = sorted({*self.floor.x.tolist(), *self.ceiling.x.tolist()} - set(lines))
        self.lines = sorted({*lines, *(x for x in knots if self._has_room(x, knots))})
        self.kinks = [x for x in knots if x not in self.lines]
        self.longitudinals = [self._line_of(each) for each in beam.longitudinal_stiffeners]
        self._region = self._cut_region() if self.cuts else None

    def _has_room(self, x: float, knots: list[float]) -> bool:
        """For a station. Of two knots that are close together, only a joint gets one."""
        depth, taken = self.beam.mean_depth, [*self.cuts, *((hole.left, hole.right) for hole in self.holes)]
        if any(left - CLEAR * depth < x < right + CLEAR * depth for left, right in taken):
            return False
        crowded = any(0 < abs(x - other) < NEAR_LINE * depth for other in knots) or self.is_steep(x)
        return x in self.beam.profile.joints or not crowded

    def _end_at(self, x: float) -> float:
        """Where a longitudinal stiffener ends in the mesh. That becomes a station or a kink, unless one is near."""
        nearest = min((*self.lines, *self.kinks), key=lambda other: abs(other - x))
        if abs(nearest - x) < NEAR_LINE * self.beam.mean_depth:
            return nearest
        if self._has_room(x, []):
            self.lines = sorted([*self.lines, x])
        else:
            self.kinks.append(x)
        return x

    def _line_of(self, stiffener: Longitudinal) -> np.ndarray:
        start, end = map(self._end_at, stiffener.extent(self.beam.ends))
        x = self.ceiling.between(start, end)[:, 0]
        inside = np.clip(x, start + 2 * SAME, end - 2 * SAME)
        return points(x, np.round([stiffener.level(self.beam.profile, at) for at in inside.tolist()], 5))

    def _cut_region(self) -> Region:
        beam = self.beam
        whole = np.concatenate((self.floor.between(*beam.ends), self.ceiling.between(*beam.ends)[::-1]))
        return Region(whole.tolist(), [*(cope.outline for cope in beam.copes), *(h.outline for h in beam.broken_holes)])

    def is_steep(self, x: float) -> bool:
        """On either side of x."""
        return any(
            np.abs(np.diff(rim.at(x + np.array([-1, 0, 1])))).max() > STEEP for rim in (self.floor, self.ceiling)
        )

    def on_rim(self, places: np.ndarray) -> np.ndarray:
        x, y = places.T
        return np.asarray(np.minimum(np.abs(y - self.floor.at(x)), np.abs(y - self.ceiling.at(x))) < SAME)

    @cached_property
    def firm_lines(self) -> list[float]:
        """The only stations that an opening can cross: the ends, and the connections."""
        return sorted({*self.beam.ends, *(each.x for each in self.beam.hangings)})

    @cached_property
    def cut_loops(self) -> list[np.ndarray]:
        """The outer edges of the web between those, anticlockwise, if it has cuts."""
        region = self._region
        return [np.array(loop) for ends in pairwise(self.firm_lines) for loop in region.pieces(*ends)] if region else []

    def spans(self, x: float) -> list[tuple[float, float]]:
        """The heights between which a station runs."""
        return self._region.spans(x) if self._region else [(float(self.floor.at(x)), float(self.ceiling.at(x)))]

    def corners_on(self, x: float) -> list[float]:
        """The heights at which the edge of a cut turns on a station."""
        return [y for loop in self.cut_loops for at, y in loop.tolist() if abs(at - x) < SAME]

    def along(self, left: float, right: float) -> tuple[list[np.ndarray], list[np.ndarray]]:
        """The straight pieces of the floor, from left to right, and of the ceiling, from right to left."""
        floor, ceiling = self.floor.between(left, right), self.ceiling.between(left, right)[::-1]
        return [np.array(ends) for ends in pairwise(floor)], [np.array(ends) for ends in pairwise(ceiling)]

    def pieces(self, loop: np.ndarray, stations: Sequence[float]) -> list[np.ndarray]:
        """A loop, broken at its corners, on flanges and stations, and where a long straight side meets a curve."""
        turn, _ = turns(loop)
        sides, least = np.linalg.norm(np.roll(loop, -1, axis=0) - loop, axis=1), CLEAR * self.beam.mean_depth / 4
        on_station = np.abs(loop[:, :1] - stations).min(axis=1) < SAME
        firm = (turn > CORNER) | self.on_rim(loop) | on_station
        longer, shorter = (pick(sides, np.roll(sides, 1)) for pick in (np.maximum, np.minimum))
        from_firm = np.linalg.norm(loop[:, None] - loop[firm], axis=2).min(axis=1)
        breaks = np.flatnonzero(firm | ((longer > np.maximum(3 * shorter, least)) & (from_firm > least)))
        twice = np.concatenate((loop, loop))
        return [twice[a : b + 1] for a, b in pairwise([*breaks, breaks[0] + len(loop)])]

    def loops(self, left: float, right: float) -> list[list[np.ndarray]]:
        """The pieces of each outer edge of the web between two stations, anticlockwise."""
        if self._region:
            return [self.pieces(np.array(loop), (left, right)) for loop in self._region.pieces(left, right)]
        south, north = self.along(left, right)
        east, west = (points(x, np.array(self.spans(x)[0])) for x in (right, left))
        return [[*south, east, *north, west[::-1]]]

    def is_plain(self, left: float, right: float) -> bool:
        """Whether the web between two stations has four straight sides."""
        if any(start < right and left < end for start, end in self.cuts):
            return False
        return not any(left < x < right for x in (*self.kinks, *(hole.x for hole in self.holes)))
