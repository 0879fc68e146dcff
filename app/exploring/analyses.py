"""Solving the beams of a search on a study's workers, round after round. Each answer is stored as soon as it comes."""

import json
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.case import Case
from vierendeel.fe.records.notices import ERROR, Notice
from vierendeel.fe.records.summary import Summary
from vierendeel.results.compare.rows import methods_version
from vierendeel.results.design.by_analysis import NEEDS_SHELL
from vierendeel.results.design.findings import Findings
from vierendeel.results.store.study_folder import case_key
from vierendeel.results.store.writing import PathLike, make_folder, write
from vierendeel.runner import Options, Workers, sole_use
from vierendeel.worker import FINDINGS, SCREENING

STORE = "analyses"
Json = dict[str, Any]


def at_accuracy(beam: Beam, accuracy: str) -> Beam:
    return beam if beam.analysis.accuracy == accuracy else beam.replace({"analysis.accuracy": accuracy})


def refuse_design_in_plane(beam: Beam, model: str) -> None:
    if model == "plane" and beam.factors.fe != "nominal":
        raise InputError([("model", NEEDS_SHELL)])


def _failed(beam: Beam, answer: Json) -> dict[str, Findings]:
    """Return the findings of an analysis that crashed, was refused or ran out of time."""
    message = f"The analysis gives no failure load: {answer['reason']}."
    fe = Summary.from_dict(answer).with_notices([Notice(ERROR, "convergence", message)])
    return dict.fromkeys([each.name for each in beam.combinations] or [""], Findings(fe))


class Analyses:
    """`solved` counts the analyses that this search has made, and `reused` those that it found in its folder."""

    def __init__(self, folder: Path, model: str, workers: Workers, options: Options) -> None:
        self.folder = folder
        self.model = model
        self.workers = workers
        self.solved = 0
        self.reused = 0
        self._progress = options.progress

    def report(self, done: int, total: int) -> None:
        if self._progress:
            self._progress(done, total)

    def _file(self, beam: Beam, job: str) -> Path:
        """The rules of a design by analysis are part of the answer, so their version is part of its name."""
        return self.folder / STORE / f"{case_key(beam, self.model)}-{job}-{methods_version()}.json"

    def _answers(self, beams: Sequence[Beam], job: str) -> Iterator[tuple[int, Json]]:
        """Yield each beam's number and answer. A failure of the worker is not stored, so it is tried again."""
        todo = []
        for number, beam in enumerate(beams):
            stored = {}
            with suppress(OSError, ValueError):
                stored = json.loads(self._file(beam, job).read_bytes())
            if job in stored:
                self.reused += 1
                yield number, stored
            else:
                todo.append(Case(str(number), beam))
        for case, (answer, _) in self.workers.answers(iter(todo), self.model, job) if todo else ():
            if job in answer:
                write(self._file(case.beam, job), json.dumps(answer))
            self.solved += 1
            yield int(case.name), answer

    def findings(self, beams: Sequence[Beam], accuracy: str) -> Iterator[tuple[int, dict[str, Findings]]]:
        """Yield each beam's number, with the findings of each of its loadings, in the order that they come."""
        for number, answer in self._answers([at_accuracy(beam, accuracy) for beam in beams], FINDINGS):
            if FINDINGS in answer:
                yield number, {name: Findings.from_dict(each) for name, each in answer[FINDINGS].items()}
            else:
                yield number, _failed(beams[number], answer)

    def screened(self, beams: Sequence[Beam]) -> Iterator[tuple[int, float]]:
        """Yield each beam's number, with its utilisation on the coarse mesh. That is zero if it is not known."""
        for number, answer in self._answers([at_accuracy(beam, "coarse") for beam in beams], SCREENING):
            yield number, answer.get(SCREENING, 0.0)


@contextmanager
def analyses_in(
    out: PathLike | None, model: str, options: Options, files: Sequence[str], overwrite: bool
) -> Iterator[Analyses]:
    """Work in a folder, or in a temporary one. `files` will be written there, and replace only a search's own."""
    with TemporaryDirectory() if out is None else nullcontext(out) as place:
        folder = make_folder(place)
        marks = {name: folder / STORE / f"wrote-{name}" for name in files}
        foreign = [name for name, mark in marks.items() if os.path.lexists(folder / name) and not mark.exists()]
        if foreign and not overwrite:
            raise InputError([("out", f"{out} already holds {foreign[0]}; choose another folder, or add --overwrite")])
        with sole_use(make_folder(folder / STORE)), Workers(options) as workers:
            for mark in marks.values():
                mark.touch()
            yield Analyses(folder, model, workers, options)
