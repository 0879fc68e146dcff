"""Setting a method beside the finite-element quantity that it predicts."""

from collections.abc import Mapping
from typing import Any

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.methods.method import Check, MethodResult

QUANTITIES = {
    "criterion": "shear at l_o/60",
    "ultimate": "ultimate shear",
    "post-peak": "shear in the post at the shell's peak",
    "shear-share": "top tee's share of the shear",
    "deflection": "elastic deflection",
}


def pair(beam: Beam, fe: Mapping[str, Any], result: MethodResult) -> dict[str, Any]:
    """The method's and the FE value (kN, mm or a share), their ratio, and the `standing` of that ratio.

    The standing is "scored", "out of range", "other mechanism", "unpaired", "not applicable" or "failed".
    """
    if not result.checks:
        return {"standing": "not applicable", "note": result.reason}
    check = next(
        (c for c in result.checks if c.opening is not None and c.opening == fe.get("opening")), result.governing
    )
    unit = 1e3 if result.method.gives_resistance else 1.0
    found = {"value": check.value / unit, "place": check.place, "in_range": not check.limits_passed}
    if fe["status"] not in ("criterion", "peak"):
        return found | {"standing": "failed", "note": fe["reason"]}
    value = _fe_value(beam, fe, result.method.predicts, check)
    if isinstance(value, str):
        return found | {"standing": "unpaired", "note": value}
    ratio = check.value / value
    found |= {
        "fe": value / unit,
        "ratio": ratio,
        "unsafe": bool(ratio > 1 if result.method.gives_resistance else ratio < 1),
    }
    if not _same_failure(fe, result.method.predicts, check):
        return found | {"standing": "other mechanism", "note": f"FE mechanism: {fe['mechanism']}"}
    return found | {
        "standing": "out of range" if check.limits_passed else "scored",
        "note": "; ".join(check.limits_passed),
    }


def _fe_value(beam: Beam, fe: Mapping[str, Any], predicts: str, check: Check) -> float | str:
    """The FE quantity in N and mm, or why this analysis does not give it."""
    if predicts == "deflection":
        return float(fe["elastic_deflection_mm"])
    if predicts == "shear-share":
        return "no shear at the opening" if fe["bottom_shear_share"] is None else 1 - fe["bottom_shear_share"]
    if predicts == "criterion" and beam.analysis.until == "deflection":
        return 'needs until = "criterion" or "peak"'
    if predicts == "ultimate" and fe["status"] != "peak" and beam.analysis.until != "deflection":
        return 'needs until = "peak"'
    if predicts == "post-peak" and not (fe["status"] == "peak" and fe["model"] == "shell" and beam.imperfection):
        return 'needs an imperfect shell and until = "peak"'
    if not statics.actions(statics.applied(beam), beam.span, check.x)[0]:
        return f"no shear at the {check.place}"
    return statics.shear_at(beam, check.x, fe["failure_load_factor" if predicts == "criterion" else "load_factor"])


def _same_failure(fe: Mapping[str, Any], predicts: str, check: Check) -> bool:
    """An opening's method covers bending and shear there too, so any yielding at that opening is its failure."""
    if predicts == "post-peak":
        return str(fe["mechanism"]).startswith("web-post")
    return (
        predicts not in ("criterion", "ultimate")
        or fe["mechanism"] == "vierendeel"
        or fe["mechanism_opening"] == check.opening
    )
