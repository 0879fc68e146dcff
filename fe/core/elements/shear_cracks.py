"""The resistance of a slab to one-way shear and punching, by the critical shear crack theory (Muttoni 2008).

For each unit of width, along the slab and across it, the resistance is

    v_R = (d √f_c / 3) / (1 + (120 ε d + 77 δ) / (16 + d_g)) + 0.15 n

in N and mm. d is the effective depth and d_g the size of the aggregate. ε is the greatest tensile strain so far at
0.6 d from the compressed face. δ is the slip of the crack, which widens it: its factor is that of the width in the
interlock of Vecchio and Collins (1986). n is the thrust, with the factor of EN 1992-1-1, 6.2.2.

The shear, ε and n are means over a control area about each element. So the peak of shear beside a concentrated force
counts for no more than it does on a control perimeter, and no answer follows the size of the elements. An edge that
carries more than that mean has a resistance that is higher in proportion, until a crack forms in its control area.

The slab is a grid of rectangles in the x-z plane. Edges 0 and 2 of an element lie along x, and 1 and 3 along z.
"""

import math
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.constitutive import sliding
from vierendeel.fe.core.lanes import WIDTH, aligned, batched, unbatched

CONTROL_LENGTH = 1.0  # over d, along the shear. The first area that is clear of a load is centred d/2 from it
CONTROL_WIDTH = 6.0  # over d, across the shear. It has no source, and was chosen on tests in punching
THRUST_FACTOR = 0.15
CONTROL_DEPTH = 0.6  # over d: the depth below the compressed face at which the strain is read
STRAIN_FACTOR = 120.0
SLIP_FACTOR = 24 / 0.31
REFERENCE_AGGREGATE = 16.0  # mm
WATCHED_FROM = 1 / 3  # of the resistance. A smaller shear cannot reach it in one step, and its pattern may yet change
NEAR_CRACKING = 0.7  # of the resistance. Above it, shorter steps and a finer mesh may find a crack that others miss
UNBOUNDED = 1e12  # a resistance or a slip that is never reached
EDGE_SIGNS = np.array([1.0, 1.0, -1.0, -1.0])  # of each edge's direction, along its axis
EDGE_AXES = [0, 1, 0, 1]


class ShearSection(NamedTuple):
    """What the resistance depends on. `mirrors` has the x and the z of any planes of symmetry that bound the model.

    No crack runs along the slab within the width `supported` about z = 0, where it rests on a flange.
    """

    fc: float
    thickness: float
    effective_depth: float
    aggregate: float
    mirrors: tuple[float | None, float | None] = (None, None)
    supported: float = 0.0


def _overlaps(intervals: np.ndarray, size: float, mirror: float | None) -> tuple[np.ndarray, np.ndarray]:
    """Return the length of each interval, and of its mirror image, within `size` about the centre of each."""
    centres = intervals.mean(axis=1)[:, None]

    def within(starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
        return np.maximum(np.minimum(ends, centres + size / 2) - np.maximum(starts, centres - size / 2), 0.0)

    own = within(*intervals.T)
    return own, 0 * own if mirror is None else within(*(2 * mirror - intervals[:, ::-1]).T)


class ControlAreas:
    """Means over a rectangle about each element, which is `length` along one axis and `width` across it."""

    def __init__(self, corners: np.ndarray, axis: int, length: float, width: float, mirrors: tuple) -> None:
        """`corners` are (elements, 4, 2), as x and z."""
        extents = np.stack((corners.min(axis=1), corners.max(axis=1)), axis=2).round(6)
        along, rows = np.unique(extents[:, axis], axis=0, return_inverse=True)
        across, columns = np.unique(extents[:, 1 - axis], axis=0, return_inverse=True)
        self._cells = rows.ravel(), columns.ravel()
        self._shape = len(along), len(across)
        own, image = _overlaps(along, length, mirrors[axis])
        self._along = {1: own + image, -1: own - image}
        self._across = sum(_overlaps(across, width, mirrors[1 - axis]))
        self._area = self._sum(np.ones(len(corners)), 1)

    def _sum(self, values: np.ndarray, image_sign: int) -> np.ndarray:
        grid = np.zeros(self._shape)
        grid[self._cells] = values
        return np.asarray((self._along[image_sign] @ grid @ np.transpose(self._across))[self._cells])

    def mean(self, values: np.ndarray, image_sign: int = 1) -> np.ndarray:
        """A shear along the axis changes its sign in the mirror that is normal to that axis."""
        return np.asarray(self._sum(values, image_sign) / self._area)


class ShearCracks:
    """The state of the shear cracks in one set of shells, and the resistance that the next step will meet."""

    def __init__(self, corners: np.ndarray, section: ShearSection) -> None:
        """`corners` (elements, 4, 2) are the x and z of the perfect slab."""
        self._section = section
        self._count = count = len(corners)
        d = section.effective_depth
        self._areas = [
            ControlAreas(corners, axis, CONTROL_LENGTH * d, CONTROL_WIDTH * d, section.mirrors) for axis in range(2)
        ]
        self._interlock = d * math.sqrt(section.fc) / 3
        self._roughness = REFERENCE_AGGREGATE + section.aggregate

        is_over_flange = np.abs(corners[:, :, 1].mean(axis=1)) < section.supported / 2
        self._can_crack = np.ones(count, dtype=bool), ~is_over_flange

        self._strain = np.zeros((count, 2))  # ε along x and along z
        self._last_rise = np.zeros((count, 2))  # of ε, in the last step
        self._concentration = np.full((count, 4), UNBOUNDED)  # an edge's shear over the mean, if that is more
        self._thrust = np.zeros((count, 2))
        self._utilisation = np.zeros(count)  # the greatest mean shear along x so far, over the resistance
        self._extents = np.column_stack((corners[:, :, 0].min(axis=1), corners[:, :, 0].max(axis=1)))

        self.lengths = batched(np.linalg.norm(np.roll(corners, -1, axis=1) - corners, axis=2))
        self.old, self.new = (aligned(len(self.lengths), 4, sliding.STATE_SIZE, WIDTH) for _ in range(2))
        self.terms = aligned(len(self.lengths), 4, sliding.TERMS, WIDTH)
        self.hold(False)
        self.predict(0.0)

    @property
    def slip(self) -> np.ndarray:
        """How far each element has slid, in mm: the mean of two opposite edges, in the direction that is greater."""
        edges = unbatched(self.old[:, :, sliding.SLIP], self._count)
        return np.asarray(edges.reshape(-1, 2, 2).mean(axis=1).max(axis=1))

    @property
    def is_near_cracking(self) -> bool:
        """Whether the shear along x has come near to the resistance anywhere, at any time."""
        return bool(self._utilisation.max() > NEAR_CRACKING)

    def lengths_near_cracking(self) -> np.ndarray:
        """Return the start and the end in x of the elements where it has."""
        return np.unique(self._extents[self._utilisation > NEAR_CRACKING], axis=0)

    def _opening(self, strain: np.ndarray) -> np.ndarray:
        return 1 + STRAIN_FACTOR * strain * self._section.effective_depth / self._roughness

    def predict(self, growth: float) -> None:
        """Set the resistance for a step of `growth` times the last, with ε extrapolated (Oliver et al. 2008)."""
        opening = self._opening(self._strain + growth * self._last_rise)
        self.terms[:, :, sliding.INTERLOCK] = batched(self._concentration * self._interlock)
        self.terms[:, :, sliding.OPENING] = batched(opening[:, EDGE_AXES])
        self.terms[:, :, sliding.WIDENING] = SLIP_FACTOR / self._roughness
        self.terms[:, :, sliding.FRICTION] = batched(self._concentration * THRUST_FACTOR * self._thrust[:, EDGE_AXES])

    def hold(self, held: bool) -> None:
        """Let the cracks soften no further than they had in the last evaluation, or set them free again."""
        self.old[:, :, sliding.HELD_SLIP] = self.new[:, :, sliding.SLIP] if held else UNBOUNDED

    def _control_strain(self, strains: np.ndarray) -> np.ndarray:
        """Return the tension along x and along z at 0.6 d from the compressed face, from `strains` (elements, 6)."""
        level = CONTROL_DEPTH * self._section.effective_depth - self._section.thickness / 2
        return np.asarray(np.maximum(strains[:, :2] + level * np.abs(strains[:, 3:5]), 0.0))

    def commit(self, strains: np.ndarray, resultants: np.ndarray) -> None:
        """Accept the last evaluation, whose strains and stress resultants are (elements, 4, 6)."""
        self.old[:, :, : sliding.HELD_SLIP] = self.new[:, :, : sliding.HELD_SLIP]
        state = unbatched(self.old, self._count)
        shears = state[:, :, sliding.SHEAR] * EDGE_SIGNS
        tension = self._control_strain(strains.mean(axis=1))
        forces = resultants.mean(axis=1)
        for axis, area in enumerate(self._areas):
            edges = slice(axis, None, 2)
            strain = np.maximum(area.mean(tension[:, axis]), self._strain[:, axis])
            self._last_rise[:, axis] = strain - self._strain[:, axis]
            self._strain[:, axis] = strain
            self._thrust[:, axis] = np.maximum(-area.mean(forces[:, axis]), 0.0)

            mean_shear = np.abs(area.mean(shears[:, edges].mean(axis=1), image_sign=-1))
            resistance = self._interlock / self._opening(strain) + THRUST_FACTOR * self._thrust[:, axis]
            if axis == 0:
                self._utilisation = np.maximum(self._utilisation, mean_shear / resistance)
            is_watched = (mean_shear > WATCHED_FROM * resistance) & self._can_crack[axis]
            concentration = np.full((self._count, 2), UNBOUNDED)
            concentration[is_watched] = np.maximum(np.abs(shears[is_watched, edges]) / mean_shear[is_watched, None], 1)
            is_cracked = area.mean(state[:, edges, sliding.SLIP].sum(axis=1)) > 0
            is_settled = is_cracked[:, None] & (self._concentration[:, edges] < UNBOUNDED)
            self._concentration[:, edges] = np.where(is_settled, self._concentration[:, edges], concentration)
