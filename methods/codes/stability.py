"""Buckling of the whole member, with the section at an opening and the critical loads of `cases.member`."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from vierendeel.cases.geometry.section import Section
from vierendeel.cases.mechanics import member, plastic
from vierendeel.cases.mechanics.thin_walled import constants
from vierendeel.cases.schema.loads import Weight
from vierendeel.methods.codes import plate_limits
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.sheet import Sheet

ALPHA = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # EN 1993-1-1, Table 6.1
PLACE = "whole member"
ELASTIC_NOTE = "elastic, by thin-walled beam theory with the file's braces and heights of load"


class Critical(NamedTuple):
    """The section that the moment uses most, and its resistance to first yield and to full plasticity."""

    x: float
    elastic: float
    plastic: float


def _critical_section(layout: Layout) -> Critical:
    moments = [(x, plastic.plastic_moment(section)) for section, places in layout.plain_sections for x in places]
    for _, hole, section, _ in layout.sites:
        moments.append((layout.high_moment_edge(hole, hole.equivalent_length), plastic.plastic_moment(section, hole)))
    x, moment = max(moments, key=lambda found: round(abs(layout.moment(found[0]).value) / found[1], 9))
    section, own = layout.beam.profile.at(x), constants(layout.beam, x)
    above, below = section.top_face - own.centroid, own.centroid - section.underside
    stress = min(section.top.fy_flange / above, section.bottom.fy_flange / below)
    return Critical(x, min(own.strong * stress, moment), moment)


def strongest_steel(layout: Layout) -> Section:
    """The section on whose sheet the whole member is checked. Only its yield strength is read."""
    return max(layout.beam.profile.sections, key=lambda each: min(each.top.fy_web, each.bottom.fy_web)).grounded


def _elastic(layout: Layout, base: Sheet) -> member.Critical:
    """Under uplift, self-weight hangs below the load and steadies the beam. To be safe, it is put on top."""
    loads = layout.loads
    if sum(patch.force for patch in layout.actions.loads) < 0:
        loads = tuple(load.model_copy(update={"height": "top"}) if isinstance(load, Weight) else load for load in loads)
    return member.critical(layout.beam, base["E"], loads, real_ends=True)


def _sheet(layout: Layout, base: Sheet, compact: bool) -> tuple[Sheet, float, member.Critical]:
    w, found, section = Sheet(base), _elastic(layout, base), _critical_section(layout)
    plate_limits.of_member_buckling(layout)
    w.given("M_y", section.elastic, "N·mm", "first yield of the section that the moment uses most")
    w.given("M_Rk", section.plastic if compact else section.elastic, "N·mm", "its resistance; elastic if it is slender")
    w.given("N_Rk", plastic.least_squash_load(layout.beam, with_openings=True), "N", "squash load of the least section")
    if found.moment < math.inf:
        share = abs(layout.actions.moment(section.x) / layout.actions.greatest_moment()) or 1.0
        w.given("M_cr", share * found.moment, "N·mm", f"at that section; {ELASTIC_NOTE}")
    return w, section.x, found


def _rules(
    layout: Layout, w: Sheet, x: float, found: member.Critical, clauses: tuple[str, str], strut: str
) -> Iterator[Rule]:
    """The sheet holds M_b. `strut` is the steps from N_cr to N_b, and `clauses` are those of a beam and a column."""
    if found.moment < math.inf:
        text = "E_d [N·mm] = abs(M)\nR_d [N·mm] = M_b"
        yield Rule("lateral-torsional-buckling", clauses[0], PLACE, x, w, {"M": layout.moment(x)}, text)
    for axis, force in (("weak", found.lateral_force), ("strong", found.vertical_force)):
        if force < math.inf:
            layout.recalled("Compression and bending add linearly, with the moment amplified in the plane of the web")
            own = Sheet(w)
            own.given("N_cry", found.vertical_force, "N", "elastic, in the plane of the web")
            own.given("N_cr", force, "N", f"about the {axis} axis; {ELASTIC_NOTE}")
            own.given("alpha_c", ALPHA[_column_curve(layout, axis)], "", f"curve {_column_curve(layout, axis)}")
            own.let(strut)
            text = "E_d = max(N_Ed, 0) / N_b + abs(M) / (M_b * max(1 - max(N_Ed, 0) / N_cry, 0.01))\nR_d = 1"
            effects = {"M": layout.moment(x), "N_Ed": layout.thrust}
            yield Rule("flexural-buckling", f"{clauses[1]}, {axis} axis", PLACE, x, own, effects, text)


def _column_curve(layout: Layout, axis: str) -> str:
    """EN 1993-1-1, Table 6.2. Cutting and rewelding cost one curve (Sonck and Belis 2016)."""
    section = layout.beam.profile.deepest
    favoured = section.top.root_radius > 0 and section.narrow and section.top.flange_thickness <= 40
    return "abcd"[(not favoured) + (axis == "weak") + bool(layout.sites)]


def _beam_curve(layout: Layout) -> str:
    """EN 1993-1-1, Table 6.4, and no better than curve c with openings (Sonck and Belis 2015)."""
    section = layout.beam.profile.deepest
    deep = section.depth > 2 * max(section.top.flange_width, section.bottom.flange_width)
    return max("abcd"[2 * (section.top.root_radius == 0) + deep], "c" if layout.sites else "a")


def _can_buckle(layout: Layout, base: Sheet) -> bool:
    return _elastic(layout, base) != member.Critical()


def by_eurocode(layout: Layout, base: Sheet, compact: bool) -> Iterator[Rule]:
    if not _can_buckle(layout, base):
        return
    w, x, found = _sheet(layout, base, compact)
    if layout.sites:
        layout.recalled("Member buckling takes the section at an opening, on Sonck's curves")
    if found.moment < math.inf:
        w.given("alpha_LT", ALPHA[_beam_curve(layout)], "", f"curve {_beam_curve(layout)}")
        w.let("lam_LT = sqrt(M_Rk / M_cr)\nM_b [N·mm] = chi(lam_LT, alpha_LT) * M_Rk / gamma_M1")
    else:
        w.let("M_b [N·mm] = M_Rk / gamma_M1")
    strut = "lam = sqrt(N_Rk / N_cr)\nN_b [N] = chi(lam, alpha_c) * N_Rk / gamma_M1"
    yield from _rules(layout, w, x, found, ("EN 1993-1-1, 6.3.2.2", "EN 1993-1-1, 6.3.1"), strut)


# AISC 360, F2. Each length is the one at which a bay between forks buckles under that uniform moment.
_AISC_LENGTHS = """
    M_r [N·mm] = 0.7 * M_y
    L_p [mm] = 1.76 * sqrt(I_z / A * E / f_y)
    a = pi^2 * E^2 * I_z * J / 2.6
    b = pi^4 * E^2 * I_z * C_w
    L_r [mm] = sqrt((a + sqrt(a^2 + 4 * b * M_r^2)) / 2) / M_r
"""
_AISC_BAY = """
    L_b [mm] = sqrt((a + sqrt(a^2 + 4 * b * M_0^2)) / 2) / M_0
    C_b = M_cr / M_0
    M_e [N·mm] = M_cr
"""
_AISC_CANTILEVER = """
    C_b = 1  # F1, for a cantilever whose tip is unbraced
    M_e [N·mm] = min(sqrt(a / L_b^2 + b / L_b^4), M_cr)  # (F2-4)
"""
_AISC_STRENGTH = """
    M_i [N·mm] = C_b * (M_Rk - (M_Rk - M_r) * (L_b - L_p) / (L_r - L_p))  # (F2-2)
    M_b [N·mm] = phi_b * min(M_Rk, M_e if L_b > L_r else min(M_i, M_e) if L_b > L_p else M_e)
"""


def _unbraced_tip(layout: Layout) -> float | None:
    """Return the length of a cantilever beyond the last brace of its compressed flange, if it has such a length."""
    beam = layout.beam
    held = beam.braced("top" if layout.pressed(beam.supports[0]) == "t" else "bottom")
    if not beam.is_cantilever or held is None:
        return None
    length = min(abs(x - beam.sag_place) for x in held)
    return length if length > beam.depth else None


def by_aisc(layout: Layout, base: Sheet, compact: bool, phi: float) -> Iterator[Rule]:
    if not _can_buckle(layout, base):
        return
    w, x, found = _sheet(layout, base, compact)
    own = constants(layout.beam, x)
    w.given("phi_b", phi, "", "resistance factor")
    if found.moment < math.inf:
        layout.recalled("L_b and C_b follow from the elastic critical moments, with the section at an opening")
        w.given("M_0", min(found.uniform_moment, 1e3 * w["M_Rk"]), "N·mm", "critical under uniform moment")
        w.given("A", own.area, "mm²", "area")
        w.given("I_z", own.weak, "mm⁴", "about the weak axis")
        w.given("J", own.torsion, "mm⁴", "torsion constant")
        w.given("C_w", own.warping, "mm⁶", "warping constant")
        if length := _unbraced_tip(layout):
            w.given("L_b", length, "mm", "the unbraced length")
        w.let(_AISC_LENGTHS + (_AISC_CANTILEVER if length else _AISC_BAY) + _AISC_STRENGTH)
    else:
        w.let("M_b [N·mm] = phi_b * M_Rk")
    strut = "k = N_Rk / N_cr\nN_b [N] = phi_b * N_Rk * (0.658^k if k <= 2.25 else 0.877 / k)  # (E3-2), (E3-3)"
    yield from _rules(layout, w, x, found, ("AISC 360, F2", "AISC 360, E3"), strut)
