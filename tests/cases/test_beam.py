import math
import warnings
from operator import attrgetter

import numpy as np
import pytest

from vierendeel import Beam, InputError, load_beam
from vierendeel.cases.files import beam_toml
from vierendeel.cases.mechanics import statics
from vierendeel.cases.published.specimens import specimen_names


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"openings.0.height": 380}, "openings.0", "cuts the"),
        ({"openings.0.x": 100}, "openings.0", "leaves the span"),
        ({"openings.1": {"shape": "circular", "x": 1300, "diameter": 200}}, "openings.1", "overlaps"),
        ({"openings.0.length": -5}, "openings.0.length", "positive"),
        ({"steel.section": "IPE401"}, "steel.section", "unknown section"),
        ({"span": 4}, "span", '"4 m"'),
        ({"steel.fy": 355e6}, "steel.fy", "Pa"),
        ({"studs.resistance": 90}, "studs.resistance", '"90 kN"'),
        ({"span": "4 kN"}, "span", "not a unit of length"),
        ({"span": "4,000"}, "span", "ambiguous"),
        ({"span": math.nan}, "span", "finite"),
        ({"loads.0.x": 5000}, "loads.0.x", "outside the beam"),
        (
            {"openings.0": {"shape": "polygon", "x": 900, "points": [[0, 0], [90, 90], [90, 0], [0, 90]]}},
            "openings.0.points",
            "crosses",
        ),
        ({"openings.0.reinforcement": {"width": 50, "thickness": 10, "gap": 50}}, "openings.0.reinforcement", "flange"),
        (
            {
                "openings.0": {
                    "shape": "circular",
                    "x": 500,
                    "diameter": 200,
                    "count": 2,
                    "pitch": 208,
                    "ring": {"width": 80, "thickness": 8},
                }
            },
            "openings.0.ring",
            "meets",
        ),
        ({"studs": None}, "studs", "needs studs"),
        ({"openings.0.count": 5000}, "openings.0.count", "200"),
    ],
)
def test_bad_input_names_its_field_and_cause(c1, changes, field, cause):
    with pytest.raises(InputError) as raised:
        c1.replace(changes)
    assert any(key == field and cause in text for key, text in raised.value.problems), raised.value


def test_all_errors_come_at_once_with_suggestions(s1):
    data = s1.to_dict() | {"spam": 1}
    data["steel"]["fy"], data["openings"][0]["heigth"] = -1, 3
    with pytest.raises(InputError) as raised:
        Beam(**data)
    assert len(raised.value.problems) == 3
    assert "did you mean 'height'" in str(raised.value)


def test_a_beam_cannot_be_changed(s1):
    with pytest.raises(ValueError, match="frozen"):
        s1.span = 5000


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_files_as_people_save_them(s1, examples, tmp_path, encoding):
    text = (
        (examples / "s1.toml").read_text().replace("IPE400", "ipe 400").replace("span = 4000", 'SPAN = "4 M" # Träger')
    )
    text = text.replace("false", "FALSE").replace("[steel]", "[Steel]").replace("rectangular", "Rectangular")
    (tmp_path / "b.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert load_beam(tmp_path / "b.toml") == s1


def test_us_units_and_section_names(s1):
    beam = s1.replace({"steel.section": "w21X44", "steel.fy": "50 ksi", "span": "20 ft", "loads.0.value": "10 kips"})
    # AISC's table gives a depth of 20.7 in; the factors are those of NIST SP 811.
    assert (beam.section.depth, beam.steel.fy, beam.span, beam.loads[0].value) == pytest.approx(
        (525.8, 344.74, 6096, 44482), rel=1e-3
    )
    assert s1.replace({"steel.section": "HE400B"}).steel.section == "HEB400"


def test_section_properties_match_the_catalogue(s1):
    section = s1.replace({"steel.root_radius": None}).section
    assert (section.area, section.inertia) == pytest.approx((8446, 231.3e6), rel=1e-3)  # IPE400 in the makers' tables


def test_stud_resistance_follows_en_1994(c1):
    """By hand: shank 0.8 x 450 x 283.5 = 102.1 kN; concrete 0.29 x 361 x sqrt(33 x 31500) = 106.7 kN; k_t = 0.6."""
    studs = {"studs.resistance": None, "studs.height": 100, "slab.rib_width": 140}
    assert c1.replace(studs | {"slab.deck_depth": 0, "slab.thickness": 120}).stud_resistance == pytest.approx(
        102.07e3, rel=1e-3
    )
    assert c1.replace(studs).stud_resistance == pytest.approx(0.6 * 102.07e3, rel=1e-3)


def test_statics_of_a_uniform_load(s1):
    beam = s1.replace({"loads.0": {"kind": "uniform", "value": "10 kN/m"}})
    assert statics.applied(beam).at(1000) == pytest.approx((10e3, 15e6))


@pytest.mark.parametrize("name", specimen_names())
def test_built_in_beams_survive_a_file(name, tmp_path):
    beam = load_beam(name.lower())
    (tmp_path / "b.toml").write_text(beam_toml(beam), encoding="utf-8")
    assert load_beam(tmp_path / "b.toml").to_dict() == beam.to_dict()
    assert beam.inferred


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"span = 4 m", "line 1"), (b"\x89HDF\x00\x00\x01" * 9, "not"), (b"#" * 2_000_000, "limit")],
    ids=range(3),
)
def test_files_that_are_not_beams(tmp_path, content, cause):
    (tmp_path / "b.toml").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        load_beam(tmp_path / "b.toml")


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("span", "30'-6\"", 9296.4),
        ("span", "30 ft 6 1/2 in", 9309.1),
        ("studs.diameter", "3/4 in", 19.05),
        ("slab.thickness", "5½ in", 139.7),
        ("steel.fy", "A992", 344.738),
        ("steel.fy", "S355J2", 355),
        ("slab.fc", "C30/37", 30),
        ("slab.thickness", np.float32(120), 120),
    ],
)
def test_values_as_engineers_write_them(c1, key, typed, value):
    with warnings.catch_warnings(action="error"):
        beam = c1.replace({key: typed})
    assert attrgetter(key)(beam) == pytest.approx(value, rel=1e-5)
    assert any("nominal" in line for line in beam.inferred) == key.endswith(("fy", "fc"))


def test_a_metric_name_is_the_same_w_shape(s1):
    assert s1.replace({"steel.section": "W310x39", "openings": []}).steel.section == "W12x26"


def test_studs_in_other_slabs(c1):
    """By hand from EN 1992-1-1, 11.3.2 and EN 1994-1-1, 6.6.3 and 6.6.4."""
    studs = {"spacing": 300, "diameter": "0.75 in", "height": "4 in"}
    light = c1.replace({"slab": {"width": 2000, "thickness": 127, "fc": "3 ksi", "density": "110 pcf"}, "studs": studs})
    assert (light.slab.modulus, light.stud_resistance) == pytest.approx((17.6e3, 63.4e3), rel=5e-3)
    solid = light.replace({"slab.density": None, "studs.height": "4.5 in"})
    along = solid.replace({"slab.deck_depth": "3 in", "slab.rib_width": "6 in", "slab.deck_orientation": "parallel"})
    assert along.stud_resistance / solid.stud_resistance == pytest.approx(0.6)
    assert light.replace({"studs.height": 57.15}).stud_resistance > 0  # three diameters exactly
    slab = {"width": 1500, "thickness": 50, "deck_depth": 80, "rib_width": 100, "fc": 33}
    tall = c1.replace({"slab": slab, "studs": {"spacing": 300, "height": 175}})
    assert tall.stud_resistance == pytest.approx(55.8e3, rel=5e-3) and "stands above" in tall.cautions[0]


def test_a_load_on_a_support_adds_nothing(s1):
    more = s1.replace({"loads.1": {"kind": "point", "x": 0, "value": 1e6}})
    assert statics.diagram(more) == statics.diagram(s1)


@pytest.mark.parametrize(
    ("cut", "depth", "pitch"),
    [
        ({"pattern": "peiner"}, 600, 600),
        ({"pattern": "anglo-saxon"}, 600, 432),
        ({"pattern": "cellular", "diameter": 400, "pitch": 640}, 560, 640),
    ],
)
def test_cuts_from_a_parent(ipe400, cut, depth, pitch):
    """Grünbauer's patterns are 1.5 h deep at a pitch of 1.5 h and 1.08 h. Cells add half of √(h_o² - s_o²)."""
    beam = ipe400(6000, cut=cut)
    assert (beam.section.depth, beam.holes[1].x - beam.holes[0].x) == pytest.approx((depth, pitch))
