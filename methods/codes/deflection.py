"""Elastic deflection under the file's loads: that of the plain beam, and what its openings add."""

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.methods.codes.layout import Layout

POINTS = 24  # along the beam, among which the largest deflection is sought


def with_slab(beam: Beam, young: float, area: float, centroid: float, inertia: float) -> float:
    """The second moment of area of a steel section with the solid slab, fully connected and uncracked."""
    if not (slab := beam.slab):
        return inertia
    added = min(beam.sagging_length / 4, slab.width) * slab.thickness * slab.modulus / young
    lever = beam.section.depth + slab.depth - slab.thickness / 2 - centroid
    return inertia + added * slab.thickness**2 / 12 + area * added / (area + added) * lever**2


def plain_inertia(beam: Beam, young: float) -> float:
    return with_slab(beam, young, beam.section.area, beam.section.centroid, beam.section.inertia)


def figures(layout: Layout, young: float, share: float) -> dict[str, float]:
    """At mid-span and where it is largest, by virtual work, if the openings add this share."""
    beam, (start, end) = layout.beam, layout.beam.ends
    stiffness = young * plain_inertia(beam, young)
    places = [beam.span / 2, *(start + (end - start) * i / POINTS for i in range(POINTS + 1))]
    plain = {x: statics.deflection(beam, layout.live, x) / stiffness for x in places}
    middle, where = plain[beam.span / 2], max(plain, key=lambda x: round(abs(plain[x]), 9))
    return {
        "plain_deflection_mm": middle,
        "added_deflection_mm": share * middle,
        "added_deflection_share": share,
        "largest_plain_deflection_mm": plain[where],
        "largest_deflection_x_mm": where,
    }


def p355_share(layout: Layout) -> float:
    """The estimates of SCI P355 for a beam under uniform load."""
    beam, share = layout.beam, 0.0
    layout.recalled("The added deflection is the estimate of SCI P355 for uniform load")
    for _, hole in layout.sites:
        depth, length = hole.height / beam.section.depth, hole.length / beam.span
        if hole.shape == "circular" and len(layout.sites) > 1:
            share += 0.47 * depth * length
        else:
            place = 0.7 if len(layout.sites) > 1 else 1 - max(min(hole.x, beam.span - hole.x), 0) / beam.span
            share += (1.0 if hole.reinforcement else 1.5) * hole.equivalent_length / beam.span * depth * place
    return share
