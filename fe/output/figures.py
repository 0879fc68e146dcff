"""From the states that an analysis passed to its load path and its figures."""

from dataclasses import replace

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.fe.failure_modes.mechanism import at_collapse
from vierendeel.fe.limit_states.deflections import DeflectionGauges, governing
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import strengths
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.model.spreading import UY
from vierendeel.fe.records.section_forces import crossing
from vierendeel.fe.records.solution import LoadPath
from vierendeel.fe.records.summary import FORMULAS, Stage, Summary, Ultimate
from vierendeel.fe.stepping.stopping import Course

NO_SHEAR = 0.01  # of the beam's greatest
NEARLY_AS_FAR = 0.98  # mid-span is followed unless another point moves clearly further


def sheared(beam: Beam, opening: int, state: Snapshot) -> bool:
    actions = state.actions(beam)
    return abs(actions.shear(beam.holes[opening].x)) > NO_SHEAR * abs(actions.greatest_shear(*beam.ends))


def followed(model: Model, measures: DeflectionGauges, u: np.ndarray) -> tuple[float, np.ndarray]:
    """The place on the bottom flange that has moved most, up or down, and the gauge of its deflection."""
    moved = np.abs(measures.soffit @ u.ravel())
    if abs(measures.deflection @ u.ravel())[0] >= NEARLY_AS_FAR * moved.max() and not model.is_post:
        return model.beam.sag_place, measures.deflection.toarray()[0]
    node = int(moved.argmax())
    return float(model.mesh.nodes[model.mesh.centre_line(model.mesh.bottom_flange)[node], 0]), measures.soffit[
        [node]
    ].toarray()[0]


def _reactions(model: Model, state: Snapshot) -> np.ndarray:
    """Of the whole beam, with the loads that stand on the supports."""
    beam, found = model.beam, state.reactions.copy()
    for load in beam.loads if len(found) else ():
        if load.x is not None and beam.stands_on_support(load):
            share = getattr(state.state.shares, beam.group_of(load))
            found[np.abs(np.subtract(beam.supports, load.x)).argmin()] += share * load.value
    return found


def _shears(model: Model, states: list[Snapshot], opening: int | None, failed: Snapshot) -> np.ndarray:
    """In a post on its own, at an opening that has shear, or else the greatest at a support."""
    beam = model.beam
    solved = [state.actions(beam) for state in states]
    if model.is_post:
        return np.abs([statics.post_shear(beam, actions, statics.chosen_post(beam)) for actions in solved])
    places = (beam.holes[opening].x,) if opening is not None and sheared(beam, opening, failed) else beam.supports
    return np.array([max(abs(actions.shear(x)) for x in places) for actions in solved])


def _studs(model: Model, states: list[Snapshot]) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Their places, slips, and the shear and the pull on each."""
    beam, links = model.beam, np.array([state.links for state in states])
    rows, per_row = np.array(beam.stud_rows if model.slab_acts else ()), beam.studs.per_row if beam.studs else 1
    slip, uplift = (links[:, model.roles(role)] for role in ("slip", "uplift"))
    images = np.arange(len(rows) - slip.shape[1])[::-1]  # of the rows that a half model leaves out
    if len(images):
        uplift[:, len(images) :, 1] *= 2  # a row in the middle had half its strength
    slip, uplift = np.hstack((slip, -slip[:, images])), np.hstack((uplift, uplift[:, images]))
    return rows, slip[:, :, 0], slip[:, :, 1] / per_row, np.maximum(uplift[:, :, 1], 0) / per_row


def load_path(model: Model, measures: DeflectionGauges, course: Course) -> tuple[LoadPath, int | None]:
    """The path through every state of the course, and the opening that governs at the criterion."""
    states = course.states
    u = np.array([state.u.ravel() for state in states]).T
    failed, stopped = (states[-1 if step is None else step] for step in (course.failure, course.stop))
    opening = governing(model.beam, measures, failed.u) if measures.delta.shape[0] else None
    delta, sway = (measures.delta @ u).T, measures.sway @ u
    redundants = np.array([state.redundants for state in states])
    path = LoadPath(
        np.array([state.load_factor for state in states]),
        _shears(model, states, opening, failed),
        followed(model, measures, stopped.u)[1] @ u,
        np.abs(delta),
        (measures.net_delta @ u).T * np.where(delta < 0, -1, 1),
        *_studs(model, states),
        sway=sway[np.abs(sway[:, -1]).argmax()],
        reactions=np.array([_reactions(model, state) for state in states]),
        redundants=redundants,
        shares=np.array([state.state.shares for state in states]),
        temperature=np.array([state.state.temperature for state in states]),
    )
    return path, opening


def kept(path: LoadPath, course: Course) -> LoadPath:
    """The part of it that the result holds."""
    return replace(path, **{key: rows[course.first :] for key, rows in vars(path).items() if key != "stud_x"})


def with_elastic(
    summary: Summary, model: Model, measures: DeflectionGauges, u: np.ndarray, slips: np.ndarray
) -> Summary:
    """Add the linear response to the growing loads."""
    if model.is_post:
        return summary
    sag, total = float((measures.deflection @ u.ravel())[0]), statics.total_load(model.beam)
    transverse = all(load.transverse for load in model.beam.growing_loads)
    return replace(
        summary,
        initial_stiffness_kN_per_mm=total / abs(sag) / 1e3 if sag and transverse else None,
        elastic_deflection_mm=sag,
        largest_elastic_deflection_mm=float(max(measures.soffit @ u.ravel(), key=abs)),
        elastic_slip_mm=float(np.abs(slips).max()) if len(slips) else None,
    )


def with_stages(summary: Summary, model: Model, measures: DeflectionGauges, course: Course) -> Summary:
    """Add what each stage deflects, at the point that the path follows. "held" is listed even if it is empty."""
    x, gauge = followed(model, measures, course.last.u)
    reached = np.array([gauge @ u.ravel() for u in course.ends.values()])
    added = dict(zip(course.ends, np.diff(reached, prepend=0.0).tolist()))
    if "growing" in added and "held" not in added:
        names = list(added)
        names.insert(sum(name in ("steel", "construction") for name in names), "held")
        added = {name: added.get(name, 0.0) for name in names}
    return replace(summary, stages=tuple(map(Stage, added, added.values())), deflection_x_mm=x)


def _hardening(model: Model, before: Snapshot, state: Snapshot) -> float:
    flow = model.volumes[:, None] * np.maximum(state.field("plastic_strain") - before.field("plastic_strain"), 0)
    at_yield = float(np.sum(flow * strengths(model.beam, model.mesh)[:, None]))
    return max(float(np.sum(flow * state.field("von_mises"))) / at_yield - 1, 0.0) if at_yield else 0.0


def _horizontal_shear(model: Model, state: Snapshot) -> float:
    """Across a post on its own, at the level of its openings."""
    beam, mesh = model.beam, model.mesh
    level = np.mean([beam.holes[i].y for i in beam.posts[statics.chosen_post(beam)]])
    return abs(float(state.forces[crossing(mesh.nodes[:, 1] < level, mesh.quads), 0].sum()))


def figures(model: Model, measures: DeflectionGauges, course: Course, curve: LoadPath, opening: int | None) -> Summary:
    """What was reached."""
    failure, stop, mechanism, ultimate = course.failure, course.stop, course.met_with, None
    post = statics.chosen_post(model.beam) if model.is_post else None
    reactions = tuple((curve.reactions[-1 if stop is None else stop] / 1e3).tolist())
    if failure is None or stop is None:
        return Summary(
            course.status, course.reason, model.mesh.model, opening=opening, post=post, reactions_kN=reactions
        )
    slips = np.abs(curve.stud_slip).max(axis=1).tolist() if len(curve.stud_x) else [None] * len(course.states)
    factors, shears, last = curve.load_factor.tolist(), (curve.shear / 1e3).tolist(), course.states[stop]
    if course.limit:
        mechanism = at_collapse(model, measures, course.states, stop, course.limit)
        ultimate = Ultimate(
            factors[stop],
            shears[stop],
            course.limit,
            mechanism.name,
            mechanism.x,
            slips[stop],
            deflection_mm=float(np.abs(last.u[: model.mesh.steel_nodes, UY]).max()),
            hardening=_hardening(model, course.states[max(stop - 1, 0)], last),
            by_formula=course.limit in FORMULAS,
        )
    formed = course.met_with.name if course.met_with and course.met_with.name != "none" else None
    has_shear = opening is None or sheared(model.beam, opening, course.states[failure])
    return Summary(
        course.status,
        course.reason,
        model.mesh.model,
        failure_shear_kN=shears[failure] if has_shear else None,
        peak_shear_kN=shears[stop] if course.status == "peak" and has_shear else None,
        load_factor=factors[stop],
        failure_load_factor=factors[failure],
        failure_step=max(failure - course.first, 0),
        stop_step=max(stop - course.first, 0),
        failure_stage=course.states[failure].stage,
        opening=opening,
        delta_mm=None if opening is None else float(curve.delta[failure, opening]),
        net_delta_mm=None if opening is None else float(curve.net_delta[failure, opening]),
        largest_slip_mm=slips[failure],
        mechanism=mechanism and mechanism.name,
        mechanism_x_mm=mechanism and mechanism.x,
        mechanism_opening=mechanism and mechanism.opening,
        criterion_met_by=course.met_with and ("mechanism" if formed else "slope"),
        criterion_mechanism=formed,
        ultimate=ultimate,
        reactions_kN=reactions,
        redundants=tuple(curve.redundants[stop].tolist()),
        failure_redundants=tuple(curve.redundants[failure].tolist()),
        post=post,
        horizontal_shear_kN=_horizontal_shear(model, last) / 1e3 if model.is_post else None,
    )
