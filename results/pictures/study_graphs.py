"""The figures of a comparison, after Figs. 12-14, 16, 17, 19 and 20 of Panedpojaman (2018)."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from vierendeel.methods.method import Method
from vierendeel.methods.perforated import Site
from vierendeel.results.compare.pairing import reference_name, summary_at, unit_of
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.scores import Scores, Stored
from vierendeel.results.pictures.fitting import legend_below
from vierendeel.results.pictures.style import COLOURS, MARKERS, new_figure, plain, styled

MOST_POINTS = 2000  # a larger study is thinned evenly in the scatter plots
MOST_PANELS = 9
HOLLOW = " Hollow marks are out of range, or failed in another way."
Points = dict[str, list[tuple[float, float, bool]]]  # by series: x, y, and whether the case was scored


class Captioned(NamedTuple):
    name: str
    caption: str
    figure: Figure


def _panels(count: int) -> tuple[Figure, list[Axes]]:
    columns = min(count, 3)
    rows = math.ceil(count / columns)
    figure, panels = new_figure(max(3.4 * columns, 5.2), 3.2 * rows + 0.4, rows, columns)
    for spare in panels[count:]:
        spare.set_axis_off()
    return figure, panels


def _scatter(axes: Axes, points: Points, series: list[str], size: float = 3.5) -> None:
    for i, label in enumerate(series):
        colour, marker = COLOURS[i % len(COLOURS)], MARKERS[i % len(MARKERS)]
        for scored in (True, False):
            x, y = np.array([p[:2] for p in points.get(label, []) if p[2] == scored]).reshape(-1, 2).T
            face, name = (colour, plain(label).lstrip("_")) if scored else ("none", None)
            axes.plot(
                x, y, marker, color=colour, markerfacecolor=face, markersize=size, markeredgewidth=0.6, label=name
            )


def _legend(figure: Figure, axes: Axes, series: list[str]) -> None:
    if 1 < len(series) <= 16:
        legend_below(figure, *axes.get_legend_handles_labels())


def _shear_resistance(row: Row, criterion: str) -> float:
    """V_rd of both tees and of the slab without compression, in kN."""
    return Site(row.beam, summary_at(row.fe, criterion).opening or 0).shear_resistance() / 1e3


@styled
def figures(scores: Scores) -> list[Captioned]:
    return list(_figures(scores.study, [found.method for found in scores.methods.values()]))


class _Sample:
    """The rows that are plotted, their groups, and the shear resistance of each one's opening.

    `references` names the FE quantity that each method is set against.
    """

    def __init__(self, study: Stored, methods: list[Method]) -> None:
        self.criterion = study.criterion
        self.references = {method.id: plain(reference_name(method, study.criterion)) for method in methods}
        self.rows = list(study.rows[:: 1 + len(study.rows) // MOST_POINTS])
        self.groups = sorted({row.group for row in self.rows})
        self.limits = {
            id(row): _shear_resistance(row, study.criterion)
            for row in self.rows
            if row.fe.finished and row.fe.opening is not None
        }

    def _pairs(self, method: str) -> Iterator[tuple[Row, float, float, bool]]:
        for row in self.rows:
            if (found := row.pairs.get(method)) and found.ratio and found.fe and found.value:
                yield row, found.fe, found.value, found.standing == "scored"

    def against_fe(self, method: str) -> Points:
        points: Points = defaultdict(list)
        for row, *point in self._pairs(method):
            points[row.group].append((point[0], point[1], bool(point[2])))
        return points

    def against_utilisation(self, method: str, group: str | None = None) -> Points:
        """By group, or within one group by variant."""
        points: Points = defaultdict(list)
        for row, fe, value, scored in self._pairs(method):
            if id(row) in self.limits and group in (None, row.group):
                series = row.group if group is None else str(row.parameters.get("variant"))
                points[series].append((value / self.limits[id(row)], value / fe, scored))
        return points


def _against_fe(sample: _Sample, methods: list[Method]) -> Figure:
    figure, panels = _panels(len(methods))
    for axes, method in zip(panels, methods):
        _scatter(axes, sample.against_fe(method.id), sample.groups)
        top, unit = max(*axes.get_xlim(), *axes.get_ylim()), f", {unit_of(method)[0]}".rstrip(", ")
        axes.plot([0, top], [0, top], color="#555555", linewidth=0.8)
        axes.set(
            xlim=(0, top), ylim=(0, top), xlabel=sample.references[method.id] + unit, ylabel=plain(method.id) + unit
        )
    _legend(figure, panels[0], sample.groups)
    return figure


def _ratio_panels(sample: _Sample, titled: list[tuple[str, str, Points]], series: list[str] | None) -> Figure:
    figure, panels = _panels(len(titled))
    for axes, (title, method, points) in zip(panels, titled):
        _scatter(axes, points, series or sorted(points))
        axes.axhline(1, color="#555555", linewidth=0.8)
        ratio = f"{plain(method)} / {sample.references[method]}"
        axes.set(xlabel="Shear utilisation, $V/V_{rd}$", ylabel=ratio, xlim=(0, None))
        axes.set_title(plain(title))
        if series is None and len(points) > 1:
            axes.legend(fontsize="small")
    _legend(figure, panels[0], series or [])
    return figure


def _variants(sample: _Sample, effects: Mapping[str, list[tuple[Row, float, float]]]) -> Figure:
    figure, (axes,) = new_figure(6.4, 3.6)
    points = {
        name: [(shear / sample.limits[id(row)], ratio, True) for row, shear, ratio in found if id(row) in sample.limits]
        for name, found in effects.items()
    }
    _scatter(axes, points, list(effects))
    axes.axhline(1, color="#555555", linewidth=0.8)
    axes.set(
        xlabel="FE shear utilisation, $V_{FE}/V_{rd}$", ylabel=f"FE variant / FE standard, at {sample.criterion} Δ"
    )
    legend_below(figure, *axes.get_legend_handles_labels())
    return figure


def _figures(study: Stored, methods: list[Method]) -> Iterator[Captioned]:
    methods = [method for method in methods if study.pairs(method.id, None)]
    if not methods:
        return
    sample = _Sample(study, methods)
    caption = "Each method against FE. A resistance above the line is unsafe."
    yield Captioned("method-against-fe", caption + HOLLOW, _against_fe(sample, methods))
    shears = [
        method.id
        for method in methods
        if unit_of(method)[0] and method.predicts != "collapse" and method.force == "shear"
    ]
    if shears and sample.limits:
        titled = [("", method, sample.against_utilisation(method)) for method in shears]
        figure = _ratio_panels(sample, titled, sample.groups)
        caption = "Method/FE against the method's shear over the opening's shear resistance."
        yield Captioned("ratio-against-utilisation", caption + HOLLOW, figure)
        if any("variant" in row.parameters for row in sample.rows) and len(sample.groups) <= MOST_PANELS:
            titled = [(group, shears[0], sample.against_utilisation(shears[0], group)) for group in sample.groups]
            yield Captioned(
                "ratio-by-group",
                f"{shears[0]}/FE in each group, by variant.{HOLLOW}",
                _ratio_panels(sample, titled, None),
            )
    if effects := variant_effects(study.rows, study.criterion):
        caption = "The FE failure shear of each variant over that of the same beam as standard."
        yield Captioned("variants", caption, _variants(sample, effects))
    caption = "Method/FE over the scored cases, with fitted normal curves."
    yield Captioned("distributions", caption, _distributions(study, sample.references))


def variant_effects(rows: Sequence[Row], criterion: str) -> dict[str, list[tuple[Row, float, float]]]:
    """For each value of a "variant" parameter: its rows, their FE shear, and that over the "standard" beam's."""

    def others(row: Row) -> Any:
        return str([item for item in row.parameters.items() if item[0] != "variant"])

    shears = [(row, summary_at(row.fe, criterion).failure_shear_kN) for row in rows if "variant" in row.parameters]
    solved = [(row, shear) for row, shear in shears if shear]
    standard = {others(row): shear for row, shear in solved if row.parameters["variant"] == "standard"}
    effects = defaultdict(list)
    for row, shear in solved:
        if row.parameters["variant"] != "standard" and others(row) in standard:
            effects[str(row.parameters["variant"])].append((row, shear, shear / standard[others(row)]))
    return dict(effects)


def _distributions(study: Stored, references: Mapping[str, str]) -> Figure:
    figure, panels = _panels(len(references))
    ratios = {method: np.array([found.ratio for _, found in study.pairs(method)]) for method in references}
    every = np.concatenate([*ratios.values(), [0.9, 1.1]])
    x = np.linspace(every.min() - 0.05, every.max() + 0.05, 200)
    for axes, (method, values) in zip(panels, ratios.items()):
        axes.hist(values, bins=x[::6].tolist(), color="#a9c9e0")
        if len(values) > 2 and (spread := values.std(ddof=1)) > 0:
            bell = np.exp(-(((x - values.mean()) / spread) ** 2) / 2) / (spread * math.sqrt(2 * math.pi))
            axes.plot(x, len(values) * (x[6] - x[0]) * bell)
        axes.axvline(1, color="#555555", linewidth=0.8)
        axes.set(xlabel=f"{plain(method)} / {references[method]}", ylabel="Cases")
    return figure


@styled
def agreement(across: str, up: str, series: Mapping[str, Sequence[Sequence[float]]], ratio: bool = False) -> Figure:
    """Points that should lie on the diagonal, or with `ratio` at one. The band is 10 % either way."""
    figure, (axes,) = new_figure(5.2, 4.0)
    _scatter(axes, {name: [(x, y, True) for x, y in points] for name, points in series.items()}, list(series), 5.5)
    x = np.array(axes.get_xlim() if ratio else (0, max(*axes.get_xlim(), *axes.get_ylim())))
    aim = np.ones(2) if ratio else x
    axes.fill_between(x, 0.9 * aim, 1.1 * aim, color="#eeeeee", zorder=0, label="± 10 %")
    axes.plot(x, aim, color="#555555", linewidth=0.8)
    axes.set(xlabel=across, ylabel=up, xlim=x, ylim=None if ratio else x)
    legend_below(figure, *axes.get_legend_handles_labels())
    return figure
