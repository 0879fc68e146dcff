"""What the page shows for the text of a beam file: its fields, its faults, its drawing and its checks."""

from collections.abc import Mapping
from typing import Any

from vierendeel import api
from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.results.display import Display
from vierendeel.results.reports.numbering import counted_from_one
from vierendeel.results.reports.tables import method_rows, number, worst_check, worst_of_each_code
from vierendeel.results.reports.verdict import summary_of
from vierendeel.workbench import answers, form, sketch, zone
from vierendeel.workbench.folder import Folder
from vierendeel.workbench.sources import Source, signature

PLATE_SIZES = {f"steel.{key}" for key in ("depth", "flange_width", "flange_thickness", "web_thickness")}
NO_SECTION = "steel.section", "is required: choose a rolled section, or give the sizes of the plates"


def _of_code(name: str, entry: Mapping[str, Any]) -> dict[str, Any]:
    """A requirement that is not met, such as the degree of shear connection, fails the beam as a check does."""
    utilisation = entry["utilisation"]
    governs = worst_check(entry) if entry["checks"] else ""
    for requirement in entry["requirements"]:
        if requirement["utilisation"] > max(utilisation or 0.0, 1.0):
            utilisation = requirement["utilisation"]
            governs = requirement["name"]
    return {
        "id": name,
        "title": entry["title"],
        "utilisation": utilisation,
        "check": governs,
        "combination": entry["combination"],
        "load_factor": number(entry["load_factor"], ".3f"),
        "limits": list(map(counted_from_one, entry["limits_passed"])),
        "basis": entry["basis"],
    }


def _checks(beam: Beam) -> dict[str, Any]:
    checked = api.check(beam)
    document = checked.to_dict()
    show = Display(beam.units)
    summary = summary_of(document, show)
    return {
        "answer": answers.of_check(checked.beam, document),
        "code": checked.code,
        "diagrams": sketch.diagrams(checked.beam),
        "combination": checked.combination,
        "combinations": summary["combinations"],
        "verdict": summary["verdict"],
        "rule_sets": [_of_code(name, entry) for name, entry in worst_of_each_code(document).items()],
        "deflection": " ".join(summary["service"]),
        "methods": method_rows(document["methods"], show),
        "warnings": document["warnings"],
    }


def _for_the_form(problems: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """A beam with no size of any plate lacks one thing: its section."""
    missing = {key for key, cause in problems if cause.startswith("is required")}
    if missing >= PLATE_SIZES:
        return [NO_SECTION, *(problem for problem in problems if problem[0] not in PLATE_SIZES)]
    return problems


def preview(folder: Folder, text: str, file: str) -> dict[str, Any]:
    """`contents` is missing if the text is not TOML, and `identity` and `signature` if it is no beam."""
    source = Source(folder, text, file)
    found: dict[str, Any] = {"text": text, "file": file, "problems": []}
    try:
        found |= {"contents": form.contents(source.tables), "unknown_keys": form.unknown_keys(source.tables)}
        found |= {"data_files": source.data_files, "data": source.data}
        beam = source.beam
        found |= {"name": beam.name, "sketch": sketch.sketch(beam), "zones": zone.keys_of(source)} | _checks(beam)
    except InputError as error:
        return found | {"problems": _for_the_form(error.problems)}
    to_collapse = beam.analysis.until == "peak"
    return found | {"identity": source.identity, "signature": signature(beam), "to_collapse": to_collapse}
