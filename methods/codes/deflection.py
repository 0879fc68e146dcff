"""Elastic deflection in each stage: that of the plain beam, and what its openings add."""

from functools import cache, lru_cache
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.history import Stage, history
from vierendeel.cases.mechanics import statics
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout

POINTS = 24  # along the beam, among which the largest deflection is sought


def with_slab(beam: Beam, x: float, young: float, area: float, below_top: float, inertia: float) -> float:
    """The second moment of area of a steel section with the solid slab, fully connected and uncracked.

    `below_top` is the depth of the steel's centroid.
    """
    if not (slab := beam.slab):
        return inertia
    added = beam.plain_width(x) * slab.thickness * slab.modulus / young
    lever = below_top + slab.depth - slab.thickness / 2
    return inertia + added * slab.thickness**2 / 12 + area * added / (area + added) * lever**2


def plain_inertia(beam: Beam, section: Section, x: float, young: float) -> float:
    return with_slab(beam, x, young, section.area, section.top_face - section.centroid, section.inertia)


@lru_cache(maxsize=8)
def _bending(beam: Beam, actions: statics.Actions, places: tuple[float, ...]) -> list[float]:
    """E I times the deflections, which the rule sets share."""
    return [statics.deflection(beam, actions, x) for x in places]


def _plain(beam: Beam, actions: statics.Actions, places: tuple[float, ...], young: float) -> dict[float, float]:
    @cache
    def stiffness(x: float) -> float:
        return young * plain_inertia(beam, beam.section_at(x), x, young)

    if not beam.is_prismatic:
        return {x: statics.deflection(beam, actions, x, stiffness) for x in places}
    in_span = {beam.span_at(x): x for x in places}
    return {x: moved / stiffness(in_span[beam.span_at(x)]) for x, moved in zip(places, _bending(beam, actions, places))}


class _Deflections:
    """Of one stage, by virtual work. `share` is what the openings add."""

    def __init__(self, rule_set: RuleSet, beam: Beam, stage: Stage, places: tuple[float, ...]) -> None:
        acting = beam if stage.end.slab_acts and rule_set.covers_slab else beam.bare
        layout, young = Layout(acting, history(beam).loads(stage.change)), rule_set.young
        self.share, self.unverified = rule_set.added_deflection(layout), layout.unverified
        self.plain = _plain(acting, layout.actions, places, young)

    def with_openings(self, x: float) -> float:
        return (1 + self.share) * self.plain[x]


def _largest(deflections: dict[float, float]) -> float:
    return max(deflections, key=lambda x: round(abs(deflections[x]), 9))


def figures(rule_set: RuleSet, beam: Beam) -> tuple[dict[str, Any], list[str]]:
    """With the rules that were recalled. The stages are taken where their sum is largest, and the rest is of the
    growing loads alone.
    """
    (start, end), middle = beam.ends, beam.sag_place
    places = middle, *(start + (end - start) * i / POINTS for i in range(POINTS + 1))
    stages = {stage.name: _Deflections(rule_set, beam, stage, places) for stage in history(beam).stages}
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
    }, list(growing.unverified)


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
