"""The analyses of a beam: nonlinear to failure, the same on three meshes, and elastic buckling."""

import time
from collections.abc import Callable
from dataclasses import asdict, replace
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import ThreadpoolController

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.cases.mechanics import curves, statics
from vierendeel.cases.mechanics.curves import HOTTEST, ROOM
from vierendeel.fe.adaptivity import driver
from vierendeel.fe.adaptivity.error import REFINEMENT
from vierendeel.fe.adaptivity.three_meshes import with_convergence
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.imperfections.perfect_model import singular
from vierendeel.fe.limit_states.criteria import DeflectionGauges, criterion_shares
from vierendeel.fe.model.assembly import Model, build_model
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.output.solution import solution_of
from vierendeel.fe.output.step_state import OwnCriteria
from vierendeel.fe.records.notices import WARNING, Notice
from vierendeel.fe.records.solution import Solution
from vierendeel.fe.records.summary import Critical, Summary
from vierendeel.fe.stepping.heating import carried_temperature
from vierendeel.fe.stepping.termination import AssessedPath
from vierendeel.fe.stepping.tracing import STILL_CARRIES, Observer
from vierendeel.meshes.grading import mesh_size


class Step(NamedTuple):
    """A state that an analysis has reached. `share` is Δ over l_o/60, and `movement` a flange's greatest, in mm."""

    load_factor: float
    share: float | None
    movement: float
    temperature: float


class Provisional(NamedTuple):
    """The nominal answer of the coarse mesh, which is usually a few per cent too high.

    It is at collapse, or else at l_o/60. `stage` is that of the history, and `temperature` is the critical one in °C.
    """

    load_factor: float
    at_collapse: bool
    stage: str
    temperature: float | None
    combination: str | None = None


Progress = Callable[[Step], None]
FirstAnswer = Callable[[Provisional], None]
NO_CRITERIA = OwnCriteria()
_BLAS = ThreadpoolController()


@_BLAS.wrap(limits=1)
def buckle(beam: Beam, count: int = 3, threads: int = 1) -> Solution:
    """Find the lowest elastic critical loads of the perfect shell model."""
    warm_up()
    with singular(beam, "has no critical load"):
        elastic = Elastic(build_model(beam, "shell", threads=threads))
        modes = elastic.modes(elastic.pencil, count)
    x = 0.0 if beam.longest is None else beam.holes[beam.longest].x
    if beam.analysis.part == "web-post":
        x = sum(beam.centres_beside(statics.chosen_post(beam))) / 2
    factors = tuple(modes.load_factors.tolist())
    return Solution(beam, Critical(factors, tuple(statics.shear_at(beam, x, f) / 1e3 for f in factors)), modes=modes)


def _reporter(progress: Progress, model: Model, gauges: DeflectionGauges) -> Callable[[Snapshot], None]:
    shares = criterion_shares(model.beam, gauges, "criterion") if gauges.has_openings else None

    def report(state: Snapshot) -> None:
        u = state.u.ravel()
        share = None if shares is None else float(np.abs(shares @ u).max())
        movement = max(float(np.abs(gauge @ u).max()) for gauge in (gauges.soffit, gauges.sway))
        progress(Step(state.load_factor, share, movement, state.state.temperature))

    return report


class _Run(NamedTuple):
    """How beams are to be solved. `kind` is "shell" or "plane"."""

    kind: str
    fields: bool
    threads: int
    progress: Progress | None
    first_answer: FirstAnswer | None
    own: OwnCriteria

    def _observer(self, model: Model, gauges: DeflectionGauges) -> Observer:
        return Observer(self.progress and _reporter(self.progress, model, gauges), self.own.limits(gauges))

    def _announce(self, coarse: AssessedPath) -> None:
        end = coarse.end
        is_heated_to_failure = end.stage == "heat" and coarse.stages[-1].open_ended
        temperature = carried_temperature(end.state) if is_heated_to_failure else None
        if self.first_answer:
            self.first_answer(Provisional(end.load_factor, coarse.collapse is not None, end.stage, temperature))

    def adapted(self, beam: Beam, built: Beam) -> driver.Adapted:
        """`built` is the beam at the temperature at which it is expected to fail."""
        with singular(beam, "cannot carry load"):
            return driver.solve(beam, built, self.kind, self.threads, self._observer, self._announce)

    def to_failure(self, beam: Beam, built: Beam) -> Solution:
        with singular(beam, "cannot carry load"):
            return solution_of(beam, self.adapted(beam, built), self.fields)


def _summary_of(solution: Solution) -> Summary:
    assert isinstance(solution.summary, Summary)
    return solution.summary


def _cold_with_all_loads_growing(beam: Beam) -> Beam:
    """Return the beam cold and propped, with its weight growing too. Its load factor is 1/μ_0 of EN 1993-1-2."""
    loading = history(beam)
    loads = [load.to_dict() | {"held": None, "stage": None} for load in loading.loads(loading.growth.end.shares)]
    settings = {"find": None, "self_weight": False, "until": beam.analysis.stated_stop or "peak"}
    changes = {"loads": loads, "stiffeners": [asdict(plate) for plate in beam.plates], "temperature": {"steel": ROOM}}
    return beam.replace(changes | {f"analysis.{key}": value for key, value in settings.items()})


def _at_hottest(beam: Beam) -> Beam:
    """Return the beam as one that is loaded to collapse, at the highest temperature that the steel's law covers."""
    changes: dict[str, Any] = {f"loads.{i}.held": None for i in range(len(beam.loads))}
    changes |= {"analysis.find": None, "analysis.until": beam.analysis.stated_stop or "peak"}
    return beam.replace(changes).heated(HOTTEST, like=beam.temperature)


def _formula_temperature(beam: Beam, run: _Run) -> float | None:
    """Return the critical temperature by EN 1993-1-2, Eq. 4.22, from the load that the beam carries when it is cold.

    The coarse mesh is enough, since 5 % more load is only 8 °C less.
    """
    reference = _cold_with_all_loads_growing(beam).replace({"analysis.accuracy": "coarse"})
    cold = run._replace(own=NO_CRITERIA).adapted(reference, reference).finest.assessed
    load_factor = cold.end.load_factor
    return curves.formula_temperature(1 / load_factor) if cold.finished and load_factor > 1 else None


def _critical_temperature(beam: Beam, run: _Run) -> Solution:
    """Heat the beam until it fails. A cold run gives Eq. 4.22, at whose temperature the imperfection is chosen."""
    formula = _formula_temperature(beam, run)
    solution = run.to_failure(beam, beam.heated(formula or ROOM, like=beam.temperature))
    fe = _summary_of(solution)
    if fe.critical_temperature_C:
        return replace(solution, summary=replace(fe, formula_temperature_C=formula))
    if fe.reason == STILL_CARRIES:
        cause = STILL_CARRIES
        hottest = _at_hottest(beam)
        solution = run.to_failure(hottest, hottest)
        fe = _summary_of(solution)
    else:
        cause = "the beam does not carry its loads at 20 °C" if fe.finished else "the analysis did not converge"
    warned = fe.with_notices(
        [Notice(WARNING, "temperature", f"There is no critical temperature: {cause}."), *fe.notices]
    )
    return replace(solution, beam=beam, summary=warned)


@_BLAS.wrap(limits=1)
def analyse(
    beam: Beam,
    kind: str = "shell",
    fields: bool = True,
    threads: int = 1,
    progress: Progress | None = None,
    first_answer: FirstAnswer | None = None,
    own: OwnCriteria = NO_CRITERIA,
) -> Solution:
    """Load or heat a beam to failure. Without `fields`, only the summary and the load path are kept."""
    warm_up()
    start = time.perf_counter()
    run = _Run(kind, fields, threads, progress, first_answer, own)
    is_heated_to_failure = beam.analysis.find == "critical-temperature"
    solution = _critical_temperature(beam, run) if is_heated_to_failure else run.to_failure(beam, beam)
    return replace(solution, summary=replace(_summary_of(solution), seconds=time.perf_counter() - start))


def converge(
    beam: Beam, kind: str, threads: int = 1, progress: Progress | None = None, own: OwnCriteria = NO_CRITERIA
) -> Solution:
    """Solve on the beam's even mesh and on two finer ones. The solution is that of the finest."""
    sizes = [mesh_size(beam, kind) / REFINEMENT**level for level in range(3)]
    beams = [beam.replace({"analysis.mesh_size": f"{size} mm"}) for size in sizes]
    solutions = [analyse(each, kind, each is beams[-1], threads, progress, own=own) for each in beams]
    return replace(solutions[-1], summary=with_convergence(sizes, [_summary_of(each) for each in solutions]))
