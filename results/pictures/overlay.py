"""Each gauge's reading by FE against the load, with the test's laid over it."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.schema.gauges import Gauge
from vierendeel.results.display import Display
from vierendeel.results.pictures.fitting import legend_below
from vierendeel.results.pictures.several_runs import Test, names_of
from vierendeel.results.pictures.style import INK, colour, new_figure, plain, styled
from vierendeel.results.solved import Solved

NARROW = 120  # mm. A figure of less has at most two panels in a row


def _axis(gauge: Gauge, show: Display) -> tuple[str, float]:
    """Its label, and what a reading is divided by."""
    units = {"strain": ("με", 1e-6), "rotation": ("mrad", 1e-3)}
    unit, size = units.get(gauge.kind, (show.unit("mm"), show.size("mm")))
    quantity = "deflection" if gauge.kind == "displacement" and gauge.way == "down" else gauge.kind
    return f"{plain(gauge.name)}: {quantity}, {unit}", size


def _chosen(results: Sequence[Solved], name: str | None) -> list[Gauge]:
    """One gauge of each name that any of the runs has."""
    gauges = {gauge.name: gauge for result in results for gauge in result.beam.gauges}
    if not gauges:
        raise InputError([("figure", "the beam has no [[gauges]]; `vierendeel gauges` adds them to a result")])
    if name is not None and name not in gauges:
        raise InputError([("gauge", f"there is no gauge '{name}'{suggestion(name, gauges)}")])
    return [gauge for gauge in gauges.values() if name in (None, gauge.name)]


@styled
def overlay(
    results: Sequence[Solved], tests: Sequence[Test], name: str | None = None, width: float | None = None
) -> Figure:
    """A panel for each gauge, or for the one named. `width` is in mm."""
    gauges, show = _chosen(results, name), Display(results[0].beam.units)
    columns = min(len(gauges), 2 if len(gauges) == 4 or (width or NARROW) < NARROW else 3)
    rows = math.ceil(len(gauges) / columns)
    figure, panels = new_figure(max(2.7 * columns, 5.0), 3.5 if len(gauges) == 1 else 2.1 * rows + 0.3, rows, columns)
    has_total, handles = all(result.total_load.any() for result in results), {}
    loads = [result.total_load / show.size("N") if has_total else result.path.load_factor for result in results]
    if len(results) > 1:
        looks = [(own, f"{own}: test", colour(i)) for i, own in enumerate(names_of(results))]
    else:
        looks = [("FE" if results[0].summary.finished else "FE (not converged)", "Test", INK)]
    for i, (axes, gauge) in enumerate(zip(panels, gauges)):
        label, size = _axis(gauge, show)
        for number, (result, test, load, (ours, theirs, ink)) in enumerate(zip(results, tests, loads, looks)):
            if gauge.name in result.gauges:
                (handles[ours],) = axes.plot(
                    result.gauges[gauge.name] / size, load, color=colour(number), linewidth=1.5
                )
            if has_total and (logged := test and test["gauges"].get(gauge.name)):
                curve = np.divide(logged["reading"], size), np.divide(logged["load_kN"], show.size("kN"))
                (handles[theirs],) = axes.plot(*curve, "--", color=ink, linewidth=1)
        up = f"Total load, {show.unit('N')}" if has_total else "Load factor"
        is_positive = all(load.min() >= 0 for load in loads)
        axes.set(xlabel=label, ylabel="" if i % columns else up, ylim=(0, None) if is_positive else None)
        axes.locator_params("x", nbins=4 if len(gauges) > 1 else 7)
    for spare in panels[len(gauges) :]:
        spare.set_axis_off()
    legend_below(figure, list(handles.values()), list(handles))
    return figure
