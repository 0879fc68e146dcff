"""The slab on plan, with a field on its top face, its underside, or both."""

from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure

from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.records.quantities import element_values
from vierendeel.meshes.parts import Part
from vierendeel.results.display import Display
from vierendeel.results.pictures.frames import View, caption_of, focus, scale_of
from vierendeel.results.pictures.style import INK, styled, with_caption
from vierendeel.results.solved import Solved

FACES = {"top": "Top face", "middle": "Mid-depth", "bottom": "Underside"}
WIDTH = 7.0  # inches


def _beneath(axes: Axes, result: Solved, metre: float) -> None:
    """Draw the edges of the top flange, the web's openings and the rows of studs."""
    beam = result.beam
    x = np.linspace(*beam.ends, 60)
    half_width = np.array([beam.profile.at(place).top.flange_width / 2 for place in x.tolist()])
    for side in (-1, 1):
        axes.plot(x / metre, side * half_width / metre, "--", color=INK, linewidth=0.5)
    for hole in beam.holes:
        axes.plot(
            np.divide([hole.left, hole.right], metre), [0, 0], color="#d55e00", linewidth=3, solid_capstyle="butt"
        )
    axes.plot(result.path.stud_x / metre, 0 * result.path.stud_x, ".", color=INK, markersize=2)


@styled
def slab_plan(result: Solved, view: View) -> Figure:
    """Each element has one colour. The default field is the crack strain, and the default level gives both faces."""
    fields, show = result.fields, Display(result.beam.units)
    in_slab = fields.part == Part.SLAB
    if not in_slab.any() or result.summary.model != "shell":
        cause = "a plane-stress slab has no plan; run the shell model" if in_slab.any() else "the beam has no slab"
        raise InputError([("figure", cause)])
    view = replace(view, field="crack_strain") if view.field == View.field else view
    step, metre = result.step(view.step), show.size("span")
    scale = scale_of(result, "Concrete", in_slab, view.field, view.level)
    colours = {"cmap": ListedColormap(scale.colours), "norm": BoundaryNorm(scale.levels, len(scale.colours), clip=True)}
    corners = fields.nodes[fields.quads[in_slab]][:, :, [0, 2]] / metre
    start, end = np.divide(focus(result), metre) if view.zoom else (corners[:, :, 0].min(), corners[:, :, 0].max())
    faces = ["top", "bottom"] if view.level == "envelope" else [view.level]
    height = min(0.9 * WIDTH * np.ptp(corners[:, :, 1]) / (end - start), 3.0)
    figure = Figure(figsize=(WIDTH, len(faces) * (height + 0.35) + 1.0), layout="constrained")
    panels = list(figure.subplots(len(faces), squeeze=False, sharex=True).flat)
    for axes, face in zip(panels, faces):
        values = element_values(fields.values[step][in_slab], scale.field, face) / scale.size
        elements = PolyCollection(list(corners), array=values, edgecolor="face", linewidth=0.2, **colours)  # type: ignore[arg-type]
        axes.add_collection(elements)
        _beneath(axes, result, metre)
        axes.set(xlim=(start, end), ylim=(corners[:, :, 1].min(), corners[:, :, 1].max()), aspect="equal")
        axes.set_ylabel(f"Across, {show.unit('span')}")
        axes.set_title(FACES[face], loc="left")
    panels[-1].set_xlabel(f"Position along the span, {show.unit('span')}")
    bar = {"orientation": "horizontal", "aspect": 50, "format": "%g", "ticks": scale.levels[::2]}
    figure.colorbar(elements, ax=panels, label=scale.title, **bar)  # type: ignore[arg-type]
    key = "The view is from above. Dashes are the flange's edges, dots the studs, and thick lines the web openings."
    return with_caption(figure, f"{caption_of(result, step)}. {key}")
