"""The quadratic interaction of shear, axial force and Vierendeel moment of Panedpojaman (2018).

The bottom tee and the composite top each reach their own limit, and their shears are added.
"""

import math
from functools import partial

from vierendeel.methods.method import outside
from vierendeel.methods.opening_method import opening_method
from vierendeel.methods.perforated import Failure, Site, on_ray, tee_moment
from vierendeel.methods.working import Working

VALIDITY = "as studied in the paper: height/depth 0.5 to 0.8, length/height 1 to 3, eccentricity up to 0.1 of the depth"


def studied_range(site: Site, failure: Failure) -> list[str]:
    hole, depth = site.hole, site.depth
    return [
        *outside("height/depth", hole.height / depth, 0.5, 0.8),
        *outside("length/height", hole.length / hole.height, 1, 3),
        *outside("eccentricity/depth", abs(hole.y / depth - 0.5), None, 0.1),
    ]


def composite_moment(w: Working, site: Site, wide: bool) -> float:
    """The Vierendeel resistance of studs and slab: Eq. 16, or Eq. 13 on the `wide` effective width."""
    if not site.slab:
        return w.given("MV_cRd", 0.0, "N·mm", "no slab")
    rows = w.given("n_o", site.rows_over, "", "rows of studs over the opening, l_o over their spacing")
    lever = w("e_c", "h_s - h_c / 2", site.h_s - site.h_c / 2, "mm")
    studs = rows * site.row_strength * lever * max(1 - lever / site.l_o, 0)
    w("MV_s", "n_o * P_row * e_c * max(1 - e_c / l_o, 0)", studs, "N·mm", "studs")
    if site.from_support < 1.5 * site.l_o:
        return w("MV_cRd", "MV_s", studs, "N·mm", "no crushing term, as l_so < 1.5 l_o")
    symbol, width, note = ("b_eff", site.b_eff, "Eq. 13") if wide else ("b_w", site.b_w, "Eq. 16")
    crushing = 0.25 * site.fc * site.h_c**2 * width
    return w("MV_cRd", f"MV_s + 0.25 * f_c * h_c^2 * {symbol}", studs + crushing, "N·mm", note)


def part_shear(axial: float, shear_resistance: float, moment_resistance: float, length: float) -> float:
    """The shear at which one part meets Eq. 5 or 9; `axial` is N over N_Rd of its steel tee."""
    return math.sqrt(max(1 - axial**2, 0) / (1 / shear_resistance**2 + length**2 / moment_resistance**2))


def solve(site: Site, shear: float, moment: float, wide: bool = False) -> Failure:
    start, top, bottom, l_o = Working(site.working), site.top, site.bottom, site.l_o
    slab_limit = site.slab_limit(start, site.hole.x)
    v_t, v_b = site.tee_shear(start, top, "t"), site.tee_shear(start, bottom, "b")
    mv_b = start("MV_bRd", "2 * 1.17 * M_plb", 2.34 * tee_moment(start, bottom, "b"), "N·mm", "Eq. 10")
    mv_t = 2.34 * tee_moment(start, top, "t") + composite_moment(start, site, wide)
    start("MV_tRd", "2 * 1.17 * M_plt + MV_cRd", mv_t, "N·mm", "Eq. 11")

    def capacity(w: Working, shear: float, moment: float) -> tuple[float, str]:
        n_c, n_t, n_b = site.axial_forces(w, moment, slab_limit)
        below = part_shear(n_b / bottom.squash_load, v_b, mv_b, l_o)
        above = part_shear(n_t / top.squash_load, v_t + site.slab_shear(w, n_c), mv_t, l_o)
        w("V_b", "sqrt(max(1 - (N_b / N_bRd)^2, 0) / (1 / V_bRd^2 + l_o^2 / MV_bRd^2))", below, "N", "Eq. 5")
        w("V_t", "sqrt(max(1 - (N_t / N_tRd)^2, 0) / (1 / (V_tRd + V_cRd)^2 + l_o^2 / MV_tRd^2))", above, "N", "Eq. 9")
        return w("V_Rd", "V_b + V_t", below + above, "N", "Eq. 3"), "vierendeel"

    return on_ray(start, capacity, shear, moment, site.moment_limit(slab_limit))


METHODS = (
    opening_method(
        "ppm",
        "Panedpojaman's method",
        "Panedpojaman (2018), Eqs. 5, 9-11 and 14-27",
        VALIDITY,
        "criterion",
        solve,
        studied_range,
    ),
    opening_method(
        "ppm-beff",
        "Panedpojaman's method on the effective width",
        "Panedpojaman (2018), Eqs. 12 and 13 in place of Eq. 16",
        VALIDITY,
        "criterion",
        partial(solve, wide=True),
        studied_range,
    ),
)
