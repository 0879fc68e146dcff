"""The one source of shear, moment and axial force along a beam, by first-order elastic theory.

Sagging is positive, and so are compression and the shear next to the left support. A beam with fixed ends or inner
supports is solved by the force method, with the stiffness of its plain steel in bending and shear. An axial force acts
along `Beam.axis`, and moments are about that line.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.history import Shares, history
from vierendeel.cases.schema.loads import Load

ROUND_OFF = 1e-9
TAPER_STEPS = 8  # along each taper, over each of which the work is integrated


class Patch(NamedTuple):
    """A downward force in N spread evenly from `start` to `end`, which are equal for a point load."""

    start: float
    end: float
    force: float


class Couple(NamedTuple):
    """A clockwise moment, by which the bending moment steps up at x."""

    x: float
    step: float


@dataclass(frozen=True)
class Actions:
    """Loads in equilibrium with their `reactions`, which are listed from left to right, and are downward too."""

    loads: tuple[Patch, ...] = ()
    reactions: tuple[Patch, ...] = ()
    couples: tuple[Couple, ...] = ()
    thrust: float = 0.0

    def __add__(self, other: "Actions") -> "Actions":
        reactions = (a._replace(force=a.force + b.force) for a, b in zip(self.reactions, other.reactions))
        return Actions(
            self.loads + other.loads, tuple(reactions), self.couples + other.couples, self.thrust + other.thrust
        )

    def __rmul__(self, factor: float) -> "Actions":
        loads, reactions = (
            tuple(p._replace(force=factor * p.force) for p in each) for each in (self.loads, self.reactions)
        )
        return Actions(
            loads, reactions, tuple(Couple(x, factor * step) for x, step in self.couples), factor * self.thrust
        )

    @property
    def edges(self) -> list[float]:
        """Where the diagrams have a step or a kink."""
        return sorted({*(x for patch in self.loads + self.reactions for x in patch[:2]), *(x for x, _ in self.couples)})

    def both_sides(self, x: float) -> tuple[float, float, float]:
        """The shear just left of x, the shear just right of it, and the moment of the side where that is larger."""
        shear = moment = jump = scale = 0.0
        for start, end, force in self.loads + self.reactions:
            scale += abs(force)
            if start == end and abs(start - x) < ROUND_OFF:
                jump += force
            elif start < x:
                reach = min(end, x)
                part = force * (reach - start) / (end - start) if end > start else force
                shear -= part
                moment -= part * (x - (start + reach) / 2)
        if self.couples:
            moment += sum(step for at, step in self.couples if at < x - ROUND_OFF)
            moment = max(moment, moment + sum(step for at, step in self.couples if abs(at - x) <= ROUND_OFF), key=abs)
        before, after, moment = (
            value if abs(value) > ROUND_OFF * scale else 0.0 for value in (shear, shear - jump, moment)
        )
        return before, after, moment

    def at(self, x: float) -> tuple[float, float]:
        """Shear and moment. At a point load or a support, the shear is that of the side where it is larger."""
        before, after, moment = self.both_sides(x)
        return max(before, after, key=abs), moment

    def shear(self, x: float) -> float:
        return self.at(x)[0]

    def moment(self, x: float) -> float:
        return self.both_sides(x)[2]

    def greatest_shear(self, start: float, end: float) -> float:
        """The shear of the greatest size between two positions, with its sign."""
        return max(map(self.shear, (start, end, *(x for x in self.edges if start < x < end))), key=abs)

    def peaks(self) -> list[float]:
        """Every place at which the moment can be greatest: the edges, and where the shear vanishes between them."""
        found = self.edges
        for a, b in pairwise(self.edges):
            after, before = self.both_sides(a)[1], self.both_sides(b)[0]
            if after * before < 0:
                found.append(round(a + (b - a) * after / (after - before), 6))
        return sorted(found)

    def greatest_moment(self) -> float:
        return max(map(self.moment, self.peaks()), key=abs)


def _simply_supported(
    span: float, loads: Sequence[Patch], couples: Sequence[Couple] = (), thrust: float = 0.0
) -> Actions:
    turning = sum(p.force * (p.start + p.end) / 2 for p in loads) + sum(step for _, step in couples)
    right = turning / span
    left = sum(p.force for p in loads) - right
    return Actions(tuple(loads), (Patch(0.0, 0.0, -left), Patch(span, span, -right)), tuple(couples), thrust)


def _as_cantilever(root: float, simple: Actions) -> Actions:
    turning = sum(p.force * ((p.start + p.end) / 2 - root) for p in simple.loads) + sum(
        step for _, step in simple.couples
    )
    reaction = Patch(root, root, -sum(p.force for p in simple.loads))
    return Actions(simple.loads, (reaction,), (*simple.couples, Couple(root, -turning)), simple.thrust)


def _gauss_points(beam: Beam, *actions: Actions) -> list[tuple[float, float]]:
    """Places and weights. Two between each pair of edges are exact where the section does not taper."""
    edges = sorted({*beam.changes(TAPER_STEPS), *(x for each in actions for x in each.edges)})
    return [((a + b) / 2 + side * (b - a) / 12**0.5, (b - a) / 2) for a, b in pairwise(edges) for side in (-1, 1)]


def off_axis(beam: Beam, x: float) -> float:
    """How far the line of an axial force lies above the centroid. A thrust then adds that much sagging."""
    return 0.0 if beam.profile.uniform else beam.axis(x) - beam.profile.at(x).centroid


def about_centroid(beam: Beam, actions: Actions, x: float) -> float:
    """The moment about the centroid of the section at x."""
    return actions.moment(x) + (actions.thrust * off_axis(beam, x) if actions.thrust else 0.0)


def _shear_area(section: Section) -> float:
    """The web between the flanges' mid-planes."""
    return sum((tee.depth - tee.flange_thickness / 2) * tee.web_thickness for tee in (section.top, section.bottom))


@lru_cache(maxsize=256)
def _redundants(beam: Beam, simple: Actions) -> list[float]:
    """The upward force at each inner support, and then the couple at each fixed end."""
    import numpy as np

    units = [_simply_supported(beam.span, [Patch(x, x, -1.0)]) for x in beam.supports[1:-1]]
    units += [_simply_supported(beam.span, [], [Couple(x, 1.0)]) for x in beam.fixed_ends]
    work = np.zeros((len(units) + 1,) * 2)  # E times that of each set of actions on the deformation of each
    for x, weight in _gauss_points(beam, simple, *units):
        section = beam.section_at(x)
        shears, moments = np.transpose([each.at(x) for each in (*units, simple)])
        moments[-1] = about_centroid(beam, simple, x)
        in_shear = np.outer(shears, shears) / (beam.steel.shear_share * _shear_area(section))
        work += weight * (np.outer(moments, moments) / section.inertia + in_shear)
    return list(np.linalg.solve(work[:-1, :-1], -work[:-1, -1]).tolist())


def _with_redundants(beam: Beam, simple: Actions, redundants: Sequence[float]) -> Actions:
    inner = [Patch(x, x, -force) for x, force in zip(beam.supports[1:-1], redundants)]
    couples = simple.couples + tuple(map(Couple, beam.fixed_ends, redundants[len(inner) :]))
    left, right = _simply_supported(beam.span, [*simple.loads, *inner], couples).reactions
    return Actions(simple.loads, (left, *inner, right), couples, simple.thrust)


def released(beam: Beam, loads: Iterable[Load]) -> Actions:
    """The loads on a simple span as long as the beam's."""
    patches, couples, thrust = list[Patch](), list[Couple](), 0.0
    for load in loads:
        if load.transverse:
            patches.append(patch_of(beam, load))
        elif load.kind == "axial":
            thrust += load.value
        else:
            couples += [Couple(0.0, load.left or 0.0), Couple(beam.span, -(load.right or 0.0))]
    return _simply_supported(beam.span, patches, couples, thrust)


def _on_own_supports(beam: Beam, simple: Actions) -> Actions:
    if beam.is_cantilever:
        return _as_cantilever(beam.supports[0], simple)
    return simple if beam.simply_supported else _with_redundants(beam, simple, _redundants(beam, simple))


def actions_of(beam: Beam, loads: Iterable[Load]) -> Actions:
    return _on_own_supports(beam, released(beam, loads))


def patch_of(beam: Beam, load: Load) -> Patch:
    start, end = load.extent(beam.ends)
    return Patch(start, end, load.value * (end - start or 1.0))


def at(beam: Beam, shares: Shares, redundants: Sequence[float] = ()) -> Actions:
    """In a state of the beam's history.

    `redundants` are the inner reactions and fixing couples that an analysis found, since yielding moves them.
    """
    loads = history(beam).loads(shares)
    if beam.determinate or not len(redundants):
        return actions_of(beam, loads)
    return _with_redundants(beam, released(beam, loads), [float(value) for value in redundants])


def applied(beam: Beam) -> Actions:
    """Of the loads that the load factor multiplies."""
    return at(beam, Shares(growing=1.0))


def total(beam: Beam, load_factor: float = 1.0, redundants: Sequence[float] = ()) -> Actions:
    """Of all that is on at this load factor."""
    return at(beam, history(beam).growth.at(load_factor).shares, redundants)


def held(beam: Beam) -> Actions:
    """Of all that is on when the loads start to grow."""
    return total(beam, 0.0)


def size_of(beam: Beam, loads: Iterable[Load]) -> float:
    """The sum of the sizes of some loads, in N. An end moment counts as itself over the span."""
    actions = released(beam, loads)
    moments = sum(abs(step) for _, step in actions.couples)
    return sum(abs(patch.force) for patch in actions.loads) + abs(actions.thrust) + moments / beam.span


def total_load(beam: Beam) -> float:
    """The size of what a load factor multiplies, in N."""
    return size_of(beam, beam.growing_loads)


def load_at(beam: Beam, load_factor: float) -> float:
    """The size of all that is on at this load factor, in N: the held loads, the self-weight and those that grow."""
    loading = history(beam)
    return size_of(beam, loading.loads(loading.growth.at(load_factor).shares))


def deflection(beam: Beam, actions: Actions, x: float, stiffness: Callable[[float], float] | None = None) -> float:
    """The downward movement at x in bending alone. `stiffness` gives E I along the beam, which is otherwise one."""
    unit = _simply_supported(beam.span, [Patch(x, x, 1.0)])
    if stiffness or beam.is_cantilever:  # the moments need not be those that this stiffness would attract
        unit = _on_own_supports(beam, unit)
    return sum(
        weight * about_centroid(beam, actions, at) * unit.moment(at) / (stiffness(at) if stiffness else 1.0)
        for at, weight in _gauss_points(beam, actions, unit)
    )


def diagram(beam: Beam, count: int = 200, actions: Actions | None = None) -> list[tuple[float, float, float]]:
    """Position, shear and moment at even steps, loads and supports. By default they are those of the growing loads."""
    (start, end), actions = beam.ends, actions or applied(beam)
    places = {start + (end - start) * i / count for i in range(count + 1)} | {*beam.supports, *beam.point_loads}
    return [(x, *actions.at(x)) for x in sorted(places)]


def shear_at(beam: Beam, x: float, load_factor: float) -> float:
    """Size of the shear at x under the held loads, and the growing ones times `load_factor`."""
    return abs(total(beam, load_factor).shear(x))


def post_shear(beam: Beam, actions: Actions, post: int) -> float:
    """The mean shear between the centres of the openings beside a post."""
    left, right = beam.centres_beside(post)
    return (actions.moment(right) - actions.moment(left)) / (right - left)


def chosen_post(beam: Beam) -> int:
    """The post that `part = "web-post"` cuts out: the one named, or else the first under the highest shear."""
    if beam.analysis.post is not None:
        return beam.analysis.post
    actions = applied(beam)
    return max(
        filter(beam.is_whole, range(len(beam.posts))),
        key=lambda post: float(f"{abs(post_shear(beam, actions, post)):.7g}"),
    )
