"""A mode that could matter is in the imperfection, has been tried, or is named in a warning."""

import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.cases.studies.pairs import drawn
from vierendeel.fe.analysis import analyse

IPE300 = {"section": "IPE300", "fy": 355}
TO_COLLAPSE = {"until": "peak", "self_weight": False}
MOMENTS = [{"kind": "end-moments", "left": "100 kNm", "right": "100 kNm"}]


def solve(model="shell", **tables):
    return vierendeel.run(Beam(**{"steel": IPE300, "analysis": TO_COLLAPSE} | tables), model).summary


def missing_modes(fe):
    return " ".join(warning for warning in fe.warnings if warning.startswith("The imperfection is not the worst"))


def test_a_mode_that_the_height_of_the_load_drives_is_the_members():
    """Thin-walled beam theory gives a critical load factor of 2.25, and curve b of EN 1993-1-1 gives 1.99."""
    tip = [{"kind": "point", "value": "10 kN", "x": 7000}]
    fe = solve(span=3000, overhang=[0, 4000], lateral_restraint="supports", loads=tip)
    assert 1.99 < fe.load_factor < 1.1 * 2.25 and fe.mechanism == "lateral-torsional-buckling"
    assert fe.global_critical_load_factor == pytest.approx(fe.critical_load_factor, rel=0.02)


def test_the_lowest_mode_is_tried_though_its_node_is_at_the_greatest_moment():
    """EN 1993-1-1, 6.3.2.3 gives χ = 0.887 on M_pl = 464 kNm: a load factor of 2.03. The second mode leaves 2.48."""
    bays = {"span": 8092, "lateral_restraint": "supports", "braces": [{"x": 4046, "flange": "both"}]}
    fe = solve(**bays, steel={"section": "IPE400", "fy": 355}, loads=[{"kind": "point", "value": "100 kN", "x": 4046}])
    assert fe.load_factor == pytest.approx(2.03, rel=0.08) and fe.failed_checks == []


def test_holding_a_flange_does_not_weaken_a_beam_column():
    """The sideways bow is the worse one while the steel is elastic, but the member fails in the plane of its web."""
    beam = vierendeel.load_beam("nakashima1990-M105006")
    free, held = (vierendeel.run(each).summary for each in (beam, beam.replace({"lateral_restraint": "both-flanges"})))
    assert held.load_factor > 0.98 * free.load_factor and free.imperfection.tried > 1


def test_a_stated_bulge_leaves_the_member_straight_and_says_so():
    bulge = [{"shape": "web", "amplitude": "h_w/200"}]
    assert "sideways, a mode" in missing_modes(
        solve(span=4000, lateral_restraint="supports", loads=MOMENTS, imperfections=bulge)
    )


@pytest.mark.parametrize(("half_waves", "misses"), [(1, True), (2, False)])
def test_a_stated_bow_can_miss_the_mode_between_braces(half_waves, misses):
    bow = [{"shape": "bow", "amplitude": 4, "half_waves": half_waves}]
    braced = {"lateral_restraint": "supports", "braces": [{"x": 3000, "flange": "both"}]}
    assert bool(missing_modes(solve(span=6000, **braced, loads=MOMENTS, imperfections=bow))) == misses


@pytest.mark.parametrize(("amplitude", "helps"), [("L/300", True), ("-L/300", False)])
def test_a_bow_that_helps_says_so(amplitude, helps):
    loads = [{"kind": "axial", "value": "250 kN"}, {"kind": "uniform", "value": "-1.44 kN/m", "held": True}]
    bow = [{"shape": "bow", "direction": "vertical", "amplitude": amplitude}]
    tables = {"steel": {"section": "IPE200", "fy": 355}, "lateral_restraint": "both-flanges"}
    assert (
        "they help it" in missing_modes(solve("plane", span=8000, **tables, loads=loads, imperfections=bow))
    ) == helps


@pytest.mark.parametrize(
    "changes",
    [{"notches": [{"end": "left", "length": 110, "depth": 45}]}, {"slab.openings": [{"x": 1500, "length": 900}]}],
    ids=["notch", "gap"],
)
def test_a_slab_that_can_swing_on_plan_has_a_bow(changes):
    """The default must be no kinder than the first mode at the small amplitude of a bulge."""
    slab = {"slab": {"width": 800, "thickness": 90, "fc": 30}, "studs": {"spacing": 200}}
    loads = [{"kind": "uniform", "value": 50}]
    beam = Beam(span=3000, steel=IPE300, lateral_restraint="supports", loads=loads, analysis=TO_COLLAPSE, **slab)
    beam = beam.replace(changes | {"analysis.mesh_size": 30, "analysis.concrete": "elastic"})
    default, one_mode = (vierendeel.run(each).summary for each in (beam, beam.replace({"analysis.imperfection": 1.4})))
    assert default.imperfection.bow_mm > 3 and default.load_factor < one_mode.load_factor
    assert "can buckle laterally" in str(vierendeel.check(beam).codes["p355"]["limits_passed"])


@pytest.mark.slow
def test_a_long_step_does_not_cross_to_the_other_side_of_a_bifurcation():
    """The file states the second mode alone. The total load at collapse cannot depend on the size of its loads."""
    features = "step in depth, flats on one side, solid slab, gap in the slab, two notches, braced at loads"
    beam = drawn([*features.split(", "), "stated mode", "late hole and ring"]).beam
    larger = beam.replace({"loads.0.value": 3.7 * beam.loads[0].value})
    first, second = (analyse(each, fields=False).summary.load_factor for each in (beam, larger))
    assert 3.7 * second == pytest.approx(first, rel=0.02)
