"""Linear buckling: the lowest positive load factors at which K + factor * K_g is singular."""

from collections.abc import Sequence

import numpy as np
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from vierendeel.fe.core.elements import ElementSet
from vierendeel.fe.core.linear import SingularError
from vierendeel.fe.core.structure import Structure


class Pencil:
    """The two matrices of the problem: `softening` is -K_g, times `scale`.

    The stresses of `dead` act in full. Only the sets in `only` can buckle; the others restrain them.
    """

    def __init__(
        self,
        structure: Structure,
        load: np.ndarray,
        dead: np.ndarray | None = None,
        only: Sequence[ElementSet] | None = None,
    ) -> None:
        self.structure, equations = structure, structure.equations
        stiffness = structure.tangent(np.zeros(structure.size))
        self.factor = equations.factor(stiffness)
        softening = -structure.geometric(self.factor.solve(load / np.abs(load).max()), only)
        if dead is not None and dead.any():
            stiffness = stiffness + structure.geometric(self.factor.solve(dead), only)
            self.factor = equations.factor(stiffness)
        if self.factor.negative:
            raise SingularError("it buckles under its own weight")
        size = np.abs(softening).max()
        self.scale = 1 / (size * np.abs(load).max())
        self.stiffness, self.softening = equations.matrix(stiffness), equations.matrix(softening / size)

    def modes(self, count: int, tolerance: float = 1e-7) -> tuple[np.ndarray, np.ndarray]:
        """Load factors in rising order, and modes (count, nodes, 6) whose largest translation is one.

        It seeks the largest 1 / factor, which needs no shift and so cannot depend on the size of the reference load.
        """
        structure, a, m = self.structure, self.softening, self.stiffness
        inverse = LinearOperator((structure.size,) * 2, matvec=self.factor.solve, dtype=float)
        start = self.factor.solve(a @ np.random.default_rng(0).standard_normal(structure.size))
        try:
            with structure.ledger.timing("eigenvalues"):
                values, vectors = eigsh(
                    a, count, m, which="LA", v0=start, ncv=2 * count + 18, maxiter=300, tol=tolerance, Minv=inverse
                )
        except ArpackError:
            raise SingularError("the search for buckling modes did not converge") from None
        order = [i for i in np.argsort(-values) if values[i] > 0]
        if len(order) < count:
            raise SingularError(f"it has only {len(order)} buckling modes under these loads")
        modes = np.array([structure.expand(vectors[:, i]) for i in order])
        for mode in modes:
            moves = mode[:, :3]
            mode /= np.linalg.norm(moves, axis=1).max() * np.sign(moves.flat[np.abs(moves).argmax()])
        return self.scale / values[order], modes
