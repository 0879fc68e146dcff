"""The estimate of a mesh's error alone, on loads that converge by a known law."""

import pytest

from vierendeel.fe.adaptivity import error
from vierendeel.fe.adaptivity.three_meshes import with_convergence
from vierendeel.fe.records.summary import Summary, Ultimate


def load(size, order):
    return 100 * (1 + 0.02 * size**order)


def test_two_even_meshes_give_the_error_of_the_assumed_order():
    coarse, fine = (load(size, error.ASSUMED_ORDER) for size in (2, 1))
    assert error.of_even(coarse / fine - 1, 2) == pytest.approx(1 - 100 / fine)


def test_an_adapted_mesh_gives_its_error_if_that_goes_as_its_indicator():
    """The errors are 10 % and 1 %, and so the meshes differ by 9 %."""
    indicators = [share / error.ERROR_PER_INDICATOR for share in (0.10, 0.01)]
    assert error.of_adapted(0.09, *indicators) == pytest.approx(0.01)


@pytest.mark.parametrize("order", [0.7, 1, 2])
def test_three_meshes_give_the_order_and_the_limit(order):
    found = error.extrapolate([load(error.REFINEMENT**-level, order) for level in range(3)])
    assert (found["order"], found["extrapolated"]) == pytest.approx((order, 100))


@pytest.mark.parametrize("loads", [[103, 101, 102], [103, 102.5, 101], [103, None, 101]])
def test_nothing_is_extrapolated_from_loads_that_do_not_settle(loads):
    assert error.extrapolate(loads)["extrapolated"] is None


def collapsed(first_limit, greatest):
    end = Ultimate(greatest, 1.0, "load-peak", "shear", 0.0, None, first_limit_load_factor=first_limit)
    return Summary("peak", "", load_factor=greatest, ultimate=end)


def test_three_meshes_compare_like_with_like():
    at_criterion = Summary("criterion", "", load_factor=0.5, failure_shear_kN=50.0)
    study = with_convergence([3, 2, 1], [at_criterion, collapsed(0.23, 0.78), collapsed(0.22, 0.77)]).convergence
    assert study["values"] == [None, 0.78, 0.77] and study["first_limit_load_factors"] == [None, 0.23, 0.22]
