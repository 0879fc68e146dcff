"""What the element sets share: the interface that assembly uses, and the material state of quadrilaterals."""

from functools import lru_cache
from typing import NamedTuple, Protocol

import numpy as np

from vierendeel.fe.core.constitutive import concrete, steel
from vierendeel.fe.core.constitutive.materials import CONCRETE, KIND, POISSON, REGULARISATION, STEEL
from vierendeel.fe.core.elements import layers
from vierendeel.fe.core.elements.quad import membrane_operator
from vierendeel.fe.core.lanes import WIDTH, aligned, batched, unbatched

# What an evaluation computes
FORCES = 0  # the internal forces alone
TANGENT = 1  # those and the tangent stiffness
GEOMETRIC = 2  # those and the geometric stiffness

# Batches are dealt to the threads in runs: long enough to stream from memory, short enough to share a plastic zone.
BATCHES_PER_RUN = 32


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
    """Return the numbers below `count` that fall to one thread."""
    return np.flatnonzero(np.arange(count) // BATCHES_PER_RUN % share.threads == share.thread)


class ElementSet(Protocol):
    """Elements of one kind. Node n owns unknowns 6n to 6n + 5: three translations, then three rotations."""

    def unknowns(self) -> tuple[np.ndarray, np.ndarray]:
        """Return how many unknowns each element has, and all of them in one list."""

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        """Add the forces (and stiffness) of a share of the elements. Changes only the trial state."""

    def commit(self) -> None:
        """Accept the state of the last evaluation."""


class Quads:
    """Geometry and history of four-node elements of one kind of material, held in batches of lanes.

    `copies` multiplies an element that also stands for its mirror image. Stress follows from the deformation less
    `relaxed`, the one in which an element is free of stress. That gives both residual stress and a slab cast later.
    """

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
        self.count = len(quads)
        self.quads = np.ascontiguousarray(quads, dtype=np.int64)
        rows = np.broadcast_to(materials, (self.count, materials.shape[-1])).astype(float)
        self.kind = int(rows[0, KIND])
        self.softens = self.kind == CONCRETE
        self.layers = 1
        if layered:
            self.layers = 7 if self.softens else 5  # Lobatto's points or Simpson's: see `layers`

        self.nodes = batched(self.quads)
        self.xy = batched(xy)
        self.materials = batched(rows)
        self.thickness = batched(np.broadcast_to(thickness, self.count).astype(float))
        self.poisson = batched(rows[:, POISSON])
        self.size = batched(np.abs(xy - np.roll(xy, 1, axis=1)).sum(axis=1) / 2)
        self.membrane, self.weights = membrane_operator(self.xy, self.poisson)
        if not (self.weights > 0).all():
            raise ValueError("an element is inside out")
        self.weights *= copies

        batches = len(self.nodes)
        state = (self.layers + 1, concrete.STATE_SIZE) if self.softens else (self.layers, steel.STATE_SIZE)
        self.old, self.new = (aligned(batches, 4, *state, WIDTH) for _ in range(2))
        self.was_inelastic, self.inelastic = np.zeros((2, batches, 4), dtype=bool)
        self.deformation, self.relaxed = (aligned(batches, 4 * self.components, WIDTH) for _ in range(2))
        self._strain, self._resultants, self._forces = (aligned(batches, 4, 6, WIDTH) for _ in range(3))
        self._fields = aligned(batches, 3, layers.FIELDS, WIDTH)

    @property
    def area(self) -> np.ndarray:
        """The area that each Gauss point stands for, (elements, 4)."""
        return unbatched(self.weights, self.count)

    @property
    def strain(self) -> np.ndarray:
        """The membrane strains and curvatures at the Gauss points in the last evaluation, (elements, 4, 6)."""
        return unbatched(self._strain, self.count)

    @property
    def resultants(self) -> np.ndarray:
        """The forces and moments per unit length that go with `strain`, (elements, 4, 6)."""
        return unbatched(self._resultants, self.count)

    @property
    def forces(self) -> np.ndarray:
        """The nodal forces of the last evaluation in global axes, (elements, 4, 6)."""
        return unbatched(self._forces, self.count)

    @property
    def fields(self) -> np.ndarray:
        """The element means at the bottom, middle and top in the committed state, (elements, 3, FIELDS)."""
        return unbatched(self._fields, self.count)

    @property
    def trial_fields(self) -> np.ndarray:
        """The same in the last evaluation. The slip of shear cracks is still that of the committed state."""
        *constant, was_inelastic, inelastic, old, new = self._sections()
        old_copy, found = aligned(*old.shape), aligned(*self._fields.shape)
        old_copy[:] = old
        layers.commit((*constant, was_inelastic.copy(), inelastic, old_copy, new), found)
        found[:, :, -1] = self._fields[:, :, -1]
        return unbatched(found, self.count)

    @property
    def plastic_strain(self) -> np.ndarray:
        """Each element's equivalent plastic strain in the last evaluation: the mean of bottom, middle and top."""
        if self.kind != STEEL:
            return np.zeros(self.count)
        levels = self.new[:, :, :: max(self.layers // 2, 1), steel.PLASTIC_STRAIN]
        return self._where_inelastic(levels).mean(axis=(1, 2)).ravel()[: self.count]

    def _where_inelastic(self, trial: np.ndarray) -> np.ndarray:
        """Return the trial state of the inelastic points, and zero for the others.

        An elastic point writes no trial state, and keeps whatever an abandoned step left there, even NaN.
        """
        return np.where(self.inelastic.reshape(*self.inelastic.shape, *[1] * (trial.ndim - 2)), trial, 0.0)

    def unknowns(self) -> tuple[np.ndarray, np.ndarray]:
        listed = 6 * self.quads[:, :, None] + np.arange(self.components)
        return np.full(self.count, 4 * self.components), listed.ravel()

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        raise NotImplementedError

    def set_materials(self, rows: np.ndarray) -> None:
        """Change to materials of the same kind and Poisson's ratio, as in heating. Plastic strain is kept."""
        self.materials = batched(rows)

    def set_regularisation(self, strain: float) -> None:
        """Set the plastic strain increment below which the steel's tangent is stiffened: see `steel_point`."""
        if self.kind == STEEL:
            self.materials[:, REGULARISATION] = strain

    def relax(self, only: np.ndarray | None = None) -> None:
        """Take the shape of the last evaluation as the one that is free of stress, in all elements or `only` some."""
        self.relaxed += self.deformation if only is None else self.deformation * batched(only.astype(float))[:, None]

    def prestrain(self, strains: np.ndarray) -> None:
        """Start from these membrane strains (elements, 4, 3), as nearly as each element's shape allows."""
        operator = unbatched(self.membrane, self.count).reshape(-1, 12, 8)
        moves = np.linalg.pinv(operator, rcond=1e-8) @ strains.reshape(-1, 12, 1)
        self.relaxed[:, :8] = -batched(moves[:, :, 0])

    def hold(self, held: bool) -> None:
        """Let concrete soften no further than it had in the last evaluation, or set it free again."""
        limits = self.old[:, :, :, concrete.HELD :]
        if held:
            reached = self._where_inelastic(self.new[:, :, :, : limits.shape[3]])
            np.maximum(reached, concrete.TINY, out=limits)
        else:
            limits[:] = 0.0

    def _sections(self) -> tuple:
        """Return the arrays that `layers` works on."""
        constant = self.kind, self.layers, self.materials, self.thickness, self.size
        return *constant, self._strain, self.was_inelastic, self.inelastic, self.old, self.new

    def commit(self) -> None:
        self._fields = aligned(*self._fields.shape)
        layers.commit(self._sections(), self._fields)
