"""Concrete in plane stress: smeared cracks, which turn with the strain until they are open, and then slide.

The stresses normal to a crack and along it each follow a curve of `uniaxial_concrete`, of the equivalent strain
e_1 = ε_1 + ν σ_2 / E. So Poisson's effect fades as a crack opens. Unloading is along the secant. Strain across a strut
softens it, after Vecchio and Collins (1986), and pressure across it strengthens it, after Kupfer.

A crack keeps its direction once it is G_F / f_t wide, unless bars both ways keep new ones forming (Rots 1988). The
shear along such a fixed crack is limited: see `_shear_on_crack`.

The tangent is kept symmetric, so it leaves out how the strain across a crack changes the stresses along it.
"""

import math

import numpy as np

from vierendeel.fe.core.constitutive.materials import (
    AGGREGATE,
    BOND,
    F_C,
    F_T,
    G_F,
    LEAST_SLOPE,
    LINEAR_LIMIT,
    PEAK_STRAIN,
    POISSON,
    SOFTENS,
    YOUNG,
    Response,
)
from vierendeel.fe.core.constitutive.uniaxial_concrete import compression, cracking, tension
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import Lanes, anywhere, where

# Places in the state. The first three are counted from the start of a direction's part.
OPENED = 0  # the largest tensile strain
SQUEEZED = 1  # the largest compressive strain
BAND = 2  # the width of the crack band, or zero before any damage
MINOR = 3  # the start of the part of the minor direction, which is that along a crack
CONFINEMENT = 6  # the gain in f_c from biaxial compression, as a fraction. It acts a step late
CRACK_COS = 7  # cos 2θ of a fixed crack's normal. While the crack turns, this and the next are zero
CRACK_SIN = 8
HELD = 9  # the start of the strains beyond which softening is held, or zeros. They are laid out as the two parts
STATE_SIZE = 14

WEAKEST_STRUT = 0.02  # of f_c
LEAST_SHEAR_RETENTION = 1e-4  # of the elastic shear modulus
CRACK_FRICTION = 1.0  # of a very rough joint (fib Model Code 2010, 6.3)
POISSON_TOLERANCE = 1e-7  # on the last correction of the equivalent strains, which leaves its square
MOST_CORRECTIONS = 20
TINY = 1e-14  # a strain that is too small to have a direction


@inlined
def _uniaxial(
    material: np.ndarray, strain: Lanes, old: np.ndarray, at: int, band: Lanes, along_x: Lanes, scale: Lanes
) -> tuple[Lanes, Lanes]:
    """Stress and slope in one direction, whose state starts at `at`. The other arguments are those of the curves."""
    pulled = strain >= 0
    size = abs(strain)
    reached = max(size, where(pulled, old[at + OPENED], old[at + SQUEEZED]))
    held = where(pulled, old[HELD + at + OPENED], old[HELD + at + SQUEEZED])
    capped = reached
    if anywhere(held > 0):
        strongest = where(pulled, material[F_T] / material[YOUNG], scale * material[PEAK_STRAIN])
        capped = min(reached, max(held, strongest))
    pull = pull_slope = push = push_slope = 0 * strain
    if anywhere(pulled):
        pull, pull_slope = tension(material, where(pulled, capped, 0.0), band, along_x)
    if anywhere(strain < 0):
        push, push_slope = compression(material, where(pulled, 0.0, capped), band, scale)
    stress = where(pulled, pull, push)
    slope = where(capped < reached, 0.0, where(pulled, pull_slope, push_slope))
    unloads = size < reached
    if anywhere(unloads):
        slope = where(unloads, stress / reached, slope)
        stress = where(unloads, slope * size, stress)
    return where(pulled, stress, -stress), slope


@inlined
def has_been_nonlinear(material: np.ndarray, old: np.ndarray) -> bool:
    """Say whether the point has ever left the linear range, in any lane."""
    pulled, pushed = max(old[OPENED], old[MINOR + OPENED]), max(old[SQUEEZED], old[MINOR + SQUEEZED])
    return anywhere((material[YOUNG] * pulled > material[F_T]) | (material[YOUNG] * pushed > material[LINEAR_LIMIT]))


@inlined
def _remember(material: np.ndarray, strain: Lanes, old: np.ndarray, new: np.ndarray, at: int, band: Lanes) -> None:
    """Write one direction's largest strains to the trial state, and fix its band width once it is damaged."""
    new[at + OPENED] = max(old[at + OPENED], strain)
    new[at + SQUEEZED] = max(old[at + SQUEEZED], -strain)
    damaged = (new[at + OPENED] * material[YOUNG] > material[F_T]) | (new[at + SQUEEZED] > material[PEAK_STRAIN])
    new[at + BAND] = where(damaged, band, 0.0)


@inlined
def _confinement(material: np.ndarray, s1: Lanes, s2: Lanes, new: np.ndarray) -> Lanes:
    """Return the gain in f_c by Kupfer's envelope: (1 + 3.65 α) / (1 + α)² - 1, with α the ratio of the pressures."""
    ratio = max(s1, s2) / min(s1, s2)
    gain = (1 + 3.65 * ratio) / ((1 + ratio) * (1 + ratio)) - 1
    curved = material[YOUNG] * max(new[SQUEEZED], new[MINOR + SQUEEZED]) > material[LINEAR_LIMIT]
    return where((s1 < 0) & (s2 < 0) & curved, gain, 0.0)


@inlined
def _strength_scale(material: np.ndarray, across: Lanes, old: np.ndarray) -> Lanes:
    """Return the factor on f_c of a strut that has the tensile strain ε_1 across it, or else its confinement.

        β = 1 / (1 + K_f (170 ε_1 - 0.2)) ≤ 1,    K_f = 0.1825 √f_c ≥ 1

    With K_f = 1 that is the rule of Vecchio and Collins (1986). K_f is that of Vecchio, Collins and Aspiotis (1994).
    """
    excess = material[SOFTENS] * (170 * across - 0.2)
    if not anywhere(excess > 0):
        return 1 + old[CONFINEMENT]
    brittleness = max(0.1825 * math.sqrt(material[F_C]), 1.0)
    return where(excess > 0, max(1 / (1 + brittleness * excess), WEAKEST_STRUT), 1 + old[CONFINEMENT])


@inlined
def _held(strain: Lanes, limit: Lanes) -> Lanes:
    """Return a tensile strain, or the `limit` at which its softening is held, if there is one."""
    return max(where(limit > 0, min(strain, limit), strain), 0.0)


@inlined
def _shear_on_crack(
    material: np.ndarray, sliding: Lanes, opening: Lanes, band: Lanes, width: Lanes, pressure: Lanes
) -> tuple[Lanes, Lanes]:
    """Return the shear stress along a fixed crack, and its slope, at the shear strain `sliding`.

    The crack loses its stiffness in shear as it does in tension: G = σ / (2 ε), at its strain `opening`. The stress is
    at most the interlock of Vecchio and Collins (1986), with the friction of any `pressure` across the crack:

        v_ci = 0.18 √f_c / (0.31 + 24 w / (d_g + 16)) + μ σ_n
    """
    elastic = material[YOUNG] / (2 * (1 + material[POISSON]))
    opening = max(opening, TINY)
    secant = cracking(material, opening, band)[0] / (2 * opening)
    secant = min(max(secant, LEAST_SHEAR_RETENTION * elastic), elastic)
    interlock = 0.18 * math.sqrt(material[F_C]) / (0.31 + 24 * width / (material[AGGREGATE] + 16))
    most = interlock + CRACK_FRICTION * max(pressure, 0.0)
    stress = secant * sliding
    return max(min(stress, most), -most), where(abs(stress) > most, 0.0, secant)


@kernel
def concrete_point(
    material: np.ndarray, ex: Lanes, ey: Lanes, exy: Lanes, hx: Lanes, hy: Lanes, old: np.ndarray, new: np.ndarray
) -> Response:
    """Stress and tangent at one point of an element that measures hx by hy."""
    young, nu = material[YOUNG], material[POISSON]

    # The axes of the crack, which are the principal ones until it is fixed, and the element's chord along each
    radius = math.sqrt((ex - ey) * (ex - ey) + exy * exy) / 2
    per_diameter = 0.5 / max(radius, TINY)
    is_fixed = abs(old[CRACK_COS]) + abs(old[CRACK_SIN]) > 0
    cos2 = where(is_fixed, old[CRACK_COS], where(radius > TINY, (ex - ey) * per_diameter, 1.0))
    sin2 = where(is_fixed, old[CRACK_SIN], where(radius > TINY, exy * per_diameter, 0.0))
    cc, ss, cs = (1 + cos2) / 2, (1 - cos2) / 2, sin2 / 2
    band1 = where(old[BAND] > 0, old[BAND], hx * hy / math.sqrt(max(cc * hy * hy, ss * hx * hx)))
    band2 = where(old[MINOR + BAND] > 0, old[MINOR + BAND], hx * hy / math.sqrt(max(ss * hy * hy, cc * hx * hx)))

    # The strains in those axes, by Mohr's circle
    mean = (ex + ey) / 2
    offset = ((ex - ey) * cos2 + exy * sin2) / 2
    major, minor = mean + offset, mean - offset
    sliding = exy * cos2 - (ex - ey) * sin2
    held1, held2 = old[HELD + OPENED], old[HELD + MINOR + OPENED]
    scale = _strength_scale(material, max(_held(major, held1), _held(minor, held2)), old)

    # Equivalent strains, which Poisson's effect couples, by Newton's method
    link = nu / young
    e1, e2 = (major + nu * minor) / (1 - nu * nu), (minor + nu * major) / (1 - nu * nu)
    s1 = s2 = t1 = t2 = 0 * ex
    for _ in range(MOST_CORRECTIONS):
        s1, t1 = _uniaxial(material, e1, old, 0, band1, cc, scale)
        s2, t2 = _uniaxial(material, e2, old, MINOR, band2, ss, scale)
        r1, r2 = major + link * s2 - e1, minor + link * s1 - e2
        inverse = 1 / (1 - link * link * t1 * t2)
        d1, d2 = (r1 + link * t2 * r2) * inverse, (r2 + link * t1 * r1) * inverse
        e1, e2 = e1 + d1, e2 + d2
        s1, s2 = s1 + t1 * d1, s2 + t2 * d2
        if not anywhere(abs(d1) + abs(d2) > POISSON_TOLERANCE):
            break
    _remember(material, e1, old, new, 0, band1)
    _remember(material, e2, old, new, MINOR, band2)
    new[CONFINEMENT] = _confinement(material, s1, s2, new)
    widest = material[SOFTENS] * band1 * (new[OPENED] - material[F_T] / young)
    becomes_fixed = (widest > material[G_F] / material[F_T]) & (material[BOND] * material[BOND + 1] == 0)
    new[CRACK_COS] = where(is_fixed | becomes_fixed, cos2, 0.0)
    new[CRACK_SIN] = where(is_fixed | becomes_fixed, sin2, 0.0)

    # The tangent in those axes. A crack that turns has the shear modulus that keeps stress and strain coaxial
    least = material[LEAST_SLOPE] * young
    t1, t2 = max(t1, least), max(t2, least)
    inverse = 1 / (1 - link * link * t1 * t2)
    d11, d22, d12 = t1 * inverse, t2 * inverse, link * t1 * t2 * inverse
    g = where(radius > 1e4 * TINY, (s1 - s2) * per_diameter / 2, (d11 + d22 - 2 * d12) / 4)
    shear = 0 * g
    if anywhere(is_fixed):
        opening1, opening2 = _held(e1, held1), _held(e2, held2)
        width = max(opening1 * band1, opening2 * band2)
        on_crack, slope = _shear_on_crack(material, sliding, max(opening1, opening2), band1, width, -s1)
        shear = where(is_fixed, on_crack, 0.0)
        g = where(is_fixed, slope, g)
    g = min(max(g, least / 2), 2 * young)

    # Back to the element's axes
    px, py, pxy = d11 * cc + d12 * ss, d11 * ss + d12 * cc, (d11 - d12) * cs
    qx, qy, qxy = d12 * cc + d22 * ss, d12 * ss + d22 * cc, (d12 - d22) * cs
    return (
        s1 * cc + s2 * ss - shear * sin2,
        s1 * ss + s2 * cc + shear * sin2,
        (s1 - s2) * cs + shear * cos2,
        cc * px + ss * qx + g * sin2 * sin2,
        cc * py + ss * qy - g * sin2 * sin2,
        cc * pxy + ss * qxy - g * sin2 * cos2,
        ss * py + cc * qy + g * sin2 * sin2,
        ss * pxy + cc * qxy + g * sin2 * cos2,
        cs * (pxy - qxy) + g * cos2 * cos2,
    )
