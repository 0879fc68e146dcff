"""Hogging, interactions and details that a rule set must check, or own up to. The values are worked by hand."""

import pytest

from vierendeel import Beam, InputError, check
from vierendeel.methods.registry import assess_all

CELL = [{"shape": "circular", "x": 2000, "diameter": 200}]
IPE400 = {"section": "IPE400", "fy": 355}


def codes(span, x, kN, steel=IPE400, openings=CELL, **tables):
    loads = [{"kind": "point", "x": x, "value": 1e3 * kN}]
    return check(Beam(**{"span": span, "steel": steel, "openings": openings, "loads": loads} | tables)).codes


def plates(depth, width, flange, web, fy=355):
    return {"depth": depth, "flange_width": width, "flange_thickness": flange, "web_thickness": web, "fy": fy}


def test_bending_with_shear():
    """EN 1993-1-1, 6.2.8."""
    found = codes(6000, 510, 1030, plates(500, 150, 12, 10))
    assert [found[name]["load_factor"] for name in ("p355", "en1993-1-13")] == pytest.approx([0.88] * 2, rel=0.01)


def test_a_free_bottom_flange_buckles_in_hogging():
    """M_pl would give 1.54."""
    for found in codes(8000, 11_000, 100, overhang=[0, 3000]).values():
        assert found["governs"] == "lateral-torsional-buckling" and found["load_factor"] < 0.78


def test_a_slender_bottom_flange_is_classified_in_hogging():
    """It is Class 4, and the elastic moment gives 3.32 where the plastic one gives 3.77."""
    halves = {"top": {"flange_width": 200, "flange_thickness": 16}}
    steel = plates(400, 400, 8, 10) | halves
    for found in codes(3000, 4500, 100, steel, overhang=[0, 1500], lateral_restraint="both-flanges").values():
        assert not found["in_range"] and found["load_factor"] < 3.34


def test_flats_without_anchorage_add_nothing():
    hole = {"shape": "rectangular", "x": 1000, "length": 500, "height": 240, "corner_radius": 20}
    flats = {"reinforcement": {"width": 80, "thickness": 12, "anchorage": 0}}
    plain, reinforced = (codes(4000, 2000, 300, openings=[each])["en1993-1-13"] for each in (hole, hole | flats))
    assert not reinforced["in_range"] and reinforced["load_factor"] == pytest.approx(plain["load_factor"], rel=0.02)


@pytest.mark.parametrize("kN", [1, 240])
def test_the_range_does_not_follow_the_size_of_the_load(kN):
    """At failure the opening is in high shear, where P355 allows a length of 1.5 heights."""
    hole = [{"shape": "rectangular", "x": 3000, "length": 550, "height": 280, "corner_radius": 25}]
    assert not codes(8000, 4000, kN, {"section": "IPE500", "fy": 355}, hole)["p355"]["in_range"]


def test_a_grade_is_weaker_in_a_thick_plate():
    """335 MPa in 50 mm, by EN 1993-1-1, Table 3.1."""
    assert codes(8000, 4000, 1000, plates(700, 300, 50, 20, "S355"))["p355"]["load_factor"] == pytest.approx(1.94, 0.01)


def test_a_slender_column_is_below_its_euler_load():
    """π² E I_z/L² is 406 kN."""
    found = codes(8000, 0, 0, loads=[{"kind": "axial", "value": 1e3}], lateral_restraint="supports")["en1993-1-13"]
    assert found["governs"] == "flexural-buckling" and 0.8 * 406 < found["load_factor"] < 406


@pytest.mark.parametrize("key", ["stiffeners", "braces"])
def test_lists_have_a_limit(key):
    with pytest.raises(InputError, match=f"{key}.*500"):
        codes(6000, 3000, 1, **{key: [{"x": 3000 + i / 10} for i in range(4000)]})


def test_under_thrust_the_tees_sway_across_an_opening():
    """As a sway frame, N_cr = 2 π² E I / l_o² = 6800 kN, and curve c gives up to 2940 kN. The shell has 2360 kN."""
    hole = {"shape": "rectangular", "x": 1500, "length": 500, "height": 205, "corner_radius": 20}
    tables = {"steel": {"section": "HEB300", "fy": 355}, "lateral_restraint": "both-flanges", "openings": [hole]}
    beam = Beam(span=3000, **tables, loads=[{"kind": "axial", "value": "1000 kN"}])
    assert 2.3 < assess_all(beam)["en1993-1-13"].load_factor < 2.95


def test_studs_in_tension_are_listed_as_not_checked(ipe400):
    beam = ipe400(3000, slab={"width": 1000, "thickness": 100, "fc": 30}, studs={"spacing": 300})
    for value, listed in ((-50, True), (50, False)):
        for found in assess_all(beam.replace({"loads.0.value": value})).values():
            assert any("tension in the studs" in each for each in found.not_checked) == listed


def test_high_strength_steel_in_fire_is_beyond_the_reduction_factors(ipe400):
    hot = ipe400(5000, temperature={"steel": 600})
    assert not hot.cautions and "EN 1993-1-2" in " ".join(hot.replace({"steel.fy": "S960"}).cautions)
