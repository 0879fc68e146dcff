"""Temperature as a continuation parameter, on a shallow truss whose force is divided by a known factor."""

import math
from itertools import islice

import numpy as np
import pytest

from vierendeel.cases.history import Shares, State
from vierendeel.cases.mechanics.curves import strength_reduction, temperature_of_strength_reduction
from vierendeel.fe.core.elements.element_set import TANGENT
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.solver import problem as solver
from vierendeel.fe.solver.continuation import follow
from vierendeel.fe.solver.position import Path
from vierendeel.fe.stepping.heating import carried_temperature

PEAK = 2 / 3**1.5  # of the force w (1 - w) (2 - w)
START = 0.05  # the deflection under the load


def force(w):
    return w * (1 - w) * (2 - w)


class HeatedTruss:
    """It is both the element and its `Heating`. Its force is divided by s to the power `sensitivity`."""

    def __init__(self, sensitivity, hottest):
        self.sensitivity, self.hottest = sensitivity, hottest
        self.factor = self.committed = 1.0

    def unknowns(self):
        return np.array([1]), np.array([0])

    def evaluate(self, share, u, rotations, mode, sums):
        w, divisor = u[0, 0], self.factor**self.sensitivity
        sums.force[0, 0] += force(w) / divisor
        if mode == TANGENT:
            sums.stiffness[sums.slots] += (2 - 6 * w + 3 * w**2) / divisor

    def weaken(self, factor):
        self.factor = min(max(factor, self.committed), self.hottest)
        return self.factor

    def commit(self):
        self.committed = self.factor


def heated(sensitivity, end=math.inf):
    """Returns the equivalent load factor, s and the deflection of each step."""
    truss = HeatedTruss(sensitivity, end)
    problem = solver.Problem.from_rest(Structure([truss], np.zeros((1, 6), dtype=bool)), np.array([force(START)]))
    start, first = solver.State(np.array([START]), 1.0), solver.State(0.1 * problem.linear, 0.1)
    found = []
    for here in islice(follow(Path(problem, start, first, end=end, heating=truss)), 200):
        found.append((here.state.load_factor, truss.factor, here.state.u[0]))
        if here.state.u[0] > 0.7:
            break
    return np.transpose(found)


@pytest.mark.parametrize("sensitivity", [1, 0.6, 1.5])
def test_the_critical_temperature_is_a_limit_point(sensitivity):
    equivalent, factor, w = heated(sensitivity)
    assert equivalent.max() == pytest.approx((PEAK / force(START)) ** (1 / sensitivity), rel=0.015)
    assert w[-1] > 0.7 and np.all(np.diff(factor) >= 0)
    on_the_way_up = w < 0.35
    assert (equivalent / factor)[on_the_way_up] == pytest.approx(1, abs=0.006)
    assert equivalent / factor * force(START) == pytest.approx(force(w) / factor**sensitivity, rel=0.01)


def test_it_lands_on_the_temperature_that_is_asked_for():
    equivalent, factor, w = heated(1, end=2.5)
    assert (equivalent[-1], factor[-1], force(w[-1])) == pytest.approx((2.5, 2.5, 2.5 * force(START)), rel=0.003)


def test_a_structure_that_heat_hardly_harms_is_heated_to_the_end():
    assert heated(0.02, end=50)[1][-1] == pytest.approx(50, rel=0.003)


def test_the_strength_reduction_of_steel():
    """EN 1993-1-2, Table 3.1 has k_y = 0.47 and k_E = 0.31 at 600 °C, and 0.78 and 0.6 at 500 °C."""
    assert strength_reduction(600) == pytest.approx(2.620, abs=1e-3)
    assert temperature_of_strength_reduction(2.620) == pytest.approx(600, abs=0.1)
    share = math.sqrt(0.47 * 0.31 / (0.78 * 0.6))
    assert carried_temperature(State(Shares(held=share, growing=share), temperature=600)) == pytest.approx(500)
