"""The suites that vouch for FE from outside."""

import random

import pytest

import vierendeel
from vierendeel import InputError
from vierendeel.cases.studies.pairs import drawn, every_pair
from vierendeel.runner import Options
from vierendeel.validation import pairs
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
