"""Following the load path of a beam: the one place that says when an analysis stops."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from vierendeel.fe.failure.limits import Limit, at_critical_load, limits_of
from vierendeel.fe.failure.measures import Measures, delta_limits
from vierendeel.fe.failure.mechanism import Mechanism, at_criterion
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.stages import prepare
from vierendeel.fe.solver.equilibrium import State
from vierendeel.fe.solver.path import Path
from vierendeel.fe.solver.targets import Target, Watch
from vierendeel.fe.summary import LIMITS

MAX_STEPS = 400
PEAK_DROP = 0.005  # a load this far below the highest, when the analysis ends, has passed a peak
FALL = 0.08  # a dip is taken for the peak once it is this deep,
SLIGHT_FALL, LASTING = 0.01, 0.5  # or this deep after this much more than the movement at the highest load,
LOST_PAST_PEAK = 0.02  # or if it is this deep when no further equilibrium is found
FIRST_STEP = 1 / 6  # of the load at first yield or at buckling, whichever is lower
SURELY_STABLE = 0.8  # of the same


@dataclass
class Course:
    """The states passed. `stop` indexes the one that ends the analysis and `failure` the one at the criterion.

    `limit` says what ended it, unless l_o/60 did. `met_with` is the mechanism when Δ reached l_o/60.
    """

    states: list[Snapshot] = field(default_factory=list)
    status: str = "not_converged"
    reason: str = "no equilibrium was found beyond the last step"
    stop: int | None = None
    failure: int | None = None
    limit: str | None = None
    met_with: Mechanism | None = None

    @property
    def highest(self) -> int:
        return int(np.argmax([state.load_factor for state in self.states]))

    @property
    def load_factor(self) -> float:
        """Where it ended, or else the highest that it reached."""
        return self.states[self.highest if self.stop is None else self.stop].load_factor if self.states else 0.0

    @property
    def drop(self) -> float:
        """How far the last load is below the highest, as a share of it."""
        top = self.states[self.highest].load_factor
        return 1 - self.states[-1].load_factor / top if top > 0 else 0.0

    def end(self, limit: str | None, size: str = "") -> None:
        """End at the last state, or at the peak if one came before it."""
        if self.drop > PEAK_DROP:
            limit, size = "load-peak", ""
        self.limit = limit
        self.reason = LIMITS[limit] + size if limit else "Δ reached l_o/60"
        self.status = "criterion" if limit in (None, "deflection") else "peak"
        self.stop = self.highest if limit == "load-peak" else len(self.states) - 1
        if self.failure is None or self.failure > self.stop:
            self.failure, self.met_with = self.stop, None

    def give_up(self, reason: str) -> None:
        self.reason, self.failure, self.met_with = reason, None, None


class Loading:
    """A fresh model taken through its stages and along its path. `nonlinear_from` is the load factor that paces it.

    It ends at the load factor `critical` at the latest.
    """

    def __init__(self, model: Model, measures: Measures, nonlinear_from: float, critical: float = np.inf) -> None:
        self.model, self.measures, self.course = model, measures, Course()
        beam, structure = model.beam, model.structure
        self._has_criterion = bool(beam.holes) and not model.is_post
        self.until = beam.analysis.stated_stop if self._has_criterion or beam.analysis.deflection_limit else "peak"
        self.criterion, self.limits = self._criterion(), limits_of(model, measures)
        self.limits.append(at_critical_load(lambda: self.path.solver.load_factor, critical))
        self.start = prepare(model)

        gauges = [self.criterion, *(limit.gauge for limit in self.limits)]
        targets = [gauge for gauge in gauges if isinstance(gauge, Target)]
        dead, load, bare, u = map(structure.restrict, (model.dead, model.load, model.bare, self.start.u))
        self.path = Path(structure, dead, load, targets, beam.analysis.step, start=(u, bare))
        self.path.watches = [gauge for gauge in gauges if isinstance(gauge, Watch)]
        self.path.first_load = FIRST_STEP * nonlinear_from
        self.path.ends_below = 1 - FALL
        self.path.stable_below = SURELY_STABLE * nonlinear_from

    def _criterion(self) -> Target | None:
        if not self._has_criterion or self.until == "deflection":
            return None
        beam = self.model.beam
        shares = sparse.csr_array(sparse.diags_array(1 / delta_limits(beam)) @ self.measures.delta)
        return Target(shares[beam.watched][:, self.model.structure.free], paced=self.until != "peak")

    def follow(self, watch: Callable[[Snapshot], None], ceiling: float = np.inf) -> Course:
        """Until a rule stops it, or the load factor passes `ceiling`, which another shape did not."""
        course = self.course
        if reason := self._fails_bare():
            course.give_up(reason)
            return course
        for state in self.path:
            course.states.append(Snapshot.of(self.model, state.load_factor))
            watch(course.states[-1])
            if reason := self._hopeless(state):
                course.give_up(reason)
                return course
            if len(course.states) > 1:
                self._apply_rules(state)
            if course.stop is not None:
                self.path.confirm_stability(state)
            if course.stop is not None or state.load_factor > ceiling:
                return course
        self._lose_path()
        return course

    def _fails_bare(self) -> str:
        if self.start.share < 1:
            return f"the bare steel fails before the slab acts, under {self.start.share:.0%} of the loads of that stage"
        u = self.model.structure.restrict(self.start.u)
        for watch in self.path.watches if u.any() else ():
            watch.commit()
        passed = self._reached(u) if u.any() else None
        return f"the bare steel fails before the slab acts: {LIMITS[passed.name]}{passed.size}" if passed else ""

    @property
    def _held(self) -> str:
        return "the held loads" if self.model.beam.held_loads else "self-weight"

    def _hopeless(self, state: State) -> str:
        steps = len(self.course.states) - 1
        if steps == 0 and (self._reached(state.u) or (self.until == "criterion" and self._meets_criterion(state))):
            return f"{self._held} alone take{'s' * (self._held == 'self-weight')} the beam past its criterion"
        return f"no stopping rule was met in {MAX_STEPS} steps" if steps > MAX_STEPS else ""

    def _reached(self, u: np.ndarray) -> Limit | None:
        return next((limit for limit in self.limits if limit.reached(u)), None)

    def _meets_criterion(self, state: State) -> bool:
        return self.course.failure is None and self.criterion is not None and self.criterion.reached(state.u)

    def _apply_rules(self, state: State) -> None:
        if self._meets_criterion(state) and self._ends_at_criterion():
            self.course.end(None)
        elif limit := self._reached(state.u):
            self.course.end(limit.name, limit.size)
        elif self._has_peaked():
            self.course.end("load-peak")

    def _ends_at_criterion(self) -> bool:
        """Note that Δ has reached l_o/60. Unless the file says otherwise, only a mechanism at an opening ends there."""
        course = self.course
        if course.drop > PEAK_DROP:
            course.failure = course.highest
            return self.until == "criterion"
        course.failure = len(course.states) - 1
        course.met_with = at_criterion(self.model, self.measures, course.states)
        return self.until == "criterion" or (self.until is None and course.met_with.opening is not None)

    def _has_peaked(self) -> bool:
        course = self.course
        top, last = (np.sum(self.model.load * (course.states[i].u - course.states[0].u)) for i in (course.highest, -1))
        return course.drop > FALL or (course.drop > SLIGHT_FALL and last > (1 + LASTING) * top)

    def _lose_path(self) -> None:
        course = self.course
        if not course.states:
            course.give_up(f"no equilibrium was found beyond {self.path.dead_share:.0%} of {self._held}")
        elif course.drop > LOST_PAST_PEAK:
            course.end("load-peak")
        else:
            course.give_up(course.reason)
