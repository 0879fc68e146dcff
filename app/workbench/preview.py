"""What the page shows for the text of a beam file: its fields, its faults, its drawing and its checks."""

import hashlib
import json
from pathlib import Path
from typing import Any

from vierendeel import api
from vierendeel.cases.beam import Beam
from vierendeel.cases.files import WORDS, beam_of
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import parse_toml, reading_only_under
from vierendeel.results.display import Display
from vierendeel.results.reports.tables import method_rows, number, worst_check
from vierendeel.results.reports.verdict import summary_of
from vierendeel.workbench import form, sketch
from vierendeel.workbench.folder import Folder


def beam_in(folder: Folder, text: str, file: str) -> Beam:
    """The files that it names are read under the folder alone."""
    path = folder.path(file)
    with reading_only_under(folder.root):
        return beam_of(parse_toml(text, Path(file)), path)


def signature(beam: Beam) -> str:
    """The same for beams whose answers are the same."""
    content = beam.model_dump(mode="json", exclude=WORDS - {"units"}, exclude_defaults=True)
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:20]


def _rule_sets(codes: dict[str, dict[str, Any]]) -> list[dict[str, Any]]:
    found = []
    for name, entry in codes.items():
        found.append(
            {"id": name, "title": entry["title"], "utilisation": entry["utilisation"]}
            | {"load_factor": number(entry["load_factor"], ".3f"), "limits": entry["limits_passed"]}
            | {"check": worst_check(entry) if entry["checks"] else "", "basis": entry["basis"]}
        )
    return found


def _checks(beam: Beam) -> dict[str, Any]:
    checked, show = api.check(beam), Display(beam.units)
    document = checked.to_dict()
    summary = summary_of(document, show)
    return {
        "diagrams": sketch.diagrams(checked.beam),
        "combination": checked.combination,
        "combinations": summary["combinations"],
        "verdict": summary["verdict"],
        "rule_sets": _rule_sets(document["codes"]),
        "deflection": " ".join(summary["service"]),
        "methods": method_rows(document["methods"], show),
        "warnings": document["warnings"],
    }


def preview(folder: Folder, text: str, file: str) -> dict[str, Any]:
    """`contents` is missing if the text is not TOML, and `signature` if it is no beam."""
    found: dict[str, Any] = {"text": text, "problems": []}
    try:
        found["contents"] = form.contents(parse_toml(text, Path(file)))
        beam = beam_in(folder, text, file)
        found |= {"name": beam.name, "sketch": sketch.sketch(beam)} | _checks(beam)
    except InputError as error:
        return found | {"problems": error.problems}
    return found | {"signature": signature(beam), "to_collapse": beam.analysis.until == "peak"}
