"""A beam as a rule set meets it: its openings, posts and plain sections, their loads, and the notes made on the way."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from vierendeel.cases import plastic, statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.outline import Hole
from vierendeel.cases.statics import Actions
from vierendeel.methods.actions import local_moment, post_shear, short_load_over
from vierendeel.methods.codes.rule import Effect
from vierendeel.methods.method import outside

BEARING = 100.0  # mm, the length of one that the file does not give, as in the finite-element model
NEAR = 0.005  # of a limit at which a rule has a step


class Site(NamedTuple):
    """An opening. Those above one another count as the rectangle around them."""

    number: int
    hole: Hole

    @property
    def place(self) -> str:
        return f"opening {self.number}"


class Force(NamedTuple):
    """One that bears on the flange of `tee` ("t" or "b") over a `length`, with `beyond` left to the end of the beam."""

    x: float
    place: str
    tee: str
    length: float
    beyond: float
    effect: Effect


def _sites(beam: Beam) -> list[Site]:
    found: list[Site] = []
    for index, hole in sorted(enumerate(beam.holes), key=lambda entry: entry[1].left):
        if found and hole.left < found[-1].hole.right:
            index, other = found.pop()
            left, right = other.left, max(other.right, hole.right)
            bottom, top = min(other.bottom, hole.bottom), max(other.top, hole.top)
            hole = Hole(
                "rectangular", (left + right) / 2, (bottom + top) / 2, right - left, top - bottom, 0, hole.entry
            )
        found.append(Site(index, hole))
    return found


class Layout:
    """`dead_factor` multiplies self-weight. The file's loads are taken as they are."""

    def __init__(self, beam: Beam, dead_factor: float = 1.0) -> None:
        self.beam, self.sites, self.live = beam, _sites(beam), statics.applied(beam)
        self.dead, self.reach = statics.held(beam, dead_factor), plastic.yield_factor(beam)
        self.at_failure = self.dead + self.reach * self.live
        self.axial, self.supports = beam.has_load("axial"), beam.supports
        self.thrust = self._effect("axial compression", lambda actions: actions.thrust)
        self.posts = [
            (a, b) for a, b in pairwise(self.sites) if not any(a.hole.x < x < b.hole.x for x in self.supports)
        ]
        self.passed: dict[str, list[str]] = {}  # each limit, and where
        self.unverified: dict[str, None] = {}
        self.steps: dict[str, None] = {}
        self.not_checked: dict[str, None] = {}
        self._known: dict[float, tuple[tuple[float, float], ...]] = {}
        self._edges = {  # under a short load, the shear at an opening's centre says nothing of what its ends carry
            hole.x: max((hole.left, hole.right), key=lambda x: abs(self.at_failure.shear(x)))
            for _, hole in self.sites
            if short_load_over(beam, hole.x, hole.length)
        }

    def _effect(self, note: str, of: Callable[[Actions], float]) -> Effect:
        return Effect(of(self.dead), of(self.live), note, self.reach)

    def _actions(self, x: float) -> tuple[tuple[float, float], ...]:
        if x not in self._known:
            dead, live = self.dead.both_sides(x), self.live.both_sides(x)
            side = int(abs(dead[1] + self.reach * live[1]) > abs(dead[0] + self.reach * live[0]))
            self._known[x] = (dead[side], live[side]), (dead[2], live[2])
        return self._known[x]

    @cached_property
    def greatest_shear(self) -> float:
        """Near failure."""
        return abs(self.at_failure.greatest_shear(*self.beam.ends))

    @property
    def slab_width(self) -> float:
        """The effective width of the plain section."""
        return min(self.beam.sagging_length / 4, self.beam.slab.width) if self.beam.slab else 0.0

    def shear(self, x: float) -> Effect:
        return Effect(*self._actions(self._edges.get(x, x))[0], "shear", self.reach)

    def moment(self, x: float, note: str = "moment") -> Effect:
        return Effect(*self._actions(x)[1], note, self.reach)

    def pressed(self, x: float) -> str:
        """The tee that the moment compresses: "t" or "b"."""
        return "t" if self.moment(x).at_failure >= 0 else "b"

    @cached_property
    def bare_pressed(self) -> list[str]:
        """The tees that are compressed somewhere with no slab to hold them."""
        bare = {self.pressed(x) for x in self.stations() if self.moment(x).at_failure and not self.slab_over(x)}
        return sorted(bare | ({"t", "b"} if self.thrust.at_failure > 0 else set()))

    @property
    def squashed(self) -> float:
        """The root of the axial stress over f_y when the member fails, by which a web's slenderness is lowered."""
        return min(max(self.thrust.at_failure, 0.0) / plastic.squash_load(self.beam), 1.0) ** 0.5

    def high_shear(self, x: float, shear_resistance: float, moment_resistance: float) -> bool:
        """Whether the shear can pass half its resistance before the moment has reached its own."""
        effects = (self.shear(x), shear_resistance / 2), (self.moment(x), moment_resistance)
        shear, moment = (abs(effect.at_failure) / resistance for effect, resistance in effects)
        return shear > 0.9 * moment or abs(self.shear(x).dead) > shear_resistance / 4

    def at(self, x: float) -> dict[str, Effect]:
        return {"V": self.shear(x), "M": self.moment(x)} | ({"N_Ed": self.thrust} if self.axial else {})

    def at_post(self, left: Site, right: Site) -> dict[str, Effect]:
        a, b = left.hole.x, right.hole.x
        shear = self._effect("shear at the post", lambda actions: (actions.moment(b) - actions.moment(a)) / (b - a))
        if any(a < x < b for x in self.beam.point_loads):
            shear = shear._replace(live=post_shear(self.beam, self.live, a, b))
        mean = self._effect("mean moment at its two openings", lambda each: (each.moment(a) + each.moment(b)) / 2)
        return {"V": shear, "M": mean} | ({"N_Ed": self.thrust} if self.axial else {})

    def over(self, x: float, length: float) -> Effect:
        note = "fixed-end moment of the load over the opening"
        return self._effect(note, lambda actions: local_moment(actions.loads, x, length))

    def high_moment_edge(self, hole: Hole, length: float) -> float:
        edges = hole.x - length / 2, hole.x + length / 2
        return max(edges, key=lambda x: abs(self.moment(x).at_failure))

    def stations(self) -> list[float]:
        """Where the plain section is checked: at supports, at loads, where the shear vanishes, and at tenth points."""
        span = self.beam.span
        peaks = (x for x in self.at_failure.peaks() if x not in self.beam.ends or self.at_failure.moment(x))
        return sorted({*self.supports, *peaks, *(round(span * i / 10, 6) for i in range(1, 10))})

    def slab_over(self, x: float) -> bool:
        """Whether a slab acts with the beam at x. In hogging it is cracked."""
        return any(a <= x <= b for a, b in self.beam.slab_pieces) and self.pressed(x) == "t"

    def bare_forces(self) -> Iterator[Force]:
        """The reactions and point loads that press on a web with no stiffener. A slab spreads the loads on it."""
        beam, (start, end) = self.beam, self.beam.ends

        def force(x: float, place: str, tee: str, length: float) -> Force:
            effect = self._effect("force", lambda actions: actions.both_sides(x)[1] - actions.both_sides(x)[0])
            return Force(x, place, tee, length, max(min(x - start, end - x) - length / 2, 0.0), effect)

        found = [force(x, "support", "b", beam.support_bearing or 0.0) for x in self.supports]
        lengths = {load.x: load.bearing or BEARING for load in beam.carried_loads if load.x is not None}
        found += [force(x, "point load", "t", length) for x, length in lengths.items() if not beam.slab]
        return (each for each in found if not beam.plate_at(each.x))

    def stiffened(self, start: float, end: float) -> bool:
        return any(start <= plate.x <= end for plate in self.beam.plates)

    def end_posts(self) -> Iterator[tuple[float, Site, float]]:
        """Each support, the nearest opening on each side of it, and the clear distance between them."""
        for support in self.supports:
            before = [site for site in self.sites if site.hole.x < support][-1:]
            for site in before + [site for site in self.sites if site.hole.x > support][:1]:
                yield support, site, abs(site.hole.x - support) - site.hole.length / 2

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
            self.steps["studs count in whole rows, and a row lies at the edge of the count"] = None
        return int(rows + 1e-3)

    def connection(self, x: float) -> float:
        """The number of studs in the whole rows from x to the nearer end of the slab."""
        assert self.beam.studs
        per_row = self.beam.studs.per_row
        return self.whole_rows(self.beam.connection_to(x) / self.beam.stud_resistance / per_row) * per_row

    def studs_over(self, x: float, length: float) -> float:
        assert self.beam.studs
        return self.whole_rows(self.beam.rows_between(x - length / 2, x + length / 2)) * self.beam.studs.per_row

    def flag_common(self, shapes: Sequence[str]) -> None:
        """What none of the rule sets covers."""
        beam = self.beam
        if not self.sites:
            self.flag("the beam has no web opening: only its plain section is checked")
        if beam.slab and plastic.hogs(beam):
            self.not_checked["the slab's bars in hogging, where the steel is taken alone"] = None
        for site in self.sites:
            hole, gaps = site.hole, beam.slab.openings if beam.slab else ()
            found = {
                "openings stand above one another, and are taken as the rectangle around them": hole not in beam.holes,
                f"{hole.shape} openings are not covered, and are taken as a rectangle": hole.shape not in shapes,
                "rings are not covered, and are left out": bool(hole.ring),
                "a concentrated load stands over the opening": hole.x in self._edges,
                "the slab is in tension there, and is left out": bool(beam.slab) and self.pressed(hole.x) == "b",
                "the slab has an opening there": any(abs(g.x - hole.x) < (g.length + hole.length) / 2 for g in gaps),
            }
            for line in filter(found.get, found):
                self.flag(line, site.place)

    def limits_passed(self) -> tuple[str, ...]:
        def places(listed: list[str]) -> str:
            first, *rest = dict.fromkeys(listed)
            return f" ({first}{f' and {len(rest)} more' * bool(rest)})" if first else ""

        return tuple(line + places(listed) for line, listed in self.passed.items())
