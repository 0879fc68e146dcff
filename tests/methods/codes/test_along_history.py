"""The rule sets in every state that a beam passes through. Expected values are worked by hand, as each test says."""

import random

import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.cases.studies.random_members import random_member
from vierendeel.methods.registry import assess, assess_all

DESIGN = {"factors": {"p355": "design", "en1993_1_13": "design", "aisc_dg2": "lrfd", "aisc_dg31": "lrfd"}}
ASD = {"factors": {"aisc_dg2": "asd", "aisc_dg31": "asd"}}
CELL = [{"shape": "circular", "x": 1500, "diameter": 240}]
SLAB = {"slab": {"width": 2500, "thickness": 120, "fc": 30}, "studs": {"spacing": 200}}
WET = SLAB | {"slab": SLAB["slab"] | {"propped": False}}
WEIGHTLESS = {"analysis": {"self_weight": False}}
SEEDS = [0, 2, 4, 5, 6, 7, 8, 9, 14, 24]  # every kind of member but the slowest, and three composite ones


def line(value, **more):
    return {"kind": "uniform", "value": value} | more


def point(x, kN, **more):
    return {"kind": "point", "x": x, "value": 1e3 * kN} | more


def factors(beam):
    return {name: found.load_factor for name, found in assess_all(beam).items()}


@pytest.fixture(scope="module")
def free(ipe400):
    """M_cr is 104 kNm for a uniform load on top (C1 = 1.13, C2 = 0.45), and 195 kNm for a central one below."""
    return ipe400(10_000, openings=CELL, lateral_restraint="supports")


def test_a_flange_that_only_the_held_load_compresses(free):
    """14 kN/m makes 175 kNm."""
    braces = [{"x": x, "flange": "bottom"} for x in (2500, 5000, 7500)]
    beam = free.replace({"loads": [line(14, held=True), line(-1)], "braces": braces} | WEIGHTLESS)
    for found in assess_all(beam).values():
        assert found.load_factor == 0 and 175 / 104 < found.utilisation < 2.3
        assert (found.governing.name, found.governing.stage) == ("lateral-torsional-buckling", "held")


def test_the_critical_moment_is_that_of_the_loads_at_buckling(free):
    """The held loads make 70.6 kNm, so Dunkerley's sum gives (1 - 70.6/104) 195/25 = 2.5."""
    found = factors(free.replace({"loads": [line(5, held=True), point(5000, 10, height="bottom")]}))
    assert 0 < found["p355"] < found["aisc-dg2"] < 2.5


def test_uplift_first_has_to_undo_the_held_load(ipe400):
    """The top flange is held, so nothing buckles until the net load is upwards."""
    alone = factors(ipe400(12_000, openings=CELL, loads=[line(-1)], **WEIGHTLESS))
    beam = ipe400(12_000, openings=CELL, loads=[line(12, held=True), line(-2)], **WEIGHTLESS)
    assert factors(beam) == pytest.approx({name: (12 + net) / 2 for name, net in alone.items()}, rel=1e-4)


def test_weight_that_helps_gets_the_favourable_factor():
    """1.0 by EN 1990, and 0.9 by ASCE 7, where φ = 0.9 too. The beam weighs 0.889 kN/m."""
    beam = Beam(span=16_000, steel={"section": "IPE500", "fy": 355}, openings=CELL, loads=[line(-4)])
    nominal, design = factors(beam), factors(beam.replace(DESIGN))
    assert design["p355"] == pytest.approx(nominal["p355"], rel=1e-5)
    assert design["aisc-dg2"] == pytest.approx(0.9 * nominal["aisc-dg2"], rel=1e-3)
    assert assess("aisc-dg2", beam.replace(DESIGN)).governing.weight_factor == 0.9


def test_weight_that_harms_gets_the_other(ipe400):
    """It is 0.646 kN/m, and 0.35 of that comes off the load of 1 kN/m."""
    beam = ipe400(8000, openings=CELL)
    assert factors(beam)["p355"] - factors(beam.replace(DESIGN))["p355"] == pytest.approx(0.35 * 0.646, rel=0.01)


def test_a_construction_load_is_checked_and_comes_off(ipe400):
    """With the weight of 7.71 kN/m it makes 302 kNm, of the bare steel's 464 kNm."""
    without = assess("p355", ipe400(8000, openings=CELL, loads=[line(10)], **WET))
    found = assess("p355", ipe400(8000, openings=CELL, loads=[line(10), line(30, stage="construction")], **WET))
    assert found.load_factor == pytest.approx(without.load_factor, rel=1e-5)
    bending = next(rule for rule, _ in found.checks if rule.stage == "steel" and rule.clause.endswith("6.2.5"))
    assert bending.solved()["E_d"] == pytest.approx(302e6, rel=0.005) and found.utilisation > 0.649
    assert found.worst_of_each_kind()[0][0].name == "construction-stage"


def test_the_deflection_of_each_stage(ipe400):
    """5 w L⁴/384 E I. I is 231.3e6 mm⁴ bare, and 720e6 mm⁴ with 2 m of slab, transformed at AISC's E_c."""
    loads = [line(10), line(4, held=True), line(3, stage="construction")]
    stages = vierendeel.check(ipe400(8000, loads=loads, **WET)).codes["aisc-dg2"]["stages"]
    per_load = 5 * 8000**4 / (384 * 200e3)
    expected = {"steel": 10.71 / 231.3e6, "construction": -3 / 720e6, "held": 4 / 720e6, "growing": 10 / 720e6}
    assert {stage["name"]: stage["deflection_mm"] / per_load for stage in stages} == pytest.approx(expected, rel=0.02)


def test_the_sheet_shows_the_factors_used_and_works_the_bare_steel(ipe400, tmp_path):
    beam = ipe400(8000, openings=CELL, loads=[line(10)], **WET).replace(DESIGN)
    sheet = vierendeel.check(beam).sheet(tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert "gamma_c 1.5, gamma_v 1.25" in sheet and "self-weight × 1.35, or × 1 where it helps" in sheet
    working = sheet.partition("<b>construction-stage</b>")[2].partition("</details>")[0]
    assert "bare steel" in working and "kNm" in working and "as bare steel" in sheet


def test_a_beam_and_its_upside_down_image_agree(ipe400):
    def beam(sign, height):
        hole = {"shape": "rectangular", "x": 1500, "length": 480, "height": 220, "eccentricity": -45 * sign}
        loads = [point(1500, 100 * sign, height=height)]
        return ipe400(3000, openings=[hole], loads=loads, lateral_restraint="both-flanges", **WEIGHTLESS)

    hung = factors(beam(1, "bottom"))
    assert hung == pytest.approx(factors(beam(-1, "top")), rel=0.01) and max(hung.values()) < 1
    assert max(factors(beam(1, "bottom").replace(SLAB)).values()) < 1  # the slab does not touch that tee


def test_the_studs_of_other_spans_do_not_count(ipe400):
    tables = {"openings": [{"shape": "circular", "x": 12_000, "diameter": 280}], "slab": SLAB["slab"]}
    tables |= {"loads": [point(11_500, 100), point(12_500, 100)], "lateral_restraint": "both-flanges"}
    middle = range(6300, 18_000, 600)
    everywhere, own = (
        factors(ipe400(24_000, inner_supports=[6000, 18_000], studs={"positions": list(rows)}, **tables))
        for rows in ([*range(100, 6000, 200), *middle, *range(18_100, 24_000, 200)], middle)
    )
    assert everywhere == pytest.approx(own, rel=1e-4)


def test_nor_do_those_of_a_loaded_overhang(ipe400):
    tables = {"openings": CELL, "slab": SLAB["slab"], "loads": [line(40)], "overhang": [2400, 0]}
    found = assess("p355", ipe400(9000, studs={"positions": list(range(-2250, 9000, 300))}, **tables))
    assert next(rule for rule, _ in found.checks if rule.place == "opening 0").sheet["n"] == 5


def test_a_short_span_has_its_own_width(ipe400):
    """0.85 × 5000/4 = 1062.5 mm."""
    tables = {"openings": [{"shape": "circular", "x": 3200, "diameter": 150}], "loads": [point(2200, 500)]}
    beam = ipe400(20_000, inner_supports=[5000], lateral_restraint="both-flanges", **tables, **SLAB, **WEIGHTLESS)
    assert factors(beam) == pytest.approx(factors(beam.replace({"slab.width": 1062.5})), rel=1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_holding_part_of_a_load_keeps_the_total(seed):
    beam, share = random_member(seed), random.Random(seed).uniform(0.2, 0.95)
    for name, whole in factors(beam).items():
        held = [load.times(share * whole).to_dict() | {"held": True} for load in beam.growing_loads]
        found = assess(name, beam.replace({"loads": [*beam.to_dict()["loads"], *held]}))
        assert found.load_factor + share * whole == pytest.approx(whole, rel=1e-4)
        assert (found.load_factor < 1) == (found.utilisation > 1)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_negligible_load_changes_nothing(seed):
    beam = random_member(seed)
    small = [{"kind": "axial", "value": -1, "held": True}, point(beam.span / 3, 0.001), line(-0.005, held=True)]
    more = beam.replace({"loads": [*beam.to_dict()["loads"], *small]})
    assert factors(more) == pytest.approx(factors(beam), rel=0.003)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_design_value_is_never_above_the_nominal_one(seed):
    beam = random_member(seed)
    if seed % 2 == 0:
        beam = beam.replace({"loads": [load.times(-1).to_dict() for load in beam.loads]})
    nominal = assess_all(beam)
    for name, found in assess_all(beam.replace(ASD if seed % 3 == 0 else DESIGN)).items():
        assert found.load_factor <= nominal[name].load_factor * (1 + 1e-5)
        assert found.utilisation >= nominal[name].utilisation * (1 - 1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_combination_gives_what_loads_factored_by_hand_give(seed, combined):
    beam, by_hand = combined(random_member(seed), seed)
    assert factors(beam.under("one")) == pytest.approx(factors(by_hand), rel=1e-3)


def test_design_values_do_not_factor_a_combinations_weight_again(ipe400):
    tables = {"openings": CELL, "loads": [line(20, case="imposed")]} | DESIGN
    combination = {"name": "ULS", "factors": {"self-weight": 1.35, "imposed": 1}}
    plain, combined = ipe400(8000, **tables), ipe400(8000, combinations=[combination], **tables)
    assert vierendeel.check(combined).codes["p355"]["load_factor"] == pytest.approx(factors(plain)["p355"])


def test_check_leads_with_the_worst_combination(cli, examples):
    status, document, _ = cli("check", examples / "roof.toml", "--json")
    found = {name: own["codes"]["p355"]["load_factor"] for name, own in document["combinations"].items()}
    assert status == 0 and document["combination"] == min(found, key=found.get) == "uplift"
    assert document["codes"] == document["combinations"]["uplift"]["codes"]
    assert cli("check", examples / "roof.toml", "--combination", "service")[1].count("under 'service'")
