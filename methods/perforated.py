"""The perforated section at one opening, and what the Vierendeel methods share.

Equation numbers are those of Panedpojaman (2018). Suffixes t and b are the top and bottom tees. Root fillets are left
out, as in that paper.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Tee
from vierendeel.cases.mechanics.plastic import near_failure
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.methods.blocks import plastic_moment
from vierendeel.methods.working import Working


class Site:
    """One opening as an equivalent rectangle. Strengths are design values; `working` lists the inputs."""

    def __init__(self, beam: Beam, index: int) -> None:
        self.beam, self.index, self.hole = beam, index, beam.holes[index]
        hole, section, factors = self.hole, beam.section, beam.factors
        w = self.working = Working()
        self.depth = w.given("H", section.depth, "mm", "depth of the steel")
        self.l_o = w.given("l_o", hole.equivalent_length, "mm", "(equivalent) length of the opening, Eq. 26")
        h_o = w.given("h_o", hole.equivalent_height, "mm", "(equivalent) height of the opening, Eq. 27")
        self.from_support = w.given("l_so", beam.from_support(hole.x), "mm", "opening to the nearer support")
        self.top = self._tee(section.top, section.depth - hole.y - h_o / 2, "t", "top")
        self.bottom = self._tee(section.bottom, hole.y - h_o / 2, "b", "bottom")
        self.h_eff = w("h_eff", "H - z_t - z_b", self.depth - self.top.centroid - self.bottom.centroid, "mm")

        over = any(start <= hole.x <= end for start, end in beam.slab_pieces)
        self.hogging = near_failure(beam).moment(hole.x) < 0
        self.slab = beam.slab if over and not self.hogging else None
        self.fc = self.b_eff = self.b_w = self.h_c = self.h_s = self.row_strength = 0.0
        if self.slab and beam.studs:
            self.fc = w.given("f_c", self.slab.fc / factors.gamma_c, "MPa", "concrete strength over γ_c")
            self.h_c = w.given("h_c", self.slab.thickness, "mm", "solid concrete")
            self.h_s = w.given("h_s", self.slab.depth, "mm", "slab with its deck")
            self.b_eff = w.given("b_eff", beam.effective_width(hole.x), "mm", "effective width, Eq. 14")
            b_w = min(self.top.flange_width + 1.5 * self.h_s, self.b_eff)
            self.b_w = w("b_w", "min(b_ft + 1.5 * h_s, b_eff)", b_w, "mm", "Eq. 15")
            row = beam.studs.per_row * beam.stud_resistance / factors.gamma_v
            self.row_strength = w.given("P_row", row, "N", "resistance of one row of studs over γ_v")

    def _tee(self, part: Tee, depth: float, s: str, name: str) -> Tee:
        w, gamma = self.working, self.beam.factors.gamma_m0
        tee = replace(part, depth=depth, fy_flange=part.fy_flange / gamma, fy_web=part.fy_web / gamma)
        w.given(f"h_{s}", depth, "mm", f"{name} tee: depth")
        w.given(f"b_f{s}", tee.flange_width, "mm", "flange width")
        w.given(f"t_f{s}", tee.flange_thickness, "mm", "flange thickness")
        w.given(f"t_w{s}", tee.web_thickness, "mm", "web thickness")
        w.given(f"f_yf{s}", tee.fy_flange, "MPa", "flange strength over γ_M0")
        w.given(f"f_yw{s}", tee.fy_web, "MPa", "web strength over γ_M0")
        w(f"A_f{s}", f"b_f{s} * t_f{s}", tee.flange_area, "mm²")
        w(f"A_w{s}", f"(h_{s} - t_f{s}) * t_w{s}", tee.web_area, "mm²")
        centroid = f"(A_f{s} * t_f{s} + A_w{s} * (h_{s} + t_f{s})) / (2 * (A_f{s} + A_w{s}))"
        w(f"z_{s}", centroid, tee.centroid, "mm", "centroid from the outer face")
        w(f"N_{s}Rd", f"A_f{s} * f_yf{s} + A_w{s} * f_yw{s}", tee.squash_load, "N", "Eq. 22")
        return tee

    @property
    def rows_over(self) -> float:
        """Rows of studs over the opening, not rounded."""
        return self.beam.rows_between(self.hole.x - self.l_o / 2, self.hole.x + self.l_o / 2)

    @property
    def in_full(self) -> float:
        """How much shallower each tee is at the opening's full height, where its shear resistance is taken."""
        return (self.hole.height - self.hole.equivalent_height) / 2

    def slab_limit(self, w: Working, x: float, s: str = "", whole_rows: bool = False) -> float:
        """The greatest compression in the slab at x."""
        if not self.slab:
            return w.given(f"N_cRd{s}", 0.0, "N", "no slab")
        studs = self.beam.connection_to(x, whole_rows) / self.beam.factors.gamma_v
        w.given(f"n_sc{s}", studs / self.row_strength, "", "rows of studs back to the nearer end of the slab")
        limit = min(0.85 * self.fc * self.b_eff * self.h_c, studs)
        return w(f"N_cRd{s}", f"min(0.85 * f_c * b_eff * h_c, n_sc{s} * P_row)", limit, "N", "Eq. 21")

    def slab_shear(self, w: Working, n_c: float) -> float:
        if not self.slab:
            return w.given("V_cRd", 0.0, "N", "no slab")
        k = w("k", "min(1 + sqrt(200 / h_c), 2)", min(1 + math.sqrt(200 / self.h_c), 2), "", "Eq. 19")
        stress = w("sigma_cp", "N_c / (b_eff * h_c)", n_c / (self.b_eff * self.h_c), "MPa", "Eq. 20")
        shear = (0.035 * k**1.5 * math.sqrt(self.fc) + 0.15 * stress) * self.b_w * self.h_c
        return w("V_cRd", "(0.035 * k^1.5 * sqrt(f_c) + 0.15 * sigma_cp) * b_w * h_c", shear, "N", "Eq. 18")

    def tee_shear(self, w: Working, tee: Tee, s: str) -> float:
        depth = w.given(f"h_v{s}", tee.depth - self.in_full, "mm", "tee depth at the opening's full height")
        shear = 0.577 * tee.fy_web * tee.web_thickness * (depth - tee.flange_thickness / 2)
        return w(f"V_{s}Rd", f"0.577 * f_yw{s} * t_w{s} * (h_v{s} - t_f{s} / 2)", shear, "N", "Eq. 17")

    @property
    def slab_lever(self) -> float:
        """From the centroid of the top tee to the middle of the solid slab."""
        return self.top.centroid + self.h_s - self.h_c / 2

    def moment_limit(self, slab_limit: float) -> float:
        """The global moment at which one of the tees reaches its squash load."""
        tension = min(self.bottom.squash_load, slab_limit + self.top.squash_load)
        return tension * self.h_eff + min(tension, slab_limit) * self.slab_lever

    def axial_forces(self, w: Working, moment: float, slab_limit: float) -> tuple[float, float, float]:
        """Forces in slab, top tee and bottom tee under a global moment."""
        n_c = min(moment / (self.h_eff + self.slab_lever), slab_limit)
        if self.slab:
            w("z_c", "z_t + h_s - h_c / 2", self.slab_lever, "mm", "top tee to slab")
            w("N_c", "min(M / (h_eff + z_c), N_cRd)", n_c, "N", "Eq. 23")
        formula = "(M - N_c * z_c) / h_eff" if self.slab else "M / h_eff"
        n_b = w("N_b", formula, (moment - n_c * self.slab_lever) / self.h_eff, "N", "Eq. 24")
        return n_c, w("N_t", "N_b - N_c" if self.slab else "N_b", max(n_b - n_c, 0.0), "N", "Eq. 25"), n_b


def tee_moment(w: Working, tee: Tee, s: str, web: str = "") -> float:
    """The plastic moment of a tee with its working. `web` names the web's thickness if that is reduced."""
    flange, stem = f"b_f{s} * f_yf{s}", f"{web or f't_w{s}'} * f_yw{s}"
    n_f = w(f"F_f{s}", f"{flange} * t_f{s}", tee.flange_area * tee.fy_flange, "N")
    n_w = w(f"F_w{s}", f"{stem} * {tee.stem:.6g}", tee.web_area * tee.fy_web, "N")
    if n_f >= n_w:
        w(f"y_{s}", f"(F_f{s} + F_w{s}) / (2 * {flange})", (n_f + n_w) / n_f * tee.flange_thickness / 2, "mm")
        formula = f"F_f{s} * t_f{s} / 2 + F_w{s} * (t_f{s} + {tee.stem / 2:.6g}) - {flange} * y_{s}^2"
    else:
        w(f"y_{s}", f"(F_f{s} + F_w{s}) / (2 * {stem})", (n_f + n_w) / n_w * tee.stem / 2, "mm", "from the stem's tip")
        formula = (
            f"F_f{s} * {tee.depth - tee.flange_thickness / 2:.6g} + F_w{s} * {tee.stem / 2:.6g} - {stem} * y_{s}^2"
        )
    return w(f"M_pl{s}", formula, plastic_moment(tee), "N·mm", "plastic moment of the tee")


class Failure(NamedTuple):
    """The multiple of a pair (V, M) at which an opening fails, with the working at that load."""

    factor: float
    mode: str
    working: Working
    figures: dict[str, float | None]


Solver = Callable[[Site, float, float], Failure]
Capacity = Callable[[Working, float, float], tuple[float, str]]


def on_ray(start: Working, capacity: Capacity, shear: float, moment: float, moment_limit: float) -> Failure:
    """Scale (V, M) until V meets the shear that the opening can carry beside them, or M its limit."""
    highest = min(moment_limit / max(moment, 1e-300), 1e9 / max(shear, 1e-300))
    factor = crossing(lambda t: t * shear - capacity(Working(), t * shear, t * moment)[0], 0.0, highest)
    factor, w = factor if shear else highest, Working(start)
    w.given("V", factor * shear, "N", "shear at failure, found by iteration")
    w.given("M", factor * moment, "N·mm", "moment that goes with it under this pattern of loads")
    mode = capacity(w, factor * shear, factor * moment)[1]
    return Failure(factor, "bending" if factor == highest else mode, w, {})
