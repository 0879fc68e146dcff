"""From an assessed path to the figures of its summary."""

from dataclasses import replace

import numpy as np

from vierendeel.cases.mechanics import statics
from vierendeel.fe.failure_modes import naming
from vierendeel.fe.failure_modes.shares import FailureMode
from vierendeel.fe.limit_states.capacity import AtCriterion, Collapse, PathEvent
from vierendeel.fe.limit_states.criteria import DeflectionGauges, governing
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import strengths
from vierendeel.fe.model.snapshot import Snapshot, section_cut
from vierendeel.fe.model.spreading import UY
from vierendeel.fe.output.load_path import (
    events_of,
    first_kept,
    followed_point,
    governing_opening,
    has_shear,
    reactions_in,
    shear_at,
    sheared_opening,
)
from vierendeel.fe.records.section_forces import bottom_share, crossing
from vierendeel.fe.records.summary import FORMULAS, LIMITS, OWN_CRITERION, Stage, Summary, Ultimate
from vierendeel.fe.stepping.termination import AssessedPath

DESIGN_GUIDE_EVENTS = ("design-guide-shear", "slab-shear")
CUTS_ALONG_OPENING = 9


def with_elastic(summary: Summary, model: Model, gauges: DeflectionGauges, u: np.ndarray, slips: np.ndarray) -> Summary:
    """Add the linear response to the loads that grow, which has these displacements and these slips of the studs."""
    if model.is_post:
        return summary
    deflection = float((gauges.deflection @ u.ravel())[0])
    has_stiffness = deflection and all(load.transverse for load in model.beam.growing_loads)
    return replace(
        summary,
        initial_stiffness_kN_per_mm=statics.total_load(model.beam) / abs(deflection) / 1e3 if has_stiffness else None,
        elastic_deflection_mm=deflection,
        largest_elastic_deflection_mm=float(max(gauges.soffit @ u.ravel(), key=abs)),
        elastic_slip_mm=float(np.abs(slips).max()) if len(slips) else None,
    )


def _with_stages(summary: Summary, assessed: AssessedPath) -> Summary:
    """Add the deflection of each stage, at the point that the path follows. "held" is listed even if it is empty."""
    path = assessed.path
    x, gauge = followed_point(path.model, path.gauges, assessed.end.u)
    names = [stage.name for stage in assessed.stages]
    ends = [*(path.states[path.starts[name]] for name in names[1:]), assessed.end]
    added = dict(zip(names, np.diff([gauge @ end.u.ravel() for end in ends], prepend=0.0).tolist()))
    if "growing" in names and "held" not in names:
        names.insert(sum(name in ("steel", "construction") for name in names), "held")
    return replace(summary, stages=tuple(Stage(name, added.get(name, 0.0)) for name in names), deflection_x_mm=x)


def _largest_slip(model: Model, state: Snapshot) -> float | None:
    return float(np.abs(state.links[model.roles("slip"), 0]).max()) if model.slab_acts else None


def _hardening(model: Model, before: Snapshot, state: Snapshot) -> float:
    """Return σ/f_y - 1 of the steel that is yielding, as a mean weighted by its plastic strain between two states."""
    flow = model.volumes[:, None] * np.maximum(state.field("plastic_strain") - before.field("plastic_strain"), 0)
    at_yield = float(np.sum(flow * strengths(model.beam, model.mesh)[:, None]))
    return max(float(np.sum(flow * state.field("von_mises"))) / at_yield - 1, 0.0) if at_yield else 0.0


def _horizontal_shear(model: Model, state: Snapshot) -> float:
    """Return the force across a post on its own, at the level of its openings."""
    beam, mesh = model.beam, model.mesh
    level = np.mean([beam.holes[i].y for i in beam.posts[statics.chosen_post(beam)]])
    return abs(float(state.forces[crossing(mesh.nodes[:, 1] < level, mesh.quads), 0].sum()))


def _bottom_share(model: Model, state: Snapshot, opening: int) -> float | None:
    """Return the share of an opening's shear that its bottom tee carries. A half model has the opening's image."""
    x = float(np.clip(model.beam.holes[opening].x, *model.beam.ends))
    cut = section_cut(model, min(x, 2 * model.mesh.middle - x))
    return bottom_share(cut.table(state.nodal(model), state.state.shares, state.actions(model.beam)))


def _slab_share(model: Model, state: Snapshot, opening: int) -> float | None:
    """Return the share of an opening's shear that the slab carries: the mean of V_slab over the mean of V."""
    if not model.slab_acts:
        return None
    hole = model.beam.holes[opening]
    nodal = state.nodal(model)
    actions = state.actions(model.beam)
    in_slab = in_all = 0.0
    for x in np.linspace(hole.left, hole.right, 2 * CUTS_ALONG_OPENING + 1)[1::2].clip(*model.beam.ends).tolist():
        shears = section_cut(model, min(x, 2 * model.mesh.middle - x)).shears(nodal, state.state.shares, actions)
        in_slab += shears.get("slab", 0.0)
        in_all += sum(shears.values())
    return float(in_slab / in_all) if in_all else None


def _ultimate(assessed: AssessedPath, collapse: Collapse, mode: FailureMode) -> Ultimate:
    model, states = assessed.model, assessed.path.states
    end = states[collapse.step]
    first_limit = assessed.assessment.first_limit
    assert first_limit is not None
    by_design_guide = (event.step for event in assessed.path.events if event.name in DESIGN_GUIDE_EVENTS)
    design_guide = next((step for step in by_design_guide if step <= collapse.step), None)
    free = assessed.collapse_without_formulas if assessed.goes_beyond_formula else None
    return Ultimate(
        load_factor=end.load_factor,
        shear_kN=shear_at(model, end, sheared_opening(assessed)) / 1e3,
        limit=collapse.limit.name,
        mechanism=mode.name,
        x_mm=mode.x,
        largest_slip_mm=_largest_slip(model, end),
        deflection_mm=float(np.abs(end.u[: model.mesh.steel_nodes, UY]).max()),
        hardening=_hardening(model, states[max(collapse.step - 1, 0)], end),
        by_formula=collapse.limit.name in FORMULAS,
        free_load_factor=states[free.step].load_factor if free else None,
        first_limit_load_factor=min(states[first_limit].load_factor, end.load_factor),
        greatest_load_factor=end.load_factor,
        design_guide_load_factor=None if design_guide is None else states[design_guide].load_factor,
    )


def _with_end(summary: Summary, assessed: AssessedPath, stop: int, mode: FailureMode) -> Summary:
    """Add the figures of the state that is the answer: collapse, or the criterion if the run ends there."""
    model, collapse, end = assessed.model, assessed.collapse, assessed.end
    ultimate = _ultimate(assessed, collapse, mode) if collapse else None
    is_peak = collapse is not None and collapse.limit.name not in ("deflection", OWN_CRITERION)
    has_peak_shear = is_peak and summary.failure_shear_kN is not None
    return replace(
        summary,
        status="peak" if is_peak else "criterion",
        reason=LIMITS[collapse.limit.name] + collapse.limit.detail if collapse else "Δ reached l_o/60",
        peak_shear_kN=ultimate.shear_kN if ultimate and has_peak_shear else None,
        load_factor=end.load_factor,
        stop_step=max(stop - first_kept(assessed), 0),
        mechanism=mode.name,
        mechanism_x_mm=mode.x,
        mechanism_opening=mode.opening,
        mechanism_shares=mode.shares,
        ultimate=ultimate,
        redundants=tuple(map(float, end.redundants)),
        horizontal_shear_kN=_horizontal_shear(model, end) / 1e3 if model.is_post else None,
    )


def _with_criterion(summary: Summary, assessed: AssessedPath, at: AtCriterion, mode: FailureMode | None) -> Summary:
    """Add the figures at the published criterion. `mode` is the mechanism there, if the criterion was met."""
    model, gauges = assessed.model, assessed.path.gauges
    state = assessed.path.states[at.step]
    opening = summary.opening
    has_formed = mode is not None and mode.name != "none"
    met_by = "mechanism" if has_formed else "slope"
    summary = replace(
        summary,
        failure_load_factor=state.load_factor,
        failure_step=max(at.step - first_kept(assessed), 0),
        failure_stage=state.stage,
        failure_redundants=tuple(map(float, state.redundants)),
        largest_slip_mm=_largest_slip(model, state),
        criterion_met_by=met_by if mode else None,
        criterion_mechanism=mode.name if mode and has_formed else None,
    )
    if opening is None:
        return replace(summary, failure_shear_kN=shear_at(model, state, None) / 1e3)
    delta = float((gauges.delta @ state.u.ravel())[opening])
    net_delta = float((gauges.net_delta @ state.u.ravel())[opening])
    summary = replace(summary, delta_mm=abs(delta), net_delta_mm=-net_delta if delta < 0 else net_delta)
    if not has_shear(model.beam, opening, state):
        return summary
    shear = shear_at(model, state, opening) / 1e3
    return replace(
        summary,
        failure_shear_kN=shear,
        bottom_shear_share=_bottom_share(model, state, opening),
        slab_shear_share=_slab_share(model, state, opening),
    )


def _net_mechanism(assessed: AssessedPath, at: AtCriterion, at_end: FailureMode) -> FailureMode:
    """Name the mechanism at the net criterion, or at the collapse or the limit point that came before it."""
    path, collapse = assessed.path, assessed.assessment.collapse
    if at.met:
        return naming.at_criterion(path, at.step, "net-criterion")
    if assessed.collapse and at.step == assessed.stop:
        return at_end
    if collapse and at.step == collapse.step:
        return naming.at_collapse(path, collapse)
    return naming.at_collapse(path, Collapse(at.step, PathEvent("load-peak", at.step), path.last_step))


def _with_net_criterion(summary: Summary, assessed: AssessedPath, at: AtCriterion, at_end: FailureMode) -> Summary:
    model = assessed.model
    state = assessed.path.states[at.step]
    opening = governing(model.beam, assessed.path.gauges, state.u, "net-criterion")
    mode = _net_mechanism(assessed, at, at_end)
    return replace(
        summary,
        net_failure_shear_kN=shear_at(model, state, opening) / 1e3 if has_shear(model.beam, opening, state) else None,
        net_failure_load_factor=state.load_factor,
        net_failure_step=max(at.step - first_kept(assessed), 0),
        net_failure_stage=state.stage,
        net_failure_redundants=tuple(map(float, state.redundants)),
        net_opening=opening,
        net_criterion_met=at.met,
        net_mechanism=mode.name,
        net_mechanism_opening=mode.opening,
    )


def figures(assessed: AssessedPath) -> Summary:
    """Return what the path has reached. One that has no answer gives no failure load."""
    path, model = assessed.path, assessed.model
    summary = Summary(
        "not_converged",
        path.unfinished_reason,
        model.mesh.model,
        opening=governing_opening(assessed),
        post=statics.chosen_post(model.beam) if model.is_post else None,
        reactions_kN=tuple((reactions_in(model, assessed.end) / 1e3).tolist()),
        events=events_of(assessed),
    )
    summary = _with_stages(summary, assessed)
    at_criterion = assessed.at_criterion
    if assessed.stop is None or at_criterion is None:
        return summary

    criterion_mode = naming.at_criterion(path, at_criterion.step, "criterion") if at_criterion.met else None
    end_mode = naming.at_collapse(path, assessed.collapse) if assessed.collapse else criterion_mode
    assert end_mode
    summary = _with_criterion(summary, assessed, at_criterion, criterion_mode)
    summary = _with_end(summary, assessed, assessed.stop, end_mode)
    if at_net := assessed.at_net_criterion:
        summary = _with_net_criterion(summary, assessed, at_net, end_mode)
    return summary
