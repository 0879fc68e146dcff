"""The answer of a check or of a run as the page shows it: the verdict, the load curve, and all the terminal's lines."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import STAGE_WORDS, Shares
from vierendeel.fe.records.summary import Summary
from vierendeel.results.display import Display
from vierendeel.results.reports import answer, tables
from vierendeel.results.reports.answer import Block
from vierendeel.results.reports.verdict import WORDS, authority_line, caveats, summary_of
from vierendeel.results.result import Result

Json = dict[str, Any]
MOST_READINGS = 1000  # of a test's curve, that are drawn


def _sections(named: Mapping[str, Sequence[Block]]) -> list[Json]:
    return [{"title": title, "blocks": list(filter(None, own))} for title, own in named.items() if any(own)]


def _answer(beam: Beam, document: Json, fe: Summary | None, of_fe: Mapping[str, Sequence[Block]]) -> Json:
    show = Display(beam.units)
    summary = summary_of(document, show)
    verdict = document["verdict"]
    sections = {
        "Design by analysis": summary["design"],
        **of_fe,
        "Combinations": [summary["combinations"]],
        "In service": [*summary["service"], summary["limits"]],
        "Shear connection and welds": [*summary["requirements"], *summary["welds"]],
        "Design codes": [tables.code_rows(document, show)],
        "The papers' methods": [tables.method_rows(document["methods"], show, fe)],
        "Notes on the codes and methods": answer.notes_on_methods(document),
        "Inputs": [answer.inferred_line(beam)],
    }
    return {
        "passed": verdict["passed"],
        "word": WORDS[verdict["passed"]],
        "utilisation": verdict["utilisation"],
        "verdict": summary["verdict"],
        "authority": authority_line(document) if verdict["by"] else "",
        "caveats": caveats(verdict),
        "sections": _sections(sections),
    }


def of_check(beam: Beam, document: Json) -> Json:
    return _answer(beam, document, None, {}) | {"warnings": document["warnings"]}


def axes_of(beam: Beam) -> tuple[str, list[str]]:
    """Return the key of a step that a load curve rises by, and the titles of its two axes."""
    across = f"Greatest deflection or sway, {Display(beam.units).unit('mm')}"
    if beam.analysis.find != "load":
        return "temperature", [across, "Temperature, °C"]
    return "load_factor", [across, "Load factor"]


def _curve(result: Result) -> Json:
    """Return the load curve, with the `levels` that are ruled across it.

    A beam that fails before its variable loads are applied is drawn against the progress of the stage that it fails in.
    """
    fe, path = result.summary, result.path
    key, axes = axes_of(result.beam)
    up = getattr(path, key)
    levels = {"Applied load": 1.0} if key == "load_factor" else {}
    if fe.early_stage in Shares._fields:
        up = result.progress_in(fe.early_stage)
        axes[1] = "Share of the constant loads" if fe.early_stage == "held" else "Share of the stage's load"
    elif fe.early_stage == "heat":
        up = path.temperature
        axes[1] = "Temperature, °C"
        levels = {}
    elif fe.early_stage:
        up = np.arange(len(up))
        axes[1] = f"Step, {STAGE_WORDS[fe.early_stage]}"
        levels = {}
    elif levels and result.design and result.design["load_factor"]:
        levels["Design resistance"] = result.design["load_factor"]
    moved = np.maximum(np.abs(path.deflection), np.abs(path.sway)) / Display(result.beam.units).size("mm")
    return {"curve": {"x": moved.tolist(), "y": up.tolist(), "stop": result.step()}, "axes": axes, "levels": levels}


def _test_curves(result: Result) -> list[Json]:
    """Return the total load against each gauge's reading, in the test and by FE."""
    show = Display(result.beam.units)
    found = []
    for name, own in result.test["gauges"].items() if result.test else ():
        every = 1 + len(own["reading"]) // MOST_READINGS
        size = show.size(own["unit"])
        curves = {
            "Test": (np.divide(own["reading"][::every], size), np.divide(own["load_kN"][::every], show.size("kN"))),
            "FE": (result.gauges[name] / size, result.total_load / show.size("N")),
        }
        axes = [", ".join(filter(None, (name, show.unit(own["unit"])))), f"Total load, {show.unit('N')}"]
        found.append({"axes": axes, "curves": {who: [x.tolist(), y.tolist()] for who, (x, y) in curves.items()}})
    return found


def of_analysis(beam: Beam, fe: Summary) -> Json:
    """Return what is known as soon as the analysis ends, before the design codes have been worked out."""
    found = {"lines": tables.outcome(beam, fe), "warnings": list(fe.warnings), "failed_checks": fe.failed_checks}
    return found | {"finished": fe.finished, "load_factor": fe.load_factor, "mechanism": fe.mechanism}


def of_run(result: Result) -> Json:
    from vierendeel.results.pictures.graphs import marked_steps

    beam, fe, document = result.beam, result.summary, result.to_dict()
    show = Display(beam.units)
    of_fe: dict[str, Sequence[Block]] = {
        "Finite-element analysis": [*answer.nominal_lines(document, beam, fe), answer.cost_line(beam.name, fe)],
        "Against the test": answer.against_test(document, show),
    }
    warnings = list(dict.fromkeys(answer.warnings_of(document)))
    own = _answer(beam, document, fe, of_fe)
    own |= {"warnings": warnings, "failure": tables.failure_in_brief(beam, fe, document["combination"])}
    code_rows = tables.code_rows(document, show)
    return _curve(result) | {
        "answer": own,
        "test_curves": _test_curves(result),
        "marks": marked_steps(fe),
        "cut": {"ends": beam.ends, "x": beam.span / 2 if fe.mechanism_x_mm is None else fe.mechanism_x_mm},
        "length_unit": [show.unit("mm"), show.size("mm")],
        "has_slab": bool(result.path.stud_x.size),
        "warnings": warnings,
        "methods": tables.method_rows(document["methods"], show, fe),
        "rule_sets": [{"Rule set": row["Code"], "Over FE": row.get("Code/FE", "")} | row for row in code_rows],
        "combinations": summary_of(document, show)["combinations"],
        "test": tables.line_on_test(document["test"], show) if document["test"] else "",
    }
