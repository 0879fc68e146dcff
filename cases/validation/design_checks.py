"""Checks on the keys of a design: its limits in service, its alteration and its safety format."""

from vierendeel.cases.reading.schema import Problems
from vierendeel.cases.schema.layout import Layout
from vierendeel.cases.schema.serviceability import Limits

LIKE_A_DIVISOR = 100.0  # a limit of this many mm or more, and above L over this, is a slip for a fraction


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


def _of_limits(beam: Layout) -> Problems:
    problems = []
    for key, limit in beam.limits.to_dict().items():
        is_length = key != "frequency" and not isinstance(limit, str)
        if is_length and limit >= LIKE_A_DIVISOR and limit > beam.span / LIKE_A_DIVISOR:
            problems.append((f"limits.{key}", f'{limit:g} mm would limit nothing. Did you mean "L/{limit:g}"?'))
    in_service = [each for each in beam.combinations if each.kind == "service"]
    if beam.limits != Limits() and beam.combinations and not in_service:
        problems.append(("limits", 'are checked under the combinations with kind = "service", and there is none'))
    elif in_service and all(each.vibration for each in in_service) and set(beam.limits.to_dict()) - {"frequency"}:
        problems.append(("limits", "on deflection need a service combination that is not for vibration"))
    return problems


def design_problems(beam: Layout) -> Problems:
    """List the problems of a beam whose layout is sound."""
    return [*(_of_alteration(beam) if beam.is_altered else []), *_of_limits(beam)]
