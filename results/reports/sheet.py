"""The calculation sheet of one rule set, or of one paper's method."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup, escape

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import STAGE_WORDS
from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.codes.assessment import CONSTRUCTION, Assessment
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.method import MethodResult
from vierendeel.methods.registry import RULE_SETS
from vierendeel.methods.sheet import Line, Sheet
from vierendeel.results.assumptions import factors_in_words, in_words
from vierendeel.results.display import SHOWN, Display
from vierendeel.results.pictures import details, graphs
from vierendeel.results.reports.basis import head_of
from vierendeel.results.reports.html import render
from vierendeel.results.reports.numbering import counted_from_one
from vierendeel.results.reports.typeset import ROUND_OFF, typeset
from vierendeel.results.reports.verdict import MOST_DOUBTS, summary_of


def _value(line: Line, show: Display) -> Markup:
    if line.symbol == "u":
        return escape(f"{line.value:.3f}")
    digits, _, power = show.number(round(line.value, ROUND_OFF), line.unit, "z.5g").partition("e")
    return (
        escape(digits) + (Markup("·10<sup>{}</sup>").format(int(power)) if power else "") + f" {show.unit(line.unit)}"
    )


def _steps(working: Sheet, show: Display, convert: bool, seen: set[Line]) -> dict[str, list[dict[str, Any]]]:
    """The inputs and the formulas that are not `seen` yet. The last three lines always show.

    The papers' formulas hold in N and mm alone. Those of the rule sets hold in kips and inches too.
    """
    sizes = {unit: show.size(unit) for unit in SHOWN} if convert and show.system == "us" else None
    found: dict[str, list[dict[str, Any]]] = {"inputs": [], "formulas": []}
    for line, numbers in working.with_numbers(sizes):
        if line not in seen or line.symbol in ("E_d", "R_d", "u"):
            cells = {
                "symbol": typeset(line.symbol),
                "note": line.note,
                "formula": line.formula and typeset(line.formula),
            }
            is_plain = numbers == line.formula or line.formula.isidentifier()
            cells |= {"numbers": "" if is_plain else typeset(numbers)}
            cells |= {"value": _value(line, show)}
            found["formulas" if line.formula or line.symbol.endswith("_lim") else "inputs"].append(cells)
        seen.add(line)
    return found


def _where(rule: Rule, show: Display) -> str:
    stage = f", {STAGE_WORDS[rule.stage]}" if rule.stage in ("construction", "held") else ""
    weight = f", with self-weight × {rule.weight_factor:g}" if rule.weight_factor != 1 else ""
    return f"{counted_from_one(rule.place)}, x = {show(rule.x, 'mm', '.5g')}{stage}{weight}"


def _of_rule_set(beam: Beam, found: Assessment, show: Display) -> dict[str, Any]:
    seen, worst = set[Line](), dict[str, tuple[Rule, float]]()
    for rule, share in found.worst_of_each_kind():  # the bare steel's worst is a kind of its own, and stands for it
        worst.setdefault(CONSTRUCTION if rule.stage == "steel" else rule.name, (rule, share))
    checks = [
        {"name": rule.name, "clause": rule.clause, "where": _where(rule, show), "utilisation": f"{share:.3f}"}
        | _steps(rule.to_utilisation(), show, True, seen)
        for rule, share in worst.values()
    ]
    requirements = {each.name: each for each in sorted(found.requirements, key=lambda each: each.utilisation)}
    checks += [
        {"name": each.name, "clause": each.clause, "where": f"up to x = {show(each.x, 'mm', '.5g')}"}
        | {"utilisation": f"{each.utilisation:.3f}"}
        | _steps(each.to_utilisation(), show, True, seen)
        for each in requirements.values()
    ]
    facts = {
        "Factors": factors_in_words(beam, found),
        "Load factor": f"{found.load_factor:.3f}, on the variable loads alone, at which {found.governing.name} fails",
        "Not checked": "; ".join(found.not_checked),
        "Unverified": ". ".join(found.unverified),
    }
    return {
        "title": f"{found.title}, {found.basis} values",
        "answer": "",
        "checks": checks,
        "facts": facts,
        "warnings": [f"Out of range: {counted_from_one(limit)}." for limit in found.limits_passed[MOST_DOUBTS:]],
        "has_chi": not found.id.startswith("aisc"),
        "chart": graphs.utilisation(beam, {found.id: found}),
        "units": "kips, inches and ksi" if show.system == "us" else "N, mm and MPa",
    }


def _of_paper(beam: Beam, result: MethodResult, show: Display) -> dict[str, Any]:
    if not result.checks:
        raise InputError([("rules", f"{result.method.id} does not apply, as {result.reason}")])
    check, method, working = result.governing, result.method, Sheet(result.governing.working)
    where, utilisation = f"{counted_from_one(check.place)}, x = {show(check.x, 'mm', '.5g')}", ""
    answer = f"{show(check.value, 'mm' if method.predicts == 'deflection' else '')}: {check.mode}, {where}."
    if method.gives_resistance:
        working.given("R_d", check.value, "N", "the resistance")
        working.given("E_d", check.demand * check.value, "N", "the shear under the file's loads")
        utilisation = f"{working.record('u', 'E_d / R_d', check.demand):.3f}"
        answer = f"Utilisation {utilisation}, in {check.mode}: {where}."
    worked = {"name": check.mode, "clause": method.source, "where": where, "utilisation": utilisation}
    has_curve = method.curve and check.opening is not None
    return {
        "title": method.title,
        "answer": answer,
        "checks": [worked | _steps(working, show, False, set())],
        "facts": {"Range": method.validity},
        "warnings": [f"Out of range: {counted_from_one(limit)}." for limit in check.limits_passed],
        "chart": graphs.shear_moment(beam, {method.id: result}, check.opening or 0) if has_curve else None,
        "units": "N, mm and MPa",
        "has_chi": True,
    }


def sheet_page(
    file: Beam, beam: Beam, found: Assessment | MethodResult, document: Mapping[str, Any], project: str
) -> str:
    """`beam` is the loading of the `file` that is worked through. A paper's method gives no verdict."""
    show = Display(beam.units)
    if isinstance(found, Assessment):
        assumptions = in_words(RULE_SETS[found.id](beam).with_own_materials(beam))
        del assumptions["Partial factors of the papers' methods"]
        own = _of_rule_set(beam, found, show) | {"summary": summary_of(document, show)}
    else:
        assumptions = in_words(beam)
        own = _of_paper(beam, found, show) | {"summary": None}
    return render(
        "sheet.html",
        **own,
        head=head_of(file, project),
        beam=beam,
        drawing=details.dimensioned(beam, document["combination"]),
        diagrams=graphs.diagrams(beam),
        assumptions=assumptions,
        combination=document["combination"],
    )
