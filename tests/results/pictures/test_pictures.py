import io
import shutil
import subprocess
import sys
import warnings

import numpy as np
import pytest
from PIL import Image

from vierendeel import InputError, check, load_result
from vierendeel.meshes.parts import Part
from vierendeel.results.pictures import image_files
from vierendeel.results.pictures.frames import View, frame
from vierendeel.results.pictures.raster import Canvas, halves
from vierendeel.results.pictures.smoothing import Plates


def coloured(image):
    """The share of pixels that are neither white, grey nor black."""
    return (np.ptp(np.asarray(image.convert("RGB")).astype(int), axis=2) > 40).mean()


@pytest.fixture(scope="module")
def sample(samples):
    return samples / "result-1.h5"


def test_an_animation_has_a_frame_for_each_step(sample, tmp_path):
    result = load_result(sample)
    image = Image.open(result.picture(tmp_path / "a.gif", field="stress_xx", zoom=True, studs=True))
    image.seek(image.n_frames - 1)
    assert image.n_frames == len(result.path.shear) and coloured(image) > 0.05


def test_a_still_shows_the_beam(pb4):
    assert coloured(Image.open(io.BytesIO(image_files.image(pb4, View())))) > 0.05


def test_the_nearer_face_hides_the_other_and_its_bands_follow_its_values():
    canvas, square = Canvas(10, 20), np.array([[[0, 0, 0], [20, 0, 0], [20, 10, 0], [0, 10, 0]]], dtype=float)
    red, blue, green = np.eye(3)[[0, 2, 1]]
    canvas.fill(
        halves(square * (1, 0.5, 1) + (0, 0, 1)), halves(np.array([[0, 2, 2, 0]])), np.array([red, blue]), [1, 1]
    )
    canvas.fill(halves(square), np.zeros((2, 3)), green[None], [1, 1])
    expected = np.block([[np.full((5, 10), 0), np.full((5, 10), 2)], [np.full((5, 20), 1)]])
    assert np.array_equal(canvas.pixels.argmax(axis=2), expected)


def test_the_interactive_page_is_self_contained(sample, tmp_path):
    page = load_result(sample).picture(tmp_path / "a.html").read_text(encoding="utf-8")
    assert "mesh3d" in page and "Steel: von Mises stress, MPa" in page and "<script src" not in page


@pytest.mark.parametrize(
    ("name", "view", "cause"),
    [("a.jpg", {}, "must end in"), ("a.png", {"step": 99}, "steps 0 to"), ("a.png", {"mode": 5}, "1 buckling")],
)
def test_bad_views(sample, tmp_path, name, view, cause):
    with pytest.raises(InputError, match=cause), warnings.catch_warnings(action="error"):
        load_result(sample).picture(tmp_path / name, **view)


WINDOW = """
import subprocess, sys, time
from vierendeel import load_result
from vierendeel.results.pictures.window import Viewer
from vierendeel.results.pictures.frames import View

viewer = Viewer(load_result(sys.argv[1]), View())
viewer.plotter.show(interactive_update=True)
viewer.plotter.update()
print("opened", flush=True)

def do(command):
    subprocess.run(["xdotool", *command.split()], check=True)
    for _ in range(8):
        time.sleep(0.03)
        viewer.plotter.update()

last = viewer.view.step
do("mousemove 600 500")
do("key n l k z Left")
seen = viewer.view
assert (seen.field, seen.level, seen.step) == ("principal_max", "bottom", last - 1) and seen.studs and seen.zoom, seen
viewer.plotter.screenshot(sys.argv[2])
do("mousemove 345 95 click 1")
assert viewer.view.step <= 1, viewer.view
do("mousemove 500 284 click 1")
assert viewer.cut and "cut" in viewer.plotter.actors, viewer.cut
do("mousemove 650 520 click 3")
assert "probe" in viewer.plotter.actors
do("key m")
assert viewer.view.mode == 1
"""


@pytest.mark.slow
def test_the_window_answers_keys_and_its_slider(sample, tmp_path):
    if not (shutil.which("xvfb-run") and shutil.which("xdotool")):
        pytest.skip("Xvfb and xdotool are not installed")
    command = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1400x900x24",
        sys.executable,
        "-c",
        WINDOW,
        sample,
        tmp_path / "w.png",
    ]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    if "opened" not in done.stdout and (done.returncode != 1 or "GL" in done.stderr):
        pytest.skip("no OpenGL window can be opened here")
    assert done.returncode == 0, done.stdout + done.stderr
    assert coloured(Image.open(tmp_path / "w.png")) > 0.05


def test_contours_are_smooth_within_a_plate_and_never_cross_a_junction(pb4):
    fields = pb4.fields
    plates = Plates.of(fields.quads, fields.part, fields.part != Part.SLAB)
    own = fields.part[fields.part != Part.SLAB]
    assert np.array_equal(plates.at_nodes(own.astype(float))[plates.quads], np.repeat(own[:, None], 4, axis=1))
    assert len(plates.nodes) < 1.5 * len(own) and np.array_equal(
        plates.nodes[plates.quads], fields.quads[fields.part != Part.SLAB]
    )
    by_element = frame(pb4, View(smooth=False)).layers[0]
    assert by_element.values[by_element.plates.quads[:, 0]] == pytest.approx(pb4.field()[by_element.elements])


def test_a_picture_states_its_load_limit_and_scale_in_the_readers_units(pb4):
    shown = frame(pb4, View(field="plastic_strain"))
    printed = float(shown.caption.partition("shear ")[2].split()[0])
    assert printed == pytest.approx(158, abs=0.5)  # regression
    assert "l_o/60" in shown.caption and "Displacements ×" in shown.note
    assert [mark.name for mark in shown.marks] == ["load", "stud slip"]
    assert frame(pb4, View()).layers[0].scale.levels[:3] == [0, 50, 100]


@pytest.mark.parametrize("figure", ["elevation", "curve", "utilisation"])
def test_vector_figures_have_the_columns_width(sample, tmp_path, figure):
    text = load_result(sample).picture(tmp_path / "a.svg", figure=figure, width=90).read_text("utf-8")
    assert (
        float(text.partition('width="')[2].partition("pt")[0]) == pytest.approx(90 / 25.4 * 72) and "<image" not in text
    )


def test_the_drawing_names_the_keys(examples, tmp_path):
    text = check(examples / "g3.toml").drawing(tmp_path / "a.svg").read_text("utf-8")
    assert all(label in text for label in ("height 190", "anchorage 100", "gap 8", "flange_width 140"))


def test_the_page_answers_its_controls(sample, tmp_path, browser):
    result = load_result(sample)
    script = """
        byId("field").value = "principal_min";
        byId("step").value = 2;
        show();
        const total = byId("forces").rows[3].cells[2].textContent;
        return [Math.min(...byId("beam").data[0].intensity), byId("curve").data[1].y[0], total];
    """
    least, shear, total = browser(result.picture(tmp_path / "a.html"), script)
    assert least == pytest.approx(frame(result, View("principal_min", step=2)).layers[0].values.min(), rel=1e-3)
    assert shear == pytest.approx(result.path.shear[2] / 1e3) == pytest.approx(float(total.split()[0]), rel=0.01)
