"""The verdict, from figures alone and from the command line."""

import pytest

import vierendeel
from vierendeel import Beam, InputError
from vierendeel.cases.history import slab_weight
from vierendeel.results.design.verdict import Verdict, combined, of_combinations, of_loading

HOLE = {"shape": "circular", "x": 1500, "diameter": 240}
SLAB = {"slab": {"width": 1500, "thickness": 100, "fc": 30, "reinforcement": 0.006}, "studs": {"spacing": 150}}
CASES = [
    {"kind": "uniform", "value": "3 kN/m2", "case": "dead", "held": True},
    {"kind": "uniform", "value": "4 kPa", "case": "live"},
]
COMBINATIONS = [
    {"name": "ULS", "factors": {"self-weight": 1.35, "dead": 1.35, "live": 1.5}},
    {"name": "SLS", "kind": "service", "factors": {"dead": 1, "live": 1}},
]


def beam(load=20, **tables):
    data = {"span": 6000, "steel": {"section": "IPE400", "fy": 355}, "openings": [HOLE]}
    return Beam(**data | {"loads": [{"kind": "uniform", "value": load}]} | tables)


def written(path, each):
    path.write_text(vierendeel.cases.files.beam_toml(each), "utf-8")
    return path


@pytest.mark.parametrize(
    ("parts", "passed"),
    [
        ([Verdict(utilisation=0.9), Verdict(utilisation=1.0)], True),
        ([Verdict(utilisation=0.9), Verdict(utilisation=1.01)], False),
        ([Verdict(utilisation=0.9), Verdict(doubts=("it did not converge",))], None),
        ([Verdict(utilisation=0.2, limits_passed=("too long",)), Verdict(utilisation=0.9)], None),
        ([Verdict(utilisation=1.2, limits_passed=("too long",))], False),
        ([Verdict(not_checked=("welds",))], None),
    ],
)
def test_a_pass_needs_every_utilisation_and_no_doubt(parts, passed):
    assert combined(parts).passed is passed


def floor(**tables):
    return beam(**{"spacing": 3000, "loads": CASES, "combinations": COMBINATIONS} | tables)


def test_service_combinations_alone_say_that_the_strength_is_unchecked():
    found = of_combinations(floor(), {"SLS": Verdict(True, 0.5)})
    assert found.passed and found.combination == "SLS" and "strength" in found.not_checked[0]
    assert of_combinations(floor(combinations=COMBINATIONS[1:]), {"SLS": Verdict(True, 0.5)}).passed is None


def test_a_permanent_load_in_no_ultimate_combination_leaves_the_beam_not_verified():
    loads = [*CASES, {"kind": "uniform", "value": 2, "case": "snow"}]
    files = [
        floor(loads=loads, combinations=[{"name": "ULS", "factors": {case: 1.5, "snow": 1.5}}, COMBINATIONS[1]])
        for case in ("dead", "live")
    ]
    no_live, no_dead = (of_combinations(each, {"ULS": Verdict(True, 0.5)}) for each in files)
    assert no_dead.passed is None and "'dead'" in no_dead.doubts[0]
    assert no_live.passed and any("'live'" in line for line in no_live.not_checked)


def test_nominal_resistances_are_named_though_a_deflection_governs(cli, tmp_path):
    path = written(tmp_path / "b.toml", floor(limits={"deflection": 9}))
    assert "serviceability limit. The strength is by SCI P355, with nominal" in cli("check", path)[1]


def test_a_combination_for_vibration_alone_has_the_limit_on_frequency():
    vibration = {"name": "mass", "kind": "service", "vibration": True, "factors": {"dead": 1, "live": 0.1}}
    file = floor(combinations=[*COMBINATIONS, vibration], limits={"frequency": "4 Hz", "deflection": "L/250"})
    assert [list(file.under(name).limits.to_dict()) for name in ("SLS", "mass")] == [["deflection"], ["frequency"]]
    with pytest.raises(InputError, match="not for vibration"):
        file.replace({"combinations": [COMBINATIONS[0], vibration]})


def test_a_divisor_that_is_given_as_a_length_is_refused():
    with pytest.raises(InputError, match='Did you mean "L/360"'):
        beam(limits={"imposed_deflection": 360})
    assert beam(span=30000, limits={"deflection": 120}).limits.deflection == 120


def test_an_unpropped_beam_says_that_it_has_no_construction_load():
    unpropped = beam(**SLAB | {"slab": SLAB["slab"] | {"propped": False}})
    loaded = unpropped.replace({"loads.1": {"kind": "uniform", "value": 2, "stage": "construction"}})
    found = [" ".join(vierendeel.check(each).verdict["not_checked"]) for each in (unpropped, loaded)]
    assert "construction load" in found[0] and "construction load" not in found[1]


def test_an_alteration_with_no_held_load_is_queried():
    altered = beam(openings=[HOLE | {"stage": "alteration"}])
    assert "none is constant" in altered.cautions[0]
    assert not altered.replace({"loads.1": {"kind": "uniform", "value": 5, "held": True}}).cautions


@pytest.mark.parametrize(
    ("changes", "governs"),
    [({"slab.reinforcement": 0.0005}, "longitudinal-shear"), ({"studs.spacing": 900}, "stud-spacing")],
)
def test_a_design_by_analysis_keeps_the_checks_that_its_slab_cannot_make(changes, governs):
    """EN 1994-1-1, 6.6.5.5 allows six slab depths between studs: 600 mm here."""
    own = beam(40, **SLAB, factors={"p355": "design"}).replace(changes)
    design = {"utilisation": 0.5, "mechanism": "studs", "stage": "growing", "x_mm": 0, "format": "en1993-1-14"}
    verdict = of_loading(own, vierendeel.check(own).to_dict() | {"design": design | {"doubts": []}}, "p355", None)
    assert (verdict.passed, verdict.governs) == (False, governs)
    assert governs != "stud-spacing" or verdict.utilisation == pytest.approx(900 / 600)


def test_a_slab_is_weighed_with_the_ribs_that_it_has():
    deck = {"width": 3000, "thickness": 70, "fc": 30, "deck_depth": 60, "rib_width": 260, "rib_spacing": 300}
    (weight,) = slab_weight(beam(slab=deck, studs={"spacing": 300}))
    assert weight.value == pytest.approx(3 * (0.070 + 0.060 * 260 / 300) * 2.4 * 9.81)


def test_the_verdict_is_that_of_one_code_and_names_the_check_with_its_utilisation():
    unpropped = SLAB | {"slab": SLAB["slab"] | {"propped": False}}
    for code in (None, "aisc-dg2"):
        checked = vierendeel.check(beam(**unpropped, code=code))
        entry, verdict = checked.codes[code or "p355"], checked.verdict
        worst = max(entry["checks"], key=lambda check: check["utilisation"])
        assert (verdict["by"], verdict["utilisation"], verdict["governs"]) == (
            code or "p355",
            entry["utilisation"],
            worst["name"],
        )


def test_the_command_leads_with_the_verdict_and_is_strict_on_request(cli, tmp_path):
    long_hole = [{"shape": "rectangular", "x": 1500, "length": 900, "height": 150, "corner_radius": 20}]
    beams = {"PASS": beam(), "FAIL": beam(200), "NOT VERIFIED": beam(2, openings=long_hole)}
    for word, each in beams.items():
        file = written(tmp_path / "beam.toml", each)
        status, out, _ = cli("check", file, "--design", "--strict")
        assert out.startswith(f"beam: {word}: utilisation") and status == (0 if word == "PASS" else 3)
        assert "aisc-dg31" not in out and cli("check", file)[0] == 0
    assert "aisc-dg31" in cli("check", file, "--design", "--details")[1]


def test_pressures_follow_the_spacing():
    floor = beam(spacing="3 m", loads=CASES, combinations=COMBINATIONS)
    assert [load.value for load in floor.loads] == pytest.approx([9, 12])
    assert [load.value for load in floor.replace({"spacing": 2000}).under("ULS").loads] == pytest.approx([8.1, 12])
    with pytest.raises(InputError, match=r"loads\.0\.value.*needs `spacing`"):
        beam(loads=CASES)


def test_limits_are_checked_in_service_and_the_strength_is_not():
    floor = beam(spacing=3000, loads=CASES, combinations=COMBINATIONS, limits={"imposed_deflection": "L/2000"})
    checked = vierendeel.check(floor)
    verdict, service = checked.verdict, checked.service
    assert (verdict["passed"], verdict["governs"], verdict["combination"]) == (False, "imposed-deflection", "SLS")
    assert (
        verdict["utilisation"] == pytest.approx(service["imposed_deflection_mm"] / 3) and checked.combination == "ULS"
    )
    with pytest.raises(InputError, match=r"limits.*service"):
        floor.replace({"combinations.1.kind": "ultimate"})


def test_too_few_studs_fail_and_the_degree_is_given():
    """EN 1994-1-1, 6.6.1.2: η ≥ 1 - (0.75 - 0.03 × 16) = 0.73. There are 13 studs of 85.2 kN in half the span."""
    deck = {"width": 3000, "thickness": 70, "deck_depth": 60, "rib_width": 150, "rib_spacing": 300, "fc": 30}
    steel = {"section": "UB610x229x101", "fy": 355}
    long = beam(5, span=16000, steel=steel, slab=deck, studs={"spacing": 600, "height": 95}, factors={"p355": "design"})
    checked = vierendeel.check(long)
    degree = checked.codes["p355"]["requirements"][0]
    assert (degree["required"], degree["provided"]) == pytest.approx((0.73, 13 * 68.2 / 3570), abs=0.005)
    assert (checked.verdict["passed"], checked.verdict["governs"]) == (False, "shear-connection")


def test_a_slab_with_no_bars_across_it_fails_in_longitudinal_shear():
    """EN 1992-1-1, Eq. 6.21 with cot θ = 2: v = 2 ρ h f_y."""
    thin = vierendeel.check(beam(90, **SLAB).replace({"slab.reinforcement": 0.001}))
    assert thin.codes["p355"]["requirements"][1]["provided"] == pytest.approx(2 * 0.001 * 100 * 500)
    assert thin.verdict["governs"] == "longitudinal-shear" and vierendeel.check(beam(90, **SLAB)).verdict["passed"]


def test_nominal_fe_fails_a_beam_that_a_code_has_no_number_for_but_passes_none():
    hot_rolled = {"ends": ["fixed", "fixed"], "temperature": {"steel": 200}, "analysis": {"until": "peak"}}
    light, heavy = (vierendeel.run(beam(load, **hot_rolled), "plane").verdict for load in (20, 400))
    assert (light["passed"], heavy["passed"], heavy["by"]) == (None, False, "fe")


def test_a_check_reports_its_progress_through_the_combinations():
    seen = []
    vierendeel.check(floor(), progress=lambda done, total: seen.append((done, total)))
    assert seen[-2:] == [(1, 2), (2, 2)]
