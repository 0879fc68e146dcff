"""What the lines of an answer name."""

import pytest

import vierendeel
from vierendeel.results.display import Display
from vierendeel.results.reports.numbering import counted_from_one
from vierendeel.results.reports.tables import code_rows, outcome


@pytest.mark.parametrize(
    ("stored", "shown"),
    [
        ("opening 0, top tee", "opening 1, top tee"),
        ("post between openings 9 and 10", "post between openings 10 and 11"),
        ("width/opening height = 0.2 (opening 0 and 3 more)", "width/opening height = 0.2 (opening 1 and 3 more)"),
    ],
)
def test_a_reader_counts_openings_from_one(stored, shown):
    assert counted_from_one(stored) == shown


def test_each_code_is_listed_under_its_own_worst_combination(examples):
    document = vierendeel.check(examples / "roof.toml").to_dict()
    for row in code_rows(document, Display()):
        of_each = {name: own["codes"][row["Code"]]["utilisation"] for name, own in document["combinations"].items()}
        assert row["Combination"] == max(of_each, key=of_each.get) != document["combination"]


def test_a_beam_that_buckles_far_from_its_opening_is_not_said_to_collapse_there():
    opening = {"shape": "circular", "x": 700, "diameter": 150}
    steel, loads = {"section": "IPE300", "fy": 355}, [{"kind": "uniform", "value": 5}]
    beam = vierendeel.Beam(span=9000, lateral_restraint="supports", steel=steel, openings=[opening], loads=loads)
    fe = vierendeel.run(beam.to_collapse()).summary
    assert fe.mechanism == "lateral-torsional-buckling" and "opening" not in outcome(beam, fe)[0]
