"""The answers for the load combinations of one file: which is the worst, and what is said of them all."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.notices import WARNING, Notice
from vierendeel.fe.records.summary import Summary
from vierendeel.results.design.verdict import Verdict, of_combinations

Document = Mapping[str, Any]
OWN_KEYS = "verdict", "design", "service", "fe", "codes", "methods", "not_applicable", "warnings", "notices"


def margin_by_code(entry: Document) -> tuple[float, float]:
    """The least is the worst. So is a combination that the code does not cover, since it is not verified."""
    return (entry["load_factor"], -entry["utilisation"]) if entry["governs"] else (-1.0, 0.0)


def margin_by_fe(fe: Summary, design: Document | None = None) -> tuple[float, float]:
    """The least is the worst. So is an analysis that did not converge."""
    if not fe.finished:
        return -1.0, 0.0
    if fe.critical_temperature_C:
        return 1.0, fe.critical_temperature_C
    if design and design["utilisation"]:
        return 1 / design["utilisation"], 0.0
    return fe.load_factor or 0.0, fe.stage_share or 0.0


def _severity(service: Document | None) -> tuple[float, float]:
    """Of a beam in service: its greatest utilisation, and then its deflection."""
    if not service:
        return 0.0, 0.0
    shares = [float("inf") if check["utilisation"] is None else check["utilisation"] for check in service["limits"]]
    return max(shares, default=0.0), abs(service["deflection_mm"] or 0.0)


def of_all(file: Beam, documents: Mapping[str, Document], worst: str) -> dict[str, Any]:
    """The document of the `worst` combination, with the verdict on them all and each one's own figures.

    Its `service` is that of the worst service combination, if any was checked.
    """
    kinds = {each.name: each.kind for each in file.combinations}
    verdicts = {name: Verdict.from_dict(each["verdict"]) for name, each in documents.items()}
    own = {name: {key: each[key] for key in OWN_KEYS if key in each} for name, each in documents.items()}
    for name, figures in own.items():
        figures["kind"] = kinds[name]
        figures["verdict"] = figures["verdict"] | {"combination": name}
        figures["service"] = figures["service"] and figures["service"] | {"combination": name}
    in_service = [name for name in documents if kinds[name] == "service"] or [worst]
    service = max((own[name]["service"] for name in in_service), key=_severity)

    document = documents[worst]
    cautions = [caution for caution in file.cautions if caution not in document["warnings"]]
    return dict(document) | {
        "verdict": of_combinations(file, verdicts).to_dict(),
        "service": service,
        "warnings": [*cautions, *document["warnings"]],
        "notices": [*(asdict(Notice(WARNING, "input", caution)) for caution in cautions), *document["notices"]],
        "combination": worst,
        "combinations": own,
    }
