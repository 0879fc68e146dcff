"""The section as a function of x."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from vierendeel.cases.geometry.section import Section, Tee
from vierendeel.cases.reading.grades import Grade
from vierendeel.cases.schema.steel import PLATES, Steel

SAME = 1e-6  # mm
BELOW_LEVEL = {"top": 1.0, "centre": 0.5, "bottom": 0.0}  # the share of the depth that lies below the level line


def _sizes(tee: Tee) -> Iterable[float]:
    return vars(tee).values()


def _between(first: Tee, last: Tee, share: float) -> Tee:
    return Tee(*(a + share * (b - a) for a, b in zip(_sizes(first), _sizes(last))))


def alike(first: Section, second: Section) -> bool:
    """Whether two sections differ by no more than round-off."""
    sizes = ([section.underside, *_sizes(section.top), *_sizes(section.bottom)] for section in (first, second))
    return all(abs(a - b) < SAME for a, b in zip(*sizes))


def depth_step(left: Section, right: Section, half: str) -> bool:
    """Whether a flange's face steps by more than its thickness, so that it misses the one beyond."""
    step = left.top_face - right.top_face if half == "top" else left.underside - right.underside
    return abs(step) > max(left.tee(half).flange_thickness, right.tee(half).flange_thickness)


def shared_by(sections: Sequence[Section]) -> Section:
    """The steel that all of these have: the least of each plate, between the highest underside and the lowest top."""
    if all(section == sections[0] for section in sections):
        return sections[0]
    underside, top_face = max(each.underside for each in sections), min(each.top_face for each in sections)
    top, bottom = (Tee(*map(min, zip(*(_sizes(each.tee(half)) for each in sections)))) for half in ("top", "bottom"))
    below = (top_face - underside) * bottom.depth / (top.depth + bottom.depth)
    return Section(replace(top, depth=top_face - underside - below), replace(bottom, depth=below), underside)


class Stretch(NamedTuple):
    """A length of one steel, over which every size changes in a straight line from `first` to `last`."""

    start: float
    end: float
    first: Section
    last: Section
    steel: Steel

    @property
    def tapers(self) -> bool:
        return self.first != self.last

    @property
    def metals(self) -> list[Grade]:
        return [self.steel.metal(*plate) for plate in PLATES]

    def at(self, x: float) -> Section:
        share = min(max((x - self.start) / (self.end - self.start), 0.0), 1.0)
        if not self.tapers or share in (0, 1):
            return self.last if share == 1 else self.first
        first, last = self.first, self.last
        underside = first.underside + share * (last.underside - first.underside)
        return Section(_between(first.top, last.top, share), _between(first.bottom, last.bottom, share), underside)


@dataclass(frozen=True)
class Profile:
    """`stretches` cover the beam from end to end. The lowest point of any of them is at y = 0."""

    stretches: tuple[Stretch, ...]

    @classmethod
    def levelled(cls, stretches: Sequence[Stretch], level: str) -> "Profile":
        """With the "top", the "bottom" or the "centre" of every section at one height."""
        deepest = max(section.depth for each in stretches for section in (each.first, each.last))

        def raised(section: Section) -> Section:
            return replace(section, underside=round(BELOW_LEVEL[level] * (deepest - section.depth), 9))

        return cls(tuple(each._replace(first=raised(each.first), last=raised(each.last)) for each in stretches))

    @cached_property
    def sections(self) -> list[Section]:
        """Those at both ends of every stretch. All the others lie between them."""
        return [section for each in self.stretches for section in (each.first, each.last)]

    @cached_property
    def uniform(self) -> bool:
        return len(self.stretches) == 1 and not self.stretches[0].tapers

    @cached_property
    def deepest(self) -> Section:
        return max(self.sections, key=lambda section: (section.depth, section.area))

    @cached_property
    def joints(self) -> list[float]:
        """Where one stretch meets the next."""
        return [each.start for each in self.stretches[1:]]

    def varies(self, size: Callable[[Section], float]) -> bool:
        sizes = list(map(size, self.sections))
        return max(sizes) - min(sizes) > SAME

    def touching(self, start: float, end: float) -> list[Stretch]:
        """Beyond an end of the beam, the stretch at that end."""
        found = [each for each in self.stretches if each.start - SAME <= end and start <= each.end + SAME]
        return found or [self.stretches[0 if end < self.stretches[0].start else -1]]

    def stretch_at(self, x: float) -> Stretch:
        """At a joint, the side that is weaker in bending."""
        if len(self.stretches) == 1:
            return self.stretches[0]
        return min(self.touching(x, x), key=lambda each: each.at(x).rough_moment)

    def at(self, x: float) -> Section:
        return self.stretch_at(x).at(x)

    def sides(self, x: float) -> list[Section]:
        """The section at x, or both where it steps."""
        first, *others = (each.at(x) for each in self.touching(x, x))
        return [first, *(other for other in others if not alike(first, other))]

    def over(self, start: float, end: float) -> list[Section]:
        """The sections between which all those from `start` to `end` lie."""
        inside = self.touching(start + 2 * SAME, end - 2 * SAME)
        return [each.at(x) for each in inside for x in (start, end)]

    def line(self, height: Callable[[Section], float], start: float, end: float) -> list[tuple[float, float]]:
        """The corners of the line that a height of the section draws, from left to right. It is upright at a step."""
        stretches = self.touching(start + 2 * SAME, end - 2 * SAME)
        places = [start, *(each.start for each in stretches[1:]), end]
        corners = [(x, height(each.at(x))) for each, ends in zip(stretches, pairwise(places)) for x in ends]
        return list(dict.fromkeys(corners))

    def room_beside(self, outline: Sequence[tuple[float, float]]) -> tuple[float, str, float]:
        """The least depth of web between an outline and a flange, which flange that is, and the x of that place."""
        points = list(outline)
        if self.uniform:
            points = [min(points, key=lambda point: point[1]), max(points, key=lambda point: point[1])]
        for (x_1, y_1), (x_2, y_2) in pairwise((*outline, outline[0])) if self.joints else ():
            crossed = (x for x in self.joints if min(x_1, x_2) < x < max(x_1, x_2))
            points += [(x, y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)) for x in crossed]
        found = []
        for x, y in points:
            for floor, ceiling in (each.at(x).web_faces for each in self.touching(x, x)):
                found += [(ceiling - y, "top", x), (y - floor, "bottom", x)]
        return min(found, key=lambda room: room[0])

    def samples(self, count: int) -> Iterable[float]:
        """The joints, and this many even steps along each taper."""
        yield from self.joints
        for each in (each for each in self.stretches if each.tapers):
            yield from (round(each.start + (each.end - each.start) * i / count, 6) for i in range(count + 1))

    def mean(self, size: Callable[[Section], float], start: float | None = None, end: float | None = None) -> float:
        """Along the beam or a part of it, by Simpson's rule."""
        if self.uniform:
            return size(self.stretches[0].first)
        start, end = self.stretches[0].start if start is None else start, self.stretches[-1].end if end is None else end
        total = 0.0
        for a, b in pairwise([start, *(x for x in self.joints if start < x < end), end]):
            own = self.stretch_at((a + b) / 2)
            total += (b - a) * (size(own.at(a)) + 4 * size(own.at((a + b) / 2)) + size(own.at(b))) / 6
        return total / (end - start)
