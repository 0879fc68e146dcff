"""The scores of a study, as users hold them."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.methods.method import Method
from vierendeel.results.compare.scores import Scores
from vierendeel.results.compare.selection import Where
from vierendeel.results.exports.paper_tables import write_tables
from vierendeel.results.pictures.look import Limits, Look
from vierendeel.results.reports.for_paper import statistics_table
from vierendeel.results.store.writing import PathLike, unused

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure


def _listed(names: str | Sequence[str] | None) -> list[str]:
    return [name for name in ([names] if isinstance(names, str) else names or ()) if name]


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
            return write_tables(
                [statistics_table(name, self.statistics, self.criterion, self._scores.study.where)], path, overwrite
            )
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
        self,
        x: str | None = None,
        y: str | Sequence[str] | None = None,
        by: str | None = None,
        method: str | Sequence[str] | None = None,
        *,
        where: Where = None,
        relative_to: str | None = None,
        histogram: bool = False,
        lines: bool = False,
        xlim: Limits = None,
        ylim: Limits = None,
    ) -> "Figure":
        """Draw one or more columns `y` against `x`, grouped `by` a third, with the curve of each `method`.

        By default it is the study's own plot. `where` chooses cases. With `relative_to`, such as "variant == standard",
        each y is over that of the case which differs only in meeting it. A `histogram` counts the cases by `y`.
        With `lines`, the cases that differ in one parameter alone are joined.
        """
        from vierendeel.results.pictures import column_plot
        from vierendeel.results.pictures.style import stamped

        Look(xlim=xlim, ylim=ylim)  # which checks them
        own = {} if y and (x or histogram) else dict(self._scores.study.plot or {})
        if "method" in own and own["method"] not in self._scores.methods:
            own["method"] = next(iter(self._scores.methods), "")
        x = None if histogram else x or own.get("x")
        y = y or own.get("y")
        if not y or not (x or histogram):
            raise InputError([("x" if y else "y", "is required, as this study has no [plot] of its own")])
        columns, methods = (_listed(each) for each in (y, method or own.get("method")))
        request = column_plot.Request(x, columns, by or own.get("by"), methods, where, relative_to, xlim, ylim, lines)
        draw = column_plot.histogram if histogram else column_plot.column_plot
        return stamped(draw(self._scores, request), self._scores.study.has_drafts)

    def plot(self, path: PathLike, overwrite: bool = False, width: float | None = None, **columns: Any) -> Path:
        """Write `figure(**columns)` as .png, .svg or .pdf, `width` mm wide. Fonts and labels are as in `picture`."""
        return self.captioned_plot(path, overwrite, width=width, **columns)[0]

    def captioned_plot(self, path: PathLike, overwrite: bool, **columns: Any) -> tuple[Path, str]:
        """`plot`, with its caption, for the command to print. It is not public."""
        from vierendeel.results.pictures.style import caption_of, write_figure

        look, captions = Look.taken_from(columns), []

        def draw() -> "Figure":
            figure = self.figure(**columns, xlim=look.xlim, ylim=look.ylim)
            captions.append(caption_of(figure))
            return figure

        return write_figure(draw, unused(path, overwrite), look), captions[0]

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
