"""Equilibrium at one point of a path: quasi-Newton iterations with a line search.

One linear combination of the displacements is held at its predicted value and the load factor is unknown. When that
combination is the one the loads work through, the iteration descends on the energy, which carries it through
cracking and contact. A factorisation is kept for several iterations and improved by BFGS updates.

Where a crack runs, each iteration softens new points and equilibrium recedes. If one factorisation does not settle a
step, softening is held where it has got to until the step ends, and catches up in the next.
"""

from dataclasses import dataclass

import numpy as np

from vierendeel.fe.core.linear import Factor, SingularError
from vierendeel.fe.core.structure import Structure

ENERGY_TOLERANCE = 1e-5  # energy of the correction over the work of the loads
FORCE_TOLERANCE = 1e-2  # norm of the unbalanced forces over the total load
ITERATIONS_PER_FACTOR = 8
IMPATIENT = 48  # iterations. An attempt that is allowed no more is also given up when it stalls
LOST = 40  # modes of negative stiffness. With more, the iteration has left the path for good
LEAST_BLEND = 1e-4


@dataclass(frozen=True)
class State:
    u: np.ndarray
    load_factor: float


class Equilibrium:
    """Finds states in which the internal forces equal `dead` plus a multiple of `load`."""

    def __init__(
        self, structure: Structure, dead: np.ndarray, load: np.ndarray, tolerance: float = ENERGY_TOLERANCE
    ) -> None:
        self.structure, self.dead, self.load, self._tolerance = structure, dead, load, tolerance
        self.iterations, self.met_instability, self.held = 0, False, False
        self._elastic = structure.tangent(np.zeros(structure.size))
        self.factor: Factor = structure.equations.factor(self._elastic)
        self._blend = LEAST_BLEND
        self._is_force = structure.free % 6 < 3

    def solve(self, u: np.ndarray, control: np.ndarray | None, limit: int = 40) -> State | None:
        """Iterate from u with `control` . u held; without a control, under the dead load alone. None if it fails."""
        self.met_instability = self.held = False
        self.structure.hold(False)
        self._energies: list[float] = []
        try:
            with np.errstate(all="ignore"):
                for spent in range(0, limit, ITERATIONS_PER_FACTOR):
                    if spent and not self.held and self.structure.softening:
                        self.held = True
                        self.structure.hold(True)
                    factor = self._factorise(u, descend=spent > 0 and control is self.load)
                    if factor.negative > LOST:
                        break
                    u, state = self._iterate(u, control, factor)
                    if state:
                        return state
                    if limit <= IMPATIENT and self._stalled():
                        break
        except SingularError:
            pass
        return None

    def _stalled(self) -> bool:
        """Whether the last factorisation brought the iteration no nearer than the one before."""
        last, before = (
            self._energies[-ITERATIONS_PER_FACTOR:],
            self._energies[ITERATIONS_PER_FACTOR:-ITERATIONS_PER_FACTOR],
        )
        return bool(before) and min(last) > min(before) / 2

    def _factorise(self, u: np.ndarray, descend: bool) -> Factor:
        """The tangent. To `descend` from an unstable state, enough elastic stiffness is added to make it positive."""
        tangent = self.structure.tangent(u)
        factor = self.factor = self.structure.equations.factor(tangent)
        self.met_instability |= factor.negative > 0
        self._blend = max(self._blend / 16, LEAST_BLEND)
        while descend and self._blend < 1 and self.unstable(factor):
            self._blend *= 4
            factor = self.structure.equations.factor(tangent + self._blend * self._elastic)
        return factor

    def unstable(self, factor: Factor) -> bool:
        """Whether a mode of negative stiffness remains when the movement under the loads is held."""
        return factor.negative > 1 or (factor.negative == 1 and self.load @ factor.solve(self.load) > 0)

    def _iterate(self, u: np.ndarray, control: np.ndarray | None, factor: Factor) -> tuple[np.ndarray, State | None]:
        structure, load = self.structure, self.load
        if control is not None:
            response = factor.solve(load)
            test = response if control is load else factor.solve(control)
            test, response = test / (test @ load), response / (control @ response)

        def unbalanced(internal: np.ndarray) -> tuple[np.ndarray, float]:
            load_factor = 0.0 if control is None else float(test @ (internal - self.dead))
            return self.dead + load_factor * load - internal, load_factor

        updates: list[tuple[np.ndarray, np.ndarray, float]] = []
        residual, load_factor = unbalanced(structure.restrict(structure.nodal_forces))
        for _ in range(ITERATIONS_PER_FACTOR):
            right, weights = residual, []
            for move, change, inverse in reversed(updates):
                weights.append(inverse * (move @ right))
                right = right - weights[-1] * change
            step = factor.solve(right)
            if control is not None:
                step -= (control @ step) * response
            for (move, change, inverse), weight in zip(updates, reversed(weights)):
                step += (weight - inverse * (change @ step)) * move
            slope = float(step @ residual)
            self._energies.append(abs(slope))
            if not np.isfinite(slope):
                raise SingularError("the iteration diverged")
            if self._balanced(u, residual, load_factor, slope):
                return u, State(u, load_factor)

            self.iterations += 1
            length, (new_residual, load_factor) = 1.0, unbalanced(structure.forces(u + step))
            for _ in range(5):
                new_slope = float(step @ new_residual)
                if slope <= 0 or abs(new_slope) < 0.6 * slope or (length < 1 and new_slope > 0):
                    break
                if new_slope > 0:  # the energy still falls steeply, as while a crack runs
                    length *= 3
                else:
                    length *= max(slope / (slope - new_slope), 0.15) if np.isfinite(new_slope) else 0.15
                new_residual, load_factor = unbalanced(structure.forces(u + length * step))
            move, change = length * step, residual - new_residual
            u, residual = u + move, new_residual
            if move @ change > 1e-3 * length * abs(slope):
                updates.append((move, change, 1 / float(move @ change)))
        return u, None

    def _balanced(self, u: np.ndarray, residual: np.ndarray, load_factor: float, energy: float) -> bool:
        external = np.abs(self.dead) + np.abs(load_factor * self.load)
        if abs(energy) > self._tolerance * (external @ np.abs(u)):
            return False
        return bool(np.linalg.norm(residual[self._is_force]) <= FORCE_TOLERANCE * external.sum())
