"""The plane-stress element in the x-y plane, corotational so that displacements may be large.

The element's frame turns with the rotation that best fits its corners in the least-squares sense (Crisfield and Moita
1996). The kernel treats a batch of elements at once. Local vectors (8) hold (u, v) of each node. `spin` is the turn of
the frame for a unit of each unknown, and `lever` the movement of each unknown in a unit rigid turn.
"""

import math

import numpy as np

from vierendeel.fe.core.elements.corotation import places_of
from vierendeel.fe.core.elements.element_set import FORCES, TANGENT, Quads, Share, Sums, members
from vierendeel.fe.core.elements.layers import respond
from vierendeel.fe.core.elements.scatter import add_forces, add_stiffness
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import WIDTH, Lanes, as_lanes, gather, scratch


class Membranes(Quads):
    """A set of plane-stress elements of one kind of material."""

    components = 2

    def __init__(self, nodes: np.ndarray, quads: np.ndarray, thickness: np.ndarray, materials: np.ndarray) -> None:
        corners = nodes[quads][:, :, :2]
        super().__init__(quads, corners - corners.mean(axis=1, keepdims=True), thickness, materials, layered=False)

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        geometry = self.count, self.nodes, self.xy, self.membrane, self.weights
        state = self.relaxed, self.deformation, self._strain, self._resultants, self._forces
        _evaluate(members(len(self.nodes), share), mode, u, geometry, self._sections(), state, tuple(sums))


@inlined
def _to_local(nodes: np.ndarray, u: np.ndarray, xy: np.ndarray, vectors: tuple) -> tuple[Lanes, Lanes]:
    """Fill the deformation, `spin` and `lever`. Returns the cosine and sine of the frame's turn."""
    d, spin, lever = vectors
    for i in range(2):
        for a in range(4):
            d[2 * a + i] = gather(u, places_of(nodes[a], 6), i)
        mean = (d[i] + d[2 + i] + d[4 + i] + d[6 + i]) / 4
        for a in range(4):
            d[2 * a + i] -= mean
    along = across = 0 * d[0]
    for a in range(4):
        x0, y0 = xy[a, 0], xy[a, 1]
        along += x0 * (x0 + d[2 * a]) + y0 * (y0 + d[2 * a + 1])
        across += x0 * d[2 * a + 1] - y0 * d[2 * a]
    per = 1 / math.sqrt(along * along + across * across)
    cos, sin = along * per, across * per
    for a in range(4):
        x0, y0 = xy[a, 0], xy[a, 1]
        x, y = x0 + d[2 * a], y0 + d[2 * a + 1]
        x, y = cos * x + sin * y, cos * y - sin * x
        d[2 * a], d[2 * a + 1] = x - x0, y - y0
        spin[2 * a], spin[2 * a + 1] = -y0 * per, x0 * per
        lever[2 * a], lever[2 * a + 1] = -y, x
    return cos, sin


@inlined
def _dot(a: np.ndarray, b: np.ndarray) -> Lanes:
    total = a[0] * b[0]
    for j in range(1, 8):
        total += a[j] * b[j]
    return total


@inlined
def _add_resultant(operator: np.ndarray, s0: Lanes, s1: Lanes, s2: Lanes, f: np.ndarray) -> None:
    """f += B's."""
    for j in range(8):
        f[j] += operator[0, j] * s0 + operator[1, j] * s1 + operator[2, j] * s2


@inlined
def _add_material(operator: np.ndarray, weight: Lanes, tangent: np.ndarray, k: np.ndarray) -> None:
    """k += weight B' D B."""
    for i in range(8):
        b0, b1, b2 = weight * operator[0, i], weight * operator[1, i], weight * operator[2, i]
        s0 = tangent[0, 0] * b0 + tangent[0, 1] * b1 + tangent[0, 2] * b2
        s1 = tangent[1, 0] * b0 + tangent[1, 1] * b1 + tangent[1, 2] * b2
        s2 = tangent[2, 0] * b0 + tangent[2, 1] * b1 + tangent[2, 2] * b2
        _add_resultant(operator, s0, s1, s2, k[i])


@inlined
def _forces_to_global(
    cos: Lanes, sin: Lanes, spin: np.ndarray, lever: np.ndarray, f: np.ndarray, out: np.ndarray
) -> None:
    """Project the local forces so that they have no moment, and turn them."""
    moment = _dot(lever, f)
    for a in range(4):
        fx, fy = f[2 * a] - moment * spin[2 * a], f[2 * a + 1] - moment * spin[2 * a + 1]
        out[a, 0], out[a, 1] = cos * fx - sin * fy, sin * fx + cos * fy


@inlined
def _add_geometric(spin: np.ndarray, lever: np.ndarray, f: np.ndarray, coupling: np.ndarray, k: np.ndarray) -> None:
    """Projection and geometric stiffness together add coupling spin' + spin coupling'."""
    for a in range(4):
        coupling[2 * a] = -f[2 * a + 1] - _dot(k[2 * a], lever)
        coupling[2 * a + 1] = f[2 * a] - _dot(k[2 * a + 1], lever)
    turning = _dot(lever, coupling)
    for i in range(8):
        coupling[i] -= turning / 2 * spin[i]
    for i in range(8):
        for j in range(8):
            k[i, j] += coupling[i] * spin[j] + spin[i] * coupling[j]


@inlined
def _turn_blocks(cos: Lanes, sin: Lanes, k: np.ndarray, packed: np.ndarray) -> None:
    """Turn each 2 x 2 block of the lower triangle to global axes, row by row in `packed`."""
    for i in range(0, 8, 2):
        for j in range(0, i + 1, 2):
            xx, yx = cos * k[i, j] - sin * k[i + 1, j], sin * k[i, j] + cos * k[i + 1, j]
            xy, yy = cos * k[i, j + 1] - sin * k[i + 1, j + 1], sin * k[i, j + 1] + cos * k[i + 1, j + 1]
            upper = i * (i + 1) // 2 + j
            lower = upper + i + 1
            packed[upper] = cos * xx - sin * xy
            packed[lower], packed[lower + 1] = cos * yx - sin * yy, sin * yx + cos * yy
            if j < i:
                packed[upper + 1] = sin * xx + cos * xy


@kernel
def _evaluate(
    batches: np.ndarray, mode: int, u: np.ndarray, geometry: tuple, sections: tuple, state: tuple, sums: tuple
) -> None:
    """Add the internal forces of these batches to the sums, and the stiffness that `mode` asks for."""
    count, nodes, corners, operators, areas = geometry
    relaxed, deformations, strains, resultants, forces = state
    force, stiffness, slots = sums
    d = scratch((8,))  # the local deformation
    f = scratch((8,))  # the local forces
    spin = scratch((8,))
    lever = scratch((8,))
    coupling = scratch((8,))
    tangent = scratch((6, 6))  # D of one Gauss point
    k = scratch((8, 8))
    packed = scratch((36,))  # the lower triangle of the global stiffness
    for b in batches:
        used = min(WIDTH, count - WIDTH * b)
        cos, sin = _to_local(nodes[b], u, as_lanes(corners)[b], (d, spin, lever))
        for i in range(8):
            d[i] -= as_lanes(relaxed)[b, i]
            as_lanes(deformations)[b, i] = d[i]
            f[i] = 0.0
            if mode != FORCES:
                for j in range(8):
                    k[i, j] = 0.0

        for p in range(4):
            operator, weight = as_lanes(operators)[b, p], as_lanes(areas)[b, p]
            for i in range(3):
                as_lanes(strains)[b, p, i] = _dot(operator[i], d)
            resultant = as_lanes(resultants)[b, p]
            respond(sections, b, p, resultant, tangent, mode == TANGENT)
            _add_resultant(operator, weight * resultant[0], weight * resultant[1], weight * resultant[2], f)
            if mode == TANGENT:
                _add_material(operator, weight, tangent, k)
        _forces_to_global(cos, sin, spin, lever, f, as_lanes(forces)[b])
        add_forces(nodes[b], used, 2, as_lanes(forces)[b], force)

        if mode != FORCES:
            _add_geometric(spin, lever, f, coupling, k)
            _turn_blocks(cos, sin, k, packed)
            add_stiffness(b, used, packed, slots, stiffness)
