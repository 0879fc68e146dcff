"""Curves of several runs, and of their tests, laid over one another."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from vierendeel.cases.reading.errors import InputError
from vierendeel.results.display import Display
from vierendeel.results.pictures.fitting import legend_below
from vierendeel.results.pictures.graphs import curve_of
from vierendeel.results.pictures.style import DASHES, colour, marker, new_figure, plain, styled, with_caption
from vierendeel.results.solved import Solved

Curve = tuple[np.ndarray, np.ndarray, str, str]  # across, up, and the titles of those axes
Test = Mapping[str, Any] | None
SLIP_SHOWN = 10.0  # mm


def names_of(results: Sequence[Solved]) -> list[str]:
    """Name each run for a legend. Runs of one name are told apart by their model, or else by their number."""
    names = [result.beam.name.lstrip("_") for result in results]
    for suffixes in ([str(result.summary.model) for result in results], [f"run {n + 1}" for n in range(len(results))]):
        counts, longer = Counter(names), [f"{name}, {suffix}" for name, suffix in zip(names, suffixes)]
        names = [
            own if counts[name] > 1 and longer.count(own) < counts[name] else name for name, own in zip(names, longer)
        ]
    return [
        plain(name) + ("" if result.summary.finished else " (not converged)") for name, result in zip(names, results)
    ]


def _load_deflection(result: Solved, show: Display) -> Curve:
    deflection = result.path.deflection / show.size("mm"), f"Deflection, {show.unit('mm')}"
    if not result.total_load.any():
        return deflection[0], result.path.load_factor, deflection[1], "Load factor"
    return deflection[0], result.total_load / show.size("N"), deflection[1], f"Total load, {show.unit('N')}"


def _shear_deflection(result: Solved, show: Display) -> Curve:
    deflection, _, across, _ = _load_deflection(result, show)
    return deflection, result.path.shear / show.size("N"), across, f"Shear, {show.unit('N')}"


CURVES: dict[str, Callable[[Solved, Display], Curve]] = {
    "load-deflection": _load_deflection,
    "shear-deflection": _shear_deflection,
}


def _curves(results: Sequence[Solved], kind: str, show: Display) -> list[Curve]:
    """The load curves of runs that fail alike share their axes. Others are drawn as load against deflection."""
    if kind == "curve":
        own = [curve_of(result) for result in results]
        if len({curve[2:] for curve in own}) == 1:
            return own
    curves = [CURVES.get(kind, _load_deflection)(result, show) for result in results]
    if len({curve[3] for curve in curves}) > 1:
        return [(curve[0], result.path.load_factor, curve[2], "Load factor") for curve, result in zip(curves, results)]
    return curves


@styled
def load_curves(results: Sequence[Solved], tests: Sequence[Test], kind: str) -> Figure:
    """Each run with a mark at its answer. On load against deflection, a test is drawn by its leading gauge."""
    figure, (axes,) = new_figure(5.4, 3.9)
    show = Display(results[0].beam.units)
    curves = _curves(results, kind, show)
    caption = "A mark shows where each run's load is read: at l_o/60, at collapse, or at a stated limit."
    names = names_of(results)
    if curves[0][2].startswith("Deflection,"):  # each follows the point that has moved most at its mark
        places = [each.summary.deflection_x_mm or each.beam.sag_place for each in results]
        names = [f"{name}, at x = {show(x, 'span', '.3g')}" for name, x in zip(names, places)]
    for i, (result, test, name, (x, y, across, up)) in enumerate(zip(results, tests, names, curves)):
        answer = [result.step()] if result.summary.finished else []
        axes.plot(x, y, color=colour(i), marker=marker(i), markevery=answer, markersize=5, linewidth=1.2, label=name)
        if test and test["gauge"] and up.startswith("Total load"):
            logged = test["gauges"][test["gauge"]]
            reading, load = np.divide(logged["reading"], show.size("mm")), np.divide(logged["load_kN"], show.size("kN"))
            axes.plot(reading, load, "--", color=colour(i), linewidth=1, label=f"{name}: test, {plain(test['gauge'])}")
        axes.set(xlabel=across, ylabel=up)
    axes.set_xlim(left=min(0.0, *(curve[0].min() for curve in curves)))
    axes.set_ylim(bottom=min(0.0, *(curve[1].min() for curve in curves)))
    legend_below(figure, *axes.get_legend_handles_labels())
    return with_caption(figure, caption)


@styled
def stud_curves(results: Sequence[Solved]) -> Figure:
    """The force on one stud against its slip, as each run's springs follow it."""
    from vierendeel.fe.core.constitutive.stud import on_curve
    from vierendeel.fe.model.connection import stud_law

    figure, (axes,) = new_figure(5.2, 3.6)
    show, slips = Display(results[0].beam.units), SLIP_SHOWN * np.linspace(0, 1, 151) ** 2
    for i, (result, name) in enumerate(zip(results, names_of(results))):
        beam = result.beam
        if not beam.studs:
            raise InputError([("figure", f"{beam.name} has no studs")])
        if beam.studs.stiffness:
            forces = np.minimum(beam.studs.stiffness * slips, beam.stud_strength)
        else:
            law = stud_law(beam)
            forces = beam.stud_strength * np.array([0.0, *(on_curve(law, slip)[0] for slip in slips[1:].tolist())])
        look = {"color": colour(i), "linestyle": DASHES[i % len(DASHES)]}
        axes.plot(slips / show.size("mm"), forces / beam.stud_resistance, label=name, **look)  # type: ignore[arg-type]
    axes.set(xlabel=f"Slip, {show.unit('mm')}", ylabel="Force on one stud, $F/P_{rd}$", ylim=(0, None))
    axes.set_xlim(0, SLIP_SHOWN / show.size("mm"))
    legend_below(figure, *axes.get_legend_handles_labels())
    return with_caption(figure, "The load-slip curve of a stud that carries no tension.")
