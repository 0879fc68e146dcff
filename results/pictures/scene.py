"""Drawing a result with PyVista."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pyvista as pv

from vierendeel.results.pictures.frames import Frame, View, focus, frame, stud_arrows
from vierendeel.results.quantities import LABELS

if TYPE_CHECKING:
    from vierendeel.results.result import Result

INK = "#1c2530"


def grid_of(result: "Result", step: int | None, level: str) -> pv.UnstructuredGrid:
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


def label(plotter: pv.Plotter, name: str, text: str, height: float, colour: str = INK) -> None:
    """Text at the left edge, in place of the last of that name."""
    actor = plotter.add_text(
        text, position=(0.01, height), font_size=10, color=colour, name=name, viewport=True, render=False
    )
    actor.GetTextProperty().SetVerticalJustificationToTop()
    actor.prop.background_color, actor.prop.background_opacity = "white", 0.85


def draw(plotter: pv.Plotter, result: "Result", view: View, bars: bool = True, edges: bool = False) -> Frame:
    """Show a view in the active renderer, in place of the one before."""
    shown, panel = frame(result, view), plotter.renderers.active_index
    for name in ("layer 0", "layer 1", "outline 0", "outline 1", "studs", "stud key"):
        plotter.renderer.remove_actor(f"{name} {panel}", render=False)
    for title in list(plotter.scalar_bars.keys()) if bars else ():
        plotter.remove_scalar_bar(title, render=False)
    for i, layer in enumerate(shown.layers):
        surface = pv.PolyData.from_regular_faces(shown.points, layer.quads)
        surface.cell_data[layer.title] = layer.values
        bar = {
            "position_x": 0.06 + 0.48 * i,
            "position_y": 0.02,
            "width": 0.4,
            "height": 0.11,
            "color": INK,
            "fmt": "%.3g",
        }
        bar |= {
            "title": layer.title + "\n",
            "title_font_size": 21,
            "label_font_size": 20,
            "vertical": False,
            "unconstrained_font_size": True,
        }
        style = {"show_edges": edges, "edge_color": INK, "edge_opacity": 0.25, "ambient": 0.55, "diffuse": 0.5}
        quiet = {"render": False, "reset_camera": False}
        plotter.add_mesh(
            surface,
            name=f"layer {i} {panel}",
            cmap=layer.colours,
            clim=layer.limits,
            show_scalar_bar=bars,
            scalar_bar_args=bar,
            **style,
            **quiet,
        )
        outline = surface.extract_feature_edges(feature_edges=False, manifold_edges=False)
        plotter.add_mesh(outline, name=f"outline {i} {panel}", color=INK, line_width=1, **quiet)
    if view.studs and view.mode is None and result.has_fields and len(result.path.stud_x):
        feet, forces = stud_arrows(result, view, shown.points)
        length = 0.7 * result.beam.section.depth / (result.beam.stud_resistance / 1e3)
        cloud = pv.PolyData(feet)
        cloud["force"] = forces
        arrows = cloud.glyph(orient="force", scale="force", factor=length)
        plotter.add_mesh(arrows, name=f"studs {panel}", color="#d55e00", render=False, reset_camera=False)
        key = f"Arrows: force on one stud, up to {np.linalg.norm(forces, axis=1).max():.0f} kN"
        if bars:
            label(plotter, f"stud key {panel}", key, 0.21, "#d55e00")
    return shown


def aim(plotter: pv.Plotter, result: "Result", points: np.ndarray, zoom: bool, aspect: float, lift: float) -> None:
    """Look at the beam or its failure from the front and a little above. `lift` leaves room for the colour bars."""
    start, end = focus(result) if zoom else (0.0, result.beam.span)
    near = points[(points[:, 0] >= start) & (points[:, 0] <= end) & (np.abs(points[:, 2]) < result.beam.section.depth)]
    low, high = near[:, 1].min(), near[:, 1].max()
    half = max(0.55 * (end - start) / aspect, (0.72 + lift) * (high - low))
    centre = np.array([(start + end) / 2, (low + high) / 2 - lift * half, 0.0])
    plotter.enable_parallel_projection()
    plotter.camera_position = [centre + 3 * result.beam.span * np.array([-0.18, 0.26, 1.0]), centre, (0, 1, 0)]
    plotter.camera.parallel_scale = half
    plotter.reset_camera_clipping_range()


def render(result: "Result", path: Path, view: View) -> None:
    """A PNG of the whole beam above its failure, or a GIF of the same through the steps."""
    from PIL import Image

    animated = path.suffix.lower() == ".gif"
    views = [replace(view, step=step) for step in range(len(result.path.shear))] if animated else [view]
    views = views[:: 1 + len(views) // 60]
    zoomed = (True,) if view.zoom else (False, True) if view.mode is None and result.has_fields else (False,)
    heights = (330, 570) if len(zoomed) == 2 else (640,)
    plotter = pv.Plotter(
        off_screen=True, shape=(len(zoomed), 1), row_weights=heights, window_size=[1300, sum(heights)], border=False
    )
    plotter.set_background("white")
    plotter.enable_anti_aliasing("msaa")
    images, final = [], frame(result, replace(view, step=None) if animated else view).points
    for each in views:
        for row, zoom in enumerate(zoomed):
            plotter.subplot(row, 0)
            last = row == len(zoomed) - 1
            shown = draw(plotter, result, each, bars=last, edges=zoom)
            aim(plotter, result, final, zoom, 1300 / heights[row], 0.16 * last)
            if row == 0:
                label(plotter, "caption", shown.caption, 0.99)
        plotter.render()
        images.append(Image.fromarray(plotter.screenshot(return_img=True)))
    plotter.close()
    if animated:
        images[0].save(
            path, save_all=True, append_images=images[1:], duration=[300] * (len(images) - 1) + [1500], loop=0
        )
    else:
        images[0].save(path)
