"""Columns of a study against one another, with the curves of methods drawn through them, or as histograms."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.method import Method
from vierendeel.results.compare.columns import UTILISATION, as_number, cells_of, column_named
from vierendeel.results.compare.derived import GROW_WITH_LOAD
from vierendeel.results.compare.features import DIMENSIONS
from vierendeel.results.compare.pairing import BY_SLOPE, reference_name, unit_of
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.scores import Scores
from vierendeel.results.compare.selection import Where, chosen, conditions_of
from vierendeel.results.compare.statistics import Level, levels
from vierendeel.results.pictures.fitting import legend_below
from vierendeel.results.pictures.look import Limits
from vierendeel.results.pictures.style import DASHES, INK, colour, marker, new_figure, plain, styled, with_caption
from vierendeel.results.pictures.titles import titled

AT_COLLAPSE = {*GROW_WITH_LOAD, "collapse_load_factor", "collapse_shear_kN", "load_factor"}
AT_CRITERION = {"failure_shear_kN", "failure_load_factor"}
LOADS = AT_COLLAPSE | AT_CRITERION
MOST_LABELLED = 12  # curves, beyond which their names would hide one another
SAME = 2e-3  # the share within which two curves are one
BINS = 24
SPREAD = 0.6  # of the room for one word on an axis, over which the series stand side by side
LETTERS_ACROSS = 50  # of the words along an axis, beyond which they are slanted


@dataclass(frozen=True)
class Request:
    """What is to be drawn. Each of `y` is a series, and so is each level of the column `by`.

    With `relative_to`, a condition on one parameter such as "variant == standard", each y is divided by that of the
    case which meets it and has the same other parameters. With `lines`, the cases that differ in one
    parameter alone are joined.
    """

    x: str | None
    y: Sequence[str]
    by: str | None = None
    methods: Sequence[str] = ()
    where: Where = None
    relative_to: str | None = None
    xlim: Limits = None
    ylim: Limits = None
    lines: bool = False


class Point(NamedTuple):
    x: float
    y: float
    row: Row


class Series(NamedTuple):
    """`ink` and `shape` number its colour and its marker."""

    label: str
    column: str
    points: list[Point]
    ink: int
    shape: int


def _of_method(scores: Scores, column: str) -> tuple[Method, str] | None:
    """Return the method that a column belongs to, and which of its figures that is."""
    name, _, figure = column.rpartition(" ")
    method = scores.method(name)
    return (method, figure) if method else None


def _title(scores: Scores, column: str) -> str:
    if own := _of_method(scores, column):
        method, figure = own
        name, unit = plain(method.id), unit_of(method)[0]
        reference = titled(method.column) if method.column else reference_name(method, scores.study.criterion)
        titles = {"ratio": f"{name} / {reference}", UTILISATION: f"Shear utilisation, {name} / $V_{{rd}}$"}
        titles |= {"fe": f"{reference}, {unit}".rstrip(", "), "value": f"{name}, {unit}".rstrip(", ")}
        if figure in titles:
            return titles[figure]
    row = next((row for row in scores.study.rows if column in row.parameters), None)
    is_number = row and as_number(row.parameters[column]) is not None
    return titled(column, row.unit(column) if row and is_number else "")


def _shared_title(scores: Scores, columns: Sequence[str]) -> str:
    """Return the title of an axis that may carry several columns."""
    if len(columns) == 1:
        return _title(scores, columns[0])
    owners = [_of_method(scores, column) for column in columns]
    if all(owners) and len({own[1] for own in owners if own}) == 1 and (first := owners[0]):
        return _title(scores, columns[0]).replace(plain(first[0].id), "Method", 1)
    units = [title.rpartition(", ")[2] if ", " in (title := _title(scores, each)) else "no unit" for each in columns]
    return ", ".join(["Value", *dict.fromkeys(units if set(units) != {"no unit"} else ())])


def _short_title(scores: Scores, column: str) -> str:
    own = _of_method(scores, column)
    if own and own[1] == "fe":
        return "FE"
    return plain(own[0].id) if own else _title(scores, column)


class _Cases:
    """The cases that a request chooses, with a count of those that are then left out, by cause.

    If x holds words, those are its `categories`, and each stands at its number.
    """

    def __init__(self, scores: Scores, request: Request) -> None:
        self.scores = scores
        self._request = request
        self._rows = scores.study.rows
        self._table = scores.study.cells
        self.x = request.x and column_named(request.x, self._table, "x")
        self.y = [column_named(name, self._table, "y") for name in request.y]
        self.by = request.by and column_named(request.by, self._table, "by")
        self._is_chosen = chosen(self._rows, self._table, request.where)
        words = [
            own
            for cells, is_chosen in zip(self._table, self._is_chosen)
            if is_chosen and isinstance(own := cells.get(self.x or ""), str)
        ]
        self.categories = list(dict.fromkeys(words)) if any(as_number(own) is None for own in words) else []
        self._left_out: dict[str, set[int]] = defaultdict(set)

    def _divisors(self, column: str) -> list[float | None]:
        """Return what the column is divided by in each case: one, or its value in the case that is its reference."""
        if not (condition := self._request.relative_to):
            return [1.0] * len(self._rows)
        study = self.scores.study
        rows = [*self._rows, *study.not_chosen]
        table = [*self._table, *(cells_of(row, study.criterion) for row in study.not_chosen)]
        varied = {key for row in rows for key in row.parameters}
        key = max((key for key in varied if condition.lstrip(" `").startswith(key)), key=len, default=None)
        if key is None:
            cause = f"must be a condition on one of the study's parameters, {', '.join(sorted(varied))}"
            raise InputError([("relative_to", cause)])
        try:
            references = [case for case, own in zip(zip(rows, table), chosen(rows, table, condition)) if own]
        except InputError as error:
            raise InputError([("relative_to", cause) for _, cause in error.problems]) from None
        if len(values := {str(cells[key]) for _, cells in references}) > 1:
            raise InputError([("relative_to", f"must choose one value of {key}, and not {', '.join(sorted(values))}")])

        def others(row: Row) -> str:
            return repr(sorted(item for item in row.parameters.items() if item[0] != key))

        found = {others(row): as_number(cells.get(column)) for row, cells in references}
        return [found.get(others(row)) for row in self._rows]

    def _why_empty(self, column: str, row: Row) -> str:
        own = _of_method(self.scores, column)
        if own and own[0].id in row.pairs and row.pairs[own[0].id].note == BY_SLOPE:
            return "that met l_o/60 by slope alone"
        return f"with no value of {column}"

    def _point(self, number: int, column: str, divisor: float | None) -> Point | None:
        row, cells = self._rows[number], self._table[number]
        across = as_number(cells.get(self.x)) if self.x else 0.0
        if self.categories:
            across = self.categories.index(own) if (own := cells.get(str(self.x))) in self.categories else None
        up = as_number(cells.get(column))
        if not row.fe.finished:
            cause = "with no result"
        elif across is None or up is None:
            cause = self._why_empty(column if up is None else str(self.x), row)
        elif not divisor:
            cause = "with no reference case"
        else:
            point = Point(across, up / divisor, row)
            limits = (self._request.xlim, self._request.ylim) if self.x else (None, self._request.xlim)
            if not all(map(_is_within, point[:2], limits)):
                self._left_out["beyond the axes"].add(number)
            return point
        self._left_out[cause].add(number)
        return None

    def series(self) -> list[Series]:
        numbers = [number for number, is_chosen in enumerate(self._is_chosen) if is_chosen]
        groups = levels([self._table[number].get(self.by) if self.by else "" for number in numbers])
        order = sorted(dict.fromkeys(groups), key=lambda level: level[0])
        found = []
        for of_column, column in enumerate(self.y):
            points: dict[Level, list[Point]] = defaultdict(list)
            divisors = self._divisors(column)
            for number, group in zip(numbers, groups):
                if point := self._point(number, column, divisors[number]):
                    points[group].append(point)
            for of_level, level in enumerate(order):
                words = [_short_title(self.scores, column)] if len(self.y) > 1 else []
                label = ", ".join(filter(None, [*words, plain(level[1])])) or "FE"
                look = of_level if self.by else of_column, of_column if len(self.y) > 1 else of_level
                found += [Series(label, column, points[level], *look)] if points[level] else []
        if not found:
            raise InputError([("y", f"no case has a number in {' and '.join(filter(None, (self.x, *self.y)))}")])
        return found

    def caption(self) -> str:
        """Say which cases were chosen, and how many of those are not to be seen."""
        study = self.scores.study
        conditions = " and ".join([*study.where, *conditions_of(self._request.where)])
        count, total = sum(self._is_chosen), len(self._rows) + len(study.not_chosen)
        words = f"{count} of the {total} cases of {study.name}, where {conditions}." if conditions else ""
        words = words or f"The {total} cases of {study.name}."
        if self._left_out:
            causes = ", ".join(f"{len(numbers)} {cause}" for cause, numbers in self._left_out.items())
            words += f" Left out: {causes}."
        return words


def _is_within(value: float, limits: Limits) -> bool:
    low, high = limits or (None, None)
    return (low is None or value >= low) and (high is None or value <= high)


def _is_scored(scores: Scores, column: str, row: Row) -> bool:
    own = _of_method(scores, column)
    return own is not None and row.pairs[own[0].id].standing == "scored"


def _scale(scores: Scores, method: Method, column: str, row: Row) -> float | None:
    """Return what takes the FE value of a column to the method's. An input of the beam stays as it is."""
    if column not in LOADS and column != method.column:
        return 1.0
    found = row.pairs.get(method.id)
    if not found or not found.ratio:
        return None
    if method.column:
        return found.ratio
    at = scores.study.summary(row, method).failure_load_factor if method.predicts == "criterion" else row.fe.load_factor
    own = row.fe.failure_load_factor if column in AT_CRITERION else row.fe.load_factor
    return found.ratio * at / own if at and own else None


def _has_curve(scores: Scores, method: Method, columns: Sequence[str]) -> bool:
    """A method can be drawn where one axis is what it predicts, and the other is that too or an input of the beam."""
    inputs = {
        *DIMENSIONS,
        "slenderness",
        "h_o/H",
        "l_o/h_o",
        *(key for row in scores.study.rows for key in row.parameters),
    }
    predicted = {method.column} if method.column else LOADS if method.gives_resistance else set()
    return bool(predicted & set(columns)) and set(columns) <= predicted | inputs


def _runs(points: Sequence[Point]) -> list[tuple[dict[str, Any], list[Point]]]:
    """Part the cases into runs that differ in one parameter alone: the one along which x moves most.

    Each comes with its other parameters. A sample that is no grid gives a run for each point.
    """
    keys = list(dict.fromkeys(key for point in points for key in point.row.parameters))

    def along(varied: str | None) -> list[tuple[dict[str, Any], list[Point]]]:
        found: dict[str, tuple[dict[str, Any], list[Point]]] = {}
        for point in points:
            others = {key: point.row.in_one_unit(key) for key in point.row.parameters if key != varied}
            found.setdefault(repr([point.row.group, others]), (others, []))[1].append(point)
        return list(found.values())

    def reach(runs: list[tuple[dict[str, Any], list[Point]]]) -> float:
        return float(np.mean([np.ptp([point.x for point in run]) for _, run in runs]))

    best = max(map(along, keys), key=reach, default=along(None))
    return [(others, sorted(run, key=lambda point: point.x)) for others, run in best]


def _curves(cases: _Cases, series: Series, method: Method) -> Iterator[tuple[str, np.ndarray]]:
    """Yield a method's curves through one series, each with the parameters that tell it from the others."""
    scales = {
        id(point): [_scale(cases.scores, method, str(column), point.row) for column in (cases.x, series.column)]
        for point in series.points
    }
    drawn = [point for point in series.points if all(scales[id(point)])]
    curves: list[tuple[dict[str, Any], np.ndarray]] = []
    for others, run in _runs(drawn) if drawn else ():
        curve = np.array([np.multiply(point[:2], np.array(scales[id(point)], dtype=float)) for point in run])
        same = (own for own, earlier in curves if earlier.shape == curve.shape and np.allclose(earlier, curve, SAME))
        if (twin := next(same, None)) is None:
            curves.append((others, curve))
        else:  # the method takes no account of the parameters in which the two differ
            for key in [key for key, value in twin.items() if others.get(key) != value]:
                del twin[key]
    for others, curve in curves:
        telling = (key for key, value in others.items() if any(own.get(key, value) != value for own, _ in curves))
        yield ", ".join(f"{key} = {others[key]}" for key in telling), curve


def _name_ends(axes: Axes, ends: list[tuple[str, np.ndarray, str]]) -> None:
    """Write each curve's name in the margin beside its end. Names that would overlap are moved apart."""
    low, high = axes.get_ylim()
    least, level = 0.05, -math.inf  # of the height of the axes
    ends = sorted(ends, key=lambda end: end[1][1])
    for number, (label, end, ink) in enumerate(ends):
        level = min(max((end[1] - low) / (high - low), level + least, 0.0), 1 - least * (len(ends) - 1 - number))
        leader = {"arrowstyle": "-", "color": ink, "linewidth": 0.4, "linestyle": ":", "relpos": (0, 0.5)}
        look: dict[str, Any] = {"color": ink, "fontsize": "x-small", "va": "center", "arrowprops": leader}
        axes.annotate(plain(label), (end[0], end[1]), (1.02, level), textcoords="axes fraction", **look)


def _draw_methods(axes: Axes, cases: _Cases, every: Sequence[Series], methods: Sequence[Method]) -> list[Line2D]:
    """Draw each method in its own dashes, and each curve in the colour of its series. Return the legend's samples."""
    samples, ends = [], []
    for number, method in enumerate(methods):
        dashes, has_lines = DASHES[number % len(DASHES)], False
        single = "_x|+"[number % 4]  # where a case has no neighbour to be joined to
        for series in every:
            for label, curve in _curves(cases, series, method):
                has_lines |= len(curve) > 1
                look: dict[str, Any] = {"linestyle": dashes} if len(curve) > 1 else {"marker": single, "linestyle": ""}
                axes.plot(*curve.T, color=colour(series.ink), linewidth=0.9, markersize=5, zorder=1, **look)
                if label and len(curve) > 1 and not number:
                    ends.append((label, curve[-1], colour(series.ink)))
        name = plain(method.id)
        if method.predicts == "criterion":
            name += f", by {cases.scores.study.criterion} Δ"
        look = {"linestyle": dashes} if has_lines else {"marker": single, "linestyle": ""}
        samples.append(Line2D([], [], color=INK, linewidth=0.9, label=name, **look))
    if len(ends) <= MOST_LABELLED:
        _name_ends(axes, ends)
    return samples


def _draw_points(axes: Axes, cases: _Cases, every: Sequence[Series], lines: bool) -> tuple[list[Line2D], int]:
    """Draw the marks. They are filled, but for the cases that a method's statistics leave out.

    Return the legend's samples, and the number of those cases.
    """
    scores, samples, unscored = cases.scores, [], 0
    for number, series in enumerate(every):
        shift = SPREAD * ((number + 0.5) / len(every) - 0.5) if cases.categories else 0.0
        look: dict[str, Any] = {"color": colour(series.ink), "marker": marker(series.shape), "markersize": 4.2}
        look |= {"markeredgewidth": 0.8}
        is_of_method = _of_method(scores, series.column) is not None
        counts = [_is_scored(scores, series.column, point.row) or not is_of_method for point in series.points]
        unscored += counts.count(False)
        for is_filled in dict.fromkeys(counts):
            own = [point for point, count in zip(series.points, counts) if count == is_filled]
            face = None if is_filled else "none"
            axes.plot([p.x + shift for p in own], [p.y for p in own], linestyle="", markerfacecolor=face, **look)
        dashes = DASHES[series.shape % len(DASHES)] if lines else ""
        for _, run in _runs(series.points) if lines else ():
            axes.plot([p.x + shift for p in run], [p.y for p in run], dashes, color=look["color"], linewidth=0.8)
        look |= {"linestyle": dashes, "linewidth": 0.8}
        samples.append(Line2D([], [], label=series.label.lstrip("_"), **look))
    return samples, unscored


def _set_axes(axes: Axes, cases: _Cases, request: Request) -> None:
    scores, x = cases.scores, str(cases.x)
    figures = [own[1] if (own := _of_method(scores, column)) else "" for column in (x, *cases.y)]
    is_ratio = bool(request.relative_to) or all(figure == "ratio" for figure in figures[1:])
    up = _shared_title(scores, cases.y)
    if request.relative_to:
        up = f"{up.partition(', ')[0]}, over that where {plain(request.relative_to.replace('==', '='))}"
    axes.set(xlabel=_title(scores, x), ylabel=up)
    if is_ratio:
        axes.axhline(1, color=INK, linewidth=0.8)
    else:
        axes.set_ylim(bottom=min(axes.get_ylim()[0], 0))
    if x in (*LOADS, "slenderness") or x.endswith(UTILISATION):
        axes.set_xlim(left=0)
    if cases.categories:
        slant: dict[str, Any] = (
            {"rotation": 40, "ha": "right"} if sum(map(len, cases.categories)) > LETTERS_ACROSS else {}
        )
        axes.set_xticks(range(len(cases.categories)), list(map(plain, cases.categories)), **slant)
        axes.set_xlim(-0.5, len(cases.categories) - 0.5)
    if figures[0] == "fe" and all(figure == "value" for figure in figures[1:]):
        top = max(axes.get_xlim()[1], axes.get_ylim()[1])
        axes.plot([0, top], [0, top], color=INK, linewidth=0.8)
        axes.set(xlim=(0, top), ylim=(0, top))
    axes.set_xlim(*request.xlim or (None, None))
    axes.set_ylim(*request.ylim or (None, None))


def _methods_of(scores: Scores, request: Request) -> list[Method]:
    methods = [scores.method(name) for name in request.methods]
    if unknown := [name for name, method in zip(request.methods, methods) if method is None]:
        raise InputError([("method", f"'{unknown[0]}' is not a method that this comparison scores")])
    return [method for method in methods if method]


@styled
def column_plot(scores: Scores, request: Request) -> Figure:
    cases = _Cases(scores, request)
    every = cases.series()
    figure, (axes,) = new_figure(5.6, 3.9)
    samples, unscored = _draw_points(axes, cases, every, request.lines)
    methods = [
        method
        for method in _methods_of(scores, request)
        if len(cases.y) == 1 and not request.relative_to and _has_curve(scores, method, [str(cases.x), *cases.y])
    ]
    if methods:  # so that the limits hold the curves before their names are placed
        curves = [curve for method in methods for series in every for _, curve in _curves(cases, series, method)]
        axes.update_datalim(np.concatenate([np.empty((0, 2)), *curves]))
        axes.autoscale_view()
    _set_axes(axes, cases, request)
    samples += _draw_methods(axes, cases, every, methods)
    title = _title(scores, cases.by) if cases.by and cases.by != "group" else None
    legend_below(figure, samples, [str(sample.get_label()) for sample in samples], title=title)
    caption = cases.caption()
    if unscored:
        caption += f" Hollow, as out of the method's range or of another failure mode: {unscored}."
    return with_caption(figure, caption)


@styled
def histogram(scores: Scores, request: Request) -> Figure:
    """Count the cases by the value of each column, beside the normal distribution of the same mean and scatter."""
    cases = _Cases(scores, request)
    every = cases.series()
    figure, (axes,) = new_figure(5.6, 3.6)
    values = [np.array([point.y for point in series.points]) for series in every]
    edges = np.histogram_bin_edges(np.concatenate(values), min(BINS, 3 + sum(map(len, values)) // 5))
    width = edges[1] - edges[0]
    x = np.linspace(edges[0] - 2 * width, edges[-1] + 2 * width, 200)
    labels = []
    for i, (series, own) in enumerate(zip(every, values)):
        spread = float(own.std(ddof=1)) if len(own) > 1 else 0.0
        label = f"{series.label.lstrip('_')}: mean {own.mean():.3f}, standard deviation {spread:.3f}"
        labels.append(label)
        if spread:
            density = np.exp(-(((x - own.mean()) / spread) ** 2) / 2) / (spread * math.sqrt(2 * math.pi))
            axes.plot(x, len(own) * width * density, color=colour(i), linestyle=DASHES[i % len(DASHES)])
    axes.hist(values, edges.tolist(), color=[colour(i) for i in range(len(every))], alpha=0.55, label=labels)
    if all(column.endswith(" ratio") for column in cases.y):
        axes.axvline(1, color=INK, linewidth=0.8)
    axes.set(xlabel=_shared_title(scores, cases.y), ylabel="Cases")
    axes.locator_params("y", integer=True)
    axes.set_xlim(*request.xlim or (None, None))
    axes.set_ylim(*request.ylim or (None, None))
    legend_below(figure, *axes.get_legend_handles_labels(), columns=1)
    standings = Counter(
        _is_scored(scores, series.column, point.row)
        for series in every
        if _of_method(scores, series.column)
        for point in series.points
    )
    unscored = f" Of the values counted, {standings[False]} are out of range or of another failure mode."
    return with_caption(figure, cases.caption() + (unscored if standings[False] else ""))
