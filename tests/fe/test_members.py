"""End forces, uplift, fixed ends, inner supports and stages, against beam theory and plastic theory."""

import math

import pytest

import vierendeel
from vierendeel import InputError
from vierendeel.cases.published import members as known


def critical(beam):
    return vierendeel.buckle(beam.replace({"analysis.auto_stiffeners": False}), 1).modes.load_factors[0]


@pytest.mark.parametrize("ratio", [1.0, 0.0, -1.0])
def test_critical_end_moments(ratio):
    assert critical(known.plain([known.end_moments(ratio)])) == pytest.approx(known.END_MOMENTS[ratio], rel=0.03)


@pytest.mark.parametrize("height", ["top", "shear-centre", "bottom"])
def test_the_height_of_a_load_counts(height):
    assert critical(known.at_height("point", height)) == pytest.approx(known.AT_HEIGHTS["point"][height], rel=0.03)


def test_uplift_on_top_is_a_load_from_below():
    beam = known.at_height("uniform", "top")
    lifted = beam.replace({"loads.0.value": -beam.loads[0].value})
    assert critical(lifted) == pytest.approx(known.AT_HEIGHTS["uniform"]["bottom"], rel=0.03)


def test_euler_load_and_a_held_thrust():
    assert critical(known.plain([known.THRUST])) == pytest.approx(math.pi**2 * 210 * known.WEAK / 6000**2, rel=0.02)
    held = known.plain([known.end_moments(), known.THRUST | {"value": 200e3, "held": True}])
    assert critical(held) == pytest.approx(known.UNDER_THRUST[200e3], rel=0.03)


@pytest.mark.parametrize("name", ["propped", "two spans", "fixed"])
def test_plastic_mechanisms(name):
    fe = vierendeel.run(known.continuous(name)).fe
    assert 0.98 < fe["load_factor"] / known.MECHANISMS[name] < 1.08
    assert sum(fe["reactions_kN"]) == pytest.approx(fe["load_factor"] * known.continuous(name).span / 1e3, rel=0.01)


@pytest.mark.parametrize("model", ["shell", "plane"])
def test_elastic_reaction_of_a_prop(model):
    """Timoshenko's beam: R = (3 + φ)/(4 + φ) w L/2, with φ = 12 EI/(G A_w L²)."""
    stop = {"analysis.until": "deflection", "analysis.deflection_limit": 1}
    fe = vierendeel.run(known.continuous("propped", span=3000).replace(stop), model).fe
    phi = 12 * 2.6 * known.STRONG / (289.3 * 7.1 * 3000**2)
    assert fe["reactions_kN"][1] == pytest.approx((3 + phi) / (4 + phi) * 1.5 * fe["load_factor"], rel=0.01)


def test_an_unpropped_beam_starts_as_bare_steel_and_ends_as_a_propped_one(ipe400):
    """The first stage is 5 w L⁴/384 EI and a little shear. Plastic theory leaves the collapse load as it is."""
    tables = {"slab": {"width": 1500, "thickness": 120, "fc": 35, "reinforcement": 0.01}, "studs": {"spacing": 120}}
    beam = ipe400(9000, **tables, analysis={"until": "peak"})
    propped, unpropped = (vierendeel.run(beam.replace({"slab.propped": p}), "plane").fe for p in (True, False))
    weight = 9.81e-9 * (2400 * 1500 * 120 + 7850 * beam.section.area)
    first = unpropped["stages"][0]
    assert first["name"] == "steel"
    assert 1 < first["deflection_mm"] / (5 * weight * 9000**4 / (384 * 200e3 * beam.section.inertia)) < 1.07
    assert unpropped["load_factor"] == pytest.approx(propped["load_factor"], rel=0.03)


def test_bare_steel_that_fails_first_says_so(ipe400):
    loads = [{"kind": "uniform", "value": 80, "stage": "steel"}, {"kind": "uniform", "value": 1}]
    slab = {"width": 1500, "thickness": 120, "fc": 35, "propped": False}
    fe = vierendeel.run(ipe400(9000, slab=slab, studs={"spacing": 300}, loads=loads), "plane").fe
    assert fe["failure_shear_kN"] is None and fe["ultimate"] is None and "bare steel" in fe["reason"]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"inner_supports": [7000]}, "inner_supports"),
        ({"loads.0.held": True}, "loads"),
        ({"ends": ["fixed", "pinned"]}, "loads"),
    ],
)
def test_members_that_cannot_be(changes, field):
    with pytest.raises(InputError, match=field):
        known.plain([known.end_moments()]).replace(changes)
