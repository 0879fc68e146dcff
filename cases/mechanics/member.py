"""Elastic critical loads of the whole member by thin-walled beam theory, for any supports, braces and loads.

Cubic beam elements carry the lateral movement v of a level line, the pole, and the twist φ (Trahair 1993,
Flexural-Torsional Buckling of Structures, Chapter 4). In a beam of one section the pole is the shear centre. Each
flange bends sideways as a beam of its own, which takes in a taper. The section keeps its shape, except under a slab,
where the web bends as the inverted U-frame of EN 1994-1-1, 6.4.2.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry import side_view
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.history import State, history
from vierendeel.cases.mechanics import plastic, statics
from vierendeel.cases.mechanics.thin_walled import Constants, along, open_share, tallest
from vierendeel.cases.mechanics.threads import one_blas_thread
from vierendeel.cases.schema.beam_ends import Hanging
from vierendeel.cases.schema.loads import Load

if TYPE_CHECKING:
    import numpy as np

ELEMENTS = 20  # along the beam, at least
PER_BAY = 4  # elements between restraints, at least, unless they would be shorter than the beam is deep
MERGED = 0.1  # of the depth. Restraints that are closer together share a node
GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
SLIGHT = 0.01  # of the greatest moment. Less than this does not make a flange buckle


class Critical(NamedTuple):
    """Infinite where the member cannot buckle so. `moment` is the greatest along the beam."""

    moment: float = math.inf
    uniform_moment: float = math.inf  # with the same restraints, and no transverse load
    lateral_force: float = math.inf  # flexural, torsional, or both
    vertical_force: float = math.inf
    multiple: float = math.inf  # of all the loads together, at which it first buckles


def _hermite(t: float, length: float) -> "np.ndarray":
    """(3, 4): the value, slope and curvature at the share t of an element, from those at its ends."""
    import numpy as np

    value = [1 - 3 * t**2 + 2 * t**3, t - 2 * t**2 + t**3, 3 * t**2 - 2 * t**3, t**3 - t**2]
    slope = [6 * t**2 - 6 * t, 1 - 4 * t + 3 * t**2, 6 * t - 6 * t**2, 3 * t**2 - 2 * t]
    curvature = [12 * t - 6, 6 * t - 4, 6 - 12 * t, 6 * t - 2]
    return np.array([value, slope, curvature]) * [1, length, 1, length] / [[1], [length], [length**2]]


class _Line:
    """Nodes along the beam. `at` gives rows that read a field's value, slope and curvature from its unknowns.

    `sections` and the arrays in `own` are those at the Gauss points `x`.
    """

    def __init__(self, beam: Beam, restraints: Sequence[float], real_ends: bool = False) -> None:
        import numpy as np

        depth, edges = beam.depth, list(beam.supports)
        # A flange is free to warp where it ends, which takes a short element beside it.
        notches = [
            cope.x + share * cope.outwards * depth for share in (0, 1.01 * MERGED) for cope in beam.copes if real_ends
        ]
        for x in (*beam.ends, *restraints, *beam.profile.joints, *notches):
            edges += [x] if min(abs(x - edge) for edge in edges) > MERGED * depth else []
        longest, nodes = min(beam.span / ELEMENTS, 3 * depth), [min(edges)]
        for a, b in pairwise(sorted(edges)):
            count = max(math.ceil((b - a) / longest), min(PER_BAY, math.ceil((b - a) / depth)))
            nodes += np.linspace(a, b, count + 1)[1:].tolist()
        self.nodes = np.array(nodes)
        self.x = [a + t * (b - a) for a, b in pairwise(nodes) for t, _ in GAUSS]
        self.weights = np.array([weight * (b - a) for a, b in pairwise(nodes) for _, weight in GAUSS])
        self.value, self.slope, self.curvature = np.array([self.at(x) for x in self.x]).transpose(1, 0, 2)
        self.pole = beam.profile.mean(lambda section: section.shear_centre)
        self.section_at = beam.section_at if real_ends else beam.profile.at
        self.hangings = beam.hangings if real_ends else ()
        self.sections = [self.section_at(x) for x in self.x]
        self.own = Constants(*np.transpose(along(beam, self.x, self.pole, real_ends)))

    def at(self, x: float) -> "np.ndarray":
        import numpy as np

        element = int(np.clip(np.searchsorted(self.nodes, x) - 1, 0, len(self.nodes) - 2))
        start, end = self.nodes[element : element + 2]
        rows = np.zeros((3, 2 * len(self.nodes)))
        rows[:, 2 * element : 2 * element + 4] = _hermite((x - start) / (end - start), end - start)
        return rows

    def integral(self, first: "np.ndarray", factor: "np.ndarray | float", second: "np.ndarray") -> "np.ndarray":
        return first.T @ ((self.weights * factor)[:, None] * second)


def _lowest(stiffness: "np.ndarray", softenings: Sequence["np.ndarray"], held: Sequence["np.ndarray"]) -> list[float]:
    """For each softening, the least positive factor at which it cancels the stiffness, with the rows `held` at zero."""
    import numpy as np

    scale = 1 / np.sqrt(stiffness.diagonal())
    rows = np.array(held) * scale
    _, sizes, directions = np.linalg.svd(rows / np.linalg.norm(rows, axis=1, keepdims=True))
    free = scale[:, None] * directions[np.count_nonzero(sizes > 1e-9) :].T
    if not free.size:
        return [math.inf] * len(softenings)
    basis = np.linalg.solve(np.linalg.cholesky(free.T @ stiffness @ free), free.T)
    largest = (float(np.linalg.eigvalsh(basis @ softening @ basis.T)[-1]) for softening in softenings)
    return [1 / value if value > 1e-30 else math.inf for value in largest]


def _restraints(beam: Beam, line: _Line) -> list["np.ndarray"]:
    import numpy as np

    held = []
    for side, flange in enumerate(("bottom", "top")):
        places = _held_at(beam, flange)
        kept = [(x, 0) for x in places or line.nodes.tolist()]  # each place, and which derivative is zero there
        turning = beam.unwarped_ends
        for x, derivative in kept + [(x, 1) for x in turning]:
            level = next(((each.low + each.high) / 2 for each in line.hangings if each.x == x and places), None)
            row, lever = line.at(x)[derivative], (level or line.section_at(x).flange_levels[side]) - line.pole
            held.append(np.concatenate((row, lever * row)))
        for x in () if places else line.nodes.tolist():
            (value, slope, _), lever = line.at(x), line.section_at(x).flange_levels[side] - line.pole
            rise = 0.0 if x in turning else _rises(beam, x)[side]
            held.append(np.concatenate((slope, lever * slope + rise * value)))
    for root in beam.supports if beam.is_cantilever else ():  # it cannot turn on plan there
        slope, lever = line.at(root)[1], beam.profile.at(root).shear_centre - line.pole
        held.append(np.concatenate((slope, lever * slope)))
    return held


def _rises(beam: Beam, x: float) -> list[float]:
    """The slopes of the bottom and the top flange. At a joint, the mean of its two sides."""
    stretches = beam.profile.touching(x, x)
    return [
        sum((s.last.flange_levels[side] - s.first.flange_levels[side]) / (s.end - s.start) for s in stretches)
        / len(stretches)
        for side in (0, 1)
    ]


def _held_at(beam: Beam, flange: str) -> list[float] | None:
    return None if beam.slab and flange == "top" else beam.braced(flange)


def _twist_spring(beam: Beam, hanging: Hanging) -> float:
    """Over E. The web that is held twists as a strip, over a length like the height of web that is not held."""
    section = beam.section_at(hanging.x)
    (floor, ceiling), held = section.web_faces, sum(high - low for low, high in side_view.held_by(beam, hanging))
    length = max((ceiling - floor - held) / 2, section.web_thickness)
    return beam.steel.shear_share * held * section.web_thickness**3 / 3 / length


def _stiffness(beam: Beam, line: _Line, young: float) -> "np.ndarray":
    import numpy as np

    torsion, frame, sections = np.array(line.own.torsion), np.zeros(len(line.x)), line.sections
    levels, rises = (
        np.transpose([each.flange_levels for each in sections]),
        np.transpose([_rises(beam, x) for x in line.x]),
    )
    if beam.slab:  # only the bottom flange twists, and the web resists as a cantilever from the slab
        torsion = np.array([each.bottom.flange_area * each.bottom.flange_thickness**2 / 3 for each in sections])
        web = np.array([min(each.top.web_thickness, each.bottom.web_thickness) for each in sections])
        frame = (1 - open_share(beam)) * web**3 / (4 * (1 - beam.steel.poisson**2) * (levels[1] - levels[0]))
    twisting = line.integral(line.slope, beam.steel.shear_share * torsion, line.slope)
    twisting += line.integral(line.value, frame, line.value)
    for each in line.hangings:
        twisting += _twist_spring(beam, each) * np.outer(line.at(each.x)[0], line.at(each.x)[0])
    flanges = [
        np.array([each.tee(half).flange_area * each.tee(half).flange_width ** 2 / 12 for each in sections])
        for half in ("bottom", "top")
    ]
    of_web = line.integral(line.curvature, line.own.weak - sum(flanges), line.curvature)
    found = np.block([[of_web, 0 * of_web], [0 * of_web, twisting]])
    for inertia, level, rise in zip(flanges, levels, rises):
        of_twist = (level - line.pole)[:, None] * line.curvature + 2 * rise[:, None] * line.slope
        curvature = np.hstack((line.curvature, of_twist))
        found += line.integral(curvature, inertia, curvature)
    return young * found


def _of_bending(line: _Line, shear: "np.ndarray | float", moment: "np.ndarray | float") -> "np.ndarray":
    import numpy as np

    coupling = line.integral(line.slope, moment, line.slope) + line.integral(line.slope, shear, line.value)
    wagner = line.integral(line.slope, line.own.wagner * moment, line.slope)
    return np.block([[0 * wagner, coupling], [coupling.T, wagner]])


def _of_height(beam: Beam, line: _Line, loads: Sequence[Load]) -> "np.ndarray":
    """A load above the pole falls as the section twists. A slab keeps the top flange level."""
    import numpy as np

    work, x = np.zeros((line.value.shape[1],) * 2), np.array(line.x)

    def size(load: Load, at: float) -> float:
        highest = beam.profile.at(at).flange_levels[1] if beam.slab else math.inf
        return load.value * (min(beam.level_of(load, at), highest) - line.pole)

    for load in (load for load in loads if load.transverse):
        start, end = load.extent(beam.ends)
        if start == end:
            work += size(load, start) * np.outer(line.at(start)[0], line.at(start)[0])
        else:
            sizes = size(load, start) if beam.is_prismatic else np.array([size(load, at) for at in line.x])
            work += line.integral(line.value, sizes * ((start <= x) & (x <= end)), line.value)
    return np.block([[0 * work, 0 * work], [0 * work, work]])


def _of_thrust(beam: Beam, line: _Line) -> "np.ndarray":
    import numpy as np

    factors = 1.0, line.own.centroid - line.pole, line.own.polar
    lateral, coupling, twisting = (line.integral(line.slope, factor, line.slope) for factor in factors)
    off_axis = np.array([statics.off_axis(beam, x) for x in line.x])
    return np.block([[lateral, coupling], [coupling, twisting]]) + _of_bending(line, beam.axis_slope, off_axis)


def _sway_force(beam: Beam, young: float, hole: Hole) -> float:
    """The thrust under which the two tees sway across an opening, as struts whose ends cannot turn."""
    section, inertia, half = beam.profile.at(hole.x), 0.0, hole.equivalent_height / 2
    depths = section.top_face - hole.y - half, hole.y - half - section.underside
    for whole, depth in zip((section.top, section.bottom), depths):
        tee = replace(whole, depth=depth)
        paired = tee.area * hole.added_area / (tee.area + hole.added_area)
        inertia += tee.inertia + paired * (depth - tee.centroid) ** 2
    return math.pi**2 * young * inertia / hole.equivalent_length**2


def _vertical_force(beam: Beam, young: float) -> float:
    """Euler's load in the plane of the web, lowered as Engesser did by the length that is weakest in shear."""
    line = _Line(beam, ())
    held = [*(line.at(x)[0] for x in beam.supports), *(line.at(x)[1] for x in beam.fixed_ends)]
    stiffness = line.integral(line.curvature, young * line.own.strong, line.curvature)
    (euler,) = _lowest(stiffness, [line.integral(line.slope, 1.0, line.slope)], held)
    web = beam.profile.mean(lambda section: section.top.web_area + section.bottom.web_area)
    smeared = beam.steel.shear_share * young * web * (1 - open_share(beam)) ** 2
    return 1 / (1 / euler + 1 / min([smeared, *(_sway_force(beam, young, hole) for hole in beam.holes)]))


def _presses_free_flange(beam: Beam, actions: statics.Actions) -> bool:
    moments, least = list(map(actions.moment, actions.peaks())), SLIGHT * abs(actions.greatest_moment())
    return bool(
        (max(moments) > least and _held_at(beam, "top")) or (min(moments) < -least and _held_at(beam, "bottom"))
    )


def tips_over(beam: Beam, loads: Sequence[Load]) -> bool:
    """Whether a load falls as the section turns about a top flange that is held, with the bottom flange free."""
    may_turn = not beam.slab and _held_at(beam, "bottom") is not None
    return may_turn and any(load.value * (beam.lever_share(load) - 1) > 0 for load in loads if load.transverse)


def _can_buckle_in_bending(beam: Beam, loads: Sequence[Load], actions: statics.Actions) -> bool:
    return _presses_free_flange(beam, actions) or tips_over(beam, loads)


def acting(beam: Beam, state: State) -> Beam:
    """What carries the loads in this state."""
    standing = beam.as_it_stands(state.cut > 0, state.welded)
    return standing if state.slab_acts else standing.bare


def free_and_pressed(beam: Beam, states: Sequence[State]) -> bool:
    """Whether, in any of these states, a moment or a load's height can buckle a flange that is not held all along."""
    return any(
        _can_buckle_in_bending(acting(beam, state), history(beam).loads(state.shares), statics.at(beam, state.shares))
        for state in states
    )


@lru_cache(maxsize=64)
def critical(beam: Beam, young: float, loads: tuple[Load, ...], real_ends: bool = False) -> Critical:
    """The moments have the pattern that these loads make.

    Notches and connections count as forks on the whole section, which bounds the load from above. With `real_ends`,
    they are as soft in twist as strips of web, which is an estimate.
    """
    actions = statics.actions_of(beam, loads)
    bends = _can_buckle_in_bending(beam, loads, actions)
    if not bends and actions.thrust <= 0:
        return Critical()
    with one_blas_thread():
        return _solved(beam, young, loads, actions, bends, real_ends)


def in_state(beam: Beam, young: float, state: State) -> Critical:
    return critical(acting(beam, state), young, tuple(history(beam).loads(state.shares)))


def near_failure(beam: Beam, young: float) -> Critical:
    return in_state(beam, young, plastic.extreme_states(beam)[-1])


def _solved(
    beam: Beam, young: float, loads: Sequence[Load], actions: statics.Actions, bends: bool, real_ends: bool
) -> Critical:
    import numpy as np

    line = _Line(beam, [*(_held_at(beam, "top") or ()), *(_held_at(beam, "bottom") or ())], real_ends)
    shear, moment = np.array([actions.at(x) for x in line.x]).T
    pressed = 1.0 if _held_at(beam, "top") and actions.greatest_moment() > 0 else -1.0
    bending = _of_bending(line, shear, moment) + _of_height(beam, line, loads)
    thrust = _of_thrust(beam, line)
    softenings = [bending, _of_bending(line, 0.0, pressed), thrust, bending + actions.thrust * thrust]
    factor, uniform, lateral, multiple = _lowest(_stiffness(beam, line, young), softenings, _restraints(beam, line))
    found = Critical(multiple=multiple)
    if bends:
        found = found._replace(moment=factor * abs(actions.greatest_moment()), uniform_moment=uniform)
    if actions.thrust > 0:
        vertical = _vertical_force(beam, young)
        multiple = min(multiple, vertical / actions.thrust)
        found = found._replace(lateral_force=lateral, vertical_force=vertical, multiple=multiple)
    return found


def bending_share(beam: Beam, actions: statics.Actions) -> float:
    """The greatest moment over the plastic one: that at the tallest opening, or else that of each place."""
    if beam.profile.uniform:
        return abs(actions.greatest_moment()) / plastic.plastic_moment(beam.profile.deepest, tallest(beam))
    places = [(x, None) for x in plastic.telling_places(beam, actions)] + [(hole.x, hole) for hole in beam.holes]
    return max(abs(actions.moment(x)) / plastic.plastic_moment(beam.profile.at(x), hole) for x, hole in places)


def slenderness(beam: Beam) -> float | None:
    """The greatest of the member's non-dimensional slendernesses, with the section at its tallest opening."""
    found, actions = near_failure(beam, beam.steel.E), plastic.near_failure(beam)
    bending = abs(actions.greatest_moment()) / (bending_share(beam, actions) or 1.0) / found.moment
    thrust = plastic.least_squash_load(beam, with_openings=True) / min(found.lateral_force, found.vertical_force)
    return math.sqrt(max(bending, thrust)) or None


def post_slenderness(beam: Beam) -> float:
    """Of the isolated post, as Lawson's strut: as thick as the web, and half as long as the post's diagonal."""
    left, right = (beam.holes[i] for i in beam.posts[statics.chosen_post(beam)])
    height, web = max(left.height, right.height), beam.law("top", "web", left.right)
    thickness = beam.profile.at((left.right + right.left) / 2).top.web_thickness
    length = min(0.5 * math.hypot(right.left - left.right, height), 0.7 * height)
    return length * math.sqrt(12) / thickness / (math.pi * math.sqrt(web.young / web.strength))
