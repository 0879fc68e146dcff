"""The Vierendeel check of SCI P355, in its strict form and in the plastic reading of Panedpojaman (2018).

The steps follow the outline in Bartus and Odrobinak (2024), Section 2. The strict form takes its shear areas, its
bending resistance and its limits from the rule set `p355`, which also checks the rest of the beam.
"""

import math
from dataclasses import replace
from functools import lru_cache, partial

from vierendeel.cases.geometry.section import Tee
from vierendeel.cases.history import history
from vierendeel.cases.mechanics import plastic
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.methods.codes import p355_limits
from vierendeel.methods.codes.euro_openings import Opening, Reading
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import site_at
from vierendeel.methods.codes.sheet import Sheet
from vierendeel.methods.opening_method import opening_method
from vierendeel.methods.papers import ppm
from vierendeel.methods.perforated import Failure, Site, on_ray, tee_moment
from vierendeel.methods.working import Working


def classify(w: Working, site: Site, tee: Tee, s: str) -> tuple[int, float]:
    """The class of a tee, and the depth of its stem that counts. A short opening holds a slender stem straight."""
    hole, fy = site.hole, site.beam.factors.gamma_m0 * tee.fy_web
    length = hole.length - 0.3 * hole.height * (hole.shape != "rectangular")
    unit = math.sqrt(235 / fy) * tee.web_thickness
    plastic, elastic = (
        outstand * unit / math.sqrt(1 - (held * unit / length) ** 2) if length > held * unit else math.inf
        for outstand, held in ((10, 32), (14, 36))
    )
    found = 2 if tee.stem <= plastic else 3 if tee.stem <= elastic else 4
    flange = (tee.flange_width - tee.web_thickness - 2 * tee.root_radius) / 2 / tee.flange_thickness
    if flange > 10 * math.sqrt(235 / (site.beam.factors.gamma_m0 * tee.fy_flange)):
        found = max(found, 3)
    limits = ", ".join(f"Class {n} up to {h:.0f} mm" for n, h in ((2, plastic), (3, elastic)) if h < math.inf)
    w.given(f"class_{s}", found, "", f"stem of {tee.stem:.0f} mm: {limits or 'held by the short opening'}")
    return found, min(tee.stem, elastic)


def reduced_moment(w: Working, tee: Tee, s: str, kind: tuple[int, float], axial: float, mu: float) -> float:
    """Bending resistance of a tee beside its axial force and its shear utilisation mu, both already in the working."""
    thickness = tee.web_thickness * (1 - (2 * min(max(mu, 0.5), 1) - 1) ** 2)
    w(f"t_eff{s}", f"t_w{s} * (1 - (2 * min(max(mu_{s}, 0.5), 1) - 1)^2)", thickness, "mm", "web reduced for shear")
    ratio = axial / tee.squash_load
    tee = replace(tee, web_thickness=max(thickness, 1e-9), depth=tee.flange_thickness + kind[1])
    if kind[0] <= 2:
        moment = tee_moment(w, tee, s, f"t_eff{s}") * max(1 - ratio**2, 0)
        return w(f"M_{s}NV", f"M_pl{s} * max(1 - (N_{s} / N_{s}Rd)^2, 0)", moment, "N·mm")
    inertia = w.given(f"I_{s}", tee.inertia, "mm⁴", f"of the reduced tee, with a stem of {tee.stem:.1f} mm")
    reach = w.given(f"c_{s}", tee.depth - tee.centroid, "mm", "its centroid to the stem's tip")
    moment = tee.fy_web * inertia / reach * max(1 - ratio, 0)
    return w(f"M_{s}NV", f"f_yw{s} * I_{s} / c_{s} * max(1 - N_{s} / N_{s}Rd, 0)", moment, "N·mm", "elastic")


def composite_moment(w: Working, site: Site, strict: bool) -> float:
    if not site.slab:
        return w.given("M_vc", 0.0, "N·mm", "no slab")
    rows = math.floor(site.rows_over + 1e-3) if strict else site.rows_over
    w.given("n_o", rows, "", "rows of studs over the opening" + ", rounded down" * strict)
    if strict and site.l_o <= 5 * site.top.depth:
        k_o = w.given("k_o", 1.0, "", "l_o is within 5 h_t")
    else:
        k_o = w("k_o", "max(1 - l_o / (25 * h_t), 0)", max(1 - site.l_o / (25 * site.top.depth), 0))
    moment = rows * site.row_strength * site.slab_lever * k_o
    return w("M_vc", "n_o * P_row * (h_s + z_t - h_c / 2) * k_o", moment, "N·mm", "local composite action")


@lru_cache(maxsize=4)
def _by_the_rule_set(site: Site) -> Opening:
    near_failure = plastic.extreme_states(site.beam)[-1]
    layout = Layout(site.beam, history(site.beam).loads(near_failure.shares))
    reading = Reading({}, bool(site.slab), 0.0, site.beam.factors.partial())
    return Opening(layout, reading, site_at(site.beam, site.index, site.hole))


def _slab_shear(w: Working, site: Site, code: Sheet, n_c: float) -> float:
    stress = w.given("v_c", code.values.get("v_c", 0.0), "MPa", "shear strength of the slab with its bars, as in p355")
    shear = (stress + 0.15 * min(n_c / (site.b_eff * site.h_c), 0.2 * site.fc)) * site.b_w * site.h_c
    return w("V_cRd", "(v_c + 0.15 * min(N_c / (b_eff * h_c), 0.2 * f_c)) * b_w * h_c", shear, "N")


def solve(site: Site, shear: float, moment: float, strict: bool) -> Failure:
    start, top, bottom, l_o = Working(site.working), site.top, site.bottom, site.l_o
    slab_limit = site.slab_limit(start, site.hole.x, whole_rows=strict)
    v_t, v_b = site.tee_shear(start, top, "t"), site.tee_shear(start, bottom, "b")
    most = site.moment_limit(slab_limit)
    if strict:
        code = _by_the_rule_set(site)
        v_t = start.given("V_tRd", code.sheet["V_tRd"], "N", "with the fillets, as in p355")
        v_b = start.given("V_bRd", code.sheet["V_bRd"], "N", "with the fillets, as in p355")
        most = min(most, start.given("M_oRd", code.bending["M_oRd"], "N·mm", "with the stems cut, as in p355"))
    kind_t, kind_b = (
        classify(start, site, tee, s) if strict else (2, tee.stem) for tee, s in ((top, "t"), (bottom, "b"))
    )
    m_vc = composite_moment(start, site, strict)

    def capacity(w: Working, shear: float, moment: float) -> tuple[float, str]:
        n_c, n_t, n_b = site.axial_forces(w, moment, slab_limit)
        v_c = _slab_shear(w, site, code.sheet, n_c) if strict and site.slab else site.slab_shear(w, n_c)
        m_b = reduced_moment(w, bottom, "b", kind_b, n_b, w.given("mu_b", 0.0, "", "first with the full web"))
        if 2 * m_b / l_o > v_b / 2:
            mu = _own_utilisation(bottom, kind_b, n_b, v_b * l_o / 2)
            m_b = reduced_moment(w, bottom, "b", kind_b, n_b, w.given("mu_b", mu, "", "V_b / V_bRd, by iteration"))
        below = w("V_b", "min(2 * M_bNV / l_o, V_bRd)", min(2 * m_b / l_o, v_b), "N", "shear in the bottom tee")
        mu = w("mu_t", "(V - V_b) / (V_tRd + V_cRd)", (shear - below) / (v_t + v_c))
        above = (2 * reduced_moment(w, top, "t", kind_t, n_t, mu) + m_vc) / l_o
        mode = "vierendeel" if above <= v_t + v_c else "shear"
        w("V_t", "min((2 * M_tNV + M_vc) / l_o, V_tRd + V_cRd)", min(above, v_t + v_c), "N", "top tee and slab")
        return w("V_Rd", "V_b + V_t", below + min(above, v_t + v_c), "N"), mode

    return on_ray(start, capacity, shear, moment, most)


def _own_utilisation(tee: Tee, kind: tuple[int, float], axial: float, moment_at_limit: float) -> float:
    """The shear utilisation at which a tee's reduced hinges carry just that shear."""
    return crossing(lambda mu: mu * moment_at_limit - reduced_moment(Working(), tee, "", kind, axial, mu), 0.5, 1.0)


def geometric_limits(site: Site, failure: Failure) -> list[str]:
    code = _by_the_rule_set(site)
    p355_limits.of_opening(code.layout, code.site)
    return list(code.layout.passed)


METHODS = (
    opening_method(
        "sci-p355",
        "SCI P355, with classified tees",
        "SCI P355 (Lawson and Hicks 2011), from secondary sources; equation numbers of Panedpojaman (2018)",
        "the geometric limits of P355, Table 2.1",
        "criterion",
        partial(solve, strict=True),
        geometric_limits,
    ),
    opening_method(
        "sci-p355-plastic",
        "SCI P355, all tees plastic",
        "SCI P355 as used in Panedpojaman (2018), Table 2; equation numbers of that paper",
        ppm.VALIDITY,
        "criterion",
        partial(solve, strict=False),
        ppm.studied_range,
    ),
)
