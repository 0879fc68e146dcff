"""The answer set against the bounds that it must respect. Each is worked out apart from the path that it checks."""

import math
from collections.abc import Callable, Iterator, Mapping

import numpy as np

from vierendeel.cases import member, plastic, statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.history import STAGE_WORDS, History, Stage, State
from vierendeel.cases.outline import Hole
from vierendeel.cases.steel import PLATES
from vierendeel.fe.failure.slab_shear import SlabShear
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.failure.stopping import Course
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY
from vierendeel.fe.solver.equilibrium import OTHER_LOADS
from vierendeel.fe.summary import SelfCheck

SLACK = 1.02  # by which an answer may pass a bound: the error of the mesh
SLACK_IN_HEAT = 5.0  # °C, which is about as much
PLASTIC_SLACK = 1.05  # the plates overlap where they meet, and a short hinge is confined by the steel beside it
UNBALANCED = 0.01  # of the loads


def _ratio_by_theory(beam: Beam, state: State) -> float:
    """The loads over their critical values by thin-walled beam theory, with moment and thrust adding linearly."""
    hot = beam.heated(state.temperature, like=beam.temperature) if beam.temperature else beam
    found, actions = member.in_state(beam, hot.law("top", "flange").young, state), statics.at(beam, state.shares)
    thrust = max(actions.thrust, 0.0) / min(found.lateral_force, found.vertical_force)
    return abs(actions.greatest_moment()) / found.moment + thrust


def _critical_load(ratios: Mapping[str, float], source: str) -> SelfCheck:
    """`ratios` has the load over the critical one, in each stage that the beam passed."""
    stage = max(reversed(list(ratios)), key=ratios.__getitem__)
    if not ratios[stage]:
        return SelfCheck("critical-load", True, "the member has no global mode of buckling under these loads")
    detail = f"{STAGE_WORDS[stage]}, the load is {ratios[stage]:.2f} of the member's critical one{source}"
    if ratios[stage] <= SLACK:
        return SelfCheck("critical-load", True, detail)
    return SelfCheck("critical-load", False, f"{detail}. Count on no more than the critical load")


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
    external = model.external(state.state.shares)
    scale = np.abs(external[:, UY]).sum() + OTHER_LOADS * np.abs(external).sum()
    error = abs(float(external[:, UY].sum() + state.reactions.sum())) / scale
    return SelfCheck("equilibrium", bool(error <= UNBALANCED), f"the reactions differ from the loads by {error:.2%}")


def _stability(model: Model, stop: Snapshot, unstable: Snapshot | None) -> SelfCheck:
    """A path that turns unstable within the slack of its end, in whole load or in temperature, passes."""
    if unstable:
        then, now = (model.external(each.state.shares) for each in (unstable, stop))
        near_in_load = np.abs(now - then).sum() <= (SLACK - 1) * np.abs(now).sum()
        if not (near_in_load and stop.state.temperature - unstable.state.temperature <= SLACK_IN_HEAT):
            where = f"from load factor {unstable.load_factor:.4g}" if unstable.stage == "growing" else None
            detail = (
                f"the path is unstable {where or STAGE_WORDS[unstable.stage]}: the beam can buckle in a mode that its"
                " imperfection lacks. Try another imperfection_mode"
            )
            return SelfCheck("stability", False, detail)
    return SelfCheck("stability", True, "the path was stable while the load rose")


def self_checks(
    model: Model, loading: History, course: Course, critical_ratio: Callable[[Stage, float], float]
) -> Iterator[SelfCheck]:
    """Of the state at which the analysis stopped, and for buckling of the end of every stage before it too."""
    beam, stop = model.beam, course.last
    if not model.is_post:
        *earlier, last = (stage for stage in loading.stages if stage.name in course.ends)
        passed = {stage: stage.end for stage in earlier} | {last: stop.state}
        if model.mesh.model == "shell" and beam.imperfection:
            ratios = {stage.name: critical_ratio(stage, stage.progress(state)) for stage, state in passed.items()}
            yield _critical_load(ratios, "")
        else:
            ratios = {stage.name: _ratio_by_theory(beam, state) for stage, state in passed.items()}
            yield _critical_load(ratios, ", by beam theory")
        yield _plastic_resistance(beam.bare if model.before_slab else beam, stop.actions(beam))
        if model.slab_acts:
            yield _slab_shear(model, stop)
        yield _equilibrium(model, stop)
    yield _stability(model, stop, course.unstable_from)
