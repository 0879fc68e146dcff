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

from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.materials import (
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

OPENED, SQUEEZED, BAND, MINOR, STRENGTH_CHANGE, HELD = 0, 1, 2, 3, 6, 7
STATE_SIZE = 12
LINEAR_UP_TO = 0.4  # of f_c
CRACKED_LOSS = 0.2  # of f_c, across a fully open crack


@inlined
def _tension(material: np.ndarray, strain: float, band: float) -> tuple[float, float]:
    young, ft = material[YOUNG], material[F_T]
    onset = ft / young
    if strain <= onset:
        return young * strain, young
    if not material[SOFTENS]:
        return ft, 0.0
    decay = max(material[G_F] / (band * ft) - onset / 2, onset / 2)  # a wider band would snap back
    stress = ft * math.exp((onset - strain) / decay)
    return stress, -stress / decay


@inlined
def _compression(material: np.ndarray, strain: float, band: float, scale: float) -> tuple[float, float]:
    """Stress and slope for a compressive strain, all taken as positive."""
    young, fc, peak = material[YOUNG], scale * material[F_C], scale * material[PEAK_STRAIN]
    if not material[SOFTENS]:
        # The parabola is cut off by the elastic line, since its own initial slope is not E.
        ratio = min(strain / peak, 1.0)
        power = max(2.0, young * peak / fc)
        rest = (1 - ratio) ** (power - 1)
        stress = fc * (1 - rest * (1 - ratio))
        return (young * strain, young) if young * strain < stress else (stress, power * fc * rest / peak)
    onset = LINEAR_UP_TO * fc / young
    if strain <= onset:
        return young * strain, young
    rise, run = (1 - LINEAR_UP_TO) * fc, peak - onset
    if strain <= peak:
        k, x = young * run / rise, (strain - onset) / run
        below = 1 / (1 + (k - 2) * x)
        shape = (k * x - x * x) * below
        return fc - rise + rise * shape, rise / run * (k - 2 * x - (k - 2) * shape) * below
    before_peak = LINEAR_UP_TO * fc * onset / 2 + run * (fc - 0.3 * rise)
    length = max(1.5 * (material[G_C] / band - before_peak) / fc, 2 * peak)
    x = min((strain - peak) / length, 1.0)
    return fc * (1 - x * x), -2 * fc * x / length if x < 1 else 0.0


@inlined
def _uniaxial(material: np.ndarray, strain: float, old: np.ndarray, at: int, band: float) -> tuple[float, float]:
    size = abs(strain)
    at += OPENED if strain >= 0 else SQUEEZED
    reached, scale = max(size, old[at]), 1 + old[STRENGTH_CHANGE]
    strongest = material[F_T] / material[YOUNG] if strain >= 0 else scale * material[PEAK_STRAIN]
    capped = min(reached, max(old[HELD + at], strongest)) if old[HELD + at] else reached
    stress, slope = _tension(material, capped, band) if strain >= 0 else _compression(material, capped, band, scale)
    slope = slope if capped == reached else 0.0
    if size < reached:
        slope = stress / reached
        stress = slope * size
    return math.copysign(stress, strain), slope


@inlined
def _remember(material: np.ndarray, strain: float, old: np.ndarray, new: np.ndarray, at: int, band: float) -> None:
    new[at + OPENED], new[at + SQUEEZED] = max(old[at + OPENED], strain), max(old[at + SQUEEZED], -strain)
    damaged = new[at + OPENED] * material[YOUNG] > material[F_T] or new[at + SQUEEZED] > material[PEAK_STRAIN]
    new[at + BAND] = band if damaged else 0.0


@kernel
def concrete_point(
    material: np.ndarray, ex: float, ey: float, exy: float, hx: float, hy: float, old: np.ndarray, new: np.ndarray
) -> Response:
    """Stress and tangent at one point of an element that measures hx by hy."""
    young, nu = material[YOUNG], material[POISSON]
    mean, radius = (ex + ey) / 2, math.sqrt((ex - ey) ** 2 + exy**2) / 2
    cos2, sin2 = ((ex - ey) / (2 * radius), exy / (2 * radius)) if radius > 1e-14 else (1.0, 0.0)
    cc, ss, cs = (1 + cos2) / 2, (1 - cos2) / 2, sin2 / 2
    band1, band2 = old[BAND], old[MINOR + BAND]

    major, minor, link = mean + radius, mean - radius, nu / young
    e1, e2 = (major + nu * minor) / (1 - nu * nu), (minor + nu * major) / (1 - nu * nu)
    if band1 == 0:
        band1 = hx * hy / math.sqrt(max(cc * hy * hy, ss * hx * hx))
    if band2 == 0:
        band2 = hx * hy / math.sqrt(max(ss * hy * hy, cc * hx * hx))
    s1 = s2 = t1 = t2 = 0.0
    for _ in range(20):
        s1, t1 = _uniaxial(material, e1, old, 0, band1)
        s2, t2 = _uniaxial(material, e2, old, MINOR, band2)
        r1, r2 = major + link * s2 - e1, minor + link * s1 - e2
        inverse = 1 / (1 - link * link * t1 * t2)
        d1, d2 = (r1 + link * t2 * r2) * inverse, (r2 + link * t1 * r1) * inverse
        e1, e2, s1, s2 = e1 + d1, e2 + d2, s1 + t1 * d1, s2 + t2 * d2
        if abs(d1) + abs(d2) < 1e-7:  # what is left after this correction is of its square
            break
    _remember(material, e1, old, new, 0, band1)
    _remember(material, e2, old, new, MINOR, band2)
    change = 0.0
    if s1 < 0 and s2 < 0:
        ratio = min(s1 / s2, 1.0)
        change = (1 + 3.65 * ratio) / (1 + ratio) ** 2 - 1  # Kupfer's envelope
    elif new[BAND] > 0 and e1 > 0:
        change = -CRACKED_LOSS * (1 - _tension(material, max(e1, material[F_T] / young), band1)[0] / material[F_T])
    new[STRENGTH_CHANGE] = change

    least = material[LEAST_SLOPE] * young
    t1, t2 = max(t1, least), max(t2, least)
    inverse = 1 / (1 - link * link * t1 * t2)
    d11, d22, d12 = t1 * inverse, t2 * inverse, link * t1 * t2 * inverse
    g = (s1 - s2) / (4 * radius) if radius > 1e-10 else (d11 + d22 - 2 * d12) / 4
    g = min(max(g, least / 2), 2 * young)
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
