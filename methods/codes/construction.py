"""The construction stage: the bare steel of an unpropped beam, under its own weight and the wet concrete's."""

from collections.abc import Callable
from dataclasses import replace

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.methods.codes.assessment import Assessment
from vierendeel.methods.codes.rule import Effect, Rule
from vierendeel.methods.codes.sheet import Sheet

WET_CONCRETE = {"design": 1.35, "lrfd": 1.2}  # load factors, as on self-weight


def bare_steel(beam: Beam, weight_factor: float = 1.0) -> Beam:
    """The beam before its slab acts, with the loads of that stage as its own."""
    assert beam.slab
    loads = [load.to_dict() | {"stage": None, "held": None} for load in beam.carried_loads if load.stage == "steel"]
    for start, end, force in () if beam.slab.propped else statics.slab_weight(beam):
        loads.append({"kind": "uniform", "value": weight_factor * force / (end - start), "start": start, "end": end})
    plates = [{"x": plate.x, "thickness": plate.thickness, "width": plate.width} for plate in beam.plates]
    return beam.replace({"slab": None, "studs": None, "loads": loads, "stiffeners": plates})


def with_bare_steel(beam: Beam, check: Callable[[Beam], Assessment]) -> Assessment:
    """A rule set's findings, with its worst check of the bare steel among them. If that fails, no load can be added."""
    found = check(beam)
    if not beam.staged:
        return found
    bare = check(bare_steel(beam, WET_CONCRETE.get(found.basis, 1.0)))
    worst = bare.governing
    effects = {"u": Effect(bare.utilisation, 0.0, f"utilisation of the bare steel in {worst.name}")}
    place = f"bare steel, {worst.place}"
    rule = Rule("construction-stage", worst.clause, place, worst.x, Sheet(), effects, "E_d = u\nR_d = 1")
    found = replace(found, checks=(*found.checks, (rule, bare.utilisation)))
    return replace(found, load_factor=0.0, governing=rule) if bare.utilisation >= 1 else found
