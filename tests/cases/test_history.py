"""The stages of a beam's loading, its combinations, and keys whose default is a rule."""

import pytest

import vierendeel
from vierendeel import Beam, InputError
from vierendeel.cases.files import beam_toml
from vierendeel.cases.history import history
from vierendeel.cases.mechanics import statics
from vierendeel.cases.studies.study import load_study
from vierendeel.results.assumptions import values_used
from vierendeel.results.store.study_folder import case_key

SLAB = {"slab": {"width": 2000, "thickness": 100, "fc": 30, "propped": False}, "studs": {"spacing": 200}}


def line(value, **more):
    return {"kind": "uniform", "value": value} | more


@pytest.fixture(scope="module")
def roof(examples):
    return vierendeel.load_beam(examples / "roof.toml")


def test_the_stages_in_order(ipe400):
    """By hand, the steel weighs 0.650 kN/m and the slab 4.709 kN/m. Over 8 m, each kN/m makes 8 kNm."""
    loads = [line(1, stage="steel"), line(2, stage="construction"), line(4, held=True), line(8)]
    beam = ipe400(8000, loads=loads, temperature={"steel": 500}, **SLAB)
    stages = history(beam).stages
    assert [(stage.name, stage.end.slab_acts, stage.end.temperature) for stage in stages] == [
        ("steel", False, 20),
        ("construction", True, 20),
        ("held", True, 20),
        ("heat", True, 500),
        ("growing", True, 500),
    ]
    carried = [statics.at(beam, stage.end.shares).moment(4000) / 8e6 - 5.359 for stage in stages]
    assert carried == pytest.approx([3, 1, 5, 5, 13], abs=0.005)


def test_the_loads_come_before_the_search_for_a_critical_temperature(ipe400):
    stages = history(ipe400(8000, analysis={"find": "critical-temperature"})).stages
    assert [(stage.name, stage.open_ended) for stage in stages] == [("held", False), ("growing", False), ("heat", True)]


def test_end_moments_act_at_the_supports(ipe400):
    loads = [{"kind": "end-moments", "left": 1e8, "right": 1e8}]
    actions = statics.applied(ipe400(4000, overhang=[1500, 1500], loads=loads))
    assert [actions.moment(x) for x in (-700, 2000, 4700)] == [0, 1e8, 0]


def test_each_span_has_its_own_width_and_studs(ipe400):
    """EN 1994-1-1, Figure 5.1: L_e is 0.85 of an end span and 0.7 of an inner one. The width is a quarter of it."""
    slab = SLAB | {"slab": SLAB["slab"] | {"width": 4000}}
    beam = ipe400(21_000, inner_supports=[5000, 15_000], **slab)
    assert [beam.effective_width(x) for x in (2500, 10_000, 18_000)] == pytest.approx([1062.5, 1750, 1275])
    rows = [beam.connection_to(x) / beam.stud_resistance for x in (4000, 10_000, 16_200)]
    assert rows == pytest.approx([5, 25, 6])


def test_a_negligible_load_is_named_and_brings_nothing_with_it(ipe400):
    beam = ipe400(8000, loads=[line(20), {"kind": "point", "x": 3000, "value": 1}])
    assert len(beam.plates) == 2 and "negligible point load" in beam.cautions[0]
    assert len(beam.replace({"loads.1.value": 100}).plates) == 3


def test_a_combination_is_an_ordinary_beam(roof):
    gravity, uplift = roof.under("gravity"), roof.under("Uplift")
    assert [(load.value, load.held) for load in gravity.loads] == [(pytest.approx(2.025), True), (6, False)]
    assert [load.value for load in uplift.loads] == [1.5, -3.75] and not uplift.combinations
    weights = [statics.held(beam).shear(0) / 6000 - beam.loads[0].value for beam in (gravity, uplift)]
    assert weights[0] == pytest.approx(1.35 * weights[1])


def test_combinations_survive_a_file_and_a_change(roof, tmp_path):
    (tmp_path / "again.toml").write_text(beam_toml(roof.replace({"combinations.2.factors.snow": 0.5})))
    assert vierendeel.load_beam(tmp_path / "again.toml").mirrored().under("service").loads[1].value == 2


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"combinations.0.factors": {"snwo": 1.5}}, r"factors.snwo.*'gravity'.*did you mean 'snow'"),
        ({"combinations.1.factors": {"roof": 1}}, r"combinations.1.*'uplift'.*the load factor"),
        ({"combinations.1.factors": {}}, r"'uplift'.*the load factor"),
        ({"combinations.1.factors": {"snow": 1, "wind": 1.6}}, r"'uplift'.*cancel"),
        ({"combinations.1.factors": {"wind": "lots"}}, r"combinations.1.factors.wind"),
        ({"combinations.1.factors": {"wind": 1, "self_weight": -1}}, r"self_weight.*negative"),
        ({"combinations.1.name": "Gravity"}, r"combinations.1.name.*twice"),
        ({"loads.3": line(5)}, r"loads.3.case.*required"),
        ({"analysis.self_weight_factor": 1.2}, r"self_weight_factor.*combinations"),
    ],
)
def test_a_combination_that_cannot_be_is_named(roof, changes, message):
    with pytest.raises(InputError, match=message):
        roof.replace(changes)


def test_a_case_that_is_never_carried_gets_a_warning(roof):
    found = vierendeel.check(roof.replace({"loads.3": line(5, case="plant")}), "ppm", combination="gravity")
    assert "'plant' is in no combination" in found.to_dict()["warnings"][0]


def test_what_takes_one_loading_asks_which(roof):
    with pytest.raises(InputError, match=r"combination.*gravity, uplift, service"):
        vierendeel.buckle(roof)
    with pytest.raises(InputError, match="did you mean 'uplift'"):
        roof.under("uplfit")


def test_a_study_has_a_case_for_each_combination(roof, tmp_path):
    (tmp_path / "roof.toml").write_text(beam_toml(roof))
    (tmp_path / "study.toml").write_text('base = "roof.toml"\n[vary]\nspan = [10000, 12000]')
    cases = load_study(tmp_path / "study.toml").cases
    assert [case.parameters["combination"] for case in cases] == ["gravity", "uplift", "service"] * 2
    assert cases[4].beam.loads == roof.under("uplift").loads


def test_typing_a_default_changes_nothing(ipe400):
    beam = ipe400(8000, **SLAB)
    typed = Beam(**beam.model_dump(mode="json", by_alias=True))
    assert case_key(typed, "shell") == case_key(beam, "shell") and values_used(typed) == values_used(beam)
    assert beam.replace({"analysis.strain_limit": 0.05}).analysis.flange_stretch_limit == 15


def test_a_file_that_states_the_strain_limit_alone_keeps_its_meaning(ipe400):
    alone, both = ({"strain_limit": 0.05} | more for more in ({}, {"flange_stretch_limit": 15}))
    assert [ipe400(8000, analysis=each, **SLAB).analysis.flange_stretch_limit for each in (alone, both)] == [0, 15]
