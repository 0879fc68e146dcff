"""Path following alone, on small structures whose paths are known in closed form. The load pulls the first unknown."""

import math
from itertools import islice

import numpy as np
import pytest
from scipy import sparse

from vierendeel.fe.core.elements.element_set import TANGENT
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.solver.continuation import STALLED_STEPS, follow
from vierendeel.fe.solver.events import DisplacementEvent, StateEvent
from vierendeel.fe.solver.newton import Outcome
from vierendeel.fe.solver.position import Path, Position, load_drop
from vierendeel.fe.solver.problem import Problem, Rescue, State, Stiffness
from vierendeel.fe.solver.step_control import misses_peak

PEAK = 2 / 3**1.5  # of the shallow truss


class Toy:
    """One element with a few unknowns. `respond` gives its forces and its tangent."""

    def __init__(self, count, respond):
        self.count, self.respond, self.lower = count, respond, np.tril_indices(count)

    def unknowns(self):
        return np.array([self.count]), 6 * np.arange(self.count)

    def evaluate(self, share, u, rotations, mode, sums):
        forces, tangent = self.respond(u[:, 0])
        sums.force[:, 0] += forces
        if mode == TANGENT:
            sums.stiffness[sums.slots] += np.asarray(tangent)[self.lower]

    def commit(self):
        pass

    def problem(self, held=0.0):
        structure, load = Structure([self], np.zeros((self.count, 6), dtype=bool)), np.eye(self.count)[0]
        return Problem(structure, held * load, load, Stiffness.at_rest(structure))


def truss(w):
    """Von Mises's two bars, shallow, with a rise of one: the force and its slope."""
    return w * (1 - w) * (2 - w), 2 - 6 * w + 3 * w**2


def behind_spring(law, stiffness):
    """The load acts through a spring. The path snaps back where the law falls more steeply than that is stiff."""

    def respond(x):
        force, slope = law(x[1])
        pull = stiffness * (x[0] - x[1])
        return [pull, force - pull], [[stiffness, -stiffness], [-stiffness, stiffness + slope]]

    return Toy(2, respond)


def column(lean):
    """A rigid bar of unit length on a hinge of unit stiffness, loaded through a stiff spring: P = (θ - lean)/sin θ."""

    def respond(x):
        turn = x[1] + lean
        thrust, lever = 20 * (x[0] - math.cos(lean) + math.cos(turn)), math.sin(turn)
        tangent = [[20, -20 * lever], [-20 * lever, 1 + 20 * lever**2 - thrust * math.cos(turn)]]
        return [thrust, x[1] - thrust * lever], tangent

    return Toy(2, respond)


class Zip(Toy):
    """A strip on a row of brittle ties, pulled at one end. The first tie is strong, and once it breaks, all do.

    Each iteration breaks only a few, so the crack needs more iterations the longer the row is.
    """

    def __init__(self, count):
        super().__init__(count, self._respond)
        self.strength = np.array([np.inf, 1.0, *[0.02] * (count - 3), np.inf])
        self.broken, self.trial, self.held = np.zeros(count, dtype=bool), None, None
        links = np.array([0.2, *[2e3] * (count - 2)])
        self.strip = np.diag(np.r_[links, 0] + np.r_[0, links]) - np.diag(links, 1) - np.diag(links, -1)

    def _respond(self, x):
        ties = np.array([0.0, *[2e3] * (self.count - 2), 0.2])
        self.trial = self.broken | (ties * x > self.strength) if self.held is None else self.held
        tangent = self.strip + np.diag(ties * ~self.trial)
        return tangent @ x, tangent

    def hold(self, held):
        self.held = self.trial if held else None

    def commit(self):
        self.broken = self.trial


def positions(problem, until, first=0.05, start=None, **settings):
    """Up to the first position of which `until` holds, or as far as the path goes."""
    start = start or State(np.zeros(problem.structure.size), 0.0)
    found = []
    for here in islice(follow(Path(problem, start, State(first * problem.linear, first), **settings)), 400):
        found.append(here)
        if until(here.state.u):
            break
    return found


def columns(found):
    return np.array([[here.state.load_factor, *here.state.u] for here in found]).T


def test_a_limit_point():
    load, _, w = columns(positions(behind_spring(truss, 50).problem(), lambda u: u[1] > 2.1))
    assert load == pytest.approx(truss(w)[0], abs=0.005 * PEAK) and w[-1] > 2.1 and load.min() < -0.9 * PEAK
    assert load[w < 1].max() == pytest.approx(PEAK, rel=0.005)


def snaps_back(rescues):
    """Whether the part of the path on which the load point moves back was followed, and not jumped over."""
    found = positions(behind_spring(truss, 0.3).problem(), lambda u: u[1] > 2.1, rescues=rescues)
    load, moved, w = columns(found)
    assert load == pytest.approx(truss(w)[0], abs=0.02 * PEAK)
    return w[-1] > 2.1 and np.count_nonzero(np.diff(moved) < 0) >= 3 and not found[-1].tally.jumps


def test_a_snap_back_needs_arc_length_control():
    assert snaps_back(Rescue.ALL) and not snaps_back(Rescue.ALL & ~Rescue.ARC_LENGTH)


def test_a_bifurcation_that_is_passed_is_reported():
    found = positions(column(0.0).problem(), lambda u: u[0] > 0.1)
    assert found[-1].state.u[1] == 0 and 1 < found[-1].unstable_from < 1.15


def test_an_imperfect_column_stays_on_its_stable_path():
    found = positions(column(0.002).problem(), lambda u: u[1] > 0.8, first=0.3)
    load, _, turn = columns(found)
    assert load * np.sin(turn + 0.002) == pytest.approx(turn, abs=0.003) and turn.min() >= 0 and turn[-1] > 0.8
    assert found[-1].unstable_from is None


def test_it_lands_on_both_kinds_of_event_and_on_its_end():
    target, watch = (
        DisplacementEvent(sparse.csr_array([[0.0, 1 / 0.1]]), paced=False),
        StateEvent(lambda load: load / 0.3, 0.002),
    )
    problem = behind_spring(truss, 50).problem()
    load, _, w = columns(
        positions(problem, lambda u: False, displacement_events=(target,), state_events=(watch,), end=0.37)
    )
    assert np.abs(w - 0.1).min() < 1e-7 and np.abs(load - 0.3).min() < 0.002 * 0.3
    assert load[-1] == pytest.approx(0.37, rel=1e-3)


def test_an_end_beyond_the_peak_is_not_reached_by_a_leap():
    load, _, w = columns(positions(behind_spring(truss, 50).problem(), lambda u: u[1] > 1, end=1.05 * PEAK))
    assert load.max() == pytest.approx(PEAK, rel=0.005) and w[-1] < 1.6


def test_a_load_drop_is_a_share_of_the_whole_load():
    held = truss(0.3)[0]
    problem, start = behind_spring(truss, 50).problem(held), State(np.array([0.3 + held / 50, 0.3]), 0.0)
    last = positions(problem, lambda u: u[1] > 0.6, first=0.01, start=start)[-1]
    assert held + last.highest == pytest.approx(PEAK, rel=0.005)
    expected = 1 - truss(last.state.u[1])[0] / PEAK
    assert load_drop(Path(problem, start, start), last, last.state.load_factor) == pytest.approx(expected, abs=0.01)


def through_the_truss(rescues):
    return positions(behind_spring(truss, 50).problem(), lambda u: u[1] > 1, rescues=rescues)[-1].state.u[1] > 1


def past_a_click(rescues):
    """At one point the second unknown, which no load works through, shifts as far as the first has moved."""
    toy = Toy(2, lambda x: ([x[0], x[1] - (x[0] > 1)], np.eye(2)))
    return positions(toy.problem(), lambda u: u[0] > 1.5, rescues=rescues)[-1].state.u[0] > 1.5


def unzips(count, softens):
    def run(rescues):
        strip = Zip(count)
        problem = strip.problem()
        problem.structure.softening = [strip] if softens else []
        positions(problem, lambda u: strip.broken[1:-1].all(), first=0.2, rescues=rescues)
        return strip.broken[1:-1].all()

    return run


@pytest.mark.parametrize(
    ("rescue", "case"),
    [
        (Rescue.CUT_BACK, through_the_truss),
        (Rescue.SHORT, past_a_click),
        (Rescue.JUMP, unzips(120, softens=False)),
        (Rescue.HOLD_SOFTENING, unzips(550, softens=True)),
    ],
    ids=lambda each: getattr(each, "name", ""),
)
@pytest.mark.slow
def test_each_rescue_saves_a_path_that_is_lost_without_it(rescue, case):
    """The last resort is slow to give up, so it is left out. Its case is the beam that rolls over, in test_faults."""
    quick = Rescue.ALL & ~Rescue.FRESH_TANGENTS
    assert case(quick) and not case(quick & ~rescue)


def test_a_path_that_only_crawls_is_given_up():
    """Beyond a wall, no state exists. Steps that are cut ever shorter would creep up to it without end."""
    toy = Toy(1, lambda x: ([x[0] if x[0] < 1 else math.nan], [[1.0]]))
    found = positions(toy.problem(), lambda u: False, rescues=Rescue.CUT_BACK)
    assert found[-1].state.u[0] == pytest.approx(1, abs=1e-3) and found[-1].stalled == STALLED_STEPS


@pytest.mark.parametrize(("end", "is_past_peak"), [(0.4, False), (0.5, True)])
def test_a_steep_step_that_ends_unstable_may_have_missed_a_sharp_peak(end, is_past_peak):
    """The truss peaks at w = 0.42. The step gains all that was predicted, so no parabola would show a crest."""
    problem = Toy(1, lambda x: ([truss(x[0])[0]], [[truss(x[0])[1]]])).problem()
    start, new = (State(np.array([w]), truss(w)[0]) for w in (0.1, end))
    here = Position(start, start, start, (), ())
    outcome = Outcome(new, 3, None, met_instability=False, held_softening=False, may_be_unstable=True)
    assert misses_peak(Path(problem, start, start), here, new, outcome) == is_past_peak
