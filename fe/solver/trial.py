"""One attempt at a step: aim it, solve it, and go back to any event that it has passed."""

from typing import NamedTuple

import numpy as np

from vierendeel.fe.solver import step_control
from vierendeel.fe.solver.heating import solve_heated
from vierendeel.fe.solver.newton import ITERATIONS_PER_FACTOR, Effort, Outcome, solve, stretching, tangent_at
from vierendeel.fe.solver.position import Path, Position, load_drop
from vierendeel.fe.solver.problem import State

LANDINGS = 4  # tries to land on an event that a step has passed
ELASTIC_PART = 0.999  # the share of a step's elastic response that is taken out to leave its change of shape


class Attempt(NamedTuple):
    """A step of `growth` times the last, with `control` · u held. Without a control, the load factor is held."""

    growth: float
    control: np.ndarray | None
    iterations: int
    per_factor: int = ITERATIONS_PER_FACTOR
    descends: bool = False  # as in `Effort`


class Trial(NamedTuple):
    """What came of an attempt. `readings` are those of the state events at its end."""

    guess: State
    outcome: Outcome
    readings: tuple[float, ...] = ()


class _Landing(NamedTuple):
    """The share of a step that would land on an event which it has passed, and the control to hold there."""

    share: float
    control: np.ndarray


def _change_of_shape(path: Path, step: np.ndarray) -> np.ndarray:
    """Return a step without its elastic response, since a long beam springs back by more than a local buckle moves."""
    moved = step * path.problem.translations
    elastic = path.problem.linear * path.problem.translations
    return moved - ELASTIC_PART * (moved @ elastic) / (elastic @ elastic) * elastic


def usual_control(path: Path, here: Position, step: np.ndarray) -> np.ndarray:
    """Return the displacement under the loads, or in arc-length control the length along this change of shape."""
    return _change_of_shape(path, step) if here.arc_length else path.problem.load


def aimed(path: Path, here: Position, attempt: Attempt, stretch: float = 1.0) -> Attempt:
    """Aim an attempt at the first event in its way, or at the path's end, if that is within `stretch` of its length."""
    reach = attempt.growth * stretch
    for event in here.pending:
        room, gauge = event.distance(here.state.u, here.last.u)
        if room < reach:
            attempt = attempt._replace(growth=room, control=event.gauge(gauge))
            reach = room
    if here.last.load_factor > 0:
        room = (path.end - here.state.load_factor) / here.last.load_factor
        if room <= reach:
            attempt = attempt._replace(growth=room, control=None)
    return attempt


def _equilibrium(path: Path, guess: State, control: np.ndarray | None, effort: Effort) -> Outcome:
    if path.heating:
        return solve_heated(path.problem, path.heating, guess, control, effort)
    return solve(path.problem, guess, control, effort)


def _turns_round(path: Path, here: Position, new: State) -> bool:
    """Tell whether, on a snap-back, a step has gone back the way that the path came."""
    snapping_back = path.problem.load @ here.last.u < 0 and here.state.load_factor < here.highest
    return bool(snapping_back and _change_of_shape(path, here.last.u) @ (new.u - here.state.u) < 0)


def _merely_unloads(path: Path, here: Position, new: State) -> bool:
    """Tell whether a step goes back through stable states. That would pass for a snap-back, which is unstable."""
    if path.problem.load @ (new.u - here.state.u) >= 0 or new.load_factor > here.highest:
        return False
    factor = tangent_at(path.problem, new)
    return not factor or not factor.negative


def _exact_landings(path: Path, here: Position, new: State) -> list[_Landing]:
    """List the landings on the displacement events and on the path's end, if the step has passed them."""
    step = new.since(here.state)
    ways = []
    for event in here.pending:
        if event.passed(new.u):
            share, gauge = event.distance(here.state.u, step.u)
            ways.append(_Landing(share, event.gauge(gauge)))
    if path.beyond_end(new.load_factor) > 1:
        share = (path.end - here.state.load_factor) / step.load_factor
        ways.append(_Landing(share, usual_control(path, here, step.u)))
    return ways


def _readings(path: Path, state: State) -> tuple[float, ...]:
    return tuple(event.read(state.load_factor) for event in path.state_events)


def _landed(path: Path, here: Position, trial: Trial, effort: Effort) -> Trial:
    """Shorten a step until it passes no event. Across a jump no state may lie on a state event, which stays passed."""
    outcome = trial.outcome
    landings = 0
    while new := outcome.state:
        step = new.since(here.state)
        readings = _readings(path, new)
        exact = _exact_landings(path, here, new)
        shares = (event.overshoot(*pair) for event, *pair in zip(path.state_events, here.readings, readings))
        approximate = [_Landing(share, usual_control(path, here, step.u)) for share in shares if share]
        if not exact and (not approximate or landings == LANDINGS):
            return trial._replace(outcome=outcome, readings=readings)
        if landings == LANDINGS:
            break
        share, control = min(exact + approximate, key=lambda way: way.share)
        outcome = _equilibrium(
            path, here.state.plus(step, share), control, effort._replace(stretching=stretching(-share))
        )
        landings += 1
    return trial._replace(outcome=outcome._replace(state=None))


def tried(path: Path, here: Position, attempt: Attempt) -> Trial:
    """Make an attempt. While the load stays clearly below a peak, events are read but not landed on."""
    guess = here.state.plus(here.last, attempt.growth)
    drop = load_drop(path, here, here.state.load_factor)
    effort = Effort(
        tolerance=step_control.tolerance(path, here, guess), rescues=path.rescues, per_factor=attempt.per_factor
    )
    first = effort._replace(iterations=attempt.iterations, descends=attempt.descends)
    if drop > step_control.WELL_PAST_PEAK:
        first = first._replace(free_softening=0)
    if here.steps and not attempt.descends:
        first = first._replace(stretching=stretching(attempt.growth))

    outcome = _equilibrium(path, guess, attempt.control, first)
    new = outcome.state
    if new is None or _turns_round(path, here, new) or _merely_unloads(path, here, new):
        return Trial(guess, outcome._replace(state=None))
    trial = Trial(guess, outcome)
    if min(drop, load_drop(path, here, new.load_factor)) > step_control.PEAK_RESOLUTION:
        return trial._replace(readings=_readings(path, new))
    return _landed(path, here, trial, effort)
