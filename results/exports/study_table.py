"""A study as one table that stands on its own, with a page that explains each column."""

import json
from pathlib import Path
from typing import Any

from vierendeel.results.compare.features import DIMENSIONS, dimensions
from vierendeel.results.compare.pairing import QUANTITIES
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.scores import Scores
from vierendeel.results.store.writing import write, write_csv

RESULTS = {
    "status": '"criterion" or "peak" if the analysis finished',
    "collapse_load_factor": "on the loads, with self-weight held",
    "collapse_shear_kN": "at the opening that governs, self-weight included",
    "collapse_limit": "what ended the analysis: load-peak, steel-strain, stud-slip or deflection",
    "mechanism": "how the beam failed",
    "mechanism_x_mm": "where, from the left support",
    "failure_load_factor": "at Δ = l_o/60, or at collapse if that came first",
    "failure_shear_kN": "the shear at that load",
    "criterion_met_by": '"mechanism", or "slope" where l_o/60 came before one had formed',
}
OF_METHODS = {
    "value": "the method's own figure, in kN for a resistance",
    "fe": "the FE figure that it is set against",
    "ratio": "the first over the second",
    "standing": '"scored", or why the ratio is left out of the statistics',
    "note": "the limits passed, or the cause",
}


def method_cells(row: Row) -> dict[str, Any]:
    return {f"{name} {key}": getattr(found, key) for name, found in row.pairs.items() for key in OF_METHODS}


def write_table(scores: Scores, path: Path, notes: Path) -> Path:
    study = scores.study
    parameters = dict.fromkeys((key for row in study.rows for key in row.parameters), "a parameter of the study")
    columns = {"name": "of the case", "group": "the family"} | parameters | DIMENSIONS | RESULTS
    last = {"beam": "the whole beam as JSON, which `vierendeel.Beam(**json.loads(cell))` reads"}

    def cells(row: Row) -> dict[str, Any]:
        sizes = dimensions(row.beam, row.fe.opening) if row.data else {}
        return sizes | row.cells() | method_cells(row) | {"beam": json.dumps(row.data)}

    methods = [f"{name} {key}" for name in scores.methods for key in OF_METHODS]
    write_csv(path, map(cells, study.rows), [*columns, *methods, *last])
    listed = columns | {f"METHOD {key}": meaning for key, meaning in OF_METHODS.items()} | last
    lines = [f"# {path.name}", "", f"The study {study.name}: {len(study.rows)} beams, solved by vierendeel with its"]
    lines += [f"{study.model} model, solver version {study.solver_version}. These are simulations, not tests.", ""]
    lines += [
        "| Column | Meaning |",
        "| --- | --- |",
        *(f"| {key} | {meaning} |" for key, meaning in listed.items()),
        "",
    ]
    lines += ["| METHOD | Source | Set against the |", "| --- | --- | --- |"]
    lines += [
        f"| {name} | {each.method.source} | {QUANTITIES[each.method.predicts]} |"
        for name, each in scores.methods.items()
    ]
    write(notes, "\n".join(lines) + "\n")
    return path
