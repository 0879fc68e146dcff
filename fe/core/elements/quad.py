"""Strain operators of the flat four-node element at its 2 x 2 Gauss points, for batches of elements.

Membrane: bilinear with Wilson's incompatible modes in Taylor's form (QM6; Taylor, Beresford and Wilson 1976), condensed
once with the elastic law. It bends in its plane without locking and needs no internal unknowns. Plate: the discrete
Kirchhoff-Mindlin quadrilateral (DKMQ; Katili 1993), sound from thin webs to thick slabs.

`xy` is (batches, 4, 2, lanes), counter-clockwise. The shapes below leave out the batch and the lane.
"""

import math

import numpy as np

from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import WIDTH, Lanes, aligned, as_lanes, scratch

CORNER = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
GAUSS = CORNER / np.sqrt(3)
SHAPE = (1 + GAUSS[:, None] * CORNER).prod(axis=2) / 4  # (point, node)
SHEAR_CORRECTION = 5 / 6


@inlined
def _natural_gradient(a: int, xi: float, eta: float) -> tuple[float, float]:
    """Return (∂N/∂ξ, ∂N/∂η) of node a's shape function, N = (1 + ξ ξ_a)(1 + η η_a) / 4."""
    return CORNER[a, 0] * (1 + eta * CORNER[a, 1]) / 4, CORNER[a, 1] * (1 + xi * CORNER[a, 0]) / 4


@kernel
def _inverse_jacobian(xy: np.ndarray, xi: float, eta: float) -> tuple[tuple, Lanes]:
    """Return the four entries of the inverse Jacobian by rows, and the Jacobian's determinant."""
    x_xi = y_xi = x_eta = y_eta = 0 * xy[0, 0]
    for a in range(4):
        d_xi, d_eta = _natural_gradient(a, xi, eta)
        x_xi, y_xi = x_xi + d_xi * xy[a, 0], y_xi + d_xi * xy[a, 1]
        x_eta, y_eta = x_eta + d_eta * xy[a, 0], y_eta + d_eta * xy[a, 1]
    determinant = x_xi * y_eta - y_xi * x_eta
    per = 1 / determinant
    return (y_eta * per, -y_xi * per, -x_eta * per, x_xi * per), determinant


@inlined
def _gradient(inverse: tuple, d_xi: Lanes, d_eta: Lanes) -> tuple[Lanes, Lanes]:
    return inverse[0] * d_xi + inverse[1] * d_eta, inverse[2] * d_xi + inverse[3] * d_eta


@inlined
def _put_strains(operator: np.ndarray, column: int, dx: Lanes, dy: Lanes) -> None:
    """Write the strains of a shape function with this gradient, for its x and its y movement, in two columns."""
    operator[0, column], operator[2, column] = dx, dy
    operator[1, column + 1], operator[2, column + 1] = dy, dx


@kernel
def _membrane(corners: np.ndarray, poissons: np.ndarray, operators: np.ndarray, areas: np.ndarray) -> None:
    full, rows = scratch((4, 3, 12)), scratch((4, 12))  # four incompatible modes, then the eight unknowns
    for b in range(len(corners)):
        xy, nu = as_lanes(corners)[b], as_lanes(poissons)[b]
        operator, area = as_lanes(operators)[b], as_lanes(areas)[b]
        centre, centre_area = _inverse_jacobian(xy, 0.0, 0.0)
        for p in range(4):
            xi, eta = GAUSS[p, 0], GAUSS[p, 1]
            inverse, area[p] = _inverse_jacobian(xy, xi, eta)
            for a in range(4):
                d_xi, d_eta = _natural_gradient(a, xi, eta)
                dx, dy = _gradient(inverse, d_xi, d_eta)
                _put_strains(full[p], 4 + 2 * a, dx, dy)
            taylor = centre_area / area[p]  # so that the modes do no work in constant stress
            _put_strains(full[p], 0, taylor * xi * centre[0], taylor * xi * centre[2])
            _put_strains(full[p], 2, taylor * eta * centre[1], taylor * eta * centre[3])

        # The modes' rows of the elastic stiffness, reduced by Gauss-Jordan elimination
        for i in range(4):
            for j in range(12):
                total = 0 * nu
                for p in range(4):
                    e = full[p]
                    direct = e[0, i] * (e[0, j] + nu * e[1, j]) + e[1, i] * (e[1, j] + nu * e[0, j])
                    total += area[p] * (direct + (1 - nu) / 2 * e[2, i] * e[2, j])
                rows[i, j] = total
        for i in range(4):
            scale = 1 / rows[i, i]
            for j in range(12):
                rows[i, j] *= scale
            for other in range(4):
                multiple = rows[other, i] * (0.0 if other == i else 1.0)
                for j in range(12):
                    rows[other, j] -= multiple * rows[i, j]
        for p in range(4):
            for m in range(3):
                for j in range(8):
                    total = full[p, m, 4 + j]
                    for i in range(4):
                        total -= full[p, m, i] * rows[i, 4 + j]
                    operator[p, m, j] = total


def membrane_operator(xy: np.ndarray, poisson: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the matrices B (4, 3, 8) from nodal (u, v) to strains, and the area (4) of each Gauss point."""
    operator, area = aligned(len(xy), 4, 3, 8, WIDTH), aligned(len(xy), 4, WIDTH)
    _membrane(xy, poisson, operator, area)
    return operator, area


@inlined
def _edge_bubble(k: int, xi: float, eta: float) -> tuple[float, float, float, float]:
    """Return the natural gradient of edge k's quadratic bubble, and its share of the two covariant shear strains."""
    if k % 2 == 0:
        side = k - 1.0
        return -xi * (1 + side * eta), side * (1 - xi * xi) / 2, -side * (1 + side * eta) / 4, 0.0
    side = 2.0 - k
    return side * (1 - eta * eta) / 2, -eta * (1 + side * xi), 0.0, side * (1 + side * xi) / 4


@kernel
def _plate(geometry: tuple, curvatures: np.ndarray, shears: np.ndarray, spins: np.ndarray) -> None:
    corners, thicknesses, poissons, rigidities, areas, is_thick = geometry
    edges, linear, energy, blend = scratch((4, 4)), scratch((4, 12)), scratch((4, 4)), scratch((4, 2))
    for b in range(len(corners)):
        xy, thickness, nu = as_lanes(corners)[b], as_lanes(thicknesses)[b], as_lanes(poissons)[b]
        curvature, shear, spin = as_lanes(curvatures)[b], as_lanes(shears)[b], as_lanes(spins)[b]

        # The shear strain along each edge if w and the rotations were linear. The normal tilts by (ry, -rx).
        for k in range(4):
            dx, dy = xy[(k + 1) % 4, 0] - xy[k, 0], xy[(k + 1) % 4, 1] - xy[k, 1]
            length = math.sqrt(dx * dx + dy * dy)
            phi = 2 / (SHEAR_CORRECTION * (1 - nu)) * thickness * thickness / (length * length)
            edges[k, 0], edges[k, 1] = dx / length, dy / length
            edges[k, 2] = (0.0 if is_thick else -1.5) / (1 + phi)  # the part of it that becomes a quadratic tilt,
            edges[k, 3] = length * phi / (1 + phi)  # and the part that stays shear
            for node, sign in ((k, -1.0), ((k + 1) % 4, 1.0)):
                linear[k, 3 * node] = sign / length
                linear[k, 3 * node + 1], linear[k, 3 * node + 2] = -edges[k, 1] / 2, edges[k, 0] / 2
            for j in range(4):
                energy[k, j] = 0.0

        for p in range(4):
            xi, eta = GAUSS[p, 0], GAUSS[p, 1]
            inverse, _ = _inverse_jacobian(xy, xi, eta)
            for a in range(4):
                d_xi, d_eta = _natural_gradient(a, xi, eta)
                dx, dy = _gradient(inverse, d_xi, d_eta)
                curvature[p, 0, 3 * a + 2], curvature[p, 2, 3 * a + 2] = dx, dy
                curvature[p, 1, 3 * a + 1], curvature[p, 2, 3 * a + 1] = -dy, -dx
            for k in range(4):
                d_xi, d_eta, along_xi, along_eta = _edge_bubble(k, xi, eta)
                dx, dy = _gradient(inverse, d_xi * edges[k, 2], d_eta * edges[k, 2])
                blend[k, 0], blend[k, 1] = _gradient(inverse, along_xi * edges[k, 3], along_eta * edges[k, 3])
                for j in range(12):
                    curvature[p, 0, j] += dx * edges[k, 0] * linear[k, j]
                    curvature[p, 1, j] += dy * edges[k, 1] * linear[k, j]
                    curvature[p, 2, j] += (dy * edges[k, 0] + dx * edges[k, 1]) * linear[k, j]
            weight = SHEAR_CORRECTION * as_lanes(rigidities)[b] * as_lanes(areas)[b, p]
            for k in range(4):
                for j in range(4):
                    energy[k, j] += weight * (blend[k, 0] * blend[j, 0] + blend[k, 1] * blend[j, 1])

        if is_thick:  # each edge stands for half of the element
            area = as_lanes(areas)[b]
            for k in range(4):
                for j in range(4):
                    energy[k, j] = 0.0
                energy[k, k] = SHEAR_CORRECTION * as_lanes(rigidities)[b] * (area[0] + area[1] + area[2] + area[3]) / 2

        # The energy of transverse shear as a sum of four squares, by Cholesky's method
        for k in range(4):
            scale = 1 / math.sqrt(energy[k, k])
            for i in range(k, 4):
                for j in range(12):
                    shear[k, j] += scale * energy[k, i] * linear[i, j]
            for i in range(k + 1, 4):
                for j in range(k + 1, 4):
                    energy[i, j] -= scale * scale * energy[k, i] * energy[k, j]

        centre, _ = _inverse_jacobian(xy, 0.0, 0.0)
        for a in range(4):
            dx, dy = _gradient(centre, CORNER[a, 0] / 4, CORNER[a, 1] / 4)
            spin[2 * a], spin[2 * a + 1] = -dy / 2, dx / 2


def plate_operators(
    xy: np.ndarray, thickness: np.ndarray, poisson: np.ndarray, rigidity: np.ndarray, area: np.ndarray, is_thick: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the three operators that a shell needs beside its membrane's. `rigidity` is G t.

    They are the matrices (4, 3, 12) from nodal (w, rx, ry) to curvatures; R (4, 12), such that R'R is the stiffness in
    transverse shear; and the row (8) from nodal (u, v) to the in-plane rotation of the centre.

    A rectangle that `is_thick` takes DKMQ's limit for thick plates, which is MITC4 (Bathe and Dvorkin 1985). Each
    row of R is then a multiple of the shear strain along one edge.
    """
    curvature, shear, spin = (aligned(len(xy), *shape, WIDTH) for shape in ((4, 3, 12), (4, 12), (8,)))
    _plate((xy, thickness, poisson, rigidity, area, is_thick), curvature, shear, spin)
    return curvature, shear, spin
