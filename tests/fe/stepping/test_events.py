"""From the path to the answer, on whole beams. A figure with no source is a regression value."""

import numpy as np
import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.fe.limit_states import capacity
from vierendeel.fe.solver import continuation
from vierendeel.fe.stepping import tracing

PEAK = {"until": "peak"}
PLATES = {"depth": 300, "flange_width": 150, "flange_thickness": 10, "web_thickness": 7, "fy": 355}


def events(result, name):
    return [event for event in result.fe["events"] if event["name"] == name]


def floor(propped):
    return Beam(
        span=9000,
        steel={"section": "IPE400", "fy": 355},
        openings=[{"shape": "rectangular", "x": 1500, "length": 480, "height": 240, "corner_radius": 20}],
        slab={
            "width": 2500,
            "thickness": 70,
            "deck_depth": 60,
            "rib_width": 150,
            "rib_spacing": 300,
            "fc": 30,
            "propped": propped,
        },
        studs={"spacing": 300, "height": 95},
        loads=[{"kind": "uniform", "value": 14}],
    )


def short_composite(x):
    return Beam(
        span=3600,
        steel={"section": "IPE300", "fy": 355},
        openings=[{"shape": "rectangular", "x": x, "length": 400, "height": 180}],
        slab={"width": 1000, "thickness": 100, "fc": 30},
        studs={"spacing": 150, "pull_out_resistance": 150e3},
        loads=[{"kind": "point", "x": 1800, "value": 1e5}],
        analysis=PEAK | {"slab_shear": "design-guide"},
    )


@pytest.fixture(scope="module")
def snapping_beam():
    """The post between its last two openings snaps at under a third of the load at collapse."""
    rectangles = {
        "x": 5702,
        "length": 475,
        "height": 260,
        "corner_radius": 26,
        "eccentricity": 9,
        "count": 2,
        "pitch": 586,
    }
    slot = {"shape": "elongated", "x": 1128, "length": 411, "height": 337, "eccentricity": -30}
    return Beam(
        span=6530,
        steel={"section": "UB533x210x92", "fy": 355},
        openings=[slot, {"shape": "rectangular"} | rectangles],
        loads=[{"kind": "uniform", "value": 30}],
        analysis=PEAK,
    )


def test_first_yield_is_at_the_yield_moment():
    """I = 75.9e6 mm⁴, so the outer fibre yields at 355 × 75.9e6/150 = 180 kNm, which 39.9 kN/m makes."""
    beam = Beam(span=6000, steel=PLATES, loads=[{"kind": "uniform", "value": 10}], analysis={"self_weight": False})
    (event,) = events(vierendeel.run(beam, "plane"), "first-yield")
    assert event["load_factor"] == pytest.approx(3.99, rel=0.03) and event["x_mm"] == pytest.approx(3000, abs=300)


def test_a_floor_beam_is_scored_at_the_net_criterion_whether_propped_or_not():
    propped, unpropped = (vierendeel.run(floor(each)) for each in (True, False))
    assert propped.fe["failure_shear_kN"] > 1.08 * unpropped.fe["failure_shear_kN"]
    for result in (propped, unpropped):
        fe, (event,) = result.fe, events(result, "net-criterion")
        assert fe["net_failure_shear_kN"] == event["shear_kN"] == pytest.approx(165, rel=0.02)  # regression
        assert result.path.net_delta[event["step"], 0] == pytest.approx(480 / 60, rel=1e-5)
        assert result.methods["ppm"]["against_fe"]["net_ratio"] == pytest.approx(0.78, abs=0.02)
        assert result.summary.leading_criterion == "net" and fe["ultimate"]


def test_a_run_that_ends_at_the_criterion_is_traced_to_the_net_one(s1):
    fe = vierendeel.run(s1, "plane").summary
    assert (fe.status, fe.ultimate, fe.net_criterion_met, fe.leading_criterion) == ("criterion", None, True, "gross")
    assert fe.load_factor == fe.failure_load_factor < fe.net_failure_load_factor < 1.05 * fe.load_factor


@pytest.mark.parametrize("x", [824, 827])
def test_the_limit_on_the_slabs_shear_is_read_by_the_users_cut(x):
    """By AISC Design Guide 2, Eq. 3-21, V_c + V_pt = 47.5 + 87.3 kN. A node of the slab lies between the two places."""
    result = vierendeel.run(short_composite(x))
    cut, end = result.cut(x), result.fe["ultimate"]
    assert end["limit"] == "slab-shear" and cut["slab"]["V_kN"] + cut["top_tee"]["V_kN"] == pytest.approx(
        134.8, rel=0.006
    )
    assert end["load_factor"] == pytest.approx(3.31, rel=0.01)  # regression
    assert end["free_load_factor"] == pytest.approx(result.path.load_factor.max(), rel=0.005)


def test_no_path_is_traced_again_to_see_beyond_a_formula(monkeypatch):
    traced, original = [], tracing._StagedAnalysis.run
    monkeypatch.setattr(tracing._StagedAnalysis, "run", lambda self: traced.append(self) or original(self))
    fe = vierendeel.run(short_composite(824).replace({"analysis.mesh_size": 15}), "plane").summary
    assert fe.ultimate.free_load_factor > fe.load_factor and len(traced) == 2


def test_a_stored_path_with_a_snap_gives_both_loads_again(snapping_beam, tmp_path):
    result = vierendeel.load_result(vierendeel.run(snapping_beam).save(tmp_path / "result.h5"))
    path, end = result.path, result.fe["ultimate"]
    loads = [end["first_limit_load_factor"], end["greatest_load_factor"]]
    assert loads == pytest.approx([0.228, 0.776], rel=0.02) and end["load_factor"] == loads[1]
    assert [event["load_factor"] for event in events(result, "limit-point")] == loads
    limits = [capacity.PathEvent(each.name, each.step) for each in result.summary.events if each.name != "load-peak"]
    again = capacity.assess(path.relative_load, path.load_displacement, limits)
    assert path.load_factor[[again.first_limit, again.collapse.step]].tolist() == loads


def lost_in_a_drop(monkeypatch):
    """No ordinary step converges in a drop of over a tenth, until the path has jumped out of it."""
    advance = continuation._advance

    def failing(path, here):
        is_stuck = (
            here.state.load_factor < 0.9 * here.highest < 0.3 and path.problem.load @ (here.state.u - here.peak.u) < 0
        )
        return continuation._snap_through(path, here) if is_stuck else advance(path, here)

    monkeypatch.setattr(continuation, "_advance", failing)


@pytest.mark.slow
def test_a_snap_back_that_cannot_be_followed_is_jumped(snapping_beam, monkeypatch):
    lost_in_a_drop(monkeypatch)
    assert vierendeel.run(snapping_beam.replace({"analysis.mesh_size": 30})).fe["load_factor"] == pytest.approx(
        0.78, rel=0.03
    )


def test_a_path_that_is_lost_in_a_drop_gives_no_failure_load(snapping_beam, monkeypatch):
    lost_in_a_drop(monkeypatch)
    monkeypatch.setattr(continuation, "_snap_through", lambda path, here: None)
    result = vierendeel.run(snapping_beam.replace({"analysis.mesh_size": 30}))
    fe = result.fe
    assert (fe["status"], fe["load_factor"], fe["ultimate"], fe["net_failure_shear_kN"]) == (
        "not_converged",
        None,
        None,
        None,
    )
    assert (
        events(result, "limit-point")
        and fe["events"][-1]["name"] == "lost"
        and "first limit point" in fe["warnings"][1]
    )


def test_long_steps_find_the_path_of_a_cracking_slab():
    opening = {"shape": "elongated", "x": 800, "length": 360, "height": "7 in"}
    changes = {"span": 3000, "steel.fy": 275, "openings": [opening], "loads.0.x": 1500, "studs.spacing": 250}
    changes |= {"slab.width": 900, "slab.thickness": 80, "analysis": {"mesh_size": 24}}
    beam = short_composite(800).replace(changes)
    usual, long = (vierendeel.run(beam.replace({"analysis.step": step}), "plane").fe for step in (0.1, 0.3))
    assert long["failure_shear_kN"] == pytest.approx(usual["failure_shear_kN"], rel=0.015)


def test_narrow_posts_are_meshed_finely_enough():
    """An even mesh of 5.5 mm gives 1.711."""
    steel = {"depth": 540, "flange_width": 190, "flange_thickness": 15, "web_thickness": 12, "fy": 355}
    cells = [{"shape": "circular", "x": 360, "diameter": 380, "count": 9, "pitch": 410}]
    fe = vierendeel.run(Beam(span=4000, steel=steel, openings=cells, loads=[{"kind": "uniform", "value": 50}])).summary
    assert (fe.mechanism, fe.load_factor) == ("web-post-shear", pytest.approx(1.711, rel=0.015))


@pytest.mark.parametrize("height", ["shear-centre", "top"])
def test_a_cantilever_buckles_laterally(height):
    load = {"kind": "point", "x": 4000, "value": 1e4, "height": height}
    tables = {"ends": ["fixed", "free"], "lateral_restraint": "supports", "end_warping": "fixed"}
    fe = vierendeel.run(Beam(span=4000, steel=PLATES, loads=[load], **tables)).summary
    assert (fe.mechanism, fe.mechanism_x_mm) == ("lateral-torsional-buckling", 0)


def test_a_slender_web_far_below_its_plastic_moment_is_not_said_to_fail_in_bending():
    steel = {"depth": 700, "flange_width": 200, "flange_thickness": 16, "web_thickness": 7, "fy": 355}
    ends = ("left", "right")
    tables = {"notches": [{"end": end, "length": 120, "depth": 50} for end in ends]}
    tables |= {
        "connections": [{"end": end} for end in ends],
        "openings": [{"shape": "circular", "diameter": 300, "x": 2000}],
    }
    shares = vierendeel.run(Beam(span=4000, steel=steel, loads=[{"kind": "uniform", "value": 100}], **tables)).fe[
        "mechanism_shares"
    ]
    assert max(shares, key=shares.get) in ("notch-buckling", "web-bearing")
    assert sum(shares.get(mode, 0.0) for mode in ("notch-buckling", "web-bearing", "shear")) > 0.95
    assert shares.get("global-bending", 0.0) < 0.05


def test_the_name_of_the_failure_mode_steers_nothing(s1, monkeypatch):
    before = vierendeel.run(s1, "plane").summary
    monkeypatch.setattr(
        "vierendeel.fe.failure_modes.naming._of_beam", lambda _: vierendeel.fe.failure_modes.naming.NO_MECHANISM
    )
    after = vierendeel.run(s1, "plane").summary
    assert (before.mechanism, after.mechanism) == ("vierendeel", "none") and before.events == after.events
    assert (before.status, before.load_factor) == (after.status, after.load_factor)


def test_a_shell_that_stated_shapes_leave_flat_still_buckles():
    bow = [{"shape": "bow", "direction": "vertical", "amplitude": 5}]
    loads = [{"kind": "end-moments", "left": 1e7, "right": 1e7}]
    result = vierendeel.run(Beam(span=4000, steel=PLATES, loads=loads, imperfections=bow, lateral_restraint="supports"))
    assert result.fe["mechanism"] == "lateral-torsional-buckling" and not result.summary.failed_checks
    assert np.abs(result.path.sway).max() > 1
