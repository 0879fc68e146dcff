"""Stress-strain curves of steel, as pairs of total strain and engineering stress. docs/theory.md gives the sources."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from vierendeel.cases.mechanics.roots import crossing

Points = list[tuple[float, float]]
ROOM, HOTTEST = 20.0, 1_150.0  # °C
PROOF_STRAIN = 0.002
UPPER_YIELD_WITHIN = 0.005  # strain
STRAIN_LIMIT = 0.05  # plastic strain, as in EN 1993-1-5, Annex C

# EN 1993-1-2, Table 3.1: the effective yield strength, the proportional limit and the modulus, over their cold values
TEMPERATURES = (20, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200)
K_Y = (1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0)
K_P = (1, 1, 0.807, 0.613, 0.42, 0.36, 0.18, 0.075, 0.05, 0.0375, 0.025, 0.0125, 0)
K_E = (1, 1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09, 0.0675, 0.045, 0.0225, 0)
HOT_YIELD_STRAIN = 0.02
STRONGEST_IN_HEAT = 700.0  # MPa, to which EN 1993-1-12 extends that table (recalled)


class Law(NamedTuple):
    """The steel of one plate. `curve` pairs plastic strain with stress, and its last stress is held.

    `strength` is the yield or proof stress, and `strain_limit` the plastic strain at which the plate has failed.
    """

    young: float
    strength: float
    curve: Points
    strain_limit: float = STRAIN_LIMIT


def between(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear interpolation in a table with rising xs, level beyond its ends."""
    i = min(max(bisect_left(xs, x), 1), len(xs) - 1)
    share = min(max((x - xs[i - 1]) / (xs[i] - xs[i - 1]), 0.0), 1.0)
    return ys[i - 1] + share * (ys[i] - ys[i - 1])


def reduction(table: Sequence[float], temperature: float) -> float:
    return between(temperature, TEMPERATURES, table)


def strength_reduction(temperature: float) -> float:
    """The factor s = 1/√(k_y k_E) by which heat weakens a member, as a mean of its strength and its stiffness."""
    return 1 / math.sqrt(reduction(K_Y, temperature) * reduction(K_E, temperature))


def temperature_of_strength_reduction(factor: float) -> float:
    """The inverse of `strength_reduction`, from the highest temperature at which steel is unharmed up to HOTTEST."""
    unharmed = TEMPERATURES[1]
    if not 1 < factor < strength_reduction(HOTTEST):
        return unharmed if factor <= 1 else HOTTEST
    return crossing(lambda temperature: strength_reduction(temperature) - factor, unharmed, HOTTEST, 1e-10)


def formula_temperature(utilisation: float) -> float:
    """The critical temperature of EN 1993-1-2, Eq. 4.22, for a member that does not buckle."""
    return 39.19 * math.log(1 / (0.9674 * max(utilisation, 0.013) ** 3.833) - 1) + 482


def uniform_elongation(fy: float, fu: float) -> float:
    """The strain at f_u of hot-rolled carbon steel (Yun and Gardner 2017)."""
    return max(0.6 * (1 - fy / fu), 0.06)


def _plateau_end(fy: float, fu: float) -> float:
    return min(max(0.1 * fy / fu - 0.055, 0.015), 0.03)


def usable_strain(fy: float, fu: float) -> float:
    """C_1 ε_u, beyond which the continuous strength method does not let carbon steel strain."""
    return _plateau_end(fy, fu) + (uniform_elongation(fy, fu) - _plateau_end(fy, fu)) / 4


def bilinear(young: float, fy: float, top: float, slope: float) -> Points:
    """Hardening from yield at `slope` times E, up to the stress `top`."""
    if top <= fy or not slope:
        return [(fy / young, fy)]
    return [(fy / young, fy), ((fy + (top - fy) / slope) / young, top)]


def quad_linear(young: float, fy: float, fu: float) -> Points:
    """Yun and Gardner (2017)."""
    knee = usable_strain(fy, fu), fy + 0.625 * (fu - fy)
    return [(fy / young, fy), (_plateau_end(fy, fu), fy), knee, (uniform_elongation(fy, fu), fu)]


def ramberg_osgood(young: float, fy: float, fu: float, n: float, m: float, elongation: float) -> Points:
    """Two stages, as in EN 1993-1-14. The first has a point wherever its plastic strain has grown by 0.6."""
    plastic = [PROOF_STRAIN / 1.6**i for i in range(13, -1, -1)]
    stresses = [fy * (strain / PROOF_STRAIN) ** (1 / n) for strain in plastic]
    points = [(stress / young + strain, stress) for strain, stress in zip([0.0, *plastic[1:]], stresses)]
    at_proof = points[-1][0]
    slope = young / (1 + PROOF_STRAIN * n * young / fy)
    curved = max(elongation - at_proof - (fu - fy) / slope, 0.0)
    for share in ((i / 12) ** 1.5 for i in range(1, 13)):
        points.append((at_proof + share * (fu - fy) / slope + curved * share**m, fy + share * (fu - fy)))
    return points


def heated(young: float, fy: float, temperature: float) -> Law:
    """EN 1993-1-2, Figure 3.1: an ellipse from the proportional limit to the yield strength at 2 % strain."""
    young, f_p, f = (
        young * reduction(K_E, temperature),
        fy * reduction(K_P, temperature),
        fy * reduction(K_Y, temperature),
    )
    points = [(f_p / young, f_p)]
    reach = HOT_YIELD_STRAIN - f_p / young
    c = (f - f_p) ** 2 / (reach * young - 2 * (f - f_p))
    a, b = math.sqrt(reach * (reach + c / young)), math.sqrt(c * reach * young + c**2)
    for share in ((i / 14) ** 2.5 for i in range(1, 15) if f > f_p):
        points.append((f_p / young + share * reach, f_p - c + b / a * math.sqrt(a**2 - ((1 - share) * reach) ** 2)))
    return Law(young, f, plastic_part(points, young))


def plastic_part(points: Points, young: float, elastic_within: float = 1e-9) -> Points:
    """From total to plastic strain."""
    curve: Points = []
    for strain, stress in points:
        plastic = strain - stress / young
        if plastic < elastic_within and len(curve) <= 1:
            curve = [(0.0, stress)]
        elif not curve or not curve[0][1]:  # the first point lies on the yield plateau
            curve = [(0.0, stress), (plastic, stress)]
        elif plastic > curve[-1][0]:
            curve.append((plastic, stress))
    return curve


def measured(points: Sequence[tuple[float, float]], young: float, elastic_within: float) -> Points:
    """A coupon's curve in plastic strain. An upper yield point is cut down to the plateau, and necking is left out."""
    strongest = max(range(len(points)), key=lambda i: (points[i][0] > UPPER_YIELD_WITHIN, points[i][1], i))
    lowest = list(accumulate((stress for _, stress in points[strongest::-1]), min))[::-1]
    return plastic_part([(strain, stress) for (strain, _), stress in zip(points, lowest)], young, elastic_within)
