"""The beam as its file describes it, to scale: its elevation, and its mesh."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry import side_view
from vierendeel.cases.schema.loads import Load
from vierendeel.results.display import AFTER_LOAD, Display
from vierendeel.results.pictures.style import COLOURS, CONCRETE, INK, LOAD, STEEL, plain, styled, to_scale

DECK, SUPPORT = "#f3f1ed", "#8b96a1"
TIER = 1.6  # the height of one line load with its label, in fortieths of the length of the beam
MOST_TIERS = 6
ARROW = {"arrowstyle": "-|>", "color": LOAD, "linewidth": 1, "shrinkA": 0, "shrinkB": 0}


def overall(beam: Beam) -> float:
    return beam.depth + (beam.slab.depth if beam.slab else 0.0)


def box(axes: Axes, x: float, y: float, width: float, height: float, colour: str) -> None:
    axes.add_patch(Rectangle((x, y), width, height, facecolor=colour, edgecolor=INK, linewidth=0.5))


def body(axes: Axes, beam: Beam) -> None:
    """The steel, the slab and the studs, from the side."""
    axes.fill(*np.transpose(side_view.silhouette(beam)), facecolor=STEEL, edgecolor=INK, linewidth=0.5)
    for flange in side_view.flanges(beam):
        axes.fill(*np.transpose(flange), color=INK, linewidth=0.5)
    for plate in beam.plates:
        low, high = side_view.faces(beam, plate.x).values()
        box(axes, beam.faces(plate)[0], low, plate.thickness, high - low, INK)
    for each in beam.longitudinal_stiffeners:
        axes.fill(*np.transpose(each.outline(beam.profile, beam.ends)), color=INK, linewidth=0.5)
    for x in beam.profile.joints:
        axes.plot([x, x], list(side_view.faces(beam, x).values()), ":", color=INK, linewidth=0.5)
    for hole in (hole for hole in beam.holes if hole not in beam.broken_holes):
        axes.fill(*np.transpose(hole.outline), facecolor="white", edgecolor=INK, linewidth=2.2 if hole.ring else 0.7)
        for flat in hole.flats:
            box(axes, flat.left, flat.bottom, flat.right - flat.left, flat.top - flat.bottom, INK)
    if beam.slab and beam.studs:
        for left, right in beam.slab_pieces:
            box(axes, left, overall(beam), right - left, -beam.slab.thickness, CONCRETE)
            box(axes, left, beam.depth, right - left, beam.slab.deck_depth, DECK)
        axes.vlines(beam.stud_rows, beam.depth, beam.depth + beam.studs.height_in(beam.slab), INK, linewidth=1)


def _label(beam: Beam, load: Load, value: float, unit: str) -> str:
    upward = " upward" if load.transverse and value < 0 else ""
    return Display(beam.units)(abs(value), unit) + upward + AFTER_LOAD[beam.group_of(load)]


def _tiers(beam: Beam) -> list[int]:
    """Number the tier of each load. Line loads that overlap lie one above the other, and the others have 0."""
    tiers: list[int] = []
    for i, load in enumerate(beam.loads):
        start, end = load.extent(beam.ends)
        earlier = [
            (tier, *other.extent(beam.ends)) for tier, other in zip(tiers, beam.loads[:i]) if other.kind == "uniform"
        ]
        taken = {tier for tier, left, right in earlier if left < end and start < right}
        free = next(tier for tier in range(i + 1) if tier not in taken)
        tiers.append(min(free, MOST_TIERS - 1) if load.kind == "uniform" else 0)
    return tiers


def _height_of_loads(beam: Beam) -> float:
    """How far the loads reach above the beam, in the drawing's units."""
    return 2.9 + TIER * max(_tiers(beam), default=0)


def _transverse(axes: Axes, beam: Beam, load: Load, unit: float, tier: int) -> None:
    left, right = load.extent(beam.ends)
    places = np.linspace(left, right, 1 + (right > left) + round((right - left) / unit / 1.5)).tolist()
    feet = [side_view.foot_of(beam, load, x) for x in places]
    top = max(*feet, overall(beam))
    head = top + unit * (_height_of_loads(beam) - 1 if load.kind == "point" else 0.9 + TIER * tier)
    for x, foot in zip(places, feet):
        foot = head - 0.8 * unit if tier else foot
        tip, tail = (foot, head) if load.value > 0 else (head, foot)
        axes.annotate("", (x, tip), (x, tail), arrowprops=ARROW)
    axes.plot([left, right], [head] * 2, color=LOAD, linewidth=0.8)
    share = 0.25 if beam.point_loads else 0.5
    text = _label(beam, load, load.value, "N" if left == right else "N/mm")
    axes.text(left + share * (right - left), head + unit / 7, text, ha="center", color=LOAD)


def _at_ends(axes: Axes, beam: Beam, load: Load, unit: float) -> None:
    for x, outwards, moment in zip(load.places(beam.span, beam.ends), (-1, 1), (load.left, load.right)):
        near, far, y = x + 0.2 * outwards * unit, x + 2.6 * outwards * unit, beam.axis(x)
        if load.kind == "axial":
            tip, tail = (near, far) if load.value > 0 else (far, near)
            axes.annotate("", (tip, y), (tail, y), arrowprops=ARROW)
            if outwards < 0:
                axes.text(
                    far - unit / 2,
                    -unit / 3,
                    _label(beam, load, load.value, "N").replace(", ", ",\n"),
                    va="top",
                    color=LOAD,
                )
        elif moment:  # a sagging one pushes the top inwards
            up = unit * np.sign(moment)
            bent = ARROW | {"connectionstyle": f"arc3,rad={0.7 * outwards * np.sign(moment)}"}
            axes.annotate("", (near, y + up), (near, y - up), arrowprops=bent)
            axes.text(
                x + outwards * unit,
                overall(beam) + 1.4 * unit,
                _label(beam, load, moment, "N·mm"),
                ha="center",
                color=LOAD,
            )


def _loads(axes: Axes, beam: Beam, unit: float) -> None:
    for load, tier in zip(beam.loads, _tiers(beam)):
        if load.transverse:
            _transverse(axes, beam, load, unit, tier)
        else:
            _at_ends(axes, beam, load, unit)


def elevation(axes: Axes, beam: Beam, numbered: bool = True) -> None:
    """With supports, loads, braces, the numbers of the openings, and positions from the left support."""
    (start, end), top, show = beam.ends, overall(beam), Display(beam.units)
    unit = (end - start) / 40
    body(axes, beam)
    for i, hole in enumerate(beam.holes if numbered and len(beam.holes) < 50 else ()):
        axes.text(
            (max(hole.left, start) + min(hole.right, end)) / 2,
            hole.y,
            str(i + 1),
            ha="center",
            va="center",
            fontsize="small" if hole.height > unit else "x-small",
        )
    _loads(axes, beam, unit)
    for x in beam.supports:
        if x in beam.fixed_ends:
            axes.add_patch(
                Rectangle((x, -unit / 2), unit / (2 if x else -2), top + unit, fill=False, hatch="/////", linewidth=0.6)
            )
        elif hanging := beam.hanging_at(x):
            outwards = unit * (0.5 if x else -0.5)
            box(axes, x, hanging.low, outwards, hanging.high - hanging.low, SUPPORT)
        else:
            axes.fill(
                [x, x - unit / 3, x + unit / 3],
                beam.section_at(x).underside - unit * np.array([0, 0.5, 0.5]),
                color=INK,
            )
    for brace in beam.braces:
        levels = [y for name, y in side_view.faces(beam, brace.x).items() if brace.flange in (name, "both")]
        axes.plot([brace.x] * len(levels), levels, "X", color=COLOURS[2], markersize=6)
    marks = list(beam.supports)
    for x in (
        start,
        end,
        *beam.point_loads,
        *beam.profile.joints,
        *(hole.x for hole in beam.holes[:2] + beam.holes[::-1]),
    ):
        marks += [x] * all(abs(x - other) > 2.6 * unit for other in marks)
    axes.plot(sorted(marks), [-unit] * len(marks), "|-", color=INK, linewidth=0.5)
    for x in marks:
        axes.text(
            x,
            -1.3 * unit,
            show.number(x, "mm", ".5g") + f" {show.unit('mm')}" * (not x),
            ha="center",
            va="top",
            fontsize="small",
        )
    beside = unit * (1 if all(load.transverse for load in beam.loads) else 3.5)
    axes.set(xlim=(start - beside, end + beside), ylim=(-2.1 * unit, top + _height_of_loads(beam) * unit))


def elevation_share(beam: Beam) -> float:
    """Its height over its width."""
    return overall(beam) / (beam.ends[1] - beam.ends[0]) + (_height_of_loads(beam) + 1.9) / 40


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
