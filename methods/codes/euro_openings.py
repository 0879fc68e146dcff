"""The checks at an opening that SCI P355 and EN 1993-1-13 share. Numbers in brackets are P355's equations."""

import math
from collections.abc import Generator, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.mechanics.thin_walled import open_share
from vierendeel.methods.codes import beam_ends, plain, plate_limits, stability
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Plain, Site
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.codes.section import PLASTIC_MOMENT, TEES, anchored, of_tees, put_tees, steel_sheet, with_thrust
from vierendeel.methods.sheet import Sheet

YOUNG = 210_000.0
ELASTIC_STEM = (
    "a stem is beyond Class 2 (EN 1993-1-1, 5.5), so its tee stays elastic and a deeper opening can resist more,"
    ' unless factors.stems = "cut"'
)


@dataclass(frozen=True, eq=False)
class Reading:
    """What sets one of the two rule sets apart. `alpha` is that of the posts' buckling curve."""

    clauses: Mapping[str, str]
    composite: bool
    alpha: float
    gammas: Mapping[str, float]
    cut_stems: bool = False


@lru_cache(maxsize=4)
def base_sheet(layout: Layout, reading: Reading, section: Section) -> Sheet:
    """It is shared, so copy it before adding to it."""
    w, beam = steel_sheet(layout.beam, section, YOUNG, reading.gammas["gamma_m0"]), layout.beam
    w.given("gamma_M1", reading.gammas["gamma_m1"], "", "partial factor on buckling")
    w.given("alpha", reading.alpha, "", "imperfection factor of the posts' buckling curve")
    w.let(
        of_tees("""
        eps_@ = sqrt(235 * MPa / f_yw@)
        k_f@ = (b_@ - t_w@ - 2 * r_@) / (2 * t_f@) / sqrt(235 * MPa / f_yf@)  # flange outstand over ε t_f
        """)
        + "lam_1 = pi * sqrt(E / f_y)"
    )
    if beam.slab and reading.composite:
        w.given("f_ck", beam.slab.fc, "MPa", "concrete strength")
        w.given("gamma_c", reading.gammas["gamma_c"], "", "partial factor on concrete")
        w.given("h_s", beam.slab.depth, "mm", "slab with its deck")
        w.given("h_c", beam.slab.thickness, "mm", "solid concrete")
        w.given("rho_l", min(beam.slab.reinforcement, 0.02), "", "reinforcement ratio")
        w.given("P_Rd", beam.stud_resistance / reading.gammas["gamma_v"], "N", "one stud, over γ_v")
    return w


# EN 1993-1-5, clause 6: a force in the span is of its type a, and one at an end of its type c
_BEARING = """
    k_F = min(2 + 6 * (s_s + c) / h_w, 6) if at_end else 6
    F_cr [N] = 0.9 * k_F * E * t_w@^3 / h_w
    m_1 = f_yf@ * b_@ / (f_yw@ * t_w@)
    l_e [mm] = min(k_F * E * t_w@^2 / (2 * f_yw@ * h_w), s_s + c)
    l_a [mm] = s_s + 2 * t_f@ * (1 + sqrt(m_1))
    l_c [mm] = l_e + t_f@ * sqrt(min(m_1 / 2 + (l_e / t_f@)^2, m_1))
    m_2 = 0.02 * (h_w / t_f@)^2 if (l_c if at_end else l_a) * t_w@ * f_yw@ > 0.25 * F_cr else 0
    l_y [mm] = s_s + 2 * t_f@ * (1 + sqrt(m_1 + m_2))
    l_z [mm] = min(l_y, l_e + t_f@ * sqrt(min(m_1 / 2 + (l_e / t_f@)^2, m_1) + m_2)) if at_end else l_y
    F_y [N] = l_z * t_w@ * f_yw@
    F_Rd [N] = min(0.5 / sqrt(F_y / F_cr), 1) * F_y / gamma_M1
"""


def _of_section(layout: Layout, own: Plain, reading: Reading) -> Generator[Rule, None, bool]:
    """Returns whether it is of Class 1 or 2."""
    base = base_sheet(layout, reading, own.section)
    w = Sheet(base)
    w.let("""
        phi_v = 1
        A_v [mm²] = (h_w + (t_ft + t_fb) / 2) * (t_wt + t_wb) / 2 + A_kt + A_kb + r_t * t_ft + r_b * t_fb
        lam_w = h_w / (86.4 * t_w * sqrt(235 * MPa / f_y))  # EN 1993-1-5, 5.3
        V_b [N] = 0.83 / lam_w * h_w * t_w * f_y / sqrt(3) / gamma_M1  # shear buckling, with no rigid end post
        V_pl [N] = A_v * f_y / sqrt(3) / gamma_M0
        V_n [N] = min(V_pl, V_b) if lam_w > 0.83 else V_pl
    """)
    layout.step(w["lam_w"], 0.83, "the plain web is at the slenderness from which shear buckling is checked")
    layout.recalled("The plain section follows EN 1993-1-1, 6.2 and EN 1993-1-5, 5.3")
    yield from plain.shear(layout, own, w, "EN 1993-1-1, 6.2.6")
    web = (w["h_w"] - w["r_t"] - w["r_b"]) / w["t_w"] / w["eps_t"]
    step = "the plain section is at the limit of Class 2"
    compact = {s: layout.step(max(w[f"k_f{s}"] / 10, web / 83), 1, step) for s in layout.bare_pressed}
    for s in compact:
        layout.limit("", "c/(ε t_f) of a compressed flange", w[f"k_f{s}"], None, 14)
    if layout.thrust.value > 0:  # the posts of a perforated column are too short to buckle along it
        plain_web = web * layout.squashed * (open_share(layout.beam) < 0.5)
        layout.limit("", "c/(ε t_w) of a compressed web", plain_web, None, 42)
    gammas = reading.gammas["gamma_c"], reading.gammas["gamma_v"]
    yield from plain.bending(layout, own, w, ("EN 1993-1-1, 6.2.5", "EN 1993-1-1, 6.2.8"), compact, 1.0, gammas)
    yield from plain.bearing(layout, own, base, "EN 1993-1-5, clause 6", _BEARING)
    return all(compact.values())


def plain_rules(layout: Layout, reading: Reading) -> Iterator[Rule]:
    compact = True
    for own in layout.plain_sections:
        compact &= yield from _of_section(layout, own, reading)
    gamma = reading.gammas["gamma_m0"]
    yield from beam_ends.rules(layout, beam_ends.Factors(YOUNG, 1 / gamma, 3**-0.5 / gamma, stability.ALPHA["a"]))
    plate_limits.flag(layout)
    yield from stability.by_eurocode(layout, base_sheet(layout, reading, stability.strongest_steel(layout)), compact)


def class_length(hole: Hole) -> float:
    """The length over which a stem can buckle."""
    return hole.length - 0.3 * hole.height * (hole.shape in ("circular", "elongated"))


def flat_area(hole: Hole, eps: float) -> float:
    plate = hole.reinforcement
    return plate.sides * plate.thickness * min(plate.width, 10 * eps * plate.thickness) if plate else 0.0


_SHEAR = of_tees("""
    V_@Rd [N] = (t_w@ * (h_o@ - t_f@ / 2) + A_k@ + r_@ * t_f@) * f_w@ / sqrt(3)  # at the opening's full height
    V_e@ [N] = V_@Rd + t_w@ * (h_@ - h_o@) * f_w@ / sqrt(3)  # of the equivalent tee
    N_@Rd [N] = F_f@ + (A_@ - A_f@ + A_k@) * f_w@  # (5)
""")
_SLAB = """
    z_c [mm] = z_t + h_s - h_c / 2  # from the top tee to the slab
    N_cRd [N] = min(0.85 * f_ck / gamma_c * b_eff * h_c, n * P_Rd)  # (6)
    k_c = min(1 + sqrt(200 * mm / h_c), 2)
    v_c [MPa] = max(0.18 / gamma_c * k_c * (100 * rho_l * f_ck * MPa^2)^(1 / 3), 0.035 * k_c^1.5 * sqrt(f_ck * MPa))
    b_w [mm] = min(b_t + 1.5 * h_s, b_eff)
"""
_COMPOSITE_FORCES = """
    N_c [N] = min(abs(M) / (h_eff + z_c), N_cRd)
    N_b [N] = (abs(M) - N_c * z_c) / h_eff
    N_t [N] = N_b - N_c
    V_cRd [N] = (v_c + 0.15 * min(N_c / (b_eff * h_c), 0.2 * f_ck / gamma_c)) * b_w * h_c  # (12), (13)
"""
_BARE_FORCES = """
    N_b [N] = abs(M) / h_eff
    N_t [N] = N_b
    V_cRd [N] = 0  # no slab
"""
_WEB_LEFT = "mu = min(abs(V) / (V_et + V_eb + V_cRd), 0.9999)\n" + of_tees("""
    t_e@ [mm] = t_w@ * (1 - (2 * max(mu, 0.5) - 1)^2)  # web left by the shear
""")
_ELASTIC = """
    c_3@ [mm] = min(c_@, c_lim@)  # stem that counts
    A_3@ [mm²] = A_f@ + c_3@ * t_w@
    z_3@ [mm] = (A_f@ * t_f@ + c_3@ * t_w@ * (2 * t_f@ + c_3@)) / (2 * A_3@)
    I_3@ [mm⁴] = ((b_@ - t_w@) * t_f@^3 + t_w@ * (t_f@ + c_3@)^3) / 3 - A_3@ * z_3@^2
    M_el@ [N·mm] = f_w@ * I_3@ / (t_f@ + c_3@ - z_3@)  # the tee is beyond Class 2
    N_el@ [N] = N_@Rd - max(c_@ - 14 * eps_@ * t_w@, 0) * t_w@ * f_w@
"""


class Opening:
    """`sheet` holds its equivalent tees. `forces` and `hinges` are the steps from V and M to their resistances."""

    def __init__(self, layout: Layout, reading: Reading, site: Site) -> None:
        base = base_sheet(layout, reading, site.section)
        self.layout, self.reading, self.site, self._base = layout, reading, site, base
        hole, w = site.hole, Sheet(base)
        self.sheet, self.composite = w, reading.composite and layout.slab_over(hole.x)
        self.flats = min(flat_area(hole, w["eps_t"]), anchored(hole, w["t_w"]))
        w.given("l_e", hole.equivalent_length, "mm", "equivalent length of the opening")
        put_tees(w, hole, hole.equivalent_height, self.flats)
        w.let(_SHEAR + "h_eff [mm] = h - z_t - z_b")
        if self.composite:
            w.given("b_eff", layout.beam.effective_width(hole.x), "mm", "effective width (11)")
            w.given("n", layout.connection(hole.x), "", "studs back to the nearer critical section")
            w.let(_SLAB)
        self.forces = _COMPOSITE_FORCES if self.composite else _BARE_FORCES
        if layout.axial:
            self.forces = with_thrust("M", "N_t", "N_b", "h_eff") + "V_cRd [N] = 0  # no slab\n"
        self.hinges = self.forces + _WEB_LEFT + "".join(self._hinge(s) for s in TEES)

    def _hinge(self, s: str) -> str:
        """The steps to M_NV of one tee, by its class."""
        w, length = self.sheet, class_length(self.site.hole)
        unit, step = w[f"eps_{s}"] * w[f"t_w{s}"], "a tee is at the limit of Class 2, beyond which it stays elastic"
        plastic, elastic = (
            outstand * unit / math.sqrt(1 - (held * unit / length) ** 2) if length > held * unit else math.inf
            for outstand, held in ((10, 32), (14, 36))
        )
        stocky = self.flats or self.reading.cut_stems or self.layout.step(w[f"c_{s}"], plastic, step)
        if stocky and self.layout.step(w[f"k_f{s}"], 10, step):
            text = (
                PLASTIC_MOMENT
                + f"M_NV@ [N·mm] = M_pl@ * (1 - {'N_@ / N_@Rd' if self.flats else '(N_@ / N_@Rd)^2'})  # (20)\n"
            )
            if not self.flats and w[f"c_{s}"] > plastic:
                w.given(f"c_2{s}", plastic, "mm", "stem cut to its Class 2 limit")
                text = text.replace(" c_@", " c_2@").replace("(d_r@ - t_f@)", "c_2@")
            return text.replace("@", s)
        if not stocky:
            self.layout.steps[ELASTIC_STEM] = None
        if w[f"c_{s}"] > elastic:
            self.layout.recalled("The Class 3 limit of a stem")
        w.given(f"c_lim{s}", min(elastic, w[f"c_{s}"]), "mm", "the stem, up to its Class 3 limit")
        w.let(_ELASTIC, s)
        return "M_NV@ [N·mm] = M_el@ * (1 - N_@ / N_el@)\n".replace("@", s)

    def _rule(self, name: str, w: Sheet, text: str) -> Rule:
        x = self.site.hole.x
        return Rule(name, self.reading.clauses[name], self.site.place, x, w, self.layout.at(x), text)

    def _bare_bending(self) -> Sheet:
        w, hole = Sheet(self._base), self.site.hole
        put_tees(w, hole, hole.height, self.flats)
        step = "a stem or a flange is at 14 ε times its thickness, beyond which bending stays elastic"
        slender = max(
            max(w[f"c_{s}"] / (14 * w[f"eps_{s}"] * w[f"t_w{s}"]) * (not self.flats), w[f"k_f{s}"] / 14) for s in TEES
        )
        plastic = self.layout.step(slender, 1, step)
        w.given("k_s", 1e3 if self.flats else 10 if plastic else 14, "", "greatest stem that counts, over ε t_w")
        w.let(
            of_tees("""
            c_n@ [mm] = min(c_@, k_s * eps_@ * t_w@)
            A_n@ [mm²] = A_f@ + c_n@ * t_w@ + A_r@
            z_n@ [mm] = (A_f@ * t_f@ / 2 + c_n@ * t_w@ * (t_f@ + c_n@ / 2) + A_r@ * d_r@) / A_n@
            N_n@ [N] = F_f@ + (A_n@ - A_f@ + A_k@) * f_w@
        """)
        )
        if plastic:
            w.let("M_oRd [N·mm] = min(N_nt, N_nb) * (h - z_nt - z_nb)")
        else:
            own = of_tees(
                "I_n@ [mm⁴] = ((b_@ - t_w@) * t_f@^3 + t_w@ * (t_f@ + c_n@)^3) / 3 + A_r@ * d_r@^2 - A_n@ * z_n@^2\n"
            )
            w.let(
                own
                + """
                y [mm] = (A_nb * z_nb + A_nt * (h - z_nt)) / (A_nt + A_nb)
                I [mm⁴] = I_nt + I_nb + A_nt * (h - z_nt - y)^2 + A_nb * (y - z_nb)^2
                M_oRd [N·mm] = I * min(f_ft / (h - y), f_fb / y)  # elastic
            """
            )
        return w

    def _composite_bending(self) -> Sheet:
        w = Sheet(self.sheet)
        w.let("""
            N_t2 [N] = N_tRd - (0 if A_rt else max(c_t - 10 * eps_t * t_wt, 0) * t_wt * f_wt)  # stem cut to 10 ε t_w
            N_bT [N] = min(N_bRd, N_cRd + N_t2)
        """)
        if self.layout.step(w["N_bT"], w["N_cRd"], "the slab can just balance the bottom tee"):
            w.let("M_oRd [N·mm] = N_bT * (h_eff + z_t + h_s - N_bT / (1.7 * f_ck / gamma_c * b_eff))  # (7)")
        else:
            w.let("M_oRd [N·mm] = N_bT * h_eff + N_cRd * z_c  # (9)")
        return w

    @cached_property
    def bending(self) -> Sheet:
        """The steps to M_oRd."""
        return self._composite_bending() if self.composite else self._bare_bending()

    def _local_composite_action(self) -> Sheet:
        w, hole = Sheet(self.sheet), self.site.hole
        if not self.composite:
            w.given("M_vc", 0.0, "N·mm", "no slab")
            return w
        w.given("n_o", self.layout.studs_over(hole.x, w["l_e"]), "", "studs in the whole rows over the opening")
        if self.layout.step(
            w["l_e"], 5 * w["h_t"], "the opening is 5 h_t long, from which k_o reduces the slab's part"
        ):
            w.given("k_o", 1.0, "", "the opening is within 5 h_t")
        else:
            w.let(f"k_o = max(1 - l_e / ({35 if self.flats else 25} * h_t), 0)  # (25), (61)")
        w.let("M_vc [N·mm] = n_o * P_Rd * z_c * k_o  # (24)")
        return w

    def rules(self) -> Iterator[Rule]:
        w = self.sheet
        yield self._rule("shear", w, self.forces + "E_d [N] = abs(V)\nR_d [N] = V_tRd + V_bRd + V_cRd")
        effect = "abs(M) + abs(N_Ed) / (N_nt + N_nb) * M_oRd" if self.layout.axial else "abs(M)"
        yield self._rule("bending", self.bending, f"E_d [N·mm] = {effect}\nR_d [N·mm] = M_oRd")
        racking = "E_d [N·mm] = abs(V) * l_e\nR_d [N·mm] = 2 * M_NVt + 2 * M_NVb + M_vc"
        yield self._rule("vierendeel", self._local_composite_action(), self.hinges + racking)
        yield from plain.load_over(self.layout, self.site, w["l_e"], lambda tee: (w, self.hinges))
