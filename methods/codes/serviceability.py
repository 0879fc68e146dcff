"""Serviceability by formula: the deflections with slip, that across an opening, and the natural frequency."""

import math

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.cases.mechanics import statics
from vierendeel.cases.schema.loads import Load
from vierendeel.cases.serviceability import STANDARD_GRAVITY, Response, Service, service_of, vibrating_loads
from vierendeel.methods.codes import deflection
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Site
from vierendeel.methods.codes.section import put_tees, steel_sheet

SHEAR_MODULUS = 1 / 2.6  # over E


def _flexibility_across(beam: Beam, site: Site, young: float) -> float:
    """Return the deflection across an opening for each unit of shear. Its tees sway with their ends held:

        Δ / V = l³ / (12 E Σ I) + l / (G Σ A_v)

    The web gives way at their ends, so l is the opening's length and half a tee's depth at each end. A slab adds the
    second moment of its own section, and no composite action.
    """
    hole = site.hole
    w = steel_sheet(beam, site.section, young)
    put_tees(w, hole, hole.equivalent_height, hole.added_area)
    inertia = w["I_t"] + w["I_b"]
    if beam.slab:
        width = min(w["b_t"] + 1.5 * beam.slab.depth, beam.slab.width)
        inertia += beam.slab.modulus / young * width * beam.slab.thickness**3 / 12
    stems = w["h_t"] * w["t_wt"] + w["h_b"] * w["t_wb"]
    length = hole.equivalent_length + (w["h_t"] + w["h_b"]) / 2
    return (length**3 / (12 * inertia) + length / (SHEAR_MODULUS * stems)) / young


def _across_openings(rule_set: RuleSet, beam: Beam) -> dict[int, float]:
    """Add up the stages. An opening that is cut late deflects under all the shear that the beam then carries."""
    loading = history(beam)
    numbers = {(hole.x, hole.y): i for i, hole in enumerate(beam.holes)}
    late = {numbers[hole.x, hole.y] for hole in beam.late_holes}
    found: dict[int, float] = {}
    for stage in loading.stages:
        is_cutting = stage.name == "alteration"
        layout = Layout(
            rule_set.acting(beam, stage.end), loading.loads(stage.end.shares if is_cutting else stage.change)
        )
        for site in layout.sites:
            hole = layout.beam.holes[site.number]
            number = numbers[hole.x, hole.y]
            if number in late or not is_cutting:
                added = layout.shear(site.hole.x).value * _flexibility_across(layout.beam, site, rule_set.young)
                found[number] = found.get(number, 0.0) + added
    return found


def _as_they_swing(beam: Beam, masses: list[Load]) -> list[Load]:
    """Return the weights of the masses, pointing up and down in turn from one span or overhang to the next."""
    edges = sorted({*beam.ends, *beam.supports})
    first_span = edges.index(0.0) if 0.0 in edges else 0
    found = []
    for i in range(len(edges) - 1):
        sign = (-1) ** abs(i - first_span)
        for load in masses:
            start, end = load.extent(beam.ends)
            if load.x is not None and edges[i] <= load.x <= edges[i + 1]:
                found.append(load.times(sign))
            elif min(end, edges[i + 1]) > max(start, edges[i]):
                piece = {"start": max(start, edges[i]), "end": min(end, edges[i + 1])}
                found.append(load.times(sign).model_copy(update=piece))
    return found


def natural_frequency(rule_set: RuleSet, beam: Beam) -> float | None:
    """Return the lowest frequency in bending, in Hz, by Rayleigh's quotient. It is None if nothing is a mass.

        ω² = g Σ W δ / Σ |W| δ²

    δ is the deflection under the weights W of the masses. On a simple span under an even load, f = 17.8 / √δ in mm.
    """
    acting = rule_set.acting(beam, history(beam).growth.end)
    weights = _as_they_swing(beam, vibrating_loads(beam))
    layout = Layout(acting, weights)
    lumps = [lump for load in weights for lump in _lumped(beam, statics.patch_of(beam, load))]
    places = tuple(sorted({lump.start for lump in lumps}))
    plain = deflection.of_plain_beam(acting, layout.actions, places, rule_set.young, slips=True)
    work = sum(lump.force * plain[lump.start] for lump in lumps)
    inertia = sum(abs(lump.force) * plain[lump.start] ** 2 for lump in lumps)
    if work <= 0:
        return None
    softening = 1 + rule_set.added_deflection(layout)
    return math.sqrt(STANDARD_GRAVITY * work / inertia / softening) / (2 * math.pi)


def _lumped(beam: Beam, load: statics.Patch) -> list[statics.Patch]:
    """Return a load as point loads, at the middles of pieces that are about a twelfth of the beam long."""
    count = max(round(12 * (load.end - load.start) / (beam.ends[1] - beam.ends[0])), 1)
    places = [load.start + (load.end - load.start) * (i + 0.5) / count for i in range(count)]
    return [statics.Patch(x, x, load.force / count) for x in places]


def in_service(rule_set: RuleSet, beam: Beam) -> Service:
    """Return the beam's figures in service, by one code's estimate of what its openings add."""
    beam = rule_set.with_own_materials(beam)
    places = list(deflection.places_along(beam))
    stages = deflection.by_stage(rule_set, beam, slips=True)
    added = {name: [each.with_openings(x) for x in places] for name, each in stages.items()}
    response = Response(places, added, _across_openings(rule_set, beam))
    return service_of(beam, rule_set.id, response, frequency_Hz=natural_frequency(rule_set, beam))
