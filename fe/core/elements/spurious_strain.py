"""The false stretch of shells that have been turned by a straight move, which the iteration takes out of their strain.

A correction moves the nodes along straight lines, so an element that it turns by θ also grows by θ²/2. In a thin plate
that stress dwarfs the real one, yields the steel and spoils the next tangent. So the materials are given the strain
without it, and it is put to the iteration as a force that is linear in it. It vanishes as the iteration converges. This
is the mixed integration point method of Magisano, Leonetti and Garcea (2017), in terms of strain.
"""

import numpy as np

from vierendeel.fe.core.elements.scatter import add_forces
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import WIDTH, Lanes, aligned, as_lanes, scratch


class Slack:
    """Three membrane strains for each element, which an evaluation sets from an anchor: an earlier evaluation.

    They are `carried` times the anchor's, and `gain` times the stretch of the turn since then.
    """

    def __init__(self, axes: np.ndarray) -> None:
        self._axes, self._anchor_axes, self._committed_axes = (aligned(*axes.shape) for _ in range(3))
        self._axes[:] = self._anchor_axes[:] = self._committed_axes[:] = axes
        self._strain, self._anchor_strain = (aligned(len(axes), 3, WIDTH) for _ in range(2))
        self._unit_forces = aligned(len(axes), 3, 4, 6, WIDTH)  # of each strain, by the last tangent
        self.carried = self.gain = 0.0

    @property
    def arrays(self) -> tuple:
        """What the shell's kernel works on."""
        anchor = self._anchor_axes, self._anchor_strain, self.carried, self.gain
        return anchor, self._axes, self._strain, self._unit_forces

    def set_out(self, gain: float) -> None:
        """From the committed state."""
        self._anchor_axes[:] = self._committed_axes
        self.carried, self.gain = 0.0, gain

    def anchor(self, count: int, nodes: np.ndarray, force: np.ndarray) -> None:
        """At the last evaluation, whose slack later ones then keep. Adds the forces that would take it up."""
        self._anchor_axes[:], self._anchor_strain[:] = self._axes, self._strain
        self.carried, self.gain = 1.0, 0.0
        _add_forces(count, nodes, self._strain, self._unit_forces, force)

    def commit(self) -> None:
        self._committed_axes[:] = self._axes


@inlined
def _cosine(axes: np.ndarray, i: int, other: np.ndarray, j: int) -> Lanes:
    return axes[i, 0] * other[j, 0] + axes[i, 1] * other[j, 1] + axes[i, 2] * other[j, 2]


@inlined
def find_slack(arrays: tuple, b: int, axes: np.ndarray, slack: np.ndarray) -> None:
    """Fill `slack` (3) for batch b, whose frames are now `axes`."""
    (anchor_axes, anchor_strain, carried, gain), all_axes, strains, _ = arrays
    before, kept = as_lanes(anchor_axes)[b], as_lanes(anchor_strain)[b]
    for i in range(3):
        for j in range(3):
            as_lanes(all_axes)[b, i, j] = axes[i, j]
    for i in range(2):
        slack[i] = carried * kept[i] + gain * (1 - _cosine(axes, i, before, i))
    slack[2] = carried * kept[2] - gain * (_cosine(axes, 0, before, 1) + _cosine(axes, 1, before, 0))
    for i in range(3):
        as_lanes(strains)[b, i] = slack[i]


@kernel
def _add_forces(count: int, nodes: np.ndarray, strains: np.ndarray, unit_forces: np.ndarray, force: np.ndarray) -> None:
    f = scratch((4, 6))
    for b in range(len(nodes)):
        strain, unit = as_lanes(strains)[b], as_lanes(unit_forces)[b]
        for a in range(4):
            for i in range(6):
                f[a, i] = unit[0, a, i] * strain[0] + unit[1, a, i] * strain[1] + unit[2, a, i] * strain[2]
        add_forces(nodes[b], min(WIDTH, count - WIDTH * b), 6, f, force)
