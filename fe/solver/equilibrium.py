"""Equilibrium at one point of a path: quasi-Newton iterations with a line search.

One linear combination of the displacements is held at its predicted value and the load factor is unknown. When that
combination is the one the loads work through, the iteration descends on the energy, which carries it through
cracking and contact. A factorisation is kept for several iterations and improved by BFGS updates (Matthies and
Strang 1979).

Where a crack runs, each iteration softens new points and equilibrium recedes. If one factorisation does not settle a
step, softening is held where it has got to until the step ends, and catches up in the next.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.linear import Factor, SingularError
from vierendeel.fe.core.structure import Structure

ENERGY_TOLERANCE = 1e-5  # energy of the correction over the work of the loads
FORCE_TOLERANCE = 1e-2  # norm of the unbalanced forces over the total load
LOAD_TOLERANCE = 5e-3  # the last change of the load factor, which near a peak settles later than the energy
RESULTANT_TOLERANCE = 5e-3  # their sum along each axis, over that of the loads
OTHER_LOADS = 0.1  # the share with which the loads along any axis count towards that
ROUND_OFF = 1e-3, 1e-9  # a force and a work that count as none
ITERATIONS_PER_FACTOR = 12  # by when the updates have stopped making up for a stale tangent
IMPATIENT = 48  # iterations. An attempt that is allowed no more is also given up when it stalls
LOST = 40  # modes of negative stiffness. With more, the iteration has left the path for good
LEAST_BLEND = 1e-4  # of the elastic stiffness, added to a tangent that is unstable

SEARCHES = 5  # further trials along one direction
FLAT_ENOUGH = 0.6  # of the first slope of the energy, at which a line search ends
WILD = 300.0  # times the first slope. A trial that ends steeper than this has left the region of its tangent
STRETCH, SHRINK = 3.0, 0.15  # the most by which one trial changes the length
LEAST_CURVATURE = 1e-3  # of the expected one. A BFGS update with less would be nearly singular


@dataclass(frozen=True)
class State:
    u: np.ndarray
    load_factor: float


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


class Equilibrium:
    """Finds states in which the internal forces equal `dead` plus a multiple of `load`.

    `least` is a force and a work that the tolerances fall back on while the loads are smaller. With `drag`, a
    share of the elastic stiffness resists the movement from the displacements that it gives.
    """

    def __init__(
        self,
        structure: Structure,
        dead: np.ndarray,
        load: np.ndarray,
        tolerance: float = ENERGY_TOLERANCE,
        start: np.ndarray | None = None,
    ) -> None:
        self.structure, self.dead, self.load, self.tolerance = structure, dead, load, tolerance
        self.least = ROUND_OFF
        self.drag: tuple[float, np.ndarray] | None = None
        self.iterations = 0
        self.load_factor = 0.0  # of the last equilibrium
        self.met_instability = False  # in the last call of `solve`
        self.held = False  # whether that call held the softening
        self._elastic = structure.tangent(np.zeros(structure.size) if start is None else start)
        self.factor: Factor = structure.equations.factor(self._elastic)
        self._blend = LEAST_BLEND
        self._component = structure.free % 6
        self._is_force = self._component < 3
        self._energies: list[float] = []

    def solve(self, u: np.ndarray, control: np.ndarray | None, limit: int = 40, reuse: bool = False) -> State | None:
        """Iterate from u with `control` . u held; without a control, under the dead load alone. None if it fails.

        With `reuse`, it begins with the last factorisation.
        """
        self.met_instability = self.held = False
        self.structure.hold(False)
        self._energies = []
        try:
            with np.errstate(all="ignore"):
                return self._solve(u, control, limit, reuse)
        except SingularError:
            return None

    def _solve(self, u: np.ndarray, control: np.ndarray | None, limit: int, reuse: bool) -> State | None:
        if reuse:
            self.structure.forces(u)
            u, state = self._iterate(u, control, self.factor)
            if state:
                return state
        for cycle in range(limit // ITERATIONS_PER_FACTOR):
            if cycle == 1 and self.structure.softening:
                self.held = True
                self.structure.hold(True)
            factor = self._factorise(u, descend=cycle > 0 and control is self.load)
            if factor.negative > LOST:
                break
            u, state = self._iterate(u, control, factor)
            if state or (limit <= IMPATIENT and self._stalled()):
                return state
        return None

    def _stalled(self) -> bool:
        """Whether the last factorisation brought the iteration little nearer than those since the first had."""
        last = self._energies[-ITERATIONS_PER_FACTOR:]
        before = self._energies[ITERATIONS_PER_FACTOR:-ITERATIONS_PER_FACTOR]
        return bool(before) and min(last) > min(before) / 2

    def _factorise(self, u: np.ndarray, descend: bool) -> Factor:
        """The tangent. To `descend` from an unstable state, enough elastic stiffness is added to make it positive."""
        tangent = self.structure.tangent(u)
        if self.drag:
            tangent += self.drag[0] * self._elastic
        factor = self.factor = self.structure.equations.factor(tangent)
        self.met_instability |= factor.negative > 0
        self._blend = max(self._blend / 16, LEAST_BLEND)
        while descend and self._blend < 1 and self.unstable(factor):
            self._blend *= 4
            factor = self.structure.equations.factor(tangent + self._blend * self._elastic)
        return factor

    def refactorise(self, state: State) -> bool:
        """Take the tangent of this very state, in place of an earlier iterate's. False if it is singular."""
        try:
            self.factor = self.structure.factor(state.u)
        except SingularError:
            return False
        return True

    def unstable(self, factor: Factor) -> bool:
        """Whether a mode of negative stiffness remains when the movement under the loads is held."""
        return factor.negative > 1 or (factor.negative == 1 and self.load @ factor.solve(self.load) > 0)

    def _iterate(self, u: np.ndarray, control: np.ndarray | None, factor: Factor) -> tuple[np.ndarray, State | None]:
        """With one factorisation, from the structure's last evaluation. Returns how far it got, and any equilibrium."""
        inverse = _Inverse(factor, self.load, control)
        now = self._unbalanced(u, self.structure.restrict(self.structure.nodal_forces), inverse)
        steady = True
        for _ in range(ITERATIONS_PER_FACTOR):
            correction = inverse.times(now.residual)
            energy = float(correction @ now.residual)
            if not np.isfinite(energy):
                raise SingularError("the iteration diverged")
            self._energies.append(abs(energy))
            if steady and self._balanced(now, energy):
                self.load_factor = now.load_factor
                return now.u, State(now.u, now.load_factor)
            self.iterations += 1
            length, new = self._line_search(now.u, correction, energy, inverse)
            inverse.learn(length * correction, now.residual - new.residual, length * abs(energy))
            steady = abs(new.load_factor - now.load_factor) <= LOAD_TOLERANCE * abs(new.load_factor)
            now = new
        return now.u, None

    def _unbalanced(self, u: np.ndarray, internal: np.ndarray, inverse: _Inverse) -> _Iterate:
        unbalanced = self.dead - internal
        if self.drag:
            unbalanced -= self.drag[0] * self.structure.equations.times(self._elastic, u - self.drag[1])
        load_factor = -float(inverse.load_gauge @ unbalanced)
        return _Iterate(u, load_factor, unbalanced + load_factor * self.load)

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
        external = np.abs(self.dead) + np.abs(now.load_factor * self.load)
        least_force, least_work = self.least
        if abs(energy) > self.tolerance * max(external @ np.abs(now.u), least_work):
            return False
        total = max(external.sum(), least_force)
        if (
            np.linalg.norm(now.residual[self._is_force])
            > FORCE_TOLERANCE * max(self.tolerance / ENERGY_TOLERANCE, 1) ** 0.5 * total
        ):
            return False
        resultants, loads = (np.bincount(self._component, each, 6)[:3] for each in (now.residual, external))
        return bool((np.abs(resultants) <= RESULTANT_TOLERANCE * (loads + OTHER_LOADS * total)).all())
