"""Solving a beam again with each of its assumptions moved. The study runner makes that parallel and resumable."""

from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.studies.assumptions import Trial, trials
from vierendeel.cases.studies.case import Case
from vierendeel.cases.studies.study import Study
from vierendeel.fe.records.summary import Summary
from vierendeel.meshes.grading import mesh_size
from vierendeel.meshes.mesh import has_two_meshers
from vierendeel.results.compare.rows import rows_of
from vierendeel.results.sensitivity import Sensitivity
from vierendeel.results.store.study_folder import Archive
from vierendeel.runner import Options, run_study


def _solved(cases: list[Case], model: str, folder: Path, options: Options) -> list[Summary]:
    run_study(Study(cases[0].name, cases, model), folder, options)
    return [row.fe for row in rows_of(Archive(folder), rescore=False)]


def _row(trial: Trial, fe: Summary, quantity: str, answer: float) -> dict[str, Any]:
    figures = {key: getattr(fe, key) if fe.finished else None for key in ("load_factor", quantity, "mechanism")}
    change = None if (found := figures[quantity]) is None else found / answer - 1
    return trial._asdict() | figures | {"change": change, "reason": fe.reason, "failed_checks": fe.failed_checks}


def _without_formula(fe: Summary) -> list[dict[str, Any]]:
    """A run that a formula ends has already gone on without it."""
    if not fe.ultimate or not (free := fe.ultimate.free_load_factor):
        return []
    trial = Trial(f"{fe.ultimate.limit} limit", "none", "a formula, and no finding of the model", {})
    change = {"load_factor": free, "change": free / fe.ultimate.load_factor - 1, "mechanism": "by the model alone"}
    return [_row(trial, fe, "load_factor", 1.0) | change]


def _warnings(base: Summary, rows: list[dict[str, Any]]) -> list[str]:
    found = list(base.warnings)
    for row in rows:
        name = f"{row['assumption']}, {row['value']}"
        if row["change"] is None:
            found.append(f"{name}: no answer, so the range leaves it out. The cause: {row['reason']}.")
        elif failed := [check for check in row["failed_checks"] if check not in base.failed_checks]:
            found.append(f"{name}: the analysis failed its check of {', '.join(failed)}.")
    return found


def vary(beam: Beam, model: str, folder: Path, options: Options) -> Sensitivity:
    """The beam as it is stated goes first, since how it ends decides which assumptions it rests on."""
    cases = [Case(beam.name, beam)]
    (base,) = _solved(cases, model, folder, options)
    quantity = "critical_temperature_C" if base.critical_temperature_C else "load_factor"
    if not base.finished or not (answer := getattr(base, quantity)):
        raise AnalysisError(f"{beam.name} has no failure load to vary: {base.reason}")
    tried, refused = [], []
    for trial in trials(beam, model, mesh_size(beam, model), bool(base.ultimate), has_two_meshers(beam, model)):
        try:
            varied = beam.replace(trial.changes)
        except InputError as error:
            refused.append(f"{trial.assumption}, {trial.value}: not tried, as {error}")
        else:
            tried.append(trial)
            cases.append(Case(f"{trial.assumption}, {trial.value}", varied, trial.assumption))
    rows = [_row(trial, fe, quantity, answer) for trial, fe in zip(tried, _solved(cases, model, folder, options)[1:])]
    rows += _without_formula(base) if quantity == "load_factor" else []
    warnings = _warnings(base, rows) + refused
    return Sensitivity(beam.name, model, quantity, answer, base.load_factor or 0.0, base.mechanism, rows, warnings)
