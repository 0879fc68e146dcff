"""Linear buckling: the lowest positive load factors at which K + factor * K_g is singular."""

from collections.abc import Sequence
from copy import copy
from functools import cached_property, partial

import numpy as np

from vierendeel.fe.core.elements.element_set import ElementSet
from vierendeel.fe.core.linear.factoriser import Factor, SingularError
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.solver.lanczos import first_modes

DEPENDENT_SHAPE = 1e-9  # of the greatest flexibility. A shape with less only repeats the others


class Pencil:
    """The eigenvalue problem of linear buckling, (K - G_dead) φ = λ G_load φ.

    K is the elastic stiffness. G = -K_g is a geometric stiffness with compression taken as positive: G_dead for the
    stresses of the constant loads `dead` and of the displacements `earlier`, and G_load for those of the variable
    `load`, which λ multiplies. Each matrix is held as values of the structure's pattern.

    Only the sets in `only` can buckle; the others restrain them.
    """

    def __init__(
        self,
        structure: Structure,
        load: np.ndarray,
        dead: np.ndarray | None = None,
        only: Sequence[ElementSet] | None = None,
        earlier: np.ndarray | float = 0.0,
    ) -> None:
        self.structure = structure
        self._only = only
        self.stiffness = structure.tangent(np.zeros(structure.size))
        self.factor = structure.equations.factor(self.stiffness)
        self.under_load = self.factor.solve(load)
        self.under_constant_load = earlier + (self.factor.solve(dead) if dead is not None else 0 * load)

    def _geometric_stiffness(self, u: np.ndarray) -> np.ndarray:
        """Return G = -K_g for the stresses of the linear solution u."""
        return -self.structure.geometric(u, self._only) if u.any() else 0 * self.stiffness

    @cached_property
    def geometric_of_load(self) -> np.ndarray:
        return self._geometric_stiffness(self.under_load)

    @cached_property
    def geometric_of_dead(self) -> np.ndarray:
        return self._geometric_stiffness(self.under_constant_load)

    @cached_property
    def _under_dead_factor(self) -> Factor:
        """The factor of K - G_dead, the stiffness that the constant loads leave."""
        if not self.under_constant_load.any():
            return self.factor
        return self.structure.equations.factor(self.stiffness - self.geometric_of_dead)

    @property
    def buckles_under_dead(self) -> bool:
        """Whether the constant loads alone are beyond their critical value."""
        return self._under_dead_factor.negative > 0

    @property
    def _stable_factor(self) -> Factor:
        """The factor of K - G_dead, which the eigensolvers need to be positive definite."""
        if self.buckles_under_dead:
            raise SingularError("it buckles under its own weight and the constant loads")
        return self._under_dead_factor

    def of_dead_alone(self) -> "Pencil":
        """Return the problem K φ = λ G_dead φ, in which λ multiplies the constant loads."""
        other = copy(self)
        other.under_load = self.under_constant_load
        other.under_constant_load = 0 * self.under_constant_load
        other.geometric_of_load = self.geometric_of_dead
        other.geometric_of_dead = 0 * self.geometric_of_dead
        other._under_dead_factor = self.factor
        return other

    @cached_property
    def constant_load_size(self) -> float:
        """The constant loads in multiples of the variable ones: √(u_d' K u_d / u_v' K u_v) of their responses."""
        dead, load = (
            u @ self.structure.equations.times(self.stiffness, u) for u in (self.under_constant_load, self.under_load)
        )
        return float(np.sqrt(max(dead, 0.0) / load))

    def _scaled(self, vector: np.ndarray) -> np.ndarray:
        """Return a mode as (nodes, 6), with a largest translation of one and its largest component positive."""
        mode = self.structure.expand(vector)
        moves = mode[:, :3]
        largest = np.linalg.norm(moves, axis=1).max()
        sign = np.sign(moves.flat[np.abs(moves).argmax()])
        return mode / (largest * sign)

    def first_mode(self) -> tuple[float, np.ndarray] | None:
        """Estimate the first of `modes` quickly. Return None if these loads cannot buckle the structure."""
        structure = self.structure
        stiffness = self._stable_factor
        geometric = partial(structure.equations.times, self.geometric_of_load)
        with structure.timings.timing("eigenvalues"):
            (value,), mode = first_modes(stiffness, geometric, np.zeros(structure.size, dtype=int))
        return (1 / float(value), self._scaled(mode)) if value > 0 else None

    def modes(self, count: int, tolerance: float = 1e-7) -> tuple[np.ndarray, np.ndarray]:
        """Return the critical load factors λ in rising order, and their modes (count, nodes, 6).

        It seeks the largest 1 / λ, which needs no shift and so cannot depend on the size of the reference load.
        """
        from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

        structure = self.structure
        size = np.abs(self.geometric_of_load).max()
        operator = partial(LinearOperator, (structure.size, structure.size), dtype=float)
        geometric = operator(partial(structure.equations.times, self.geometric_of_load / size))
        stiffness = operator(partial(structure.equations.times, self.stiffness - self.geometric_of_dead))
        inverse = operator(self._stable_factor.solve)
        start = self._stable_factor.solve(geometric @ np.random.default_rng(0).standard_normal(structure.size))
        settings = {"which": "LA", "ncv": 2 * count + 18, "maxiter": 300, "tol": tolerance}
        try:
            with structure.timings.timing("eigenvalues"):
                values, vectors = eigsh(geometric, count, stiffness, v0=start, Minv=inverse, **settings)
        except ArpackError:
            raise SingularError("the search for buckling modes did not converge") from None
        order = [i for i in np.argsort(-values) if values[i] > 0]
        if len(order) < count:
            raise SingularError(f"it has only {len(order)} buckling modes under these loads")
        return 1 / (size * values[order]), np.array([self._scaled(vectors[:, i]) for i in order])

    def modes_of_parts(self, part: np.ndarray, load_factor: float) -> tuple[np.ndarray, np.ndarray]:
        """Find the first mode of each part, with every equation outside it fixed, under all loads at this factor.

        That is the largest μ of (G_dead + λ G_load) φ = μ K φ within the part. Part 0 is fixed throughout. Return each
        part's μ, which is one over its critical multiple of those loads, and the modes in one array (nodes, 6).
        """
        equations = self.structure.equations
        columns = np.repeat(np.arange(len(part)), np.diff(equations.columns))
        inside = (part[equations.rows] == part[columns]) & (part[columns] > 0)
        factor = equations.factor(self.stiffness * (inside | (equations.rows == columns)))
        geometric = (self.geometric_of_dead + load_factor * self.geometric_of_load) * inside
        with self.structure.timings.timing("eigenvalues"):
            values, modes = first_modes(factor, partial(equations.times, geometric), part)
        return values, self.structure.expand(modes)

    def reduced(self, forces: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Reduce the problem by the Rayleigh-Ritz method, on the responses to these forces (count, equations).

        Return a basis Ψ of those responses, in rows, for which Ψ K Ψ' = I; then Ψ G_dead Ψ' and Ψ G_load Ψ'.
        """
        shapes = np.array([self.factor.solve(force) for force in forces])
        stiffness = shapes @ forces.T
        sizes, coefficients = np.linalg.eigh((stiffness + stiffness.T) / 2)
        distinct = sizes > DEPENDENT_SHAPE * sizes[-1]
        shapes = (coefficients[:, distinct] / np.sqrt(sizes[distinct])).T @ shapes

        def projected(matrix: np.ndarray) -> np.ndarray:
            return shapes @ np.array([self.structure.equations.times(matrix, shape) for shape in shapes]).T

        return shapes, projected(self.geometric_of_dead), projected(self.geometric_of_load)
