"""An interactive page that needs no server, no network and no OpenGL on the machine that writes it."""

import html
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
import plotly.graph_objects as go

from vierendeel.results.pictures.frames import Frame, View, frame

if TYPE_CHECKING:
    from vierendeel.results.result import Result

MOST_FRAMES = 25


def _surfaces(shown: Frame) -> list[go.Mesh3d]:
    x, y, z = shown.points.astype(np.float32).T
    traces = []
    for n, layer in enumerate(shown.layers):
        i, j, k = np.concatenate((layer.quads[:, :3], layer.quads[:, [0, 2, 3]])).astype(np.int32).T
        bar = {
            "title": {"text": layer.title, "side": "top"},
            "orientation": "h",
            "x": 0.25 + 0.5 * n,
            "y": 0,
            "len": 0.42,
        }
        colour = {"colorscale": layer.colours, "cmin": layer.limits[0], "cmax": layer.limits[1], "colorbar": bar}
        values = {"intensity": np.tile(layer.values, 2), "intensitymode": "cell", "hovertemplate": "%{intensity:.4g}"}
        light = {"flatshading": True, "lighting": {"ambient": 0.9, "diffuse": 0.2, "specular": 0}}
        traces.append(go.Mesh3d(x=x, y=-z, z=y, i=i, j=j, k=k, name=layer.title, **colour, **values, **light))
    return traces


def interactive_page(result: "Result", view: View) -> str:
    """Drag to turn the beam; a slider runs through the load steps, or through the modes."""
    if result.modes and (view.mode or not result.has_fields):
        name, first = "mode", (view.mode or 1) - 1
        views = {n + 1: replace(view, mode=n + 1) for n in range(len(result.modes.shapes))}
    else:
        count, chosen = len(result.path.shear), result.step(view.step)
        steps = sorted({*range(0, count, 1 + count // MOST_FRAMES), chosen})
        name, first, views = "step", steps.index(chosen), {step: replace(view, step=step) for step in steps}
    frames = []
    for number, each in views.items():
        shown = frame(result, each)
        frames.append(
            go.Frame(data=_surfaces(shown), name=str(number), layout={"title": {"text": html.escape(shown.caption)}})
        )
    jump = {"mode": "immediate", "frame": {"duration": 0, "redraw": True}}
    stops = [{"label": each.name, "method": "animate", "args": [[each.name], jump]} for each in frames]
    size = np.ptp(shown.points, axis=0) + result.beam.section.depth / 10
    x, y, z = 2.2 * size / size.max()
    scene: dict[str, object] = {axis: {"visible": False} for axis in ("xaxis", "yaxis", "zaxis")}
    scene |= {"aspectratio": {"x": x, "y": z, "z": y}, "camera": {"eye": {"x": -0.2, "y": -1.3, "z": 0.35}}}
    figure = go.Figure(frames[first].data, frames[first].layout, frames)
    slider = {"steps": stops, "active": first, "currentvalue": {"prefix": f"{name} "}, "y": -0.02}
    figure.update_layout(scene=scene, sliders=[slider], margin={"l": 20, "r": 20, "t": 50, "b": 10}, template="none")
    return str(figure.to_html(include_plotlyjs=True, auto_play=False, config={"displaylogo": False}))
