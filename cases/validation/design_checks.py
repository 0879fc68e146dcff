"""Checks on the keys of a design: its limits in service, its alteration and its safety format."""

from vierendeel.cases.reading.schema import Problems
from vierendeel.cases.schema.layout import Layout
from vierendeel.cases.schema.serviceability import Limits


def _of_alteration(beam: Layout) -> Problems:
    first = next(i for i, each in enumerate(beam.openings) if each.is_late or each.has_late_flats or each.has_late_ring)
    key = f"openings.{first}.stage"
    if beam.analysis.find != "load":
        return [(key, "an alteration cannot go together with the search for a critical temperature")]
    if beam.analysis.part != "beam":
        return [(key, 'an alteration needs the whole beam, and not part = "web-post"')]
    return [
        (f"openings.{hole.entry}.stage", "an alteration cannot cut through an end, a connection or a notch")
        for hole in beam.late_holes
        if hole in beam.broken_holes
    ]


def design_problems(beam: Layout) -> Problems:
    """List the problems of a beam whose layout is sound."""
    problems = _of_alteration(beam) if beam.is_altered else []
    has_service = any(each.kind == "service" for each in beam.combinations)
    if beam.limits != Limits() and beam.combinations and not has_service:
        problems.append(("limits", 'are checked under the combinations with kind = "service", and there is none'))
    return problems
