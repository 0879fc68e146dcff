"""From a testing machine's file to a few points of engineering strain and stress.

The coupon's own modulus and the slack of the grips are taken out, so that the points lie on the beam's modulus. Noise
is smoothed by medians, an upper yield point is levelled, and the curve ends where necking starts.
"""

import re
from typing import Annotated

import numpy as np

from vierendeel.cases.mechanics.curves import PROOF_STRAIN, Points
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.readings import Readings, heading_of, is_named
from vierendeel.cases.reading.schema import Problems, Record, quantity
from vierendeel.cases.reading.text import user_path

ELASTIC = 0.15, 0.45  # of the greatest stress: the range in which the modulus is found
MODULI = 100e3, 400e3  # MPa. Outside these, the strain is not that of the steel
STRAIN_SCALES = 1.0, 0.01, 1e-6  # that a column with no unit may have
FIRST_PLASTIC, PAST_YIELD_POINT = 1e-4, 0.005  # plastic strains: the least that is read, and that of the plateau
WINDOW, WIDEST, ENOUGH = 0.2, 0.003, 5  # of a median: its share of the strain, its greatest half-width, its readings
CLOSE, MOST_POINTS = 0.002, 24  # of the stress, within which the points follow the smoothed curve
WORDS = {
    "stress": r"stress|spannung|contrainte|sigma|σ",
    "strain": r"strain|dehnung|d[ée]formation|eps|ε",
    "force": r"force|load|kraft",
    "extension": r"extens|elongation",
}
OTHER = r"true|wahre|plastic|rate|lateral|transverse|nominal strain|crosshead|max|yield"


class CouponFile(Record):
    """`stress` and `strain` name its columns, where their headings leave doubt.

    With an `area` the first is a force, and with a `gauge_length` the second is an extension.
    """

    file: str
    stress: str | None = None
    strain: str | None = None
    area: Annotated[float, quantity("area", 1, 10_000)] | None = None
    gauge_length: Annotated[float, quantity("length", 5, 500)] | None = None

    def _problems(self) -> Problems:
        return [] if self.file.strip() else [("file", "is empty")]


def _is_of(cell: object, kind: str, name: str | None) -> bool:
    if name:
        return is_named(cell, name)
    heading = heading_of(cell).name.lower()
    return bool(re.search(WORDS[kind], heading)) and not re.search(OTHER, heading)


def _column(readings: Readings, kind: str, key: str, name: str | None) -> int:
    found = readings.find(lambda cell: _is_of(cell, kind, name))
    if len(found) == 1:
        return found[0]
    titles = ", ".join(f"'{readings.title(i)}'" for i in found or readings.find(bool))
    advice = f'write {{ file = "...", {key} = "its heading" }}'
    if not found and not name:
        advice += ", with an area for a force or a gauge_length for an extension"
    raise InputError(f"has {len(found) or 'no'} columns of {name or kind} among {titles}; {advice}")


def _columns(coupon: CouponFile) -> tuple[np.ndarray, np.ndarray, bool]:
    """The strain and the stress, and whether the strain's unit is known."""
    first, second = "force" if coupon.area else "stress", "extension" if coupon.gauge_length else "strain"
    readings = Readings(
        user_path(coupon.file),
        lambda cell: _is_of(cell, first, coupon.stress) or _is_of(cell, "force", None),
        f"of {coupon.stress or first}",
    )
    up, across = _column(readings, first, "stress", coupon.stress), _column(readings, second, "strain", coupon.strain)
    stress = readings.values(up, "force") / coupon.area if coupon.area else readings.values(up, "stress", 1.0)
    if coupon.gauge_length:
        strain = readings.values(across, "length") / coupon.gauge_length
    else:
        strain = readings.values(across, "strain", 1.0)
    order = readings.order()
    order = order[np.isfinite(strain + stress)[order]]
    return strain[order], stress[order], bool(coupon.gauge_length or readings.scale(across, "strain"))


def _elastic_line(strain: np.ndarray, stress: np.ndarray) -> tuple[float, float]:
    """The modulus, and the strain at no stress."""
    low, high = np.multiply(ELASTIC, stress.max())
    rising = np.arange(np.argmax(stress > high))
    own = rising[stress[rising] > low]
    own = own if len(own) > 1 else np.arange(max(len(rising), 2))
    if not len(rising) or not np.ptp(stress[own]):
        raise InputError("must start with no load, and have two readings before the steel yields")
    flexibility, slack = np.polyfit(stress[own], strain[own], 1)  # the strain is the noisier
    return (1 / flexibility if flexibility > 0 else 0.0), float(slack)


def _plastic_strain(strain: np.ndarray, stress: np.ndarray, has_unit: bool) -> np.ndarray:
    modulus, slack = _elastic_line(strain, stress)
    for scale in (1.0,) if has_unit else STRAIN_SCALES:
        if MODULI[0] < modulus / scale < MODULI[1]:
            return np.asarray(scale * (strain - slack - stress / modulus))
    raise InputError(
        f"gives a modulus of {modulus / 1e3:.3g} GPa. Check the units in its headings and the order of its rows, and"
        " that the strain is an extensometer's and not the crosshead's"
    )


def _smoothed(plastic: np.ndarray, stress: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Up to the greatest stress, and never falling on the way to it."""
    reached = np.maximum.accumulate(plastic)
    if reached[-1] < PROOF_STRAIN:
        raise InputError("ends before a plastic strain of 0.2 %, so it shows no yield strength")
    onwards = plastic >= reached - FIRST_PLASTIC  # an unloading loop falls behind
    levels, found = np.geomspace(FIRST_PLASTIC, reached[-1], 120), []
    for level in levels:
        near = onwards & (np.abs(plastic - level) < min(WINDOW * level, WIDEST, reached[-1] - level))
        enough = np.count_nonzero(near) >= ENOUGH
        found.append(np.median(stress[near]) if enough else np.interp(level, reached[onwards], stress[onwards]))
    end = int(np.argmax(np.where(levels >= min(PAST_YIELD_POINT, levels[-1]), found, 0))) + 1
    return levels[:end], np.minimum.accumulate(found[:end][::-1])[::-1]


def few_points(plastic: np.ndarray, stress: np.ndarray) -> list[int]:
    """The fewest points that stay close to the curve."""
    chosen = [0, len(plastic) - 1]
    while len(chosen) < MOST_POINTS:
        misses = np.abs(np.interp(plastic, plastic[chosen], stress[chosen]) / stress - 1)
        if misses.max() < CLOSE:
            break
        chosen = sorted([*chosen, int(misses.argmax())])
    return chosen


def read_coupon(coupon: CouponFile, young: float) -> Points:
    """The first point is where the steel leaves the elastic line of this modulus."""
    try:
        strain, stress, has_unit = _columns(coupon)
        if len(stress) < 3:
            raise InputError("has fewer than three readings")
        if np.median(stress) < 0:  # a machine that counts tension as negative
            strain, stress = -strain, -stress
        plastic, stress = _smoothed(_plastic_strain(strain, stress, has_unit), stress)
    except InputError as error:
        raise InputError(error.problems, coupon.file) from None
    at_start = 2 * stress[0] - np.interp(2 * FIRST_PLASTIC, plastic, stress)
    plastic, stress = np.append(0.0, plastic[1:]), np.append(at_start, stress[1:])
    points = ((plastic[i], round(float(stress[i]), 2)) for i in few_points(plastic, stress))
    return [(round(float(flow) + level / young, 7), level) for flow, level in points]
