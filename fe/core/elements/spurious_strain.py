"""The spurious membrane strain of shells that a straight move has turned, which is kept from their materials.

A correction moves the nodes along straight lines, so an element that it turns by θ also stretches by 1 - cos θ ≈ θ²/2.
In a thin plate that stress dwarfs the real one, yields the steel and spoils the next tangent. So the materials are
given the strain without it, and it enters the iteration as a force that is linear in it. It vanishes as the iteration
converges. This is the mixed integration point method of Magisano, Leonetti and Garcea (2017), in terms of strain.
"""

import numpy as np

from vierendeel.fe.core.elements.scatter import add_forces
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import WIDTH, Lanes, aligned, as_lanes, scratch


class SpuriousStrain:
    """The three spurious membrane strains of each element, measured from an earlier evaluation, the anchor.

        ε = carried ε_anchor + gain ε_turn,    ε_turn = (1 - e_1·a_1, 1 - e_2·a_2, -e_1·a_2 - e_2·a_1)

    Here e_i are the element's axes now, a_i its axes at the anchor, and ε_anchor its spurious strain there. A
    slab's sliding turns it with no stretch (see `shearing`), so half the square of that turn is taken off ε_turn. The
    angles of sliding are kept as a fourth row below the axes.
    """

    def __init__(self, axes: np.ndarray) -> None:
        self._axes, self._anchor_axes, self._committed_axes = (aligned(len(axes), 4, 3, WIDTH) for _ in range(3))
        self._axes[:, :3] = self._anchor_axes[:, :3] = self._committed_axes[:, :3] = axes
        self._strain = aligned(len(axes), 3, WIDTH)
        self._anchor_strain = aligned(len(axes), 3, WIDTH)
        self._unit_forces = aligned(len(axes), 3, 4, 6, WIDTH)  # nodal forces for a unit of each, by the last tangent
        self.carried = self.gain = 0.0

    @property
    def arrays(self) -> tuple:
        """The arrays that the shell's kernel passes to `find_spurious_strain`."""
        anchor = self._anchor_axes, self._anchor_strain, self.carried, self.gain
        return anchor, self._axes, self._strain, self._unit_forces

    def begin_step(self, gain: float) -> None:
        """Make the committed state the anchor, with no spurious strain of its own."""
        self._anchor_axes[:] = self._committed_axes
        self.carried = 0.0
        self.gain = gain

    def anchor(self, count: int, nodes: np.ndarray, force: np.ndarray) -> None:
        """Make the last evaluation the anchor, and add to `force` the nodal forces of its spurious strain."""
        self._anchor_axes[:] = self._axes
        self._anchor_strain[:] = self._strain
        self.carried = 1.0
        self.gain = 0.0
        _add_forces(count, nodes, self._strain, self._unit_forces, force)

    def commit(self) -> None:
        self._committed_axes[:] = self._axes


@inlined
def _cosine(axes: np.ndarray, i: int, other: np.ndarray, j: int) -> Lanes:
    """Return the cosine between axis i of one frame and axis j of the other."""
    return axes[i, 0] * other[j, 0] + axes[i, 1] * other[j, 1] + axes[i, 2] * other[j, 2]


@inlined
def find_spurious_strain(arrays: tuple, b: int, axes: np.ndarray, angles: np.ndarray, spurious: np.ndarray) -> None:
    """Fill `spurious` (3) for batch b, whose frames are now `axes`, and which has slid by the `angles` (2)."""
    (anchor_axes, anchor_strain, carried, gain), all_axes, strains, _ = arrays
    before = as_lanes(anchor_axes)[b]
    kept = as_lanes(anchor_strain)[b]
    for i in range(3):
        for j in range(3):
            as_lanes(all_axes)[b, i, j] = axes[i, j]
    for i in range(2):
        as_lanes(all_axes)[b, 3, i] = angles[i]
        slid = angles[i] - before[3, i]
        spurious[i] = carried * kept[i] + gain * (1 - _cosine(axes, i, before, i) - slid * slid / 2)
    both = (angles[0] - before[3, 0]) * (angles[1] - before[3, 1])
    spurious[2] = carried * kept[2] - gain * (_cosine(axes, 0, before, 1) + _cosine(axes, 1, before, 0) + both)
    for i in range(3):
        as_lanes(strains)[b, i] = spurious[i]


@kernel
def _add_forces(count: int, nodes: np.ndarray, strains: np.ndarray, unit_forces: np.ndarray, force: np.ndarray) -> None:
    """Add each element's unit forces times its spurious strains to the nodal `force`."""
    f = scratch((4, 6))
    for b in range(len(nodes)):
        strain, unit = as_lanes(strains)[b], as_lanes(unit_forces)[b]
        for a in range(4):
            for i in range(6):
                f[a, i] = unit[0, a, i] * strain[0] + unit[1, a, i] * strain[1] + unit[2, a, i] * strain[2]
        add_forces(nodes[b], min(WIDTH, count - WIDTH * b), 6, f, force)
