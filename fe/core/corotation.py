"""Large rotations of a flat four-node shell, by the element-independent corotational method.

The frame bisects the element's diagonals, so it does not depend on the order of the nodes. The projector removes
rigid rotation, which keeps every element in exact equilibrium. Local vectors hold the eight membrane unknowns, the
twelve plate unknowns, then the four drilling rotations; LOCAL gives the place of (node, component).
"""

import math

import numpy as np
from numba import uint64

from vierendeel.fe.core.jit import inlined, kernel

LOCAL = np.array([[2 * a, 2 * a + 1, 8 + 3 * a, 9 + 3 * a, 10 + 3 * a, 20 + a] for a in range(4)])
Vector = tuple[float, float, float]


@inlined
def _unit(x: float, y: float, z: float) -> Vector:
    scale = 1 / math.sqrt(x * x + y * y + z * z)
    return x * scale, y * scale, z * scale


@inlined
def _dot(axes: np.ndarray, i: int, x: float, y: float, z: float) -> float:
    return axes[i, 0] * x + axes[i, 1] * y + axes[i, 2] * z


@kernel
def turn_nodes(committed: np.ndarray, u: np.ndarray, u_committed: np.ndarray, rotations: np.ndarray) -> None:
    """Rotation matrices of the nodes: the committed ones, turned by the rotation vectors added since."""
    for n in range(len(u)):
        x, y, z = u[n, 3] - u_committed[n, 3], u[n, 4] - u_committed[n, 4], u[n, 5] - u_committed[n, 5]
        square = x * x + y * y + z * z
        if square < 1e-4:
            a, b = 1 - square / 6 + square * square / 120, 0.5 - square / 24 + square * square / 720
        else:
            a, b = math.sin(math.sqrt(square)) / math.sqrt(square), (1 - math.cos(math.sqrt(square))) / square
        for j in range(3):
            p, q, r = committed[n, 0, j], committed[n, 1, j], committed[n, 2, j]
            cx, cy, cz = y * r - z * q, z * p - x * r, x * q - y * p
            rotations[n, 0, j] = p + a * cx + b * (y * cz - z * cy)
            rotations[n, 1, j] = q + a * cy + b * (z * cx - x * cz)
            rotations[n, 2, j] = r + a * cz + b * (x * cy - y * cx)


@inlined
def to_local(
    quad: np.ndarray,
    u: np.ndarray,
    rotations: np.ndarray,
    rest: np.ndarray,
    rest_axes: np.ndarray,
    twist: np.ndarray,
    axes: np.ndarray,
    x: np.ndarray,
    d: np.ndarray,
    spin: np.ndarray,
) -> None:
    """Fill the frame `axes` (rows), the local corners `x`, the deformation `d` and the frame's `spin` (3, 24).

    `rest` holds the corners in the initial frame `rest_axes`, which is turned from the bisector by `twist` (cos, sin).
    """
    for i in range(3):
        mean = (u[quad[0], i] + u[quad[1], i] + u[quad[2], i] + u[quad[3], i]) / 4
        for a in range(4):
            start = rest[a, 0] * rest_axes[0, i] + rest[a, 1] * rest_axes[1, i] + rest[a, 2] * rest_axes[2, i]
            x[a, i] = start + (u[quad[a], i] - mean)
    p = _unit(x[2, 0] - x[0, 0], x[2, 1] - x[0, 1], x[2, 2] - x[0, 2])
    q = _unit(x[3, 0] - x[1, 0], x[3, 1] - x[1, 1], x[3, 2] - x[1, 2])
    e1, e2 = _unit(p[0] - q[0], p[1] - q[1], p[2] - q[2]), _unit(p[0] + q[0], p[1] + q[1], p[2] + q[2])
    for i in range(3):
        axes[0, i], axes[1, i] = twist[0] * e1[i] + twist[1] * e2[i], twist[0] * e2[i] - twist[1] * e1[i]
    axes[2, 0] = e1[1] * e2[2] - e1[2] * e2[1]
    axes[2, 1] = e1[2] * e2[0] - e1[0] * e2[2]
    axes[2, 2] = e1[0] * e2[1] - e1[1] * e2[0]

    for a in range(4):
        gx, gy, gz = x[a, 0], x[a, 1], x[a, 2]
        for i in range(3):
            x[a, i] = _dot(axes, i, gx, gy, gz)
            d[LOCAL[a, i]] = x[a, i] - rest[a, i]
        # The node's rotation relative to the frame, from the axial vector of its matrix.
        r, wx, wy, wz, trace = rotations[quad[a]], 0.0, 0.0, 0.0, 0.0
        for i in range(3):
            vx, vy, vz = rest_axes[i, 0], rest_axes[i, 1], rest_axes[i, 2]
            tx, ty, tz = _dot(r, 0, vx, vy, vz), _dot(r, 1, vx, vy, vz), _dot(r, 2, vx, vy, vz)
            wx += axes[i, 1] * tz - axes[i, 2] * ty
            wy += axes[i, 2] * tx - axes[i, 0] * tz
            wz += axes[i, 0] * ty - axes[i, 1] * tx
            trace += _dot(axes, i, tx, ty, tz)
        sine2 = (wx * wx + wy * wy + wz * wz) / 4
        if sine2 < 1e-4 and trace > 1:
            scale = (1 + sine2 / 6 + 0.075 * sine2 * sine2) / 2
        else:
            scale = math.atan2(math.sqrt(sine2), (trace - 1) / 2) / math.sqrt(4 * sine2)
        for i in range(3):
            d[LOCAL[a, 3 + i]] = scale * _dot(axes, i, wx, wy, wz)

    ax, ay, bx, by = x[2, 0] - x[0, 0], x[2, 1] - x[0, 1], x[3, 0] - x[1, 0], x[3, 1] - x[1, 1]
    over_area, over_a, over_b = 1 / (ax * by - ay * bx), 0.5 / (ax * ax + ay * ay), 0.5 / (bx * bx + by * by)
    for a, b, sign in ((0, 1, -1.0), (2, 3, 1.0)):
        spin[0, LOCAL[a, 2]], spin[1, LOCAL[a, 2]] = -sign * bx * over_area, -sign * by * over_area
        spin[0, LOCAL[b, 2]], spin[1, LOCAL[b, 2]] = sign * ax * over_area, sign * ay * over_area
        spin[2, LOCAL[a, 0]], spin[2, LOCAL[a, 1]] = -sign * ay * over_a, sign * ax * over_a
        spin[2, LOCAL[b, 0]], spin[2, LOCAL[b, 1]] = -sign * by * over_b, sign * bx * over_b


@inlined
def _moment(x: np.ndarray, f: np.ndarray) -> Vector:
    """The moment about the element's centre of a local vector of nodal forces and moments."""
    mx = my = mz = 0.0
    for a in range(4):
        fx, fy, fz = f[LOCAL[a, 0]], f[LOCAL[a, 1]], f[LOCAL[a, 2]]
        mx += x[a, 1] * fz - x[a, 2] * fy + f[LOCAL[a, 3]]
        my += x[a, 2] * fx - x[a, 0] * fz + f[LOCAL[a, 4]]
        mz += x[a, 0] * fy - x[a, 1] * fx + f[LOCAL[a, 5]]
    return mx, my, mz


@inlined
def forces_to_global(
    axes: np.ndarray, x: np.ndarray, d: np.ndarray, spin: np.ndarray, f: np.ndarray, out: np.ndarray
) -> None:
    """Project the local forces `f` in place, and write them to `out` (4, 6) in global axes."""
    for a in range(4):  # moments conjugate to spin, to first order in the local rotation
        i, j, k = LOCAL[a, 3], LOCAL[a, 4], LOCAL[a, 5]
        mx, my, mz = f[i], f[j], f[k]
        f[i] += (d[j] * mz - d[k] * my) / 2
        f[j] += (d[k] * mx - d[i] * mz) / 2
        f[k] += (d[i] * my - d[j] * mx) / 2
    mx, my, mz = _moment(x, f)
    for i in range(24):
        f[i] -= spin[0, i] * mx + spin[1, i] * my + spin[2, i] * mz
    for a in range(4):
        for c in range(0, 6, 3):
            fx, fy, fz = f[LOCAL[a, c]], f[LOCAL[a, c + 1]], f[LOCAL[a, c + 2]]
            for i in range(3):
                out[a, c + i] = axes[0, i] * fx + axes[1, i] * fy + axes[2, i] * fz


@inlined
def stiffness_to_global(
    axes: np.ndarray,
    x: np.ndarray,
    spin: np.ndarray,
    f: np.ndarray,
    k: np.ndarray,
    coupling: np.ndarray,
    stiffness: np.ndarray,
    slots: np.ndarray,
) -> None:
    """Add the symmetric tangent to `stiffness`. Projection and geometric stiffness are k + C' spin + spin' C."""
    for i in range(24):
        mx, my, mz = _moment(x, k[i])
        coupling[0, i], coupling[1, i], coupling[2, i] = -mx, -my, -mz
    for m in range(3):  # a turn of the frame about axis m turns the forces with it
        i, j = (m + 1) % 3, (m + 2) % 3
        for a in range(4):
            coupling[m, LOCAL[a, i]] -= f[LOCAL[a, j]]
            coupling[m, LOCAL[a, j]] += f[LOCAL[a, i]]
        mx, my, mz = _moment(x, coupling[m])
        for a in range(4):
            coupling[m, LOCAL[a, 3 + i]] -= f[LOCAL[a, 3 + j]] / 2
            coupling[m, LOCAL[a, 3 + j]] += f[LOCAL[a, 3 + i]] / 2
        for n in range(24):
            coupling[m, n] -= (mx * spin[0, n] + my * spin[1, n] + mz * spin[2, n]) / 2
    for i in range(24):
        c0, c1, c2, s0, s1, s2 = coupling[0, i], coupling[1, i], coupling[2, i], spin[0, i], spin[1, i], spin[2, i]
        for j in range(24):
            k[i, j] += c0 * spin[0, j] + c1 * spin[1, j] + c2 * spin[2, j]
            k[i, j] += s0 * coupling[0, j] + s1 * coupling[1, j] + s2 * coupling[2, j]

    for block in range(8):  # turn the rows in place, then the columns on their way out
        a, c0 = block // 2, 3 * (block % 2)
        r0, r1, r2 = LOCAL[a, c0], LOCAL[a, c0 + 1], LOCAL[a, c0 + 2]
        for i in range(3):
            for j in range(24):
                coupling[i, j] = axes[0, i] * k[r0, j] + axes[1, i] * k[r1, j] + axes[2, i] * k[r2, j]
        for i in range(3):
            row = 3 * block + i
            start = row * (row + 1) // 2
            for other in range(block + 1):
                b, d0 = other // 2, 3 * (other % 2)
                kx, ky, kz = coupling[i, LOCAL[b, d0]], coupling[i, LOCAL[b, d0 + 1]], coupling[i, LOCAL[b, d0 + 2]]
                for j in range(3 if other < block else i + 1):
                    stiffness[slots[uint64(start + 3 * other + j)]] += (
                        axes[0, j] * kx + axes[1, j] * ky + axes[2, j] * kz
                    )
