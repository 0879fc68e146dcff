"""EN 1993-1-13:2024, main method, for bare steel. Only its scope was seen, so its checks carry no clause numbers."""

import math
from collections.abc import Iterator
from dataclasses import replace

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import ROUNDED_RECTANGLES
from vierendeel.cases.mechanics import statics
from vierendeel.methods.codes import deflection
from vierendeel.methods.codes.assessment import Assessment, assess
from vierendeel.methods.codes.euro_openings import YOUNG, Opening, Reading, base_sheet, class_length, plain_rules
from vierendeel.methods.codes.euro_posts import is_round, post_rules
from vierendeel.methods.codes.judging import RuleSet
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Site, sites_of
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.sheet import Sheet

TITLE = "EN 1993-1-13"
CLAUSES = dict.fromkeys(("shear", "bending", "vierendeel", "web-buckling"), "main method")
CLAUSES |= {f"web-post-{name}": "web posts" for name in ("shear", "bending", "buckling")} | {"end-post": "end posts"}
# Greatest h_o/h and a_o/h_o, and least post width over h_o (over a_o for a rectangle)
LIMITS = {"circular": (0.8, 1, 0.1), "rectangular": (0.75, 2.5, 0.5), "elongated": (0.8, 3, 0.1)}
LIMITS |= {"hexagonal": (0.75, 1.5, 0.25), "sinusoidal": (0.8, 5, 0.25)}
LEFT_OUT = (
    "the alternative method for circular openings",
    "loads that bear on a post or a tee, beyond the bending of that tee",
)


def _tee_buckling(layout: Layout, opening: Opening) -> Iterator[Rule]:
    """The compressed tee over a long opening, as in SCI's example of May 2024."""
    hole, w = opening.site.hole, Sheet(opening.sheet)
    s = layout.pressed(hole.x)
    step = "the opening is 6 ε h_t long, from which its tee is checked as a strut"
    if hole.shape == "circular" or layout.step(class_length(hole), 6 * w[f"eps_{s}"] * w[f"h_{s}"], step):
        return
    layout.recalled("The length from which a tee is checked as a strut; service loads are the file's over 1.4")
    w.let(
        """
        lam = 0.5 * l_e / (sqrt(I_@ / A_@) * lam_1)
        N_bk [N] = chi(lam, 0.49) * N_@Rd * gamma_M0 / gamma_M1  # buckling in the plane of the web
        """,
        s,
    )
    edge = layout.moment(layout.high_moment_edge(hole, w["l_e"]), "moment at the high-moment edge")
    effects = layout.at(hole.x) | {"M_e": edge, "M_q": layout.over(hole.x, w["l_e"], s)}
    hinge = "M_el@" if f"M_el{s}" in w.values else "M_pl@"
    text = f"""
        N [N] = abs(M_e) / h_eff{" + max(N_Ed, 0) * A_@ / (A_t + A_b)" * layout.axial}
        M_T [N·mm] = abs(V) * l_e / 2 * I_@ / (I_t + I_b)
        w [mm] = abs(V) / 1.4 * l_e^3 / (12 * E * (I_t + I_b))  # sway in service
        E_d = N / N_bk + (0.4 * (M_T + N * w) + abs(M_q)) / {hinge}
        R_d = 1
    """.replace("@", s)
    yield Rule("tee-buckling", "compressed tee", opening.site.place, hole.x, w, effects, opening.hinges + text)


def _limits(layout: Layout, site: Site) -> None:
    hole, section, place = site.hole, site.section, site.place
    highest, longest, narrowest = LIMITS.get(hole.shape, LIMITS["rectangular"])
    top, bottom = section.depth - hole.top, hole.bottom
    layout.limit(place, "height/depth", hole.height / section.depth, None, highest)
    layout.limit(place, "length/height", hole.length / hole.height, None, None if hole.reinforcement else longest)
    if hole.shape in ("circular", "hexagonal"):
        stem = min(top - section.top.flange_thickness, bottom - section.bottom.flange_thickness)
        layout.limit(place, "stem of a tee in mm", stem, max(30, section.top.root_radius + 10))
    else:
        pressed = top if layout.pressed(hole.x) == "t" else bottom
        layout.limit(place, "tee depth/depth", min(top, bottom) / section.depth, 0.1)
        layout.limit(place, "compressed tee depth/length", pressed / class_length(hole), 1 / 12)
        layout.recalled("The limits and the post rules of openings that are not circular")
    name, size = ("height", hole.height) if is_round(hole) else ("length", hole.length)
    for left, right in (pair for pair in layout.posts if site in pair):
        layout.limit(place, f"post width/opening {name}", (right.hole.left - left.hole.right) / size, narrowest)
    for width in (width for _, other, width in layout.end_posts() if other == site):
        layout.limit(place, f"end post/opening {name}", width / size, 0.25 if is_round(hole) else 0.5)
    if hole.reinforcement:
        layout.limit(place, "anchorage in mm", hole.reinforcement.anchorage, hole.length / 4)
        layout.recalled("Reinforced openings follow SCI P355, since the standard's own rules were not found")
    if abs(top - bottom) > 1 or replace(section.top, depth=0) != replace(section.bottom, depth=0):
        layout.recalled("The moment in a post between unequal tees")


def first_yield(site: Site, shear: float, moment: float) -> float:
    """The multiple of the actions at which the edge of a cell between equal tees yields, on radial planes."""
    tee, radius, worst = site.section.top, site.hole.height / 2, 0.0
    plain = replace(tee, depth=site.section.depth / 2 - radius)
    reach = radius + plain.depth - plain.centroid
    axial, half = abs(moment) / (2 * reach), abs(shear) / 2
    for degrees in range(46):
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        cut = replace(tee, depth=site.section.depth / 2 / cos - radius, flange_thickness=tee.flange_thickness / cos)
        tip = cut.depth - cut.centroid
        bending = half * (radius + tip) * sin - axial * (reach - (radius + tip) * cos)
        worst = max(worst, (axial * cos + half * sin) / cut.area + bending * tip / cut.inertia)
    return tee.fy_web / worst


def _rules(layout: Layout) -> list[Rule]:
    factors = layout.beam.factors
    design = factors.en1993_1_13 == "design"
    reading = Reading(CLAUSES, False, 0.21, factors.partial(design), factors.stems == "cut")
    openings = [Opening(layout, reading, site) for site in layout.sites]
    rules = [rule for opening in openings for rule in (*opening.rules(), *_tee_buckling(layout, opening))]
    rules += [*post_rules(layout, reading, openings, capped=True), *plain_rules(layout, reading)]
    layout.flag_common(ROUNDED_RECTANGLES)
    sheets = (base_sheet(layout, reading, own.section) for own in layout.plain_sections)
    layout.limit("", "web slenderness h_w/(ε t_w)", max(w["h_w"] / w["t_w"] / w["eps_t"] for w in sheets), None, 121)
    layout.recalled("The limits on height, end posts and tees; the strut beside a lone opening")
    for site in layout.sites:
        _limits(layout, site)
    return rules


def _with_first_yield(beam: Beam, found: Assessment) -> Assessment:
    """Under the file's loads, if a concentric cell between equal tees governs."""
    cell = next((site for site in sites_of(beam) if site.place == found.governing.place), None)
    if not cell or beam.has_load("axial") or cell.section.top != cell.section.bottom:
        return found
    actions = statics.total(beam).at(cell.hole.x)
    if cell.hole.shape != "circular" or cell.hole.y != cell.section.depth / 2 or not any(actions):
        return found
    return replace(found, figures={**found.figures, "first_yield_factor": first_yield(cell, *actions)})


def rule_set(beam: Beam) -> RuleSet:
    basis = beam.factors.en1993_1_13
    return RuleSet("en1993-1-13", TITLE, basis, YOUNG, _rules, deflection.p355_share, LEFT_OUT, covers_slab=False)


def check(beam: Beam) -> Assessment:
    return _with_first_yield(beam, assess(rule_set(beam), beam))
