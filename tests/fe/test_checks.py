"""Each check is seen to fail on a model that differs from its file, and to pass on one that does not."""

import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.validation.planted import ERRORS, solved

IPE300 = {"section": "IPE300", "fy": 355}


@pytest.fixture(scope="module")
def plain():
    return Beam(span=2400, steel=IPE300, loads=[{"kind": "uniform", "value": 100}], analysis={"until": "peak"})


def test_a_true_model_passes(plain):
    assert solved(plain, plain)[1] == []


@pytest.mark.parametrize(
    ("changes", "checks"),
    [
        ({"loads.0.value": 60}, {"equilibrium", "plastic-resistance", "stiffness"}),
        ({"steel.fy": 480}, {"material", "plastic-resistance"}),
        ({"steel.fy": 250}, {"material"}),
        ({"steel.flange_thickness": 15}, {"section"}),
        ({"ends": ["fixed", "pinned"]}, {"equilibrium"}),
    ],
)
def test_a_model_that_is_made_wrongly_fails(plain, changes, checks):
    assert checks <= set(solved(plain, plain.replace(changes))[1])


def test_a_false_peak_fails(plain):
    assert solved(plain, plain, ends_at=0.45)[1] == ["lower-bound"]


def test_a_false_peak_fails_where_yielding_and_buckling_both_count():
    unbraced = ERRORS["A false peak at half the load"].beams(0)
    assert solved(unbraced, unbraced, ends_at=0.5)[1] == ["lower-bound"]


@pytest.mark.parametrize(
    ("error", "check"),
    [
        ("A hidden brace", "restraint"),
        ("The imperfection lost", "imperfection"),
        ("An opening left solid", "plastic-resistance"),
        ("Rigid studs", "studs"),
    ],
)
def test_a_planted_error_trips_its_check(error, check):
    file = ERRORS[error].beams(0)
    assert check in solved(file, file.replace(ERRORS[error].changes(file)))[1]


def test_a_textbook_fixed_beam_fails_none():
    """Plastic theory gives 8 M_pl/L = 446 kN. The end plates confine the flanges, by at most 2/√3."""
    tables = {"ends": ["fixed", "fixed"], "lateral_restraint": "both-flanges", "steel": IPE300 | {"curve": "plateau"}}
    loads, settings = [{"kind": "point", "value": "100 kN", "x": 2000}], {"until": "peak", "self_weight": False}
    fe = vierendeel.run(Beam(span=4000, **tables, loads=loads, analysis=settings)).summary
    assert fe.failed_checks == [] and 4.46 < fe.load_factor < 1.155 * 4.46


def test_redundants_and_thrust_raise_no_false_alarm(plain):
    """Fixed ends take the moment of a thrust below the composite centroid, and a pull straightens an overhang."""
    slab = {"slab": {"width": 800, "thickness": 90, "fc": 30}, "studs": {"spacing": 200}, "temperature.steel": 550}
    fixed = {"ends": ["fixed", "fixed"], "lateral_restraint": "both-flanges"}
    thrust = plain.replace(slab | fixed | {"loads.1": {"kind": "axial", "value": 1e6}})
    pull = plain.replace({"overhang": [0, 900], "loads.1": {"kind": "axial", "value": -1e6}})
    assert [vierendeel.run(beam, "plane").summary.failed_checks for beam in (thrust, pull)] == [[], []]


def test_a_slab_that_is_tied_beside_a_fixed_end_raises_no_false_alarm(plain):
    """The first cut would fall just inside the support, short of the slab's nearest nodes."""
    slab = {"slab": {"width": 800, "thickness": 90, "fc": 30, "reinforcement": 0.02}, "studs": {"spacing": 200}}
    fixed = {"span": 3000, "support_bearing": 120, "ends": ["fixed", "fixed"], "lateral_restraint": "both-flanges"}
    assert vierendeel.run(plain.replace(slab | fixed | {"analysis.mesh_size": 14})).summary.failed_checks == []


def test_a_column_of_soft_stainless_steel_raises_no_false_alarm():
    """It has lost much of its stiffness at a third of its proof stress."""
    steel = {"depth": 102, "flange_width": 68, "flange_thickness": 5, "web_thickness": 5, "fy": 222, "fu": 580}
    steel |= {"curve": "ramberg-osgood", "n": 3.2}
    column = Beam(span=1750, steel=steel, lateral_restraint="supports", loads=[{"kind": "axial", "value": 1e5}])
    assert vierendeel.run(column).summary.failed_checks == []
