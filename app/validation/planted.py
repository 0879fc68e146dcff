"""Errors that are planted in the model, one at a time, to see whether its checks notice them.

An error is planted by building the model from a beam that differs from the file. The checks are given the file.
"""

import random
from collections.abc import Callable, Iterator
from itertools import count, islice
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics.threads import one_blas_thread
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.catalogue import dimensions
from vierendeel.cases.studies.random_beams import SECTIONS
from vierendeel.cases.studies.random_members import random_member
from vierendeel.fe.checks.self_checks import self_checks
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.imperfections.perfect_model import imperfect_shapes_of
from vierendeel.fe.limit_states.capacity import Assessment, Collapse, PathEvent
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.stepping import worst_imperfection
from vierendeel.fe.stepping.termination import AssessedPath
from vierendeel.results.compare.scores import Stored
from vierendeel.validation.bench import Bench, Findings

MATTERS = 0.2  # the share by which an error must move the answer
BEAMS, TRIED, CAUGHT = 10, 30, 8  # for each error: beams that it moves, of at most so many, and those that must trip
FALSE_ALARMS = 0.02  # of the atlas
Changes = dict[str, Any]


def _simple(seed: int, depths: tuple[float, float], **more: Any) -> Beam:
    """A rolled beam under uniform load, whose span lies between these multiples of its depth."""
    draw = random.Random(seed)
    steel = {"section": draw.choice(SECTIONS), "fy": draw.choice((235, 275, 355))}
    span = round(dimensions(steel["section"])["depth"] * draw.uniform(*depths), -1)  # type: ignore[arg-type]
    loads = [{"kind": "uniform", "value": 10}]
    return Beam(name=f"beam {seed}", span=span, steel=steel, loads=loads, analysis={"until": "peak"}, **more)


def _stocky(seed: int) -> Beam:
    return _simple(seed, (9, 15))


def _unbraced(seed: int) -> Beam:
    return _simple(seed, (8, 20), lateral_restraint="supports")


def _with_opening(seed: int) -> Beam:
    beam = _simple(seed, (7, 11))
    sizes = {"length": 1.4 * beam.section.depth, "height": 0.65 * beam.section.depth}
    return beam.replace({"openings": [{"shape": "rectangular", "x": beam.span / 5} | sizes]})


def _few_studs(seed: int) -> Beam:
    return _simple(seed, (14, 20), slab={"width": 1500, "thickness": 130, "fc": 35}, studs={"spacing": 600})


def _many_studs(seed: int) -> Beam:
    return _few_studs(seed).replace({"studs.spacing": 150})


def _with_held_load(seed: int) -> Beam:
    beam = _stocky(seed)
    first_yield = 16 * beam.section.top.fy_flange * beam.section.inertia / beam.section.depth / beam.span**2
    return beam.replace({"loads.1": {"kind": "uniform", "value": 0.4 * first_yield, "held": True}})


def _with_point_load(seed: int) -> Beam:
    beam = _stocky(seed)
    return beam.replace({"loads.0": {"kind": "point", "x": beam.span / 2, "value": 100e3}})


def _hot(seed: int) -> Beam:
    return _stocky(seed).replace({"temperature.steel": 550})


def _loads_times(factor: float) -> Callable[[Beam], Changes]:
    return lambda beam: {"loads": [load.times(factor).to_dict() for load in beam.loads]}


def _plates_times(factor: float) -> Callable[[Beam], Changes]:
    return lambda beam: {"steel.flange_thickness": factor * beam.section.top.flange_thickness}


class Error(NamedTuple):
    """`beams` gives a file for each seed, and `changes` make its model wrong. The run may be cut short at `ends_at`."""

    beams: Callable[[int], Beam]
    changes: Callable[[Beam], Changes]
    ends_at: float = 1.0


ERRORS = {
    "40 % of the load dropped": Error(random_member, _loads_times(0.6)),
    "The load put on twice": Error(random_member, _loads_times(2.0)),
    "A held load dropped": Error(_with_held_load, lambda beam: {"loads": [beam.loads[0].to_dict()]}),
    "A load in the wrong place": Error(_with_point_load, lambda beam: {"loads.0.x": beam.span / 4}),
    "A hidden fixed end": Error(_stocky, lambda beam: {"ends": ["fixed", "pinned"]}),
    "A hidden brace": Error(_unbraced, lambda beam: {"braces": [{"x": beam.span / 2, "flange": "both"}]}),
    "The imperfection lost": Error(_unbraced, lambda beam: {"analysis.imperfection": 0}),
    "Stronger steel": Error(random_member, lambda beam: {"steel.fy": 1.35 * beam.section.top.fy_web}),
    "Weaker steel": Error(random_member, lambda beam: {"steel.fy": 0.7 * beam.section.top.fy_web}),
    "The heat left out": Error(_hot, lambda beam: {"temperature": None}),
    "Thicker flanges": Error(_stocky, _plates_times(1.4)),
    "An opening left solid": Error(_with_opening, lambda beam: {"openings": None}),
    "Rigid studs": Error(_few_studs, lambda beam: {"studs.stiffness": 1e8, "studs.resistance": 1e6}),
    "Weak studs": Error(_many_studs, lambda beam: {"studs.resistance": 0.25 * beam.stud_resistance}),
    "A false peak at half the load": Error(random_member, lambda beam: {}, ends_at=0.5),
}


def _with_false_peak(assessed: AssessedPath, load_factor: float) -> AssessedPath:
    """The same path, taken to have collapsed at the step that is nearest to this load factor."""
    states = assessed.path.states
    step = min(range(assessed.stop or 0), key=lambda step: abs(states[step].load_factor - load_factor))
    peak = Collapse(step, PathEvent("load-peak", step), step)
    return AssessedPath(assessed.path, Assessment(peak, (), None, None))


def solved(file: Beam, built: Beam, ends_at: float = 1.0) -> tuple[float, list[str]] | None:
    """The load factor of the model that is `built`, and the checks that it fails as an answer to the `file`."""
    warm_up()
    with one_blas_thread():
        shapes = imperfect_shapes_of(built, "shell")
        gauges = DeflectionGauges.of(built, shapes.model.mesh)
        assessed, _ = worst_imperfection.worst(shapes, gauges, preliminary=False)
        if assessed.stop is None:
            return None
        if ends_at < 1:
            assessed = _with_false_peak(assessed, ends_at * assessed.end.load_factor)
        checks = self_checks(file, assessed, shapes, shapes.elastic.response()[0])
        return assessed.end.load_factor, [check.name for check in checks if not check.passed]


def trials(error: Error) -> Iterator[dict[str, Any]]:
    """Of the beams whose answer it moves."""
    for seed in islice(count(), TRIED):
        file = error.beams(seed)
        try:
            right, wrong = solved(file, file), solved(file, file.replace(error.changes(file)), error.ends_at)
        except InputError:
            continue
        if right and wrong and right[0] and abs(wrong[0] / right[0] - 1) >= MATTERS:
            tripped = [name for name in wrong[1] if name not in right[1]]
            yield {"name": file.name, "ratio": wrong[0] / right[0], "tripped": tripped}


def planted(bench: Bench) -> Findings:
    errors, table = dict[str, Any](), []
    for done, (name, error) in enumerate(ERRORS.items()):
        if bench.options.progress:
            bench.options.progress(done, len(ERRORS))
        beams = list(islice(trials(error), BEAMS))
        errors[name] = {"beams": beams, "moved": len(beams), "caught": sum(bool(each["tripped"]) for each in beams)}
        ratios, checks = [each["ratio"] for each in beams], {check for each in beams for check in each["tripped"]}
        table.append(
            {"Error": name, "Answer, times": f"{min(ratios):.2f} to {max(ratios):.2f}" if ratios else "-"}
            | {"Caught": f"{errors[name]['caught']} of {len(beams)}", "By": ", ".join(sorted(checks))}
        )
    atlas = Stored.read("atlas").rows
    alarms = [{"name": row.name, "checks": row.fe.failed_checks} for row in atlas if row.fe.failed_checks]
    missed = [name for name, found in errors.items() if BEAMS * found["caught"] < CAUGHT * found["moved"]]
    bench.unfinished = len(missed) + (len(alarms) >= FALSE_ALARMS * len(atlas))
    page = [
        "Planted errors",
        "Each error is built into the model, while the checks are given the true file. It is tried on seeded beams"
        f" until it has moved the answer of {BEAMS} by {MATTERS:.0%} or more, or on {TRIED} at most.",
        table,
        f"With no error planted, {len(alarms)} of the {len(atlas)} beams of the atlas fail a check.",
        "The checks share the reading of the file with the model, so they cannot see an error in that.",
    ]
    return {"errors": errors, "missed": missed, "false_alarms": alarms, "atlas": len(atlas), "page": page}
