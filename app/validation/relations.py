"""Relations that must hold between the answers for a beam and for a changed copy, tried on random beams."""

import math
import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.mirror import upside_down
from vierendeel.cases.geometry.scaling import scaled_plates
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.random_members import KINDS, random_member
from vierendeel.fe.records.summary import Summary
from vierendeel.results.assumptions import values_used
from vierendeel.validation.bench import Bench, Findings

COUNT = 300
TOLERANCE = 0.02
SCALE = 3.7
HELD = 0.4  # of the load at collapse
INCH, KSI = 25.4, 6.894757293168
ONE_MODE = 0.98  # a critical load this near to the member's belongs to a global mode


class Relation(NamedTuple):
    """`change` gives the other beam, or None where it does not apply. `least` and `most` bound its load's ratio.

    The other's load factor is multiplied by `scale`, and the share `held` of the first's is added. Where the beam must
    be changed before the relation can hold, `start` does so.
    """

    change: Callable[[Beam, Summary, random.Random], Beam | None]
    least: float = 1 - TOLERANCE
    most: float = 1 + TOLERANCE
    scale: float = 1.0
    held: float = 0.0
    start: Callable[[Beam], Beam] = lambda beam: beam

    def ratio(self, first: Summary, other: Summary) -> float | None:
        """Of the loads, or of the critical temperatures. None if either has none."""
        before, after = (fe.critical_temperature_C or fe.load_factor for fe in (first, other))
        return self.scale * after / before + self.held if before and after else None


def _is_loaded_to_collapse(beam: Beam) -> bool:
    return beam.analysis.until == "peak" and beam.analysis.find == "load"


def _has_default_shapes(beam: Beam) -> bool:
    """Stated ones keep their numbers, and so become other shapes when the beam changes or turns."""
    return not beam.imperfections and not (beam.analysis.states_imperfection and beam.imperfection)


def _braced(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    brace = {"x": round(draw.uniform(0.15, 0.85) * beam.span), "flange": draw.choice(("top", "bottom", "both"))}
    return beam.replace({f"braces.{len(beam.braces)}": brace}) if fe.global_critical_load_factor else None


def _thicker(beam: Beam, fe: Summary, draw: random.Random) -> Beam:
    return beam.replace(scaled_plates(beam, [draw.choice(("web_thickness", "flange_thickness"))], 1.1))


def _stronger(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    plain = beam.steel.fy and not (beam.steel.grade or beam.steel.has_coupon)
    return beam.replace({"steel.fy": 1.12 * (beam.steel.fy or 0)}) if plain else None


def _filled(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    if beam.cut:
        cells = len(beam.cut.filled) + sum(hole.entry < 0 for hole in beam.holes)
        further = draw.choice([cell for cell in range(cells) if cell not in beam.cut.filled])
        return beam.replace({"cut.filled": [*beam.cut.filled, further]})
    return beam.replace({"openings": [entry.to_dict() for entry in beam.openings[1:]]}) if beam.openings else None


def _first_mode(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    """At the amplitude that the default gives a mode of its kind."""
    if not fe.imperfection or not fe.critical_load_factor:
        return None
    is_global = fe.critical_load_factor > ONE_MODE * (fe.global_critical_load_factor or float("inf"))
    amplitude = fe.imperfection.bow_mm if is_global else fe.imperfection.amplitude_mm
    return beam.replace({"analysis.imperfection": amplitude}) if amplitude > 0.01 else None


def _times_growing(beam: Beam, factor: float) -> list[dict[str, Any]]:
    return [(load.times(factor) if beam.grows(load) else load).to_dict() for load in beam.loads]


def _scaled(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    return beam.replace({"loads": _times_growing(beam, SCALE)}) if beam.analysis.find == "load" else None


def _part_held(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    """More held load makes an altered beam another one, since its new plates take no share of that load."""
    if not fe.load_factor or beam.analysis.find != "load" or beam.is_altered:
        return None
    held = [load.times(HELD * fe.load_factor).to_dict() | {"held": True} for load in beam.growing_loads]
    return beam.replace({"loads": [*_times_growing(beam, 1.0), *held]})


def _negligible(beam: Beam, fe: Summary, draw: random.Random) -> Beam:
    tiny = draw.choice(({"kind": "axial"}, {"kind": "point", "x": 0.37 * beam.span}))
    return beam.replace({f"loads.{len(beam.loads)}": tiny | {"value": 0.01, "held": draw.random() < 0.5}})


def _turnable(beam: Beam) -> Beam:
    """Weightless, on stiffeners, and held alike at both flanges."""
    restraint = "both-flanges" if beam.lateral_restraint == "top-flange" else beam.lateral_restraint
    changes = {"analysis.self_weight": False, "analysis.auto_stiffeners": True, "support_bearing": None}
    return beam.replace(changes | {"lateral_restraint": restraint})


def _upside_down(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    """The criterion and a stated deflection are read on the bottom flange."""
    applies = not beam.slab and beam.analysis.until == "peak" and _has_default_shapes(beam)
    return Beam(**upside_down(_turnable(beam))) if applies else None


def _mirrored(beam: Beam, fe: Summary, draw: random.Random) -> Beam | None:
    return beam.mirrored() if _has_default_shapes(beam) else None


def _in_us_units(beam: Beam, fe: Summary, draw: random.Random) -> Beam:
    """To six figures, as a file would have them."""
    changes = {"span": f"{beam.span / INCH:.6g} in", "steel.E": f"{beam.steel.E / KSI:.6g} ksi"}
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
    "mirrored": Relation(_mirrored),
    "upside down": Relation(_upside_down, start=_turnable),
    "part of it held": Relation(_part_held, held=HELD),
    "a negligible load": Relation(_negligible),
    "other units": Relation(_in_us_units),
    "the whole span": Relation(_whole_span),
    "the values used": Relation(lambda beam, fe, draw: Beam(**values_used(beam))),
}


def changed(beam: Beam, fe: Summary, names: Sequence[str], draw: random.Random) -> Iterator[tuple[str, Beam]]:
    """Those of these relations that apply, each with the other beam."""
    may_be_strengthened = _is_loaded_to_collapse(beam) and _has_default_shapes(beam) and beam.analysis.part == "beam"
    for name in names:
        with suppress(InputError):
            applies = RELATIONS[name].most < math.inf or may_be_strengthened
            if applies and (other := RELATIONS[name].change(beam, fe, draw)):
                yield name, other


def in_turn(number: int) -> list[str]:
    names = list(RELATIONS)
    return names[number % len(names) :] + names[: number % len(names)]


def tried(bench: Bench, trials: Sequence[tuple[Beam, str, Beam]], model: str) -> list[dict[str, Any]]:
    """Each trial is a beam, a relation and the other beam."""
    firsts = bench.solve([RELATIONS[name].start(beam) for beam, name, _ in trials], model)
    found = []
    for (_, name, _), row, other in zip(trials, firsts, bench.solve([other for *_, other in trials], model)):
        relation = RELATIONS[name]
        ratio = relation.ratio(row.fe, other.fe)
        found.append(
            {"name": row.name, "relation": name, "ratio": ratio}
            | {"holds": ratio is not None and relation.least <= ratio <= relation.most}
            | {"mechanisms": [row.fe.mechanism, other.fe.mechanism], "failed_checks": row.fe.failed_checks}
        )
    return found


def try_seeds(bench: Bench, seeds: Sequence[int]) -> list[dict[str, Any]]:
    trials = []
    for seed, row in zip(seeds, bench.solve(list(map(random_member, seeds)), "shell")):
        names = in_turn(seed + seed // len(KINDS))
        if seed // len(KINDS) % 2:  # few beams are solved as halves, so that relation gets more turns
            names.insert(0, "the whole span")
        trials.append((row.beam, *next(changed(row.beam, row.fe, names, random.Random(seed)))))
    return tried(bench, trials, "shell")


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
        "The manual's page on limits gives the known causes." if violations else "",
        "Checks that failed, and were reported:"
        f" {', '.join(f'{name} in {count}' for name, count in failed.items()) or 'none'}.",
    ]
    return {"total": COUNT, "finished": finished, "violations": violations, "beams": found, "page": page}
