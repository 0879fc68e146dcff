"""The verdict, from figures alone and from the command line."""

import pytest

import vierendeel
from vierendeel import Beam, InputError
from vierendeel.results.design.verdict import Verdict, combined, of_combinations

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


def test_service_combinations_alone_say_that_the_strength_is_unchecked():
    found = of_combinations({"SLS": Verdict(True, 0.5)}, {"ULS": "ultimate", "SLS": "service"})
    assert found.combination == "SLS" and "strength" in found.not_checked[0]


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
