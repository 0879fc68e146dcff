"""The perforated section at one opening, and what the Vierendeel methods share.

Equation numbers are those of Panedpojaman (2018). Suffixes t and b are the top and bottom tees. Root fillets are left
out, as in that paper.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Tee
from vierendeel.cases.mechanics.plastic import near_failure
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.cases.mechanics.stress_blocks import tee_plastic_moment
from vierendeel.methods.sheet import Sheet

_SLAB_SHEAR = """
    k = min(1 + sqrt(200 / h_c), 2)  # Eq. 19
    sigma_cp [MPa] = N_c / (b_eff * h_c)  # Eq. 20
    V_cRd [N] = (0.035 * k^1.5 * sqrt(f_c) + 0.15 * sigma_cp) * b_w * h_c  # Eq. 18
"""
_COMPOSITE_FORCES = """
    z_c [mm] = z_t + h_s - h_c / 2  # top tee to slab
    N_c [N] = min(M / (h_eff + z_c), N_cRd)  # Eq. 23
    N_b [N] = (M - N_c * z_c) / h_eff  # Eq. 24
"""
_BARE_FORCES = """
    N_b [N] = M / h_eff  # Eq. 24
    N_t [N] = N_b  # Eq. 25
"""


class Site:
    """One opening as an equivalent rectangle. Strengths are design values.

    `working` lists the inputs. The sheet `w` that a method takes must go on from it.
    """

    def __init__(self, beam: Beam, index: int) -> None:
        self.beam, self.index, self.hole = beam, index, beam.holes[index]
        hole, section, factors = self.hole, beam.section, beam.factors
        w = self.working = Sheet()
        self.depth = w.given("H", section.depth, "mm", "depth of the steel")
        self.l_o = w.given("l_o", hole.equivalent_length, "mm", "(equivalent) length of the opening, Eq. 26")
        h_o = w.given("h_o", hole.equivalent_height, "mm", "(equivalent) height of the opening, Eq. 27")
        self.from_support = w.given("l_so", beam.from_support(hole.x), "mm", "opening to the nearer support")
        self.top = self._tee(section.top, section.depth - hole.y - h_o / 2, "t", "top")
        self.bottom = self._tee(section.bottom, hole.y - h_o / 2, "b", "bottom")
        self.h_eff = w.let("h_eff [mm] = H - z_t - z_b")

        over = any(start <= hole.x <= end for start, end in beam.slab_pieces)
        self.hogging = near_failure(beam).moment(hole.x) < 0
        self.slab = beam.slab if over and not self.hogging else None
        self.fc = self.b_eff = self.h_c = self.h_s = self.row_strength = 0.0
        if self.slab and beam.studs:
            self.fc = w.given("f_c", self.slab.fc / factors.gamma_c, "MPa", "concrete strength over γ_c")
            self.h_c = w.given("h_c", self.slab.thickness, "mm", "solid concrete")
            self.h_s = w.given("h_s", self.slab.depth, "mm", "slab with its deck")
            self.b_eff = w.given("b_eff", beam.effective_width(hole.x), "mm", "effective width, Eq. 14")
            w.let("b_w [mm] = min(b_ft + 1.5 * h_s, b_eff)  # Eq. 15")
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
        w.let("A_f@ [mm²] = b_f@ * t_f@", s)
        w.let("A_w@ [mm²] = (h_@ - t_f@) * t_w@", s)
        centroid = f"(A_f{s} * t_f{s} + A_w{s} * (h_{s} + t_f{s})) / (2 * (A_f{s} + A_w{s}))"
        w.record(f"z_{s}", centroid, tee.centroid, "mm", "centroid from the outer face")
        w.let("N_@Rd [N] = A_f@ * f_yf@ + A_w@ * f_yw@  # Eq. 22", s)
        return tee

    @property
    def rows_over(self) -> float:
        """Rows of studs over the opening, not rounded."""
        return self.beam.rows_between(self.hole.x - self.l_o / 2, self.hole.x + self.l_o / 2)

    @property
    def in_full(self) -> float:
        """How much shallower each tee is at the opening's full height, where its shear resistance is taken."""
        return (self.hole.height - self.hole.equivalent_height) / 2

    def slab_limit(self, w: Sheet, x: float, s: str = "", whole_rows: bool = False) -> float:
        """The greatest compression in the slab at x."""
        if not self.slab:
            return w.given(f"N_cRd{s}", 0.0, "N", "no slab")
        studs = self.beam.connection_to(x, whole_rows) / self.beam.factors.gamma_v
        w.given(f"n_sc{s}", studs / self.row_strength, "", "rows of studs back to the nearer end of the slab")
        return w.let("N_cRd@ [N] = min(0.85 * f_c * b_eff * h_c, n_sc@ * P_row)  # Eq. 21", s)

    def slab_shear(self, w: Sheet) -> float:
        """The shear resistance of the slab, under the compression N_c of the sheet."""
        if not self.slab:
            return w.given("V_cRd", 0.0, "N", "no slab")
        return w.let(_SLAB_SHEAR)

    def slab_shear_under(self, compression: float) -> float:
        """The shear resistance of the slab under this compression, without its working."""
        trial = Sheet(self.working)
        trial.given("N_c", compression, "N", "trial compression")
        return self.slab_shear(trial)

    def tee_shear(self, w: Sheet, tee: Tee, s: str) -> float:
        """The shear resistance of one tee."""
        w.given(f"h_v{s}", tee.depth - self.in_full, "mm", "tee depth at the opening's full height")
        return w.let("V_@Rd [N] = 0.577 * f_yw@ * t_w@ * (h_v@ - t_f@ / 2)  # Eq. 17", s)

    def shear_resistance(self) -> float:
        """V_tRd + V_bRd + V_cRd: the shear resistance of both tees and of the slab without compression."""
        w = Sheet(self.working)
        return self.tee_shear(w, self.top, "t") + self.tee_shear(w, self.bottom, "b") + self.slab_shear_under(0.0)

    @property
    def slab_lever(self) -> float:
        """From the centroid of the top tee to the middle of the solid slab."""
        return self.top.centroid + self.h_s - self.h_c / 2

    def moment_limit(self, slab_limit: float) -> float:
        """The global moment at which one of the tees reaches its squash load."""
        tension = min(self.bottom.squash_load, slab_limit + self.top.squash_load)
        return tension * self.h_eff + min(tension, slab_limit) * self.slab_lever

    def axial_forces(self, w: Sheet) -> None:
        """Add the forces N_c, N_t and N_b in the slab and the tees, under the global moment M of the sheet."""
        if self.slab:
            w.let(_COMPOSITE_FORCES)
            in_top_tee = max(w["N_b"] - w["N_c"], 0.0)  # round-off alone can make it negative
            w.record("N_t", "N_b - N_c", in_top_tee, "N", "Eq. 25")
        else:
            w.let(_BARE_FORCES)


def tee_moment(w: Sheet, tee: Tee, s: str, web: str = "t_w") -> float:
    """The plastic moment of a tee by stress blocks, set out for a check by hand.

    `web` is the symbol of the web's thickness, without its suffix. The stem may be shorter than the sheet's tee has it,
    so its lengths are printed as numbers.
    """
    flange = f"b_f{s} * f_yf{s}"
    stem = f"{web}{s} * f_yw{s}"
    flange_force = w.let(f"F_f@ [N] = {flange} * t_f@", s)
    stem_force = w.record(f"F_w{s}", f"{stem} * {tee.stem:.6g}", tee.web_area * tee.fy_web, "N")
    if flange_force >= stem_force:
        w.let(f"y_@ [mm] = (F_f@ + F_w@) / (2 * {flange})", s)
        formula = f"F_f{s} * t_f{s} / 2 + F_w{s} * (t_f{s} + {tee.stem / 2:.6g}) - {flange} * y_{s}^2"
    else:
        w.let(f"y_@ [mm] = (F_f@ + F_w@) / (2 * {stem})  # from the stem's tip", s)
        flange_lever = tee.depth - tee.flange_thickness / 2
        formula = f"F_f{s} * {flange_lever:.6g} + F_w{s} * {tee.stem / 2:.6g} - {stem} * y_{s}^2"
    return w.record(f"M_pl{s}", formula, tee_plastic_moment(tee), "N·mm", "plastic moment of the tee")


class Failure(NamedTuple):
    """The multiple of a pair (V, M) at which an opening fails, with the working at that load."""

    factor: float
    mode: str
    working: Sheet
    figures: dict[str, float | None]


Solver = Callable[[Site, float, float], Failure]
Capacity = Callable[[Sheet], str]  # adds V_Rd to a sheet that has V and M, and returns the failure mode


def on_ray(start: Sheet, capacity: Capacity, shear: float, moment: float, moment_limit: float) -> Failure:
    """Scale (V, M) until V meets the shear that the opening can carry beside them, or M its limit."""

    def under(factor: float) -> tuple[Sheet, str]:
        w = Sheet(start)
        w.given("V", factor * shear, "N", "shear at failure, found by iteration")
        w.given("M", factor * moment, "N·mm", "moment that goes with it under this pattern of loads")
        return w, capacity(w)

    def excess(factor: float) -> float:
        w, _ = under(factor)
        return w["V"] - w["V_Rd"]

    highest = min(moment_limit / max(moment, 1e-300), 1e9 / max(shear, 1e-300))
    factor = crossing(excess, 0.0, highest) if shear else highest
    w, mode = under(factor)
    return Failure(factor, "bending" if factor == highest else mode, w, {})
