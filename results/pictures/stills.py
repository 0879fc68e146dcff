"""Shaded pictures of the beam in three dimensions: a still, or an animation of the steps."""

import io
from dataclasses import replace

import numpy as np
from matplotlib.colors import to_rgb
from PIL import Image

from vierendeel.results.pictures.camera import Camera, camera, panels
from vierendeel.results.pictures.frames import Frame, View, banded, frame
from vierendeel.results.pictures.plate import captioned
from vierendeel.results.pictures.raster import Canvas, halves
from vierendeel.results.pictures.style import INK, QUICK_PNG, figure_image, styled
from vierendeel.results.solved import Solved

WIDTH, TALLEST = 8.0, 0.45  # inches, and the most height of a panel over its width
STILL_DPI, MOVING_DPI = 160, 110
SAMPLES = 2  # along each side of a pixel
LIGHT, AMBIENT = np.array([-0.3, 0.6, 0.74]), 0.66  # its direction in the camera's axes, and the share that is even
BORDER, MARK = 0.75, 1.5  # widths of lines, in pixels
MOST_FRAMES, FRAME_MS, LAST_FRAME_MS = 60, 300, 1500


def _panel(shown: Frame, eye: Camera, columns: int) -> np.ndarray:
    rows = round(columns * min(eye.height / eye.width, TALLEST))
    canvas, scale = Canvas(SAMPLES * rows, SAMPLES * columns), SAMPLES * rows / eye.height

    def on_canvas(points: np.ndarray) -> np.ndarray:
        seen = (points - eye.centre) @ eye.axes.T
        return np.asarray(seen * (scale, -scale, scale) + (SAMPLES * columns / 2, SAMPLES * rows / 2, 0))

    def fill(corners: np.ndarray, bands: np.ndarray, colours: list[str]) -> None:
        normals = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) @ eye.axes.T
        facing = normals @ LIGHT * np.sign(normals[:, 2]) / np.maximum(np.linalg.norm(normals, axis=1), 1e-12)
        light = AMBIENT + (1 - AMBIENT) * np.clip(facing, 0, 1)
        canvas.fill(halves(on_canvas(corners)), halves(bands), np.array(list(map(to_rgb, colours))), light.repeat(2))

    for layer in shown.layers:
        solid = layer.solid
        fill(solid.points[solid.faces], banded(layer)[solid.source][solid.faces], layer.scale.colours)
        canvas.stroke(on_canvas(solid.points[solid.edges]), np.array(to_rgb(INK)), SAMPLES * BORDER)
    for body in shown.bodies:
        fill(body.points[body.faces], np.zeros(body.faces.shape), [body.colour])
    for mark in shown.marks:
        canvas.stroke(on_canvas(mark.segments), np.array(to_rgb(mark.colour)), SAMPLES * MARK)
    return np.asarray(Image.fromarray(canvas.pixels).reduce(SAMPLES))


@styled
def _page(shown: Frame, eyes: list[Camera], dpi: int) -> Image.Image:
    """The panels are pasted in once the page is laid out, so that they are drawn at just their size."""
    figure, every = captioned(shown, [min(eye.height / eye.width, TALLEST) for eye in eyes], WIDTH)
    for axes, eye in zip(every, eyes):
        axes.set(xlim=(0, 1), ylim=(0, min(eye.height / eye.width, TALLEST)))
    page = figure_image(figure, dpi)
    for axes, eye in zip(every, eyes):
        box = axes.get_position()
        panel = Image.fromarray(_panel(shown, eye, int(box.width * page.width)))
        page.paste(panel, (round(box.x0 * page.width), round((1 - box.y1) * page.height)))
    return page


def still(result: Solved, view: View) -> bytes:
    """A PNG of the whole beam above its failure."""
    shown, buffer = frame(result, view), io.BytesIO()
    _page(shown, [camera(result, shown, zoom) for zoom in panels(result, view)], STILL_DPI).save(
        buffer, "png", **QUICK_PNG
    )
    return buffer.getvalue()


def animation(result: Solved, view: View) -> bytes:
    """A GIF of the same, through the steps."""
    final, count, buffer = frame(result, replace(view, step=None)), len(result.path.shear), io.BytesIO()
    eyes = [camera(result, final, zoom) for zoom in panels(result, view)]
    steps = range(0, count, 1 + count // MOST_FRAMES)
    first, *others = (_page(frame(result, replace(view, step=step)), eyes, MOVING_DPI) for step in steps)
    first.save(
        buffer, "gif", save_all=True, append_images=others, duration=[FRAME_MS] * len(others) + [LAST_FRAME_MS], loop=0
    )
    return buffer.getvalue()
