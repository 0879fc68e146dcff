"""AISC Design Guide 31 (Fares, Coulson and Dinehart 2016), for castellated and cellular beams: the tees."""

from collections.abc import Iterator
from functools import cache, partial

from vierendeel.cases.beam import Beam
from vierendeel.methods.codes import aisc, deflection, plain
from vierendeel.methods.codes.assessment import Assessment, assess
from vierendeel.methods.codes.dg31_posts import post_rules, tee_forces
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Site
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.codes.section import TEES, of_tees, put_tees, with_plastic_moment, with_thrust
from vierendeel.methods.sheet import Sheet

TITLE = "AISC Design Guide 31"
LEFT_OUT = ("buckling of end posts",)
_STRENGTHS = of_tees("""
    P_y@ [N] = F_f@ + c_@ * t_w@ * f_w@
    I_y@ [mm⁴] = (t_f@ * b_@^3 + c_@ * t_w@^3) / 12
    J_@ [mm⁴] = (b_@ * t_f@^3 + (h_@ - t_f@ / 2) * t_w@^3) / 3
    C_w@ [mm⁶] = b_@^3 * t_f@^3 / 144 + (h_@ - t_f@ / 2)^3 * t_w@^3 / 36
    r_o@ [mm] = sqrt((z_@ - t_f@ / 2)^2 + (I_@ + I_y@) / A_@)
    H_@ = 1 - ((z_@ - t_f@ / 2) / r_o@)^2
    F_ey@ [MPa] = pi^2 * E * I_y@ / (A_@ * l^2)
    F_ez@ [MPa] = (pi^2 * E * C_w@ / l^2 + E / 2.6 * J_@) / (A_@ * r_o@^2)
    F_tf@ [MPa] = (F_ey@ + F_ez@) / (2 * H_@) * (1 - sqrt(1 - 4 * F_ey@ * F_ez@ * H_@ / (F_ey@ + F_ez@)^2))
    F_e@ [MPa] = min(pi^2 * E * I_@ / (A_@ * (0.65 * l)^2), F_tf@)
    k_e@ = P_y@ / (A_@ * F_e@)
    P_n@ [N] = P_y@ * (0.658^k_e@ if k_e@ <= 2.25 else 0.877 / k_e@)  # in compression
    k_@ = h_@ / t_w@ / sqrt(E / f_w@)
    F_cr@ [MPa] = f_w@ * (1 if k_@ <= 0.84 else 1.43 - 0.515 * k_@ if k_@ <= 1.52 else 1.52 / k_@^2)
    B_@ = -2.3 * h_@ / l * sqrt(I_y@ / J_@)
    M_n@ [N·mm] = min(F_cr@ * I_@ / (h_@ - z_@), 1.95 * E / l * sqrt(I_y@ * J_@) * (B_@ + sqrt(1 + B_@^2)))
    k_v@ = h_o@ / t_w@ / sqrt(1.2 * E / f_w@)
    V_n@ [N] = 0.6 * f_w@ * h_o@ * t_w@ * (1 if k_v@ <= 1.1 else 1.1 / k_v@ if k_v@ <= 1.37 else 1.51 / k_v@^2)
    A_o@ [mm²] = A_f@ + (h_o@ - t_f@) * t_w@  # the tee at its least depth
    z_o@ [mm] = (A_f@ * t_f@ + (h_o@^2 - t_f@^2) * t_w@) / (2 * A_o@)
""")
_INTERACTION = """
    M_vr [N·mm] = max(abs(V) - V_c, 0) * A_@ / (A_t + A_b) * l / 2  # (3-2), (3-3)
    p = P_@ / (phi * P_c)
    m = M_vr / (phi * M_n@)
    E_d = p + 8 / 9 * m if p >= 0.2 else p / 2 + m  # AISC 360, H1
    R_d = 1
"""


def opening_sheet(layout: Layout, basis: str, site: Site) -> Sheet:
    hole, w = site.hole, aisc.base_sheet(layout.beam, site.section)
    w.given("phi", aisc.factor(basis, 0.9), "", "resistance factor")
    w.given("phi_s", aisc.factor(basis, 1.0), "", "resistance factor in shear")
    cell = hole.shape == "circular"
    w.given("l", hole.length / 2 if cell else hole.equivalent_length, "mm", "length of a tee")
    put_tees(w, hole, 0.893 * hole.height if cell else hole.height, 0.0)
    w.let(_STRENGTHS + "d_eff [mm] = h - z_t - z_b")
    if layout.slab_over(hole.x):
        w.given("b_e", layout.beam.plain_width(hole.x), "mm", "effective width")
        w.given("q_x", layout.connection_to(hole.x), "N", "studs back to the nearer critical section")
        w.given("phi_c", aisc.factor(basis, 0.75), "", "resistance factor of the slab")
        w.let("V_c [N] = phi_c * 4 * sqrt(f_c * ksi / 1000) * 3 * t_s * t_c  # (3-14)")
    else:
        w.given("V_c", 0.0, "N", "no slab")
    if max(w["k_t"], w["k_b"]) > 0.75:
        layout.not_checked["the reduction of AISC 360, E7, for the slender stem of a compressed tee"] = None
    return w


def _compressed(layout: Layout, w: Sheet, x: float, s: str) -> bool:
    """Whether the moment and the axial force together compress a tee."""
    moment, thrust = layout.moment(x).value, layout.thrust.value
    if s == "t":
        return moment + thrust * (w["y_N"] - w["z_b"]) >= 0
    return moment - thrust * (w["h"] - w["z_t"] - w["y_N"]) < 0


def _opening_rules(layout: Layout, w: Sheet, site: Site) -> Iterator[Rule]:
    x, effects = site.hole.x, layout.at(site.hole.x)
    forces = (
        with_thrust("M", "P_t", "P_b", "d_eff")
        if layout.axial
        else tee_forces(layout.slab_over(x), "M", "q_x", "d_eff")
    )
    for s, name in TEES.items():
        own, pressed = Sheet(w), _compressed(layout, w, x, s)
        own.let("P_c [N] = P_n@  # in compression" if pressed else "P_c [N] = P_y@  # in tension", s)
        text = forces + _INTERACTION.replace("@", s)
        yield Rule("vierendeel", "Eqs. 3-1 to 3-3", f"{site.place}, {name} tee", x, own, effects, text)
    text = "E_d [N] = abs(V)\nR_d [N] = phi_s * (A_ot + A_ob) * min(V_nt / A_ot, V_nb / A_ob)  # shared by area"
    yield Rule("shear", "AISC 360, G3", site.place, x, w, effects, text)

    def hinge(s: str) -> tuple[Sheet, str]:
        text = "M_NV@ [N·mm] = phi * M_pl@ * (1 - (P_@ / (phi * P_y@))^2)"
        return with_plastic_moment(w, s), forces + text.replace("@", s)

    yield from plain.load_over(layout, site, w["l"], hinge)


def _added_at(beam: Beam, site: Site) -> float:
    """The guide takes 0.9 of the second moment of area through an opening."""
    hole, net = site.hole, aisc.base_sheet(beam, site.section)
    put_tees(net, hole, hole.height, 0.0)
    area, lever = net["A_t"] + net["A_b"], net["h"] - net["z_t"] - net["z_b"]
    inertia = net["I_t"] + net["I_b"] + net["A_t"] * net["A_b"] / area * lever**2
    centroid = net["z_b"] + net["A_t"] / area * lever
    inertia = deflection.with_slab(beam, hole.x, aisc.YOUNG, area, site.section.depth - centroid, inertia)
    return deflection.plain_inertia(beam, site.section, hole.x, aisc.YOUNG) / (0.9 * inertia) - 1


def _added_deflection(layout: Layout) -> float:
    distinct = {(s.section, s.hole.top, s.hole.bottom, layout.beam.span_at(s.hole.x)): s for s in layout.sites}
    return max((_added_at(layout.beam, site) for site in distinct.values()), default=0.0)


def _rules(layout: Layout) -> list[Rule]:
    basis = layout.beam.factors.aisc_dg31
    rules, sheet_of = list(aisc.plain_rules(layout, basis)), cache(partial(opening_sheet, layout, basis))
    layout.flag_common(("circular", "hexagonal"))
    if len(layout.sites) == 1:
        layout.flag("the guide covers rows of openings, not a single one")
    for site in layout.sites:
        rules += _opening_rules(layout, sheet_of(site), site)
        if site.hole.shape == "circular":
            layout.limit(site.place, "depth/diameter", site.section.depth / site.hole.height, 1.25, 1.75)
        if site.hole.reinforcement:
            layout.flag("horizontal stiffeners are not covered, and are left out", site.place)
    return [*rules, *post_rules(layout, sheet_of, basis)]


def rule_set(beam: Beam) -> RuleSet:
    return aisc.rule_set("aisc-dg31", TITLE, beam.factors.aisc_dg31, _rules, _added_deflection, LEFT_OUT)


def check(beam: Beam) -> Assessment:
    return assess(rule_set(beam), beam)
