"""Where on a traced path the answer lies, and whether the path has been traced far enough to tell.

`limit_states.capacity` reads the loads from the path. This module adds what the beam's file asks for by `until`.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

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
SAME_PEAK = 0.05  # by which a peak may be below the coarse mesh's capacity, and be taken for the same one
SAME_PLATEAU = 0.015  # the same for a ductile peak, which the first drop then confirms
DUCTILE = 3.0  # the ductility of a peak, beyond which the steel has no reserve for a slab to shed its load to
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


def ductility(path: EquilibriumPath, step: int) -> float:
    """Return the deflection that the last stage has added up to this step, over that of an elastic beam."""
    start = path.starts[path.states[step].stage]
    soffit = path.gauges.soffit
    moves = [state.elastic_move for state in path.states[start + 1 : step + 1] if state.elastic_move is not None]
    if not moves:
        return 1.0
    elastic = abs(soffit @ np.sum(moves, axis=0).ravel()).max()
    return float(abs(soffit @ (path.states[step].u - path.states[start].u).ravel()).max() / (elastic or 1.0))


@dataclass(frozen=True)
class AssessedPath:
    """A path as far as it has been traced, with what can be read from it."""

    path: EquilibriumPath
    assessment: Assessment

    @classmethod
    def of(cls, path: EquilibriumPath) -> "AssessedPath":
        return cls(path, capacity.assess(path.load, path.displacement, path.events))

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


def _shortfall(path: EquilibriumPath, peak: int, coarse: AssessedPath) -> float:
    """Return the share by which a peak lies below the capacity on a coarse mesh.

    Under heat only the whole load shows it, and under a load that reverses only the load factor.
    """
    assert coarse.stop is not None
    pairs = (path.load[peak], coarse.path.load[coarse.stop]), (path.states[peak].load_factor, coarse.end.load_factor)
    return max((1 - own / other for own, other in pairs if other > 0), default=1.0)


class Termination(NamedTuple):
    """How far a path is to be traced.

    It is broken off beyond `ceiling`, which the beam did not reach with another imperfection. A `preliminary` path
    only chooses the imperfection and the mesh, so it needs neither first yield nor what lies beyond a formula.

    `coarse` is the path of a coarser mesh, if that has passed its peak and never recovered. A finer mesh is seldom the
    stronger. So once it has fallen from nearly the same load, no recovery could matter, and its slow descent is spared.
    """

    ceiling: Progress = NEVER
    preliminary: bool = False
    coarse: AssessedPath | None = None

    @classmethod
    def after(cls, coarse: AssessedPath) -> "Termination":
        """Return the termination on a finer mesh."""
        collapse = coarse.collapse
        if collapse is None or collapse.limit.name != "load-peak":
            return cls()
        may_recover = coarse.path.has(capacity.POST_PEAK) and ductility(coarse.path, collapse.step) < DUCTILE
        return cls() if may_recover else cls(coarse=coarse)

    def is_post_peak(self, path: EquilibriumPath) -> bool:
        """Tell whether the load has fallen far enough from its peak for the rest of the fall to be left out."""
        peak = capacity.greatest_up_to(path.load, path.last_step)
        if peak == path.last_step:
            return False
        drop = 1 - path.load[-1] / path.load[peak]
        if self.preliminary and path.model.mesh.slabs:
            return drop > (capacity.FALLING_BRANCH if ductility(path, peak) > DUCTILE else PRELIMINARY_DROP)
        if self.coarse is None:
            return False
        shortfall = _shortfall(path, peak, self.coarse)
        ends_plateau = shortfall < SAME_PLATEAU and ductility(path, peak) > DUCTILE
        return ends_plateau or (shortfall < SAME_PEAK and drop > capacity.FALLING_BRANCH)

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
