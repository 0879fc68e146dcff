"""The rule sets where the section changes. Expected values are worked by hand."""

import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.methods.registry import CODES, assess, check_all
from vierendeel.validation.pairs import FAR_ABOVE

STEEL = {"depth": 400, "flange_width": 180, "flange_thickness": 13, "web_thickness": 8, "fy": 355}
CELL = {"shape": "circular", "x": 1500, "diameter": 220}


def beam(**keys):
    usual = {"span": 4000, "steel": STEEL, "openings": [CELL], "loads": [{"kind": "point", "x": 2000, "value": 200e3}]}
    return Beam(analysis={"self_weight": False}, **usual | keys)


def utilisation(found, name):
    return max(share for rule, share in found.checks if rule.name == name)


@pytest.mark.parametrize("name", CODES)
def test_a_weak_segment_governs_at_its_own_section(name):
    """M_pl = 355 (120 × 9 × 391 + 8 × 382²/4) where the moment is 190 kNm."""
    own = beam(segments=[{"start": 2100, "flange_width": 120, "flange_thickness": 9}])
    found = assess(name, own)
    at_step = [share for rule, share in found.checks if (rule.name, rule.x) == ("bending", 2100)]
    assert max(at_step) == pytest.approx(190e6 / (355 * (1080 * 391 + 2 * 382**2)), rel=1e-4)
    assert found.load_factor <= 1 / max(at_step) * 1.0001


@pytest.mark.parametrize("name", CODES)
def test_a_taper_is_out_of_range_and_its_opening_has_the_section_there(name):
    tapered = assess(name, beam(segments=[{"depth": [310, 550]}]))
    assert any("depth changes" in limit for limit in tapered.limits_passed)
    own, plain = (
        max(share for rule, share in found.checks if rule.place.startswith("opening"))
        for found in (tapered, assess(name, beam()))
    )
    assert own == pytest.approx(plain, rel=0.03)


def test_a_notch_is_an_elastic_tee():
    """The tee has A = 5036, its centroid at 100.2 and I = 63.91e6, so W = 255.8e3. Its buckling stress is 270 MPa."""
    own = beam(notches=[{"end": "left", "length": 600, "depth": 50}], connections=[{"end": "left", "depth": 200}])
    found = assess("aisc-dg31", own)
    buckling = 0.904 * 200e3 * (8 / 350) ** 2 * 2.5 * 2.2 * 350 / 600
    assert utilisation(found, "notch-bending") == pytest.approx(60e6 / (255.8e3 * buckling), rel=0.002)
    assert utilisation(found, "connection-shear") == pytest.approx(100e3 / (0.6 * 355 * 200 * 8))
    assert any("bolts" in line for line in found.not_checked)
    assert not any(rule.name in ("shear", "bending", "web-bearing") and 0 < rule.x < 600 for rule, _ in found.checks)


@pytest.mark.parametrize(
    "keys",
    [
        {"notches": [{"end": "left", "flange": "both", "length": 250, "depth": 50}], "lateral_restraint": "supports"},
        {"notches": [{"end": "left", "length": 200, "depth": 110}], "openings": [CELL | {"x": 230}]},
        {"openings": [CELL | {"x": 0, "diameter": 280}]},
    ],
)
def test_no_rule_set_is_comfortable_where_the_section_is_not_there(keys):
    result = vierendeel.run(beam(connections=[{"end": "left"}], **keys).replace({"analysis.until": "peak"}))
    for found in result.codes.values():
        assert not found["in_range"] and found["load_factor"] < FAR_ABOVE * result.summary.collapse_factor


def test_the_papers_give_no_number_for_another_section():
    for keys in ({"segments": [{"end": 900, "fy": 275}]}, {"notches": [{"end": "right", "length": 90, "depth": 40}]}):
        assert not any(found.checks for found in check_all(beam(**keys)).values())


GIRDER = {"depth": 700, "flange_width": 200, "flange_thickness": 16, "web_thickness": 7, "fy": 355}
BOTH_ENDS = ({"end": "left"}, {"end": "right"})


def with_small_opening(span, steel, value, **tables):
    hole = {"shape": "circular", "x": span / 2, "diameter": 120}
    return Beam(span=span, steel=steel, openings=[hole], loads=[{"kind": "uniform", "value": value}], **tables)


@pytest.mark.parametrize(
    ("own", "by_fe"),
    [
        (
            with_small_opening(
                3000,
                {"section": "UB457x152x52", "fy": 355},
                10,
                notches=[end | {"length": 200, "depth": 50} for end in BOTH_ENDS],
                connections=[end | {"depth": 290, "top": 70} for end in BOTH_ENDS],
            ),
            23.1,
        ),
        (
            with_small_opening(4000, GIRDER, 100, notches=[end | {"length": 120, "depth": 50} for end in BOTH_ENDS]),
            2.277,
        ),
        (with_small_opening(4000, GIRDER, 100, connections=[end | {"depth": 400} for end in BOTH_ENDS]), 2.336),
        (
            with_small_opening(
                5000,
                GIRDER | {"depth": 600, "flange_thickness": 14, "web_thickness": 6},
                10,
                connections=[end | {"kind": "end-plate", "depth": 200, "top": 380} for end in BOTH_ENDS],
            ),
            7.93,
        ),
        (
            with_small_opening(
                5000, GIRDER | {"web_thickness": 6}, 10, connections=[end | {"depth": 500} for end in BOTH_ENDS]
            ),
            14.8,
        ),
    ],
    ids=["notch on a fin plate", "notch", "fin plate", "low end plate", "line load"],
)
def test_no_code_is_above_fe_where_the_web_at_an_end_buckles(own, by_fe):
    """Regression: the load factors at collapse are those of our shell model."""
    for name in ("p355", "aisc-dg2"):
        assert 0.5 * by_fe < assess(name, own).load_factor < by_fe


def test_a_cantilever_with_a_free_tip_has_c_b_of_one():
    """AISC 360, F1 and Eq. F2-2 by hand, with no fillets: L_p = 1424, L_r = 4206 and M_n = 138.5 kNm at 4 m."""
    load = {"kind": "point", "x": 4000, "value": 1e4, "height": "shear-centre"}
    own = Beam(
        span=4000,
        ends=["fixed", "free"],
        lateral_restraint="supports",
        end_warping="fixed",
        steel={"section": "IPE300", "root_radius": 0, "fy": 355},
        loads=[load],
        analysis={"self_weight": False},
    )
    assert assess("aisc-dg2", own).load_factor == pytest.approx(138.5 / 40, rel=0.01)
