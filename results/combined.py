"""The answers for the load combinations of one file: which is the worst, and what is said of them all."""

from collections.abc import Mapping
from typing import Any

from vierendeel.fe.records.summary import Summary

Document = Mapping[str, Any]
OWN_KEYS = "fe", "codes", "methods", "not_applicable", "warnings"


def lowest_rule_set(codes: Document) -> str | None:
    """The one that `check` leads with: of those in range, if any is. None if no rule set covers the beam."""
    numbered = [name for name, entry in codes.items() if entry["governs"]]
    in_range = [name for name in numbered if codes[name]["in_range"]]
    return min(in_range or numbered, key=lambda name: _margin_of(codes[name]), default=None)


def _margin_of(entry: Document) -> tuple[float, float]:
    return entry["load_factor"], -entry["utilisation"]


def margin_by_rules(codes: Document) -> tuple[float, float]:
    """The least is the worst. So is a combination that no rule set covers, since nothing vouches for it."""
    name = lowest_rule_set(codes)
    return _margin_of(codes[name]) if name else (-1.0, 0.0)


def margin_by_fe(fe: Summary) -> tuple[float, float]:
    """The least is the worst. So is an analysis that did not converge."""
    if not fe.finished:
        return -1.0, 0.0
    if fe.critical_temperature_C:
        return 1.0, fe.critical_temperature_C
    return fe.load_factor or 0.0, fe.stage_share or 0.0


def of_all(documents: Mapping[str, Document], worst: str) -> dict[str, Any]:
    """The keys that the document of the worst gains."""
    own = {name: {key: each[key] for key in OWN_KEYS if key in each} for name, each in documents.items()}
    return {"combination": worst, "combinations": own}
