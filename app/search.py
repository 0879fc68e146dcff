"""`challenge`: spending a budget of FE runs on finding where a method is least safe inside its own range.

Half of the search spreads beams over the ranges. The rest goes, a few at a time, to the candidates that a radial-basis
fit of method/FE rates worst. The method is cheap, so beams outside its range never cost a run.
"""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import cdist

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import beam_toml
from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.reading.limits import MAX_CASES
from vierendeel.cases.studies.case import Case
from vierendeel.cases.studies.study import Study
from vierendeel.cases.studies.study_file import read_study_file
from vierendeel.cases.studies.variation import varied
from vierendeel.fe.records.summary import Summary
from vierendeel.meshes.grading import mesh_size
from vierendeel.methods.custom import MethodLike, as_method
from vierendeel.results.compare.pairing import Pair, pair
from vierendeel.results.store.study_folder import Archive, case_key
from vierendeel.results.store.writing import write
from vierendeel.runner import Options, run_study

BATCH = 4  # fixed, so that the search does not depend on the number of workers
CANDIDATES = 600
FINER = 2.0


@dataclass
class Trial:
    point: np.ndarray
    case: Case
    found: Pair | None = None

    @property
    def danger(self) -> float | None:
        """Above one is unsafe. A beam that failed in another way says nothing about the method."""
        if not self.found or self.found.standing != "scored" or not (ratio := self.found.ratio):
            return None
        return ratio if self.found.unsafe == (ratio > 1) else 1 / ratio


class Search:
    def __init__(self, path: Path, method: MethodLike) -> None:
        self.file, self.base = read_study_file(path)
        if not self.file.sample or self.file.vary or self.file.table:
            raise InputError("a challenge needs [sample.ranges], and no [vary] or table", str(path))
        self.sample, self.method = self.file.sample, as_method(method)
        self.random, self.obstacle = np.random.default_rng(self.sample.seed), ""
        self.trials: list[Trial] = []
        self.settings = (
            {"analysis.until": "peak"} if self.method.predicts in ("ultimate", "post-peak", "collapse") else {}
        )
        self.model = "shell" if self.method.predicts in ("post-peak", "collapse") else self.file.model

    def admit(self, point: np.ndarray) -> Trial | None:
        """The beam at a point, if it exists and the method's range holds it."""
        changes, name = self.sample.at(point.tolist()), f"trial {len(self.trials) + 1}"
        try:
            beam = varied(self.base | {"name": name}, self.settings | self.file.set | changes)
        except InputError as error:
            self.obstacle = str(error)
            return None
        result = self.method(beam)
        if result.faulty:
            raise AnalysisError(f"{self.method.id} failed: {result.reason}")
        if not result.checks or result.governing.limits_passed:
            self.obstacle = result.reason or result.governing.limits_passed[0]
            return None
        return Trial(point, Case(name, beam, "", changes))

    def propose(self, count: int, guided: bool) -> None:
        """Add up to `count` trials, each far from the others and, if `guided`, where the fit expects danger."""
        size, known = len(self.sample.ranges), [trial for trial in self.trials if trial.danger]
        points = np.clip(self.random.uniform(-0.05, 1.05, (CANDIDATES + 4 * count, size)), 0, 1)
        promise = np.zeros(len(points))
        if guided and len(known) > 1:
            best = max(known, key=lambda trial: trial.danger or 0).point
            points[::2] = np.clip(best + self.random.normal(0, 0.2, points[::2].shape), 0, 1)
            floor = min(trial.danger or 0 for trial in known)
            values = [trial.danger or floor for trial in self.trials]
            fit = RBFInterpolator([trial.point for trial in self.trials], values, kernel="linear", smoothing=1e-6)(
                points
            )
            promise = (fit - fit.min()) / (np.ptp(fit) or 1)
        wanted = len(self.trials) + count
        room = cdist(points, [trial.point for trial in self.trials] or np.full((1, size), 9.0)).min(axis=1)
        while len(self.trials) < wanted and room.max() > 0.01:
            choice = int(np.where(room > 0.01, promise + 0.4 * room / room.max(), -1).argmax())
            room[choice] = 0.0
            if trial := self.admit(points[choice]):
                self.trials.append(trial)
                room = np.minimum(room, np.linalg.norm(points - trial.point, axis=1))

    def solve(self, trials: list[Trial], model: str, folder: Path, options: Options) -> None:
        run_study(Study(f"challenge to {self.method.id}", [trial.case for trial in trials], model), folder, options)
        for trial in trials:
            record = Archive(folder).get(case_key(trial.case.beam, model))
            assert record
            trial.found = pair(trial.case.beam, Summary.from_dict(record["fe"]), self.method(trial.case.beam))


def _finer(beam: Beam) -> Beam:
    return beam.replace({"analysis.mesh_size": round(mesh_size(beam, "shell") / FINER, 2)})


def search(
    path: Path,
    method: MethodLike,
    out: Path,
    budget: int,
    jobs: int | None,
    progress: Callable[[int, int], None] | None,
) -> dict[str, Any]:
    """The budget counts every FE run, the confirming ones included. The same call resumes an interrupted one."""
    if not 4 <= budget <= MAX_CASES:
        raise InputError([("budget", f"must be from 4 to {MAX_CASES} FE runs, not {budget}")])
    state, confirming = Search(path, method), min(3, budget // 4)

    def options(before: int) -> Options:
        return Options(jobs, progress=progress and (lambda done, total: progress(before - total + done, budget)))

    while (left := budget - confirming - len(state.trials)) > 0:
        before = len(state.trials)
        state.propose(min(BATCH, left) if before else (left + 1) // 2, guided=bool(before))
        if not state.trials:
            raise InputError(f"no beam in these ranges exists inside the method's range: {state.obstacle}", str(path))
        if len(state.trials) == before:
            break
        state.solve(state.trials, state.model, out, options(len(state.trials)))

    ranked = sorted((trial for trial in state.trials if trial.danger), key=lambda trial: -(trial.danger or 0))[
        :confirming
    ]
    finer = [Trial(trial.point, trial.case._replace(beam=_finer(trial.case.beam))) for trial in ranked]
    if finer:
        state.solve(finer, "shell", out / "confirmed", options(len(state.trials) + len(finer)))
    worst = []
    for first, trial in sorted(zip(ranked, finer), key=lambda both: -(both[1].danger or 0)):
        assert first.found and trial.found
        file = write(out / f"worst-{case_key(trial.case.beam, 'shell')[:8]}.toml", beam_toml(trial.case.beam))
        worst.append(
            {"file": str(file), "parameters": trial.case.parameters, "search_ratio": first.found.ratio}
            | trial.found.to_dict()
        )
    scored = sum(trial.danger is not None for trial in state.trials)
    return {"method": state.method.id, "runs": len(state.trials) + len(finer), "scored": scored, "worst": worst}
