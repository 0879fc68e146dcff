"""Concrete in plane stress: rotating smeared cracks, with softening regularised by the crack-band method.

Each principal stress follows a uniaxial law of the equivalent strain e_1 = eps_1 + nu s_2 / E, so Poisson's effect
fades as a crack opens, and unloads along its secant. The area under each softening curve is the fracture energy
over the element's chord in that direction, fixed when damage starts. The compressive strength is scaled for the
stress across it, taken from the last committed state, which keeps the tangent symmetric.

State: largest tensile and compressive equivalent strain and band width of the major direction, the same of the
minor direction, and the change in compressive strength as a fraction. Then, for each direction, the tensile and the
compressive strain at which softening is held, or zero: beyond that strain the stress stays level.
"""

import math

import numpy as np

from vierendeel.fe.core.constitutive.materials import (
    F_C,
    F_T,
    G_C,
    G_F,
    LEAST_SLOPE,
    PEAK_STRAIN,
    POISSON,
    SOFTENS,
    YOUNG,
    Response,
)
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import Lanes, anywhere, decay, power, where

# Places in the state. The first three are counted from the start of a direction's part.
OPENED = 0  # the largest tensile strain
SQUEEZED = 1  # the largest compressive strain
BAND = 2  # the width of the crack band, or zero before any damage
MINOR = 3  # the start of the minor direction's part
STRENGTH_CHANGE = 6
HELD = 7  # the start of the strains at which softening is held, which are laid out as those of the two directions
STATE_SIZE = 12

LINEAR_UP_TO = 0.4  # the end of the linear range in compression, over f_c
CRACKED_LOSS = 0.2  # the share of f_c that is lost across a fully open crack
POISSON_TOLERANCE = 1e-7  # on the last correction of the equivalent strains, which leaves its square
MOST_CORRECTIONS = 20
TINY = 1e-14  # a strain that is too small to have a direction


@inlined
def _tension(material: np.ndarray, strain: Lanes, band: Lanes) -> tuple[Lanes, Lanes]:
    """Return stress and slope in tension: linear up to ε_t = f_t / E, then σ = f_t exp(-(ε - ε_t) / ε_s).

    ε_s = G_F / (h f_t) - ε_t / 2 makes the area under the curve G_F / h, where h is the width of the band.
    """
    young, ft = material[YOUNG], material[F_T]
    cracked = young * strain > ft
    if not anywhere(cracked):
        return young * strain, young
    onset = ft / young
    rate = material[SOFTENS] / max(material[G_F] / (band * ft) - onset / 2, onset / 2)  # a wider band would snap back
    stress = ft * decay(max(strain - onset, 0.0) * rate)
    return where(cracked, stress, young * strain), where(cracked, -stress * rate, young)


@kernel
def _parabola_rectangle(young: Lanes, fc: Lanes, peak: Lanes, strain: Lanes) -> tuple[Lanes, Lanes]:
    """Return stress and slope by σ = f_c (1 - (1 - ε / ε_c)ⁿ), level beyond ε_c (EN 1992-1-1, 3.1.7).

    The parabola is cut off by the elastic line, since its own initial slope is not E.
    """
    left = 1 - min(strain / peak, 1.0)
    exponent = max(young * peak / fc, 2.0)
    rest = power(left, exponent - 1)
    stress = fc * (1 - rest * left)
    linear = young * strain < stress
    return where(linear, young * strain, stress), where(linear, young, exponent * fc * rest / peak)


@inlined
def _compression(material: np.ndarray, strain: Lanes, band: Lanes, scale: Lanes) -> tuple[Lanes, Lanes]:
    """Stress and slope, all taken as positive: linear, then Sargin's curve to the peak, then a falling parabola."""
    young, fc, peak = material[YOUNG], scale * material[F_C], scale * material[PEAK_STRAIN]
    if anywhere(material[SOFTENS] == 0):
        return _parabola_rectangle(young, fc, peak, strain)
    stress, slope = young * strain, young
    curved = stress > LINEAR_UP_TO * fc
    if not anywhere(curved):
        return stress, slope
    onset = LINEAR_UP_TO * fc / young
    rise = (1 - LINEAR_UP_TO) * fc
    run = peak - onset
    k = young * run / rise
    x = (strain - onset) / run
    below = 1 / (1 + (k - 2) * x)
    shape = (k * x - x * x) * below
    stress = where(curved, fc - rise + rise * shape, stress)
    slope = where(curved, rise / run * (k - 2 * x - (k - 2) * shape) * below, slope)
    crushed = strain > peak
    if not anywhere(crushed):
        return stress, slope
    before_peak = LINEAR_UP_TO * fc * onset / 2 + run * (fc - 0.3 * rise)  # the area under the rising curve
    length = max(1.5 * (material[G_C] / band - before_peak) / fc, 2 * peak)
    x = min((strain - peak) / length, 1.0)
    return where(crushed, fc * (1 - x * x), stress), where(crushed, where(x < 1, -2 * fc * x / length, 0.0), slope)


@kernel
def _uniaxial(material: np.ndarray, strain: Lanes, old: np.ndarray, at: int, band: Lanes) -> tuple[Lanes, Lanes]:
    """Stress and slope in one principal direction, whose state starts at `at`."""
    pulled = strain >= 0
    size = abs(strain)
    scale = 1 + old[STRENGTH_CHANGE]
    reached = max(size, where(pulled, old[at + OPENED], old[at + SQUEEZED]))
    held = where(pulled, old[HELD + at + OPENED], old[HELD + at + SQUEEZED])
    capped = reached
    if anywhere(held > 0):
        strongest = where(pulled, material[F_T] / material[YOUNG], scale * material[PEAK_STRAIN])
        capped = min(reached, max(held, strongest))
    pull, pull_slope = _tension(material, where(pulled, capped, 0.0), band)
    push, push_slope = _compression(material, where(pulled, 0.0, capped), band, scale)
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
    linear = LINEAR_UP_TO * material[F_C] * material[SOFTENS]
    return anywhere((material[YOUNG] * pulled > material[F_T]) | (material[YOUNG] * pushed > linear))


@inlined
def _remember(material: np.ndarray, strain: Lanes, old: np.ndarray, new: np.ndarray, at: int, band: Lanes) -> None:
    """Write one direction's largest strains to the trial state, and fix its band width once it is damaged."""
    new[at + OPENED] = max(old[at + OPENED], strain)
    new[at + SQUEEZED] = max(old[at + SQUEEZED], -strain)
    damaged = (new[at + OPENED] * material[YOUNG] > material[F_T]) | (new[at + SQUEEZED] > material[PEAK_STRAIN])
    new[at + BAND] = where(damaged, band, 0.0)


@inlined
def _strength_change(material: np.ndarray, s1: Lanes, s2: Lanes, e1: Lanes, band: Lanes, new: np.ndarray) -> Lanes:
    """Return the relative change of f_c: a gain in biaxial compression, or a loss beside a crack.

    The gain is (1 + 3.65 α) / (1 + α)² - 1 with α = σ_1 / σ_2, by Kupfer's envelope. The loss grows to CRACKED_LOSS as
    the stress across the crack falls from f_t to zero.
    """
    young, ft = material[YOUNG], material[F_T]
    ratio = min(s1 / s2, 1.0)
    gain = (1 + 3.65 * ratio) / ((1 + ratio) * (1 + ratio)) - 1
    loss = CRACKED_LOSS * (1 - _tension(material, max(e1, ft / young), band)[0] / ft)
    curved = young * new[MINOR + SQUEEZED] > LINEAR_UP_TO * material[F_C] * material[SOFTENS]
    confined = (s1 < 0) & (s2 < 0) & curved
    return where(confined, gain, where((new[BAND] > 0) & (e1 > 0), -loss, 0.0))


@kernel
def concrete_point(
    material: np.ndarray, ex: Lanes, ey: Lanes, exy: Lanes, hx: Lanes, hy: Lanes, old: np.ndarray, new: np.ndarray
) -> Response:
    """Stress and tangent at one point of an element that measures hx by hy."""
    young, nu = material[YOUNG], material[POISSON]

    # Principal strains, by Mohr's circle, and the element's chord in each direction
    mean = (ex + ey) / 2
    radius = math.sqrt((ex - ey) * (ex - ey) + exy * exy) / 2
    per_diameter = 0.5 / max(radius, TINY)
    cos2 = where(radius > TINY, (ex - ey) * per_diameter, 1.0)
    sin2 = where(radius > TINY, exy * per_diameter, 0.0)
    cc, ss, cs = (1 + cos2) / 2, (1 - cos2) / 2, sin2 / 2
    major, minor = mean + radius, mean - radius
    band1 = where(old[BAND] > 0, old[BAND], hx * hy / math.sqrt(max(cc * hy * hy, ss * hx * hx)))
    band2 = where(old[MINOR + BAND] > 0, old[MINOR + BAND], hx * hy / math.sqrt(max(ss * hy * hy, cc * hx * hx)))

    # Equivalent strains, which Poisson's effect couples, by Newton's method
    link = nu / young
    e1, e2 = (major + nu * minor) / (1 - nu * nu), (minor + nu * major) / (1 - nu * nu)
    s1 = s2 = t1 = t2 = 0 * ex
    for _ in range(MOST_CORRECTIONS):
        s1, t1 = _uniaxial(material, e1, old, 0, band1)
        s2, t2 = _uniaxial(material, e2, old, MINOR, band2)
        r1, r2 = major + link * s2 - e1, minor + link * s1 - e2
        inverse = 1 / (1 - link * link * t1 * t2)
        d1, d2 = (r1 + link * t2 * r2) * inverse, (r2 + link * t1 * r1) * inverse
        e1, e2 = e1 + d1, e2 + d2
        s1, s2 = s1 + t1 * d1, s2 + t2 * d2
        if not anywhere(abs(d1) + abs(d2) > POISSON_TOLERANCE):
            break
    _remember(material, e1, old, new, 0, band1)
    _remember(material, e2, old, new, MINOR, band2)
    new[STRENGTH_CHANGE] = _strength_change(material, s1, s2, e1, band1, new)

    # The tangent in principal axes, with the shear modulus that keeps stress and strain coaxial
    least = material[LEAST_SLOPE] * young
    t1, t2 = max(t1, least), max(t2, least)
    inverse = 1 / (1 - link * link * t1 * t2)
    d11, d22, d12 = t1 * inverse, t2 * inverse, link * t1 * t2 * inverse
    g = where(radius > 1e4 * TINY, (s1 - s2) * per_diameter / 2, (d11 + d22 - 2 * d12) / 4)
    g = min(max(g, least / 2), 2 * young)

    # Back to the element's axes
    px, py, pxy = d11 * cc + d12 * ss, d11 * ss + d12 * cc, (d11 - d12) * cs
    qx, qy, qxy = d12 * cc + d22 * ss, d12 * ss + d22 * cc, (d12 - d22) * cs
    return (
        s1 * cc + s2 * ss,
        s1 * ss + s2 * cc,
        (s1 - s2) * cs,
        cc * px + ss * qx + g * sin2 * sin2,
        cc * py + ss * qy - g * sin2 * sin2,
        cc * pxy + ss * qxy - g * sin2 * cos2,
        ss * py + cc * qy + g * sin2 * sin2,
        ss * pxy + cc * qxy + g * sin2 * cos2,
        cs * (pxy - qxy) + g * cos2 * cos2,
    )
