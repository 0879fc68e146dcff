"""Drafts, and the provisional answer."""

import csv

import pytest

import vierendeel


@pytest.fixture(scope="module")
def beam(ipe400):
    return ipe400(3000, (900, 450, 260), loads=[{"kind": "uniform", "value": 40}], analysis={"until": "peak"})


def test_a_draft_is_lighter_and_says_what_it_is(beam):
    answers = []
    normal = vierendeel.run(beam, on_provisional=answers.append)
    draft, coarse = (vierendeel.run(beam.replace({"analysis.accuracy": each})) for each in ("draft", "coarse"))
    assert coarse.fe["dofs"] < draft.fe["dofs"] < 0.75 * normal.fe["dofs"]
    assert draft.fe["load_factor"] == pytest.approx(normal.fe["load_factor"], rel=0.04)
    assert [(each.load_factor, each.at_collapse) for each in answers] == [(coarse.fe["load_factor"], True)]
    for result, accuracy in ((normal, "normal"), (draft, "draft"), (coarse, "coarse")):
        assert result.fe["accuracy"] == accuracy
        assert any("is a draft" in line for line in result.fe["warnings"]) == (accuracy != "normal")


@pytest.mark.parametrize("rests_on_fe", [{"factors.fe": "en1993-1-14"}, {"limits.deflection": "L/100"}])
def test_a_draft_passes_no_beam(beam, rests_on_fe):
    circle = {"openings": [{"shape": "circular", "x": 1500, "diameter": 200}], "analysis.accuracy": "coarse"}
    verdict = vierendeel.run(beam.replace(circle | rests_on_fe)).verdict
    assert verdict["utilisation"] < 1 and (verdict["passed"], verdict["doubts"]) == (None, ["the analysis is a draft"])


def test_the_terminal_gives_the_provisional_answer_apart_from_the_result(cli, examples):
    _, found, errors = cli("run", examples / "s1.toml", "--model", "plane", "--draft", "--json")
    assert errors.startswith("Provisional, from a coarse mesh") and found["fe"]["accuracy"] == "draft"


@pytest.mark.slow
def test_drafts_are_marked_in_statistics_and_are_not_reused(cli, examples, tmp_path):
    (tmp_path / "s.toml").write_text(
        f'base = "{(examples / "s1.toml").as_posix()}"\nmodel = "plane"\n[vary]\nfy = [275]'
    )
    cli("study", "s.toml", "--out", "o", "--draft", "--jobs", 1)
    found = vierendeel.compare(tmp_path / "o", "ppm").to_dict()
    assert found["drafts"] == 1 and found["warnings"][0].startswith("DRAFT: 1 of the 1 cases")
    figure = vierendeel.compare(tmp_path / "o", "ppm").figure("fy", "failure_load_factor")
    assert "DRAFT" in [text.get_text() for text in figure.texts]
    assert next(csv.DictReader((tmp_path / "o/summary.csv").read_text("utf-8-sig").splitlines()))["accuracy"] == "draft"
    assert cli("study", "s.toml", "--out", "o", "--jobs", 1, "--json")[1]["solved"] == 1
    assert vierendeel.compare(tmp_path / "o", "ppm").to_dict()["drafts"] == 0
