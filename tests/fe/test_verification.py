import pytest

import vierendeel
from vierendeel.fe.adaptivity.error import extrapolate
from vierendeel.fe.verification import beams, concrete, elastic


@pytest.mark.parametrize(
    "case", [*elastic.BENCHMARKS, *beams.BENCHMARKS, *concrete.BENCHMARKS], ids=lambda case: case.name
)
def test_known_answers(case):
    """Energy must be right on every mesh, and the rest on the finest."""
    for divisions in case.meshes if "energy" in case.name else case.meshes[-1:]:
        assert case.solve(divisions) == pytest.approx(case.reference, rel=0.02)


@pytest.mark.slow
def test_the_suite_finishes_on_its_coarser_meshes_too():
    assert max(abs(case["error"]) for case in vierendeel.validate("verification")["cases"]) < 0.02


def test_extrapolation_recovers_a_power_law():
    found = extrapolate([100 + 5 / 1.6 ** (1.5 * i) for i in range(3)])
    assert (found["extrapolated"], found["order"]) == pytest.approx((100, 1.5))


@pytest.mark.parametrize(
    ("values", "verdict"),
    [([10, 11, 10.5], "not monotonic"), ([10, 11, 13], "not yet"), ([10, None, 9], "no failure load")],
)
def test_extrapolation_is_refused_where_it_means_nothing(values, verdict):
    found = extrapolate(values)
    assert found["extrapolated"] is None and verdict in found["verdict"]
