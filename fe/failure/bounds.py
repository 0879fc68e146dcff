"""The answer set against the bounds that it must respect. Each is worked out apart from the path that it checks."""

import math
from collections.abc import Iterator

import numpy as np

from vierendeel.cases import member, plastic, statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.outline import Hole
from vierendeel.cases.steel import PLATES
from vierendeel.fe.failure.slab_shear import SlabShear
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY
from vierendeel.fe.solver.equilibrium import OTHER_LOADS
from vierendeel.fe.summary import SelfCheck

SLACK = 1.02  # by which an answer may pass a bound: the error of the mesh
PLASTIC_SLACK = 1.05  # the plates overlap where they meet, and a short hinge is confined by the steel beside it
UNBALANCED = 0.01  # of the loads


def _critical_by_theory(beam: Beam, load_factor: float) -> float:
    """For a model that cannot buckle sideways: thin-walled beam theory, with moment and thrust adding linearly."""
    found = member.near_failure(beam, beam.law("top", "flange").young)
    actions = statics.total(beam, load_factor)
    used = abs(actions.greatest_moment()) / found.moment + actions.thrust / min(
        found.lateral_force, found.vertical_force
    )
    return load_factor / used if used > 0 else math.inf


def _critical_load(load_factor: float, critical: float, source: str) -> SelfCheck:
    if critical == math.inf:
        return SelfCheck("critical-load", True, "the member has no global mode of buckling under these loads")
    detail = (
        f"the load factor {load_factor:.3g} is {load_factor / critical:.2f} of the member's critical one,"
        f" {critical:.3g}{source}"
    )
    passed = load_factor <= SLACK * critical
    return SelfCheck("critical-load", passed, detail + ". Count on no more than the critical load" * (not passed))


def _resistance(beam: Beam, x: float, hole: Hole | None, sagging: bool, hardening: float) -> tuple[float, float]:
    """The plastic moment and squash load at x. Every stud and all the slab or its bars are taken to act."""
    flats = max(
        [other.added_area for other in beam.holes if abs(other.x - x) < other.length + beam.section.depth], default=0.0
    )
    steel = [layer._replace(force=hardening * layer.force) for layer in plastic.layers(beam, hole, flats)]
    squash, slab = sum(layer.force for layer in steel), beam.slab
    extra = 0.0 if hole else hardening * flats * beam.section.top.fy_web * beam.section.depth
    if not slab:
        return plastic.stress_blocks(steel) + extra, squash
    area, top = slab.width * slab.thickness, beam.section.depth + slab.depth
    if beam.analysis.concrete == "elastic":
        return math.inf, math.inf
    bars = slab.bar_ratio * area * slab.reinforcement_fy
    if sagging:
        push = min(slab.fc * area + bars, squash)
        own = bars * slab.thickness
        return plastic.stress_blocks(steel, push, top - push / (slab.fc * slab.width) / 2) + own + extra, squash + push
    pull = min(bars + slab.tensile_strength * area, squash)
    return plastic.stress_blocks(steel, pull, top) + extra, squash + slab.fc * area


def _plastic_resistance(beam: Beam, actions: statics.Actions) -> SelfCheck:
    """With the steel at the stress that it has at its strain limit."""
    laws = {plate: beam.law(*plate) for plate in PLATES}
    hardening = max(
        np.interp(beam.strain_limit, *np.transpose(law.curve)) / beam.steel.metal(*plate).fy
        for plate, law in laws.items()
    )
    places: list[tuple[float, Hole | None]] = [(x, None) for x in actions.peaks()]
    used: dict[float, float] = {}
    for x, hole in places + [(hole.x, hole) for hole in beam.holes]:
        moment = actions.moment(x)
        plastic_moment, squash = _resistance(beam, x, hole, moment >= 0, float(hardening))
        used[x] = max(abs(moment) / plastic_moment, abs(actions.thrust) / squash, used.get(x, 0.0))
    x = max(used, key=used.__getitem__)
    detail = f"the section at x = {x:.0f} mm carries {used[x]:.2f} of the most that stress blocks allow it"
    return SelfCheck("plastic-resistance", used[x] <= PLASTIC_SLACK, detail)


def _slab_shear(model: Model, state: Snapshot) -> SelfCheck:
    gauge = SlabShear(model)
    share = max(gauge.shares(state.forces[:, :, 1]), default=0.0)
    return SelfCheck("slab-shear", share <= SLACK, f"the slab is at {share:.2f} of its limit by AISC Design Guide 2")


def _equilibrium(model: Model, state: Snapshot) -> SelfCheck:
    """The reactions against the loads. End moments and thrust set the scale where they are all there is."""
    external = model.dead + state.load_factor * model.load
    scale = np.abs(external[:, UY]).sum() + OTHER_LOADS * np.abs(external).sum()
    error = abs(float(external[:, UY].sum() + state.reactions.sum())) / scale
    return SelfCheck("equilibrium", bool(error <= UNBALANCED), f"the reactions differ from the loads by {error:.2%}")


def _stability(load_factor: float, unstable_from: float | None) -> SelfCheck:
    if unstable_from is None or SLACK * unstable_from >= load_factor:
        return SelfCheck("stability", True, "the path was stable while the load rose")
    detail = (
        f"the path is unstable from load factor {unstable_from:.4g}: the beam can buckle in a mode that its"
        " imperfection lacks. Try another imperfection_mode"
    )
    return SelfCheck("stability", False, detail)


def self_checks(
    model: Model, state: Snapshot, global_critical: float, unstable_from: float | None
) -> Iterator[SelfCheck]:
    """Of the state at which the analysis stopped."""
    beam, load_factor = model.beam, state.load_factor
    if not model.is_post:
        if model.mesh.model == "shell" and beam.imperfection:
            yield _critical_load(load_factor, global_critical, "")
        else:
            yield _critical_load(load_factor, _critical_by_theory(beam, load_factor), ", by beam theory")
        yield _plastic_resistance(beam, state.actions(beam))
        if beam.slab:
            yield _slab_shear(model, state)
        yield _equilibrium(model, state)
    yield _stability(load_factor, unstable_from)
