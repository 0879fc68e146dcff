"""The beam as its file describes it, to scale: its elevation, and its mesh."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from vierendeel.cases.beam import Beam
from vierendeel.results.display import Display
from vierendeel.results.pictures.style import COLOURS, CONCRETE, INK, LOAD, STEEL, plain, styled, to_scale

DECK = "#f3f1ed"


def overall(beam: Beam) -> float:
    return beam.section.depth + (beam.slab.depth if beam.slab else 0.0)


def box(axes: Axes, x: float, y: float, width: float, height: float, colour: str) -> None:
    axes.add_patch(Rectangle((x, y), width, height, facecolor=colour, edgecolor=INK, linewidth=0.5))


def body(axes: Axes, beam: Beam) -> None:
    """The steel, the slab and the studs, from the side."""
    section, (start, end) = beam.section, beam.ends
    box(axes, start, 0, end - start, section.depth, STEEL)
    box(axes, start, 0, end - start, section.bottom.flange_thickness, INK)
    box(axes, start, section.depth, end - start, -section.top.flange_thickness, INK)
    for plate in beam.plates:
        box(axes, beam.faces(plate)[0], 0, plate.thickness, section.depth, INK)
    for hole in beam.holes:
        axes.fill(*np.transpose(hole.outline), facecolor="white", edgecolor=INK, linewidth=2.2 if hole.ring else 0.7)
        for flat in hole.flats:
            box(axes, flat.left, flat.bottom, flat.right - flat.left, flat.top - flat.bottom, INK)
    if beam.slab and beam.studs:
        for left, right in beam.slab_pieces:
            box(axes, left, overall(beam), right - left, -beam.slab.thickness, CONCRETE)
            box(axes, left, section.depth, right - left, beam.slab.deck_depth, DECK)
        axes.vlines(beam.stud_rows, section.depth, section.depth + beam.studs.height_in(beam.slab), INK, linewidth=1)


def elevation(axes: Axes, beam: Beam) -> None:
    """With supports, loads, braces, the numbers of the openings, and positions from the left support."""
    (start, end), top, show = beam.ends, overall(beam), Display(beam.units)
    unit = (end - start) / 40
    body(axes, beam)
    for i, hole in enumerate(beam.holes if len(beam.holes) < 50 else ()):
        axes.text(hole.x, hole.y, str(i), ha="center", va="center", fontsize=7.5 if hole.height > unit else 6)
    arrow = {"arrowstyle": "-|>", "color": LOAD, "linewidth": 1, "shrinkA": 0, "shrinkB": 0}
    for load in beam.loads:
        (left, right), rise = load.extent(beam.ends), (1.9 if load.kind == "point" else 0.9) * unit
        for x in np.linspace(left, right, 1 + (right > left) + round((right - left) / unit / 1.5)).tolist():
            axes.annotate("", (x, top), (x, top + rise), arrowprops=arrow)
        axes.plot([left, right], [top + rise] * 2, color=LOAD, linewidth=0.8)
        place = left if left == right else left + (right - left) * (0.25 if beam.point_loads else 0.5)
        axes.text(
            place, top + rise + unit / 5, show(load.value, "N" if left == right else "N/mm"), ha="center", color=LOAD
        )
    for x in (0, beam.span):
        axes.fill([x, x - unit / 3, x + unit / 3], [0, -unit / 2, -unit / 2], color=INK)
    for brace in beam.braces:
        levels = [y for name, y in (("top", beam.section.depth), ("bottom", 0)) if brace.flange in (name, "both")]
        axes.plot([brace.x] * len(levels), levels, "X", color=COLOURS[2], markersize=6)
    marks = [0.0, beam.span]
    for x in (start, end, *beam.point_loads, *(hole.x for hole in beam.holes[:2] + beam.holes[::-1])):
        marks += [x] * all(abs(x - other) > 2.6 * unit for other in marks)
    axes.plot(sorted(marks), [-unit] * len(marks), "|-", color=INK, linewidth=0.5)
    for x in marks:
        axes.text(
            x,
            -1.3 * unit,
            show.number(x, "mm", ".5g") + f" {show.unit('mm')}" * (not x),
            ha="center",
            va="top",
            fontsize=7.5,
        )
    axes.set(xlim=(start - unit, end + unit), ylim=(-2.1 * unit, top + 2.9 * unit))


def elevation_share(beam: Beam) -> float:
    """Its height over its width."""
    return overall(beam) / (beam.ends[1] - beam.ends[0]) + 0.12


def _panels(shares: list[float], extra: float = 0.0) -> tuple[Figure, list[Axes]]:
    heights = [min(9 * share, 3.6) + 0.1 for share in shares]
    figure = Figure(figsize=(9, sum(heights) + extra), layout="constrained")
    return figure, list(map(to_scale, figure.subplots(len(heights), 1, squeeze=False, height_ratios=heights).flat))


@styled
def beam_drawing(beam: Beam) -> Figure:
    figure, (axes,) = _panels([elevation_share(beam)])
    elevation(axes, beam)
    return figure


@styled
def preview(beam: Beam, corners: np.ndarray, model: str) -> Figure:
    """The beam, its whole mesh, and the mesh around the longest opening. `corners` is (elements, 4, 2)."""
    height, hole, (start, end) = overall(beam), None if beam.longest is None else beam.holes[beam.longest], beam.ends
    middle, reach = (hole.x, hole.length / 2 + 1.2 * height) if hole else (beam.span / 2, 1.5 * height)
    figure, panels = _panels([elevation_share(beam), height / (end - start), height / reach / 2], 0.5)
    elevation(panels[0], beam)
    for axes, limits in zip(panels[1:], (panels[0].get_xlim(), (middle - reach, middle + reach))):
        axes.add_collection(PolyCollection(list(corners), facecolor=STEEL, edgecolor=INK, linewidth=0.25))
        axes.set(xlim=limits, ylim=(-0.03 * height, 1.03 * height))
    panels[0].set_title(plain(f"{beam.name}: {model} model, {len(corners)} elements"))
    return figure
