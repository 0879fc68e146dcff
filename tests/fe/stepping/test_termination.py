"""What the coarse mesh spares the fine one, and what it must not."""

import pytest

import vierendeel
from vierendeel.fe.adaptivity import driver
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.limit_states.capacity import PathEvent, assess
from vierendeel.fe.stepping import termination, tracing
from vierendeel.results.compare.scores import Stored


def names(result):
    return [event["name"] for event in result.fe["events"]]


def test_the_event_exhausts_a_path_that_has_dropped_only_a_little():
    load, displacement = [0, 1, 0.96], [0, 1, 1.05]
    assert assess(load, displacement, []).collapse is None
    assert assess(load, displacement, [PathEvent("post-peak", 2)]).collapse.step == 1


@pytest.mark.slow
def test_the_rest_of_a_fall_that_the_coarse_mesh_has_shown_changes_nothing(examples, monkeypatch):
    file = examples / "cells.toml"
    spared = vierendeel.run(file)
    monkeypatch.setattr(termination.Termination, "after", classmethod(lambda cls, coarse: cls()))
    whole = vierendeel.run(file)
    assert "post-peak" in names(spared) and "post-peak" not in names(whole)
    assert spared.fe["steps"] < whole.fe["steps"] and spared.fe["ultimate"] == whole.fe["ultimate"]


@pytest.mark.slow
def test_a_crack_on_the_coarse_mesh_does_not_cut_the_fine_path_short():
    """The load drops by over a tenth as the slab cracks, so the coarse run ends there. The steel would recover."""
    beam = Stored.read("hogging").rows[35].beam.replace({"analysis.accuracy": "coarse"})
    warm_up()
    coarse = driver.solve(beam, beam, "shell").finest.assessed
    assert coarse.path.has("post-peak") and termination.Termination.after(coarse).coarse is None


def test_a_load_that_is_reversed_stays_level_to_the_last_digit():
    """While uplift takes a held load off, the whole load is that held load. Round-off must not make a peak of it."""

    class Reversed:
        first = start = type("State", (), {"load_factor": 0.0})
        problem = type("Problem", (), {"size": staticmethod(lambda load_factor: 0.7)})

    here = type("Here", (), {"highest": 0.5, "state": type("State", (), {"load_factor": 0.5})})
    for held in (number / 7 for number in range(1, 50)):
        analysis = type("Analysis", (), {"path": type("Path", (), {"load": [held], "starts": {"growing": 0}})})
        assert (
            tracing._StagedAnalysis._whole_load(analysis, Reversed, here, type("Stage", (), {"name": "growing"}))
            == held
        )


@pytest.mark.slow
def test_a_long_beam_that_twists_under_uplift_shows_no_false_peak(examples):
    """Regression: release 22d77bf gives 1.151. A looser tolerance gives a peak at 1.126, out of equilibrium."""
    assert vierendeel.run(examples / "large/roof24.toml").fe["load_factor"] == pytest.approx(1.151, rel=0.005)
