"""Von Mises plasticity in plane stress, with piecewise linear isotropic hardening.

The return is backward Euler, reduced to one scalar equation in gamma = (plastic strain increment) / (von Mises
stress). With p the mean in-plane stress, s_e² = p² + 3 (d² + t²), and p, d and t each shrink by their own factor.
State: the three plastic strains, then the equivalent plastic strain.
"""

import math

import numpy as np

from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.materials import CURVE, POINTS, POISSON, YOUNG, Response

PLASTIC_STRAIN, STATE_SIZE = 3, 4


@inlined
def _flow(p2: float, q2: float, bulk: float, shear: float, strength: float, slope: float) -> tuple[float, float]:
    """Solve strength / s_e(gamma) + slope gamma = 1, which is almost linear. Returns gamma and s_e."""
    trial = math.sqrt(p2 + q2)
    gamma, mises = (trial - strength) / (strength * (bulk * p2 + 3 * shear * q2) / (p2 + q2) + slope * trial), 0.0
    for _ in range(30):
        a, b = 1 / (1 + bulk * gamma), 1 / (1 + 3 * shear * gamma)
        mises = math.sqrt(p2 * a * a + q2 * b * b)
        miss = strength / mises + slope * gamma - 1
        if abs(miss) < 1e-10:
            break
        gamma -= miss / (strength * (bulk * p2 * a**3 + 3 * shear * q2 * b**3) / mises**3 + slope)
    return gamma, mises


@inlined
def _segment(material: np.ndarray, at: int, last: int, strain: float) -> tuple[float, float]:
    """The line through one segment of the curve: its stress at this plastic strain, and its slope."""
    slope = (material[at + 3] - material[at + 1]) / (material[at + 2] - material[at]) if at < last else 0.0
    return material[at + 1] + slope * (strain - material[at]), slope


@kernel
def steel_point(material: np.ndarray, ex: float, ey: float, exy: float, old: np.ndarray, new: np.ndarray) -> Response:
    """Stress and consistent tangent at one point."""
    young, nu = material[YOUNG], material[POISSON]
    bulk, shear = young / (2 * (1 - nu)), young / (2 * (1 + nu))
    ex, ey, exy = ex - old[0], ey - old[1], exy - old[2]
    p, d, t = bulk * (ex + ey), shear * (ex - ey), shear * exy
    before, at, last = old[PLASTIC_STRAIN], CURVE, CURVE + 2 * int(material[POINTS]) - 2
    while at < last and material[at + 2] <= before:
        at += 2
    strength, slope = _segment(material, at, last, before)
    p2, q2 = p * p, 3 * (d * d + t * t)
    if p2 + q2 <= strength * strength:
        for i in range(4):
            new[i] = old[i]
        return p + d, p - d, t, bulk + shear, bulk - shear, 0.0, bulk + shear, 0.0, shear

    gamma, mises = _flow(p2, q2, bulk, shear, strength, slope)
    while at < last and before + gamma * mises > material[at + 2]:
        at += 2
        strength, slope = _segment(material, at, last, before)
        gamma, mises = _flow(p2, q2, bulk, shear, strength, slope)
    a, b = 1 / (1 + bulk * gamma), 1 / (1 + 3 * shear * gamma)
    p, d, t, bulk, shear = p * a, d * b, t * b, bulk * a, shear * b
    nx, ny, nxy = (p + 3 * d) / 2, (p - 3 * d) / 2, 3 * t
    new[0], new[1], new[2] = old[0] + gamma * nx, old[1] + gamma * ny, old[2] + gamma * nxy
    new[PLASTIC_STRAIN] = old[PLASTIC_STRAIN] + gamma * mises
    mx, my, mxy = bulk * p + 3 * shear * d, bulk * p - 3 * shear * d, shear * nxy
    c = 1 / (mx * nx + my * ny + mxy * nxy + slope * mises * mises / (1 - slope * gamma))
    direct, cross = bulk + shear, bulk - shear
    return (
        p + d,
        p - d,
        t,
        direct - c * mx * mx,
        cross - c * mx * my,
        -c * mx * mxy,
        direct - c * my * my,
        -c * my * mxy,
        shear - c * mxy * mxy,
    )


@kernel
def bar_point(young: float, fy: float, strain: float, plastic: float) -> tuple[float, float, float]:
    """An elastic, perfectly plastic bar: stress, slope and new plastic strain."""
    stress = young * (strain - plastic)
    if abs(stress) <= fy:
        return stress, young, plastic
    stress = math.copysign(fy, stress)
    return stress, 0.0, strain - stress / young
