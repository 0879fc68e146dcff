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

SLACK = 1.02  # by which an answer may pass a bound: the error of the mesh
SLACK_IN_HEAT = 5.0  # °C, which is about as much
STIFFER = 1.35  # the most that fillets, stiffeners, flats and end plates add to the critical load of the theory
STIFFER_BY_SLAB = 2.0  # the same where the U-frame stands for a slab
FAR_OFF = 3.0  # times the load: a critical one beyond this has little bearing on it
SLENDER = 0.4  # the load over the critical one, from which a member must have a bow
LEAST_BOW, LEAST_BULGE = 1e-3, 2e-4  # of the depth


def by_theory(file: Beam, state: State) -> float:
    """The loads of a state over their critical values."""
    beam = in_state(file, state)
    young = max(beam.law(half, "flange").young for half in ("top", "bottom"))
    return 1 / member.in_state(file, young, state).multiple


def _least_by_theory(file: Beam, state: State) -> float:
    """The same, with all the help that the file gives: under a slab, a stiffener braces the bottom flange."""
    if member.acting(file, state).slab:
        frames = [{"x": plate.x, "flange": "bottom"} for plate in file.plates if plate.x not in file.supports]
        file = file.replace({"braces": [*(brace.to_dict() for brace in file.braces), *frames]})
    return by_theory(file, state)


def _allowed(file: Beam, state: State) -> float:
    return STIFFER_BY_SLAB if member.acting(file, state).slab else STIFFER


def critical_load(file: Beam, states: Mapping[str, State], can_buckle: bool, own: float = 0.0) -> SelfCheck:
    """At the end of each stage. `own` is the load over the model's critical one, where that did not bound the run."""
    theory = _least_by_theory if can_buckle else by_theory
    ratios = {stage: theory(file, state) for stage, state in states.items()}
    allowed = {stage: _allowed(file, state) if can_buckle else SLACK for stage, state in states.items()}
    stage = max(reversed(list(ratios)), key=lambda stage: ratios[stage] / allowed[stage])
    advice = ". Count on no more than the critical load"
    if own > SLACK:
        return SelfCheck("critical-load", False, f"the load is {own:.2f} of the member's critical one{advice}")
    if not ratios[stage]:
        return SelfCheck("critical-load", True, "by beam theory the member cannot buckle under these loads")
    detail = f"{STAGE_WORDS[stage]}, the load is {ratios[stage]:.2f} of the member's critical one, by beam theory"
    passed = ratios[stage] <= allowed[stage]
    return SelfCheck("critical-load", passed, detail if passed else detail + advice)


def restraint(answer: Answer, critical: float) -> SelfCheck:
    """A model that buckles much later than theory says is held where the file is not, or has missed a mode."""
    if answer.beam.slab and answer.actions.thrust > 0:
        return SelfCheck("restraint", True, "beam theory cannot tell how the slab shares a thrust", counts=False)
    state = history(answer.file).growth.at(min(critical, FAR_OFF * answer.stop.load_factor))
    ratio = _least_by_theory(answer.file, state)
    if critical > state.load_factor and ratio < 1:
        return SelfCheck("restraint", True, "the member is far from buckling, in the model and by beam theory")
    detail = f"the model is stable up to {ratio:.2f} of the critical load of beam theory"
    return SelfCheck("restraint", ratio <= _allowed(answer.file, state), detail)


def imperfection(answer: Answer, of_member: float, of_plates: float) -> SelfCheck:
    """What is near to buckling must not have been solved straight. The ratios are the load over the critical ones."""
    mesh, size = answer.model.mesh, answer.file.analysis.imperfection_scale * answer.file.mean_depth
    offsets = answer.model.nodes - mesh.nodes
    bow = max(np.abs(offsets[mesh.centre_line(grid)]).max() for grid in (mesh.top_flange, mesh.bottom_flange))
    bulge = np.abs(offsets[mesh.nodes_of(Part.WEB), UZ]).max()
    if of_member > SLENDER and bow < LEAST_BOW * size:
        return SelfCheck("imperfection", False, f"the member is straight, at {of_member:.2f} of its critical load")
    if of_plates > SLENDER and bulge < LEAST_BULGE * size:
        return SelfCheck("imperfection", False, f"the web is flat, at {of_plates:.2f} of its critical load")
    return SelfCheck("imperfection", True, f"the flanges start {bow:.2g} mm out of line, and the web {bulge:.2g} mm")


def stability(answer: Answer, unstable: Snapshot | None) -> SelfCheck:
    """A path that turns unstable within the slack of its end, in whole load or in temperature, passes."""
    if unstable:
        then, now = (answer.model.external(each.state.shares) for each in (unstable, answer.stop))
        near_in_load = np.abs(now - then).sum() <= (SLACK - 1) * np.abs(now).sum()
        if not (near_in_load and answer.stop.state.temperature - unstable.state.temperature <= SLACK_IN_HEAT):
            where = f"from load factor {unstable.load_factor:.4g}" if unstable.stage == "growing" else None
            detail = (
                f"the path is unstable {where or STAGE_WORDS[unstable.stage]}: the beam can buckle in a mode that its"
                " imperfection lacks. Try another imperfection_mode"
            )
            return SelfCheck("stability", False, detail)
    return SelfCheck("stability", True, "the path was stable while the load rose")
