"""Staged analysis: tracing the equilibrium path of a model through the history of its beam.

Every stage, under load or under heat, is followed by `solver.continuation.follow`. The states and the events are
recorded, and nothing is judged: `Termination` says when there are enough of them.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from vierendeel.cases.history import Shares, Stage, State, history
from vierendeel.cases.mechanics.curves import HOTTEST, ROOM, strength_reduction
from vierendeel.fe.core.linear.factoriser import Factor
from vierendeel.fe.imperfections.shapes import ImperfectShape, ImperfectShapes
from vierendeel.fe.limit_states.capacity import POST_PEAK, PathEvent
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.limit_states.limits import StateLimit, at_critical_load, at_design_guide_shear, limits_of
from vierendeel.fe.limit_states.strain import first_yield
from vierendeel.fe.model import alteration, residual, stages
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.solver import problem as solver
from vierendeel.fe.solver.continuation import follow, unstable_from
from vierendeel.fe.solver.newton import Effort, solve, tangent_at
from vierendeel.fe.solver.position import USUAL_STEP, Path, Position, has_ended, load_drop
from vierendeel.fe.solver.problem import Least, Problem, Stiffness
from vierendeel.fe.solver.step_control import FASTEST, SHORTEST_TO_EVENT
from vierendeel.fe.stepping.equilibrium_path import EquilibriumPath
from vierendeel.fe.stepping.event_log import FIRST_YIELD, EventLog, criteria_of
from vierendeel.fe.stepping.heating import SteelHeating, progress_in
from vierendeel.fe.stepping.termination import Termination

MAX_STEPS = 400  # in one stage
FIRST_STEP = 1 / 6  # of the whole load at first yield or at buckling, whichever is lower
PRELIMINARY_FIRST_STEP = 1 / 3  # the same on a coarse mesh, whose curve is not drawn
FIRST_RELEASE = 0.4  # of the forces in the web that is cut out
SURELY_STABLE = 0.8  # of that same load: the path cannot turn unstable below it
SMALL_ROTATION = 0.015  # radians, up to which an elastic beam is linear enough for one straight step
NO_EQUILIBRIUM = "no equilibrium was found beyond the last step"
STILL_CARRIES = f"the beam still carries its loads at {HOTTEST:.0f} °C"


class Observer(NamedTuple):
    """What a caller wants of a path as it is traced: a `report` of each state, and `limits` of its own."""

    report: Callable[[Snapshot], None] | None = None
    limits: Sequence[StateLimit] = ()


UNOBSERVED = Observer()


class _Altered(NamedTuple):
    """A model with its late openings cut, and its elastic stiffness before and after its late plates are welded on."""

    model: Model
    unwelded: Stiffness
    welded: Stiffness


def trace(
    shapes: ImperfectShapes,
    shape: ImperfectShape,
    gauges: DeflectionGauges,
    termination: Termination,
    observer: Observer = UNOBSERVED,
    coarse: EquilibriumPath | None = None,
) -> EquilibriumPath:
    """Trace the path of the beam with one of its imperfect shapes.

    The path of a `coarse` mesh tells how long the first step of each stage may be,
    and where the peak is to be expected.
    """
    return _StagedAnalysis(shapes, shape, gauges, termination, observer, coarse).run()


class _StagedAnalysis:
    """The state of one call of `trace`, as it goes from stage to stage."""

    def __init__(
        self,
        shapes: ImperfectShapes,
        shape: ImperfectShape,
        gauges: DeflectionGauges,
        termination: Termination,
        observer: Observer,
        coarse: EquilibriumPath | None,
    ) -> None:
        self._shapes = shapes
        self._termination = termination
        self._observer = observer
        self._coarse = coarse
        # A perfect model, or one with a single chosen mode, is let past the member's critical load.
        self._watches_critical_load = bool(shape.used and shape.used.kind != "mode")

        # A heated model is built hot. Its elastic stiffness is kept, and it starts out cold.
        model = shapes.model.displaced(shape.offsets)
        self._hot = Stiffness.at_rest(model.structure) if model.beam.temperature else None
        if self._hot:
            model = stages.heated(model, ROOM)
        if model.beam.residual_stress:
            residual.apply_residual_stress(model)
        self._cold = Stiffness.at_rest(model.structure)

        # So an altered model is built as it ends up, and starts out as it was before.
        loading = history(shapes.model.beam)
        self._altered: _Altered | None = None
        if loading.stage("alteration"):
            alteration.loosen_late_plates(model)
            self._altered = _Altered(model, Stiffness.at_rest(model.structure), self._cold)
            model = alteration.uncut(model)
            self._cold = Stiffness.at_rest(model.structure)

        self.path = EquilibriumPath(model, gauges, loading)
        if model.beam.analysis.find == "load":
            self.path.critical_load_factor = shapes.critical
        self._u = np.zeros(model.structure.size)
        self._last_step_length = math.inf  # if the last stage needed several steps
        first = FIRST_STEP * shapes.nonlinear_from
        load = model.structure.restrict(model.load)
        self._least = Least(
            first * float(np.abs(load).sum()), first**2 * float(load @ shapes.elastic.pencil.under_load)
        )

    @property
    def _model(self) -> Model:
        return self.path.model

    def run(self) -> EquilibriumPath:
        first, *later = self.path.history.stages
        if first.name == "steel" and self._model.mesh.slabs:
            self._on_bare_steel(first)
        else:
            self._start(first)
        for stage in later:
            if self._termination.is_met(self.path):
                break
            self._take(stage)
        self._model.structure.equations.spare.clear()
        return self.path

    def _on_bare_steel(self, stage: Stage) -> None:
        """Load the steel alone, which is another structure, and cast the slab on it if it stands."""
        whole = self._model
        of_whole = self._cold
        steel = self.path.model = whole.bare_steel
        self._cold = Stiffness.at_rest(steel.structure)
        self._u = np.zeros(steel.structure.size)
        self._start(stage)
        if self._termination.is_met(self.path):
            self.path.states = [replace(each, u=stages.on_the_flange(whole, each.u)) for each in self.path.states]
            return
        self.path.model = whole
        self._cold = of_whole
        self._u = stages.cast(whole, steel)
        self.path.add(Snapshot.of(whole, stage.name, stage.end), self.path.load[-1], self.path.displacement[-1])
        self.path.cast = self.path.last_step

    def _start(self, stage: Stage) -> None:
        """Let any residual stress find its equilibrium on the imperfect geometry, and take the first stage."""
        self.path.starts[stage.name] = 0
        self._settle(stage, stage.start, self._cold.factor, "no equilibrium was found under the residual stress alone")
        if not self.path.unfinished_reason:
            self._take(stage)

    def _settle(self, stage: Stage, state: State, tangent: Factor | None, failure: str) -> None:
        """Find equilibrium in a state that the last one leads to with no change of load."""
        problem = self._problem(state.shares, Shares(growing=1.0), self._cold)
        found = solve(problem, solver.State(self._u, 0.0), None, Effort(factor=tangent)).state
        problem.structure.commit()
        load, displacement = (self.path.load[-1], self.path.displacement[-1]) if self.path.states else (0.0, 0.0)
        self.path.add(Snapshot.of(self._model, stage.name, state), load, displacement)
        if found is None:
            self.path.record_lost_convergence(failure)
        else:
            self._u = found.u

    def _take(self, stage: Stage) -> None:
        self.path.starts[stage.name] = self.path.last_step
        if stage.name == "heat":
            self._heat(stage)
        elif stage.name == "alteration":
            self._alter(stage)
        else:
            self._load(stage)

    def _alter(self, stage: Stage) -> None:
        """Release the forces that the web in the late openings has carried. If the beam stands, weld the plates on."""
        assert self._altered
        model, unwelded, self._cold = self._altered
        released = alteration.cut(model, self._model)
        self.path.model = model
        if released.any():
            dead = model.structure.restrict(model.external(stage.start.shares)) - released
            problem = Problem(model.structure, dead, released, unwelded, self._least)
            log = self._event_log(stage, lambda progress: (model, stage.at(progress)))
            first = solver.State(FIRST_RELEASE * problem.linear, FIRST_RELEASE)
            start = solver.State(self._u, 0.0)
            step = model.beam.analysis.step
            path = Path(problem, start, first, log.displacement_events, log.state_events, 1.0, step)
            self._follow(path, log, stage, stage.at)
            if self._termination.is_met(self.path):
                return
        alteration.weld(model, self._u)
        welded = Snapshot.of(model, stage.name, stage.end._replace(welded=True))
        self.path.add(welded, self.path.load[-1], self.path.displacement[-1])
        self.path.cast = self.path.last_step

    def _problem(self, dead: Shares, load: Shares, elastic: Stiffness) -> Problem:
        structure = self._model.structure
        dead_forces = structure.restrict(self._model.external(dead))
        return Problem(structure, dead_forces, structure.restrict(self._model.external(load)), elastic, self._least)

    def _event_log(self, stage: Stage, present: Callable[[float], tuple[Model, State]]) -> EventLog:
        watched = criteria_of(self.path) + limits_of(self._model, self.path.gauges)
        watched += self._observer.limits
        if not self._termination.preliminary:
            watched.insert(0, FIRST_YIELD)
            if self._model.slab_acts and self._model.beam.analysis.slab_shear != "design-guide":
                watched.append(at_design_guide_shear(self._model))
        if self._watches_critical_load:
            watched.append(
                at_critical_load(lambda state: self._shapes.critical_ratio(stage, progress_in(stage, state)))
            )
        return EventLog(self.path, watched, present)

    def _load(self, stage: Stage) -> None:
        is_hot = stage.start.temperature > ROOM
        problem = self._problem(stage.start.shares, stage.change, self._hot if is_hot and self._hot else self._cold)
        if not problem.load.any():  # as on a post, to which a stage's loads bring no shear
            return
        log = self._event_log(stage, lambda progress: (self._model, stage.at(progress)))
        response = self._first_tangent(problem).solve(problem.load)
        first = self._first_step(stage, problem, response, log)
        first_share = self._share_to_first_yield(stage, first)
        stable_below = SURELY_STABLE * self._shapes.nonlinear_in(stage) - problem.size(0.0)
        if first_share < 1:  # the beam is linear over the whole first step, and elastic up to there
            stable_below = max(stable_below, first_share * first.load_factor / SURELY_STABLE)
        path = Path(
            problem,
            solver.State(self._u, 0.0),
            first,
            log.displacement_events,
            log.state_events,
            end=math.inf if stage.open_ended else 1.0,
            step=self._model.beam.analysis.step,
            stable_below=stable_below,
            first_share=first_share,
            buckle=self._first_mode(problem),
        )
        here = self._follow(path, log, stage, stage.at)
        self._last_step_length = problem.length(here.last.u) if here.highest > path.stable_below else math.inf

    def _first_mode(self, problem: Problem) -> np.ndarray | None:
        """Return the first buckling mode, if the file states shapes that may hold next to none of it."""
        modes = self._shapes.modes
        if not modes or not self._model.beam.imperfections or self._model.before_slab:
            return None
        return problem.structure.restrict(np.pad(modes.shapes[0], ((0, 0), (0, 3))))

    def _first_tangent(self, problem: Problem) -> Factor:
        """Return the stiffness for the first step of a stage. A beam that has twisted no longer has that at rest."""
        if np.abs(self._u * (1 - problem.translations)).max() < SMALL_ROTATION:
            return problem.elastic.factor
        factor = tangent_at(problem, solver.State(self._u, 0.0))
        return factor if factor and not factor.negative else problem.elastic.factor

    def _first_step(self, stage: Stage, problem: Problem, response: np.ndarray, log: EventLog) -> solver.State:
        """Size the first step of a stage, whose displacement is `response` for each unit of its progress."""
        step = self._model.beam.analysis.step
        share = PRELIMINARY_FIRST_STEP if self._termination.preliminary else FIRST_STEP
        size = share * self._shapes.nonlinear_in(stage) * min(step / USUAL_STEP, 1)
        if self._coarse and step >= USUAL_STEP:
            rotation = max(np.abs(response * (1 - problem.translations)).max(), 1e-300)
            size = max(size, min(self._coarse.linear_up_to(stage), SMALL_ROTATION / rotation))
        size = min(size, FASTEST * self._last_step_length / problem.length(response))
        for event in log.displacement_events:
            if event.paced and not event.reached(self._u):
                size = min(size, 2 * step * event.distance(self._u, response)[0])
        return solver.State(size * response, size)

    def _share_to_first_yield(self, stage: Stage, first: solver.State) -> float:
        """Return the share of a first step that leads to first yield, by the stresses of its linear prediction."""
        if self._termination.preliminary or self.path.has(FIRST_YIELD.name):
            return 1.0
        structure = self._model.structure
        structure.begin_step(1.0)
        readings = []
        for u in (self._u, self._u + first.u):
            structure.forces(u)
            readings.append(first_yield(self._model, stage.start)[0])
        before, after = readings
        if after <= 1 or before >= 1 - FIRST_YIELD.tolerance:
            return 1.0
        return max((1 - before) / (after - before), SHORTEST_TO_EVENT)

    def _heat(self, stage: Stage) -> None:
        """Follow the path in the equivalent load factor, under the whole of the loads that are on."""
        heating = SteelHeating(self._model, stage)
        problem = self._problem(Shares(), stage.end.shares, self._cold)
        end = strength_reduction(stage.end.temperature)
        self._last_step_length = math.inf
        if not problem.load.any() or end == 1:
            self.path.model = stages.heated(self._model, stage.end.temperature)
            self._settle(stage, stage.end, None, NO_EQUILIBRIUM)
            return

        def state_at(equivalent: float) -> State:
            """Return the state of a converged step, and give the path the model at its temperature."""
            if equivalent == end:
                heating.heat_to(stage.end.temperature)
            self.path.model = heating.model
            return heating.state_at(equivalent)

        log = self._event_log(stage, lambda equivalent: (heating.model, heating.state_at(equivalent)))
        step = self._model.beam.analysis.step
        start = solver.State(self._u, 1.0)
        first = solver.State(step * problem.linear, step)
        path = Path(problem, start, first, log.displacement_events, log.state_events, end, step, heating=heating)
        here = self._follow(path, log, stage, state_at)
        if has_ended(path, here) and stage.open_ended and not self._termination.is_met(self.path):
            self.path.unfinished_reason = STILL_CARRIES

    def _guided(self, path: Path, stage: Stage) -> Path:
        """Add to a path what the coarse mesh has shown of its peak, and say whether it gives the answer."""
        peak = self._coarse.greatest_in(stage) if self._coarse and stage.open_ended else math.inf
        is_rough = self._termination.preliminary or self._model.beam.analysis.accuracy != "normal"
        return replace(path, expected_peak=peak, has_loose_tolerance=is_rough)

    def _follow(self, path: Path, log: EventLog, stage: Stage, state_at: Callable[[float], State]) -> Position:
        """Follow one stage from the last state, until it ends, or is lost, or the termination is met."""
        path = self._guided(path, stage)
        unstable_before = self.path.unstable_from
        for here in follow(path):
            if here.steps:
                load_factor = path.end if has_ended(path, here) else here.state.load_factor
                state = state_at(load_factor)
                self._record(path, here, stage, state)
            log.note(here)
            if self._termination.is_post_peak(self.path) and not self.path.has(POST_PEAK):
                self.path.events.append(PathEvent(POST_PEAK, self.path.last_step))
            if here.unstable_from is None:
                self.path.unstable_from = unstable_before
            elif self.path.unstable_from is None:
                self.path.unstable_from = self.path.last_step
            if self._termination.is_met(self.path):
                if self.path.unstable_from is None and unstable_from(path, here) is not None:
                    self.path.unstable_from = self.path.last_step
                break
            if here.steps >= MAX_STEPS:
                self.path.record_lost_convergence(f"no stopping rule was met in {MAX_STEPS} steps")
                break
        else:
            if not has_ended(path, here):
                self.path.record_lost_convergence(NO_EQUILIBRIUM)
        self.path.tally = self.path.tally.plus(here.tally)
        self._u = here.state.u
        return here

    def _record(self, path: Path, here: Position, stage: Stage, state: State) -> None:
        problem = path.problem
        elastic_move = problem.structure.expand(here.last.load_factor * problem.linear).astype(np.float32)
        loads = problem.dead + problem.load if stage.name == "alteration" else problem.load  # a cut adds none
        moved = float(loads @ here.last.u) / float(np.abs(loads).sum())
        snapshot = Snapshot.of(self._model, stage.name, state, elastic_move)
        self.path.add(snapshot, self._whole_load(path, here, stage), self.path.displacement[-1] + moved)
        if self._observer.report:
            self._observer.report(snapshot)

    def _whole_load(self, path: Path, here: Position, stage: Stage) -> float:
        """Return the size of the whole load, scaled so that it carries on from that at the end of the last stage."""
        size = path.problem.size(here.highest) * (1 - load_drop(path, here, here.state.load_factor))
        carried_on = self.path.load[self.path.starts[stage.name]]
        if not carried_on:
            return size
        at_start = max(path.problem.size(path.start.load_factor), 1e-6 * path.first.load_factor)
        return carried_on * (size / at_start)  # so that a load which is reversed stays exactly level
