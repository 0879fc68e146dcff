"""A researcher's own columns, criteria and figures."""

import csv
import shutil

import numpy as np
import pytest

import vierendeel
from vierendeel import AnalysisError, InputError
from vierendeel.cases.studies.assumptions import trials
from vierendeel.meshes.mesh import build_mesh, has_two_meshers

STUDY = """model = "plane"
[base]
span = 2000
steel = { section = "IPE200", fy = 355 }
loads = [{ kind = "point", x = 1000, value = "10 kN" }]
analysis = { until = "deflection", deflection_limit = 1, accuracy = "coarse" }
[vary]
t_w = [5, 6, 7]
"""
COLUMNS = """
def moment(result):
    if result.beam.section.top.web_thickness == 6:
        raise ValueError("not this one")
    return result.cut(500)["total"]["M_kNm"] / result.fe["load_factor"]

def depth(result):
    return None if result.beam.section.top.web_thickness == 7 else result.beam.depth

def mechanism(result):
    return 1
"""


@pytest.mark.slow
def test_a_function_becomes_a_column_and_one_that_fails_is_named(cli, tmp_path):
    (tmp_path / "s.toml").write_text(STUDY)
    (tmp_path / "own.py").write_text(COLUMNS)
    status, counts, errors = cli("study", "s.toml", "--out", "s", "--jobs", 1, "--column", "own.py:moment", "--json")
    assert (status, counts["solved"]) == (1, 3) and "moment failed on case 2: it raised ValueError: not this" in errors
    status, counts, _ = cli("study", "s.toml", "--out", "s", "--column", "own.py:depth", "--json")
    assert (status, counts["solved"]) == (0, 0)
    rows = list(csv.DictReader((tmp_path / "s/summary.csv").open()))
    assert [row["depth"] for row in rows] == ["200", "200", ""] and not rows[1]["moment"]
    assert float(rows[0]["moment"]) == pytest.approx(2.5, rel=0.03)  # P x / 2, and a little self-weight
    assert "1 with no value of moment" in cli("compare", "s", "--plot", "m.png", "--x", "t_w", "--y", "moment")[1]
    status, _, errors = cli("study", "s.toml", "--out", "s", "--column", "own.py:mechanism")
    assert status == 2 and "has a column 'mechanism' already" in errors


@pytest.fixture(scope="module")
def bare(ipe400):
    return ipe400(4000, (1000, 400, 240), load=2000, analysis={"self_weight": False})


def test_a_criterion_ends_a_run_or_is_recorded(bare):
    """Under a point load P at mid-span, the moment at the opening is P × 1 m / 2."""
    events = {"moment": lambda state: state.cut(1000)["total"]["M_kNm"] / 40}
    events["stress"] = lambda state: state.field("von_mises").max() / 200
    result = vierendeel.run(bare, "plane", until=lambda state: state.deflection / 6, events=events)
    assert result.fe["ultimate"]["limit"] == "own-criterion" and not result.summary.failed_checks
    assert result.path.deflection[result.step()] == pytest.approx(6, rel=0.005)
    heavier = vierendeel.run(bare.replace({"loads.0.value": 9e4}), "plane", until=lambda state: state.deflection / 1)
    assert heavier.fe["load_factor"] < 1 and heavier.verdict["by"] != "fe"
    found = {event["name"]: event for event in result.fe["events"]}
    assert found["moment"]["load_factor"] == pytest.approx(80, rel=0.006)
    assert result.field("von_mises", found["stress"]["step"]).max() == pytest.approx(200, rel=0.006)


@pytest.mark.parametrize(
    ("keywords", "error", "cause"),
    [
        ({"until": lambda state: state.slipp}, AnalysisError, "criterion 'until' failed.*has no 'slipp'.*stud_slip"),
        ({"until": lambda state: state.deflection > 5}, AnalysisError, "returned False, and not a ratio"),
        ({"until": "peak"}, InputError, "belongs in the beam"),
        ({"events": [lambda state: 0]}, InputError, "has no name"),
        ({"events": {"load-peak": lambda state: 0}}, InputError, "built-in event"),
    ],
)
def test_a_faulty_criterion_is_named(bare, keywords, error, cause):
    with pytest.raises(error, match=cause):
        vierendeel.run(bare, "plane", **keywords)


def test_the_forces_along_the_span_add_up_to_statics(pb4):
    found, step = pb4.along(), pb4.step()
    x, hole = found["x_mm"], pb4.beam.holes[0]
    by_statics = [pb4.cut(place)["statics"]["V_kN"] for place in x[::9]]
    shear = found["slab_V_kN"] + found["top_tee_V_kN"] + found["bottom_tee_V_kN"]
    assert shear[::9] == pytest.approx(by_statics, abs=2) and hole.x in x
    assert found["slab_N_kN"] + found["top_tee_N_kN"] + found["bottom_tee_N_kN"] == pytest.approx(0, abs=5)
    at_studs = pb4.along(x=pb4.path.stud_x)
    assert at_studs["slip_mm"] == pytest.approx(pb4.path.stud_slip[step])
    assert abs(x[found["uplift_mm"].argmax()] - hole.right) < 150  # the slab lifts at the high-moment end


def test_the_plan_shows_cracks_on_top_at_the_low_moment_end_and_beneath_at_the_other(pb4):
    from vierendeel.results.pictures.frames import View
    from vierendeel.results.pictures.slab_plan import slab_plan

    top, underside = (axes.collections[0] for axes in slab_plan(pb4, View(figure="plan")).axes[:2])
    places = [face.get_paths()[face.get_array().argmax()].vertices[:4, 0].mean() for face in (top, underside)]
    assert places[0] < pb4.beam.holes[0].x / 1e3 < places[1]


def test_runs_are_laid_over_one_another_within_the_limits(pb4, tmp_path):
    other = pb4.save(tmp_path / "other.h5")
    drawn = pb4.picture(tmp_path / "c.svg", others=[other], figure="load-deflection", xlim=(0, 70)).read_text("utf-8")
    assert all(f">{text}" in drawn for text in ("PB4, run 1, at x", "PB4, run 2", "70<"))
    with pytest.raises(InputError, match="for several runs"):
        pb4.picture(tmp_path / "d.png", others=[other])
    with pytest.raises(InputError, match="xlim"):
        pb4.picture(tmp_path / "d.png", figure="curve", xlim=(5, 1))


def test_an_opentype_font_is_not_embedded_as_truetype(pb4, tmp_path):
    from fontTools.fontBuilder import FontBuilder
    from fontTools.misc.psCharStrings import T2CharString
    from matplotlib import font_manager

    builder = FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder([".notdef", "a"])
    builder.setupCharacterMap({ord(letter): "a" for letter in "lp"})
    outline = [0, 0, "rmoveto", 500, 0, 0, 500, "rlineto", "endchar"]
    builder.setupCFF("Made", {}, {name: T2CharString(program=list(outline)) for name in (".notdef", "a")}, {})
    builder.setupHorizontalMetrics(dict.fromkeys((".notdef", "a"), (600, 0)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Made", "styleName": "Regular", "psName": "Made"})
    builder.setupOS2()
    builder.setupPost()
    builder.save(tmp_path / "made.otf")
    font_manager.fontManager.addfont(tmp_path / "made.otf")
    for font, is_truetype in (("Made", False), ("serif", True)):
        content = pb4.picture(tmp_path / f"{font}.pdf", figure="load-deflection", font=font).read_bytes()
        assert (b"/FontFile2" in content) == is_truetype


def test_gmsh_meshes_a_rectangle_on_request(bare):
    by_gmsh = bare.replace({"analysis.mesher": "gmsh"})
    assert len(build_mesh(by_gmsh, "plane").quads) != len(build_mesh(bare, "plane").quads)
    assert {"analysis.mesher": "gmsh"} in [
        each.changes for each in trials(bare, "plane", 20, False, has_two_meshers(bare, "plane"))
    ]
    first, second = (vierendeel.run(each, "plane").fe["failure_shear_kN"] for each in (bare, by_gmsh))
    assert second == pytest.approx(first, rel=0.02) and second != first


def test_a_test_can_be_given_as_its_keys(pb4, tmp_path):
    (tmp_path / "log.csv").write_text("jack (kN)\n0\n100\n200\n400\n")
    assert pb4.with_gauges([], test={"file": tmp_path / "log.csv", "load": "jack"}).test["peak_kN"] == 400


@pytest.mark.slow
def test_the_notebook_runs_under_jupyter(examples, tmp_path):
    import nbformat
    from nbclient import NotebookClient

    shutil.copytree(examples / "slab-share", tmp_path, dirs_exist_ok=True)
    notebook = nbformat.read(tmp_path / "slab-share.ipynb", 4)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert sum("image/png" in output.get("data", ()) for output in outputs) == 2
    shares = vierendeel.compare(tmp_path / "shares").dataframe().query("fc == 25 and h_o == 240")["slab_share"]
    assert (np.diff(shares) > 0).all()  # a thicker slab carries more
