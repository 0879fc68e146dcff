"""Elastic deflection in each stage: that of the plain beam, and what its openings add."""

import math
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.history import Stage, history
from vierendeel.cases.mechanics import statics
from vierendeel.cases.schema.loads import Load
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout

POINTS = 24  # along the beam, among which the largest deflection is sought
STUD_IN_SOLID_SLAB = 100e3  # N/mm, of a stud of 19 mm. Both are recalled, and unverified
STUD_IN_RIB = 70e3


def stud_stiffness(beam: Beam) -> float:
    """Of one stud in service, in N/mm: as it is stated, or else that of SCI P405, in proportion to the diameter."""
    assert beam.slab and beam.studs
    of_19_mm = STUD_IN_RIB if beam.slab.ribs_across else STUD_IN_SOLID_SLAB
    return beam.studs.stiffness or of_19_mm * beam.studs.diameter / 19


def _interaction(beam: Beam, x: float, slab_rigidity: float) -> float:
    """The share of the slab's axial stiffness that acts in spite of slip, by the γ method (EN 1995-1-1, Annex B):

        γ = 1 / (1 + π² E_c A_c / (k L²))

    Here k is the stiffness of the studs for each unit of length, and L is the length in sagging.
    """
    assert beam.studs
    length = sum(end - start for start, end in beam.slab_pieces)
    connection = len(beam.stud_rows) * beam.studs.per_row * stud_stiffness(beam) / length
    return 1 / (1 + math.pi**2 * slab_rigidity / (connection * beam.sagging_length_at(x) ** 2))


def with_slab(
    beam: Beam, x: float, young: float, area: float, below_top: float, inertia: float, slips: bool = False
) -> float:
    """The second moment of area of a steel section with the solid slab, uncracked.

    They are fully connected, unless the slab `slips`. `below_top` is the depth of the steel's centroid.
    """
    if not (slab := beam.slab):
        return inertia
    added = beam.plain_width(x) * slab.thickness * slab.modulus / young
    acting = added * _interaction(beam, x, young * added) if slips else added
    lever = below_top + slab.depth - slab.thickness / 2
    return inertia + added * slab.thickness**2 / 12 + area * acting / (area + acting) * lever**2


def plain_inertia(beam: Beam, section: Section, x: float, young: float, slips: bool = False) -> float:
    return with_slab(beam, x, young, section.area, section.top_face - section.centroid, section.inertia, slips)


@lru_cache(maxsize=16)
def _bending(beam: Beam, actions: statics.Actions, places: tuple[float, ...]) -> list[float]:
    """E I times the deflections, which the rule sets share."""
    return [statics.deflection(beam, actions, x) for x in places]


def of_plain_beam(
    beam: Beam, actions: statics.Actions, places: tuple[float, ...], young: float, slips: bool = False
) -> dict[float, float]:
    """The deflection in bending at each of the places, by virtual work."""

    @cache
    def stiffness(x: float) -> float:
        return young * plain_inertia(beam, beam.section_at(x), x, young, slips)

    if not beam.is_prismatic:
        return {x: statics.deflection(beam, actions, x, stiffness) for x in places}
    in_span = {beam.span_at(x): x for x in places}
    return {x: moved / stiffness(in_span[beam.span_at(x)]) for x, moved in zip(places, _bending(beam, actions, places))}


def places_along(beam: Beam) -> tuple[float, ...]:
    """Mid-span, or a cantilever's tip, and then even steps from end to end."""
    start, end = beam.ends
    return beam.sag_place, *(start + (end - start) * i / POINTS for i in range(POINTS + 1))


class Deflections:
    """Of the beam `acting` under some loads. `share` is what its openings add to the `plain` ones."""

    def __init__(self, rule_set: RuleSet, acting: Beam, loads: Sequence[Load], slips: bool = False) -> None:
        self.layout = Layout(acting, loads)
        self.share = rule_set.added_deflection(self.layout)
        self.plain = of_plain_beam(acting, self.layout.actions, places_along(acting), rule_set.young, slips)

    def with_openings(self, x: float) -> float:
        return (1 + self.share) * self.plain[x]


def _of_cutting(rule_set: RuleSet, beam: Beam, stage: Stage, slips: bool) -> Deflections:
    """What an alteration adds: the share of its new openings, on the deflection under all the loads that are on."""
    loads = history(beam).loads(stage.end.shares)
    before, after = (
        Deflections(rule_set, rule_set.acting(beam, each), loads, slips) for each in (stage.start, stage.end)
    )
    after.plain = {x: (after.share - before.share) * plain for x, plain in after.plain.items()}
    after.share = 0.0
    return after


def by_stage(rule_set: RuleSet, beam: Beam, slips: bool = False) -> dict[str, Deflections]:
    """What each stage of the beam's history adds to its deflection."""
    found = {}
    for stage in history(beam).stages:
        if stage.name == "alteration":
            found[stage.name] = _of_cutting(rule_set, beam, stage, slips)
        else:
            loads = history(beam).loads(stage.change)
            found[stage.name] = Deflections(rule_set, rule_set.acting(beam, stage.end), loads, slips)
    return found


def _largest(deflections: dict[float, float]) -> float:
    return max(deflections, key=lambda x: round(abs(deflections[x]), 9))


def figures(rule_set: RuleSet, beam: Beam) -> tuple[dict[str, Any], list[str]]:
    """With the rules that were recalled. The stages are taken where their sum is largest, and the rest is of the
    growing loads alone.
    """
    middle, places = beam.sag_place, places_along(beam)
    stages = by_stage(rule_set, beam)
    growing, total = stages["growing"], {x: sum(each.with_openings(x) for each in stages.values()) for x in places}
    where = _largest(total)
    return {
        "plain_deflection_mm": growing.plain[middle],
        "added_deflection_mm": growing.share * growing.plain[middle],
        "added_deflection_share": growing.share,
        "largest_plain_deflection_mm": growing.plain[_largest(growing.plain)],
        "largest_deflection_x_mm": _largest(growing.plain),
        "deflection_x_mm": where,
        "total_deflection_mm": total[where],
        "stages": [
            {"name": name, "deflection_mm": each.with_openings(where), "plain_deflection_mm": each.plain[where]}
            for name, each in stages.items()
        ],
    }, list(growing.layout.unverified)


def p355_share(layout: Layout) -> float:
    """The estimates of SCI P355 for a beam under uniform load."""
    beam, share = layout.beam, 0.0
    layout.recalled("The added deflection is the estimate of SCI P355 for uniform load")
    for _, hole, section, _ in layout.sites:
        depth, length = hole.height / section.depth, hole.length / beam.span
        if hole.shape == "circular" and len(layout.sites) > 1:
            share += 0.47 * depth * length
        else:
            place = 0.7 if len(layout.sites) > 1 else 1 - max(min(hole.x, beam.span - hole.x), 0) / beam.span
            share += (1.0 if hole.reinforcement else 1.5) * hole.equivalent_length / beam.span * depth * place
    return share
