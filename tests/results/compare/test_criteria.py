"""The gross and the net criterion, on summaries that are written by hand."""

import csv
import json
from dataclasses import replace

import pytest
from openpyxl import load_workbook

import vierendeel
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.fe.records.summary import Event, Summary, Ultimate
from vierendeel.methods.registry import find_method
from vierendeel.results.compare.pairing import Pair, pair
from vierendeel.results.compare.rows import LAST_COLUMNS, record, write_summary
from vierendeel.results.display import Display
from vierendeel.results.pictures.graphs import marked_steps
from vierendeel.results.reports.paragraph import paragraph
from vierendeel.results.reports.tables import method_rows, outcome
from vierendeel.results.store.study_folder import Archive

# The beam has 1 kN at mid-span and no weight, so its shear in kN is half the load factor.
AGREEING = Summary(
    "criterion",
    "Δ reached l_o/60",
    "shell",
    failure_shear_kN=100.0,
    load_factor=200.0,
    failure_load_factor=200.0,
    failure_step=5,
    stop_step=5,
    stage="growing",
    failure_stage="growing",
    opening=0,
    mechanism="vierendeel",
    mechanism_opening=0,
    criterion_met_by="mechanism",
    criterion_mechanism="vierendeel",
    net_failure_shear_kN=102.0,
    net_failure_load_factor=204.0,
    net_failure_step=6,
    net_failure_stage="growing",
    net_opening=0,
    net_criterion_met=True,
    net_mechanism="vierendeel",
    net_mechanism_opening=0,
    events=(Event("criterion", "growing", 5, 200.0, 100.0, 1000.0),),
)
BY_SLOPE = replace(
    AGREEING,
    criterion_met_by="slope",
    criterion_mechanism=None,
    net_failure_shear_kN=150.0,
    net_failure_load_factor=300.0,
)
COLLAPSED_FIRST = replace(
    BY_SLOPE,
    status="peak",
    reason="the load passed its peak",
    load_factor=300.0,
    stop_step=6,
    ultimate=Ultimate(300.0, 150.0, "load-peak", "global-bending", 3000.0, None),
    mechanism="global-bending",
    mechanism_opening=None,
    net_criterion_met=False,
    net_mechanism="global-bending",
    net_mechanism_opening=None,
)


@pytest.fixture(scope="module")
def beam(ipe400):
    return ipe400(6000, (1000, 400, 240), (4800, 300, 200), load=3000, analysis={"self_weight": False})


def paired(beam, fe, method="ppm"):
    return pair(beam, fe, find_method(method)(beam))


def test_a_criterion_met_by_slope_has_a_net_ratio_alone(beam):
    found = paired(beam, BY_SLOPE)
    assert (found.standing, found.ratio) == ("unpaired", None) and "net ratio" in found.note
    assert found.net_standing == "scored" and found.net_fe == pytest.approx(150)
    assert found.net_ratio == pytest.approx(found.value / 150) and found.net_unsafe == (found.value > 150)


def test_the_net_pair_is_at_the_opening_that_meets_the_net_criterion(beam):
    found = paired(beam, replace(AGREEING, net_opening=1, net_mechanism_opening=1))
    assert (found.place, found.net_place) == ("opening 0", "opening 1") and found.net_value > found.value
    assert (found.fe, found.net_fe) == pytest.approx((100, 102))


def test_collapse_before_the_net_criterion_gives_a_ratio_and_its_mechanism_the_standing(beam):
    found = paired(beam, COLLAPSED_FIRST)
    assert found.net_standing == "other mechanism" and found.net_fe == pytest.approx(150)
    assert paired(beam, replace(COLLAPSED_FIRST, net_mechanism_opening=0)).net_standing == "scored"


def test_a_net_criterion_met_under_the_held_loads_has_a_ratio(beam):
    early = replace(BY_SLOPE, net_failure_load_factor=0.0, net_failure_stage="held")
    assert paired(beam, early).net_fe == pytest.approx(150)


def test_other_methods_have_the_same_figures_at_both(beam):
    found = paired(beam, COLLAPSED_FIRST, "p355")
    assert found.ratio and found.at("net") == found


def test_results_of_an_earlier_solver_ask_to_be_solved_again(beam, samples):
    stored = Pair(**vierendeel.load_result(samples / "result-1.h5").methods["ppm"]["against_fe"])
    for found in (stored, paired(beam, replace(AGREEING, net_failure_load_factor=None, events=()))):
        assert found.ratio and found.net_ratio is None
        assert found.net_standing == "unpaired" and "solve the beam again" in found.net_note


@pytest.fixture(scope="module")
def folder(beam, tmp_path_factory):
    """Eight cases, of which the last three met the gross criterion by slope."""
    archive, cases = Archive(tmp_path_factory.mktemp("study")), []
    for i in range(8):
        own = beam.replace({"openings.0.height": 180 + 10 * i})
        archive.put(f"case{i}", record(own, AGREEING if i < 5 else BY_SLOPE, "1"), None)
        cases.append({"key": f"case{i}", "name": f"case {i}", "group": "", "parameters": {"ho": 180 + 10 * i}})
    archive.describe({"name": "made", "model": "shell", "solver_version": SOLVER_VERSION}, cases)
    write_summary(archive)
    return archive.folder


def constant(beam, opening, *, shear=100.0):
    return 1e3 * shear


def test_statistics_never_mix_the_criteria(folder):
    gross, net = (vierendeel.compare(folder, ["ppm", constant], criterion=each) for each in ("gross", "net"))
    assert gross.statistics["constant"]["count"] == 5 and gross.statistics["constant"]["mean"] == pytest.approx(1)
    assert net.statistics["constant"]["mean"] == pytest.approx((5 * 100 / 102 + 3 * 100 / 150) / 8)
    assert [found["fe"] for _, found in gross.pairs("ppm", None)] == pytest.approx([100] * 5)
    assert [found["fe"] for _, found in net.pairs("ppm", None)] == pytest.approx([102] * 5 + [150] * 3)
    assert "3 of 8" in gross.warnings[0] and "--criterion net" in gross.warnings[0] and net.warnings == []


def test_a_calibration_fits_the_chosen_criterion(folder):
    """Least squares on the logarithm gives the geometric mean."""
    gross, net = (vierendeel.calibrate(folder, constant, criterion=each) for each in ("gross", "net"))
    assert gross.coefficients["shear"] == pytest.approx(100, rel=1e-4) and "--criterion net" in gross.warnings[-1]
    assert net.coefficients["shear"] == pytest.approx(102 ** (5 / 8) * 150 ** (3 / 8), rel=1e-4)
    assert (gross.annex_d["n"], net.annex_d["n"], net.to_dict()["criterion"]) == (5, 8, "net")


def test_every_output_names_its_criterion(folder, cli, tmp_path):
    command = "compare", folder, "--method", "ppm", "--criterion", "net"
    assert cli(*command, "--json", "--table", "a.tex")[1]["criterion"] == "net"
    assert "net criterion" in cli(*command, "--table", "a.xlsx", "--report", "out", "--pictures", 0)[1]
    assert "is the net one" in (tmp_path / "a.tex").read_text("utf-8")
    assert "net criterion" in (tmp_path / "out/report.html").read_text("utf-8")
    assert "FE at net Δ" in (tmp_path / "out/figures/method-against-fe.svg").read_text("utf-8")
    head, *rows = load_workbook(tmp_path / "a.xlsx")["Cases"].values
    last = head.index("criterion")
    assert head[head.index("beam") : last] == ("beam", *LAST_COLUMNS) and rows[-1][last] == "net"
    assert rows[-1][head.index("ppm fe")] == pytest.approx(150) and json.loads(rows[-1][head.index("beam")])["span"]


def test_the_summary_of_a_study_ends_with_the_new_columns(folder):
    *_, last = csv.DictReader((folder / "summary.csv").read_text("utf-8-sig").splitlines())
    assert list(last)[-len(LAST_COLUMNS) :] == list(LAST_COLUMNS) and float(last["net_failure_shear_kN"]) == 150


def test_an_unknown_criterion_is_refused(folder, cli):
    status, _, errors = cli("compare", folder, "--criterion", "nett")
    assert status == 2 and "gross" in errors and "nett" in errors
    with pytest.raises(vierendeel.InputError, match="criterion"):
        vierendeel.calibrate(folder, constant, criterion=None)


@pytest.mark.parametrize(
    ("fe", "first", "second", "column"),
    [(AGREEING, "100.0 kN", "102.0 kN", "FE gross"), (BY_SLOPE, "150.0 kN", "100.0 kN", "FE net")],
)
def test_the_criterion_that_describes_the_beam_comes_first(beam, fe, first, second, column):
    lines = outcome(beam, fe)
    assert first in lines[0] and second in lines[1] and "failure" not in lines[1]
    words = paragraph(beam, fe, "1")
    assert words.index(first) < words.index(second)
    entry = find_method("ppm")(beam).to_dict() | {"against_fe": paired(beam, fe).to_dict()}
    (row,) = method_rows({"ppm": entry}, Display(), fe)
    assert list(row)[3] == column and f"{row[column]} kN" == first and {"FE gross", "FE net"} < set(row)
    assert next(iter(marked_steps(fe))) == f"{fe.leading_criterion} criterion"


def test_collapse_leads_with_its_first_limit_point_and_its_shares(beam):
    fe = replace(
        COLLAPSED_FIRST,
        ultimate=replace(COLLAPSED_FIRST.ultimate, first_limit_load_factor=250.0, greatest_load_factor=300.0),
        mechanism_shares={"vierendeel": 0.3, "global-bending": 0.65, "shear": 0.05},
        events=(Event("limit-point", "growing", 3, 250.0, 125.0, None),),
    )
    collapse, limit_point, net, gross, mode = outcome(beam, fe)
    assert collapse.startswith("Collapse at load factor 300") and "load factor 250" in limit_point
    assert net.startswith("Collapse came before the net Δ") and "100.0 kN" in gross
    assert "global-bending 65%, vierendeel 30%." in mode
    assert marked_steps(fe) == {"gross criterion": 5, "first limit point": 3, "collapse": 6}
    assert "Shares" not in outcome(beam, replace(fe, mechanism_shares={"global-bending": 0.95, "shear": 0.05}))[-1]
