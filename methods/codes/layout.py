"""A beam as a rule set meets it: its openings, posts and plain sections, their loads, and the notes made on the way."""

import math
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole, distance
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.mechanics import plastic, statics
from vierendeel.cases.schema.loads import Load
from vierendeel.methods.actions import local_moment, on_tee, post_shear, short_load_over
from vierendeel.methods.codes.places import Plain, Site, at_ends, sites_of, with_least_plates
from vierendeel.methods.codes.rule import Effect
from vierendeel.methods.method import outside

NEAR = 0.005  # of a limit at which a rule has a step


class Force(NamedTuple):
    """One that bears on the flange of `tee` ("t" or "b") over a `length`, with `beyond` left to the end of the beam."""

    x: float
    place: str
    tee: str
    length: float
    beyond: float
    effect: Effect


class Layout:
    """`beam` is what carries the `loads` of one state. Only their proportions decide which checks are made.

    `finished` is that beam once it has been altered.
    """

    def __init__(self, beam: Beam, loads: Sequence[Load], finished: Beam | None = None) -> None:
        self.beam = beam
        self.loads = tuple(loads)
        self._finished = finished or beam
        self.sites = sites_of(beam)
        self.actions, self.supports = statics.actions_of(beam, loads), beam.supports
        self.thrust = Effect(self.actions.thrust, "axial compression")
        self.axial = bool(self.thrust.value)
        self.posts = [
            (a, b) for a, b in pairwise(self.sites) if not any(a.hole.x < x < b.hole.x for x in self.supports)
        ]
        self.passed: dict[str, list[str]] = {}  # each limit, and where
        self.unverified: dict[str, None] = {}
        self.steps: dict[str, None] = {}
        self.not_checked: dict[str, None] = {}
        self._at = cache(self.actions.at)
        self._edges = {  # under a short load, the shear at an opening's centre says nothing of what its ends carry
            hole.x: max((hole.left, hole.right), key=lambda x: abs(self.actions.shear(x)))
            for hole in (site.hole for site in self.sites)
            if short_load_over(self.actions, hole.x, hole.length)
        }

    @cached_property
    def greatest_shear(self) -> float:
        return abs(self.actions.greatest_shear(*self.beam.ends))

    def _with_taper(self, shear: float, x: float) -> float:
        """Flanges that close in as the moment grows add to the web's shear. Where they relieve it, that is left out."""
        if self.beam.profile.uniform:
            return shear
        slopes = [(s.last.depth - s.first.depth) / (s.end - s.start) for s in self.beam.profile.touching(x, x)]
        in_flanges = self.moment(x).value / self.beam.profile.at(x).depth
        return max((shear, *(shear - in_flanges * slope for slope in slopes)), key=abs)

    def shear(self, x: float) -> Effect:
        return Effect(self._with_taper(self._at(self._edges.get(x, x))[0], x), "shear")

    def moment(self, x: float, note: str = "moment") -> Effect:
        return Effect(self._at(x)[1] + self.thrust.value * statics.off_axis(self.beam, x), note)

    def pressed(self, x: float) -> str:
        """The tee that the moment compresses: "t" or "b"."""
        return "t" if self.moment(x).value >= 0 else "b"

    @cached_property
    def bare_pressed(self) -> list[str]:
        """The tees that are compressed somewhere with no slab to hold them."""
        bare = {self.pressed(x) for x in self.stations() if self.moment(x).value and not self.slab_over(x)}
        return sorted(bare | ({"t", "b"} if self.thrust.value > 0 else set()))

    @property
    def squashed(self) -> float:
        """The root of the axial stress over f_y when the member fails, by which a web's slenderness is lowered."""
        at_failure = max(self.thrust.value, 0.0) / plastic.share_used(self.beam, self.actions)
        return min(at_failure / plastic.least_squash_load(self.beam), 1.0) ** 0.5

    def high_shear(self, x: float, shear_resistance: float, moment_resistance: float) -> bool:
        """Whether the shear can pass half its resistance before the moment has reached its own."""
        effects = (self.shear(x), shear_resistance / 2), (self.moment(x), moment_resistance)
        shear, moment = (abs(effect.value) / resistance for effect, resistance in effects)
        return shear > 0.9 * moment

    def at(self, x: float) -> dict[str, Effect]:
        return {"V": self.shear(x), "M": self.moment(x)} | ({"N_Ed": self.thrust} if self.axial else {})

    def at_post(self, left: Site, right: Site) -> dict[str, Effect]:
        a, b = left.hole.x, right.hole.x
        shear = Effect(self._with_taper(post_shear(self.beam, self.actions, a, b), (a + b) / 2), "shear at the post")
        mean = Effect((self.moment(a).value + self.moment(b).value) / 2, "mean moment at its two openings")
        return {"V": shear, "M": mean} | ({"N_Ed": self.thrust} if self.axial else {})

    def beside_post(self, site: Site, left: Site, right: Site) -> Site:
        """One of the two openings beside a post, with the least of the plates that the post has."""
        return with_least_plates(self.beam, site, left.hole.left, right.hole.right)

    def over(self, x: float, length: float, tee: str) -> Effect:
        """Of the loads that bear on one tee of an opening."""
        moment = local_moment(on_tee(self.beam, self.loads, tee), x, length)
        return Effect(moment, "fixed-end moment of the load on the tee")

    def high_moment_edge(self, hole: Hole, length: float) -> float:
        edges = hole.x - length / 2, hole.x + length / 2
        return max(edges, key=lambda x: abs(self.moment(x).value))

    def stations(self) -> list[float]:
        """Where the plain section is checked.

        That is at supports, at loads, where the shear vanishes, at tenth points, and where the section changes.
        """
        span, changes = self.beam.span, self.beam.changes(statics.TAPER_STEPS)
        peaks = (
            x
            for x in self.actions.peaks()
            if x not in self.beam.ends or self.actions.moment(x) or x in self.beam.point_loads
        )
        return sorted({*self.supports, *peaks, *changes, *(round(span * i / 10, 6) for i in range(1, 10))})

    @cached_property
    def plain_sections(self) -> list[Plain]:
        """At a step, both. A notched end also has the checks of the whole section, so that it is no stronger."""
        found: dict[Section, list[float]] = {}
        for x in self.stations():
            if any(cope.covers(x) and x not in (cope.x, *self.supports) for cope in self.beam.copes):
                continue
            for section in self.beam.profile.sides(x):
                found.setdefault(section.grounded, []).append(x)
        return [Plain(*each) for each in found.items()]

    @property
    def notched_stations(self) -> list[float]:
        return [x for x in self.stations() if any(cope.covers(x) for cope in self.beam.copes)]

    def slab_over(self, x: float) -> bool:
        """Whether a slab acts with the beam at x. In hogging it is cracked."""
        return any(a <= x <= b for a, b in self.beam.slab_pieces) and self.pressed(x) == "t"

    def bare_forces(self) -> Iterator[Force]:
        """The reactions and point loads that press on a web with no stiffener. A slab spreads the loads on it."""
        beam, (start, end) = self.beam, self.beam.ends

        def force(x: float, place: str, tee: str, length: float, size: float) -> Force:
            beyond = max(min(x - start, end - x) - length / 2, 0.0)
            return Force(x, place, tee, length, beyond, Effect(size, "force"))

        found = [force(x, "support", "b", beam.support_bearing or 0.0, -size) for x, _, size in self.actions.reactions]
        found = [each for each in found if not beam.hanging_at(each.x)]
        lengths = {load.x: load.bearing_length for load in self.loads if load.x is not None}
        for tee in ("b",) if beam.slab else ("t", "b"):
            points = [patch for patch in on_tee(beam, self.loads, tee) if patch.start == patch.end]
            for x in sorted({patch.start for patch in points}):
                size = sum(patch.force for patch in points if patch.start == x)
                found.append(force(x, "point load", tee, lengths[x], size))
        return (each for each in found if not beam.plate_at(each.x))

    def stiffened(self, start: float, end: float) -> bool:
        return any(start <= plate.x <= end for plate in self.beam.plates)

    def end_posts(self) -> Iterator[tuple[float, Site, float]]:
        """Each support, the nearest opening on each side of it, and the least width of web between them."""
        for support in self.supports:
            before = [site for site in self.sites if site.hole.x < support][-1:]
            for site in before + [site for site in self.sites if site.hole.x > support][:1]:
                yield (
                    support,
                    site,
                    min([abs(site.hole.x - support) - site.hole.length / 2, *self._necks(support, site)]),
                )

    def _necks(self, support: float, site: Site) -> Iterator[float]:
        """From an opening to the notches, and to the openings among them, on its way to a support."""
        beam, hole, towards = self.beam, self.beam.holes[site.number], math.copysign(1, support - site.hole.x)
        for cope in (cope for cope in beam.copes if cope.covers(support)):
            yield distance(hole.outline, cope.outline)
        for other in (other for other in beam.holes if at_ends(beam, other) and towards * (other.x - hole.x) > 0):
            yield distance(hole.outline, other.outline)

    def flag(self, limit: str, place: str = "") -> None:
        self.passed.setdefault(limit, []).append(place)

    def limit(self, place: str, name: str, value: float, low: float | None, high: float | None = None) -> None:
        for line in outside(name, value, low, high):
            self.flag(line, place)

    def recalled(self, rule: str) -> None:
        self.unverified[rule] = None

    def step(self, value: float, limit: float, rule: str) -> bool:
        """Whether the value is within the limit. If it is near, the result names the step that the rule takes."""
        if abs(value - limit) < NEAR * limit:
            self.steps[rule] = None
        return value <= limit * (1 + 1e-4)

    def whole_rows(self, rows: float) -> int:
        if round(rows) and abs(rows - round(rows)) < NEAR:
            self.steps["studs count in whole rows, and a row is only just counted"] = None
        return int(rows + 1e-3)

    @cached_property
    def _hogging_supports(self) -> list[float]:
        least = plastic.MUCH_HOGGING * abs(self.actions.greatest_moment())
        return [x for x in self.supports if self.actions.moment(x) < -least]

    def connection_to(self, x: float) -> float:
        """The resistance of the studs from x to the nearer critical section (EN 1994-1-1, 6.6.1.3), unfactored."""
        return self.beam.connection_to(x, hogging_at=self._hogging_supports)

    def connection(self, x: float) -> float:
        """The number of studs in the whole rows from x to the nearer critical section."""
        assert self.beam.studs
        per_row = self.beam.studs.per_row
        return self.whole_rows(self.connection_to(x) / self.beam.stud_resistance / per_row) * per_row

    def studs_over(self, x: float, length: float) -> float:
        assert self.beam.studs
        self.steps["the studs over an opening count in whole rows, so a longer one can gain a row and resist more"] = (
            None
        )
        return self.whole_rows(self.beam.rows_between(x - length / 2, x + length / 2)) * self.beam.studs.per_row

    def flag_common(self, shapes: Sequence[str]) -> None:
        """What none of the rule sets covers."""
        beam = self.beam
        if not self._finished.holes:
            self.flag("the beam has no web opening: only its plain section is checked")
        if beam.slab_can_swing:
            self.flag("the slab stops at a notch or a gap and can buckle laterally there, which is not checked")
        if beam.slab and plastic.hogs(self.actions):
            self.not_checked["the slab's bars in hogging, where the steel is taken alone"] = None
        for site in self.sites:
            hole, gaps = site.hole, beam.slab.openings if beam.slab else ()
            found = {
                "openings stand above one another, and are taken as the rectangle around them": site.merged,
                f"{hole.shape} openings are not covered, and are checked as the equivalent rectangle": hole.shape
                not in shapes,
                "rings are not covered, and are left out": bool(hole.ring),
                "a concentrated load stands over the opening": hole.x in self._edges,
                "the slab is in tension there, and is left out": bool(beam.slab) and self.pressed(hole.x) == "b",
                "the slab has an opening there": any(abs(g.x - hole.x) < (g.length + hole.length) / 2 for g in gaps),
            }
            for line in filter(found.get, found):
                self.flag(line, site.place)
