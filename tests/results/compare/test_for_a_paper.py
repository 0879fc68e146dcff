"""From a study to a paper: equations for any mechanism, Annex D, tables and figures."""

import re
from dataclasses import replace

import matplotlib
import numpy as np
import openpyxl
import pytest
from PIL import Image

import vierendeel
from vierendeel import InputError
from vierendeel.cases.studies.variation import varied
from vierendeel.commands.terminal import Outcome
from vierendeel.fe.records.summary import Summary, Ultimate
from vierendeel.methods.custom import Equation
from vierendeel.results.compare.annex_d import annex_d
from vierendeel.results.compare.pairing import pair
from vierendeel.results.compare.rows import Row
from vierendeel.results.exports.paper_tables import Number, Table, write_tables

CELLS = {"span": 4000, "steel": {"section": "IPE400", "fy": 355}, "analysis": {"self_weight": False}}
CELLS |= {"cut": {"pattern": "cellular", "diameter": 400, "pitch": 500}, "loads": [{"kind": "uniform", "value": 50}]}


def test_annex_d_agrees_with_a_case_worked_apart():
    """Worked in a calculator of arbitrary precision from EN 1990, D8.2.2, with k_n = 2.33 and k_d,n = 7.85 of its
    Tables D1 and D2 for five tests. Those have three digits, hence the tolerance."""
    found = annex_d([100, 150, 200, 250, 300], [108, 149, 221, 262, 333], 0.08)
    assert (found["k_n"], found["k_dn"]) == pytest.approx((2.33, 7.85), abs=0.01)
    worked = {"b": 1.07889, "mean_delta": -0.011660, "s_delta": 0.045748, "V_delta": 0.045771, "V_r": 0.092241}
    worked |= {"Q": 0.092046, "alpha_delta": 0.49701, "alpha_rt": 0.86775, "r_k/r_t": 0.90942, "r_d/r_t": 0.72798}
    worked |= {"gamma_M": 1.24925, "gamma_M_star": 1.37367}
    assert {key: found[key] for key in worked} == pytest.approx(worked, rel=1e-3)


def collapsed(mechanism, x, opening=None):
    """At twice the loads."""
    end = Ultimate(2.0, 1.0, "load-peak", mechanism, x, None)
    place = {"mechanism": mechanism, "mechanism_x_mm": x, "mechanism_opening": opening, "opening": 3}
    return Summary("peak", "", "shell", load_factor=2.0, ultimate=end, **place)


def aimed(mechanism, function):
    function.mechanism = mechanism
    return Equation(function).method


def test_an_equation_meets_the_force_at_the_place_that_failed():
    """By statics, under 100 kN/m: V = 100 (2 - x) kN and M = 50 x (4 - x) kNm, with x in m. The cells are from 0.5."""
    beam = vierendeel.Beam(**CELLS)
    for mechanism, function, x, opening, value, force in [
        ("web-post-buckling", lambda beam, post: post.x * post.width, 1250, None, 125, 75),
        ("shear", lambda beam, opening: 100 * opening.x, 1000, 1, 100, 100),
        ("global-bending", lambda beam: 3e8, 1500, 2, 300, 187.5),
        ("lateral-torsional-buckling", lambda beam: 3e8, 1500, None, 300, 200),
        ("web-bearing", lambda beam: 1e5, 3980, None, 100, 200),
    ]:
        method = aimed(mechanism, function)
        found = pair(beam, collapsed(mechanism, x, opening), method(beam))
        assert (found.standing, found.value, found.fe) == ("scored", pytest.approx(value), pytest.approx(force))
        assert pair(beam, collapsed("vierendeel", 500, 0), method(beam)).standing == "other mechanism"
    outer_posts = aimed("web-post", lambda beam, post: 1e5 if post.x < 1000 else None)
    assert pair(beam, collapsed("web-post-shear", 1250), outer_posts(beam)).standing == "other mechanism"
    with pytest.raises(InputError, match="did you mean 'web-post-buckling'"):
        aimed("webpost buckling", lambda beam: 1.0)


def test_the_shear_at_collapse_is_that_of_the_post_that_failed():
    row = Row("", "", "", {}, CELLS, collapsed("web-post-buckling", 750), {})
    assert row.cells()["collapse_shear_kN"] == pytest.approx(125)
    assert replace(row, fe=collapsed("vierendeel", 500, 0)).cells()["collapse_shear_kN"] == pytest.approx(150)


def test_calibrate_recovers_a_factor_on_posts_and_goes_on_to_annex_d():
    def squash(beam, post, *, a=1.0):
        return a * post.width * post.thickness * post.fy * post.lever / post.pitch

    squash.mechanism = "web-post"
    found = vierendeel.calibrate("post-steels", squash)
    assert found.after.count == found.annex_d["n"] > 20 and found.annex_d["V_delta"] == pytest.approx(
        found.after.cov, rel=0.3
    )
    assert found.after.mean == pytest.approx(found.coefficients["a"] * found.before.mean)
    assert found.annex_d["gamma_M"] > 1 and "annex_d" in found.to_dict()


def test_symbols_reach_a_cut():
    beam = varied(CELLS, {"s/h_o": 1.4, "h_o": "0.36 m"})
    assert (beam.cut.diameter, beam.cut.pitch) == (360, 504)
    for key, cause in (("h_o/H", "would change H"), ("l_o", "has no length")):
        with pytest.raises(InputError, match=cause):
            varied(CELLS, {key: 0.7})


@pytest.fixture(scope="module")
def thrusts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("thrusts")
    (folder / "s.toml").write_text("""model = "plane"
        [base]
        span = 3000
        steel = { section = "IPE300", fy = 355 }
        loads = [{ kind = "uniform", value = "35 kN/m" }, { kind = "axial", value = "1 kN", held = true }]
        [vary]
        "loads.1.value" = ["-500 kN", "200 kN", "0.8 MN", 1e6]""")
    vierendeel.study(folder / "s.toml", folder / "out", jobs=1)
    return folder / "out"


def test_varied_quantities_are_numbers_in_one_unit(thrusts):
    comparison = vierendeel.compare(thrusts)
    assert comparison.dataframe()["loads.1.value"].tolist() == [-500, 200, 800, 1000]
    (axes,) = comparison.figure("loads.1.value", "collapse_load_factor").axes
    assert list(axes.lines[0].get_xdata()) == [-500, 200, 800, 1000] and axes.get_xlabel() == "Load 1, kN"
    assert re.search(r"^case 1,,-500,.*,kN,", (thrusts / "summary.csv").read_text(), re.M)


def test_a_figure_takes_the_users_font_and_words_and_keeps_them_as_text(thrusts, pb4, tmp_path):
    look = {"font": "stixgeneral", "font_size": 11, "xlabel": "Normalkraft", "labels": {"FE": "Modell"}}
    path = vierendeel.compare(thrusts).plot(tmp_path / "p.svg", width=90, x="loads.1.value", y="M/M_pl", **look)
    drawn = path.read_text(encoding="utf-8")
    assert re.search(r"11px[^>]*STIXGeneral[^>]*>Normalkraft<", drawn) and ">Modell<" in drawn
    with matplotlib.rc_context({"font.size": 13, "font.family": "monospace"}):
        stresses = pb4.picture(tmp_path / "s.svg").read_text(encoding="utf-8")
    assert re.search(r"13px[^>]*Mono[^>]*>Steel: von Mises", stresses)
    assert (
        "PB4: load factor" in stresses.partition("</metadata>")[0]
        and ">PB4: load" not in stresses.partition("</metadata>")[2]
    )
    for faulty, cause in (({"font": "Comic"}, "not installed"), ({"labels": {"FEM": "x"}}, "did you mean 'FE'")):
        with pytest.raises(InputError, match=cause):
            pb4.picture(tmp_path / "c.svg", figure="curve", **faulty)


@pytest.mark.parametrize("width", [60, 90])
def test_nothing_runs_off_a_narrow_figure(tmp_path, width):
    image = Image.open(vierendeel.check(vierendeel.Beam(**CELLS)).chart(tmp_path / "u.png", width=width))
    pixels = np.asarray(image.convert("L"))
    assert image.width == pytest.approx(width / 25.4 * 300, abs=1)
    assert pixels[:, [0, 1, -2, -1]].min() == pixels[[0, -1]].min() == 255


def test_a_users_text_stays_text_in_a_table(tmp_path):
    names = ["=1+1", r"\input{x} 50% & $a_b$ #1 ~^", "[1] <b>"]
    tables = [Table("Statistics", "Of a_b & c", ("Name", "γ_M"), [[name, Number(-1 / 3)] for name in names])]
    sheet = openpyxl.load_workbook(write_tables(tables, tmp_path / "t.xlsx", False))["Statistics"]
    assert [(row[0].value, row[0].data_type, row[1].value) for row in sheet[2:4]] == [(n, "s", -1 / 3) for n in names]
    latex = write_tables(tables, tmp_path / "t.tex", False).read_text(encoding="utf-8")
    assert r"\textbackslash{}input\{x\} 50\% \& \$a\_b\$ \#1" in latex and r"$\gamma _\mathrm{M}$" in latex


def test_a_table_too_wide_for_the_terminal_loses_no_digit(capsys):
    row = {f"Column {i}": f"0.98{i:03}" for i in range(16)} | {"Note": "some words " * 9}
    Outcome({}, [[row]]).show()
    assert re.findall(r"0\.\d+", capsys.readouterr().out) == list(row.values())[:-1]
