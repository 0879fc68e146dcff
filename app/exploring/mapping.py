"""`map`: the capacity and the verdict over the position and the height of an opening."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.opening_grid import OpeningGrid
from vierendeel.exploring.analyses import Analyses, refuse_design_in_plane
from vierendeel.exploring.map_runs import ByLoading, MapRuns
from vierendeel.exploring.surface import Point
from vierendeel.results.design.capacity_map import FIGURES, CapacityMap, MapPoint
from vierendeel.results.design.findings import LOAD_FACTOR
from vierendeel.results.design.verdict import Verdict

FILES = ("map.csv", *(f"{figure}.png" for figure in FIGURES))


def _cell(runs: MapRuns, point: Point, findings: ByLoading | None) -> MapPoint:
    x, height = runs.grid.positions[point[0]], runs.grid.heights[point[1]]
    sizes = x, height, round(height * runs.grid.hole.length / runs.grid.hole.height, 6)
    if findings is None:
        return MapPoint(*sizes, False, Verdict(doubts=("the opening does not fit",)), reason=runs.misfits[point])
    beam = runs.beams[point]
    for_strength = [name for name, kind, _ in beam.loadings if kind != "service"] or list(findings)
    worst = min(for_strength, key=lambda name: findings[name].figures[LOAD_FACTOR] or 0.0)
    fe, by_code = findings[worst].fe, beam.by_code[worst]
    solved = "fine" if point in runs.fine else "coarse" if point in runs.coarse else None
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


def _place(grid: OpeningGrid, point: Point) -> str:
    return f"x = {grid.positions[point[0]]:.5g} mm with a height of {grid.heights[point[1]]:.4g} mm"


def _of_full_runs(runs: MapRuns) -> Iterator[str]:
    """Yield one warning for each topic that the full runs have warned of, with the first of its messages."""
    by_topic: dict[str, dict[Point, str]] = {}
    for point in sorted(runs.fine):
        for findings in runs.fine[point].values():
            for notice in (*findings.errors, *findings.warnings):
                by_topic.setdefault(notice.topic, {}).setdefault(point, notice.message)
    for messages in by_topic.values():
        point, message = next(iter(messages.items()))
        count = f"{len(messages)} of the {len(runs.fine)}"
        yield f"In {count} runs on the default mesh, as at {_place(runs.grid, point)}: {message}"


def _warnings(runs: MapRuns, largest: Sequence[Mapping[str, Any]]) -> list[str]:
    beam = runs.grid.beam
    found = [*beam.cautions, *_of_full_runs(runs)]
    if count := sum(each["all_smaller_pass"] is False for each in largest):
        found.append(
            f"At {count} of the positions an opening does not pass although a taller one does."
            " Check the very opening that you mean to cut."
        )
    if beam.analysis.accuracy != "normal":
        found.append("analysis.accuracy is not used, since a map's boundary is confirmed at the normal accuracy.")
    return found


def map_of(grid: OpeningGrid, analyses: Analyses, combination: str | None = None) -> CapacityMap:
    refuse_design_in_plane(grid.beam, analyses.model)
    runs = MapRuns(grid, analyses, combination)
    if not runs.points:
        raise InputError(f"the opening fits at no point of the map. At {_place(grid, (0, 0))}, {runs.misfits[0, 0]}")
    findings = runs.solve()
    rows = range(len(grid.heights))
    cells = [[_cell(runs, (i, j), findings.get((i, j))) for j in rows] for i in range(len(grid.positions))]
    count = len(runs.coarse) + len(runs.fine)
    analyses.report(count, count)
    code = runs.beams[runs.points[0]].code
    bases = (entry["basis"] for each in runs.beams.values() for entry in each.by_code.values())
    basis = next(filter(None, bases), None)
    found = CapacityMap(grid, cells, code, basis, analyses.model, analyses.solved, analyses.reused)
    return replace(found, warnings=_warnings(runs, found.largest))


def write_files(found: CapacityMap, folder: Path) -> None:
    found.table(folder / "map.csv", overwrite=True)
    for figure in FIGURES:
        found.picture(folder / f"{figure}.png", overwrite=True, figure=figure, caption=True)
