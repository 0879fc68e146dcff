"""Tapers, notches, connections, longitudinal stiffeners and cantilevers in the finite-element model."""

import random

import numpy as np
import pytest

import vierendeel
from vierendeel import Beam, InputError
from vierendeel.cases.published.tapered import tapered_beam
from vierendeel.fe.analysis import analyse
from vierendeel.meshes.mesh import build_mesh
from vierendeel.meshes.parts import Part
from vierendeel.meshes.quads import LEAST_QUALITY, edges_of
from vierendeel.validation.plates import by_hand

STEEL = {"depth": 400, "flange_width": 180, "flange_thickness": 13, "web_thickness": 8, "fy": 355}
NOTCH = {"end": "left", "length": 150, "depth": 50, "radius": 10}
FIN = {"end": "left", "depth": 240, "top": 60}
SETTINGS = {"until": "peak", "self_weight": False}


def beam(**keys):
    usual = {"span": 2400, "steel": STEEL, "loads": [{"kind": "point", "x": 800, "value": 90e3}], "analysis": SETTINGS}
    return Beam(**usual | keys)


def critical(own):
    return vierendeel.buckle(own, 1).modes.load_factors[0]


@pytest.mark.parametrize("number, within", [(0, 0.02), (2, 0.02), (3, 0.05), (4, 0.05)])
def test_against_virtual_work_and_plastic_theory(number, within):
    case = by_hand()[number]
    fe = analyse(case.beam, "shell").summary
    assert getattr(fe, case.figure) == pytest.approx(case.expected, rel=within) and not fe.failed_checks


def test_segments_that_barely_change_anything_give_the_plain_beam():
    """They are not quite the same as [steel], so the mesh has their joints."""
    plain = beam(openings=[{"shape": "rectangular", "x": 1500, "length": 400, "height": 240}])
    segments = [{"start": 300, "end": 1000, "depth": [400, 400.01]}, {"start": 1000, "end": 2100, "fy": 355.01}]
    loads = [analyse(each, "plane").summary.collapse_factor for each in (plain, plain.replace({"segments": segments}))]
    assert loads[1] == pytest.approx(loads[0], rel=0.005)


@pytest.mark.parametrize(
    "name, alpha, span, load", [("A", 0.3, 1524, 841.9), ("B", 0.4, 6000, 62_170), ("C", 0.5, 4000, 44_230)]
)
def test_tapered_beams_buckle_as_beam_theory_says(name, alpha, span, load):
    """The loads are by LTBeamN, as tabled with PyLTB (Jorge Luis Medina Torrez)."""
    own = Beam(**tapered_beam({"beam": name, "taper": "depth", "alpha": alpha, "L": span}))
    assert critical(own) == pytest.approx(load, rel=0.06)


def test_a_connection_carries_its_shear_and_no_moment():
    """By statics it takes two thirds of the load, and 100 mm of web shears at 8 × 355 / √3 N/mm."""
    short = {"end": "left", "depth": 100}
    result = vierendeel.run(beam(connections=[short], steel=STEEL | {"curve": "plateau"}), "plane")
    fe = result.summary
    assert fe.reactions_kN == pytest.approx(fe.load_factor * np.array([60, 30]), rel=0.01)
    assert 1.0 < fe.reactions_kN[0] / (100 * 8 * 0.355 / 3**0.5) < 1.35 and not fe.failed_checks
    cut = result.cut(300)["total"]
    assert cut["M_kNm"] == pytest.approx(0.3 * cut["V_kN"], rel=0.02)


def test_a_notched_end_buckles_above_the_stress_of_cheng_and_yura():
    """Their cautious formula (recalled) is 0.904 E (8/350)² f k, with f = 1.5 and k = 2.837. By hand, W = 255.8e3."""
    own = beam(notches=[NOTCH | {"length": 300}], connections=[{"end": "left", "kind": "fin-plate"}])
    by_formula = 0.904 * 200e3 * (8 / 350) ** 2 * 1.5 * 2.837 * 255.8e3 / (300 * 60e3)
    found = critical(own)
    assert 1.0 < found / by_formula < 1.35
    assert critical(own.replace({"connections.0.kind": "end-plate"})) > 1.05 * found


def test_a_stiff_longitudinal_stiffener_makes_two_panels():
    """In even compression, a plate half as wide buckles at four times the stress."""
    steel = {"depth": 400, "flange_width": 160, "flange_thickness": 12, "web_thickness": 3, "fy": 355}
    plain = beam(span=800, steel=steel, loads=[{"kind": "axial", "value": 1e3}], analysis=SETTINGS | {"mesh_size": 20})
    flat = {"below_top": 200, "width": 60, "thickness": 8}
    stiffened = plain.replace({"longitudinal_stiffeners": [flat]})
    area = plain.section.area
    assert critical(stiffened) / (area + 960) / (critical(plain) / area) == pytest.approx(4, rel=0.12)


@pytest.mark.parametrize("model", ["shell", "plane"])
def test_a_cantilever_by_timoshenko_from_either_side(model):
    tip = [{"kind": "point", "x": 2400, "value": 1e5}]
    own = beam(ends=["fixed", "free"], loads=tip, analysis=SETTINGS | {"imperfection": 0})
    inertia = (180 * 400**3 - 172 * 374**3) / 12
    expected = 1e5 * (2400**3 / (3 * 200e3 * inertia) + 2400 * 2.6 / (200e3 * 387 * 8))
    for fe in (analyse(each, model).summary for each in (own, own.mirrored())):
        assert fe.elastic_deflection_mm == pytest.approx(expected, rel=0.02)
        assert fe.reactions_kN == pytest.approx([100 * fe.load_factor], rel=0.001)


def test_an_opening_that_runs_into_a_notch_leaves_a_bottom_tee(tmp_path):
    opening = {"shape": "circular", "x": 200, "diameter": 240}
    own = beam(notches=[NOTCH | {"length": 260, "depth": 110}], connections=[{"end": "left"}], openings=[opening])
    result = vierendeel.run(own, "plane")
    cut = result.cut(200)
    assert cut["top_tee"] is None and cut["bottom_tee"]["V_kN"] == pytest.approx(cut["statics"]["V_kN"], rel=0.03)
    assert vierendeel.load_result(result.save(tmp_path / "notched.h5")).beam == own


def test_plane_stress_refuses_a_step_in_depth():
    with pytest.raises(InputError, match=r"x = 1500 mm.*shell"):
        build_mesh(beam(segments=[{"start": 1500, "depth": 280}]), "plane")


def random_end(draw):
    def size(low, high):
        return round(draw.uniform(low, high))

    notch = NOTCH | {"flange": draw.choice(["top", "bottom", "both"]), "length": size(40, 400), "depth": size(30, 110)}
    shape = draw.choice(
        [{"shape": "circular", "diameter": size(90, 240)}, {"shape": "rectangular", "length": 260, "height": 180}]
    )
    flat = {"start": size(600, 1200), "below_top": size(50, 250), "width": 50, "thickness": 6, "sides": size(1, 2)}
    return beam(
        segments=[{"end": size(500, 2400), "depth": [size(330, 520), 400], "flange_width": [size(120, 240), 180]}],
        level=draw.choice(["top", "bottom", "centre"]),
        overhang=[draw.choice([0, 40]), 0],
        notches=[notch] * (draw.random() < 0.7),
        connections=[{"end": "left"}],
        openings=[shape | {"x": draw.choice([0, size(50, 450)])}],
        longitudinal_stiffeners=[flat] * (draw.random() < 0.5),
    )


def test_random_ends_are_meshed_whole_or_refused():
    """The web's area is that of a fine grid of points, each tried against the file's own shapes."""
    from matplotlib.path import Path

    draw, meshed = random.Random(3), 0
    for _ in range(10):
        try:
            own = random_end(draw)
        except InputError:
            continue
        mesh, meshed = build_mesh(own), meshed + 1
        web = mesh.quads[mesh.part == Part.WEB]
        edges = np.unique(edges_of(web), axis=0)
        closed = [h for h in own.holes if h not in own.broken_holes]
        assert mesh.quality > LEAST_QUALITY and 1 - len(closed) - bool(own.overhang[0]) <= len(np.unique(web)) - len(
            edges
        ) + len(web)
        x, y = mesh.nodes[web, :2].transpose(2, 0, 1)
        area = np.sum(x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1)) / 2
        grid = np.mgrid[own.ends[0] + 1 : own.ends[1] : 2, 1 : own.depth : 2]
        low, high = np.transpose([own.profile.at(at).flange_levels for at in grid[0, :, 0]])
        points = grid[:, (low[:, None] < grid[1]) & (grid[1] < high[:, None])].T
        for shape in (*own.holes, *own.copes):
            points = points[~Path(shape.outline).contains_points(points)]
        assert area == pytest.approx(4 * len(points), rel=0.004)
    assert meshed >= 6
