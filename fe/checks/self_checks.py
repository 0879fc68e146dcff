"""Every check that applies to an analysis."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.cases.mechanics.curves import STRAIN_LIMIT
from vierendeel.fe.checks import balance, buckling, model_audit, strength
from vierendeel.fe.checks.answer import Answer
from vierendeel.fe.checks.mechanisms import uses
from vierendeel.fe.imperfections.shapes import ImperfectShapes
from vierendeel.fe.records.summary import SelfCheck
from vierendeel.fe.stepping.termination import AssessedPath

NO_CHECK = "the slab's shear is a limit that ends the run, so it is no check of it"


def _is_failure_of_steel(file: Beam, assessed: AssessedPath) -> bool:
    """Tell whether yielding and buckling must account for the load. A stated low limit on strain may come first."""
    limit = assessed.collapse.limit.name if assessed.collapse else None
    return limit == "load-peak" or (limit == "steel-strain" and file.analysis.strain_limit >= STRAIN_LIMIT)


def _of_buckling(
    answer: Answer, assessed: AssessedPath, shapes: ImperfectShapes, of_plates: float
) -> Iterator[SelfCheck]:
    """Yield the checks against elastic buckling. `of_plates` is the load over the lowest critical one."""
    file = answer.file
    stop = answer.stop
    *earlier, last = assessed.stages
    passed = {stage: stage.end for stage in earlier} | {last: stop.state}
    can_buckle = answer.model.mesh.model == "shell" and bool(file.imperfection)
    over_critical = 0.0  # where the member's critical load is no limit of the run
    if can_buckle and file.analysis.states_imperfection and not file.imperfections:
        over_critical = max(shapes.critical_ratio(stage, stage.progress(state)) for stage, state in passed.items())
    yield buckling.critical_load(
        file, {stage.name: state for stage, state in passed.items()}, can_buckle, over_critical
    )
    if can_buckle and last.name == "growing" and last.open_ended:
        yield buckling.restraint(answer, shapes.global_critical)
    if can_buckle and not shapes.are_stated:
        yield buckling.imperfection(answer, buckling.by_theory(file, stop.state), of_plates)


def _of_beam(
    answer: Answer, assessed: AssessedPath, shapes: ImperfectShapes, elastic: np.ndarray
) -> Iterator[SelfCheck]:
    """Yield the checks that need a whole beam, and not a post on its own."""
    file = answer.file
    model = answer.model
    stop = answer.stop
    growing = stop.stage == "growing" and file.analysis.find == "load"
    of_plates = 0.0
    if growing:
        held = shapes.elastic.pencil.constant_load_size
        of_plates = (held + stop.load_factor) / (held + shapes.critical)
    yield from _of_buckling(answer, assessed, shapes, of_plates)
    loaded = strength.loaded(answer)
    mechanisms = uses(loaded)
    if stop.state.cut == 1:  # the mechanisms are those of the finished beam
        yield strength.plastic_resistance(mechanisms)
    if growing and _is_failure_of_steel(file, assessed):
        yield strength.lower_bound(answer, loaded, mechanisms, buckling.by_theory(file, stop.state), of_plates)
    if model.slab_acts and file.analysis.slab_shear == "design-guide":
        yield SelfCheck("slab-shear", True, NO_CHECK, counts=False)
    cuts = balance.cuts_along(answer)
    if model.slab_acts and file.studs:
        yield balance.studs(answer, cuts)
    yield balance.equilibrium(answer, cuts)
    yield model_audit.section(answer)
    if file.analysis.find == "load":
        halves = 1 if model.mesh.middle == np.inf else 2
        yield model_audit.stiffness(file, halves * float(np.sum(model.load * elastic)))


def self_checks(
    file: Beam, assessed: AssessedPath, shapes: ImperfectShapes, elastic: np.ndarray
) -> Iterator[SelfCheck]:
    """Check the state that is the answer. `elastic` is the linear response to the loads that grow."""
    stop = assessed.end
    if stop.stage == "growing":  # what is held and how hot it is are then for the file to say
        stop = replace(stop, state=history(file).growth.at(stop.load_factor))
    answer = Answer(file, assessed.model, stop)
    if not assessed.model.is_post:
        yield from _of_beam(answer, assessed, shapes, elastic)
    yield model_audit.material(answer)
    unstable = assessed.path.unstable_from
    is_before_answer = unstable is not None and unstable <= (assessed.stop or 0)
    yield buckling.stability(answer, assessed.path.states[unstable or 0] if is_before_answer else None)
