"""Dimensioned details of a beam. Each dimension carries the key that sets it."""

from collections.abc import Sequence
from dataclasses import astuple
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole, Point
from vierendeel.cases.geometry.section import Section
from vierendeel.results.display import Display
from vierendeel.results.pictures.drawing import DECK, SUPPORT, body, box, elevation, elevation_share, overall
from vierendeel.results.pictures.style import COLOURS, CONCRETE, INK, LOAD, STEEL, plain, styled, to_scale

LINE = COLOURS[0]
_TEXT: dict[str, Any] = {
    "color": LINE,
    "fontsize": "small",
    "bbox": {"facecolor": "white", "edgecolor": "none", "pad": 0.6, "alpha": 0.85},
}


class Pen:
    def __init__(self, axes: Axes, beam: Beam) -> None:
        self.axes, self.show = axes, Display(beam.units)

    def _text(self, key: str, value: float) -> str:
        return f"{key} {self.show.number(value, 'mm')}"

    def _between(self, a: Point, b: Point) -> None:
        style = {
            "arrowstyle": "<|-|>",
            "color": LINE,
            "linewidth": 0.6,
            "shrinkA": 0,
            "shrinkB": 0,
            "mutation_scale": 6,
        }
        self.axes.annotate("", a, b, arrowprops=style, annotation_clip=False)

    def across(self, key: str, left: float, right: float, y: float, start: float | None = None) -> None:
        """A level dimension at the height y, with lines to it from the height `start`."""
        self._between((left, y), (right, y))
        self.axes.vlines([left, right], y, y if start is None else start, LINE, linewidth=0.35)
        self.axes.annotate(
            self._text(key, right - left),
            ((left + right) / 2, y),
            (0, 2.5),
            textcoords="offset points",
            ha="center",
            **_TEXT,
        )

    def up(self, key: str, low: float, high: float, x: float, start: float | None = None, side: int = 1) -> None:
        self._between((x, low), (x, high))
        self.axes.hlines([low, high], x, x if start is None else start, LINE, linewidth=0.35)
        place: dict[str, Any] = {"textcoords": "offset points", "ha": "left" if side > 0 else "right", "va": "center"}
        self.axes.annotate(self._text(key, high - low), (x, (low + high) / 2), (3 * side, 0), **place, **_TEXT)

    def note(self, key: str, value: float, point: Point, offset: Point) -> None:
        style = {"arrowstyle": "-", "color": LINE, "linewidth": 0.5, "shrinkB": 0}
        place: dict[str, Any] = {
            "textcoords": "offset points",
            "ha": "left" if offset[0] > 0 else "right",
            "va": "center",
        }
        self.axes.annotate(self._text(key, value), point, offset, arrowprops=style, **place, **_TEXT)


def _outline_sizes(pen: Pen, beam: Beam, hole: Hole, beside: float, last: float) -> None:
    """The height is dimensioned at x = `beside`, from the opening centred at `last`."""
    gap, middle = beam.depth / 9, beam.profile.at(hole.x).middle
    for dx, dy in hole.points[:12]:
        place: dict[str, Any] = {"ha": "left" if dx > 0 else "right", "va": "bottom" if dy > 0 else "top"}
        entry = beam.openings[hole.entry]
        point = hole.x + dx - entry.x, hole.y + dy - middle - entry.eccentricity
        pen.axes.text(
            hole.x + dx, hole.y + dy, f"[{', '.join(pen.show.number(v, 'mm') for v in point)}]", **place, **_TEXT
        )
    if not hole.points:
        pen.across("diameter" if hole.shape == "circular" else "length", hole.left, hole.right, -1.1 * gap, hole.y)
    if hole.shape not in ("circular", "polygon"):
        pen.up("height", hole.bottom, hole.top, beside, last)
    if abs(hole.y - middle) > 0.5:
        pen.up("eccentricity", middle, hole.y, hole.left - gap / 3, hole.x, -1)
    if hole.flat:
        pen.across("flat", hole.x - hole.flat / 2, hole.x + hole.flat / 2, overall(beam) + gap / 2, hole.top)
    if hole.shape == "rectangular" and hole.radius:
        corner = hole.right - 0.3 * hole.radius, hole.bottom + 0.3 * hole.radius
        pen.note("corner_radius", hole.radius, corner, (-12, 12))


def _plate_sizes(pen: Pen, section: Section, wide: float) -> None:
    """Once if the halves are alike, and else for each."""
    (top, bottom), depth, gap = (section.top, section.bottom), section.depth, section.depth / 9
    lower = "bottom." * (astuple(top)[:4] != astuple(bottom)[:4])
    pen.across(f"{lower}flange_width", -bottom.flange_width / 2, bottom.flange_width / 2, -1.4 * gap, 0)
    pen.note(f"{lower}web_thickness", bottom.web_thickness, (bottom.web_thickness / 2, 0.7 * bottom.depth), (10, 0))
    pen.note(
        f"{lower}flange_thickness", bottom.flange_thickness, (bottom.flange_width / 3, bottom.flange_thickness), (8, 10)
    )
    if not lower:
        pen.up("depth", 0, depth, -wide - gap, -wide / 2, -1)
        return
    pen.up("bottom.depth", 0, bottom.depth, -wide - gap / 2, 0, -1)
    pen.up("top.depth", bottom.depth, depth, -wide - gap / 2, 0, -1)
    pen.note("top.web_thickness", top.web_thickness, (top.web_thickness / 2, depth - 0.8 * top.depth), (10, 0))
    pen.note(
        "top.flange_thickness", top.flange_thickness, (top.flange_width / 5, depth - top.flange_thickness), (8, -22)
    )
    pen.note("top.flange_width", top.flange_width, (top.flange_width / 2, depth - top.flange_thickness), (8, -10))


def opening_detail(axes: Axes, beam: Beam, index: int) -> None:
    hole, depth, pen = beam.holes[index], beam.depth, Pen(axes, beam)
    body(axes, beam)
    gap, middle, flats = depth / 9, beam.profile.at(hole.x).middle, hole.reinforcement
    row = [other for other in beam.holes if other.entry == hole.entry and other.x > hole.x][:1]
    left, right = (
        hole.left - max(0.7 * depth, flats.anchorage + gap if flats else 0),
        max(h.right for h in (hole, *row)) + 0.75 * depth,
    )
    axes.plot([left, right], [middle] * 2, "-.", color=INK, linewidth=0.4)
    axes.plot(hole.x, hole.y, "+", color=INK, markersize=6)
    _outline_sizes(pen, beam, hole, right - 0.62 * depth, max(h.x for h in (hole, *row)))
    for other in row:
        pen.across("pitch", hole.x, other.x, -2.3 * gap, hole.y)
    if flats:
        above = hole.flats[1]
        pen.across("anchorage", hole.right, above.right, overall(beam) + gap / 2, above.top)
        pen.note("gap", flats.gap, (hole.left + hole.length / 8, hole.top + flats.gap / 2), (6, -13))
        pen.note("thickness", flats.thickness, (above.left + gap / 2, above.level), (8, 16))
    if hole.ring:
        pen.note("ring thickness", hole.ring.thickness, hole.outline[len(hole.outline) // 8], (14, 8))
    if beam.studs and beam.studs.spacing and not (flats or hole.flat):
        rows = [x for x in beam.stud_rows if x > left + gap][:2]
        for first, second in [rows] if len(rows) == 2 and rows[1] < right else ():
            pen.across("studs.spacing", first, second, overall(beam) + gap / 2, depth)
    axes.set(xlim=(left, right), ylim=(-(2.6 if row else 1.4) * gap, overall(beam) + 1.7 * gap))
    axes.set_title(f"Opening {index + 1}: {hole.shape}, centred at x = {pen.show(hole.x, 'mm', '.5g')}", loc="left")


def section_detail(axes: Axes, beam: Beam) -> None:
    section = beam.profile.deepest
    (top, bottom), depth, pen = (section.top, section.bottom), section.depth, Pen(axes, beam)
    wide, gap = max(top.flange_width, bottom.flange_width) / 2, depth / 9
    for tee, face, sign in ((bottom, 0.0, 1), (top, depth, -1)):
        turn, web, r = np.linspace(0, np.pi / 2, 7), tee.web_thickness / 2, tee.root_radius
        fillet = zip(web + r - r * np.sin(turn), tee.flange_thickness + r - r * np.cos(turn))
        half = np.array(
            [(tee.flange_width / 2, 0), (tee.flange_width / 2, tee.flange_thickness), *fillet, (web, tee.depth)]
        )
        z, y = np.concatenate((half, half[::-1] * (-1, 1))).T
        axes.fill(z, face + sign * y, facecolor=STEEL, edgecolor=INK, linewidth=0.5)
    _plate_sizes(pen, section, wide)
    reach = wide + 2.5 * gap
    if (slab := beam.slab) and beam.studs:
        box(axes, -reach, depth, 2 * reach, slab.deck_depth, DECK)
        box(axes, -reach, depth + slab.deck_depth, 2 * reach, slab.thickness, CONCRETE)
        height, count = beam.studs.height_in(slab), beam.studs.per_row
        for z in (np.arange(count) - (count - 1) / 2) * top.flange_width / (count + 0.5):
            box(axes, z - beam.studs.diameter / 2, depth, beam.studs.diameter, height, INK)
        pen.up("thickness", depth + slab.deck_depth, overall(beam), reach + gap / 2, reach)
        if slab.deck_depth:
            pen.up("deck_depth", depth, depth + slab.deck_depth, reach + gap / 2, reach)
        pen.up("studs.height", depth, depth + height, -reach - gap / 2, 0, -1)
        pen.note("width, not to scale:", slab.width, (-reach / 2, overall(beam)), (4, 9))
    axes.set(xlim=(-reach - 4.5 * gap, reach + 5 * gap), ylim=(-1.7 * gap, overall(beam) + 1.7 * gap))
    title = "Section" if beam.profile.uniform else "The deepest section"
    axes.set_title(f"{title}; sizes are in {'inches' if beam.units == 'us' else 'mm'}", loc="left")


def deck_detail(axes: Axes, beam: Beam) -> None:
    """A few ribs of a deck that runs across the beam."""
    assert beam.slab and beam.studs and beam.slab.rib_width
    slab, studs, rib, pen = beam.slab, beam.studs, beam.slab.rib_width, Pen(axes, beam)
    pitch, deck, splay = rib / slab.rib_share, slab.deck_depth, rib / 10
    profile = [(-rib / 2 - splay, deck), (splay - rib / 2, 0), (rib / 2 - splay, 0), (rib / 2 + splay, deck)]
    edge = [(-pitch / 2, deck), *((i * pitch + x, y) for i in range(3) for x, y in profile), (2.5 * pitch, deck)]
    axes.fill(*np.transpose([*edge, (2.5 * pitch, slab.depth), (-pitch / 2, slab.depth)]), fc=CONCRETE, ec=INK, lw=0.7)
    box(axes, -pitch / 2, 0, 3 * pitch, -beam.profile.deepest.top.flange_thickness, STEEL)
    for i in range(3):
        box(axes, i * pitch - studs.diameter / 2, 0, studs.diameter, studs.height_in(slab), INK)
    pen.across("rib_width, the mean:", -rib / 2, rib / 2, -0.45 * slab.depth, deck / 2)
    pen.across("rib_spacing", pitch, 2 * pitch, -0.45 * slab.depth, 0)
    pen.up("deck_depth", 0, deck, 2.55 * pitch, 2.3 * pitch)
    pen.up("thickness", deck, slab.depth, 2.55 * pitch, 2.5 * pitch)
    pen.up("studs.height", 0, studs.height_in(slab), pitch + 2 * studs.diameter, pitch)
    pen.note("studs.diameter", studs.diameter, (0, studs.height_in(slab)), (10, 24))
    axes.set(xlim=(-0.6 * pitch, 3.1 * pitch), ylim=(-0.55 * slab.depth, 1.3 * slab.depth))


def signs(axes: Axes, beam: Beam, x: float) -> None:
    """The axes, and the positive forces on the part to the left of a cut."""
    depth, arrow = beam.depth, {"arrowstyle": "-|>", "linewidth": 1.1, "shrinkA": 0, "shrinkB": 0}
    body(axes, beam)
    axes.fill(
        [x, x, beam.span + depth, beam.span + depth], [-depth, 2 * depth, 2 * depth, -depth], color="white", zorder=3
    )
    axes.fill([0, -depth / 10, depth / 10], [0, -depth / 6, -depth / 6], color=INK)
    origin, face = np.array([0, 0]), np.array([x + depth / 10, depth / 2])
    arrows: Sequence = [
        ("x, from the left support", origin - (0, 0.35 * depth), (depth, 0), INK, 0),
        ("y, from the underside", origin - (0.3 * depth, 0), (0, 1.25 * depth), INK, 0),
        ("V: positive next to the left support", face + (0, 0.35 * depth), (0, -0.8 * depth), LOAD, 0),
        ("N: tension", face + (0.1 * depth, 0), (0.9 * depth, 0), LOAD, 0),
        ("M: sagging", face + (0.35 * depth, -0.3 * depth), (0, 0.6 * depth), LOAD, 0.6),
    ]
    for text, tail, move, colour, bend in arrows:
        style = arrow | {"color": colour, "connectionstyle": f"arc3,rad={bend}"}
        axes.annotate("", tuple(tail + move), tuple(tail), arrowprops=style, zorder=4)
        axes.annotate(text, tuple(tail + move), (9, 0), textcoords="offset points", va="center", color=colour, zorder=4)
    axes.set(xlim=(-0.5 * depth, x + 2.3 * depth), ylim=(-0.5 * depth, 1.4 * depth))


@styled
def dimensioned(beam: Beam, combination: str | None = None) -> Figure:
    """The elevation, above the section, the first opening of each entry, and the ends that are notched or hung."""
    firsts = list({hole.entry: i for i, hole in reversed(list(enumerate(beam.holes)))}.values())[::-1][:5]
    sides = {each.end for each in beam.notches} | {each.end for each in beam.connections}
    rows, heights = 1 + (len(firsts) + len(sides) + 2) // 2, [9 * elevation_share(beam)]
    heights += [2.6] * (rows - 1)
    figure = Figure(figsize=(9, sum(heights) + 0.4), layout="constrained")
    grid = figure.add_gridspec(rows, 2, height_ratios=heights)
    axes = to_scale(figure.add_subplot(grid[0, :]))
    elevation(axes, beam)
    axes.set_title(plain(f"{beam.name}, under '{combination}'" if combination else beam.name), loc="left")
    section_detail(to_scale(figure.add_subplot(grid[1, 0])), beam)
    for place, index in enumerate(firsts, start=3):
        opening_detail(to_scale(figure.add_subplot(grid[divmod(place, 2)])), beam, index)
    for place, side in enumerate(sorted(sides), start=3 + len(firsts)):
        axes = to_scale(figure.add_subplot(grid[divmod(place, 2)]))
        end_detail(axes, beam if side == "left" else beam.mirrored())
        axes.set_title("The left end" if side == "left" else "The right end, from behind", loc="left")
    return figure


def end_detail(axes: Axes, beam: Beam) -> None:
    """The left end, with its notches, its connection and any longitudinal stiffeners that come near."""
    pen, whole, gap = Pen(axes, beam), beam.profile.at(0.0), beam.depth / 9
    reach = max([0.0, *(cope.x for cope in beam.copes if cope.outwards < 0)]) + 1.6 * beam.depth
    body(axes, beam)
    for cope in (cope for cope in beam.copes if cope.outwards < 0):
        section = beam.profile.at(cope.x)
        face, outwards = (section.top_face, 1) if cope.half == "top" else (section.underside, -1)
        pen.across("length", 0.0, cope.x, face + outwards * gap, cope.y)
        pen.up("depth", min(cope.y, face), max(cope.y, face), cope.x + gap, cope.x - cope.radius)
    if hanging := beam.hanging_at(0.0):
        box(axes, 0.0, hanging.low, -gap / 2, hanging.high - hanging.low, SUPPORT)
        pen.up("depth", hanging.low, hanging.high, -gap, 0.0, -1)
        pen.up("top", hanging.high, whole.top_face, -gap, 0.0, -1)
    for each in beam.longitudinal_stiffeners:
        x = each.extent(beam.ends)[0] + gap
        if x < reach:
            pen.up("below_top", each.level(beam.profile, x), beam.profile.at(x).top_face, x)
    axes.set(xlim=(beam.ends[0] - 4.5 * gap, reach), ylim=(-2 * gap, overall(beam) + 2 * gap))
