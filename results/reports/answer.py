"""What `run` and `check` say after their verdict, in the words that the terminal and the workbench share."""

from collections.abc import Mapping, Sequence
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.summary import Summary
from vierendeel.results.display import Display
from vierendeel.results.reports.numbering import counted_from_one
from vierendeel.results.reports.tables import gauge_rows, line_on_test, outcome
from vierendeel.results.reports.verdict import messages

Document = Mapping[str, Any]
Block = str | Sequence[Mapping[str, str]]  # a paragraph, or the rows of a table


def provisional_line(answer: Mapping[str, Any]) -> str:
    """Say what the coarse mesh has found. `answer` has the fields of `fe.analysis.Provisional`."""
    if answer["temperature"]:
        found = f"failure at about {answer['temperature']:.0f} °C"
    elif answer["stage"] != "growing":
        found = "failure before the variable loads are applied"
    else:
        event = "collapse" if answer["at_collapse"] else "Δ reaches l_o/60"
        found = f"{event} at a load factor of about {answer['load_factor']:.3g}"
    under = f" under '{answer['combination']}'" if answer["combination"] else ""
    return f"Provisional, from a coarse mesh with nominal strengths: {found}{under}."


def nominal_lines(document: Document, beam: Beam, fe: Summary, in_full: bool = True) -> list[str]:
    """Describe the analysis with nominal strengths. Beside design values, say that it has no partial factors."""
    answer, *more = outcome(beam, fe)
    if document["combination"]:
        is_abbreviation = answer[1].isupper()
        answer = f"Under '{document['combination']}': {answer if is_abbreviation else answer[0].lower() + answer[1:]}"
    has_factors = document["design"] or document["codes"][document["code"]]["basis"] not in ("nominal", None)
    lead = ["With nominal strengths and no partial factors, which gives no design resistance:"] if has_factors else []
    return [*lead, answer, *more] if in_full else [*lead, answer]


def cost_line(name: str, fe: Summary) -> str:
    model = f"{fe.model} model, DRAFT" if fe.is_draft else f"{fe.model} model"
    return f"{name}, {model}: {fe.dofs} equations, {fe.steps} load steps, {fe.seconds:.1f} s"


def inferred_line(beam: Beam) -> str:
    return f"Inferred inputs: {'; '.join(beam.inferred)}." if beam.inferred else ""


def against_test(document: Document, show: Display) -> list[Block]:
    return [line_on_test(document["test"], show), gauge_rows(document["test"])] if document["test"] else []


def warnings_of(document: Document, with_notes: bool = False) -> list[str]:
    """List the warnings on a run, and then what was done to the readings of its test."""
    return [*messages(document, with_notes), *(document["test"]["notes"] if document["test"] else ())]


def notes_on_methods(document: Document) -> list[str]:
    """List what is outside the range of each code and method, what a code leaves out, and what does not apply."""
    codes = document["codes"]
    lines = [
        f"{name} is out of range: {counted_from_one('; '.join(own['limits_passed']))}."
        for name, own in (codes | document["methods"]).items()
        if own["limits_passed"]
    ]
    lines += [f"{name} has a discontinuity here: {step}." for name, own in codes.items() for step in own["steps"]]
    lines += [
        f"{name} does not check: {'; '.join(own['not_checked'])}." for name, own in codes.items() if own["not_checked"]
    ]
    reasons = dict[str, list[str]]()
    for name, reason in document["not_applicable"].items():
        reasons.setdefault(reason, []).append(name)
    return lines + [f"Not applicable, as {reason}: {', '.join(names)}." for reason, names in reasons.items()]
