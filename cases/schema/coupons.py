"""From a testing machine's file to a few points of engineering strain and stress, and a note of what was done.

The coupon's own modulus and the slack of the grips are taken out, so that the points lie on the beam's modulus. Noise
is smoothed by medians, an upper yield point is levelled, and the curve ends where necking starts.
"""

import re
from itertools import pairwise
from typing import Annotated, NamedTuple

import numpy as np

from vierendeel.cases.mechanics.curves import PROOF_STRAIN, Points
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.readings import Readings, heading_of, is_named
from vierendeel.cases.reading.schema import Problems, Record, quantity
from vierendeel.cases.reading.text import user_path

ELASTIC = 0.2, 0.5  # of the stress at the knee: the range of a first, rough modulus
# Of the proof stress: the ranges in which the modulus is sought. The lowest wins, unless a lag or a toe spoils it.
RANGES = tuple((low, low + 0.3) for low in (0.05, 0.15, 0.25, 0.35, 0.45, 0.55))
SAME_MODULUS = 0.07  # the share within which two neighbouring ranges must agree
LEAST_SLIP, MOST_SLIP_FORWARDS = 3e-4, 0.003  # jumps in the strain that are a slip of the extensometer
LONE_JUMP = 5.0  # times the steps around it
MOST_FITTED = 200  # readings in that range, of which every pair gives a slope
ON_LINE = 6.0  # times the median distance from the line, within which a reading lies on it
MODULI = 100e3, 400e3  # MPa. Outside these, the strain is not that of the steel
STRAIN_UNITS = {1.0: "plain strain", 0.01: "per cent", 1e-6: "microstrain"}  # that a column with no unit may have
FIRST_PLASTIC, PAST_YIELD_POINT = 1e-4, 0.005  # plastic strains: the least that is read, and that of the plateau
WINDOW, WIDEST, ENOUGH = 0.2, 0.003, 5  # of a median: its share of the strain, its greatest half-width, its readings
CLOSE, MOST_POINTS = 0.002, 24  # of the stress, within which the points follow the smoothed curve
WORTH_STATING = 0.01  # the share by which a stress or the modulus must change, for the note to say so
WORDS = {
    "stress": r"stress|spannung|contrainte|sigma|σ",
    "strain": r"strain|dehnung|d[ée]formation|eps|ε",
    "force": r"force|load|kraft",
    "extension": r"extens|elongation",
}
TRUE = r"true|wahre|vraie|cauchy|hencky|(?<![a-z])(log|logarithmic|ln)(?![a-z])"
PLASTIC = r"plasti"
OTHER = PLASTIC + r"|rate|lateral|transverse|nominal strain|crosshead|max|yield"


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


class _Columns(NamedTuple):
    """The readings in the order of time. A column that is `true` holds true stress, or logarithmic strain."""

    strain: np.ndarray
    stress: np.ndarray
    strain_has_unit: bool
    strain_is_true: bool
    stress_is_true: bool


class _ElasticLine(NamedTuple):
    """The line ε = slack + σ / modulus, which was fitted to the readings before the one numbered `end`."""

    modulus: float
    slack: float
    end: int


def _is_of(cell: object, kind: str, name: str | None) -> bool:
    if name:
        return is_named(cell, name)
    words, unit = (each.lower() for each in heading_of(cell))
    heading = f"{words} {unit}" if unit == "strain" else words  # as in "True strain", where it is no unit
    return bool(re.search(WORDS[kind], heading)) and not re.search(OTHER, heading)


def _is_true(readings: Readings, column: int) -> bool:
    return bool(re.search(TRUE, readings.title(column).lower()))


def _column(readings: Readings, kind: str, key: str, name: str | None) -> int:
    """Return the one column of this kind. Engineering values are preferred to true ones."""
    found = readings.find(lambda cell: _is_of(cell, kind, name))
    found = [column for column in found if not _is_true(readings, column)] or found
    if len(found) == 1:
        return found[0]
    titles = ", ".join(f"'{readings.title(i)}'" for i in found or readings.find(bool))
    advice = f'write {{ file = "...", {key} = "its heading" }}'
    if not found and not name:
        advice += ", with an area for a force or a gauge_length for an extension"
    raise InputError(f"has {len(found) or 'no'} columns of {name or kind} among {titles}; {advice}")


def _columns(coupon: CouponFile, notes: list[str]) -> _Columns:
    first = "force" if coupon.area else "stress"
    second = "extension" if coupon.gauge_length else "strain"
    readings = Readings(
        user_path(coupon.file),
        lambda cell: _is_of(cell, first, coupon.stress) or _is_of(cell, "force", None),
        f"of {coupon.stress or first}",
    )
    up = _column(readings, first, "stress", coupon.stress)
    across = _column(readings, second, "strain", coupon.strain)
    if re.search(PLASTIC, readings.title(across).lower()):
        raise InputError(f"has plastic strain under '{readings.title(across)}'; a coupon needs the total strain")
    stress = readings.values(up, "force") / coupon.area if coupon.area else readings.values(up, "stress", 1.0)
    if not coupon.area and readings.scale(up, "stress") is None:
        notes.append("the stress has no unit, and is read as MPa")
    if coupon.gauge_length:
        strain = readings.values(across, "length") / coupon.gauge_length
    else:
        strain = readings.values(across, "strain", 1.0)
    order = readings.order()
    order = order[np.isfinite(strain + stress)[order]]
    if len(order) < 3:
        raise InputError("has fewer than three readings")
    sign = -1 if np.median(stress[order]) < 0 else 1  # some machines count tension as negative
    has_unit = bool(coupon.gauge_length or readings.scale(across, "strain"))
    has_unit &= heading_of(readings.header[across]).unit.lower() != "strain"
    if re.search(rf"({TRUE})\W*(stress|spannung)", readings.titles.lower()) and not _is_true(readings, up):
        notes.append(
            "the title speaks of true stress, but the columns are read as engineering values, since their headings do"
            ' not. If they are true ones, head them "true strain" and "true stress"'
        )
    return _Columns(
        sign * strain[order], sign * stress[order], has_unit, _is_true(readings, across), _is_true(readings, up)
    )


def _knee(strain: np.ndarray, stress: np.ndarray) -> float:
    """Return the stress that lies furthest above the chord from the first reading to the greatest strain."""
    up_to_end = slice(int(strain.argmax()) + 1)
    along = (strain[up_to_end] - strain[0]) / (np.ptp(strain) or 1.0)
    return float(stress[np.argmax(stress[up_to_end] / stress.max() - along)])


def _line_between(strain: np.ndarray, stress: np.ndarray, low: float, high: float) -> _ElasticLine:
    """Fit a line to the readings that first rise from one stress to another.

    The median of slopes (Theil and Sen) is not moved by a few readings off the line. Those that then lie on it are
    fitted by least squares.
    """
    from scipy.stats import theilslopes

    rising = np.arange(np.argmax(stress > high))
    own = rising[stress[rising] > low]
    own = own if len(own) > 1 else np.arange(max(len(rising), 2))
    if not len(rising) or not np.ptp(stress[own]):
        return _ElasticLine(0.0, 0.0, 0)
    fitted = own[:: 1 + len(own) // MOST_FITTED]
    flexibility, slack, *_ = theilslopes(strain[fitted], stress[fitted], method="joint")  # the strain is the noisier
    misses = np.abs(strain[own] - slack - flexibility * stress[own])
    on_line = own[misses <= ON_LINE * np.median(misses)]
    if np.ptp(stress[on_line]):
        flexibility, slack = np.polyfit(stress[on_line], strain[on_line], 1)
    return _ElasticLine(1 / flexibility if flexibility > 0 else 0.0, float(slack), len(rising))


def _elastic_line(strain: np.ndarray, stress: np.ndarray, young: float) -> _ElasticLine | None:
    """Return the line of the lowest range of stress that is straight, or None if no line has the modulus of steel.

    Stainless steel bends away early, so the range must be low. An extensometer that lags spoils the lowest ranges.
    """
    has_yielded = strain - strain[0] - stress / young > PROOF_STRAIN
    proof = stress[: int(has_yielded.argmax()) + 1].max() if has_yielded.any() else stress.max()
    lines = [_line_between(strain, stress, low * proof, high * proof) for low, high in RANGES]
    of_steel = [line for line in lines if MODULI[0] < line.modulus < MODULI[1]]
    straight = (
        line
        for line, above in pairwise(lines)
        if line in of_steel and abs(above.modulus / line.modulus - 1) < SAME_MODULUS
    )
    return next(straight, min(of_steel, key=lambda line: abs(line.modulus - young), default=None))


def _without_slips(strain: np.ndarray, stress: np.ndarray) -> tuple[np.ndarray, list[int]]:
    """Take out each lone jump of the strain at a steady stress, and return the numbers of the readings after them too.

    A large jump forwards is left, since steel under a steady force crosses its yield plateau in one.
    """
    steps = np.diff(strain)
    is_steady = np.abs(np.diff(stress)) < 0.02 * stress.max()
    may_be_slip = is_steady & (np.abs(steps) > LEAST_SLIP) & (steps < MOST_SLIP_FORWARDS)
    corrected, slips = strain.copy(), []
    for i in np.flatnonzero(may_be_slip[: stress.argmax()]).tolist():
        neighbours = np.concatenate((steps[max(i - 3, 0) : i], steps[i + 1 : i + 4]))
        if len(neighbours) > 3 and abs(steps[i]) > LONE_JUMP * np.abs(neighbours).max():
            corrected[i + 1 :] -= steps[i] - np.median(neighbours)
            slips.append(i + 1)
    return corrected, slips


def _in_plain_strain(columns: _Columns, young: float, notes: list[str]) -> tuple[np.ndarray, _ElasticLine]:
    """Return the strain and its elastic line. A column with no unit has that which gives the modulus of steel."""
    stress = columns.stress
    for scale in (1.0,) if columns.strain_has_unit else STRAIN_UNITS:
        strain, slips = _without_slips(scale * columns.strain, stress)
        if line := _elastic_line(strain, stress, young):
            if scale != 1:
                notes.append(f"the strain has no unit, and is read as {STRAIN_UNITS[scale]}")
            for i in slips[:1]:
                notes.append(
                    f"the strain jumps by {scale * columns.strain[-1] - strain[-1]:+.2%} in all, first at"
                    f" {stress[i]:.0f} MPa, as when an extensometer slips, and that is taken out"
                )
            return strain, line
    low, high = np.multiply(ELASTIC, _knee(columns.strain, stress))
    rough = _line_between(columns.strain, stress, low, high)
    if not rough.end:
        raise InputError("must start with no load, and have two readings before the steel yields")
    raise InputError(
        f"gives a modulus of {rough.modulus / 1e3:.3g} GPa. Check the units in its headings and the order of its rows,"
        " and that the strain is that of an extensometer which follows from below half the yield stress"
        " and not the crosshead's"
    )


def _engineering(columns: _Columns, strain: np.ndarray, notes: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """Return the engineering strain e = exp(ε) - 1 and stress s = σ / (1 + e), where the file has true ones."""
    stress = columns.stress
    if columns.strain_is_true:
        true_strain, strain = strain, np.expm1(strain)
        notes.append(f"a true strain of up to {true_strain.max():.1%} is an engineering strain of {strain.max():.1%}")
    if columns.stress_is_true:
        true_stress, stress = stress, stress / (1 + strain)
        notes.append(
            f"a true stress of up to {true_stress.max():.0f} MPa is an engineering stress of {stress.max():.0f} MPa"
        )
    return strain, stress


def _plastic_curve(columns: _Columns, young: float, notes: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """Return the plastic strain and the engineering stress of each reading. There is none within the elastic range."""
    strain, line = _in_plain_strain(columns, young, notes)
    modulus, slack = line.modulus, line.slack
    strain, stress = _engineering(columns, strain - slack, notes)
    if abs(modulus / young - 1) > WORTH_STATING:
        notes.append(f"its modulus of {modulus / 1e3:.0f} GPa is replaced by the beam's {young / 1e3:.0f} GPa")
    if abs(slack) > FIRST_PLASTIC / 2:
        notes.append(f"the strain is shifted by {-slack:+.3%}, so that the elastic line starts at zero")
    plastic = strain - stress / modulus
    off_line = np.flatnonzero(np.abs(plastic[: line.end]) > FIRST_PLASTIC)
    if len(off_line):
        notes.append(
            f"{len(off_line)} readings below {stress[off_line].max():.0f} MPa are off the elastic line by up to"
            f" {np.abs(plastic[off_line]).max():.3%}, as when an extensometer lags, and are left out"
        )
    plastic[: line.end] = 0.0
    return plastic, stress


def _around(distances: np.ndarray, width: float) -> np.ndarray:
    """Choose as many readings on one side as on the other, since a test is often speeded up once the steel yields."""
    sides = [np.flatnonzero((sign * distances > 0) & (np.abs(distances) < width)) for sign in (-1, 1)]
    count = min(map(len, sides))
    return np.concatenate([side[np.argsort(np.abs(distances[side]))[:count]] for side in sides])


def _smoothed(plastic: np.ndarray, stress: np.ndarray, notes: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """Return the curve up to the greatest stress, and never falling on the way to it."""
    reached = np.maximum.accumulate(plastic)
    if reached[-1] < PROOF_STRAIN:
        raise InputError("ends before a plastic strain of 0.2 %, so it shows no yield strength")
    onwards = plastic >= reached - FIRST_PLASTIC  # an unloading loop falls behind
    onwards[int(plastic.argmax()) + 1 :] = False
    levels, found = np.geomspace(FIRST_PLASTIC, reached[-1], 120), []
    for level in levels:
        width = min(WINDOW * level, WIDEST, reached[-1] - level)
        near = _around(plastic[onwards] - level, width)
        is_enough = len(near) >= ENOUGH
        found.append(
            np.median(stress[onwards][near]) if is_enough else np.interp(level, reached[onwards], stress[onwards])
        )
    end = int(np.argmax(np.where(levels >= min(PAST_YIELD_POINT, levels[-1]), found, 0))) + 1
    rising = np.minimum.accumulate(found[:end][::-1])[::-1]
    levelled = int(np.argmax(found[:end] / rising))
    if found[levelled] > (1 + WORTH_STATING) * rising[levelled]:
        notes.append(f"an upper yield point of {found[levelled]:.0f} MPa is levelled to {rising[levelled]:.0f} MPa")
    if end < len(levels):
        notes.append(f"the curve ends at its peak, {rising[-1]:.0f} MPa at a plastic strain of {levels[end - 1]:.1%}")
    elif (later := stress[plastic.argmax() :].max()) > (1 + 2 * WORTH_STATING) * rising[-1]:
        notes.append(
            f"the strain stops rising at {rising[-1]:.0f} MPa, as when an extensometer is taken off, so the curve ends"
            f" there although the stress goes on to {later:.0f} MPa"
        )
    return levels[:end], rising


def few_points(plastic: np.ndarray, stress: np.ndarray) -> list[int]:
    """Choose the fewest points that stay close to the curve."""
    chosen = [0, len(plastic) - 1]
    while len(chosen) < MOST_POINTS:
        misses = np.abs(np.interp(plastic, plastic[chosen], stress[chosen]) / stress - 1)
        if misses.max() < CLOSE:
            break
        chosen = sorted([*chosen, int(misses.argmax())])
    return chosen


def read_coupon(coupon: CouponFile, young: float) -> tuple[Points, str]:
    """Return the points, of which the first is where the steel leaves the elastic line of this modulus, and a note."""
    notes: list[str] = []
    try:
        plastic, stress = _smoothed(*_plastic_curve(_columns(coupon, notes), young, notes), notes)
    except InputError as error:
        raise InputError(error.problems, coupon.file) from None
    extrapolated = 2 * stress[0] - np.interp(2 * FIRST_PLASTIC, plastic, stress)
    plastic = np.append(0.0, plastic[1:])
    stress = np.append(max(extrapolated, stress[0] / 2), stress[1:])
    points = ((plastic[i], round(float(stress[i]), 2)) for i in few_points(plastic, stress))
    return [(round(float(flow) + level / young, 7), level) for flow, level in points], "; ".join(notes)
