"""What the two AISC guides share: resistance factors, and the plain section by AISC 360."""

from collections.abc import Iterator

from vierendeel.cases.beam import Beam
from vierendeel.methods.codes import plain
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.codes.section import steel_sheet
from vierendeel.methods.codes.sheet import Sheet

YOUNG = 200_000.0
DEAD_FACTOR = {"nominal": 1.0, "lrfd": 1.2, "asd": 1.0}


def factor(basis: str, phi: float) -> float:
    """What multiplies a nominal strength: one, φ, or 1/Ω with Ω = 1.5/φ."""
    return {"nominal": 1.0, "lrfd": phi, "asd": phi / 1.5}[basis]


def base_sheet(beam: Beam) -> Sheet:
    w = steel_sheet(beam, YOUNG)
    if slab := beam.slab:
        w.given("f_c", slab.fc, "MPa", "concrete strength")
        w.given("t_s", slab.depth, "mm", "slab with its deck")
        w.given("t_c", slab.thickness, "mm", "solid concrete")
        w.given("b_e", min(beam.span / 4, slab.width), "mm", "effective width")
        w.given("Q_n", beam.stud_resistance, "N", "one stud")
    return w


def plain_rules(layout: Layout, base: Sheet, basis: str) -> Iterator[Rule]:
    w = Sheet(base)
    w.let("""
        k_w = (h_w - r_t - r_b) / t_w / sqrt(E / f_y)
        C_v1 = min(1.10 * sqrt(5.34) / k_w, 1)
        V_n [N] = 0.6 * f_y * h * t_w * C_v1
        k_f = b_t / (2 * t_ft) / sqrt(E / f_yft)
    """)
    stocky = basis == "nominal" or layout.step(w["k_w"], 2.24, "the web is at the slenderness from which φ is 0.90")
    w.given("phi_v", factor(basis, 1.0 if stocky else 0.9), "", "resistance factor")
    yield from plain.shear(layout, w, "AISC 360, G2.1")
    compact = layout.step(max(w["k_f"] / 0.38, w["k_w"] / 3.76), 1, "the plain section is at the limit of compactness")
    layout.recalled("Bending of the plain section is plastic if it is compact, and else at first yield")
    if layout.beam.studs and not layout.beam.studs.resistance:
        layout.not_checked[
            "the strength of a stud by AISC 360: EN 1994-1-1 is used unless studs.resistance is given"
        ] = None
    yield from plain.bending(layout, base, "AISC 360, F2 and I3", compact, factor(basis, 0.9))
