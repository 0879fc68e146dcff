"""A headed stud in shear and tension.

In shear it follows a curve of its slip. Gattesco's is V = P (1 - exp(-β s))^1.2 with β = 1.4 - 0.38 ln s (Panedpojaman
2018, Eqs. 30 and 31). That starts flat and turns down, so it is replaced by its steepest secant up to 0.026 mm and held
at its peak beyond 14.6 mm. Unloading is elastic at the initial stiffness, and both directions harden together.

Along its shank it is elastic. Shear and tension together are bounded as by McMackin, Slutter and Fisher (1973):

    (V / P)^(5/3) + (N / N_R)^(5/3) ≤ ω^(5/3),    ω = exp(-u_p / u_0)

On that bound the stud slides and pulls out normal to it. u_p is how far it has pulled out, which costs it
both strengths.
"""

import math
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.jit import kernel

SECANT_UP_TO = 0.026  # mm, the slip up to which Gattesco's curve is replaced by its secant
PEAK_SLIP = 14.6  # mm, the slip beyond which its force is held
EXPONENT = 5 / 3
LEAST_SLOPE = 1e-5  # of a tangent, over the elastic one
LEAST_SHARE = 1e-9  # of a resistance, which stands for none
BISECTIONS = 40
SOFTENING_PASSES = 4  # each of which finds ω anew

# Places in the state
PERMANENT_SLIP = 0
HARDENING_SLIP = 1  # the sum of all sliding along the curve
PULLED_OUT = 2  # u_p
STATE_SIZE = 3


class StudLaw(NamedTuple):
    """The curve in shear, and `softening`, which is u_0 in mm.

    `points` (n, 2) pair slip with V/P, from the origin, and the last force is held. Without any the curve is
    Gattesco's, with its slips multiplied by `stretch`.
    """

    points: np.ndarray
    stretch: float = 1.0
    softening: float = math.inf


@kernel
def gattesco(slip: float) -> tuple[float, float]:
    """Return V / P and its slope, for a slip of zero or more in mm."""
    s = min(max(slip, SECANT_UP_TO), PEAK_SLIP)
    beta = 1.4 - 0.38 * math.log(s)
    decay = math.exp(-beta * s)
    share = (1 - decay) ** 1.2
    if slip <= SECANT_UP_TO:
        return share * slip / s, share / s
    return share, max(1.2 * share / (1 - decay) * decay * (beta - 0.38), 0.0) if slip < PEAK_SLIP else 0.0


@kernel
def on_curve(law: StudLaw, slip: float) -> tuple[float, float]:
    """Return V / P and its slope in first loading."""
    points = law.points
    if not len(points):
        share, slope = gattesco(slip / law.stretch)
        return share, slope / law.stretch
    for i in range(1, len(points)):
        if slip < points[i, 0]:
            slope = (points[i, 1] - points[i - 1, 1]) / (points[i, 0] - points[i - 1, 0])
            return points[i - 1, 1] + slope * (slip - points[i - 1, 0]), slope
    return points[-1, 1], 0.0


@kernel
def _in_shear(law: StudLaw, initial: float, hardening_slip: float, elastic: float) -> tuple[float, float]:
    """Return V / P and its slope, where the slip is `elastic` beyond the permanent one."""
    share, slope = on_curve(law, hardening_slip + elastic)
    if initial * elastic <= share:
        return initial * elastic, initial
    return share, max(slope, LEAST_SLOPE * initial)


@kernel
def _other_share(share: float) -> float:
    """Return the share of one resistance that the bound leaves beside this share of the other."""
    return (1 - min(share, 1.0) ** EXPONENT) ** (1 / EXPONENT)


@kernel
def _sliding_to_bound(law: StudLaw, shear: tuple, tension: tuple, ratio: float, left: float) -> float:
    """Return by how much the stud slides on the bound, by bisection.

    `shear` is the initial slope, the hardening slip and the elastic slip. `tension` is the slope of N / N_R and the
    elastic uplift. `ratio` is P / N_R, and `left` is ω.
    """
    initial, hardening_slip, elastic = shear
    stiffness, uplift = tension
    low, high = 0.0, elastic
    for _ in range(BISECTIONS):
        sliding = (low + high) / 2
        in_shear = max(_in_shear(law, initial, hardening_slip, elastic - sliding)[0] / left, LEAST_SHARE)
        in_tension = _other_share(in_shear)
        pulling_out = sliding * ratio * (in_tension / in_shear) ** (EXPONENT - 1)
        if in_shear >= 1 or stiffness * (uplift - pulling_out) > left * in_tension:
            low = sliding
        else:
            high = sliding
    return high


@kernel
def stud_forces(
    law: StudLaw, strengths: tuple, slip: float, uplift: float, old: np.ndarray, new: np.ndarray
) -> tuple[float, float, float, float, float]:
    """Return V, N and the tangent (∂V/∂s, ∂V/∂u, ∂N/∂u). `strengths` are P, N_R and the stiffness in tension."""
    resistance, pull_out, stiffness = strengths
    initial = on_curve(law, 0.0)[1]
    sign = math.copysign(1.0, slip - old[PERMANENT_SLIP])
    elastic = abs(slip - old[PERMANENT_SLIP])
    lift = uplift - old[PULLED_OUT]
    left = math.exp(-old[PULLED_OUT] / law.softening)
    share, slope = _in_shear(law, initial, old[HARDENING_SLIP], elastic)

    sliding = pulling_out = 0.0
    is_on_bound = share > left or stiffness * lift > left * pull_out * _other_share(share / left)
    for _ in range(SOFTENING_PASSES if is_on_bound else 0):
        left = max(math.exp(-(old[PULLED_OUT] + pulling_out) / law.softening), LEAST_SHARE)
        in_shear = initial, old[HARDENING_SLIP], elastic
        sliding = _sliding_to_bound(law, in_shear, (stiffness / pull_out, lift), resistance / pull_out, left)
        share, slope = _in_shear(law, initial, old[HARDENING_SLIP], elastic - sliding)
        pulling_out = max(lift - left * pull_out * _other_share(share / left) / stiffness, 0.0)

    hardening = elastic - sliding - share / initial
    new[PERMANENT_SLIP] = old[PERMANENT_SLIP] + sign * (hardening + sliding)
    new[HARDENING_SLIP] = old[HARDENING_SLIP] + hardening
    new[PULLED_OUT] = old[PULLED_OUT] + pulling_out
    shear = share * resistance
    tension = stiffness * (lift - pulling_out)
    if not is_on_bound:
        return sign * shear, tension, slope * resistance, 0.0, stiffness

    # The consistent tangent, without the softening: the moduli for the bound's curvature, less a term of rank one
    least = LEAST_SHARE * resistance
    along = 1 / (1 / (slope * resistance) + (EXPONENT - 1) * sliding / max(shear, least))
    up = 1 / (1 / stiffness + (EXPONENT - 1) * pulling_out / max(tension, least))
    normal_along = max(share, LEAST_SHARE) ** (EXPONENT - 1) / resistance
    normal_up = (max(tension, 0.0) / pull_out) ** (EXPONENT - 1) / pull_out
    a, b = along * normal_along, up * normal_up
    per = (1 - LEAST_SLOPE) / (a * normal_along + b * normal_up)
    return sign * shear, tension, along - per * a * a, -sign * per * a * b, up - per * b * b
