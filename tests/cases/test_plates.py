"""Segments, notches, connections, longitudinal stiffeners, cantilevers and small specimens, as a file gives them."""

import pytest

from vierendeel import Beam, InputError
from vierendeel.cases.geometry.mirror import upside_down
from vierendeel.cases.geometry.scaling import scaled_plates
from vierendeel.cases.geometry.symmetry import is_symmetric
from vierendeel.cases.mechanics import member, statics
from vierendeel.results.assumptions import values_used

STEEL = {"depth": 400, "flange_width": 180, "flange_thickness": 13, "web_thickness": 8, "fy": "S355"}
NOTCH = {"end": "left", "length": 120, "depth": 50, "radius": 10}
FIN = {"end": "left", "depth": 240, "top": 60}
FLAT = {"below_top": 60, "width": 50, "thickness": 6}
SLAB = {"slab": {"width": 1000, "thickness": 100, "fc": 30}, "studs": {"spacing": 200}}


def beam(**keys):
    return Beam(**{"span": 4000, "steel": STEEL, "loads": [{"kind": "uniform", "value": 10}]} | keys)


def cell(x, diameter=240):
    return {"shape": "circular", "x": x, "diameter": diameter}


@pytest.mark.parametrize("level, underside", [("top", 150), ("centre", 75), ("bottom", 0)])
def test_a_taper_keeps_one_line_level_and_its_openings_at_mid_depth(level, underside):
    tapered = beam(segments=[{"depth": [300, 500]}], level=level, openings=[cell(1000, 200) | {"eccentricity": 10}])
    section = tapered.section_at(1000)
    assert (section.depth, section.underside) == pytest.approx((350, underside))
    assert tapered.holes[0].y == pytest.approx(underside + 185)
    with pytest.raises(InputError, match="section_at"):
        _ = tapered.section


def test_a_segment_overrides_the_halves_and_its_grade_follows_its_thickness():
    """EN 1993-1-1, Table 3.1: S355 has 335 MPa beyond 40 mm."""
    steel = STEEL | {"bottom": {"flange_thickness": 15}}
    own = beam(steel=steel, segments=[{"start": 1000, "end": 2000, "flange_thickness": [12, 44], "fy_web": 275}])
    tee, outside = own.section_at(1500).bottom, own.section_at(2500).bottom
    assert (tee.flange_thickness, tee.fy_flange, tee.fy_web) == (28, 335, 275)
    assert (outside.flange_thickness, outside.fy_flange, outside.fy_web) == (15, 355, 355)


def test_segments_that_change_nothing_leave_one_section():
    same = [{"end": 900, "depth": [400, 400]}, {"start": 900, "end": 2000, "fy": "S355", "web_thickness": 8}]
    assert beam(segments=same).section == beam().section


def test_a_segment_at_a_support_covers_its_bearing():
    own = beam(support_bearing=100, segments=[{"start": 0, "end": 4000, "depth": [600, 500]}])
    assert [own.section_at(x).depth for x in (-40, 0, 4040)] == [600, 600, 500]


def test_a_notch_leaves_a_tee():
    section = beam(notches=[NOTCH]).section_at(60)
    assert (section.depth, section.area) == (350, 180 * 13 + 337 * 8)
    assert section.centroid == pytest.approx((2340 * 6.5 + 2696 * 181.5) / 5036)


@pytest.mark.parametrize(
    "keys, field, cause",
    [
        ({"segments": [{"end": 2000, "fy": 460}, {"start": 1500, "fy": 275}]}, "segments.1", "overlaps.*1500 to 2000"),
        ({"segments": [{"end": 2000, "fy": 460}, {"start": 2005, "fy": 275}]}, "segments.1", "sliver.*2005"),
        ({"segments": [{"start": 3000, "end": 4500, "fy": 460}]}, "segments.0", "leaves the beam"),
        ({"segments": [{"depth": [400, 300, 200]}]}, "segments.0.depth", "at start, at end"),
        ({"segments": [{"depth": [400, 40], "flange_thickness": 25}]}, "segments.0.flange_thickness", "no web"),
        ({"segments": [{"end": 900, "fy": "1.4301"}]}, "segments.0.fy", "stainless"),
        ({"segments": [{"depth": [400, 250]}], "openings": [cell(3700)]}, "openings.0", "cuts the .* flange at x"),
        ({"segments": [{"depth": [400, 500]}], "level": "bottom"} | SLAB, "level", "slab"),
        ({"segments": [{"depth": [400, 500]}], "cut": {"pattern": "peiner"}}, "segments", "cut"),
        ({"notches": [NOTCH | {"flange": "bottom"}]}, "notches.0", "unsupported"),
        ({"notches": [NOTCH | {"depth": 10, "radius": 0}]}, "notches.0.depth", "pass the top flange"),
        ({"notches": [NOTCH | {"flange": "both", "depth": 190}], "connections": [FIN]}, "notches.0.depth", "leaves 20"),
        ({"notches": [NOTCH, NOTCH | {"flange": "both"}]}, "notches.1", "overlaps"),
        ({"notches": [NOTCH], "ends": ["fixed", "pinned"]}, "notches.0", "fixed"),
        ({"notches": [NOTCH], "connections": [FIN | {"top": 20}]}, "connections.0", "only from 50 to 400"),
        ({"connections": [FIN | {"top": 80}], "openings": [cell(0)]}, "connections.0", "unsupported"),
        ({"openings": [cell(0)]}, "openings.0", "needs a connection"),
        ({"connections": [FIN], "openings": [cell(121)]}, "openings.0", "sliver"),
        ({"connections": [{"end": "left"}], "openings": [cell(119.8)]}, "openings.0", "sliver"),
        (
            {
                "notches": [NOTCH | {"length": 300, "depth": 100}],
                "connections": [{"end": "left"}],
                "openings": [cell(105)],
            },
            "openings.0",
            "loose",
        ),
        (
            {"longitudinal_stiffeners": [FLAT | {"below_top": 90}], "openings": [cell(900)]},
            "longitudinal_stiffeners.0",
            "900",
        ),
        (
            {"longitudinal_stiffeners": [FLAT | {"below_top": 50}], "notches": [NOTCH]},
            "longitudinal_stiffeners.0",
            "notch",
        ),
        (
            {"longitudinal_stiffeners": [FLAT | {"below_top": 390}]},
            "longitudinal_stiffeners.0.below_top",
            "bottom flange",
        ),
        ({"ends": ["pinned", "free"]}, "ends", "unsupported"),
        ({"ends": ["fixed", "free"], "overhang": [0, 500]}, "overhang", "tip"),
        ({"span": 550}, "span", '"550 mm"'),
        ({"steel": STEEL | {"web_thickness": 1}}, "steel.web_thickness", "plausible"),
        ({"steel": STEEL | {"E": "200 MPa"}}, "steel.E", "plausible"),
    ],
)
def test_what_cannot_be_built_is_refused_with_its_place(keys, field, cause):
    with pytest.raises(InputError, match=cause) as refused:
        beam(**keys)
    assert field in dict(refused.value.problems)


def test_a_value_with_its_unit_is_believed_and_survives_a_copy():
    steel = {"depth": "24 mm", "flange_width": "12 mm", "flange_thickness": "1 mm", "web_thickness": "0.5 mm"}
    small = beam(span="30 mm", steel=steel | {"fy": "95 MPa", "E": "65 GPa"})
    for copy in (small.replace({"name": "copy"}), small.mirrored(), Beam(**values_used(small))):
        assert (copy.span, copy.section.top.web_thickness, copy.steel.E) == (30, 0.5, 65e3)
    assert any("steel.E" in caution for caution in small.cautions)


@pytest.mark.parametrize("ends, root", [(["fixed", "free"], 0), (["free", "fixed"], 4000)])
def test_a_cantilever_by_hand(ends, root):
    """w L²/2 and w L⁴/8, and Timoshenko's 4.013 √(E I G J)/L² for a tip load on a section that does not warp."""
    own = beam(ends=ends)
    actions = statics.applied(own)
    assert (actions.moment(root), actions.moment(2000), abs(actions.shear(root))) == pytest.approx((-80e6, -20e6, 40e3))
    assert statics.deflection(own, actions, own.sag_place) == pytest.approx(10 * 4000**4 / 8, rel=0.03)
    strip = {"depth": 400, "flange_width": "8.1 mm", "flange_thickness": 2, "web_thickness": 8, "fy": 355}
    tip = [{"kind": "point", "x": 4000 - root, "value": 1, "height": "shear-centre"}]
    slender = beam(ends=ends, steel=strip, loads=tip, lateral_restraint="supports")
    expected = 4.013 * 200e3 * 400 * 8**3 * (1 / 12 / 3 / 2.6) ** 0.5 / 4000**2
    assert member.critical(slender, 200e3, slender.loads).multiple == pytest.approx(expected, rel=0.02)


def test_images_and_thicker_copies_take_every_plate_with_them():
    own = beam(
        segments=[{"start": 2500, "depth": [400, 500], "top": {"flange_width": [180, 120]}}],
        notches=[NOTCH],
        connections=[FIN],
        longitudinal_stiffeners=[FLAT | {"start": 500, "end": 2000}],
    )
    image, turned = own.mirrored(), Beam(**upside_down(own))
    assert all(image.section_at(4000 - x) == own.section_at(x) for x in (50, 1000, 3250))
    assert (image.hangings[0].x, image.longitudinal_stiffeners[0].extent(image.ends)) == (4000, (2000, 3500))
    assert (turned.section_at(50).underside, turned.hangings[0].low, turned.section_at(3250).bottom.flange_width) == (
        50,
        60,
        150,
    )
    thicker = own.replace(scaled_plates(own, ["flange_width"], 1.1))
    assert thicker.section_at(3250).top.flange_width == pytest.approx(165)


@pytest.mark.parametrize(
    "table, left, right",
    [
        ("segments", {"end": 800, "depth": [600, 400]}, {"start": 3200, "depth": [400, 600]}),
        ("notches", NOTCH, NOTCH | {"end": "right"}),
        ("connections", FIN, FIN | {"end": "right"}),
        ("longitudinal_stiffeners", FLAT | {"end": 900}, FLAT | {"start": 3100}),
    ],
)
def test_half_the_span_stands_only_for_a_beam_that_has_both_images(table, left, right):
    bare = {"analysis": {"auto_stiffeners": False}}
    assert is_symmetric(beam(**{table: [left, right]}, **bare)) and not is_symmetric(beam(**{table: [left]}, **bare))
