"""Stress blocks against closed forms of plastic theory, and against blocks worked by hand beside each assertion.

The arithmetic is exact, so the tolerance is pytest's own, for round-off.
"""

import pytest

from vierendeel.cases.geometry.section import Tee
from vierendeel.cases.mechanics import stress_blocks
from vierendeel.cases.mechanics.stress_blocks import Strip, steel_strip

# 10 mm by 200 mm at 300 MPa, centred on y = 0: N_pl = b h f_y = 600 kN, and M_pl = b h² f_y / 4 = 30 kNm
RECTANGLE = [steel_strip(-100, 100, 600e3)]

# Flanges 100 mm by 10 mm and a web 180 mm by 5 mm, at 300 MPa
I_SECTION = [steel_strip(0, 10, 300e3), steel_strip(10, 190, 270e3), steel_strip(190, 200, 300e3)]


@pytest.mark.parametrize("n", [-1, -0.5, 0, 0.25, 1])
def test_a_rectangle_follows_the_parabola_of_moment_and_thrust(n):
    """M = M_pl (1 - n²) with n = N / N_pl, as in EN 1993-1-1, Eq. 6.32."""
    assert stress_blocks.plastic_moment(RECTANGLE, n * 600e3) == pytest.approx(30e6 * (1 - n**2), abs=1e-6)


def test_an_i_section_has_its_plastic_modulus():
    """W_pl = b t_f (h - t_f) + t_w h_w² / 4."""
    expected = 300 * (100 * 10 * 190 + 5 * 180**2 / 4)
    assert stress_blocks.plastic_moment(I_SECTION) == pytest.approx(expected)
    assert stress_blocks.sagging_resistance(I_SECTION, 100) == pytest.approx(expected)


def test_a_slab_moves_the_neutral_axis_into_the_top_flange():
    """N_c = 570 kN leaves (870 - 570) / 2 = 150 kN of compression in the steel, which is the top 5 mm.

    Moments about the steel's centroid: the slab's force at 150 mm, and twice that compression at 97.5 mm.
    """
    assert stress_blocks.composite_moment(I_SECTION, 570e3, 250) == pytest.approx(570e3 * 150 + 2 * 150e3 * 97.5)


def test_concrete_is_weaker_in_tension():
    """A slab 100 mm deep resists 900 kN in compression and 100 kN in tension, so 10 mm of it balance the other 90."""
    slab = [Strip(0, 100, 900e3, 100e3)]
    assert stress_blocks.plastic_moment(slab) == pytest.approx(90e3 * 50)
    assert stress_blocks.sagging_resistance(slab, 90) == pytest.approx(90e3 * 50)
    assert stress_blocks.sagging_resistance(stress_blocks.reversed_stresses(slab), 0) == pytest.approx(100e3 * 50)


def test_a_lumped_bar_acts_at_its_height():
    """Two bars of 50 kN make a couple over 80 mm. A strip with no area adds nothing."""
    bars = [steel_strip(0, 0, 50e3), steel_strip(30, 30, 0.0), steel_strip(80, 80, 50e3)]
    assert stress_blocks.plastic_moment(bars) == pytest.approx(50e3 * 80)
    assert stress_blocks.sagging_resistance(bars, 80) == pytest.approx(50e3 * 80)


def test_a_tee_whose_neutral_axis_lies_in_its_flange():
    """The flange yields at 300 kN and the stem at 120 kN, so 210 kN is in compression, over 7 mm."""
    tee = Tee(90, flange_width=100, flange_thickness=10, web_thickness=5, root_radius=0, fy_flange=300, fy_web=300)
    squashed = 300e3 * 5 + 120e3 * 50
    assert stress_blocks.tee_plastic_moment(tee) == pytest.approx(210e3 * 3.5 + 90e3 * 1.5 + 120e3 * 43)
    assert stress_blocks.tee_plastic_centroid(tee) == pytest.approx(squashed / 420e3)
    assert stress_blocks.tee_first_moment(tee, 1e9) == pytest.approx(squashed)
    assert stress_blocks.tee_first_moment(tee, -1e9) == pytest.approx(-squashed)
