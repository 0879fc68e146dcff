"""Integration through the thickness: from membrane strains and curvatures (6) to forces and moments (6).

Each in-plane point owns one row of state for each layer, and one more for the bars at mid-thickness. A point that
has never left the elastic range skips its layers.
"""

import math

import numpy as np

from vierendeel.fe.core.concrete import LINEAR_UP_TO, MINOR, OPENED, SQUEEZED, concrete_point
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.materials import (
    BAR_RATIO_X,
    BAR_YIELD,
    BAR_YOUNG,
    CONCRETE,
    F_C,
    F_T,
    KIND,
    PEAK_STRAIN,
    POISSON,
    SOFTENS,
    STEEL,
    YIELD,
    YOUNG,
    Response,
)
from vierendeel.fe.core.steel import PLASTIC_STRAIN, bar_point, steel_point

# Positions and weights, by number of layers. Simpson's five points give the exact elastic and plastic moments of
# steel. Lobatto's seven crowd towards the faces, where the compression zone of a slab lies.
HEIGHT, WEIGHT = np.zeros((8, 7)), np.zeros((8, 7))
WEIGHT[1, 0] = 1.0
HEIGHT[5, :5], WEIGHT[5, :5] = np.linspace(-0.5, 0.5, 5), np.array([1, 4, 2, 4, 1]) / 12
_LEGENDRE = np.polynomial.legendre.Legendre.basis(6)
HEIGHT[7] = np.array([-1, *np.sort(_LEGENDRE.deriv().roots().real), 1]) / 2
WEIGHT[7] = 1 / (42 * _LEGENDRE(2 * HEIGHT[7]) ** 2)

FIELDS = 7  # three stresses, von Mises stress, plastic strain, crack strain, and compression over the peak strain


@inlined
def _hooke(material: np.ndarray, ex: float, ey: float, exy: float) -> Response:
    nu = material[POISSON]
    c = material[YOUNG] / (1 - nu * nu)
    g = c * (1 - nu) / 2
    return c * (ex + nu * ey), c * (ey + nu * ex), g * exy, c, c * nu, 0.0, c, 0.0, g


@inlined
def _stays_elastic(material: np.ndarray, sx: float, sy: float, sxy: float) -> bool:
    if material[KIND] == STEEL:
        return sx * sx - sx * sy + sy * sy + 3 * sxy * sxy <= material[YIELD] ** 2
    if material[KIND] == CONCRETE:
        mean, radius = (sx + sy) / 2, math.sqrt((sx - sy) ** 2 / 4 + sxy * sxy)
        linear = LINEAR_UP_TO * material[F_C] if material[SOFTENS] else 1e-6
        return mean + radius <= material[F_T] and radius - mean <= linear
    return True


@kernel
def _point(
    material: np.ndarray, strain: np.ndarray, z: float, size: np.ndarray, old: np.ndarray, new: np.ndarray
) -> Response:
    ex, ey, exy = strain[0] + z * strain[3], strain[1] + z * strain[4], strain[2] + z * strain[5]
    if material[KIND] == STEEL:
        return steel_point(material, ex, ey, exy, old, new)
    return concrete_point(material, ex, ey, exy, size[0], size[1], old, new)


@inlined
def _add_block(tangent: np.ndarray, row: int, column: int, weight: float, r: Response) -> None:
    for i, j, value in ((0, 0, r[3]), (1, 1, r[6]), (2, 2, r[8])):
        tangent[row + i, column + j] += weight * value
    for i, j, value in ((0, 1, r[4]), (0, 2, r[5]), (1, 2, r[7])):
        tangent[row + i, column + j] += weight * value
        tangent[row + j, column + i] += weight * value


@inlined
def respond(
    material: np.ndarray,
    thickness: float,
    layers: int,
    size: np.ndarray,
    strain: np.ndarray,
    inelastic: bool,
    old: np.ndarray,
    new: np.ndarray,
    resultant: np.ndarray,
    tangent: np.ndarray,
    with_tangent: bool,
) -> bool:
    """Fill `resultant` and, on request, `tangent`. `old` and `new` start at this point's first row.

    `inelastic` says whether the point has history; the return value says whether it has after this strain.
    """
    if with_tangent:
        for i in range(6):
            for j in range(6):
                tangent[i, j] = 0.0
    if not inelastic:
        n, m = _hooke(material, strain[0], strain[1], strain[2]), _hooke(material, strain[3], strain[4], strain[5])
        z, inertia = thickness / 2, thickness**3 / 12
        inelastic = not (
            _stays_elastic(material, n[0] + z * m[0], n[1] + z * m[1], n[2] + z * m[2])
            and _stays_elastic(material, n[0] - z * m[0], n[1] - z * m[1], n[2] - z * m[2])
        )
        if not inelastic:
            resultant[0], resultant[1], resultant[2] = thickness * n[0], thickness * n[1], thickness * n[2]
            resultant[3], resultant[4], resultant[5] = inertia * m[0], inertia * m[1], inertia * m[2]
            if with_tangent:
                _add_block(tangent, 0, 0, thickness, n)
                _add_block(tangent, 3, 3, inertia, n)
    if inelastic:
        for i in range(6):
            resultant[i] = 0.0
        for k in range(layers):
            z, weight = thickness * HEIGHT[layers, k], thickness * WEIGHT[layers, k]
            r = _point(material, strain, z, size, old[k], new[k])
            for i, stress in ((0, r[0]), (1, r[1]), (2, r[2])):
                resultant[i] += weight * stress
                resultant[3 + i] += weight * z * stress
            if with_tangent:
                _add_block(tangent, 0, 0, weight, r)
                _add_block(tangent, 0, 3, weight * z, r)
                _add_block(tangent, 3, 0, weight * z, r)
                _add_block(tangent, 3, 3, weight * z * z, r)
    for i in range(2):
        area = thickness * material[BAR_RATIO_X + i]
        if area > 0:
            stress, slope, new[layers, i] = bar_point(
                material[BAR_YOUNG], material[BAR_YIELD], strain[i], old[layers, i]
            )
            resultant[i] += area * stress
            tangent[i, i] += area * slope
    return inelastic


@kernel
def commit(
    materials: np.ndarray,
    thickness: np.ndarray,
    layers: np.ndarray,
    size: np.ndarray,
    first_row: np.ndarray,
    strain: np.ndarray,
    inelastic: np.ndarray,
    old: np.ndarray,
    new: np.ndarray,
    fields: np.ndarray,
) -> None:
    """Make the trial state the committed one, and fill `fields` (element, bottom/middle/top, FIELDS) with means."""
    for e in range(len(thickness)):
        material, count = materials[e], layers[e]
        for point in range(4):
            row, eps = first_row[e] + point * (count + 1), strain[e, point]
            for level in range(3):
                k, out = level * (count - 1) // 2, fields[e, level]
                z, state = thickness[e] * HEIGHT[count, k], new[row + k]
                if inelastic[e, point]:
                    r = _point(material, eps, z, size[e], old[row + k], state)
                    if material[KIND] == STEEL:
                        out[4] += state[PLASTIC_STRAIN] / 4
                    else:
                        out[5] += max(state[OPENED] - material[F_T] / material[YOUNG], 0.0) / 4
                        out[6] += state[MINOR + SQUEEZED] / material[PEAK_STRAIN] / 4
                else:
                    r = _hooke(material, eps[0] + z * eps[3], eps[1] + z * eps[4], eps[2] + z * eps[5])
                out[0] += r[0] / 4
                out[1] += r[1] / 4
                out[2] += r[2] / 4
                out[3] += math.sqrt(r[0] * r[0] - r[0] * r[1] + r[1] * r[1] + 3 * r[2] * r[2]) / 4
            if inelastic[e, point]:
                for k in range(row, row + count + 1):
                    for i in range(old.shape[1]):
                        old[k, i] = new[k, i]
