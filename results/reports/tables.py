"""Rows of text that the terminal and the HTML pages both show."""

from collections.abc import Mapping
from typing import Any


def number(value: float | None, form: str = ".1f") -> str:
    return "-" if value is None else format(value, form)


def outcome(fe: Mapping[str, Any]) -> list[str]:
    """The analysis in a few sentences, the answer first."""
    if fe["status"] == "not_converged":
        return [f"No failure load: {fe['reason']}."]
    where = "at the support" if fe["opening"] is None else f"at opening {fe['opening']}"
    early = fe["failure_step"] < fe["stop_step"]
    lines = [
        f"FE failure shear {fe['failure_shear_kN']:.1f} kN {where}: {'Δ reached l_o/60' if early else fe['reason']}."
    ]
    if early:
        lines.append(f"Peak shear {fe['peak_shear_kN']:.1f} kN: {fe['reason']}.")
    place = "" if fe["mechanism_x_mm"] is None else f" at x = {fe['mechanism_x_mm']:.0f} mm"
    delta = (
        "" if fe["delta_mm"] is None else f" Δ is {fe['delta_mm']:.2f} mm, or {fe['net_delta_mm']:.2f} mm net of slope."
    )
    lines.append(f"Load factor {fe['load_factor']:.4g}. Mechanism: {fe['mechanism']}{place}.{delta}")
    if study := fe.get("convergence"):
        meshes = ", ".join(f"{shear:.1f}" if shear else "none" for shear in study["failure_shears_kN"])
        lines.append(f"Three meshes give {meshes} kN: {study['verdict']}.")
    return lines


def method_rows(methods: Mapping[str, Mapping[str, Any]]) -> list[dict[str, str]]:
    """One row for each method: against FE if it was paired, and else with its utilisation."""
    rows = []
    for name, entry in methods.items():
        unit, form, key = {
            "deflection": (" mm", ".2f", "deflection_mm"),
            "shear-share": (" to top", ".2f", "top_share"),
        }.get(entry["predicts"], (" kN", ".1f", "shear_kN"))
        if pair := entry.get("against_fe"):
            passed = "out of range: " if pair["standing"] == "out of range" else ""
            also = "; out of range" * (not pair["in_range"] and not passed)
            row = {"Value": number(pair["value"], form) + unit, "FE": number(pair.get("fe"), form)}
            row |= {"Method/FE": number(pair.get("ratio"), ".2f"), "Note": passed + pair["note"] + also}
        else:
            row = {"Value": number(entry[key], form) + unit, "Utilisation": number(entry["utilisation"], ".2f")}
            row |= {"Governs": f"{entry['mode']}, {entry['place']}", "Out of range": "; ".join(entry["limits_passed"])}
        rows.append({"Method": name} | row)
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
            "Mean of all": number(found["all_ratios"]["mean"], ".3f"),
            "Left out": ", ".join(f"{count} {standing}" for standing, count in found["left_out"].items()),
        }
        for name, found in statistics.items()
    ]
