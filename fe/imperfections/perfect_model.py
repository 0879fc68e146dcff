"""From a beam to the perfect model of it, with the imperfect shapes that could be tried."""

from collections.abc import Iterator
from contextlib import contextmanager

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import member, plastic
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.fe.core.linear.factoriser import SingularError
from vierendeel.fe.core.timings import Timings
from vierendeel.fe.imperfections.shapes import ImperfectShapes
from vierendeel.fe.model.assembly import build_model
from vierendeel.fe.model.elastic import Elastic
from vierendeel.meshes.mesh import EVEN, Sizing


@contextmanager
def singular(beam: Beam, meaning: str) -> Iterator[None]:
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


def shapes_of(
    beam: Beam, kind: str, threads: int = 1, whole: bool = False, sizing: Sizing = EVEN, timings: Timings | None = None
) -> ImperfectShapes:
    """A perfect shell stays symmetric about its web, so half of it serves unless `whole`."""
    left = not whole and _deforms_symmetrically(beam, kind)
    model = build_model(beam, kind, not (beam.imperfection or whole), threads, left, sizing, timings)
    with singular(beam, "cannot carry load"):
        return ImperfectShapes(Elastic(model))
