"""Where on a traced path the answer lies, and whether the path has been traced far enough to tell.

`limit_states.capacity` reads the loads from the path. This module adds what the beam's file asks for by `until`.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Stage
from vierendeel.fe.limit_states import capacity
from vierendeel.fe.limit_states.capacity import Assessment, AtCriterion, Collapse
from vierendeel.fe.limit_states.criteria import CRITERIA, governing
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.records.summary import FORMULAS
from vierendeel.fe.stepping.equilibrium_path import EquilibriumPath
from vierendeel.fe.stepping.heating import progress_in

PRELIMINARY_DROP = 0.1  # of the greatest load
MECHANISM_FORMED = 0.45  # of the elastic slope of the load against Δ. A stiffer opening has formed no mechanism


class Progress(NamedTuple):
    """How far a beam has got through its history: the number of a stage, and the progress in it."""

    stage: int
    share: float


NEVER = Progress(99, 0.0)


def goal_of(beam: Beam) -> str | None:
    """Return "criterion", "peak" or "deflection", or None where the opening's stiffness at l_o/60 is to decide.

    A beam with web posts is loaded to collapse by default, since l_o/60 says nothing of their strength.
    """
    settings = beam.analysis
    if settings.stated_stop == "deflection":
        return "deflection"
    if not beam.holes or settings.part == "web-post":
        return "peak"
    if settings.stated_stop is None and (settings.find == "critical-temperature" or beam.narrow_posts):
        return "peak"
    return settings.stated_stop


def stiffness_at(path: EquilibriumPath, step: int, criterion: str) -> float:
    """Return the slope of the load against the governing opening's Δ in the step to here, over the elastic slope."""
    state = path.states[step]
    if state.elastic_move is None:  # the slab has just been cast
        return 1.0
    opening = governing(path.model.beam, path.gauges, state.u, criterion)
    gauge = path.gauges.across_openings(criterion)[[opening]].toarray()[0]
    return state.stiffness_since(path.states[step - 1], gauge)


@dataclass(frozen=True)
class AssessedPath:
    """A path as far as it has been traced, with what can be read from it."""

    path: EquilibriumPath
    assessment: Assessment

    @classmethod
    def of(cls, path: EquilibriumPath) -> "AssessedPath":
        return cls(path, capacity.assess(path.load, path.displacement, path.events, path.exhausting_drop))

    @property
    def model(self) -> Model:
        return self.path.model

    @cached_property
    def ends_at_criterion(self) -> bool:
        """Whether the answer is the load at l_o/60, and not that at collapse."""
        at = self.assessment.criterion
        if at is None or not at.met:
            return False
        if goal := goal_of(self.model.beam):
            return goal == "criterion"
        return all(stiffness_at(self.path, at.step, criterion) < MECHANISM_FORMED for criterion in CRITERIA)

    @property
    def collapse(self) -> Collapse | None:
        """Collapse, if that is the answer."""
        return None if self.ends_at_criterion else self.assessment.collapse

    @property
    def stop(self) -> int | None:
        """The step of the answer, or None if there is none."""
        end = self.assessment.criterion if self.ends_at_criterion else self.collapse
        return end.step if end else None

    @property
    def finished(self) -> bool:
        return self.stop is not None

    @property
    def end(self) -> Snapshot:
        """The state of the answer, or else the last that was reached."""
        return self.path.states[-1 if self.stop is None else self.stop]

    @property
    def at_criterion(self) -> AtCriterion | None:
        """Where the failure shear is read. A stated limit on deflection takes the place of l_o/60."""
        if self.stop is None:
            return None
        if goal_of(self.model.beam) == "deflection":
            return AtCriterion(self.stop, met=False)
        return self.assessment.criterion

    @property
    def at_net_criterion(self) -> AtCriterion | None:
        """Where the net failure shear is read. There is none if a stated limit on deflection ended the path first."""
        at = self.assessment.net_criterion
        if at is None or self.stop is None or not self.path.gauges.has_openings:
            return None
        is_cut_short = (
            goal_of(self.model.beam) == "deflection" and self.collapse and self.collapse.limit.name == "deflection"
        )
        return None if is_cut_short and not at.met else at

    @cached_property
    def stages(self) -> list[Stage]:
        """The stages that the beam went through, up to the one that it ended in."""
        last = self.path.last_step if self.stop is None else self.stop
        starts = self.path.starts
        return [stage for stage in self.path.history.stages if starts.get(stage.name, last + 1) <= last]

    @property
    def progress(self) -> Progress:
        """The progress at the answer, or else the furthest that was reached."""
        step = capacity.greatest_up_to(self.path.load, self.path.last_step) if self.stop is None else self.stop
        return Progress(len(self.stages) - 1, progress_in(self.stages[-1], self.path.states[step].state))

    @property
    def goes_beyond_formula(self) -> bool:
        """Whether a formula has ended a run to collapse under growing loads, so that the model's own end is wanted."""
        beam = self.model.beam
        to_collapse = beam.analysis.find == "load" and goal_of(beam) == "peak"
        by_formula = self.collapse is not None and self.collapse.limit.name in FORMULAS
        return to_collapse and by_formula and self.stages[-1].name == "growing"

    @property
    def collapse_without_formulas(self) -> Collapse | None:
        """Collapse as it would be if no formula were a limit."""
        return capacity.collapse(self.path.load, self.path.displacement, self.path.events, ignoring=FORMULAS)


class Termination(NamedTuple):
    """How far a path is to be traced.

    It is broken off beyond `ceiling`, which the beam did not reach with another imperfection. A `preliminary` path
    only chooses the imperfection and the mesh, so it needs neither first yield nor what lies beyond a formula. With
    a slab it need not follow a deep fall either, which is slow work.
    """

    ceiling: Progress = NEVER
    preliminary: bool = False

    def exhausting_drop(self, model: Model) -> float:
        return PRELIMINARY_DROP if self.preliminary and model.mesh.slabs else capacity.EXHAUSTING_DROP

    def is_met(self, path: EquilibriumPath) -> bool:
        if path.unfinished_reason:
            return True
        so_far = AssessedPath.of(path)
        if so_far.progress > self.ceiling:
            return True
        if so_far.ends_at_criterion:
            return so_far.assessment.net_criterion is not None
        if so_far.goes_beyond_formula and not self.preliminary:
            return so_far.collapse_without_formulas is not None
        return so_far.finished
