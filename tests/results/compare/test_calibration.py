"""Known coefficients, recovered from results that were made up with them."""

from dataclasses import replace

import numpy as np
import pytest

from vierendeel import InputError
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.custom import Equation
from vierendeel.results.compare.calibration import Sample, calibrate, folds_of
from vierendeel.results.compare.rows import Row
from vierendeel.results.compare.scores import Stored


def power_law(beam, opening, *, size=5e4, height=-1.0, length=0.0):
    return size * (opening.height / 200) ** height * (opening.length / 400) ** length


@pytest.fixture(scope="module")
def study(s1):
    """The shear is 80 kN (h_o/200)^-1.5 (l_o/400)^-0.7, with a scatter of 3 %. S1's load gives 500 N of shear."""
    draw, rows = np.random.default_rng(0), []
    for i, (height, length) in enumerate(draw.uniform((150, 200), (300, 700), (120, 2)).tolist()):
        beam = s1.replace({"openings.0.height": height, "openings.0.length": length})
        shear = power_law(beam, beam.holes[0], size=8e4, height=-1.5, length=-0.7) * np.exp(draw.normal(0, 0.03))
        fe = replace(
            Summary("criterion", "made up"), failure_load_factor=shear / 500, opening=0, mechanism="vierendeel"
        )
        rows.append(Row(str(i), str(i), "", {}, beam.to_dict(), fe, {}))
    return Stored("made up", "shell", rows)


def test_known_coefficients_are_recovered(study):
    found = calibrate(study, Equation(power_law), {}, None)
    for name, truth in {"size": 8e4, "height": -1.5, "length": -0.7}.items():
        low, high = found.intervals[name]
        assert low < truth < high and high - low < 0.07 * abs(truth)
    assert found.before.cov > 0.2 and found.cross_validated.cov == pytest.approx(0.03, rel=0.15)
    assert found.cross_validated.cov > found.after.cov and abs(next(iter(found.trends.values()))) < 0.25


def test_a_missing_term_shows_in_the_residuals(study):
    def without_length(beam, opening, *, size=5e4, height=-1.0):
        return power_law(beam, opening, size=size, height=height)

    assert next(iter(calibrate(study, Equation(without_length), {}, None).trends)) == "l_o/h_o"


def test_coefficients_that_the_data_cannot_fix_are_named(study):
    def loose(beam, opening, *, a=1.0, b=1.0, height=-1.0, slab=1.0):
        return power_law(beam, opening, size=5e4 * a * b * (slab if beam.slab else 1), height=height)

    found = calibrate(study, Equation(loose), {}, None)
    assert set(found.not_fixed) == {"a", "b", "slab"} and found.intervals["height"] and found.coefficients["slab"] == 1


def test_bounds_and_a_target_share_of_unsafe_cases(study):
    bounded = calibrate(study, Equation(power_law), {"height": (-1.2, None)}, None)
    assert bounded.coefficients["height"] == pytest.approx(-1.2) and "bound" in bounded.not_fixed["height"]
    safe = calibrate(replace(study, rows=study.rows[:60]), Equation(power_law), {}, 0.1)
    assert 0.04 < safe.after.unsafe_share <= 0.1 and safe.after.mean == pytest.approx(0.965, abs=0.015)
    with pytest.raises(InputError, match="did you mean 'height'"):
        calibrate(study, Equation(power_law), {"heigth": (0, 1)}, None)


def test_near_twins_share_a_fold(s1):
    beams = [s1.replace({"openings.0.height": h + d}) for h in range(150, 300, 15) for d in (0, 1)]
    folds = folds_of([Sample(beam, 0, 1.0) for beam in beams])
    assert (folds[::2] == folds[1::2]).all() and len(set(folds)) == 5
