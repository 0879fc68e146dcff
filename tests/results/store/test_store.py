import json
import os
from pathlib import Path

import h5py
import meshio
import numpy as np
import pytest

from vierendeel import InputError, compare, load_result
from vierendeel.fe.core.jit import remove_unused

SAMPLES = Path(__file__).parent / "samples"


def test_a_result_comes_back_whole(pb4, tmp_path):
    loaded = load_result(pb4.save(tmp_path / "result.h5").parent)
    assert loaded.to_dict() == json.loads(json.dumps(pb4.to_dict())) and loaded.beam.to_dict() == pb4.beam.to_dict()
    assert np.array_equal(loaded.fields.values, pb4.fields.values) and np.array_equal(
        loaded.path.stud_pull, pb4.path.stud_pull
    )
    assert loaded.summary == pb4.summary and loaded.codes["p355"]["load_factor"] > 0
    with pytest.raises(InputError, match="exists already"):
        pb4.save(tmp_path / "result.h5")


def test_format_1_still_opens():
    """Regression: these are our own stored outputs. Never write them again; add a sample for each new format."""
    result = load_result(SAMPLES / "result-1.h5")
    assert result.fe["failure_shear_kN"] == pytest.approx(result.cut(1000)["total"]["V_kN"], rel=1e-3)
    assert result.beam.span == 4000 and result.methods["ppm"]["against_fe"]["ratio"] > 0
    assert (
        len(result.field()) == len(result.fields.quads)
        and result.path.stud_slip.shape[1] == 14
        and len(result.modes.shapes) == 1
    )
    study = compare(SAMPLES / "study-1", "ppm")
    assert study.statistics["ppm"]["all_ratios"]["count"] == 2 and "earlier solver" in study.warnings[0]


@pytest.mark.parametrize("name", ["result-1-7736433.h5", "result-2.h5"])
def test_later_samples_still_open(name):
    """Regression, as above. The beam of format 2 has a fixed end."""
    result = load_result(SAMPLES / name)
    assert result.fe["failure_shear_kN"] == pytest.approx(result.cut(500)["total"]["V_kN"], rel=0.01)
    assert result.beam.determinate == (name != "result-2.h5") and "Sample" in result._repr_html_()


def test_format_3_keeps_its_stages():
    """Regression, as above. Its beam has a held load, and is heated to 500 °C."""
    result = load_result(SAMPLES / "result-3.h5")
    cut = result.cut(500, result.fe["failure_step"])
    assert result.fe["failure_shear_kN"] == pytest.approx(cut["total"]["V_kN"], rel=0.01)
    assert result.path.temperature[-1] == 500 and result.path.shares[-1, 2] == 1


def test_format_4_keeps_its_strains_and_its_test():
    """Regression, as above. Its test is made up."""
    result = load_result(SAMPLES / "result-4.h5")
    assert (
        result.gauges["e"][-1] > 1e-3
        and result.test["peak_kN"] == 200
        and len(result.test["gauges"]["d"]["reading"]) == 4
    )


def test_idle_kernels_are_removed_and_nothing_else(tmp_path):
    folders = {"old": "a" * 16, "recent": "b" * 16, "a user's": "c" * 16, "misnamed": "notes"}
    for kind, name in folders.items():
        (tmp_path / name).mkdir()
        (tmp_path / name / ("thesis.tex" if kind == "a user's" else "kernel.nbc")).touch()
        if kind != "recent":
            os.utime(tmp_path / name, (0, 0))
    remove_unused(tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == list(folders.values())[1:]


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        ("cut", "cut off"),
        ("text", "not a vierendeel"),
        ("foreign", "not a vierendeel"),
        ("newer", "upgrade"),
        ("link", "damaged"),
        ("huge", "limit"),
    ],
)
def test_files_that_are_not_sound_results(tmp_path, damage, cause):
    path, content = tmp_path / "r.h5", (SAMPLES / "result-1.h5").read_bytes()
    path.write_bytes({"cut": content[: len(content) // 2], "text": b"span = 1"}.get(damage, content))
    if damage not in ("cut", "text"):
        with h5py.File(path, "r+") as file:
            file.attrs.update({"foreign": {"format": "other"}, "newer": {"format_version": 99}}.get(damage, {}))
            del file["path/shear"]
            if damage == "link":
                file["path/shear"] = h5py.ExternalLink(SAMPLES / "result-1.h5", "path/shear")
            else:
                file.create_dataset("path/shear", (10**6, 10**6), "f8", chunks=(10, 10))
    with pytest.raises(InputError, match=cause):
        load_result(path)


def test_the_series_reads_back(pb4, tmp_path):
    index = pb4.picture(tmp_path / "pb4.pvd").read_text()
    assert index.count("<DataSet") == len(pb4.path.shear)
    last = meshio.read(tmp_path / index.rpartition('file="')[2].partition('"')[0])
    assert np.array_equal(last.cell_data["von_mises"][0], pb4.field(step=-1)) and np.array_equal(
        last.point_data["displacement"], pb4.fields.displacements[-1]
    )


def test_arrays_table_mesh_and_notebook(pb4):
    assert pb4.table()["shear_kN"][pb4.step()] == pb4.fe["failure_shear_kN"]
    assert (
        pb4.field("principal_max") >= pb4.field("principal_min")
    ).all() and 285 < pb4.field().max() <= 1.2 * 285 + 1e-3
    assert pb4.mesh().n_cells == pb4.fe["elements"] and "failure shear" in pb4._repr_html_()
    with pytest.raises(InputError, match="did you mean 'von_mises'"):
        pb4.field("mises")


def test_format_5_keeps_its_events_and_its_upper_faces():
    """Regression, as above. In sagging, the upper face of the slab is the more compressed."""
    result = load_result(SAMPLES / "result-5.h5")
    events = {event["name"]: event for event in result.fe["events"]}
    assert result.path.load_factor[events["first-yield"]["step"]] == events["first-yield"]["load_factor"]
    assert result.fe["net_failure_shear_kN"] and result.path.relative_load.max() == 1
    top, bottom = (result.field("stress_xx", 1, level)[result.fields.part == 4].mean() for level in ("top", "bottom"))
    assert top < bottom


def test_format_6_keeps_the_uplift_of_its_studs_and_format_5_has_none():
    new, old = (load_result(SAMPLES / f"result-{version}.h5") for version in (6, 5))
    assert new.path.stud_uplift.shape == new.path.stud_slip.shape and new.path.stud_pulled_out.max() > 0
    assert 0 < new.fe["slab_shear_share"] < 1
    assert old.path.stud_uplift.size == 0 and old.fe["slab_shear_share"] is None
