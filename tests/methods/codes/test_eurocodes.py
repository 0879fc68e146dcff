"""SCI P355 and EN 1993-1-13 against worked examples. docs/codes names each source in full."""

import pytest

from vierendeel import Beam, check
from vierendeel.methods.codes import en1993
from vierendeel.methods.codes.places import sites_of
from vierendeel.methods.sheet import evaluate


def worked(beam, code, name, place="opening 0", **actions):
    """The values of one check, under the file's loads or under given actions."""
    rule = next(rule for rule, _ in check(beam).assessments[code].checks if (rule.name, rule.place) == (name, place))
    values = rule.solved().values | actions
    evaluate(rule.text, values)
    return values


PLAIN = {"shape": "rectangular", "length": 500, "height": 300}
FLATS = {"reinforcement": {"width": 80, "thickness": 10, "sides": 1, "gap": 10}}


def p355_beam(opening):
    steel = {
        "depth": 457,
        "flange_width": 190.4,
        "flange_thickness": 14.5,
        "web_thickness": 9,
        "root_radius": 10.2,
        "fy": 355,
    }
    slab = {"width": 3000, "thickness": 70, "deck_depth": 60, "fc": 30, "reinforcement": 0}
    tables = {"slab": slab, "studs": {"spacing": 300, "resistance": 70e3}, "factors": {"gamma_c": 1.5}}
    return Beam(
        span=10_000, steel=steel, openings=[opening | {"x": 2050}], loads=[{"kind": "uniform", "value": 30}], **tables
    )


def test_the_section_of_p355s_own_example():
    """As EuroBeam's sheet of it prints them."""
    plain, stiffened = (worked(p355_beam(opening), "p355", "shear") for opening in (PLAIN, PLAIN | FLATS))
    found = (
        plain["A_t"] + plain["A_kt"],
        stiffened["A_t"] + stiffened["A_kt"],
        stiffened["z_t"],
        stiffened["h_eff"],
        stiffened["N_bRd"],
    )
    assert found == pytest.approx((3380, 4180, 23.6, 409.8, 1484e3), rel=2e-3)


@pytest.mark.parametrize(
    ("opening", "expected"),
    [
        (PLAIN, (560.7, 592.6, 11.42, 11.19, 8.64, 5.69, 90.7)),
        (PLAIN | FLATS, (658.1, 610.5, 26.67, 23.25, 15.70, 6.79, 169.4)),
        ({"shape": "circular", "diameter": 300}, (575.5, 597.7, 15.12, 14.81, 11.65, 0, 392.0)),
    ],
)
def test_p355_composite_openings(opening, expected):
    """P355's own composite figures were not found. These come from an independent script of the same rules."""
    beam = p355_beam(opening)
    v = worked(beam, "p355", "vierendeel", V=110e3, M=300e6)
    found = (
        worked(beam, "p355", "bending")["M_oRd"],
        1e3 * v["N_b"],
        v["M_plt"],
        v["M_NVt"],
        v["M_NVb"],
        v["M_vc"],
        1e3 * v["R_d"] / v["l_e"],
    )
    assert [value / 1e6 for value in found] == pytest.approx(expected, rel=5e-3)
    assert (v["b_eff"], v["N_cRd"], v["V_tRd"], v["V_cRd"]) == pytest.approx((2388, 420e3, 170.9e3, 24.8e3), rel=5e-3)


def test_the_papers_form_of_p355_takes_the_same_shear_areas_and_limits():
    found = check(p355_beam(PLAIN))
    assert found.methods["sci-p355"]["values"]["V_tRd"] == pytest.approx(170.9e3, rel=1e-3)
    assert [f"{line} (opening 0)" for line in found.methods["sci-p355"]["limits_passed"]] == found.codes["p355"][
        "limits_passed"
    ]


@pytest.mark.parametrize(
    ("sizes", "loads", "governs"),
    [
        ((575, 270, 15, 15, 275, 14000, 448, 577.92, 418.88), (29.51, 29.51, 21.58), "bending"),
        ((725, 216, 25, 12, 355, 10500, 560, 834.4, 380.8), (75.03, 75.03, 43.26), "shear"),
        ((435, 270, 15, 12, 355, 10500, 336, 500.64, 576.24), (26.29, 26.29, 26.32), "vierendeel"),
        ((445, 216, 25, 15, 355, 12600, 280, 308, 308), (20.04, 20.04, 12.34), "web-post-shear"),
        ((720, 270, 20, 9, 355, 10500, 560, 722.4, 274.4), (36.72, 43.55, 32.18), "web-post-buckling"),
    ],
)
def test_cellular_beams_of_a_third_party(sizes, loads, governs):
    """Five rows of GitHub Sinasrfz/Cellular-Beam-Inverse-Design-GUI, 21.xlsx, in kN/m: P355, EN 1993-1-13 and DG31."""
    *plates, span, diameter, pitch, end = sizes
    steel = dict(zip(("depth", "flange_width", "flange_thickness", "web_thickness", "fy"), plates))
    row = {"shape": "circular", "x": end + diameter / 2, "diameter": diameter, "pitch": pitch}
    row["count"] = round((span - 2 * end - diameter) / pitch) + 1
    codes = check(
        Beam(
            span=span,
            steel=steel,
            openings=[row],
            loads=[{"kind": "uniform", "value": 1}],
            analysis={"self_weight": False},
        )
    ).codes
    assert [codes[name]["load_factor"] for name in ("p355", "en1993-1-13", "aisc-dg31")] == pytest.approx(
        loads, rel=0.01
    )
    assert codes["p355"]["governs"] == governs and codes["p355"]["utilisation"] == pytest.approx(
        1 / codes["p355"]["load_factor"]
    )


def test_the_tee_over_a_long_opening():
    """SCI's example in New Steel Construction, May 2024. It reads χ from a table, and so differs by 1 %."""
    steel = {"depth": 650, "flange_width": 220, "flange_thickness": 20, "web_thickness": 10, "fy": 345}
    opening = {"shape": "rectangular", "x": 5000, "length": 1000, "height": 450}
    beam = Beam(
        span=13_000,
        steel=steel,
        openings=[opening],
        loads=[{"kind": "uniform", "value": 30}],
        analysis={"self_weight": False},
    )
    v = worked(beam, "en1993-1-13", "tee-buckling")
    expected = {"A_t": 5200, "z_t": 18, "I_t": 2265e3, "N_tRd": 1794e3, "M_plt": 21.1e6, "M_e": 619e6, "N": 1008e3}
    expected |= {"lam": 0.31, "M_T": 11.3e6, "M_q": 2.5e6, "w": 2.8, "ratio": 0.99}
    assert {key: v[key] for key in expected} == pytest.approx(expected, rel=0.02)
    assert worked(beam, "en1993-1-13", "bending")["M_oRd"] == pytest.approx(1102e6, rel=2e-3)


def test_first_yield_on_radial_planes():
    """Psyrras, Tsavdaridis and Lawson, JCSR 239, 110221: first yield at 77.7 kN."""
    steel = {"depth": 449.8, "flange_width": 152.4, "flange_thickness": 10.9, "web_thickness": 7.6, "fy": 355}
    opening = {"shape": "circular", "x": 1333, "diameter": 337.35}
    beam = Beam(span=5000, steel=steel, openings=[opening], loads=[{"kind": "point", "x": 2500, "value": 1}])
    factor = en1993.first_yield(sites_of(beam)[0], 1e3, 1333e3)
    assert factor == pytest.approx(77.7, rel=0.01)


def test_design_values_are_one_switch():
    nominal = p355_beam(PLAIN).replace({"factors": {}})
    design = check(nominal.replace({"factors.p355": "design"}))
    values = worked(design.beam, "p355", "shear")
    assert (values["gamma_c"], values["P_Rd"]) == (1.5, 70e3 / 1.25) and design.codes["p355"]["basis"] == "design"
    assert design.codes["p355"]["load_factor"] < check(nominal).codes["p355"]["load_factor"]
    assert design.codes["aisc-dg2"] == check(nominal).codes["aisc-dg2"]


def test_a_step_in_a_rule_is_named_and_cutting_the_stem_avoids_it(ipe400):
    """At this height the stem is at its Class 2 limit, 10 ε t_w / √(1 - (32 ε t_w / l_o)²) = 78.2 mm."""
    beams = [ipe400(5000, (1000, 500, height), load=2500) for height in (216.4, 216.7)]
    slender, stocky = (check(beam).codes["p355"] for beam in beams)
    assert stocky["load_factor"] > 1.3 * slender["load_factor"] and "Class 2" in stocky["steps"][0] and slender["steps"]
    cut = [check(beam.replace({"factors.stems": "cut"})).codes["p355"]["load_factor"] for beam in beams]
    assert cut[0] == pytest.approx(cut[1], rel=0.01)


def test_what_is_left_out_is_said(ipe400):
    for entry in check(ipe400(5000, (1000, 400, 200), lateral_restraint="supports")).codes.values():
        assert "welds" in entry["not_checked"] and entry["unverified"]
        assert "lateral-torsional-buckling" in [each["name"] for each in entry["checks"]]
