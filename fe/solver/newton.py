"""Equilibrium at one point of a path: quasi-Newton iterations with a line search.

One linear combination of the displacements is held at its predicted value and the load factor is unknown. When that
combination is the one the loads work through, the iteration descends on the energy, which carries it through
cracking and contact. A factorisation is kept for several iterations and improved by BFGS updates (Matthies and
Strang 1979).

Where a crack runs, each iteration softens new points and equilibrium recedes. If the energy stops falling,
softening is held where it has got to until the step ends, and catches up in the next.
"""

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.linear.factoriser import Factor, SingularError
from vierendeel.fe.solver.problem import Problem, Rescue, State

ENERGY_TOLERANCE = 1e-5  # energy of the correction over the work of the loads
FORCE_TOLERANCE = 1e-2  # norm of the unbalanced forces over the total load
LOAD_TOLERANCE = 5e-3  # the last change of the whole load, which near a peak settles later than the energy
RESULTANT_TOLERANCE = 5e-3  # their sum along each axis, over that of the loads
OTHER_LOADS = 0.1  # the share with which the loads along any axis count towards that
ITERATIONS_PER_FACTOR = 12  # by when the updates have stopped making up for a stale tangent
IMPATIENT = 48  # iterations. An attempt that is allowed no more is also given up when it stalls
LOST = 40  # modes of negative stiffness. With more, the iteration has left the path for good

SEARCHES = 5  # further trials along one direction
FLAT_ENOUGH = 0.6  # of the first slope of the energy, at which a line search ends
WILD = 300.0  # times the first slope. A trial that ends steeper than this has left the region of its tangent
STRETCH, SHRINK = 3.0, 0.15  # the most by which one trial changes the length
FLATTER = 0.8  # of the first slope, which will do once a longer trial has gone too far
INTO_BRACKET = (0.3, 0.8)  # the least and the greatest share of the way from a trial that was too short to one too long
LEAST_CURVATURE = 1e-3  # of the expected one. A BFGS update with less would be nearly singular


POOR_STEPS, SHORT_STEP = 3, 0.3  # so many line searches that end this short, or at STRETCH, call for a new tangent
REGULARISATION, FIRMER = 1e-4, 3.0  # that of the steel's tangent after those, and its factor each time that they recur
SLOW = 0.3  # of the energy before. If an iteration leaves more, most of it in slack, the shells have turned too far
CREEPING, CREEP = 3, 0.4  # a crack is running if so many iterations leave this share of the energy
DIVERGED = 100.0  # times the energy of the first iterations


class Effort(NamedTuple):
    """How to iterate. It begins with `factor`, if there is one, in place of a new tangent.

    The guess stretches the shells by `stretching` times what a straight move from the committed state would.
    """

    iterations: int = 40
    tolerance: float = ENERGY_TOLERANCE
    factor: Factor | None = None
    rescues: Rescue = Rescue.ALL
    per_factor: int = ITERATIONS_PER_FACTOR
    stretching: float = 1.0
    free_softening: int = ITERATIONS_PER_FACTOR  # iterations, after which it is held in any case
    unstable_tangents: float = math.inf  # that it may meet, before it is given up


class Outcome(NamedTuple):
    """`state` is None if no equilibrium was found. `factor` is the last tangent, which is of an earlier iterate.

    It `may_be_unstable` unless that was a true tangent, with no negative stiffness.
    """

    state: State | None
    iterations: int
    factor: Factor | None
    met_instability: bool
    held_softening: bool
    may_be_unstable: bool


class _Iterate(NamedTuple):
    u: np.ndarray
    load_factor: float
    residual: np.ndarray


class _Probe(NamedTuple):
    """How fast the energy falls at a multiple of a correction."""

    length: float
    slope: float


def _between(short: _Probe, long: _Probe) -> float:
    """By the rule of false position, kept away from both ends, since a crack or a contact makes a kink."""
    share = max(short.slope, 0.0) / (abs(short.slope) - long.slope)
    least, most = INTO_BRACKET
    return short.length + (long.length - short.length) * min(max(share, least if short.length else SHRINK), most)


class _Inverse:
    """The inverse of a tangent, improved by BFGS updates, for corrections that leave `control` . u as it is."""

    def __init__(self, factor: Factor, load: np.ndarray, control: np.ndarray | None) -> None:
        self._factor, self._control = factor, control
        self._updates: list[tuple[np.ndarray, np.ndarray, float]] = []
        self.load_gauge = np.zeros(len(load))  # reads from a force the multiple of the load that balances it best
        if control is not None:
            response = factor.solve(load)
            gauge = response if control is load else factor.solve(control)
            self.load_gauge = gauge / (gauge @ load)
            self._response = response / (control @ response)

    def times(self, residual: np.ndarray) -> np.ndarray:
        """By the two-loop recursion."""
        weights = []
        for move, change, inverse in reversed(self._updates):
            weights.append(inverse * (move @ residual))
            residual = residual - weights[-1] * change
        correction = self._factor.solve(residual)
        if self._control is not None:
            correction -= (self._control @ correction) * self._response
        for (move, change, inverse), weight in zip(self._updates, reversed(weights)):
            correction += (weight - inverse * (change @ correction)) * move
        return correction

    def learn(self, move: np.ndarray, change: np.ndarray, expected: float) -> None:
        """Take in that this move changed the internal forces by `change`."""
        curvature = float(move @ change)
        if curvature > LEAST_CURVATURE * expected:
            self._updates.append((move, change, 1 / curvature))


def solve(problem: Problem, guess: State, control: np.ndarray | None, effort: Effort) -> Outcome:
    """Iterate from the guess with `control` . u held, or without a control at the guess's load factor.

    The structure is left evaluated at the last iterate, and nothing is committed.
    """
    iteration, state = _Iteration(problem, guess, control, effort), None
    problem.structure.hold(False)
    problem.structure.set_out(effort.stretching)
    with suppress(SingularError), np.errstate(all="ignore"):
        state = iteration.run()
    problem.structure.timings.calls["iteration"] += iteration.count
    factor = iteration.factor
    doubtful = bool(iteration.regularisation or not factor or factor.negative)
    return Outcome(state, iteration.count, factor, iteration.met_instability, iteration.held_softening, doubtful)


def stretching(growth: float) -> float:
    """Of a guess that carries on the step before, to this multiple of it. A negative one goes back into it."""
    return 1 + 1 / growth if growth else 0.0


def tangent_at(problem: Problem, state: State) -> Factor | None:
    """That of this very state, in place of an earlier iterate's. None if it is singular."""
    try:
        return problem.structure.factor(state.u)
    except SingularError:
        return None


def unstable(problem: Problem, factor: Factor) -> bool:
    """Whether a mode of negative stiffness remains when the movement under the loads is held."""
    return factor.negative > 1 or (factor.negative == 1 and problem.load @ factor.solve(problem.load) > 0)


class _Iteration:
    """The working of one call of `solve`."""

    def __init__(self, problem: Problem, guess: State, control: np.ndarray | None, effort: Effort) -> None:
        self.problem, self.structure = problem, problem.structure
        self.guess, self.control, self.effort = guess, control, effort
        self.count, self.factor = 0, effort.factor
        self.met_instability = self.held_softening = False
        self._energies: list[float] = []
        self.regularisation = 0.0

    def run(self) -> State | None:
        u, effort = self.guess.u, self.effort
        if effort.factor:
            self.structure.forces(u)
            u, state = self._iterate(u, effort.factor)
            if state:
                return state
        first, unstable_tangents = self.count, 0
        while self.count - first < effort.iterations:
            factor = self.factor = self.structure.factor(u, self.regularisation)
            self.met_instability |= factor.negative > 0
            unstable_tangents += factor.negative > 0
            if factor.negative > LOST or unstable_tangents > effort.unstable_tangents:
                break
            u, state = self._iterate(u, factor)
            if state or (effort.iterations <= IMPATIENT and self._stalled()):
                return state
        return None

    def _hold_softening(self) -> None:
        if not self.held_softening and self.structure.softening and Rescue.HOLD_SOFTENING in self.effort.rescues:
            self.held_softening = True
            self.structure.hold(True)

    def _stalled(self) -> bool:
        """Whether the last factorisation brought the iteration little nearer than those since the first had."""
        last = self._energies[-ITERATIONS_PER_FACTOR:]
        before = self._energies[ITERATIONS_PER_FACTOR:-ITERATIONS_PER_FACTOR]
        return bool(before) and min(last) > min(before) / 2

    def _iterate(self, u: np.ndarray, factor: Factor) -> tuple[np.ndarray, State | None]:
        """With one factorisation, from the structure's last evaluation. Returns how far it got, and any equilibrium."""
        inverse = _Inverse(factor, self.problem.load, self.control)
        now, slack = self._anchored(u, inverse)
        steady, poor, first = True, 0, self.count
        while True:
            correction = inverse.times(now.residual)
            energy = float(correction @ now.residual)
            if steady and self._balanced(now, energy):
                return now.u, State(now.u, now.load_factor)
            turned = self.count > first and abs(energy) > SLOW * self._energies[-1] and -correction @ slack > energy / 2
            if turned or poor == POOR_STEPS or self.count - first == self.effort.per_factor:
                misled = poor == POOR_STEPS and not turned
                self.regularisation = (
                    max(FIRMER * self.regularisation, REGULARISATION) if misled else self.regularisation / FIRMER
                )
                return now.u, None
            self._note(abs(energy))
            length, new = self._line_search(now.u, correction, energy, inverse, slack)
            inverse.learn(length * correction, now.residual - new.residual, length * abs(energy))
            new, slack = self._anchored(new.u, inverse)
            steady = abs(new.load_factor - now.load_factor) <= LOAD_TOLERANCE * self.problem.size(new.load_factor)
            poor += not SHORT_STEP < length < STRETCH
            now = new

    def _note(self, energy: float) -> None:
        """Count an iteration that sets out with this energy."""
        earlier, impatient = self._energies, self.effort.iterations <= IMPATIENT
        if not np.isfinite(energy) or (impatient and len(earlier) > 2 and energy > DIVERGED * max(earlier[:3])):
            raise SingularError("the iteration diverged")
        creeps = len(earlier) > CREEPING and energy > CREEP * earlier[-CREEPING]
        if creeps or len(earlier) >= self.effort.free_softening:
            self._hold_softening()
        earlier.append(energy)
        self.count += 1

    def _anchored(self, u: np.ndarray, inverse: _Inverse) -> tuple[_Iterate, np.ndarray]:
        """The structure's last evaluation, and the part of its internal forces that takes up the slack."""
        slack = self.structure.anchor()
        return self._unbalanced(u, self.structure.restrict(self.structure.nodal_forces) + slack, inverse), slack

    def _unbalanced(self, u: np.ndarray, internal: np.ndarray, inverse: _Inverse) -> _Iterate:
        problem = self.problem
        unbalanced = problem.dead - internal
        load_factor = self.guess.load_factor if self.control is None else -float(inverse.load_gauge @ unbalanced)
        return _Iterate(u, load_factor, unbalanced + load_factor * problem.load)

    def _line_search(
        self, u: np.ndarray, direction: np.ndarray, slope: float, inverse: _Inverse, slack: np.ndarray
    ) -> tuple[float, _Iterate]:
        """A multiple of the correction at which the energy has nearly stopped falling. It first falls at `slope`."""
        length, short, long = 1.0, _Probe(0.0, slope), None
        for trial in range(SEARCHES + 1):
            moved = u + length * direction
            self.structure.part_way(length)
            new = self._unbalanced(moved, self.structure.forces(moved) + (1 - length) * slack, inverse)
            new_slope = float(direction @ new.residual)
            wild = not abs(new_slope) < WILD * abs(slope)
            flat = abs(new_slope) < FLAT_ENOUGH * slope or (long and 0 < new_slope < FLATTER * slope)
            if flat or (slope <= 0 and not wild) or trial == SEARCHES:
                break
            if wild or new_slope < 0:
                long = _Probe(length, -WILD * abs(slope) if wild else new_slope)
            else:  # the energy still falls steeply, as while a crack runs
                short = _Probe(length, new_slope)
            length = _between(short, long) if long else STRETCH * length
        return length, new

    def _balanced(self, now: _Iterate, energy: float) -> bool:
        problem, tolerance = self.problem, self.effort.tolerance
        external = problem.magnitudes[0] + abs(now.load_factor) * problem.magnitudes[1]
        if not abs(energy) <= tolerance * max(external @ np.abs(now.u), problem.least.work):
            return False
        total = max(external.sum(), problem.least.force)
        unbalanced = problem.length(now.residual)
        if unbalanced > FORCE_TOLERANCE * max(tolerance / ENERGY_TOLERANCE, 1) ** 0.5 * total:
            return False
        resultants, loads = problem.along_axes @ now.residual, problem.along_axes @ external
        return bool((np.abs(resultants) <= RESULTANT_TOLERANCE * (loads + OTHER_LOADS * total)).all())
