"""Kinds of beam on which an analysis can go wrong unnoticed."""

from types import SimpleNamespace

import numpy as np
import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.cases.published import members as known
from vierendeel.fe.output import warnings
from vierendeel.methods.registry import CODES, find_method
from vierendeel.results.assumptions import values_used
from vierendeel.results.compare.pairing import pair
from vierendeel.results.reports.tables import outcome
from vierendeel.runner import Options
from vierendeel.validation import members, relations
from vierendeel.validation.bench import Bench

IPE400 = {"section": "IPE400", "fy": 355}
SLAB = {"width": 2000, "thickness": 120, "fc": 30}


def point(x, kN):
    return [{"kind": "point", "x": x, "value": 1e3 * kN}]


def uniform(value):
    return [{"kind": "uniform", "value": value}]


def rectangle(x, length, height, **more):
    return [{"shape": "rectangular", "x": x, "length": length, "height": height} | more]


def solve(model="shell", **tables):
    return vierendeel.run(Beam(**{"steel": IPE400, "analysis": {"until": "peak"}} | tables), model)


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path, "shell", Options(jobs=1), None)


def test_the_bow_follows_the_bays(bench):
    """EN 1993-1-1, 6.3.2.3, within the scatter about that curve; and no reserve beyond the critical load."""
    beams = [known.in_bays("IPE400", bays, "points") for bays in ((6000, 6000), (4000, 5000))]
    for row in bench.solve(beams):
        assert 0.85 < members.by_rolled_curve(row)[1].ratio < 1.12
        assert row.fe.collapse_factor <= row.fe.global_critical_load_factor and not row.fe.failed_checks


def test_a_stub_of_overhang_changes_nothing_and_the_record_repeats_the_run():
    plain, stub = (solve(span=6000, overhang=[0, a], lateral_restraint="supports", loads=uniform(30)) for a in (0, 30))
    assert stub.fe["load_factor"] == pytest.approx(plain.fe["load_factor"], rel=0.005)
    again = vierendeel.run(Beam(**values_used(stub.beam)))
    assert again.fe["load_factor"] == pytest.approx(stub.fe["load_factor"], rel=0.002)


def test_a_bare_web_buckles_over_its_support():
    """By hand, EN 1993-1-5, clause 6 gives 1.40 and AISC 360, J10.3 gives 1.64."""
    steel, settings = {"section": "UB 533x210x82", "fy": 355}, {"until": "peak", "auto_stiffeners": False}
    fe = solve(span=3000, support_bearing=100, steel=steel, loads=uniform(200), analysis=settings).fe
    assert 1.40 < fe["load_factor"] < 1.70 and fe["mechanism"] == "web-bearing"


def test_studs_break_whatever_until_says():
    tables = {"span": 8000, "slab": SLAB, "studs": {"spacing": 600, "slip_capacity": 2}, "loads": uniform(40)}
    fe = solve("plane", **tables, openings=rectangle(2000, 350, 180), analysis={"until": "criterion"}).fe
    assert fe["ultimate"]["limit"] == "stud-slip" and fe["ultimate"]["largest_slip_mm"] == pytest.approx(2, rel=0.01)


def test_a_slab_that_is_lifted_off_its_studs_ends_the_run():
    """Six studs that pull out at 20 kN each cannot hold more than 120 kN, and the first goes well before that."""
    studs = {"spacing": 300, "resistance": 40e3, "pull_out_resistance": 20e3}
    tables = {"slab": SLAB | {"width": 600}, "studs": studs, "loads": uniform(-50)}
    fe = solve("plane", span=1800, **tables, analysis={"until": "peak", "self_weight": False}).summary
    assert fe.mechanism == "stud-pull-out" and 60 < fe.load_factor * 50 * 1.8 < 120


def test_the_shear_of_a_thick_slab_is_bounded():
    """AISC Design Guide 2 gives this opening about 290 kN, by hand."""
    tables = {"slab": {"width": 1500, "thickness": 200, "fc": 30}, "studs": {"spacing": 100, "per_row": 2}}
    result = solve(
        span=4000,
        **tables,
        openings=rectangle(900, 400, 300),
        loads=point(2000, 400),
        analysis={"until": "peak", "slab_shear": "design-guide"},
    )
    end = result.fe["ultimate"]
    assert end["limit"] == "slab-shear" and end["shear_kN"] == pytest.approx(290, rel=0.1)
    assert end["by_formula"] and end["free_load_factor"] > 1.05 * end["load_factor"]
    assert "formula" in outcome(result.beam, result.summary)[0]
    standings = {name: pair(result.beam, result.summary, find_method(name)(result.beam)).standing for name in CODES}
    assert [name for name in CODES if standings[name] == "not independent"] == ["aisc-dg2", "aisc-dg31"]


@pytest.mark.slow
def test_a_cantilever_that_swings_sideways_is_named_so():
    fe = solve(span=7000, overhang=[0, 2800], steel={"section": "W16x26", "fy": 355}, loads=point(9800, 50)).fe
    assert fe["mechanism"] == "lateral-torsional-buckling" and fe["load_factor"] <= 1.02 * fe["critical_load_factor"]


def test_the_curve_has_points_on_the_way_up():
    result = solve(span=2500, lateral_restraint="supports", steel={"section": "IPE300", "fy": 275}, loads=uniform(100))
    assert np.count_nonzero(result.path.load_factor < 0.8 * result.fe["load_factor"]) >= 4


def test_the_curve_follows_the_tip_of_an_overhang():
    """Bending alone gives P a² (L + a)/3EI - Q L² a/16EI = 6.0 mm, and shear adds to it."""
    loads, steel = point(4500, 50) + point(1500, 75), {"section": "IPE300", "fy": 355, "E": 210e3}
    fe = solve("plane", span=3000, overhang=[0, 1500], steel=steel, loads=loads).fe
    assert fe["deflection_x_mm"] == 4500 and 6.0 < fe["largest_elastic_deflection_mm"] < 7.5


def test_a_load_that_passes_its_bound_fails_a_check():
    """Plane stress cannot buckle sideways, so it passes the critical load of this free beam."""
    result = solve("plane", span=9000, lateral_restraint="supports", loads=uniform(10))
    assert result.summary.failed_checks == ["critical-load"] and "critical" in result.fe["warnings"][0]


def test_a_dip_is_followed_until_the_load_rises_again():
    """A test of this girder carried 53.5 kN. Its buckle changes shape at 0.6 of that."""
    steel = {"depth": 507.8, "flange_width": 151, "flange_thickness": 3.9, "web_thickness": 2.1, "E": 210e3}
    ends, settings = [{"x": x, "thickness": 4.2} for x in (0, 2400)], {"until": "peak", "auto_stiffeners": False}
    tables = {"steel": steel | {"fy_web": 355, "fy_flange": 288}, "stiffeners": ends, "analysis": settings}
    fe = solve(span=2400, **tables, loads=[point(1200, 53.5)[0] | {"bearing": 100}]).summary
    assert 0.8 < fe.load_factor < 1.1 and fe.mechanism == "web-bearing"
    assert any("rose again" in warning for warning in fe.warnings)


def test_under_uniform_moment_the_hinge_is_at_the_weakest_section():
    moments = [{"kind": "end-moments", "left": "100 kNm", "right": "100 kNm"}]
    hole = [{"shape": "circular", "x": 2000, "diameter": 180}]
    fe = solve("plane", span=4000, steel={"section": "IPE300", "fy": 355}, openings=hole, loads=moments).summary
    assert fe.mechanism_opening == 0 and fe.mechanism_x_mm == pytest.approx(2000, abs=90)


def test_a_tie_is_named_for_its_force_and_converges_on_its_load():
    """With no hardening it carries A f_y = 4960 x 355 N."""
    steel = {"depth": 300, "flange_width": 150, "flange_thickness": 10, "web_thickness": 7, "fy": 355}
    settings, pull = {"until": "peak"}, [{"kind": "axial", "value": -1760.8e3}]
    beam = Beam(span=600, steel=steel | {"curve": "plateau"}, loads=pull, analysis=settings)
    fe = vierendeel.run(beam, "plane", converge=True).summary
    assert fe.mechanism == "axial-yield" and fe.convergence["quantity"] == "load_factor"
    assert fe.convergence["values"] == pytest.approx([1, 1, 1], rel=0.03)


@pytest.mark.slow
def test_a_sample_of_the_relations(bench):
    found = relations.try_seeds(bench, [0, 1, 2, 14])
    assert [each for each in found if not each["holds"]] == []


def test_a_slender_beam_that_rolls_over_after_yielding_has_a_peak():
    """8 M_pl/L² is 22.0 kN/m, of which 0.4 is its weight."""
    steel, loads = {"section": "IPE300", "fy": 355}, [{"kind": "uniform", "value": 21.6}]
    fe = vierendeel.run(Beam(span=9000, steel=steel, loads=loads, analysis={"until": "peak"})).summary
    assert fe.status == "peak" and 1 < fe.load_factor < 1.08


def test_the_large_deflection_of_a_cantilever_is_a_fraction_of_the_length_that_is_named():
    steel = {"depth": 300, "flange_width": 150, "flange_thickness": 16, "web_thickness": 10, "fy": 355}
    tip = [{"kind": "point", "x": 1500, "value": 1e4}]
    beam = Beam(span=1500, ends=["fixed", "free"], steel=steel, loads=tip, analysis={"until": "peak"})
    end = SimpleNamespace(limit="strain", hardening=None, deflection_mm=200.0)
    (warning,) = warnings._of_collapse(SimpleNamespace(beam=beam, is_post=False), None, end)
    assert "200 mm, or twice the free length/15" in warning


def test_a_search_for_a_temperature_has_no_reserve_of_load_to_report():
    by_load = {"ultimate": SimpleNamespace(shear_kN=150.0), "failure_shear_kN": 100.0}
    assert warnings._reserve(SimpleNamespace(**by_load, critical_temperature_C=None)) == 1.5
    assert warnings._reserve(SimpleNamespace(**by_load, critical_temperature_C=550.0)) is None
