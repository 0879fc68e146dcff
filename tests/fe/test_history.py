"""The finite elements along a beam's history: held loads, construction, heat and combinations."""

import random

import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.cases.studies.random_members import random_member
from vierendeel.fe.analysis import analyse

PLATES = {"depth": 300, "flange_width": 150, "flange_thickness": 10, "web_thickness": 7, "fy": 355}
PEAK = {"until": "peak", "mesh_size": 20}
HEATING = {"analysis.find": "critical-temperature"}
MEMBERS = [(0, "shell"), (2, "shell"), (9, "shell"), (4, "plane"), (14, "plane"), (7, "plane")]  # 4 and 14 have slabs


def line(value, **more):
    return {"kind": "uniform", "value": value} | more


def solved(beam, model="plane"):
    return analyse(beam, model, fields=False).summary


def with_loads(beam, *more):
    return beam.replace({"loads": [*beam.to_dict()["loads"], *more]})


@pytest.fixture(scope="module")
def bare():
    """Its plastic moment is 203 kNm, which 45.1 kN/m makes."""
    steel, settings = PLATES | {"curve": "plateau"}, PEAK | {"self_weight": False}
    return Beam(span=6000, steel=steel, loads=[line(10)], analysis=settings)


@pytest.fixture(scope="module")
def floor():
    """Unpropped. It weighs 2.74 kN/m."""
    tables = {"slab": {"width": 1000, "thickness": 100, "fc": 30, "propped": False}, "studs": {"spacing": 150}}
    return Beam(span=6000, steel=PLATES, loads=[line(10)], analysis=PEAK, **tables)


@pytest.fixture(scope="module", params=MEMBERS, ids=str)
def member(request):
    """A coarse random one, its model, its seed and its load factor."""
    seed, model = request.param
    beam = random_member(seed)
    beam = beam.replace({"analysis.mesh_size": beam.section.depth / 16})
    return beam, model, seed, solved(beam, model).load_factor


def test_holding_part_of_a_load_keeps_the_total(member):
    beam, model, seed, whole = member
    part = whole * random.Random(seed).uniform(0.5, 0.97)
    held = [load.times(part).to_dict() | {"held": True} for load in beam.growing_loads]
    assert part + solved(with_loads(beam, *held), model).load_factor == pytest.approx(whole, rel=0.01)


def test_a_negligible_load_changes_nothing(member):
    """The pull is large enough to be carried, and not left out."""
    beam, model, _, whole = member
    more = with_loads(beam, {"kind": "axial", "value": -1000, "held": True}, {"kind": "point", "x": 900, "value": 1})
    assert more.has_load("axial") and solved(more, model).load_factor == pytest.approx(whole, rel=0.01)


def test_a_combination_gives_what_loads_factored_by_hand_give(member, combined):
    beam, model, seed, _ = member
    beam, by_hand = combined(beam, seed)
    assert solved(beam.under("one"), model).load_factor == pytest.approx(solved(by_hand, model).load_factor, rel=0.01)


def test_run_leads_with_the_worst_combination(bare, cli, tmp_path):
    combinations = [{"name": name, "factors": {"imposed": factor}} for name, factor in (("SLS", 1), ("ULS", 1.5))]
    result = vierendeel.run(bare.replace({"loads.0.case": "imposed", "combinations": combinations}), "plane")
    document = vierendeel.load_result(result.save(tmp_path / "result.h5")).to_dict()
    found = {name: own["fe"]["load_factor"] for name, own in document["combinations"].items()}
    assert found == pytest.approx({"SLS": 4.51, "ULS": 4.51 / 1.5}, rel=0.04)
    assert document["combination"] == "ULS" and document["fe"]["load_factor"] == found["ULS"]


def test_collapse_under_held_loads_is_an_answer(bare):
    result = vierendeel.run(with_loads(bare, line(90.2, held=True)), "plane")
    fe = result.summary
    assert fe.finished and fe.load_factor == 0 and fe.stage == "held" and not fe.failed_checks
    assert fe.stage_share == pytest.approx(0.5, rel=0.04) and "of the constant loads" in fe.reason
    assert result.cut(3000)["total"]["M_kNm"] == pytest.approx(203, rel=0.04)


def test_the_criterion_may_be_passed_under_held_loads(bare):
    beam = bare.replace({"openings": [{"shape": "rectangular", "x": 800, "length": 400, "height": 180}]})
    alone = solved(beam)
    part = 5 * (alone.failure_load_factor + alone.load_factor)
    held, stopped = (
        solved(with_loads(beam, line(part, held=True)).replace({"analysis.until": until}))
        for until in ("peak", "criterion")
    )
    assert part / 10 + held.load_factor == pytest.approx(alone.load_factor, rel=0.01)
    assert (stopped.status, stopped.load_factor, held.failure_stage) == ("criterion", 0, "held")
    assert [held.failure_shear_kN, stopped.failure_shear_kN] == pytest.approx([alone.failure_shear_kN] * 2, rel=0.01)


def test_a_flange_that_only_the_held_load_compresses_is_bowed(ipe400):
    """M_cr is 104 kNm by hand, and 14 kN/m makes 175 kNm."""
    braces = [{"x": x, "flange": "bottom"} for x in (2500, 5000, 7500)]
    tables = {"lateral_restraint": "supports", "analysis": {"self_weight": False, "mesh_size": 30}}
    fe = solved(ipe400(10_000, loads=[line(14, held=True), line(-1)], braces=braces, **tables), "shell")
    assert (fe.load_factor, fe.mechanism) == (0, "lateral-torsional-buckling") and 0.45 < fe.stage_share < 0.63


def test_a_web_that_buckles_under_held_loads_carries_on():
    steel = {"depth": 600, "flange_width": 200, "flange_thickness": 15, "web_thickness": 3, "fy": 355}
    load = {"kind": "point", "x": 900, "value": 1e5}
    beam = Beam(span=1800, steel=steel, loads=[load], analysis={"mesh_size": 50, "self_weight": False})
    alone = solved(beam, "shell")
    part = (alone.critical_load_factor + alone.load_factor) / 2
    assert part > 1.1 * alone.critical_load_factor
    held = solved(with_loads(beam, load | {"value": part * 1e5, "held": True}), "shell")
    assert part + held.load_factor == pytest.approx(alone.load_factor, rel=0.01)


def test_a_construction_load_comes_off(floor):
    """On the bare steel, 5 w L⁴/384 E I is 14.2 mm, and shear adds to it. The stiffer beam gives back a part."""
    loaded = with_loads(floor, line(10, stage="construction"))
    fe = solved(loaded)
    stages = {stage.name: stage.deflection_mm for stage in fe.stages}
    assert 14.2 < stages["steel"] < 15.2 and -0.5 * stages["steel"] < stages["construction"] < -0.2 * stages["steel"]
    assert fe.load_factor == pytest.approx(solved(floor).load_factor, rel=0.02)
    assert sum(fe.reactions_kN) == pytest.approx(6 * (2.74 + 10 * fe.load_factor), rel=0.005)


def test_the_bare_steel_is_checked_for_buckling_in_plane_stress(floor):
    """By hand M_cr is 63 kNm, and the stage makes 102 kNm."""
    fe = solved(with_loads(floor, line(20, stage="construction")).replace({"lateral_restraint": "supports"}))
    assert fe.failed_checks == ["critical-load"] and "as bare steel" in fe.warnings[0]


def test_the_slab_is_cast_cold(floor):
    """At 700 °C the steel pulls 0.23 × 1761 kN on a lever of 242 mm, which 21.8 kN/m balances. 17.7 kN/m is held."""
    fe = solved(with_loads(floor, line(15, stage="steel")).replace({"temperature.steel": 700}))
    assert 17.7 + 10 * fe.load_factor == pytest.approx(21.8, rel=0.02)


def test_a_dip_is_a_share_of_the_whole_load(floor):
    """The same sum with k_y = 0.11 at 800 °C gives 10.6 kN/m, and the slab's bars add up to 1. It cracks on the way."""
    hot = floor.replace({"temperature.steel": 800, "slab.propped": True})
    totals = [held + 2.74 + 10 * solved(with_loads(hot, line(held, held=True))).load_factor for held in (1, 7)]
    assert 10.6 < totals[0] < 11.6 and totals[0] == pytest.approx(totals[1], rel=0.01)


def test_failure_on_the_way_to_the_files_temperature_is_an_answer(bare):
    """Half the plastic load is carried up to 590 °C, where k_y is a half, and a little less at span/20."""
    fe = solved(with_loads(bare, line(22.55, held=True)).replace({"temperature.steel": 800}))
    assert (fe.load_factor, fe.stage) == (0, "heat") and 575 < fe.temperature_C < 595


def test_the_critical_temperature_of_a_composite_beam(floor):
    """12.74 kN/m needs k_y = 0.133, at 781 °C, or 790 °C if the slab's bars carry 1 kN/m.

    The cold beam carries 85 kN/m by stress blocks, for which Eq. 4.22 gives 768 °C.
    """
    unpropped, propped = (solved(floor.replace(HEATING | {"slab.propped": each})) for each in (False, True))
    assert unpropped.critical_temperature_C == pytest.approx(propped.critical_temperature_C, abs=10)
    assert 781 < unpropped.critical_temperature_C < 790
    assert unpropped.formula_temperature_C == pytest.approx(768, abs=10)
    loaded = solved(floor.replace({"temperature.steel": unpropped.critical_temperature_C}))
    assert loaded.load_factor == pytest.approx(1, rel=0.03)


@pytest.mark.parametrize(("value", "cause"), [(60, "does not carry its loads at 20"), (0.1, "still carries")])
def test_where_there_is_no_critical_temperature(bare, value, cause):
    fe = solved(bare.replace(HEATING | {"loads.0.value": value}))
    assert fe.finished and fe.critical_temperature_C is None and cause in fe.warnings[0]


def test_a_post_on_its_own_names_the_thrust_that_it_leaves_out(w1):
    beam = with_loads(w1, {"kind": "axial", "value": 3e5, "held": True}).replace({"analysis.part": "web-post"})
    assert any("leaves out the axial force" in line for line in solved(beam).warnings)


def test_end_moments_leave_the_overhangs_unloaded():
    """M_cr between forks 4 m apart is 131 kNm, and unloaded overhangs only add restraint."""
    loads, settings = [{"kind": "end-moments", "left": 1e8, "right": 1e8}], {"self_weight": False, "mesh_size": 25}
    tables = {"overhang": [1500, 1500], "lateral_restraint": "supports", "analysis": settings}
    assert 1.31 < vierendeel.buckle(Beam(span=4000, steel=PLATES, loads=loads, **tables), 1).fe["load_factors"][0] < 1.7
