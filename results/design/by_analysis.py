"""A design by analysis: solving the beam with its design strengths, under its loads times γ_FE γ_M.

The factor goes on every load, and so on the whole resistance: the beam passes if R / (γ_FE γ_M) carries its loads.
"""

from collections.abc import Callable
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares, history
from vierendeel.cases.mechanics import statics
from vierendeel.fe.records.notices import ERROR, NOTE, Notice
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes import design_by_analysis
from vierendeel.methods.registry import RULE_SETS
from vierendeel.results.design.model_factor import ModelFactor, model_factor

MOST_ANALYSES = 3
IS_DRAFT = "the analysis is a draft"
NEEDS_SHELL = "the plane-stress model cannot buckle, so a design by analysis needs the shell"


@dataclass(frozen=True)
class Design:
    """The design resistance of one loading. Its figures are None if there is none, and `doubts` then says why.

    `load_factor` multiplies the loads that grow. `utilisation` is the total load over that at the design resistance.
    """

    format: str
    load_factor: float | None = None
    utilisation: float | None = None
    gamma_fe: float | None = None
    gamma_fe_source: str | None = None
    gamma_fe_basis: str | None = None
    gamma_m: float | None = None
    mechanism: str | None = None
    x_mm: float | None = None
    stage: str | None = None
    reason: str | None = None
    self_weight_factor: float | None = None
    strengths: dict[str, Any] | None = None
    imperfection: dict[str, Any] | None = None
    mesh_error: float | None = None
    doubts: list[str] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def total_load_utilisation(beam: Beam, fe: Summary) -> float:
    """Return the total load of the file over that at failure, each as the sum of the sizes of its loads.

    A beam that fails on the bare steel is measured by the loads of that stage alone. One that fails during a cut
    has carried only a share of the force that the cut releases, and is measured by that if it is worse.
    """
    loading = history(beam)

    def total(shares: Shares) -> float:
        return statics.size_of(beam, loading.loads(shares))

    stage = loading.stage(fe.stage or "growing")
    assert stage
    failed = stage.at((fe.stage_share if fe.early_stage else fe.load_factor) or 0.0)
    wanted = stage.end if stage.name == "steel" else loading.growth.end
    utilisation = total(wanted.shares) / max(total(failed.shares), 1e-9 * total(wanted.shares))
    return max(utilisation, 1 / max(fe.stage_share or 0.0, 1e-9)) if stage.name == "alteration" else utilisation


def _gamma_m(beam: Beam, fe: Summary) -> float:
    """Return γ_M1 where the steel buckles, and γ_M0 where it yields. AISC 360 has neither."""
    if beam.factors.fe == "aisc-360":
        return 1.0
    gammas = beam.factors.partial(design=True)
    buckles = "buckling" in (fe.mechanism or "") or fe.mechanism == "web-bearing"
    return gammas["gamma_m1" if buckles else "gamma_m0"]


def _factors(beam: Beam, fe: Summary) -> tuple[ModelFactor, float]:
    return model_factor(beam, fe), _gamma_m(beam, fe)


def least_factor(beam: Beam, fe: Summary) -> float:
    """Return the least γ_FE γ_M that any mode with a share in this failure would have."""
    modes = [mode for mode, share in (fe.mechanism_shares or {}).items() if share > 0] or ["global-bending"]
    factors = (_factors(beam, replace(fe, mechanism=mode, mechanism_shares=None)) for mode in modes)
    return min(gamma_fe.value * gamma_m for gamma_fe, gamma_m in factors)


def _doubts(beam: Beam, fe: Summary) -> list[str]:
    found = [notice.message.rstrip(".") for notice in fe.notices if notice.level == ERROR]
    if fe.is_draft:
        found.append(IS_DRAFT)
    code = "aisc-dg2" if beam.factors.fe == "aisc-360" else "p355"
    return [*(line[0].lower() + line[1:] for line in found), *RULE_SETS[code](beam).stud_limits(beam)]


def design_of(beam: Beam, nominal: Summary, solve: Callable[[Beam], Summary]) -> Design:
    """Find the design resistance. The `nominal` analysis gives a first guess at the failure mode, and so at γ_FE.

    If the beam fails in a mode with another factor, it is solved again with that. The factor is lowered only once.
    """
    safety_format = beam.factors.fe
    if reason := design_by_analysis.refusal(beam) or (NEEDS_SHELL if nominal.model == "plane" else ""):
        return Design(safety_format, doubts=[f"there is no design by analysis: {reason}"])
    weakened = design_by_analysis.with_design_values(beam)
    gamma_fe, gamma_m = _factors(beam, nominal)
    for attempt in range(MOST_ANALYSES):
        fe = solve(design_by_analysis.with_all_loads_times(weakened, gamma_fe.value * gamma_m))
        if not fe.finished:
            return Design(safety_format, doubts=_doubts(beam, fe))
        own_fe, own_m = _factors(beam, fe)
        change = own_fe.value * own_m - gamma_fe.value * gamma_m
        if change == 0:
            gamma_fe = own_fe
        if change == 0 or (change < 0 and attempt > 0) or attempt == MOST_ANALYSES - 1:
            break
        gamma_fe, gamma_m = own_fe, own_m
    return Design(
        safety_format,
        load_factor=fe.load_factor,
        utilisation=total_load_utilisation(weakened, fe),
        gamma_fe=gamma_fe.value,
        gamma_fe_source=gamma_fe.source,
        gamma_fe_basis=gamma_fe.in_words(),
        gamma_m=gamma_m,
        mechanism=fe.mechanism,
        x_mm=fe.mechanism_x_mm,
        stage=fe.stage,
        reason=fe.reason,
        self_weight_factor=weakened.analysis.self_weight_factor if beam.analysis.self_weight else None,
        strengths=design_by_analysis.strengths_of(weakened),
        imperfection=asdict(fe.imperfection) if fe.imperfection else None,
        mesh_error=fe.mesh_error,
        doubts=_doubts(beam, fe),
        notices=[each for each in fe.notices if each.level != NOTE and each.topic != "input"],
    )
