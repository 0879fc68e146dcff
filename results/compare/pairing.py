"""Setting a method beside the finite-element quantity that it predicts."""

from dataclasses import asdict, dataclass, replace
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.method import Check, Method, MethodResult
from vierendeel.methods.targets import force_at

NOT_INDEPENDENT = "not independent"
SAME_PLACE = 0.01  # of the depth
QUANTITIES = {
    "criterion": "shear at l_o/60",
    "ultimate": "ultimate shear",
    "post-peak": "shear in the post at the shell's peak",
    "collapse": "load at collapse",
    "shear-share": "top tee's share of the shear",
    "deflection": "elastic deflection",
}


@dataclass(frozen=True)
class Pair:
    """A method's and the FE value (kN, kNm, mm or a share), and their ratio.

    `standing` is "scored", "out of range", "other mechanism", "not independent", "unpaired", "not applicable" or
    "failed". A rule set also has the check that `governs` it, beside the FE `mechanism`. `faulty` marks a user's
    function that went wrong.
    """

    standing: str
    note: str = ""
    value: float | None = None
    place: str | None = None
    in_range: bool | None = None
    fe: float | None = None
    ratio: float | None = None
    unsafe: bool | None = None
    governs: str | None = None
    mechanism: str | None = None
    faulty: bool | None = None

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if value is not None}


def _is_aimed(method: Method) -> bool:
    """Whether it is set against the force at the place that failed."""
    return bool(method.mechanisms) and method.predicts == "ultimate"


def compared_with(method: Method) -> str:
    if _is_aimed(method):
        return f"{method.force} at collapse, where the beam fails by {' or '.join(method.mechanisms)}"
    return QUANTITIES[method.predicts]


def unit_of(method: Method) -> tuple[str, float]:
    """That of a pair's figures, and its size."""
    return ("", 1.0) if not method.gives_resistance else ("kNm", 1e6) if "moment" in method.force else ("kN", 1e3)


def paired_check(fe: Summary, result: MethodResult) -> Check:
    """The check at the opening or the post that failed, or else the one that governs."""
    if _is_aimed(result.method) and (x := fe.mechanism_x_mm) is not None:
        return min(result.checks, key=lambda check: abs(check.x - x))
    failed = (
        fe.opening if result.method.predicts != "ultimate" or fe.mechanism_opening is None else fe.mechanism_opening
    )
    return next((c for c in result.checks if c.opening is not None and c.opening == failed), result.governing)


def pair(beam: Beam, fe: Summary, result: MethodResult) -> Pair:
    if not result.checks:
        return Pair("not applicable", result.reason, faulty=result.faulty or None)
    check, method = paired_check(fe, result), result.method
    unit = unit_of(method)[1]
    found = Pair("unpaired", "", check.value / unit, check.place, not check.limits_passed)
    if method.predicts == "collapse":
        found = replace(found, governs=check.mode, mechanism=fe.mechanism)
    if not fe.finished:
        return replace(found, standing="failed", note=fe.reason)
    value = _at_failure(beam, fe, method, check) if _is_aimed(method) else _fe_value(beam, fe, method.predicts, check)
    if isinstance(value, str):
        return replace(found, note=value)
    if check.value <= 0 and method.gives_resistance:
        return replace(found, note="it allows no load beyond those that are held")
    ratio = check.value / value
    found = replace(
        found, fe=value / unit, ratio=ratio, unsafe=bool(ratio > 1 if method.gives_resistance else ratio < 1)
    )
    if fe.ultimate and fe.ultimate.limit in method.shares:
        return replace(
            found, standing=NOT_INDEPENDENT, note=f"FE ended at the {fe.ultimate.limit} limit, which it shares"
        )
    mechanism = mechanism_for(fe, method.predicts)
    if not (mechanism in method.mechanisms if method.mechanisms else _same_failure(fe, method.predicts, check)):
        return replace(found, standing="other mechanism", note=f"FE mechanism: {mechanism}")
    if _is_aimed(method) and not _failed_at(beam, fe, check):
        return replace(found, standing="other mechanism", note="FE failed at a place for which it gives nothing")
    return replace(
        found, standing="out of range" if check.limits_passed else "scored", note="; ".join(check.limits_passed)
    )


def _failed_at(beam: Beam, fe: Summary, check: Check) -> bool:
    if check.place == "whole member" or fe.post is not None:
        return True
    if check.opening is not None:
        return check.opening == fe.mechanism_opening
    return abs(check.x - (fe.mechanism_x_mm or 0.0)) < SAME_PLACE * beam.mean_depth


def _at_failure(beam: Beam, fe: Summary, method: Method, check: Check) -> float | str:
    """The method's force at collapse, or why this analysis does not give it."""
    if not (factor := fe.collapse_factor):
        return 'needs until = "peak"' if factor is None else "FE reaches that before the loads grow"
    if fe.post is not None and fe.ultimate:
        return 1e3 * fe.ultimate.shear_kN
    x = fe.mechanism_x_mm if check.place == "whole member" and fe.mechanism_x_mm is not None else check.x
    return force_at(beam, statics.total(beam, factor, fe.redundants), method.force, x) or f"no {method.force} there"


def _fe_value(beam: Beam, fe: Summary, predicts: str, check: Check) -> float | str:
    """The FE quantity in N and mm, or why this analysis does not give it."""
    if predicts == "deflection":
        return fe.elastic_deflection_mm or "no deflection at mid-span"
    if predicts == "shear-share":
        return "no shear at the opening" if fe.bottom_shear_share is None else 1 - fe.bottom_shear_share
    stated = beam.analysis.until == "deflection"
    if predicts == "criterion" and (stated or fe.criterion_met_by == "slope"):
        return 'needs until = "criterion" or "peak"' if stated else "l_o/60 was met by slope alone, with no mechanism"
    if predicts == "post-peak" and not (fe.status == "peak" and fe.model == "shell" and beam.imperfection):
        return 'needs an imperfect shell and until = "peak"'
    factor = fe.failure_load_factor if predicts == "criterion" else fe.load_factor if stated else fe.collapse_factor
    if not factor:
        return 'needs until = "peak"' if factor is None else "FE reaches that before the loads grow"
    if predicts == "collapse":
        return factor * statics.total_load(beam)
    if abs(statics.applied(beam).shear(check.x)) < 1e-6 * statics.total_load(beam):
        return f"no shear at the {check.place}"
    if fe.post is not None and fe.ultimate:
        return 1e3 * fe.ultimate.shear_kN
    redundants = fe.failure_redundants if predicts == "criterion" else fe.redundants
    return abs(statics.total(beam, factor, redundants).shear(check.x))


def mechanism_for(fe: Summary, predicts: str) -> str | None:
    """The one at the load that the method predicts."""
    return (fe.criterion_mechanism if predicts == "criterion" else None) or fe.mechanism


def _same_failure(fe: Summary, predicts: str, check: Check) -> bool:
    """An opening's method covers bending and shear there too, so any yielding at that opening is its failure."""
    mechanism = mechanism_for(fe, predicts)
    if predicts == "post-peak":
        return str(mechanism).startswith("web-post")
    at_the_opening = mechanism == fe.mechanism and fe.mechanism_opening == check.opening
    return predicts not in ("criterion", "ultimate") or mechanism == "vierendeel" or at_the_opening
