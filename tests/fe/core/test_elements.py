"""Patch tests, rigid-body motion, and tangents against finite differences."""

import sys

import numpy as np
import pytest
from scipy import sparse
from scipy.spatial.transform import Rotation

from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.core.constitutive.concrete import concrete_point
from vierendeel.fe.core.constitutive.steel import steel_point
from vierendeel.fe.core.constitutive.stud import gattesco
from vierendeel.fe.core.elements.membrane import Membranes
from vierendeel.fe.core.elements.shell import Shells
from vierendeel.fe.core.elements.springs import CONTACT, LINEAR, STUD, Springs
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.solver.eigen import Pencil

# The distorted patch of MacNeal and Harder (1985), in mm
NODES = np.array(
    [[0, 0, 0], [240, 0, 0], [240, 120, 0], [0, 120, 0], [40, 20, 0], [180, 30, 0], [160, 80, 0], [80, 80, 0.0]]
)
QUADS = np.array([[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 6, 7]])
STEEL = materials.steel(200e3, 355)
CONCRETE = materials.concrete(30e3, 30, 3, 0.14, 48, least_slope=-np.inf)
materials.reinforce(CONCRETE, 200e3, 0, [(0.01, 0.0, 500)])
materials.reinforce(CONCRETE, 200e3, 1, [(0.005, 0.0, 500)])
PARABOLA = materials.concrete(30e3, 30, 3, 0.14, 48, softens=False, least_slope=-np.inf)
both = pytest.mark.parametrize("kind", [Membranes, Shells])


def patch(kind, material=STEEL):
    return Structure([kind(NODES, QUADS, np.full(5, 10.0), material)], np.zeros((8, 6), dtype=bool))


def differences(function, at, size):
    return np.column_stack(
        [(function(at + step) - function(at - step)) / (2 * size) for step in size * np.eye(len(at))]
    )


@both
def test_a_step_that_diverged_leaves_no_trace(kind):
    structure, u = patch(kind), np.zeros((8, 6))
    u[:, 0] = NODES[:, 0] / 100
    structure.forces(structure.restrict(u))
    structure.sets[0].new[:] = np.nan  # as a wild iterate leaves it
    structure.forces(np.zeros(structure.size))
    assert not structure.sets[0].plastic_strain.any()


@both
def test_patch_under_constant_strain(kind):
    structure, u = patch(kind), np.zeros((8, 6))
    u[:, :2] = NODES[:, :2] @ [[1e-7, 0.5e-7], [0.5e-7, 1e-7]]
    forces = structure.expand(structure.forces(structure.restrict(u)))
    structure.commit()
    assert np.abs(forces[4:]).max() < 1e-5 * np.abs(forces).max()
    assert structure.sets[0].fields[:, 1, :3] == pytest.approx(
        np.tile([0.02 / 0.7, 0.02 / 0.7, 0.02 / 2.6], (5, 1)), rel=1e-5
    )


def test_patch_under_constant_curvature():
    structure, u, (x, y, _) = patch(Shells), np.zeros((8, 6)), NODES.T
    u[:, 2:5] = 1e-11 * np.column_stack(((x * x + x * y + y * y) / 2, x / 2 + y, -x - y / 2))
    forces = structure.expand(structure.forces(structure.restrict(u)))
    structure.commit()
    assert np.abs(forces[4:]).max() < 1e-5 * np.abs(forces).max()
    assert structure.sets[0].fields[:, 0, :3] == pytest.approx(
        np.tile([1e-5 / 0.7, 1e-5 / 0.7, 1e-5 / 2.6], (5, 1)), rel=1e-4
    )


@pytest.mark.parametrize(("kind", "turn"), [(Membranes, [0, 0, 2.0]), (Shells, [0.9, -1.3, 0.7])])
def test_large_rigid_motion_needs_no_force(kind, turn):
    structure = patch(kind)
    u = np.column_stack((Rotation.from_rotvec(turn).apply(NODES) - NODES + [30, -20, 10], np.tile(turn, (8, 1))))
    assert np.abs(structure.forces(structure.restrict(u))).max() < 1e-4


@pytest.mark.parametrize(("kind", "rigid"), [(Membranes, 3), (Shells, 6)])
def test_there_are_no_spurious_modes(kind, rigid):
    structure = patch(kind)
    values = np.linalg.eigvalsh(structure.equations.matrix(structure.tangent(np.zeros(structure.size))).toarray())
    assert np.sum(np.abs(values) < 1e-12 * values.max()) == rigid


@both
@pytest.mark.parametrize(
    ("material", "size"), [(STEEL, 0.02), (STEEL, 0.12), (PARABOLA, 0.02), (CONCRETE, 0.004)], ids=range(4)
)
def test_element_tangent(kind, material, size):
    """The shell's tangent is symmetrised and leaves out terms of the size of its local rotations."""
    structure = patch(kind, material)
    u = structure.restrict(size * np.random.default_rng(1).standard_normal((8, 6)) * [1, 1, 1, 0.01, 0.01, 0.01])
    structure.forces(0.99 * u)
    structure.commit()  # which fixes the widths of the crack bands
    tangent, numeric = (
        structure.equations.matrix(structure.tangent(u)).toarray(),
        differences(structure.forces, u, 1e-8),
    )
    scale = np.sqrt(np.abs(np.diag(numeric)))
    assert np.abs((tangent - numeric) / np.outer(scale, scale)).max() < (1e-4 if kind is Membranes else 2e-2)


def strut(count):
    """A strip of 400 x 20 x 4 mm between pins, in this many elements, and a unit of thrust on it."""
    nodes = np.array([[x, y, 0.0] for x in np.linspace(0, 400, count + 1) for y in (0, 20)])
    quads = 2 * np.arange(count)[:, None] + [0, 2, 3, 1]
    fixed, load = np.zeros((2, len(nodes), 6))
    fixed[[0, 1, -2, -1], 2] = fixed[:, 1] = fixed[:2, 0] = 1
    load[-2:, 0] = -0.5
    shells = Shells(nodes, quads, np.full(count, 4.0), materials.elastic(200e3, 0.0))
    structure = Structure([shells], fixed.astype(bool))
    return structure, structure.restrict(load)


def test_three_elements_give_eulers_load():
    """Were they straight between their nodes, it would be 9 % too high."""
    euler = np.pi**2 * 200e3 * (20 * 4**3 / 12) / 400**2
    assert Pencil(*strut(3)).modes(1)[0][0] == pytest.approx(euler, rel=0.005)


def test_the_tangent_follows_the_stretch_of_a_curved_element():
    """It is bent and twisted, with the stretch that this gives it left in."""
    structure, u, (x, y, _) = patch(Shells, materials.elastic(200e3, 0.3)), np.zeros((8, 6)), NODES.T
    u[:, 2:5] = 1e-4 * np.column_stack(((x * x + x * y - y * y) / 2, x / 2 - y, -x - y / 2))
    u = structure.restrict(u)
    tangent = structure.equations.matrix(structure.tangent(u)).toarray()
    numeric = differences(structure.forces, u, 1e-7)
    bends = np.isin(structure.free % 6, (3, 4))
    assert tangent[bends][:, bends] == pytest.approx(numeric[bends][:, bends], abs=2e-3 * numeric[bends, bends].max())


def test_the_order_of_the_equations_does_without_metis(monkeypatch):
    def response():
        structure, load = strut(40)
        return structure.factor(0 * load).solve(load)

    by_metis = response()
    monkeypatch.setitem(sys.modules, "pymetis", None)
    assert response() == pytest.approx(by_metis, abs=1e-4 * np.abs(by_metis).max())
    assert by_metis.min() == pytest.approx(-400 / (200e3 * 20 * 4), rel=1e-4)


@pytest.mark.parametrize("material", [STEEL, CONCRETE, PARABOLA], ids=["steel", "softening", "parabola"])
@pytest.mark.parametrize("seed", range(6))
def test_material_tangent_after_some_history(material, seed):
    draw, old, new = np.random.default_rng(seed), np.zeros(14), np.zeros(14)

    def respond(strain):
        if material is STEEL:
            return np.array(steel_point(material, *strain, old, new))
        return np.array(concrete_point(material, *strain, 50.0, 50.0, old, new))

    first = draw.standard_normal(3) * (0.004 * 3**seed / 9 if material is STEEL else 0.0012)
    if material is CONCRETE:  # its tangent leaves out the softening of a strut, which starts at a strain of 0.0012
        first *= min(1, 0.0006 / max((first[0] + first[1] + np.hypot(first[0] - first[1], first[2])) / 2, 1e-9))
    respond(first)
    old[:] = new
    strain = first * (1.3 + 0.1 * draw.standard_normal(3))
    tangent = respond(strain)[[3, 4, 5, 4, 6, 7, 5, 7, 8]].reshape(3, 3)
    assert tangent == pytest.approx(
        differences(lambda e: respond(e)[:3], strain, 1e-8), abs=2e-4 * material[materials.YOUNG]
    )


def test_steel_hardens_to_its_cap():
    """In pure shear the strength is f_y / sqrt(3), and gamma_p = sqrt(3) e_p."""
    for plastic, strength in ((0.01, 355 + 0.01 * 2000 / 0.99), (0.2, 1.2 * 355)):
        shear = strength / 3**0.5
        assert steel_point(STEEL, 0.0, 0.0, shear * 2.6 / 200e3 + 3**0.5 * plastic, np.zeros(14), np.zeros(14))[
            2
        ] == pytest.approx(shear)


def spring(law):
    return Structure(
        [Springs(sparse.csr_array(np.eye(1, 6)), np.array([law]), np.array([1e5]))], np.zeros((1, 6), dtype=bool)
    )


@pytest.mark.parametrize("law", [LINEAR, CONTACT, STUD])
@pytest.mark.parametrize("slip", [-3.0, -0.01, 0.4])
def test_spring_tangent(law, slip):
    structure, u = spring(law), np.array([slip])
    assert structure.tangent(u) == pytest.approx(differences(structure.forces, u, 1e-6)[0], rel=1e-5)


def test_a_stud_follows_gattesco_and_unloads_elastically():
    """Eqs. 30 and 31 of Panedpojaman (2018), by hand."""
    assert [gattesco(slip)[0] for slip in (0.5, 1.0, 2.0, 6.0, 40.0)] == pytest.approx(
        [0.50, 0.71, 0.88, 0.98, 0.995], abs=0.005
    )
    structure = spring(STUD)
    loaded = structure.forces(np.array([2.0]))[0]
    structure.commit()
    assert loaded - structure.forces(np.array([1.9]))[0] == pytest.approx(0.158e5, rel=0.005)
