"""Taking a model through the history of its beam. Every stage is a path, under the same rules for stopping."""

import math
from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np

from vierendeel.cases.history import Shares, Stage, State, history
from vierendeel.cases.mechanics.curves import HOTTEST, ROOM
from vierendeel.fe.core.linear.factoriser import Factor
from vierendeel.fe.imperfections.shapes import ImperfectShapes
from vierendeel.fe.limit_states.deflections import DeflectionGauges
from vierendeel.fe.limit_states.limits import at_critical_load, limits_of
from vierendeel.fe.model import residual, stages
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.solver import problem as solver
from vierendeel.fe.solver.continuation import follow, unstable_from
from vierendeel.fe.solver.newton import Effort, solve, tangent_at
from vierendeel.fe.solver.position import USUAL_STEP, Path, Position, has_ended
from vierendeel.fe.solver.problem import Least, Problem, Stiffness
from vierendeel.fe.solver.step_control import FASTEST
from vierendeel.fe.stepping import heating
from vierendeel.fe.stepping.stopping import MAX_STEPS, NO_EQUILIBRIUM, PEAK_DROP, Course, Referee, Rules

FIRST_STEP = 1 / 6  # of the whole load at first yield or at buckling, whichever is lower
SURELY_STABLE = 0.8  # of the same
FIRST_TURN = 0.015  # radians, beyond which a straight first step is apt to fail, however elastic the beam is
TURNED = 0.003  # radians, up to which the stiffness at rest will do for the first step of a stage

Reach = tuple[int, float]  # the number of a stage, and the progress in it
FURTHEST: Reach = (99, 0.0)
STILL_CARRIES = f"the beam still carries its loads at {HOTTEST:.0f} °C"


class Walk:
    """One analysis of a fresh model, which has one of the imperfect `shapes`. `report` is shown each state.

    The limits that are named in `without` do not end it. It is broken off beyond `ceiling`, which another shape did
    not reach. A `guide` is the course that a coarser mesh took.
    """

    def __init__(
        self,
        model: Model,
        shapes: ImperfectShapes,
        measures: DeflectionGauges,
        without: Collection[str],
        report: Callable[[Snapshot], None],
        ceiling: Reach = FURTHEST,
        guide: Course | None = None,
    ) -> None:
        self.model, self.course, self.reach = model, Course(), (0, 0.0)
        self._shapes, self._measures, self._without, self._report = shapes, measures, without, report
        self._history, self._ceiling, self._guide = history(model.beam), ceiling, guide
        self._last_move = math.inf  # the length of the last step, if its stage needed several
        # A heated model is built hot. What is elastic for it is kept, and it starts out cold.
        self._hot = Stiffness.at_rest(model.structure) if model.beam.temperature else None
        if self._hot:
            self.model = stages.heated(model, ROOM)
        if model.beam.residual_stress:
            residual.lock_in(self.model)
        self._cold = Stiffness.at_rest(model.structure)
        self._u = np.zeros(model.structure.size)
        first, linear = FIRST_STEP * shapes.nonlinear_from, shapes.elastic.pencil.under_load
        load = model.structure.restrict(model.load)
        self._least = Least(first * float(np.abs(load).sum()), first**2 * float(load @ linear))

    @property
    def _goes_on(self) -> bool:
        return not self.course.is_over and self.reach <= self._ceiling

    def run(self) -> None:
        first, *later = self._history.stages
        if first.name == "steel" and self.model.mesh.slabs:
            self._before_slab(first)
        else:
            self._at_rest(first)
            self._take(first)
        for stage in later:
            if self._goes_on:
                self._take(stage)
        del self._hot, self._cold
        self.model.structure.equations.spare.clear()

    def _before_slab(self, stage: Stage) -> None:
        """The states of the bare steel are of another structure, and are kept only if it fails."""
        whole, cold = self.model, self._cold
        self.model = steel = whole.bare_steel
        self._cold, self._u = Stiffness.at_rest(steel.structure), np.zeros(steel.structure.size)
        self._at_rest(stage)
        self._take(stage)
        if not self._goes_on:
            self.course.states = [replace(each, u=stages.on_the_flange(whole, each.u)) for each in self.course.states]
            return
        self.model, self._cold, self._u = whole, cold, stages.cast(whole, steel)
        self.course.states = [Snapshot.of(whole, stage.name, stage.end)]

    def _at_rest(self, stage: Stage) -> None:
        """Residual stress finds its equilibrium on the imperfect geometry."""
        structure = self.model.structure
        problem = self._problem(Shares(), Shares(growing=1.0))
        state = solve(problem, solver.State(self._u, 0.0), None, Effort(factor=self._cold.factor)).state
        structure.commit()
        self.course.states.append(Snapshot.of(self.model, stage.name, stage.start))
        if state is None:
            self.course.give_up("no equilibrium was found under the residual stress alone")
        else:
            self._u = state.u

    def _take(self, stage: Stage) -> None:
        if stage in (*self._history.before_growth, self._history.growth):
            self.course.first = len(self.course.states) - 1
        self.reach = self._history.stages.index(stage), 0.0
        if self.course.is_over:
            return
        if stage.name == "heat":
            self._heat(stage)
        else:
            self._load(stage)
        self.course.ends[stage.name] = self.course.last.u

    def _problem(self, dead: Shares, load: Shares) -> Problem:
        model = self.model
        is_hot = model.beam.temperature and model.beam.temperature.hottest > ROOM
        forces = (model.structure.restrict(model.external(shares)) for shares in (dead, load))
        dead_forces, load_forces = forces
        elastic = self._hot if is_hot and self._hot else self._cold
        return Problem(model.structure, dead_forces, load_forces, elastic, self._least)

    def _rules(self, critical_ratio: Callable[[float], float]) -> Rules:
        limits = [*limits_of(self.model, self._measures), at_critical_load(critical_ratio)]
        return Rules(self.model, self._measures, [limit for limit in limits if limit.name not in self._without])

    def _path(self, problem: Problem, rules: Rules, start: solver.State, first: solver.State) -> Path:
        targets, step = rules.targets(self.course), self.model.beam.analysis.step
        return Path(problem, start, first, targets, rules.watches, step=step, fall=PEAK_DROP)

    def _load(self, stage: Stage) -> None:
        problem = self._problem(stage.start.shares, stage.change)
        if not problem.load.any():  # as on a post, to which a stage's loads bring no shear
            return
        rules = self._rules(lambda progress: self._shapes.critical_ratio(stage, progress))
        start, step = solver.State(self._u, 0.0), self.model.beam.analysis.step
        nonlinear_from, tangent = self._shapes.nonlinear_in(stage), self._tangent(problem)
        response = tangent.solve(problem.load)
        paced = (target for target in rules.targets(self.course) if target.paced and not target.reached(start.u))
        foreseen = self._guide.linear_up_to(stage) if self._guide and step >= USUAL_STEP else 0.0
        foreseen = min(foreseen, FIRST_TURN / max(np.abs(response * (1 - problem.translations)).max(), 1e-300))
        size = min(
            max(FIRST_STEP * nonlinear_from * min(step / USUAL_STEP, 1), foreseen),
            FASTEST * self._last_move / problem.length(response),
            *(2 * step * target.distance(start.u, response)[0] for target in paced),
        )
        path = replace(
            self._path(problem, rules, start, solver.State(size * response, size)),
            tangent=tangent,
            end=math.inf if stage.open_ended else 1.0,
            stable_below=SURELY_STABLE * nonlinear_from - problem.size(0.0),
        )
        here = self._follow(path, rules, stage, stage.at)
        self._last_move = problem.length(here.last.u) if here.highest > path.stable_below else math.inf

    def _tangent(self, problem: Problem) -> Factor:
        """For the first step of a stage. A beam that has twisted no longer answers as it did at rest."""
        if np.abs(self._u * (1 - problem.translations)).max() < TURNED:
            return problem.elastic.factor
        factor = tangent_at(problem, solver.State(self._u, 0.0))
        return factor if factor and not factor.negative else problem.elastic.factor

    def _record(self, stage: Stage, state: State, elastic_move: np.ndarray | None = None) -> None:
        move = None if elastic_move is None else self.model.structure.expand(elastic_move).astype(np.float32)
        self.course.states.append(Snapshot.of(self.model, stage.name, state, move))
        self.reach = max(self.reach, (self.reach[0], stage.progress(state)))
        self._report(self.course.states[-1])

    def _follow(
        self, path: Path, rules: Rules, stage: Stage, state_at: Callable[[float], State], softer: float = 1.0
    ) -> Position:
        """From the last state of the course. `softer` is the problem's elastic stiffness over the present one."""
        course, referee = self.course, Referee(rules, path, self.course, self._guide)
        earlier = course.unstable_from
        for here in follow(path):
            if here.steps:
                progress = path.end if has_ended(path, here) else here.state.load_factor
                self._record(stage, state_at(progress), softer * here.last.load_factor * path.problem.linear)
            if here.unstable_from is None:
                course.unstable_from = earlier
            elif not course.unstable_from:
                course.unstable_from = course.states[-1]
            referee.judge(here)
            if not self._goes_on:
                break
        else:
            if not has_ended(path, here):
                referee.lose_path(here)
        if course.stop is not None and not course.unstable_from and unstable_from(path, here) is not None:
            course.unstable_from = course.states[-1]
        course.tally, self._u = course.tally.plus(here.tally), here.state.u
        return here

    def _heat(self, stage: Stage) -> None:
        """In steps of temperature, under the loads. Where even the least step fails, the beam is loaded back up."""
        pace, steps = heating.Pace(stage.start.temperature, np.zeros_like(self._u)), len(self.course.states)
        while pace.temperature < stage.end.temperature and self._goes_on:
            state = stage.end._replace(temperature=min(pace.temperature + pace.rise, stage.end.temperature))
            self.model = stages.heated(self.model, state.temperature)
            ratio = self._shapes.critical_ratio(stage, stage.progress(state))
            rules = self._rules(lambda share, ratio=ratio: share * ratio)  # type: ignore[misc]
            problem = self._problem(state.shares, Shares(growing=1.0))
            gauges = rules.targets(self.course), rules.watches
            found, pace = heating.step(problem, self._u, pace, state.temperature, *gauges)
            if found is not None:
                self._u = found
                self._record(stage, state)
                self.course.forget_before(len(self.course.states) - 1)
            elif pace.temperature == state.temperature:
                self._reload(stage, state, rules, pace)
            if len(self.course.states) - steps > MAX_STEPS and not self.course.is_over:
                self.course.give_up(f"no stopping rule was met in {MAX_STEPS} steps")
        self._last_move = math.inf
        if stage.open_ended and self._goes_on:
            self.course.give_up(STILL_CARRIES)

    def _reload(self, stage: Stage, state: State, rules: Rules, pace: heating.Pace) -> None:
        """Held where it is, the hotter beam sheds a little of its whole load. Follow it until it has all of it back."""
        problem = self._problem(Shares(), state.shares)
        relaxed = heating.relaxed(problem, self._u)
        if relaxed is None:
            self.course.give_up(NO_EQUILIBRIUM)
            return
        self._record(stage, state.times(relaxed.load_factor))
        path = replace(self._path(problem, rules, relaxed, heating.first_step(problem, relaxed, pace)), end=1.0)
        self._follow(path, rules, stage, state.times, 1 / self._shapes.stiffening(state.temperature))
        if self.course.stop is not None:
            self.reach = (
                self.reach[0],
                stage.progress(state._replace(temperature=heating.just_carried(self.course.last))),
            )
