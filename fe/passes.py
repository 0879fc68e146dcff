"""Solving a beam on a coarse mesh, and then on one that is finer where that has shown it to matter.

The coarse mesh chooses the imperfection, and shows that a peak is no mere dip. Two answers give the error of the mesh.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.fe import mesh_error, trying, weak_places
from vierendeel.fe.core.ledger import Ledger
from vierendeel.fe.core.linear import SingularError
from vierendeel.fe.failure.measures import Measures
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.shapes.imperfection import Shape, Shapes
from vierendeel.fe.shapes.preparing import shapes_of
from vierendeel.fe.walk import Walk
from vierendeel.meshes.mesh import COARSE, EVEN, Sizing
from vierendeel.meshes.quads import LEAST_QUALITY

TOO_LARGE, AIMED = 0.03, 0.018  # an error that calls for another mesh, and the one that it is made for
FINER = (1.5, 2.2)  # the least and the most by which that mesh is finer
MOST_MESHES = 3

Reporter = Callable[[Model, Measures], trying.Report]


class Pass(NamedTuple):
    """The analysis on one mesh, with the worst imperfect shape."""

    sizing: Sizing
    shapes: Shapes
    shape: Shape
    measures: Measures
    walk: Walk

    @property
    def finished(self) -> bool:
        return self.walk.course.stop is not None


class Passes(NamedTuple):
    """`last` gives the answer. `weaknesses` are warnings about a stated imperfection."""

    last: Pass
    mesh_error: float | None
    weaknesses: list[str]


class _Solver:
    def __init__(self, beam: Beam, built: Beam, kind: str, threads: int, reporter: Reporter) -> None:
        self._beam, self._built, self._kind, self._threads = beam, built, kind, threads
        self._reporter, self._ledger = reporter, Ledger()

    def _prepared(self, sizing: Sizing) -> tuple[Shapes, Measures, trying.Report]:
        shapes = shapes_of(self._built, self._kind, self._threads, sizing=sizing, ledger=self._ledger)
        measures = Measures.of(self._beam, shapes.model.mesh)
        return shapes, measures, self._reporter(shapes.model, measures)

    def unguided(self, sizing: Sizing) -> Pass:
        """With every shape that could be the worst."""
        shapes, measures, report = self._prepared(sizing)
        walk, shape = trying.worst(shapes, measures, report)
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
        walk = trying.walked(shapes, shape, measures, report, guide=guide.walk.course)
        return Pass(sizing, shapes, shape, measures, walk)


def _finer_sizing(last: Pass, error: float | None) -> Sizing:
    """A post on its own keeps an even mesh, since the nodes of its two ends are paired."""
    if last.shapes.model.is_post:
        return Sizing(last.sizing.coarsening / 2)
    finer = 1.0
    if error is not None and abs(error) > TOO_LARGE:
        finer = float(np.clip((abs(error) / AIMED) ** (1 / mesh_error.ORDER), *FINER))
    asked, earlier = weak_places.refinement_of(last.walk, last.shapes, last.measures, finer), last.sizing.refinement
    return Sizing(refinement=earlier.joined(asked) if earlier else asked)


def _is_fine_enough(before: Pass, last: Pass, error: float | None) -> bool:
    """It is not, if the beam has failed where the mesh was left coarse."""
    if error is None or abs(error) > TOO_LARGE:
        return False
    return not last.sizing.refinement or mesh_error.ratio_of_sizes(before.walk, last.walk) > mesh_error.LEAST_RATIO


def solve(beam: Beam, built: Beam, kind: str, threads: int, reporter: Reporter) -> Passes:
    """`built` is the beam at the temperature that it is expected to fail at."""
    solver = _Solver(beam, built, kind, threads, reporter)
    first = last = solver.first()
    weaknesses, error = trying.weaknesses(first.shapes, first.shape, first.measures, first.walk), None
    if beam.analysis.mesh_size:
        if first.sizing == COARSE:
            last = solver.guided(EVEN, first)
            error = mesh_error.estimate(first.walk, last.walk, even=True)
        return Passes(last, error, weaknesses)

    for _ in range(MOST_MESHES - 1):
        if not last.finished or _is_fine_enough(first, last, error):
            break
        finer = solver.guided(_finer_sizing(last, error), first)
        if not finer.finished and last.sizing != COARSE:
            break
        if not finer.finished:  # a coarse mesh is no answer
            finer = solver.guided(EVEN, first)
        last, error = finer, mesh_error.estimate(last.walk, finer.walk, even=finer.sizing.refinement is None)
    return Passes(last, error, weaknesses)
