"""Whole composite beams whose slab or studs fail."""

import numpy as np
import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.cases.published.specimens import specimen
from vierendeel.cases.schema.settings import TO_COLLAPSE
from vierendeel.fe.model.assembly import build_model
from vierendeel.meshes import mesh, plates
from vierendeel.meshes.parts import Part
from vierendeel.results.pictures.frames import View, frame


def small(**tables):
    data = {
        "span": 3000,
        "steel": {"section": "IPE200", "fy": 355},
        "slab": {"width": 800, "thickness": 80, "fc": 30},
        "studs": {"spacing": 200},
        "loads": [{"kind": "uniform", "value": 10}],
    }
    return Beam(**data | tables)


@pytest.mark.parametrize("model", ["shell", "plane"])
def test_cd4_collapses_near_its_test(model):
    """The beam carries the 414 kN of Chung, Ko and Wang (2005)."""
    result = vierendeel.run(specimen("CD4").replace(TO_COLLAPSE), model)
    end, path, step = result.fe["ultimate"], result.path, result.step()
    assert 0.9 < end["load_factor"] < 1.1 and not end["by_formula"]
    assert 0.2 < result.fe["slab_shear_share"] < 1 - result.fe["bottom_shear_share"]
    assert path.stud_pull.max() <= max(result.beam.pull_out_resistances) * (1 + 1e-6)
    assert (path.stud_uplift[step] >= path.stud_pulled_out[step] - 0.5).all() and path.stud_pulled_out[step].max() > 0.5
    assert "pulled-out studs" in [body.name for body in frame(result, View(field="shear_slip")).bodies]


@pytest.mark.slow
def test_a_longer_opening_or_fewer_studs_carries_less():
    """Taking material away cannot raise a collapse load. A formula for the slab, which ends only some runs, does."""

    def collapse(length, spacing):
        beam = Beam(
            span=5000,
            steel={"section": "IPE400", "fy": 355},
            openings=[{"shape": "rectangular", "x": 1350, "length": length, "height": 260, "corner_radius": 20}],
            slab={"width": 1200, "thickness": 100, "fc": 30, "reinforcement": 0.004},
            studs={"spacing": spacing, "first": 75, "diameter": 19},
            loads=[{"kind": "point", "x": 2500, "value": 1e5}],
            analysis={"until": "peak"},
        )
        return vierendeel.run(beam).summary.collapse_factor

    assert collapse(450, 150) > max(collapse(550, 150), collapse(450, 300))


def test_a_stud_of_stated_stiffness_stops_at_its_resistance():
    result = vierendeel.run(small(studs={"spacing": 200, "stiffness": 8000, "resistance": 15e3}), "plane")
    assert np.abs(result.path.stud_shear).max() == pytest.approx(15e3, rel=1e-3)


def test_a_camber_moves_the_slab_with_the_steel():
    model = build_model(small())
    offsets = np.zeros_like(model.nodes)
    offsets[:, 1] = 30 * np.sin(np.pi * model.nodes[:, 0] / 3000)
    slab = model.mesh.nodes_of(Part.SLAB)
    assert (model.displaced(offsets).nodes - model.nodes)[slab] == pytest.approx(offsets[slab], abs=0.3)


def failed_checks(beam):
    return vierendeel.run(
        beam.replace({"analysis.until": "deflection", "analysis.deflection_limit": 2})
    ).summary.failed_checks


def test_the_checks_see_a_slab_at_the_wrong_level(monkeypatch):
    beam = small().replace({"slab.deck_depth": 60, "slab.rib_width": 120})
    assert not failed_checks(beam)
    right = mesh.slab_grids
    monkeypatch.setattr(mesh, "slab_grids", lambda *given: [grid - [0, 60, 0] for grid in right(*given)])
    assert "section" in failed_checks(beam)


def test_the_checks_see_a_thin_stiffener(monkeypatch):
    beam = small(slab=None, studs=None, longitudinal_stiffeners=[{"below_top": 50, "width": 40, "thickness": 8}])
    assert not failed_checks(beam)
    right = plates.longitudinals
    monkeypatch.setattr(
        plates, "longitudinals", lambda *given: [grid._replace(thickness=2.0) for grid in right(*given)]
    )
    assert "section" in failed_checks(beam)
