"""One web opening as a shape: its outline, its equivalent rectangle, and the plates that reinforce it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

Point = tuple[float, float]
ROUNDED_RECTANGLES = ("rectangular", "circular", "elongated")
SHAPES = (*ROUNDED_RECTANGLES, "hexagonal", "sinusoidal", "elliptical", "polygon")
LEAST_WEB = 2.0  # mm of web that must remain beside an opening
ROUND_OFF = 1e-6  # mm by which a size may miss a limit
SEGMENTS = 32  # straight pieces that stand for a quarter of a curved outline


class Flats(NamedTuple):
    """Level plates above and below an opening. `width` is one plate's outstand from the face of the web."""

    width: float
    thickness: float
    sides: int
    gap: float
    anchorage: float

    @property
    def area(self) -> float:
        """Along one edge of the opening."""
        return self.sides * self.width * self.thickness


class Ring(NamedTuple):
    width: float
    thickness: float


class Box(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    @property
    def level(self) -> float:
        return (self.bottom + self.top) / 2

    @property
    def outline(self) -> tuple[Point, ...]:
        return (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)


@dataclass(frozen=True)
class Hole:
    """`x` and `y` are the centre of the box around it, and `entry` is its place in the file's list.

    `radius` rounds the corners of that box, `flat` is the level edge of a hexagon or sinusoid, and `points` are a
    polygon's corners about the centre.
    """

    shape: str
    x: float
    y: float
    length: float
    height: float
    radius: float
    entry: int
    flat: float = 0.0
    points: tuple[Point, ...] = ()
    reinforcement: Flats | None = None
    ring: Ring | None = None

    @property
    def left(self) -> float:
        return self.x - self.length / 2

    @property
    def right(self) -> float:
        return self.x + self.length / 2

    @property
    def bottom(self) -> float:
        return self.y - self.height / 2

    @property
    def top(self) -> float:
        return self.y + self.height / 2

    def _quarter(self) -> list[Point]:
        """From mid-height on the right to the top, about the centre."""
        a, b, r = self.length / 2, self.height / 2, self.radius
        turns = [math.pi / 2 * i / SEGMENTS for i in range(SEGMENTS + 1)]
        if self.shape == "hexagonal":
            return [(a, 0.0), (self.flat / 2, b)]
        if self.shape == "sinusoidal":
            return [(a - (a - self.flat / 2) * 2 * t / math.pi, b * math.sin(t) ** 2) for t in turns]
        if self.shape == "elliptical":
            return [(a * math.cos(t), b * math.sin(t)) for t in turns]
        return [(a - r + r * math.cos(t), b - r + r * math.sin(t)) for t in turns]

    @cached_property
    def outline(self) -> tuple[Point, ...]:
        """Counter-clockwise, with no point twice."""
        points = list(self.points)
        if not points:
            quarter = self._quarter()
            points = quarter + [(-x, y) for x, y in reversed(quarter)]
            points += [(x, -y) for x, y in reversed(points)]
        points = [p for p, before in zip(points, points[-1:] + points) if math.dist(p, before) > 1e-6]
        return tuple((self.x + x, self.y + y) for x, y in points[:: 1 if signed_area(points) > 0 else -1])

    def crossings(self, axis: int, value: float) -> list[float]:
        """Where the outline meets the line x = value (axis 0) or y = value (axis 1), as the other coordinate."""
        low, high = value - 1e-6, value + 1e-6
        return [
            p[1 - axis] + (q[1 - axis] - p[1 - axis]) * (value - p[axis]) / (q[axis] - p[axis])
            for p, q in pairwise((*self.outline, self.outline[0]))
            if (p[axis] <= high and q[axis] >= low) or (q[axis] <= high and p[axis] >= low)
            if abs(p[axis] - q[axis]) > 1e-6
        ]

    @property
    def area(self) -> float:
        if self.shape in ROUNDED_RECTANGLES:
            return self.length * self.height - (4 - math.pi) * self.radius**2
        return signed_area(list(self.outline))

    @cached_property
    def equivalent_length(self) -> float:
        """l_o: Panedpojaman (2018), Eq. 26, and for a hexagon the flat edge, as in AISC Design Guide 31.

        An ellipse is a stretched circle. Other shapes take their width at 0.9 of their height, which is how the
        circle's equivalent rectangle arises. None is taken as less than a fifth of its length.
        """
        if self.shape in ROUNDED_RECTANGLES:
            return self.length if self.shape == "rectangular" else self.length - 0.55 * self.height
        if self.shape == "elliptical":
            return 0.45 * self.length
        chords = (self.crossings(1, self.y + side * 0.45 * self.height) for side in (-1, 1))
        length = self.flat if self.shape == "hexagonal" else max(max(chord) - min(chord) for chord in chords)
        return max(length, self.length / 5)

    @property
    def equivalent_height(self) -> float:
        """h_o of Panedpojaman (2018), Eq. 27."""
        return 0.9 * self.height if self.shape in ("circular", "elliptical") else self.height

    @property
    def added_area(self) -> float:
        """Of the flats along one edge, or of the ring's section."""
        if self.reinforcement:
            return self.reinforcement.area
        return self.ring.width * self.ring.thickness if self.ring else 0

    @property
    def flats(self) -> list[Box]:
        """The reinforcement below and above, as seen from the side."""
        if not (flats := self.reinforcement):
            return []
        left, right, near, far = self.left - flats.anchorage, self.right + flats.anchorage, flats.gap, flats.thickness
        return [
            Box(left, right, self.bottom - near - far, self.bottom - near),
            Box(left, right, self.top + near, self.top + near + far),
        ]


def signed_area(points: list[Point]) -> float:
    return sum(p[0] * q[1] - q[0] * p[1] for p, q in pairwise((*points, points[0]))) / 2


def _to_segment(p: Point, a: Point, b: Point) -> float:
    dx, dy = b[0] - a[0], b[1] - a[1]
    t = min(max(((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy or 1), 0), 1)
    return math.hypot(a[0] + t * dx - p[0], a[1] + t * dy - p[1])


def _between(first: tuple[Point, Point], second: tuple[Point, Point]) -> float:
    """The distance between two segments."""
    (a, b), (c, d) = first, second
    if signed_area([a, b, c]) * signed_area([a, b, d]) < 0 and signed_area([c, d, a]) * signed_area([c, d, b]) < 0:
        return 0.0
    return min(_to_segment(a, c, d), _to_segment(b, c, d), _to_segment(c, a, b), _to_segment(d, a, b))


def _sides(points: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(pairwise((*points, points[0])))


def crosses_itself(points: tuple[Point, ...], within: float) -> bool:
    """Whether two sides that are not neighbours come this near."""
    pairs = combinations(enumerate(_sides(points)), 2)
    return any(_between(a, b) < within for (i, a), (j, b) in pairs if 1 < j - i < len(points) - 1)


def encloses(outline: Sequence[Point], point: Point) -> bool:
    x, y = point
    cuts = (a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]) for a, b in _sides(outline) if (a[1] > y) != (b[1] > y))
    return sum(cut > x for cut in cuts) % 2 == 1


@lru_cache(maxsize=64)
def distance(first: tuple[Point, ...], second: tuple[Point, ...]) -> float:
    """Between two outlines that do not meet."""
    return min(
        _to_segment(p, *side)
        for one, other in ((first, second), (second, first))
        for p in one
        for side in _sides(other)
    )


def touch(first: tuple[Point, ...], second: tuple[Point, ...], within: float) -> bool:
    """Whether two outlines overlap or come this near."""

    def near(outline: tuple[Point, ...], other: tuple[Point, ...]) -> list[tuple[Point, Point]]:
        reach = [(min(values) - within, max(values) + within) for values in zip(*other)]
        return [
            (a, b)
            for a, b in _sides(outline)
            if all(min(a[i], b[i]) <= high and max(a[i], b[i]) >= low for i, (low, high) in enumerate(reach))
        ]

    others = near(second, first)
    close = any(_between(a, b) < within for a in near(first, second) for b in others)
    return close or encloses(second, first[0]) or encloses(first, second[0])
