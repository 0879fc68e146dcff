"""The curves of concrete in tension and in compression. Each returns the stress and its slope, as positive numbers.

The area under a softening curve is the fracture energy over the width h of the crack band, the element's chord.
"""

import numpy as np

from vierendeel.fe.core.constitutive.materials import (
    ABSCISSA,
    BOND,
    BOND_STRAIN,
    BRANCH,
    COMPRESSION,
    CURVE,
    F_C,
    F_T,
    G_C,
    G_F,
    HAS_CURVE,
    LINEAR_UP_TO,
    ORDINATE,
    PEAK_STRAIN,
    PIECE,
    SOFTENS,
    TENSION,
    YOUNG,
)
from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import Lanes, anywhere, decay, power, where

TENSION_STIFFENING = 0.4  # the mean stress between cracks, over f_t (EN 1994-1-1, 7.4.3)
STEEPEST_FALL = 2.0  # over E: the steepest softening in tension. A wider band would snap back


@kernel
def _measured(material: np.ndarray, branch: int, strain: Lanes, band: Lanes) -> tuple[Lanes, Lanes]:
    """Interpolate between the points of a measured curve. A crack of the width w has the strain σ/E + w/h."""
    young = material[YOUNG]
    stress = slope = last_strain = last_stress = 0 * strain
    for at in range(CURVE, len(material), PIECE):
        if not anywhere(material[at + BRANCH] == branch):
            continue
        next_strain, next_stress = material[at + ABSCISSA], material[at + ORDINATE]
        if branch == TENSION:
            least = last_strain + (last_stress - next_stress) / (STEEPEST_FALL * young)
            next_strain = max(next_stress / young + next_strain / band, least)
        within = (strain >= last_strain) & (strain < next_strain)
        gradient = (next_stress - last_stress) / (next_strain - last_strain)
        stress = where(within, last_stress + gradient * (strain - last_strain), stress)
        slope = where(within, gradient, slope)
        last_strain, last_stress = next_strain, next_stress
    return stress, slope


@inlined
def cracking(material: np.ndarray, strain: Lanes, band: Lanes) -> tuple[Lanes, Lanes]:
    """Plain concrete in tension: linear up to ε_t = f_t / E, then σ = f_t exp(-(ε - ε_t) / ε_s).

    ε_s = G_F / (h f_t) - ε_t / 2 makes the area under the curve G_F / h.
    """
    young, ft = material[YOUNG], material[F_T]
    if anywhere(material[HAS_CURVE + TENSION] > 0):
        return _measured(material, TENSION, strain, band)
    onset = ft / young
    rate = material[SOFTENS] / max(material[G_F] / (band * ft) - onset / 2, onset / STEEPEST_FALL)
    stress = ft * decay(max(strain - onset, 0.0) * rate)
    cracked = strain > onset
    return where(cracked, stress, young * strain), where(cracked, -stress * rate, young)


@inlined
def tension(material: np.ndarray, strain: Lanes, band: Lanes, along_x: Lanes) -> tuple[Lanes, Lanes]:
    """Reinforced concrete in tension: the greater of `cracking` and the tension stiffening.

    Bars at the angle θ give the stiffening min(0.4 f_t, ρ (f_y - E_s ε)) cos²θ. The second term is what they can still
    take over at a crack, so the stiffening adds nothing to their strength. `along_x` is cos²θ of the bars along x.
    """
    young = material[YOUNG]
    cracked = young * strain > material[F_T]
    if not anywhere(cracked):
        return young * strain, young
    stress, slope = cracking(material, strain, band)
    between_cracks = TENSION_STIFFENING * material[F_T]
    per_strain = 1 / max(material[BOND_STRAIN], 1e-9)
    stiffening = fading = 0 * strain
    for axis in range(2):
        share = along_x if axis == 0 else 1 - along_x
        reserve = material[BOND + axis] * max(1 - strain * per_strain, 0.0)
        stiffening += share * min(between_cracks, reserve)
        fading += where(reserve < between_cracks, share * material[BOND + axis] * per_strain, 0.0)
    stiffened = cracked & (stiffening > stress)
    return where(stiffened, stiffening, stress), where(stiffened, -fading, slope)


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
def compression(material: np.ndarray, strain: Lanes, band: Lanes, scale: Lanes) -> tuple[Lanes, Lanes]:
    """Concrete in compression: linear, then Sargin's curve to the peak, then a falling parabola.

    `scale` multiplies the strength and the strain at it. One under 1 scales the whole curve so, and G_c by its square.
    """
    if anywhere(material[HAS_CURVE + COMPRESSION] > 0):
        stress, slope = _measured(material, COMPRESSION, strain / scale, band)
        return scale * stress, slope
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
    energy = material[G_C] * min(scale * scale, 1.0)
    length = max(1.5 * (energy / band - before_peak) / fc, 2 * peak)
    x = min((strain - peak) / length, 1.0)
    return where(crushed, fc * (1 - x * x), stress), where(crushed, where(x < 1, -2 * fc * x / length, 0.0), slope)
