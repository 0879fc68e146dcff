"""What a rule set finds for one beam."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.methods.codes import deflection
from vierendeel.methods.codes.judging import Passage, RuleSet, StateCheck
from vierendeel.methods.codes.rule import Requirement, Rule

NEVER_CHECKED = ("fire", "welds", "the stiffeners themselves")
LIFTED_SLAB = "tension in the studs, which can pull out under a load that lifts the slab"
# On self-weight where it harms, and where it helps: EN 1990, Table A1.2(B), and ASCE 7, 2.3.1 and 2.4.1, all recalled
WEIGHT_FACTORS = {"nominal": (1.0,), "design": (1.35, 1.0), "lrfd": (1.2, 0.9), "asd": (1.0, 0.6)}
MATTERS = 0.5  # the utilisation from which an earlier state must be in range too
CONSTRUCTION = "construction-stage"  # the name of the worst check of the bare steel

Checks = list[tuple[Rule, float]]


def _worst_of_each_kind(checks: Sequence[tuple[Rule, float]]) -> Checks:
    """The worst first. The bare steel's are kinds of their own."""
    worst: dict[tuple[str, str, bool], tuple[Rule, float]] = {}
    for rule, utilisation in sorted(checks, key=lambda check: -round(check[1], 7)):
        worst.setdefault((rule.name, rule.clause, rule.stage == "steel"), (rule, utilisation))
    return list(worst.values())


@dataclass(frozen=True)
class Assessment:
    """`checks` pairs every rule with its utilisation, in the worst state on the way to the file's loads.

    `basis` is "nominal", or names the design values in use. `could_govern` are those of `not_checked` that bear on
    the strength of this beam. `requirements` do not grow with the loads, and so are no part of the `utilisation`.
    """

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
    figures: Mapping[str, Any]
    requirements: tuple[Requirement, ...] = ()
    could_govern: tuple[str, ...] = ()

    @property
    def utilisation(self) -> float:
        return max(utilisation for _, utilisation in self.checks)

    def worst_of_each_kind(self) -> list[tuple[Rule, float]]:
        return _worst_of_each_kind(self.checks)

    def to_dict(self) -> dict[str, Any]:
        checks = [
            {"name": rule.name, "clause": rule.clause, "place": rule.place, "x_mm": rule.x}
            | {"utilisation": utilisation, "ratio": rule.ratio}
            | {"stage": rule.stage, "self_weight_factor": rule.weight_factor}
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
            "stage": self.governing.stage,
            "self_weight_factor": self.governing.weight_factor,
            "in_range": not self.limits_passed,
            "limits_passed": list(self.limits_passed),
            "checks": checks,
            "requirements": [each.to_dict() for each in self.requirements],
            "not_checked": list(self.not_checked),
            "could_govern": list(self.could_govern),
            "unverified": list(self.unverified),
            "steps": list(self.steps),
        } | dict(self.figures)


def no_number(title: str, reason: str) -> dict[str, Any]:
    """The JSON of a rule set that does not cover a beam."""
    nothing = dict.fromkeys(("basis", "load_factor", "utilisation", "governs", "place", "x_mm", "stage"))
    lists: dict[str, list[str]] = {key: [] for key in ("checks", "not_checked", "unverified", "steps", "stages")}
    return {"title": title} | nothing | {"in_range": False, "limits_passed": [reason]} | lists


def _envelope(states: Sequence[StateCheck]) -> Checks:
    """The checks of the first state, and those of the others that are worse than any like them so far."""
    found: dict[tuple[str, str], Checks] = {}
    for state in states:
        own: dict[tuple[str, str], Checks] = {}
        for check in state.checks:
            own.setdefault((check[0].clause, check[0].place), []).append(check)
        for kind, checks in own.items():
            known = found.get(kind, [])
            to_beat = max((utilisation for _, utilisation in known), default=-1.0)
            worse = [check for check in checks if check[1] > to_beat]
            replaced = {(rule.name, rule.x) for rule, _ in worse}
            found[kind] = [check for check in known if (check[0].name, check[0].x) not in replaced] + worse
    return sorted((check for checks in found.values() for check in checks), key=lambda check: check[0].x)


def _as_construction(rule: Rule) -> Rule:
    return replace(rule, name=CONSTRUCTION, place=f"{rule.place}, in {rule.name}")


def _checks(states: Sequence[StateCheck]) -> Checks:
    """Of the finished beam everywhere, and of the bare steel at the worst place of each kind."""
    checks = _envelope([state for state in states if not state.before_slab])
    if bare := _worst_of_each_kind(_envelope([state for state in states if state.before_slab])):
        (worst, utilisation), *others = bare
        checks += [(_as_construction(worst), utilisation), *others]
    return checks


def _limits_passed(states: Sequence[StateCheck]) -> tuple[str, ...]:
    """Each limit once, with the first place that passes it."""
    lines: dict[str, str] = {}
    for state in states:
        for limit, places in state.layout.passed.items():
            first, *rest = dict.fromkeys(places)
            where = ["bare steel"] if state.before_slab else []
            if first:
                where.append(f"{first} and {len(rest)} more" if rest else first)
            if state.when and places != [""]:
                where.append(state.when)
            lines.setdefault(limit, f"{limit} ({', '.join(where)})" if where else limit)
    return tuple(lines.values())


def weight_factors(beam: Beam, basis: str) -> tuple[float, ...]:
    """Those that a rule set tries on self-weight. It takes the worse. A combination brings its own."""
    if beam.analysis.self_weight_factor is not None:
        return (beam.analysis.self_weight_factor,)
    return WEIGHT_FACTORS[basis] if beam.analysis.self_weight else (1.0,)


def assess(rule_set: RuleSet, beam: Beam) -> Assessment:
    stud_limits = rule_set.stud_limits(beam) if rule_set.covers_slab else ()
    beam = rule_set.with_own_materials(beam)
    passages = [Passage(rule_set, beam, factor) for factor in weight_factors(beam, rule_set.basis)]
    passages.sort(key=lambda passage: round(passage.failure[0], 9))
    worst = passages[0]
    load_factor, failing = worst.failure
    governing = _as_construction(failing.governing) if failing.before_slab else failing.governing
    passed = [state for passage in passages for state in reversed(passage.passed)]

    decisive = [failing if load_factor else worst.at(1.0)]
    decisive += [state for state in worst.earlier if state.utilisation >= MATTERS]
    layouts = [state.layout for state in (*decisive, *passed)]
    figures, recalled = deflection.figures(rule_set, beam)
    requirements = tuple(rule_set.requirements(worst.at(1.0).layout))
    could_govern = [line for layout in layouts for line in layout.not_checked]
    if beam.slab and any(load.transverse and load.value < 0 for load in beam.carried_loads):
        could_govern.insert(0, LIFTED_SLAB)
    not_checked = [*NEVER_CHECKED, *rule_set.left_out, *could_govern]
    return Assessment(
        rule_set.id,
        rule_set.title,
        rule_set.basis,
        load_factor,
        governing,
        checks=tuple(_checks(passed)),
        limits_passed=_limits_passed(decisive) + stud_limits,
        not_checked=tuple(dict.fromkeys(not_checked)),
        unverified=tuple(dict.fromkeys([*(line for layout in layouts for line in layout.unverified), *recalled])),
        steps=tuple(dict.fromkeys(line for state in decisive for line in state.layout.steps)),
        figures=figures,
        requirements=requirements,
        could_govern=tuple(dict.fromkeys(could_govern)),
    )
