"""The verdict, the design resistance and the beam in service, in the words that the terminal and the reports share."""

from collections.abc import Iterator, Mapping
from typing import Any

from vierendeel.cases.history import STAGE_WORDS
from vierendeel.fe.records.notices import NOTE
from vierendeel.methods.codes.design_by_analysis import TITLES
from vierendeel.results.display import Display
from vierendeel.results.reports.numbering import counted_from_one, opening_name

Document = Mapping[str, Any]
WORDS = {True: "PASS", False: "FAIL", None: "NOT VERIFIED"}
BASES = {
    "nominal": "nominal resistances and no partial factors",
    "design": "design resistances",
    "lrfd": "LRFD design strengths",
    "asd": "ASD allowable strengths",
}
MOST_DOUBTS = 4  # that are listed


def _authority(by: str, basis: str | None, document: Document) -> str:
    """Say what has given a verdict, as in "SCI P355, with design resistances"."""
    if by != "fe":
        title = document["codes"][by]["title"]
        return f"{title}, with {BASES[basis]}" if basis in BASES else str(title)
    if basis in TITLES:
        return f"nonlinear FE, designed to {TITLES[basis]}"
    return "nonlinear FE" if basis == "service" else "nonlinear FE, with nominal strengths and no partial factors"


def authority_line(document: Document) -> str:
    """Say which code or analysis has given the verdict, and with which factors."""
    verdict = document["verdict"]
    line = f"By {_authority(verdict['by'], verdict['basis'], document)}"
    if verdict["basis"] != "service":
        return f"{line}."
    line += ", against a serviceability limit."
    if verdict.get("strength_by"):
        line += f" The strength is by {_authority(verdict['strength_by'], verdict['strength_basis'], document)}."
    return line


def caveats(verdict: Document) -> list[str]:
    """Name each kind of remark that `verdict_lines` makes on this verdict."""
    titles = {
        "limits_passed": "outside the code's range",
        "doubts": "a reason not to rely on it",
        "not_checked": "some checks are left out",
        "steps": "near a discontinuity of the code",
    }
    return [title for key, title in titles.items() if verdict[key]]


def where(entry: Document, show: Display) -> str:
    x = None if entry.get("x_mm") is None else f"x = {show(entry['x_mm'], 'mm')}"
    return ", ".join(filter(None, (counted_from_one(entry.get("place") or ""), x)))


def headline(document: Document, show: Display) -> str:
    """Say in one line whether the beam passes, by how much, what governs, where, and under which combination."""
    verdict = document["verdict"]
    if verdict["utilisation"] is None:
        return f"{WORDS[verdict['passed']]}: there is no utilisation."
    figure = f"{verdict['utilisation']:.2f}"
    if figure == "1.00" and verdict["passed"] is False:
        figure = f"{verdict['utilisation']:.4f}"
    place = f" ({where(verdict, show)})" if where(verdict, show) else ""
    under = f", under '{verdict['combination']}'" if verdict["combination"] else ""
    return f"{WORDS[verdict['passed']]}: utilisation {figure}, governed by {verdict['governs']}{place}{under}."


def _brief(lines: list[str]) -> str:
    more = f"; and {len(lines) - MOST_DOUBTS} more" if len(lines) > MOST_DOUBTS else ""
    return "; ".join(lines[:MOST_DOUBTS]) + more


def verdict_lines(document: Document, show: Display) -> list[str]:
    """Return the headline, and then what must be read with it."""
    verdict = document["verdict"]
    if not verdict:
        return []
    lines = [headline(document, show)]
    if verdict["by"]:
        lines.append(authority_line(document))
    if verdict["limits_passed"]:
        lines.append(f"Out of range: {counted_from_one(_brief(verdict['limits_passed']))}.")
    if verdict["doubts"]:
        lead = "Not verified, because" if verdict["passed"] is None else "Also,"
        lines.append(f"{lead} {_brief(verdict['doubts'])}.")
    if verdict["not_checked"]:
        lines.append(f"Not checked, and could govern: {'; '.join(verdict['not_checked'])}.")
    if verdict["steps"]:
        lines.append(f"The code's resistance has a discontinuity near this beam: {'; '.join(verdict['steps'])}.")
    return lines


def requirement_lines(document: Document, show: Display) -> Iterator[str]:
    """Yield the worst of each requirement on the shear connection, by the code of the verdict."""
    entry = document["codes"].get(document["code"], {})
    worst = {each["name"]: each for each in sorted(entry.get("requirements", ()), key=lambda each: each["utilisation"])}
    if degree := worst.get("shear-connection"):
        yield (
            f"The degree of shear connection is {degree['provided']:.2f}, and at least {degree['required']:.2f} is"
            f" required ({degree['clause']})."
            + (" The analysis follows the slip, and takes the place of that rule." if document.get("design") else "")
        )
    if shear := worst.get("longitudinal-shear"):
        acting, resisting = (show(shear[key], "N/mm", ".3g") for key in ("required", "provided"))
        yield f"The longitudinal shear in the slab is {acting}, against a resistance of {resisting}."


def design_lines(design: Document | None, show: Display) -> Iterator[str]:
    """Yield how the design resistance from FE was found."""
    if not design or design["utilisation"] is None:
        return
    factors = f"γ_FE = {design['gamma_fe']:.2f}, {design['gamma_fe_basis']}"
    if design["format"] == "en1993-1-14":
        factors += f"; γ_M = {design['gamma_m']:.2f}"
    if design["stage"] == "growing":
        reached = f"The design resistance is reached at load factor {design['load_factor']:.3f}"
        yield f"{reached}, by {design['mechanism']}: {design['reason']}."
    else:
        yield f"The design resistance is reached before the variable loads are applied: {design['reason']}."
    yield f"{factors}."
    own = design["strengths"]
    hardening = "no hardening" if own["curve"] == "plateau" else f"the {own['curve']} curve"
    strengths = [f"f_y {show(own['fy_MPa'], 'MPa')} with {hardening}", f"E {show(own['E_MPa'], 'MPa', '.5g')}"]
    if own["fc_MPa"]:
        strengths += [
            f"concrete {show(own['fc_MPa'], 'MPa', '.3g')}",
            f"a stud {show(own['stud_resistance_kN'], 'kN', '.3g')} in shear"
            f" and {show(own['pull_out_resistance_kN'], 'kN', '.3g')} in tension",
            f"slip capacity {show(own['slip_capacity_mm'], 'mm', '.3g')}",
        ]
    if design["self_weight_factor"] is not None:
        strengths.append(f"self-weight × {design['self_weight_factor']:g}")
    yield f"Design values: {', '.join(strengths)}."


def service_lines(document: Document, show: Display) -> Iterator[str]:
    """Yield the deflections under the loads of the file, and the other figures unless those loads are ultimate."""
    if not (service := document["service"]):
        return
    is_ultimate = service["combination"] and document["combinations"][service["combination"]]["kind"] == "ultimate"
    under = f"Under '{service['combination']}'" if service["combination"] else "Under the loads of the file"
    by = "by FE" if service["by"] == "fe" else "by formula"
    others = []
    if service["deflection_mm"] is not None:
        stages = [
            f"{show(stage['deflection_mm'], 'mm', '.3g')} {STAGE_WORDS[stage['name']]}"
            for stage in service["stages"]
            if abs(stage["deflection_mm"]) > 1e-6 and (len(service["stages"]) > 1 or service["camber_mm"])
        ]
        if service["camber_mm"]:
            stages.append(f"less a camber of {show(service['camber_mm'], 'mm', '.3g')}")
        deflection, x = (
            show(service["deflection_mm"], "mm", ".3g"),
            show(service["deflection_x_mm"], "mm"),
        )
        yield f"{under}, {by}, it deflects {deflection} at x = {x}" + (f": {', '.join(stages)}." if stages else ".")
    if service["opening_deflection_mm"] is not None:
        across = show(service["opening_deflection_mm"], "mm", ".2g")
        others.append(f"The deflection across {opening_name(service['opening'])} is {across}.")
    if service["slip_mm"] is not None:
        others.append(f"The studs slip by up to {show(service['slip_mm'], 'mm', '.2g')}.")
    if service["yields"] is not None:
        others.append(
            "The steel has yielded somewhere, perhaps only at a corner."
            if service["yields"]
            else "The steel stays elastic."
        )
    if service["frequency_Hz"]:
        others.append(f"With those loads as its mass, its natural frequency is {service['frequency_Hz']:.2f} Hz.")
    if others and service["deflection_mm"] is not None and not is_ultimate:
        yield " ".join(others)


def limit_rows(service: Document | None, show: Display) -> list[dict[str, str]]:
    """Return a row for each of the file's limits."""
    rows = []
    for check in service["limits"] if service else ():
        unit = "Hz" if check["name"] == "frequency" else "mm"
        utilisation = "-" if check["utilisation"] is None else f"{check['utilisation']:.2f}"
        figures = {"Calculated": show(check["value"], unit, ".3g"), "Limit": show(check["limit"], unit, ".3g")}
        rows.append({"In service": check["name"]} | figures | {"Utilisation": utilisation})
    return rows


def weld_lines(document: Document, show: Display) -> Iterator[str]:
    """Yield a line for each different stiffening, with the first opening that has it."""
    distinct = {(each["plate"], each["force_kN"], each["length_mm"]): each for each in reversed(document["welds"])}
    for each in reversed(distinct.values()):
        force, length = show(each["force_kN"], "kN", ".3g"), show(each["length_mm"], "mm", ".3g")
        if each["plate"] == "ring":
            line = f"The welds of the ring must develop its yield force of {force} within {length}."
        else:
            line = f"The welds along each edge must develop the stiffeners' yield force of {force} within {length}."
        if each["shear_flow_kN_per_m"]:
            line += f" That is {show(each['shear_flow_kN_per_m'], 'N/mm', '.3g')} on all those welds together."
        if each["fe_force_kN"] is not None:
            line += (
                f" Under the loads, FE finds {show(each['fe_force_kN'], 'kN', '.3g')} in the stiffeners of one edge."
            )
        yield f"Opening {each['opening'] + 1}: {line[0].lower()}{line[1:]}"


def messages(document: Document, with_notes: bool = False) -> list[str]:
    """List the notices that bear on the answer. A result of an earlier release has only warnings, with no levels."""
    noticed = {notice["message"]: notice["level"] for notice in document["notices"]}
    every = dict.fromkeys([*noticed, *document.get("fe", {}).get("warnings", ()), *document["warnings"]])
    return [message for message in every if with_notes or noticed.get(message) != NOTE]


def combination_rows(document: Document, show: Display) -> list[dict[str, str]]:
    """Return a row for each combination, with its own verdict and what FE found for it."""
    rows = []
    for name, own in (document["combinations"] or {}).items():
        verdict = own["verdict"] or {"passed": None, "utilisation": None, "governs": None}
        is_checked = verdict["utilisation"] is not None or verdict.get("doubts") or verdict.get("limits_passed")
        row = {"Combination": name, "Kind": own["kind"], "Verdict": WORDS[verdict["passed"]] if is_checked else "-"}
        row["Utilisation"] = "-" if verdict["utilisation"] is None else f"{verdict['utilisation']:.2f}"
        row["Governs"] = verdict["governs"] or "-"
        if fe := own.get("fe"):
            found = f"{fe['load_factor']:.3f}" if fe["load_factor"] is not None else "not converged"
            row["Nominal load factor"] = (
                f"{fe['critical_temperature_C']:.0f} °C" if fe["critical_temperature_C"] else found
            )
            row["Nominal failure mode"] = fe["mechanism"] or "-"
        row["Deflection"] = show(own["service"] and own["service"]["deflection_mm"], "mm", ".3g")
        rows.append(row)
    return rows


def summary_of(document: Document, show: Display) -> dict[str, Any]:
    """Return all the lines and tables that lead an answer."""
    return {
        "verdict": verdict_lines(document, show),
        "design": list(design_lines(document.get("design"), show)),
        "requirements": list(requirement_lines(document, show)),
        "service": list(service_lines(document, show)),
        "limits": limit_rows(document["service"], show),
        "welds": list(weld_lines(document, show)),
        "combinations": combination_rows(document, show),
    }
