"""Walking a beam through its history with each imperfect shape, and keeping the walk that ends soonest."""

from collections.abc import Callable
from dataclasses import replace

from vierendeel.fe.imperfections.missing_modes import missing_modes
from vierendeel.fe.imperfections.shapes import ImperfectShape, ImperfectShapes
from vierendeel.fe.limit_states.deflections import DeflectionGauges
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.records.summary import FORMULAS
from vierendeel.fe.stepping.stopping import Course
from vierendeel.fe.stepping.tracing import FURTHEST, Reach, Walk

WEAKER = 0.02  # of the progress in the last stage: by which a doubt must lower the answer, to be named

Report = Callable[[Snapshot], None]


def walked(
    shapes: ImperfectShapes,
    shape: ImperfectShape,
    measures: DeflectionGauges,
    report: Report,
    ceiling: Reach = FURTHEST,
    without: tuple[str, ...] = (),
    guide: Course | None = None,
) -> Walk:
    """A perfect model, or one with a single chosen mode, may pass the member's critical load."""
    model = shapes.model
    if not shape.used or shape.used.kind == "mode":
        without += ("critical-load",)
    walk = Walk(model.displaced(shape.offsets), shapes, measures, without, report, ceiling, guide)
    walk.run()
    return walk


def free_load_factor(
    shapes: ImperfectShapes, shape: ImperfectShape, measures: DeflectionGauges, report: Report
) -> float | None:
    """Where the model ends when no formula stops it. None if it does not converge."""
    course = walked(shapes, shape, measures, report, FURTHEST, FORMULAS).course
    return None if course.stop is None else course.last.load_factor


def worst(
    shapes: ImperfectShapes, measures: DeflectionGauges, report: Report = lambda state: None
) -> tuple[Walk, ImperfectShape]:
    """The walk that ends soonest, and its shape. A lost one ends where it got to."""

    def worse(best: tuple[Walk, ImperfectShape], shape: ImperfectShape) -> tuple[Walk, ImperfectShape]:
        walk = walked(shapes, shape, measures, report, best[0].reach)
        return (walk, shape) if walk.reach < best[0].reach else best

    first, *others = tried = shapes.first_to_try()
    found = walked(shapes, first, measures, report, FURTHEST), first
    for shape in others:
        found = worse(found, shape)
    further = shapes.also_to_try(found[0].course.last.load_factor, tried)
    for shape in further:
        found = worse(found, shape)
    walk, shape = found
    return walk, shape._replace(used=shape.used and replace(shape.used, tried=len(tried) + len(further)))


def worst_shape(shapes: ImperfectShapes, measures: DeflectionGauges) -> ImperfectShape:
    """It takes no analysis if there is nothing to choose from."""
    first, *others = shapes.first_to_try()
    return worst(shapes, measures)[1] if others or first.bow else first


def _ending(walk: Walk) -> str:
    last = walk.course.last
    if last.stage == "heat":
        return f"at {last.state.temperature:.0f} °C"
    return f"at load factor {last.load_factor:.3g}" if last.stage == "growing" else "before the loads grow"


def weaknesses(shapes: ImperfectShapes, stated: ImperfectShape, measures: DeflectionGauges, walk: Walk) -> list[str]:
    """Warnings, where stated shapes have left the beam stronger than others would."""
    if not shapes.are_stated or walk.course.stop is None:
        return []
    found, ceiling = [], (walk.reach[0], (1 - WEAKER) * walk.reach[1])
    for change, shape in missing_modes(shapes, stated, walk.course.last.load_factor):
        other = walked(shapes, shape, measures, lambda state: None, ceiling)
        if other.reach < ceiling and other.course.stop is not None:
            found.append(f"The imperfection is not the worst. The beam fails {_ending(other)} with {change}.")
    return found
