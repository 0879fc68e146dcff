"""Drawing a result with PyVista."""

import numpy as np
import pyvista as pv

from vierendeel.fe.records.quantities import LABELS
from vierendeel.results.pictures.camera import camera
from vierendeel.results.pictures.frames import Frame, banded
from vierendeel.results.pictures.style import INK
from vierendeel.results.solved import Solved

LIGHT = {"ambient": 0.55, "diffuse": 0.55}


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
        scale, solid = layer.scale, layer.solid
        surface = pv.PolyData.from_regular_faces(solid.points, solid.faces)
        surface.point_data[scale.title] = banded(layer)[solid.source]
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
        light = LIGHT | {"show_scalar_bar": bars, "scalar_bar_args": bar}
        plotter.add_mesh(surface, name=f"beam layer {i}", **colours, **ticks, **light, **quiet)
        borders = _lines(solid.points[solid.edges])
        plotter.add_mesh(borders, name=f"beam border {i}", color=INK, line_width=weight, lighting=False, **quiet)
    for body in shown.bodies:
        block = pv.PolyData.from_regular_faces(body.points, body.faces)
        plotter.add_mesh(block, name=f"beam {body.name}", color=body.colour, **LIGHT, **quiet)
    for mark in shown.marks:
        look = {"color": mark.colour, "line_width": 2 * weight, "lighting": False}
        plotter.add_mesh(_lines(mark.segments), name=f"beam {mark.name}", **look, **quiet)


def aim(plotter: pv.Plotter, result: Solved, shown: Frame, zoom: bool) -> tuple[float, float]:
    """Look at the beam or its failure. Returns the width and height in view."""
    eye = camera(result, shown, zoom)
    plotter.enable_parallel_projection()
    plotter.camera_position = [eye.centre + 3 * result.beam.span * eye.axes[2], eye.centre, (0, 1, 0)]
    return eye.width, eye.height
