"""Other outlines, reinforcement and overhangs, and the halves that stand for a symmetric beam."""

import numpy as np
import pytest

from vierendeel import load_beam, run


@pytest.mark.parametrize(
    ("name", "load_factor", "stiffness"),
    [("g1", 3.49, 73.2), ("g2", 3.78, 86.4), ("g3", 3.48, 71.5), ("g4", 4.36, 169.9), ("g5", 1.559, 43.7)],
)
def test_against_calculix(examples, name, load_factor, stiffness):
    """CalculiX 2.20, S8R, on a model built independently."""
    result = run(examples / f"{name}.toml")
    assert (result.fe["load_factor"], result.fe["initial_stiffness_kN_per_mm"]) == pytest.approx(
        (load_factor, stiffness), rel=0.03
    )
    cut = result.cut(result.beam.holes[0].x)
    assert cut["total"]["V_kN"] == pytest.approx(cut["statics"]["V_kN"], rel=0.01)


@pytest.mark.parametrize(("name", "load_factor"), [("g3", 3.48), ("g4", 4.36)])
def test_flats_and_rings_act_in_plane_stress_too(examples, name, load_factor):
    assert run(examples / f"{name}.toml", "plane").fe["load_factor"] == pytest.approx(load_factor, rel=0.04)


@pytest.mark.parametrize(("model", "imperfection"), [("shell", None), ("shell", 0), ("plane", None)])
def test_half_the_span_stands_for_the_whole(ipe400, model, imperfection):
    slab, settings = {"width": 1000, "thickness": 100, "fc": 30}, {"mesh_size": 20, "imperfection": imperfection}
    beam = ipe400(
        3300, (700, 400, 240), (2600, 400, 240), load=1650, slab=slab, studs={"spacing": 300}, analysis=settings
    )
    half, whole = run(beam, model), run(beam.replace({"analysis.symmetry": False}), model)
    assert half.fe["dofs"] < 0.52 * whole.fe["dofs"] and half.fe["load_factor"] == pytest.approx(
        whole.fe["load_factor"], rel=5e-3
    )
    assert half.path.stud_shear[-1] == pytest.approx(whole.path.stud_shear[-1], abs=0.02 * beam.stud_resistance)
    assert np.abs(half.fields.displacements[-1]).max(axis=0)[:2] == pytest.approx(
        np.abs(whole.fields.displacements[-1]).max(axis=0)[:2], rel=0.02
    )
    for x in (700, 1500, 1650, 2600):
        cut, other = half.cut(x), whole.cut(x)
        assert cut["total"] == pytest.approx(cut["statics"], abs=1.5) and cut["slab"]["N_kN"] == pytest.approx(
            other["slab"]["N_kN"], rel=0.02
        )
    # By equilibrium: the studs at 150 and 450 mm lie to the left of both cuts, and so does half of that at 750 mm.
    first, second, third = whole.path.stud_shear[whole.step(), :3] / 1e3
    for x, force in ((700, first + second), (750, first + second + third / 2)):
        assert whole.cut(x)["slab"]["N_kN"] == pytest.approx(force, rel=1e-3)


def test_steel_curves(s1):
    """Yun and Gardner (2017) give these corners for f_y 355, f_u 490 and E 210 GPa."""
    steel = s1.replace({"steel": {"section": "IPE400", "fy": 355, "fu": 490, "E": 210e3, "curve": "quad-linear"}}).steel
    plastic, stress = np.transpose(steel.hardening_curve(355)[1:])
    assert (*(plastic + stress / 210e3), *stress) == pytest.approx(
        (0.01745, 0.05441, 0.16531, 355, 439.4, 490), rel=1e-3
    )
    coupon = {
        "section": "IPE400",
        "root_radius": 0,
        "fy": 355,
        "coupon": [[355 / 200e3, 355], [355 / 200e3 + 0.0355, 426]],
    }
    loads = [
        run(s1.replace({"analysis.mesh_size": 30} | change), "plane").fe["load_factor"]
        for change in ({}, {"steel": coupon})
    ]
    assert loads[1] == pytest.approx(loads[0], rel=1e-3)  # the same curve as the default, point by point


def test_a_slender_web_has_a_fine_enough_mesh(ipe400):
    """Regression: a mesh of half the size gives 598 kN."""
    plates = {"depth": 1050, "flange_width": 350, "flange_thickness": 25, "web_thickness": 4, "fy": 355, "E": 210e3}
    assert run(ipe400(2000, load=1000, steel=plates)).fe["failure_shear_kN"] == pytest.approx(598, rel=0.03)


def test_a_coarse_mesh_is_warned_of(s1):
    assert "too coarse" in " ".join(run(s1.replace({"analysis.mesh_size": 100}), "plane").fe["warnings"])


def test_the_same_beam_written_another_way(examples):
    row = load_beam(examples / "c1.toml").replace(
        {
            "analysis.mesh_size": 30,
            "openings.0": {"shape": "circular", "x": 700, "diameter": 260, "count": 2, "pitch": 400},
        }
    )
    ways = [
        {"openings": [{"shape": "circular", "x": x, "diameter": 260} for x in (1100, 700)]},
        {
            "studs.spacing": None,
            "studs.first": None,
            "studs.positions": list(row.stud_rows),
            "span": f"{row.span / 25.4} in",
        },
        {"openings.0.diameter": 260.01, "steel.bottom.flange_width": 180.002},
    ]
    expected = run(row, "plane").fe["load_factor"]
    assert [run(row.replace(way), "plane").fe["load_factor"] for way in ways] == pytest.approx([expected] * 3, rel=5e-3)
