"""The web as a plane figure, where notches and openings have broken its edge. Only this module imports shapely."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from vierendeel.cases.geometry.outline import Point

Outline = Sequence[Point]
FAR = 1e6  # mm
FAIR_CORNER = 1.0  # the area of a corner of 20° that is narrower than some width, over the square of that width
SPECK = 1e-6  # mm, or mm²


class Region:
    """What is left of a polygon once others are cut from it."""

    def __init__(self, outline: Outline, cuts: Iterable[Outline]) -> None:
        import shapely

        self._shapely = shapely
        self._shape = shapely.Polygon(outline).difference(shapely.union_all([shapely.Polygon(cut) for cut in cuts]))

    def _polygons(self, shape: Any) -> list[Any]:
        return [part for part in self._shapely.get_parts(shape) if part.area > SPECK]

    def pieces(self, left: float = -FAR, right: float = FAR) -> list[list[Point]]:
        """The outer edge of each separate piece between two values of x, anticlockwise."""
        parts = self._polygons(self._shape.intersection(self._shapely.box(left, -FAR, right, FAR)))
        rings = (part.exterior if part.exterior.is_ccw else part.exterior.reverse() for part in parts)
        loops = (list(ring.coords) for ring in rings)
        return sorted([point for point, after in pairwise(loop) if math.dist(point, after) > SPECK] for loop in loops)

    def spans(self, x: float) -> list[tuple[float, float]]:
        """The heights between which there is steel at x, from the bottom up."""
        crossing = self._shape.intersection(self._shapely.LineString([(x, -FAR), (x, FAR)]))
        found: list[tuple[float, float]] = []
        for low, high in sorted(part.bounds[1::2] for part in self._shapely.get_parts(crossing) if part.length > SPECK):
            joins = bool(found) and low - found[-1][1] < SPECK
            found.append((found.pop()[0] if joins else low, high))
        return found

    def slivers(self, width: float) -> list[Point]:
        """The places where it is narrower than `width` over a greater length than in a fair corner."""
        fair = self._shape.buffer(-width / 2).buffer(1.01 * width / 2)
        parts = self._polygons(self._shape.difference(fair))
        return [part.centroid.coords[0] for part in parts if part.area > FAIR_CORNER * width**2]
