"""The steel as it is seen from the side, as polygons."""

from vierendeel.cases.geometry.outline import Point
from vierendeel.cases.geometry.web_region import Region
from vierendeel.cases.schema.beam_ends import Hanging
from vierendeel.cases.schema.layout import Layout
from vierendeel.cases.schema.loads import Load


def _uncut(beam: Layout) -> list[Point]:
    below = beam.profile.line(lambda section: section.underside, *beam.ends)
    return below + beam.profile.line(lambda section: section.top_face, *beam.ends)[::-1]


def steel_region(beam: Layout) -> Region:
    """Less the notches, and the openings that break its edge."""
    return Region(_uncut(beam), [*(cope.outline for cope in beam.copes), *(hole.outline for hole in beam.broken_holes)])


def silhouette(beam: Layout) -> list[Point]:
    """Anticlockwise, and without the openings that lie inside it."""
    return steel_region(beam).pieces()[0] if beam.copes or beam.broken_holes else _uncut(beam)


def flanges(beam: Layout) -> list[list[Point]]:
    line, below, above = beam.profile.line, beam.flange_extent("bottom"), beam.flange_extent("top")
    return [
        line(lambda section: section.underside, *below) + line(lambda section: section.web_faces[0], *below)[::-1],
        line(lambda section: section.web_faces[1], *above) + line(lambda section: section.top_face, *above)[::-1],
    ]


def faces(beam: Layout, x: float) -> dict[str, float]:
    """The heights of the "bottom" and the "top" of the steel."""
    section = beam.section_at(x)
    return {"bottom": section.underside, "top": section.top_face}


def held_by(beam: Layout, hanging: Hanging) -> list[tuple[float, float]]:
    """The heights between which a connection holds web. An opening can part them."""
    floor, ceiling = beam.section_at(hanging.x).web_faces
    spans = steel_region(beam).spans(hanging.x) if beam.broken_holes else [(floor, ceiling)]
    held = [(max(low, floor, hanging.low), min(high, ceiling, hanging.high)) for low, high in spans]
    return [(low, high) for low, high in held if high > low]


def foot_of(beam: Layout, load: Load, x: float) -> float:
    """The height at which a transverse load is drawn."""
    if load.height not in (None, "top"):
        return beam.level_of(load, x)
    under_slab = any(start <= x <= end for start, end in beam.slab_pieces)
    return faces(beam, x)["top"] + (beam.slab.depth if beam.slab and under_slab else 0.0)
