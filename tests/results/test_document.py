"""Every key that docs/api.md names is in the JSON, whatever the answer. The keys are read from the page itself."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

import vierendeel
from vierendeel.fe.records.summary import Summary
from vierendeel.results.document import complete_summary
from vierendeel.results.result import Result

PAGE = (Path(__file__).parents[2] / "docs/api.md").read_text(encoding="utf-8")
COARSE = {"mesh_size": 60}


def documented(title):
    """The keys in the first column of the table that has this title."""
    table = PAGE.partition(f"\n| {title} |")[2].partition("\n\n")[0]
    keys = {key for row in table.splitlines()[2:] for key in re.findall(r"`([\w.]+)`", row.split("|")[1])}
    assert keys, title
    return keys


def assert_complete_loading(document):
    for key in documented("In `fe`"):
        table, _, inner = key.partition(".")
        assert table in document["fe"]
        if inner and document["fe"][table] is not None:
            assert inner in document["fe"][table]
    for kind in ("methods", "codes"):
        for name, entry in document[kind].items():
            assert documented(f"In each of `{kind}`") - set(entry) == set(), name
            assert documented("In `against_fe`") - set(entry["against_fe"]) == set(), name
            assert entry["against_fe"]["net_standing"]


def assert_complete(document):
    assert documented("In `run` and `check`") - set(document) == set()
    assert documented("In `run` alone") - set(document) == set()
    for loading in (document, *(document["combinations"] or {}).values()):
        assert_complete_loading(loading)


@pytest.fixture(scope="module")
def ordinary(ipe400):
    return vierendeel.run(ipe400(4000, (1000, 400, 240), load=2000, analysis=COARSE), "plane")


def test_an_ordinary_run(ordinary):
    document = ordinary.to_dict()
    assert_complete(document)
    assert (document["test"], document["combination"], document["combinations"]) == (None, None, None)


def test_a_run_that_did_not_converge(ordinary):
    lost = Result(replace(ordinary._solution, summary=Summary("not_converged", "no step converged", "plane")))
    assert_complete(lost.to_dict())
    assert lost.methods["ppm"]["against_fe"]["ratio"] is None


def test_a_run_that_met_the_criterion_by_slope(ipe400):
    result = vierendeel.run(ipe400(16000, (1000, 240, 160), analysis=COARSE), "plane")
    assert result.fe["criterion_met_by"] == "slope"
    assert_complete(result.to_dict())


def test_a_run_with_no_opening_under_combinations(ipe400):
    loads = [{"kind": "uniform", "value": 1, "case": "imposed"}]
    combinations = [{"name": "ULS", "factors": {"imposed": 1.5}}]
    beam = ipe400(4000, loads=loads, combinations=combinations, analysis=COARSE)
    assert_complete(vierendeel.run(beam, "plane").to_dict())


@pytest.mark.parametrize("name", ["result-1.h5", "result-1-7736433.h5", "result-2.h5", "result-3.h5", "result-4.h5"])
def test_a_stored_result_of_an_earlier_release(samples, name):
    document = vierendeel.load_result(samples / name).to_dict()
    assert_complete(document)
    assert document["fe"]["net_failure_shear_kN"] is None
    assert (document["fe"]["ultimate"] or {}).get("first_limit_load_factor") is None


def test_a_convergence_study_of_the_first_release():
    stored = {"failure_shears_kN": [3, 2, 1.5], "extrapolated_shear_kN": 1.0, "error_kN": 0.6, "monotonic": True}
    study = complete_summary(Summary("criterion", "", convergence=stored)).convergence
    assert (study["quantity"], study["values"], study["extrapolated"]) == ("failure_shear_kN", [3, 2, 1.5], 1.0)


def test_check_with_rule_sets_that_do_not_cover_the_beam(ordinary):
    document = vierendeel.check(ordinary.beam.replace({"temperature": {"steel": 500}})).to_dict()
    assert documented("In `run` and `check`") - set(document) == set()
    assert any(entry["governs"] is None for entry in document["codes"].values())
    for entry in document["codes"].values():
        assert documented("In each of `codes`") - set(entry) == {"against_fe", "total_load_over_fe"}


@pytest.mark.parametrize("study", ["study-1", "columns"])
def test_the_pairs_of_a_comparison(samples, study):
    rows = vierendeel.compare(samples / study if study == "study-1" else study).rows
    pairs = [found for row in rows for found in row["pairs"].values()]
    assert pairs and all(documented("In `against_fe`") <= set(found) for found in pairs)


def test_a_dry_run_has_the_keys_of_a_study(cli):
    listed = re.search(r"^\| `study` \| (`total`[^.]*)", PAGE, re.MULTILINE)[1]
    assert set(re.findall(r"`(\w+)`", listed)) <= set(cli("study", "columns", "--dry-run", "--json")[1])
