"""The mesh that follows the beam, and its error."""

import numpy as np
import pytest

import vierendeel
from vierendeel.cases.studies.pairs import drawn
from vierendeel.fe.adaptivity import driver, marking
from vierendeel.meshes.mesh import COARSE, build_mesh
from vierendeel.meshes.parts import Part
from vierendeel.meshes.quads import areas
from vierendeel.results import result as results

S1_BY_OPENSEES = 61.9  # kN at l_o/60, on shells of 10 mm
S1_CONVERGED = 60.8  # from that and its 63.0 kN at 20 mm, to the first order, as at any sharp corner


def web_sizes(result, start, end):
    corners = result.fields.nodes[result.fields.quads[result.fields.part == Part.WEB], :2]
    x = corners[:, :, 0].mean(axis=1)
    return np.sqrt(np.abs(areas(corners[(x > start) & (x < end)])))


def two_openings(second_height):
    openings = [
        {"shape": "rectangular", "x": x, "length": 500, "height": height}
        for x, height in ((900, 260), (3100, second_height))
    ]
    steel, loads = {"section": "IPE400", "fy": 355}, [{"kind": "point", "x": 2000, "value": 1e5}]
    return vierendeel.Beam(span=4000, steel=steel, openings=openings, loads=loads, analysis={"imperfection": 0})


def test_it_is_fine_where_the_beam_fails_and_where_it_nearly_does():
    nearly, far = (vierendeel.run(two_openings(height)) for height in (250, 100))
    assert nearly.fe["opening"] == far.fe["opening"] == 0
    coarse = build_mesh(far.beam, sizing=COARSE)
    x = coarse.nodes[coarse.quads[coarse.part == Part.WEB], 0].mean(axis=1)
    assert len(web_sizes(far, 600, 1200)) > 3 * np.count_nonzero(abs(x - 900) < 300)
    assert len(web_sizes(far, 2800, 3400)) < 1.2 * np.count_nonzero(abs(x - 3100) < 300)
    assert len(web_sizes(nearly, 2800, 3400)) > 0.4 * len(web_sizes(nearly, 600, 1200))


def test_what_has_yielded_is_refined_even_if_it_does_little_of_the_work(monkeypatch):
    monkeypatch.setattr(marking, "_ratios", lambda path, *_: np.ones(len(path.model.sizes)))
    yielded, elastic = (len(web_sizes(vierendeel.run(two_openings(height)), 2800, 3400)) for height in (250, 200))
    assert yielded > 1.5 * elastic


def test_the_indicator_lies_at_the_corners_and_falls_with_the_size(s1):
    def indicated(size):
        beam = s1.replace({"analysis.mesh_size": size})
        last = driver.solve(beam, beam, "plane", 1).finest
        return last.indicator.eta, last.assessed.model.centres[:, :2]

    (coarse, _), (fine, places) = indicated(24), indicated(8)
    from_corner = np.linalg.norm(np.abs(places - (1000, 200)) - (260, 130), axis=1)
    assert fine.sum() < coarse.sum() / 2 and fine[from_corner < 60].sum() > 0.7 * fine.sum()


@pytest.mark.parametrize("changes", [{}, {"support_bearing": 150}, {"inner_supports": [3000, 7000]}], ids=str)
def test_half_of_a_continuous_beam_stands_for_the_whole(ipe400, changes):
    settings = {"inner_supports": [5000], "analysis": {"until": "peak"}} | changes
    beam = ipe400(10_000, (4000, 500, 240), (6000, 500, 240), **settings)
    half, whole = (vierendeel.run(beam.replace({"analysis.symmetry": each}), "plane").fe for each in (True, False))
    assert half["dofs"] < 0.6 * whole["dofs"] and all(check["passed"] for check in half["checks"])
    assert half["load_factor"] == pytest.approx(whole["load_factor"], rel=0.015)
    assert half["reactions_kN"] == pytest.approx(whole["reactions_kN"], abs=0.015 * max(whole["reactions_kN"]))


def test_a_stated_size_is_an_even_mesh_and_knows_its_error(s1):
    beam = s1.replace({"analysis.mesh_size": 20, "analysis.imperfection": None})
    fe = vierendeel.run(beam).fe
    assert fe["elements"] == len(build_mesh(beam).quads) and fe["mesh_size_mm"] == 20
    assert 0.005 < fe["mesh_error"] == pytest.approx(fe["failure_shear_kN"] / S1_CONVERGED - 1, abs=0.015)


def test_the_error_is_that_which_finer_meshes_show():
    """A load on a bare web folds it along lines, which an even mesh of the default size makes 7 % too strong."""
    fe = vierendeel.run(drawn(["bare web", "point load"]).beam).fe
    converged = 9.76  # regression: extrapolated from even meshes down to 0.35 of the default size
    assert fe["load_factor"] == pytest.approx(converged, rel=0.03)
    assert fe["mesh_error"] == pytest.approx(fe["load_factor"] / converged - 1, abs=0.015)


def test_a_coarse_mesh_that_gives_no_answer_is_passed_over(s1, monkeypatch):
    prepare = driver.imperfect_shapes_of

    def unless_coarse(*given, sizing, **named):
        if sizing == COARSE:
            raise vierendeel.AnalysisError("it could not be meshed")
        return prepare(*given, sizing=sizing, **named)

    monkeypatch.setattr(driver, "imperfect_shapes_of", unless_coarse)
    fe = vierendeel.run(s1).fe
    assert fe["failure_shear_kN"] == pytest.approx(S1_BY_OPENSEES, rel=0.02) and abs(fe["mesh_error"]) < 0.02


def test_a_slender_beam_twists_far_in_few_iterations():
    """Regression. With the false stretch of turned shells left in their strain, it takes 1,500."""
    beam = drawn(["unbraced"]).beam.replace({"span": 12_000, "loads.0.value": 1, "analysis.imperfection": 12})
    fe = vierendeel.run(beam).fe
    assert fe["status"] != "not_converged" and fe["iterations"] < 900


def test_the_hand_methods_wait_until_they_are_asked_for(s1, monkeypatch):
    asked, check_all = [], results.check_all
    monkeypatch.setattr(results, "check_all", lambda beam: asked.append(beam) or check_all(beam))
    result = vierendeel.run(s1)
    assert result.fe["failure_shear_kN"] and not asked
    assert result.methods and result.codes and len(asked) == 1
