"""The figures of a map: the permitted zone on the beam's elevation, and contours over position and height."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle
from matplotlib.ticker import MaxNLocator

from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.studies.opening_grid import OpeningGrid
from vierendeel.methods.registry import CODES
from vierendeel.results.display import Display
from vierendeel.results.pictures import drawing
from vierendeel.results.pictures.fitting import legend_below
from vierendeel.results.pictures.style import INK, plain, styled, to_scale

Point = Mapping[str, Any]
WIDTH = 7.5  # inches
PERMITTED = "#7fcdb2"
STYLES: dict[str, dict[str, Any]] = {
    "passes": {"facecolor": PERMITTED},
    "fails": {"facecolor": "#e8935a"},
    "not verified": {"facecolor": "#f7e9a8"},
    "does not fit": {"facecolor": "white", "hatch": "////"},
}
MARKS: dict[str, dict[str, Any]] = {
    "fine": {"marker": "o", "markersize": 3.5, "label": "default mesh"},
    "coarse": {"marker": ".", "markersize": 1.5, "label": "coarse run"},
}
OUT_OF_RANGE: dict[str, Any] = {"facecolor": "none", "hatch": "\\\\", "label": "outside the code's range"}
TALLEST: dict[str, Any] = {
    "color": "#0b5d42",
    "linewidth": 1.2,
    "solid_capstyle": "butt",
    "label": "tallest that passes",
}
TALLEST_ONLY = TALLEST | {"color": "#b5470b", "label": "tallest, but a smaller one does not pass"}
NO_LOAD: dict[str, Any] = {"facecolor": "#666666", "label": "fails under the constant loads, or has no answer"}
FAINT = "#999999"


class Chart(NamedTuple):
    """`points` and `largest` are those of a map's JSON."""

    grid: OpeningGrid
    points: Sequence[Point]
    largest: Sequence[Point]
    code: str
    basis: str | None
    model: str

    @property
    def title(self) -> str:
        name = plain(self.grid.beam.name)
        return f"{name} (in plane stress, with no buckling)" if self.model == "plane" else name

    @property
    def show(self) -> Display:
        return Display(self.grid.beam.units)

    @property
    def spacing(self) -> tuple[float, float]:
        """The distance between two positions, and between two heights, in mm."""
        positions, heights, hole = self.grid.positions, self.grid.heights, self.grid.hole
        along = positions[1] - positions[0] if len(positions) > 1 else hole.length / 2
        return along, heights[1] - heights[0] if len(heights) > 1 else heights[0] / 10


def _outcome(point: Point) -> str:
    if not point["fits"]:
        return "does not fit"
    return {True: "passes", False: "fails", None: "not verified"}[point["verdict"]["passed"]]


def _cells(axes: Axes, chart: Chart, points: Sequence[Point], style: dict[str, Any]) -> list[Patch]:
    """Paint the cell about each point, and return a sample for the legend if there is any."""
    size = chart.show.size("mm")
    along, up = chart.spacing
    style = {"edgecolor": FAINT, "linewidth": 0, **style}
    for point in points:
        corner = (point["x_mm"] - along / 2) / size, (point["height_mm"] - up / 2) / size
        axes.add_patch(Rectangle(corner, along / size, up / size, antialiased=False, **style))
    return [Patch(**style)] if points else []


def _marks(axes: Axes, chart: Chart) -> list[Line2D]:
    """Mark the points that were solved, and name the axes."""
    size, unit = chart.show.size("mm"), chart.show.unit("mm")
    along, up = chart.spacing
    lines = []
    for solved, style in MARKS.items():
        places = [(each["x_mm"] / size, each["height_mm"] / size) for each in chart.points if each["solved"] == solved]
        if places:
            lines += axes.plot(*np.transpose(places), linestyle="none", color=INK, **style)
    positions, heights = chart.grid.positions, chart.grid.heights
    axes.set_xlim((positions[0] - along / 2) / size, (positions[-1] + along / 2) / size)
    axes.set_ylim((heights[0] - up / 2) / size, (heights[-1] + up / 2) / size)
    axes.set(xlabel=f"Centre of the opening from the left support, {unit}", ylabel=f"Height of the opening, {unit}")
    return lines


def _elevation(axes: Axes, chart: Chart) -> None:
    """Draw the beam without the opening, and at each position a bar as tall as the tallest opening that passes.

    The zone between two bars is as tall as the shorter of them.
    """
    grid = chart.grid
    others = tuple(each for entry, each in enumerate(grid.beam.openings) if entry != grid.hole.entry)
    drawing.elevation(axes, grid.beam.model_copy(update={"openings": others}), numbered=False)
    holes: list[Hole | None] = []
    for each in chart.largest:
        of_beam = grid.beam_at(each["x_mm"], each["height_mm"]).holes if each["height_mm"] else ()
        hole = next((own for own in of_beam if own.entry == grid.hole.entry), None)
        holes.append(hole)
        if hole:
            style = TALLEST if each["all_smaller_pass"] else TALLEST_ONLY
            axes.plot([hole.x, hole.x], [hole.bottom, hole.top], **style)
    for left, right in pairwise(holes):
        if left and right:
            low, high = max(left.bottom, right.bottom), min(left.top, right.top)
            axes.fill_between([left.x, right.x], low, high, color=PERMITTED, linewidth=0.3)


@styled
def zone(chart: Chart) -> Figure:
    """The permitted zone on the elevation, above the verdict at every point."""
    beam = chart.grid.beam
    above = WIDTH * drawing.elevation_share(beam)
    figure = Figure(figsize=(WIDTH, above + 4.2), layout="constrained")
    side, axes = figure.subplots(2, 1, height_ratios=[above, 2.6])
    _elevation(to_scale(side), chart)
    side.set_title(
        "The permitted zone: where the opening's centre may be, and its greatest height at each position checked",
        loc="left",
    )
    handles: list[Any] = []
    for outcome, style in STYLES.items():
        own = [point for point in chart.points if _outcome(point) == outcome]
        handles += _cells(axes, chart, own, style | {"label": outcome})
    handles += _marks(axes, chart)
    kinds = {each["all_smaller_pass"] for each in chart.largest}
    handles += [Line2D([], [], **style) for kind, style in ((True, TALLEST), (False, TALLEST_ONLY)) if kind in kinds]
    axes.set_xlim(np.divide(side.get_xlim(), chart.show.size("mm")).tolist())
    axes.spines[["top", "right"]].set_visible(False)
    authority = "FE" if beam.factors.fe != "nominal" else CODES[chart.code][0]
    values = "nominal resistances" if beam.factors.fe == "nominal" and chart.basis == "nominal" else "design values"
    axes.set_title(f"The verdict by {authority}, with {values}", loc="left")
    figure.suptitle(chart.title, fontsize="medium")
    legend_below(figure, handles, [each.get_label() for each in handles])
    return figure


def _contours(
    chart: Chart, key: str, label: str, colours: Callable[[np.ndarray], Any]
) -> tuple[Figure, Axes, list[Any]]:
    """Draw filled contours of one figure of the points. Each cell has its own colour beneath, out to the edge."""
    figure = Figure(figsize=(WIDTH, 3.8), layout="constrained")
    axes = figure.subplots()
    size = chart.show.size("mm")
    x, heights = np.divide(chart.grid.positions, size), np.divide(chart.grid.heights, size)
    values = np.array([point[key] or np.nan for point in chart.points], dtype=float).reshape(len(x), len(heights)).T
    if np.isfinite(values).any():
        levels = np.asarray(
            MaxNLocator(12, steps=[1, 2, 5, 10]).tick_values(
                0.999 * np.nanmin(values), 1.001 * np.nanmax(values) + 1e-9
            )
        )
        shades = colours(levels)
        norm = BoundaryNorm(levels, shades.N)
        along, up = np.divide(chart.spacing, size)
        edges = np.append(x, x[-1] + along) - along / 2, np.append(heights, heights[-1] + up) - up / 2
        cells = axes.pcolormesh(*edges, values, cmap=shades, norm=norm)
        if min(values.shape) > 1:
            axes.contourf(x, heights, values, levels, cmap=shades, norm=norm)
            axes.clabel(axes.contour(x, heights, values, levels, colors=INK, linewidths=0.4), fontsize="x-small")
            if np.nanmin(values) < 1 < np.nanmax(values):
                axes.contour(x, heights, values, [1.0], colors=INK, linewidths=1.4)
        figure.colorbar(cells, label=label)
    misfits = [point for point in chart.points if not point["fits"]]
    handles: list[Any] = _cells(axes, chart, misfits, STYLES["does not fit"] | {"label": "does not fit"})
    handles += _cells(axes, chart, [each for each in chart.points if each["fits"] and not each["load_factor"]], NO_LOAD)
    return figure, axes, handles + _marks(axes, chart)


def _about_one(levels: np.ndarray) -> Any:
    """Return a colour for each band: blue below one, where a code is safe, and red above."""
    from matplotlib import colormaps
    from matplotlib.colors import ListedColormap

    from_one = (levels[1:] + levels[:-1]) / 2 - 1
    shade = 0.5 + np.sign(from_one) * (0.06 + 0.3 * np.abs(from_one) / np.abs(from_one).max())
    return ListedColormap(colormaps["RdBu_r"](shade))


def _light_to_dark(levels: np.ndarray) -> Any:
    from matplotlib import colormaps
    from matplotlib.colors import ListedColormap

    return ListedColormap(colormaps["YlGnBu"](np.linspace(0.05, 0.65, len(levels) - 1)))


@styled
def capacity(chart: Chart) -> Figure:
    figure, _, handles = _contours(chart, "load_factor", "Load factor at collapse", _light_to_dark)
    figure.suptitle(f"{chart.title}: the capacity by FE, with nominal strengths", fontsize="medium")
    legend_below(figure, handles, [each.get_label() for each in handles])
    return figure


@styled
def code_over_fe(chart: Chart) -> Figure:
    title = CODES[chart.code][0]
    figure, axes, handles = _contours(chart, "code_over_fe", "Load factor: code over FE", _about_one)
    handles += _cells(axes, chart, [each for each in chart.points if each["code_in_range"] is False], OUT_OF_RANGE)
    values = "nominal resistances" if chart.basis == "nominal" else "design resistances"
    caption = f"{chart.title}: {title} with {values}, over nominal FE. Above one it is unsafe."
    figure.suptitle(caption, fontsize="medium")
    legend_below(figure, handles, [each.get_label() for each in handles])
    return figure
