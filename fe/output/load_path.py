"""From the states of an equilibrium path to the arrays and the events that the result keeps."""

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.fe.limit_states import capacity
from vierendeel.fe.limit_states.capacity import PathEvent
from vierendeel.fe.limit_states.criteria import CRITERIA, DeflectionGauges, governing
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.records.solution import LoadPath
from vierendeel.fe.records.summary import Event
from vierendeel.fe.stepping.heating import carried_temperature
from vierendeel.fe.stepping.termination import AssessedPath

NO_SHEAR = 0.01  # of the beam's greatest shear
NEARLY_AS_FAR = 0.98  # of the greatest deflection. Mid-span is followed unless another point moves clearly further


def first_kept(assessed: AssessedPath) -> int:
    """Return the step at which the result's path starts: where the loads start to grow, or the stage that failed."""
    growth = assessed.path.history.growth
    return assessed.path.starts[growth.name if growth in assessed.stages else assessed.stages[-1].name]


def has_shear(beam: Beam, opening: int, state: Snapshot) -> bool:
    actions = state.actions(beam)
    return abs(actions.shear(beam.holes[opening].x)) > NO_SHEAR * abs(actions.greatest_shear(*beam.ends))


def shear_at(model: Model, state: Snapshot, opening: int | None) -> float:
    """Return the shear in N: in a post on its own, at an opening, or else the greatest at a support."""
    beam = model.beam
    actions = state.actions(beam)
    if model.is_post:
        return abs(statics.post_shear(beam, actions, statics.chosen_post(beam)))
    places = beam.supports if opening is None else (beam.holes[opening].x,)
    return max(abs(actions.shear(x)) for x in places)


def governing_opening(assessed: AssessedPath) -> int | None:
    """Return the opening that is nearest to the published criterion where the failure shear is read."""
    path = assessed.path
    if not path.gauges.has_openings:
        return None
    state = path.states[assessed.at_criterion.step if assessed.at_criterion else -1]
    return governing(path.model.beam, path.gauges, state.u)


def sheared_opening(assessed: AssessedPath) -> int | None:
    """Return the governing opening if it has any shear. The path's shear is read there."""
    opening = governing_opening(assessed)
    state = assessed.path.states[assessed.at_criterion.step if assessed.at_criterion else -1]
    return opening if opening is not None and has_shear(assessed.model.beam, opening, state) else None


def followed_point(model: Model, gauges: DeflectionGauges, u: np.ndarray) -> tuple[float, np.ndarray]:
    """Return the x of the point on the bottom flange that has moved most, and the gauge of its deflection."""
    deflections = np.abs(gauges.soffit @ u.ravel())
    if abs(gauges.deflection @ u.ravel())[0] >= NEARLY_AS_FAR * deflections.max() and not model.is_post:
        return model.beam.sag_place, gauges.deflection.toarray()[0]
    row = int(deflections.argmax())
    node = model.mesh.centre_line(model.mesh.bottom_flange)[row]
    return float(model.mesh.nodes[node, 0]), gauges.soffit[[row]].toarray()[0]


def reactions_in(model: Model, state: Snapshot) -> np.ndarray:
    """Return the reactions of the whole beam, with the loads that stand on the supports."""
    beam = model.beam
    reactions = state.reactions.copy()
    for load in beam.loads if len(reactions) else ():
        if load.x is not None and beam.stands_on_support(load):
            share = getattr(state.state.shares, beam.group_of(load))
            reactions[np.abs(np.subtract(beam.supports, load.x)).argmin()] += share * load.value
    return reactions


def studs_in(model: Model, states: list[Snapshot]) -> dict[str, np.ndarray]:
    """Return the places of the rows of studs, their movements, and the shear and the tension in one stud of each."""
    beam = model.beam
    springs = np.array([state.links for state in states])
    rows = np.array(beam.stud_rows if model.slab_acts else ())
    per_row = beam.studs.per_row if beam.studs else 1
    slip = springs[:, model.roles("slip")]
    uplift = springs[:, model.roles("uplift")]
    images = np.arange(len(rows) - slip.shape[1])[::-1]  # of the rows that a half model leaves out
    if len(images):
        uplift[:, len(images) :, 1] *= 2  # a row in the middle had half its strength
    slip = np.hstack((slip, -slip[:, images]))
    uplift = np.hstack((uplift, uplift[:, images]))
    pulled_out = np.array([state.pulled_out(model) for state in states])
    return {
        "stud_x": rows,
        "stud_slip": slip[:, :, 0],
        "stud_shear": slip[:, :, 1] / per_row,
        "stud_pull": np.maximum(uplift[:, :, 1], 0) / per_row,
        "stud_uplift": uplift[:, :, 0],
        "stud_pulled_out": np.hstack((pulled_out, pulled_out[:, images])),
    }


def load_path(assessed: AssessedPath) -> LoadPath:
    """Return the arrays of the result's path, with one row for each state from `first_kept` on."""
    path, model = assessed.path, assessed.model
    first = first_kept(assessed)
    states = path.states[first:]
    u = np.array([state.u.ravel() for state in states]).T
    opening = sheared_opening(assessed)
    delta = (path.gauges.delta @ u).T
    sway = path.gauges.sway @ u
    return LoadPath(
        load_factor=np.array([state.load_factor for state in states]),
        shear=np.array([shear_at(model, state, opening) for state in states]),
        deflection=followed_point(model, path.gauges, assessed.end.u)[1] @ u,
        delta=np.abs(delta),
        net_delta=(path.gauges.net_delta @ u).T * np.where(delta < 0, -1, 1),
        **studs_in(model, states),
        sway=sway[np.abs(sway[:, -1]).argmax()],
        reactions=np.array([reactions_in(model, state) for state in states]),
        redundants=np.array([state.redundants for state in states]),
        shares=np.array([state.state.shares for state in states]),
        temperature=np.array([state.state.temperature for state in states]),
        relative_load=np.array(path.load[first:]) / (max(path.load) or 1.0),
        load_displacement=np.array(path.displacement[first:]),
    )


def events_of(assessed: AssessedPath) -> tuple[Event, ...]:
    """List all that happened on the path, in its order, with the limit points and any peak that is collapse."""
    path, model = assessed.path, assessed.model
    found = [PathEvent("limit-point", point.step) for point in capacity.limit_points(path.load)]
    peaks = {end.limit for end in (assessed.assessment.collapse, assessed.collapse_without_formulas) if end}
    found += [peak for peak in peaks if peak.name == "load-peak"]
    first = first_kept(assessed)
    of_path = sheared_opening(assessed)
    is_heated = path.history.stage("heat") is not None

    def described(event: PathEvent) -> Event:
        state = path.states[event.step]
        opening = governing(model.beam, path.gauges, state.u, event.name) if event.name in CRITERIA else of_path
        temperature = carried_temperature(state.state) if state.stage == "heat" else state.state.temperature
        return Event(
            name=event.name,
            stage=state.stage,
            step=event.step - first if event.step >= first else None,
            load_factor=state.load_factor,
            shear_kN=shear_at(model, state, opening) / 1e3,
            x_mm=event.x,
            temperature_C=temperature if is_heated else None,
        )

    return tuple(map(described, sorted([*path.events, *found], key=lambda event: event.step)))
