import math

import pytest

from vierendeel import Beam, InputError, load_beam
from vierendeel.cases import statics
from vierendeel.cases.files import beam_toml
from vierendeel.cases.published.specimens import specimen_names


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"openings.0.height": 380}, "openings.0", "cuts the"),
        ({"openings.0.x": 100}, "openings.0", "leaves the span"),
        ({"openings.1": {"shape": "circular", "x": 1300, "diameter": 200}}, "openings.1", "overlaps"),
        ({"openings.0.length": -5}, "openings.0.length", "positive"),
        ({"steel.section": "IPE401"}, "steel.section", "IPE400"),
        ({"span": 4}, "span", '"4 m"'),
        ({"steel.fy": 355e6}, "steel.fy", "Pa"),
        ({"studs.resistance": 90}, "studs.resistance", '"90 kN"'),
        ({"span": "4 kN"}, "span", "not a unit of length"),
        ({"span": "4,000"}, "span", "ambiguous"),
        ({"span": math.nan}, "span", "finite"),
        ({"loads.0.x": 5000}, "loads.0.x", "between the supports"),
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
    assert c1.replace(studs | {"slab.deck_depth": 0}).stud_resistance == pytest.approx(102.07e3, rel=1e-3)
    assert c1.replace(studs).stud_resistance == pytest.approx(0.6 * 102.07e3, rel=1e-3)


def test_statics_of_a_uniform_load(s1):
    beam = s1.replace({"loads.0": {"kind": "uniform", "value": "10 kN/m"}})
    assert statics.actions(statics.applied(beam), 4000, 1000) == pytest.approx((10e3, 15e6))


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
