"""The one place that says when an analysis stops. Every dip and limit is measured on the whole load."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from vierendeel.cases.history import Stage
from vierendeel.fe.failure_modes.mechanism import Mechanism, at_criterion
from vierendeel.fe.limit_states.deflections import DeflectionGauges, delta_limits
from vierendeel.fe.limit_states.limits import Limit
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.records.summary import LIMITS
from vierendeel.fe.solver.events import DisplacementEvent, StateEvent
from vierendeel.fe.solver.position import Path, Position, Tally, dip

MAX_STEPS = 400  # in one stage
PEAK_DROP = 0.005  # a load this far below the highest, when the analysis ends, has passed a peak
FALL = 0.08  # a dip is taken for the peak once it is this deep and still falls as the loads move on,
DEEP_FALL = 0.4  # or this deep in any case,
SLIGHT_FALL, LASTING = 0.01, 0.5  # or this deep after this much more than the movement at the highest load,
LOST_PAST_PEAK = 0.02  # or if it is this deep when no further equilibrium is found
FORETOLD_FALL, FORETOLD = 0.01, 0.85  # this depth will do, once it has this share of a coarser mesh's final peak
LINEAR = 0.04  # of the elastic movement: how far a beam may be from it, and still count as elastic
SHORT_OF_YIELD = 0.95  # of the load up to which a coarser mesh was elastic. A finer one yields sooner
REMEMBERED = 4  # states before an end, over which its rates may be taken
NO_EQUILIBRIUM = "no equilibrium was found beyond the last step"


class Dip(NamedTuple):
    """The load fell by the share `depth` from the state `top`."""

    top: Snapshot
    depth: float


@dataclass
class Course:
    """The states passed since the slab was cast. `stop` indexes the one that ends the analysis, `failure` the one at
    the criterion, and `first` the one from which they are kept in the result.

    `limit` says what ended it, unless l_o/60 did. `met_with` is the mechanism when Δ reached l_o/60. `ends` has the
    displacements at the end of each stage. `dips` are those that the load rose from again. A `doubtful_peak` is one
    beyond which the path was lost before it showed whether the load would.
    """

    states: list[Snapshot] = field(default_factory=list)
    status: str = "not_converged"
    reason: str = ""  # empty while it goes on
    first: int = 0
    stop: int | None = None
    failure: int | None = None
    limit: str | None = None
    met_with: Mechanism | None = None
    ends: dict[str, np.ndarray] = field(default_factory=dict)
    tally: Tally = field(default_factory=Tally)
    unstable_from: Snapshot | None = None
    dips: list[Dip] = field(default_factory=list)
    doubtful_peak: bool = False

    @property
    def is_over(self) -> bool:
        return bool(self.reason)

    @property
    def last(self) -> Snapshot:
        """Where it stopped, or else where it got to."""
        return self.states[-1 if self.stop is None else self.stop]

    def linear_up_to(self, stage: Stage) -> float:
        """The progress in a stage up to which a finer mesh can be expected to answer elastically, as this one did."""
        own = [i for i, each in enumerate(self.states) if each.stage == stage.name and each.elastic_move is not None]
        reached, elastic = 0.0, np.zeros_like(self.states[0].u)
        for each in (self.states[i] for i in own):
            elastic = elastic + each.elastic_move
            beyond = each.u - self.states[own[0] - 1].u - elastic
            if np.linalg.norm(beyond[:, :3]) > LINEAR * np.linalg.norm(elastic[:, :3]):
                break
            reached = stage.progress(each.state)
        return reached if reached == 1 and not stage.open_ended else SHORT_OF_YIELD * reached

    def foretells(self, top: Snapshot) -> bool:
        """Whether this course fell for good from about that load, with no dip on its way."""
        if self.limit != "load-peak" or self.dips or self.doubtful_peak or self.last.stage != top.stage:
            return False
        return all(own >= FORETOLD * other for own, other in zip(top.state.shares, self.last.state.shares))

    def end(self, stop: int, limit: str | None, size: str = "") -> None:
        self.stop, self.limit = stop, limit
        self.reason = LIMITS[limit] + size if limit else "Δ reached l_o/60"
        self.status = "criterion" if limit in (None, "deflection") else "peak"
        if self.failure is None or self.failure > stop:
            self.failure, self.met_with = stop, None

    def forget_before(self, top: int) -> None:
        """Spare memory, once the run can end no sooner than at the state `top`, or at the criterion."""
        for i, state in enumerate(self.states[: max(top - REMEMBERED, 0)]):
            if state.at_points and not 0 <= (self.failure or -1) - i <= REMEMBERED:
                self.states[i] = replace(state, at_points=None)

    def give_up(self, reason: str) -> None:
        self.reason, self.failure, self.met_with = reason, None, None


class Rules:
    """What ends the analysis of a model as it now is: its `limits`, and what its file says of l_o/60."""

    def __init__(self, model: Model, measures: DeflectionGauges, limits: list[Limit]) -> None:
        self.model, self.measures, self.limits, settings = model, measures, limits, model.beam.analysis
        has_criterion = bool(model.beam.holes) and not model.is_post
        self.until = settings.stated_stop if has_criterion or settings.deflection_limit else "peak"
        if settings.find == "critical-temperature":
            self.until = self.until or "peak"
        self.criterion = None
        if has_criterion and self.until != "deflection" and not model.before_slab:
            shares = sparse.csr_array(sparse.diags_array(1 / delta_limits(model.beam)) @ measures.delta)
            self.criterion = DisplacementEvent(
                shares[model.beam.watched][:, model.structure.free], paced=self.until != "peak"
            )

    def targets(self, course: Course) -> tuple[DisplacementEvent, ...]:
        criterion = self.criterion if course.failure is None else None
        return tuple(
            gauge
            for gauge in (criterion, *(limit.gauge for limit in self.limits))
            if isinstance(gauge, DisplacementEvent)
        )

    @property
    def watches(self) -> tuple[StateEvent, ...]:
        return tuple(limit.gauge for limit in self.limits if isinstance(limit.gauge, StateEvent))

    def reached(self, here: Position) -> Limit | None:
        readings = iter(here.readings)
        for limit in self.limits:
            gauge = limit.gauge
            if gauge.reached(here.state.u) if isinstance(gauge, DisplacementEvent) else gauge.reached(next(readings)):
                return limit
        return None


class Referee:
    """Applies the rules along one path, whose positions are added to the course one by one."""

    def __init__(self, rules: Rules, path: Path, course: Course, guide: Course | None = None) -> None:
        self._rules, self._path, self._course, self._guide = rules, path, course, guide
        self._top, self._top_state = len(course.states) - 1, path.start  # at the highest load
        self._deepest = 0.0  # dip since then
        self._jumps = 0  # before the last step

    def _dip(self, here: Position) -> float:
        return dip(self._path, here, here.state.load_factor)

    def judge(self, here: Position) -> None:
        """The position is the last state of the course."""
        course, criterion = self._course, self._rules.criterion
        if here.state.load_factor > self._top_state.load_factor:
            if self._deepest > LOST_PAST_PEAK:
                course.dips.append(Dip(course.states[self._top], self._deepest))
            self._top, self._top_state, self._deepest = len(course.states) - 1, here.state, 0.0
            course.forget_before(self._top)
        self._deepest = max(self._deepest, self._dip(here))
        meets_criterion = course.failure is None and criterion and criterion.reached(here.state.u)
        if meets_criterion and self._ends_at_criterion(here):
            self._end(here, None)
        elif limit := self._rules.reached(here):
            self._end(here, limit.name, limit.size)
        elif self._has_peaked(here):
            self._end(here, "load-peak")
        elif here.steps > MAX_STEPS:
            self.lose_path(here, f"no stopping rule was met in {MAX_STEPS} steps")
        self._jumps = here.tally.jumps

    def lose_path(self, here: Position, reason: str = NO_EQUILIBRIUM) -> None:
        if self._dip(here) > LOST_PAST_PEAK:
            self._end(here, "load-peak")
            self._course.doubtful_peak = True
        else:
            self._course.give_up(reason)

    def _end(self, here: Position, limit: str | None, size: str = "") -> None:
        """At the last state, or at the peak if one came before it."""
        if self._dip(here) > PEAK_DROP:
            self._course.end(self._top, "load-peak")
        else:
            self._course.end(len(self._course.states) - 1, limit, size)

    def _ends_at_criterion(self, here: Position) -> bool:
        """Note that Δ has reached l_o/60. Unless the file says otherwise, only a mechanism at an opening ends there."""
        course, rules = self._course, self._rules
        if self._dip(here) > PEAK_DROP:
            course.failure = self._top
            return rules.until == "criterion"
        course.failure = len(course.states) - 1
        course.met_with = at_criterion(rules.model, rules.measures, course.states) if here.steps else Mechanism("none")
        return rules.until == "criterion" or (rules.until is None and course.met_with.opening is not None)

    def _has_peaked(self, here: Position) -> bool:
        """A snap-back says nothing yet: a buckle that changes its shape sheds load so, and then takes more."""
        since_top = self._path.problem.load @ (here.state.u - self._top_state.u)
        if since_top > LASTING * self._path.travel(self._top_state):
            return self._dip(here) > SLIGHT_FALL
        falling = since_top > 0 and here.last.load_factor < 0
        if falling and self._guide and self._guide.foretells(self._course.states[self._top]):
            return self._dip(here) > FORETOLD_FALL
        return self._dip(here) > (FALL if falling and here.tally.jumps == self._jumps else DEEP_FALL)
