"""The level "top" is the upper face of a plate that lies flat, and one stated side of a plate that stands upright."""

import h5py
import numpy as np
import pytest

import vierendeel
from vierendeel.meshes.parts import Part

OPENING = {"shape": "rectangular", "length": 300, "height": 200, "reinforcement": {"width": 60, "thickness": 12}}
COARSE = {"mesh_size": 60, "until": "deflection", "deflection_limit": 2, "concrete": "elastic", "imperfection": 0}
COMPOSITE = {"slab": {"width": 900, "thickness": 100, "fc": 30}, "studs": {"spacing": 200, "first": 100}}


def top_less_bottom(result, part, x, reach, field="stress_xx"):
    """In the elements of a part that lie within `reach` of x."""
    fields = result.fields
    centres = fields.nodes[fields.quads].mean(axis=1)
    chosen = (fields.part == part) & (np.abs(centres[:, 0] - x) < reach)
    assert chosen.any()
    return (result.field(field, 1, "top") - result.field(field, 1, "bottom"))[chosen], centres[chosen]


def two_point_loads(*places):
    return [{"kind": "point", "x": x, "value": 1000} for x in places]


@pytest.mark.parametrize(
    "changes",
    [
        pytest.param(COMPOSITE, id="mirrored"),
        pytest.param({"segments": [{"depth": [380, 440]}], "lateral_restraint": "supports"}, id="tapered"),
    ],
)
def test_under_sagging_the_top_of_every_level_plate_is_the_more_compressed(ipe400, changes):
    """By beam theory: the stress falls with height, in the length of constant moment between two loads."""
    tables = {"openings": [OPENING | {"x": 2000}], "loads": two_point_loads(800, 3200), "analysis": COARSE}
    result = vierendeel.run(ipe400(4000, **tables | changes))
    parts = [Part.TOP_FLANGE, Part.BOTTOM_FLANGE, Part.FLAT]
    if result.beam.slab:
        parts.append(Part.SLAB)
    for part in parts:
        for x in (1930, 2070):
            difference, _ = top_less_bottom(result, part, x, 65)
            assert (difference < 0).all(), (part, x)


def test_the_top_of_a_stiffener_is_its_right_face_in_both_halves(ipe400):
    """In a symmetric beam, the right face of one stiffener is the mirror image of the left face of the other."""
    result = vierendeel.run(ipe400(4000, loads=two_point_loads(800, 3200), analysis=COARSE))
    left, _ = top_less_bottom(result, Part.STIFFENER, 800, 5)
    right, _ = top_less_bottom(result, Part.STIFFENER, 3200, 5)
    assert np.abs(left).max() > 0
    assert np.sort(left) == pytest.approx(np.sort(-right), abs=1e-3 * float(np.abs(left).max()))


def test_a_stored_result_is_turned_the_right_way_up_once(samples, tmp_path):
    """The sample is a sagging composite beam, whose slab and flanges were stored upside down."""
    result = vierendeel.load_result(samples / "result-1.h5")
    with h5py.File(samples / "result-1.h5") as file:
        stored = file["fields/values"][()]
    lies_flat = np.isin(result.fields.part, (Part.TOP_FLANGE, Part.BOTTOM_FLANGE, Part.SLAB))
    assert np.array_equal(result.fields.values[:, lies_flat, :, :7], stored[:, lies_flat, ::-1])
    assert np.array_equal(result.fields.values[:, ~lies_flat, :, :7], stored[:, ~lies_flat])
    assert top_less_bottom(result, Part.SLAB, 2000, 600)[0].mean() < 0

    again = vierendeel.load_result(result.save(tmp_path / "again.h5"))
    assert np.array_equal(again.fields.values, result.fields.values)


@pytest.mark.parametrize("name", ["result-1-7736433.h5", "result-2.h5", "result-3.h5", "result-4.h5"])
def test_a_stored_result_in_plane_stress_has_no_faces_to_turn(samples, name):
    result = vierendeel.load_result(samples / name)
    with h5py.File(samples / name) as file:
        assert np.array_equal(result.fields.values[..., :7], file["fields/values"][()])
    assert not result.field("shear_slip").any()
