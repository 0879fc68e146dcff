"""What the element sets share: the interface that assembly uses, and the material state of quadrilaterals."""

from functools import lru_cache
from typing import NamedTuple, Protocol

import numpy as np

from vierendeel.fe.core import concrete, layers, steel
from vierendeel.fe.core.materials import CONCRETE, KIND, POISSON
from vierendeel.fe.core.quad import membrane_operator

FORCES, TANGENT, GEOMETRIC = 0, 1, 2  # what an evaluation computes beside the forces


class Sums(NamedTuple):
    """Where an evaluation adds its results. `slots` places each element's lower triangle in `stiffness`."""

    force: np.ndarray
    stiffness: np.ndarray
    slots: np.ndarray


class Share(NamedTuple):
    """One thread's part of the work."""

    thread: int
    threads: int


@lru_cache(maxsize=64)
def members(count: int, share: Share) -> np.ndarray:
    """Elements are dealt out in runs: long enough to stream from memory, short enough to share a plastic zone."""
    return np.flatnonzero(np.arange(count) // 128 % share.threads == share.thread)


class ElementSet(Protocol):
    """Elements of one kind. Node n owns unknowns 6n to 6n + 5: three translations, then three rotations."""

    def unknowns(self) -> tuple[np.ndarray, np.ndarray]:
        """How many unknowns each element has, and all of them in one list."""

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        """Add the forces (and stiffness) of a share of the elements. Changes only the trial state."""

    def commit(self) -> None:
        """Accept the state of the last evaluation."""


class Quads:
    """Geometry and history of four-node elements. `copies` multiplies an element that also stands for its mirror."""

    components: int

    def __init__(
        self,
        quads: np.ndarray,
        xy: np.ndarray,
        thickness: np.ndarray,
        materials: np.ndarray,
        layered: bool,
        copies: float = 1.0,
    ) -> None:
        count = len(quads)
        self.quads = np.ascontiguousarray(quads, dtype=np.int64)
        self.thickness = np.broadcast_to(thickness, count).astype(float)
        self.materials = np.broadcast_to(materials, (count, materials.shape[-1])).astype(float, order="C")
        self.membrane, area = membrane_operator(xy, self.materials[:, POISSON])
        if not (area > 0).all():
            raise ValueError("an element is inside out")
        self.area = copies * area
        self.size = np.abs(xy - np.roll(xy, 1, axis=1)).sum(axis=1) / 2
        self.layers = np.where(self.materials[:, KIND] == CONCRETE, 7, 5) if layered else np.ones(count, dtype=int)
        self.layers = self.layers.astype(np.int64)
        rows = np.concatenate(([0], np.cumsum(4 * (self.layers + 1))))
        self.first_row = rows[:-1]
        self.softens = bool((self.materials[:, KIND] == CONCRETE).any())
        shape = rows[-1], (concrete if self.softens else steel).STATE_SIZE
        self.old, self.new = np.zeros(shape), np.zeros(shape)
        self.was_inelastic, self.inelastic = np.zeros((count, 4), dtype=bool), np.zeros((count, 4), dtype=bool)
        self.strain = np.zeros((count, 4, 6))
        self.forces = np.zeros((count, 4, 6))  # on the nodes, in global axes, from the last evaluation
        self.fields = np.zeros((count, 3, layers.FIELDS))

    def unknowns(self) -> tuple[np.ndarray, np.ndarray]:
        listed = 6 * self.quads[:, :, None] + np.arange(self.components)
        return np.full(len(self.quads), 4 * self.components), listed.ravel()

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        raise NotImplementedError

    def hold(self, held: bool) -> None:
        """Let concrete soften no further than it had in the last evaluation, or set it free again."""
        cracked = np.repeat(self.inelastic.ravel(), np.repeat(self.layers + 1, 4))[:, None]
        self.old[:, concrete.HELD :] = np.maximum(self.new[:, :5] * cracked, 1e-12) if held else 0.0

    def _sections(self) -> tuple[np.ndarray, ...]:
        return self.materials, self.thickness, self.layers, self.size, self.first_row, self.strain, self.inelastic

    def commit(self) -> None:
        self.fields = np.zeros_like(self.fields)
        materials, thickness, counts, size, first_row, strain, inelastic = self._sections()
        layers.commit(materials, thickness, counts, size, first_row, strain, inelastic, self.old, self.new, self.fields)
        self.was_inelastic[:] = self.inelastic
