import csv
import math
import os
import shutil
import subprocess

import pytest

import vierendeel
from vierendeel.cases.studies.study import load_study
from vierendeel.results.compare.statistics import describe, design_fractile, partial_factor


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


@pytest.fixture(scope="module")
def shipped(examples):
    return vierendeel.compare(
        "panedpojaman2018", ["ppm", "sci-p355-plastic", f"{examples / 'my_equation.py'}:resistance"]
    )


def test_every_shipped_case_is_accounted_for(shipped):
    for found in shipped.statistics.values():
        assert found["count"] + sum(found["left_out"].values()) == 236
        assert sum(group["count"] for group in found["by_group"].values()) == found["count"]
    assert shipped.statistics["my_equation.py:resistance"]["left_out"]["not applicable"] == 12 + 32


def test_shipped_means_are_near_the_papers(shipped):
    """Panedpojaman (2018), Section 4.2.6. Spans and positions differ, so this is a guide."""
    means = [shipped.statistics[name]["all_ratios"]["mean"] for name in ("ppm", "sci-p355-plastic")]
    assert means == pytest.approx([0.867, 0.756], abs=0.05)


@pytest.mark.parametrize("index", [0, 182])
def test_the_shipped_summary_is_current(shipped, index):
    """Regression. If this fails, the solver's answers have changed: see docs/architecture.md."""
    fresh = vierendeel.run(load_study("panedpojaman2018").cases[index].beam).fe
    assert fresh["failure_shear_kN"] == pytest.approx(shipped.rows[index]["fe"]["failure_shear_kN"], rel=2e-3)


def test_a_users_mistakes_are_reported(examples):
    def in_kilonewtons(beam):
        return 100.0

    found = vierendeel.compare(examples.parent / "tests/results/samples/study-1", [in_kilonewtons, lambda beam: 1 / 0])
    assert "must be returned in N" in found.warnings[0]
    assert found.statistics["<lambda>"]["reasons"] == {"it raised ZeroDivisionError: division by zero": 2}


HOSTILE = ['=HYPERLINK("x")', "<script>document.title='run'</script> $x^$"]


@pytest.fixture(scope="module")
def report(tmp_path_factory, examples):
    folder = tmp_path_factory.mktemp("report")
    with (folder / "t.csv").open("w", newline="") as file:
        csv.writer(file).writerows(
            [["name", "group", "fy"], *([name, name, fy] for name, fy in zip(HOSTILE, (275, 355)))]
        )
    (folder / "s.toml").write_text(f'base = "{(examples / "s1.toml").as_posix()}"\nmodel = "plane"\ntable = "t.csv"')
    vierendeel.study(folder / "s.toml", folder / "out", fields=True, jobs=1)
    return vierendeel.compare(folder / "out", "ppm").report(folder / "report", pictures=1)


def test_names_stay_text(report):
    page = report.read_text(encoding="utf-8")
    assert "<script" not in page and "&lt;script" in page and 'src="http' not in page
    for table in (report.parent / "comparison.csv", report.parent.parent / "out/summary.csv"):
        assert next(csv.DictReader(table.read_text("utf-8-sig").splitlines()))["name"] == "'" + HOSTILE[0]
    assert (report.parent / "figures/distributions.pdf").read_bytes().startswith(b"%PDF")


def test_the_report_opens_in_a_browser(report, tmp_path):
    if not (browser := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    count = "[...document.images].filter(image => image.naturalWidth).length"
    probe = f"<script>onload = () => document.body.append('loaded ' + {count})</script>"
    (tmp_path / "page.html").write_bytes(report.read_bytes() + probe.encode())
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-sync",
    ]
    flags += [
        "--disable-component-update",
        f"--user-data-dir={tmp_path}",
        *["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0),
    ]
    shown = subprocess.run(
        [browser, *flags, "--dump-dom", (tmp_path / "page.html").as_uri()], capture_output=True, timeout=120
    ).stdout.decode()
    assert "loaded 4" in shown and "<title>s: methods against FE</title>" in shown
