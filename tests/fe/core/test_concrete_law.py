"""The concrete law at one point, against its formulas worked by hand."""

import math

import numpy as np
import pytest

from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.core.constitutive.concrete import STATE_SIZE, concrete_point

YOUNG, FC, FT, G_F, BAND = 30e3, 30.0, 3.0, 0.14, 50.0


def plain():
    return materials.concrete(YOUNG, FC, FT, G_F, 48)


def reinforced(along=0.01, across=0.01):
    row = plain()
    materials.reinforce(row, 200e3, 0, [(along, 0.0, 500)])
    materials.reinforce(row, 200e3, 1, [(across, 0.0, 500)])
    return row


def stress_after(row, *strains):
    """Return (σ_x, σ_y, τ) at the last of these strains. Each before it is committed."""
    old, new = np.zeros((2, STATE_SIZE))
    for strain in strains:
        stress = concrete_point(row, *map(float, strain), BAND, BAND, old, new)[:3]
        old[:] = new
    return stress


@pytest.mark.parametrize("across", [0.002, 0.005, 0.02])
def test_a_strut_softens_as_vecchio_and_collins_found(across):
    strongest = max(-stress_after(plain(), (across, -along, 0))[1] for along in np.linspace(1e-4, 3e-3, 200))
    assert strongest == pytest.approx(FC / (0.8 + 170 * across), rel=0.01)


def test_an_open_crack_in_plain_concrete_slides_and_one_between_bars_turns():
    opened, slid = (0.01, 0, 0), (0.01, 0, 0.01)
    interlock = 0.18 * math.sqrt(FC) / (0.31 + 24 * 0.01 * BAND / 32)
    assert 0 < stress_after(plain(), opened, slid)[2] < interlock
    assert stress_after(reinforced(), opened, slid)[2] > 2 * interlock  # a diagonal strut has formed


def test_a_closed_crack_holds_by_interlock_and_friction():
    pressure, _, shear = stress_after(plain(), (0.002, 0, 0), (-1e-4, 0, 0.01))
    assert shear == pytest.approx(0.18 * math.sqrt(FC) / 0.31 - pressure, rel=1e-3)


@pytest.mark.parametrize(
    ("ratio", "strain", "stress"),
    [(0.01, 0.0015, 0.4 * FT), (0.01, 0.00225, 0.01 * (500 - 450)), (0.004, 0.002, 0.004 * (500 - 400))],
)
def test_bars_stiffen_cracked_concrete_by_no_more_than_they_can_take_over(ratio, strain, stress):
    brittle = reinforced(ratio)
    brittle[materials.G_F] = 0.02
    assert stress_after(brittle, (strain, 0, 0))[0] == pytest.approx(stress, rel=0.02)


def test_measured_curves_are_followed():
    """Each strain across is Poisson's, so that the stress is uniaxial."""
    row = materials.with_curves(plain(), [(0.0005, 15), (0.002, 40), (0.006, 0)], [(0, FT), (0.5, 5), (4, 0)])
    for strain, stress in ((0.00125, 27.5), (0.004, 20)):
        assert stress_after(row, (-strain, 0.2 * stress / YOUNG, 0))[0] == pytest.approx(-stress, rel=1e-3)
    for width, stress in ((0.25, 4), (2.25, 2.5)):
        strains = stress / YOUNG + width / BAND, -0.2 * stress / YOUNG, 0
        assert stress_after(row, strains)[0] == pytest.approx(stress, rel=1e-3)
