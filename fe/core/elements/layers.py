"""Integration through the thickness: from membrane strains and curvatures (6) to forces and moments (6).

Every value is a batch of lanes. An in-plane point owns one row of state for each layer, and one more for the bars. A
point that has never left the elastic range, in any lane, skips its layers, and such a layer of concrete its law.
"""

import math

import numpy as np

from vierendeel.fe.core.constitutive.concrete import (
    HELD,
    MINOR,
    OPENED,
    SQUEEZED,
    concrete_point,
    has_been_nonlinear,
)
from vierendeel.fe.core.constitutive.materials import (
    BAR_YIELD,
    BAR_YOUNG,
    BARS,
    CONCRETE,
    F_T,
    LAYER,
    LEVEL,
    LINEAR_LIMIT,
    MOST_LAYERS,
    PEAK_STRAIN,
    POISSON,
    RATIO,
    STEEL,
    YIELD,
    YOUNG,
    Response,
)
from vierendeel.fe.core.constitutive.steel import PLASTIC_STRAIN, bar_point, steel_point
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import Lanes, anywhere, as_lanes

# Positions and weights, by number of layers. Simpson's five points give the exact elastic and plastic moments of
# steel. Lobatto's seven crowd towards the faces, where the compression zone of a slab lies.
HEIGHT = np.zeros((8, 7))
WEIGHT = np.zeros((8, 7))
WEIGHT[1, 0] = 1.0
HEIGHT[5, :5] = np.linspace(-0.5, 0.5, 5)
WEIGHT[5, :5] = np.array([1, 4, 2, 4, 1]) / 12
_LEGENDRE = np.polynomial.legendre.Legendre.basis(6)
HEIGHT[7] = np.array([-1, *np.sort(_LEGENDRE.deriv().roots().real), 1]) / 2
WEIGHT[7] = 1 / (42 * _LEGENDRE(2 * HEIGHT[7]) ** 2)

# Three stresses, von Mises stress, plastic strain, crack strain, compression over the peak strain, and SHEAR_SLIP
FIELDS = 8
SHEAR_SLIP = 7  # of a shear crack in a shell, which `Shells` fills


@inlined
def _hooke(material: np.ndarray, ex: Lanes, ey: Lanes, exy: Lanes) -> Response:
    """Return the stress and tangent of linear elastic plane stress."""
    nu = material[POISSON]
    c = material[YOUNG] / (1 - nu * nu)
    g = c * (1 - nu) / 2
    return c * (ex + nu * ey), c * (ey + nu * ex), g * exy, c, c * nu, 0 * c, c, 0 * c, g


@inlined
def _leaves_elastic(kind: int, material: np.ndarray, sx: Lanes, sy: Lanes, sxy: Lanes) -> bool:
    """Say whether this elastic stress is beyond the material's linear range in any lane."""
    if kind == STEEL:
        return anywhere(sx * sx - sx * sy + sy * sy + 3 * sxy * sxy > material[YIELD] * material[YIELD])
    if kind == CONCRETE:
        mean = (sx + sy) / 2
        radius = math.sqrt((sx - sy) * (sx - sy) / 4 + sxy * sxy)
        linear = material[LINEAR_LIMIT] + 1e-6
        return anywhere((mean + radius > material[F_T]) | (radius - mean > linear))
    return False


@kernel
def _point(
    kind: int, material: np.ndarray, strain: np.ndarray, z: Lanes, size: np.ndarray, old: np.ndarray, new: np.ndarray
) -> Response:
    """Return the stress and tangent at the height z, where the strain is ε + z κ."""
    ex, ey, exy = strain[0] + z * strain[3], strain[1] + z * strain[4], strain[2] + z * strain[5]
    if kind == STEEL:
        return steel_point(material, ex, ey, exy, old, new)
    if not has_been_nonlinear(material, old):
        linear = _hooke(material, ex, ey, exy)
        if not _leaves_elastic(kind, material, linear[0], linear[1], linear[2]):
            for i in range(HELD):
                new[i] = old[i]
            return linear
    return concrete_point(material, ex, ey, exy, size[0], size[1], old, new)


@inlined
def _add_block(tangent: np.ndarray, row: int, column: int, weight: Lanes, r: Response) -> None:
    """Add `weight` times the tangent of the response r to the 3 x 3 block that starts at (row, column)."""
    for i, j, value in ((0, 0, r[3]), (1, 1, r[6]), (2, 2, r[8])):
        tangent[row + i, column + j] += weight * value
    for i, j, value in ((0, 1, r[4]), (0, 2, r[5]), (1, 2, r[7])):
        tangent[row + i, column + j] += weight * value
        tangent[row + j, column + i] += weight * value


@inlined
def _add_bars(
    material: np.ndarray, thickness: Lanes, strain: np.ndarray, old: np.ndarray, new: np.ndarray, out: tuple
) -> None:
    """Add the layers of smeared bars to a section. Their plastic strains are the state."""
    resultant, tangent = out
    for i in range(2):
        for layer in range(MOST_LAYERS * i, MOST_LAYERS * (i + 1)):
            at = BARS + LAYER * layer
            if not anywhere(material[at + BAR_YIELD] > 0):
                break
            area = thickness * material[at + RATIO]
            z = material[at + LEVEL]
            stretch = strain[i] + z * strain[3 + i]
            stress, slope, new[layer] = bar_point(material[BAR_YOUNG], material[at + BAR_YIELD], stretch, old[layer])
            resultant[i] += area * stress
            resultant[3 + i] += area * stress * z
            tangent[i, i] += area * slope
            tangent[i, 3 + i] += area * slope * z
            tangent[3 + i, i] += area * slope * z
            tangent[3 + i, 3 + i] += area * slope * z * z


@inlined
def respond(sections: tuple, b: int, p: int, resultant: np.ndarray, tangent: np.ndarray, with_tangent: bool) -> None:
    """Fill `resultant` (6) and, on request, `tangent` (6, 6), from the strain at point p of batch b."""
    kind, layers, materials, thicknesses, sizes, strains, was_inelastic, inelastic, olds, news = sections
    material, thickness, strain = as_lanes(materials)[b], as_lanes(thicknesses)[b], as_lanes(strains)[b, p]
    old, new = as_lanes(olds)[b, p], as_lanes(news)[b, p]
    if with_tangent:
        for i in range(6):
            for j in range(6):
                tangent[i, j] = 0.0

    layered = was_inelastic[b, p]
    if not layered:
        n = _hooke(material, strain[0], strain[1], strain[2])
        m = _hooke(material, strain[3], strain[4], strain[5])
        z = thickness / 2
        for side in (-z, z):
            layered |= _leaves_elastic(kind, material, n[0] + side * m[0], n[1] + side * m[1], n[2] + side * m[2])
        if not layered:
            inertia = thickness * thickness * thickness * (1 / 12)
            resultant[0], resultant[1], resultant[2] = thickness * n[0], thickness * n[1], thickness * n[2]
            resultant[3], resultant[4], resultant[5] = inertia * m[0], inertia * m[1], inertia * m[2]
            if with_tangent:
                _add_block(tangent, 0, 0, thickness, n)
                _add_block(tangent, 3, 3, inertia, n)
    inelastic[b, p] = layered

    if layered:
        for i in range(6):
            resultant[i] = 0.0
        for k in range(layers):
            z = thickness * HEIGHT[layers, k]
            weight = thickness * WEIGHT[layers, k]
            r = _point(kind, material, strain, z, as_lanes(sizes)[b], old[k], new[k])
            for i, stress in ((0, r[0]), (1, r[1]), (2, r[2])):
                resultant[i] += weight * stress
                resultant[3 + i] += weight * z * stress
            if with_tangent:
                _add_block(tangent, 0, 0, weight, r)
                _add_block(tangent, 0, 3, weight * z, r)
                _add_block(tangent, 3, 0, weight * z, r)
                _add_block(tangent, 3, 3, weight * z * z, r)
    if kind == CONCRETE:
        _add_bars(material, thickness, strain, old[layers], new[layers], (resultant, tangent))


@kernel
def commit(sections: tuple, field_array: np.ndarray) -> None:
    """Make the trial state the committed one. Add the element's means to the fields (batch, level, FIELDS, lane)."""
    kind, layers, materials, thicknesses, sizes, strains, was_inelastic, inelastic, olds, news = sections
    for b in range(len(thicknesses)):
        material, thickness = as_lanes(materials)[b], as_lanes(thicknesses)[b]
        for p in range(4):
            strain, old, new = as_lanes(strains)[b, p], as_lanes(olds)[b, p], as_lanes(news)[b, p]
            for level in range(3):
                k = level * (layers - 1) // 2
                z = thickness * HEIGHT[layers, k]
                out = as_lanes(field_array)[b, level]
                if not inelastic[b, p]:
                    ex, ey, exy = strain[0] + z * strain[3], strain[1] + z * strain[4], strain[2] + z * strain[5]
                    r = _hooke(material, ex, ey, exy)
                else:
                    r = _point(kind, material, strain, z, as_lanes(sizes)[b], old[k], new[k])
                    if kind == STEEL:
                        out[4] += new[k, PLASTIC_STRAIN] / 4
                    else:
                        out[5] += (
                            max(max(new[k, OPENED], new[k, MINOR + OPENED]) - material[F_T] / material[YOUNG], 0.0) / 4
                        )
                        out[6] += max(new[k, SQUEEZED], new[k, MINOR + SQUEEZED]) / material[PEAK_STRAIN] / 4
                out[0] += r[0] / 4
                out[1] += r[1] / 4
                out[2] += r[2] / 4
                out[3] += math.sqrt(r[0] * r[0] - r[0] * r[1] + r[1] * r[1] + 3 * r[2] * r[2]) / 4
            was_inelastic[b, p] = inelastic[b, p]
            if inelastic[b, p]:
                for k in range(old.shape[0]):
                    for i in range(old.shape[1]):
                        old[k, i] = new[k, i]
