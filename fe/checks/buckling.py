"""Buckling by thin-walled beam theory, against the load that was reached and against the model's own modes."""

from collections.abc import Mapping

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import STAGE_WORDS, State, history
from vierendeel.cases.mechanics import member
from vierendeel.fe.checks.answer import Answer, in_state
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.model.spreading import UZ
from vierendeel.fe.records.summary import SelfCheck
from vierendeel.meshes.parts import Part

# The margins for the error of the mesh
MESH_MARGIN = 1.02  # the factor by which an answer may pass a bound
MESH_MARGIN_IN_HEAT = 5.0  # °C, which is about as much

# The most by which the model's critical load may exceed that of beam theory
THEORY_MARGIN = 1.35  # for fillets, stiffeners and end plates, which the theory leaves out
THEORY_MARGIN_WITH_SLAB = 2.0  # where an inverted U-frame stands for the slab

REMOTE_CRITICAL_RATIO = 3.0  # a critical load beyond this multiple of the load has little bearing on it
IMPERFECTION_NEEDED_FROM = 0.4  # the load over the critical one, from which a member or a web must be imperfect
LEAST_GLOBAL_IMPERFECTION = 1e-3  # over the depth
LEAST_LOCAL_IMPERFECTION = 2e-4  # over the depth


def by_theory(file: Beam, state: State) -> float:
    """Return the loads of a state over their elastic critical values, by thin-walled beam theory."""
    beam = in_state(file, state)
    young = max(beam.law(half, "flange").young for half in ("top", "bottom"))
    return 1 / member.in_state(file, young, state).multiple


def _least_by_theory(file: Beam, state: State) -> float:
    """Return `by_theory` with all the help that the file gives: under a slab, a stiffener braces the bottom flange."""
    if member.acting(file, state).slab:
        frames = [{"x": plate.x, "flange": "bottom"} for plate in file.plates if plate.x not in file.supports]
        file = file.replace({"braces": [*(brace.to_dict() for brace in file.braces), *frames]})
    return by_theory(file, state)


def _allowed(file: Beam, state: State) -> float:
    """Return the factor by which a model that can buckle may exceed the critical load of beam theory."""
    return THEORY_MARGIN_WITH_SLAB if member.acting(file, state).slab else THEORY_MARGIN


def critical_load(file: Beam, states: Mapping[str, State], can_buckle: bool, own: float = 0.0) -> SelfCheck:
    """Check that the load at the end of each stage is within its margin of the critical load of beam theory.

    `own` is the load over the model's own critical one, where that did not bound the run.
    """
    theory = _least_by_theory if can_buckle else by_theory
    ratios = {stage: theory(file, state) for stage, state in states.items()}
    allowed = {stage: _allowed(file, state) if can_buckle else MESH_MARGIN for stage, state in states.items()}
    stage = max(reversed(list(ratios)), key=lambda stage: ratios[stage] / allowed[stage])
    advice = ". Count on no more than the critical load"
    if own > MESH_MARGIN:
        return SelfCheck("critical-load", False, f"the load is {own:.2f} of the member's critical one{advice}")
    if not ratios[stage]:
        return SelfCheck("critical-load", True, "by beam theory the member cannot buckle under these loads")
    detail = f"{STAGE_WORDS[stage]}, the load is {ratios[stage]:.2f} of the member's critical one, by beam theory"
    passed = ratios[stage] <= allowed[stage]
    return SelfCheck("critical-load", passed, detail if passed else detail + advice)


def restraint(answer: Answer, critical: float) -> SelfCheck:
    """Check the model's `critical` load factor against beam theory.

    A model that buckles much later than theory says is held where the file is not, or has missed a mode.
    """
    if answer.beam.slab and answer.actions.thrust > 0:
        return SelfCheck("restraint", True, "beam theory cannot tell how the slab shares a thrust", counts=False)
    state = history(answer.file).growth.at(min(critical, REMOTE_CRITICAL_RATIO * answer.stop.load_factor))
    ratio = _least_by_theory(answer.file, state)
    if critical > state.load_factor and ratio < 1:
        return SelfCheck("restraint", True, "the member is far from buckling, in the model and by beam theory")
    detail = f"the model is stable up to {ratio:.2f} of the critical load of beam theory"
    return SelfCheck("restraint", ratio <= _allowed(answer.file, state), detail)


def imperfection(answer: Answer, of_member: float, of_plates: float) -> SelfCheck:
    """Check that a member or a web that is near to buckling was not solved perfectly straight.

    `of_member` and `of_plates` are the load over the global critical load, and over the local one.
    """
    mesh = answer.model.mesh
    size = answer.file.analysis.imperfection_scale * answer.file.mean_depth
    offsets = answer.model.nodes - mesh.nodes
    of_flanges = max(np.abs(offsets[mesh.centre_line(grid)]).max() for grid in (mesh.top_flange, mesh.bottom_flange))
    of_web = np.abs(offsets[mesh.nodes_of(Part.WEB), UZ]).max()
    if of_member > IMPERFECTION_NEEDED_FROM and of_flanges < LEAST_GLOBAL_IMPERFECTION * size:
        return SelfCheck("imperfection", False, f"the member is straight, at {of_member:.2f} of its critical load")
    if of_plates > IMPERFECTION_NEEDED_FROM and of_web < LEAST_LOCAL_IMPERFECTION * size:
        return SelfCheck("imperfection", False, f"the web is flat, at {of_plates:.2f} of its critical load")
    detail = f"the flanges start {of_flanges:.2g} mm out of line, and the web {of_web:.2g} mm"
    return SelfCheck("imperfection", True, detail)


def _is_near_stop(answer: Answer, earlier: Snapshot) -> bool:
    """Say whether a state is within the mesh's margin of the last one, both in whole load and in temperature."""
    load_then = answer.model.external(earlier.state.shares)
    load_at_stop = answer.model.external(answer.stop.state.shares)
    near_in_load = np.abs(load_at_stop - load_then).sum() <= (MESH_MARGIN - 1) * np.abs(load_at_stop).sum()
    near_in_heat = answer.stop.state.temperature - earlier.state.temperature <= MESH_MARGIN_IN_HEAT
    return bool(near_in_load and near_in_heat)


def stability(answer: Answer, unstable: Snapshot | None) -> SelfCheck:
    """Check that the path was stable while the load rose. The first `unstable` state may lie just before its end."""
    if not unstable or _is_near_stop(answer, unstable):
        return SelfCheck("stability", True, "the path was stable while the load rose")
    where = STAGE_WORDS[unstable.stage]
    if unstable.stage == "growing":
        where = f"from load factor {unstable.load_factor:.4g}"
    detail = (
        f"the path is unstable {where}: the beam can buckle in a mode that its imperfection lacks."
        " Try another imperfection_mode"
    )
    return SelfCheck("stability", False, detail)
