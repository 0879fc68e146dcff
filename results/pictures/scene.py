"""Drawing a result with PyVista."""

import io
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pyvista as pv
from PIL import Image

from vierendeel.results.pictures.frames import Frame, View, banded, focus, frame, wants_detail
from vierendeel.results.pictures.plate import captioned
from vierendeel.results.pictures.style import INK, figure_bytes, styled
from vierendeel.results.quantities import LABELS
from vierendeel.results.solved import Solved

WIDTH, DPI = 8.0, 160  # inches, and dots in each
EYE = -0.2, 0.3, 1.0
SIDEWAYS = {
    "lateral-torsional-buckling": (-3.5, 0.75, 1.0),
    "web-post-buckling": (-0.8, 0.25, 1.0),
}  # seen from one end


def grid_of(result: Solved, step: int | None, level: str) -> pv.UnstructuredGrid:
    source = result.modes if result.modes and not result.has_fields else result.fields
    grid = pv.UnstructuredGrid({pv.CellType.QUAD: source.quads}, source.nodes.copy())
    grid.cell_data["part"] = source.part
    if result.has_fields:
        grid.point_data["displacement"] = result.fields.displacements[result.step(step)]
        for name in LABELS:
            grid.cell_data[name] = result.field(name, step, level)
        grid.set_active_scalars("von_mises")
        grid.set_active_vectors("displacement")
    elif result.modes:
        for number, shape in enumerate(result.modes.shapes, start=1):
            grid.point_data[f"mode_{number}"] = shape
    return grid


def _lines(segments: np.ndarray) -> pv.PolyData:
    return pv.line_segments_from_points(segments.reshape(-1, 3))


def draw(plotter: pv.Plotter, shown: Frame, bars: bool = False, weight: float = 1.0) -> None:
    """Show a frame in place of the one before. `weight` multiplies the width of lines."""
    for name in [name for name in plotter.renderer.actors if name.startswith("beam ")]:
        plotter.remove_actor(name, render=False)
    for title in list(plotter.scalar_bars.keys()):
        plotter.remove_scalar_bar(title, render=False)
    quiet = {"render": False, "reset_camera": False}
    for i, layer in enumerate(shown.layers):
        scale, surface = (
            layer.scale,
            pv.PolyData.from_regular_faces(shown.points[layer.plates.nodes], layer.plates.quads),
        )
        surface.point_data[scale.title] = banded(layer)
        bar = {
            "position_x": 0.06 + 0.48 * i,
            "position_y": 0.05,
            "width": 0.4,
            "height": 0.09,
            "color": INK,
            "n_labels": 0,
        }
        bar |= {
            "title": scale.title + "\n",
            "title_font_size": 17,
            "label_font_size": 14,
            "unconstrained_font_size": True,
        }
        colours = {"cmap": scale.colours, "clim": (0, len(scale.colours)), "n_colors": len(scale.colours)}
        ticks = {"annotations": {float(n): f"{level:g}" for n, level in enumerate(scale.levels) if n % 2 == 0}}
        light = {"ambient": 0.72, "diffuse": 0.3, "show_scalar_bar": bars, "scalar_bar_args": bar}
        plotter.add_mesh(surface, name=f"beam layer {i}", **colours, **ticks, **light, **quiet)
        borders = _lines(shown.points[layer.plates.borders])
        plotter.add_mesh(borders, name=f"beam border {i}", color=INK, line_width=weight, lighting=False, **quiet)
    for mark in shown.marks:
        look = {"color": mark.colour, "line_width": 2 * weight, "lighting": False}
        plotter.add_mesh(_lines(mark.segments), name=f"beam {mark.name}", **look, **quiet)


def aim(plotter: pv.Plotter, result: Solved, shown: Frame, zoom: bool) -> tuple[float, float]:
    """Look at the beam or its failure from a little above. Returns the width and height in view."""
    beam, mechanism = result.beam, str(result.summary.mechanism) if result.has_fields else ""
    start, end = focus(result) if zoom and not mechanism.startswith("lateral") else (-np.inf, np.inf)
    points = np.concatenate(
        [*(shown.points[layer.plates.nodes] for layer in shown.layers), *(m.segments[:, 0] for m in shown.marks)]
    )
    near = points[
        (points[:, 0] >= start)
        & (points[:, 0] <= end)
        & (np.abs(points[:, 2]) < (0.9 if zoom else 9) * beam.section.depth)
    ]
    eye = np.array(SIDEWAYS.get(mechanism, EYE)) if zoom else np.array(EYE) * (0.3, 1, 1)
    right = np.cross((0, 1, 0), eye)
    axes = np.array([vector / np.linalg.norm(vector) for vector in (right, np.cross(eye, right), eye)])
    seen = near @ axes.T
    centre = (seen.min(axis=0) + seen.max(axis=0)) / 2 @ axes
    plotter.enable_parallel_projection()
    plotter.camera_position = [centre + 3 * beam.span * eye, centre, (0, 1, 0)]
    width, height = np.ptp(seen[:, :2], axis=0) * (1.04, 1.08)
    return float(width), float(height)


@styled
def render(result: Solved, path: Path, view: View) -> None:
    """A PNG of the whole beam above its failure, or a GIF of the same through the steps."""
    animated = path.suffix.lower() == ".gif"
    views = [replace(view, step=step) for step in range(len(result.path.shear))] if animated else [view]
    zooms = (True,) if view.zoom else (False, True) if wants_detail(result, view) else (False,)
    plotter, images = pv.Plotter(off_screen=True), []
    plotter.set_background("white")
    final, fine = frame(result, replace(view, step=None) if animated else view), 1 if animated else 2
    for each in views[:: 1 + len(views) // 60]:
        shown, shots = frame(result, each), []
        draw(plotter, shown, weight=1.5 * fine)
        for zoom in zooms:
            width, height = aim(plotter, result, final, zoom)
            share = min(height / width, 0.45)
            plotter.window_size = [int(fine * WIDTH * DPI), int(fine * WIDTH * DPI * share)]
            plotter.camera.parallel_scale = height / 2
            plotter.reset_camera_clipping_range()
            plotter.render()
            shots.append(plotter.screenshot(return_img=True))
        figure, panels = captioned(shown, [shot.shape[0] / shot.shape[1] for shot in shots], WIDTH)
        for axes, shot in zip(panels, shots):
            axes.imshow(shot)
        images.append(Image.open(io.BytesIO(figure_bytes(figure, "png", 110 if animated else DPI))).convert("RGB"))
    plotter.close()
    pace: dict[str, Any] = {
        "save_all": True,
        "append_images": images[1:],
        "duration": [300] * (len(images) - 1) + [1500],
        "loop": 0,
    }
    images[0].save(path, **pace if animated else {})
