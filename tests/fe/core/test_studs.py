"""A stud in shear and tension, and a row of them as an element."""

import math

import numpy as np
import pytest
from scipy import sparse

from vierendeel.fe.core.constitutive.stud import STATE_SIZE, StudLaw, stud_forces
from vierendeel.fe.core.elements.springs import GATTESCO, JOINED, STUD, Springs
from vierendeel.fe.core.structure import Structure

P, N_R, STIFFNESS = 100e3, 50e3, 40e3


def along(law, movements):
    """Yield V and N at each (slip, uplift) in turn."""
    old, new = np.zeros((2, STATE_SIZE))
    for slip, uplift in movements:
        yield stud_forces(law, (P, N_R, STIFFNESS), float(slip), float(uplift), old, new)[:2]
        old[:] = new


@pytest.mark.parametrize("seed", range(8))
def test_shear_and_tension_never_pass_their_interaction(seed):
    """McMackin, Slutter and Fisher (1973)."""
    walk = np.cumsum(np.random.default_rng(seed).normal(0.3, 0.6, (40, 2)), axis=0)
    used = [abs(v / P) ** (5 / 3) + max(n / N_R, 0) ** (5 / 3) for v, n in along(GATTESCO, walk)]
    assert max(used) == pytest.approx(1, abs=1e-6)


def test_a_stud_that_pulls_out_loses_both_strengths():
    law = GATTESCO._replace(softening=5.0)
    left = math.exp(-1)
    uplift = 5.0 + left * N_R / STIFFNESS
    (_, at_peak), *_, (_, pulled), (shear, _) = along(law, [(0, N_R / STIFFNESS), (0, 3), (0, uplift), (20, 0)])
    assert (at_peak, pulled, shear) == pytest.approx((N_R, left * N_R, left * P), rel=0.005)


def test_a_measured_curve_may_fall():
    law = StudLaw(np.array([[0, 0], [0.5, 0.7], [4, 1], [8, 0.4]]))
    shears = [shear / P for shear, _ in along(law, [(0.25, 0), (2.25, 0), (6, 0), (12, 0)])]
    assert shears == pytest.approx([0.35, 0.85, 0.7, 0.4])


def row():
    """Its unknowns are the slip, the uplift and the slope."""
    gauges = sparse.csr_array(np.eye(6)[[0, 1, 1, 2]])
    laws = np.array([STUD, JOINED, JOINED, JOINED])
    springs = Springs(gauges, laws, np.array([P, STIFFNESS, 0, 0]), np.array([np.inf, N_R, np.inf, np.inf]))
    return Structure([springs], np.zeros((1, 6), dtype=bool))


def test_the_couple_of_the_shear_across_the_gap_goes_into_the_flange():
    shear, _, couple = row().forces(np.array([2.0, 0.5, 0.0]))
    assert shear > 0.7 * P and couple == pytest.approx(0.5 * shear)


@pytest.mark.parametrize("u", [(0.4, 0.2, 0.05), (3.0, 2.0, 0.02), (-1.0, 4.0, -0.1)])
def test_the_tangent_of_a_row(u):
    structure, u = row(), np.array(u)
    lower = structure.equations.lower(structure.tangent(u)).toarray()
    exact = [(structure.forces(u + step) - structure.forces(u - step)) / 2e-5 for step in 1e-5 * np.eye(3)]
    assert lower == pytest.approx(np.tril(exact), rel=2e-3, abs=5.0)
