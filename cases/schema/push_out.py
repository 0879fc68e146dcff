"""From the file of a push-out test to a few points of slip and of the force on one stud."""

import re
from typing import Annotated

import numpy as np
from scipy.ndimage import median_filter

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.readings import Readings, heading_of, is_named
from vierendeel.cases.reading.schema import Problems, Record, whole
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.coupons import WORTH_STATING, few_points

WORDS = {
    "slip": r"slip|lvdt|schlupf|glissement",
    "displacement": r"displacement|weg",
    "force": r"force|load|kraft|shear",
}
MEDIAN_OF = 5  # readings, which takes out spikes
LOGGED = 30  # readings. A file with fewer was picked by hand, and is not smoothed
# Of the peak. Such a first reading is the zero of the gauges, and such a force after the peak is fracture
UNLOADED = 0.1
LEAST_SLIP = 0.05  # mm. A slip that is less is within the error of the gauges


class PushOutFile(Record):
    """`slip` and `force` name its columns, where their headings leave doubt. The force is that on so many `studs`.

    Several gauges of slip are averaged.
    """

    file: str
    slip: str | None = None
    force: str | None = None
    studs: Annotated[int, whole(1, 100)] = 1

    def _problems(self) -> Problems:
        return [] if self.file.strip() else [("file", "is empty")]


def _is_of(cell: object, kind: str, name: str | None) -> bool:
    return is_named(cell, name) if name else bool(re.search(WORDS[kind], heading_of(cell).name.lower()))


def _column(readings: Readings, kind: str, name: str | None) -> int:
    found = readings.find(lambda cell: _is_of(cell, kind, name))
    if len(found) != 1:
        titles = ", ".join(f"'{readings.title(i)}'" for i in found or readings.find(bool))
        advice = f'write {{ file = "...", {"force" if kind == "force" else "slip"} = "its heading" }}'
        raise InputError(f"has {len(found) or 'no'} columns of {name or kind} among {titles}; {advice}")
    return found[0]


def _slip(readings: Readings, name: str | None, notes: list[str]) -> np.ndarray:
    """Return the mean of the gauges of slip. A file that has none may have one column of displacement."""
    gauges = [] if name else readings.find(lambda cell: _is_of(cell, "slip", None))
    if not gauges:
        has_displacement = not name and readings.find(lambda cell: _is_of(cell, "displacement", None))
        gauges = [_column(readings, "displacement" if has_displacement else "slip", name)]
    each = np.array([readings.values(i, "length") for i in gauges])
    if len(each) > 1:
        notes.append(
            f"{len(each)} gauges of slip are averaged, which differ by up to {np.nanmax(np.ptp(each, 0)):.2g} mm"
        )
    return np.asarray(each.mean(axis=0))


def _envelope(slip: np.ndarray, force: np.ndarray, notes: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """Return the readings up to fracture at which the slip is greater than at any before."""
    greatest = np.abs(force).max()
    if len(slip) >= LOGGED:
        slip, force = (median_filter(values, MEDIAN_OF, mode="nearest") for values in (slip, force))
    force = np.abs(force)
    if force.max() < (1 - WORTH_STATING) * greatest:
        notes.append(f"smoothing lowers the peak on one stud from {greatest / 1e3:.3g} to {force.max() / 1e3:.3g} kN")
    is_loaded = force > UNLOADED * force.max()
    if not is_loaded[0] and abs(slip[0]) > LEAST_SLIP:
        notes.append(f"the slip counts from its first reading, {slip[0]:.2g} mm")
    slip = np.abs(slip if is_loaded[0] else slip - slip[0])
    is_new = slip > np.maximum.accumulate(np.concatenate(([LEAST_SLIP - 1e-9], slip)))[:-1]
    is_broken = is_new & ~is_loaded & (np.arange(len(slip)) > force.argmax())
    kept = is_new & (np.cumsum(is_broken) == 0)
    if is_broken.any():
        notes.append(f"the curve ends where the force has fallen to a tenth, at {slip[is_broken][0]:.3g} mm")
    if unloaded := np.count_nonzero(slip < np.maximum.accumulate(slip) - LEAST_SLIP):
        notes.append(f"{unloaded} readings in cycles of unloading are left out")
    return slip[kept], force[kept]


def read_push_out(test: PushOutFile) -> tuple[list[tuple[float, float]], str]:
    """Return the points, and a note of what was done to the readings."""
    notes: list[str] = []
    try:
        readings = Readings(user_path(test.file), lambda cell: _is_of(cell, "force", test.force), "of force")
        slip = _slip(readings, test.slip, notes)
        force = readings.values(_column(readings, "force", test.force), "force") / test.studs
        order = readings.order()
        order = order[np.isfinite(slip + force)[order]]
        slip, force = _envelope(slip[order], force[order], notes) if len(order) else (slip[:0], force[:0])
        if len(slip) < 2 or not force.any():
            raise InputError(f"has fewer than two readings under load with a slip of {LEAST_SLIP:g} mm or more")
    except InputError as error:
        raise InputError(error.problems, test.file) from None
    chosen = few_points(slip, force + force.max())  # so that a small force counts for no more than a large one
    return [(float(slip[i]), float(force[i])) for i in chosen], "; ".join(notes)
