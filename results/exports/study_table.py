"""A study as one table that stands on its own, with the meaning of each column."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from vierendeel.results.compare.columns import (
    CRITERION,
    FURTHER_RESULTS,
    LABELS,
    OF_METHODS,
    RESULTS,
    UTILISATION,
    WHOLE_BEAM,
    cells_of,
)
from vierendeel.results.compare.derived import DERIVED
from vierendeel.results.compare.features import DIMENSIONS
from vierendeel.results.compare.pairing import CRITERIA, compared_with
from vierendeel.results.compare.rows import LAST_COLUMNS
from vierendeel.results.compare.scores import Scores
from vierendeel.results.exports.paper_tables import add_rows, add_sheets, save_book
from vierendeel.results.reports.for_paper import statistics_table
from vierendeel.results.store.writing import write, write_csv

PARAMETER = "a parameter of the study"
LONGEST_CELL = 32_767  # characters, in a workbook


def _described(scores: Scores) -> dict[str, str]:
    units = {key: row.unit(key) for row in scores.study.rows for key in row.parameters}
    parameters = {key: f"{PARAMETER}, in {unit}" if unit else PARAMETER for key, unit in units.items()}
    return LABELS | parameters | DIMENSIONS | RESULTS | DERIVED


def _further(scores: Scores) -> dict[str, str]:
    """Those that end the table."""
    rows = scores.study.rows
    shears = [name for name, found in scores.methods.items() if found.method.predicts == "criterion"]
    found = LAST_COLUMNS | CRITERION | FURTHER_RESULTS
    found |= {f"{name} {UTILISATION}": f"the shear of {name} over V_rd" for name in shears}
    found |= {f"measured_{key}": "of the measured load in the study's table" for row in rows for key in row.measured}
    found |= {name: "your own function of the result" for row in rows for name in row.columns}
    described = _described(scores)
    return {key: meaning for key, meaning in found.items() if key not in described}


def columns_of(scores: Scores) -> list[str]:
    of_methods = [f"{name} {key}" for name in scores.methods for key in OF_METHODS]
    return [*_described(scores), *of_methods, *WHOLE_BEAM, *_further(scores)]


def records(scores: Scores) -> Iterator[dict[str, Any]]:
    """One for each case, with every column."""
    columns = columns_of(scores)
    for row in scores.study.rows:
        cells = cells_of(row, scores.study.criterion)
        yield {key: cells.get(key) for key in columns}


def _with_long_cells_continued(table: list[dict[str, Any]]) -> tuple[list[str], list[dict[str, Any]]]:
    """Return the headings and the rows, where text that is too long for one cell goes on in further columns."""
    for record in table:
        for key, text in [item for item in record.items() if isinstance(item[1], str)]:
            for number, start in enumerate(range(0, len(text), LONGEST_CELL), start=1):
                record[f"{key}, part {number}" if start else key] = text[start : start + LONGEST_CELL]
    return list(dict.fromkeys(key for record in table for key in record)), table


def _notes(scores: Scores) -> tuple[str, list[list[list[str]]]]:
    """A sentence, and two tables with their headings."""
    study = scores.study
    listed = _described(scores) | {f"METHOD {key}": meaning for key, meaning in OF_METHODS.items()} | WHOLE_BEAM
    listed |= _further(scores)
    methods = [
        [name, each.method.source, compared_with(each.method, study.criterion)] for name, each in scores.methods.items()
    ]
    about = (
        f"The study {study.name}: {len(study.rows)} beams, solved by vierendeel with its {study.model} model, solver"
        f" version {study.solver_version}. These are simulations, not tests."
        f" The columns of the methods use {CRITERIA[study.criterion]}."
    )
    if study.where:
        about += f" They are the cases where {' and '.join(study.where)}, which leaves out {len(study.not_chosen)}."
    return about, [
        [["Column", "Meaning"], *map(list, listed.items())],
        [["METHOD", "Source", "Compared with the"], *methods],
    ]


def write_table(scores: Scores, path: Path, notes: Path) -> Path:
    write_csv(path, records(scores), columns_of(scores))
    about, tables = _notes(scores)
    blocks = [
        "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows)) for head, *rows in tables
    ]
    write(notes, "\n\n".join([f"# {path.name}", about, *blocks]) + "\n")
    return path


def write_workbook(scores: Scores, path: Path) -> Path:
    """The notes are its second sheet, and the statistics its third."""
    from openpyxl import Workbook

    book, (about, tables) = Workbook(), _notes(scores)
    cases, notes = book.active, book.create_sheet("Notes")
    cases.title, cases.freeze_panes = "Cases", "B2"
    headings, table = _with_long_cells_continued(list(records(scores)))
    add_rows(cases, (headings, *(map(record.get, headings) for record in table)))
    if len(headings) > len(columns_of(scores)):
        about += ' Text that is too long for one cell goes on in the columns "part 2" and so on: join them first.'
    add_rows(notes, ([about], *(line for table in tables for line in ([], *table))))
    add_sheets(
        book,
        [statistics_table(scores.study.name, scores.to_dict()["methods"], scores.study.criterion, scores.study.where)],
    )
    return save_book(book, path)
