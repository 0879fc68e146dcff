import csv
import json
import math
import pickle
import sys

import numpy as np
import pytest

import vierendeel
from vierendeel.cases.studies.study import load_study
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.results.compare import reliability
from vierendeel.results.compare.reliability import Source, design_fractile, partial_factor
from vierendeel.results.compare.rows import record
from vierendeel.results.compare.scores import Stored
from vierendeel.results.compare.statistics import describe
from vierendeel.results.store.study_folder import case_key

CODES = ["p355", "en1993-1-13", "aisc-dg2", "aisc-dg31"]


def test_statistics_by_hand():
    assert describe([0.8, 1.0, 1.2]) == pytest.approx({"count": 3, "mean": 1, "cov": 0.2, "min": 0.8, "max": 1.2})


def test_design_fractiles_of_en_1990_table_d2():
    assert [design_fractile(n) for n in (6, 10, 20, 30)] == pytest.approx([6.36, 4.51, 3.64, 3.44], rel=0.01)


def test_partial_factor_by_hand():
    """With no model error, only the inputs count: r_d = b r exp(-3.04 Q - Q²/2), which is Eq. D.22."""
    q, tests = math.sqrt(math.log(1 + 0.08**2)), {"count": 13, "mean": 1.0, "cov": 0.0}
    gamma = partial_factor([1, 2, 3, 4], [1.25, 2.5, 3.75, 5], tests)["gamma"]
    assert gamma == pytest.approx(math.exp(3.04 * q + q * q / 2) / 1.25)
    assert partial_factor([1, 2, 3, 4], [1.25, 2.5, 3.75, 5], tests | {"cov": 0.06})["gamma"] > gamma


def test_a_perfect_method_needs_no_factor_on_its_nominal_resistance(s1):
    """S355 has a mean of 1.20 times its nominal strength, which covers its scatter: hence γ_M0 = 1.0."""
    inputs = reliability.input_errors(vierendeel.check(s1).results["ppm"].method, [s1], reliability.Scatter())
    assert (inputs[0].bias, inputs[0].cov) == pytest.approx((1.20, 0.05), rel=1e-3)
    found = reliability.on_nominal(Source("perfect", 1, 0, 100), inputs, ["vierendeel"], {})
    assert found["gamma_nominal"] == pytest.approx(1.0, abs=0.03) and "taken as exact" in found["tests"]


def test_the_reliability_index_by_hand():
    """With L/D = 3, the factored load is 1.48 times the mean, and the load's CoV is 0.187."""
    found = reliability.on_nominal(Source("method", 1.1, 0.1, 100), [], [], {})
    assert found["beta"] == pytest.approx(math.log(1.1 * 1.4815 / 0.9) / math.hypot(0.1, 0.187), rel=1e-3)


@pytest.fixture(scope="module")
def shipped(examples):
    return vierendeel.compare(
        "panedpojaman2018", ["ppm", "sci-p355-plastic", f"{examples / 'my_equation.py'}:resistance"]
    )


def test_every_shipped_case_is_accounted_for(shipped):
    for found in shipped.statistics.values():
        assert found["count"] + sum(found["left_out"].values()) == 236
        assert sum(group["count"] for group in found["by_group"].values()) == found["count"]
    assert pickle.loads(pickle.dumps(shipped)).to_dict() == shipped.to_dict()


def test_shipped_means_are_near_the_papers(shipped):
    """Panedpojaman (2018), Section 4.2.6. Spans and positions differ, so this is a guide."""
    means = [shipped.statistics[name]["all_ratios"]["mean"] for name in ("ppm", "sci-p355-plastic")]
    assert means == pytest.approx([0.867, 0.756], abs=0.05)


@pytest.mark.parametrize(("name", "index"), [("panedpojaman2018", 182), ("atlas", 10), ("atlas", 7), ("web-post", 3)])
@pytest.mark.slow
def test_the_shipped_results_are_current(name, index):
    """Regression. If this fails, an answer has changed: see docs/architecture.md."""
    stored, cases = Stored.read(name), load_study(name).cases
    assert stored.solver_version == SOLVER_VERSION and len(stored.rows) == len(cases)
    assert vierendeel.run(cases[index].beam).fe["load_factor"] == pytest.approx(
        stored.rows[index].fe.load_factor, rel=0.01
    )
    for row, case in zip(stored.rows[index::23], cases[index::23]):
        fresh = record(case.beam, row.fe, row.release)["pairs"]
        assert row.key == case_key(case.beam, "shell")
        assert {k: p.value or 0 for k, p in row.pairs.items()} == pytest.approx(
            {k: p.get("value") or 0 for k, p in fresh.items()}, rel=1e-5
        )
        assert {k: p.standing for k, p in row.pairs.items()} == {k: p["standing"] for k, p in fresh.items()}


def test_the_atlas_scores_every_rule_set_and_exports_itself(tmp_path):
    found = vierendeel.compare("atlas", CODES)
    assert len(found.to_dict()["failed"]) <= 3 and all(found.statistics[name]["count"] >= 60 for name in CODES)
    rows = list(csv.DictReader(found.table(tmp_path / "atlas.csv").read_text("utf-8-sig").splitlines()))
    notes = (tmp_path / "atlas.md").read_text("utf-8")
    assert len(rows) >= 600 and vierendeel.Beam(**json.loads(rows[5]["beam"])).span == float(rows[5]["span_mm"])
    assert all(f"| {'METHOD ' + key.split()[1] if ' ' in key else key} |" in notes for key in rows[0])


def test_a_users_function_may_be_written_in_the_usual_ways(samples):
    def optional(beam, opening=None):
        return 500.0 * opening.height

    def array(beam, opening, factor=1.0):
        return np.where(opening.height > 200, factor * 500 * opening.height, 1.0)

    def in_kilonewtons(beam):
        return 100.0

    found = vierendeel.compare(samples / "study-1", [optional, array, in_kilonewtons])
    assert found.statistics["optional"]["all_ratios"] == found.statistics["array"]["all_ratios"] and not found.errors
    assert found.statistics["optional"]["all_ratios"]["count"] == 2 and "must be returned in N" in found.warnings[0]


@pytest.mark.parametrize(
    ("body", "cause"), [("1 / 0", "ZeroDivision"), ("sys.exit(0)", "exit"), ("10**400", "overflows")]
)
def test_a_function_that_goes_wrong_gets_one_message(cli, samples, tmp_path, body, cause, monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))
    (tmp_path / "mine.py").write_text(f"import sys\ndef resistance(beam, opening):\n    return {body}\n")
    status, _, errors = cli("compare", samples / "study-1", "--method", "mine.py:resistance", "--json")
    assert (status, errors.count("error:")) == (1, 1) and cause in errors


HOSTILE = ['=HYPERLINK("x")', "</script><script>document.title='run'</script> $x^$"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory, examples):
    folder = tmp_path_factory.mktemp("report")
    with (folder / "t.csv").open("w", newline="") as file:
        rows = ([name, name, fy, shear] for name, fy, shear in zip(HOSTILE, (275, 355), (50, 62)))
        csv.writer(file).writerows([["name", "group", "fy", "V_test [kN]"], *rows])
    (folder / "s.toml").write_text(f'base = "{(examples / "s1.toml").as_posix()}"\nmodel = "plane"\ntable = "t.csv"')
    vierendeel.study(folder / "s.toml", folder / "out", fields=True, jobs=1)
    vierendeel.compare(folder / "out", "ppm").report(folder / "report", pictures=1)
    return folder


def test_fe_and_methods_are_scored_against_a_measured_column(folder):
    found = vierendeel.compare(folder / "out", "ppm")
    row, measured = found.rows[1], found.to_dict()["fe_against_measured"]
    assert row["fe"]["failure_shear_kN"] / 62 in (pytest.approx(measured["min"]), pytest.approx(measured["max"]))
    spread = found.statistics["ppm"]["against_measured"]
    assert row["pairs"]["ppm"]["value"] / 62 in (pytest.approx(spread["min"]), pytest.approx(spread["max"]))


def test_names_stay_text(folder):
    page = (folder / "report/report.html").read_text(encoding="utf-8")
    assert HOSTILE[1][:20] not in page and "&lt;script" in page and "<script src" not in page
    for table in (folder / "report/comparison.csv", folder / "out/summary.csv"):
        assert next(csv.DictReader(table.read_text("utf-8-sig").splitlines()))["name"] == "'" + HOSTILE[0]
    assert (folder / "report/figures/distributions.pdf").read_bytes().startswith(b"%PDF")


def test_the_report_can_be_explored_in_a_browser(folder, browser):
    script = """
        const marks = () => document.querySelectorAll("#plot .scatterlayer .point").length, before = marks();
        byId("family").selectedIndex = 1;
        await show();
        byId("plot").emit("plotly_click", { points: [{ customdata: 1 }] });
        const drawn = document.querySelectorAll("#case polygon").length;
        const text = tag => document.querySelector(tag).textContent;
        return [before, marks(), drawn, text("#case h3"), text("#case pre").includes("fy = 355"), document.title];
    """
    assert browser(folder / "report/report.html", script) == [2, 1, 2, HOSTILE[1], True, "s: methods against FE"]
