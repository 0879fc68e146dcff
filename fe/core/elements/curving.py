"""The stretch of a shell that curves between its nodes. Without it, a buckle needs far more elements.

An element with the mean curvature K has the slopes K x about its centre, which stretch it by the mean of half their
square: K I K / 2, where I holds the second moments of its area over that area. Its frame accounts for the mean slope.
Curvatures and strains are (xx, yy, twice xy), and `spread` is (I_xx, I_yy, I_xy). Every value is a batch of lanes.
"""

import numpy as np

from vierendeel.fe.core.jit import inlined


def spread_of(xy: np.ndarray, longest: float) -> np.ndarray:
    """Return I (elements, 3) from the corners (elements, 4, 2) about their centre.

    No element counts as longer than `longest`. One that is longer than a buckle would buckle alone between its nodes,
    as a strut, with no help from across it.
    """
    squares, axes = np.linalg.eigh(xy.transpose(0, 2, 1) @ xy)
    moments = axes * np.minimum(squares, longest**2)[:, None] @ axes.transpose(0, 2, 1) / 12
    return np.asarray(moments[:, [0, 1, 0], [0, 1, 1]])


@inlined
def add_stretch(spread: np.ndarray, strains: np.ndarray, rate: np.ndarray) -> None:
    """Add K I K / 2 to the `strains` (4, 6) of the Gauss points, and fill `rate` (3, 3) with its derivative by K."""
    kx = (strains[0, 3] + strains[1, 3] + strains[2, 3] + strains[3, 3]) / 4
    ky = (strains[0, 4] + strains[1, 4] + strains[2, 4] + strains[3, 4]) / 4
    twist = (strains[0, 5] + strains[1, 5] + strains[2, 5] + strains[3, 5]) / 8
    xx, xy = kx * spread[0] + twist * spread[2], kx * spread[2] + twist * spread[1]  # K I
    yx, yy = twist * spread[0] + ky * spread[2], twist * spread[2] + ky * spread[1]
    rate[0, 0], rate[0, 2] = xx, xy / 2
    rate[1, 1], rate[1, 2] = yy, yx / 2
    rate[2, 0], rate[2, 1], rate[2, 2] = yx, xy, (xx + yy) / 2
    for i in range(3):
        stretch = (rate[i, 0] * kx + rate[i, 1] * ky) / 2 + rate[i, 2] * twist
        for p in range(4):
            strains[p, i] += stretch


@inlined
def find_moments(rate: np.ndarray, areas: np.ndarray, resultants: np.ndarray, pull: np.ndarray, m: np.ndarray) -> None:
    """Fill `pull` (3) with the membrane forces times the area, and `m` (3) with what they add to each point's moments
    times its area."""
    for i in range(3):
        pull[i] = areas[0] * resultants[0, i]
        for p in range(1, 4):
            pull[i] += areas[p] * resultants[p, i]
    for j in range(3):
        m[j] = (pull[0] * rate[0, j] + pull[1] * rate[1, j] + pull[2] * rate[2, j]) / 4


@inlined
def find_geometric(spread: np.ndarray, pull: np.ndarray, stiffness: np.ndarray) -> None:
    """Fill `stiffness` (3, 3) with the second derivative, by the mean curvature, of the work of `pull`."""
    stiffness[0, 0], stiffness[1, 1] = pull[0] * spread[0], pull[1] * spread[1]
    stiffness[0, 1] = stiffness[1, 0] = pull[2] * spread[2]
    stiffness[0, 2] = stiffness[2, 0] = (pull[0] * spread[2] + pull[2] * spread[0]) / 2
    stiffness[1, 2] = stiffness[2, 1] = (pull[1] * spread[2] + pull[2] * spread[1]) / 2
    stiffness[2, 2] = (pull[0] * spread[1] + pull[1] * spread[0]) / 4 + pull[2] * spread[2] / 2


@inlined
def add_material(rate: np.ndarray, membrane: np.ndarray, stiffness: np.ndarray) -> None:
    """stiffness += rate' membrane rate, where `membrane` (3, 3) is the tangent times the area."""
    for i in range(3):
        for m in range(3):
            stressed = membrane[m, 0] * rate[0, i] + membrane[m, 1] * rate[1, i] + membrane[m, 2] * rate[2, i]
            for j in range(3):
                stiffness[j, i] += rate[m, j] * stressed


@inlined
def add_to_element(
    bending: np.ndarray, rate: np.ndarray, stiffness: np.ndarray, of_strain: np.ndarray, work: np.ndarray, k: np.ndarray
) -> None:
    """Add the stiffness of curving to the local k (24, 24).

    `of_strain` (3, 24) has the forces for a unit of each membrane strain. With B the mean of the `bending` operators,
    the addition is B' C + C' B, where C = rate' of_strain + stiffness B / 2.
    """
    mean, coupled = work[0], work[1]
    for m in range(3):
        for j in range(12):
            mean[m, j] = (bending[0, m, j] + bending[1, m, j] + bending[2, m, j] + bending[3, m, j]) / 4
    for m in range(3):
        for j in range(20):
            coupled[m, j] = rate[0, m] * of_strain[0, j] + rate[1, m] * of_strain[1, j] + rate[2, m] * of_strain[2, j]
        for j in range(12):
            bent = stiffness[m, 0] * mean[0, j] + stiffness[m, 1] * mean[1, j] + stiffness[m, 2] * mean[2, j]
            coupled[m, 8 + j] += bent / 2
    for i in range(12):
        for j in range(20):
            term = mean[0, i] * coupled[0, j] + mean[1, i] * coupled[1, j] + mean[2, i] * coupled[2, j]
            k[8 + i, j] += term
            k[j, 8 + i] += term
