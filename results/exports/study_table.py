"""A study as one table that stands on its own, with the meaning of each column."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from vierendeel.results.compare.derived import DERIVED
from vierendeel.results.compare.features import DIMENSIONS, dimensions
from vierendeel.results.compare.pairing import CRITERIA, compared_with
from vierendeel.results.compare.rows import LAST_COLUMNS, Row
from vierendeel.results.compare.scores import Scores
from vierendeel.results.exports.paper_tables import add_rows, add_sheets, save_book
from vierendeel.results.reports.for_paper import statistics_table
from vierendeel.results.store.writing import write, write_csv

RESULTS = {
    "status": '"criterion" or "peak" if the analysis finished',
    "collapse_load_factor": "on the loads that grow",
    "collapse_shear_kN": "at the post or the opening that failed, or else the opening that governs; with held loads",
    "collapse_limit": "what ended the analysis, such as load-peak, steel-strain, stud-slip or deflection",
    "mechanism": "how the beam failed",
    "mechanism_x_mm": "where, from the left support",
    "failure_load_factor": "at Δ = l_o/60, or at collapse if that came first",
    "failure_shear_kN": "the shear at that load",
    "criterion_met_by": '"mechanism", or "slope" where l_o/60 came before one had formed',
    "collapse_deflection_mm": "the largest vertical movement of the steel",
    "collapse_largest_slip_mm": "of any stud",
    "elastic_deflection_mm": "under the loads that grow, at mid-span or at the tip of a cantilever",
    "critical_load_factor": "of the first elastic buckling mode",
    "critical_temperature_C": "of the hottest part, if it was sought",
    "failed_checks": "the checks of its own answer that the analysis failed",
    "release": "of vierendeel, that solved the case",
}
OF_METHODS = {
    "value": "the method's own figure, in kN or kNm for a resistance",
    "fe": "the FE figure that it is set against",
    "ratio": "the first over the second",
    "standing": '"scored", or why the ratio is left out of the statistics',
    "note": "the limits passed, or the cause",
}
PARAMETER = "a parameter of the study"
WHOLE_BEAM = {"beam": "the whole beam as JSON, which `vierendeel.Beam(**json.loads(cell))` reads"}
CRITERION = {"criterion": '"gross" or "net": the one at which the methods are set against FE'}


def method_cells(row: Row) -> dict[str, Any]:
    return {f"{name} {key}": getattr(found, key) for name, found in row.pairs.items() for key in OF_METHODS}


def _described(scores: Scores) -> dict[str, str]:
    units = {key: row.unit(key) for row in scores.study.rows for key in row.parameters}
    parameters = {key: f"{PARAMETER}, in {unit}" if unit else PARAMETER for key, unit in units.items()}
    return {"name": "of the case", "group": "the family"} | parameters | DIMENSIONS | RESULTS | DERIVED


def columns_of(scores: Scores) -> list[str]:
    of_methods = [f"{name} {key}" for name in scores.methods for key in OF_METHODS]
    return [*_described(scores), *of_methods, *WHOLE_BEAM, *LAST_COLUMNS, *CRITERION]


def records(scores: Scores) -> Iterator[dict[str, Any]]:
    """One for each case, with every column."""
    columns = columns_of(scores)
    for row in scores.study.rows:
        sizes = dimensions(row.beam, row.fe.opening) if row.data else {}
        cells = sizes | row.cells() | method_cells(row) | {"beam": json.dumps(row.data)}
        cells["criterion"] = scores.study.criterion
        yield {key: json.dumps(value) if isinstance(value := cells.get(key), dict | list) else value for key in columns}


def _notes(scores: Scores) -> tuple[str, list[list[list[str]]]]:
    """A sentence, and two tables with their headings."""
    study = scores.study
    listed = _described(scores) | {f"METHOD {key}": meaning for key, meaning in OF_METHODS.items()} | WHOLE_BEAM
    listed |= LAST_COLUMNS | CRITERION
    methods = [
        [name, each.method.source, compared_with(each.method, study.criterion)] for name, each in scores.methods.items()
    ]
    about = (
        f"The study {study.name}: {len(study.rows)} beams, solved by vierendeel with its {study.model} model, solver"
        f" version {study.solver_version}. These are simulations, not tests."
        f" The columns of the methods use {CRITERIA[study.criterion]}."
    )
    return about, [
        [["Column", "Meaning"], *map(list, listed.items())],
        [["METHOD", "Source", "Set against the"], *methods],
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
    add_rows(cases, (columns_of(scores), *(record.values() for record in records(scores))))
    add_rows(notes, ([about], *(line for table in tables for line in ([], *table))))
    add_sheets(book, [statistics_table(scores.study.name, scores.to_dict()["methods"], scores.study.criterion)])
    return save_book(book, path)
