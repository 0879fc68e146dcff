"""The user's own curves of concrete and of studs: their types, the checks on their points, and their ends."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Annotated, Any

from vierendeel.cases.reading.schema import Problems, key_spelling, quantity
from vierendeel.cases.reading.units import to_base

Curve = Sequence[tuple[float, float]]
CompressionCurve = tuple[
    tuple[Annotated[float, quantity("ratio", 0, 0.1)], Annotated[float, quantity("stress", 0, 300)]], ...
]
TensionCurve = tuple[
    tuple[Annotated[float, quantity("length", 0, 50)], Annotated[float, quantity("stress", 0, 30)]], ...
]
PushOutCurve = tuple[
    tuple[Annotated[float, quantity("length", 0, 100)], Annotated[float, quantity("force", 0, 1e6)]], ...
]

MOST_POINTS = 60
MODULI = 5e3, 80e3  # MPa: the range of a concrete's steepest secant
WEAKEST_CONCRETE = 12.0  # MPa
LEAST_FRACTURE_ENERGY = 0.01  # N/mm
WEAKEST_STUD = 2e3  # N


def without_origin(points: Curve) -> list[tuple[float, float]]:
    return [point for point in points if any(point)]


def from_elastic_line(points: Curve) -> list[tuple[float, float]]:
    """Return the points from that of the steepest secant on. Any before it are the bedding in of the test."""
    points = without_origin(points)
    secants = [round(ordinate / abscissa, 6) for abscissa, ordinate in points]
    return points[len(secants) - 1 - secants[::-1].index(max(secants)) :]


def down_to_zero(points: Curve) -> list[tuple[float, float]]:
    """Return a concrete's curve, carried on to zero stress: along its last slope, but over no more than its length."""
    if not points or not points[-1][1]:
        return list(points)
    (before, higher), (last, stress) = [(0.0, 0.0), *points][-2:]
    run = (last - before) * stress / (higher - stress) if higher > stress else last
    return [*points, (last + min(run, last), 0.0)]


def area(points: Curve) -> float:
    return sum((b - a) * (low + high) / 2 for (a, low), (b, high) in pairwise(points))


def with_strength(slab: Mapping[str, Any]) -> Mapping[str, Any]:
    """Return the keys of a slab with f_c as the peak of its curve, if that is given and f_c is not."""
    given = {key_spelling(key): value for key, value in slab.items() if value is not None}
    if "fc" in given or not given.get("curve"):
        return slab
    peak = WEAKEST_CONCRETE  # if the curve is at fault, so that only its own errors are reported
    with suppress(TypeError, ValueError):
        peak = max(peak, *(to_base(stress, "stress") for _, stress in given["curve"]))
    return {**slab, "fc": peak}


def _in_order(key: str, points: Curve, abscissa: str, ordinate: str) -> Problems:
    """Return the faults that any curve may have. Each names its point, counted from 0."""
    if len(points) > MOST_POINTS:
        return [(key, f"has {len(points)} points, more than {MOST_POINTS}")]
    if points and len(without_origin(points)) < 2:
        return [(key, f"needs two points or more beside the origin, each as [{abscissa}, {ordinate}]")]
    for i, ((before, earlier), (now, later)) in enumerate(pairwise(points), start=1):
        if now <= before:
            return [(f"{key}.{i}", f"its {abscissa} of {now:g} must be more than the {before:g} of the point before")]
        if before and not earlier and later:
            return [(f"{key}.{i}", f"the {ordinate} has fallen to zero at the point before, and cannot rise again")]
    return []


def _from_origin(key: str, points: Curve, abscissa: str, ordinate: str) -> Problems:
    if problems := _in_order(key, points, abscissa, ordinate):
        return problems
    if points and not points[0][0] and points[0][1]:
        return [(f"{key}.0", f"has a {ordinate} of {points[0][1]:g} with no {abscissa}")]
    if points and not any(value for _, value in points):
        return [(f"{key}.{len(points) - 1}", f"no point up to this last one has any {ordinate}")]
    return []


def of_compression(points: Curve, fc: float) -> Problems:
    if (problems := _from_origin("curve", points, "strain", "stress")) or not points:
        return problems
    strain, stress = steepest = from_elastic_line(points)[0]
    if not MODULI[0] <= stress / strain <= MODULI[1]:
        cause = f"gives the steepest secant, {stress / strain:.3g} MPa, and no concrete has that modulus"
        return [(f"curve.{points.index(steepest)}", f'{cause}. Strains are plain numbers, such as 0.002, or "0.2 %"')]
    peak = max(points, key=lambda point: point[1])
    if not 0.5 <= peak[1] / fc <= 2:
        return [(f"curve.{points.index(peak)}", f"is the peak, and its {peak[1]:g} MPa is far from fc = {fc:g} MPa")]
    return []


def of_tension(points: Curve) -> Problems:
    if points and (points[0][0] or not points[0][1]):
        return [("tension_curve.0", "must be [0, f_t]: the stress at which a crack starts to open")]
    if (problems := _in_order("tension_curve", points, "crack width", "stress")) or not points:
        return problems
    if (energy := area(down_to_zero(points))) < LEAST_FRACTURE_ENERGY:
        cause = (
            f"ends a curve whose fracture energy is only {energy:.2g} N/mm. Give crack widths in mm, and not strains"
        )
        return [(f"tension_curve.{len(points) - 1}", cause)]
    return []


def of_push_out(points: Curve) -> Problems:
    if (problems := _from_origin("curve", points, "slip", "force")) or not points:
        return problems
    peak = max(points, key=lambda point: point[1])
    if peak[1] < WEAKEST_STUD:
        advice = f'plain numbers are N: did you mean "{peak[1]:g} kN"?'
        return [(f"curve.{points.index(peak)}", f"is the peak, and {peak[1]:g} N is too little for a stud; {advice}")]
    return []
