"""The sweep of pairs: every two features of a beam file on one small beam, held to the relations and the checks."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from vierendeel.cases.studies.features import FEATURES
from vierendeel.cases.studies.pairs import Drawn, every_pair, met, sweep
from vierendeel.methods.registry import CODES, assess_all
from vierendeel.results.compare.rows import Row
from vierendeel.validation import relations
from vierendeel.validation.bench import Bench, Findings
from vierendeel.validation.causes import cause_of

RELATIONS_EACH = 2
FAR_ABOVE = 1.3  # times FE: a rule set in range that gives more must be accounted for
ABOVE_CRITICAL = 1.02  # beam theory against the shell, whose web distorts
DESIGN = {"factors": {"p355": "design", "en1993_1_13": "design", "aisc_dg2": "lrfd", "aisc_dg31": "asd"}}

Violation = dict[str, Any]


def _of_analysis(row: Row) -> Iterator[tuple[str, str]]:
    """A model that cannot buckle is right to say that the member would have."""
    fe = row.fe
    if not fe.finished:
        yield "finishes", fe.reason
    is_flat = fe.model == "plane" or not row.beam.imperfection
    for check in fe.checks:
        if not check.passed and not (is_flat and check.name == "critical-load"):
            yield f"the {check.name} check", check.detail


def _of_rule_sets(row: Row) -> Iterator[tuple[str, str]]:
    nominal = assess_all(row.beam.replace({"factors": None}))
    design, critical = assess_all(row.beam.replace(DESIGN)), row.fe.global_critical_load_factor
    for name, found in nominal.items():
        if design[name].load_factor > (1 + 1e-6) * found.load_factor:
            yield f"{name} in design", f"{design[name].load_factor / found.load_factor:.2f} times its nominal value"
        if not found.limits_passed and critical is not None and found.load_factor > ABOVE_CRITICAL * critical:
            yield f"{name} below the critical load", f"{found.load_factor:.3g} against {critical:.3g}"
    for name in CODES:
        pair = row.pairs[name]
        if pair.in_range and (pair.ratio or 0) > FAR_ABOVE and row.beam.analysis.until != "deflection":
            yield f"{name} near FE", f"{pair.ratio:.2f} times FE, by {pair.governs} against {pair.mechanism}"


def _of_model(bench: Bench, beams: Sequence[Drawn], model: str) -> tuple[list[Row], list[dict[str, Any]]]:
    rows, trials = bench.solve([each.beam for each in beams], model), []
    for number, row in enumerate(rows):
        if row.fe.finished and not row.fe.early_stage:
            names = relations.in_turn(RELATIONS_EACH * number)
            others = relations.changed(row.beam, row.fe, names, random.Random(number))
            trials += [(row.beam, *other) for other in islice(others, RELATIONS_EACH)]
    return rows, relations.tried(bench, trials, model)


def try_beams(bench: Bench, beams: Sequence[Drawn]) -> tuple[list[Row], list[dict[str, Any]], list[Violation]]:
    """The analyses, the relations that were tried, and every violation with its cause, if that is known."""
    rows, tried = list[Row](), list[dict[str, Any]]()
    for model in sorted({each.model for each in beams}):
        own = _of_model(bench, [each for each in beams if each.model == model], model)
        rows, tried = rows + own[0], tried + own[1]
    found = [(row.name, *broken) for row in rows for broken in (*_of_analysis(row), *_of_rule_sets(row))]
    for each in tried:
        if not each["holds"]:
            ratio = "no ratio" if each["ratio"] is None else f"{each['ratio']:.3f} times the load"
            found.append((each["name"], each["relation"], f"{ratio}; {', then '.join(map(str, each['mechanisms']))}"))
    violations = [
        {"name": name, "rule": rule, "found": text, "cause": cause_of(name, rule)} for name, rule, text in found
    ]
    return rows, tried, violations


def pairs(bench: Bench) -> Findings:
    everything = list(sweep())
    beams, refused = [each for each in everything if each.file], [each for each in everything if not each.file]
    rows, tried, violations = try_beams(bench, beams)
    meetings = {pair for each in beams for pair in met(each.features)}
    unexplained = [each for each in violations if not each["cause"]]
    bench.unfinished = len(unexplained)
    causes = Counter(each.refusal.splitlines()[-1].strip() for each in refused)
    page = [
        "Every pair of features",
        f"The {len(FEATURES)} features of a beam file make {len(every_pair())} pairs. Of those, {len(meetings)} meet on"
        f" {len(beams)} small beams, and {len(refused)} are refused. {sum(row.fe.finished for row in rows)} of the"
        " beams finish. Each must pass its own checks and two relations of the suite `relations`, of which"
        f" {sum(each['holds'] for each in tried)} of {len(tried)} hold. A rule set in its range must stay below the"
        f" elastic critical load, and below {FAR_ABOVE} times FE.",
        [{"Refusal": cause, "Pairs": str(count)} for cause, count in causes.most_common()],
        f"There are {len(violations)} violations, of which {len(unexplained)} have no known cause.",
        [
            {"Beam": each["name"], "Rule": each["rule"], "Found": each["found"], "Cause": each["cause"] or "Unknown"}
            for each in violations
        ],
    ]
    counts = {"features": len(FEATURES), "pairs": len(every_pair()), "met": len(meetings), "total": len(beams)}
    refusals = [{"features": list(each.features), "reason": each.refusal} for each in refused]
    return counts | {"refused": refusals, "violations": violations, "unexplained": len(unexplained), "page": page}
