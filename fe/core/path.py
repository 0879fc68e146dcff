"""Path following: adaptive steps with cut-back, exact landing on targets, and limit points.

A step extrapolates the one before it. It holds the displacement that the loads work through, or, where that fails
(as at a snap-back), its length along the change of shape in the last step. That is arc-length control with the
elastic response left out, since a long beam springs back by more than a local buckle moves.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from vierendeel.fe.core.equilibrium import ENERGY_TOLERANCE, Equilibrium, State
from vierendeel.fe.core.linear import SingularError
from vierendeel.fe.core.structure import Structure

CUT_BACKS = 12
JUMP = 0.01  # of the movement under the loads so far
SHORTEST = 0.002  # of the movement so far. A step this short is taken wherever it leads
PEAK_RESOLUTION = 0.004  # the load that may hide between two steps at a peak, as a share of it


@dataclass(frozen=True)
class Target:
    """Reached when the largest |gauges @ u| is one. A step lands on it; a `paced` one also limits the step size."""

    gauges: sparse.csr_array
    paced: bool = True

    def progress(self, u: np.ndarray) -> float:
        return float(np.abs(self.gauges @ u).max())

    def reached(self, u: np.ndarray) -> bool:
        return self.progress(u) > 1 - 1e-7

    def distance(self, u: np.ndarray, direction: np.ndarray) -> tuple[float, np.ndarray]:
        """How many times `direction` can be added to u before the target is reached, and the gauge that gets there."""
        now, rate = self.gauges @ u, self.gauges @ direction
        room = (1 - np.sign(rate) * now) / np.maximum(np.abs(rate), 1e-300)
        first = int(room.argmin())
        return float(room[first]), self.gauges[[first]].toarray()[0]


class Path:
    """Iterating yields committed states, first under the dead load alone. It ends only if no step converges.

    `step` is the largest share of a paced target covered at once, and scales the other limits on step size too.
    The caller may set `largest_growth` to bound the next step as a multiple of the last.
    """

    def __init__(
        self, structure: Structure, dead: np.ndarray, load: np.ndarray, targets: Sequence[Target], step: float = 0.1
    ) -> None:
        self.structure, self.targets, self.step = structure, list(targets), step
        # Short steps need a tighter tolerance, or what it lets through is as large as the step itself.
        self.solver = Equilibrium(structure, dead, load, ENERGY_TOLERANCE * min(10 * step, 1) ** 2)
        self.linear = self.solver.factor.solve(load)
        self.first_load = np.inf
        self.largest_growth = np.inf
        self.unstable_from: float | None = None
        self.cut_backs = self.jumps = 0
        self.work = self.held_work = 0.0  # of the loads, and of the stresses that holding the softening kept
        self._moves = structure.free % 6 < 3
        self._arc_length = False
        self._highest = 0.0

    def __iter__(self) -> Iterator[State]:
        solver, state = self.solver, State(np.zeros(self.structure.size), 0.0)
        if solver.dead.any():
            loaded = solver.solve(solver.factor.solve(solver.dead), None, limit=120)
            if loaded is None:
                return
            state = loaded
        else:
            self.structure.forces(state.u)
        self.structure.commit()
        yield state

        paces = [t.distance(state.u, self.linear)[0] for t in self.targets if t.paced]
        size = min([self.first_load * min(10 * self.step, 1), *(2 * self.step * pace for pace in paces)])
        last, growth = State(size * self.linear, size), 1.0
        forward = last  # the latest step that moved with the loads, for when one against them leads nowhere
        while found := self._advance(state, last, growth) or (
            last is not forward and self._advance(state, forward, 0.2)
        ):
            (new, growth), held = found, solver.held
            self.structure.commit()
            state, last = new, State(new.u - state.u, new.load_factor - state.load_factor)
            forward = last if solver.load @ last.u > 0 else forward
            self._highest = max(self._highest, state.load_factor)
            self.targets = [target for target in self.targets if not target.reached(state.u)]
            external = solver.dead + state.load_factor * solver.load
            self.work += abs(float((external - last.load_factor / 2 * solver.load) @ last.u))
            yield state
            if held:
                self.structure.hold(False)
                self.held_work += abs(float((external - self.structure.forces(state.u)) @ last.u)) / 2
            growth = min(growth, self._bound(state, last))

    def _bound(self, state: State, last: State) -> float:
        moved = float(np.linalg.norm(last.u[self._moves]) / np.linalg.norm(state.u[self._moves]))
        paces = [self.step / max(target.progress(last.u), 1e-300) for target in self.targets if target.paced]
        return float(min(self.largest_growth, 5 * self.step / max(moved, 1e-300), *paces))

    def _advance(self, state: State, last: State, growth: float) -> tuple[State, float] | None:
        """One converged step, and the advised size of the next as a multiple of it."""
        failures = 0
        for attempt in range(CUT_BACKS):
            control, limit = (
                self._change_of_shape(last) if self._arc_length else self.solver.load,
                48 if attempt < 4 else 120,
            )
            if jump := failures == 2 and self._highest > 0 and self.solver.load @ last.u > 0:
                # A crack may be running, and then no equilibrium lies near. Descend patiently to the one beyond.
                control, limit, resume = self.solver.load, 480, growth
                growth = JUMP * float(self.solver.load @ state.u / (self.solver.load @ last.u))
            for target in self.targets:
                room, gauge = target.distance(state.u, last.u)
                if room < growth * (1.25 if attempt == 0 else 1):
                    growth, control = room, gauge
            guess = State(state.u + growth * last.u, state.load_factor + growth * last.load_factor)
            new = self.solver.solve(guess.u, control, limit)
            new = None if new is None or self._unloads(state, new) else self._land(state, new)
            failures += new is None
            if new:
                # Contact opens at any load, so the linear prediction of the first step says nothing of its size.
                strain = self._strain(state, guess, new) if self._highest else 1.0
                short = growth * np.linalg.norm(last.u[self._moves]) < SHORTEST * np.linalg.norm(state.u[self._moves])
                smooth = strain < 2.5 and self._acceptable(state, last, guess, new, attempt)
                if smooth or jump or short or attempt >= 5:
                    self.jumps += not smooth and new.load_factor < (1 - PEAK_RESOLUTION) * state.load_factor
                    self._note_stability(new)
                    return new, float(np.clip(1 / max(strain, 1e-9), 0.5, 2.0 if attempt == 0 else 1.2))
            self.cut_backs += 1
            growth = resume if jump else growth / 2.5
            buckling = failures == 1 and new is None and self.solver.met_instability
            if (buckling or attempt in (3, 6, 8)) and state.load_factor > 0:
                self._arc_length = not self._arc_length
        return None

    def _change_of_shape(self, last: State) -> np.ndarray:
        moved, elastic = last.u * self._moves, self.linear * self._moves
        return moved - 0.999 * (moved @ elastic) / (elastic @ elastic) * elastic

    def _unloads(self, state: State, new: State) -> bool:
        """A snap-back is unstable. Going back through stable states is mere unloading, and would pass for a peak."""
        if self.solver.load @ (new.u - state.u) >= 0:
            return False
        return not self._refactorise(new) or not self.solver.factor.negative

    def _refactorise(self, state: State) -> bool:
        """Give the solver the tangent of this very state, in place of an earlier iterate's. False if it is singular."""
        try:
            self.solver.factor = self.structure.factor(state.u)
        except SingularError:
            return False
        return True

    def _land(self, state: State, new: State) -> State | None:
        """Go back to a target that the step has passed."""
        for _ in range(4):
            passed = [target for target in self.targets if target.progress(new.u) > 1 + 1e-7]
            if not passed:
                return new
            room, gauge = min((t.distance(state.u, new.u - state.u) for t in passed), key=lambda found: found[0])
            landed = self.solver.solve(state.u + room * (new.u - state.u), gauge)
            if landed is None:
                break
            new = landed
        return None

    def _strain(self, state: State, guess: State, new: State) -> float:
        """How hard the step was, from how far it ended from its prediction. One is the aim."""
        load_error = abs(new.load_factor - guess.load_factor) / max(self._highest, abs(new.load_factor))
        off, length, whole = (np.linalg.norm(u[self._moves]) for u in (new.u - guess.u, guess.u - state.u, state.u))
        # The floors keep the aim above the noise of the iteration, which would otherwise shrink steps without end.
        turn, aim = off / (length + 1e-3 * whole), max(3 * self.step**2, 1e-3)
        return float(max(np.sqrt(load_error / aim), turn / (3 * max(self.step, 0.02)) ** 0.7))

    def _acceptable(self, state: State, last: State, guess: State, new: State, attempt: int) -> bool:
        at_top = state.load_factor >= self._highest and last.load_factor > 0
        if at_top and new.load_factor < state.load_factor:
            return guess.load_factor - state.load_factor < PEAK_RESOLUTION * state.load_factor
        # A long step can leave the path of an imperfect structure for the unstable one beside it.
        return attempt >= 2 or self.unstable_from is not None or not self._unstable(new)

    def _unstable(self, new: State) -> bool:
        """Whether the load still rises although the structure has a mode of negative stiffness."""
        if not self.solver.factor.negative or new.load_factor < self._highest:
            return False
        return not self._refactorise(new) or self.solver.unstable(self.solver.factor)

    def _note_stability(self, new: State) -> None:
        if self.unstable_from is None and self._unstable(new):
            self.unstable_from = new.load_factor
