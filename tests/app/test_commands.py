import json
import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
from PIL import Image

import vierendeel
from vierendeel.fe.stepping import tracing

FE_KEYS = {
    "status",
    "failure_shear_kN",
    "peak_shear_kN",
    "load_factor",
    "initial_stiffness_kN_per_mm",
    "dofs",
    "steps",
    "iterations",
    "seconds",
}


def test_run_fills_its_folder_and_never_overwrites_it_unasked(cli, examples):
    status, document, _ = cli("run", examples / "c1.toml", "--json", "--out", "out")
    assert status == 0 and set(document["fe"]) >= FE_KEYS and document["methods"]["ppm"]["in_range"]
    assert document["methods"]["ppm"]["against_fe"]["ratio"] == pytest.approx(
        document["methods"]["ppm"]["shear_kN"] / document["fe"]["failure_shear_kN"]
    )
    expected = {
        "result.h5",
        "result.vtu",
        "curve.csv",
        "curve.png",
        "studs.csv",
        "studs.png",
        "stress.png",
        "report.html",
    }
    assert set(os.listdir("out")) == expected and Image.open("out/stress.png").width > 1000
    before = Path("out/result.h5").read_bytes()
    status, _, errors = cli("run", examples / "s1.toml", "--out", "out")
    assert status == 2 and "--overwrite" in errors and Path("out/result.h5").read_bytes() == before


def test_an_unfinished_run_exits_1_and_keeps_what_it_has(cli, examples, monkeypatch):
    monkeypatch.setattr(tracing, "MAX_STEPS", 1)
    status, out, errors = cli("run", examples / "s1.toml", "--model", "plane")
    assert status == 1 and "No failure load" in out and "did not converge" in errors
    assert vierendeel.load_result("runs/S1-plane").fe["failure_shear_kN"] is None


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["run", "PB44"], "did you mean 'PB4'"),
        (["buckle", "PB4", "--modes", "0"], "modes"),
        (["view", "nothing.h5"], "no such result"),
        (["compare", "."], "holds no study"),
        (["compare", "panedpojaman2018", "--method", "pmm"], "did you mean 'ppm'"),
        (["study", "web-post", "--out", "o", "--jobs", "0"], "jobs"),
        (["validate", "--suite", "cellular"], "path"),
    ],
)
def test_bad_input_exits_2_with_one_message(cli, arguments, cause):
    status, out, errors = cli(*arguments, "--json")
    assert (status, out, errors.count("error:")) == (2, "", 1) and cause in errors


def test_new_files_work_as_written(cli):
    assert cli("new")[0] == cli("new", "--study")[0] == cli("new", "cb.toml", "--like", "CB")[0] == 0
    assert cli("new")[0] == 2
    assert cli("study", "study.toml", "--dry-run", "--json")[1]["total"] == 6
    assert "Not applicable" in cli("check", "beam.toml", "--details", "--sheet", "sheet.html")[1]
    assert "<mi>V</mi>" in Path("sheet.html").read_text(encoding="utf-8")
    assert Image.open(cli("run", "cb.toml", "--preview", "--json")[1]["preview"]).width > 1000


def test_buckle_saves_and_draws_its_modes(cli, examples):
    status, document, _ = cli("buckle", examples / "w1.toml", "--modes", 1, "--json", "--out", "b")
    assert status == 0 and document["load_factors"] == pytest.approx([2 * 59.8], rel=0.03)
    assert Path("b/mode-1.png").exists() and "mode_1" in vierendeel.load_result("b").mesh().point_data


def test_check_loads_no_solver_and_ignores_a_users_modules(tmp_path):
    for name in ("methods", "cases"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('the wrong module')")
    code = "import sys; from vierendeel.cli import main; main(['check', 'PB4']); sys.exit(str(sys.modules))"
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, env=environment, capture_output=True, text=True, errors="replace"
    )
    assert "sci-p355" in done.stdout
    assert not any(f"'{heavy}'" in done.stderr for heavy in ("numba", "gmsh", "vtkmodules", "scipy", "matplotlib"))


@pytest.mark.slow
def test_validate_a_suite(cli):
    status, document, _ = cli("validate", "--suite", "chung2005", "--out", "v", "--json")
    assert status == 0 and document["load_kN"] == pytest.approx(414, rel=0.07)  # Chung et al. (2005), Table 1
    assert "| Their FE |" in Path("v/chung2005.md").read_text(encoding="utf-8")


@pytest.mark.slow
def test_challenge_keeps_to_its_budget_and_saves_its_finds(cli, examples):
    status, found, _ = cli(
        "challenge", examples / "ranges.toml", "--method", "ppm", "--budget", 7, "--out", "c", "--json"
    )
    (worst,) = found["worst"]
    ratios = [json.loads(path.read_text())["pairs"]["ppm"] for path in Path("c/cases").iterdir()]
    assert (status, found["runs"]) == (0, 7) and worst["search_ratio"] == max(
        p["ratio"] for p in ratios if p["standing"] == "scored"
    )
    assert vierendeel.check(worst["file"]).methods["ppm"]["shear_kN"] == pytest.approx(worst["value"])


@pytest.mark.usefixtures("blank_pictures")
def test_overwriting_replaces_only_our_own_files_and_tilde_is_home(cli, examples, tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    out = tmp_path / "home/out"
    assert cli("buckle", examples / "s1.toml", "--modes", 1, "--out", "~/out")[0] == 0
    for name in ("mode-comparison.png", "mode-2.png", "studs.csv"):
        (out / name).write_text("mine")
    assert cli("run", examples / "s1.toml", "--model", "plane", "--out", "~/out", "--overwrite")[0] == 0
    assert [(out / name).exists() for name in ("mode-comparison.png", "mode-2.png", "studs.csv", "mode-1.png")] == [
        1,
        1,
        1,
        0,
    ]
    assert os.listdir(tmp_path) == ["home"]


def test_output_follows_the_chosen_units(cli):
    status, out, _ = cli(
        "check", "PB4", "--units", "us", "--design", "asd", "--sheet", "s.html", "--rules", "aisc-dg2", "--details"
    )
    sheet = Path("s.html").read_text(encoding="utf-8")
    assert status == 0 and "25.8 kip" in out and " kN" not in out and "aisc-dg2 (asd)" in out  # ppm gives 114.9 kN
    assert "kip·in" in sheet and "Eq. 3-3" in sheet and " kNm<" not in sheet


def test_json_is_valid_whatever_a_study_holds(cli):
    Path("s.toml").write_text('base = "PB4"\n[vary]\nfc = [nan, 30]')
    status, found, _ = cli("study", "s.toml", "--dry-run", "--json")
    assert (status, found["total"]) == (0, 1) and "finite" in found["skipped"][0]["reason"]


def test_every_result_pickles(pb4):
    for result in (pb4, vierendeel.check("CB")):
        assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()


def test_the_answer_is_printed_and_saved_before_any_picture_is_drawn(cli, examples, monkeypatch, tmp_path):
    def fail(*_):
        raise OSError("the disk is full")

    monkeypatch.setattr("vierendeel.results.pictures.image_files.image", fail)
    status, printed, errors = cli("run", examples / "s1.toml", "--out", "out")
    assert status == 1 and "FE failure shear" in printed and "Mesh error" in printed and "the disk is full" in errors
    assert (tmp_path / "out/result.h5").exists()
