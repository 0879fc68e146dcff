"""What fails, where and at what load, on ordinary beams.

Unless a source is named, a figure is a regression value: our own, with the opening and the stop stated.
"""

import pytest

from vierendeel import load_beam, run
from vierendeel.results.reports.tables import outcome
from vierendeel.validation.robustness import hard_beams

PEAK = {"until": "peak"}


def test_the_first_opening_to_reach_its_own_limit_governs(ipe400):
    fe = run(ipe400(5000, (1000, 500, 300), (4000, 510, 150), load=2500), "plane").fe
    assert (fe["opening"], fe["failure_shear_kN"]) == (0, pytest.approx(37.8, rel=0.03))


def test_an_opening_with_no_shear_is_reported_by_the_load(ipe400):
    result = run(ipe400(6000, (3000, 840, 300), analysis=PEAK))
    converged = 51.4  # regression: extrapolated from even meshes down to 3 mm
    assert result.fe["failure_shear_kN"] is None and result.fe["load_factor"] == pytest.approx(converged, rel=0.025)
    assert outcome(result.beam, result.summary)[0].startswith("Collapse at load factor")


def test_a_criterion_met_by_slope_goes_on_to_collapse_and_is_never_scored(ipe400):
    result = run(ipe400(6000, (1200, 1200, 300), load=3000))
    fe, pair = result.fe, result.methods["ppm"]["against_fe"]
    assert fe["criterion_met_by"] == "slope" and "far from collapse" in fe["warnings"][0] and pair["ratio"] is None
    assert 21.1 < fe["ultimate"]["shear_kN"] < 27 and fe["failure_shear_kN"] < 14  # four hinges carry 21.1 kN
    assert result.codes["p355"]["against_fe"]["mechanism"] == "vierendeel"


def test_a_stated_stop_is_kept(ipe400):
    fe = run(ipe400(6000, (1200, 1200, 300), load=3000, analysis={"until": "criterion"}), "plane").fe
    assert (fe["status"], fe["ultimate"], fe["mechanism"]) == ("criterion", None, "none")


def test_remote_bolt_holes_change_nothing(ipe400):
    holes = [(700, 400, 260), (2300, 30, 30), (2340, 30, 30)]
    alone, drilled = (run(ipe400(3000, *holes[:n], load=1500, analysis=PEAK), "plane").fe for n in (1, 3))
    assert drilled["ultimate"]["load_factor"] == pytest.approx(alone["ultimate"]["load_factor"], rel=0.015)


def test_a_limit_of_deflection_is_not_called_a_peak(ipe400):
    loads = [{"kind": "point", "x": x, "value": 1000} for x in (2000, 4000)]
    fe = run(ipe400(6000, steel={"section": "HEM300", "fy": 355}, loads=loads), "plane").fe
    assert (fe["ultimate"]["limit"], fe["peak_shear_kN"]) == ("deflection", None) and "no peak" in fe["warnings"][0]


@pytest.mark.parametrize(
    "mechanism",
    [
        "vierendeel",
        "shear",
        "global-bending",
        "web-post-buckling",
        "web-post-shear",
        "web-bearing",
        "notch-buckling",
        "studs",
        "slab-crushing",
        pytest.param("slab-shear", marks=pytest.mark.slow),
        "stud-pull-out",
        "flexural-buckling",
    ],
)
def test_the_gallery_fails_as_it_says(examples, mechanism):
    fe = run(examples / f"gallery/{mechanism}.toml").fe
    assert fe["ultimate"]["mechanism"] == mechanism and fe["stabilisation_share"] < 0.01
    if mechanism == "studs":
        assert fe["criterion_mechanism"] == "vierendeel" and "without a Vierendeel" not in fe["warnings"][0]
        assert (fe["ultimate"]["limit"], fe["ultimate"]["largest_slip_mm"]) == (
            "stud-slip",
            pytest.approx(10, rel=0.002),
        )


def test_an_unbraced_beam_is_bowed_and_meets_the_eurocode(ipe400):
    """EN 1993-1-1, 6.3.2.3 gives χ = 0.590 by hand, on a plastic moment of 464 kNm."""
    steel = {"section": "IPE400", "fy": 355, "E": 210e3}
    fe = run(ipe400(3500, steel=steel, lateral_restraint="supports", analysis={"self_weight": False})).fe
    assert fe["mechanism"] == "lateral-torsional-buckling" and fe["imperfection"]["bow_mm"] > 3.5
    assert 0.85 < fe["load_factor"] * 3.5**2 / 8 / 464 / 0.590 < 1.12


@pytest.mark.parametrize(
    ("name", "load_factor"), [("running crack", 5.03), ("unbraced span", 83.0), ("mode jump", 750)]
)
@pytest.mark.slow
def test_the_ninth_digit_changes_nothing(name, load_factor):
    beam, key = hard_beams()[name]
    value = beam.slab.fc if beam.slab else beam.steel.fy
    first, second = (run(beam.replace({key: value * (1 + change)})).fe for change in (0, 3e-9))
    assert first["load_factor"] == pytest.approx(load_factor, rel=0.03)
    assert second["load_factor"] == pytest.approx(first["load_factor"], rel=0.005)
    assert 0.5 < second["iterations"] / first["iterations"] < 2


@pytest.mark.parametrize(("name", "mechanism"), [("kwon2007-HASAA-30BS", "studs"), ("scandella2020-G4", "shear")])
def test_laboratory_tests(name, mechanism):
    """Each beam carries its test's highest load."""
    end = run(name).fe["ultimate"]
    assert (end["mechanism"], end["load_factor"]) == (mechanism, pytest.approx(1, abs=0.1))


def test_a_longer_bearing_carries_more(examples):
    beam = load_beam(examples / "gallery/web-bearing.toml").replace({"analysis.mesh_size": 25})
    short, long = (run(beam.replace({"loads.0.bearing": length})).fe["load_factor"] for length in (50, 300))
    assert long > 1.15 * short
