"""The rules of proportion of AISC Design Guide 2."""

import math

from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Site
from vierendeel.methods.sheet import CONSTANTS, Sheet

KSI, INCH = CONSTANTS["ksi"][0], 25.4


def _of_flats(layout: Layout, site: Site, w: Sheet) -> None:
    hole, place, root = site.hole, site.place, math.sqrt(w["f_y"] / KSI)
    if not (plate := hole.reinforcement):
        return
    layout.recalled("Stiffeners lie at the opening's edges in bending, and run on for a quarter of its length")
    layout.limit(place, "stiffener's width/thickness", plate.width / plate.thickness, None, 65 / root)
    layout.limit(
        place, "anchorage in mm", plate.anchorage, max(hole.length / 4, math.sqrt(3) * plate.area / (2 * w["t_w"]))
    )
    if plate.sides == 1:
        shear, moment = abs(layout.shear(hole.x).value), abs(layout.moment(hole.x).value)
        layout.limit(place, "one-sided stiffener's area/flange's", plate.area / min(w["A_ft"], w["A_fb"]), None, 1 / 3)
        layout.limit(place, "length/height with one-sided stiffeners", hole.length / hole.height, None, 2.5)
        layout.limit(
            place, "tee depth/t_w with one-sided stiffeners", max(w["h_ot"], w["h_ob"]) / w["t_w"], None, 140 / root
        )
        layout.limit(place, "M/(V d) with one-sided stiffeners", min(moment / max(shear * w["h"], 1.0), 999), None, 20)


def of_opening(layout: Layout, site: Site, w: Sheet) -> None:
    beam, hole, place, depth = layout.beam, site.hole, site.place, w["h"]
    composite, aspect = bool(beam.slab), w["a_o"] / hole.height
    layout.limit("", "F_y in ksi", max(w["f_yft"], w["f_yfb"], w["f_y"]) / KSI, None, 65)
    for s in {layout.pressed(x) for x in layout.stations() if layout.moment(x).value}:
        layout.limit("", "b_f/(2 t_f)", w[f"b_{s}"] / (2 * w[f"t_f{s}"]), None, 65 / math.sqrt(w[f"f_yf{s}"] / KSI))
    layout.limit("", "web slenderness times √F_y", w["k_w"], None, 520)
    layout.limit(place, "length/height", aspect, None, 3.0 if w["k_w"] <= 420 else 2.2)
    layout.limit(place, "height/depth", hole.height / depth, None, 0.7)
    layout.limit(place, "top tee depth/depth", w["h_ot"] / depth, 0.15)
    layout.limit(place, "bottom tee depth/depth", w["h_ob"] / depth, 0.12 if composite else 0.15)
    layout.limit(place, "length/tee depth", max(w["nu_t"], w["nu_b"]), None, 12)
    layout.limit(place, "a_o/h_o + 6 h_o/d", aspect + 6 * hole.height / depth, None, 6.0 if composite else 5.6)
    if hole.shape == "rectangular":
        layout.limit(place, "corner radius in mm", hole.radius, max(2 * w["t_w"], 5 / 8 * INCH))
    for width in (width for _, other, width in layout.end_posts() if other == site):
        layout.limit(place, "distance to the support/depth", width / depth, 1)
    for x in (x for x in beam.point_loads if not layout.stiffened(x - 1, x + 1) and not hole.left < x < hole.right):
        layout.limit(place, "distance to an unstiffened load/depth", (abs(x - hole.x) - hole.length / 2) / depth, 0.5)
    least = max(hole.height * (1.5 if hole.shape == "circular" else 1), composite * max(hole.length, 2 * depth))
    for left, right in (pair for pair in layout.posts if site in pair):
        layout.limit(place, "clear spacing in mm", right.hole.left - left.hole.right, least)
    if beam.studs and layout.slab_over(hole.x):
        edge, length = layout.high_moment_edge(hole, hole.length), max(depth, hole.length)
        rows = beam.rows_between(*sorted((edge, edge + math.copysign(length, edge - hole.x))))
        layout.recalled("Two studs per foot beyond the high-moment end")
        layout.limit(
            place, "studs per foot beyond the high-moment end", rows * beam.studs.per_row * 12 * INCH / length, 2
        )
    _of_flats(layout, site, w)
