"""The constants of thin-walled beam theory for an I-section, with its plates on their mid-surfaces and no fillets.

A perforated member takes them as Sonck does (recalled, and unverified): from the two tees at its tallest opening,
except that its stiffness in torsion and in the plane of the web is weighted with that of the solid lengths. Where
the depth changes, that opening keeps its share of the depth.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.geometry.section import Section


class Constants(NamedTuple):
    """About a pole, which is the shear centre unless another height is named.

    `wagner` multiplies a sagging moment to give the loss of torsional stiffness.
    """

    area: float
    centroid: float
    strong: float
    weak: float
    torsion: float
    warping: float
    wagner: float
    polar: float  # the square of the radius of gyration about the pole


def tallest(beam: Beam) -> Hole | None:
    return max(beam.holes, key=lambda hole: hole.height / beam.profile.at(hole.x).depth, default=None)


def open_share(beam: Beam) -> float:
    """Of the length. An opening counts as the rectangle of its area and height, and a circle as 0.9 of its diameter."""
    lengths = (0.9 * hole.length if hole.shape == "circular" else hole.area / hole.height for hole in beam.holes)
    return min(sum(lengths) / (beam.ends[1] - beam.ends[0]), 1.0)


def _of_section(section: Section, floor: float, ceiling: float, pole: float) -> Constants:
    """With no web between the heights `floor` and `ceiling`."""
    low, high = section.flange_levels
    flanges = [(section.bottom, low), (section.top, high)]
    stems = [(section.bottom.web_thickness, low, floor), (section.top.web_thickness, ceiling, high)]
    # Each plate as lumps of area, height and second moment about the web. Two Gauss points are exact for a stem.
    lumps = [(tee.flange_area, y, tee.flange_area * tee.flange_width**2 / 12) for tee, y in flanges]
    lumps += [
        (t * (b - a) / 2, (a + b) / 2 + side * (b - a) / 12**0.5, t**3 * (b - a) / 24)
        for t, a, b in stems
        for side in (-1, 1)
    ]
    area = sum(a for a, _, _ in lumps)
    centroid = sum(a * y for a, y, _ in lumps) / area
    strong = sum(a * (y - centroid) ** 2 for a, y, _ in lumps)
    about_centre = [(y, a * (y - pole) ** 2 + own) for a, y, own in lumps]
    torsion = sum(tee.flange_area * tee.flange_thickness**2 for tee, _ in flanges) + sum(
        t**3 * (b - a) for t, a, b in stems
    )
    return Constants(
        area,
        centroid,
        strong,
        weak=sum(own for *_, own in lumps),
        torsion=torsion / 3,
        warping=sum(own * (y - pole) ** 2 for _, y, own in lumps[:2]),
        wagner=sum((y - centroid) * polar for y, polar in about_centre) / strong,
        polar=sum(polar for _, polar in about_centre) / area,
    )


def along(beam: Beam, places: Sequence[float], pole: float | None = None, notched: bool = False) -> list[Constants]:
    hole, share = tallest(beam), open_share(beam)
    edges = []  # of the opening, as shares of the depth
    if hole:
        there = beam.profile.at(hole.x)
        edges = [(y - there.underside) / there.depth for y in (hole.bottom, hole.top)]

    @cache
    def of(section: Section) -> Constants:
        about, (low, high) = section.shear_centre if pole is None else pole, section.flange_levels
        solid = _of_section(section, section.seam, section.seam, about)
        if not edges:
            return solid
        floor, ceiling = (min(max(section.underside + edge * section.depth, low), high) for edge in edges)
        tees = _of_section(section, floor, ceiling, about)
        torsion = share * tees.torsion + (1 - share) * solid.torsion
        return tees._replace(torsion=torsion, strong=share * tees.strong + (1 - share) * solid.strong)

    return [of(beam.section_at(x) if notched else beam.profile.at(x)) for x in places]


def constants(beam: Beam, x: float) -> Constants:
    return along(beam, [x])[0]
