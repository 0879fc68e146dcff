"""An opening that is cut, and plates that are welded on, while the held loads are in place."""

import numpy as np
import pytest

import vierendeel
from vierendeel import Beam, InputError
from vierendeel.cases.history import history
from vierendeel.fe.core.elements.infill import Infill, condensed_stiffness
from vierendeel.fe.model import alteration
from vierendeel.fe.model.assembly import build_model
from vierendeel.meshes.mesh import COARSE

LATE = {"stage": "alteration"}
HOLE = {"shape": "rectangular", "x": 800, "length": 420, "height": 180, "corner_radius": 20}
FLATS = {"width": 50, "thickness": 8, "gap": 5, "anchorage": 120}
HELD = {"kind": "uniform", "value": 10, "held": True}
GROWING = {"kind": "uniform", "value": 6}


def beam(openings, loads=(HELD, GROWING), **tables):
    analysis = {"self_weight": False, "until": "deflection", "deflection_limit": 6, "mesh_size": 25}
    data = {"span": 3600, "steel": {"section": "IPE300", "fy": 355}, "openings": openings, "loads": loads}
    return Beam(**data | {"analysis": analysis} | tables)


def stages(result):
    return {stage["name"]: stage["deflection_mm"] for stage in result.service["stages"]}


def at_mid_span(result, x=1800):
    """The deflection once the held loads are on, and what a load factor of one adds to it."""
    fields = result.fields
    along, height, across = fields.nodes.T
    soffit = np.flatnonzero((height < height.min() + 2) & (np.abs(across) < 1))
    soffit = soffit[np.argsort(along[soffit])]
    deflection = np.array([np.interp(x, along[soffit], -each[soffit, 1]) for each in fields.displacements])
    return deflection[0], np.interp(1, result.path.load_factor, deflection) - deflection[0]


def test_an_infill_passes_the_patch_test_and_turns_freely():
    """A square of side 2 under σ_x = E ε has the force σ t on each of its four corners."""
    points = np.array([[-1.0, -1], [1, -1], [1, 1], [-1, 1], [0.3, 0.1]])
    triangles = np.array([[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]])
    infill = Infill(np.arange(4), points[:4], condensed_stiffness(points, triangles, np.full(4, 1e3), 0.3, 4))
    turn = np.array([[np.cos(0.5), -np.sin(0.5)], [np.sin(0.5), np.cos(0.5)]])
    u, force = np.zeros((2, 4, 6))
    u[:, :2] = (points[:4] * [1 + 1e-3, 1 - 0.3e-3]) @ turn.T - points[:4]
    infill.add_forces(u, force)
    assert force[:, :2] @ turn == pytest.approx(points[:4] * [1.0, 0.0], abs=1e-9)


def test_an_alteration_under_no_load_is_an_ordinary_beam():
    late = beam([HOLE | LATE | {"reinforcement": FLATS | LATE}], [GROWING])
    assert [stage.name for stage in history(late).stages] == ["growing"]


@pytest.mark.slow
def test_an_alteration_under_a_slight_load_collapses_as_the_ordinary_beam_does():
    loads, to_collapse = [HELD | {"value": 0.5}, GROWING], {"analysis": {"until": "peak"}}
    late = beam([HOLE | LATE | {"reinforcement": FLATS | LATE}], loads, **to_collapse)
    ordinary = beam([HOLE | {"reinforcement": FLATS}], loads, **to_collapse)
    found, expected = (vierendeel.run(each, "plane").summary for each in (late, ordinary))
    assert found.load_factor == pytest.approx(expected.load_factor, rel=0.01) and not found.failed_checks


@pytest.mark.parametrize("model", ["plane", pytest.param("shell", marks=pytest.mark.slow)])
def test_an_elastic_cut_ends_as_if_the_opening_had_always_been_there(model):
    altered, whole, holed = (vierendeel.run(beam(each), model) for each in ([HOLE | LATE], [], [HOLE]))
    assert at_mid_span(altered) == pytest.approx(at_mid_span(holed), rel=0.002)
    assert stages(altered)["held"] == pytest.approx(at_mid_span(whole, altered.service["deflection_x_mm"])[0], rel=0.01)


def test_late_stiffeners_meet_only_the_load_that_grows():
    late, original = (
        vierendeel.run(beam([HOLE | stage | {"reinforcement": FLATS | stage}]), "plane") for stage in (LATE, {})
    )
    assert at_mid_span(late)[1] == pytest.approx(at_mid_span(original)[1], rel=0.005)
    assert at_mid_span(late)[0] > 1.08 * at_mid_span(original)[0]
    of_growing_load = original.to_dict()["welds"][0]["fe_force_kN"] * 6 / 16
    assert late.to_dict()["welds"][0]["fe_force_kN"] == pytest.approx(of_growing_load, rel=0.03)


@pytest.mark.parametrize(
    "shape", [{"shape": "circular", "diameter": 200}, {"shape": "elliptical", "length": 400, "height": 200}]
)
def test_a_curved_opening_is_filled_on_a_coarse_mesh_too(shape):
    """Its nodes lie off the outline. Under a strain ε along x alone, a plate stores E ε² t A / (2 (1 - ν²))."""
    late = beam([shape | LATE | {"x": 800, "ring": {"width": 80, "thickness": 6} | LATE}], analysis={})
    model = build_model(late, sizing=COARSE)
    u, force = np.zeros((2, len(model.nodes), 6))
    u[:, 0] = 1e-4 * model.nodes[:, 0]
    alteration.uncut(model).infills[0].add_forces(u, force)
    assert np.sum(force * u) == pytest.approx(200e3 * 1e-8 * 7.1 * late.holes[0].area / 0.91, rel=0.01)


def test_the_slab_helps_to_take_what_the_cut_releases_from_the_bare_steel():
    composite = {"slab": {"width": 1000, "thickness": 100, "fc": 30, "propped": False}, "studs": {"spacing": 150}}
    loads = [{"kind": "uniform", "value": 10, "stage": "steel"}, GROWING]
    altered, ordinary, whole = (
        at_mid_span(vierendeel.run(beam(each, loads, **composite), "plane"))[0] for each in ([HOLE | LATE], [HOLE], [])
    )
    assert 1.02 * whole < altered < 0.98 * ordinary


def test_a_beam_that_fails_as_it_is_cut_says_so():
    heavy = [HELD | {"value": 110}, GROWING]
    result = vierendeel.run(
        beam([HOLE | LATE | {"length": 700, "height": 220}], heavy, analysis={"until": "peak"}), "plane"
    )
    fe = result.summary
    assert (fe.stage, fe.load_factor, fe.failed_checks) == ("alteration", 0, []) and 0 < fe.stage_share < 1
    assert result.verdict["passed"] is False


def test_a_code_checks_the_opening_between_the_cut_and_the_welding():
    heavy = [HELD | {"value": 75}, GROWING]
    late, original = (
        vierendeel.check(beam([HOLE | LATE | {"reinforcement": FLATS | stage}], heavy)).codes["p355"]
        for stage in (LATE, {})
    )
    unstiffened = vierendeel.check(beam([HOLE], [GROWING | {"value": 75}])).codes["p355"]
    assert late["utilisation"] == pytest.approx(unstiffened["utilisation"]) and late["stage"] == "alteration"
    assert original["utilisation"] < 0.9 * late["utilisation"]


def test_a_ring_cannot_come_before_its_opening():
    with pytest.raises(InputError, match=r"ring\.stage"):
        beam([{"shape": "circular", "x": 800, "diameter": 180, "ring": {"width": 80, "thickness": 6}} | LATE])
