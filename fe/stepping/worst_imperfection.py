"""Tracing a beam with each imperfect shape that could be the worst, and keeping the path that ends soonest."""

from collections.abc import Iterator
from dataclasses import replace

from vierendeel.fe.imperfections.missing_modes import missing_modes
from vierendeel.fe.imperfections.shapes import ImperfectShape, ImperfectShapes
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.stepping.termination import NEVER, AssessedPath, Termination
from vierendeel.fe.stepping.tracing import UNOBSERVED, Observer, trace

WEAKER = 0.02  # of the progress in the last stage: by which a missing mode must lower the answer, to be named


def worst(
    shapes: ImperfectShapes, gauges: DeflectionGauges, observer: Observer = UNOBSERVED, preliminary: bool = True
) -> tuple[AssessedPath, ImperfectShape]:
    """Return the path that ends soonest, and its shape. One that is lost ends at the greatest load that it reached."""

    def worse(
        best: tuple[AssessedPath, ImperfectShape] | None, shape: ImperfectShape
    ) -> tuple[AssessedPath, ImperfectShape]:
        ceiling = best[0].progress if best else NEVER
        found = AssessedPath.of(trace(shapes, shape, gauges, Termination(ceiling, preliminary), observer))
        return best if best and found.progress >= ceiling else (found, shape)

    tried = shapes.first_to_try()
    first, *others = tried
    found = worse(None, first)
    for shape in others:
        found = worse(found, shape)
    further = shapes.also_to_try(found[0].end.load_factor, tried)
    for shape in further:
        found = worse(found, shape)
    assessed, shape = found
    if shape.used:
        shape = shape._replace(used=replace(shape.used, tried=len(tried) + len(further)))
    return assessed, shape


def worst_shape(shapes: ImperfectShapes, gauges: DeflectionGauges) -> ImperfectShape:
    """Return the worst shape. That takes no analysis if there is nothing to choose from."""
    first, *others = shapes.first_to_try()
    return worst(shapes, gauges)[1] if others or first.global_imperfection else first


def _in_words(end: Snapshot) -> str:
    if end.stage == "heat":
        return f"at {end.state.temperature:.0f} °C"
    return f"at load factor {end.load_factor:.3g}" if end.stage == "growing" else "under the constant loads"


def missing_mode_warnings(shapes: ImperfectShapes, stated: ImperfectShape, assessed: AssessedPath) -> Iterator[str]:
    """Yield a warning for each mode that the stated shapes lack, if the beam is weaker with it."""
    if not shapes.are_stated or not assessed.finished:
        return
    ceiling = assessed.progress._replace(share=(1 - WEAKER) * assessed.progress.share)
    for change, shape in missing_modes(shapes, stated, assessed.end.load_factor):
        other = AssessedPath.of(trace(shapes, shape, assessed.path.gauges, Termination(ceiling, preliminary=True)))
        if other.finished and other.progress < ceiling:
            yield f"The imperfection is not the worst. The beam fails {_in_words(other.end)} with {change}."
