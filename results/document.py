"""The JSON document of `run` and `check`. A documented key is always present, and is None where it has no value.

A document that an earlier release stored is brought to the same keys here, without working anything out again.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from vierendeel.fe.records.summary import Summary
from vierendeel.results.compare.pairing import Pair

Json = dict[str, Any]

METHOD_KEYS = (
    "shear_kN",
    "utilisation",
    "in_range",
    "limits_passed",
    "range",
    "source",
    "predicts",
    "mode",
    "place",
    "x_mm",
    "opening",
    "others",
    "values",
)
CODE_KEYS = (
    "title",
    "basis",
    "load_factor",
    "utilisation",
    "governs",
    "place",
    "x_mm",
    "stage",
    "self_weight_factor",
    "in_range",
    "total_deflection_mm",
    "deflection_x_mm",
    "plain_deflection_mm",
    "added_deflection_mm",
    "added_deflection_share",
    "largest_plain_deflection_mm",
    "largest_deflection_x_mm",
)
CODE_LISTS = ("checks", "requirements", "could_govern", "limits_passed", "not_checked", "unverified", "steps", "stages")
CHECK_KEYS = ("name", "clause", "place", "x_mm", "stage", "self_weight_factor", "utilisation", "ratio")
DESIGN_KEYS = ("verdict", "design", "service")
RUN_KEYS = ("code", "beam_file", "model_paragraph", "test", "combination", "combinations")


def _with_keys(entry: Mapping[str, Any], keys: tuple[str, ...]) -> Json:
    return dict(entry) | {key: entry.get(key) for key in keys}


def complete_code(entry: Mapping[str, Any]) -> Json:
    """The entry of one rule set, with every key."""
    lists = {key: entry.get(key, []) for key in CODE_LISTS}
    lists["checks"] = [_with_keys(check, CHECK_KEYS) for check in lists["checks"]]
    return _with_keys(entry, CODE_KEYS) | lists


def complete_summary(fe: Summary) -> Summary:
    """The first releases refined the shear at l_o/60 alone, so that is the quantity of their convergence study."""
    if not (study := fe.convergence):
        return fe
    of_shear = {
        "quantity": "failure_shear_kN",
        "values": study.get("failure_shears_kN"),
        "extrapolated": study.get("extrapolated_shear_kN"),
        "error": study.get("error_kN"),
        "first_limit_load_factors": None,
        "net_failure_shears_kN": None,
    }
    return replace(fe, convergence=of_shear | dict(study))


def _with_pair(entry: Json, predicts: str) -> Json:
    stored = entry.get("against_fe") or {"standing": "not applicable", "note": "; ".join(entry["limits_passed"])}
    return entry | {"against_fe": Pair.from_dict(stored, predicts).to_dict()}


def _complete_loading(document: Mapping[str, Any]) -> Json:
    """What the methods and the rule sets say of one loading."""
    methods = {
        name: _with_pair(_with_keys(entry, METHOD_KEYS), entry["predicts"])
        for name, entry in document.get("methods", {}).items()
    }
    codes = {
        name: _with_pair(_with_keys(complete_code(entry), ("total_load_over_fe",)), "collapse")
        for name, entry in document.get("codes", {}).items()
    }
    return _with_keys(document, DESIGN_KEYS) | {
        "methods": methods,
        "codes": codes,
        "not_applicable": document.get("not_applicable", {}),
        "warnings": document.get("warnings", []),
        "notices": document.get("notices", []),
    }


def complete_run(document: Mapping[str, Any]) -> Json:
    """The document of a run, of this release or an earlier one, with every key."""
    found = _with_keys(_complete_loading(document), RUN_KEYS)
    found.setdefault("inferred", [])
    found.setdefault("welds", [])
    if found["combinations"]:
        found["combinations"] = {
            name: {"kind": "ultimate"}
            | _complete_loading(own)
            | {"fe": complete_summary(Summary.from_dict(own["fe"])).to_dict()}
            for name, own in found["combinations"].items()
        }
    return found
