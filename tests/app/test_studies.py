"""What a study can say, and how its results come out."""

import zipfile

import pytest

import vierendeel
from vierendeel.cases.studies.built_in import study_files

pytestmark = pytest.mark.usefixtures("blank_pictures")
AIMED = """
[base]
span = 4000
lateral_restraint = "supports"
steel = { section = "IPE300", fy = 235, E = 210000, curve = "plateau" }
residual_stress = { pattern = "eccs" }
loads = [{ kind = "axial", value = "100 kN" }]
analysis = { until = "peak", self_weight = false }
[vary]
slenderness = [1.0, 1.5]
"""


def test_every_built_in_study_is_listed_with_its_size(cli):
    sizes = {each["name"]: each["cases"] for each in cli("study", "--list", "--json")[1]["studies"]}
    assert len(study_files()) >= 8 and all(sizes[name] >= 60 for name in study_files())
    assert sizes["panedpojaman2018"] == 236


@pytest.mark.parametrize("name", study_files())
@pytest.mark.slow
def test_shipped_studies_finished_and_draw_themselves(name):
    found = vierendeel.compare(name)
    assert len(found.to_dict()["failed"]) <= 0.01 * len(found.rows) and found.figure().axes[0].lines


def test_a_study_aimed_at_a_slenderness_scores_a_member_equation(tmp_path):
    """The fibre model of the validation suite gives χ = 0.588 and 0.346 for nearly this section."""
    (tmp_path / "columns.toml").write_text(AIMED)
    vierendeel.study(tmp_path / "columns.toml", tmp_path / "out", jobs=1)

    def euler(beam):
        return 9.8696 * 210e3 * 6.04e6 / beam.span**2 / 100e3

    euler.predicts = "collapse"
    found = vierendeel.compare(tmp_path / "out", euler)
    ratios = [pair["ratio"] for _, pair in found.pairs("euler")]
    assert ratios == pytest.approx([1 / 0.588, 1 / (1.5**2 * 0.346)], rel=0.04)
    frame = found.dataframe()
    assert list(frame["slenderness"]) == pytest.approx([1.0, 1.5], rel=0.01)
    assert list(frame["chi"]) == pytest.approx([0.588, 0.346], rel=0.04) and "<table" in found._repr_html_()


def test_plots_and_workbooks(cli, tmp_path):
    assert cli("compare", "columns", "--plot", "chi.svg", "--x", "slenderness", "--y", "chi")[0] == 0
    assert "<svg" in (tmp_path / "chi.svg").read_text()
    assert cli("compare", "hogging", "--table", "t.xlsx")[0] == 0 and zipfile.is_zipfile(tmp_path / "t.xlsx")
    status, _, error = cli("compare", "columns", "--plot", "other.svg", "--x", "slendernes", "--y", "chi")
    assert status == 2 and "slenderness" in error


@pytest.mark.parametrize("command", ["check", "run"])
@pytest.mark.parametrize("template", [True, False])
def test_the_terminal_is_short_and_narrow(cli, examples, command, template):
    cli("new", "beam.toml")
    status, printed, _ = cli(command, "beam.toml" if template else examples / "cells-composite.toml")
    lines = printed.splitlines()
    assert status == 0 and len(lines) <= 40 and all(len(line) <= 100 and line == line.rstrip() for line in lines)
