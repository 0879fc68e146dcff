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
from vierendeel.methods.opening_method import opening_method
from vierendeel.methods.papers import ppm
from vierendeel.methods.perforated import Failure, Site, on_ray, tee_moment
from vierendeel.methods.sheet import Sheet

_TOTAL_SHEAR = """
    V_t [N] = min((2 * M_tNV + M_vc) / l_o, V_tRd + V_cRd)  # top tee and slab
    V_Rd [N] = V_b + V_t
"""


def classify(w: Sheet, site: Site, tee: Tee, s: str) -> tuple[int, float]:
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


def reduced_moment(w: Sheet, tee: Tee, s: str, kind: tuple[int, float]) -> float:
    """The bending resistance of a tee, beside the axial force N and the shear utilisation mu that the sheet gives it.

    `kind` is what `classify` returns.
    """
    section_class, stem = kind
    thickness = w.let("t_eff@ [mm] = t_w@ * (1 - (2 * min(max(mu_@, 0.5), 1) - 1)^2)  # web reduced for shear", s)
    tee = replace(tee, web_thickness=max(thickness, 1e-9), depth=tee.flange_thickness + stem)
    if section_class <= 2:
        tee_moment(w, tee, s, "t_eff")
        return w.let("M_@NV [N·mm] = M_pl@ * max(1 - (N_@ / N_@Rd)^2, 0)", s)
    w.given(f"I_{s}", tee.inertia, "mm⁴", f"of the reduced tee, with a stem of {tee.stem:.1f} mm")
    w.given(f"c_{s}", tee.depth - tee.centroid, "mm", "its centroid to the stem's tip")
    return w.let("M_@NV [N·mm] = f_yw@ * I_@ / c_@ * max(1 - N_@ / N_@Rd, 0)  # elastic", s)


def composite_moment(w: Sheet, site: Site, strict: bool) -> float:
    if not site.slab:
        return w.given("M_vc", 0.0, "N·mm", "no slab")
    rows = math.floor(site.rows_over + 1e-3) if strict else site.rows_over
    note = "rows of studs over the opening"
    w.given("n_o", rows, "", f"{note}, rounded down" if strict else note)
    if strict and site.l_o <= 5 * site.top.depth:
        w.given("k_o", 1.0, "", "l_o is within 5 h_t")
    else:
        w.let("k_o = max(1 - l_o / (25 * h_t), 0)")
    return w.let("M_vc [N·mm] = n_o * P_row * (h_s + z_t - h_c / 2) * k_o  # local composite action")


@lru_cache(maxsize=4)
def _by_the_rule_set(site: Site) -> Opening:
    near_failure = plastic.extreme_states(site.beam)[-1]
    layout = Layout(site.beam, history(site.beam).loads(near_failure.shares))
    reading = Reading({}, bool(site.slab), 0.0, site.beam.factors.partial())
    return Opening(layout, reading, site_at(site.beam, site.index, site.hole))


def _slab_shear(w: Sheet, code: Sheet) -> float:
    w.given("v_c", code.values.get("v_c", 0.0), "MPa", "shear strength of the slab with its bars, as in p355")
    return w.let("V_cRd [N] = (v_c + 0.15 * min(N_c / (b_eff * h_c), 0.2 * f_c)) * b_w * h_c")


def _bottom_shear(w: Sheet, tee: Tee, kind: tuple[int, float]) -> float:
    """The shear V_b that the hinges of the bottom tee carry. Above half of V_bRd, that shear weakens its web."""

    def excess(mu: float) -> float:
        trial = Sheet(w)
        trial.given("mu_b", mu, "", "trial utilisation")
        return mu * w["V_bRd"] * w["l_o"] / 2 - reduced_moment(trial, tee, "b", kind)

    w.given("mu_b", 0.0, "", "first with the full web")
    if 2 * reduced_moment(w, tee, "b", kind) / w["l_o"] > w["V_bRd"] / 2:
        w.given("mu_b", crossing(excess, 0.5, 1.0), "", "V_b / V_bRd, by iteration")
        reduced_moment(w, tee, "b", kind)
    return w.let("V_b [N] = min(2 * M_bNV / l_o, V_bRd)  # shear in the bottom tee")


def solve(site: Site, shear: float, moment: float, strict: bool) -> Failure:
    start = Sheet(site.working)
    slab_limit = site.slab_limit(start, site.hole.x, whole_rows=strict)
    site.tee_shear(start, site.top, "t")
    site.tee_shear(start, site.bottom, "b")
    most = site.moment_limit(slab_limit)
    if strict:
        code = _by_the_rule_set(site)
        start.given("V_tRd", code.sheet["V_tRd"], "N", "with the fillets, as in p355")
        start.given("V_bRd", code.sheet["V_bRd"], "N", "with the fillets, as in p355")
        most = min(most, start.given("M_oRd", code.bending["M_oRd"], "N·mm", "with the stems cut, as in p355"))
    kind_t = classify(start, site, site.top, "t") if strict else (2, site.top.stem)
    kind_b = classify(start, site, site.bottom, "b") if strict else (2, site.bottom.stem)
    composite_moment(start, site, strict)

    def capacity(w: Sheet) -> str:
        site.axial_forces(w)
        if strict and site.slab:
            _slab_shear(w, code.sheet)
        else:
            site.slab_shear(w)
        _bottom_shear(w, site.bottom, kind_b)
        w.let("mu_t = (V - V_b) / (V_tRd + V_cRd)")
        reduced_moment(w, site.top, "t", kind_t)
        w.let(_TOTAL_SHEAR)
        return "vierendeel" if w["V_t"] < w["V_tRd"] + w["V_cRd"] else "shear"

    return on_ray(start, capacity, shear, moment, most)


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
