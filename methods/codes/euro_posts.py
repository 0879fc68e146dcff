"""Web posts and end posts by SCI P355 and EN 1993-1-13. Numbers in brackets are P355's equations."""

from collections.abc import Iterator, Mapping, Sequence

from vierendeel.cases.geometry.outline import Hole
from vierendeel.methods.codes.euro_openings import Opening, Reading
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import with_least_plates
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.codes.section import of_tees
from vierendeel.methods.sheet import Sheet

_LEVER = (
    of_tees("""
    z_o@ [mm] = (A_f@ * t_f@ + (h_o@^2 - t_f@^2) * t_w@ + 2 * A_r@ * d_r@) / (2 * (A_f@ + (h_o@ - t_f@) * t_w@ + A_r@))
""")
    + "h_p [mm] = h - z_ot - z_ob  # between the tees at the opening's full height\n"
)
_BARE = """
    dN [N] = 0  # no slab
    V_wp [N] = abs(V) * s / h_p  # horizontal shear
    M_wp [N·mm] = abs(abs(V) * (V_tRd - V_bRd) / (V_tRd + V_bRd) * s / 2 + V_wp * e_o)  # (34)
"""
_COMPOSITE = """
    V_wp [N] = max(abs(V) * s / (h_p + z_c), (abs(V) * s - dN * z_c) / h_p)  # (29), (31)
    V_b [N] = abs(V) * V_bRd / (V_tRd + V_bRd + V_cRd)
    M_wp [N·mm] = abs((abs(V) - 2 * V_b) * s / 2 + V_wp * e_o - min(dN, V_wp) * z_c / 2) if e_o else 0  # (34)
"""
_VERTICAL = """
    V_par [N] = (Q + 4 * max(M_NVb, 0) / l_o) / (1 + g_p / h_p) + dN * z_c / s  # partial connection
    V_full [N] = (Q + 4 * max(M_NVb, 0) / l_o) * (h_p + h_s - h_c / 2) / (h_p + g_f)  # full connection
    E_d [N] = abs(V)
    R_d [N] = V_par if V_wp > dN else V_full  # (47) to (53)
"""


def is_round(hole: Hole) -> bool:
    return hole.shape not in ("rectangular", "polygon")


def _reach(hole: Hole) -> float:
    """The widest post that counts as close."""
    return hole.length - 0.55 * hole.height if hole.shape == "elongated" else hole.length


def _post(layout: Layout, reading: Reading, pair: tuple[Opening, Opening], capped: bool) -> Iterator[Rule]:
    left, right = (each.site for each in pair)
    # The tees are those of the larger opening, or else of the one with fewer studs behind it.
    larger = max(pair, key=lambda each: (*each.site.severity, -each.sheet.values.get("n", 0)))
    if (site := layout.beside_post(larger.site, left, right)) != larger.site:
        larger = Opening(layout, reading, site)
    a, b, w = left.hole, right.hole, Sheet(larger.sheet)
    x, effects, rounded = (a.right + b.left) / 2, layout.at_post(left, right), is_round(a) and is_round(b)
    w.given("s", b.x - a.x, "mm", "between the centres of the openings")
    width = w.given("s_o", b.left - a.right, "mm", "width of the post")
    offsets = [each.hole.y - each.section.depth / 2 for each in (left, right)]
    height = max((a.height + b.height) / 2, 0.75 * max(a.height, b.height)) + abs(offsets[0] - offsets[1])
    w.given("h_o", height, "mm", "height of the openings; by SCI AD 419 if they differ")
    eccentricity = sum(offsets) / 2
    w.given("e_o", eccentricity * (abs(eccentricity) > 0.5), "mm", "their eccentricity, upwards")
    w.let(_LEVER)
    if larger.composite:
        w.given("dN", layout.studs_over((a.x + b.x) / 2, w["s"]) * w["P_Rd"], "N", "the studs within s")
        layout.step(abs(eccentricity), 0.5, "the moment in a post is taken as zero for concentric openings only")
    forces = larger.forces + _COMPOSITE if larger.composite else _BARE

    def rule(name: str, sheet: Sheet, text: str) -> Rule:
        place = f"post between openings {left.number} and {right.number}"
        return Rule(name, reading.clauses[name], place, x, sheet, effects, text)

    yield rule("web-post-shear", w, forces + "E_d [N] = V_wp\nR_d [N] = s_o * t_w * f_y / sqrt(3) / gamma_M0  # (36)")
    w.let("M_wpRd [N·mm] = s_o^2 * t_w * f_y / 6 / gamma_M0  # (45)")
    lever = "" if rounded else " + V_wp * h_o / 2"
    if w["e_o"] or not rounded or abs(w["V_tRd"] - w["V_bRd"]) > 1e-3 * w["V_tRd"]:
        yield rule("web-post-bending", w, forces + f"E_d [N·mm] = M_wp{lever}\nR_d [N·mm] = M_wpRd")
    if not _is_close(layout, a, b) or layout.stiffened(a.right, b.left):
        return
    length = f"{1.75 if rounded else 2.5} * sqrt(s_o^2 + h_o^2)"
    if capped and width > 0.93 * height:
        layout.recalled("The cap on the slenderness of a web post")
        length = f"min({length}, {2.4 if rounded else 3.5} * h_o)"
    w.let(f"lam = {length} / (t_w * lam_1)\nN_wpRd [N] = chi(lam, alpha) * s_o * t_w * f_y / gamma_M1")
    yield rule("web-post-buckling", w, forces + "E_d [N] = V_wp + 2 * M_wp / h_o\nR_d [N] = N_wpRd")
    if larger.composite:
        w.given("l_o", larger.site.hole.length, "mm", "length of the opening")
        limits = {
            "web-post-bending": ("2 * M_wpRd / s", "2 * e_o" + " + h_o" * (not rounded), "g_p"),
            "web-post-buckling": ("N_wpRd * h_o / s", "h_o", "h_o + 2 * e_o"),
        }
        for name, (carried, partial, full) in limits.items():
            own = Sheet(w)
            own.let(f"Q [N] = {carried}\ng_p [mm] = {partial}\ng_f [mm] = {full}")
            yield rule(name, own, larger.hinges + _COMPOSITE + _VERTICAL)


def _is_close(layout: Layout, a: Hole, b: Hole) -> bool:
    step = "a post is as wide as its opening is long, where close openings become wide ones"
    return layout.step(b.left - a.right, max(_reach(a), _reach(b)), step)


def _beside(layout: Layout, reading: Reading, opening: Opening) -> Iterator[Rule]:
    """The web beside an opening that has no close neighbour."""
    hole, w = opening.site.hole, Sheet(opening.sheet)
    step = "the web beside an opening is at the slenderness from which it is checked"
    if layout.step(hole.height / w["t_w"], 25 if is_round(hole) else 20, step):
        return
    w.given("h_o", hole.height, "mm", "height of the opening")
    w.let(f"lam = {2.5 if is_round(hole) else 3.5} * h_o / (t_w * lam_1)")
    text = """
        E_d [N] = abs(V) * max(V_tRd, V_bRd) / (V_tRd + V_bRd + V_cRd)  # the larger shear of a tee
        R_d [N] = chi(lam, alpha) * h_o / 2 * t_w * f_y / gamma_M1
    """
    clause, place = reading.clauses["web-buckling"], opening.site.place
    yield Rule("web-buckling", clause, place, hole.x, w, layout.at(hole.x), opening.forces + text)


def _end_posts(layout: Layout, clauses: Mapping[str, str], openings: Mapping[int, Opening]) -> Iterator[Rule]:
    for support, site, width in layout.end_posts():
        hole, opening = site.hole, openings[site.number]
        if width > 2 * hole.length:
            continue
        least = with_least_plates(layout.beam, site, min(support, hole.left), max(support, hole.right))
        w = Sheet((opening if least == site else Opening(layout, opening.reading, least)).sheet)
        layout.recalled("End posts follow EN 1993-1-13, and a stiffener at the support shares their horizontal shear")
        plate = next((plate for plate in layout.beam.plates if abs(plate.x - support) < 1), None)
        w.given("s_e", width, "mm", "from the support to the opening")
        w.given("h_o", hole.height, "mm", "height of the opening")
        w.given("x_o", abs(hole.x - support), "mm", "from the support to its centre")
        w.given("A_p", plate.width * plate.thickness if plate else 0.0, "mm²", "stiffener at the support")
        w.let(_LEVER)
        x = support + (width / 2 if hole.x > support else -width / 2)
        effects, place = layout.at((support + hole.x) / 2), f"end post beside {site.place}"
        text = "E_d [N] = abs(V) * x_o / h_p\nR_d [N] = (s_e * t_w + A_p) * f_y / sqrt(3) / gamma_M0"
        yield Rule("end-post-shear", clauses["end-post"], place, x, w, effects, text)
        if not plate:
            w.let("lam = min(1.75 * sqrt(s_e^2 + h_o^2), 2.45 * h_o) / (t_w * lam_1)")
            text = (
                "E_d [N] = abs(V) * V_tRd / (V_tRd + V_bRd)\nR_d [N] = chi(lam, 0.21) * s_e / 2 * t_w * f_y / gamma_M1"
            )
            yield Rule("end-post-buckling", clauses["end-post"], place, x, w, effects, text)


def post_rules(layout: Layout, reading: Reading, openings: Sequence[Opening], capped: bool) -> Iterator[Rule]:
    """`capped` limits the length of a post's strut."""
    by_index, close = {each.site.number: each for each in openings}, set()
    for left, right in layout.posts:
        a, b = left.hole, right.hole
        close |= {left.number, right.number} if _is_close(layout, a, b) else set()
        if b.left - a.right <= 5 * max(a.length, b.length):
            yield from _post(layout, reading, (by_index[left.number], by_index[right.number]), capped)
    for opening in openings:
        if opening.site.number not in close:
            yield from _beside(layout, reading, opening)
    yield from _end_posts(layout, reading.clauses, by_index)
