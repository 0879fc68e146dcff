"""Graphs of one beam. Figures are made without pyplot, so they need no screen and leave no global state."""

import io
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from vierendeel.cases import statics

if TYPE_CHECKING:
    from vierendeel.results.checked import Checked
    from vierendeel.results.result import Result

# The palette of Okabe and Ito, which colour-blind readers can tell apart
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999")


def new_figure(width: float, height: float, rows: int = 1, columns: int = 1) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(width, height), layout="constrained")
    panels = list(figure.subplots(rows, columns, squeeze=False).flat)
    for axes in panels:
        axes.set_prop_cycle(color=COLOURS)
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(color="#e6e6e6", linewidth=0.6)
        axes.set_axisbelow(True)
    return figure, panels


def figure_bytes(figure: Figure, kind: str) -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format=kind, dpi=150)
    return buffer.getvalue()


def plain(text: object) -> str:
    """A user's words, kept from being read as mathematics."""
    return str(text).replace("$", r"\$")


def curve_of(result: "Result") -> tuple[np.ndarray, np.ndarray, str]:
    """Shear in kN against Δ, or against the mid-span deflection for a beam without openings."""
    path, opening = result.path, result.fe["opening"]
    if opening is None:
        return path.deflection, path.shear / 1e3, "Mid-span deflection, mm"
    return path.delta[:, opening], path.shear / 1e3, f"Δ across opening {opening}, mm"


def load_curve(result: "Result") -> Figure:
    figure, (axes,) = new_figure(5.6, 3.8)
    (x, shear, label), fe = curve_of(result), result.fe
    axes.plot(x, shear, "o-", markersize=3, label="FE" + " (not converged)" * (fe["status"] == "not_converged"))
    if fe["opening"] is not None:
        axes.plot(
            result.path.net_delta[:, fe["opening"]], shear, "--", color=COLOURS[0], linewidth=1, label="net of slope"
        )
        limit = result.beam.holes[fe["opening"]].equivalent_length / 60
        if limit < 2 * x.max():
            axes.axvline(limit, color="#555555", linestyle=":", linewidth=1, label="$l_o$/60")
    paired = {name: entry["against_fe"] for name, entry in result.methods.items() if entry["shear_kN"]}
    drawn = {name: pair for name, pair in paired.items() if pair["standing"] in ("scored", "out of range")}
    for i, (name, pair) in enumerate(drawn.items()):
        axes.axhline(pair["value"], color=COLOURS[1 + i % 7], linewidth=1, linestyle="-." if i > 6 else "-", label=name)
    if (step := fe["failure_step"]) is not None:
        axes.plot(x[step], shear[step], "o", color="black", markersize=7, label=f"failure, {shear[step]:.1f} kN")
    axes.set(xlabel=label, ylabel="Shear, kN", ylim=(0, None))
    axes.set_xlim(left=min(axes.get_xlim()[0], 0))
    figure.legend(fontsize=8, frameon=False, loc="outside right center")
    return figure


def stud_forces(result: "Result") -> Figure:
    figure, panels = new_figure(6.4, 5, rows=3)
    path, step, beam = result.path, result.step(), result.beam
    series = {"Slip, mm": path.stud_slip, "Shear, kN": path.stud_shear / 1e3, "Pull-out, kN": path.stud_pull / 1e3}
    for axes, colour, (label, values) in zip(panels, COLOURS, series.items()):
        axes.plot(path.stud_x / 1e3, values[step], "o-", markersize=3, color=colour)
        axes.set(ylabel=label, xlim=(0, beam.span / 1e3))
        for hole in beam.holes:
            axes.axvspan(hole.left / 1e3, hole.right / 1e3, color="#ececec", zorder=0)
    panels[0].set_title(
        f"One stud of each row at V = {path.shear[step] / 1e3:.1f} kN; openings are shaded", fontsize=10
    )
    panels[-1].set_xlabel("Position along the span, m")
    return figure


def shear_moment(checked: "Checked", opening: int) -> Figure:
    figure, (axes,) = new_figure(5.6, 3.4)
    beam = checked.beam
    for name, result in checked.results.items():
        if result.checks and result.method.curve:
            axes.plot(*np.transpose(checked.curve(name, opening)), label=name)
    shear, moment = statics.actions(statics.applied(beam) + statics.self_weight(beam), beam.span, beam.holes[opening].x)
    axes.plot(abs(shear) / 1e3, moment / 1e6, "ko", label="the file's loads")
    axes.set(xlabel=f"Shear at opening {opening}, kN", ylabel="Moment, kNm", xlim=(0, None), ylim=(0, None))
    figure.legend(fontsize=8, frameon=False, loc="outside right center")
    return figure
