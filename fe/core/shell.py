"""The layered, corotational four-node shell.

Transverse shear stays elastic. A weak spring ties each drilling rotation to the element's own in-plane rotation.
The element's x axis is the global x axis projected on it, or the global y axis where it is normal to x.
"""

import numpy as np

from vierendeel.fe.core.corotation import forces_to_global, stiffness_to_global, to_local
from vierendeel.fe.core.elements import FORCES, TANGENT, Quads, Share, Sums, members
from vierendeel.fe.core.jit import inlined, kernel, scratch
from vierendeel.fe.core.layers import respond
from vierendeel.fe.core.materials import POISSON, YOUNG
from vierendeel.fe.core.quad import SHEAR_CORRECTION, plate_operators, spin_operator

DRILLING = 1e-3  # stiffness of the drilling springs, as a share of G t A


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


class Shells(Quads):
    components = 6

    def __init__(
        self, nodes: np.ndarray, quads: np.ndarray, thickness: np.ndarray, materials: np.ndarray, copies: float = 1.0
    ) -> None:
        corners = nodes[quads] - nodes[quads].mean(axis=1, keepdims=True)
        p, q = _unit(corners[:, 2] - corners[:, 0]), _unit(corners[:, 3] - corners[:, 1])
        normal = _unit(np.cross(p, q))
        lead = np.where(np.abs(normal[:, :1]) < 0.9, [1.0, 0.0, 0.0], [0.0, 1.0, 0.0])
        first = _unit(lead - normal * (lead * normal).sum(axis=1, keepdims=True))
        self.axes = np.stack((first, np.cross(normal, first), normal), axis=1)
        self.twist = np.column_stack([(first * _unit(bisector)).sum(axis=1) for bisector in (p - q, p + q)])
        self.rest = np.ascontiguousarray(corners @ self.axes.transpose(0, 2, 1))
        xy = self.rest[:, :, :2]
        super().__init__(quads, xy, thickness, materials, layered=True, copies=copies)
        poisson = self.materials[:, POISSON]
        self.bending, shear = plate_operators(xy, self.thickness, poisson)
        rigidity = self.materials[:, YOUNG] / (2 * (1 + poisson)) * self.thickness
        weighted = (SHEAR_CORRECTION * rigidity[:, None] * self.area)[..., None, None] * shear
        self.shear = weighted.reshape(-1, 8, 12).transpose(0, 2, 1) @ shear.reshape(-1, 8, 12)
        self.spin, self.drilling = spin_operator(xy), DRILLING * rigidity * self.area.mean(axis=1)

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        frames = self.quads, self.rest, self.axes, self.twist
        operators = self.membrane, self.bending, self.shear, self.spin, self.drilling, self.area
        state = self.was_inelastic, self.old, self.new, self.forces
        arguments = u, rotations, frames, operators, self._sections(), state, tuple(sums)
        _evaluate(members(len(self.quads), share), mode, *arguments)


@inlined
def _elastic_terms(
    shear: np.ndarray, spin: np.ndarray, drilling: float, d: np.ndarray, f: np.ndarray, k: np.ndarray, mode: int
) -> None:
    """Start `f` and `k` with transverse shear and drilling."""
    turned = 0.0
    for j in range(8):
        turned += spin[j] * d[j]
    for a in range(4):
        f[20 + a] = drilling * (d[20 + a] - turned)
    for j in range(8):
        f[j] = -spin[j] * (f[20] + f[21] + f[22] + f[23])
    for i in range(12):
        total = 0.0
        for j in range(12):
            total += shear[i, j] * d[8 + j]
        f[8 + i] = total
    if mode != FORCES:
        for i in range(24):
            for j in range(24):
                k[i, j] = 0.0
    if mode == TANGENT:
        for i in range(12):
            for j in range(12):
                k[8 + i, 8 + j] = shear[i, j]
        for i in range(8):
            for j in range(8):
                k[i, j] = 4 * drilling * spin[i] * spin[j]
            for a in range(20, 24):
                k[i, a] = k[a, i] = -drilling * spin[i]
                k[a, a] = drilling


@inlined
def _add_material(
    bm: np.ndarray, bb: np.ndarray, weight: float, tangent: np.ndarray, db: np.ndarray, k: np.ndarray
) -> None:
    for m in range(6):
        t0, t1, t2 = weight * tangent[m, 0], weight * tangent[m, 1], weight * tangent[m, 2]
        for j in range(8):
            db[m, j] = t0 * bm[0, j] + t1 * bm[1, j] + t2 * bm[2, j]
        t0, t1, t2 = weight * tangent[m, 3], weight * tangent[m, 4], weight * tangent[m, 5]
        for j in range(12):
            db[m, 8 + j] = t0 * bb[0, j] + t1 * bb[1, j] + t2 * bb[2, j]
    for i in range(8):
        b0, b1, b2 = bm[0, i], bm[1, i], bm[2, i]
        for j in range(20):
            k[i, j] += b0 * db[0, j] + b1 * db[1, j] + b2 * db[2, j]
    for i in range(12):
        b0, b1, b2 = bb[0, i], bb[1, i], bb[2, i]
        for j in range(20):
            k[8 + i, j] += b0 * db[3, j] + b1 * db[4, j] + b2 * db[5, j]


@kernel
def _evaluate(
    chosen: np.ndarray,
    mode: int,
    u: np.ndarray,
    rotations: np.ndarray,
    frames: tuple,
    operators: tuple,
    sections: tuple,
    state: tuple,
    sums: tuple,
) -> None:
    quads, rest, rest_axes, twist = frames
    membrane, bending, shear, centre_spin, drilling, area = operators
    materials, thickness, layers, size, first_row, strain, inelastic = sections
    was_inelastic, old, new, forces = state
    force, stiffness, slots = sums
    d, f, s = scratch((24,)), scratch((24,)), scratch((6,))
    axes, x, spin = scratch((3, 3)), scratch((4, 3)), scratch((3, 24))
    tangent, k, rows = scratch((6, 6)), scratch((24, 24)), scratch((6, 24))
    for e in chosen:
        to_local(quads[e], u, rotations, rest[e], rest_axes[e], twist[e], axes, x, d, spin)
        _elastic_terms(shear[e], centre_spin[e], drilling[e], d, f, k, mode)
        for p in range(4):
            bm, bb, weight, row = membrane[e, p], bending[e, p], area[e, p], first_row[e] + p * (layers[e] + 1)
            for i in range(3):
                stretch = curvature = 0.0
                for j in range(8):
                    stretch += bm[i, j] * d[j]
                for j in range(12):
                    curvature += bb[i, j] * d[8 + j]
                strain[e, p, i], strain[e, p, 3 + i] = stretch, curvature
            inelastic[e, p] = respond(
                materials[e],
                thickness[e],
                layers[e],
                size[e],
                strain[e, p],
                was_inelastic[e, p],
                old[row:],
                new[row:],
                s,
                tangent,
                mode == TANGENT,
            )
            for j in range(8):
                f[j] += weight * (bm[0, j] * s[0] + bm[1, j] * s[1] + bm[2, j] * s[2])
            for j in range(12):
                f[8 + j] += weight * (bb[0, j] * s[3] + bb[1, j] * s[4] + bb[2, j] * s[5])
            if mode == TANGENT:
                _add_material(bm, bb, weight, tangent, rows, k)
        forces_to_global(axes, x, d, spin, f, forces[e])
        for a in range(4):
            for i in range(6):
                force[quads[e, a], i] += forces[e, a, i]
        if mode != FORCES:
            stiffness_to_global(axes, x, spin, f, k, rows, stiffness, slots[300 * e :])
