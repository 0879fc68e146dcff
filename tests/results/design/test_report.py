"""What a checker reads: the sheet, the report and the drawing."""

import re
import shutil
from pathlib import Path

import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.results.pictures import drawing
from vierendeel.results.reports.basis import load_rows, unstated_assumptions
from vierendeel.results.reports.verdict import messages


@pytest.fixture(scope="module")
def repaired(examples):
    return vierendeel.load_beam(examples / "site-query/repaired.toml")


def test_the_loads_are_listed_with_their_factors_and_the_self_weight(repaired):
    """The slab is 3 m × (70 + 60/2) mm at 2400 kg/m³."""
    rows = load_rows(repaired)
    assert [row["× in ULS"] for row in rows] == ["1.35", "1.35", "1.35", "1.5"]
    assert rows[1]["Load"] == "7.06 kN/m, of the slab" and rows[3]["Load"] == "5 kN/m² × 3 m = 15 kN/m"


def test_a_stiffener_that_we_added_is_an_assumption_and_a_stated_one_is_not(repaired):
    stated = repaired.replace({"stiffeners": [{"x": 0}, {"x": 9000}], "lateral_restraint": "top-flange"})
    words = [" ".join(unstated_assumptions(each)) for each in (repaired, stated)]
    assert "added at x = 0, 9000 mm" in words[0] and "lateral restraint" in words[0]
    assert "added" not in words[1] and "lateral restraint" not in words[1]


def test_the_sheet_of_an_aisc_guide_has_nothing_of_the_eurocodes(repaired, tmp_path):
    checked = vierendeel.check(repaired.replace({"units": "us", "factors.aisc_dg2": "lrfd"}))
    page = checked.sheet(tmp_path / "sheet.html", rules="aisc-dg2").read_text("utf-8")
    text = re.sub(r"data:image[^\"]*|<[^>]*>", "", page)
    assert "By AISC Design Guide 2" in text and "UB457x191x67" in text and "29000 ksi" in text
    text = text.replace("The added deflection is the estimate of SCI P355", "")  # the source of a rule that it borrows
    assert not [word for word in ("P355", "p355", "EN 199", "γM0") if word in text]


def test_opposed_line_loads_are_drawn_apart_with_their_signs():
    loads = [{"kind": "uniform", "value": 3, "held": True}, {"kind": "uniform", "value": -7.5}]
    (axes,) = drawing.beam_drawing(Beam(span=6000, steel={"section": "IPE300", "fy": 355}, loads=loads)).axes
    labels = {text.get_text(): text.get_position()[1] for text in axes.texts if "kN/m" in text.get_text()}
    assert labels["7.5 kN/m upward"] > labels["3 kN/m, constant"] + 150


def test_a_note_is_shown_only_on_request():
    notices = [{"level": "note", "message": "a"}, {"level": "warning", "message": "b"}]
    document = {"notices": notices, "warnings": ["c"], "fe": {"warnings": ["a", "b"]}}
    assert (messages(document), messages(document, with_notes=True)) == (["b", "c"], ["a", "b", "c"])


@pytest.mark.slow
def test_the_site_query_ends_in_a_pass_and_a_report_of_six_pages(cli, examples):
    assert cli("check", examples / "site-query/as-cut.toml", "--design", "--strict")[0] == 3
    status, out, _ = cli("run", examples / "site-query/repaired.toml", "--design", "--strict", "--out", "out")
    assert status == 0 and out.startswith("B12: PASS") and "no design resistance" in out and "welds" in out
    if not shutil.which("chromium"):
        pytest.skip("the pages are counted by Chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.set_content(Path("out/report.html").read_text("utf-8"))
        assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True))) <= 6
