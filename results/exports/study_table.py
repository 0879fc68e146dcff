"""A study as one table that stands on its own, with the meaning of each column."""

import io
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from vierendeel.results.compare.derived import DERIVED
from vierendeel.results.compare.features import DIMENSIONS, dimensions
from vierendeel.results.compare.pairing import QUANTITIES
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.scores import Scores
from vierendeel.results.store.writing import write, write_csv

RESULTS = {
    "status": '"criterion" or "peak" if the analysis finished',
    "collapse_load_factor": "on the loads that grow",
    "collapse_shear_kN": "at the opening that governs, held loads included",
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
    "value": "the method's own figure, in kN for a resistance",
    "fe": "the FE figure that it is set against",
    "ratio": "the first over the second",
    "standing": '"scored", or why the ratio is left out of the statistics',
    "note": "the limits passed, or the cause",
}
WHOLE_BEAM = {"beam": "the whole beam as JSON, which `vierendeel.Beam(**json.loads(cell))` reads"}


def method_cells(row: Row) -> dict[str, Any]:
    return {f"{name} {key}": getattr(found, key) for name, found in row.pairs.items() for key in OF_METHODS}


def _described(scores: Scores) -> dict[str, str]:
    parameters = dict.fromkeys((key for row in scores.study.rows for key in row.parameters), "a parameter of the study")
    return {"name": "of the case", "group": "the family"} | parameters | DIMENSIONS | RESULTS | DERIVED


def columns_of(scores: Scores) -> list[str]:
    return [*_described(scores), *(f"{name} {key}" for name in scores.methods for key in OF_METHODS), *WHOLE_BEAM]


def records(scores: Scores) -> Iterator[dict[str, Any]]:
    """One for each case, with every column."""
    columns = columns_of(scores)
    for row in scores.study.rows:
        sizes = dimensions(row.beam, row.fe.opening) if row.data else {}
        cells = sizes | row.cells() | method_cells(row) | {"beam": json.dumps(row.data)}
        yield {key: json.dumps(value) if isinstance(value := cells.get(key), dict | list) else value for key in columns}


def _notes(scores: Scores) -> tuple[str, list[list[list[str]]]]:
    """A sentence, and two tables with their headings."""
    study = scores.study
    listed = _described(scores) | {f"METHOD {key}": meaning for key, meaning in OF_METHODS.items()} | WHOLE_BEAM
    methods = [[name, each.method.source, QUANTITIES[each.method.predicts]] for name, each in scores.methods.items()]
    about = (
        f"The study {study.name}: {len(study.rows)} beams, solved by vierendeel with its {study.model} model, solver"
        f" version {study.solver_version}. These are simulations, not tests."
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
    """The notes are its second sheet."""
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book, (about, tables) = Workbook(), _notes(scores)
    cases, notes = book.active, book.create_sheet("Notes")
    cases.title, cases.freeze_panes = "Cases", "B2"
    for row in (columns_of(scores), *(record.values() for record in records(scores))):
        cases.append([ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else value for value in row])
    for row in ([about], *(line for table in tables for line in ([], *table))):
        notes.append(row)
    for cell in (cell for sheet in book for cells in sheet.iter_rows() for cell in cells if cell.data_type == "f"):
        cell.data_type = "s"  # a name that starts with = is no formula
    book.save(content := io.BytesIO())
    return write(path, content.getvalue())
