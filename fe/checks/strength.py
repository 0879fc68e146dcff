"""The load between two bounds: the plastic mechanisms above it, and their interaction with buckling below."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry import side_view
from vierendeel.cases.mechanics.curves import Law
from vierendeel.fe.checks.answer import Answer, Plate
from vierendeel.fe.checks.mechanisms import Loaded, Use, uses
from vierendeel.fe.model.spreading import UY
from vierendeel.fe.records.summary import SelfCheck

# The load over the plastic one and over the critical one, as a root sum of squares. Below this, nothing accounts for a
# collapse. On EN 1993-1-1's lowest buckling curve it falls to 0.66.
USED_UP = 0.6
AT_END = 0.25  # of the depth: an opening as near as this to a notch or a connection fails together with it


def _hardened(answer: Answer) -> dict[Plate, float]:
    """Each plate's stress at the greatest strain that it has reached, and no less than its yield strength."""
    strain = answer.stop.field("plastic_strain")
    return {
        plate: max(float(answer.stress_at(plate, strain[own].max(initial=0.0))), answer.laws[plate].strength)
        for plate, own in answer.elements.items()
    }


def loaded(answer: Answer) -> Loaded:
    mesh, (start, end) = answer.model.mesh, answer.file.ends
    line = mesh.centre_line(mesh.bottom_flange)
    places, rises = mesh.nodes[line, 0], answer.model.nodes[line, 1] - mesh.nodes[line, 1] + answer.stop.u[line, UY]

    def rise(x: float) -> float:
        return float(np.interp(min(x, 2 * mesh.middle - x), places, rises))

    def sag(x: float) -> float:
        """Below the line of the thrust: between the ends, or level with the tip of a cantilever."""
        if answer.file.is_cantilever:
            return rise(answer.file.sag_place) - rise(x)
        return rise(start) + (rise(end) - rise(start)) * (x - start) / (end - start) - rise(x)

    return Loaded(answer.beam, answer.actions, _hardened(answer), sag)


def plastic_resistance(found: list[Use]) -> SelfCheck:
    worst = max(found, key=lambda use: use.share / use.allowed)
    detail = f"the load is {worst.share:.2f} of the plastic one of {worst.what}, and may be {worst.allowed:.2f} of it"
    return SelfCheck("plastic-resistance", worst.share <= worst.allowed, detail)


def _bearing(answer: Answer, stresses: Mapping[Plate, float]) -> float:
    """The greatest force on a web without a stiffener, over that which crushes it (EN 1993-1-5, 6.5, with m_2 = 0).

    At a connection it is that which shears the web.
    """
    beam, shares = answer.beam, [0.0]
    bearings = {load.x: load.bearing_length for load in beam.loads}
    for start, end, force in answer.actions.loads + answer.actions.reactions:
        if hanging := start == end and beam.hanging_at(start):
            held = sum(high - low for low, high in side_view.held_by(beam, hanging))
            stress = stresses[beam.plate_number("bottom", "web", start)] / math.sqrt(3)
            shares.append(abs(force) / (held * beam.profile.at(start).web_thickness * stress))
        elif start == end and not beam.plate_at(start):
            tee = min(map(beam.profile.at(start).tee, ("top", "bottom")), key=lambda tee: tee.web_thickness)
            spread = tee.flange_thickness * (1 + math.sqrt(tee.flange_width / tee.web_thickness))
            sides = 1 if start in beam.ends else 2
            length = bearings.get(start, beam.support_bearing or 0.0) + sides * spread
            shares.append(
                abs(force) / (length * tee.web_thickness * stresses[beam.plate_number("bottom", "web", start)])
            )
    return max(shares)


def _softening(law: Law, share: float) -> float:
    """E over the secant modulus, at a share of the strength. It is above one for a rounded curve."""
    strains, stresses = np.transpose(law.curve)
    stress = share * law.strength
    return 1 + law.young * float(np.interp(stress, stresses, strains)) / stress if stress else 1.0


def _opening_at_end(beam: Beam) -> bool:
    """The mechanisms by hand take both tees to end in solid web."""
    places = (*(cope.x for cope in beam.copes), *(each.x for each in beam.hangings))
    near = any(abs(hole.x - x) < hole.length / 2 + AT_END * beam.mean_depth for hole in beam.holes for x in places)
    return near or bool(beam.broken_holes)


def lower_bound(answer: Answer, own: Loaded, found: list[Use], of_member: float, of_plates: float) -> SelfCheck:
    """`of_member` and `of_plates` are the load over the critical ones. A plain web has strength beyond its own."""
    beam, at_yield = answer.beam, {plate: law.strength for plate, law in answer.laws.items()}
    if any(hole.left < x < hole.right for hole in beam.holes for x in beam.point_loads):
        return SelfCheck("lower-bound", True, "there is none for a point load over an opening", counts=False)
    if _opening_at_end(beam):
        return SelfCheck("lower-bound", True, "there is none for an opening at a notch or a connection", counts=False)
    if beam.slab and any(load.transverse and load.value < 0 for load in beam.carried_loads):
        return SelfCheck("lower-bound", True, "there is none for a load that lifts the slab", counts=False)

    def together(mechanisms: list[Use]) -> float:
        plastic = max(_bearing(answer, at_yield), *(use.share for use in mechanisms))
        of_web = (
            of_plates
            if beam.holes or beam.notches or beam.connections
            else min(of_plates, math.sqrt(plastic * of_plates))
        )
        softening = max(_softening(law, min(plastic, USED_UP)) for law in answer.laws.values())
        return math.hypot(plastic, softening * max(of_member, of_web))

    used = together(found)
    if used < USED_UP:  # that was with the slab and with hardening, which is quicker and mostly enough
        used = together(uses(replace(own, beam=beam.bare, stresses=at_yield)))
    if used >= USED_UP:
        return SelfCheck("lower-bound", True, f"yielding and buckling together use at least {used:.2f} of the steel")
    detail = f"yielding and buckling together use only {used:.2f} of the steel, so this may be a false peak"
    return SelfCheck("lower-bound", False, detail)
