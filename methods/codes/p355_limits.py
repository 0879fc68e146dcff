"""The geometric limits of SCI P355, Table 2.1, and its rules for detailing flats."""

from vierendeel.methods.codes.layout import Layout
from vierendeel.methods.codes.places import Site


def _high_shear(layout: Layout, x: float) -> bool:
    """Above half the greatest on the beam."""
    step = "the shear is half the beam's greatest, where the limits on length and spacing tighten"
    return not layout.step(abs(layout.shear(x).value), layout.greatest_shear / 2, step)


def _of_flats(layout: Layout, site: Site) -> None:
    hole, section, place = site.hole, site.section, site.place
    if not (plate := hole.reinforcement):
        return
    stem = min(section.depth - hole.top - section.top.flange_thickness, hole.bottom - section.bottom.flange_thickness)
    layout.limit(place, "stiffeners' area/(h_o t_w)", plate.area / (hole.height * section.top.web_thickness), None, 0.5)
    layout.limit(place, "stiffener's thickness in mm", plate.thickness, 8, 20)
    layout.limit(place, "stiffener's width in mm", plate.width, 80, 200)
    layout.limit(place, "gap from the stiffener to the opening in mm", plate.gap, 8)
    layout.limit(place, "gap from the stiffener to the flange in mm", stem - plate.gap - plate.thickness, 50)
    layout.limit(place, "anchorage in mm", plate.anchorage, max(hole.length / 4, 2 * plate.width, 150))


def of_opening(layout: Layout, site: Site) -> None:
    """Its size, its tees, and its distance to its neighbours, the supports and the point loads."""
    hole, beam, place = site.hole, layout.beam, site.place
    section, depth, rounded = site.section, site.section.depth, hole.shape in ("circular", "elongated")
    top, bottom, stiffened = depth - hole.top, hole.bottom, bool(hole.reinforcement)
    layout.limit(place, "height/depth", hole.height / depth, None, 0.8 if rounded else 0.7)
    layout.limit(place, "bottom/top tee depth", bottom / top, *((0.5, 3) if rounded else (1, 2)))
    if rounded:
        stem = min(top - section.top.flange_thickness, bottom - section.bottom.flange_thickness)
        layout.limit(place, "stem of a tee in mm", stem, 30)
        layout.limit(place, "length/height", hole.length / hole.height, None, 4 if stiffened else 2.5)
    else:
        high = _high_shear(layout, hole.x)
        longest = ((2.5, 1.5), (4, 2.5))[stiffened][high]
        layout.limit(place, "length/height" + " in high shear" * high, hole.length / hole.height, None, longest)
        layout.limit(place, "tee depth/depth", min(top, bottom) / depth, 0.1)
        layout.limit(place, "top tee depth/length", top / hole.length, None if stiffened else 0.1)
        layout.limit(place, "corner radius in mm", hole.radius, max(2 * section.top.web_thickness, 15))
    for left, right in (pair for pair in layout.posts if site in pair):
        width, high = right.hole.left - left.hole.right, _high_shear(layout, (left.hole.right + right.hole.left) / 2)
        name, size, shares = ("height", hole.height, (0.3, 0.4)) if rounded else ("length", hole.length, (0.5, 1))
        layout.limit(place, f"post width/opening {name}" + " in high shear" * high, width / size, shares[high])
    for width in (width for _, other, width in layout.end_posts() if other == site):
        layout.limit(place, "end post in mm", width, hole.height / 2 if rounded else max(hole.length, depth))
    for x in (x for x in beam.point_loads if not hole.left < x < hole.right):
        least = (0.5 if rounded else 1) * (hole.height / 2 if layout.stiffened(x - 1, x + 1) else depth)
        layout.limit(place, "distance to a point load in mm", abs(x - hole.x) - hole.length / 2, least)
    _of_flats(layout, site)
