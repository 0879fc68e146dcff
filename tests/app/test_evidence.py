"""The suites that vouch for FE from outside."""

import random

import pytest

import vierendeel
from vierendeel import InputError
from vierendeel.cases.studies.pairs import drawn, every_pair, sweep
from vierendeel.runner import Options
from vierendeel.validation import causes, pairs, smoothness
from vierendeel.validation.bench import Bench


def test_a_sample_of_the_pairs(tmp_path):
    sample = [drawn(pair) for pair in random.Random(3).sample(every_pair(), 2)]
    rows, tried, violations = pairs.try_beams(Bench(tmp_path, "shell", Options(jobs=1), None), sample)
    assert len(rows) == 2 and len(tried) == 4 and violations == []


def test_a_folder_of_outside_tests_is_scored_row_by_row(tmp_path):
    """The first row is a stocky stub, whose load is put at A f_y by hand. The second cannot be read."""
    rows = ["id,E,f02,fu,n,h,bf,tf,tw,Le,axis,test_kN", "a,200000,300,600,7,100,100,10,8,600,minor,792"]
    (tmp_path / "data.csv").write_text("\n".join([*rows, "b,200000,,600,7,100,100,10,8,600,minor,792"]))
    first, second = vierendeel.validate("outside", data=tmp_path, jobs=1)["specimens"]
    assert 0.9 < first["ratio"] < 1.25 and "f02" in second["refusal"]


def test_a_folder_with_no_known_table_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"no data\.csv"):
        vierendeel.validate("outside", data=tmp_path)


def test_a_jump_is_measured_beyond_the_trend():
    assert smoothness.largest_jump([100, 103, 106, 109]) == 0
    assert smoothness.largest_jump([100, 101, 102, 110, 111]) == pytest.approx(7 / 110)
    assert smoothness.largest_jump([100, None, 102]) is None


def test_a_rise_is_measured_from_the_least_load_before_it():
    assert smoothness.largest_rise([100, 90, 80]) == 0
    assert smoothness.largest_rise([100, 80, 81, 84, 70]) == pytest.approx(0.05)
    assert smoothness.largest_rise([100, None]) is None


@pytest.mark.slow
def test_a_sample_of_the_smoothness(tmp_path):
    """The opening passes a node of the slab."""
    beams = {beam.name: (beam, model) for beam, model in smoothness.base_beams()}
    composite = smoothness.series_of(*beams["Solid slab, in plane stress"], places=4, sizes=3)
    bare = next(smoothness.series_of(*beams["Bare, rectangle"], places=4))
    found = smoothness.jumps_in(Bench(tmp_path, "shell", Options(jobs=1), None), [*composite, bare])
    assert [each["smooth"] for each in found] == [True] * 4


def test_a_known_violation_excuses_one_beam_within_its_bounds_and_goes_stale():
    known = [causes.Known("a, b", "mirrored", 0.96, 0.98, "why")]
    listed = causes.Violation("a, b", "mirrored", 0.97, "")
    changes = {"figure": 0.64}, {"figure": None}, {"beam": "a, b, c"}, {"rule": "scaled loads"}
    others = [listed._replace(**change) for change in changes]
    assert [causes.cause_of(each, known) for each in (listed, *others)] == ["why", None, None, None, None]
    assert (causes.stale([listed], ["a, b"], known), causes.stale(others, ["a, b"], known)) == ([], known)


@pytest.mark.slow
def test_each_known_violation_still_occurs_within_its_bounds(tmp_path):
    names = {entry.beam for entry in causes.KNOWN} - {entry.beam for entry in causes.KNOWN if entry.is_erratic}
    beams = [each for each in sweep() if each.file]
    _, _, violations = pairs.try_beams(Bench(tmp_path, "shell", Options(jobs=1), None), beams, only=names)
    assert causes.stale(violations, names) == [] and all(map(causes.cause_of, violations))


@pytest.mark.slow
def test_a_floor_whose_slab_cracks_in_shear_has_no_jump(tmp_path):
    """These sizes lie on either side of the one at which the error indicator alone would refine the slab."""
    floor = next(beam for beam, _ in smoothness.base_beams() if beam.name == "Floor on a deck")
    _, sizes, _ = smoothness.series_of(floor, "shell")
    (found,) = smoothness.jumps_in(
        Bench(tmp_path, "shell", Options(jobs=1), None), [sizes._replace(beams=sizes.beams[1:5])]
    )
    assert found["smooth"], found["jumps"]
