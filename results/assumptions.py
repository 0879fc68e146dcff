"""The values that an analysis used, defaults included."""

from dataclasses import asdict
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.schema.settings import Analysis, Stiffener
from vierendeel.cases.schema.slab import Slab
from vierendeel.cases.schema.steel import PLATES, Part
from vierendeel.cases.schema.studs import Studs
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes.assessment import Assessment, weight_factors
from vierendeel.results.display import Display
from vierendeel.results.reports.paragraph import imperfection_in_words, measured_steel
from vierendeel.results.reports.plates import plates_in_words


def _steel_used(beam: Beam) -> dict[str, Any]:
    """The plates before any cut. A key that the curve in use takes no notice of is None."""
    steel = beam.steel
    used = steel.model_dump(mode="json", by_alias=True) | {"curve": steel.curve_name}
    for half in ("top", "bottom"):
        grades = {f"grade_{plate}": steel.grade_of(half, plate) for plate in ("flange", "web")}
        used[half] = Part.written(**asdict(steel.resolved.tee(half))) | grades
    if steel.curve_name == "coupon":
        return used | dict.fromkeys(("curve", "hardening", "ultimate_ratio"))
    if not steel.fu and not any(steel.metal(*plate).fu for plate in PLATES):
        used["ultimate_ratio"] = steel.ultimate_ratio
    return used


def _analysis_used(beam: Beam) -> dict[str, Any]:
    """A key whose default is a rule, and not a value, is None unless the file states it."""
    settings = beam.analysis
    used = settings.model_dump(mode="json", by_alias=True) | {"strain_limit": beam.strain_limit}
    if settings.states_imperfection:
        used |= Analysis.written(imperfection=beam.imperfection, stated_mode=settings.imperfection_mode)
    return used


def values_used(beam: Beam) -> dict[str, Any]:
    """The beam file with every default filled in. `Beam(**values_used(beam))` gives the same answers."""
    used = beam.model_dump(mode="json", by_alias=True) | {"steel": _steel_used(beam), "analysis": _analysis_used(beam)}
    used["stiffeners"] = [Stiffener.written(**asdict(plate)) for plate in beam.plates]
    if "design" not in (beam.factors.p355, beam.factors.en1993_1_13):
        used["factors"] |= beam.factors.partial()
    if beam.slab and beam.studs:
        slab, capacity = beam.slab, beam.studs.capacity_in(beam.slab)
        used["slab"] |= Slab.written(E=slab.modulus, ft=slab.tensile_strength)
        crushing_energy = None if slab.curve else slab.compression_energy
        used["slab"] |= Slab.written(fracture_energy=slab.cracking_energy, crushing_energy=crushing_energy)
        used["studs"] |= Studs.written(resistance=beam.stud_resistance, height=beam.studs.height_in(slab))
        used["studs"] |= Studs.written(positions=beam.stud_rows, slip_capacity=capacity)
    return used


def _listed(factors: dict[str, float]) -> str:
    return ", ".join(f"{name} {value:g}" for name, value in factors.items())


def factors_in_words(beam: Beam, found: Assessment) -> str:
    """Those that one rule set used."""
    if found.id.startswith("aisc"):
        parts = ["none on resistance" if found.basis == "nominal" else "phi on resistance, as given in each check"]
    else:
        factors = beam.factors.partial(found.basis == "design")
        parts = [_listed(factors)]
        if beam.studs:
            parts[0] += (
                f", so a stud counts for {Display(beam.units)(beam.stud_resistance / factors['gamma_v'], 'N', '.1f')}"
            )
    if beam.analysis.self_weight:
        harmful, *favourable = weight_factors(beam, found.basis)
        parts.append(f"self-weight × {harmful:g}" + "".join(f", or × {each:g} where it helps" for each in favourable))
    return "; ".join(parts)


def in_words(beam: Beam, fe: Summary | None = None) -> dict[str, str]:
    """A few lines for a report. Those of the finite-element model are left out without `fe`."""
    section, steel, slab, studs, settings = beam.profile.deepest, beam.steel, beam.slab, beam.studs, beam.analysis
    show = Display(beam.units)
    tees = [
        f"flange {show.number(t.flange_width, 'mm')} × {show(t.flange_thickness, 'mm')} "
        f"(f_y {show(t.fy_flange, 'MPa')}), web {show(t.web_thickness, 'mm')} (f_y {show(t.fy_web, 'MPa')})"
        for t in (section.top, section.bottom)
    ]
    plates = tees[0] if tees[0] == tees[1] else f"top {tees[0]}; bottom {tees[1]}"
    lines = {"Steel": f"depth {show(section.depth, 'mm')}, {plates}, E {show(steel.E, 'MPa')}"}
    if steel.has_coupon:
        lines["Coupons"] = f"{measured_steel(beam, show)} FE and the design codes use the same f_y."
    lines |= {name: "; ".join(phrases) for name, phrases in plates_in_words(beam, show).items()}
    if slab and studs:
        deck = f" on a {show(slab.deck_depth, 'mm')} deck" * bool(slab.deck_depth)
        sizes = f"{show.number(slab.width, 'mm')} × {show(slab.thickness, 'mm')}{deck}"
        lines["Slab"] = f"{sizes}, f_c {show(slab.fc, 'MPa')}, E {show(slab.modulus, 'MPa')}"
        lines["Construction"] = "propped" if slab.propped else "unpropped: the bare steel carries the wet concrete"
        lines["Studs"] = f"{len(beam.stud_rows)} rows of {studs.per_row}, {show(beam.stud_resistance, 'N', '.1f')} each"
    factor = "" if settings.self_weight_factor is None else f", times {settings.self_weight_factor:g}"
    lines["Self-weight"] = f"included{factor}" if settings.self_weight else "left out"
    if fe:
        curve = beam.law("top", "flange" if steel.coupon_web else "web").curve
        lines["Steel"] += (
            f", {'EN 1993-1-2' if beam.temperature else steel.curve_name} curve up to {show(curve[-1][1], 'MPa')}"
        )
        if slab and studs:
            bars = f", f_t {show(slab.tensile_strength, 'MPa', '.3g')}, reinforcement {slab.bar_ratio:.2%}"
            lines["Slab"] += f", {settings.concrete}" + bars * (settings.concrete != "elastic")
            lines["Studs"] += f", slip capacity {show(studs.capacity_in(slab), 'mm', '.3g')}"
            lines["Studs"] += f", pull-out resistance {show(min(beam.pull_out_resistances), 'N', '.1f')}"
        lines["Model"] = (
            f"shell, with lateral restraint at: {beam.lateral_restraint}" if fe.model == "shell" else "plane stress"
        )
        lines["Imperfection"] = imperfection_in_words(beam, fe, show)
        lines["Residual stress"] = beam.residual_stress.pattern if beam.residual_stress else "none"
    else:
        lines["Partial factors of the papers' methods"] = _listed(beam.factors.partial())
    return lines | ({"Inferred": "; ".join(beam.inferred)} if beam.inferred else {})
