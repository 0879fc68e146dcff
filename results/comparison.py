"""The scores of a study, as users hold them."""

from functools import cached_property
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.text import user_path
from vierendeel.methods.method import Method
from vierendeel.results.compare.scores import Scores
from vierendeel.results.store.writing import PathLike, unused


class Comparison:
    """What `vierendeel.compare` returns."""

    def __init__(self, scores: Scores) -> None:
        self._scores, study = scores, scores.study
        self.name, self.model, self.skipped = study.name, study.model, list(study.skipped)
        self.input_cov = scores.scatter.input_cov
        self.methods: list[Method] = [found.method for found in scores.methods.values()]

    @cached_property
    def rows(self) -> list[dict[str, Any]]:
        """One entry for each case, with its "parameters", its "fe" figures and its "pairs"."""
        return [row.to_dict() for row in self._scores.study.rows]

    def pairs(self, method: str, standing: str | None = "scored") -> list[tuple[dict[str, Any], dict[str, Any]]]:
        """The cases with a ratio for this method and this standing; with any standing if that is None."""
        found = ((row, row["pairs"].get(method, {})) for row in self.rows)
        return [(row, p) for row, p in found if "ratio" in p and standing in (None, p["standing"])]

    @cached_property
    def parameters(self) -> dict[str, dict[int, tuple[float, str]]]:
        """For each parameter that varies, the level of each row that has it, by the row's `id`."""
        found = self._scores.study.parameters().items()
        return {key: {id(self.rows[i]): level for i, level in levels.items()} for key, levels in found}

    @cached_property
    def statistics(self) -> dict[str, dict[str, Any]]:
        """Method/FE by method, over the cases in its range that failed in its way. "all_ratios" leaves none out."""
        return {name: found.to_dict() for name, found in self._scores.methods.items()}

    @property
    def warnings(self) -> list[str]:
        return self._scores.warnings

    @property
    def errors(self) -> list[str]:
        """One line for each of your functions that raised, exited, or returned what is not a shear."""
        return self._scores.errors

    def to_dict(self) -> dict[str, Any]:
        """The JSON document of the command line."""
        return self._scores.to_dict()

    def report(self, out: PathLike, overwrite: bool = False, pictures: int = 3) -> Path:
        """Write report.html, comparison.csv and the figures as SVG and PDF into a folder.

        The `pictures` worst cases are drawn, and are solved again if their fields were not stored.
        """
        from vierendeel.results.reports.study_report import write_report

        return write_report(self._scores, user_path(out), overwrite, pictures)

    def table(self, path: PathLike, overwrite: bool = False) -> Path:
        """Write every beam, its FE result and each method as CSV, with a .md file that explains the columns."""
        from vierendeel.results.exports.study_table import write_table

        return write_table(self._scores, unused(path, overwrite), unused(Path(path).with_suffix(".md"), overwrite))

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "parameters"}  # an `id` does not travel

    def __repr__(self) -> str:
        return f"<Comparison {self.name}: {len(self._scores.study.rows)} cases, {len(self.methods)} methods>"
