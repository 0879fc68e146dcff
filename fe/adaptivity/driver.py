"""Solving a beam on a coarse mesh, and then on meshes that are finer where that has shown it to matter.

The coarse solution chooses the imperfection. Two solutions give the error of the mesh.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.fe.adaptivity import error, marking
from vierendeel.fe.adaptivity.accuracy import accuracy_of
from vierendeel.fe.adaptivity.indicator import ErrorIndicator, error_indicator
from vierendeel.fe.core.linear.factoriser import SingularError
from vierendeel.fe.core.timings import Timings
from vierendeel.fe.imperfections.perfect_model import imperfect_shapes_of
from vierendeel.fe.imperfections.shapes import ImperfectShape, ImperfectShapes
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.stepping.termination import AssessedPath, Termination
from vierendeel.fe.stepping.tracing import UNOBSERVED, Observer, trace
from vierendeel.fe.stepping.worst_imperfection import missing_mode_warnings, worst
from vierendeel.meshes.mesh import COARSE, EVEN, Sizing
from vierendeel.meshes.quads import LEAST_QUALITY

TOO_COARSE = 1.75  # a mesh is refined again if its indicator is this much too large
MECHANISM_TOO_COARSE = 3.0  # or if an element of a mechanism that ends by strain is
LARGEST_ERROR = 0.022  # a load that is too high by more calls for another mesh, which aims at half of this

ObserverOf = Callable[[Model, DeflectionGauges], Observer]


@dataclass(frozen=True)
class MeshLevel:
    """The analysis on one mesh, with the worst imperfect shape."""

    sizing: Sizing
    shapes: ImperfectShapes
    shape: ImperfectShape
    assessed: AssessedPath

    @cached_property
    def indicator(self) -> ErrorIndicator:
        return error_indicator(self.assessed)

    @property
    def reducible(self) -> float:
        return marking.reducible(self.assessed.model, self.indicator)


class Adapted(NamedTuple):
    """`finest` gives the answer. `missing_modes` are warnings about a stated imperfection."""

    finest: MeshLevel
    mesh_error: float | None
    missing_modes: list[str]


class _Levels:
    """Solves one beam on any mesh. `built` is that beam at the temperature at which it is expected to fail."""

    def __init__(self, beam: Beam, built: Beam, kind: str, threads: int, observer_of: ObserverOf) -> None:
        self._beam = beam
        self._built = built
        self._kind = kind
        self._threads = threads
        self._observer_of = observer_of
        self._timings = Timings()

    def _prepared(self, sizing: Sizing) -> tuple[ImperfectShapes, DeflectionGauges, Observer]:
        shapes = imperfect_shapes_of(self._built, self._kind, self._threads, sizing=sizing, timings=self._timings)
        gauges = DeflectionGauges.of(self._beam, shapes.model.mesh)
        return shapes, gauges, self._observer_of(shapes.model, gauges)

    def _with_every_shape(self, sizing: Sizing) -> MeshLevel:
        shapes, gauges, observer = self._prepared(sizing)
        assessed, shape = worst(shapes, gauges, observer, preliminary=sizing == COARSE)
        return MeshLevel(sizing, shapes, shape, assessed)

    def first(self) -> MeshLevel:
        """Solve on the coarse mesh. If that gives no answer, or is too distorted to be refined, take the even one."""
        with suppress(AnalysisError, SingularError):
            coarse = self._with_every_shape(COARSE)
            is_sound = self._beam.analysis.mesh_size or coarse.shapes.model.mesh.quality >= LEAST_QUALITY
            if coarse.assessed.finished and is_sound:
                return coarse
        return self._with_every_shape(EVEN)

    def finer(self, sizing: Sizing, first: MeshLevel) -> MeshLevel:
        """Solve with the imperfection that the first mesh has chosen."""
        shapes, gauges, observer = self._prepared(sizing)
        shape = shapes.like(first.shape, first.shapes, first.assessed.end.load_factor)
        path = trace(shapes, shape, gauges, Termination.after(first.assessed), observer, first.assessed.path)
        return MeshLevel(sizing, shapes, shape, AssessedPath.of(path))


def _finer_sizing(last: MeshLevel, mesh_error: float | None) -> Sizing:
    """A post on its own keeps an even mesh, since the nodes of its two ends are paired."""
    if last.shapes.model.is_post:
        return Sizing(last.sizing.coarsening / 2)
    target = accuracy_of(last.shapes.model.beam).target_indicator
    if mesh_error and mesh_error > LARGEST_ERROR:
        target = min(target, last.reducible * LARGEST_ERROR / 2 / mesh_error)
    earlier = last.sizing.refinement
    strips = earlier.strips if earlier else 1 / last.sizing.coarsening
    marked = marking.refinement_of(last.assessed, last.shapes, last.indicator, target, strips)
    return Sizing(refinement=earlier.joined(marked) if earlier else marked)


def _mesh_error(first: MeshLevel, last: MeshLevel) -> float | None:
    change = error.change_between(first.assessed, last.assessed)
    if change is None or last.sizing == first.sizing:
        return None
    if last.sizing.refinement:
        return error.of_adapted(change, first.indicator.total, last.indicator.total, first.indicator.slab_share)
    return error.of_even(change, first.sizing.coarsening / last.sizing.coarsening)


def _is_fine_enough(last: MeshLevel, mesh_error: float | None) -> bool:
    if mesh_error is None or mesh_error > LARGEST_ERROR:
        return False
    if not last.sizing.refinement:
        return True
    collapse = last.assessed.collapse
    ends_by_strain = collapse is not None and collapse.limit.name == "steel-strain"
    if ends_by_strain and marking.ratios_for_mechanism(last.assessed, last.indicator).max() >= MECHANISM_TOO_COARSE:
        return False
    return last.reducible < TOO_COARSE * accuracy_of(last.shapes.model.beam).target_indicator


def solve(
    beam: Beam,
    built: Beam,
    kind: str,
    threads: int = 1,
    observer_of: ObserverOf = lambda *_: UNOBSERVED,
    on_coarse: Callable[[AssessedPath], None] | None = None,
) -> Adapted:
    """Solve a beam on as many meshes as it needs. `built` is the beam at the temperature at which it may fail.

    `on_coarse` is shown the answer of the coarse mesh, if a finer one is to follow.
    """
    levels = _Levels(beam, built, kind, threads, observer_of)
    first = levels.first()
    most_meshes = accuracy_of(beam).most_meshes
    if most_meshes == 1:
        return Adapted(first, None, [])
    if on_coarse and first.sizing == COARSE:
        on_coarse(first.assessed)
    warnings = list(missing_mode_warnings(first.shapes, first.shape, first.assessed))
    if beam.analysis.mesh_size:
        last = levels.finer(EVEN, first) if first.sizing == COARSE else first
        return Adapted(last, _mesh_error(first, last), warnings)

    last = first
    mesh_error = None
    for _ in range(most_meshes - 1):
        if not last.assessed.finished or _is_fine_enough(last, mesh_error):
            break
        finer = levels.finer(_finer_sizing(last, mesh_error), first)
        if finer.assessed.finished:
            last = finer
        elif last.sizing == COARSE:  # the coarse mesh is no answer
            last = levels.finer(EVEN, first)
        else:
            break
        mesh_error = _mesh_error(first, last)
    return Adapted(last, mesh_error, warnings)
