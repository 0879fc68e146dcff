"""AISC Design Guide 2 (Darwin 1990), for isolated openings in bare and composite beams."""

from collections.abc import Iterator
from functools import cache, partial

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics.plastic import steel_strips
from vierendeel.cases.mechanics.stress_blocks import composite_moment, plastic_moment
from vierendeel.methods.codes import aisc, deflection, dg2_limits, plain
from vierendeel.methods.codes.assessment import Assessment, assess
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Site
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.codes.section import anchored, of_tees, put_tees, with_plastic_moment
from vierendeel.methods.sheet import Sheet

TITLE = "AISC Design Guide 2"
LEFT_OUT = ("buckling of web posts and end posts, for which the limits on spacing stand in",)
_TEES = of_tees("""
    V_p@ [N] = f_w@ * t_w@ * h_@ / sqrt(3)
    nu_@ = a_o / (h_@ - A_r@ / (2 * b_@))
    P_r@ [N] = min(f_w@ * A_r@, f_w@ * t_w@ * a_o / (2 * sqrt(3)))
""")
_BARE_TEE = """
    mu_@ = 2 * P_r@ * d_r@ / (V_p@ * h_@)
    V_m@ [N] = min((sqrt(6) + mu_@) / (nu_@ + sqrt(3)), 1) * V_p@  # (3-13)
"""
_SLAB_FORCES = """
    P_ch@ [N] = min(0.85 * f_c * b_e * t_e, N * Q_n, P_st@)  # (3-15)
    P_cl@ [N] = max(P_ch@ - N_o * Q_n, 0)  # (3-16)
    d_h@ [mm] = t_s - P_ch@ / (1.7 * f_c * b_e)  # (3-17)
    d_l@ [mm] = h_r + P_cl@ / (1.7 * f_c * b_l)  # (3-18)
    mu_t@ = (2 * P_rt * d_rt + P_ch@ * d_h@ - P_cl@ * d_l@) / (V_pt * h_t)
"""


def _composite_top(layout: Layout, w: Sheet, site: Site) -> None:
    slab = layout.beam.slab
    assert slab
    along = slab.deck_depth and slab.deck_orientation == "parallel"
    w.given("b_e", layout.beam.plain_width(site.hole.x), "mm", "effective width")
    w.given("t_e", (slab.depth + slab.thickness) / 2 if along else slab.thickness, "mm", "effective thickness")
    w.given("h_r", 0.0 if along else slab.deck_depth, "mm", "depth of ribs across the beam")
    w.given("b_l", w["b_e"] * (slab.rib_share if along else 1), "mm", "width that pushes at the low-moment end")
    w.given("N", layout.connection(layout.high_moment_edge(site.hole, w["a_o"])), "", "studs from the high-moment end")
    w.given("N_o", layout.studs_over(site.hole.x, w["a_o"]), "", "studs over the opening")
    w.let("P_st [N] = F_ft + (A_t - A_ft) * f_wt  # the top tee's strength")
    w.let(_SLAB_FORCES + "alpha_t = (sqrt(6) + mu_t) / (nu_t + sqrt(3))  # (3-13)")
    w.let("V_cs [N] = 0.11 * sqrt(f_c * ksi) * 3 * t_s * t_e  # the slab in shear")
    if layout.step(w["alpha_t"], 1, "the top tee's α is one, beyond which the guide changes its formula"):
        w.let("V_mt [N] = alpha_t * V_pt\nV_c [N] = min(V_pt * max(mu_t / nu_t - 1, 0), V_cs)")
        return
    layout.recalled("The switch to Eqs. 3-19 to 3-21 where α exceeds one")
    w.let("P_st2 [N] = f_ft * t_ft * (b_t - t_wt) + f_wt * A_rt  # (3-20)" + _SLAB_FORCES, "2")
    w.let("""
        V_c [N] = min(V_pt * max(mu_t2 * h_t / a_o - 1, 0), V_cs)  # (3-19), (3-21)
        V_mt [N] = V_pt + V_c
    """)


def _bending_alone(layout: Layout, w: Sheet, site: Site, flats: float) -> None:
    """The steps to M_m, by plastic stress blocks. The flats can give the net section no more than the whole one has."""
    net, whole = steel_strips(site.section, site.hole, flats), steel_strips(site.section)
    if not layout.slab_over(site.hole.x):
        w.given("M_net", plastic_moment(net), "N·mm", "plastic moment of the steel through the opening, as (3-6)")
        w.given("M_p", plastic_moment(whole), "N·mm", "plastic moment of the whole section")
        w.let("M_m [N·mm] = min(M_net, M_p)  # bending alone")
        return
    layout.recalled("The bending strength of a composite section, by stress blocks")
    for suffix, steel, name in (("n", net, "the steel through the opening"), ("p", whole, "the whole steel")):
        w.given(f"T_{suffix}", sum(strip.tension for strip in steel), "N", f"yield force of {name}")
        push = w.let("P_@ [N] = min(0.85 * f_c * b_e * t_e, N * Q_n, T_@)  # the slab's force, (3-11)", suffix)
        w.let("d_@ [mm] = t_s - P_@ / (1.7 * f_c * b_e)  # its height above the steel", suffix)
        about_top = composite_moment(steel, push, w["h"])
        w.given(f"M_s{suffix}", about_top, "N·mm", f"stress blocks of {name} about its top, with a net tension P")
        w.let("M_@ [N·mm] = M_s@ + P_@ * d_@", suffix)
    w.let("M_m [N·mm] = min(M_n, M_p)  # bending alone")


def opening_sheet(layout: Layout, phi: float, site: Site) -> Sheet:
    """The strengths in shear alone and in bending alone, V_m and M_m."""
    hole, w = site.hole, aisc.base_sheet(layout.beam, site.section)
    w.given("phi", phi, "", "resistance factor, or one over the load factor of ASD")
    flats, composite = anchored(hole, w["t_w"]), layout.slab_over(hole.x)
    w.given("a_o", hole.equivalent_length, "mm", "(equivalent) length of the opening")
    put_tees(w, hole, hole.height if flats else hole.equivalent_height, flats)
    w.let(_TEES + _BARE_TEE, "b")
    if composite:
        _composite_top(layout, w, site)
    else:
        w.let(_BARE_TEE + "V_c [N] = 0  # no slab", "t")
    _bending_alone(layout, w, site, flats)
    w.let("V_p [N] = f_y * t_w * h / sqrt(3)\nk_w = h_w / t_w * sqrt(f_y / ksi)")
    stocky = layout.step(w["k_w"], 420, "the web is at 420/√F_y, beyond which its shear is capped lower")
    w.let(f"V_m [N] = min(V_mt + V_mb, {'2 / 3 * V_p + V_c' if stocky else '0.45 * V_p'})  # shear alone")
    return w


def _opening_rules(layout: Layout, w: Sheet, site: Site) -> Iterator[Rule]:
    x, effects = site.hole.x, layout.at(site.hole.x)
    name = "vierendeel" if abs(effects["V"].value) / w["V_m"] > abs(effects["M"].value) / w["M_m"] else "bending"
    text = "E_d = ((abs(M) / (phi * M_m))^3 + (abs(V) / (phi * V_m))^3)^(1 / 3)  # R of (3-3)\nR_d = 1"
    yield Rule(name, "Eq. 3-3", site.place, x, w, effects, text)

    def hinge(s: str) -> tuple[Sheet, str]:
        squash = "0" if s == "t" and layout.slab_over(x) else "(M / (phi * M_m))^2"
        return with_plastic_moment(w, s), f"M_NV{s} [N·mm] = phi * M_pl{s} * (1 - {squash})"

    yield from plain.load_over(layout, site, w["a_o"], hinge)
    s = layout.pressed(x)
    if not layout.slab_over(x) and not layout.step(
        w[f"nu_{s}"], 4, "a tee has ν = 4, from which it is checked as a column"
    ):
        layout.recalled("A compressed tee with ν above 4 is a pinned column in the plane of the web")
        column = Sheet(w)
        column.let(
            """
            F_e [MPa] = pi^2 * E * I_@ / (A_@ * a_o^2)
            P_n [N] = 0.658^(f_f@ / F_e) * (F_f@ + (A_@ - A_f@ + A_k@) * f_w@)
            """,
            s,
        )
        text = "E_d [N] = abs(M) / (h - z_t - z_b)\nR_d [N] = phi * P_n"
        yield Rule("tee-buckling", "tee as a column", site.place, x, column, effects, text)


def _rules(layout: Layout) -> list[Rule]:
    beam = layout.beam
    basis = beam.factors.aisc_dg2
    phi = {"nominal": 1.0, "lrfd": 0.85 if beam.slab else 0.9, "asd": 1 / 1.7}[basis]
    rules, sheet_of = list(aisc.plain_rules(layout, basis)), cache(partial(opening_sheet, layout, phi))
    layout.flag_common(("rectangular", "circular"))
    for site in layout.sites:
        rules += _opening_rules(layout, sheet_of(site), site)
        dg2_limits.of_opening(layout, site, sheet_of(site))
    for left, right in layout.posts:
        shallower = min(left, right, key=lambda site: round(site.section.depth, 3))
        w, (a, b) = Sheet(sheet_of(layout.beside_post(shallower, left, right))), (left.hole, right.hole)
        w.given("S", b.left - a.right, "mm", "clear distance between the openings")
        w.given("a", max(a.length, b.length), "mm", "length of the longer")
        text, place = (
            "E_d [N] = abs(V)\nR_d [N] = phi * V_p * S / (S + a)",
            f"post between openings {left.number} and {right.number}",
        )
        rules.append(
            Rule("web-post-shear", "Eq. 3-37b", place, (a.right + b.left) / 2, w, layout.at_post(left, right), text)
        )
    return rules


def rule_set(beam: Beam) -> RuleSet:
    return aisc.rule_set("aisc-dg2", TITLE, beam.factors.aisc_dg2, _rules, deflection.p355_share, LEFT_OUT)


def check(beam: Beam) -> Assessment:
    return assess(rule_set(beam), beam)
