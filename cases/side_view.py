"""The steel as it is seen from the side, as polygons."""

from vierendeel.cases.beam import Beam
from vierendeel.cases.loads import Load
from vierendeel.cases.outline import Point


def silhouette(beam: Beam) -> list[Point]:
    """Anticlockwise, and without its openings."""
    line = beam.profile.line
    return (
        line(lambda section: section.underside, *beam.ends) + line(lambda section: section.top_face, *beam.ends)[::-1]
    )


def flanges(beam: Beam) -> list[list[Point]]:
    line, ends = beam.profile.line, beam.ends
    return [
        line(lambda section: section.underside, *ends) + line(lambda section: section.web_faces[0], *ends)[::-1],
        line(lambda section: section.web_faces[1], *ends) + line(lambda section: section.top_face, *ends)[::-1],
    ]


def faces(beam: Beam, x: float) -> dict[str, float]:
    """The heights of the "bottom" and the "top" of the steel."""
    section = beam.section_at(x)
    return {"bottom": section.underside, "top": section.top_face}


def foot_of(beam: Beam, load: Load, x: float) -> float:
    """The height at which a transverse load is drawn."""
    if load.height not in (None, "top"):
        return beam.level_of(load, x)
    under_slab = any(start <= x <= end for start, end in beam.slab_pieces)
    return faces(beam, x)["top"] + (beam.slab.depth if beam.slab and under_slab else 0.0)
