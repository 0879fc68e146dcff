"""Large rotations of a flat four-node shell, by the element-independent corotational method.

The source is Felippa and Haugen (2005). The frame bisects the element's diagonals, so it does not depend on the order
of the nodes. The projector removes rigid rotation, which keeps every element in exact equilibrium.

Every value is a batch of lanes. Local vectors (24) hold the eight membrane unknowns, the twelve plate unknowns, then
the four drilling rotations; LOCAL gives the place of (node, component). `axes` (3, 3) has the frame's axes as rows, `x`
(4, 3) the corners in that frame, and `spin` (3, 24) the turn of the frame for a unit of each unknown.
"""

import math

import numpy as np

from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import Lanes, gather

LOCAL = np.array([[2 * a, 2 * a + 1, 8 + 3 * a, 9 + 3 * a, 10 + 3 * a, 20 + a] for a in range(4)])
Vector = tuple[Lanes, Lanes, Lanes]


@inlined
def _unit(x: Lanes, y: Lanes, z: Lanes) -> Vector:
    scale = 1 / math.sqrt(x * x + y * y + z * z)
    return x * scale, y * scale, z * scale


@inlined
def _dot(axes: np.ndarray, i: int, x: Lanes, y: Lanes, z: Lanes) -> Lanes:
    return axes[i, 0] * x + axes[i, 1] * y + axes[i, 2] * z


@inlined
def places_of(nodes: np.ndarray, stride: int) -> tuple[int, int, int, int]:
    """Where the values of one node of each lane start, in an array with `stride` values for each node."""
    return stride * nodes[0], stride * nodes[1], stride * nodes[2], stride * nodes[3]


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
def find_frame(nodes: np.ndarray, u: np.ndarray, start: tuple, axes: np.ndarray, x: np.ndarray) -> None:
    """Fill `axes` and `x`. `start` has the initial corners and axes, and their turn (cos, sin) from the bisector."""
    rest, rest_axes, twist = start
    for i in range(3):
        for a in range(4):
            x[a, i] = gather(u, places_of(nodes[a], 6), i)
        mean = (x[0, i] + x[1, i] + x[2, i] + x[3, i]) / 4
        for a in range(4):
            at_rest = rest[a, 0] * rest_axes[0, i] + rest[a, 1] * rest_axes[1, i] + rest[a, 2] * rest_axes[2, i]
            x[a, i] = at_rest + (x[a, i] - mean)
    p = _unit(x[2, 0] - x[0, 0], x[2, 1] - x[0, 1], x[2, 2] - x[0, 2])
    q = _unit(x[3, 0] - x[1, 0], x[3, 1] - x[1, 1], x[3, 2] - x[1, 2])
    e1 = _unit(p[0] - q[0], p[1] - q[1], p[2] - q[2])
    e2 = _unit(p[0] + q[0], p[1] + q[1], p[2] + q[2])
    for i, first, second in ((0, e1[0], e2[0]), (1, e1[1], e2[1]), (2, e1[2], e2[2])):
        axes[0, i] = twist[0] * first + twist[1] * second
        axes[1, i] = twist[0] * second - twist[1] * first
    axes[2, 0] = e1[1] * e2[2] - e1[2] * e2[1]
    axes[2, 1] = e1[2] * e2[0] - e1[0] * e2[2]
    axes[2, 2] = e1[0] * e2[1] - e1[1] * e2[0]
    for a in range(4):
        gx, gy, gz = x[a, 0], x[a, 1], x[a, 2]
        for i in range(3):
            x[a, i] = _dot(axes, i, gx, gy, gz)


@inlined
def find_deformation(
    nodes: np.ndarray, rotations: np.ndarray, start: tuple, axes: np.ndarray, x: np.ndarray, d: np.ndarray
) -> None:
    """Fill `d` with each node's movement and rotation relative to the frame."""
    rest, rest_axes, _ = start
    for a in range(4):
        # The node's rotation R against the frame's, F = axes' rest_axes: the axial vector and trace of R F'.
        places = places_of(nodes[a], 9)
        wx = wy = wz = trace = 0 * x[0, 0]
        for j in range(3):
            tx, ty, tz = (
                gather(rotations, places, j),
                gather(rotations, places, 3 + j),
                gather(rotations, places, 6 + j),
            )
            r0, r1, r2 = rest_axes[0, j], rest_axes[1, j], rest_axes[2, j]
            fx = axes[0, 0] * r0 + axes[1, 0] * r1 + axes[2, 0] * r2
            fy = axes[0, 1] * r0 + axes[1, 1] * r1 + axes[2, 1] * r2
            fz = axes[0, 2] * r0 + axes[1, 2] * r1 + axes[2, 2] * r2
            wx += fy * tz - fz * ty
            wy += fz * tx - fx * tz
            wz += fx * ty - fy * tx
            trace += fx * tx + fy * ty + fz * tz

        # With t the tangent of half the angle, the rotation vector is 2 w arctan(t) / (t (1 + trace)).
        per = 1 / (1 + trace)
        t2 = (wx * wx + wy * wy + wz * wz) * per * per
        scale = 2 * per * (1 - t2 * (1 / 3 - t2 * (1 / 5 - t2 * (1 / 7 - t2 * (1 / 9)))))
        for i in range(3):
            d[LOCAL[a, i]] = x[a, i] - rest[a, i]
            d[LOCAL[a, 3 + i]] = scale * _dot(axes, i, wx, wy, wz)


@inlined
def find_spin(x: np.ndarray, spin: np.ndarray) -> None:
    """Fill the entries of `spin` that are not always zero."""
    ax, ay = x[2, 0] - x[0, 0], x[2, 1] - x[0, 1]
    bx, by = x[3, 0] - x[1, 0], x[3, 1] - x[1, 1]
    over_area = 1 / (ax * by - ay * bx)
    over_a = 0.5 / (ax * ax + ay * ay)
    over_b = 0.5 / (bx * bx + by * by)
    for a, b, sign in ((0, 1, -1.0), (2, 3, 1.0)):
        spin[0, LOCAL[a, 2]], spin[1, LOCAL[a, 2]] = -sign * bx * over_area, -sign * by * over_area
        spin[0, LOCAL[b, 2]], spin[1, LOCAL[b, 2]] = sign * ax * over_area, sign * ay * over_area
        spin[2, LOCAL[a, 0]], spin[2, LOCAL[a, 1]] = -sign * ay * over_a, sign * ax * over_a
        spin[2, LOCAL[b, 0]], spin[2, LOCAL[b, 1]] = -sign * by * over_b, sign * bx * over_b


@inlined
def _moment(x: np.ndarray, f: np.ndarray) -> Vector:
    """The moment about the element's centre of a local vector of nodal forces and moments."""
    mx = my = mz = 0 * x[0, 0]
    for a in range(4):
        fx, fy, fz = f[LOCAL[a, 0]], f[LOCAL[a, 1]], f[LOCAL[a, 2]]
        mx += x[a, 1] * fz - x[a, 2] * fy + f[LOCAL[a, 3]]
        my += x[a, 2] * fx - x[a, 0] * fz + f[LOCAL[a, 4]]
        mz += x[a, 0] * fy - x[a, 1] * fx + f[LOCAL[a, 5]]
    return mx, my, mz


@inlined
def _add_spin(row: np.ndarray, spin: np.ndarray, mx: Lanes, my: Lanes, mz: Lanes) -> None:
    """row += m' spin. Only w tilts the frame, and only u and v turn it in its plane."""
    for j in range(8):
        row[j] += mz * spin[2, j]
    for j in range(8, 20, 3):
        row[j] += mx * spin[0, j] + my * spin[1, j]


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
    _add_spin(f, spin, -mx, -my, -mz)
    for a in range(4):
        for c in range(0, 6, 3):
            fx, fy, fz = f[LOCAL[a, c]], f[LOCAL[a, c + 1]], f[LOCAL[a, c + 2]]
            for i in range(3):
                out[a, c + i] = axes[0, i] * fx + axes[1, i] * fy + axes[2, i] * fz


@inlined
def _find_coupling(x: np.ndarray, spin: np.ndarray, f: np.ndarray, k: np.ndarray, coupling: np.ndarray) -> None:
    """Fill C (3, 24), with which projection and geometric stiffness together are k + C' spin + spin' C."""
    for i in range(24):  # the projector takes the rigid turn out of k
        mx, my, mz = _moment(x, k[i])
        coupling[0, i], coupling[1, i], coupling[2, i] = -mx, -my, -mz
    for m in range(3):  # a turn of the frame about axis m turns the forces, and half the moments, with it
        i, j = (m + 1) % 3, (m + 2) % 3
        for a in range(4):
            coupling[m, LOCAL[a, i]] -= f[LOCAL[a, j]]
            coupling[m, LOCAL[a, j]] += f[LOCAL[a, i]]
        mx, my, mz = _moment(x, coupling[m])
        for a in range(4):
            coupling[m, LOCAL[a, 3 + i]] -= f[LOCAL[a, 3 + j]] / 2
            coupling[m, LOCAL[a, 3 + j]] += f[LOCAL[a, 3 + i]] / 2
        _add_spin(coupling[m], spin, -mx / 2, -my / 2, -mz / 2)


@inlined
def _add_coupling(spin: np.ndarray, coupling: np.ndarray, k: np.ndarray) -> None:
    """k += C' spin + spin' C."""
    for i in range(24):
        _add_spin(k[i], spin, coupling[0, i], coupling[1, i], coupling[2, i])
    for i in range(8):
        turn = spin[2, i]
        for j in range(24):
            k[i, j] += turn * coupling[2, j]
    for i in range(8, 20, 3):
        tilt_x, tilt_y = spin[0, i], spin[1, i]
        for j in range(24):
            k[i, j] += tilt_x * coupling[0, j] + tilt_y * coupling[1, j]


@inlined
def _turn_blocks(axes: np.ndarray, k: np.ndarray, packed: np.ndarray) -> None:
    """Turn each 3 x 3 block of the lower triangle to global axes. A node has a block of moves, then one of turns."""
    for block in range(8):
        rows = LOCAL[block // 2, 3 * (block % 2) :]
        for other in range(block + 1):
            columns = LOCAL[other // 2, 3 * (other % 2) :]
            for i in range(3):
                a0, a1, a2 = axes[0, i], axes[1, i], axes[2, i]
                kx = a0 * k[rows[0], columns[0]] + a1 * k[rows[1], columns[0]] + a2 * k[rows[2], columns[0]]
                ky = a0 * k[rows[0], columns[1]] + a1 * k[rows[1], columns[1]] + a2 * k[rows[2], columns[1]]
                kz = a0 * k[rows[0], columns[2]] + a1 * k[rows[1], columns[2]] + a2 * k[rows[2], columns[2]]
                row = 3 * block + i
                first = row * (row + 1) // 2 + 3 * other
                for j in range(3):
                    if other < block or j <= i:
                        packed[first + j] = axes[0, j] * kx + axes[1, j] * ky + axes[2, j] * kz


@inlined
def stiffness_to_global(
    axes: np.ndarray,
    x: np.ndarray,
    spin: np.ndarray,
    f: np.ndarray,
    k: np.ndarray,
    coupling: np.ndarray,
    packed: np.ndarray,
) -> None:
    """From the local stiffness k (24, 24) to the lower triangle of the symmetric tangent, row by row in `packed`."""
    _find_coupling(x, spin, f, k, coupling)
    _add_coupling(spin, coupling, k)
    _turn_blocks(axes, k, packed)
