"""The assumptions that a beam's answer rests on, each with a range and the source of that range.

Clauses of standards are recalled, and unverified.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.schema.slab import Slab
from vierendeel.cases.schema.steel import PLATES
from vierendeel.cases.schema.studs import Studs

NO_SOURCE = "no source; halved and doubled"
DUCTILE_SLIP = 6.0  # mm
ULTIMATE_RATIOS = ((235, 1.53), (275, 1.49), (355, 1.32), (460, 1.17), (690, 1.12), (1_400, 1.02))  # of EN 10025


class Trial(NamedTuple):
    assumption: str
    value: str
    source: str
    changes: dict[str, Any]


def _scaled(assumption: str, source: str, key: str, own: float, unit: str, *factors: float) -> Iterator[Trial]:
    for factor in factors:
        value = float(f"{factor * own:.4g}")
        shown = f"{value:.3g} {unit}".strip() if unit != "N" else f"{value / 1e3:.3g} kN"
        yield Trial(assumption, shown, source, {key: f"{value} {unit}" if unit else value})


def _imperfection(beam: Beam) -> Iterator[Trial]:
    settings, source = beam.analysis, "from the H/500 of papers on web posts to the tolerance of about h_w/100"
    default = {"imperfections": None, "analysis.imperfection": None, "analysis.imperfection_mode": None}
    if beam.imperfections or settings.states_imperfection:
        yield Trial("imperfection", "the default", "EN 1993-1-14, equivalent imperfections", default)
    if settings.imperfection == 0 or any(shape.shape == "measured" for shape in beam.imperfections):
        return
    for factor in (0.5, 2.0):
        key, own = "imperfection_scale", settings.imperfection_scale
        key, own = ("imperfection", beam.imperfection) if settings.states_imperfection else (key, own)
        yield Trial("imperfection", f"× {factor:g}", source, {f"analysis.{key}": factor * own})
    both = beam.one_sided and settings.stated_sign is None
    for sign in (1, -1) if both else (-settings.imperfection_sign,):
        changes = {"analysis.imperfection_sign": sign}
        yield Trial("sign of the imperfection", f"{sign:+d}", "EN 1993-1-14 asks for both", changes)


def _hardening(beam: Beam) -> Iterator[Trial]:
    steel, metals = beam.steel, [beam.steel.metal(*plate) for plate in PLATES]
    if steel.curve_name == "ramberg-osgood":
        source = "EN 1993-1-4, to the measured means of Afshan et al. (2019)"
        yield from _scaled("exponent n of the steel", source, "steel.n", steel.exponent(metals[0]), "", 0.8, 1.3)
    elif steel.curve_name != "coupon":
        ratio = next(ratio for fy, ratio in ULTIMATE_RATIOS if min(metal.fy for metal in metals) <= 1.1 * fy)
        knows_fu = steel.fu or steel.stated_ratio or all(metal.fu for metal in metals)
        for curve in (curve for curve in ("plateau", "bilinear", "quad-linear") if curve != steel.curve_name):
            guess = {"steel.ultimate_ratio": ratio} if curve == "quad-linear" and not knows_fu else {}
            value = "none" if curve == "plateau" else f"{curve}, f_u = {ratio:g} f_y" if guess else curve
            yield Trial("hardening", value, "the curves of EN 1993-1-14", {"steel.curve": curve} | guess)


def _residual_stress(beam: Beam) -> Iterator[Trial]:
    source = "the patterns of ECCS, and of Sonck for a beam that is cut and rewelded"
    if beam.residual_stress:
        yield Trial("residual stress", "none", source, {"residual_stress": None})
    rolled = any(part.section for part in (beam.steel, beam.steel.top, beam.steel.bottom))
    patterns = ["welded"] if not rolled else ["eccs", "cellular"] if beam.narrow_posts else ["eccs"]
    for pattern in patterns:
        if not beam.residual_stress or beam.residual_stress.pattern != pattern:
            yield Trial("residual stress", pattern, source, {"residual_stress": {"pattern": pattern}})


def _concrete(beam: Beam, slab: Slab) -> Iterator[Trial]:
    source = "EN 1992-1-1, 3.1.3: sandstone to basalt"
    yield from _scaled("modulus of the concrete", source, "slab.E", slab.modulus, "MPa", 0.7, 1.2)
    if beam.analysis.concrete == "elastic":
        return
    source = "EN 1992-1-1, Table 3.1: 8 MPa from the mean to the 5 % fractile"
    yield from _scaled("strength of the concrete", source, "slab.fc", slab.fc, "MPa", 1 - 8 / slab.fc, 1 + 8 / slab.fc)
    if beam.analysis.concrete == "softening" and not slab.tension_curve:
        source = "EN 1992-1-1, Table 3.1: the 5 % and 95 % fractiles"
        yield from _scaled("tensile strength", source, "slab.ft", slab.tensile_strength, "MPa", 0.7, 1.3)
        source = "Model Code 1990 gives about half of Model Code 2010"
        yield from _scaled("fracture energy", source, "slab.fracture_energy", slab.cracking_energy, "N/mm", 0.5)
    if beam.analysis.concrete == "softening" and not slab.curve:
        yield from _scaled(
            "crushing energy", NO_SOURCE, "slab.crushing_energy", slab.compression_energy, "N/mm", 0.5, 2
        )


def _studs(beam: Beam, studs: Studs) -> Iterator[Trial]:
    pull_out = min(beam.pull_out_resistances)
    source = "the cone in cracked concrete is 0.7 of that in uncracked (EN 1992-4)"
    yield from _scaled("pull-out resistance", source, "studs.pull_out_resistance", pull_out, "N", 0.7, 1 / 0.7)
    if studs.points:
        return
    if studs.stiffness:
        yield from _scaled("stiffness of the studs", NO_SOURCE, "studs.stiffness", studs.stiffness, "N/mm", 0.5, 2)
        return
    source = "EN 1994-1-1: divided and multiplied by γ_V = 1.25"
    yield from _scaled("resistance of the studs", source, "studs.resistance", beam.stud_resistance, "N", 0.8, 1.25)
    for curve in (curve for curve in ("soft", "standard", "stiff") if curve != studs.curve):
        yield Trial("curve of the studs", curve, "the variants of Panedpojaman (2018)", {"studs.curve": curve})


def _limits(beam: Beam) -> Iterator[Trial]:
    """Those that can end a run that goes on to collapse."""
    settings, source = beam.analysis, "EN 1993-1-5, Annex C, recommends 0.05; halved and doubled"
    yield from _scaled("strain limit", source, "analysis.strain_limit", beam.strain_limit, "", 0.5, 2)
    yield from _scaled("strain's radius over H", NO_SOURCE, "analysis.strain_gauge", settings.strain_gauge, "", 0.5, 2)
    if beam.slab and settings.flange_stretch_limit:
        source, own = "the continuous strength method allows 15; halved and doubled", settings.flange_stretch_limit
        yield from _scaled("yield strains in a flange", source, "analysis.flange_stretch_limit", own, "", 0.5, 2)
    if beam.slab and beam.studs and not beam.studs.stiffness:
        source, own = "from the 6 mm of EN 1994-1-1, 6.6.1.1, to half as much again", beam.studs.capacity_in(beam.slab)
        factors = [DUCTILE_SLIP / own, 1.5] if own > DUCTILE_SLIP else [1.5]
        yield from _scaled("slip capacity", source, "studs.slip_capacity", own, "mm", *factors)


def trials(beam: Beam, model: str, mesh_size: float, to_collapse: bool, suits_blocks: bool) -> Iterator[Trial]:
    """One assumption at a time. A measured curve or shape is no assumption, and is not scaled.

    A beam that `suits_blocks` can be meshed in two ways.
    """
    finer = {"analysis.mesh_size": f"{mesh_size / 2:.4g} mm"}
    yield Trial("mesh", f"even, {mesh_size / 2:.3g} mm", "half the size; EN 1993-1-14 asks for convergence", finer)
    if suits_blocks:
        other, words = ("auto", "blocks") if beam.analysis.mesher == "gmsh" else ("gmsh", "gmsh")
        yield Trial("mesher", words, "a second opinion on the mesh", {"analysis.mesher": other})
    if model == "shell":
        yield from _imperfection(beam)
    if not beam.temperature and beam.analysis.find == "load":
        yield from _hardening(beam)
    yield from _residual_stress(beam)
    if beam.slab and beam.studs:
        yield from _concrete(beam, beam.slab)
        yield from _studs(beam, beam.studs)
    if to_collapse:
        yield from _limits(beam)
