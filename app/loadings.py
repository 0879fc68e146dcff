"""The analyses behind the verdict on one beam: the nominal one of each loading, and any with design values."""

from collections.abc import Callable
from functools import partial

from vierendeel.cases.beam import Beam
from vierendeel.fe.analysis import analyse
from vierendeel.fe.records.solution import Solution
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes import design_by_analysis
from vierendeel.results.design.by_analysis import Design, design_of, least_factor, total_load_utilisation
from vierendeel.results.design.findings import SCREENED_OUT, Findings, loadings_of

Solve = Callable[[Beam], Solution]


def _summary(solution: Solution) -> Summary:
    assert isinstance(solution.summary, Summary)
    return solution.summary


def _is_designed_by_fe(beam: Beam, kind: str | None) -> bool:
    return beam.factors.fe != "nominal" and kind != "service"


def solved_and_designed(
    beam: Beam, kind: str | None, nominal: Solve, with_design_values: Solve
) -> tuple[Solution, Design | None]:
    """Solve one loading, whose combination is of this `kind`. A design and a check in service go on to collapse."""
    goes_to_collapse = kind == "service" or beam.factors.fe != "nominal"
    solution = nominal(beam.to_collapse() if goes_to_collapse else beam)
    if not _is_designed_by_fe(beam, kind):
        return solution, None
    return solution, design_of(beam, _summary(solution), lambda own: _summary(with_design_values(own)))


def findings_of(file: Beam, model: str) -> dict[str, Findings]:
    """Solve every loading of a file as `run` does, and keep what a verdict needs."""
    found = {}
    for name, kind, beam in loadings_of(file):
        has_limits = kind != "ultimate" and bool(beam.limits.to_dict())
        nominal = partial(analyse, kind=model, fields=has_limits)
        solution, design = solved_and_designed(beam, kind, nominal, partial(analyse, kind=model, fields=False))
        service = solution.service.to_dict() if solution.service else None
        found[name] = Findings(_summary(solution), design.to_dict() if design else None, service)
    return found


def _design_utilisation(beam: Beam, model: str) -> float:
    """Estimate it from one analysis with no factor, as the utilisation there times the least γ_FE γ_M."""
    if design_by_analysis.refusal(beam):
        return 0.0
    weakened = design_by_analysis.with_design_values(beam)
    fe = _summary(analyse(weakened, model, fields=False))
    return total_load_utilisation(weakened, fe) * least_factor(beam, fe) if fe.finished else 0.0


def _service_utilisation(beam: Beam, model: str) -> float:
    service = analyse(beam, model).service
    limits = service.to_dict()["limits"] if service else []
    return max((check["utilisation"] or 0.0 for check in limits), default=0.0)


def screened_utilisation(file: Beam, model: str) -> float:
    """Estimate the greatest utilisation by FE, with as few analyses as will show that a beam clearly fails.

    What cannot be estimated counts as zero, so that the beam goes on to a full run.
    """
    greatest = 0.0
    for _, kind, beam in loadings_of(file):
        if greatest <= SCREENED_OUT and _is_designed_by_fe(beam, kind):
            greatest = max(greatest, _design_utilisation(beam, model))
        if greatest <= SCREENED_OUT and kind != "ultimate" and beam.limits.to_dict():
            greatest = max(greatest, _service_utilisation(beam.to_collapse(), model))
    return greatest
