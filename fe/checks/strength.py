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

# The least √((λ/λ_pl)² + (λ/λ_cr)²) that accounts for a collapse: see `lower_bound`. On the lowest buckling curve of
# EN 1993-1-1 that root falls to 0.66.
LEAST_INTERACTION = 0.6
END_DISTANCE = 0.25  # depths. An opening as near as this to a notch or a connection fails together with it


def _hardened(answer: Answer) -> dict[Plate, float]:
    """Return each plate's stress at the greatest strain that it has reached, and no less than its yield strength."""
    strain = answer.stop.field("plastic_strain")
    return {
        plate: max(float(answer.stress_at(plate, strain[own].max(initial=0.0))), answer.laws[plate].strength)
        for plate, own in answer.elements.items()
    }


def loaded(answer: Answer) -> Loaded:
    """Describe the beam for the plastic mechanisms: its internal forces, its hardened steel and its deflection."""
    mesh = answer.model.mesh
    start, end = answer.file.ends
    line = mesh.centre_line(mesh.bottom_flange)
    places = mesh.nodes[line, 0]
    initial_rises = answer.model.nodes[line, 1] - mesh.nodes[line, 1]
    rises = initial_rises + answer.stop.u[line, UY]

    def rise(x: float) -> float:
        return float(np.interp(min(x, 2 * mesh.middle - x), places, rises))

    def sag(x: float) -> float:
        """Return the deflection below the line of thrust, which joins the ends or is level with a cantilever's tip."""
        if answer.file.is_cantilever:
            return rise(answer.file.sag_place) - rise(x)
        return rise(start) + (rise(end) - rise(start)) * (x - start) / (end - start) - rise(x)

    return Loaded(answer.beam, answer.actions, _hardened(answer), sag)


def plastic_resistance(found: list[Use]) -> SelfCheck:
    """Check that the load is within its margin of the plastic resistance of every mechanism."""
    worst = max(found, key=lambda use: use.share / use.allowed)
    detail = f"the load is {worst.share:.2f} of the plastic one of {worst.what}, and may be {worst.allowed:.2f} of it"
    return SelfCheck("plastic-resistance", worst.share <= worst.allowed, detail, figure=float(worst.share))


def _bearing(answer: Answer, stresses: Mapping[Plate, float]) -> float:
    """Return the greatest ratio of a concentrated force to the yield resistance of the web that takes it.

    An unstiffened web resists f_y t_w l_y, with l_y = s_s + 2 t_f (1 + √(b_f / t_w)) and s_s the length of stiff
    bearing (EN 1993-1-5, 6.5, with m_2 = 0). At an end of the beam the force spreads to one side only. At a
    connection the web resists f_y t_w h / √3 in shear, where h is the depth that is connected.
    """
    beam = answer.beam
    bearings = {load.x: load.bearing_length for load in beam.loads}
    ratios = [0.0]
    for x, end, force in answer.actions.loads + answer.actions.reactions:
        if x != end:  # a distributed load
            continue
        section = beam.profile.at(x)
        stress = stresses[beam.plate_number("bottom", "web", x)]
        if connection := beam.hanging_at(x):
            connected_depth = sum(high - low for low, high in side_view.held_by(beam, connection))
            shear_stress = stress / math.sqrt(3)
            ratios.append(abs(force) / (connected_depth * section.web_thickness * shear_stress))
        elif not beam.plate_at(x):
            tee = min(section.tee("top"), section.tee("bottom"), key=lambda tee: tee.web_thickness)
            spread = tee.flange_thickness * (1 + math.sqrt(tee.flange_width / tee.web_thickness))
            sides = 1 if x in beam.ends else 2
            length = bearings.get(x, beam.support_bearing or 0.0) + sides * spread
            ratios.append(abs(force) / (length * tee.web_thickness * stress))
    return max(ratios)


def _modulus_ratio(law: Law, share: float) -> float:
    """Return E / E_s = 1 + E ε_pl / σ, where E_s is the secant modulus at a stress σ of this share of the strength.

    It is above one for a rounded curve.
    """
    strains, stresses = np.transpose(law.curve)
    stress = share * law.strength
    return 1 + law.young * float(np.interp(stress, stresses, strains)) / stress if stress else 1.0


def _opening_at_end(beam: Beam) -> bool:
    """Say whether an opening is at a notch or a connection. The mechanisms take both tees to end in solid web."""
    places = (*(cope.x for cope in beam.copes), *(each.x for each in beam.hangings))
    near = any(
        abs(hole.x - x) < hole.length / 2 + END_DISTANCE * beam.mean_depth for hole in beam.holes for x in places
    )
    return near or bool(beam.broken_holes)


def lower_bound(answer: Answer, own: Loaded, found: list[Use], of_member: float, of_plates: float) -> SelfCheck:
    """Check for a false peak: a collapse that neither yielding nor buckling accounts for. It requires

        √((λ / λ_pl)² + (E / E_s)² (λ / λ_cr)²) ≥ LEAST_INTERACTION

    where λ is the load factor that was reached, λ_pl that of the weakest plastic mechanism, λ_cr the critical one and
    E_s the secant modulus. `of_member` and `of_plates` are λ / λ_cr of global and of local buckling. A plain web has
    post-buckling strength, so its λ_cr is raised to √(λ_pl λ_cr), as in von Kármán's effective width.
    """
    beam = answer.beam
    at_yield = {plate: law.strength for plate, law in answer.laws.items()}
    if any(hole.left < x < hole.right for hole in beam.holes for x in beam.point_loads):
        return SelfCheck("lower-bound", True, "there is none for a point load over an opening", counts=False)
    if _opening_at_end(beam):
        return SelfCheck("lower-bound", True, "there is none for an opening at a notch or a connection", counts=False)
    if beam.slab and any(load.transverse and load.value < 0 for load in beam.carried_loads):
        return SelfCheck("lower-bound", True, "there is none for a load that lifts the slab", counts=False)

    web_is_plain = not (beam.holes or beam.notches or beam.connections)

    def interaction(mechanisms: list[Use]) -> float:
        plastic = max(_bearing(answer, at_yield), *(use.share for use in mechanisms))
        of_web = min(of_plates, math.sqrt(plastic * of_plates)) if web_is_plain else of_plates
        modulus_ratio = max(_modulus_ratio(law, min(plastic, LEAST_INTERACTION)) for law in answer.laws.values())
        return math.hypot(plastic, modulus_ratio * max(of_member, of_web))

    used = interaction(found)
    if used < LEAST_INTERACTION:  # that was with the slab and with hardening, which is quicker and mostly enough
        used = interaction(uses(replace(own, beam=beam.bare, stresses=at_yield)))
    if used >= LEAST_INTERACTION:
        return SelfCheck(
            "lower-bound",
            True,
            f"yielding and buckling together use at least {used:.2f} of the steel",
            figure=float(used),
        )
    detail = f"yielding and buckling together use only {used:.2f} of the steel, so this may be a false peak"
    return SelfCheck("lower-bound", False, detail, figure=float(used))
