"""Making a paper's figures and tables with the ordinary plotting calls, and noting the command for each."""

import shlex
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from matplotlib.figure import Figure
from PIL import Image

from vierendeel.papers.items import AT_FAILURE, Item, Panel
from vierendeel.results.compare.columns import Cells, as_number
from vierendeel.results.compare.reliability import Scatter
from vierendeel.results.compare.scores import Scores, Stored
from vierendeel.results.compare.selection import Where, chosen
from vierendeel.results.compare.statistics import Spread
from vierendeel.results.comparison import Comparison
from vierendeel.results.exports.paper_tables import Table, write_tables
from vierendeel.results.pictures.look import Look
from vierendeel.results.pictures.style import write_figure
from vierendeel.results.result import Result, load_result
from vierendeel.results.store.writing import file_stem

WIDTH = 120.0  # mm, of a graph
FULL_WIDTH = 170.0  # mm, of a picture of a whole beam


def _flags(options: Mapping[str, Any]) -> list[str]:
    """Return the keywords of a plotting call as the options of its command."""
    words = []
    for key, value in options.items():
        flag = "--" + key.replace("_", "-")
        if key == "labels":
            words += [word for old, new in value.items() for word in ("--label", f"{old}=>{new}")]
        elif key in ("xlim", "ylim"):
            words += [flag, *("auto" if end is None else f"{end:g}" for end in value)]
        elif isinstance(value, list):
            words += [word for each in value for word in (flag, each)]
        else:
            words += [flag] if value is True else [flag, f"{value:g}" if isinstance(value, float) else str(value)]
    return words


class StudyResults:
    """The stored results of one study, to be read by column. `source` is its name, or its folder."""

    def __init__(self, source: str | Path, shown_as: str) -> None:
        self.stored = Stored.read(source, prefer_shipped=isinstance(source, str))
        self.shown_as = shown_as
        self.comparison = Comparison(Scores(self.stored, {}, Scatter(), Spread()))

    def cases(self, where: Where = None) -> list[Cells]:
        return [
            cells for cells, own in zip(self.stored.cells, chosen(self.stored.rows, self.stored.cells, where)) if own
        ]

    def case(self, name: str) -> Cells:
        return next(cells for cells in self.stored.cells if cells["name"] == name)

    def values(self, column: str, where: Where = None) -> list[float]:
        """Return the numbers in a column, of the cases that have one."""
        return [value for cells in self.cases(where) if (value := as_number(cells.get(column))) is not None]


class Workshop:
    """Writes into `folder`, whose results/ holds the result files. The `studies` are by name."""

    def __init__(self, folder: Path, studies: Mapping[str, StudyResults]) -> None:
        self.folder = folder
        self.studies = studies

    def _result_file(self, name: str, at_failure: bool) -> str:
        return f"results/{file_stem(name)}{AT_FAILURE if at_failure else ''}.h5"

    def result(self, name: str, at_failure: bool = False) -> Result:
        """Return a run's load path, or else its fields at the answer."""
        return load_result(self.folder / self._result_file(name, at_failure))

    def _panel(self, name: str, write: Callable[[Path], Path], command: Sequence[str], caption: str) -> Panel:
        file = write(self.folder / "figures" / f"{name}.pdf")
        with TemporaryDirectory() as scratch:
            preview = write(Path(scratch) / "preview.png")
            with Image.open(preview) as image:
                own_caption = str(image.info.get("Title", ""))
            line = shlex.join(["vierendeel", *command, f"figures/{file.name}"]) if command else ""
            return Panel(file, preview.read_bytes(), f"{caption} {own_caption}".strip(), line)

    def plot(self, name: str, study: str, caption: str = "", **options: Any) -> Panel:
        """Draw a study's columns, as `compare --plot` does."""
        own, options = self.studies[study], options | {"width": WIDTH}
        command = ["compare", own.shown_as, *_flags(options), "--plot"]
        return self._panel(name, lambda path: own.comparison.plot(path, overwrite=True, **options), command, caption)

    def picture(self, name: str, runs: Sequence[str], caption: str = "", **options: Any) -> Panel:
        """Draw one or more runs, as `view` does."""
        at_failure = options["figure"] in ("elevation", "plan", "along")
        options |= {"width": FULL_WIDTH if at_failure else WIDTH}
        first, *others = (self.result(run, at_failure) for run in runs)
        command = ["view", *(self._result_file(run, at_failure) for run in runs), *_flags(options), "--out"]
        return self._panel(name, lambda path: first.picture(path, True, others, **options), command, caption)

    def figure(self, name: str, draw: Callable[[], Figure], caption: str, labels: Mapping[str, str]) -> Panel:
        """Write a figure that a report has, but no command of its own."""
        return self._panel(name, lambda path: write_figure(draw, path, Look(WIDTH, labels=labels)), (), caption)

    def with_table(self, item: Item, table: Table) -> Item:
        """Add a table to an item, and write it as LaTeX and as a workbook."""
        stem = self.folder / "tables" / file_stem(item.label).lower()
        files = [write_tables([table], stem.with_suffix(kind), overwrite=True) for kind in (".tex", ".xlsx")]
        return replace(item, table=table, table_files=files)
