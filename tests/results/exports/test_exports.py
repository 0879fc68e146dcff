"""Exports are proved by running the other solvers, where they are installed, on a small composite beam."""

import ast
import json
import shutil
import subprocess
import sys

import numpy as np
import pytest

from vierendeel import export, run
from vierendeel.results.exports.calculix import read_curve


@pytest.fixture(scope="module")
def beam(c1):
    changes = {"span": 2400, "loads.0.x": 1200, "openings.0.x": 600, "slab.width": 600, "name": '"""\n*END\\'}
    return c1.replace(changes | {"analysis.mesh_size": 70, "analysis.self_weight": True})


def test_exports_say_what_they_cannot_carry(beam, tmp_path):
    softening = beam.replace({"analysis.concrete": "softening"})
    for to in ("calculix", "opensees"):
        notes = export(softening, to, tmp_path / to)
        assert any("cracking and crushing are not carried" in note for note in notes)
        assert all(note in (tmp_path / to).read_text() for note in notes)
    ast.parse((tmp_path / "opensees").read_text())
    assert "\n*END\\" not in (tmp_path / "calculix").read_text()


def test_opensees_agrees(beam, tmp_path):
    if subprocess.run([sys.executable, "-c", "import openseespy.opensees"], capture_output=True).returncode:
        pytest.skip("OpenSeesPy is not installed")
    export(beam, "opensees", tmp_path / "job.py")
    printed = subprocess.run(
        [sys.executable, "job.py"], cwd=tmp_path, capture_output=True, text=True, check=True
    ).stdout
    assert json.loads(printed.splitlines()[0])["shear_kN"] == pytest.approx(run(beam).fe["failure_shear_kN"], rel=0.04)


def test_calculix_agrees(beam, tmp_path):
    """Its eight-node elements on a mesh of 30 mm are about as good as ours on the default one."""
    if not shutil.which("ccx"):
        pytest.skip("CalculiX is not installed")
    export(beam.replace({"analysis.mesh_size": 30}), "calculix", tmp_path / "job.inp")
    subprocess.run(["ccx", "job"], cwd=tmp_path, capture_output=True, check=True)
    factors, shares = read_curve((tmp_path / "job.dat").read_text(), 1000)
    assert shares[-1] > 1
    assert np.interp(1, shares, factors) == pytest.approx(
        run(beam.replace({"analysis.mesh_size": None})).fe["load_factor"], rel=0.04
    )
