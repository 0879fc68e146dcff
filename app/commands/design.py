"""What `check` and `run` share: the options that choose a code and its factors, and the lines that they lead with."""

import argparse
from argparse import Namespace
from collections.abc import Mapping
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.commands.terminal import Table, one_line_each
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes.design_by_analysis import FORMAT_OF_CODE
from vierendeel.methods.registry import CODES, aisc_guide_for, chosen_code
from vierendeel.results.display import Display
from vierendeel.results.reports.answer import notes_on_methods
from vierendeel.results.reports.tables import code_rows, method_rows
from vierendeel.results.reports.verdict import summary_of

Document = Mapping[str, Any]
NOT_PASSED = 3  # the exit status of --strict
OF_THE_CODE = object()  # --design with no word after it


def add_code_options(command: argparse.ArgumentParser) -> None:
    design = "apply the partial factors. lrfd or asd also selects an AISC guide, unless a code is named"
    command.add_argument("--design", nargs="?", const=OF_THE_CODE, type=str.lower, choices=("lrfd", "asd"), help=design)
    command.add_argument("--strict", action="store_true", help="exit with status 3 unless the verdict is a pass")


def add_design_options(command: argparse.ArgumentParser) -> None:
    add_code_options(command)
    command.add_argument(
        "--details", action="store_true", help="compare all the design codes and methods, with every note in full"
    )
    command.add_argument("--project", default="", metavar="TEXT", help="the project's name, for the title block")


def with_options(beam: Beam, options: Namespace) -> Beam:
    """Return the beam with the keys of its file that --code and --design stand for."""
    changes: dict[str, Any] = {"code": options.rules} if options.rules in CODES else {}
    if not options.design:
        return beam.replace(changes) if changes else beam
    basis = "lrfd" if options.design is OF_THE_CODE else options.design
    if options.design is not OF_THE_CODE and not changes and not beam.code:
        changes["code"] = aisc_guide_for(beam)
    safety_format = FORMAT_OF_CODE[changes.get("code") or chosen_code(beam)]
    is_for_lrfd_alone = safety_format == "aisc-360" and basis == "asd"
    if beam.factors.fe == "nominal" and not is_for_lrfd_alone:
        changes["factors.fe"] = safety_format
    of_codes = {"p355": "design", "en1993_1_13": "design", "aisc_dg2": basis, "aisc_dg31": basis}
    return beam.replace(changes | {f"factors.{key}": value for key, value in of_codes.items()})


def status_of(passed: bool | None, options: Namespace) -> int:
    return NOT_PASSED if options.strict and not passed else 0


def leading_blocks(document: Document, show: Display, in_brief: bool = False) -> tuple[list[str], list[str | Table]]:
    """Return the verdict, and then the figures behind it. `in_brief` they are the deflection, and what governs."""
    summary = summary_of(document, show)
    first, *others = summary["verdict"]
    if document["verdict"]["by"] in CODES and document["verdict"]["basis"] == "nominal":
        others[0] += " --design applies them."
    lines = [*summary["design"], *summary["requirements"], *summary["welds"], *summary["service"]]
    if in_brief:
        degree = summary["requirements"][:1] if document["verdict"]["governs"] == "shear-connection" else []
        lines = [*degree, *summary["service"][:1]]
    return [f"{document['name']}: {first}", *others], [*lines, summary["limits"], summary["combinations"]]


def is_a_design(beam: Beam) -> bool:
    """Say whether one code has been chosen. The others then stay out of the way."""
    return bool(beam.code) or beam.factors.fe != "nominal"


def comparison(
    beam: Beam, document: Document, show: Display, details: bool, fe: Summary | None = None
) -> list[str | Table]:
    """Return a line for each code and method, and with `details` all that they have to say."""
    if is_a_design(beam) and not details:
        return ["--details compares all the design codes and the papers' methods."]
    tables = [one_line_each(code_rows(document, show)), one_line_each(method_rows(document["methods"], show, fe))]
    if not details:
        return [*tables, "--details gives each note in full, and lists the methods that do not apply."]
    return [*tables, *notes_on_methods(document)]
