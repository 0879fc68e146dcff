"""The shear connection of a composite beam: its least degree, and the longitudinal shear that it puts in the slab.

Neither grows in proportion to the loads. Both are checked in each span, up to its greatest sagging moment.
"""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.grades import KSI
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.rule import Requirement
from vierendeel.methods.sheet import Sheet

GAMMA_S = 1.15  # on reinforcing bars
INCH = 25.4
POUND_PER_CUBIC_FOOT = 16.018463  # kg/m³
SHORT_SPAN = 30 * 12 * INCH
AMPLE_CONNECTION = 233.5  # N/mm, which is 16 kip/ft

_DEGREE = """
    N_cf [N] = min(0.85 * f_c * b_eff * h_c, N_a)  # the slab's force with full connection
    N_c [N] = min(n * P_d, N_cf)
"""
_LEAST_BY_EUROCODE = """
    eta_1 = max(1 - 355 * MPa / f_y * (0.75 - 0.03 * L_e / (1000 * mm)), 0.4)  # (6.12), for equal flanges
    eta_3 = max(1 - 355 * MPa / f_y * (0.30 - 0.015 * L_e / (1000 * mm)), 0.4)  # (6.14), for k_f = 3
    E_d = min(eta_1 + (eta_3 - eta_1) * (max(k_f, 1) - 1) / 2, 1)  # the least degree
    R_d = N_c / N_cf  # the degree of shear connection
"""
_ON_ONE_PLANE = """
    N_Ed [N] = min(N_c, M / z)  # the studs pass on no more than the moment needs
    E_d [N/mm] = N_Ed / (2 * L_v)  # on each side of the studs
"""
_STRUT_AND_TIE = """
    v_s [N/mm] = rho_t * h_c * f_sd
    v_c [N/mm] = 0.6 * (1 - f_ck / (250 * MPa)) * f_c * h_c
    cot = min(max(sqrt(max(v_c / max(v_s, v_c / 100) - 1, 0)), 1), 2)  # of the struts' angle
    R_d [N/mm] = min(v_s * cot, v_c * cot / (1 + cot^2))  # (6.21), (6.22)
"""


def _sagging_peaks(layout: Layout) -> Iterator[float]:
    """Yield the place of the greatest sagging moment in each span, where a slab acts there."""
    for start, end in layout.beam.spans:
        x = max((x for x in layout.actions.peaks() if start <= x <= end), key=layout.actions.moment, default=start)
        if start < x < end and layout.actions.moment(x) > 0 and layout.slab_over(x):
            yield x


def _sheet(layout: Layout, x: float, gamma_m0: float, gamma_c: float, gamma_v: float) -> Sheet:
    """Return the steps to the force N_c that the studs put in the slab at x."""
    beam = layout.beam
    assert beam.slab
    section = beam.profile.at(x)
    start, end = beam.span_at(x)
    w = Sheet()
    w.given("L_e", beam.sagging_length_at(x), "mm", "length in sagging")
    w.given("L_v", min(x - start, end - x), "mm", "from the greatest moment to the nearer support")
    w.given("n", layout.connection(x), "", "studs in that length")
    w.given("P_d", beam.stud_resistance / gamma_v, "N", "one stud, with its factor")
    w.given("f_c", beam.slab.fc / gamma_c, "MPa", "concrete strength, with its factor")
    w.given("b_eff", beam.plain_width(x), "mm", "effective width")
    w.given("h_c", beam.slab.thickness, "mm", "solid concrete")
    w.given("N_a", (section.top.squash_load + section.bottom.squash_load) / gamma_m0, "N", "the steel's plates")
    w.let(_DEGREE)
    return w


def _ratio_across(beam: Beam) -> float:
    assert beam.slab
    return sum(layer.ratio for layer in beam.slab.layers("across"))


def _longitudinal_shear(layout: Layout, base: Sheet, x: float, gamma_s: float) -> Sheet:
    beam, slab = layout.beam, layout.beam.slab
    assert slab
    section = beam.profile.at(x)
    w = Sheet(base)
    w.given("M", layout.moment(x).value, "N·mm", "moment")
    lever = section.top_face - section.centroid + slab.depth - slab.thickness / 2
    w.given("z", lever, "mm", "from the centroid of the steel to that of the slab")
    w.given("rho_t", _ratio_across(beam), "", "transverse reinforcement, over the solid slab")
    w.given(
        "f_sd", min(layer.fy for layer in slab.layers("across")) / gamma_s, "MPa", "their strength, with its factor"
    )
    w.given("f_ck", slab.fc, "MPa", "concrete strength")
    w.let(_ON_ONE_PLANE + _STRUT_AND_TIE)
    return w


def _stud_spacing(beam: Beam, x: float, depths: int, greatest: float, clause: str) -> Iterator[Requirement]:
    """Yield the check on the widest gap between two rows of studs, in the slab of the span at x."""
    assert beam.slab
    start, end = beam.span_at(x)
    pieces = [(max(first, start), min(last, end)) for first, last in beam.slab.pieces(beam.ends)]
    gaps = [(b - a, (a + b) / 2) for a, b in pairwise(beam.stud_rows) if any(i <= a and b <= j for i, j in pieces)]
    if gaps:
        gap, middle = max(gaps)
        w = Sheet()
        w.given("s", gap, "mm", "the widest spacing of the studs along the beam")
        w.given("h_t", beam.slab.depth, "mm", "overall depth of the slab")
        w.let(f"E_d [mm] = s\nR_d [mm] = min({depths} * h_t, {greatest:g} * mm)  # the greatest spacing")
        yield Requirement("stud-spacing", clause, middle, w)


def by_eurocode(layout: Layout, gammas: Mapping[str, float]) -> Iterator[Requirement]:
    beam = layout.beam
    for x in _sagging_peaks(layout):
        layout.recalled("The least degree of shear connection, and longitudinal shear with no help from the sheeting")
        base = _sheet(layout, x, gammas["gamma_m0"], gammas["gamma_c"], gammas["gamma_v"])
        section = beam.profile.at(x)
        w = Sheet(base)
        w.given("f_y", max(section.top.fy_flange, section.bottom.fy_flange), "MPa", "yield strength")
        w.given("k_f", section.bottom.flange_area / section.top.flange_area, "", "bottom flange's area over the top's")
        w.let(_LEAST_BY_EUROCODE)
        yield Requirement("shear-connection", "EN 1994-1-1, 6.6.1.2", x, w)

        w = _longitudinal_shear(layout, base, x, GAMMA_S if gammas["gamma_c"] > 1 else 1.0)
        yield Requirement("longitudinal-shear", "EN 1994-1-1, 6.6.6, with EN 1992-1-1, 6.2.4", x, w)
        yield from _stud_spacing(beam, x, 6, 800.0, "EN 1994-1-1, 6.6.5.5")


def by_aisc(layout: Layout) -> Iterator[Requirement]:
    """AISC 360 has no formula for longitudinal shear. Its Commentary asks for a least ratio of transverse bars."""
    beam = layout.beam
    for x in _sagging_peaks(layout):
        layout.recalled(
            "The strength of a stud, the least degree of shear connection, and the least transverse reinforcement"
        )
        base = _sheet(layout, x, 1.0, 1.0, 1.0)
        is_ductile = base["L_e"] <= SHORT_SPAN or base["n"] * base["P_d"] >= AMPLE_CONNECTION * base["L_v"]
        w = Sheet(base)
        note = "the span is at most 30 ft, or the studs give 16 kip/ft" if is_ductile else "for a span of over 30 ft"
        w.given("eta_0", 0.25 if is_ductile else 0.5, "", note)
        w.let("E_d = eta_0  # the least degree\nR_d = N_c / N_cf  # the degree of shear connection")
        yield Requirement("shear-connection", "AISC 360, Commentary to I3.2d", x, w)

        w = Sheet()
        w.given("rho_t", _ratio_across(beam), "", "transverse reinforcement, over the solid slab")
        w.let("E_d = 0.002  # against splitting along the studs\nR_d = rho_t")
        yield Requirement("transverse-reinforcement", "AISC 360, Commentary to I3.2", x, w)
        yield from _stud_spacing(beam, x, 8, 36 * INCH, "AISC 360, I8.2d")


def aisc_modulus(fc: float, density: float) -> float:
    """Return E_c = w^1.5 √f'_c of AISC 360, I2.1b, in MPa. In that formula w is in lb/ft³, and stresses in ksi."""
    return float((density / POUND_PER_CUBIC_FOOT) ** 1.5 * math.sqrt(fc / KSI) * KSI)


def aisc_stud_strength(beam: Beam, modulus: float) -> float:
    """Return Q_n = 0.5 A √(f'_c E_c) ≤ R_g R_p A F_u of AISC 360, Eq. I8-1, in N.

    A stud in a rib across the beam is taken to stand in the weak position.
    """
    slab, studs = beam.slab, beam.studs
    assert slab and studs
    group, position = 1.0, 0.75  # R_g and R_p
    if slab.ribs_across:
        group, position = (1.0, 0.85, 0.7)[min(studs.per_row, 3) - 1], 0.6
    elif slab.deck_depth and (slab.rib_width or math.inf) < 1.5 * slab.deck_depth:
        group = 0.85
    area = math.pi * studs.diameter**2 / 4
    return area * min(0.5 * math.sqrt(slab.fc * modulus), group * position * studs.fu)


def aisc_stud_limits(beam: Beam) -> tuple[str, ...]:
    """List the limits of AISC 360, I3.2c and I8.2 that are passed, if its formula gives the strength of the studs."""
    slab, studs = beam.slab, beam.studs
    if not slab or not studs or studs.resistance or studs.points:
        return ()
    height = studs.height_in(slab)
    passed = {
        "the deck is deeper than 3 in": slab.deck_depth > 3 * INCH + 1,
        "the ribs are narrower than 2 in": bool(slab.deck_depth) and (slab.rib_width or math.inf) < 2 * INCH - 1,
        "the studs are shorter than 4 diameters": height < 4 * studs.diameter - 2,
    }
    return tuple(f"Q_n of AISC 360, I8.2a does not apply: {limit}" for limit, is_passed in passed.items() if is_passed)


def with_aisc_materials(beam: Beam) -> Beam:
    """Return the beam with AISC's modulus of its concrete and strength of its studs, unless the file states them."""
    slab, studs = beam.slab, beam.studs
    if not slab or not studs:
        return beam
    modulus = slab.modulus if slab.E or slab.curve else aisc_modulus(slab.fc, slab.density)
    strength = beam.stud_resistance if studs.resistance or studs.points else aisc_stud_strength(beam, modulus)
    own = {"slab": slab.model_copy(update={"E": modulus}), "studs": studs.model_copy(update={"resistance": strength})}
    return beam.model_copy(update=own)
