"""What a suite solves its beams with: the study runner, so that it is parallel and can be resumed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.studies.case import Case
from vierendeel.cases.studies.study import Study
from vierendeel.results.compare.rows import Row, rows_of
from vierendeel.results.reports.tables import number
from vierendeel.results.result import Result, load_result
from vierendeel.results.store.study_folder import Archive, case_key
from vierendeel.results.store.writing import PathLike
from vierendeel.runner import Options, run_study

Findings = dict[str, Any]  # JSON, with a "page" of text, tables and pictures


def spread_cells(found: Mapping[str, Any]) -> dict[str, str]:
    return {"Count": str(found["count"])} | {
        key: number(found[key.lower()], ".3f") for key in ("Mean", "CoV", "Min", "Max")
    }


@dataclass
class Bench:
    folder: Path
    model: str
    options: Options
    data: PathLike | None
    unfinished: int = 0

    def solve(self, beams: Sequence[Beam], model: str | None = None, fields: bool = False) -> list[Row]:
        model = model or self.model
        study = Study(self.folder.name, [Case(beam.name, beam) for beam in beams], model)
        self.unfinished += run_study(study, self.folder / model, replace(self.options, fields=fields)).failed
        return list(rows_of(Archive(self.folder / model)))

    def result(self, beam: Beam) -> Result:
        """That of a beam that was solved with its fields."""
        return load_result(Archive(self.folder / self.model).fields_file(case_key(beam, self.model)))
