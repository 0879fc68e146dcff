"""Equilibrium at one point of a path: quasi-Newton iterations with a line search.

One linear combination of the displacements is held at its predicted value and the load factor is unknown. When that
combination is the one the loads work through, the iteration descends on the energy, which carries it through
cracking and contact. A factorisation is kept for several iterations and improved by BFGS updates (Matthies and
Strang 1979).

Where a crack runs, each iteration softens new points and equilibrium recedes. If one factorisation does not settle a
step, softening is held where it has got to until the step ends, and catches up in the next.
"""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.linear import Factor, SingularError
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
LEAST_CURVATURE = 1e-3  # of the expected one. A BFGS update with less would be nearly singular


class Effort(NamedTuple):
    """How to iterate. It begins with `factor`, if there is one, in place of a new tangent."""

    iterations: int = 40
    tolerance: float = ENERGY_TOLERANCE
    factor: Factor | None = None
    rescues: Rescue = Rescue.ALL
    per_factor: int = ITERATIONS_PER_FACTOR


class Outcome(NamedTuple):
    """`state` is None if no equilibrium was found. `factor` is the last tangent, which is of an earlier iterate."""

    state: State | None
    iterations: int
    factor: Factor | None
    met_instability: bool
    held_softening: bool


class _Iterate(NamedTuple):
    u: np.ndarray
    load_factor: float
    residual: np.ndarray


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
    with suppress(SingularError), np.errstate(all="ignore"):
        state = iteration.run()
    problem.structure.ledger.calls["iteration"] += iteration.count
    return Outcome(state, iteration.count, iteration.factor, iteration.met_instability, iteration.held_softening)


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
        self._component = self.structure.free % 6
        self._energies: list[float] = []

    def run(self) -> State | None:
        u, effort = self.guess.u, self.effort
        if effort.factor:
            self.structure.forces(u)
            u, state = self._iterate(u, effort.factor)
            if state:
                return state
        for cycle in range(effort.iterations // effort.per_factor):
            if cycle == 1 and self.structure.softening and Rescue.HOLD_SOFTENING in effort.rescues:
                self.held_softening = True
                self.structure.hold(True)
            factor = self.factor = self.structure.factor(u)
            self.met_instability |= factor.negative > 0
            if factor.negative > LOST:
                break
            u, state = self._iterate(u, factor)
            if state or (effort.iterations <= IMPATIENT and self._stalled()):
                return state
        return None

    def _stalled(self) -> bool:
        """Whether the last factorisation brought the iteration little nearer than those since the first had."""
        last = self._energies[-ITERATIONS_PER_FACTOR:]
        before = self._energies[ITERATIONS_PER_FACTOR:-ITERATIONS_PER_FACTOR]
        return bool(before) and min(last) > min(before) / 2

    def _iterate(self, u: np.ndarray, factor: Factor) -> tuple[np.ndarray, State | None]:
        """With one factorisation, from the structure's last evaluation. Returns how far it got, and any equilibrium."""
        inverse = _Inverse(factor, self.problem.load, self.control)
        now = self._unbalanced(u, self.structure.restrict(self.structure.nodal_forces), inverse)
        steady = True
        for _ in range(self.effort.per_factor):
            correction = inverse.times(now.residual)
            energy = float(correction @ now.residual)
            if not np.isfinite(energy):
                raise SingularError("the iteration diverged")
            self._energies.append(abs(energy))
            if steady and self._balanced(now, energy):
                return now.u, State(now.u, now.load_factor)
            self.count += 1
            length, new = self._line_search(now.u, correction, energy, inverse)
            inverse.learn(length * correction, now.residual - new.residual, length * abs(energy))
            steady = abs(new.load_factor - now.load_factor) <= LOAD_TOLERANCE * self.problem.size(new.load_factor)
            now = new
        return now.u, None

    def _unbalanced(self, u: np.ndarray, internal: np.ndarray, inverse: _Inverse) -> _Iterate:
        problem = self.problem
        unbalanced = problem.dead - internal
        load_factor = self.guess.load_factor if self.control is None else -float(inverse.load_gauge @ unbalanced)
        return _Iterate(u, load_factor, unbalanced + load_factor * problem.load)

    def _line_search(
        self, u: np.ndarray, direction: np.ndarray, slope: float, inverse: _Inverse
    ) -> tuple[float, _Iterate]:
        """A multiple of the correction at which the energy has nearly stopped falling. It first falls at `slope`."""
        length = 1.0
        for trial in range(SEARCHES + 1):
            moved = u + length * direction
            new = self._unbalanced(moved, self.structure.forces(moved), inverse)
            new_slope = float(direction @ new.residual)
            bracketed = length < 1 and new_slope > 0
            wild = not abs(new_slope) < WILD * abs(slope)
            settled = slope <= 0 or abs(new_slope) < FLAT_ENOUGH * slope or bracketed
            if (settled and not wild) or trial == SEARCHES:
                break
            if wild:
                length *= SHRINK
            elif new_slope > 0:  # the energy still falls steeply, as while a crack runs
                length *= STRETCH
            else:
                length *= max(slope / (slope - new_slope), SHRINK)
        return length, new

    def _balanced(self, now: _Iterate, energy: float) -> bool:
        problem, tolerance = self.problem, self.effort.tolerance
        external = np.abs(problem.dead) + np.abs(now.load_factor * problem.load)
        if abs(energy) > tolerance * max(external @ np.abs(now.u), problem.least.work):
            return False
        total = max(external.sum(), problem.least.force)
        unbalanced = np.linalg.norm(now.residual[self._component < 3])
        if unbalanced > FORCE_TOLERANCE * max(tolerance / ENERGY_TOLERANCE, 1) ** 0.5 * total:
            return False
        resultants, loads = (np.bincount(self._component, each, 6)[:3] for each in (now.residual, external))
        return bool((np.abs(resultants) <= RESULTANT_TOLERANCE * (loads + OTHER_LOADS * total)).all())
