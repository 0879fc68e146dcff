"""Linear buckling: the lowest positive load factors at which K + factor * K_g is singular."""

from collections.abc import Sequence
from copy import copy
from functools import cached_property, partial

import numpy as np

from vierendeel.fe.core.elements.element_set import ElementSet
from vierendeel.fe.core.linear.factoriser import Factor, SingularError
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.solver.lanczos import first_modes

ROUND_OFF = 1e-9  # of the greatest flexibility. A shape with less only repeats the others


class Pencil:
    """The matrices of the problem, as values of the structure's pattern. A softening is minus a geometric stiffness.

    The stresses of `dead` act in full, and so do those of the displacements `earlier`. Only the sets in `only` can
    buckle; the others restrain them.
    """

    def __init__(
        self,
        structure: Structure,
        load: np.ndarray,
        dead: np.ndarray | None = None,
        only: Sequence[ElementSet] | None = None,
        earlier: np.ndarray | float = 0.0,
    ) -> None:
        self.structure, self._only = structure, only
        self.stiffness = structure.tangent(np.zeros(structure.size))
        self.factor = structure.equations.factor(self.stiffness)
        self.under_load = self.factor.solve(load)
        self.under_dead = earlier + (self.factor.solve(dead) if dead is not None else 0 * load)

    def _softening(self, u: np.ndarray) -> np.ndarray:
        return -self.structure.geometric(u, self._only) if u.any() else 0 * self.stiffness

    @cached_property
    def of_load(self) -> np.ndarray:
        return self._softening(self.under_load)

    @cached_property
    def of_dead(self) -> np.ndarray:
        return self._softening(self.under_dead)

    @cached_property
    def _remaining(self) -> Factor:
        """The stiffness that the dead load leaves."""
        return self.structure.equations.factor(self.stiffness - self.of_dead) if self.under_dead.any() else self.factor

    @property
    def buckles_under_dead(self) -> bool:
        return self._remaining.negative > 0

    @property
    def _left(self) -> Factor:
        if self.buckles_under_dead:
            raise SingularError("it buckles under its own weight and the loads that are held")
        return self._remaining

    def of_dead_alone(self) -> "Pencil":
        """The problem in which it is the dead load that grows."""
        other = copy(self)
        other.under_load, other.under_dead = self.under_dead, 0 * self.under_dead
        other.of_load, other.of_dead, other._remaining = self.of_dead, 0 * self.of_dead, self.factor
        return other

    @cached_property
    def held_size(self) -> float:
        """The dead load in multiples of the other, by the root of their elastic energies."""
        dead, load = (u @ self.structure.equations.times(self.stiffness, u) for u in (self.under_dead, self.under_load))
        return float(np.sqrt(max(dead, 0.0) / load))

    def _scaled(self, vector: np.ndarray) -> np.ndarray:
        mode = self.structure.expand(vector)
        moves = mode[:, :3]
        return mode / (np.linalg.norm(moves, axis=1).max() * np.sign(moves.flat[np.abs(moves).argmax()]))

    def first_mode(self) -> tuple[float, np.ndarray] | None:
        """A quick estimate of the first of `modes`; None if these loads cannot buckle the structure."""
        structure, left, softening = self.structure, self._left, partial(self.structure.equations.times, self.of_load)
        with structure.timings.timing("eigenvalues"):
            (value,), mode = first_modes(left, softening, np.zeros(structure.size, dtype=int))
        return (1 / float(value), self._scaled(mode)) if value > 0 else None

    def modes(self, count: int, tolerance: float = 1e-7) -> tuple[np.ndarray, np.ndarray]:
        """Load factors in rising order, and modes (count, nodes, 6) whose largest translation is one.

        It seeks the largest 1 / factor, which needs no shift and so cannot depend on the size of the reference load.
        """
        from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

        structure, size = self.structure, np.abs(self.of_load).max()
        products = [
            partial(structure.equations.times, each) for each in (self.of_load / size, self.stiffness - self.of_dead)
        ]
        a, m, inverse = (LinearOperator((structure.size,) * 2, f, dtype=float) for f in (*products, self._left.solve))
        start = self._left.solve(a @ np.random.default_rng(0).standard_normal(structure.size))
        try:
            with structure.timings.timing("eigenvalues"):
                values, vectors = eigsh(
                    a, count, m, which="LA", v0=start, ncv=2 * count + 18, maxiter=300, tol=tolerance, Minv=inverse
                )
        except ArpackError:
            raise SingularError("the search for buckling modes did not converge") from None
        order = [i for i in np.argsort(-values) if values[i] > 0]
        if len(order) < count:
            raise SingularError(f"it has only {len(order)} buckling modes under these loads")
        return 1 / (size * values[order]), np.array([self._scaled(vectors[:, i]) for i in order])

    def modes_of_parts(self, part: np.ndarray, load_factor: float) -> tuple[np.ndarray, np.ndarray]:
        """The first mode of each part, with every equation outside it held, under all the loads at this factor.

        Part 0 is held throughout. Returns one over each part's critical multiple of those loads, and the modes.
        """
        equations = self.structure.equations
        columns = np.repeat(np.arange(len(part)), np.diff(equations.columns))
        inside = (part[equations.rows] == part[columns]) & (part[columns] > 0)
        factor = equations.factor(self.stiffness * (inside | (equations.rows == columns)))
        softening = (self.of_dead + load_factor * self.of_load) * inside
        with self.structure.timings.timing("eigenvalues"):
            values, modes = first_modes(factor, partial(equations.times, softening), part)
        return values, self.structure.expand(modes)

    def reduced(self, forces: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Rayleigh-Ritz on the responses to these forces (count, equations).

        Returns shapes of unit stiffness that do no work on one another, and the two softenings in terms of them.
        """
        shapes = np.array([self.factor.solve(force) for force in forces])
        stiffness = shapes @ forces.T
        sizes, mixes = np.linalg.eigh((stiffness + stiffness.T) / 2)
        distinct = sizes > ROUND_OFF * sizes[-1]
        shapes = (mixes[:, distinct] / np.sqrt(sizes[distinct])).T @ shapes
        times = self.structure.equations.times
        of_dead, of_load = (
            shapes @ np.array([times(each, shape) for shape in shapes]).T for each in (self.of_dead, self.of_load)
        )
        return shapes, of_dead, of_load
