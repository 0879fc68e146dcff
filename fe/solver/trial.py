"""One attempt at a step: aim it, solve it, and go back to any limit that it has passed."""

from typing import NamedTuple

import numpy as np

from vierendeel.fe.solver import step_control
from vierendeel.fe.solver.newton import ITERATIONS_PER_FACTOR, Effort, Outcome, solve, stretching, tangent_at
from vierendeel.fe.solver.position import Path, Position, dip
from vierendeel.fe.solver.problem import State

LANDINGS = 4  # tries to land on a limit that a step has passed
EASY = 3  # iterations, within which the factorisation of one step is good enough for the next
ELASTIC_PART = 0.999  # taken out of a step to leave its change of shape. The rest keeps that from vanishing


class Attempt(NamedTuple):
    """A step of `growth` times the last, with `control` . u held. Without a control the load factor is held."""

    growth: float
    control: np.ndarray | None
    iterations: int
    per_factor: int = ITERATIONS_PER_FACTOR


class Trial(NamedTuple):
    """What came of an attempt. `readings` are those of the watches at its end."""

    guess: State
    outcome: Outcome
    readings: tuple[float, ...] = ()
    easy: bool = False


def _change_of_shape(path: Path, step: np.ndarray) -> np.ndarray:
    """A step with its elastic response left out, since a long beam springs back by more than a local buckle moves."""
    moved, elastic = (u * path.problem.translations for u in (step, path.problem.linear))
    return moved - ELASTIC_PART * (moved @ elastic) / (elastic @ elastic) * elastic


def usual_control(path: Path, here: Position, step: np.ndarray) -> np.ndarray:
    """The movement under the loads, or in arc-length control the length along this step's change of shape."""
    return _change_of_shape(path, step) if here.arc_length else path.problem.load


def aimed(path: Path, here: Position, attempt: Attempt, stretch: float = 1.0) -> Attempt:
    """To land on the first target in its way, or on the path's end, if that is within `stretch` times its length."""
    reach = attempt.growth * stretch
    for target in here.targets:
        room, gauge = target.distance(here.state.u, here.last.u)
        if room < reach:
            attempt, reach = attempt._replace(growth=room, control=target.gauge(gauge)), room
    if here.last.load_factor > 0 and (room := (path.end - here.state.load_factor) / here.last.load_factor) <= reach:
        attempt = attempt._replace(growth=room, control=None)
    return attempt


def _turns_round(path: Path, here: Position, new: State) -> bool:
    """Whether, on a snap-back, it has gone back the way that it came."""
    snapping_back = path.problem.load @ here.last.u < 0
    return bool(snapping_back and _change_of_shape(path, here.last.u) @ (new.u - here.state.u) < 0)


def _merely_unloads(path: Path, here: Position, new: State) -> bool:
    """A snap-back is unstable. Going back through stable states is mere unloading, and would pass for a peak."""
    if path.problem.load @ (new.u - here.state.u) >= 0:
        return False
    factor = tangent_at(path.problem, new)
    return not factor or not factor.negative


def _ways_back(
    path: Path, here: Position, new: State, readings: tuple[float, ...]
) -> tuple[list[tuple[float, np.ndarray]], list[tuple[float, np.ndarray]]]:
    """The share of the step and the control that would land on each limit passed: those that must, and the watches."""
    step, exact = new.since(here.state), []
    control = usual_control(path, here, step.u)
    for target in here.targets:
        if target.passed(new.u):
            share, gauge = target.distance(here.state.u, step.u)
            exact.append((share, target.gauge(gauge)))
    if path.beyond_end(new.load_factor) > 1:
        exact.append(((path.end - here.state.load_factor) / step.load_factor, control))
    shares = (watch.overshoot(*pair) for watch, *pair in zip(path.watches, here.readings, readings))
    return exact, [(share, control) for share in shares if share]


def _landed(path: Path, here: Position, trial: Trial, effort: Effort) -> Trial:
    """Across a jump a watch may have no state on it, and then stays passed."""
    outcome, landings = trial.outcome, 0
    while new := outcome.state:
        readings = tuple(watch.read(new.load_factor) for watch in path.watches)
        exact, watched = _ways_back(path, here, new, readings)
        if not exact and (not watched or landings == LANDINGS):
            return trial._replace(outcome=outcome, readings=readings)
        if landings == LANDINGS:
            break
        share, control = min(exact + watched, key=lambda way: way[0])
        guess = here.state.plus(new.since(here.state), share)
        outcome = solve(path.problem, guess, control, effort._replace(stretching=stretching(-share)))
        landings += 1
    return trial._replace(outcome=outcome._replace(state=None))


def tried(path: Path, here: Position, attempt: Attempt) -> Trial:
    guess = here.state.plus(here.last, attempt.growth)
    effort = Effort(
        tolerance=step_control.tolerance(path, here, guess), rescues=path.rescues, per_factor=attempt.per_factor
    )
    factor = here.factor if guess.load_factor < path.stable_below and not here.tally.cut_backs else None
    first = effort._replace(iterations=attempt.iterations, factor=factor)
    if dip(path, here, here.state.load_factor) > step_control.WELL_PAST_PEAK:
        first = first._replace(free_softening=0)
    if here.steps:
        first = first._replace(stretching=stretching(attempt.growth))
    outcome = solve(path.problem, guess, attempt.control, first)
    if outcome.state is None or _turns_round(path, here, outcome.state) or _merely_unloads(path, here, outcome.state):
        return Trial(guess, outcome._replace(state=None))
    trial = Trial(guess, outcome, here.readings, easy=outcome.iterations <= EASY)
    falling = dip(path, here, here.state.load_factor) > step_control.PAST_PEAK
    if falling and dip(path, here, outcome.state.load_factor) > path.fall:
        return trial
    return _landed(path, here, trial, effort)
