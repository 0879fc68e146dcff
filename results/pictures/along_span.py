"""Graphs along the span, of one run or of several laid over one another."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from vierendeel.cases.reading.errors import InputError
from vierendeel.results.display import Display
from vierendeel.results.pictures.fitting import legend_below
from vierendeel.results.pictures.several_runs import names_of
from vierendeel.results.pictures.style import DASHES, INK, colour, marker, new_figure, styled, with_caption
from vierendeel.results.solved import Solved

PARTS = {"slab": "Slab", "top_tee": "Top tee", "bottom_tee": "Bottom tee", "total": "Whole section"}
FORCES = {"N_kN": ("$N$", "kN"), "V_kN": ("$V$", "kN"), "M_kNm": ("$M$", "kNm")}
MOVEMENTS = {"slip_mm": "Slip", "uplift_mm": "Uplift"}
SHADE = "#ececec"


def _openings(result: Solved) -> list[tuple[float, float]]:
    beam = result.beam
    gaps = [(gap.x - gap.length / 2, gap.x + gap.length / 2) for gap in beam.slab.openings] if beam.slab else []
    return [*((hole.left, hole.right) for hole in beam.holes), *gaps]


def _span_axis(panels: Sequence[Axes], results: Sequence[Solved], show: Display, by_dashes: bool = False) -> str:
    """Mark the openings, label the axis, and return the words that explain the marks.

    Runs are told apart by colour, or else `by_dashes`.
    """
    metre = show.size("span")
    are_alike = all(_openings(each) == _openings(results[0]) for each in results)
    for axes in panels:
        axes.set_xlim(
            min(each.beam.ends[0] for each in results) / metre, max(each.beam.ends[1] for each in results) / metre
        )
        axes.label_outer()
        for left, right in _openings(results[0]) if are_alike else ():
            axes.axvspan(left / metre, right / metre, color=SHADE, zorder=0)
    for i, result in enumerate(() if are_alike else results):
        for ends in _openings(result):
            place: dict[str, Any] = {
                "transform": panels[0].get_xaxis_transform(),
                "clip_on": False,
                "solid_capstyle": "butt",
            }
            place |= (
                {"color": INK, "linestyle": DASHES[i % len(DASHES)]}
                if by_dashes
                else {"color": colour(i), "linewidth": 2.5}
            )
            panels[0].plot(np.divide(ends, metre), [1.04 + 0.05 * i] * 2, **place)
    panels[-1].set_xlabel(f"Position along the span, {show.unit('span')}")
    if not any(map(_openings, results)):
        return ""
    return " Openings are shaded." if are_alike else " The bars above show the openings."


def _loads(results: Sequence[Solved], step: int | None) -> str:
    factors = ", ".join(f"{each.path.load_factor[each.step(step)]:.4g}" for each in results)
    unfinished = "" if all(each.summary.finished for each in results) else " (NOT CONVERGED)"
    return f"at load factor{'s' if len(results) > 1 else ''} {factors}{unfinished}"


@styled
def stud_forces(results: Sequence[Solved], step: int | None = None) -> Figure:
    """The slip, the shear and the tension of one stud in each row."""
    if not all(len(each.path.stud_x) for each in results):
        raise InputError([("figure", "the beam has no studs")])
    figure, panels = new_figure(6.0, 4.6, rows=3)
    show = Display(results[0].beam.units)
    for i, (result, name) in enumerate(zip(results, names_of(results))):
        path = result.path
        series = ("Slip", "mm", path.stud_slip), ("Shear", "N", path.stud_shear), ("Pull-out", "N", path.stud_pull)
        breaks = np.searchsorted(path.stud_x, [start for start, _ in result.beam.slab_pieces[1:]])
        for number, (axes, (label, unit, values)) in enumerate(zip(panels, series)):
            x, y = (
                np.insert(each, breaks, np.nan)
                for each in (path.stud_x / show.size("span"), values[result.step(step)] / show.size(unit))
            )
            axes.plot(x, y, marker=marker(i), markersize=3, color=colour(i if results[1:] else number), label=name)
            axes.set_ylabel(f"{label}, {show.unit(unit)}")
    marks = _span_axis(panels, results, show)
    if len(results) > 1:
        legend_below(figure, *panels[0].get_legend_handles_labels())
    return with_caption(figure, f"One stud of each row {_loads(results, step)}.{marks}")


@styled
def section_forces(results: Sequence[Solved], step: int | None = None) -> Figure:
    """N, V and M of the slab and the tees, with the slip and the uplift. Each run has its own dashes."""
    show = Display(results[0].beam.units)
    tables = [result.along(step) for result in results]
    movements = {key: label for key, label in MOVEMENTS.items() if any(key in table for table in tables)}
    figure, panels = new_figure(6.4, 1.25 * (len(FORCES) + len(movements)) + 0.7, rows=len(FORCES) + len(movements))
    for number, (table, name) in enumerate(zip(tables, names_of(results))):
        x, dashes = table["x_mm"] / show.size("span"), DASHES[number % len(DASHES)]
        for axes, (force, (symbol, unit)) in zip(panels, FORCES.items()):
            axes.set_ylabel(f"{symbol}, {show.unit(unit)}")
            for i, (part, label) in enumerate(PARTS.items()):
                if f"{part}_{force}" in table and (part != "total" or force == "V_kN"):
                    ink, width = (INK, 0.7) if part == "total" else (colour(i), 1.2)
                    values = table[f"{part}_{force}"] / show.size(unit)
                    axes.plot(
                        x,
                        values,
                        dashes,
                        color=ink,
                        linewidth=width,
                        label=f"{label}, {name}" if results[1:] else label,
                    )
        for axes, (key, label) in zip(panels[len(FORCES) :], movements.items()):
            axes.set_ylabel(f"{label}, {show.unit('mm')}")
            axes.plot(x, table.get(key, np.nan * x) / show.size("mm"), dashes, color=colour(0), linewidth=1.2)
    marks = _span_axis(panels, results, show, by_dashes=True)
    figure.align_ylabels()
    legend_below(figure, *panels[1].get_legend_handles_labels())
    signs = "N is positive in tension. M is positive in sagging, and is about each part's own centroid."
    return with_caption(figure, f"Section forces {_loads(results, step)}. {signs}{marks}")
