"""The examples of AISC Design Guides 2 and 31, at second hand. docs/codes names each source in full."""

import pytest

from vierendeel import Beam, check
from vierendeel.methods.sheet import evaluate

KIP, INCH = 4448.2216, 25.4
KSI, KIP_INCH = KIP / INCH**2, KIP * INCH


def inches(**sizes):
    return {key: value * INCH for key, value in sizes.items()}


def plates(depth, width, flange, web, fy):
    return inches(depth=depth, flange_width=width, flange_thickness=flange, web_thickness=web) | {"fy": fy * KSI}


def rules(beam, code, name, **actions):
    """The values of each check of one kind, by its place."""
    found = {}
    for rule in (rule for rule, _ in check(beam).assessments[code].checks if rule.name == name):
        found[rule.place] = rule.solved().values | actions
        evaluate(rule.text, found[rule.place])
    return found


def dg2_opening(steel, height, length, x=72, extra=None, **tables):
    opening = {"shape": "rectangular"} | inches(x=x, height=height, length=length) | (extra or {})
    tables |= {"factors": {"aisc_dg2": "lrfd"}, "analysis": {"self_weight": False}}
    beam = Beam(
        span="40 ft" if tables.get("slab", {}).get("deck_orientation") else "36 ft",
        steel=steel,
        openings=[opening],
        loads=[{"kind": "uniform", "value": "2.008 kip/ft"}],
        **tables,
    )
    return next(rule for rule, _ in check(beam).assessments["aisc-dg2"].checks if rule.clause == "Eq. 3-3").solved()


@pytest.mark.parametrize(("feet", "interaction"), [(6, 0.65), (9, 0.80), (12, 0.93), (15, 1.01), (18, 1.04)])
def test_guide_2_example_1(feet, interaction):
    """The root radius is that which gives the tabulated Z of 134 in³."""
    w = dg2_opening(
        plates(23.57, 7.005, 0.505, 0.395, 36) | {"root_radius": "0.47 in"}, 10, 20, 12 * feet, inches(eccentricity=-2)
    )
    assert (w["phi"] * w["V_m"] / KIP, w["M_m"] / KIP_INCH, w["E_d"]) == pytest.approx(
        (54.28, 4184, interaction), rel=0.01
    )


def test_guide_2_example_2():
    flats = {"reinforcement": inches(width=1.75, thickness=0.375) | {"sides": 1}}
    w = dg2_opening(plates(18.11, 7.53, 0.63, 0.39, 50), 11, 20, extra=flats)
    assert w["phi"] * w["V_m"] / KIP == pytest.approx(38.7, rel=0.01)
    by_hand = 50 * (7.53 * 0.63 * 17.48 + 0.39 * (16.85**2 - 11**2) / 4 + 1.75 * 0.375 * 11)
    assert w["M_m"] / KIP_INCH == pytest.approx(by_hand)


def studs(before, over, resistance):
    """So many up to the opening at 72 in, and so many over it. Plenty lie beyond."""
    places = [*(4 * (i + 1) for i in range(before)), *(70 + 4 * i for i in range(over)), *range(100, 400, 10)]
    return {"positions": [x * INCH for x in places], "resistance": resistance * KIP}


def test_guide_2_example_3():
    slab = inches(width=108, thickness=2, deck_depth=2) | {"fc": "3 ksi"}
    w = dg2_opening(plates(20.66, 6.5, 0.45, 0.35, 36), 11, 22, slab=slab, studs=studs(8, 1, 21.0))
    assert (w["N"], w["N_o"]) == (9, 1) and w["phi"] * w["V_m"] / KIP == pytest.approx(30.94, rel=0.01)


def test_guide_2_example_4():
    slab = inches(width=120, thickness=2.5, deck_depth=3, rib_width=4.5, rib_spacing=12) | {
        "fc": "4 ksi",
        "deck_orientation": "parallel",
    }
    flats = {"reinforcement": inches(width=2, thickness=0.375) | {"sides": 1}}
    w = dg2_opening(plates(18.24, 7.555, 0.695, 0.415, 36), 10, 24, extra=flats, slab=slab, studs=studs(12, 2, 26.1))
    assert w["phi"] * w["V_m"] / KIP == pytest.approx(58.1, rel=0.01)


def test_guide_31_example_4_2():
    """Three of its figures are wrong at the source, and are recomputed: docs/codes/aisc-dg31.md."""
    row = {"shape": "circular", "count": 28} | inches(x=10.62, diameter=12.3, pitch=16.8)
    loads, tables = (
        [{"kind": "uniform", "value": "327 lb/ft"}],
        {"factors": {"aisc_dg31": "lrfd"}, "analysis": {"self_weight": False}},
    )
    beam = Beam(
        span="40 ft",
        steel=plates(17.6, 3.97, 0.225, 0.2, 50) | inches(root_radius=0.3),
        openings=[row],
        loads=loads,
        **tables,
    )
    tees, shear = rules(beam, "aisc-dg31", "vierendeel"), rules(beam, "aisc-dg31", "shear")
    tee, first = tees["opening 0, top tee"], "post between openings 0 and 1"
    post, along = (rules(beam, "aisc-dg31", name)[first] for name in ("web-post-buckling", "web-post-shear"))
    lengths = tee["h_t"] / INCH, tee["A_t"] / INCH**2, tee["d_eff"] / INCH, tee["I_t"] / INCH**4
    assert lengths == pytest.approx((3.31, 1.51, 16.0, 1.52), rel=0.02)
    moments = tee["M_nt"], tee["M_vr"], post["M_e"], post["E_d"]
    assert [value / KIP_INCH for value in moments] == pytest.approx([29.9, 9.57, 218, 34.6], rel=0.02)
    forces = (
        max(each["P_t"] for each in tees.values()),
        post["V_rh"],
        along["R_d"],
        shear["opening 0"]["R_d"],
        shear["support"]["R_d"],
    )
    assert [value / KIP for value in forces] == pytest.approx([49.0, 6.26, 27.0, 31.8, 70.2], rel=0.02)
    recomputed = tee["P_nt"] / KIP, max(each["E_d"] for each in tees.values()), post["M_n"] / post["M_e"]
    assert recomputed == pytest.approx((61.9, 0.911, 0.425), rel=0.01)
    live = check(beam.replace({"loads.0.value": "100 lb/ft"})).codes["aisc-dg31"]
    assert (live["plain_deflection_mm"] + live["added_deflection_mm"]) / INCH == pytest.approx(1.16, rel=0.02)


def test_guide_31_example_4_3():
    """Its two halves are 9.7 and 10.1 in high. A hexagon here is symmetric, so both are 9.9."""
    steel = {"top": plates(15.2, 6.5, 0.45, 0.35, 50), "bottom": plates(15.6, 6.56, 0.65, 0.405, 50)}
    row = {"shape": "hexagonal", "count": 21} | inches(x=17.5, height=19.8, length=19, flat=8, pitch=27)
    slab = inches(width=96, thickness=3, deck_depth=2) | {"fc": "3 ksi"}
    tables = {
        "studs": {"spacing": "1 ft", "resistance": "22.2 kip"},
        "factors": {"aisc_dg31": "lrfd"},
        "analysis": {"self_weight": False},
    }
    beam = Beam(
        span="50 ft",
        steel=steel,
        openings=[row],
        slab=slab,
        loads=[{"kind": "uniform", "value": "2.06 kip/ft"}],
        **tables,
    )
    tees, first = rules(beam, "aisc-dg31", "vierendeel"), "post between openings 0 and 1"
    top, bottom = (tees[f"opening 0, {name} tee"] for name in ("top", "bottom"))
    post, along = (rules(beam, "aisc-dg31", name)[first] for name in ("web-post-buckling", "web-post-shear"))
    sizes = top["A_t"] / INCH**2, top["I_t"] / INCH**4, top["A_b"] / INCH**2, top["I_b"] / INCH**4
    assert sizes == pytest.approx((4.70, 12.1, 6.22, 14.2), rel=0.01)
    forces = [tees[f"opening {i}, bottom tee"]["P_b"] for i in (0, 1, 2, 10)] + [
        top["V_c"],
        post["V_rh"],
        along["R_d"],
        top["V_nt"],
        top["V_nb"],
    ]
    assert [value / KIP for value in forces] == pytest.approx(
        [25.3, 61.4, 94.1, 226, 7.39, 36.3, 84.0, 57.8, 66.8], rel=0.01
    )
    moments = top["M_vr"], bottom["M_vr"], post["M_p"], post["R_d"]
    assert [value / KIP_INCH for value in moments] == pytest.approx([70.7, 93.7, 1580, 677], rel=0.01)
    assert max(each["E_d"] for place, each in tees.items() if "bottom" in place) == pytest.approx(0.858, rel=0.01)
    partly = rules(beam.replace({"studs.resistance": "12.6 kip"}), "aisc-dg31", "vierendeel")["opening 2, top tee"]
    assert (partly["P_t"] / KIP, partly["P_b"] / KIP) == pytest.approx((23.1, 98.2), rel=0.02)


def test_lrfd_and_asd(ipe400):
    beam = ipe400(5000, (1000, 400, 240), analysis={"self_weight": False})
    found = [
        check(beam.replace({"factors.aisc_dg2": basis})).codes["aisc-dg2"]["load_factor"]
        for basis in ("nominal", "lrfd", "asd")
    ]
    assert found[1:] == pytest.approx([0.9 * found[0], found[0] / 1.7])
