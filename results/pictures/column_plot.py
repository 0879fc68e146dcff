"""One column of a study against another, with a method's curve drawn through it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.results.compare.derived import GROW_WITH_LOAD
from vierendeel.results.compare.pairing import reference_name
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.scores import Scores
from vierendeel.results.compare.statistics import levels
from vierendeel.results.exports.study_table import records
from vierendeel.results.pictures.fitting import legend_below
from vierendeel.results.pictures.style import COLOURS, INK, MARKERS, new_figure, plain, styled
from vierendeel.results.pictures.titles import titled

LOADS = {*GROW_WITH_LOAD, "collapse_load_factor", "collapse_shear_kN"}
Record = Mapping[str, Any]


class Point(NamedTuple):
    """`scale` takes the FE load to the method's, and is None where the method has none."""

    x: float
    y: float
    scale: float | None
    row: Row


def _number(value: Any) -> float | None:
    try:
        return number_and_unit(value)[0]
    except ValueError:
        return None


def _method_over_fe(scores: Scores, row: Row, method: str | None) -> float | None:
    found = row.pairs.get(method or "")
    if not method or not found or not found.ratio or not row.fe.load_factor:
        return None
    scored = scores.methods[method].method
    if scored.predicts != "criterion":
        return found.ratio
    return found.ratio * (scores.study.summary(row, scored).failure_load_factor or 0) / row.fe.load_factor


def _curves(points: Sequence[Point]) -> Iterator[list[Point]]:
    """The runs of cases that differ in one parameter alone: the one along which x moves most."""
    keys = list(dict.fromkeys(key for point in points for key in point.row.parameters))

    def runs(along: str) -> list[list[Point]]:
        found = defaultdict(list)
        for point in points:
            found[repr([point.row.group, *(point.row.parameters.get(key) for key in keys if key != along)])].append(
                point
            )
        return list(found.values())

    best = max(map(runs, keys), key=lambda found: np.mean([np.ptp([p.x for p in run]) for run in found]), default=[])
    for run in best if any(len(run) > 1 for run in best) else [list(points)]:
        yield sorted(run, key=lambda point: point.x)


def _title(scores: Scores, column: str) -> str:
    name, _, figure = column.rpartition(" ")
    if name in scores.methods and figure in ("ratio", "fe"):
        reference = reference_name(scores.methods[name].method, scores.study.criterion)
        return f"{plain(name)} / {reference}" if figure == "ratio" else f"{reference}, beside {plain(name)}"
    row = next((row for row in scores.study.rows if column in row.parameters), None)
    is_number = row and _number(row.parameters[column]) is not None
    return titled(column, row.unit(column) if row and is_number else "")


def _curve_label(scores: Scores, method: str | None) -> str:
    """A method for l_o/60 is scaled to the axis by its ratio at one of the criteria."""
    if method and scores.methods[method].method.predicts == "criterion":
        return f"{plain(method)}, by {scores.study.criterion} Δ"
    return plain(method)


def _checked(scores: Scores, table: Sequence[Record], columns: Mapping[str, str | None], method: str | None) -> None:
    problems = [
        (key, f"there is no column '{name}'{suggestion(name, table[0]) or '; --table writes them all'}")
        for key, name in columns.items()
        if name is not None and name not in table[0]
    ]
    if method and (method not in scores.methods or not scores.methods[method].method.gives_resistance):
        problems.append(("method", f"'{method}' is not a resistance that this comparison scores"))
    elif method and not LOADS & {columns["x"], columns["y"]}:
        problems.append(("method", f"a method's curve needs x or y to be a load: one of {', '.join(sorted(LOADS))}"))
    if problems:
        raise InputError(problems)


@styled
def column_plot(scores: Scores, x: str, y: str, by: str | None = None, method: str | None = None) -> Figure:
    table = list(records(scores))
    _checked(scores, table, {"x": x, "y": y, "by": by}, method)
    series, groups = (
        defaultdict[tuple[float, str], list[Point]](list),
        levels([record[by] if by else "FE" for record in table]),
    )
    for row, record, group in zip(scores.study.rows, table, groups):
        across, up = _number(record[x]), _number(record[y])
        if across is not None and up is not None and row.fe.finished:
            series[group].append(Point(across, up, _method_over_fe(scores, row, method), row))
    if not series:
        raise InputError([("y", f"no case has a number in both '{x}' and '{y}'")])
    figure, (axes,) = new_figure(5.6, 3.9)
    for i, (group, points) in enumerate(sorted(series.items(), key=lambda item: item[0][0])):
        look = {"color": COLOURS[i % 8], "markerfacecolor": "none", "markersize": 4.5, "markeredgewidth": 0.9}
        axes.plot([p.x for p in points], [p.y for p in points], MARKERS[i % 8], label=plain(group[1]), **look)  # type: ignore[arg-type]
    scored = [point for points in series.values() for point in points if point.scale]
    for i, run in enumerate(_curves(scored) if scored else ()):
        xs = [p.x * (p.scale if x in LOADS and p.scale else 1) for p in run]
        ys = [p.y * (p.scale if y in LOADS and p.scale else 1) for p in run]
        axes.plot(
            xs, ys, color=INK, linewidth=0.7, alpha=0.7, zorder=1, label=None if i else _curve_label(scores, method)
        )
    if y.endswith(" ratio"):
        axes.axhline(1, color=INK, linewidth=0.8)
    axes.set(xlabel=_title(scores, x), ylabel=_title(scores, y), ylim=(min(axes.get_ylim()[0], 0), None))
    axes.set_xlim(left=0 if x in (*LOADS, "slenderness") else None)
    legend_below(figure, *axes.get_legend_handles_labels(), title=_title(scores, by) if by and by != "group" else None)
    return figure
