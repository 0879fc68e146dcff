"""Putting together the solution of a beam from the analysis on its finest mesh."""

import math
from dataclasses import replace

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics.curves import ROOM
from vierendeel.fe.adaptivity.driver import Adapted
from vierendeel.fe.checks.self_checks import self_checks
from vierendeel.fe.imperfections.shapes import ImperfectShapes
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.output.ending import with_ending
from vierendeel.fe.output.figures import figures, with_elastic
from vierendeel.fe.output.in_service import in_service
from vierendeel.fe.output.load_path import first_kept, load_path
from vierendeel.fe.output.symmetry import whole_fields, whole_modes
from vierendeel.fe.output.warnings import notices
from vierendeel.fe.records.solution import Solution
from vierendeel.fe.records.summary import Summary
from vierendeel.fe.stepping.termination import AssessedPath
from vierendeel.meshes.grading import mesh_size


def _with_critical_loads(summary: Summary, shapes: ImperfectShapes) -> Summary:
    return replace(
        summary,
        critical_load_factor=shapes.critical if shapes.critical < math.inf else None,
        global_critical_load_factor=shapes.global_critical if shapes.global_critical < math.inf else None,
    )


def _at_critical_temperature(
    summary: Summary, file: Beam, shapes: ImperfectShapes, gauges: DeflectionGauges
) -> Summary:
    """Replace the elastic figures by those of the beam at the temperature that was found."""
    beam = file.heated(summary.temperature_C or ROOM, like=file.temperature)
    hot = ImperfectShapes(Elastic(replace(shapes.model, beam=beam, stated_heat=beam.temperature).displaced(None)))
    return _with_critical_loads(with_elastic(summary, hot.model, gauges, *hot.elastic.response()), hot)


def _with_cost(summary: Summary, assessed: AssessedPath, shapes: ImperfectShapes) -> Summary:
    tally = assessed.path.tally
    structure = shapes.model.structure
    return replace(
        summary,
        dofs=structure.size,
        elements=len(shapes.model.mesh.quads),
        steps=assessed.path.last_step - first_kept(assessed),
        iterations=structure.timings.calls["iteration"],
        factorisations=structure.timings.calls["factorisation"],
        cut_backs=tally.cut_backs,
        jumps=tally.jumps,
        stabilisation_share=tally.held_work / (tally.work or 1),
        time_split_s=dict(structure.timings.seconds),
    )


def solution_of(beam: Beam, adapted: Adapted, with_fields: bool) -> Solution:
    """Return the summary and the path of an analysis, and with its fields its modes and its figures in service too."""
    shapes, assessed = adapted.finest.shapes, adapted.finest.assessed
    model, gauges = assessed.model, assessed.path.gauges
    is_checked = assessed.finished and beam.analysis.accuracy != "coarse"
    elastic_u, elastic_slips = shapes.elastic.response()
    with shapes.model.structure.timings.timing("output"):
        summary = with_ending(figures(assessed), beam, assessed)
        summary = _with_critical_loads(with_elastic(summary, model, gauges, elastic_u, elastic_slips), shapes)
        summary = replace(
            summary,
            imperfection=adapted.finest.shape.used,
            mesh_size_mm=mesh_size(beam, model.mesh.model),
            mesh_error=adapted.mesh_error,
            accuracy=beam.analysis.accuracy,
            checks=tuple(self_checks(beam, assessed, shapes, elastic_u)) if is_checked else (),
        )
        path = load_path(assessed)
        fields = whole_fields(model, assessed.path.states[first_kept(assessed) :]) if with_fields else None
    if summary.critical_temperature_C:
        summary = _at_critical_temperature(summary, beam, shapes, gauges)
    summary = summary.with_notices(notices(assessed, summary, adapted.missing_modes))
    service = in_service(beam, assessed, shapes.elastic) if with_fields else None
    modes = whole_modes(model.mesh, shapes.modes) if with_fields and shapes.modes else None
    return Solution(beam, _with_cost(summary, assessed, shapes), path, fields, modes, service)
