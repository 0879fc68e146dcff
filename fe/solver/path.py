"""Path following: adaptive steps that pass limit points and snap-backs, and land exactly on targets.

The predictor extrapolates the step before. A step holds the displacement that the loads work through. One that fails
is tried again in ever more cautious ways, which `Rescue` lists. Only this module commits the structure.
"""

from collections.abc import Iterator
from typing import NamedTuple

from vierendeel.fe.core.linear import Factor
from vierendeel.fe.solver import sizing
from vierendeel.fe.solver.equilibrium import IMPATIENT, tangent_at, unstable
from vierendeel.fe.solver.position import Path, Position, Tally, has_ended
from vierendeel.fe.solver.problem import Rescue, State
from vierendeel.fe.solver.trial import Attempt, Trial, aimed, tried, usual_control

TRIES = 12
CUT_BACK = 2.5  # by which a step that failed is divided
PATIENT_FROM = 4  # tries, after which an attempt may iterate for longer
PATIENT, JUMPING = 120, 240  # iterations
SWITCH_AT = (3, 6, 8)  # tries after which the other control gets a turn
JUMP_AFTER = 2  # failures to converge. A crack may then be running, so that no equilibrium lies near
JUMP = 0.01  # of the movement under the loads so far: how far beyond the crack equilibrium is sought
# If even that fails, a buckle is snapping too far for one step. Damping slows it, and is eased off from step to step.
FIRST_DAMPING, LEAST_DAMPING, DAMPING_CHANGE = 0.02, 1e-4, 3.0  # shares of the elastic stiffness, and a factor on them
DAMPING_TRIES = 4
DAMPED = 0.003  # of the movement so far, in each such step: little enough that the damping adds nothing to the load
RESTART = 0.2  # of the last step that moved with the loads, for when one against them leads nowhere
TOO_HARD = 2.5  # times the difficulty that steps aim at
UNSTABLE_FROM = 2  # tries, after which a step may end on an unstable path
ANYWHERE_FROM = 5  # tries, after which a step is taken wherever it leads


class Step(NamedTuple):
    """A trial that was accepted, and the position that it set out from, with what was learnt on the way."""

    trial: Trial
    origin: Position


def follow(path: Path) -> Iterator[Position]:
    """The start, and then each committed state. It ends at the path's end, or where no step converges.

    While a position is looked at, the structure's last evaluation is that of its state.
    """
    problem, start = path.problem, path.start
    problem.structure.hold(False)
    problem.structure.forces(start.u)
    readings = tuple(watch.read(start.load_factor) for watch in path.watches)
    targets = tuple(target for target in path.targets if not target.reached(start.u))
    at_rest = None if start.u.any() else problem.elastic.factor
    here = Position(start, path.first, path.first, start.load_factor, targets, readings, factor=at_rest)
    yield here
    while not has_ended(path, here) and (step := _advance(path, here) or _restarted(path, here)):
        here = _committed(path, step)
        yield here
        here = here._replace(tally=here.tally.plus(_work(path, here, step.trial)))


def unstable_from(path: Path, here: Position) -> float | None:
    """Of a position that is the last, and that no later step will examine."""
    if here.unstable_from is None and _rises_unstable(path, here, here.state):
        return here.state.load_factor
    return here.unstable_from


def _committed(path: Path, step: Step) -> Position:
    trial, before, new = step.trial, step.origin, step.trial.outcome.state
    assert new
    path.problem.structure.commit()
    last = new.since(before.state)
    here = before._replace(
        state=new,
        last=last,
        forward=last if path.problem.load @ last.u > 0 else before.forward,
        highest=max(before.highest, new.load_factor),
        targets=tuple(target for target in before.targets if not target.reached(new.u)),
        readings=trial.readings,
        steps=before.steps + 1,
        factor=trial.outcome.factor if trial.easy else None,
    )
    return here._replace(growth=sizing.bounded_growth(path, here, before.readings))


def _work(path: Path, here: Position, trial: Trial) -> Tally:
    problem, last = path.problem, here.last
    external = problem.dead + here.state.load_factor * problem.load
    work = abs(float((external - last.load_factor / 2 * problem.load) @ last.u))
    if not trial.outcome.held_softening:
        return Tally(work=work)
    problem.structure.hold(False)
    return Tally(work=work, held_work=abs(float((external - problem.structure.forces(here.state.u)) @ last.u)) / 2)


def _restarted(path: Path, here: Position) -> Step | None:
    if here.last is here.forward or Rescue.RESTART not in path.rescues:
        return None
    return _advance(path, here._replace(last=here.forward, growth=RESTART))


def _advance(path: Path, here: Position) -> Step | None:
    """One converged step, trying ever more cautious ways to make it."""
    if here.damping and (step := _damped(path, here)):
        return step
    here, failures = here._replace(damping=0.0), 0
    for number in range(TRIES if Rescue.CUT_BACK in path.rescues else 1):
        if failures == JUMP_AFTER and _can_leap(path, here):
            if step := _jumped(path, here, number) or _damped(path, here):
                return step
            failures += 1
        else:
            attempt = _ordinary(path, here, number)
            trial = tried(path, here, attempt)
            if trial.outcome.state and (step := _accepted(path, here, attempt, trial, number)):
                return step
            here = here._replace(growth=attempt.growth / CUT_BACK)
            if trial.outcome.state is None:
                failures += 1
                if failures == 1 and trial.outcome.met_instability and number not in SWITCH_AT:
                    here = _switched(path, here)
        here = here._replace(tally=here.tally.plus(Tally(cut_backs=1)))
        if number in SWITCH_AT:
            here = _switched(path, here)
    return None


def _switched(path: Path, here: Position) -> Position:
    """To the other control. The first step has no change of shape to go by."""
    can = here.steps > 0 and Rescue.ARC_LENGTH in path.rescues
    return here._replace(arc_length=not here.arc_length) if can else here


def _ordinary(path: Path, here: Position, number: int) -> Attempt:
    patient = number >= PATIENT_FROM and Rescue.PATIENCE in path.rescues
    attempt = Attempt(here.growth, usual_control(path, here, here.last.u), PATIENT if patient else IMPATIENT)
    return aimed(path, here, attempt, sizing.STRETCH_TO_TARGET if number == 0 else 1.0)


def _can_leap(path: Path, here: Position) -> bool:
    return path.travel(here.state) > 0 and path.problem.load @ here.last.u > 0


def _leap(path: Path, here: Position, share: float, iterations: int) -> Attempt:
    """By a share of the movement under the loads so far."""
    problem = path.problem
    growth = share * path.travel(here.state) / float(problem.load @ here.last.u)
    # At a snap-back the loads hardly move, and that growth would throw the rest of the beam anywhere.
    growth = min(growth, sizing.MOST_MOVEMENT * problem.length(here.state.u) / problem.length(here.last.u))
    return aimed(path, here, Attempt(growth, problem.load, iterations))


def _jumped(path: Path, here: Position, number: int) -> Step | None:
    """Descend patiently to the equilibrium beyond a running crack."""
    if Rescue.JUMP not in path.rescues:
        return None
    attempt = _leap(path, here, JUMP, JUMPING)
    trial = tried(path, here, attempt)
    return trial.outcome.state and _accepted(path, here, attempt, trial, number, anywhere=True)


def _damped(path: Path, here: Position) -> Step | None:
    if Rescue.DAMPING not in path.rescues or not _can_leap(path, here):
        return None
    attempt, damping = _leap(path, here, DAMPED, PATIENT), here.damping or FIRST_DAMPING
    for _ in range(DAMPING_TRIES):
        trial = tried(path, here, attempt._replace(damping=damping))
        if trial.outcome.state:
            eased = damping / DAMPING_CHANGE if damping > LEAST_DAMPING else 0.0
            return Step(trial, here._replace(growth=1.0, damping=eased, tally=here.tally.plus(Tally(jumps=1))))
        damping *= DAMPING_CHANGE
    return None


def _rises_unstable(path: Path, here: Position, new: State) -> bool:
    """Whether the load still rises although the structure has a mode of negative stiffness."""
    if new.load_factor < here.highest:
        return False
    factor: Factor | None = tangent_at(path.problem, new)
    return not factor or unstable(path.problem, factor)


def _accepted(
    path: Path, here: Position, attempt: Attempt, trial: Trial, number: int, anywhere: bool = False
) -> Step | None:
    """`number` counts the tries before this one."""
    problem, guess, new = path.problem, trial.guess, trial.outcome.state
    assert new and trial.outcome.factor
    # Contact opens at any load, so the linear prediction of the first step says nothing of its size.
    difficulty = sizing.difficulty(path, here, guess, new) if here.steps else 1.0
    softened = trial.outcome.factor.negative > 0  # of an earlier iterate, so it only raises the suspicion
    smooth = difficulty < TOO_HARD and not sizing.misses_peak(path, here, guess, new)
    anywhere |= Rescue.ANYWHERE in path.rescues and number >= ANYWHERE_FROM
    anywhere |= Rescue.SHORT in path.rescues and attempt.growth * problem.length(here.last.u) < sizing.shortest(
        path, here
    )
    if not (smooth or anywhere):
        return None
    if here.unstable_from is None and softened and _rises_unstable(path, here, new):
        # A long step can leave the path of an imperfect structure for the unstable one beside it.
        if number < UNSTABLE_FROM and not anywhere:
            return None
        here = here._replace(unstable_from=new.load_factor)
    fell = here.state.load_factor - new.load_factor > sizing.PEAK_RESOLUTION * problem.size(here.state.load_factor)
    tally = here.tally.plus(Tally(jumps=1)) if fell and not smooth else here.tally
    return Step(trial, here._replace(growth=sizing.growth_after(difficulty, was_cut=number > 0), tally=tally))
