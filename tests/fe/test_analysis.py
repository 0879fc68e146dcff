"""Whole beams. S1, C1 and W1 were solved independently in OpenSeesPy and CalculiX; docs/verification.md has more."""

import numpy as np
import pytest

from vierendeel import buckle, load_beam, run
from vierendeel.cases.studies.random_beams import random_beam
from vierendeel.fe.model.assembly import build_model
from vierendeel.fe.solver.newton import Effort, solve
from vierendeel.fe.solver.problem import Problem, State, Stiffness
from vierendeel.fe.stepping import tracing
from vierendeel.meshes.parts import Part
from vierendeel.validation.robustness import hard_beams

COARSE = {"analysis.mesh_size": 30}


@pytest.mark.parametrize(
    ("name", "model", "shear", "within", "stiffness"),
    [("s1", "plane", 62.0, 0.02, 18.7), ("s1", "shell", 61.9, 0.02, 18.7), ("c1", "shell", 149.0, 0.03, 35.3)],
)
def test_reference_beams(examples, name, model, shear, within, stiffness):
    fe = run(examples / f"{name}.toml", model).fe
    assert (fe["status"], fe["mechanism"], fe["peak_shear_kN"]) == ("criterion", "vierendeel", None)
    assert fe["delta_mm"] == pytest.approx(520 / 60, rel=1e-6)
    assert fe["failure_shear_kN"] == pytest.approx(shear, rel=within)
    assert fe["initial_stiffness_kN_per_mm"] == pytest.approx(stiffness, rel=0.03)


def test_w1_buckles_whatever_the_size_of_its_load(w1):
    shears = [buckle(w1.replace({"loads.0.value": value})).fe["critical_shears_kN"] for value in (1e3, 1e9)]
    assert shears[0] == pytest.approx([59.8, 59.9, 92.0], rel=0.03)
    assert shears[1] == pytest.approx(shears[0], rel=1e-6)


def test_w1_passes_its_peak(w1):
    result = run(w1)
    assert (result.fe["status"], result.fe["mechanism"]) == ("peak", "web-post-buckling")
    assert result.fe["peak_shear_kN"] == pytest.approx(53.1, rel=0.02)
    assert result.path.shear[-1] < 0.99 * result.path.shear.max()


def test_the_imperfection_has_its_mode_amplitude_and_sign(w1):
    quick = w1.replace(
        COARSE | {"analysis.until": "deflection", "analysis.deflection_limit": 0.5, "analysis.imperfection_mode": 3}
    )
    plus, minus = (run(quick.replace({"analysis.imperfection_sign": sign})) for sign in (1, -1))
    offsets = plus.fields.nodes - plus.modes.nodes
    assert offsets == pytest.approx(0.866 * plus.modes.shapes[2]) and np.linalg.norm(
        offsets, axis=1
    ).max() == pytest.approx(0.866)
    assert minus.fields.nodes - minus.modes.nodes == pytest.approx(-offsets)


def test_pb4_is_near_its_test_and_its_imperfection_is_in_the_steel(pb4):
    assert pb4.fe["status"] == "criterion" and pb4.fe["failure_shear_kN"] == pytest.approx(159.7, rel=0.1)
    offsets = np.linalg.norm(pb4.fields.nodes - pb4.modes.nodes, axis=1)[pb4.fields.quads]
    assert offsets[pb4.fields.part == Part.WEB].max() == pytest.approx(pb4.beam.section.web_depth / 200, rel=0.02)
    assert not offsets[pb4.fields.part == Part.SLAB].any()


def test_section_cuts_close_on_statics(pb4, examples, c1):
    for result in (pb4, run(load_beam(examples / "floor.toml").replace(COARSE), "plane"), run(c1)):
        cuts = [result.cut(x) for x in np.linspace(0, result.beam.span, 37)]
        for key in ("V_kN", "M_kNm"):
            found, exact = (np.array([cut[part][key] for cut in cuts]) for part in ("total", "statics"))
            assert np.abs(found - exact).max() < 0.005 * np.abs(exact).max()
        assert max(abs(cut["total"]["N_kN"]) for cut in cuts) < 0.005 * max(cut["bottom_tee"]["N_kN"] for cut in cuts)


def test_the_slabs_thrust_is_the_sum_of_its_studs(pb4):
    x = pb4.path.stud_x[4] + 125
    assert pb4.cut(x)["slab"]["N_kN"] == pytest.approx(2 * pb4.path.stud_shear[pb4.step(), :5].sum() / 1e3, rel=0.005)


@pytest.fixture
def yielded():
    """A composite shell, one large step into yield and cracking."""
    model = build_model(load_beam("PB9").replace(COARSE))
    structure = model.structure
    problem = Problem(structure, *map(structure.restrict, (model.dead, model.load)), Stiffness.at_rest(structure))
    state = solve(problem, State(1.2 * problem.linear, 0.0), problem.load, Effort(200)).state
    model.structure.commit()
    return model, problem, state


def test_reactions_balance_the_loads(yielded):
    model, _, state = yielded
    loads = model.dead + state.load_factor * model.load
    reactions = np.where(model.structure.fixed, model.structure.nodal_forces - loads, 0.0)
    assert (reactions + loads)[:, :3].sum(axis=0) == pytest.approx(0, abs=1e-3 * -loads[:, 1].sum())


def test_an_abandoned_step_leaves_no_trace(yielded):
    model, problem, state = yielded
    before, _, after = (
        solve(problem, State(times * state.u, 0.0), problem.load, Effort(iterations)).state
        for times, iterations in ((1.1, 40), (6, 12), (1.1, 40))
    )
    assert model.gather("fields")[:, :, 4].max() > 0 and np.array_equal(before.u, after.u)


@pytest.mark.parametrize(("seed", "model"), [(1, "shell"), (2, "plane"), (3, "plane"), (4, "plane")])
def test_a_mirrored_beam_gives_the_same_answer(seed, model):
    beam = random_beam(seed).replace(COARSE | {"analysis.until": "criterion"})
    assert run(beam.mirrored(), model).fe["load_factor"] == pytest.approx(run(beam, model).fe["load_factor"], rel=5e-3)


def test_half_a_model_and_two_threads_change_nothing(c1):
    half, whole = run(c1.replace(COARSE)), run(c1.replace(COARSE | {"analysis.imperfection": 0.005}), threads=2)
    assert half.fe["dofs"] < whole.fe["dofs"] / 2 and len(half.fields.quads) == len(whole.fields.quads)
    assert half.fe["failure_shear_kN"] == pytest.approx(whole.fe["failure_shear_kN"], rel=1e-3)


def test_concrete_laws_and_stud_curves_rank_as_they_must():
    def shear(key, value):
        return run(load_beam("PB9").replace({"analysis.mesh_size": 20, key: value}), "plane").fe["failure_shear_kN"]

    softening = shear("analysis.concrete", "softening")
    assert softening < shear("analysis.concrete", "parabola-rectangle") < shear("analysis.concrete", "elastic")
    assert shear("studs.curve", "soft") < softening < shear("studs.curve", "stiff")


def test_an_unfinished_analysis_gives_no_failure_load(s1, monkeypatch):
    monkeypatch.setattr(tracing, "MAX_STEPS", 2)
    result = run(s1.replace(COARSE), "plane")
    assert result.fe["status"] == "not_converged" and result.methods["ppm"]["against_fe"]["standing"] == "failed"
    assert result.fe["failure_shear_kN"] is result.fe["peak_shear_kN"] is result.fe["load_factor"] is None


def test_unloading_is_not_taken_for_a_peak():
    """Regression: arc-length control can turn back where this slab cracks, though the load can still rise."""
    assert run(hard_beams()["running crack"][0]).fe["status"] == "criterion"


def test_three_meshes_bracket_the_reference(s1):
    found = run(s1.replace({"analysis.mesh_size": 16}), "plane", converge=True).fe["convergence"]
    assert found["monotonic"] and abs(found["extrapolated_shear_kN"] - 62.0) < found["error_kN"] < 2


def test_at_an_opening_in_the_slab_the_steel_acts_alone():
    """Nie, Wang and Cai (2012), Section 3: each piece's stud forces add up to nothing, and slip peaks at the edge."""
    beam = load_beam("KCB4-1").replace(
        {"analysis.until": "deflection", "analysis.deflection_limit": 3, "analysis.imperfection": 0}
    )
    result = run(beam.replace(COARSE))
    cut, left = result.cut(1850), result.path.stud_shear[-1, result.path.stud_x < 1850]
    assert cut["slab"] is None and cut["total"]["M_kNm"] == pytest.approx(cut["statics"]["M_kNm"], rel=0.005)
    assert abs(left.sum()) < 1e-3 * np.abs(left).sum() and np.abs(left).argmax() == len(left) - 1
