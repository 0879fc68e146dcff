"""Elevations to scale: the beam, its mesh, and a flat stress picture."""

from typing import TYPE_CHECKING

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from vierendeel.cases.beam import Beam
from vierendeel.results.pictures.frames import View, focus, frame
from vierendeel.results.pictures.graphs import COLOURS, plain

if TYPE_CHECKING:
    from vierendeel.meshes.mesh import Mesh
    from vierendeel.results.result import Result

INK, STEEL, CONCRETE = "#1c2530", "#c9d6e3", "#dedad2"


def _panels(proportions: list[float], extra: float = 0.0) -> tuple[Figure, list[Axes]]:
    """Stacked panels without axes, each as high as this share of its width."""
    heights = [min(9 * share, 3.6) + 0.3 for share in proportions]
    figure = Figure(figsize=(9, sum(heights) + extra), layout="constrained")
    panels = list(figure.subplots(len(heights), 1, squeeze=False, height_ratios=heights).flat)
    for axes in panels:
        axes.set_aspect("equal")
        axes.set_axis_off()
    return figure, panels


def _overall(beam: Beam) -> float:
    return beam.section.depth + (beam.slab.depth if beam.slab else 0.0)


def _elevation(axes: Axes, beam: Beam) -> None:
    section, span, top, unit = beam.section, beam.span, _overall(beam), beam.span / 40

    def box(x: float, y: float, width: float, height: float, colour: str) -> None:
        axes.add_patch(Rectangle((x, y), width, height, facecolor=colour, edgecolor=INK, linewidth=0.5))

    box(0, 0, span, section.depth, STEEL)
    box(0, 0, span, section.bottom.flange_thickness, INK)
    box(0, section.depth, span, -section.top.flange_thickness, INK)
    for plate in beam.plates:
        box(beam.faces(plate)[0], 0, plate.thickness, section.depth, INK)
    for i, hole in enumerate(beam.holes):
        turn = np.exp(0.5j * np.pi * (np.arange(4)[:, None] + np.linspace(0, 1, 13)))
        across, up = (
            np.array([1, -1, -1, 1]) * (hole.length / 2 - hole.radius),
            np.array([1, 1, -1, -1]) * (hole.height / 2 - hole.radius),
        )
        edge = (hole.x + across[:, None] + 1j * (hole.y + up[:, None]) + hole.radius * turn).ravel()
        axes.fill(edge.real, edge.imag, facecolor="white", edgecolor=INK, linewidth=0.7)
        size = f"\n{hole.length:g} × {hole.height:g}" * (min(hole.length / 3.9, hole.height / 1.1) > unit)
        if len(beam.holes) < 50:
            axes.text(hole.x, hole.y, f"{i}{size}", ha="center", va="center", fontsize=7.5 if hole.height > unit else 6)
    if beam.slab and beam.studs:
        for start, end in beam.slab_pieces:
            box(start, top, end - start, -beam.slab.thickness, CONCRETE)
            box(start, section.depth, end - start, beam.slab.deck_depth, "#f3f1ed")
        axes.vlines(beam.stud_rows, section.depth, section.depth + beam.studs.height_in(beam.slab), INK, linewidth=1)
    arrow = {"arrowstyle": "-|>", "color": COLOURS[1], "linewidth": 1, "shrinkA": 0, "shrinkB": 0}
    for load in beam.loads:
        start, end = load.extent(span)
        rise = (1.8 if load.kind == "point" else 0.9) * unit
        for x in np.linspace(start, end, 1 + round((end - start) / unit / 1.5)).tolist():
            axes.annotate("", (x, top), (x, top + rise), arrowprops=arrow)
        label = f"{load.value / 1e3:.4g} kN" if load.kind == "point" else f"{load.value:.4g} kN/m"
        axes.text((start + end) / 2, top + rise, label, ha="center", va="bottom", fontsize=8, color=COLOURS[1])
    for x in (0, span):
        axes.fill([x, x - unit / 3, x + unit / 3], [0, -unit / 2, -unit / 2], color=INK)
    marks = [0.0]
    for x in sorted({*(beam.holes[i].x for i in beam.watched[:1]), *beam.point_loads}):
        marks += [x] * (min(x - marks[-1], span - x) > 2.5 * unit)
    axes.plot([*marks, span], [-unit] * (len(marks) + 1), "|-", color=INK, linewidth=0.5)
    for x in (*marks, span):
        axes.text(x, -1.3 * unit, f"{x:g}", ha="center", va="top", fontsize=8)
    axes.set(xlim=(-unit, span + unit), ylim=(-2 * unit, top + 2.5 * unit))


def beam_drawing(beam: Beam) -> Figure:
    figure, (axes,) = _panels([_overall(beam) / beam.span + 0.09])
    _elevation(axes, beam)
    return figure


def preview(beam: Beam, mesh: "Mesh") -> Figure:
    """The beam, its whole mesh, and the mesh around the first watched opening."""
    height, hole = _overall(beam), beam.holes[beam.watched[0]] if beam.holes else None
    middle, reach = (hole.x, hole.length / 2 + 1.2 * height) if hole else (beam.span / 2, 1.5 * height)
    figure, panels = _panels([height / beam.span + 0.09, height / beam.span, height / reach / 2], 0.3)
    _elevation(panels[0], beam)
    for axes, limits in zip(panels[1:], ((-beam.span / 40, beam.span * 41 / 40), (middle - reach, middle + reach))):
        axes.add_collection(
            PolyCollection(list(mesh.nodes[mesh.quads, :2]), facecolor=STEEL, edgecolor=INK, linewidth=0.25)
        )
        axes.set(xlim=limits, ylim=(-0.03 * height, 1.03 * height))
    panels[0].set_title(plain(f"{beam.name}: {mesh.model} model, {len(mesh.quads)} elements"), fontsize=11)
    return figure


def flat_picture(result: "Result", view: View) -> Figure:
    """A side view for machines without OpenGL."""
    shown, (start, end) = frame(result, view), focus(result)
    low, high = shown.points[:, 1].min(), shown.points[:, 1].max()
    figure, panels = _panels(
        [(high - low) / result.beam.span, (high - low) / (end - start)], 0.4 + 0.6 * len(shown.layers)
    )
    for layer in shown.layers:
        order = np.argsort(shown.points[layer.quads, 2].mean(axis=1))
        for axes, limits in zip(panels, ((-0.02 * result.beam.span, 1.02 * result.beam.span), (start, end))):
            outlines = list(shown.points[layer.quads[order], :2])
            cells = PolyCollection(
                outlines, array=layer.values[order], cmap=layer.colours, clim=layer.limits, edgecolor="face"
            )
            axes.add_collection(cells)
            axes.set(xlim=limits, ylim=(low - 10, high + 10))
        figure.colorbar(cells, ax=panels, location="bottom", label=layer.title, shrink=0.6, aspect=45, pad=0.02)
    panels[0].set_title(plain(shown.caption), fontsize=10)
    return figure
