import io
import shutil
import subprocess
import sys
import warnings

import numpy as np
import pytest
from PIL import Image

from vierendeel import AnalysisError, InputError, load_result
from vierendeel.results.pictures import image_files
from vierendeel.results.pictures.frames import View


def coloured(image):
    """The share of pixels that are neither white, grey nor black."""
    return (np.ptp(np.asarray(image.convert("RGB")).astype(int), axis=2) > 40).mean()


@pytest.fixture(scope="module")
def sample(examples):
    return examples.parent / "tests/results/samples/result-1.h5"


def test_an_animation_has_a_frame_for_each_step(sample, tmp_path):
    result = load_result(sample)
    try:
        image = Image.open(result.picture(tmp_path / "a.gif", field="plastic_strain", zoom=True, studs=True))
    except AnalysisError as error:
        pytest.skip(str(error))
    assert image.n_frames == len(result.path.shear) and coloured(image) > 0.05


def test_a_crash_of_the_renderer_leaves_a_flat_picture(pb4, monkeypatch):
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: subprocess.CompletedProcess([], -11, "", ""))
    with pytest.warns(UserWarning, match="apt-get install libosmesa6"):
        assert coloured(Image.open(io.BytesIO(image_files.image(pb4, View())))) > 0.05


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
do("key m")
assert viewer.view.mode == 1
"""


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
    assert done.returncode == 0, done.stdout + done.stderr
    assert coloured(Image.open(tmp_path / "w.png")) > 0.05
