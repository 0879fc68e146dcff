"""`lightest`: the case of a study that passes with the least steel.

The cases are taken from the lightest up, and each meets up to three tests, the cheapest first:

1. The code's checks, with no FE. A case that fails them or is outside their range cannot pass.
2. If FE gives a utilisation, that on the coarse mesh. A case that clearly fails there is rejected.
3. A full run, as `run` makes it. The first case to pass this is the answer.

Nothing is assumed about how strength goes with mass, so no case is passed over on account of another.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from math import inf
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import beam_toml
from vierendeel.cases.history import steel_mass
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.case import Case
from vierendeel.cases.studies.study import Study
from vierendeel.exploring.analyses import Analyses, at_accuracy, refuse_design_in_plane
from vierendeel.results.design.findings import SCREENED_OUT, CodeChecks
from vierendeel.results.design.verdict import Verdict
from vierendeel.results.reports.numbering import counted_from_one
from vierendeel.results.store.writing import write, write_csv

BEAM_FILE, TABLE_FILE = FILES = "best.toml", "lightest.csv"
COLUMNS = ("name", "mass_kg", "judged_by", "passed", "utilisation", "governs", "reason")
Json = dict[str, Any]


@dataclass
class Candidate:
    """`judged_by` is the last test that it met: "code", "coarse" or "fine". It is None if a lighter case has passed."""

    case: Case
    mass: float
    judged_by: str | None = None
    verdict: Verdict | None = None
    warnings: Sequence[str] = ()  # of its full run

    @cached_property
    def checks(self) -> CodeChecks:
        return CodeChecks(self.case.beam)

    @property
    def utilisation(self) -> float:
        return (self.verdict and self.verdict.utilisation) or inf

    @property
    def reason(self) -> str:
        """Why it is not verified, if it does not fail either."""
        is_unverified = self.verdict and self.verdict.passed is None
        if not (self.verdict and is_unverified):
            return ""
        return "; ".join((*self.verdict.doubts, *map(counted_from_one, self.verdict.limits_passed)))

    def to_dict(self) -> Json:
        return {
            "name": self.case.name,
            "parameters": dict(self.case.parameters),
            "mass_kg": self.mass,
            "judged_by": self.judged_by,
            "verdict": self.verdict and self.verdict.to_dict(),
        }


@dataclass(frozen=True)
class Outcome:
    """`candidates` are in the order of their mass. There is a `nearest` only if there is no `best`."""

    study: Study
    candidates: Sequence[Candidate]
    best: Candidate | None
    nearest: Candidate | None
    warnings: Sequence[str]

    def to_dict(self) -> Json:
        def with_beam(candidate: Candidate | None) -> Json | None:
            return candidate.to_dict() | {"beam": candidate.case.beam.to_dict()} if candidate else None

        return {
            "name": self.study.name,
            "best": with_beam(self.best),
            "nearest": with_beam(self.nearest),
            "tried": sum(each.judged_by in ("coarse", "fine") for each in self.candidates),
            "total": len(self.candidates),
            "cases": [each.to_dict() for each in self.candidates],
            "skipped": self.study.skipped,
            "warnings": list(self.warnings),
        }


def _past_code(candidates: Sequence[Candidate]) -> Iterator[Candidate]:
    for candidate in candidates:
        verdict_without_fe = candidate.checks.verdict_without_fe
        if verdict_without_fe.passed:
            yield candidate
        else:
            candidate.judged_by = "code"
            candidate.verdict = verdict_without_fe


def _screen(candidates: Sequence[Candidate], analyses: Analyses) -> None:
    by_fe = [each for each in candidates if each.checks.rests_on_fe]
    for number, utilisation in analyses.screened([each.case.beam for each in by_fe]):
        by_fe[number].judged_by = "coarse"
        if utilisation > SCREENED_OUT:
            by_fe[number].verdict = Verdict(False, utilisation, by="fe")


def _run(candidates: Sequence[Candidate], analyses: Analyses) -> None:
    """Give each its verdict by a full run."""
    for number, findings in analyses.findings([each.case.beam for each in candidates], "normal"):
        candidate = candidates[number]
        candidate.judged_by = "fine"
        candidate.verdict = candidate.checks.verdict(findings)
        candidate.warnings = list(dict.fromkeys(each.message for own in findings.values() for each in own.warnings))


def _nearest(candidates: Sequence[Candidate], analyses: Analyses) -> Candidate:
    """Return the lightest case that is only not verified, or else the one with the least utilisation.

    The earlier tests leave out some checks, so where FE could add to the utilisation, a full run must confirm it.
    """
    while True:
        nearest = next((each for each in candidates if each.reason), None)
        nearest = nearest or min(candidates, key=lambda each: each.utilisation)
        if nearest.judged_by == "fine" or not nearest.checks.rests_on_fe:
            return nearest
        _run([nearest], analyses)


def _of_unverified(candidates: Sequence[Candidate], best: Candidate | None) -> list[str]:
    """Warn of the cases that might have won, had they been verified."""
    unverified = [each for each in candidates if each.reason and (best is None or each.mass < best.mass)]
    if not unverified:
        return []
    first = unverified[0]
    advice = " --design judges by FE instead." if first.verdict and first.verdict.limits_passed else ""
    counted = f"{len(unverified)} of the {'lighter ' if best else ''}cases"
    lightest = f"The lightest is '{first.case.name}': {first.reason}."
    return [f"{counted} did not fail, but could not be verified. {lightest}{advice}"]


def _candidates(study: Study, changes: Callable[[Beam], Beam], model: str) -> list[Candidate]:
    """List the cases from the lightest up. Those of equal mass stay in the order of the study."""
    cases = [case._replace(beam=at_accuracy(changes(case.beam), "normal")) for case in study.cases]
    for case in cases:
        refuse_design_in_plane(case.beam, model)
        if case.beam.analysis.part != "beam":
            raise InputError([("analysis.part", f"'{case.name}' is one post, and only a whole beam has a verdict")])
    return sorted((Candidate(case, round(steel_mass(case.beam), 6)) for case in cases), key=lambda each: each.mass)


def search(study: Study, changes: Callable[[Beam], Beam], analyses: Analyses) -> Outcome:
    candidates = _candidates(study, changes, analyses.model)
    waiting = _past_code(candidates)
    best = None
    analyses.report(0, len(candidates))
    while best is None and (first := next(waiting, None)):
        batch = [first, *islice(waiting, analyses.workers.count - 1)]
        _screen(batch, analyses)
        _run([each for each in batch if each.verdict is None], analyses)
        best = next((each for each in batch if each.verdict and each.verdict.passed), None)
        analyses.report(sum(each.judged_by is not None for each in candidates), len(candidates))

    nearest = None if best else _nearest(candidates, analyses)
    warnings = [*study.warnings, *_of_unverified(candidates, best)]
    if best:
        warnings += [f"'{best.case.name}': {line}" for line in (*best.case.beam.cautions, *best.warnings)]
    analyses.report(len(candidates), len(candidates))
    return Outcome(study, candidates, best, nearest, warnings)


def write_files(found: Outcome, folder: Path) -> str | None:
    """Write the table of all cases and the file of the best beam, and return the path of that file."""
    rows = []
    for each in found.candidates:
        verdict = each.verdict.to_dict() if each.verdict else {}
        rows.append({**each.case.parameters, **verdict, **each.to_dict(), "reason": each.reason})
    keys = dict.fromkeys(key for each in found.candidates for key in each.case.parameters)
    write_csv(folder / TABLE_FILE, rows, (*COLUMNS, *keys))
    if found.best is None:
        (folder / BEAM_FILE).unlink(missing_ok=True)
        return None
    return str(write(folder / BEAM_FILE, beam_toml(found.best.case.beam)))
