"""Von Mises plasticity in plane stress, with piecewise linear isotropic hardening (Simo and Hughes 1998, Section 3.4).

The return mapping is backward Euler, reduced to one scalar equation in gamma = (plastic strain increment) / (von Mises
stress). With p the mean in-plane stress, d half the difference of the direct stresses and t the shear,
s_e² = p² + 3 (d² + t²). The return shrinks p by one factor, and d and t by another.

State: the three plastic strains, then the equivalent plastic strain.
"""

import math

import numpy as np

from vierendeel.fe.core.constitutive.materials import (
    CURVE,
    INTERCEPT,
    PIECE,
    POISSON,
    REGULARISATION,
    SLOPE,
    START,
    YOUNG,
    Response,
)
from vierendeel.fe.core.jit import inlined
from vierendeel.fe.core.lanes import Lanes, anywhere, where

PLASTIC_STRAIN = 3  # the place of the equivalent plastic strain in the state
STATE_SIZE = 4
RETURN_TOLERANCE = 1e-5  # on the yield function before the last correction, which leaves its square
MOST_CORRECTIONS = 30


@inlined
def _piece(material: np.ndarray, strain: Lanes) -> tuple[Lanes, Lanes]:
    """The intercept and slope of the curve at this plastic strain."""
    intercept, slope = material[CURVE + INTERCEPT], material[CURVE + SLOPE]
    for at in range(CURVE + PIECE, len(material), PIECE):
        beyond = strain >= material[at + START]
        if not anywhere(beyond):
            break
        intercept = where(beyond, material[at + INTERCEPT], intercept)
        slope = where(beyond, material[at + SLOPE], slope)
    return intercept, slope


@inlined
def _flow(p2: Lanes, q2: Lanes, bulk: Lanes, shear: Lanes, strength: Lanes, slope: Lanes) -> Lanes:
    """Solve strength / s_e(gamma) + slope gamma = 1, which is almost linear, by Newton's method."""
    trial = math.sqrt(p2 + q2)
    yields = trial > strength
    stiffness = strength * (bulk * p2 + 3 * shear * q2) / (p2 + q2) + slope * trial
    gamma = where(yields, (trial - strength) / stiffness, 0.0)
    for _ in range(MOST_CORRECTIONS):
        both = 1 / ((1 + bulk * gamma) * (1 + 3 * shear * gamma))
        a = both * (1 + 3 * shear * gamma)
        b = both * (1 + bulk * gamma)
        square = p2 * a * a + q2 * b * b
        cube = square * math.sqrt(square)
        miss = strength * square + (slope * gamma - 1) * cube  # the equation times s_e³
        rate = strength * (bulk * p2 * a * a * a + 3 * shear * q2 * b * b * b) + slope * cube
        gamma = where(yields, gamma - miss / rate, 0.0)
        if not anywhere(yields & (abs(miss) > RETURN_TOLERANCE * cube)):
            break
    return gamma


@inlined
def steel_point(material: np.ndarray, ex: Lanes, ey: Lanes, exy: Lanes, old: np.ndarray, new: np.ndarray) -> Response:
    """Stress and consistent tangent at one point.

    Where the plastic strain of this step is no more than REGULARISATION, the tangent is nearer to the elastic one,
    since the next correction may well unload the point. Stresses do not depend on it.
    """
    young, nu = material[YOUNG], material[POISSON]
    half = young / (2 * (1 - nu * nu))
    bulk = half * (1 + nu)
    shear = half * (1 - nu)

    # Elastic predictor
    ex, ey, exy = ex - old[0], ey - old[1], exy - old[2]
    p = bulk * (ex + ey)
    d = shear * (ex - ey)
    t = shear * exy
    p2 = p * p
    q2 = 3 * (d * d + t * t)
    before = old[PLASTIC_STRAIN]
    intercept, slope = _piece(material, before)
    strength = intercept + slope * before
    yields = p2 + q2 > strength * strength
    if not anywhere(yields):
        for i in range(STATE_SIZE):
            new[i] = old[i]
        return p + d, p - d, t, bulk + shear, bulk - shear, 0 * t, bulk + shear, 0 * t, shear

    # Return mapping, repeated if it ends on another piece of the curve
    gamma = a = b = mises = 0 * t
    for _ in range(MOST_CORRECTIONS):
        gamma = where(yields, _flow(p2, q2, bulk, shear, intercept + slope * before, slope), 0.0)
        both = 1 / ((1 + bulk * gamma) * (1 + 3 * shear * gamma))
        a = both * (1 + 3 * shear * gamma)
        b = both * (1 + bulk * gamma)
        mises = math.sqrt(p2 * a * a + q2 * b * b)
        used = slope
        intercept, slope = _piece(material, before + gamma * mises)
        if not anywhere(abs(slope - used) > 0):
            break
    p, bulk = p * a, bulk * a
    d, t, shear = d * b, t * b, shear * b
    nx, ny, nxy = (p + 3 * d) / 2, (p - 3 * d) / 2, 3 * t  # the direction of flow
    new[0], new[1], new[2] = old[0] + gamma * nx, old[1] + gamma * ny, old[2] + gamma * nxy
    new[PLASTIC_STRAIN] = before + gamma * mises

    # Consistent tangent: the shrunken moduli, less a term of rank one
    mx, my, mxy = bulk * p + 3 * shear * d, bulk * p - 3 * shear * d, shear * nxy
    soft = 1 - slope * gamma
    c = where(yields, soft / (soft * (mx * nx + my * ny + mxy * nxy) + slope * mises * mises), 0.0)
    c *= (gamma * mises + 1e-30) / (gamma * mises + material[REGULARISATION] + 1e-30)
    return (
        p + d,
        p - d,
        t,
        bulk + shear - c * mx * mx,
        bulk - shear - c * mx * my,
        -c * mx * mxy,
        bulk + shear - c * my * my,
        -c * my * mxy,
        shear - c * mxy * mxy,
    )


@inlined
def bar_point(young: Lanes, fy: Lanes, strain: Lanes, plastic: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    """An elastic, perfectly plastic bar: stress, slope and new plastic strain."""
    trial = young * (strain - plastic)
    stress = max(min(trial, fy), -fy)
    yields = abs(trial) > fy
    return stress, where(yields, 0.0, young), where(yields, strain - stress / young, plastic)
