"""A logger's record of a test, reduced to one curve for each gauge: zeroed, without its loops, and thinned."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.readings import Readings, heading_of, is_named
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.gauges import DIMENSIONS

LOADED = 0.01, 0.03  # of the peak: the loads between which the first rate of loading is found
AT_REST = 10  # readings before the loading starts, from which a drift can be seen
CLEAR, MATTERS = 5.0, 0.002  # standard errors by which a drift must show, and its least share of the range
UNLOADED = 0.05  # of the peak: the greatest load that can be a zero that has drifted
MOST_OFFSET = 0.25  # of the peak: the greatest first reading that can be one of no load
SPIKE, STEADY = 0.1, 0.02  # of the range: a reading this far from both neighbours, which agree this well
MOST_BLOCKS, MOST_POINTS = 2_000, 250
UNLOADING = 0.03  # of the peak: a fall that counts as unloading, if the beam goes back with it


class Logged(NamedTuple):
    """`load` is in N, and each of `gauges` in its own unit, or NaN. `notes` say what was done to the record."""

    load: np.ndarray
    gauges: Mapping[str, np.ndarray]
    notes: tuple[str, ...]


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
        notes.append(f"Lone readings far from their neighbours are left out of '{name}': {wild.sum()}.")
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


def _zeroed(values: np.ndarray, resting: int, name: str, notes: list[str]) -> np.ndarray:
    zero, rate = _drift(values, resting)
    if rate:
        notes.append(f"The zero of '{name}' drifted before the test, and is taken to have gone on at that rate.")
    return values - zero - rate * (np.arange(len(values)) - resting)


def _true_load(load: np.ndarray, resting: int, name: str, notes: list[str]) -> np.ndarray:
    """From zero, and positive."""
    if abs(load[0]) > MOST_OFFSET * np.abs(load).max():
        raise InputError(f"starts at {load[0] / 1e3:.4g} kN; its first rows must be those before the beam was loaded")
    load = _zeroed(load, resting, name, notes)
    load = load * np.sign(load[np.abs(load).argmax()])
    if load.min() < -MOST_OFFSET * load.max():
        raise InputError("has a load that changes its sign; give the readings of one direction")
    tail, peak = load[-AT_REST:], load.max()
    if MATTERS * peak < abs(tail.mean()) < UNLOADED * peak and np.ptp(tail) < MATTERS * peak:
        notes.append(f"'{name}' ends at {tail.mean() / 1e3:.3g} kN. That is taken for a zero that drifted steadily.")
        load = load - tail.mean() * np.linspace(0, 1, len(load))
    return np.asarray(load)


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
    notes, name = list[str](), beam.test.load
    try:
        load, gauges = _read(beam, notes)
        load = _without_spikes(load, name, notes)
        resting = _at_rest(load)
        load = _true_load(load, resting, name, notes)
    except InputError as error:
        raise InputError([("test.file", str(InputError(error.problems, beam.test.file)))]) from None
    gauges = {key: _zeroed(_without_spikes(values, key, notes), resting, key, notes) for key, values in gauges.items()}
    start = resting - 1
    load, gauges = _in_blocks(load[start:]), {key: _in_blocks(values[start:]) for key, values in gauges.items()}
    lead = _lead(beam, load, gauges)
    kept = _envelope(load, lead)
    kept = kept[_thinned(load[kept], None if lead is None else lead[kept])]
    return Logged(load[kept], {key: values[kept] for key, values in gauges.items()}, tuple(notes))
