"""A piece of elastic plate that fills an opening, condensed on to the nodes of its edge.

It is in plane stress in the x-y plane, and follows the rigid rotation of its edge about z.
"""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from vierendeel.fe.core.elements.element_set import TANGENT, Share, Sums


def condensed_stiffness(
    points: np.ndarray, triangles: np.ndarray, rigidity: np.ndarray, poisson: float, kept: int
) -> np.ndarray:
    """Return K_ee - K_ei K_ii⁻¹ K_ie of a mesh of constant-strain triangles, for the first `kept` of its points.

    `rigidity` is E t of each triangle. The unknowns are the two displacements of each point in turn.
    """
    x, y = points[triangles].transpose(2, 0, 1)
    by_x = np.roll(y, -1, axis=1) - np.roll(y, 1, axis=1)
    by_y = np.roll(x, 1, axis=1) - np.roll(x, -1, axis=1)
    twice_area = np.abs(np.sum(x * by_x, axis=1))
    strain = np.zeros((len(triangles), 3, 6))  # B, times twice the area
    strain[:, 0, 0::2] = strain[:, 2, 1::2] = by_x
    strain[:, 1, 1::2] = strain[:, 2, 0::2] = by_y
    hooke = np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]]) / (1 - poisson**2)
    own = np.einsum("e,eki,kl,elj->eij", rigidity / (2 * twice_area), strain, hooke, strain)

    unknowns = (2 * triangles[:, :, None] + np.arange(2)).reshape(-1, 6)
    rows, columns = np.repeat(unknowns, 6, axis=1).ravel(), np.tile(unknowns, 6).ravel()
    whole = sparse.csc_array((own.ravel(), (rows, columns)), shape=(2 * len(points),) * 2)
    edge, inner = slice(2 * kept), slice(2 * kept, None)
    stiffness = whole[edge, edge].toarray()
    if len(points) > kept:
        coupling = whole[inner, edge].toarray()
        stiffness -= coupling.T @ splu(whole[inner, inner]).solve(coupling)
    return np.asarray(stiffness)


class Infill:
    """One element, on the `nodes` that lie at `points` (nodes, 2). It has no state."""

    def __init__(self, nodes: np.ndarray, points: np.ndarray, stiffness: np.ndarray) -> None:
        self._nodes = nodes
        self._rest = points - points.mean(axis=0)
        self._stiffness = stiffness
        self._lower = np.tril_indices(len(stiffness))

    def unknowns(self) -> tuple[np.ndarray, np.ndarray]:
        return np.array([2 * len(self._nodes)]), (6 * self._nodes[:, None] + np.arange(2)).ravel()

    def _local(self, u: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the rotation that best fits the movement of the edge, and the forces (nodes, 2) in its frame."""
        moved = self._rest + u[self._nodes, :2] - u[self._nodes, :2].mean(axis=0)
        across = np.sum(self._rest[:, 0] * moved[:, 1] - self._rest[:, 1] * moved[:, 0])
        angle = np.arctan2(across, np.sum(self._rest * moved))
        rotation = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
        deformation = moved @ rotation - self._rest
        return rotation, (self._stiffness @ deformation.ravel()).reshape(-1, 2)

    def add_forces(self, u: np.ndarray, force: np.ndarray) -> None:
        """Add its internal forces at the displacements u to `force`. Both are (nodes of the model, 6)."""
        rotation, local = self._local(u)
        force[self._nodes, :2] += local @ rotation.T

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        if share.thread:
            return
        self.add_forces(u, sums.force)
        if mode == TANGENT:
            turn = sparse.kron(sparse.eye_array(len(self._nodes)), self._local(u)[0], format="csr")
            np.add.at(sums.stiffness, sums.slots, (turn @ (turn @ self._stiffness).T)[self._lower])

    def commit(self) -> None:
        pass
