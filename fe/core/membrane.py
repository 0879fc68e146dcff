"""The plane-stress element in the x-y plane, corotational so that displacements may be large.

The element's frame turns with the rotation that best fits its corners in the least-squares sense.
"""

import math

import numpy as np

from vierendeel.fe.core.elements import FORCES, GEOMETRIC, Quads, Share, Sums, members
from vierendeel.fe.core.jit import kernel, scratch
from vierendeel.fe.core.layers import respond


class Membranes(Quads):
    components = 2

    def __init__(self, nodes: np.ndarray, quads: np.ndarray, thickness: np.ndarray, materials: np.ndarray) -> None:
        corners = nodes[quads][:, :, :2]
        self.xy = np.ascontiguousarray(corners - corners.mean(axis=1, keepdims=True))
        super().__init__(quads, self.xy, thickness, materials, layered=False)

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        geometry = self.quads, self.xy, self.membrane, self.area
        state = self.was_inelastic, self.old, self.new, self.forces
        _evaluate(members(len(self.quads), share), mode, u, geometry, self._sections(), state, tuple(sums))


@kernel
def _evaluate(
    chosen: np.ndarray,
    mode: int,
    u: np.ndarray,
    geometry: tuple,
    sections: tuple,
    state: tuple,
    sums: tuple,
) -> None:
    quads, xy, operator, area = geometry
    materials, thickness, layers, size, first_row, strain, inelastic = sections
    was_inelastic, old, new, forces = state
    force, stiffness, slots = sums
    vectors, tangent, k = scratch((6, 8)), scratch((6, 6)), scratch((8, 8))
    d, f, spin, lever, coupling, resultant = vectors[0], vectors[1], vectors[2], vectors[3], vectors[4], vectors[5]
    for e in chosen:
        mean_x = mean_y = along = across = 0.0
        for a in range(4):
            mean_x += u[quads[e, a], 0] / 4
            mean_y += u[quads[e, a], 1] / 4
        for a in range(4):
            x0, y0 = xy[e, a, 0], xy[e, a, 1]
            d[2 * a], d[2 * a + 1] = u[quads[e, a], 0] - mean_x, u[quads[e, a], 1] - mean_y
            along += x0 * (x0 + d[2 * a]) + y0 * (y0 + d[2 * a + 1])
            across += x0 * d[2 * a + 1] - y0 * d[2 * a]
        norm = math.sqrt(along * along + across * across)
        c, s = along / norm, across / norm
        for a in range(4):
            x0, y0 = xy[e, a, 0], xy[e, a, 1]
            x, y = x0 + d[2 * a], y0 + d[2 * a + 1]
            x, y = c * x + s * y, c * y - s * x
            d[2 * a], d[2 * a + 1] = x - x0, y - y0
            spin[2 * a], spin[2 * a + 1] = -y0 / norm, x0 / norm
            lever[2 * a], lever[2 * a + 1] = -y, x
        for i in range(8):
            f[i] = 0.0
        if mode != FORCES:
            for i in range(8):
                for j in range(8):
                    k[i, j] = 0.0

        for p in range(4):
            b, weight, row = operator[e, p], area[e, p], first_row[e] + 2 * p
            for i in range(3):
                total = 0.0
                for j in range(8):
                    total += b[i, j] * d[j]
                strain[e, p, i] = total
            inelastic[e, p] = respond(
                materials[e],
                thickness[e],
                layers[e],
                size[e],
                strain[e, p],
                was_inelastic[e, p],
                old[row:],
                new[row:],
                resultant,
                tangent,
                mode != FORCES,
            )
            for j in range(8):
                f[j] += weight * (b[0, j] * resultant[0] + b[1, j] * resultant[1] + b[2, j] * resultant[2])
            if mode != FORCES and mode != GEOMETRIC:
                for m in range(3):
                    for i in range(8):
                        db = weight * (tangent[m, 0] * b[0, i] + tangent[m, 1] * b[1, i] + tangent[m, 2] * b[2, i])
                        for j in range(8):
                            k[i, j] += db * b[m, j]

        moment = 0.0
        for i in range(8):
            moment += lever[i] * f[i]
        for a in range(4):
            fx, fy = f[2 * a] - moment * spin[2 * a], f[2 * a + 1] - moment * spin[2 * a + 1]
            forces[e, a, 0], forces[e, a, 1] = c * fx - s * fy, s * fx + c * fy
            force[quads[e, a], 0] += forces[e, a, 0]
            force[quads[e, a], 1] += forces[e, a, 1]
        if mode == FORCES:
            continue

        # Projection and geometric stiffness together are k + coupling spin' + spin coupling'.
        turning = 0.0
        for i in range(8):
            k_lever = 0.0
            for j in range(8):
                k_lever += k[i, j] * lever[j]
            turned_force = f[i - 1] if i % 2 else -f[i + 1]
            coupling[i] = turned_force - k_lever
            turning -= lever[i] * coupling[i]
        for i in range(8):
            coupling[i] += turning / 2 * spin[i]
        for a in range(4):
            for g in range(a + 1):
                i, j = 2 * a, 2 * g
                xx = k[i, j] + coupling[i] * spin[j] + spin[i] * coupling[j]
                xy_ = k[i, j + 1] + coupling[i] * spin[j + 1] + spin[i] * coupling[j + 1]
                yx = k[i + 1, j] + coupling[i + 1] * spin[j] + spin[i + 1] * coupling[j]
                yy = k[i + 1, j + 1] + coupling[i + 1] * spin[j + 1] + spin[i + 1] * coupling[j + 1]
                xx, yx, xy_, yy = c * xx - s * yx, s * xx + c * yx, c * xy_ - s * yy, s * xy_ + c * yy
                upper, lower = 36 * e + i * (i + 1) // 2 + j, 36 * e + (i + 1) * (i + 2) // 2 + j
                stiffness[slots[upper]] += c * xx - s * xy_
                stiffness[slots[lower]] += c * yx - s * yy
                stiffness[slots[lower + 1]] += s * yx + c * yy
                if g < a:
                    stiffness[slots[upper + 1]] += s * xx + c * xy_
