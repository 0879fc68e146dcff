"""Deflections and natural frequencies, by FE and by formula, against closed forms."""

import math

import pytest
from scipy.optimize import brentq

import vierendeel
from vierendeel import Beam

E, G = 200e3, 200e3 / 2.6
PLATES = {"depth": 400, "flange_width": 180, "flange_thickness": 14, "web_thickness": 8, "fy": 355}
INERTIA = (180 * 400**3 - 172 * 372**3) / 12
SHEAR_AREA = 386 * 8
LOAD = 12.0


def beam(**tables):
    analysis = {"self_weight": False, "until": "deflection", "deflection_limit": 30}
    data = {"span": 6000, "steel": PLATES, "loads": [{"kind": "uniform", "value": LOAD}], "analysis": analysis}
    return Beam(**data | tables)


def bending_frequency(root, length):
    """Of Euler's beam, whose mode has this root βL (Timoshenko, Vibration Problems in Engineering)."""
    return root**2 / (2 * math.pi * length**2) * math.sqrt(E * INERTIA / (LOAD / 9810))


@pytest.mark.parametrize(("model", "span"), [("shell", 6000), ("plane", 3500)])
def test_the_frequency_is_that_of_timoshenkos_beam(model, span):
    """The mass is a load, which has no rotary inertia: f = f_b / √(1 + π² E I / (G A_v L²))."""
    expected = bending_frequency(math.pi, span) / math.sqrt(1 + math.pi**2 * E * INERTIA / (G * SHEAR_AREA * span**2))
    assert vierendeel.run(beam(span=span), model).service["frequency_Hz"] == pytest.approx(expected, rel=0.02)


def test_two_equal_spans_swing_against_each_other_as_simple_ones():
    one, two = beam(), beam(span=12000, inner_supports=[6000])
    by_fe = [vierendeel.run(each, "plane").service["frequency_Hz"] for each in (one, two)]
    assert by_fe[1] == pytest.approx(by_fe[0], rel=0.01)
    by_formula = vierendeel.check(two.replace({"steel.E": 210e3})).service["frequency_Hz"]
    assert by_formula == pytest.approx(bending_frequency(math.pi, 6000) * 1.05**0.5, rel=0.02)


def test_the_frequency_of_a_cantilever_by_formula():
    root = brentq(lambda x: math.cos(x) * math.cosh(x) + 1, 1, 3)
    found = vierendeel.check(beam(span=3000, ends=["fixed", "free"], code="aisc-dg2")).service["frequency_Hz"]
    assert found == pytest.approx(bending_frequency(root, 3000), rel=0.01)


def test_uplift_is_no_mass():
    lifted = beam(loads=[{"kind": "uniform", "value": LOAD, "held": True}, {"kind": "uniform", "value": -5}])
    assert vierendeel.check(lifted).service["frequency_Hz"] == vierendeel.check(beam()).service["frequency_Hz"]


def test_the_deflection_is_read_under_the_loads_and_not_at_collapse():
    loads = [{"kind": "uniform", "value": 8, "held": True}, {"kind": "uniform", "value": 4}]
    limits = {"deflection": "L/250", "imposed_deflection": 1}
    result = vierendeel.run(beam(loads=loads, camber="50 %", limits=limits, analysis={"self_weight": False}), "plane")
    per_load = 5 * 6000**4 / (384 * E * INERTIA) + 6000**2 / (8 * G * SHEAR_AREA)
    service = result.service
    assert (service["deflection_mm"], service["imposed_deflection_mm"]) == pytest.approx(
        (8 * per_load, 4 * per_load), rel=0.02
    )
    assert service["yields"] is False and service["slip_mm"] is None
    assert (result.verdict["passed"], result.verdict["governs"]) == (False, "imposed-deflection")


def test_slip_adds_to_the_deflection_by_formula_as_in_newmarks_solution():
    """Newmark, Siess and Viest (1951), for a uniform load on a simple span."""
    slab = {"width": 1500, "thickness": 100, "fc": 30, "E": 30e3}
    checked = vierendeel.check(beam(slab=slab, studs={"spacing": 300, "stiffness": 60e3}))
    steel, concrete = 210e3 * (2 * 180 * 14 + 372 * 8), 30e3 * 1500 * 100
    apart = 210e3 * INERTIA + 30e3 * 1500 * 100**3 / 12
    in_series = steel * concrete / (steel + concrete)
    joined = apart + in_series * 250**2
    alpha = math.sqrt(60e3 / 300 * joined / (in_series * apart))
    of_slip = (joined / apart - 1) / alpha**4 * (1 / math.cosh(alpha * 3000) + (alpha * 6000) ** 2 / 8 - 1)
    expected = LOAD / joined * (5 * 6000**4 / 384 + of_slip)
    assert checked.service["deflection_mm"] == pytest.approx(expected, rel=0.01)
    assert checked.service["deflection_mm"] > 1.2 * checked.codes["p355"]["total_deflection_mm"]


def test_the_deflection_across_an_opening_by_formula_is_near_that_by_fe():
    holed = beam(openings=[{"shape": "rectangular", "x": 1200, "length": 600, "height": 240}])
    by_fe, by_formula = vierendeel.run(holed, "plane").service, vierendeel.check(holed).service
    assert by_formula["opening_deflection_mm"] == pytest.approx(by_fe["opening_deflection_mm"], rel=0.3)
