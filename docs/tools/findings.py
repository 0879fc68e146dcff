"""The manual's figures on the shipped studies."""

from collections import Counter
from typing import Any

from tables import compared, record, spread, table

from vierendeel.methods.registry import CODES
from vierendeel.results.compare.derived import DERIVED

PAPER = {  # what Panedpojaman (2018) found of each variant
    "up": "Higher",
    "down": "Higher",
    "close studs": "Up to 1.05",
    "soft studs": "0.80 to 0.98",
    "stiff studs": "Up to 1.15",
}


def collapse(row: dict[str, Any]) -> float:
    return row["fe"]["ultimate"]["load_factor"]


def scores(study: str, *methods: str) -> str:
    rows = []
    for name in methods:
        found = compared(study).statistics[name]
        cells = {"Method": f"`{name}`", "Scored": found["count"], "Mean": f"{found['mean']:.2f}"}
        cells |= {"CoV": f"{found['cov']:.2f}", "Range": f"{found['min']:.2f} to {found['max']:.2f}"}
        cells |= {"Unsafe": f"{found['unsafe_share']:.0%}"}
        rows.append(cells | {"γ nominal": f"{found['partial_factor']['gamma_nominal']:.2f}"})
    return table(rows)


def ratios(*studies_and_methods: str) -> str:
    rows = []
    for study, method in (both.split(":") for both in studies_and_methods):
        found = [ratio for ratio in compared(study).dataframe()[f"{method} ratio"] if (ratio or 0) > 0]
        rows.append({"Study": f"`{study}`", "Method": f"`{method}`", "Cases": len(found), "Ratio": spread(found)})
    return table(rows)


def variants() -> str:
    shears = {row["name"]: row["fe"]["failure_shear_kN"] for row in compared("panedpojaman2018").rows}
    rows = []
    for variant, theirs in PAPER.items():
        own = [name for name in shears if name.endswith(f" {variant}")]
        found = [shears[name] / shears[name.removesuffix(variant) + "standard"] for name in own]
        title = variant if "studs" in variant else f"opening moved {variant}"
        rows.append({"FE shear over the standard beam's": title.capitalize(), "Here": spread(found), "Paper": theirs})
    return table(rows)


def _confirmed(name: str) -> str:
    found = record("docs/records/calculix.json")["atlas"][name]
    row, pair = next(both for both in compared("atlas").pairs(name) if both[0]["name"] == found["beam"])
    return f"{pair['ratio']:.2f}, {pair['ratio'] * collapse(row) / found['calculix']:.2f}"


def atlas_ranges() -> str:
    """A beam that was not solved again under some choice is far from unsafe, and keeps its ratio."""
    rows, choices = [], record("docs/records/atlas-choices.json")
    for name, (title, _) in CODES.items():
        pairs = compared("atlas").pairs(name)
        ratios = [
            [pair["ratio"] * collapse(row) / loads.get(row["name"], collapse(row)) for row, pair in pairs]
            for loads in ({}, *choices.values())
        ]
        counts, worst = [sum(ratio > 1 for ratio in each) for each in ratios], [max(each) for each in ratios]
        where = Counter(row["group"] for row, pair in pairs if pair["ratio"] > 1)
        cells = {"Design code": title, "Unsafe": f"{counts[0]} of {len(pairs)}"}
        cells["Over the choices"] = f"{min(counts)} to {max(counts)}"
        cells["Worst ratio"] = f"{min(worst):.2f} to {max(worst):.2f}"
        cells["Worst in steel, over ours and CalculiX"] = _confirmed(name)
        rows.append(cells | {"Most often": "{} {}".format(*where.most_common(1)[0])})
    return table(rows)


def derived() -> str:
    return table([{"Column": f"`{name}`", "Is": meaning[0].upper() + meaning[1:]} for name, meaning in DERIVED.items()])


WRITERS = (scores, ratios, variants, atlas_ranges, derived)
