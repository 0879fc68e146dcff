"""Path following: adaptive steps that pass limit points and snap-backs, and land exactly on events.

The predictor extrapolates the step before. A step holds the displacement that the loads work through. One that fails
is tried again in ever more cautious ways, which `Rescue` lists. Each step that is accepted is committed here.
"""

from collections.abc import Iterator
from typing import NamedTuple

from vierendeel.fe.solver import step_control
from vierendeel.fe.solver.newton import SHORT_ATTEMPT_ITERATIONS, tangent_at, unstable
from vierendeel.fe.solver.position import Path, Position, Tally, has_ended, load_drop
from vierendeel.fe.solver.problem import Rescue, State
from vierendeel.fe.solver.trial import Attempt, Trial, aimed, tried, usual_control

TRIES = 12  # at one step
CUT_BACK = 2.5  # by which a step that failed is divided
STRETCH_TO_EVENT = 1.25  # a first try may grow by this much more, to land on an event
CAUTIOUS_TRIES = 2  # after which a step may end on an unstable path, or jump if none of them has converged
JUMP = 0.01  # of the displacement under the loads so far: how far beyond a running crack equilibrium is sought
JUMP_ITERATIONS = 240
LAST_RESORT_ITERATIONS = 1500
LAST_RESORT_PER_TANGENT = 3  # iterations
SNAP = 3.0  # times its own length: how far from its guess a step has to end, to have snapped
TOO_HARD = 2.5  # times the difficulty that steps aim at. Twice as much is allowed well past a peak
SHORTEST = 0.002  # of the displacement so far. A shorter step would come no nearer to its guess
STALLED_STEPS = 20  # so many steps in a row that get next to nowhere have lost the path
STALLED_LENGTH = 1e-4  # of the displacement so far: the length of such a step


class Step(NamedTuple):
    """A trial that was accepted, and the position that it set out from, with what was learnt on the way."""

    trial: Trial
    origin: Position


def follow(path: Path) -> Iterator[Position]:
    """Yield the start, and then each committed state, up to the path's end or to where no further step converges.

    While a position is looked at, the structure's last evaluation is that of its state.
    """
    start = path.start
    path.problem.structure.hold(False)
    path.problem.structure.forces(start.u)
    readings = tuple(event.read(start.load_factor) for event in path.state_events)
    pending = tuple(event for event in path.displacement_events if not event.reached(start.u))
    here = Position(start, path.first, start, pending, readings, growth=path.first_share)
    yield here
    while not has_ended(path, here):
        step = _advance(path, here) if here.stalled < STALLED_STEPS else _snap_through(path, here)
        if step is None:
            return
        here = _committed(path, step)
        yield here
        work = _work(path, here, step.trial)
        here = here._replace(tally=here.tally.plus(work))
        here = _with_rest_of_first_step(path, here, step)


def _with_rest_of_first_step(path: Path, here: Position, step: Step) -> Position:
    """If an event has cut the first step short, aim the next at where that step would have ended."""
    done = here.state.load_factor - path.start.load_factor
    was_cut_short = path.first_share < 1 and done <= path.first.load_factor / 2
    has_gone_well = not here.tally.cut_backs and here.last.load_factor > 0
    if not (was_cut_short and has_gone_well):
        return here
    last = State(path.first.u * here.last.load_factor / path.first.load_factor, here.last.load_factor)
    rest = (path.first.load_factor - done) / last.load_factor
    growth = min(rest, step_control.growth_to_events(path, here, step.origin.readings))
    return here._replace(last=last, free_growth=rest, growth=growth)


def unstable_from(path: Path, here: Position) -> float | None:
    """Return the load factor from which the path is unstable, for a last position that no later step will examine."""
    if here.unstable_from is None and _rises_unstable(path, here, here.state):
        return here.state.load_factor
    return here.unstable_from


def _committed(path: Path, step: Step) -> Position:
    trial, before = step
    new = trial.outcome.state
    assert new
    path.problem.structure.commit()
    if path.heating:
        path.heating.commit()
    length = path.problem.length
    is_stalled = length(new.u - before.state.u) < STALLED_LENGTH * length(new.u)
    here = before._replace(
        state=new,
        last=new.since(before.state),
        peak=new if new.load_factor >= before.highest else before.peak,
        pending=tuple(event for event in before.pending if not event.reached(new.u)),
        readings=trial.readings,
        steps=before.steps + 1,
        stalled=before.stalled + 1 if is_stalled else 0,
    )
    if _was_limit_point(path, here):
        here = here._replace(unstable_from=None)
    free = step_control.free_growth(path, here)
    return here._replace(free_growth=free, growth=min(free, step_control.growth_to_events(path, here, before.readings)))


def _was_limit_point(path: Path, here: Position) -> bool:
    """Tell whether the load has fallen from just where the path turned unstable."""
    if here.unstable_from is None or here.state.load_factor >= here.highest:
        return False
    return load_drop(path, here, here.unstable_from) < step_control.PEAK_RESOLUTION


def _work(path: Path, here: Position, trial: Trial) -> Tally:
    """Return the work of the loads in the last step, and that of the stresses whose softening was held back."""
    problem = path.problem
    structure = problem.structure
    internal = structure.restrict(structure.nodal_forces)
    work = abs(float((internal - here.last.load_factor / 2 * problem.load) @ here.last.u))
    if not trial.outcome.held_softening:
        return Tally(work=work)
    structure.hold(False)
    return Tally(work=work, held_work=abs(float((internal - structure.forces(here.state.u)) @ here.last.u)) / 2)


def _advance(path: Path, here: Position) -> Step | None:
    """Make one converged step, trying ever more cautious ways.

    1. A step that leaps far from its prediction is tried again at once under arc-length control.
    2. A step that fails is cut back.
    3. The control changes between displacement and arc length after a failure in a buckle, and at every third try.
    4. After two failures to converge, one try is a jump.
    5. If every try fails, the last resorts are a jump with fresh tangents and then a snap-through.
    """
    failures = 0  # to converge
    may_follow_snap = not here.arc_length and _switched(path, here).arc_length
    for number in range(TRIES if Rescue.CUT_BACK in path.rescues else 1):
        jump = failures == CAUTIOUS_TRIES and _can_jump(path, here)
        attempt = _jump(path, here) if jump else _ordinary(path, here, number)
        trial = tried(path, here, attempt)
        if may_follow_snap and not jump and _snaps(path, here, trial):
            here = _switched(path, here)
            may_follow_snap = False
            attempt = _ordinary(path, here, number)
            trial = tried(path, here, attempt)
        if not trial.outcome.state:
            failures += 1
        elif step := _accepted(path, here, trial, number, jump):
            return step
        growth = here.growth if jump else attempt.growth / CUT_BACK
        here = here._replace(growth=growth, tally=here.tally.plus(Tally(cut_backs=1)))
        buckling = failures == 1 and not trial.outcome.state and trial.outcome.met_instability
        is_time_to_switch = number > 0 and number % (CAUTIOUS_TRIES + 1) == 0
        if buckling or is_time_to_switch:
            here = _switched(path, here)
    return _jump_from_peak(path, here) or _snap_through(path, here)


def _last_resort(path: Path, here: Position, attempt: Attempt) -> Step | None:
    """Jump with many fresh tangents. A part that swings far turns too much for the updates of an old one."""
    if Rescue.FRESH_TANGENTS not in path.rescues:
        return None
    trial = tried(path, here, attempt._replace(iterations=LAST_RESORT_ITERATIONS, per_factor=LAST_RESORT_PER_TANGENT))
    return _accepted(path, here, trial, TRIES, jump=True) if trial.outcome.state else None


def _jump_from_peak(path: Path, here: Position) -> Step | None:
    """Jump on from a peak in the direction of the last step, as a slender beam does once it has yielded and sagged."""
    at_peak = load_drop(path, here, here.state.load_factor) < step_control.PEAK_RESOLUTION
    return _last_resort(path, here, _jump(path, here)) if at_peak and _can_jump(path, here) else None


def _snap_through(path: Path, here: Position) -> Step | None:
    """Leave a branch that cannot be followed, as a beam in a stiff testing machine would.

    The displacement under the loads is taken elastically to just beyond the greatest so far, and held there while the
    iteration descends to a stable state.
    """
    problem = path.problem
    if not path.travel(here.peak):
        return None
    springback = max(float(problem.load @ (here.peak.u - here.state.u)), 0.0)
    reloading = (springback + JUMP * path.travel(here.peak)) / float(problem.load @ problem.linear)
    origin = here._replace(last=State(reloading * problem.linear, reloading), arc_length=False)
    return _last_resort(path, origin, Attempt(1.0, problem.load, JUMP_ITERATIONS, descends=True))


def _snaps(path: Path, here: Position, trial: Trial) -> bool:
    """Tell whether a step converged far from its guess. It has then leapt over a snap-back, and any drop in load."""
    new = trial.outcome.state
    length = path.problem.length
    return bool(new and length(new.u - trial.guess.u) > SNAP * length(trial.guess.u - here.state.u))


def _switched(path: Path, here: Position) -> Position:
    """Change between displacement and arc-length control. The first step has no change of shape to go by."""
    if here.steps == 0 or Rescue.ARC_LENGTH not in path.rescues:
        return here
    return here._replace(arc_length=not here.arc_length)


def _holds_temperature(path: Path, here: Position, number: int) -> bool:
    """Tell whether this try at a heated step prescribes the temperature, in place of a displacement.

    While the structure is stiff, its displacement says little of its temperature, so the temperature is tried first.
    It is stiff while Bergan's current stiffness parameter, (Δp/p)/(Δw/w) with w = f · u, is above a quarter.
    """
    if not path.heating or here.state.load_factor < here.highest or here.last.load_factor <= 0:
        return False
    problem = path.problem
    displacement = max(path.travel(here.state), float(problem.load @ problem.least_displacement))
    displacement_rise = float(problem.load @ here.last.u) / displacement
    is_stiff = here.last.load_factor / here.state.load_factor > displacement_rise / 4
    return is_stiff if number % 2 == 0 else not is_stiff


def _ordinary(path: Path, here: Position, number: int) -> Attempt:
    control = None if _holds_temperature(path, here, number) else usual_control(path, here, here.last.u)
    return aimed(
        path, here, Attempt(here.growth, control, SHORT_ATTEMPT_ITERATIONS), STRETCH_TO_EVENT if number == 0 else 1.0
    )


def _can_jump(path: Path, here: Position) -> bool:
    return Rescue.JUMP in path.rescues and path.travel(here.state) > 0 and path.problem.load @ here.last.u > 0


def _jump(path: Path, here: Position) -> Attempt:
    """Descend patiently to the equilibrium beyond a running crack."""
    problem = path.problem
    growth = JUMP * path.travel(here.state) / float(problem.load @ here.last.u)
    # At a snap-back the loads hardly move, and that growth would throw the rest of the beam anywhere.
    growth = min(growth, step_control.LONGEST_STEP * problem.length(here.state.u) / problem.length(here.last.u))
    return aimed(path, here, Attempt(growth, problem.load, JUMP_ITERATIONS))


def _rises_unstable(path: Path, here: Position, new: State) -> bool:
    """Tell whether the load still rises although the structure has a mode of negative stiffness."""
    if new.load_factor < here.highest:
        return False
    factor = tangent_at(path.problem, new)
    return not factor or unstable(path.problem, factor)


def _crosses_to_other_branch(path: Path, here: Position, new: State) -> bool:
    """Tell whether a rising step has turned the buckle over, and grown it on the other side.

    Near the critical load, a nearly perfect structure has a second stable branch there, which no real one reaches.
    """
    if path.buckle is None or new.load_factor < max(here.highest, path.stable_below):
        return False
    before, after, last = (float(path.buckle @ u) for u in (here.state.u, new.u, here.last.u))
    return before * last > 0 and before * after < 0 and abs(after) > abs(before)


def _next_growth(path: Path, here: Position, new: State, difficulty: float, number: int) -> float:
    """Size the step after this one. If an event has made this one short, the next has the length that it lacked."""
    growth = step_control.growth_after(difficulty, was_cut=number > 0)
    if number > 0 or difficulty > 1:
        return growth
    length = path.problem.length
    shortened_by = here.free_growth * length(here.last.u) / max(length(new.u - here.state.u), step_control.TINY)
    return max(growth, min(shortened_by, 1 / step_control.SHORTEST_TO_EVENT))


def _accepted(path: Path, here: Position, trial: Trial, number: int, jump: bool) -> Step | None:
    """Accept a converged trial, or refuse it. `number` counts the tries before it. A `jump` may lead anywhere."""
    problem = path.problem
    guess = trial.guess
    new = trial.outcome.state
    assert new
    # Contact opens at any load, so the linear prediction of the first step says nothing of its size.
    difficulty = step_control.difficulty(path, here, guess, new) if here.steps else 1.0
    falling = load_drop(path, here, here.state.load_factor) > step_control.WELL_PAST_PEAK
    too_hard = 2 * TOO_HARD if falling else TOO_HARD
    smooth = difficulty < too_hard and not step_control.misses_peak(path, here, guess, trial.outcome)
    short = problem.length(guess.u - here.state.u) < SHORTEST * problem.length(here.state.u)
    is_unconditional = jump or (short and Rescue.SHORT in path.rescues)
    if not (smooth or is_unconditional):
        return None

    if number < TRIES // 2 and not is_unconditional and _crosses_to_other_branch(path, here, new):
        return None
    if here.unstable_from is None and trial.outcome.may_be_unstable and _rises_unstable(path, here, new):
        # A long step can leave the path of an imperfect structure for the unstable one beside it.
        if number < CAUTIOUS_TRIES and not is_unconditional:
            return None
        here = here._replace(unstable_from=new.load_factor)
    lost_load = here.state.load_factor - new.load_factor
    if not smooth and lost_load > step_control.PEAK_RESOLUTION * problem.size(here.state.load_factor):
        here = here._replace(tally=here.tally.plus(Tally(jumps=1)))
    return Step(trial, here._replace(growth=_next_growth(path, here, new, difficulty, number)))
