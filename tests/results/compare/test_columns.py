"""Choosing cases, plotting any column, and scoring against one. The studies are the shipped ones."""

import json
import math

import numpy as np
import openpyxl
import pytest

import vierendeel
from vierendeel import InputError
from vierendeel.methods.custom import Equation
from vierendeel.results.compare.reliability import Scatter, cov_of_inputs, input_errors
from vierendeel.results.compare.rows import COLLAPSE_COLUMNS, FE_COLUMNS, LAST_COLUMNS, LATER_COLUMNS
from vierendeel.results.compare.scores import Stored
from vierendeel.results.compare.selection import chosen
from vierendeel.results.exports.study_table import LONGEST_CELL
from vierendeel.results.pictures.style import caption_of


@pytest.fixture(scope="module")
def models():
    return vierendeel.compare("panedpojaman2018", "ppm")


@pytest.mark.parametrize(
    ("where", "count"),  # by the make-up of the paper's 236 models
    [
        ("section == heb400", 36),
        ("section in (HEB400, 'ACB1')", 52),
        ("section not in [IPE400, HEB400]", 32),
        ("section = HEB400 and 0.5 < h_o/H <= 0.65", 12),
        ("section == HEB400 and position == 1 or variant == 'thick slab'", 21),
        (["section != IPE400", "depth > 0.5 m"], 32),
        ("fy > 300 and slab_thickness ≥ 100", 12),
        ("opening_length_mm > opening_height_mm and section == HEB400", 24),
    ],
)
def test_a_condition_chooses_cases(models, where, count):
    study = models._scores.study
    assert sum(chosen(study.rows, study.cells, where)) == count


@pytest.mark.parametrize(
    ("where", "cause"),
    [
        ("sectoin == IPE400", "no column 'sectoin'.*section"),
        ("section == IPE40", "no case has section = 'IPE40'"),
        ("section > 3", "holds words"),
        ("span > 3 kN", "not in a unit"),
        ("fy > 999", "none of the 236 cases"),
        ("__import__('os').getcwd()", "must compare a column"),
    ],
)
def test_a_bad_condition_is_named(models, where, cause):
    study = models._scores.study
    with pytest.raises(InputError, match=f"where: .*{cause}"):
        chosen(study.rows, study.cells, where)


def test_every_column_of_the_summary_is_in_the_table(models):
    assert {*FE_COLUMNS, *COLLAPSE_COLUMNS, *LATER_COLUMNS, *LAST_COLUMNS, "key"} <= set(models.dataframe().columns)


def test_a_ratio_has_no_curve_its_series_differ_and_what_is_left_out_is_counted(models):
    figure = models.figure("V/V_o", "ppm ratio", "variant", "ppm")
    samples = figure.legends[0].legend_handles
    assert len({sample.get_marker() for sample in samples}) == len(samples) == 9
    assert all(len(line.get_xdata()) == 2 for line in figure.axes[0].lines if line.get_linestyle() != "None")
    assert "16 with no value of V/V_o" in caption_of(figure)
    limited = models.figure("span_mm", "bottom_shear_share", where="section == HEB400", xlim=(None, 5000))
    beyond = sum(row["beam"]["span"] > 5000 for row in models.rows if row["parameters"]["section"] == "HEB400")
    assert f"36 of the 236 cases of panedpojaman2018, where section == HEB400. Left out: {beyond} beyond" in caption_of(
        limited
    )
    assert limited.axes[0].get_xlim()[1] == 5000


def test_a_column_relative_to_the_standard_case(models):
    figure = models.figure("position", "span_mm", where="variant == 'soft studs'", relative_to="variant == standard")
    assert np.concatenate([line.get_ydata() for line in figure.axes[0].lines]).tolist() == [1.0] * 14
    chosen_first = vierendeel.compare("panedpojaman2018", "ppm", where="variant == 'soft studs'")
    assert "Left out" not in caption_of(chosen_first.figure("position", "span_mm", relative_to="variant == standard"))
    with pytest.raises(InputError, match="relative_to: must choose one value of position"):
        models.figure("h_o/H", "span_mm", relative_to="position > 2")


def test_each_curve_has_the_colour_of_its_marks_and_a_name():
    figure = vierendeel.compare("moment-shear", "p355").figure()
    axes = figure.axes[0]
    assert len({line.get_color() for line in axes.lines if line.get_linestyle() == "-"}) == 4
    assert sorted({text.get_text() for text in axes.texts}) == [f"h_o/H = {depth}" for depth in (0.5, 0.6, 0.7)]


def test_an_equation_is_fitted_to_any_column():
    """The column is the opening's length, which is exactly l_o/h_o times its height."""

    def length(beam, opening, *, a=1.0, b=0.5):
        return a * opening.height**b

    where = "section == HEB400 and l_o/h_o == 3"
    found = vierendeel.calibrate("panedpojaman2018", length, against="opening_length", where=where)
    assert found.coefficients == pytest.approx({"a": 3, "b": 1}, rel=1e-3) and found.after.count == 12
    scores = vierendeel.compare("panedpojaman2018", ["ppm"], against="failure_shear_kN", where=where).statistics["ppm"]
    plain = vierendeel.compare("panedpojaman2018", ["ppm"], where=where).statistics["ppm"]
    assert scores["mean"] == pytest.approx(plain["all_ratios"]["mean"], rel=1e-4)


@pytest.mark.parametrize(
    ("function", "expected"),  # |p| times the CoV of the input, where the function goes as its power p
    [
        (lambda beam: 1e5 * beam.slab.fc**0.5, math.hypot(0.08, 0.5 * 0.156)),
        (lambda beam: beam.stud_resistance, math.hypot(0.08, 0.13)),
        (lambda beam: 1e9 / beam.slab.fc, math.hypot(0.08, 0.156)),
        (lambda beam: 100 * beam.section.top.fy_web, 0.08),
    ],
)
def test_annex_d_takes_in_concrete_and_studs_where_the_equation_depends_on_them(function, expected):
    inputs = input_errors(Equation(function).method, [vierendeel.load_beam("PB4")], Scatter())
    assert cov_of_inputs(inputs, Scatter()) == pytest.approx(expected)


def test_each_table_is_written_and_a_long_beam_is_not_cut(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("vierendeel.results.exports.study_table.LONGEST_CELL", 300)
    assert cli("compare", "saternus", "--method", "wpb-lawson", "--table", "a.xlsx", "--table", "a.tex")[0] == 0
    headings, first, *_ = openpyxl.load_workbook(tmp_path / "a.xlsx")["Cases"].values
    parts = [cell for heading, cell in zip(headings, first) if heading.split(",")[0] == "beam" and cell]
    assert len(parts) > 1 and json.loads("".join(parts)) == Stored.read("saternus").rows[0].data
    assert (tmp_path / "a.tex").exists() and LONGEST_CELL == 32_767


def test_a_beam_whose_section_changes_has_every_column_but_v_rd():
    tapered = [cells for cells in Stored.read("tapered-cells").cells if cells["V_rd_kN"] is None]
    assert any(cells["opening"] is not None and cells["h_o/H"] > 0 for cells in tapered)
