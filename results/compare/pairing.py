"""Setting a method beside the finite-element quantity that it predicts."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError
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
CRITERIA = {
    "gross": "the gross criterion, as published: Δ = l_o/60, with the beam's slope included",
    "net": "the net criterion: Δ = l_o/60, net of the beam's slope",
}
BY_SLOPE = "l_o/60 was met by slope alone, with no mechanism: see the net ratio"
OLDER_SOLVER = "an earlier solver did not find the net criterion: solve the beam again"
NEEDS_CRITERION = 'needs until = "criterion" or "peak"'
# The fields of a pair that have a twin at the net criterion
TWINNED = ("standing", "note", "value", "place", "in_range", "fe", "ratio", "unsafe")


def check_criterion(criterion: str) -> None:
    if criterion not in tuple(CRITERIA):
        cause = f"must be gross, for Δ as it was published, or net, for Δ net of the beam's slope; not '{criterion}'"
        raise InputError([("criterion", cause)])


@dataclass(frozen=True)
class Pair:
    """A method's and the FE value (kN, kNm, mm or a share), and their ratio.

    `standing` is "scored", "out of range", "other mechanism", "not independent", "unpaired", "not applicable" or
    "failed". A rule set also has the check that `governs` it, beside the FE `mechanism`. `faulty` marks a user's
    function that went wrong.

    The plain fields are at the gross criterion, and the `net_` fields at the net one. They differ only for a method
    that predicts the shear at l_o/60.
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
    net_standing: str | None = None
    net_note: str | None = None
    net_value: float | None = None
    net_place: str | None = None
    net_in_range: bool | None = None
    net_fe: float | None = None
    net_ratio: float | None = None
    net_unsafe: bool | None = None

    def with_net(self, net: "Pair") -> "Pair":
        """With the plain fields of another pair as its net fields."""
        return replace(self, **{f"net_{key}": getattr(net, key) for key in TWINNED})

    def at(self, criterion: str) -> "Pair":
        """With the figures of this criterion in its plain fields."""
        if criterion == "gross":
            return self
        return replace(self, **{key: getattr(self, f"net_{key}") for key in TWINNED})

    def to_dict(self) -> dict[str, Any]:
        """Every key is always there, and is None where it has no value."""
        return asdict(self)

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any], predicts: str | None) -> "Pair":
        """From the JSON of this release, or of an earlier one that had no net figures."""
        found = cls(**stored)
        if found.net_standing is not None:
            return found
        if predicts != "criterion" or found.standing in ("not applicable", "failed"):
            return found.with_net(found)
        return found.with_net(Pair("unpaired", OLDER_SOLVER, found.value, found.place, found.in_range))


def _is_aimed(method: Method) -> bool:
    """Whether it is set against the force at the place that failed."""
    return bool(method.mechanisms) and method.predicts == "ultimate"


def compared_with(method: Method, criterion: str = "gross") -> str:
    if method.column:
        return f"column {method.column}"
    if _is_aimed(method):
        return f"{method.force} at collapse, where the beam fails by {' or '.join(method.mechanisms)}"
    if method.predicts == "criterion" and criterion == "net":
        return f"{QUANTITIES['criterion']}, net of slope"
    return QUANTITIES[method.predicts]


def reference_name(method: Method, criterion: str) -> str:
    """For the title of an axis: "FE", with the criterion if the method depends on it."""
    return f"FE at {criterion} Δ" if method.predicts == "criterion" else method.column or "FE"


def unit_of(method: Method) -> tuple[str, float]:
    """That of a pair's figures, and its size."""
    if method.column or not method.gives_resistance:
        return "", 1.0
    return ("kNm", 1e6) if "moment" in method.force else ("kN", 1e3)


def paired_check(fe: Summary, result: MethodResult) -> Check:
    """The check at the opening or the post that failed, or else the one that governs."""
    if _is_aimed(result.method) and (x := fe.mechanism_x_mm) is not None:
        return min(result.checks, key=lambda check: abs(check.x - x))
    failed = (
        fe.opening if result.method.predicts != "ultimate" or fe.mechanism_opening is None else fe.mechanism_opening
    )
    return next((c for c in result.checks if c.opening is not None and c.opening == failed), result.governing)


def summary_at(fe: Summary, criterion: str, predicts: str = "criterion") -> Summary:
    """The summary as a method reads it: at the net criterion, the net figures take the places of the gross ones."""
    if criterion == "gross" or predicts != "criterion":
        return fe
    net = replace(
        fe,
        failure_load_factor=fe.net_failure_load_factor,
        failure_shear_kN=fe.net_failure_shear_kN,
        failure_step=fe.net_failure_step,
        failure_stage=fe.net_failure_stage,
        failure_redundants=fe.net_failure_redundants,
        opening=fe.opening if fe.net_opening is None else fe.net_opening,
        criterion_met_by="mechanism" if fe.net_criterion_met else None,
        criterion_mechanism=fe.net_mechanism,
    )
    if fe.net_mechanism is None:
        return net
    return replace(net, mechanism=fe.net_mechanism, mechanism_opening=fe.net_mechanism_opening)


def pair(beam: Beam, fe: Summary, result: MethodResult) -> Pair:
    """A method beside FE, at both criteria."""
    gross = _pair_at(beam, fe, result, "gross")
    if result.method.predicts != "criterion":
        return gross.with_net(gross)
    return gross.with_net(_pair_at(beam, summary_at(fe, "net"), result, "net"))


def pair_with_column(fe: Summary, result: MethodResult, value: float | None) -> Pair:
    """A method beside the `value` that one case has in a column. It is taken at the opening or post that failed."""
    method = result.method
    if not result.checks:
        found = Pair("not applicable", result.reason, faulty=result.faulty or None)
        return found.with_net(found)
    check = paired_check(fe, result)
    if check.opening is None and fe.mechanism_x_mm is not None:
        check = min(result.checks, key=lambda each: abs(each.x - (fe.mechanism_x_mm or 0.0)))
    found = Pair("unpaired", "", check.value, check.place, not check.limits_passed, value)
    if not fe.finished:
        found = replace(found, standing="failed", note=fe.reason)
    elif not value:
        found = replace(found, note=f"the column {method.column} is {'empty' if value is None else 'zero'}")
    elif check.value / value <= 0:
        found = replace(found, note=f"its sign is opposite to that of the column {method.column}")
    else:
        found = replace(found, ratio=check.value / value, unsafe=bool(check.value / value > 1))
        if method.mechanisms and fe.mechanism not in method.mechanisms:
            found = replace(found, standing="other mechanism", note=f"FE fails by {fe.mechanism}")
        else:
            standing = "out of range" if check.limits_passed else "scored"
            found = replace(found, standing=standing, note="; ".join(check.limits_passed))
    return found.with_net(found)


def _pair_at(beam: Beam, fe: Summary, result: MethodResult, criterion: str) -> Pair:
    """The plain fields of a pair. `fe` is the summary at this criterion."""
    if not result.checks:
        return Pair("not applicable", result.reason, faulty=result.faulty or None)
    check, method = paired_check(fe, result), result.method
    unit = unit_of(method)[1]
    found = Pair("unpaired", "", check.value / unit, check.place, not check.limits_passed)
    if method.predicts == "collapse":
        found = replace(found, governs=check.mode, mechanism=fe.mechanism)
    if not fe.finished:
        return replace(found, standing="failed", note=fe.reason)
    value = _fe_quantity(beam, fe, method, check, criterion)
    if isinstance(value, str):
        return replace(found, note=value)
    if check.value <= 0 and method.gives_resistance:
        return replace(found, note="it allows no load beyond the constant loads")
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
        return replace(found, standing="other mechanism", note=f"FE fails by {mechanism}")
    if _is_aimed(method) and not _failed_at(beam, fe, check):
        return replace(found, standing="other mechanism", note="the method does not check the place where FE failed")
    return replace(
        found, standing="out of range" if check.limits_passed else "scored", note="; ".join(check.limits_passed)
    )


def _fe_quantity(beam: Beam, fe: Summary, method: Method, check: Check, criterion: str) -> float | str:
    """What the method is set against, in N and mm, or why this analysis does not give it."""
    if _is_aimed(method):
        return _at_failure(beam, fe, method, check)
    if method.predicts != "criterion":
        return _fe_value(beam, fe, method.predicts, check)
    if criterion == "net":
        return _shear_at_net_criterion(beam, fe, check)
    if beam.analysis.until == "deflection":
        return NEEDS_CRITERION
    if fe.criterion_met_by == "slope":
        return BY_SLOPE
    return _shear(beam, fe, check, fe.failure_load_factor, fe.failure_redundants)


def _shear_at_net_criterion(beam: Beam, fe: Summary, check: Check) -> float | str:
    if fe.failure_load_factor is None and not fe.events:  # only earlier solvers record no events
        return OLDER_SOLVER
    collapsed = fe.ultimate is not None and fe.ultimate.limit != "deflection"
    if beam.analysis.until == "deflection" and not (fe.net_criterion_met or collapsed):
        return NEEDS_CRITERION
    if fe.failure_load_factor is None:
        return "the analysis did not reach the net criterion"
    if fe.failure_stage == "held" and fe.failure_shear_kN and check.opening == fe.opening:
        return 1e3 * fe.failure_shear_kN
    return _shear(beam, fe, check, fe.failure_load_factor, fe.failure_redundants)


def _failed_at(beam: Beam, fe: Summary, check: Check) -> bool:
    if check.place == "whole member" or fe.post is not None:
        return True
    if check.opening is not None:
        return check.opening == fe.mechanism_opening
    return abs(check.x - (fe.mechanism_x_mm or 0.0)) < SAME_PLACE * beam.mean_depth


def _at_failure(beam: Beam, fe: Summary, method: Method, check: Check) -> float | str:
    """The method's force at collapse, or why this analysis does not give it."""
    if not (factor := fe.collapse_factor):
        return 'needs until = "peak"' if factor is None else "FE reaches that under the constant loads"
    if fe.post is not None and fe.ultimate:
        return 1e3 * fe.ultimate.shear_kN
    x = fe.mechanism_x_mm if check.place == "whole member" and fe.mechanism_x_mm is not None else check.x
    return force_at(beam, statics.total(beam, factor, fe.redundants), method.force, x) or f"no {method.force} there"


def _fe_value(beam: Beam, fe: Summary, predicts: str, check: Check) -> float | str:
    """For a method that does not predict the shear at l_o/60."""
    if predicts == "deflection":
        return fe.elastic_deflection_mm or "no deflection at mid-span"
    if predicts == "shear-share":
        return "no shear at the opening" if fe.bottom_shear_share is None else 1 - fe.bottom_shear_share
    if predicts == "post-peak" and not (fe.status == "peak" and fe.model == "shell" and beam.imperfection):
        return 'needs an imperfect shell and until = "peak"'
    factor = fe.load_factor if beam.analysis.until == "deflection" else fe.collapse_factor
    if factor and predicts == "collapse":
        return factor * statics.total_load(beam)
    return _shear(beam, fe, check, factor, fe.redundants)


def _shear(beam: Beam, fe: Summary, check: Check, factor: float | None, redundants: tuple[float, ...]) -> float | str:
    """The beam's shear at the place of a check, at this load factor."""
    if not factor:
        return 'needs until = "peak"' if factor is None else "FE reaches that under the constant loads"
    if abs(statics.applied(beam).shear(check.x)) < 1e-6 * statics.total_load(beam):
        return f"no shear at the {check.place}"
    if fe.post is not None and fe.ultimate:
        return 1e3 * fe.ultimate.shear_kN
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
