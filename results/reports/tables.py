"""Rows of text that the terminal and the HTML pages both show."""

from collections.abc import Mapping, Sequence
from typing import Any

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.fe.summary import Summary
from vierendeel.results.display import Display

WEIGHTS_PART = 0.03  # of γ, from which both weightings are shown


def number(value: float | None, form: str = ".1f") -> str:
    return "-" if value is None else format(value, form)


def _load(beam: Beam, factor: float, show: Display) -> str:
    if len(beam.loads) == 1 and beam.loads[0].kind == "uniform":
        return f"load factor {factor:.4g} ({show(factor * beam.loads[0].value, 'N/mm')})"
    return f"load factor {factor:.4g} ({show(factor * statics.total_load(beam), 'N')} in all)"


def outcome(beam: Beam, fe: Summary) -> list[str]:
    """The analysis in a few sentences. The first has the figure to use: collapse, if the analysis went that far."""
    if not fe.finished or fe.failure_load_factor is None:
        return [f"No failure load: {fe.reason}."]
    show, lines, sheared = Display(beam.units), [], fe.opening is not None and fe.failure_shear_kN is not None
    where = f"at opening {fe.opening}" if sheared else "at the support"
    if fe.ultimate:
        shear = f"shear {show(fe.ultimate.shear_kN, 'kN', '.1f')} {where}"
        lines.append(f"Collapse at {_load(beam, fe.ultimate.load_factor, show)}, {shear}: {fe.reason}.")
    if fe.criterion_met_by or not fe.ultimate:
        load, slope = _load(beam, fe.failure_load_factor, show), fe.criterion_met_by == "slope"
        figure = (
            f"FE failure shear {show(fe.failure_shear_kN, 'kN', '.1f')} {where}, {load}"
            if sheared
            else f"FE failure at {load}"
        )
        cause = (
            "Δ reached l_o/60" + ", by slope alone. That is no failure" * slope if fe.criterion_met_by else fe.reason
        )
        lines.append(f"{figure}: {cause}.")
    place = "" if fe.mechanism_x_mm is None else f" at x = {show(fe.mechanism_x_mm, 'mm')}"
    delta = f" Δ is {show(fe.delta_mm, 'mm', '.3g')}, or {show(fe.net_delta_mm, 'mm', '.3g')} net of slope."
    lines.append(f"Mechanism: {fe.mechanism}{place}." + delta * (fe.delta_mm is not None and not fe.ultimate))
    if study := fe.convergence:
        meshes = ", ".join(f"{shear:.1f}" if shear else "none" for shear in study["failure_shears_kN"])
        lines.append(f"Three meshes give {meshes} kN: {study['verdict']}.")
    return lines


def _brief(limits: Sequence[str]) -> str:
    return "; ".join(limits[:2]) + f"; and {len(limits) - 2} more" * (len(limits) > 2)


def method_rows(methods: Mapping[str, Mapping[str, Any]], show: Display) -> list[dict[str, str]]:
    """One row for each method: against FE if it was paired, and else with its utilisation."""
    rows, kinds = [], {"deflection": ("mm", ".2f", "deflection_mm"), "shear-share": ("to top", ".2f", "top_share")}
    for name, entry in methods.items():
        unit, form, key = kinds.get(entry["predicts"], ("kN", ".1f", "shear_kN"))
        if pair := entry.get("against_fe"):
            out = pair["standing"] == "out of range"
            note = f"out of range: {_brief(pair['note'].split('; '))}" if out else pair["note"]
            row = {"Value": show(pair["value"], unit, form), "FE": show.number(pair.get("fe"), unit, form)}
            row |= {
                "Method/FE": number(pair.get("ratio"), ".2f"),
                "Note": note + "; out of range" * (not pair["in_range"] and not out),
            }
        else:
            row = {"Value": show(entry[key], unit, form), "Utilisation": number(entry["utilisation"], ".2f")}
            row |= {"Governs": f"{entry['mode']}, {entry['place']}", "Out of range": _brief(entry["limits_passed"])}
        rows.append({"Method": name} | row)
    return rows


def code_rows(codes: Mapping[str, Mapping[str, Any]], show: Display) -> list[dict[str, str]]:
    """One row for each rule set. Where FE went to collapse, its mechanism stands beside the check that governs."""
    rows, paired = [], any("ratio" in entry.get("against_fe", {}) for entry in codes.values())
    for name, entry in codes.items():
        row = {
            "Rule set": name + f" ({entry['basis']})" * (entry["basis"] != "nominal"),
            "Load factor": f"{entry['load_factor']:.3f}",
        }
        row |= {
            "Utilisation": f"{entry['utilisation']:.2f}",
            "Governs": f"{entry['governs']}, x = {show(entry['x_mm'], 'mm')}",
        }
        if paired:
            row |= {
                "FE mechanism": entry["against_fe"]["mechanism"],
                "Over FE": number(entry["against_fe"].get("ratio"), ".2f"),
            }
        rows.append(row | {"Out of range": _brief(entry["limits_passed"])})
    return rows


def score_cells(found: Mapping[str, Any]) -> dict[str, str]:
    forms = {
        "Count": ("count", "d"),
        "Mean": ("mean", ".3f"),
        "CoV": ("cov", ".3f"),
        "Min": ("min", ".2f"),
        "Max": ("max", ".2f"),
    }
    return {
        title: number(found[key], form) for title, (key, form) in (forms | {"Unsafe": ("unsafe_share", ".0%")}).items()
    }


def comparison_rows(statistics: Mapping[str, Mapping[str, Any]]) -> list[dict[str, str]]:
    return [
        {"Method": name}
        | score_cells(found)
        | {
            "γ": number(found["partial_factor"] and found["partial_factor"]["gamma"], ".2f"),
            "γ even": number(found["partial_factor"] and found["partial_factor"]["gamma_equal_weights"], ".2f"),
            "γ nominal": number(found["partial_factor"] and found["partial_factor"]["gamma_nominal"], ".2f"),
            "Mean of all": number(found["all_ratios"]["mean"], ".3f"),
            "Left out": ", ".join(f"{count} {standing}" for standing, count in found["left_out"].items()),
        }
        for name, found in statistics.items()
    ]


def factor_rows(factor: Mapping[str, Any]) -> list[dict[str, str]]:
    """What each source of scatter adds to the partial factor on the nominal resistance."""
    forms = {
        "Bias": ("bias", ".3f"),
        "CoV": ("cov", ".3f"),
        "Sample": ("count", "d"),
        "γ so far": ("gamma_so_far", ".2f"),
    }
    return [
        {"Source": source["name"]} | {title: number(source[key], form) for title, (key, form) in forms.items()}
        for source in factor["sources"]
    ]


def factor_line(factor: Mapping[str, Any]) -> str:
    figures = "γ on the nominal resistance is {gamma_nominal:.2f}. In AISC's manner, φ = 0.9 gives β = {beta:.1f}"
    weights = (
        " Annex D lets the largest beams decide: with equal weights, γ is {gamma_equal_weights:.2f}, not {gamma:.2f}."
    )
    parted = abs(factor["gamma_equal_weights"] / factor["gamma"] - 1) > WEIGHTS_PART
    return (figures + ", and β = 2.6 needs φ = {phi:.2f}. {tests}" + weights * parted).format(**factor)


def measured_rows(about: Mapping[str, Any]) -> list[dict[str, str]]:
    found = {"FE": about["fe_against_measured"]} | {
        name: each["against_measured"] for name, each in about["methods"].items()
    }
    return [{"Over measured": name} | score_cells(spread) for name, spread in found.items() if spread]
