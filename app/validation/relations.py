"""Relations that must hold between the answers for a beam and for a changed copy, tried on random beams."""

import random
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.random_members import KINDS, random_member
from vierendeel.fe.summary import Summary
from vierendeel.results.assumptions import values_used
from vierendeel.validation.bench import Bench, Findings

COUNT = 300
TOLERANCE = 0.02
SCALE = 3.7
INCH, KSI = 25.4, 6.894757293168
ONE_MODE = 0.98  # a critical load this near to the member's belongs to a global mode


class Relation(NamedTuple):
    """`change` gives the other beam, or None where it does not apply. `least` and `most` bound its load's ratio."""

    change: Callable[[Beam, Summary, random.Random], Beam | None]
    least: float = 1 - TOLERANCE
    most: float = 1 + TOLERANCE
    scale: float = 1.0


def _braced(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    brace = {"x": round(draw.uniform(0.15, 0.85) * beam.span), "flange": draw.choice(("top", "bottom", "both"))}
    return beam.replace({f"braces.{len(beam.braces)}": brace}) if fe.global_critical_load_factor else None


def _thicker(beam: Beam, fe: Summary, draw: random.Random) -> Beam:
    key, halves = draw.choice(("web_thickness", "flange_thickness")), beam.steel.resolved
    return beam.replace(
        {f"steel.{half}.{key}": 1.1 * getattr(getattr(halves, half), key) for half in ("top", "bottom")}
    )


def _stronger(beam: Beam, fe: Summary, draw: random.Random) -> Beam:
    return beam.replace({"steel.fy": 1.12 * beam.section.top.fy_web})


def _filled(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    if beam.cut:
        return beam.replace({"cut.filled": [draw.randrange(len(beam.holes))]})
    return beam.replace({"openings": [entry.to_dict() for entry in beam.openings[1:]]}) if beam.openings else None


def _first_mode(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    """At the amplitude that the default gives a mode of its kind."""
    if not fe.imperfection or not fe.critical_load_factor:
        return None
    is_global = fe.critical_load_factor > ONE_MODE * (fe.global_critical_load_factor or float("inf"))
    amplitude = fe.imperfection.bow_mm if is_global else fe.imperfection.amplitude_mm
    return beam.replace({"analysis.imperfection": amplitude}) if amplitude > 0.01 else None


def _scaled(beam: Beam, fe: Summary, draw: random.Random) -> Beam:
    sizes = {
        (i, key): getattr(load, key)
        for i, load in enumerate(beam.loads)
        if beam.grows(load)
        for key in ("value", "left", "right")
    }
    return beam.replace({f"loads.{i}.{key}": SCALE * size for (i, key), size in sizes.items() if size})


def _in_us_units(beam: Beam, fe: Summary, draw: random.Random) -> Beam:
    """To six figures, as a file would have them."""
    changes = {"span": f"{beam.span / INCH:.6g} in", "steel.fy": f"{beam.section.top.fy_web / KSI:.6g} ksi"}
    changes |= {f"openings.{i}.x": f"{entry.x / INCH:.6g} in" for i, entry in enumerate(beam.openings)}
    return beam.replace(changes | {"units": "us"})


def _whole_span(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    symmetric = beam.cut or not beam.openings
    return beam.replace({"analysis.symmetry": False}) if symmetric and not fe.global_critical_load_factor else None


RELATIONS = {
    "a further brace": Relation(_braced, most=float("inf")),
    "a thicker plate": Relation(_thicker, most=float("inf")),
    "a stronger steel": Relation(_stronger, most=float("inf")),
    "a filled opening": Relation(_filled, most=float("inf")),
    "the first mode": Relation(_first_mode, most=float("inf")),
    "scaled loads": Relation(_scaled, scale=SCALE),
    "mirrored": Relation(lambda beam, fe, draw: beam.mirrored()),
    "other units": Relation(_in_us_units),
    "the whole span": Relation(_whole_span),
    "the values used": Relation(lambda beam, fe, draw: Beam(**values_used(beam))),
}


def changed(seed: int, beam: Beam, fe: Summary) -> tuple[str, Beam]:
    """The relation whose turn it is, or the next that applies."""
    draw, names = random.Random(seed), list(RELATIONS)
    first = (seed + seed // len(KINDS)) % len(names)
    rare = ["the whole span"] * (seed // len(KINDS) % 2)  # few beams are solved as halves, so it gets more turns
    for name in rare + names[first:] + names[:first]:
        try:
            if other := RELATIONS[name].change(beam, fe, draw):
                return name, other
        except InputError:
            continue
    raise AssertionError("mirroring applies to every beam")


def try_seeds(bench: Bench, seeds: Sequence[int]) -> list[dict[str, Any]]:
    rows = bench.solve(list(map(random_member, seeds)), "shell")
    pairs = [changed(seed, row.beam, row.fe) for seed, row in zip(seeds, rows)]
    found = []
    for row, (name, _), other in zip(rows, pairs, bench.solve([beam for _, beam in pairs], "shell")):
        relation, loads = RELATIONS[name], (row.fe.collapse_factor, other.fe.collapse_factor)
        ratio = relation.scale * loads[1] / loads[0] if loads[0] and loads[1] else None
        found.append(
            {"name": row.name, "relation": name, "ratio": ratio}
            | {"holds": ratio is not None and relation.least <= ratio <= relation.most}
            | {"mechanisms": [row.fe.mechanism, other.fe.mechanism], "failed_checks": row.fe.failed_checks}
        )
    return found


def relations(bench: Bench) -> Findings:
    found = try_seeds(bench, range(COUNT))
    violations = [each for each in found if each["ratio"] and not each["holds"]]
    table = []
    for name in RELATIONS:
        ratios = [each["ratio"] for each in found if each["relation"] == name and each["ratio"]]
        cells = {"Beams": str(len(ratios)), "Lowest": f"{min(ratios):.3f}", "Highest": f"{max(ratios):.3f}"}
        table.append(
            {"Change": name} | cells | {"Violations": str(sum(each["relation"] == name for each in violations))}
        )
    finished, failed = (
        sum(bool(each["ratio"]) for each in found),
        Counter(name for each in found for name in each["failed_checks"]),
    )
    page = [
        f"Relations between {COUNT} random beams and their changed copies",
        f"The kinds, in turn: {', '.join(KINDS)}. Each beam is loaded to collapse, then changed in one way and loaded"
        f" again. The first five changes must not lower its load by more than {TOLERANCE:.0%}, and the others must not"
        f" move it by more. Both analyses finished for {finished} beams. The figures are the copy's load over"
        " the beam's.",
        table,
        [
            {
                "Beam": each["name"],
                "Change": each["relation"],
                "Ratio": f"{each['ratio']:.3f}",
                "Mechanisms": ", then ".join(each["mechanisms"]),
            }
            for each in violations
        ],
        "[The limits page](../limits.md#where-a-relation-does-not-hold) gives the causes." * bool(violations),
        "Checks that failed, and were reported:"
        f" {', '.join(f'{name} in {count}' for name, count in failed.items()) or 'none'}.",
    ]
    return {"total": COUNT, "finished": finished, "violations": violations, "beams": found, "page": page}
