"""The two analyses of a beam: nonlinear to failure, and elastic buckling."""

import time
from collections.abc import Callable

import numpy as np
from threadpoolctl import ThreadpoolController

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.fe.core.linear import SingularError
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.cuts import bottom_share, section_cut
from vierendeel.fe.failure.measures import Measures, delta_limits
from vierendeel.fe.failure.snapshot import Snapshot, whole_fields
from vierendeel.fe.failure.stopping import follow, start_path
from vierendeel.fe.failure.summary import elastic_figures, figures, load_path, warnings
from vierendeel.fe.model.assembly import Model, build_model
from vierendeel.fe.solution import Modes, Solution
from vierendeel.meshes.grading import mesh_size

Progress = Callable[[float, float | None], None]  # load factor, and Δ as a share of l_o/60
_BLAS = ThreadpoolController()


def _modes(model: Model, count: int, tolerance: float = 1e-7) -> Modes:
    factors, shapes = model.buckling(count, tolerance)
    return Modes(factors, shapes[:, :, :3], model.mesh.nodes, model.mesh.quads, model.mesh.part)


@_BLAS.wrap(limits=1)
def buckle(beam: Beam, count: int = 3, threads: int = 1) -> Solution:
    """The lowest critical loads of the perfect shell model."""
    warm_up()
    modes = _modes(build_model(beam, "shell", threads=threads), count)
    x = beam.holes[beam.watched[0]].x if beam.holes else 0.0
    shears = [statics.shear_at(beam, x, factor) / 1e3 for factor in modes.load_factors.tolist()]
    return Solution(beam, {"load_factors": modes.load_factors.tolist(), "critical_shears_kN": shears}, modes=modes)


def imperfect_model(beam: Beam, kind: str, threads: int = 1, whole: bool = False) -> tuple[Model, Modes | None]:
    """The model to be loaded. A perfect shell stays symmetric about its web, so half of it serves unless `whole`."""
    model = build_model(beam, kind, half=not (beam.imperfection or whole), threads=threads)
    if kind != "shell" or not beam.imperfection:
        return model, None
    modes = _modes(model, beam.analysis.imperfection_mode, tolerance=1e-5)
    return model.displaced(beam.analysis.imperfection_sign * beam.imperfection * modes.shapes[-1]), modes


@_BLAS.wrap(limits=1)
def analyse(
    beam: Beam, kind: str = "shell", fields: bool = True, threads: int = 1, progress: Progress | None = None
) -> Solution:
    """Load a beam to failure. Without `fields`, only the summary and the load path are kept."""
    warm_up()
    start = time.perf_counter()
    model, modes = imperfect_model(beam, kind, threads)
    measures, limits = Measures.of(beam, model.mesh), delta_limits(beam)
    try:
        elastic = elastic_figures(model, measures)
        path, criterion, goal = start_path(model, measures, modes.load_factors[0] if modes else np.inf)
    except SingularError:
        raise AnalysisError(f"{beam.name} cannot carry load: its stiffness matrix is singular") from None

    def watch(state: Snapshot) -> None:
        shares = (np.abs(measures.delta @ state.u.ravel()) / limits)[beam.watched]
        if progress:
            progress(state.load_factor, float(shares.max()) if beam.holes else None)

    course = follow(model, path, criterion, goal, watch)
    ledger = model.structure.ledger
    with ledger.timing("output"):
        if not course.states:
            model.structure.forces(np.zeros(model.structure.size))
        states = course.states or [Snapshot.of(model, 0.0)]
        curve, opening = load_path(model, measures, states, -1 if course.failure is None else course.failure)
        summary = figures(model, measures, course, curve, opening) | elastic
        summary["bottom_shear_share"] = None
        if opening is not None and course.failure is not None:
            failed = states[course.failure]
            cut = section_cut(beam, whole_fields(model, [failed]), 0, failed.load_factor, beam.holes[opening].x)
            summary["bottom_shear_share"] = bottom_share(cut)
        whole = whole_fields(model, states) if fields else None
    summary |= {
        "critical_load_factor": float(modes.load_factors[0]) if modes else None,
        "warnings": warnings(model, summary, path.unstable_from),
        "mesh_size_mm": mesh_size(beam, kind),
        "dofs": model.structure.size,
        "elements": len(model.mesh.quads),
        "steps": len(states) - 1,
        "iterations": path.solver.iterations,
        "factorisations": ledger.calls["factorisation"],
        "cut_backs": path.cut_backs,
        "seconds": time.perf_counter() - start,
        "time_split_s": dict(ledger.seconds),
    }
    return Solution(beam, summary, curve, whole, modes if fields else None)
