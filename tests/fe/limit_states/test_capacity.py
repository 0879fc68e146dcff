"""The rule for capacity, on lists of numbers. The expected values are read from the lists by hand."""

import random

import numpy as np
import pytest

from vierendeel.fe.limit_states.capacity import AtCriterion, LimitPoint, PathEvent, assess, collapse

SNAP = [0, 10, 20, 16, 18, 40, 60, 59, 55], [0, 1, 2, 1.8, 2.1, 4, 8, 9, 11]  # a drop of a fifth, and then collapse


def test_a_rising_path_that_just_ends_has_no_capacity():
    found = assess([0, 1, 2], [0, 1, 2], [PathEvent("lost", 2)])
    assert (found.collapse, found.first_limit, found.criterion, found.net_criterion) == (None,) * 4


def test_a_limit_on_a_rising_path_is_both_the_first_limit_and_the_greatest_load():
    found = assess([0, 1, 2, 3], [0, 1, 2, 3], [PathEvent("first-yield", 1), PathEvent("steel-strain", 2)])
    assert (found.collapse.step, found.collapse.limit.name, found.first_limit) == (2, "steel-strain", 2)


def test_both_loads_are_found_where_the_load_drops_and_recovers():
    found = assess(*SNAP, [])
    assert (found.first_limit, found.collapse.step, found.collapse.limit.name) == (2, 6, "load-peak")
    assert found.limit_points == (LimitPoint(2, pytest.approx(0.2)), LimitPoint(6, pytest.approx(5 / 60)))


@pytest.mark.parametrize("last", [3, 4, 7])
def test_a_path_that_is_lost_in_a_drop_has_a_limit_point_but_no_capacity(last):
    load, displacement = (values[: last + 1] for values in SNAP)
    found = assess(load, displacement, [PathEvent("lost", last)])
    assert found.collapse is None and found.first_limit == 2


@pytest.mark.parametrize(
    ("load", "displacement", "is_exhausted"),
    [
        ([0, 100, 61], [0, 10, 8], False),
        ([0, 100, 59], [0, 10, 8], True),
        ([0, 100, 99], [0, 10, 12.4], False),
        ([0, 100, 99], [0, 10, 12.6], True),
        ([0, 100, 99.6], [0, 10, 30], False),
        ([0, 100, 90, 95], [0, 10, 11, 20], False),
        ([0, 100, 90, 95, 94], [0, 10, 11, 20, 21], True),
    ],
)
def test_each_bound_of_the_rule(load, displacement, is_exhausted):
    found = collapse(load, displacement, [])
    assert (found and found.step) == (1 if is_exhausted else None)


@pytest.mark.parametrize(("at_limit", "step", "name"), [(99.6, 2, "stud-slip"), (99.4, 1, "load-peak")])
def test_a_limit_beyond_a_peak_confirms_that_peak(at_limit, step, name):
    found = collapse([0, 100, at_limit], [0, 10, 11], [PathEvent("stud-slip", 2)])
    assert (found.step, found.limit.name) == (step, name)


def test_what_lies_beyond_a_formula_is_read_from_the_same_path():
    events = [PathEvent("slab-shear", 5)]
    assert (collapse(*SNAP, events).step, collapse(*SNAP, events, ignoring=["slab-shear"]).step) == (5, 6)
    assert [point.step for point in assess(*SNAP, events).limit_points] == [2]


@pytest.mark.parametrize(
    ("step", "expected"),
    [(1, AtCriterion(1, True)), (4, AtCriterion(2, False)), (5, AtCriterion(5, True)), (8, AtCriterion(6, False))],
)
def test_a_criterion_has_the_greatest_load_so_far(step, expected):
    found = assess(*SNAP, [PathEvent("net-criterion", step)])
    assert (found.net_criterion, found.criterion) == (expected, AtCriterion(6, False))


@pytest.mark.parametrize("seed", range(20))
def test_neither_the_steps_nor_the_units_change_the_loads(seed):
    """Further points on the same straight pieces, as shorter steps would give."""
    draw = random.Random(seed)
    load = np.cumsum([0, 10, *(draw.uniform(-3, 5) for _ in range(8)), -8, -8, -30])
    displacement = np.cumsum([0, *(draw.uniform(0.01, 0.1) for _ in range(12))]) + 10 * (np.arange(13) > 0)
    places = np.unique([*range(13), *(draw.uniform(0, 12) for _ in range(40))])
    finer = [scale * np.interp(places, range(13), values) for scale, values in ((7, load), (0.1, displacement))]
    first, second = assess(load, displacement, []), assess(*finer, [])
    assert finer[0][[second.first_limit, second.collapse.step]] == pytest.approx(
        7 * load[[first.first_limit, first.collapse.step]]
    )
