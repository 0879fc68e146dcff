"""AISC Design Guide 31: the forces in the tees, and the web posts that their difference loads."""

import math
from collections.abc import Callable, Iterator, Mapping

from vierendeel.cases.geometry.outline import Hole
from vierendeel.methods.codes import aisc
from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Site
from vierendeel.methods.codes.rule import Rule
from vierendeel.methods.sheet import Sheet

_CELLULAR = """
    r = D / t_w
    p = (D + e) / D
    C_1 = 5.097 + 0.1464 * r - 0.00174 * r^2
    C_2 = 1.441 + 0.0625 * r - 0.000683 * r^2
    C_3 = 3.645 + 0.0853 * r - 0.00108 * r^2
    M_e [N·mm] = f_y * t_w * (e + 0.564 * D)^2 / 6
    M_n [N·mm] = M_e * max(C_1 * p - C_2 * p^2 - C_3, 0.01)  # far outside its range the fit turns negative
"""


def tee_forces(composite: bool, moment: str, studs: str, lever: str, end: str = "") -> str:
    """The steps from a moment to P_t and P_b, each with the suffix `end`."""
    if not composite:
        return f"P_b{end} [N] = abs({moment}) / {lever}  # (3-1)\nP_t{end} [N] = P_b{end}\n"
    return f"""
        d_0@ [mm] = h - z_b + t_s
        X_@ [mm] = d_0@ - sqrt(max(d_0@^2 - 2 * abs({moment}) / (0.85 * f_c * b_e), 0))  # depth of the stress block
        T_@ [N] = abs({moment}) / (d_0@ - X_@ / 2)  # (3-8) to (3-10)
        P_t@ [N] = abs({moment}) * (1 - {studs} / T_@) / {lever} if T_@ > {studs} else 0  # (3-12)
        P_b@ [N] = min(T_@, {studs}) + P_t@  # (3-13)
    """.replace("@", end)


def _between(x: float, points: Mapping[float, float]) -> float:
    """Linear interpolation, level beyond the ends."""
    low = max((p for p in points if p <= x), default=min(points))
    high = min((p for p in points if p >= x), default=max(points))
    return points[low] + (points[high] - points[low]) * (x - low) / (high - low) if high > low else points[low]


def castellated_share(angle: float, slenderness: float, x: float) -> float:
    """The buckling moment over the plastic one, for a slope in degrees, e/t_w, and x = 2h/e."""
    flat = 0.351 - 0.051 * x + 0.0026 * x**2, 3.276 - 1.208 * x + 0.154 * x**2 - 0.0067 * x**3
    curves = {47.0: (0.26, *flat, 0.952 - 0.30 * x + 0.0319 * x**2 - 0.0011 * x**3)}
    curves[58.0] = 0.493, 0.587 * 0.917**x, 1.96 * 0.699**x, 2.55 * 0.574**x
    shares = {
        slope: _between(slenderness, {10.0 * (i + 1): min(row, rows[0], cap) for i, row in enumerate(rows)})
        for slope, (cap, *rows) in curves.items()
    }
    return max(_between(angle, shares), 0.01)


def _castellated(layout: Layout, w: Sheet, hole: Hole, place: str, basis: str) -> None:
    half = w.given("h_c", hole.height / 2, "mm", "half the opening's height")
    run = w.given("b", (hole.length - hole.flat) / 2, "mm", "run of a sloping edge")
    angle, slenderness = math.degrees(math.atan2(half, run)), w["e"] / w["t_w"]
    layout.limit(place, "slope of an edge in degrees", angle, 43, 62)
    layout.limit(place, "post width/t_w", slenderness, 10, 30)
    layout.limit(place, "post width/flat edge", w["e"] / max(hole.flat, 1.0), 0.95, 1.05)
    layout.recalled("The curves for castellated posts are interpolated linearly in e/t_w")
    w.given("rho", castellated_share(angle, slenderness, 2 * half / w["e"]), "", "from the guide's curves")
    w.given("phi_p", aisc.factor(basis, _between(angle, {47: 0.9, 52.5: 0.6, 58: 0.9})), "", "resistance factor")
    w.let("M_p [N·mm] = 0.25 * t_w * (e + 2 * b)^2 * f_y")


def post_rules(layout: Layout, sheet_of: Callable[[Site], Sheet], basis: str) -> Iterator[Rule]:
    for left, right in layout.posts:
        (a, b), larger = (
            (left.hole, right.hole),
            max(left, right, key=lambda site: site.severity),
        )
        hole, w, place = (
            larger.hole,
            Sheet(sheet_of(layout.beside_post(larger, left, right))),
            f"post between openings {left.number} and {right.number}",
        )
        w.given("S", b.x - a.x, "mm", "between the centres of the openings")
        w.given("e", b.left - a.right, "mm", "width of the post")
        w.let("d_p [mm] = h - z_ot - z_ob")
        composite = layout.slab_over(a.x) and layout.slab_over(b.x)
        text = "M_1 [N·mm] = M - V * S / 2\nM_2 [N·mm] = M + V * S / 2\n"
        for end, x in (("1", a.x), ("2", b.x)):
            w.given(f"q_{end}", layout.connection_to(x), "N", "studs from that opening to a critical section")
            text += tee_forces(composite, f"M_{end}", f"q_{end}", "d_p", end)
        text = text + "V_rh [N] = abs(P_b2 - P_b1)\n" if composite else "V_rh [N] = abs(V) * S / d_p\n"
        where = place, (a.right + b.left) / 2, w, layout.at_post(left, right)
        yield Rule(
            "web-post-shear", "horizontal shear", *where, text + "E_d [N] = V_rh\nR_d [N] = phi_s * 0.6 * f_y * e * t_w"
        )
        if layout.stiffened(a.right, b.left) or w["e"] > hole.length:  # a stiffener, or a filled cell
            continue
        if (a.shape, round(a.height), round(a.length), round(a.y)) != (
            b.shape,
            round(b.height),
            round(b.length),
            round(b.y),
        ):
            layout.flag("the two openings beside a post differ", place)
        if hole.shape == "hexagonal":
            _castellated(layout, w, hole, place, basis)
            text += "E_d [N·mm] = V_rh * h_c\nR_d [N·mm] = phi_p * rho * M_p"
            yield Rule("web-post-buckling", "Eqs. 3-20 to 3-29", *where, text)
        else:
            w.given("D", hole.height, "mm", "diameter")
            layout.limit(place, "pitch/diameter", 1 + w["e"] / hole.height, 1.08, 1.5)
            w.let(
                _CELLULAR
                if w["e"] <= 0.5 * hole.height
                else _CELLULAR.replace("(D + e) / D", "1.5  # the end of the fit")
            )
            text += "E_d [N·mm] = 0.45 * D * V_rh\nR_d [N·mm] = phi * M_n"
            yield Rule("web-post-buckling", "Eqs. 3-31 to 3-37", *where, text)
    if layout.posts and all(b.hole.left - a.hole.right > max(a.hole.length, b.hole.length) for a, b in layout.posts):
        layout.flag("the openings are too far apart to be a row")
    for _, site, width in layout.end_posts():  # the guide has no check, so one is held to the size of the other posts
        posts = [b.hole.left - a.hole.right for a, b in layout.posts if site in (a, b)]
        layout.limit(site.place, "end post in mm", width, min([*posts, site.hole.height / 4]))
