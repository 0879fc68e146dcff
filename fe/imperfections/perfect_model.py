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
    """Turn a singular matrix in the enclosed block into an `AnalysisError`, which says what it means for the beam."""
    try:
        yield
    except SingularError as error:
        raise AnalysisError(f"{beam.name} {meaning}: {error}") from None


def _deforms_symmetrically(beam: Beam, kind: str) -> bool:
    """Say whether a symmetric beam would stay so about mid-span. A stated shape or a free flange need not."""
    if not beam.analysis.symmetry or beam.analysis.opening is not None or beam.imperfections:
        return False
    if beam.is_altered and any(hole.left < beam.span / 2 < hole.right for hole in beam.holes):  # its rim must be whole
        return False
    if kind == "plane" or not beam.imperfection:
        return True
    if beam.braced("top") is not None or beam.braces or beam.analysis.states_imperfection:
        return False
    return not member.free_and_pressed(beam, plastic.extreme_states(beam))


def imperfect_shapes_of(
    beam: Beam, kind: str, threads: int = 1, whole: bool = False, sizing: Sizing = EVEN, timings: Timings | None = None
) -> ImperfectShapes:
    """Build the perfect model of a beam, and find its buckling modes.

    Unless the `whole` beam is asked for, symmetry is used: about mid-span, and about the web of a perfect shell.
    """
    half_span = not whole and _deforms_symmetrically(beam, kind)
    half_width = not whole and not beam.imperfection
    model = build_model(beam, kind, half_width, threads, half_span, sizing, timings)
    with singular(beam, "cannot carry load"):
        return ImperfectShapes(Elastic(model))
