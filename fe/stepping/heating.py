"""Heating a structure under its loads, in steps of temperature. Thermal expansion is left out."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from vierendeel.cases.mechanics import curves
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.solver.events import DisplacementEvent, StateEvent
from vierendeel.fe.solver.newton import IMPATIENT, Effort, solve, stretching, tangent_at
from vierendeel.fe.solver.problem import Problem, State
from vierendeel.fe.solver.step_control import MOST_MOVEMENT

FIRST_RISE, LEAST_RISE = 160.0, 1.0  # °C. The least takes at most 1 % off the strength
CUT_BACK, FASTEST = 3.0, 2.0  # factors on the rise, after a step that failed and after an easy one
AIMED_MOVEMENT = 0.25  # of the movement so far, in one step
NEAR_LIMIT = 0.7  # of the rise that would reach a limit at the present rate, which grows as the steel softens
FIRST_MOVEMENT = 0.01  # of the movement so far: the least first step of loading back up
PATIENT = 120  # iterations
UNSTABLE_TANGENTS = 1  # that a step may meet. With more, it is seeking a state beyond the collapse


class Pace(NamedTuple):
    """The temperature that has been reached, the movement for each degree there, and the next rise to try."""

    temperature: float
    rate: np.ndarray
    rise: float = FIRST_RISE
    readings: tuple[float, ...] = ()  # of the watches
    was_cut: bool = False
    last_rise: float = FIRST_RISE  # over which the rate was found


def _stable_state(problem: Problem, guess: np.ndarray, growth: float) -> State | None:
    effort = Effort(IMPATIENT, stretching=stretching(growth), unstable_tangents=UNSTABLE_TANGENTS)
    outcome = solve(problem, State(guess, 0.0), None, effort)
    if outcome.state and outcome.factor and outcome.factor.negative:
        factor = tangent_at(problem, outcome.state)
        return outcome.state if factor and not factor.negative else None
    return outcome.state


def step(
    problem: Problem,
    u: np.ndarray,
    pace: Pace,
    temperature: float,
    targets: Sequence[DisplacementEvent],
    watches: Sequence[StateEvent],
) -> tuple[np.ndarray | None, Pace]:
    """Try a structure that is already at the new temperature under its dead load. A step that is taken is committed.

    None is returned for one that finds no stable state near by, or reaches a limit. If it was the least step, the pace
    moves on to its temperature all the same, and it is for the caller to bring the structure there.
    """
    rise = temperature - pace.temperature
    new = _stable_state(problem, u + rise * pace.rate, rise / pace.last_rise)
    readings = tuple(watch.read(1.0) for watch in watches) if new else ()
    so_far = max(problem.length(u), problem.length(problem.linear) * problem.least.force / np.abs(problem.load).sum())
    movement = problem.length(new.u - u) / so_far if new else np.inf
    at_limit = new and (any(t.reached(new.u) for t in targets) or any(map(StateEvent.reached, watches, readings)))
    if not new or at_limit or movement > MOST_MOVEMENT:
        if rise < 1.5 * LEAST_RISE:
            return None, Pace(temperature, pace.rate, LEAST_RISE, was_cut=True, last_rise=pace.last_rise)
        return None, pace._replace(rise=max(rise / CUT_BACK, LEAST_RISE), was_cut=True)

    problem.structure.commit()
    rooms = [target.distance(new.u, new.u - u)[0] for target in targets]
    rooms += [(1 - now) / (now - before) for before, now in zip(pace.readings, readings) if now > before]
    fastest = 1.0 if pace.was_cut else FASTEST
    growth = min(fastest, AIMED_MOVEMENT / max(movement, 1e-9), NEAR_LIMIT * min(rooms))
    return new.u, Pace(temperature, (new.u - u) / rise, max(growth * rise, LEAST_RISE), readings, last_rise=rise)


def relaxed(problem: Problem, u: np.ndarray) -> State | None:
    """Commit the state in which the movement under the loads is that of u, and they are whatever then balances."""
    state = solve(problem, State(u, 1.0), problem.load, Effort(PATIENT)).state if problem.load.any() else None
    if state:
        problem.structure.commit()
    return state


def first_step(problem: Problem, start: State, pace: Pace) -> State:
    """Of loading back up: on in the direction that heating took, and part of the way."""
    direction = pace.rate if problem.load @ pace.rate > 0 else problem.linear
    length = max(LEAST_RISE * problem.length(pace.rate), FIRST_MOVEMENT * problem.length(start.u))
    return State(direction * length / problem.length(direction), max(1 - start.load_factor, 0.0) / 2)


def just_carried(end: Snapshot) -> float:
    """The temperature at which the whole load is just carried, from a state that fails under nearly all of it.

    All of it was carried one least step cooler. In between, the strength goes as k_y.
    """
    hot, missing = end.state.temperature, 1 - max(end.state.shares)
    lost = 1 - curves.reduction(curves.K_Y, hot) / curves.reduction(curves.K_Y, hot - LEAST_RISE)
    return hot - LEAST_RISE * (min(max(missing, 0.0) / lost, 1.0) if lost else 1.0)
