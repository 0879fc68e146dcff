"""How long a step may be, and whether one that has converged is still on the path.

The size of a step is its `growth`: a multiple of the step before. The thresholds were found by trial.
"""

import math

import numpy as np

from vierendeel.fe.solver.newton import ENERGY_TOLERANCE, LOAD_TOLERANCE, Outcome, tangent_at
from vierendeel.fe.solver.position import USUAL_STEP, Path, Position, load_drop
from vierendeel.fe.solver.problem import State

TINY = 1e-300
FASTEST = 1.6  # the greatest growth of a step that no event has shortened, and one over the least
LONGEST_STEP = 0.5  # of the displacement so far
LONGEST_NEAR_CRACKING = 0.05  # the same, once a slab is near its resistance to shear
SHORTEST_TO_EVENT = 0.1  # the least growth of a step that is shortened as it nears an event
PEAK_RESOLUTION = LOAD_TOLERANCE  # of the whole load: what may hide between two steps at a peak
STEEP_RISE = 0.03  # of the whole load: a step that gains more is on no plateau
SHORTEST_TO_PEAK = 0.3  # the least growth of a step that is shortened as it nears the expected peak
LOOSER = 10.0  # the factor on the tolerance on energy, on a rough path or once the load has dropped from it
WELL_PAST_PEAK = 0.02  # beyond this drop in load, concrete softens a step late, which spares most of the iterations
RESOLVED_STEP = 0.04  # of the displacement so far. The tolerance on energy is tightened for a shorter step
TIGHTEST = 1e-3  # the least factor on that tolerance


def growth_after(difficulty: float, was_cut: bool) -> float:
    """Return the growth that would bring the next step's difficulty to one. After a cut-back it is at most √FASTEST."""
    return float(np.clip(1 / max(difficulty, TINY), 1 / FASTEST, math.sqrt(FASTEST) if was_cut else FASTEST))


def free_growth(path: Path, here: Position) -> float:
    """Bound the position's growth by the displacement so far, the pace of the paced events and the expected peak."""
    length = path.problem.length
    by_displacement = LONGEST_STEP * path.step / USUAL_STEP * length(here.state.u) / max(length(here.last.u), TINY)
    if here.highest < path.stable_below:  # early on, steps may stay as long as the first
        by_displacement = max(by_displacement, 1.0)
    by_pace = [path.step / max(event.progress(here.last.u), TINY) for event in here.pending if event.paced]
    by_state = _growth_to_expected_peak(path, here), _growth_near_cracking(path, here)
    return min([here.growth, by_displacement, *by_pace, *by_state])


def _growth_near_cracking(path: Path, here: Position) -> float:
    """Return the greatest growth while the load rises on a slab that is near its resistance to shear.

    That resistance is set before each step, from the state after the last. Long steps so move the peak by some 2 %.
    """
    is_near = any(cracks.is_near_cracking for cracks in path.problem.structure.shear_cracks)
    if not is_near or path.has_loose_tolerance or here.state.load_factor < here.highest:
        return math.inf
    length = path.problem.length
    return LONGEST_NEAR_CRACKING * length(here.state.u) / max(length(here.last.u), TINY)


def _growth_to_expected_peak(path: Path, here: Position) -> float:
    """Return the growth that predicts that load. A steep step that aims far above it finds no equilibrium."""
    room = path.expected_peak - here.state.load_factor
    is_steep = here.last.load_factor > STEEP_RISE * path.problem.size(here.state.load_factor)
    return max(room / here.last.load_factor, SHORTEST_TO_PEAK) if is_steep and room > 0 else math.inf


def growth_to_events(path: Path, here: Position, earlier_readings: tuple[float, ...]) -> float:
    """Return the growth that would just reach the nearest state event, at the rate of the last step."""
    if load_drop(path, here, here.state.load_factor) > PEAK_RESOLUTION:
        return np.inf
    rooms = [
        (1 - now) / max(now - before, TINY)
        for event, before, now in zip(path.state_events, earlier_readings, here.readings)
        if not event.reached(now)
    ]
    return max(min(rooms, default=np.inf), SHORTEST_TO_EVENT)


def tolerance(path: Path, here: Position, guess: State) -> float:
    """Return the tolerance on energy for a step to this guess.

    What the tolerance lets through must stay below the step itself, or short steps wander about a peak. So it falls
    with the square of a short step's length. Cracking concrete cannot meet that, and has the jump instead.
    """
    problem = path.problem
    usual = ENERGY_TOLERANCE * path.fineness**2
    is_past_peak = load_drop(path, here, here.state.load_factor) > PEAK_RESOLUTION
    if is_past_peak or path.has_loose_tolerance:
        usual *= LOOSER
    so_far = problem.length(here.state.u)
    if problem.structure.softening or not so_far:
        return usual
    share = problem.length(guess.u - here.state.u) / so_far
    return usual * float(np.clip((share / (RESOLVED_STEP * path.fineness)) ** 2, TIGHTEST, 1))


def difficulty(path: Path, here: Position, guess: State, new: State) -> float:
    """Measure how far a step ended from its prediction, in load and in direction. One is the aim.

    It is the greater of √(e/(3 h²)) and t/(3 h)^0.7. Here h is the path's `step`, e is the error in the load as a share
    of the whole, and t is the error in the displacement as a share of the predicted step.
    The floors keep the aim above the noise of the iteration, which would otherwise shrink steps without end.
    """
    problem = path.problem
    whole = max(problem.size(here.highest), problem.size(new.load_factor))
    load_error = abs(new.load_factor - guess.load_factor) / whole
    aimed_error = max(3 * path.step**2, 1e-3)
    predicted = problem.length(guess.u - here.state.u) + 1e-3 * problem.length(here.state.u)
    if path.heating and math.isclose(new.load_factor, guess.load_factor):
        # Heat moves a structure in fits and starts, so at a prescribed temperature the last step is no yardstick.
        predicted += (
            LONGEST_STEP * path.fineness * max(problem.length(here.state.u), problem.length(problem.least_displacement))
        )
    turn = problem.length(new.u - guess.u) / predicted
    aimed_turn = (3 * max(path.step, 0.02)) ** 0.7
    return float(max(np.sqrt(load_error / aimed_error), turn / aimed_turn))


def misses_peak(path: Path, here: Position, guess: State, outcome: Outcome) -> bool:
    """Tell whether a higher load may lie within a step that has converged.

    The load along the step is taken as the parabola that sets out towards the guess and ends at the new state. A sharp
    peak is no parabola. It shows as a steep step of a steel structure that ends in an unstable state.
    """
    state = here.state
    new = outcome.state
    assert new
    if state.load_factor < here.highest or here.last.load_factor <= 0:
        return False
    predicted = guess.load_factor - state.load_factor
    gained = new.load_factor - state.load_factor
    if gained < 0:
        return predicted >= PEAK_RESOLUTION * path.problem.size(state.load_factor)
    whole = path.problem.size(new.load_factor)
    crest_above_end = predicted**2 / (4 * (predicted - gained)) - gained if predicted > 2 * gained else 0.0
    may_be_sharp = outcome.may_be_unstable and gained > STEEP_RISE * whole and not path.problem.structure.softening
    if crest_above_end <= PEAK_RESOLUTION * whole and not may_be_sharp:
        return False
    factor = tangent_at(path.problem, new)  # a curve that only levels off keeps a positive stiffness
    return not factor or factor.negative > 0
