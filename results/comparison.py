"""The scores of a study, as users hold them."""

from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.methods.method import Method
from vierendeel.results.compare.scores import Scores
from vierendeel.results.exports.paper_tables import write_tables
from vierendeel.results.pictures.look import Look
from vierendeel.results.reports.for_paper import statistics_table
from vierendeel.results.store.writing import PathLike, unused

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure


class Comparison:
    """What `vierendeel.compare` returns."""

    def __init__(self, scores: Scores) -> None:
        self._scores, study = scores, scores.study
        self.name, self.model, self.skipped = study.name, study.model, list(study.skipped)
        self.criterion = study.criterion
        self.input_cov = scores.scatter.input_cov
        self.methods: list[Method] = [found.method for found in scores.methods.values()]

    @cached_property
    def rows(self) -> list[dict[str, Any]]:
        """One entry for each case, with its "parameters", its "fe" figures and its "pairs".

        The plain keys of a pair, such as "ratio", are at this comparison's `criterion`.
        """
        return [row.to_dict() for row in self._scores.study.rows]

    def pairs(self, method: str, standing: str | None = "scored") -> list[tuple[dict[str, Any], dict[str, Any]]]:
        """The cases with a ratio for this method and this standing; with any standing if that is None."""
        found = ((row, row["pairs"][method]) for row in self.rows if method in row["pairs"])
        return [(row, p) for row, p in found if p["ratio"] is not None and standing in (None, p["standing"])]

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
        """Write every beam, its FE result and each method: as an .xlsx workbook, or as CSV with a .md file of notes.

        A .tex file gets the table of statistics.
        """
        from vierendeel.results.exports.study_table import write_table, write_workbook

        kind = Path(path).suffix.lower()
        if kind == ".tex":
            name = f"{self.name} (DRAFT)" if self._scores.study.has_drafts else self.name
            return write_tables([statistics_table(name, self.statistics, self.criterion)], path, overwrite)
        if kind == ".xlsx":
            return write_workbook(self._scores, unused(path, overwrite))
        if kind in (".xls", ".xlsm", ".ods", ".md", ".json", ".parquet", ".html"):
            raise InputError([("table", f"'{Path(path).name}' must end in .csv, .xlsx or .tex")])
        return write_table(self._scores, unused(path, overwrite), unused(Path(path).with_suffix(".md"), overwrite))

    def dataframe(self) -> "pandas.DataFrame":
        """The same table as a pandas DataFrame."""
        import pandas

        from vierendeel.results.exports.study_table import records

        return pandas.DataFrame(records(self._scores))

    def figure(
        self, x: str | None = None, y: str | None = None, by: str | None = None, method: str | None = None
    ) -> "Figure":
        """Column `y` against `x`, grouped `by` a third, with a method's curve. By default, the study's own plot."""
        from vierendeel.results.pictures.column_plot import column_plot
        from vierendeel.results.pictures.style import stamped

        own = {} if x and y else dict(self._scores.study.plot or {})
        if own.get("method") not in self._scores.methods:
            own["method"] = next(iter(self._scores.methods), "") if "method" in own else ""
        x, y = x or own.get("x"), y or own.get("y")
        if not x or not y:
            raise InputError([("x" if not x else "y", "is required, as this study has no [plot] of its own")])
        figure = column_plot(self._scores, x, y, by or own.get("by"), method or own["method"] or None)
        return stamped(figure, self._scores.study.has_drafts)

    def plot(self, path: PathLike, overwrite: bool = False, width: float | None = None, **columns: Any) -> Path:
        """Write `figure(**columns)` as .png, .svg or .pdf, `width` mm wide. Fonts and labels are as in `picture`."""
        from vierendeel.results.pictures.style import write_figure

        look = replace(Look.taken_from(columns), width=width)
        return write_figure(lambda: self.figure(**columns), unused(path, overwrite), look)

    def _repr_html_(self) -> str:
        from vierendeel.results.reports.html import render
        from vierendeel.results.reports.tables import comparison_rows, criterion_line

        study = self._scores.study
        about = {"name": self.name, "question": study.question, "total": len(study.rows), "warnings": self.warnings}
        about["criterion"] = criterion_line(self.criterion)
        return render(
            "comparison.html", **about, rows=comparison_rows(self.statistics), figure=study.plot and self.figure()
        )

    def __getstate__(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "parameters"}  # an `id` does not travel

    def __repr__(self) -> str:
        counts = f"{len(self._scores.study.rows)} cases, {len(self.methods)} methods"
        return f"<Comparison {self.name}: {counts}, {self.criterion} criterion>"
