"""What must hold for any beam."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from vierendeel import Beam, InputError, check, load_beam
from vierendeel.cases.studies.random_beams import random_beam, random_layout
from vierendeel.methods.sheet import chi
from vierendeel.results.display import SHOWN, Display

beams = st.integers(0, 10**6).map(random_beam)


def shears(beam):
    return {name: entry["shear_kN"] for name, entry in check(beam).methods.items() if entry["shear_kN"] is not None}


def loads(beam):
    """What every method and rule set makes of a beam."""
    found = check(beam)
    utilisations = {name: entry["utilisation"] for name, entry in found.methods.items() if entry["utilisation"]}
    return utilisations | {name: each.load_factor for name, each in found.assessments.items()}


@settings(max_examples=30)
@given(beams | st.integers(0, 10**6).map(random_layout))
def test_resistances_are_finite_and_not_negative(beam):
    for result in check(beam).results.values():
        assert result.checks or result.reason
        for found in result.checks:
            assert 0 <= found.value < math.inf and 0 <= found.demand < math.inf
            assert all(math.isfinite(line.value) for line in found.working.lines)
    for found in check(beam).assessments.values():
        assert 0 <= found.load_factor < 1e6 and all(0 <= share < math.inf for _, share in found.checks)


@settings(max_examples=15)
@given(beams)
def test_a_mirrored_beam_has_the_same_resistances(beam):
    first, second = (check(each).results for each in (beam, beam.mirrored()))
    for name, result in first.items():
        assert [c.value for c in result.checks] == pytest.approx([c.value for c in second[name].checks][::-1], rel=1e-6)
    assert loads(beam.mirrored()) == pytest.approx(loads(beam), rel=1e-5)


@settings(max_examples=15)
@given(beams)
def test_other_ways_to_write_a_beam_change_nothing(beam):
    listed = [
        entry.to_dict() | {"x": entry.x + i * (entry.pitch or 0), "count": 1}
        for entry in beam.openings
        for i in range(entry.count)
    ]
    changes = {"studs.spacing": None, "studs.positions": list(beam.stud_rows)} if beam.studs else {}
    assert loads(beam.replace(changes | {"openings": listed[::-1]})) == pytest.approx(loads(beam), rel=1e-6)


@settings(max_examples=15)
@given(beams, st.sampled_from([-0.01, 0.01]))
def test_a_hundredth_of_a_millimetre_changes_nothing_or_a_step_is_named(beam, change):
    moved = {
        f"openings.0.{key}": value + change
        for key in ("x", "height", "diameter")
        for entry in beam.openings[:1]
        if (value := getattr(entry, key))
    }
    before, after = loads(beam), loads(beam.replace(moved | {"span": beam.span + change}))
    stepped = any(found.steps for found in check(beam).assessments.values())
    assert after == pytest.approx(before, rel=5e-3) or stepped


@settings(max_examples=15)
@given(beams, st.floats(0.6, 1.8))
def test_scaling_a_bare_beam_scales_its_shear_by_the_square(beam, factor):
    assume(len(beam.openings) == 1 and not beam.openings[0].reinforcement)

    def scaled(factor):
        tee, data = beam.section.top, beam.to_dict()
        plates = {key: factor * getattr(tee, key) for key in ("flange_width", "flange_thickness", "web_thickness")}
        sized = [
            {k: v if k in ("shape", "count", "kind") else factor * v for k, v in each.items()}
            for each in (*data["openings"], *data["loads"])
        ]
        steel = plates | {"depth": 2 * factor * tee.depth, "fy": tee.fy_web}
        return Beam(
            span=factor * beam.span, steel=steel, openings=sized[:1], loads=sized[1:], analysis={"self_weight": False}
        )

    try:
        small, large = scaled(1.0), scaled(factor)
    except InputError:
        assume(False)
    assert shears(large) == pytest.approx({name: factor**2 * shear for name, shear in shears(small).items()}, rel=1e-6)


@settings(max_examples=12)
@given(beams)
def test_units_change_nothing(beam):
    typed = {"span": f"{beam.span / 304.8!r} ft", "steel.fy": f"{beam.steel.fy / 6.894757293168!r} ksi"}
    assert shears(beam.replace(typed)) == pytest.approx(shears(beam), rel=1e-7)
    assert loads(beam.replace(typed)) == pytest.approx(loads(beam), rel=1e-6)


@settings(max_examples=10)
@given(beams, st.sampled_from(["si", "us"]))
def test_a_rule_sets_sheet_holds_in_either_system_of_units(beam, system):
    show, functions = (
        Display(system),
        {"sqrt": math.sqrt, "pi": math.pi, "chi": chi, "min": min, "max": max, "abs": abs},
    )
    sizes = {unit: show.size(unit) for unit in SHOWN} if system == "us" else {}
    for found in check(beam).assessments.values():
        for rule, _ in found.worst_of_each_kind():
            for line, numbers in rule.solved().trimmed().with_numbers(sizes):
                size = sizes.get(line.unit, 1)
                slack = {"N": 400, "N·mm": 1e4, "mm⁴": 1e3}.get(line.unit, 2e-3) / size
                if line.formula and line.symbol != "excess":
                    assert eval(numbers.replace("^", "**"), functions) == pytest.approx(
                        line.value / size, rel=2e-3, abs=slack
                    ), line


@settings(max_examples=15)
@given(beams | st.sampled_from(["B1", "B3", "B6", "KCB4-2", "CB"]).map(load_beam))
def test_every_printed_formula_gives_its_printed_value(beam):
    functions = {"sqrt": math.sqrt, "log": math.log, "pi": math.pi, "min": min, "max": max, "__builtins__": {}}
    for result in check(beam).results.values():
        for line, numbers in result.governing.working.with_numbers() if result.checks else ():
            if line.formula:
                slack = {"N": 400, "N·mm": 2e3, "MPa": 1}.get(
                    line.unit, 1e-4
                )  # six digits go in, and differences lose some
                assert eval(numbers.replace("^", "**"), functions) == pytest.approx(line.value, rel=1e-3, abs=slack), (
                    line
                )


def test_without_openings_or_slab_each_method_says_why(s1):
    reasons = check(s1.replace({"openings": []})).to_dict()["not_applicable"]
    assert len(reasons) == 16
    assert "no web opening" in reasons["ppm"] and "no slab" in reasons["nie"] and "post" in reasons["wpb-wang"]


def test_a_vanishing_slab_leaves_the_bare_beam(s1, c1):
    slight = c1.replace(
        {"slab": {"width": 180, "thickness": 25, "fc": 12}, "studs.resistance": 2000, "studs.spacing": 2000}
    )
    assert shears(slight) == pytest.approx(shears(s1), rel=0.035)


def test_without_slab_openings_and_slip_nie_is_beam_theory():
    beam = load_beam("KCB4-1").replace(
        {"slab.openings": [], "studs.stiffness": 1e9, "loads": [{"kind": "uniform", "value": 10}]}
    )
    found = check(beam).methods["nie"]
    assert found["deflection_mm"] == pytest.approx(50 * 3700**4 / (384 * 206e3 * found["values"]["I_0"]), rel=1e-4)


def test_chung_reaches_the_plastic_limits_of_a_bare_beam(s1):
    """By hand: a tee of 180 x 13.5 and 56.5 x 8.6 has a squash load of 1035 kN, 12.58 mm in, and M_pl = 8.83 kNm."""
    curve = check(s1.replace({"openings.0.length": 1900})).curve("chung")
    assert curve[0][0] == pytest.approx(4 * 8.83 / 1.9, rel=0.005)
    assert curve[-1] == pytest.approx((0, 1035.1 * (400 - 2 * 12.58) / 1e3), rel=1e-3)


def test_utilisation_is_one_at_the_resistance_and_follows_the_partial_factor(s1):
    at_failure = s1.replace({"loads.0.value": 2e3 * shears(s1)["ppm"]})
    assert check(at_failure).methods["ppm"]["utilisation"] == pytest.approx(1)
    assert check(at_failure.replace({"factors.gamma_m0": 1.1})).methods["ppm"]["utilisation"] == pytest.approx(1.1)


def test_a_method_outside_its_range_names_the_limit(s1):
    found = check(s1.replace({"openings.0.length": 1040})).methods["ppm"]
    assert (found["in_range"], found["limits_passed"]) == (False, ["length/height = 4 is above 3"])


def test_narrow_posts_and_end_posts_are_out_of_range(ipe400):
    for beam, limit in (
        (ipe400(6000, (1200, 380, 240), (1600, 380, 240)), "post"),
        (ipe400(6000, (215, 380, 240)), "end post"),
    ):
        found = check(beam)
        for entry in (found.methods["ppm"], found.methods["sci-p355"], found.methods["chung"], found.codes["p355"]):
            assert any(limit in line for line in entry["limits_passed"])


def test_load_over_an_opening_counts(ipe400):
    patch = [{"kind": "uniform", "value": 2000, "start": 2950, "end": 3050}]
    spread, point = (
        loads(ipe400(6000, (3000, 700, 280), loads=each))
        for each in (patch, [{"kind": "point", "x": 3000, "value": 2e5}])
    )
    assert spread == pytest.approx(point, rel=0.02)
    # FE collapses at 0.88 of this load.
    found = loads(ipe400(6000, (3000, 840, 300), loads=[{"kind": "uniform", "value": 60}]))
    assert found["ppm"] == pytest.approx(1.1, abs=0.04) and found["p355"] < 1


def test_a_load_on_a_post_is_no_safer_than_one_beside_it(ipe400):
    cells, bare = (
        [{"shape": "circular", "x": 500, "diameter": 280, "count": 2, "pitch": 360}],
        {"auto_stiffeners": False},
    )
    left, right = (loads(ipe400(3000, load=x, openings=cells, analysis=bare))["wpb-tsavdaridis"] for x in (679, 681))
    assert left == pytest.approx(right, rel=0.01)


def test_studs_that_start_late_are_counted_as_they_stand(ipe400):
    slab = {"width": 1500, "thickness": 120, "fc": 33}
    beam = ipe400(5000, (1200, 400, 220), load=2500, slab=slab, studs={"spacing": 250, "first": 1125})
    assert beam.connection_to(1200) == beam.stud_resistance


def test_a_shape_that_a_method_does_not_cover_is_named(examples):
    found = check(examples / "g2.toml")
    assert all(
        "sinusoidal" in " ".join(entry["limits_passed"]) for entry in (found.methods["ppm"], *found.codes.values())
    )


def test_the_image_of_an_opening_is_worked_out_once_and_as_it_would_be_alone(examples):
    beam = load_beam(examples / "cells-composite.toml")
    nudged = beam.replace(
        {
            "loads": [*(load.to_dict() for load in beam.loads), {"kind": "point", "x": 900, "value": 1000}],
            "analysis.auto_stiffeners": False,
        }
    )
    shared, apart = (check(each, "sci-p355").results["sci-p355"].checks for each in (beam, nudged))
    assert shared[-1].working is shared[0].working and apart[-1].working is not apart[0].working
    assert [(each.place, each.x, each.mode) for each in shared] == [(each.place, each.x, each.mode) for each in apart]
    assert [each.value for each in shared] == pytest.approx([each.value for each in apart], rel=0.01, abs=500)
