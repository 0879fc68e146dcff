"""Residual stress, stated imperfections, real steels, heat, and the post on its own."""

import numpy as np
import pytest

import vierendeel
from vierendeel.cases.published import members as known
from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.core.elements.membrane import Membranes
from vierendeel.fe.core.structure import Structure
from vierendeel.validation.members import braced_compact, column

CELLS = [{"shape": "circular", "x": 600, "diameter": 200, "count": 3, "pitch": 400}]


@pytest.mark.parametrize("pattern", ["eccs", "parabolic", "welded", "cellular"])
def test_residual_stress_moves_nothing(pattern):
    stop = {"until": "deflection", "deflection_limit": 0.5}
    result = vierendeel.run(
        known.plain([known.UNIFORM], 2000, openings=CELLS, residual_stress={"pattern": pattern}, analysis=stop)
    )
    assert np.abs(result.fields.displacements[0]).max() < 0.01 and result.field(step=0).max() > 50


def test_a_stub_column_yields_early_and_still_squashes():
    """The tips of these flanges start at 0.3 f_y in the ECCS pattern."""
    stub = known.plain([known.THRUST], 600, residual_stress={"pattern": "eccs"}, analysis={"imperfection": 0})
    result, squash = vierendeel.run(stub.replace({"analysis.step": 0.02})), known.AREA * 0.355
    shares = result.path.load_factor / squash
    yielded = np.array([result.field("plastic_strain", step).max() > 0 for step in range(len(shares))])
    assert shares[~yielded].max() < 0.8 and shares[yielded].min() > 0.7
    assert result.fe["load_factor"] == pytest.approx(squash, rel=0.02)


@pytest.mark.parametrize("slenderness", [0.5, 1.0])
def test_columns_against_a_fibre_model(slenderness):
    fe = vierendeel.run(column(slenderness)).fe
    assert fe["load_factor"] / (known.AREA * 0.235) == pytest.approx(known.COLUMNS[slenderness], rel=0.03)
    assert fe["mechanism"] == "flexural-buckling"


def test_stated_shapes_add_up():
    shapes = [{"shape": "bow", "amplitude": "L/1000"}, {"shape": "web", "amplitude": "H/200", "half_waves": 1}]
    stop = {"until": "deflection", "deflection_limit": 0.5}
    nodes = vierendeel.run(known.plain([known.UNIFORM], 3000, imperfections=shapes, analysis=stop)).fields.nodes
    middle = np.linalg.norm(nodes - [1500, 150, 4.5], axis=1).argmin()
    assert nodes[middle, 2] == pytest.approx(3 + 1.5, rel=0.05)


@pytest.mark.parametrize(
    ("steel", "more", "strain", "stress"),
    [
        ({"fy": 355}, {}, 0.02, 355),
        ({"fy": 230, "fu": 540, "n": 7, "curve": "ramberg-osgood"}, {}, 0.002 + 230 / 210e3, 230),  # the proof stress
        ({"fy": 230, "fu": 540, "n": 7, "curve": "ramberg-osgood"}, {}, 0.002 * 0.8**7 + 184 / 210e3, 184),
        ({"fy": 355, "fu": 490, "curve": "quad-linear"}, {}, 0.01, 355),  # on the plateau
        ({"fy": 355}, {"temperature": {"steel": 600}}, 0.02, 0.47 * 355),  # EN 1993-1-2, Table 3.1
        ({"fy": 355}, {"temperature": {"steel": 600}}, 0.0009, 0.0009 * 0.31 * 210e3),
    ],
)
def test_one_element_in_tension(steel, more, strain, stress):
    law = known.plain([known.UNIFORM], steel=steel, **more).law("top", "web")
    nodes, fixed = np.array([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0.0]]), np.zeros((4, 6), dtype=bool)
    fixed[[0, 3], 0] = fixed[0, 1] = True
    element = Membranes(nodes, np.array([[0, 1, 2, 3]]), np.ones(1), materials.hardening_steel(law.young, law.curve))
    structure = Structure([element], fixed)
    pulled = structure.free % 6 == 0
    u = strain * structure.restrict(np.pad(nodes * [1, -0.4, 0], ((0, 0), (0, 3))))
    for _ in range(10):
        tangent = structure.equations.matrix(structure.tangent(u)).toarray()
        u[~pulled] -= np.linalg.solve(tangent[np.ix_(~pulled, ~pulled)], structure.forces(u)[~pulled])
    assert structure.forces(u)[pulled].sum() == pytest.approx(stress, rel=0.005)
    u, step = 0.98 * u, 1e-8 * pulled  # off the corner between two straight pieces of the curve
    tangent = structure.equations.matrix(structure.tangent(u)).toarray()
    change = (structure.forces(u + step) - structure.forces(u - step)) / 2
    assert tangent @ step == pytest.approx(change, abs=0.01 * np.abs(change).max())


def test_a_high_strength_grade_has_its_own_ultimate_strength():
    """EN 1993-1-12, Table 1."""
    beam = vierendeel.Beam(span=2400, steel=known.PLATES | {"fy": "S690"}, loads=[known.UNIFORM])
    assert beam.law("top", "web").curve[-1][1] == pytest.approx(770)


def test_critical_temperature():
    """EN 1993-1-2, Eq. 4.22 gives 585 °C at half the plastic load."""
    beam = braced_compact(4 * 217.6e6 / 6000**2, **{"analysis.find": "critical-temperature"})
    fe = vierendeel.run(beam).fe
    assert fe["critical_temperature_C"] == pytest.approx(585, abs=15)
    assert fe["formula_temperature_C"] == pytest.approx(585, abs=5)


def test_a_post_on_its_own_is_near_the_whole_beam(w1):
    """CalculiX gives the whole beam 53.1 kN."""
    result = vierendeel.run(w1.replace({"analysis.part": "web-post"}))
    assert result.fe["mechanism"] == "web-post-buckling"
    assert result.fe["ultimate"]["shear_kN"] == pytest.approx(53.1, rel=0.15)
    assert result.methods["wpb-lawson"]["against_fe"]["ratio"] > 0 and "post" in result.to_dict()["model_paragraph"]
