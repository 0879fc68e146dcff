"""The two analyses of a beam: nonlinear to failure, and elastic buckling."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

import numpy as np
from threadpoolctl import ThreadpoolController

from vierendeel.cases import member, plastic, statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.fe.core.linear import SingularError
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.cuts import actions_at, bottom_share, section_cut
from vierendeel.fe.failure.bounds import self_checks
from vierendeel.fe.failure.figures import figures, load_path, with_elastic, with_stages
from vierendeel.fe.failure.measures import Measures, delta_limits
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.failure.stopping import Loading
from vierendeel.fe.failure.warnings import warnings
from vierendeel.fe.heating import critical_temperature
from vierendeel.fe.model.assembly import Model, build_model
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.shapes.imperfection import Shape, Shapes
from vierendeel.fe.solution import LoadPath, Solution
from vierendeel.fe.summary import Critical, Summary
from vierendeel.fe.whole import whole_fields, whole_modes
from vierendeel.meshes.grading import mesh_size

Progress = Callable[[float, float | None], None]  # load factor, and Δ as a share of l_o/60
_BLAS = ThreadpoolController()


@contextmanager
def _singular(beam: Beam, meaning: str) -> Iterator[None]:
    try:
        yield
    except SingularError as error:
        raise AnalysisError(f"{beam.name} {meaning}: {error}") from None


def _deforms_symmetrically(beam: Beam, kind: str) -> bool:
    """Whether a symmetric beam would stay so about mid-span. A chosen shape or a free flange need not."""
    if not beam.analysis.symmetry or beam.analysis.opening is not None or beam.imperfections:
        return False
    if kind == "plane" or not beam.imperfection:
        return True
    if beam.braced("top") is not None or beam.braces or beam.analysis.states_imperfection:
        return False
    return not member.free_and_pressed(beam, plastic.extreme_states(beam))


@_BLAS.wrap(limits=1)
def buckle(beam: Beam, count: int = 3, threads: int = 1) -> Solution:
    """The lowest critical loads of the perfect shell model."""
    warm_up()
    with _singular(beam, "has no critical load"):
        modes = Elastic(build_model(beam, "shell", threads=threads)).modes(count)
    x = 0.0 if beam.longest is None else beam.holes[beam.longest].x
    if beam.analysis.part == "web-post":
        x = sum(beam.centres_beside(statics.chosen_post(beam))) / 2
    factors = tuple(modes.load_factors.tolist())
    return Solution(beam, Critical(factors, tuple(statics.shear_at(beam, x, f) / 1e3 for f in factors)), modes=modes)


def shapes_of(beam: Beam, kind: str, threads: int = 1, whole: bool = False) -> Shapes:
    """Of the perfect model. A perfect shell stays symmetric about its web, so half of it serves unless `whole`."""
    left = not whole and _deforms_symmetrically(beam, kind)
    model = build_model(beam, kind, not (beam.imperfection or whole), threads, left)
    with _singular(beam, "cannot carry load"):
        return Shapes(Elastic(model))


def _reporter(model: Model, measures: Measures, progress: Progress | None) -> Callable[[Snapshot], None]:
    def report(state: Snapshot) -> None:
        if progress and measures.delta.shape[0]:
            shares = np.abs(measures.delta @ state.u.ravel()) / delta_limits(model.beam)
            progress(state.load_factor, float(shares[model.beam.watched].max()))
        elif progress:
            progress(state.load_factor, None)

    return report


def _worst(shapes: Shapes, measures: Measures, progress: Progress | None) -> tuple[Loading, Shape, int]:
    """The loading that ends lowest, its shape, and the iterations of all. A lost one ends where it got to."""
    model, tried, iterations = shapes.model, shapes.to_try(), 0
    worst: tuple[Loading, Shape] | None = None
    nonlinear_from = min(shapes.elastic.first_yield, shapes.critical, shapes.global_critical)
    for shape in tried:
        critical = shapes.global_critical if shape.used and shape.used.kind != "mode" else math.inf
        fresh = model if shape.offsets is None else model.displaced(shape.offsets)
        with _singular(model.beam, "cannot carry load"):
            loading = Loading(fresh, measures, nonlinear_from, critical)
        ceiling = worst[0].course.load_factor if worst else math.inf
        course = loading.follow(_reporter(model, measures, progress), ceiling)
        iterations += loading.path.solver.iterations
        if course.load_factor < ceiling:
            worst = loading, shape._replace(used=shape.used and replace(shape.used, tried=len(tried)))
    assert worst
    return *worst, iterations


def _bottom_share(loading: Loading, curve: LoadPath, summary: Summary) -> float | None:
    beam, step = loading.model.beam, summary.failure_step
    if summary.opening is None or step is None or not summary.failure_shear_kN:
        return None
    state, x = loading.course.states[step], beam.holes[summary.opening].x
    fields = whole_fields(loading.model, [state])
    return bottom_share(section_cut(beam, fields, 0, state.load_factor, x, actions=actions_at(beam, curve, step)))


def _finite(value: float) -> float | None:
    return value if value < math.inf else None


def _to_failure(beam: Beam, kind: str, fields: bool, threads: int, progress: Progress | None) -> Solution:
    shapes = shapes_of(beam, kind, threads)
    measures, ledger = Measures.of(beam, shapes.model.mesh), shapes.model.structure.ledger
    with _singular(beam, "cannot carry load"):
        elastic = shapes.elastic.response()
    loading, shape, iterations = _worst(shapes, measures, progress)
    model, course, tally = loading.model, loading.course, loading.path.tally
    with ledger.timing("output"):
        if not course.states:
            model.structure.forces(model.structure.restrict(loading.start.u))
        states = course.states or [Snapshot.of(model, 0.0)]
        curve, opening = load_path(model, measures, states, course)
        summary = with_elastic(figures(model, measures, course, curve, opening), model, measures, *elastic)
        summary = with_stages(summary, model, measures, course, loading.start.u)
        stopped = [] if course.stop is None else [states[course.stop]]
        summary = replace(
            summary,
            bottom_shear_share=_bottom_share(loading, curve, summary),
            critical_load_factor=_finite(shapes.critical),
            global_critical_load_factor=_finite(shapes.global_critical),
            imperfection=shape.used,
            checks=tuple(
                check
                for state in stopped
                for check in self_checks(model, state, shapes.global_critical, loading.path.unstable_from)
            ),
        )
        whole = whole_fields(model, states) if fields else None
    summary = replace(
        summary,
        warnings=warnings(model, replace(summary, steps=len(states) - 1)),
        mesh_size_mm=mesh_size(beam, kind),
        dofs=model.structure.size,
        elements=len(model.mesh.quads),
        steps=len(states) - 1,
        iterations=iterations,
        factorisations=ledger.calls["factorisation"],
        cut_backs=tally.cut_backs,
        jumps=tally.jumps,
        stabilisation_share=tally.held_work / (tally.work or 1),
        time_split_s=dict(ledger.seconds),
    )
    return Solution(
        beam, summary, curve, whole, whole_modes(model.mesh, shapes.modes) if fields and shapes.modes else None
    )


@_BLAS.wrap(limits=1)
def analyse(
    beam: Beam, kind: str = "shell", fields: bool = True, threads: int = 1, progress: Progress | None = None
) -> Solution:
    """Load or heat a beam to failure. Without `fields`, only the summary and the load path are kept."""
    warm_up()
    start, solve = (
        time.perf_counter(),
        partial(_to_failure, kind=kind, fields=fields, threads=threads, progress=progress),
    )
    solution = critical_temperature(beam, solve) if beam.analysis.find == "critical-temperature" else solve(beam)
    assert isinstance(solution.summary, Summary)
    return replace(solution, summary=replace(solution.summary, seconds=time.perf_counter() - start))
