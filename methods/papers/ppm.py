"""The quadratic interaction of shear, axial force and Vierendeel moment of Panedpojaman (2018).

The bottom tee and the composite top each reach their own limit, and their shears are added.
"""

from functools import partial

from vierendeel.methods.method import outside
from vierendeel.methods.opening_method import opening_method
from vierendeel.methods.perforated import Failure, Site, on_ray, tee_moment
from vierendeel.methods.sheet import Sheet

VALIDITY = "as studied in the paper: height/depth 0.5 to 0.8, length/height 1 to 3, eccentricity up to 0.1 of the depth"

_STUDS = """
    e_c [mm] = h_s - h_c / 2
    MV_s [N·mm] = n_o * P_row * e_c * max(1 - e_c / l_o, 0)  # studs
"""
_INTERACTION = """
    V_b [N] = sqrt(max(1 - (N_b / N_bRd)^2, 0) / (1 / V_bRd^2 + l_o^2 / MV_bRd^2))  # Eq. 5
    V_t [N] = sqrt(max(1 - (N_t / N_tRd)^2, 0) / (1 / (V_tRd + V_cRd)^2 + l_o^2 / MV_tRd^2))  # Eq. 9
    V_Rd [N] = V_b + V_t  # Eq. 3
"""


def studied_range(site: Site, failure: Failure) -> list[str]:
    hole, depth = site.hole, site.depth
    return [
        *outside("height/depth", hole.height / depth, 0.5, 0.8),
        *outside("length/height", hole.length / hole.height, 1, 3),
        *outside("eccentricity/depth", abs(hole.y / depth - 0.5), None, 0.1),
    ]


def composite_moment(w: Sheet, site: Site, wide: bool) -> float:
    """The Vierendeel resistance of studs and slab: Eq. 16, or Eq. 13 on the `wide` effective width."""
    if not site.slab:
        return w.given("MV_cRd", 0.0, "N·mm", "no slab")
    w.given("n_o", site.rows_over, "", "rows of studs over the opening, l_o over their spacing")
    w.let(_STUDS)
    if site.from_support < 1.5 * site.l_o:
        return w.let("MV_cRd [N·mm] = MV_s  # no crushing term, as l_so < 1.5 l_o")
    if wide:
        return w.let("MV_cRd [N·mm] = MV_s + 0.25 * f_c * h_c^2 * b_eff  # Eq. 13")
    return w.let("MV_cRd [N·mm] = MV_s + 0.25 * f_c * h_c^2 * b_w  # Eq. 16")


def solve(site: Site, shear: float, moment: float, wide: bool = False) -> Failure:
    start = Sheet(site.working)
    slab_limit = site.slab_limit(start, site.hole.x)
    site.tee_shear(start, site.top, "t")
    site.tee_shear(start, site.bottom, "b")
    tee_moment(start, site.bottom, "b")
    start.let("MV_bRd [N·mm] = 2 * 1.17 * M_plb  # Eq. 10")
    tee_moment(start, site.top, "t")
    composite_moment(start, site, wide)
    start.let("MV_tRd [N·mm] = 2 * 1.17 * M_plt + MV_cRd  # Eq. 11")

    def capacity(w: Sheet) -> str:
        site.axial_forces(w)
        site.slab_shear(w)
        w.let(_INTERACTION)
        return "vierendeel"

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
