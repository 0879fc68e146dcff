"""Exports are proved by running the other solvers, where they are installed, on a small composite beam."""

import ast
import json
import math
import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest

from vierendeel import Beam, export, run
from vierendeel.results.exports.calculix import read_curve, true_curve
from vierendeel.results.exports.peer import Plates

OPENSEES_PYTHON = os.environ.get("OPENSEES_PYTHON", sys.executable)  # on Linux it needs Python 3.12


@pytest.fixture(scope="module")
def beam(c1):
    changes = {"span": 2400, "loads.0.x": 1200, "openings.0.x": 600, "slab.width": 600, "name": '"""\n*END\\'}
    return c1.replace(changes | {"analysis.mesh_size": 70, "analysis.self_weight": True})


def test_exports_say_what_they_cannot_carry(beam, tmp_path):
    softening = beam.replace({"analysis.concrete": "softening"})
    for to in ("calculix", "opensees"):
        notes = export(softening, to, tmp_path / to)
        assert any("cracking and crushing are not exported" in note for note in notes)
        assert all(note in (tmp_path / to).read_text() for note in notes)
    ast.parse((tmp_path / "opensees").read_text())
    assert "\n*END\\" not in (tmp_path / "calculix").read_text()


def by_opensees(beam, folder, model="shell"):
    if subprocess.run([OPENSEES_PYTHON, "-c", "import openseespy.opensees"], capture_output=True).returncode:
        pytest.skip("OpenSeesPy is not installed")
    export(beam, "opensees", folder / "job.py", model)
    printed = subprocess.run([OPENSEES_PYTHON, "job.py"], cwd=folder, capture_output=True, text=True, check=True).stdout
    return json.loads(printed.splitlines()[0])


def by_calculix(beam, folder, model="shell"):
    if not shutil.which("ccx"):
        pytest.skip("CalculiX is not installed")
    export(beam, "calculix", folder / "job.inp", model)
    subprocess.run(["ccx", "job"], cwd=folder, capture_output=True, check=True)
    return (folder / "job.dat").read_text()


@pytest.fixture(scope="module")
def plastic():
    """Its plastic moment is 203 kNm, by hand."""
    steel = {"depth": 300, "flange_width": 150, "flange_thickness": 10, "web_thickness": 7, "fy": 355}
    settings, loads = {"until": "peak"}, [{"kind": "point", "value": "100 kN", "x": 2000}]
    return Beam(span=4000, steel=steel | {"curve": "plateau"}, loads=loads, analysis=settings)


def test_opensees_agrees(beam, tmp_path):
    assert by_opensees(beam, tmp_path)["shear_kN"] == pytest.approx(run(beam).fe["failure_shear_kN"], rel=0.04)


@pytest.mark.parametrize(
    ("changes", "load_factor"),
    [({"ends": ["fixed", "fixed"]}, 4.06), ({"loads": [{"kind": "end-moments", "left": 1e8, "right": 1e8}]}, 2.03)],
)
def test_opensees_prints_the_plastic_load_of_a_beam_with_no_peak(plastic, tmp_path, changes, load_factor):
    printed = by_opensees(plastic.replace(changes), tmp_path, "plane")
    assert printed["load_factor"] == pytest.approx(load_factor, rel=0.06)


def test_calculix_runs_the_plane_model(plastic, tmp_path):
    """Beam theory's plastic load is a lower bound on both: the web around a point load is confined."""
    coarse = plastic.replace({"analysis.mesh_size": 70})
    theirs = read_curve(by_calculix(coarse, tmp_path, "plane"), 1e5)[0].max()
    assert 2.03 < theirs == pytest.approx(run(coarse, model="plane").fe["ultimate"]["load_factor"], rel=0.05)


def test_calculix_is_given_true_stress():
    """At 10 % of strain, 400 MPa on the first area is 440 MPa on the present one."""
    strain, stress = true_curve(Plates(10, 200e3, 0.3, [[0, 355], [0.098, 400]]))[1]
    assert (strain, stress) == pytest.approx((math.log(1.1) - 440 / 200e3, 440), rel=0.005)


@pytest.mark.slow
def test_calculix_agrees(beam, tmp_path):
    """Its eight-node elements on a mesh of 30 mm are about as good as ours on an even one of depth/30.

    An export leaves out that tension weakens a stud in shear, so these studs are far from pulling out.
    """
    beam = beam.replace({"studs.pull_out_resistance": "1000 kN"})
    factors, shares = read_curve(by_calculix(beam.replace({"analysis.mesh_size": 30}), tmp_path), 1000)
    assert shares[-1] > 1
    assert np.interp(1, shares, factors) == pytest.approx(
        run(beam.replace({"analysis.mesh_size": beam.depth / 30})).fe["load_factor"], rel=0.04
    )


def ipe300(span, x, **tables):
    loads = [{"kind": "point", "x": x, "value": 1e5}]
    return Beam(span=span, steel={"section": "IPE300", "fy": 355}, loads=loads, analysis={"until": "peak"}, **tables)


@pytest.mark.parametrize("depths", [4, 7, 15, 30])
def test_the_deck_pushes_further_than_our_own_run_goes(depths, tmp_path):
    beam = ipe300(300 * depths, 150 * depths)
    export(beam, "calculix", tmp_path / "job.inp", "plane")
    travel = re.search(r"\*BOUNDARY\n\d+, 1, 1, (\S+)", (tmp_path / "job.inp").read_text())[1]
    result = run(beam, "plane")
    assert float(travel) > 1.1 * result.path.load_displacement[result.step()]


@pytest.mark.slow
def test_calculix_passes_our_failure_load_on_a_short_span(tmp_path):
    beam = ipe300(1200, 600)
    assert read_curve(by_calculix(beam, tmp_path, "plane"), 1e5)[0].max() > run(beam, "plane").fe["load_factor"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "beam",
    [
        ipe300(3000, 1500, segments=[{"depth": [400, 250]}]),
        ipe300(2000, 1000, notches=[{"end": "left", "length": 150, "depth": 50}], connections=[{"end": "left"}]),
        ipe300(1500, 1500, ends=["fixed", "free"]),
    ],
    ids=["taper", "notch", "cantilever"],
)
def test_opensees_gives_the_load_of_other_members(beam, tmp_path):
    """Its eight-node elements are on a coarse mesh, but for the cantilever, whose strain gathers at the root."""
    ours = run(beam, "plane").fe["load_factor"]
    assert by_opensees(beam if beam.is_cantilever else beam.replace({"analysis.mesh_size": 40}), tmp_path, "plane")[
        "load_factor"
    ] == pytest.approx(ours, rel=0.06)
