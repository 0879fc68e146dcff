"""What the two AISC guides share: resistance factors, and the plain section by AISC 360."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from functools import lru_cache

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.reading.grades import KSI
from vierendeel.methods.codes import beam_ends, plain, plate_limits, shear_connection, stability
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Plain
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.codes.section import steel_sheet
from vierendeel.methods.sheet import Sheet

YOUNG = 29_000 * KSI
_steel_sheet = lru_cache(maxsize=4)(steel_sheet)
_BEARING = """
    R_y [N] = f_yw@ * t_w@ * ((2.5 if at_end else 5) * (t_f@ + r_@) + s_s)
    k_b = 4 * s_s / h - 0.2 if at_end and s_s > 0.2 * h else 3 * s_s / h
    R_c [N] = (0.4 if at_end else 0.8) * t_w@^2 * (1 + k_b * (t_w@ / t_f@)^1.5) * sqrt(E * f_yw@ * t_f@ / t_w@)
    F_Rd [N] = min(phi_y * R_y, phi_c * R_c)
"""


def factor(basis: str, phi: float) -> float:
    """What multiplies a nominal strength: one, φ, or 1/Ω with Ω = 1.5/φ."""
    return {"nominal": 1.0, "lrfd": phi, "asd": phi / 1.5}[basis]


def base_sheet(beam: Beam, section: Section) -> Sheet:
    w = Sheet(_steel_sheet(beam, section, YOUNG))
    if slab := beam.slab:
        w.given("f_c", slab.fc, "MPa", "concrete strength")
        w.given("t_s", slab.depth, "mm", "slab with its deck")
        w.given("t_c", slab.thickness, "mm", "solid concrete")
        w.given("Q_n", beam.stud_resistance, "N", "one stud")
    return w


def _of_section(layout: Layout, own: Plain, basis: str) -> Generator[Rule, None, bool]:
    """Returns whether it is compact."""
    base = base_sheet(layout.beam, own.section)
    w = Sheet(base)
    w.let("""
        k_w = (h_w - r_t - r_b) / t_w / sqrt(E / f_y)
        C_v1 = min(1.10 * sqrt(5.34) / k_w, 1)
        V_n [N] = 0.6 * f_y * h * t_w * C_v1
        k_ft = b_t / (2 * t_ft) / sqrt(E / f_yft)
        k_fb = b_b / (2 * t_fb) / sqrt(E / f_yfb)
    """)
    stocky = basis == "nominal" or layout.step(w["k_w"], 2.24, "the web is at the slenderness from which φ is 0.90")
    w.given("phi_v", factor(basis, 1.0 if stocky else 0.9), "", "resistance factor")
    yield from plain.shear(layout, own, w, "AISC 360, G2.1")
    step = "the plain section is at the limit of compactness"
    compact = {s: layout.step(max(w[f"k_f{s}"] / 0.38, w["k_w"] / 3.76), 1, step) for s in layout.bare_pressed}
    for s in compact:
        layout.limit("", "b_f/(2 t_f) of a compressed flange, over √(E/F_y)", w[f"k_f{s}"], None, 1.0)
    if layout.thrust.value > 0:
        layout.limit("", "h/t_w of a compressed web, over √(E/F_y)", w["k_w"] * layout.squashed, None, 1.49)
    layout.recalled("Bending of the plain section is plastic if it is compact, and else at first yield")
    yield from plain.bending(layout, own, base, ("AISC 360, F2 and I3", None), compact, factor(basis, 0.9))
    w.given("phi_c", factor(basis, 0.75), "", "resistance factor in crippling")
    w.given("phi_y", factor(basis, 1.0), "", "resistance factor in local yielding")
    yield from plain.bearing(layout, own, w, "AISC 360, J10.2 and J10.3", _BEARING)
    return all(compact.values())


def plain_rules(layout: Layout, basis: str) -> Iterator[Rule]:
    compact = True
    for own in layout.plain_sections:
        compact &= yield from _of_section(layout, own, basis)
    yield from beam_ends.rules(layout, beam_ends.Factors(YOUNG, factor(basis, 0.9), 0.6 * factor(basis, 1.0)))
    plate_limits.flag(layout)
    base = base_sheet(layout.beam, stability.strongest_steel(layout))
    yield from stability.by_aisc(layout, base, compact, factor(basis, 0.9))


def rule_set(
    name: str,
    title: str,
    basis: str,
    rules: Callable[[Layout], Iterable[Rule]],
    added_deflection: Callable[[Layout], float],
    left_out: Sequence[str],
) -> RuleSet:
    """Return one of the guides, with the materials and the shear connection of AISC 360."""
    return RuleSet(
        name,
        title,
        basis,
        YOUNG,
        rules,
        added_deflection,
        left_out,
        requirements=shear_connection.by_aisc,
        with_own_materials=shear_connection.with_aisc_materials,
        stud_limits=shear_connection.aisc_stud_limits,
    )
