"""A map of the capacity and the verdict of a beam, over the position and the height of one opening."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.opening_grid import OpeningGrid
from vierendeel.results.design.verdict import Verdict
from vierendeel.results.pictures.look import Look
from vierendeel.results.reports.numbering import counted_from_one
from vierendeel.results.store.writing import PathLike, unused, write_csv

FIGURES = ("zone", "capacity", "ratio")
OF_POINT = ("x_mm", "height_mm", "length_mm", "fits", "solved", "load_factor", "mechanism", "combination")
OF_CODE = ("code_load_factor", "code_in_range", "code_over_fe")
OF_VERDICT = ("passed", "utilisation", "governs", "by")
Json = dict[str, Any]


@dataclass(frozen=True)
class MapPoint:
    """One opening. `reason` says why it does not fit, or why FE gave no load.

    `solved` is "fine" for a full run, "coarse" for a coarse run that was corrected from the full runs around it, and
    None for a point that was interpolated. `load_factor` is nominal and at collapse, under the worst `combination`.
    """

    x_mm: float
    height_mm: float
    length_mm: float
    fits: bool
    verdict: Verdict
    solved: str | None = None
    load_factor: float | None = None
    mechanism: str | None = None
    combination: str | None = None
    code_load_factor: float | None = None
    code_in_range: bool | None = None
    reason: str | None = None

    @property
    def code_over_fe(self) -> float | None:
        return self.code_load_factor / self.load_factor if self.code_load_factor and self.load_factor else None

    def to_dict(self) -> Json:
        return asdict(self) | {"verdict": self.verdict.to_dict(), "code_over_fe": self.code_over_fe}


@dataclass(frozen=True, repr=False)
class CapacityMap:
    """What `vierendeel.capacity_map` returns. `cells` has a row of heights for each position.

    `code` is the one that is set against FE, on its `basis`. `solved` and `reused` count the beams that were analysed
    now, and those that were found in the folder.
    """

    grid: OpeningGrid
    cells: Sequence[Sequence[MapPoint]]
    code: str
    basis: str | None
    model: str
    solved: int
    reused: int
    warnings: Sequence[str] = ()

    @property
    def points(self) -> list[Json]:
        """Every point, by position and then by height."""
        return [point.to_dict() for column in self.cells for point in column]

    @property
    def largest(self) -> list[Json]:
        """At each position, the tallest opening that passes. A full run has confirmed it.

        A code's resistance can have steps, and its range a lower limit. So a smaller opening need not pass.
        """
        found = []
        for x, column in zip(self.grid.positions, self.cells):
            tallest = next((point for point in reversed(column) if point.verdict.passed), None)
            sizes = {"height_mm": tallest and tallest.height_mm, "length_mm": tallest and tallest.length_mm}
            smaller = [each for each in column if tallest and each.fits and each.height_mm < tallest.height_mm]
            all_pass = all(each.verdict.passed for each in smaller) if tallest else None
            found.append({"x_mm": x} | sizes | {"all_smaller_pass": all_pass})
        return found

    def to_dict(self) -> Json:
        """The JSON document of the command line."""
        about = {"name": self.grid.beam.name, "opening": self.grid.opening, "model": self.model}
        cost = {"solved": self.solved, "reused": self.reused, "warnings": list(self.warnings)}
        return about | {"code": self.code, "basis": self.basis, "points": self.points, "largest": self.largest} | cost

    def table(self, path: PathLike, overwrite: bool = False) -> Path:
        """Write every point as a line of a CSV file."""
        rows = (point["verdict"] | point | {"reason": _reason(point)} for point in self.points)
        return write_csv(unused(path, overwrite), rows, (*OF_POINT, *OF_CODE, *OF_VERDICT, "reason"))

    def picture(self, path: PathLike, overwrite: bool = False, figure: str = "zone", **look: Any) -> Path:
        """Write a .png, .svg or .pdf of the permitted "zone", the "capacity" by FE, or the code's "ratio" to that."""
        from vierendeel.results.pictures import maps, style

        if figure not in FIGURES:
            raise InputError([("figure", f"'{figure}' is not one of {', '.join(FIGURES)}")])
        draw = {"zone": maps.zone, "capacity": maps.capacity, "ratio": maps.code_over_fe}[figure]
        chart = maps.Chart(self.grid, self.points, self.largest, self.code, self.basis, self.model)
        return style.write_figure(lambda: draw(chart), unused(path, overwrite), Look(**look))

    def __repr__(self) -> str:
        passes = sum(bool(point["verdict"]["passed"]) for point in self.points)
        return f"<CapacityMap {self.grid.beam.name}: {passes} of {len(self.points)} points pass>"


def _reason(point: Json) -> str:
    limits = map(counted_from_one, point["verdict"]["limits_passed"])
    return point["reason"] or "; ".join((*limits, *point["verdict"]["doubts"]))
