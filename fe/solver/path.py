"""Path following: adaptive steps with cut-back, exact landing on targets, and limit points.

The predictor extrapolates the step before. A step holds the displacement that the loads work through, or, where that
fails (as at a snap-back), its length along the change of shape in the last step. That is arc-length control with the
elastic response left out, since a long beam springs back by more than a local buckle moves.

The size of a step is its `growth`: a multiple of the step before. The thresholds below were found by trial.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.structure import Structure
from vierendeel.fe.solver.equilibrium import ENERGY_TOLERANCE, IMPATIENT, Equilibrium, State
from vierendeel.fe.solver.ramp import ramp
from vierendeel.fe.solver.targets import Target, Watch

USUAL_STEP = 0.1  # the `step` for which the sizes below are stated

# Trying again
TRIES = 12
CUT_BACK = 2.5  # by which a step that failed is divided
PATIENT_FROM = 4  # tries, after which an attempt may iterate for longer
PATIENT, JUMPING = 120, 240  # iterations
SWITCH_AT = (3, 6, 8)  # tries after which the other control gets a turn
JUMP_AFTER = 2  # failures to converge. A crack may then be running, so that no equilibrium lies near
JUMP = 0.01  # of the movement under the loads so far: how far beyond the crack equilibrium is sought
# If even that fails, a buckle is snapping too far for one step. Drag slows it down, and is eased off from step to step.
FIRST_DRAG, LEAST_DRAG, DRAG_CHANGE = 0.02, 1e-4, 3.0  # shares of the elastic stiffness, and a factor on them
DRAG_TRIES = 4
DRAGGED = 0.003  # of the movement so far, in each such step: little enough that the drag adds nothing to the load
RESTART = 0.2  # of the last step that moved with the loads, for when one against them leads nowhere

# Accepting a step
TOO_HARD = 2.5  # times the difficulty that steps aim at
UNSTABLE_FROM = 2  # tries, after which a step may end on an unstable path
ANYWHERE_FROM = 5  # tries, after which a step is taken wherever it leads
SHORTEST = 0.002  # of the movement so far. A step this short is taken too
CRAWLING = 40  # steps. Beyond this many, that length grows in proportion, and no step starts out much shorter
PEAK_RESOLUTION = 0.004  # the load that may hide between two steps at a peak, as a share of it
PAST_PEAK, LOOSER = 0.995, 10.0  # below this share of the highest load, the tolerance on energy is this much wider
# What the tolerance lets through must stay below the step itself, or short steps wander about a peak. It tightens for
# steps below this share of the movement so far. Cracking concrete cannot meet that, and has the jump instead.
RESOLVED_STEP, TIGHTEST = 0.04, 1e-3
LANDINGS = 4  # tries to land on a limit that a step has passed

# Choosing the next
SLOWEST, FASTEST, FASTEST_AFTER_CUT = 0.5, 1.6, 1.2  # growths
MOST_MOVEMENT = 0.5  # of the movement so far
STRETCH_TO_TARGET = 1.25  # a step may grow by this much more to land on a target
LEAST_GROWTH_TO_LIMIT = 0.1
EASY = 3  # iterations, within which the factorisation of one step is good enough for the next


class Attempt(NamedTuple):
    """One way of making a step. `number` counts from 0."""

    number: int
    growth: float
    guess: State
    control: np.ndarray
    iterations: int
    jump: bool = False


class Step(NamedTuple):
    state: State
    next_growth: float


@dataclass
class Tally:
    """`held_work` is that of the stresses that holding the softening kept, to be set beside the loads' `work`."""

    cut_backs: int = 0
    jumps: int = 0
    work: float = 0.0
    held_work: float = 0.0


def _hidden_peak(state: State, guess: State, new: State) -> float:
    """The share by which a parabola that sets out towards the guess rises above the end of the step."""
    predicted, gained = guess.load_factor - state.load_factor, new.load_factor - state.load_factor
    return (predicted**2 / (4 * (predicted - gained)) - gained) / new.load_factor if predicted > 2 * gained else 0.0


class Path:
    """Iterating yields committed states, first under the dead load alone. It ends only if no step converges.

    `step` is the largest share of a paced target covered at once, and scales the other limits on step size too.
    `start` is a committed state, and the part of the dead load that it already carries. The caller sets `first_load`,
    the load factor of the first step; `stable_below`, one up to which the path cannot turn unstable; `watches`; and
    `ends_below`, the share of the highest load under which the caller will stop, so that no landing is needed there.
    """

    def __init__(
        self,
        structure: Structure,
        dead: np.ndarray,
        load: np.ndarray,
        targets: Sequence[Target],
        step: float = USUAL_STEP,
        start: tuple[np.ndarray, np.ndarray] | None = None,
    ) -> None:
        self.structure, self.targets, self.step = structure, list(targets), step
        self._start = start or (np.zeros(structure.size), np.zeros(structure.size))
        self._fineness = min(step / USUAL_STEP, 1)
        # Short steps need a tighter tolerance, or what it lets through is as large as the step itself.
        self._tolerance = ENERGY_TOLERANCE * self._fineness**2
        self.solver = Equilibrium(structure, dead, load, self._tolerance, self._start[0])
        self.linear = self.solver.factor.solve(load)
        self.first_load, self.stable_below = np.inf, 0.0
        self.watches: list[Watch] = []
        self.ends_below = 0.0
        self.dead_share = 0.0  # of the dead load, that was carried
        self.unstable_from: float | None = None
        self.tally = Tally()
        self._moves = (structure.free % 6 < 3).astype(float)
        self._arc_length = False
        self._easy = False
        self._drag = 0.0
        self._highest = 0.0
        self._steps = 0

    def __iter__(self) -> Iterator[State]:
        state = self._under_dead_load()
        if self.dead_share < 1:
            return
        yield state
        paces = (2 * self.step * t.distance(state.u, self.linear)[0] for t in self.targets if t.paced)
        size = min([self.first_load * self._fineness, *paces])
        last = forward = State(size * self.linear, size)
        growth = 1.0
        while step := self._advance(state, last, growth) or (
            last is not forward and self._advance(state, forward, RESTART)
        ):
            last = State(step.state.u - state.u, step.state.load_factor - state.load_factor)
            state = step.state
            if self.solver.load @ last.u > 0:
                forward = last
            self._commit(state)
            yield state
            self._count_work(state, last)
            growth = min(max(step.next_growth, self._least_growth(state, last)), self._largest_growth(state, last))

    def _under_dead_load(self) -> State:
        solver, (u, carried) = self.solver, self._start
        if self.first_load < np.inf:
            least = self.first_load * solver.load
            solver.least = float(np.abs(least).sum()), self.first_load * float(least @ self.linear)
        u, self.dead_share = ramp(solver, u, carried)
        for watch in self.watches:
            watch.commit()
        return State(u, 0.0)

    def _commit(self, state: State) -> None:
        self.structure.commit()
        self._steps += 1
        self._highest = max(self._highest, state.load_factor)
        self.targets = [target for target in self.targets if not target.reached(state.u)]
        for watch in self.watches:
            watch.commit(examined=True)

    def _count_work(self, state: State, last: State) -> None:
        solver = self.solver
        external = solver.dead + state.load_factor * solver.load
        self.tally.work += abs(float((external - last.load_factor / 2 * solver.load) @ last.u))
        if solver.held:
            self.structure.hold(False)
            self.tally.held_work += abs(float((external - self.structure.forces(state.u)) @ last.u)) / 2

    def _length(self, u: np.ndarray) -> float:
        """Of the translations."""
        return float(np.linalg.norm(u * self._moves))

    def _shortest(self, state: State) -> float:
        return SHORTEST * max(self._steps * self._fineness / CRAWLING, 1) * self._length(state.u)

    def _least_growth(self, state: State, last: State) -> float:
        if self._steps * self._fineness <= CRAWLING:
            return 0.0
        return self._shortest(state) / STRETCH_TO_TARGET / max(self._length(last.u), 1e-300)

    def _largest_growth(self, state: State, last: State) -> float:
        by_movement = MOST_MOVEMENT * self.step / USUAL_STEP * self._length(state.u) / max(self._length(last.u), 1e-300)
        if self._highest < self.stable_below:  # early on, steps may stay as long as the first
            by_movement = max(by_movement, 1.0)
        by_targets = (self.step / max(target.progress(last.u), 1e-300) for target in self.targets if target.paced)
        by_watches = (max(watch.room, LEAST_GROWTH_TO_LIMIT) for watch in self.watches)
        return min([by_movement, *by_targets, *by_watches])

    def _advance(self, state: State, last: State, growth: float) -> Step | None:
        """One converged step, trying ever more cautious ways to make it."""
        if self._drag and (step := self._dragged(state, last)):
            return step
        failures = 0
        for number in range(TRIES):
            jump = failures == JUMP_AFTER and self._highest > 0 and self.solver.load @ last.u > 0
            attempt = self._jump(number, state, last) if jump else self._ordinary(number, state, last, growth)
            new = self._solve(state, attempt)
            if new and (step := self._accepted(state, last, attempt, new)):
                return step
            self.tally.cut_backs += 1
            if jump and (step := self._dragged(state, last)):
                return step
            failures += new is None
            if not jump:
                growth = attempt.growth / CUT_BACK
            buckling = failures == 1 and new is None and self.solver.met_instability
            if (buckling or number in SWITCH_AT) and state.load_factor > 0:
                self._arc_length = not self._arc_length
        return None

    def _ordinary(self, number: int, state: State, last: State, growth: float) -> Attempt:
        control = self._change_of_shape(last) if self._arc_length else self.solver.load
        iterations = IMPATIENT if number < PATIENT_FROM else PATIENT
        return self._aimed(Attempt(number, growth, state, control, iterations), last)

    def _jump(self, number: int, state: State, last: State, share: float = JUMP) -> Attempt:
        """Descend patiently to the equilibrium beyond a running crack."""
        load = self.solver.load
        growth = share * float(load @ state.u / (load @ last.u))
        # At a snap-back the loads hardly move, and that growth would throw the rest of the beam anywhere.
        growth = min(growth, MOST_MOVEMENT * self._length(state.u) / self._length(last.u))
        return self._aimed(Attempt(number, growth, state, load, JUMPING, jump=True), last)

    def _dragged(self, state: State, last: State) -> Step | None:
        drag, self._drag = self._drag or FIRST_DRAG, 0.0
        attempt = self._jump(0, state, last, DRAGGED)._replace(iterations=PATIENT)
        for _ in range(DRAG_TRIES if self.solver.load @ last.u > 0 else 0):
            self.solver.drag = drag, state.u
            new = self._solve(state, attempt)
            self.solver.drag = None
            if new:
                self.tally.jumps += 1
                self._drag = drag / DRAG_CHANGE if drag > LEAST_DRAG else 0.0
                return Step(new, 1.0)
            drag *= DRAG_CHANGE
        return None

    def _aimed(self, attempt: Attempt, last: State) -> Attempt:
        """Move the attempt's guess on from the start of the step, and no further than the first target in its way."""
        start, reach = attempt.guess, attempt.growth * (STRETCH_TO_TARGET if attempt.number == 0 else 1)
        for target in self.targets:
            room, gauge = target.distance(start.u, last.u)
            if room < reach:
                attempt, reach = attempt._replace(growth=room, control=target.gauge(gauge)), room
        growth = attempt.growth
        return attempt._replace(guess=State(start.u + growth * last.u, start.load_factor + growth * last.load_factor))

    def _change_of_shape(self, last: State) -> np.ndarray:
        """The last step less nearly all of its elastic part. The rest keeps it from vanishing in an elastic step."""
        moved, elastic = last.u * self._moves, self.linear * self._moves
        return moved - 0.999 * (moved @ elastic) / (elastic @ elastic) * elastic

    def _solve(self, state: State, attempt: Attempt) -> State | None:
        reuse = self._easy and not self.tally.cut_backs and attempt.guess.load_factor < self.stable_below
        self.solver.tolerance = self._tolerance_of(state, attempt)
        spent = self.solver.iterations
        new = self.solver.solve(attempt.guess.u, attempt.control, attempt.iterations, reuse)
        self._easy = self.solver.iterations - spent <= EASY
        if new is None or self._unloads(state, new):
            return None
        falling = state.load_factor < PAST_PEAK * self._highest
        if falling and new.load_factor < self.ends_below * self._highest:
            return new
        return self._land(state, new)

    def _tolerance_of(self, state: State, attempt: Attempt) -> float:
        tolerance = self._tolerance * (LOOSER if state.load_factor < PAST_PEAK * self._highest else 1)
        if self.structure.softening or not self._highest:
            return tolerance
        share = self._length(attempt.guess.u - state.u) / self._length(state.u)
        return tolerance * float(np.clip((share / (RESOLVED_STEP * self._fineness)) ** 2, TIGHTEST, 1))

    def _unloads(self, state: State, new: State) -> bool:
        """A snap-back is unstable. Going back through stable states is mere unloading, and would pass for a peak."""
        if self.solver.load @ (new.u - state.u) >= 0:
            return False
        return not self.solver.refactorise(new) or not self.solver.factor.negative

    def _land(self, state: State, new: State) -> State | None:
        """Go back to a target or a limit that the step has passed. Across a jump, a limit may have no state on it."""
        for landings in range(LANDINGS + 1):
            step = new.u - state.u
            backs = [
                (room, t.gauge(i)) for t in self.targets if t.passed(new.u) for room, i in [t.distance(state.u, step)]
            ]
            control = self._change_of_shape(State(step, 0.0)) if self._arc_length else self.solver.load
            backs += [(share, control) for watch in self.watches if (share := watch.overshoot())]
            if not backs or landings == LANDINGS:
                break
            share, control = min(backs, key=lambda back: back[0])
            landed = self.solver.solve(state.u + share * step, control)
            if landed is None:
                return None
            new = landed
        return None if any(target.passed(new.u) for target in self.targets) else new

    def _accepted(self, state: State, last: State, attempt: Attempt, new: State) -> Step | None:
        # Contact opens at any load, so the linear prediction of the first step says nothing of its size.
        difficulty = self._difficulty(state, attempt.guess, new) if self._highest else 1.0
        smooth = difficulty < TOO_HARD and self._follows_path(state, last, attempt, new)
        short = attempt.growth * self._length(last.u) < self._shortest(state)
        if not (smooth or short or attempt.jump or attempt.number >= ANYWHERE_FROM):
            return None
        self.tally.jumps += not smooth and new.load_factor < (1 - PEAK_RESOLUTION) * state.load_factor
        if self.unstable_from is None and self._unstable(new):
            self.unstable_from = new.load_factor
        fastest = FASTEST if attempt.number == 0 else FASTEST_AFTER_CUT
        return Step(new, float(np.clip(1 / max(difficulty, 1e-9), SLOWEST, fastest)))

    def _difficulty(self, state: State, guess: State, new: State) -> float:
        """How far a step ended from its prediction, in load and in direction. One is the aim.

        The floors keep the aim above the noise of the iteration, which would otherwise shrink steps without end.
        """
        load_error = abs(new.load_factor - guess.load_factor) / max(self._highest, abs(new.load_factor))
        aimed_error = max(3 * self.step**2, 1e-3)
        turn = self._length(new.u - guess.u) / (self._length(guess.u - state.u) + 1e-3 * self._length(state.u))
        aimed_turn = (3 * max(self.step, 0.02)) ** 0.7
        return float(max(np.sqrt(load_error / aimed_error), turn / aimed_turn))

    def _follows_path(self, state: State, last: State, attempt: Attempt, new: State) -> bool:
        at_top = state.load_factor >= self._highest and last.load_factor > 0
        if at_top and new.load_factor < state.load_factor:
            return attempt.guess.load_factor - state.load_factor < PEAK_RESOLUTION * state.load_factor
        if at_top and self.solver.factor.negative and _hidden_peak(state, attempt.guess, new) > PEAK_RESOLUTION:
            return False
        # A long step can leave the path of an imperfect structure for the unstable one beside it.
        return attempt.number >= UNSTABLE_FROM or self.unstable_from is not None or not self._unstable(new)

    def _unstable(self, new: State, suspect: bool = False) -> bool:
        """Whether the load still rises although the structure has a mode of negative stiffness.

        The last factorisation is of an earlier iterate, so it only raises the suspicion.
        """
        if not (suspect or self.solver.factor.negative) or new.load_factor < self._highest:
            return False
        return not self.solver.refactorise(new) or self.solver.unstable(self.solver.factor)

    def confirm_stability(self, state: State) -> None:
        """Examine the last state, which no later step will."""
        if self.unstable_from is None and self._unstable(state, suspect=True):
            self.unstable_from = state.load_factor
