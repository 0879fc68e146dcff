"""Solving a beam on a coarse mesh, and then on one that is finer where that has shown it to matter.

The coarse mesh chooses the imperfection, and shows that a peak is no mere dip. Two answers give the error of the mesh.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.fe.adaptivity import marking, mesh_error
from vierendeel.fe.adaptivity.indicator import ErrorIndicator, survey
from vierendeel.fe.core.linear.factoriser import SingularError
from vierendeel.fe.core.timings import Timings
from vierendeel.fe.imperfections.perfect_model import shapes_of
from vierendeel.fe.imperfections.shapes import ImperfectShape, ImperfectShapes
from vierendeel.fe.limit_states.deflections import DeflectionGauges
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.stepping import worst_imperfection
from vierendeel.fe.stepping.tracing import Walk
from vierendeel.meshes.mesh import COARSE, EVEN, Sizing
from vierendeel.meshes.quads import LEAST_QUALITY

SMOOTH = 0.016  # the roughness that a mesh is made for, beyond what the finest would have
TOO_ROUGH = 1.75  # times that. The beam has then failed where the mesh was left coarse
TOO_FEW = 2.0  # times the size that would resolve the mechanism, in a run that the strain has ended
TOO_LARGE, AIMED = 0.022, 0.012  # an error that calls for another mesh, and the one that it is made for
MOST_MESHES = 3

Reporter = Callable[[Model, DeflectionGauges], worst_imperfection.Report]


@dataclass(frozen=True)
class Pass:
    """The analysis on one mesh, with the worst imperfect shape."""

    sizing: Sizing
    shapes: ImperfectShapes
    shape: ImperfectShape
    measures: DeflectionGauges
    walk: Walk

    @property
    def finished(self) -> bool:
        return self.walk.course.stop is not None

    @cached_property
    def survey(self) -> ErrorIndicator:
        return survey(self.walk)

    @property
    def roughness(self) -> float:
        return float(self.survey.roughness.sum())

    @property
    def to_be_had(self) -> float:
        return marking.to_be_had(self.walk.model, self.survey)


class Passes(NamedTuple):
    """`last` gives the answer. `weaknesses` are warnings about a stated imperfection."""

    last: Pass
    mesh_error: float | None
    weaknesses: list[str]


class _Solver:
    def __init__(self, beam: Beam, built: Beam, kind: str, threads: int, reporter: Reporter) -> None:
        self._beam, self._built, self._kind, self._threads = beam, built, kind, threads
        self._reporter, self._timings = reporter, Timings()

    def _prepared(self, sizing: Sizing) -> tuple[ImperfectShapes, DeflectionGauges, worst_imperfection.Report]:
        shapes = shapes_of(self._built, self._kind, self._threads, sizing=sizing, timings=self._timings)
        measures = DeflectionGauges.of(self._beam, shapes.model.mesh)
        return shapes, measures, self._reporter(shapes.model, measures)

    def unguided(self, sizing: Sizing) -> Pass:
        """With every shape that could be the worst."""
        shapes, measures, report = self._prepared(sizing)
        walk, shape = worst_imperfection.worst(shapes, measures, report)
        return Pass(sizing, shapes, shape, measures, walk)

    def first(self) -> Pass:
        """On the coarse mesh, unless that gives no answer, or is too distorted to be refined."""
        with suppress(AnalysisError, SingularError):
            coarse = self.unguided(COARSE)
            sound = self._beam.analysis.mesh_size or coarse.shapes.model.mesh.quality >= LEAST_QUALITY
            if coarse.finished and sound:
                return coarse
        return self.unguided(EVEN)

    def guided(self, sizing: Sizing, guide: Pass) -> Pass:
        shapes, measures, report = self._prepared(sizing)
        shape = shapes.like(guide.shape, guide.shapes, guide.walk.course.last.load_factor)
        walk = worst_imperfection.walked(shapes, shape, measures, report, guide=guide.walk.course)
        return Pass(sizing, shapes, shape, measures, walk)


def _finer_sizing(last: Pass, error: float | None) -> Sizing:
    """A post on its own keeps an even mesh, since the nodes of its two ends are paired."""
    if last.shapes.model.is_post:
        return Sizing(last.sizing.coarsening / 2)
    aimed = min(SMOOTH, last.to_be_had * AIMED / error) if error and error > TOO_LARGE else SMOOTH
    earlier = last.sizing.refinement
    strips = earlier.strips if earlier else 1 / last.sizing.coarsening
    asked = marking.refinement_of(last.walk, last.shapes, last.measures, last.survey, aimed, strips)
    return Sizing(refinement=earlier.joined(asked) if earlier else asked)


def _error(first: Pass, last: Pass) -> float | None:
    if last.sizing.refinement:
        return mesh_error.of_refined(first.walk, last.walk, first.roughness, last.roughness)
    ratio = first.sizing.coarsening / last.sizing.coarsening
    return mesh_error.of_even(first.walk, last.walk, ratio) if ratio > 1 else None


def _is_fine_enough(last: Pass, error: float | None) -> bool:
    if error is None or error > TOO_LARGE:
        return False
    if not last.sizing.refinement:
        return True
    is_resolved = last.walk.course.limit != "steel-strain" or marking.to_resolve(last.walk, last.survey).max() < TOO_FEW
    return is_resolved and last.to_be_had < TOO_ROUGH * SMOOTH


def solve(beam: Beam, built: Beam, kind: str, threads: int, reporter: Reporter) -> Passes:
    """`built` is the beam at the temperature that it is expected to fail at."""
    solver = _Solver(beam, built, kind, threads, reporter)
    first = last = solver.first()
    weaknesses = worst_imperfection.weaknesses(first.shapes, first.shape, first.measures, first.walk)
    if beam.analysis.mesh_size:
        last = solver.guided(EVEN, first) if first.sizing == COARSE else first
        return Passes(last, _error(first, last), weaknesses)

    error = None
    for _ in range(MOST_MESHES - 1):
        if not last.finished or _is_fine_enough(last, error):
            break
        finer = solver.guided(_finer_sizing(last, error), first)
        if not finer.finished and last.sizing != COARSE:
            break
        last = finer if finer.finished else solver.guided(EVEN, first)  # a coarse mesh is no answer
        error = _error(first, last)
    return Passes(last, error, weaknesses)
