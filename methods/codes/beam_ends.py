"""Where the section is no longer an I: notches, connections, the openings among them, and steps in depth.

None of the guides on openings has rules for these. They are checked by mechanics, and differ only in their factors.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry import side_view
from vierendeel.cases.geometry.outline import LEAST_WEB, Hole, distance, touch
from vierendeel.cases.geometry.profile import depth_step
from vierendeel.cases.geometry.section import Section, Tee
from vierendeel.cases.schema.beam_ends import Cope, notched
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import at_ends
from vierendeel.methods.codes.rule import Effect, Rule
from vierendeel.methods.sheet import Sheet

CUTS = 8  # along an opening
OUTSTAND = 0.57  # the buckling coefficient of a stem whose tip is pressed most (EN 1993-1-5, Table 4.2)
_SHEAR = "E_d [N] = abs(V)\nR_d [N] = V_n"
_BENDING = """
    rho = (2 * min(max(abs(V) / V_n, 0.5), 0.99) - 1)^2  # for high shear
    E_d [N·mm] = abs(M)
    R_d [N·mm] = phi * W * min(f_y * (1 - rho), f_b)
"""
# Cheng and Yura (1986), as the AISC Manual has them
_ONE_FLANGE = """
    f = 2 * c / d if c <= d else 1 + c / d
    k = 2.2 * (h_o / c)^(1.65 if c <= h_o else 1)
    f_cr [MPa] = 0.904 * E * (t_w / h_o)^2 * f * k  # local buckling of the stem
"""
_BOTH_FLANGES = """
    f_d = max(3.5 - 7.5 * d_c / d, 1)
    f_cr [MPa] = 0.62 * pi * E * t_w^2 / (c * h_o) * f_d  # lateral buckling of the web that is left
"""
# Yield and elastic buckling are combined as in the modified Rankine formula. A notched tee has a shape factor of 1.5.
_END_PANEL = """
    sigma_E [MPa] = 0.904 * E * (t_w / h_p)^2  # Euler's stress of the panel
    V_cr [N] = k_v * (1 - h_f / h_p) * sigma_E * h_p * t_w
    V_y [N] = f_y * h_p * t_w / sqrt(3)
"""
_NOTCHED_PANEL = """
    u_y = sqrt((V / V_y)^2 + (M / (1.5 * W * f_y))^2)  # the loads over those at yield
    u_cr = abs(V) / V_cr + abs(M) / (W * f_cr)  # and over those at elastic buckling
"""
_FLANGED_PANEL = """
    u_y = abs(V) / V_y  # the loads over those at yield
    u_cr = abs(V) / V_cr + abs(Q) / (4 * sigma_E * h_p * t_w)  # and over those at elastic buckling
"""
_RANKINE = "E_d = sqrt(u_y^2 + u_cr^2) / phi\nR_d = 1"
WITH_FREE_EDGE = 3.2  # k_v of a notched web, as in the AISC Manual
BETWEEN_FLANGES = 5.34


class Factors(NamedTuple):
    """What multiplies a nominal strength in bending, and f_y in shear. `alpha` is that of a buckling curve, if any."""

    young: float
    bending: float
    shear: float
    alpha: float | None = None


def _sheet(factors: Factors, tees: Sequence[Tee], web_area: float) -> Sheet:
    w = Sheet()
    w.given("E", factors.young, "MPa", "the code's own modulus")
    w.given("phi", factors.bending, "", "factor on bending")
    w.given("phi_v", factors.shear, "", "the strength in shear over f_y, with its factor")
    w.given("f_y", min(min(tee.fy_web, tee.fy_flange) for tee in tees), "MPa", "the least yield strength")
    w.given("t_w", min(tee.web_thickness for tee in tees), "mm", "web thickness")
    w.given("A_v", web_area, "mm²", "the web that carries the shear")
    w.let("V_n [N] = phi_v * f_y * A_v")
    return w


def _tee_sheet(factors: Factors, section: Section) -> Sheet:
    """Of a section that has lost a flange, or both."""
    tees = section.top, section.bottom
    w = _sheet(factors, tees, sum((tee.depth - tee.flange_thickness / 2) * tee.web_thickness for tee in tees))
    w.given("h_o", section.depth, "mm", "depth that is left")
    w.given("I", section.inertia, "mm⁴", "its second moment of area")
    w.given("y", section.centroid - section.underside, "mm", "its centroid, above its underside")
    w.let("W [mm³] = I / max(y, h_o - y)")
    return w


def _buckling(layout: Layout, w: Sheet, x: float, alpha: float | None, place: str) -> None:
    copes = [cope for cope in layout.beam.copes if cope.covers(x)]
    whole, support = layout.beam.profile.at(x), 0.0 if copes[0].outwards < 0 else layout.beam.span
    pressed = next((cope for cope in copes if cope.half[0] == layout.pressed(x)), None)
    if not pressed:
        w.let("f_b [MPa] = f_y  # the cut edge is in tension")
        return
    depth = w.given("d", whole.depth, "mm", "depth of the whole section")
    length = w.given("c", abs(pressed.x - support), "mm", "length of the notch")
    cut = w.given(
        "d_c", whole.top_face - pressed.y if pressed.half == "top" else pressed.y - whole.underside, "mm", "its depth"
    )
    layout.limit(place, "notch length/depth", length / depth, None, 2)
    layout.limit(place, "notch depth/depth", cut / depth, None, 0.2 if len(copes) > 1 else 0.5)
    if not any(abs(at - pressed.x) < depth / 2 for at in layout.beam.braced(pressed.half) or [pressed.x]):
        layout.flag("the flange has no lateral restraint where the notch cuts it", place)
    w.let(_BOTH_FLANGES if len(copes) > 1 else _ONE_FLANGE)
    if alpha:
        w.given("alpha", alpha, "", "imperfection factor")
    w.let("f_b [MPa] = " + ("chi(sqrt(f_y / f_cr), alpha) * f_y" if alpha else "f_cr"))


def _notches(layout: Layout, factors: Factors) -> Iterator[Rule]:
    beam = layout.beam
    for x in layout.notched_stations:
        copes = [cope for cope in beam.copes if cope.covers(x)]
        w, place = _tee_sheet(factors, beam.section_at(x)), f"{'left' if copes[0].outwards < 0 else 'right'} notch"
        layout.recalled("A notched end is an elastic tee, which buckles as Cheng and Yura found")
        yield Rule("notch-shear", "notched end", place, x, w, layout.at(x), _SHEAR)
        if layout.moment(x).value:
            _buckling(layout, w, x, factors.alpha, place)
            yield Rule("notch-bending", "notched end", place, x, w, layout.at(x), _BENDING)


def _end_panel(layout: Layout, factors: Factors, support: float) -> Iterator[Rule]:
    """The web at an end that has no stiffener, or that has lost its compressed flange, buckles under the reaction.

    The web on the loaded side of a connection is a strut that nothing holds, and it lowers the critical shear.
    """
    beam = layout.beam
    hanging = beam.hanging_at(support)
    copes = [cope for cope in beam.copes if cope.covers(support)]
    pressed = next((cope for cope in copes if cope.half[0] == layout.pressed(cope.x)), None)
    reaction = next((-force for x, _, force in layout.actions.reactions if x == support), 0.0)
    if not reaction or not (pressed or (hanging and not beam.plate_at(support))):
        return
    section, place = beam.section_at(support), f"{'right' if support else 'left'} end"
    low, high = section.web_faces
    w = _tee_sheet(factors, section) if pressed else _sheet(factors, (section.top, section.bottom), 0.0)
    depth = w.given("h_p", high - low, "mm", "clear depth of the web at the end")
    unheld = 0.0
    if hanging:
        unheld = high - hanging.high if reaction > 0 else hanging.low - low
    w.given("h_f", min(max(unheld, 0.0), 0.9 * depth), "mm", "the part of it on the loaded side of the connection")
    w.given("k_v", WITH_FREE_EDGE if pressed else BETWEEN_FLANGES, "", "buckling coefficient in shear")
    w.let(_END_PANEL)
    layout.recalled("The buckling of the web at a notch or a connection is our own rule, which was compared with FE")
    effects = {"V": Effect(reaction, "reaction")}
    if pressed:
        _buckling(layout, w, pressed.x, None, f"{'right' if support else 'left'} notch")
        effects["M"] = layout.moment(pressed.x, "moment at the end of the notch")
    else:
        inside = support + (-depth if support else depth) / 2
        patches = [patch for patch in layout.actions.loads if patch.start < inside < patch.end]
        line_load = sum(patch.force / (patch.end - patch.start) for patch in patches)
        effects["Q"] = Effect(line_load * depth, "line load on a length h_p")
    name, text = ("notch-buckling", _NOTCHED_PANEL) if pressed else ("end-web-buckling", _FLANGED_PANEL)
    yield Rule(name, "web at the end", place, support, w, effects, text + _RANKINE)


def _necks(layout: Layout, factors: Factors) -> Iterator[Rule]:
    """The tee of an opening hands its half of the shear to the web between that opening and a notch."""
    for cope, site in product(layout.beam.copes, layout.sites):
        neck, tee = distance(layout.beam.holes[site.number].outline, cope.outline), site.section.tee(cope.half)
        if neck < site.section.depth / 2:
            w, place = _sheet(factors, [tee], neck * tee.web_thickness), f"between a notch and {site.place}"
            text = "E_d [N] = abs(V) / 2\nR_d [N] = V_n"
            yield Rule("notch-shear", "web beside a notch", place, cope.x, w, layout.at(cope.x), text)


def _steps(layout: Layout, factors: Factors) -> Iterator[Rule]:
    """The flange of the shallower side ends at a step, so it is left out there."""
    for before, after in pairwise(layout.beam.profile.stretches):
        x, section = after.start, min(before.last, after.first, key=lambda each: each.depth)
        faces = zip(("bottom", "top"), section.web_faces)
        if gone := [Cope(half, 1, x, y, 0.0, -1) for half, y in faces if depth_step(before.last, after.first, half)]:
            layout.flag("the depth steps, and the section there is taken without the flange that ends", f"x = {x:g} mm")
            w = _tee_sheet(factors, notched(section, gone))
            w.let("f_b [MPa] = f_y  # the flanges on either side hold the web")
            yield Rule("bending", "step in depth", "step", x, w, layout.at(x), _BENDING)


def _connections(layout: Layout, factors: Factors) -> Iterator[Rule]:
    for each in layout.beam.hangings:
        section = layout.beam.section_at(each.x)
        held = sum(high - low for low, high in side_view.held_by(layout.beam, each))
        w = _sheet(
            factors, (section.top, section.bottom), held * min(section.top.web_thickness, section.bottom.web_thickness)
        )
        reaction = Effect(next(force for x, _, force in layout.actions.reactions if x == each.x), "reaction")
        layout.not_checked[
            "a connection's bolts, welds and plates, and the net section and tearing of the web there"
        ] = None
        yield Rule("connection-shear", "web at a connection", each.kind, each.x, w, {"V": reaction}, _SHEAR)


def _parts(beam: Beam, hole: Hole, x: float) -> dict[str, Tee]:
    """What stands above and below an opening at x."""
    section, levels = beam.section_at(x), hole.crossings(0, x)
    depths = {"top": section.top_face - max(levels), "bottom": min(levels) - section.underside}
    return {
        half: replace(section.tee(half), depth=depth)
        for half, depth in depths.items()
        if depth > section.tee(half).flange_thickness
    }


def _borne(beam: Beam, hole: Hole, half: str) -> bool:
    """Whether the part on one side of a broken opening reaches the support, and so can carry anything."""
    if any(cope.half == half and touch(hole.outline, cope.outline, LEAST_WEB) for cope in beam.copes):
        return False
    crossed = [each for each in beam.hangings if hole.left < each.x < hole.right and not beam.plate_at(each.x)]
    held = (span for each in crossed for span in side_view.held_by(beam, each))
    return not crossed or any((low > hole.y) == (half == "top") for low, _ in held)


def _moment_of(tee: Tee, young: float) -> float:
    """At first yield, or when its stem buckles."""
    buckles = OUTSTAND * math.pi**2 * young / 10.92 * (tee.web_thickness / tee.stem) ** 2
    return tee.inertia / max(tee.centroid, tee.depth - tee.centroid) * min(tee.fy_web, tee.fy_flange, buckles)


def _opening(layout: Layout, factors: Factors, number: int, hole: Hole) -> Iterator[Rule]:
    """Its parts bend on their own. Only those of an opening that is whole also carry the moment as a couple."""
    beam, broken = layout.beam, hole in layout.beam.broken_holes
    start, end = max(hole.left, beam.ends[0]), min(hole.right, beam.ends[1])
    layout.flag("an opening at a notch or an end is not covered, and has only an elastic check", f"opening {number}")
    for x in (start + (end - start) * (0.001 + 0.998 * i / CUTS) for i in range(CUTS + 1)):
        parts = _parts(beam, hole, x)
        if not parts:
            continue
        tees = [tee for half, tee in parts.items() if not broken or _borne(beam, hole, half)] or list(parts.values())
        w = _sheet(factors, tees, sum((tee.depth - tee.flange_thickness / 2) * tee.web_thickness for tee in tees))
        w.given(
            "M_e", sum(_moment_of(tee, factors.young) for tee in tees), "N·mm", "elastic, of the parts on their own"
        )
        if broken or len(tees) < 2:
            text = "E_d = sqrt((M / (phi * M_e))^2 + (V / V_n)^2)\nR_d = 1"
        else:
            w.given("a", abs(x - hole.x), "mm", "from the centre of the opening")
            w.given("z", beam.section_at(x).depth - sum(tee.centroid for tee in tees), "mm", "between the two parts")
            w.given("A", min(tee.area for tee in tees), "mm²", "the smaller of them")
            text = "E_d = sqrt(((abs(V) * a / M_e + abs(M) / (z * A * f_y)) / phi)^2 + (V / V_n)^2)\nR_d = 1"
        yield Rule("end-opening", "elastic parts", f"opening {number}", x, w, layout.at(x), text)


def rules(layout: Layout, factors: Factors) -> Iterator[Rule]:
    yield from _notches(layout, factors)
    yield from _necks(layout, factors)
    yield from _steps(layout, factors)
    yield from _connections(layout, factors)
    for support in (0.0, layout.beam.span):
        yield from _end_panel(layout, factors, support)
    for number, hole in enumerate(layout.beam.holes):
        if at_ends(layout.beam, hole):
            yield from _opening(layout, factors, number, hole)
