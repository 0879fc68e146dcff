"""The beam that a design by nonlinear analysis solves: with the materials, imperfections and limits of its standard.

EN 1993-1-14 keeps the nominal strength of steel, and divides the resistance by γ_FE γ_M. AISC 360, Appendix 1.3
multiplies the strength and the stiffness of steel by 0.9. Neither covers a slab, so its concrete and its studs take
the design strengths of EN 1994-1-1, or the resistance factors of AISC 360. Most of these rules are recalled.
"""

from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.scaling import scaled_plates
from vierendeel.cases.mechanics import statics
from vierendeel.cases.mechanics.curves import STRAIN_LIMIT
from vierendeel.cases.schema.settings import MOST_STRETCH
from vierendeel.cases.schema.steel import COUPONS
from vierendeel.methods.codes import shear_connection
from vierendeel.methods.codes.assessment import weight_factors

TITLES = {"en1993-1-14": "EN 1993-1-14", "aisc-360": "AISC 360, Appendix 1.3"}
FORMAT_OF_CODE = {"p355": "en1993-1-14", "en1993-1-13": "en1993-1-14", "aisc-dg2": "aisc-360", "aisc-dg31": "aisc-360"}
RECALLED = {
    "en1993-1-14": "The text of EN 1993-1-14 was not seen: its safety format, imperfections and limits are recalled",
    "aisc-360": "AISC 360 has no limit on strain, no local imperfections and no factors for a slab: those are ours",
}

TENSION_FRACTILE = 0.7  # f_ctk over f_ctm (EN 1992-1-1, Table 3.1)
CONE_FRACTILE = 0.75  # the characteristic resistance of a cone over its mean
DUCTILE_SLIP = 6.0  # mm, the characteristic slip capacity of EN 1994-1-1, 6.6.1.1
WEAKEST_CONCRETE = 12.0  # MPa, the least that the model takes


class MaterialFactors(NamedTuple):
    """What multiplies each nominal value."""

    steel: float
    compression: float
    tension: float
    bars: float
    studs: float
    pull_out: float


def material_factors(beam: Beam) -> MaterialFactors:
    if beam.factors.fe == "aisc-360":
        return MaterialFactors(0.9, 0.9 * 0.85, 0.75 * TENSION_FRACTILE, 0.9, 0.9, 0.75 * CONE_FRACTILE)
    gammas = beam.factors.partial(design=True)
    concrete = 1 / gammas["gamma_c"]
    studs = 1 / gammas["gamma_v"]
    return MaterialFactors(
        1.0, concrete, TENSION_FRACTILE * concrete, 1 / shear_connection.GAMMA_S, studs, CONE_FRACTILE * concrete
    )


def refusal(beam: Beam) -> str:
    """Say why the beam can have no design by analysis. The text is empty if it can."""
    weak_concrete = beam.slab and material_factors(beam).compression * beam.slab.fc < WEAKEST_CONCRETE
    reasons = {
        "it does not cover fire": bool(beam.temperature) or beam.analysis.find != "load",
        "it needs the whole beam, and not one post": beam.analysis.part != "beam",
        "AISC 360 does not cover stainless steel": beam.steel.stainless and beam.factors.fe == "aisc-360",
        f"the design strength of the concrete is under {WEAKEST_CONCRETE:g} MPa": bool(weak_concrete),
    }
    return next((reason for reason, holds in reasons.items() if holds), "")


def _of_steel(beam: Beam, factor: float) -> dict[str, Any]:
    """Steel does not harden, unless it is stainless or, for EN 1993-1-14, the file names its curve."""
    steel = beam.steel
    changes = scaled_plates(beam, ("fy_flange", "fy_web"), factor) if factor != 1 or steel.has_coupon else {}
    keeps_curve = beam.factors.fe == "en1993-1-14" and (steel.stainless or steel.stated_curve)
    if not keeps_curve:
        hardening = (*COUPONS, "fu", "ultimate_ratio", "hardening", "n", "m")
        changes |= {f"steel.{key}": None for key in hardening} | {"steel.curve": "plateau"}
    return changes | {"steel.E": f"{factor * steel.E} MPa"}


def _residual_stress(beam: Beam) -> dict[str, Any]:
    """AISC 360 has no equivalent imperfections, so residual stress is modelled, with a bow of L/1000."""
    if beam.factors.fe != "aisc-360" or beam.residual_stress:
        return {}
    is_rolled = all(section.top.root_radius for section in beam.profile.sections)
    return {"residual_stress": {"pattern": "eccs" if is_rolled else "welded"}}


def _scaled(curve: Any, factor: float) -> list[tuple[float, float]] | None:
    return [(abscissa, factor * ordinate) for abscissa, ordinate in curve] or None


def _of_slab(beam: Beam, factors: MaterialFactors) -> dict[str, Any]:
    if not beam.slab or not beam.studs:
        return {}
    nominal = shear_connection.with_aisc_materials(beam) if beam.factors.fe == "aisc-360" else beam
    slab, studs = beam.slab, beam.studs
    assert nominal.slab
    of_slab = {
        "fc": factors.compression * slab.fc,
        "E": None if slab.curve else f"{nominal.slab.modulus} MPa",
        "ft": None if slab.tension_curve else factors.tension * slab.tensile_strength,
        "curve": _scaled(slab.curve, factors.compression),
        "tension_curve": _scaled(slab.tension_curve, factors.tension),
        "fracture_energy": None,
        "crushing_energy": None,
        "reinforcement_fy": factors.bars * slab.reinforcement_fy,
    }
    of_slab |= {f"bars.{i}.fy": factors.bars * layer.fy for i, layer in enumerate(slab.bars) if layer.fy}
    capacity = studs.capacity_in(slab)
    of_studs = {
        "resistance": f"{factors.studs * nominal.stud_resistance} N",
        "curve": _scaled(studs.curve, factors.studs) if studs.points else None,
        "pull_out_resistance": f"{factors.pull_out * min(beam.pull_out_resistances)} N",
        "slip_capacity": capacity if studs.slip_capacity or studs.points else min(capacity, DUCTILE_SLIP),
    }
    return {f"slab.{key}": value for key, value in of_slab.items()} | {
        f"studs.{key}": value for key, value in of_studs.items()
    }


def _self_weight_factor(beam: Beam) -> float:
    """That of the file, or else the standard's: the lesser one if the loads that grow lift the beam."""
    harmful, *helpful = weight_factors(beam, "lrfd" if beam.factors.fe == "aisc-360" else "design")
    lifts = sum(patch.force for patch in statics.applied(beam).loads) < 0
    return helpful[0] if lifts and helpful else harmful


def _settings(beam: Beam) -> dict[str, Any]:
    """Those of the file that describe the beam, or that make a limit stricter. The others take their defaults."""
    given = beam.analysis
    return {
        "until": "peak",
        "accuracy": given.accuracy,
        "self_weight": given.self_weight,
        "self_weight_factor": _self_weight_factor(beam),
        "auto_stiffeners": given.auto_stiffeners,
        "strain_limit": min(beam.strain_limit, STRAIN_LIMIT),
        "flange_stretch_limit": min(given.flange_stretch_limit or MOST_STRETCH, MOST_STRETCH),
    }


def with_design_values(beam: Beam) -> Beam:
    """Return the beam with the design strengths of its `factors.fe`, and with the default imperfections."""
    factors = material_factors(beam)
    changes = dict[str, Any].fromkeys(("imperfections", "gauges", "test")) | _of_steel(beam, factors.steel)
    changes |= _residual_stress(beam) | _of_slab(beam, factors)
    return beam.replace(changes | {"analysis": _settings(beam)})


def with_all_loads_times(beam: Beam, factor: float) -> Beam:
    """Return the beam under this multiple of every load. That is how a factor on its whole resistance is applied."""
    loads = [load.times(factor).to_dict() for load in beam.loads]
    weight = factor * (beam.analysis.self_weight_factor or 0.0)
    return beam.replace({"loads": loads, "analysis.self_weight_factor": weight})


def strengths_of(beam: Beam) -> dict[str, Any]:
    """Return the material values of a beam, in N and MPa as their keys say. Those of steel are the least."""
    tees = [section.tee(half) for section in beam.profile.sections for half in ("top", "bottom")]
    slab, studs = beam.slab, beam.studs
    return {
        "fy_MPa": min(min(tee.fy_flange, tee.fy_web) for tee in tees),
        "E_MPa": beam.steel.E,
        "curve": beam.steel.curve_name,
        "strain_limit": beam.strain_limit,
        "residual_stress": beam.residual_stress.pattern if beam.residual_stress else None,
        "fc_MPa": slab.fc if slab else None,
        "ft_MPa": slab.tensile_strength if slab else None,
        "bar_fy_MPa": slab.reinforcement_fy if slab else None,
        "stud_resistance_kN": beam.stud_resistance / 1e3 if slab else None,
        "pull_out_resistance_kN": min(beam.pull_out_resistances) / 1e3 if slab else None,
        "slip_capacity_mm": studs.capacity_in(slab) if slab and studs else None,
    }
