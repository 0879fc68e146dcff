"""From the states that an analysis passed to its load path and its figures."""

from dataclasses import replace

import numpy as np

from vierendeel.cases import statics
from vierendeel.fe.failure.measures import Measures, governing
from vierendeel.fe.failure.mechanism import at_collapse
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.failure.stopping import Course
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.solution import LoadPath
from vierendeel.fe.summary import Summary, Ultimate

NO_SHEAR = 0.01  # of the beam's greatest


def load_path(model: Model, measures: Measures, states: list[Snapshot], step: int) -> tuple[LoadPath, int | None]:
    """The path, and the opening that governs at `step`. Where it has no shear, the path has that at the supports."""
    beam, u = model.beam, np.array([state.u.ravel() for state in states]).T
    delta, factors = (measures.delta @ u).T, np.array([state.load_factor for state in states])
    opening = governing(beam, measures, states[step].u) if beam.holes else None
    places = (beam.holes[opening].x,) if opening is not None and _sheared(model, opening) else (0.0, beam.span)
    shear = np.array([max(statics.shear_at(beam, x, factor) for x in places) for factor in factors])
    links, per_row = np.array([state.links for state in states]), beam.studs.per_row if beam.studs else 1
    rows, modelled = np.array(beam.stud_rows), len(model.roles("slip"))
    images = np.arange(len(rows) - modelled)[::-1]  # of the rows that a half model leaves out
    slip, uplift = (links[:, model.roles(role)] for role in ("slip", "uplift"))
    uplift[:, len(images) : modelled if len(images) else 0, 1] *= 2  # a row in the middle had half its strength
    slip, uplift = np.hstack((slip, -slip[:, images])), np.hstack((uplift, uplift[:, images]))
    studs = rows, slip[:, :, 0], slip[:, :, 1] / per_row, np.maximum(uplift[:, :, 1], 0) / per_row
    net = (measures.net_delta @ u).T * np.where(delta < 0, -1, 1)
    return LoadPath(factors, shear, (measures.deflection @ u)[0], np.abs(delta), net, *studs), opening


def _sheared(model: Model, opening: int) -> bool:
    beam, patches = model.beam, statics.applied(model.beam)
    shear = statics.actions(patches, beam.span, beam.holes[opening].x)[0]
    return abs(shear) > NO_SHEAR * abs(statics.greatest_shear(patches, beam.span, *beam.ends))


def with_elastic(summary: Summary, model: Model, measures: Measures, u: np.ndarray, slips: np.ndarray) -> Summary:
    """Add the linear response to the file's loads."""
    sag, total = float((measures.deflection @ u.ravel())[0]), statics.total_load(model.beam)
    return replace(
        summary,
        initial_stiffness_kN_per_mm=total / abs(sag) / 1e3 if sag else None,
        elastic_deflection_mm=sag,
        elastic_slip_mm=float(np.abs(slips).max()) if len(slips) else None,
    )


def figures(model: Model, measures: Measures, course: Course, curve: LoadPath, opening: int | None) -> Summary:
    """What was reached."""
    failure, stop, mechanism, ultimate = course.failure, course.stop, course.met_with, None
    if failure is None or stop is None:
        return Summary(course.status, course.reason, model.mesh.model, opening=opening)
    slips = np.abs(curve.stud_slip).max(axis=1).tolist() if len(curve.stud_x) else [None] * len(course.states)
    factors, shears = curve.load_factor.tolist(), (curve.shear / 1e3).tolist()
    if course.limit:
        mechanism = at_collapse(model, measures, course.states, stop, course.limit)
        ultimate = Ultimate(factors[stop], shears[stop], course.limit, mechanism.name, mechanism.x, slips[stop])
    formed = course.met_with.name if course.met_with and course.met_with.name != "none" else None
    sheared = opening is None or _sheared(model, opening)
    return Summary(
        course.status,
        course.reason,
        model.mesh.model,
        failure_shear_kN=shears[failure] if sheared else None,
        peak_shear_kN=shears[stop] if course.status == "peak" and sheared else None,
        load_factor=factors[stop],
        failure_load_factor=factors[failure],
        failure_step=failure,
        stop_step=stop,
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
    )
