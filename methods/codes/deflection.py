"""Elastic deflection in each stage: that of the plain beam, and what its openings add."""

from functools import lru_cache
from typing import Any

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Stage, history
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout

POINTS = 24  # along the beam, among which the largest deflection is sought


def with_slab(beam: Beam, x: float, young: float, area: float, centroid: float, inertia: float) -> float:
    """The second moment of area of a steel section with the solid slab, fully connected and uncracked."""
    if not (slab := beam.slab):
        return inertia
    added = beam.plain_width(x) * slab.thickness * slab.modulus / young
    lever = beam.section.depth + slab.depth - slab.thickness / 2 - centroid
    return inertia + added * slab.thickness**2 / 12 + area * added / (area + added) * lever**2


def plain_inertia(beam: Beam, x: float, young: float) -> float:
    return with_slab(beam, x, young, beam.section.area, beam.section.centroid, beam.section.inertia)


@lru_cache(maxsize=8)
def _bending(beam: Beam, actions: statics.Actions, places: tuple[float, ...]) -> list[float]:
    """E I times the deflections, which the rule sets share."""
    return [statics.deflection(beam, actions, x) for x in places]


class _Deflections:
    """Of one stage, by virtual work. `share` is what the openings add."""

    def __init__(self, rule_set: RuleSet, beam: Beam, stage: Stage, places: tuple[float, ...]) -> None:
        acting = beam if stage.end.slab_acts and rule_set.covers_slab else beam.bare
        layout, young = Layout(acting, history(beam).loads(stage.change)), rule_set.young
        self.share, self.unverified = rule_set.added_deflection(layout), layout.unverified
        spans = {beam.span_at(x): x for x in places}
        stiffness = {span: young * plain_inertia(acting, x, young) for span, x in spans.items()}
        bending = _bending(beam, layout.actions, places)
        self.plain = {x: moved / stiffness[beam.span_at(x)] for x, moved in zip(places, bending)}

    def with_openings(self, x: float) -> float:
        return (1 + self.share) * self.plain[x]


def _largest(deflections: dict[float, float]) -> float:
    return max(deflections, key=lambda x: round(abs(deflections[x]), 9))


def figures(rule_set: RuleSet, beam: Beam) -> tuple[dict[str, Any], list[str]]:
    """With the rules that were recalled. The stages are taken where their sum is largest, and the rest is of the
    growing loads alone.
    """
    (start, end), middle = beam.ends, beam.span / 2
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
    for _, hole in layout.sites:
        depth, length = hole.height / beam.section.depth, hole.length / beam.span
        if hole.shape == "circular" and len(layout.sites) > 1:
            share += 0.47 * depth * length
        else:
            place = 0.7 if len(layout.sites) > 1 else 1 - max(min(hole.x, beam.span - hole.x), 0) / beam.span
            share += (1.0 if hole.reinforcement else 1.5) * hole.equivalent_length / beam.span * depth * place
    return share
