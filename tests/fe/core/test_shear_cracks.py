"""Shear cracks in a shell, alone and in specimens."""

import math

import numpy as np
import pytest

import vierendeel
from vierendeel import InputError
from vierendeel.cases.published.concrete import punching_test, shear_test
from vierendeel.fe.core.constitutive import materials, sliding
from vierendeel.fe.core.elements.shear_cracks import ControlAreas, ShearCracks, ShearSection
from vierendeel.fe.core.elements.shell import Shells
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.specimens.beam import beam_rig
from vierendeel.fe.specimens.loading import load_to_failure
from vierendeel.fe.specimens.punching import punching_rig
from vierendeel.meshes.blocks import cells_of
from vierendeel.meshes.plates import grid_points

FC, THICKNESS, D, LENGTH, WIDTH = 36.0, 125.0, 100.0, 50.0, 80.0
# Leonhardt and Walther's beam 5 (1962), and Hallgren's slab HSC 1 (1996)
BEAM = {"b_mm": 190, "h_mm": 320, "d_mm": 270, "a_mm": 810, "As_mm2": 1062, "fc_MPa": 28.5, "V_test_kN": 60}
SLAB = {"load_line_shape": "round", "load_line_size_mm": 2400, "h_mm": 245, "d_mm": 200, "column_shape": "round"}
SLAB |= {"c1_mm": 250, "rho_pct": 0.8, "fc_MPa": 91.3, "fy_MPa": 627, "V_test_kN": 1021}


def test_a_mean_over_a_control_area_sees_the_mirror_image():
    corners = cells_of(grid_points(np.arange(0, 401, 100.0)[:, None], 0.0, np.array([0.0, 100])))[:, :, ::2]
    area = ControlAreas(corners, 0, length=300, width=100, mirrors=(0.0, None))
    assert area.mean(np.array([3.0, 6, 0, 0])) == pytest.approx([4, 3, 2, 0])
    assert area.mean(np.array([3.0, 6, 0, 0]), image_sign=-1)[0] == pytest.approx(2)


NODES = grid_points(np.array([0, LENGTH])[:, None], 0.0, np.array([0, WIDTH])).reshape(-1, 3)
QUADS = cells_of(np.arange(4).reshape(2, 2))


def cracks_of_one_element():
    return ShearCracks(NODES[QUADS][:, :, ::2], ShearSection(FC, THICKNESS, D, aggregate=16))


def shears_of_one_element(slips, shortening=0.0, cracks=None):
    """Slide one end of an elastic element past the other, and return the shear for each unit of width at each slip."""
    cracks = cracks or cracks_of_one_element()
    shell = Shells(NODES, QUADS, np.array(THICKNESS), materials.elastic(30e3, 0.0), longest=0.0, cracks=cracks)
    structure = Structure([shell], np.zeros((4, 6), dtype=bool))
    found = []
    for slip in slips:
        u = np.zeros((4, 6))
        u[2:, :2] = -shortening, slip
        structure.predict(u.ravel())
        structure.forces(u.ravel())
        found.append(structure.nodal_forces[2:, 1].sum() / WIDTH)
        structure.commit()
    return found


def test_a_crack_slides_at_the_resistance_of_the_theory_and_then_softens():
    """Muttoni and Fernández Ruiz (2008) give d √f_c / 3 for a section with no strain."""
    v_c = D * math.sqrt(FC) / 3
    elastic_slip = v_c / (5 / 6 * 15e3 * THICKNESS) * LENGTH
    _, at_peak, softened, residual = shears_of_one_element([elastic_slip / 2, 1.2 * elastic_slip, 0.5, 5])
    assert at_peak == pytest.approx(v_c, rel=0.01)
    assert softened == pytest.approx(v_c / (1 + 24 / 0.31 * 0.5 / 32), rel=0.02)
    assert residual == pytest.approx(sliding.RESIDUAL * v_c, rel=0.05)


def test_a_thrust_adds_friction_and_does_not_drive_the_sliding():
    thrust = 30e3 * THICKNESS * 0.01 / LENGTH
    free, pressed = (shears_of_one_element([0.005, 0.5, 1, 2], shortening)[-1] for shortening in (0.0, 0.01))
    assert pressed - free == pytest.approx(0.15 * thrust, rel=0.05)


@pytest.mark.parametrize(("model", "within"), [("shell", 0.2), ("plane", 0.35)])
def test_a_beam_without_stirrups_fails_in_shear(model, within):
    """Its bending strength is at 2.3 times the test's load. Its twin carried 76 kN."""
    assert load_to_failure(beam_rig(shear_test(BEAM), model)).peak == pytest.approx(66e3, rel=within)


def test_a_flat_slab_is_punched_at_the_same_load_on_a_finer_mesh():
    test = punching_test(SLAB)
    usual, fine = (load_to_failure(punching_rig(test, refinement)).peak for refinement in (1, 2))
    assert usual == pytest.approx(test.strength, rel=0.2) and fine == pytest.approx(usual, rel=0.05)


def test_the_suite_scores_a_table_and_names_a_bad_row(tmp_path):
    (tmp_path / "rc-shear-slender").mkdir()
    rows = [
        "row,b_mm,a_mm,d_mm,As_mm2,fc_MPa,V_test_kN,flag",
        "1,190,810,270,1062,28.5,60,",
        "2,190,810,,1062,28.5,76,",
    ]
    (tmp_path / "rc-shear-slender/data.csv").write_text("\n".join(rows))
    found = vierendeel.validate("concrete", data=tmp_path, jobs=1)
    assert found["tables"]["rc-shear-slender"]["all"]["count"] == 1
    assert found["specimens"][0]["ratio"] == pytest.approx(1.1, abs=0.2) and "d_mm" in found["specimens"][1]["refusal"]
    with pytest.raises(InputError, match="holds no data"):
        vierendeel.validate("concrete", data=tmp_path / "nothing")


@pytest.mark.parametrize(("share", "is_near"), [(0.6, False), (0.8, True)])
def test_a_slab_remembers_where_it_came_near_to_cracking(share, is_near):
    elastic_slip = D * math.sqrt(FC) / 3 / (5 / 6 * 15e3 * THICKNESS) * LENGTH
    cracks = cracks_of_one_element()
    shears_of_one_element([share * elastic_slip, 0.0], cracks=cracks)
    assert cracks.is_near_cracking == is_near
    assert cracks.lengths_near_cracking().tolist() == ([[0, LENGTH]] if is_near else [])
