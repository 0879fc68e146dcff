"""The user's own materials, the cone of a stud, and studs in the ribs of a deck."""

import math

import numpy as np
import pytest

import vierendeel
from vierendeel import Beam, InputError
from vierendeel.results.assumptions import values_used

DECK = {"deck_depth": 60, "rib_width": 120, "rib_spacing": 300}
UHPC = {"fc": None, "curve": [[0.003, 150], [0.004, 170], [0.01, 60]], "tension_curve": [[0, 8], [0.3, 9], [6, 0]]}


def beam(slab=(), studs=()):
    return Beam(
        span=6000,
        steel={"section": "IPE400", "fy": 355},
        slab={"width": 1200, "thickness": 120, "fc": 30} | dict(slab),
        studs={"spacing": 300} | dict(studs),
        loads=[{"kind": "uniform", "value": 30}],
    )


@pytest.mark.parametrize(
    ("slab", "studs", "words"),
    [
        ({"curve": [[0.001, 25], [0.0008, 30]]}, {}, "slab.curve.1: its strain"),
        ({"curve": [[0.01, 25], [0.02, 30]]}, {}, "slab.curve.0: .* no concrete has that modulus"),
        ({"curve": [[0.001, 25], [0.002, -30]]}, {}, "slab.curve.1.1: must not be negative"),
        ({"curve": [[0.001, 25], [0.002, 0], [0.003, 10]]}, {}, "slab.curve.2: .* cannot rise again"),
        ({"curve": [[0.001, 25], [0.002, 30]], "E": 40e3}, {}, "slab.E: follows from the measured curve"),
        ({"tension_curve": [[0.01, 3], [0.2, 0]]}, {}, r"slab.tension_curve.0: must be \[0, f_t\]"),
        ({"fc": 150}, {}, "slab.fc: .* needs its curve"),
        ({"bars": [{"area": 300, "depth": 130}]}, {}, "slab.bars.0.depth"),
        ({"bars": [{"area": 300, "depth": 30}], "bar_area": 500}, {}, "slab.bars: .* leave out bar_area"),
        ({}, {"curve": [[1, 60], [5, 90]]}, 'studs.curve.1: .* did you mean "90 kN"'),
        ({}, {"curve": [[0, 5e3], [5, 9e4]]}, "studs.curve.0: has a force"),
        ({}, {"curve": [[1, 300e3], [5, 400e3]]}, "studs.curve: peaks at 400 kN.* studs = 4"),
        ({"tension_curve": [[0, 3], [0.0001, 3], [0.001, 0]]}, {}, "slab.tension_curve.2: .* not strains"),
        ({"fc": None, "curve": [[0.001, 25], [0.002, "35 kN"]]}, {}, "^slab.curve.1.1"),
        ({}, {"curve": "sof"}, "studs.curve: .*soft"),
    ],
)
def test_a_curve_that_makes_no_sense_is_refused_with_its_point(slab, studs, words):
    with pytest.raises(InputError, match=words):
        beam(slab, studs)


def test_curves_give_the_strengths_and_survive_being_written_out():
    own = beam(UHPC, {"curve": [[0, 0], [0.1, 5e3], [0.5, "60 kN"], [4, "95 kN"], [9, "70 kN"]]})
    for each in (own, Beam(**own.to_dict()), Beam(**values_used(own))):
        assert (each.slab.fc, each.slab.modulus, each.slab.tensile_strength) == (170, 50e3, 8)
        assert each.slab.cracking_energy == pytest.approx(8.5 * 0.3 + 4.5 * 5.7)
        assert (each.stud_resistance, each.studs.capacity_in(each.slab), each.studs.points[0]) == (95e3, 9, (0.5, 60e3))


def test_a_push_out_test_is_read_from_beside_the_beam_file(tmp_path):
    """The test has four studs, and one cycle of unloading."""
    readings = ["Slip (mm);Load (kN)", "0;0", "0,5;240", "0,3;20", "2;360", "6;400", "9;300"]
    (tmp_path / "test 1.csv").write_text("\n".join(readings))
    (tmp_path / "beam.toml").write_text(
        'span = 6000\nsteel = { section = "IPE400", fy = 355 }\nslab = { width = 1200, thickness = 120, fc = 30 }\n'
        'studs = { spacing = 300, curve = { file = "test 1.csv", studs = 4 } }\n'
        'loads = [{ kind = "uniform", value = 30 }]\n'
    )
    assert vierendeel.load_beam(tmp_path / "beam.toml").studs.curve == ((0.5, 60e3), (2, 90e3), (6, 100e3), (9, 75e3))


def test_a_logged_push_out_test_loses_its_zero_its_spikes_and_what_follows_fracture(tmp_path):
    slip = np.linspace(0, 20, 1001)
    force = np.where(slip <= 8, 100 * (1 - np.exp(-slip)), 0.5)
    force[150] = 999
    first, second = 25 - 1.1 * slip, 12 - 0.9 * slip
    first[50] = -50
    heading = "LVDT 1 (mm),LVDT 2 (mm),Crosshead displacement (mm),Load (kN)"
    columns = np.column_stack((first, second, 3 * slip, force))
    np.savetxt(tmp_path / "test.csv", columns, "%.4f", ",", header=heading, comments="")
    own = beam(studs={"curve": str(tmp_path / "test.csv")})
    assert (own.stud_resistance, own.studs.capacity_in(own.slab)) == pytest.approx((100e3, 8), rel=0.01)
    assert np.interp(1.5, *np.transpose(own.studs.curve)) == pytest.approx(100e3 * (1 - math.exp(-1.5)), rel=0.01)


def test_the_cone_of_a_stud():
    """N = 16.8 √f_c h_ef^1.5 for a lone stud (Eligehausen, Mallée and Silva 2006), here with h_ef = 90.5 mm."""
    alone = 16.8 * math.sqrt(30) * 90.5**1.5
    assert beam().pull_out_resistances[3] == pytest.approx(alone)
    assert beam(studs={"spacing": 1.5 * 90.5}).pull_out_resistances[3] == pytest.approx(0.75 * alone)
    assert beam(studs={"per_row": 2}).pull_out_resistances[3] == pytest.approx(alone * (271.5 + 76) / 543)
    assert beam(DECK, {"height": 100}).pull_out_resistances[3] == pytest.approx(alone * 120 / 271.5)
    assert beam(studs={"diameter": 10}).pull_out_resistances[3] == pytest.approx(450 * math.pi * 25)


@pytest.mark.parametrize(("spacing", "rows"), [(150, 20), (200, 10), (300, 20), (600, 10), (450, 7)])
def test_studs_stand_only_in_ribs(spacing, rows):
    own = beam(DECK, {"spacing": spacing})
    assert len(own.stud_rows) == rows
    assert any("no rib of their own" in caution for caution in own.cautions) == bool(spacing % 300)


def test_a_deep_deck_is_beyond_the_range_of_k_t():
    deep = beam({"deck_depth": 120, "rib_width": 150}, {"height": 190})
    assert any("more than 85 mm" in caution for caution in deep.cautions)
    assert any("k_t" in limit for limit in vierendeel.check(deep).codes["p355"]["limits_passed"])
    assert not deep.replace({"studs.resistance": 40e3}).stud_limits_passed
