"""A beam as a few numbers: to export it, to find its near twins, and to see what a method's error follows."""

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics

# Each with its meaning. The opening is the one that failed, or else the longest, and the section is the one there.
DIMENSIONS = {
    "span_mm": "between the supports",
    "depth_mm": "of the steel",
    "top_flange_width_mm": "overall",
    "top_flange_thickness_mm": "without the fillets",
    "bottom_flange_width_mm": "overall",
    "bottom_flange_thickness_mm": "without the fillets",
    "web_thickness_mm": "of the top half",
    "fy_MPa": "of the top half's web",
    "opening_height_mm": "of the opening that governs",
    "opening_length_mm": "overall",
    "opening_x_mm": "from the nearer support",
    "eccentricity_mm": "upwards from mid-depth",
    "post_width_mm": "the narrower beside that opening; 0 if it is alone",
    "reinforcement_mm2": "area of the stiffeners along one edge, or of the ring's section",
    "slab_thickness_mm": "solid concrete; 0 for bare steel",
    "deck_depth_mm": "of the ribs; 0 for a solid slab",
    "fc_MPa": "cylinder strength of the concrete",
    "connection_kN_per_m": "resistance of the studs",
    "total_load_kN": "the file's loads, which load factors multiply",
}


def dimensions(beam: Beam, opening: int | None) -> dict[str, float]:
    slab, index = beam.slab, (beam.longest if opening is None else opening) or 0
    section = beam.profile.at(beam.holes[index].x) if beam.holes else beam.profile.deepest
    top, bottom = section.top, section.bottom
    values = [beam.span, section.depth, top.flange_width, top.flange_thickness, bottom.flange_width]
    values += [bottom.flange_thickness, top.web_thickness, top.fy_web]
    if beam.holes:
        hole = beam.holes[index]
        values += [hole.height, hole.length, beam.from_support(hole.x), hole.y - section.middle]
        values += [min(beam.post_widths(index), default=0.0), hole.added_area]
    else:
        values += [0.0] * 6
    studs = len(beam.stud_rows) * beam.studs.per_row * beam.stud_resistance / beam.span if beam.studs else 0.0
    values += [slab.thickness, slab.deck_depth, slab.fc, studs] if slab else [0.0] * 4
    return dict(zip(DIMENSIONS, [*values, statics.total_load(beam) / 1e3]))


def proportions(beam: Beam, opening: int) -> dict[str, float]:
    hole, own = beam.holes[opening], dimensions(beam, opening)
    section = beam.profile.at(hole.x)
    shear, moment = statics.applied(beam).at(hole.x)
    return {
        "h_o/H": hole.height / section.depth,
        "l_o/h_o": hole.equivalent_length / hole.height,
        "e/H": own["eccentricity_mm"] / section.depth,
        "h_w/t_w": section.web_depth / section.top.web_thickness,
        "flange/web area": section.top.flange_area / (section.web_depth * section.top.web_thickness),
        "L/H": beam.span / section.depth,
        "M/(V H)": abs(moment) / max(abs(shear) * section.depth, 1.0),
        "post/h_o": own["post_width_mm"] / hole.height or 10.0,
        "reinforcement": own["reinforcement_mm2"] / section.top.flange_area,
        "slab/H": own["slab_thickness_mm"] / section.depth,
        "f_y": section.top.fy_web,
    }
