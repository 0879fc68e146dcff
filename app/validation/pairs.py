"""The sweep of pairs: every two features of a beam file on one small beam, held to the relations and the checks."""

import random
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import Any

from vierendeel.cases.studies.features import FEATURES
from vierendeel.cases.studies.pairs import Drawn, every_pair, met, sweep
from vierendeel.methods.codes import design_by_analysis
from vierendeel.methods.registry import CODES, assess_all
from vierendeel.results.checked import Checked
from vierendeel.results.compare.rows import Row
from vierendeel.validation import relations
from vierendeel.validation.bench import Bench, Findings
from vierendeel.validation.causes import KNOWN, Violation, cause_of, stale

RELATIONS_EACH = 2
FAR_ABOVE = 1.3  # times FE: a rule set in range that gives more must be accounted for
ABOVE_CRITICAL = 1.02  # beam theory against the shell, whose web distorts
DESIGN = {"factors": {"p355": "design", "en1993_1_13": "design", "aisc_dg2": "lrfd", "aisc_dg31": "asd"}}


def _of_analysis(row: Row) -> Iterator[Violation]:
    """A model that cannot buckle is right to say that the member would have."""
    fe = row.fe
    if not fe.finished:
        yield Violation(row.name, "finishes", fe.events[-1].load_factor if fe.events else None, fe.reason)
    is_flat = fe.model == "plane" or not row.beam.imperfection
    for check in fe.checks:
        if not check.passed and not (is_flat and check.name == "critical-load"):
            yield Violation(row.name, f"the {check.name} check", check.figure, check.detail)


def _of_rule_sets(row: Row) -> Iterator[Violation]:
    nominal = assess_all(row.beam.replace({"factors": None}))
    design = assess_all(row.beam.replace(DESIGN))
    critical = row.fe.global_critical_load_factor
    for name, found in nominal.items():
        if design[name].load_factor > (1 + 1e-6) * found.load_factor:
            ratio = design[name].load_factor / found.load_factor if found.load_factor else None
            yield Violation(row.name, f"{name} in design", ratio, "above its nominal value")
        if not found.limits_passed and critical is not None and found.load_factor > ABOVE_CRITICAL * critical:
            ratio = found.load_factor / critical if critical else None
            words = f"{found.load_factor:.3g} against {critical:.3g}"
            yield Violation(row.name, f"{name} below the critical load", ratio, words)
    for name in CODES:
        pair = row.pairs[name]
        if pair.in_range and (pair.ratio or 0) > FAR_ABOVE and row.beam.analysis.until != "deflection":
            words = f"{pair.ratio:.2f} times FE, by {pair.governs} against {pair.mechanism}"
            yield Violation(row.name, f"{name} near FE", pair.ratio, words)


def _of_verdict(row: Row) -> Iterator[Violation]:
    """A code must not pass a beam under the loads at which FE collapses, and design values must make a beam."""
    if not design_by_analysis.refusal(row.beam):
        weakened = design_by_analysis.with_design_values(row.beam)
        if weakened.stud_strength > row.beam.stud_strength * (1 + 1e-6) and row.beam.factors.fe != "aisc-360":
            yield Violation(row.name, "design values", None, "a stud is above its nominal strength")
    verdict = Checked(row.beam, {}).verdict
    if verdict["passed"] and (row.fe.collapse_factor or 1.0) < 1 / FAR_ABOVE and row.beam.analysis.until == "peak":
        yield Violation(row.name, "the verdict", row.fe.collapse_factor, "a pass, though FE collapses under the loads")


def _of_relation(trial: dict[str, Any]) -> Violation:
    ratio = "no ratio" if trial["ratio"] is None else f"{trial['ratio']:.3f} times the load"
    modes = ", then ".join(map(str, trial["mechanisms"]))
    return Violation(trial["name"], trial["relation"], trial["ratio"], f"{ratio}; {modes}")


def _of_model(bench: Bench, beams: dict[int, Drawn], model: str) -> tuple[list[Row], list[dict[str, Any]]]:
    """A beam's number chooses the relations that it is held to."""
    rows = bench.solve([each.beam for each in beams.values()], model)
    trials = []
    for number, row in zip(beams, rows):
        if row.fe.finished and not row.fe.early_stage:
            names = relations.in_turn(RELATIONS_EACH * number)
            others = relations.changed(row.beam, row.fe, names, random.Random(number))
            trials += [(row.beam, *other) for other in islice(others, RELATIONS_EACH)]
    return rows, relations.tried(bench, trials, model)


def try_beams(
    bench: Bench, beams: Sequence[Drawn], only: Collection[str] | None = None
) -> tuple[list[Row], list[dict[str, Any]], list[Violation]]:
    """Return the analyses, the relations that were tried, and every violation: of all the beams, or `only` of some."""
    rows: list[Row] = []
    tried: list[dict[str, Any]] = []
    for model in sorted({each.model for each in beams}):
        numbered = enumerate(each for each in beams if each.model == model)
        if chosen := {number: each for number, each in numbered if only is None or each.beam.name in only}:
            own_rows, own_tried = _of_model(bench, chosen, model)
            rows += own_rows
            tried += own_tried
    violations = [found for row in rows for found in (*_of_analysis(row), *_of_rule_sets(row), *_of_verdict(row))]
    return rows, tried, violations + [_of_relation(trial) for trial in tried if not trial["holds"]]


def pairs(bench: Bench) -> Findings:
    everything = list(sweep())
    beams = [each for each in everything if each.file]
    refused = [each for each in everything if not each.file]
    rows, tried, found = try_beams(bench, beams)
    violations = [
        {"name": each.beam, "rule": each.rule, "figure": each.figure, "found": each.found, "cause": cause_of(each)}
        for each in found
    ]
    meetings = {pair for each in beams for pair in met(each.features)}
    unexplained = [each for each in violations if not each["cause"]]
    outdated = stale(found, [entry.beam for entry in KNOWN])
    bench.unfinished = len(unexplained) + len(outdated)
    causes = Counter(each.refusal.splitlines()[-1].strip() for each in refused)
    page = [
        "Every pair of features",
        f"The {len(FEATURES)} features of a beam file make {len(every_pair())} pairs. Of those, {len(meetings)} meet on"
        f" {len(beams)} small beams, and {len(refused)} are refused. {sum(row.fe.finished for row in rows)} of the"
        " beams finish. Each must pass its own checks and two relations of the suite `relations`, of which"
        f" {sum(each['holds'] for each in tried)} of {len(tried)} hold. A code in its range must stay below the"
        f" elastic critical load, and below {FAR_ABOVE} times FE.",
        [{"Refusal": cause, "Pairs": str(count)} for cause, count in causes.most_common()],
        f"There are {len(violations)} violations, of which {len(unexplained)} have no known cause.",
        [
            {"Beam": each["name"], "Rule": each["rule"], "Found": each["found"], "Cause": each["cause"] or "Unknown"}
            for each in violations
        ],
        *(f"A listed violation no longer occurs within its bounds: {each.rule}, on {each.beam}." for each in outdated),
    ]
    counts = {"features": len(FEATURES), "pairs": len(every_pair()), "met": len(meetings), "total": len(beams)}
    refusals = [{"features": list(each.features), "reason": each.refusal} for each in refused]
    counts["stale"] = len(outdated)
    return counts | {"refused": refusals, "violations": violations, "unexplained": len(unexplained), "page": page}
