"""A logger's record of a test, reduced to one curve for each gauge: zeroed, without its loops, and thinned."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.readings import Readings, heading_of, is_named
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.gauges import DIMENSIONS, LabTest

LOADED = 0.01, 0.03  # of the peak: the loads between which the first rate of loading is found
AT_REST = 10  # readings before the loading starts, from which a drift can be seen
CLEAR, MATTERS = 5.0, 0.002  # standard errors by which a drift must show, and its least share of the range
UNLOADED = 0.05  # of the peak: the greatest load that can be a zero that has drifted
MOST_OFFSET = 0.25  # of the peak: the greatest first reading that can be one of no load
MOST_SEATING = 0.6  # of the peak: the greatest seating load that leaves an elastic range above it
NEARLY_ZERO = 0.25  # of the first reading: a record that ends steadily below this has a true zero
ELASTIC_RANGE = 0.25  # of the rise from the seating load to the peak, over which a gauge's first slope is found
SPIKE, STEADY = 0.1, 0.02  # of the range: a reading this far from both neighbours, which agree this well
MOST_BLOCKS, MOST_POINTS = 2_000, 250
SHOWN_IN = {"length": ("mm", 1.0), "strain": ("microstrain", 1e-6), "angle": ("mrad", 1e-3)}
UNLOADING = 0.03  # of the peak: a fall that counts as unloading, if the beam goes back with it


class Logged(NamedTuple):
    """`load` is in N, and each of `gauges` in its own unit, or NaN. `notes` say what was done to the record."""

    load: np.ndarray
    gauges: Mapping[str, np.ndarray]
    notes: tuple[str, ...]


class _Column(NamedTuple):
    """A column of the record, whose values are shown in a `unit` of this `size`."""

    name: str
    unit: str
    size: float

    def shown(self, value: float) -> str:
        return f"{value / self.size:.3g} {self.unit}"


def _one_column(readings: Readings, name: str) -> int | None:
    found = readings.find(lambda cell: is_named(cell, name))
    if len(found) > 1:
        raise InputError(f"has {len(found)} columns named '{name}'")
    return found[0] if found else None


def _read(beam: Beam, notes: list[str]) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    assert beam.test
    name = beam.test.load
    readings = Readings(user_path(beam.test.file), lambda cell: is_named(cell, name), f"'{name}' (test.load)")
    load, found, order = readings.values(_one_column(readings, name) or 0, "force"), {}, readings.order()
    names = [heading_of(cell).name for cell in readings.header]
    for gauge in beam.gauges:
        if (column := _one_column(readings, gauge.name)) is None:
            notes.append(f"No column is named as the gauge '{gauge.name}'{suggestion(gauge.name, names) or '.'}")
        else:
            found[gauge.name] = readings.values(column, DIMENSIONS[gauge.kind])
    order = order[np.isfinite(load[order])]
    if len(order) < 3 or not np.ptp(load[order]):
        raise InputError(f"has fewer than three readings of a load that changes under '{name}'")
    for empty in [key for key, values in found.items() if np.count_nonzero(np.isfinite(values[order])) < 3]:
        notes.append(f"The column '{empty}' holds no readings.")
        del found[empty]
    return load[order], {key: values[order] for key, values in found.items()}


def _without_spikes(values: np.ndarray, name: str, notes: list[str]) -> np.ndarray:
    """With its gaps filled too, but for one at either end."""
    known = np.flatnonzero(np.isfinite(values))
    own, size = values[known], np.ptp(np.quantile(values[known], (0.02, 0.98)))
    before, after = own[1:-1] - own[:-2], own[1:-1] - own[2:]
    wild = (np.minimum(abs(before), abs(after)) > SPIKE * size) & (abs(before - after) < STEADY * size)
    wild &= np.abs(own[1:-1] - np.median(own[:3])) > UNLOADED * size  # a sparse record may unload in one reading
    if wild.any():
        off = np.abs(before[wild]).max() / size
        notes.append(f"Lone readings of '{name}', up to {off:.0%} of its range off, are left out: {wild.sum()}.")
    kept = np.delete(known, 1 + np.flatnonzero(wild))
    return np.asarray(np.interp(np.arange(len(values)), kept, values[kept], right=np.nan))


def _at_rest(load: np.ndarray) -> int:
    """How many readings come before the loading starts."""
    rise = np.abs(load - np.median(load[:3]))
    begun, well_begun = (int(np.argmax(rise > share * rise.max())) for share in LOADED)
    return max(begun - (well_begun - begun), 1)


def _drift(values: np.ndarray, resting: int) -> tuple[float, float]:
    """The zero when the loading starts, and its change with each reading, if that is clear."""
    if resting < AT_REST:
        return float(values[0]), 0.0
    rows = np.arange(resting) - resting
    rate, zero = np.polyfit(rows, values[:resting], 1)
    error = np.std(values[:resting] - rate * rows) / (np.std(rows) * np.sqrt(resting))
    if abs(rate) > CLEAR * error and abs(rate) * len(values) > MATTERS * (np.nanmax(values) - np.nanmin(values)):
        return float(zero), float(rate)
    return float(values[:resting].mean()), 0.0


def _zeroed(values: np.ndarray, resting: int, column: _Column, notes: list[str]) -> np.ndarray:
    """Take out the zero, and its drift."""
    zero, rate = _drift(values, resting)
    if abs(zero) > MATTERS * (np.nanmax(values) - np.nanmin(values)):
        notes.append(f"'{column.name}' starts at {column.shown(zero)}, which is taken for its zero.")
    if rate:
        notes.append(
            f"The zero of '{column.name}' drifted before the test. It is taken to have gone on at that rate, by"
            f" {column.shown(rate * (len(values) - resting))} in all."
        )
    return values - zero - rate * (np.arange(len(values)) - resting)


def _steady_end(load: np.ndarray) -> float | None:
    """Return the load at which the record comes to rest, if it does."""
    tail = load[-min(AT_REST, max(len(load) // 10, 2)) :]
    return float(tail.mean()) if np.ptp(tail) < MATTERS * np.abs(load).max() else None


def _is_seated(load: np.ndarray, first: float, stated: str | None, notes: list[str]) -> bool:
    """Tell whether the first reading is a seating load, and not the load cell's zero. The peak is positive.

    A record that comes back to zero shows that it is. One that does not, leaves that open.
    """
    peak, start = load.max(), f"starts at {first / 1e3:.4g} kN"
    end = _steady_end(load)
    last = load[-1] if end is None else end
    is_seated = first > LOADED[0] * peak and abs(last) < NEARLY_ZERO * first
    if stated:
        is_seated = stated == "seating-load"
    if first > MOST_SEATING * peak and (is_seated or not stated):
        raise InputError(f"{start}, which is most of its peak; its first rows must be those before the beam was loaded")
    if stated or is_seated or first < UNLOADED * peak:
        return is_seated
    doubt = f"{start}, and does not show whether that is the load cell's zero or a seating load"
    advice = 'Give test.first_reading = "zero" or "seating-load"'
    if first > MOST_OFFSET * peak:
        raise InputError(f"{doubt}. {advice}")
    notes.append(f"The record {doubt}. If it is a seating load, the peak is {peak / 1e3:.4g} kN. {advice}.")
    return False


def _true_load(load: np.ndarray, resting: int, test: LabTest, notes: list[str]) -> tuple[np.ndarray, float]:
    """Return the load on the beam, positive, and the seating load under which the record starts."""
    column = _Column(test.load, "kN", 1e3)
    rise = load - load[0]
    load = load * np.sign(rise[np.abs(rise).argmax()])
    first = float(load[:resting].mean())
    if _is_seated(load, first, test.first_reading, notes):
        return load, first
    load = _zeroed(load, resting, column, notes)
    if load.min() < -MOST_OFFSET * load.max():
        raise InputError("has a load that changes its sign; give the readings of one direction")
    end = _steady_end(load)
    if end is not None and MATTERS * load.max() < abs(end) < UNLOADED * load.max():
        notes.append(f"'{test.load}' ends at {column.shown(end)}. That is taken for a zero that drifted steadily.")
        load = load - end * np.linspace(0, 1, len(load))
    return np.asarray(load), 0.0


def _under_seating(load: np.ndarray, values: np.ndarray, seating: float) -> float:
    """Return what a gauge would have read under the seating load, by the slope of its first readings."""
    end = max(int(np.argmax(load > seating + ELASTIC_RANGE * (load.max() - seating))), 1) + 1
    known = np.isfinite(values[:end])
    if np.count_nonzero(known) < 2 or not np.ptp(load[:end][known]):
        return 0.0
    return seating * float(np.polyfit(load[:end][known], values[:end][known], 1)[0])


def _from_no_load(
    load: np.ndarray, gauges: Mapping[_Column, np.ndarray], seating: float, notes: list[str]
) -> tuple[np.ndarray, dict[_Column, np.ndarray]]:
    """Carry a record that starts under a seating load back to no load, along its elastic line."""
    added = {column: _under_seating(load, values, seating) for column, values in gauges.items()}
    note = f"The record starts under a seating load of {seating / 1e3:.4g} kN, which counts towards the peak."
    if added:
        sizes = ", ".join(f"{column.shown(abs(size))} to '{column.name}'" for column, size in added.items())
        note += f" By their first slopes, that load adds {sizes}."
    notes.append(note)
    return np.append(0.0, load), {column: np.append(0.0, values + added[column]) for column, values in gauges.items()}


def _in_blocks(values: np.ndarray) -> np.ndarray:
    """The medians of a long record, which take out its noise."""
    size = len(values) // MOST_BLOCKS
    return np.median(values[: len(values) // size * size].reshape(-1, size), axis=1) if size > 2 else values


def _envelope(load: np.ndarray, lead: np.ndarray | None) -> np.ndarray:
    """The readings that go further than any before them. Up to the peak, a loop is left out until it has closed."""
    highest, peak = np.maximum.accumulate(load), int(load.argmax())
    if lead is None:
        return np.flatnonzero((load >= highest) & (np.arange(len(load)) <= peak))
    lead = lead * np.sign(lead[peak])
    furthest = np.fmax.accumulate(lead)
    goes_on, kept, looping = lead >= furthest, [], False
    for i in range(len(load)):
        has_fallen = load[i] < highest[i] - UNLOADING * load[peak]
        looping = i < peak and has_fallen and (looping or not goes_on[i])
        if (goes_on[i] and not looping) or i == peak or (i < peak and load[i] >= highest[i]):
            kept.append(i)
    return np.array(kept)


def _thinned(load: np.ndarray, lead: np.ndarray | None) -> np.ndarray:
    """Evenly along the curve, with its peak."""
    if len(load) <= MOST_POINTS:
        return np.arange(len(load))
    across = np.zeros(len(load)) if lead is None else np.nan_to_num(lead / np.nanmax(np.abs(lead)))
    length = np.concatenate(([0.0], np.cumsum(np.hypot(np.diff(load) / load.max(), np.diff(across)))))
    return np.union1d(np.searchsorted(length, np.linspace(0, length[-1], MOST_POINTS)[:-1]), [load.argmax()])


def _lead(beam: Beam, load: np.ndarray, gauges: Mapping[str, np.ndarray]) -> np.ndarray | None:
    """The displacement that is greatest at the peak. It tells going on from going back."""
    names = [each.name for each in beam.gauges if each.kind == "displacement" and each.name in gauges]
    at_peak = {name: abs(gauges[name][load.argmax()]) for name in names if np.isfinite(gauges[name][load.argmax()])}
    return gauges[max(at_peak, key=at_peak.__getitem__)] if any(at_peak.values()) else None


def read_test(beam: Beam) -> Logged | None:
    """That of the beam's `[test]`, if it has one."""
    if not beam.test:
        return None
    notes: list[str] = []
    try:
        load, read = _read(beam, notes)
        load = _without_spikes(load, beam.test.load, notes)
        resting = _at_rest(load)
        load, seating = _true_load(load, resting, beam.test, notes)
    except InputError as error:
        raise InputError([("test.file", str(InputError(error.problems, beam.test.file)))]) from None
    start, peak = resting - 1, load.max()
    columns = {}
    for gauge in (gauge for gauge in beam.gauges if gauge.name in read):
        column = _Column(gauge.name, *SHOWN_IN[DIMENSIONS[gauge.kind]])
        values = _zeroed(_without_spikes(read[gauge.name], gauge.name, notes), resting, column, notes)
        columns[column] = _in_blocks(values[start:])
    load = _in_blocks(load[start:])
    if load.max() < (1 - MATTERS) * peak:
        notes.append(f"Smoothing the noise lowers the peak from {peak / 1e3:.4g} to {load.max() / 1e3:.4g} kN.")
    if seating:
        load, columns = _from_no_load(load, columns, seating, notes)
    gauges = {column.name: values for column, values in columns.items()}
    lead = _lead(beam, load, gauges)
    kept = _envelope(load, lead)
    falls = (np.maximum.accumulate(load) - load)[np.setdiff1d(np.arange(load.argmax()), kept)]
    if falls.max(initial=0.0) > UNLOADING * load.max():
        notes.append(f"Cycles of unloading before the peak, by up to {falls.max() / 1e3:.3g} kN, are left out.")
    kept = kept[_thinned(load[kept], None if lead is None else lead[kept])]
    return Logged(load[kept], {key: values[kept] for key, values in gauges.items()}, tuple(notes))
