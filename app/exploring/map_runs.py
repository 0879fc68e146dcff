"""Which points of a map are solved, and how the others are estimated from them.

The code is checked at every point. FE is run at only some, in four steps:

1. Coarse runs on a lattice, and then wherever the error of interpolating between them may be large.
2. Full runs at a few points that lie far apart. Their ratio to the coarse surface is interpolated, and corrects it.
3. A full run of the tallest opening that passes at each position, and of any point that is too close to call.
4. Full runs between those whose ratios differ most, up to an allowance.

Each full run corrects the surface again, so step 3 is repeated until it asks for no more. Where the code alone sets the
boundary of the passes, step 3 also comes before step 2, which then needs fewer runs.
"""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.opening_grid import OpeningGrid
from vierendeel.exploring import surface
from vierendeel.exploring.analyses import Analyses
from vierendeel.exploring.surface import Point
from vierendeel.results.design.findings import LOAD_FACTOR, CodeChecks, Findings

FEW = 12  # points. A map with no more is solved in full
STRIDE = 3  # of the first coarse runs
INTERPOLATION_ERROR = 0.01  # of a figure: a point where the interpolants differ by more is solved on the coarse mesh
FILL_DISTANCE = 0.4  # of the map's side: the furthest that any point may be from a full run
LOAD_SCALE = 2.0  # a point whose coarse load differs by the factor e is as far away as this many sides of the map
RATIO_TOLERANCE = 0.025  # where fine over coarse differs by more between the nearest full runs, another is made
CORRECTING_SHARE = 0.05  # of the points: the most that are run for that reason alone
LEAST_CORRECTING = 12  # the same number, on a small map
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


class MapRuns:
    """The analyses of one map. `coarse` and `fine` hold the findings of the points that have been solved."""

    def __init__(self, grid: OpeningGrid, analyses: Analyses, combination: str | None) -> None:
        self.grid = grid
        self.analyses = analyses
        self.beams: dict[Point, CodeChecks] = {}
        self.misfits: dict[Point, str] = {}
        for i, x in enumerate(grid.positions):
            for j, height in enumerate(grid.heights):
                try:
                    self.beams[i, j] = CodeChecks(grid.beam_at(x, height), combination)
                except InputError as error:
                    self.misfits[i, j] = "; ".join(f"{key} {cause}" for key, cause in error.problems)
        self.points = list(self.beams)
        self.coarse: dict[Point, ByLoading] = {}
        self.fine: dict[Point, ByLoading] = {}

    def _solve(self, points: Sequence[Point], accuracy: str) -> None:
        store = self.coarse if accuracy == "coarse" else self.fine
        total = max(len(self.coarse) + len(self.fine) + len(points) + 1, round(EXPECTED_SHARE * len(self.points)))
        for number, findings in self.analyses.findings([self.beams[point].to_solve for point in points], accuracy):
            store[points[number]] = self.beams[points[number]].named(findings)
            self.analyses.report(len(self.coarse) + len(self.fine), total)

    def _coarse_surfaces(self) -> Surfaces:
        """Return the logarithm of each figure at every point, and the estimated error of that."""
        known: dict[Key, dict[Point, float]] = {}
        for point in sorted(self.coarse):
            for key, value in _figures(self.coarse[point]).items():
                known.setdefault(key, {})[point] = math.log(value)
        return {key: surface.interpolated(values, self.points) for key, values in known.items()}

    def _first_coarse_points(self) -> list[Point]:
        """Choose a lattice. Where the opening displaces a stiffener the capacity jumps, so each side has its own.

        Under a slab, the capacity rises and falls as the opening passes each stud, so no position is skipped.
        """
        along = 1 if any(beam.file.slab for beam in self.beams.values()) else STRIDE
        by_stiffeners: dict[int, list[Point]] = {}
        for point, beam in self.beams.items():
            by_stiffeners.setdefault(len(beam.file.plates), []).append(point)
        return sorted(point for points in by_stiffeners.values() for point in surface.lattice(points, along, STRIDE))

    def _next_coarse_points(self) -> list[Point]:
        """Choose the next coarse runs. Nothing can be interpolated beside a point that has no load."""
        errors = np.max([np.zeros(len(self.points)), *(error for _, error in self._coarse_surfaces().values())], axis=0)
        without_load = [point for point, findings in self.coarse.items() if not _has_loads(findings)]
        for number, point in enumerate(self.points):
            if point in self.coarse:
                errors[number] = 0.0
            elif any(math.dist(point, other) < 1.5 for other in without_load):
                errors[number] = math.inf
        return surface.worst_points(self.points, errors, INTERPOLATION_ERROR)

    def _coordinates(self, surfaces: Surfaces) -> np.ndarray:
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

    def _estimates(self, surfaces: Surfaces, coordinates: np.ndarray) -> dict[Point, ByLoading]:
        """Return the findings of every point: its own if it has had a full run, or else corrected coarse ones."""
        corrected = {}
        for key, ratios in self._ratios(surfaces).items():
            correction = surface.corrections(coordinates, ratios) if ratios else 0.0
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

    def _is_bracketed(self, point: Point, demand: float) -> bool:
        """Tell whether the full runs about a point that is estimated to pass make sure that it does."""
        in_column = [other for other in self.fine if other[0] == point[0]]
        taller = sorted(other for other in in_column if other > point)
        smaller = sorted(other for other in in_column if other < point)
        if not any(self.beams[other].verdict(self.fine[other]).passed for other in taller):
            return False
        about = [taller[0], *smaller[-1:], _nearest(point, list(self.fine))]
        if not all(own.is_sound for other in about for own in self.fine[other].values()):
            return False
        above = _demand(self.fine[taller[0]])
        return above <= 1 and (demand < SURELY_PASSES or max(demand, above) < NEARLY_FULL)

    def _needs_full_run(self, point: Point, findings: ByLoading) -> bool:
        if point in self.fine:
            return False
        if not all(own.fe.finished for own in findings.values()):
            return True
        beam, demand = self.beams[point], _demand(findings)
        if beam.verdict(findings).passed:
            return not self._is_bracketed(point, demand)
        return 1 < demand < SURELY_FAILS and bool(beam.verdict_without_fe.passed)

    def _to_confirm(self, findings: Mapping[Point, ByLoading]) -> list[Point]:
        """Return the tallest point at each position that needs a full run. That may settle those below it."""
        tallest: dict[int, Point] = {}
        for point in reversed(self.points):
            if point[0] not in tallest and self._needs_full_run(point, findings[point]):
                tallest[point[0]] = point
        return sorted(tallest.values())

    def solve(self) -> dict[Point, ByLoading]:
        """Run the analyses, and return the findings of every point that fits."""
        if len(self.points) <= FEW:
            self._solve(self.points, "normal")
            return self.fine
        todo = self._first_coarse_points()
        while todo:
            self._solve(todo, "coarse")
            todo = self._next_coarse_points()
        surfaces = self._coarse_surfaces()
        coordinates = self._coordinates(surfaces)
        if not any(beam.rests_on_fe for beam in self.beams.values()):  # the code sets the boundary
            self._solve(self._to_confirm(self._estimates(surfaces, coordinates)), "normal")
        spread = surface.farthest_points(coordinates, FILL_DISTANCE, [self.points.index(each) for each in self.fine])
        self._solve([self.points[number] for number in spread], "normal")
        allowance = max(LEAST_CORRECTING, round(CORRECTING_SHARE * len(self.points)))
        while True:
            findings = self._estimates(surfaces, coordinates)
            todo = self._to_confirm(findings)
            if not todo and allowance > 0:
                ratios = [own for (_, key), own in self._ratios(surfaces).items() if key == LOAD_FACTOR and own]
                numbers = surface.where_values_differ(coordinates, ratios, RATIO_TOLERANCE, min(BATCH, allowance))
                todo = [self.points[number] for number in numbers if self.points[number] not in self.fine]
                allowance -= len(todo)
            if not todo:
                return findings
            self._solve(todo, "normal")
