"""The transverse shear of a thick shell whose edges may slide. Every value is a batch of lanes.

An element that slides by the angle γ is turned by it, and its sections are not. Its membrane strain is measured square
to the sections, as in Reissner's (1972) beam: ε - γ²/2. A thrust then does no work in the sliding. Otherwise it would
drive the crack on, and the more so the shorter the element.

`edges` (4, 12) gives the shear strain along each edge from the local (w, rx, ry), times `scale`.
"""

import numpy as np

from vierendeel.fe.core.constitutive.sliding import sliding_edge
from vierendeel.fe.core.jit import inlined
from vierendeel.fe.core.lanes import Lanes, as_lanes


@inlined
def slide(cracks: tuple, b: int, scale: Lanes, sheared: np.ndarray, slopes: np.ndarray) -> None:
    """Turn the scaled strains `sheared` (4) into the forces that go with them, and fill `slopes` (4)."""
    rigidities, lengths, terms, old, new = cracks
    rigidity = as_lanes(rigidities)[b]
    for k in range(4):
        strain, length = sheared[k] / scale, as_lanes(lengths)[b, k]
        shear, slope = sliding_edge(
            as_lanes(terms)[b, k], rigidity, length, strain, as_lanes(old)[b, k], as_lanes(new)[b, k]
        )
        sheared[k] = shear * scale / rigidity
        slopes[k] = slope / rigidity


@inlined
def find_angles(edges: np.ndarray, scale: Lanes, d: np.ndarray, tilts: np.ndarray, angles: np.ndarray) -> None:
    """Fill `angles` (2) with the mean γ along x and along y, and `tilts` (2, 12) with the rows that give them."""
    for axis in range(2):
        angles[axis] = 0.0
        for j in range(12):
            tilts[axis, j] = (edges[axis, j] - edges[axis + 2, j]) / (2 * scale)
            angles[axis] += tilts[axis, j] * d[8 + j]


@inlined
def add_shortening(tilts: np.ndarray, angles: np.ndarray, strains: np.ndarray, rate: np.ndarray) -> None:
    """Take γ²/2 off the `strains` (4, 6) of the Gauss points, and fill `rate` (3, 12) with their derivatives."""
    gx, gy = angles[0], angles[1]
    for p in range(4):
        strains[p, 0] -= gx * gx / 2
        strains[p, 1] -= gy * gy / 2
        strains[p, 2] -= gx * gy
    for j in range(12):
        rate[0, j] = -gx * tilts[0, j]
        rate[1, j] = -gy * tilts[1, j]
        rate[2, j] = -gx * tilts[1, j] - gy * tilts[0, j]


@inlined
def add_to_forces(rate: np.ndarray, pull: np.ndarray, f: np.ndarray) -> None:
    """Add the forces of the shortening. `pull` (3) has the membrane forces times the area."""
    for j in range(12):
        f[8 + j] += pull[0] * rate[0, j] + pull[1] * rate[1, j] + pull[2] * rate[2, j]


@inlined
def add_geometric(tilts: np.ndarray, pull: np.ndarray, k: np.ndarray) -> None:
    for i in range(12):
        along = pull[0] * tilts[0, i] + pull[2] * tilts[1, i]
        across = pull[2] * tilts[0, i] + pull[1] * tilts[1, i]
        for j in range(12):
            k[8 + i, 8 + j] -= along * tilts[0, j] + across * tilts[1, j]


@inlined
def add_material(rate: np.ndarray, of_strain: np.ndarray, stretching: np.ndarray, k: np.ndarray) -> None:
    """Add the material stiffness of the shortening.

    `of_strain` (3, 24) has the forces for a unit of each membrane strain, and `stretching` (3, 3) is the membrane
    tangent times the area.
    """
    for m in range(3):
        for i in range(12):
            stressed = stretching[m, 0] * rate[0, i] + stretching[m, 1] * rate[1, i] + stretching[m, 2] * rate[2, i]
            for j in range(12):
                k[8 + i, 8 + j] += stressed * rate[m, j]
            for j in range(20):
                term = rate[m, i] * of_strain[m, j]
                k[8 + i, j] += term
                k[j, 8 + i] += term
