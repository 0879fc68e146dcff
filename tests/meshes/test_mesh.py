import locale
import signal
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial import KDTree

from vierendeel import AnalysisError, InputError, load_beam
from vierendeel.cases.studies.random_beams import random_layout
from vierendeel.meshes.mesh import COARSE, Sizing, build_mesh
from vierendeel.meshes.quads import areas
from vierendeel.meshes.refinement import Refinement
from vierendeel.validation.meshing import mesh_fault


@settings(max_examples=30)
@given(st.integers(0, 10**6), st.sampled_from(["shell", "plane"]))
def test_any_layout_is_meshed_soundly(seed, model):
    assert mesh_fault(random_layout(seed), model) is None


@pytest.mark.parametrize("straight", [0.1, 1.4, 3.6])
def test_a_slot_that_is_nearly_round_has_no_slivers(straight):
    beam = random_layout(500)
    assert mesh_fault(beam.replace({"openings.0.length": beam.openings[0].height + straight}), "shell") is None


def test_no_node_is_split_where_many_corners_meet():
    assert mesh_fault(load_beam("B4"), "shell") is None


def test_the_mesh_is_repeatable_and_mirrors(examples):
    beam = load_beam(examples / "g1.toml")
    first, again, image = (build_mesh(each).nodes for each in (beam, beam, beam.mirrored()))
    assert np.array_equal(first, again) and len(image) == len(first)
    assert KDTree(first).query((beam.span, 0, 0) + image * (-1, 1, 1))[0].max() < 0.01


def test_near_equal_flanges_snap_together(s1):
    assert len(build_mesh(s1.replace({"steel.bottom.flange_width": 180.002})).nodes) == len(build_mesh(s1).nodes)


def test_without_gmsh_plain_openings_mesh_and_others_say_what_is_missing(examples, monkeypatch):
    monkeypatch.setitem(sys.modules, "gmsh", None)
    assert mesh_fault(load_beam("PB4"), "shell") is mesh_fault(load_beam(examples / "floor.toml"), "shell") is None
    with pytest.raises(AnalysisError, match="libglu1-mesa"):
        build_mesh(load_beam(examples / "g1.toml"))


def test_a_users_own_gmsh_session_is_left_as_it_was(examples):
    gmsh, beam = pytest.importorskip("gmsh"), load_beam(examples / "g2.toml")
    before = locale.setlocale(locale.LC_ALL), [signal.getsignal(each) for each in signal.Signals]
    alone = build_mesh(beam).nodes
    assert before == (locale.setlocale(locale.LC_ALL), [signal.getsignal(each) for each in signal.Signals])
    gmsh.initialize(interruptible=False)
    try:
        gmsh.model.add("mine")
        gmsh.option.setNumber("Mesh.MeshSizeFactor", 7)
        assert np.array_equal(build_mesh(beam).nodes, alone)
        assert (gmsh.model.getCurrent(), gmsh.option.getNumber("Mesh.MeshSizeFactor")) == ("mine", 7)
    finally:
        gmsh.finalize()


def test_too_fine_a_mesh_is_refused(s1):
    with pytest.raises(InputError, match="mesh_size"):
        build_mesh(s1.replace({"analysis.mesh_size": 0.5}))


def test_a_refined_circle_is_round_and_has_its_area(s1):
    beam = s1.replace({"openings": [{"shape": "circular", "x": 1000, "diameter": 280}]})
    coarse, (hole,) = build_mesh(beam, sizing=COARSE), beam.holes
    web, nowhere = coarse.nodes[coarse.quads[coarse.in_web], :2], np.zeros((0, 2))
    everywhere = Refinement(web, np.ones(len(web), dtype=bool), nowhere, nowhere[:, 0])
    fine = build_mesh(beam, sizing=Sizing(refinement=everywhere))
    cells = fine.nodes[fine.quads[fine.in_web], :2]
    radii = np.linalg.norm(cells - (hole.x, hole.y), axis=2)
    assert len(cells) == 4 * len(web) and radii[radii < 142] == pytest.approx(140, abs=0.6)
    assert np.ptp(cells, axis=(0, 1)).prod() - areas(cells).sum() == pytest.approx(np.pi * 140**2, rel=1e-3)


@pytest.mark.parametrize("section", ["W21x44", "W16x31", "IPE400"])
@pytest.mark.parametrize("pattern", ["anglo-saxon", "peiner"])
def test_no_cell_lies_in_a_hexagon(s1, section, pattern):
    """On a coarse mesh, gmsh folds cells over the corners of some."""
    beam = s1.replace({"steel": {"section": section, "fy": 355}, "openings": [], "cut": {"pattern": pattern}})
    mesh = build_mesh(beam.replace({"loads": [{"kind": "uniform", "value": 1}]}), sizing=COARSE)
    cells = mesh.nodes[mesh.quads[mesh.in_web], :2]
    cut_out = np.ptp(cells, axis=(0, 1)).prod() - areas(cells).sum()
    assert cut_out == pytest.approx(sum(hole.area for hole in beam.holes), rel=1e-6)


def test_a_split_does_not_run_along_thin_rows(s1):
    beam = s1.replace({"span": 8000, "openings.0.height": 330})
    coarse, (hole,) = build_mesh(beam, sizing=COARSE), beam.holes
    web, nowhere = coarse.nodes[coarse.quads[coarse.in_web], :2], np.zeros((0, 2))
    at_opening = Refinement(web, np.abs(web[:, :, 0].mean(axis=1) - hole.x) < 500, nowhere, nowhere[:, 0])
    fine = build_mesh(beam, sizing=Sizing(refinement=at_opening))
    far = [np.count_nonzero(each.nodes[each.quads[each.in_web], 0].min(axis=1) > 2500) for each in (coarse, fine)]
    assert far[0] == far[1]
