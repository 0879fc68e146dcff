"""The unified plastic method of Chung, Ko and Wang (2005), from general stress blocks in place of their tables.

For an axial force N, each tee carries the shear that its two hinges allow (Eq. A30), which fixes the global moment
(Eq. A28). N is varied until moment and shear stand in the ratio of the loads. L and H are the low- and high-moment
ends. S is a sum of compression times depth: below the top of the slab for the top, above the underside for the bottom.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from vierendeel.cases.geometry.section import Tee
from vierendeel.cases.mechanics import statics
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.cases.mechanics.stress_blocks import tee_first_moment, tee_plastic_centroid
from vierendeel.methods.opening_method import opening_method
from vierendeel.methods.perforated import Failure, Site
from vierendeel.methods.sheet import Sheet


class Hinges(NamedTuple):
    """One tee's shear, its steel as reduced by that shear, and S and the slab's force at the two ends."""

    shear: float
    steel: Tee
    s_low: float
    s_high: float
    slab_low: float = 0.0
    slab_high: float = 0.0


def flange_shear_area(tee: Tee) -> float:
    return min(0.75 * tee.flange_thickness + tee.web_thickness, tee.flange_width) * tee.flange_thickness


def shear_resistance(site: Site, tee: Tee) -> float:
    """Eq. A23."""
    web = (tee.stem - site.in_full) * tee.web_thickness
    return (flange_shear_area(tee) * tee.fy_flange + web * tee.fy_web) / math.sqrt(3)


def under_shear(tee: Tee, utilisation: float) -> Tee:
    """Eqs. A24 and A25."""
    left = math.sqrt(max(1 - utilisation**2, 1e-18))
    share = flange_shear_area(tee) / tee.flange_area
    return replace(tee, fy_web=left * tee.fy_web, fy_flange=(1 - share + share * left) * tee.fy_flange)


def bottom_hinges(site: Site, axial: float) -> Hinges:
    limit = shear_resistance(site, site.bottom)

    def at(shear: float) -> Hinges:
        tee = under_shear(site.bottom, shear / limit)
        return Hinges(shear, tee, tee_first_moment(tee, -axial), -tee_first_moment(tee, axial))

    def excess(shear: float) -> float:
        hinges = at(shear)
        overload = max(abs(axial) - hinges.steel.squash_load, 0)
        return shear + overload - (hinges.s_high - hinges.s_low) / site.l_o

    return at(crossing(excess, 0.0, limit))


def top_hinges(site: Site, axial: float, slab_limits: tuple[float, float], slab_shear: float) -> Hinges:
    limit, block = shear_resistance(site, site.top), 0.85 * site.fc * site.b_eff or 1.0

    def at(shear: float) -> Hinges:
        tee = under_shear(site.top, max(shear - slab_shear, 0) / limit)
        low, high = (min(most, max(tee.squash_load + axial, 0)) for most in slab_limits)
        s_low = low * (site.h_c - low / block / 2) + (axial - low) * site.h_s - tee_first_moment(tee, low - axial)
        s_high = high * high / block / 2 + (axial - high) * site.h_s + tee_first_moment(tee, axial - high)
        return Hinges(shear, tee, s_low, s_high, low, high)

    def excess(shear: float) -> float:
        hinges = at(shear)
        overload = max(abs(axial - hinges.slab_low) - hinges.steel.squash_load, 0)
        return shear + overload - (hinges.s_low - hinges.s_high) / site.l_o

    return at(crossing(excess, 0.0, limit + slab_shear))


def solve(site: Site, shear: float, moment: float) -> Failure:
    beam, hole, w = site.beam, site.hole, Sheet(site.working)
    towards_high = math.copysign(site.l_o / 2, statics.applied(beam).shear(hole.x) or beam.span / 2 - hole.x)
    limits = site.slab_limit(w, hole.x - towards_high, "_L"), site.slab_limit(w, hole.x + towards_high, "_H")
    overall = site.depth + site.h_s

    def state(axial: float) -> tuple[Hinges, Hinges, float]:
        slab_shear = site.slab_shear_under(min(max(axial, 0), min(limits)))
        top, bottom = top_hinges(site, axial, limits, slab_shear), bottom_hinges(site, axial)
        return top, bottom, axial * overall + (bottom.s_low + bottom.s_high - top.s_low - top.s_high) / 2

    def off_ray(axial: float) -> float:
        top, bottom, resisted = state(axial)
        return resisted * shear - (top.shear + bottom.shear) * moment

    most = min(site.bottom.squash_load, site.top.squash_load + min(limits))
    axial = crossing(off_ray, -0.9 * min(site.top.squash_load, site.bottom.squash_load), most) if shear else most
    top, bottom, resisted = state(axial)
    figures = _set_out(w, site, axial, top, bottom, limits)
    if axial == most:
        return Failure(resisted / moment, "bending", w, figures)
    sheared = max(top.steel.fy_web / site.top.fy_web, bottom.steel.fy_web / site.bottom.fy_web) < 1e-3
    return Failure((top.shear + bottom.shear) / shear, "shear" if sheared else "vierendeel", w, figures)


def _set_out(
    w: Sheet, site: Site, axial: float, top: Hinges, bottom: Hinges, limits: tuple[float, float]
) -> dict[str, float | None]:
    """Write out the state that the iteration found, and return the local forces at both ends.

    Its values are recorded beside the paper's equations, which are a check on the stress blocks.
    """
    w.given("N", axial, "N", "axial force in each tee, found by iteration")
    w.given("N_c", min(max(axial, 0), min(limits)), "N", "of which the slab counts for its shear")
    slab_shear = min(site.slab_shear(w), top.shear)
    for s, tee, hinges, in_steel in (
        ("t", site.top, top, top.shear - slab_shear),
        ("b", site.bottom, bottom, bottom.shear),
    ):
        w.record(f"A_vf{s}", f"min(0.75 * t_f{s} + t_w{s}, b_f{s}) * t_f{s}", flange_shear_area(tee), "mm²")
        w.given(f"A_vw{s}", (tee.stem - site.in_full) * tee.web_thickness, "mm²", "web at the opening's full height")
        formula = f"(A_vf{s} * f_yf{s} + A_vw{s} * f_yw{s}) / sqrt(3)"
        w.record(f"V_{s}Rd", formula, shear_resistance(site, tee), "N", "Chung Eq. A23")
        w.given(f"V_a{s}", in_steel, "N", "shear in the steel tee, found by iteration")
        w.record(
            f"f_vw{s}", f"f_yw{s} * sqrt(max(1 - (V_a{s} / V_{s}Rd)^2, 0))", hinges.steel.fy_web, "MPa", "Chung Eq. A24"
        )
        formula = f"f_yf{s} * (1 - A_vf{s} / A_f{s} * (1 - f_vw{s} / f_yw{s}))"
        w.record(f"f_vf{s}", formula, hinges.steel.fy_flange, "MPa", "Chung Eq. A25")

    block, squash, y_b = 0.85 * site.fc * site.b_eff or 1.0, top.steel.squash_load, tee_plastic_centroid(bottom.steel)
    figures: dict[str, float | None] = {"axial_force_kN": axial / 1e3}
    ends = ("L", -1, top.slab_low, top.s_low, bottom.s_low), ("H", 1, top.slab_high, top.s_high, bottom.s_high)
    for (end, sign, slab, s_top, s_bottom), most in zip(ends, limits):
        formula = f"min(N_cRd_{end}, max(A_ft * f_vft + A_wt * f_vwt + N, 0))"
        w.record(f"N_c{end}", formula, slab, "N", "partial connection" if slab == most > 0 else "")
        level = most / block / 2 if sign > 0 else site.h_c - most / block / 2
        centroid = (most * level + squash * (site.h_s + tee_plastic_centroid(top.steel))) / (most + squash)
        w.given(f"z_{end}", site.depth + site.h_s - centroid - y_b, "mm", "between plastic centroids, Chung Eqs. A2-A4")
        m_t = w.given(f"M_t{end}", sign * (axial * centroid - s_top), "N·mm", "top hinge, about its plastic centroid")
        m_b = w.given(f"M_b{end}", sign * (axial * y_b + s_bottom), "N·mm", "bottom hinge, about its plastic centroid")
        side = "low" if sign < 0 else "high"
        figures |= {f"top_moment_{side}_kNm": m_t / 1e6, f"bottom_moment_{side}_kNm": m_b / 1e6}
    middle = axial * (site.depth + site.h_s) + (bottom.s_low + bottom.s_high - top.s_low - top.s_high) / 2
    w.record("M", "N * (z_H + z_L) / 2 + (M_tH + M_bH - M_tL - M_bL) / 2", middle, "N·mm", "Chung Eq. A28")
    w.record(
        "V_tM", "(M_tL + M_tH + N * (z_H - z_L)) / l_o", (top.s_low - top.s_high) / site.l_o, "N", "Chung Eq. A30a"
    )
    w.record("V_bM", "(M_bL + M_bH) / l_o", (bottom.s_high - bottom.s_low) / site.l_o, "N", "Chung Eq. A30b")
    w.given("V_c", slab_shear, "N", "shear in the slab")
    w.record("V_Rd", "V_at + V_c + V_ab", top.shear + bottom.shear, "N")
    shears = {"slab": slab_shear, "top": top.shear, "bottom": bottom.shear}
    return figures | {f"{part}_shear_kN": value / 1e3 for part, value in shears.items()}


def _rectangular(site: Site, failure: Failure) -> list[str]:
    return [f"the opening is {site.hole.shape}, taken as its equivalent rectangle"] * (site.hole.shape != "rectangular")


METHODS = (
    opening_method(
        "chung",
        "Unified plastic method",
        "Chung, Ko and Wang (2005), Eqs. A1-A30; other equation numbers are of Panedpojaman (2018)",
        "rectangular openings; tees stocky enough to form plastic hinges",
        "ultimate",
        solve,
        _rectangular,
    ),
)
