"""A quarter of a flat slab that is loaded through a column at its centre, as a shell.

The column is stiff, so it bears along its edge. The slab rests on its line of supports, and may lift from it. It
reaches half a thickness beyond that line, and one on a round line has no corners.
"""

import numpy as np
from scipy import sparse

from vierendeel.cases.published.concrete import Perimeter, PunchingTest
from vierendeel.fe.core.elements.shell import Shells
from vierendeel.fe.core.elements.springs import CONTACT, Springs
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.model import reinforced_concrete
from vierendeel.fe.model.spreading import RX, RY, RZ, UX, UY, UZ, hat_weights
from vierendeel.fe.specimens.loading import BAR_MODULUS, Rig
from vierendeel.meshes.blocks import cells_of
from vierendeel.meshes.grading import Grading
from vierendeel.meshes.plates import grid_points

POINTS = 16  # along a quarter of the column's edge, and of the line of supports
SUPPORT_STIFFNESS = 0.01  # of each point, over E_c t: soft enough to share the reaction between neighbours


def _quarter(perimeter: Perimeter) -> np.ndarray:
    """Return points (x, z) at equal distances along a quarter of a perimeter."""
    shares = (np.arange(POINTS) + 0.5) / POINTS
    a, b = perimeter.length / 2, perimeter.width / 2
    if perimeter.is_round:
        return a * np.column_stack((np.cos(np.pi / 2 * shares), np.sin(np.pi / 2 * shares)))
    along = shares * (a + b)
    return np.column_stack((np.minimum(a + b - along, a), np.minimum(along, b)))


def _weights(x: np.ndarray, z: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return for each point the values of the shape functions of all nodes there."""
    return np.array([np.outer(hat_weights(x, a, a), hat_weights(z, b, b)).ravel() for a, b in points])


def punching_rig(test: PunchingTest, refinement: int = 1) -> Rig:
    """Return the quarter slab under a unit load on the whole. `refinement` divides the size of its elements."""
    slab = test.slab
    thickness = slab.thickness
    reach = test.support.length / 2 + thickness / 2
    grading = Grading(1 / refinement)
    x, z = (
        grading.line(0, reach, [(side / 2, thickness / 3)], 1.5 * thickness, growth=0.25) for side in test.column[1:]
    )
    nodes = grid_points(x[:, None], 0.0, z).reshape(-1, 3)
    grid = np.arange(len(nodes)).reshape(len(x), len(z))
    quads = cells_of(grid)
    on_supports = _weights(x, z, _quarter(test.support))
    if test.support.is_round:
        is_inside = np.linalg.norm(nodes[quads].mean(axis=1), axis=1) < reach
        holds_support = np.linalg.norm(nodes[quads], axis=2).min(axis=1) < test.support.length / 2
        quads = quads[is_inside | holds_support]

    gauges = np.zeros((POINTS, len(nodes), 6))
    gauges[:, :, UY] = on_supports
    stiffness = np.full(POINTS, SUPPORT_STIFFNESS * slab.modulus * thickness)
    supports = Springs(sparse.csr_array(gauges.reshape(POINTS, -1)), np.full(POINTS, CONTACT), stiffness)
    load = np.zeros((len(nodes), 6))
    load[:, UY] = -_weights(x, z, _quarter(test.column)).mean(axis=0)
    fixed = np.zeros((len(nodes), 6), dtype=bool)
    fixed[grid[0, :, None], [UX, RY, RZ]] = True
    fixed[grid[:, 0, None], [UZ, RX, RY]] = True
    row = reinforced_concrete.in_shell(slab, BAR_MODULUS)
    cracks = reinforced_concrete.shear_cracks(slab, nodes[quads], mirrors=(0.0, 0.0))
    shells = Shells(nodes, quads, np.array(thickness), row, copies=4, longest=0.0, cracks=cracks)
    cracking_load = slab.tensile_strength * thickness**2 / 2
    return Rig(Structure([shells, supports], fixed), load, cracking_load, stroke=test.support.length / 20)
