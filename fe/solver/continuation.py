"""Path following: adaptive steps that pass limit points and snap-backs, and land exactly on targets.

The predictor extrapolates the step before. A step holds the displacement that the loads work through. One that fails
is tried again in ever more cautious ways, which `Rescue` lists. Only this module commits the structure.
"""

from collections.abc import Iterator
from typing import NamedTuple

from vierendeel.fe.solver import step_control
from vierendeel.fe.solver.newton import IMPATIENT, tangent_at, unstable
from vierendeel.fe.solver.position import Path, Position, Tally, dip, has_ended
from vierendeel.fe.solver.problem import Rescue, State
from vierendeel.fe.solver.trial import Attempt, Trial, aimed, tried, usual_control

TRIES = 12
CUT_BACK = 2.5  # by which a step that failed is divided
STRETCH_TO_TARGET = 1.25  # a first try may grow by this much more to land on a target
SWITCH_AT = (3, 6, 8)  # tries after which the other control gets a turn
JUMP_AFTER = 2  # failures to converge. A crack may then be running, so that no equilibrium lies near
JUMP = 0.01  # of the movement under the loads so far: how far beyond the crack equilibrium is sought
JUMPING = 240  # iterations
ROLLING, FRESH = 1500, 3  # iterations in the last resort, and for each tangent in it
SNAP = 3.0  # times its own length: how far from its guess a step has to end, to have snapped
TOO_HARD, TOO_HARD_FALLING = 2.5, 5.0  # times the difficulty that steps aim at; and well past a peak
SHORTEST = 0.002  # of the movement so far. A shorter step would come no nearer to its guess
CRAWLING, CRAWL = 20, 1e-4  # so many steps in a row, each under this share of the movement so far, have lost the path
UNSTABLE_FROM = 2  # tries, after which a step may end on an unstable path


class Step(NamedTuple):
    """A trial that was accepted, and the position that it set out from, with what was learnt on the way."""

    trial: Trial
    origin: Position


def follow(path: Path) -> Iterator[Position]:
    """The start, and then each committed state. It ends at the path's end, or where no step converges or gets anywhere.

    While a position is looked at, the structure's last evaluation is that of its state.
    """
    problem, start = path.problem, path.start
    problem.structure.hold(False)
    problem.structure.forces(start.u)
    readings = tuple(watch.read(start.load_factor) for watch in path.watches)
    targets = tuple(target for target in path.targets if not target.reached(start.u))
    here = Position(start, path.first, start.load_factor, targets, readings, factor=path.tangent)
    yield here
    while not has_ended(path, here) and here.crawled < CRAWLING and (step := _advance(path, here)):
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
    length = path.problem.length
    here = before._replace(
        state=new,
        last=new.since(before.state),
        highest=max(before.highest, new.load_factor),
        targets=tuple(target for target in before.targets if not target.reached(new.u)),
        readings=trial.readings,
        steps=before.steps + 1,
        crawled=before.crawled + 1 if length(new.u - before.state.u) < CRAWL * length(new.u) else 0,
        factor=trial.outcome.factor if trial.easy else None,
    )
    if _was_limit_point(path, here):
        here = here._replace(unstable_from=None)
    return here._replace(growth=step_control.bounded_growth(path, here, before.readings))


def _was_limit_point(path: Path, here: Position) -> bool:
    """Whether the load has fallen from just where the path turned unstable."""
    if here.unstable_from is None or here.state.load_factor >= here.highest:
        return False
    return dip(path, here, here.unstable_from) < step_control.PEAK_RESOLUTION


def _work(path: Path, here: Position, trial: Trial) -> Tally:
    problem, last = path.problem, here.last
    external = problem.dead + here.state.load_factor * problem.load
    work = abs(float((external - last.load_factor / 2 * problem.load) @ last.u))
    if not trial.outcome.held_softening:
        return Tally(work=work)
    problem.structure.hold(False)
    return Tally(work=work, held_work=abs(float((external - problem.structure.forces(here.state.u)) @ last.u)) / 2)


def _advance(path: Path, here: Position) -> Step | None:
    """One converged step, trying ever more cautious ways to make it."""
    failures = 0  # to converge
    may_follow = not here.arc_length and _switched(path, here).arc_length
    for number in range(TRIES if Rescue.CUT_BACK in path.rescues else 1):
        jump = failures == JUMP_AFTER and _can_jump(path, here)
        attempt = _jump(path, here) if jump else _ordinary(path, here, number)
        trial = tried(path, here, attempt)
        if may_follow and not jump and _snaps(path, here, trial):
            here, may_follow = _switched(path, here), False
            attempt = _ordinary(path, here, number)
            trial = tried(path, here, attempt)
        if trial.outcome.state and (step := _accepted(path, here, trial, number, jump)):
            return step
        if not trial.outcome.state:
            failures += 1
        growth = here.growth if jump else attempt.growth / CUT_BACK
        here = here._replace(growth=growth, tally=here.tally.plus(Tally(cut_backs=1)))
        buckling = failures == 1 and not trial.outcome.state and trial.outcome.met_instability
        if buckling or number in SWITCH_AT:
            here = _switched(path, here)
    return _last_resort(path, here) if failures > JUMP_AFTER else None


def _last_resort(path: Path, here: Position) -> Step | None:
    """A jump with fresh tangents. A yielded part that swings far turns too much for the updates of an old one."""
    at_the_top = dip(path, here, here.state.load_factor) < step_control.PAST_PEAK
    if not (Rescue.FRESH_TANGENTS in path.rescues and at_the_top and _can_jump(path, here)):
        return None
    trial = tried(path, here, _jump(path, here)._replace(iterations=ROLLING, per_factor=FRESH))
    return _accepted(path, here, trial, TRIES, jump=True) if trial.outcome.state else None


def _snaps(path: Path, here: Position, trial: Trial) -> bool:
    """Whether it converged far from its guess. It has then leapt over a snap-back, and any dip of the load in it."""
    new, length = trial.outcome.state, path.problem.length
    return bool(new and length(new.u - trial.guess.u) > SNAP * length(trial.guess.u - here.state.u))


def _switched(path: Path, here: Position) -> Position:
    """To the other control. The first step has no change of shape to go by."""
    can = here.steps > 0 and Rescue.ARC_LENGTH in path.rescues
    return here._replace(arc_length=not here.arc_length) if can else here


def _ordinary(path: Path, here: Position, number: int) -> Attempt:
    attempt = Attempt(here.growth, usual_control(path, here, here.last.u), IMPATIENT)
    return aimed(path, here, attempt, STRETCH_TO_TARGET if number == 0 else 1.0)


def _can_jump(path: Path, here: Position) -> bool:
    return Rescue.JUMP in path.rescues and path.travel(here.state) > 0 and path.problem.load @ here.last.u > 0


def _jump(path: Path, here: Position) -> Attempt:
    """Descend patiently to the equilibrium beyond a running crack."""
    problem = path.problem
    growth = JUMP * path.travel(here.state) / float(problem.load @ here.last.u)
    # At a snap-back the loads hardly move, and that growth would throw the rest of the beam anywhere.
    growth = min(growth, step_control.MOST_MOVEMENT * problem.length(here.state.u) / problem.length(here.last.u))
    return aimed(path, here, Attempt(growth, problem.load, JUMPING))


def _rises_unstable(path: Path, here: Position, new: State) -> bool:
    """Whether the load still rises although the structure has a mode of negative stiffness."""
    if new.load_factor < here.highest:
        return False
    factor = tangent_at(path.problem, new)
    return not factor or unstable(path.problem, factor)


def _accepted(path: Path, here: Position, trial: Trial, number: int, jump: bool) -> Step | None:
    """`number` counts the tries before this one. A `jump` is taken wherever it leads."""
    problem, guess, new = path.problem, trial.guess, trial.outcome.state
    assert new
    # Contact opens at any load, so the linear prediction of the first step says nothing of its size.
    difficulty = step_control.difficulty(path, here, guess, new) if here.steps else 1.0
    softened = trial.outcome.may_be_unstable
    falling = dip(path, here, here.state.load_factor) > step_control.WELL_PAST_PEAK
    smooth = difficulty < (TOO_HARD_FALLING if falling else TOO_HARD) and not step_control.misses_peak(
        path, here, guess, new
    )
    short = problem.length(guess.u - here.state.u) < SHORTEST * problem.length(here.state.u)
    anywhere = jump or (short and Rescue.SHORT in path.rescues)
    if not (smooth or anywhere):
        return None
    if here.unstable_from is None and softened and _rises_unstable(path, here, new):
        # A long step can leave the path of an imperfect structure for the unstable one beside it.
        if number < UNSTABLE_FROM and not anywhere:
            return None
        here = here._replace(unstable_from=new.load_factor)
    fell = here.state.load_factor - new.load_factor > step_control.PEAK_RESOLUTION * problem.size(
        here.state.load_factor
    )
    tally = here.tally.plus(Tally(jumps=1)) if fell and not smooth else here.tally
    return Step(trial, here._replace(growth=step_control.growth_after(difficulty, was_cut=number > 0), tally=tally))
