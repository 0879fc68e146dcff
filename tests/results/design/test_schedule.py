"""A table of beams."""

import csv
from pathlib import Path

import pytest

import vierendeel

BASE = """
span = "6 m"
spacing = "3 m"
steel = { section = "IPE400", fy = "S355" }
openings = [{ shape = "circular", x = 1500, diameter = 240 }]
loads = [{ kind = "uniform", value = "5 kN/m2" }]
"""
TABLE = """Level 2 beams
Mark,section,span [m],spacing [m],loads.0.value [kN/m2],limits.deflection,Notes
B1,IPE400,6,3,5,L/250,
=B2,IPE400,9,4,15,,heavy
B3,IPE999,6,3,5,,
b1,IPE450,7,2.5,4,,
B5,IPE450,7,2,5,4,,oops
"""


@pytest.fixture
def files(tmp_path):
    (tmp_path / "base.toml").write_text(BASE)
    (tmp_path / "beams.csv").write_text(TABLE)
    return tmp_path / "beams.csv", tmp_path / "base.toml"


def test_each_row_has_the_verdict_of_its_own_beam_and_a_bad_one_is_named(files, cli):
    status, document, errors = cli("check", files[0], "--base", files[1], "--design", "--json", "--strict")
    beams = document["beams"]
    assert [each["verdict"]["passed"] for each in beams] == [True, False, None, True, None] and status == 3
    assert "row 5 (B3)" in errors and "IPE999" in beams[2]["error"] and "no heading" in beams[4]["error"]
    changes = {"span": 9000, "loads.0.value": 60, "factors.p355": "design", "spacing": None}
    alone = vierendeel.check(vierendeel.load_beam(files[1]).replace(changes))
    assert beams[1]["verdict"]["utilisation"] == pytest.approx(alone.verdict["utilisation"])


def test_every_beam_gets_a_sheet_of_its_own_and_its_name_stays_text(files, cli):
    files[0].write_text(TABLE.replace("B1,IPE400,6,3,5,L/250,\n", "").replace("b1,", "b2,"))
    assert cli("check", files[0], "--base", files[1], "--out", "out")[0] == 0
    rows = list(csv.DictReader(Path("out/schedule.csv").read_text("utf-8-sig").splitlines()))
    assert [row["Sheet"] for row in rows] == ["B2.html", "", "b2-row-5.html", ""] and rows[0]["Beam"] == "'=B2"
    assert "IPE450" in Path("out/b2-row-5.html").read_text("utf-8")


def test_a_load_is_never_passed_over_or_read_in_another_unit(files):
    files[0].write_text("Mark,span [m],Imposed [kN/m2]\nB1,6,12\n")
    with pytest.raises(vierendeel.InputError, match="Imposed: has the unit of a load"):
        vierendeel.schedule(*files)
    files[0].write_text("Mark,loads.0.value,Grid\nB1,7,A\nB2,7 kN/m2,B\n")
    plain, with_unit = vierendeel.schedule(*files).rows()
    assert plain["Verdict"] == "BAD ROW" and "pressure" in plain["Note"]
    assert with_unit["Verdict"] == "PASS" and "Grid" in with_unit["Warnings"]


def test_the_words_of_a_design_set_nothing_in_a_study(tmp_path):
    from vierendeel.cases.studies.keys import resolve
    from vierendeel.cases.studies.tables import read_table

    (tmp_path / "tests.csv").write_text("name,code,span,deflection [mm],camber\nA,X-1,4000,31,none\n")
    assert read_table(tmp_path / "tests.csv")[0][0].changes == {"name": "A", "span": 4000}
    assert resolve("spacing")[0] == "studs.spacing"
