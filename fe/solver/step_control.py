"""How long a step may be, and whether one that has converged is still on the path.

The size of a step is its `growth`: a multiple of the step before. The thresholds were found by trial.
"""

import numpy as np

from vierendeel.fe.solver.newton import ENERGY_TOLERANCE, tangent_at
from vierendeel.fe.solver.position import USUAL_STEP, Path, Position, dip
from vierendeel.fe.solver.problem import State

TINY = 1e-300
SLOWEST, FASTEST, FASTEST_AFTER_CUT = 0.5, 1.6, 1.2  # growths
MOST_MOVEMENT = 0.5  # of the movement so far
LEAST_GROWTH_TO_LIMIT = 0.1
PEAK_RESOLUTION = 0.004  # the load that may hide between two steps at a peak, as a share of the whole
PAST_PEAK, LOOSER = 0.005, 10.0  # in a dip this deep, the tolerance on energy is this much wider
WELL_PAST_PEAK = 0.02  # in a dip this deep, concrete softens a step late, which spares most of the iterations
# What the tolerance lets through must stay below the step itself, or short steps wander about a peak. It tightens for
# steps below this share of the movement so far. Cracking concrete cannot meet that, and has the jump instead.
RESOLVED_STEP, TIGHTEST = 0.04, 1e-3


def growth_after(difficulty: float, was_cut: bool) -> float:
    return float(np.clip(1 / max(difficulty, TINY), SLOWEST, FASTEST_AFTER_CUT if was_cut else FASTEST))


def bounded_growth(path: Path, here: Position, earlier_readings: tuple[float, ...]) -> float:
    """The position's own, within what the movement so far, the paced targets and the nearing limits allow."""
    last = max(path.problem.length(here.last.u), TINY)
    by_movement = MOST_MOVEMENT * path.step / USUAL_STEP * path.problem.length(here.state.u) / last
    if here.highest < path.stable_below:  # early on, steps may stay as long as the first
        by_movement = max(by_movement, 1.0)
    by_targets = [path.step / max(target.progress(here.last.u), TINY) for target in here.targets if target.paced]
    nearing = zip(path.watches, earlier_readings, here.readings)
    rooms = [(1 - now) / max(now - before, 1e-12) for watch, before, now in nearing if not watch.reached(now)]
    by_watches = [max(room, LEAST_GROWTH_TO_LIMIT) for room in rooms]
    return min([here.growth, by_movement, *by_targets, *by_watches])


def tolerance(path: Path, here: Position, guess: State) -> float:
    """On energy. Short steps need a tighter one, or what it lets through is as large as the step itself."""
    problem, usual = path.problem, ENERGY_TOLERANCE * path.fineness**2
    if dip(path, here, here.state.load_factor) > PAST_PEAK:
        usual *= LOOSER
    so_far = problem.length(here.state.u)
    if problem.structure.softening or not so_far:
        return usual
    share = problem.length(guess.u - here.state.u) / so_far
    return usual * float(np.clip((share / (RESOLVED_STEP * path.fineness)) ** 2, TIGHTEST, 1))


def difficulty(path: Path, here: Position, guess: State, new: State) -> float:
    """How far a step ended from its prediction, in load and in direction. One is the aim.

    The floors keep the aim above the noise of the iteration, which would otherwise shrink steps without end.
    """
    problem, state = path.problem, here.state
    whole = max(problem.size(here.highest), problem.size(new.load_factor))
    load_error = abs(new.load_factor - guess.load_factor) / whole
    aimed_error = max(3 * path.step**2, 1e-3)
    turn = problem.length(new.u - guess.u) / (problem.length(guess.u - state.u) + 1e-3 * problem.length(state.u))
    aimed_turn = (3 * max(path.step, 0.02)) ** 0.7
    return float(max(np.sqrt(load_error / aimed_error), turn / aimed_turn))


def misses_peak(path: Path, here: Position, guess: State, new: State) -> bool:
    """Whether a higher load may lie within the step."""
    state = here.state
    if state.load_factor < here.highest or here.last.load_factor <= 0:
        return False
    predicted, gained = guess.load_factor - state.load_factor, new.load_factor - state.load_factor
    if gained < 0:
        return predicted >= PEAK_RESOLUTION * path.problem.size(state.load_factor)
    if predicted <= 2 * gained:
        return False
    above_end = predicted**2 / (4 * (predicted - gained)) - gained  # of a parabola that sets out towards the guess
    if above_end <= PEAK_RESOLUTION * path.problem.size(new.load_factor):
        return False
    factor = tangent_at(path.problem, new)  # a curve that only levels off keeps a positive stiffness
    return not factor or factor.negative > 0
