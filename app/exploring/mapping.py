"""`map`: the capacity and the verdict over the position and the height of an opening.

The code is checked at every point. FE is run at only some, in four steps:

1. Coarse runs on a lattice, and then wherever interpolation between them is in doubt.
2. Full runs at a few points that lie far apart. Their ratio to the coarse surface is interpolated, and corrects it.
3. A full run of the tallest opening that passes at each position, and of any point that is too close to call.
4. Full runs between those whose ratios differ most, up to an allowance.

Each full run corrects the surface again, so step 3 is repeated until it asks for no more.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.opening_grid import OpeningGrid
from vierendeel.exploring import surface
from vierendeel.exploring.analyses import Analyses
from vierendeel.exploring.surface import Point
from vierendeel.results.design.capacity_map import FIGURES, CapacityMap, MapPoint
from vierendeel.results.design.findings import LOAD_FACTOR, Findings, Judged
from vierendeel.results.design.verdict import Verdict

FILES = ("map.csv", *(f"{figure}.png" for figure in FIGURES))
FEW = 12  # points. A map with no more is solved in full
STRIDE = 3  # of the first coarse runs
DOUBT = 0.01  # of a figure: a point where the interpolants differ by more is solved on the coarse mesh
REACH = 0.4  # of the map's side: the furthest that any point may be from a full run
LOAD_SCALE = 2.0  # a point whose coarse load differs by the factor e is as far away as this many sides of the map
UNLIKE_RATIOS = 0.025  # where fine over coarse differs by more between the nearest full runs, another is made
CORRECTING_SHARE = 0.05  # of the points: the most that are run for that reason alone
LEAST_CORRECTING = 6  # the same number, on a small map
BATCH = 4  # of them at a time. It is fixed, so that a map does not depend on the number of workers
SURELY_PASSES = 0.93  # an estimated utilisation that leaves room for any error of the surface
NEARLY_FULL = 0.98  # below this utilisation by a full run, a smaller opening at the same place passes too
SURELY_FAILS = 1.04
EXPECTED_SHARE = 0.5  # of the points: about how many analyses a map takes, for the progress bar

ByLoading = dict[str, Findings]
Key = tuple[str, str]  # a loading, and the name of one of its figures
Surfaces = dict[Key, tuple[np.ndarray, np.ndarray]]


def _figures(findings: ByLoading) -> dict[Key, float]:
    """Return those that have a logarithm."""
    found = {(name, key): value for name, own in findings.items() for key, value in own.figures.items()}
    return {key: value for key, value in found.items() if value and 0 < value < math.inf}


def _has_loads(findings: ByLoading) -> bool:
    return all((name, LOAD_FACTOR) in _figures(findings) for name in findings)


def _demand(findings: ByLoading) -> float:
    """Return the greatest utilisation by FE, with one over the nominal load factor among them."""
    if not _has_loads(findings):
        return math.inf
    return max(1 / value if key == LOAD_FACTOR else value for (_, key), value in _figures(findings).items())


def _nearest(point: Point, others: Sequence[Point]) -> Point:
    return min(others, key=lambda other: (math.dist(point, other), other))


class _Map:
    """The working of one map. `coarse` and `fine` hold the findings of the points that have been solved."""

    def __init__(self, grid: OpeningGrid, analyses: Analyses) -> None:
        self.grid = grid
        self.analyses = analyses
        self.beams: dict[Point, Judged] = {}
        self.misfits: dict[Point, str] = {}
        for i, x in enumerate(grid.positions):
            for j, height in enumerate(grid.heights):
                try:
                    self.beams[i, j] = Judged(grid.beam_at(x, height))
                except InputError as error:
                    self.misfits[i, j] = "; ".join(f"{key} {cause}" for key, cause in error.problems)
        self.points = list(self.beams)
        self.coarse: dict[Point, ByLoading] = {}
        self.fine: dict[Point, ByLoading] = {}

    def _solve(self, points: Sequence[Point], accuracy: str) -> None:
        store = self.coarse if accuracy == "coarse" else self.fine
        total = max(len(self.coarse) + len(self.fine) + len(points) + 1, round(EXPECTED_SHARE * len(self.points)))
        for number, findings in self.analyses.findings([self.beams[point].file for point in points], accuracy):
            store[points[number]] = findings
            self.analyses.report(len(self.coarse) + len(self.fine), total)

    def _coarse_surfaces(self) -> Surfaces:
        """Return the logarithm of each figure at every point, and the doubt on it."""
        known: dict[Key, dict[Point, float]] = {}
        for point in sorted(self.coarse):
            for key, value in _figures(self.coarse[point]).items():
                known.setdefault(key, {})[point] = math.log(value)
        return {key: surface.interpolated(values, self.points) for key, values in known.items()}

    def _doubtful(self) -> list[Point]:
        """Choose the next coarse runs. Nothing can be interpolated beside a point that has no load."""
        doubts = np.max([np.zeros(len(self.points)), *(doubt for _, doubt in self._coarse_surfaces().values())], axis=0)
        without_load = [point for point, findings in self.coarse.items() if not _has_loads(findings)]
        for number, point in enumerate(self.points):
            if point in self.coarse:
                doubts[number] = 0.0
            elif any(math.dist(point, other) < 1.5 for other in without_load):
                doubts[number] = math.inf
        return surface.most_doubtful(self.points, doubts, DOUBT)

    def _features(self, surfaces: Surfaces) -> np.ndarray:
        """Return the place of each point, with its coarse load, which tells one failure mode from another."""
        sides = np.maximum([len(self.grid.positions) - 1, len(self.grid.heights) - 1], 2 * STRIDE)
        loads = [values for (_, key), (values, _) in surfaces.items() if key == LOAD_FACTOR]
        load = np.min(loads, axis=0) if loads else np.zeros(len(self.points))
        return np.column_stack((np.array(self.points) / sides, LOAD_SCALE * load))

    def _ratios(self, surfaces: Surfaces) -> dict[Key, dict[int, float]]:
        """Return the logarithm of fine over coarse for each figure, by the number of each point that has it."""
        exact = {self.points.index(point): _figures(self.fine[point]) for point in sorted(self.fine)}
        return {
            key: {number: math.log(own[key]) - values[number] for number, own in exact.items() if key in own}
            for key, (values, _) in surfaces.items()
        }

    def _estimates(self, surfaces: Surfaces, features: np.ndarray) -> dict[Point, ByLoading]:
        """Return the findings of every point: its own if it has had a full run, or else corrected coarse ones."""
        corrected = {}
        for key, ratios in self._ratios(surfaces).items():
            correction = surface.corrections(features, ratios) if ratios else 0.0
            corrected[key] = np.exp(surfaces[key][0] + correction).tolist()
        solved = self.coarse | self.fine
        with_loads = [point for point in solved if _has_loads(solved[point])] or list(solved)
        found = dict(self.fine)
        for number, point in enumerate(self.points):
            if point not in self.fine:
                like = solved.get(point) or solved[_nearest(point, with_loads)]
                figures = {key: values[number] for key, values in corrected.items()}
                found[point] = {name: self._estimated(name, own, figures) for name, own in like.items()}
        return found

    def _estimated(self, loading: str, like: Findings, figures: Mapping[Key, float]) -> Findings:
        """Give a neighbour's findings these figures, and the doubts that every full run has had."""
        own = {key: figures.get((loading, key), value) if value else value for key, value in like.figures.items()}
        designs = [design for each in self.fine.values() if (design := each[loading].design)]
        doubts = (
            [line for line in designs[0]["doubts"] if all(line in each["doubts"] for each in designs)]
            if designs
            else []
        )
        return like.with_figures(own, doubts)

    def _to_confirm(self, column: Sequence[Point], findings: Mapping[Point, ByLoading]) -> Iterator[Point]:
        """Yield the next full run that one position needs, if any. `column` runs from the tallest opening down."""
        confirmed = math.inf  # the utilisation of the nearest taller opening that a full run has passed
        for point in column:
            beam, demand = self.beams[point], _demand(findings[point])
            passes = beam.verdict(findings[point]).passed
            if point in self.fine:
                confirmed = demand if passes else math.inf if confirmed == math.inf else 1.0
                continue
            is_lost = not all(own.fe.finished for own in findings[point].values())
            if passes:
                is_sure = confirmed < math.inf and (demand < SURELY_PASSES or max(demand, confirmed) < NEARLY_FULL)
            else:
                is_sure = not 1 < demand < SURELY_FAILS or not beam.best_verdict.passed
            if is_lost or not is_sure:
                yield point
                return

    def solve(self) -> dict[Point, ByLoading]:
        """Run the analyses, and return the findings of every point that fits."""
        if len(self.points) <= FEW:
            self._solve(self.points, "normal")
            return self.fine
        todo = surface.lattice(self.points, STRIDE)
        while todo:
            self._solve(todo, "coarse")
            todo = self._doubtful()
        surfaces = self._coarse_surfaces()
        features = self._features(surfaces)
        self._solve([self.points[number] for number in surface.far_apart(features, REACH)], "normal")
        columns = [[point for point in reversed(self.points) if point[0] == i] for i in range(len(self.grid.positions))]
        allowance = max(LEAST_CORRECTING, round(CORRECTING_SHARE * len(self.points)))
        while True:
            findings = self._estimates(surfaces, features)
            todo = [point for column in columns for point in self._to_confirm(column, findings)]
            if not todo and allowance > 0:
                ratios = [own for (_, key), own in self._ratios(surfaces).items() if key == LOAD_FACTOR and own]
                numbers = surface.between_unlike(features, ratios, UNLIKE_RATIOS, min(BATCH, allowance))
                todo = [self.points[number] for number in numbers if self.points[number] not in self.fine]
                allowance -= len(todo)
            if not todo:
                return findings
            self._solve(todo, "normal")

    def cell(self, point: Point, findings: ByLoading | None) -> MapPoint:
        x, height = self.grid.positions[point[0]], self.grid.heights[point[1]]
        sizes = x, height, round(height * self.grid.hole.length / self.grid.hole.height, 6)
        if findings is None:
            return MapPoint(*sizes, False, Verdict(doubts=("the opening does not fit",)), reason=self.misfits[point])
        beam = self.beams[point]
        for_strength = [name for name, kind, _ in beam.loadings if kind != "service"] or list(findings)
        worst = min(for_strength, key=lambda name: findings[name].figures[LOAD_FACTOR] or 0.0)
        fe, by_code = findings[worst].fe, beam.by_code[worst]
        solved = "fine" if point in self.fine else "coarse" if point in self.coarse else None
        return MapPoint(
            *sizes,
            fits=True,
            verdict=beam.verdict(findings),
            solved=solved,
            load_factor=findings[worst].figures[LOAD_FACTOR],
            mechanism=fe.mechanism if solved else None,
            combination=worst or None,
            code_load_factor=by_code["load_factor"],
            code_in_range=by_code["in_range"],
            reason=None if fe.finished else f"the analysis gave no load: {fe.reason}",
        )


def _warnings(working: _Map, largest: Sequence[Mapping[str, Any]]) -> list[str]:
    beam = working.grid.beam
    found = list(beam.cautions)
    if unsound := sum(not all(own.is_sound for own in each.values()) for each in working.fine.values()):
        found.append(f"{unsound} full runs did not converge, or failed a self-check. Those points do not pass.")
    if count := sum(each["smaller_fails"] for each in largest):
        found.append(
            f"At {count} positions an opening fails although a taller one passes, since the code's resistance has a"
            " step. Check the very opening that you mean to cut."
        )
    if beam.analysis.accuracy != "normal":
        found.append("analysis.accuracy is not used, since a map's boundary is confirmed at the normal accuracy.")
    return found


def map_of(grid: OpeningGrid, analyses: Analyses) -> CapacityMap:
    working = _Map(grid, analyses)
    if not working.points:
        raise InputError(f"the opening fits at no point of the map. At the first, {working.misfits[0, 0]}")
    findings = working.solve()
    rows = range(len(grid.heights))
    cells = [[working.cell((i, j), findings.get((i, j))) for j in rows] for i in range(len(grid.positions))]
    count = len(working.coarse) + len(working.fine)
    analyses.report(count, count)
    first = working.beams[working.points[0]]
    basis = next(
        (entry["basis"] for each in working.beams.values() for entry in each.by_code.values() if entry["basis"]), None
    )
    found = CapacityMap(grid, cells, first.code, basis, analyses.model, analyses.solved, analyses.reused)
    return replace(found, warnings=_warnings(working, found.largest))


def write_files(found: CapacityMap, folder: Path) -> None:
    found.table(folder / "map.csv", overwrite=True)
    for figure in FIGURES:
        found.picture(folder / f"{figure}.png", overwrite=True, figure=figure, caption=True)
