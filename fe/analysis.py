"""The two analyses of a beam: nonlinear to failure, and elastic buckling."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np
from threadpoolctl import ThreadpoolController

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.fe.core.buckling import Pencil
from vierendeel.fe.core.linear import SingularError
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.cuts import bottom_share, section_cut
from vierendeel.fe.failure.figures import figures, load_path, with_elastic
from vierendeel.fe.failure.measures import Measures, delta_limits
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.failure.stopping import Loading
from vierendeel.fe.failure.warnings import warnings
from vierendeel.fe.model.assembly import Model, build_model
from vierendeel.fe.model.imperfection import in_every_part
from vierendeel.fe.solution import Modes, Solution
from vierendeel.fe.summary import Critical, Imperfection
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


def _modes(model: Model, pencil: Pencil, count: int, tolerance: float = 1e-7) -> Modes:
    factors, shapes = model.buckling(pencil, count, tolerance)
    return Modes(factors, shapes[:, :, :3], model.mesh.nodes, model.mesh.quads, model.mesh.part)


def _deforms_symmetrically(beam: Beam, kind: str) -> bool:
    """Whether a symmetric beam would stay so about mid-span. A chosen mode need not, nor need a bow between braces."""
    held = beam.lateral_restraint == "top-flange" and not beam.braces and not any(beam.overhang)
    own_shape = kind == "plane" or not beam.imperfection or (held and not beam.analysis.states_imperfection)
    return beam.analysis.symmetry and own_shape and beam.analysis.opening is None


@_BLAS.wrap(limits=1)
def buckle(beam: Beam, count: int = 3, threads: int = 1) -> Solution:
    """The lowest critical loads of the perfect shell model."""
    warm_up()
    model = build_model(beam, "shell", threads=threads)
    with _singular(beam, "has no critical load"):
        modes = _modes(model, model.pencil(), count)
    x, factors = 0.0 if beam.longest is None else beam.holes[beam.longest].x, tuple(modes.load_factors.tolist())
    return Solution(beam, Critical(factors, tuple(statics.shear_at(beam, x, f) / 1e3 for f in factors)), modes=modes)


def imperfect_model(
    beam: Beam, kind: str, threads: int = 1, whole: bool = False
) -> tuple[Model, Modes | None, Imperfection | None]:
    """The model to be loaded. A perfect shell stays symmetric about its web, so half of it serves unless `whole`."""
    left, settings = not whole and _deforms_symmetrically(beam, kind), beam.analysis
    model = build_model(beam, kind, not (beam.imperfection or whole), threads, left)
    if kind != "shell" or not beam.imperfection:
        return model, None, None
    with _singular(beam, "has no critical load"):
        pencil = model.pencil()
        modes = _modes(model, pencil, settings.imperfection_mode, 1e-5 if settings.states_imperfection else 1e-2)
    if settings.states_imperfection:
        offsets = settings.imperfection_sign * beam.imperfection * modes.shapes[-1]
        used = Imperfection("mode", settings.imperfection_mode, beam.imperfection)
    else:
        offsets, used = in_every_part(model, pencil)
    return model.displaced(offsets), modes, used


@_BLAS.wrap(limits=1)
def analyse(
    beam: Beam, kind: str = "shell", fields: bool = True, threads: int = 1, progress: Progress | None = None
) -> Solution:
    """Load a beam to failure. Without `fields`, only the summary and the load path are kept."""
    warm_up()
    start = time.perf_counter()
    model, modes, imperfection = imperfect_model(beam, kind, threads)
    measures, limits = Measures.of(beam, model.mesh), delta_limits(beam)
    critical = float(modes.load_factors[0]) if modes else None
    with _singular(beam, "cannot carry load"):
        elastic = model.elastic_response()
        loading = Loading(model, measures, critical or np.inf)

    def watch(state: Snapshot) -> None:
        shares = (np.abs(measures.delta @ state.u.ravel()) / limits)[beam.watched]
        if progress:
            progress(state.load_factor, float(shares.max()) if beam.holes else None)

    course, path, ledger, share = loading.follow(watch), loading.path, model.structure.ledger, None
    with ledger.timing("output"):
        if not course.states:
            model.structure.forces(np.zeros(model.structure.size))
        states = course.states or [Snapshot.of(model, 0.0)]
        curve, opening = load_path(model, measures, states, -1 if course.failure is None else course.failure)
        summary = with_elastic(figures(model, measures, course, curve, opening), model, measures, *elastic)
        if opening is not None and course.failure is not None and summary.failure_shear_kN:
            failed = states[course.failure]
            cut = section_cut(beam, whole_fields(model, [failed]), 0, failed.load_factor, beam.holes[opening].x)
            share = bottom_share(cut)
        whole = whole_fields(model, states) if fields else None
    summary = replace(summary, bottom_shear_share=share, critical_load_factor=critical, imperfection=imperfection)
    summary = replace(
        summary,
        warnings=warnings(model, summary, path.unstable_from),
        mesh_size_mm=mesh_size(beam, kind),
        dofs=model.structure.size,
        elements=len(model.mesh.quads),
        steps=len(states) - 1,
        iterations=path.solver.iterations,
        factorisations=ledger.calls["factorisation"],
        cut_backs=path.cut_backs,
        jumps=path.jumps,
        stabilisation_share=path.held_work / (path.work or 1),
        seconds=time.perf_counter() - start,
        time_split_s=dict(ledger.seconds),
    )
    return Solution(beam, summary, curve, whole, whole_modes(model.mesh, modes) if fields and modes else None)
