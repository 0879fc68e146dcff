"""The keys of a beam file, and the shape of the steel that follows from them."""

from functools import cached_property
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from vierendeel.cases.geometry.outline import LEAST_WEB, ROUND_OFF, Hole, touch
from vierendeel.cases.geometry.profile import Profile
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.schema import (
    Record,
    choice,
    quantity,
)
from vierendeel.cases.schema.beam_ends import Connection, Cope, Hanging, Notch, notched
from vierendeel.cases.schema.combinations import Combination
from vierendeel.cases.schema.conditions import ResidualStress, StatedShape, Temperature
from vierendeel.cases.schema.gauges import Gauge, LabTest
from vierendeel.cases.schema.loads import Load
from vierendeel.cases.schema.longitudinals import Longitudinal
from vierendeel.cases.schema.openings import Cut, Length, Opening
from vierendeel.cases.schema.segments import Segment, expanded, stretches_of
from vierendeel.cases.schema.serviceability import Camber, Limits
from vierendeel.cases.schema.settings import Analysis, Brace, Factors, Stiffener
from vierendeel.cases.schema.slab import Slab
from vierendeel.cases.schema.steel import Position, Size, Steel
from vierendeel.cases.schema.studs import Studs

Fixity = Annotated[str, choice("pinned", "fixed", "free")]
Restraint = Annotated[str, choice("top-flange", "supports-and-loads", "supports", "both-flanges")]
SPAN = quantity("length", 500, 100_000)
SPACING = quantity("length", 400, 30_000, firm=True)
CODE_NAMES = ("p355", "en1993-1-13", "aisc-dg2", "aisc-dg31")


class Steelwork(Record):
    """The first layer of `Beam`: its supports, plates, notches and openings."""

    name: str = "beam"
    span: Annotated[float, SPAN]
    spacing: Annotated[float, SPACING] | None = None
    code: Annotated[str, choice(*CODE_NAMES)] | None = None
    camber: Camber = 0.0
    overhang: tuple[Length, Length] = (0.0, 0.0)
    support_bearing: Size | None = None
    fixity: tuple[Fixity, Fixity] = Field(default=("pinned", "pinned"), alias="ends")
    end_warping: Annotated[str, choice("free", "fixed")] = "free"
    inner_supports: tuple[Position, ...] = ()
    lateral_restraint: Restraint = "top-flange"
    units: Annotated[str, choice("si", "us")] = "si"
    source: str = ""
    inferred: tuple[str, ...] = ()
    steel: Steel
    segments: tuple[Segment, ...] = ()
    level: Annotated[str, choice("top", "bottom", "centre")] = "top"
    notches: tuple[Notch, ...] = ()
    connections: tuple[Connection, ...] = ()
    cut: Cut | None = None
    openings: tuple[Opening, ...] = ()
    slab: Slab | None = None
    studs: Studs | None = None
    loads: tuple[Load, ...]
    combinations: tuple[Combination, ...] = ()
    limits: Limits = Limits()
    stiffeners: tuple[Stiffener, ...] = ()
    longitudinal_stiffeners: tuple[Longitudinal, ...] = ()
    braces: tuple[Brace, ...] = ()
    residual_stress: ResidualStress | None = None
    imperfections: tuple[StatedShape, ...] = ()
    temperature: Temperature | None = None
    gauges: tuple[Gauge, ...] = ()
    test: LabTest | None = None
    analysis: Analysis = Analysis()
    factors: Factors = Factors()

    @cached_property
    def profile(self) -> Profile:
        """The finished plates, before any notch: those of `[steel]` and of the segments, made deeper by a cut."""
        reach = max(self.ends[0], -self.overhang[0]), min(self.ends[1], self.span + self.overhang[1])
        stretches = stretches_of(self.steel, self.segments, self.ends, reach)
        if self.cut:
            stretches = [
                expanded(each, self.steel.resolved, self.cut.gain(self.steel.resolved.depth)) for each in stretches
            ]
        return Profile.levelled(stretches, self.level)

    @property
    def section(self) -> Section:
        """Of a beam that has only one."""
        if not self.profile.uniform:
            raise InputError([("segments", "the section changes along this beam, so ask for beam.section_at(x)")])
        return self.profile.deepest

    @property
    def is_prismatic(self) -> bool:
        """Whether `section_at` gives the same everywhere."""
        return self.profile.uniform and not self.notches

    def section_at(self, x: float) -> Section:
        """With its notches, and without its openings. At a step, the side that is weaker in bending."""
        return notched(self.profile.at(x), [cope for cope in self.copes if cope.covers(x)])

    def changes(self, count: int) -> list[float]:
        """The joints, the inner ends of the notches, and this many even steps along each taper."""
        return [*self.profile.samples(count), *(cope.x for cope in self.copes)]

    @cached_property
    def copes(self) -> tuple[Cope, ...]:
        return tuple(cope for i, notch in enumerate(self.notches) for cope in notch.copes(self.profile, self.span, i))

    def flange_extent(self, half: str) -> tuple[float, float]:
        """Where the "top" or "bottom" flange starts and ends."""
        cut = {cope.outwards: cope.x for cope in self.copes if cope.half == half}
        return cut.get(-1, self.ends[0]), cut.get(1, self.ends[1])

    @cached_property
    def hangings(self) -> tuple[Hanging, ...]:
        places = [0.0 if each.end == "left" else self.span for each in self.connections]
        return tuple(
            each.hanging(x, self.profile.at(x), self.section_at(x), i)
            for i, (each, x) in enumerate(zip(self.connections, places))
        )

    def hanging_at(self, x: float) -> Hanging | None:
        """The connection that is the support at x."""
        return next((each for each in self.hangings if each.x == x), None)

    @cached_property
    def depth(self) -> float:
        """The greatest, which is also the height of the top of the steel."""
        return self.profile.deepest.depth

    @cached_property
    def mean_depth(self) -> float:
        """The length to which meshes and gauges are scaled."""
        return self.profile.mean(lambda section: section.depth)

    @cached_property
    def _end_centroids(self) -> tuple[float, float]:
        return self.profile.sections[0].centroid, self.profile.sections[-1].centroid

    def axis(self, x: float) -> float:
        """The height of the straight line through the centroids of the two ends, along which an axial force acts."""
        return self._end_centroids[0] + self.axis_slope * (x - self.ends[0])

    @property
    def axis_slope(self) -> float:
        return (self._end_centroids[1] - self._end_centroids[0]) / (self.ends[1] - self.ends[0])

    @property
    def parent_depth(self) -> float | None:
        return self.steel.resolved.depth if self.cut else self.steel.parent_depth

    @cached_property
    def ends(self) -> tuple[float, float]:
        """Where the steel starts and ends. It covers the bearings of its supports."""
        off_flange = {each.end for each in self.connections}
        bearings = (
            0.0 if side in off_flange or fixity == "free" else self.support_bearing or 0.0
            for side, fixity in zip(("left", "right"), self.fixity)
        )
        left, right = (max(length * (length > 0.5), bearing / 2) for length, bearing in zip(self.overhang, bearings))
        return 0.0 - left, self.span + right

    @cached_property
    def supports(self) -> tuple[float, ...]:
        """From left to right."""
        return self.fixed_ends if self.is_cantilever else (0.0, *sorted(self.inner_supports), self.span)

    @cached_property
    def spans(self) -> tuple[tuple[float, float], ...]:
        """From each support to the next, or to the tip of a cantilever."""
        return tuple(pairwise((0.0, *sorted(self.inner_supports), self.span)))

    @property
    def is_cantilever(self) -> bool:
        return "free" in self.fixity

    @property
    def sag_place(self) -> float:
        """Where its deflection is reported: at mid-span, or at the tip of a cantilever."""
        return (0.0, self.span)[self.fixity.index("free")] if self.is_cantilever else self.span / 2

    @property
    def fixed_ends(self) -> tuple[float, ...]:
        """The positions of the ends that cannot turn in the plane of the web."""
        return tuple(x for x, end in zip((0.0, self.span), self.fixity) if end == "fixed")

    @property
    def unwarped_ends(self) -> tuple[float, ...]:
        """The positions of the outer supports at which the flanges cannot turn on plan."""
        return tuple(x for x in (0.0, self.span) if self.end_warping == "fixed" and x in self.supports)

    @property
    def simply_supported(self) -> bool:
        return not self.inner_supports and not self.fixed_ends

    @property
    def determinate(self) -> bool:
        return self.simply_supported or self.is_cantilever

    def from_support(self, x: float) -> float:
        return min(abs(x - support) for support in self.supports)

    def _mid_depth(self, x: float) -> float:
        return self.profile.at(x).middle

    @cached_property
    def holes(self) -> tuple[Hole, ...]:
        """Every single opening, from left to right and then upwards. Results number them in this order, from 0."""
        holes = [hole for i, entry in enumerate(self.openings) for hole in entry.holes(self._mid_depth, i)]
        try:
            row = self.cut and self.cut.row(self.steel.resolved.depth, self.span)
        except InputError as error:
            raise InputError([(f"cut.{field}", cause) for field, cause in error.problems]) from None
        holes += row.holes(lambda x: self.profile.at(x).seam, -1) if row else []
        return tuple(sorted(holes, key=lambda hole: (hole.x, hole.y)))

    @cached_property
    def broken_holes(self) -> tuple[Hole, ...]:
        """Those that an end, a connection or a notch cuts, or all but cuts."""
        near, lines = LEAST_WEB - ROUND_OFF, (*self.ends, *(each.x for each in self.hangings))
        return tuple(
            hole
            for hole in self.holes
            if any(hole.left - near < x < hole.right + near for x in lines)
            or any(touch(hole.outline, cope.outline, near) for cope in self.copes)
        )

    def opening_of(self, hole: Hole) -> Opening | None:
        """The entry of `[[openings]]` that a hole comes from. Those of a `[cut]` have none."""
        return self.openings[hole.entry] if hole.entry >= 0 else None

    @property
    def late_holes(self) -> list[Hole]:
        """Those that an alteration cuts, once the held loads are on."""
        return [hole for hole in self.holes if (opening := self.opening_of(hole)) and opening.is_late]

    @property
    def is_altered(self) -> bool:
        """Whether anything is cut or welded once the held loads are on."""
        return any(each.is_late or each.has_late_flats or each.has_late_ring for each in self.openings)

    @property
    def one_sided(self) -> bool:
        """Whether a plate stands on one side of the web only."""
        sides = [hole.reinforcement.sides for hole in self.holes if hole.reinforcement]
        return 1 in (*sides, *(each.sides for each in self.longitudinal_stiffeners))

    @cached_property
    def posts(self) -> tuple[tuple[int, int], ...]:
        """The two openings beside each web post: neighbours along the span, with no third one in their way."""
        found, holes = [], self.holes
        for i, left in enumerate(holes):
            later = [j for j in range(i + 1, min(i + 8, len(holes))) if holes[j].left > left.right]
            found += [(i, min(later, key=lambda j: holes[j].left))] if later else []
        return tuple(found)

    def is_whole(self, post: int) -> bool:
        """Whether a post has both flanges and both its openings, clear of notches and ends."""
        beside = [self.holes[i] for i in self.posts[post]]
        return not any(hole in self.broken_holes or any(cope.covers(hole.x) for cope in self.copes) for hole in beside)

    def centres_beside(self, post: int) -> tuple[float, float]:
        """The centres of the two openings beside a post."""
        left, right = self.posts[post]
        return self.holes[left].x, self.holes[right].x

    def post_widths(self, opening: int) -> list[float]:
        """Of the posts beside an opening."""
        return [self.holes[j].left - self.holes[i].right for i, j in self.posts if opening in (i, j)]

    @cached_property
    def narrow_posts(self) -> tuple[tuple[int, int], ...]:
        """The posts that can fail on their own: narrower than the beam is deep, between openings that weaken it."""
        found = []
        for i, j in self.posts:
            left, right = self.holes[i], self.holes[j]
            depth = self.profile.at((left.right + right.left) / 2).depth
            if min(left.height, right.height) > depth / 5 and right.left - left.right < depth:
                found.append((i, j))
        return tuple(found)

    def stacked(self, hole: Hole) -> bool:
        """Whether another opening shares part of this one's length."""
        return any(other is not hole and other.left < hole.right and hole.left < other.right for other in self.holes)

    def deflecting_length(self, x: float) -> float:
        """L of a limit on the deflection at x: the span there, or twice the length of a cantilever or an overhang."""
        if self.is_cantilever:
            return 2 * self.span
        if not 0 <= x <= self.span:
            return 2 * (-self.ends[0] if x < 0 else self.ends[1] - self.span)
        start, end = self.span_at(x)
        return end - start

    def span_at(self, x: float) -> tuple[float, float]:
        """The one of `spans` that x is in. An overhang counts with the span beside it."""
        return next((span for span in self.spans if x <= span[1]), self.spans[-1])
