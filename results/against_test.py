"""FE over a test: the ratios of the peak, and for each gauge of the stiffness and of the reading at the peak."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from vierendeel.cases.mechanics import statics
from vierendeel.cases.schema.gauges import UNITS, Gauge
from vierendeel.results.logged import Logged
from vierendeel.results.solved import Solved

STIFFNESS_BETWEEN = 0.1, 0.4  # of the lower peak
OTHER_UNITS = 50.0  # the factor by which FE and the test must differ, for a slip of units to be likelier than not
RATIOS = "peak_ratio", "stiffness_ratio", "deflection_ratio"


def _flexibility(load: np.ndarray, reading: np.ndarray, levels: np.ndarray) -> float:
    """The slope of the reading against the load, as that first passes these levels."""
    rising = load >= np.maximum.accumulate(load)
    at_levels = np.interp(levels, load[rising], reading[rising])
    return float(np.polyfit(levels, at_levels, 1)[0]) if np.isfinite(at_levels).all() else 0.0


def _ratio(ours: float, theirs: float) -> float | None:
    return float(ours / theirs) if ours and theirs and np.isfinite(ours / theirs) else None


def _of_gauge(
    gauge: Gauge, load: np.ndarray, reading: np.ndarray, stop: int, test: Logged, notes: list[str]
) -> dict[str, Any]:
    measured, peak = test.gauges[gauge.name], int(test.load.argmax())
    levels = np.linspace(*STIFFNESS_BETWEEN, 25) * min(load[stop], test.load[peak])
    ours = _flexibility(load, reading, levels) if load[stop] > 0 else 0.0
    theirs = _flexibility(test.load, measured, levels) if load[stop] > 0 else 0.0
    if ours * theirs < 0:
        measured, theirs = -measured, -theirs
        notes.append(f"'{gauge.name}' reads the other way from FE, so its sign is turned round.")
    stiffness = _ratio(theirs, ours)
    if stiffness and not 1 / OTHER_UNITS < stiffness < OTHER_UNITS:
        notes.append(f"'{gauge.name}' reads {stiffness:.3g} times what FE does. Check its unit and its place.")
    known = np.isfinite(measured)
    curve = {"load_kN": (test.load[known] / 1e3).tolist(), "reading": measured[known].tolist()}
    ratios = {"stiffness_ratio": stiffness, "deflection_ratio": _ratio(reading[stop], measured[peak])}
    return ratios | {"unit": UNITS[gauge.kind]} | curve


def _leading(gauges: list[Gauge], readings: Mapping[str, np.ndarray], stop: int) -> Gauge | None:
    """The deflection that is greatest in FE, or else any displacement."""
    moving = [gauge for gauge in gauges if gauge.kind == "displacement"]
    return max(moving, key=lambda gauge: (gauge.way == "down", abs(readings[gauge.name][stop])), default=None)


def against_test(result: Solved, test: Logged) -> dict[str, Any]:
    """The JSON under "test". An analysis that did not converge has no peak, and so no ratio that needs one."""
    fe, stop, notes = result.summary, result.step(), list(test.notes)
    load, logged = result.total_load, [gauge for gauge in result.beam.gauges if gauge.name in test.gauges]
    if not statics.total_load(result.beam):
        notes.append("The variable loads add up to nothing, so there is no total to compare with the test's.")
    elif fe.finished and fe.status != "peak":
        notes.append(f"FE stopped before its peak, as {fe.reason}. The ratios are of where it stopped.")
    peak = {"peak_ratio": _ratio(load[stop], test.load.max()) if fe.finished else None}
    gauges = {}
    for gauge in logged:
        gauges[gauge.name] = peak | _of_gauge(gauge, load, result.gauges[gauge.name], stop, test, notes)
        if not fe.finished:
            gauges[gauge.name]["deflection_ratio"] = None
    lead = _leading(logged, result.gauges, stop)
    ratios = {key: gauges[lead.name][key] if lead else peak.get(key) for key in RATIOS}
    peaks = {"peak_kN": float(test.load.max() / 1e3), "fe_peak_kN": float(load[stop] / 1e3) if fe.finished else None}
    return ratios | peaks | {"gauge": lead and lead.name, "gauges": gauges, "notes": notes}
