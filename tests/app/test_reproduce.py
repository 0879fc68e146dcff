"""The five papers are regenerated from the shipped results, and their studies can be copied."""

import re
import shlex
from pathlib import Path

import pytest

import vierendeel
from vierendeel.cases.studies.built_in import STUDIES
from vierendeel.cases.studies.study import load_study
from vierendeel.papers.reproduction import PAPERS, paper_named
from vierendeel.papers.sources import shipped_runs
from vierendeel.papers.workshop import StudyResults
from vierendeel.results.compare.scores import Stored
from vierendeel.results.store import result_file
from vierendeel.results.store.study_folder import case_key
from vierendeel.results.store.writing import file_stem


def keys_of(study):
    return [(case.name, case_key(case.beam, study.model), dict(case.parameters)) for case in study.cases]


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * (name in ("atlas", "panedpojaman2018"))) for name in STUDIES]
)
def test_a_built_in_study_is_shipped_and_can_be_copied(cli, tmp_path, name):
    assert cli("new", "mine.toml", "--like", name)[0] == 0
    own = keys_of(load_study(name))
    assert keys_of(load_study(tmp_path / "mine.toml")) == own
    assert [row.key for row in Stored.read(name).rows] == [key for _, key, _ in own]


def test_a_copy_can_be_varied(cli, tmp_path):
    cli("new", "mine.toml", "--like", "saternus")
    with (tmp_path / "mine.toml").open("a") as file:
        file.write("\n[vary]\nfy = [275, 355]\n")
    cases = load_study(tmp_path / "mine.toml").cases
    assert len(cases) == 14 and cases[1].parameters == {"specimen": "B1", "fy": 355} and cases[1].beam.steel.fy == 355


@pytest.mark.parametrize("name", PAPERS)
def test_the_shipped_runs_are_of_the_papers_beams(name):
    paper = paper_named(name)
    files = shipped_runs(paper)
    for beam in paper.runs():
        assert case_key(result_file.from_bytes(files[file_stem(beam.name)])[0].beam, "shell") == case_key(beam, "shell")


@pytest.mark.slow
@pytest.mark.parametrize("name", PAPERS)
def test_each_item_has_a_file_or_a_reason(cli, tmp_path, monkeypatch, name):
    status, found, _ = cli("reproduce", name, "--out", tmp_path / "out", "--json")
    items = {item["label"]: item for item in found["items"]}
    assert status == 0 and all(bool(item["file"]) != bool(item["why_not"]) for item in items.values())
    assert all(Path(file).stat().st_size > 300 for item in items.values() for file in item["files"])
    page = (tmp_path / "out/index.html").read_text("utf-8")
    assert not re.search(r'(src|href)="(?!data:|#)', page) and "nan" not in re.sub(r'src="[^"]*"', "", page).split()
    if name == "panedpojaman2018":
        assert all(items[f"Fig. {number}"]["file"] for number in (*range(8, 18), 19, 20))
        ratios = {each["quantity"]: each["ours"] for each in items["Table 2"]["findings"]}
        assert ratios["PPM over test, mean"] == pytest.approx(0.88, abs=0.02)  # Table 2 of the paper
    assert cli("reproduce", name, "--out", tmp_path / "out")[0] == 2
    monkeypatch.chdir(tmp_path / "out")
    commands = [command for item in items.values() for command in item["commands"]]
    for command in dict.fromkeys((commands[0], commands[-1])):
        assert cli(*shlex.split(command)[1:], "--overwrite")[0] == 0, command


@pytest.mark.slow
def test_a_paper_is_solved_again_on_request(tmp_path):
    loads = [
        next(
            item
            for item in vierendeel.reproduce("chung2005", tmp_path / str(solve), solve=solve)["items"]
            if item["label"] == "Fig. 7"
        )["findings"][0]["ours"]
        for solve in (False, True)
    ]
    assert (tmp_path / "True/analyses/runs/study.json").exists() and loads[1] == pytest.approx(loads[0], rel=0.02)


def test_a_folder_with_the_name_of_a_shipped_study_does_not_stand_in_for_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "saternus").mkdir()
    assert len(vierendeel.compare("saternus").rows) == 7
    (tmp_path / "saternus/study.json").write_text("{}")
    assert len(StudyResults("saternus", "saternus").cases()) == 7
