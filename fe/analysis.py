"""The two analyses of a beam: nonlinear to failure, and elastic buckling."""

import math
import time
from collections.abc import Callable
from dataclasses import asdict, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from threadpoolctl import ThreadpoolController

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.cases.mechanics import curves, statics
from vierendeel.cases.mechanics.curves import HOTTEST, ROOM
from vierendeel.fe.adaptivity import driver
from vierendeel.fe.checks.self_checks import self_checks
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.imperfections.perfect_model import singular
from vierendeel.fe.imperfections.shapes import ImperfectShapes
from vierendeel.fe.limit_states.deflections import DeflectionGauges, delta_limits
from vierendeel.fe.model.assembly import Model, build_model
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.output.ending import with_ending
from vierendeel.fe.output.figures import figures, kept, load_path, with_elastic, with_stages
from vierendeel.fe.output.symmetry import whole_fields, whole_modes
from vierendeel.fe.output.warnings import warnings
from vierendeel.fe.records.section_forces import bottom_share, section_cut
from vierendeel.fe.records.solution import Solution
from vierendeel.fe.records.summary import Critical, Summary
from vierendeel.fe.stepping import worst_imperfection
from vierendeel.fe.stepping.stopping import Course
from vierendeel.fe.stepping.tracing import STILL_CARRIES
from vierendeel.meshes.grading import mesh_size


class Step(NamedTuple):
    """A state that an analysis has reached. `share` is Δ over l_o/60, and `movement` a flange's greatest, in mm."""

    load_factor: float
    share: float | None
    movement: float
    temperature: float


Progress = Callable[[Step], None]
_BLAS = ThreadpoolController()


@_BLAS.wrap(limits=1)
def buckle(beam: Beam, count: int = 3, threads: int = 1) -> Solution:
    """The lowest critical loads of the perfect shell model."""
    warm_up()
    with singular(beam, "has no critical load"):
        elastic = Elastic(build_model(beam, "shell", threads=threads))
        modes = elastic.modes(elastic.pencil, count)
    x = 0.0 if beam.longest is None else beam.holes[beam.longest].x
    if beam.analysis.part == "web-post":
        x = sum(beam.centres_beside(statics.chosen_post(beam))) / 2
    factors = tuple(modes.load_factors.tolist())
    return Solution(beam, Critical(factors, tuple(statics.shear_at(beam, x, f) / 1e3 for f in factors)), modes=modes)


def _reporter(progress: Progress | None, model: Model, measures: DeflectionGauges) -> Callable[[Snapshot], None]:
    def report(state: Snapshot) -> None:
        if not progress:
            return
        u, share = state.u.ravel(), None
        if measures.delta.shape[0]:
            share = float((np.abs(measures.delta @ u) / delta_limits(model.beam))[model.beam.watched].max())
        movement = max(float(np.abs(gauge @ u).max()) for gauge in (measures.soffit, measures.sway))
        progress(Step(state.load_factor, share, movement, state.state.temperature))

    return report


def _bottom_share(model: Model, course: Course, summary: Summary) -> float | None:
    if summary.opening is None or course.failure is None or not summary.failure_shear_kN:
        return None
    state, x = course.states[course.failure], float(np.clip(model.beam.holes[summary.opening].x, *model.beam.ends))
    cut = section_cut(model.beam, whole_fields(model, [state]), 0, state.state.shares, state.redundants, x)
    return bottom_share(cut)


def _finite(value: float) -> float | None:
    return value if value < math.inf else None


def _runs_to_collapse(beam: Beam) -> bool:
    """A beam with no opening has no criterion to stop at."""
    settings = beam.analysis
    return settings.find == "load" and (settings.until == "peak" or (settings.until == "criterion" and not beam.holes))


def _with_hot_elastic(summary: Summary, file: Beam, perfect: Model, measures: DeflectionGauges) -> Summary:
    """The elastic figures are those of the beam at the temperature that was found."""
    beam = file.heated(summary.temperature_C or ROOM, like=file.temperature)
    with singular(beam, "cannot carry load"):
        hot = ImperfectShapes(Elastic(replace(perfect, beam=beam, stated_heat=beam.temperature).displaced(None)))
        summary = with_elastic(summary, hot.model, measures, *hot.elastic.response())
    return replace(
        summary, critical_load_factor=_finite(hot.critical), global_critical_load_factor=_finite(hot.global_critical)
    )


def _to_failure(beam: Beam, built: Beam, kind: str, threads: int, fields: bool, progress: Progress | None) -> Solution:
    """`built` is the beam at the temperature that it is expected to fail at."""
    with singular(beam, "cannot carry load"):
        solved = driver.solve(beam, built, kind, threads, partial(_reporter, progress))
        shapes, shape, measures, walk = solved.last.shapes, solved.last.shape, solved.last.measures, solved.last.walk
        elastic = shapes.elastic.response()
    timings, report = shapes.model.structure.timings, _reporter(progress, shapes.model, measures)
    model, course = walk.model, walk.course
    with timings.timing("output"):
        curve, opening = load_path(model, measures, course)
        summary = with_elastic(figures(model, measures, course, curve, opening), model, measures, *elastic)
        summary = replace(
            with_ending(with_stages(summary, model, measures, course), beam, course),
            bottom_shear_share=_bottom_share(model, course, summary),
            critical_load_factor=_finite(shapes.critical),
            global_critical_load_factor=_finite(shapes.global_critical),
            imperfection=shape.used,
            mesh_error=solved.mesh_error,
            checks=() if course.stop is None else tuple(self_checks(beam, walk, shapes, elastic[0])),
            steps=len(course.states) - course.first - 1,
        )
    if summary.ultimate and summary.ultimate.by_formula and _runs_to_collapse(beam):
        free = worst_imperfection.free_load_factor(shapes, shape, measures, report)
        summary = replace(summary, ultimate=replace(summary.ultimate, free_load_factor=free))
    if beam.analysis.find == "critical-temperature" and summary.finished and summary.stage == "heat":
        summary = _with_hot_elastic(summary, beam, shapes.model, measures)
    with timings.timing("output"):
        whole = whole_fields(model, course.states[course.first :]) if fields else None
    summary = replace(
        summary,
        warnings=warnings(model, summary, course, solved.weaknesses),
        mesh_size_mm=mesh_size(beam, model.mesh.model),
        dofs=shapes.model.structure.size,
        elements=len(model.mesh.quads),
        iterations=timings.calls["iteration"],
        factorisations=timings.calls["factorisation"],
        cut_backs=course.tally.cut_backs,
        jumps=course.tally.jumps,
        stabilisation_share=course.tally.held_work / (course.tally.work or 1),
        time_split_s=dict(timings.seconds),
    )
    modes = whole_modes(model.mesh, shapes.modes) if fields and shapes.modes else None
    return Solution(beam, summary, kept(curve, course), whole, modes)


def _all_growing(beam: Beam) -> Beam:
    """Cold and propped, with every load growing, its weight too. Its load factor is one over μ_0 of EN 1993-1-2."""
    loading = history(beam)
    loads = [load.to_dict() | {"held": None, "stage": None} for load in loading.loads(loading.growth.end.shares)]
    settings = {"find": None, "self_weight": False, "until": beam.analysis.stated_stop or "peak"}
    changes = {"loads": loads, "stiffeners": [asdict(plate) for plate in beam.plates], "temperature": {"steel": ROOM}}
    return beam.replace(changes | {f"analysis.{key}": value for key, value in settings.items()})


def _at_hottest(beam: Beam) -> Beam:
    """Loaded to collapse at the highest temperature that the steel's law covers."""
    changes: dict[str, Any] = {f"loads.{i}.held": None for i in range(len(beam.loads))}
    changes |= {"analysis.find": None, "analysis.until": beam.analysis.stated_stop or "peak"}
    return beam.replace(changes).heated(HOTTEST, like=beam.temperature)


def _formula_temperature(beam: Beam, kind: str, threads: int, progress: Progress | None) -> float | None:
    """By Eq. 4.22, from the load that the beam carries when it is cold."""
    reference = _all_growing(beam)
    with singular(beam, "cannot carry load"):
        cold = driver.solve(reference, reference, kind, threads, partial(_reporter, progress)).last
    load_factor = cold.walk.course.last.load_factor
    return curves.formula_temperature(1 / load_factor) if cold.finished and load_factor > 1 else None


def _critical_temperature(beam: Beam, kind: str, fields: bool, threads: int, progress: Progress | None) -> Solution:
    """One run heats the beam. A cold one before it gives Eq. 4.22, at whose temperature the imperfection is chosen."""
    formula = _formula_temperature(beam, kind, threads, progress)
    expected = beam.heated(formula or ROOM, like=beam.temperature)
    solution = _to_failure(beam, expected, kind, threads, fields, progress)
    fe = solution.summary
    assert isinstance(fe, Summary)
    if fe.finished and fe.stage == "heat":
        return replace(solution, summary=replace(fe, formula_temperature_C=formula))
    if fe.reason == STILL_CARRIES:
        hottest, cause = _at_hottest(beam), STILL_CARRIES
        solution = _to_failure(hottest, hottest, kind, threads, fields, progress)
        fe = solution.summary
        assert isinstance(fe, Summary)
    else:
        cause = "the beam does not carry its loads at 20 °C" if fe.finished else "the analysis did not converge"
    warned = replace(fe, warnings=(f"There is no critical temperature: {cause}.", *fe.warnings))
    return replace(solution, beam=beam, summary=warned)


@_BLAS.wrap(limits=1)
def analyse(
    beam: Beam, kind: str = "shell", fields: bool = True, threads: int = 1, progress: Progress | None = None
) -> Solution:
    """Load or heat a beam to failure. Without `fields`, only the summary and the load path are kept."""
    warm_up()
    start = time.perf_counter()
    if beam.analysis.find == "critical-temperature":
        solution = _critical_temperature(beam, kind, fields, threads, progress)
    else:
        solution = _to_failure(beam, beam, kind, threads, fields, progress)
    assert isinstance(solution.summary, Summary)
    return replace(solution, summary=replace(solution.summary, seconds=time.perf_counter() - start))
