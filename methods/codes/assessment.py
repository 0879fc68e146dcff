"""What a rule set finds for one beam."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.rule import Rule

NEVER_CHECKED = ("vibration", "fire", "welds", "the stiffeners themselves")
OF_SLABS = ("the least degree of shear connection", "longitudinal shear in the slab")


@dataclass(frozen=True)
class Assessment:
    """`checks` pairs every rule with its utilisation. `basis` is "nominal", or names the design values in use."""

    id: str
    title: str
    basis: str
    load_factor: float
    governing: Rule
    checks: tuple[tuple[Rule, float], ...]
    limits_passed: tuple[str, ...]
    not_checked: tuple[str, ...]
    unverified: tuple[str, ...]
    steps: tuple[str, ...]
    figures: Mapping[str, float]

    @property
    def utilisation(self) -> float:
        return max(utilisation for _, utilisation in self.checks)

    def worst_of_each_kind(self) -> list[tuple[Rule, float]]:
        worst: dict[tuple[str, str], tuple[Rule, float]] = {}
        for rule, utilisation in sorted(self.checks, key=lambda check: -round(check[1], 7)):
            worst.setdefault((rule.name, rule.clause), (rule, utilisation))
        return list(worst.values())

    def to_dict(self) -> dict[str, Any]:
        checks = [
            {"name": rule.name, "clause": rule.clause, "place": rule.place, "x_mm": rule.x}
            | {"utilisation": utilisation, "ratio": rule.ratio}
            for rule, utilisation in self.checks
        ]
        return {
            "title": self.title,
            "basis": self.basis,
            "load_factor": self.load_factor,
            "utilisation": self.utilisation,
            "governs": self.governing.name,
            "place": self.governing.place,
            "x_mm": self.governing.x,
            "in_range": not self.limits_passed,
            "limits_passed": list(self.limits_passed),
            "checks": checks,
            "not_checked": list(self.not_checked),
            "unverified": list(self.unverified),
            "steps": list(self.steps),
        } | dict(self.figures)


def no_number(title: str, reason: str) -> dict[str, Any]:
    """The JSON of a rule set that does not cover a beam."""
    nothing = dict.fromkeys(("basis", "load_factor", "utilisation", "governs", "place", "x_mm"))
    lists: dict[str, list[str]] = {key: [] for key in ("checks", "not_checked", "unverified", "steps")}
    return {"title": title} | nothing | {"in_range": False, "limits_passed": [reason]} | lists


def assess(
    name: str,
    title: str,
    basis: str,
    layout: Layout,
    rules: Sequence[Rule],
    figures: Mapping[str, float],
    left_out: Sequence[str],
) -> Assessment:
    checks = sorted(((rule, rule.utilisation()) for rule in rules), key=lambda check: check[0].x)
    governing, *others = (rule for rule, _ in sorted(checks, key=lambda check: -round(check[1], 7)))
    factor = governing.load_factor()
    for rule in others:  # some loads are held, so the order can differ from that of the utilisations
        if factor and rule.excess(1, factor * (1 - 1e-6)) > 0:
            governing, factor = rule, rule.load_factor()
    not_checked = *NEVER_CHECKED, *OF_SLABS * bool(layout.beam.slab), *left_out, *layout.not_checked
    notes = layout.limits_passed(), not_checked, tuple(layout.unverified), tuple(layout.steps)
    return Assessment(name, title, basis, factor, governing, tuple(checks), *notes, figures)
