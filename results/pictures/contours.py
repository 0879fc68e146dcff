"""The elevation with its contours, as vectors. It needs no OpenGL."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.tri import Triangulation

from vierendeel.meshes.parts import Part
from vierendeel.results.pictures.bodies import CUT
from vierendeel.results.pictures.frames import Frame, Layer, View, focus, frame, wants_detail
from vierendeel.results.pictures.plate import captioned
from vierendeel.results.pictures.solids import thickness_of
from vierendeel.results.pictures.style import INK, styled
from vierendeel.results.solved import Solved

Patch = tuple[np.ndarray, np.ndarray, np.ndarray]  # points in the plane, quadrilaterals, and values at the points


def _seen_from_the_side(result: Solved, shown: Frame, layer: Layer, modes: bool) -> list[Patch]:
    """What lies in the web's plane is drawn as it is. A flange or slab is a strip with its values on the web line."""
    mesh, beam = result.modes if modes and result.modes else result.fields, result.beam
    quads, nodes, part = layer.plates.quads, layer.plates.nodes, mesh.part[layer.elements]
    points, corners = shown.points[nodes, :2], mesh.nodes[nodes][quads]
    upright = np.ptp(corners[:, :, 2], axis=1) < 0.3 * np.ptp(corners[:, :, :2], axis=1).min(axis=1)
    patches = [(points, quads[upright | (part == Part.WEB)], layer.values)]
    on_line = np.isin(nodes, mesh.quads[mesh.part == Part.WEB]) | (np.abs(mesh.nodes[nodes, 2]) < 1e-6)
    depths = thickness_of(beam, mesh)[layer.elements]
    for kind in (Part.TOP_FLANGE, Part.BOTTOM_FLANGE, Part.SLAB):
        chosen = (part == kind) & ~upright & (on_line[quads].sum(axis=1) == 2)
        own = quads[chosen]
        edges = own[on_line[own]].reshape(-1, 2)[:, [0, 1, 1, 0]]
        strip = points[edges] + np.array([0, 1]) * depths[chosen, None, None] / 2 * np.array([-1, -1, 1, 1])[:, None]
        patches.append((strip.reshape(-1, 2), np.arange(edges.size).reshape(-1, 4), layer.values[edges].ravel()))
    return [patch for patch in patches if len(patch[1])]


def draw(axes: Axes, result: Solved, shown: Frame, modes: bool) -> None:
    for layer in shown.layers:
        levels = layer.scale.levels
        axes.add_collection(
            LineCollection(list(shown.points[layer.plates.borders, :2]), color=INK, linewidth=0.35, zorder=1.5)
        )
        for i, (points, quads, values) in enumerate(_seen_from_the_side(result, shown, layer, modes)):
            triangles = Triangulation(points[:, 0], points[:, 1], np.concatenate((quads[:, :3], quads[:, [0, 2, 3]])))
            inside = np.clip(values, levels[0] + 1e-9, levels[-1] - 1e-9)
            on_top = i > 0 or not layer.scale.title.startswith("Steel")
            if i:  # the faces of a strip
                faces = [*points[quads[:, :2]], *points[quads[:, 2:]]]
                axes.add_collection(LineCollection(faces, color=INK, linewidth=0.35, zorder=2.5))
            axes.tricontourf(triangles, inside, levels=levels, colors=layer.scale.colours, zorder=2 if on_top else 1)
    for body in (body for body in shown.bodies if body.name != CUT):
        fronts = [face[:, :2] for face in body.points[body.faces[::6]] if face[:, 2].max() > -result.beam.depth / 20]
        axes.add_collection(PolyCollection(fronts, facecolor=body.colour, edgecolor=INK, linewidth=0.3, zorder=2.7))
    for mark in shown.marks:
        axes.add_collection(LineCollection(list(mark.segments[:, :, :2]), color=mark.colour, linewidth=0.8, zorder=3))


@styled
def elevation(result: Solved, view: View, width: float | None = None) -> Figure:
    """The whole beam above its failure, or with `zoom` the failure alone. `width` is in mm."""
    shown, modes, margin = frame(result, view), view.mode is not None or not result.has_fields, result.beam.span / 40
    every = np.concatenate(
        [shown.points, *(body.points for body in shown.bodies), *(mark.segments.reshape(-1, 3) for mark in shown.marks)]
    )
    whole = every[:, 0].min() - margin / 4, every[:, 0].max() + margin / 4
    ranges = [focus(result)] if view.zoom else [whole, focus(result)] if wants_detail(result, view) else [whole]
    heights = [every[(every[:, 0] >= start) & (every[:, 0] <= end), 1] for start, end in ranges]
    shares = [min(1.06 * np.ptp(y) / (end - start), 0.6) for y, (start, end) in zip(heights, ranges)]
    figure, panels = captioned(shown, shares, width / 25.4 if width else 8.0)
    for axes, limits, y in zip(panels, ranges, heights):
        draw(axes, result, shown, modes)
        axes.set(xlim=limits, ylim=(y.min() - 0.03 * np.ptp(y), y.max() + 0.03 * np.ptp(y)))
    return figure
