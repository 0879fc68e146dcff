"""What stands out from the web: flanges, stiffeners, flats and rings. Each is a grid on a line of its nodes."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.section import Plate
from vierendeel.cases.schema.longitudinals import Longitudinal
from vierendeel.meshes.features import Features
from vierendeel.meshes.parts import Part
from vierendeel.meshes.polylines import nearest_on
from vierendeel.meshes.quads import SAME_POINT, edges_of
from vierendeel.meshes.rims import Rim, sizes_at
from vierendeel.meshes.web_outline import WebOutline

SNAP = 0.04  # plates whose widths differ by less than this share end on one line, and keep their areas
HALVES = {"top": Part.TOP_FLANGE, "bottom": Part.BOTTOM_FLANGE}


class Grid(NamedTuple):
    points: np.ndarray  # (along, across, 3)
    part: Part
    thickness: float | np.ndarray  # of all, or of each row of cells

    @property
    def of_cells(self) -> np.ndarray:
        along, across, _ = self.points.shape
        return np.repeat(np.broadcast_to(self.thickness, along - 1), across - 1).astype(float)


def grid_points(x: np.ndarray | float, y: np.ndarray | float, z: np.ndarray | float) -> np.ndarray:
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1).astype(float)


def mirrored(z: np.ndarray, half: bool) -> np.ndarray:
    return z if half else np.concatenate((-z[:0:-1], z))


def _lines(tips: Iterable[float], size: float, features: Features) -> np.ndarray:
    """Values of z, from the web outwards, that include the tip of every plate."""
    lines = [0.0]
    for tip in sorted(tips):
        if tip > lines[-1] * (1 + SNAP):
            lines += np.linspace(lines[-1], tip, features.grading.count((tip - lines[-1]) / size) + 1)[1:].tolist()
    return np.array(lines)


def _out_to(lines: np.ndarray, tip: float) -> np.ndarray:
    return lines[: max(int(np.abs(lines - tip).argmin()), 1) + 1]


def _on(nodes: np.ndarray, axis: int, value: float) -> np.ndarray:
    """The other coordinate of the web's nodes on a line, as a column in rising order."""
    return np.sort(nodes[np.abs(nodes[:, axis] - value) < SAME_POINT, 1 - axis])[:, None]


def _across_flanges(beam: Beam, features: Features) -> np.ndarray:
    """The values of z where each flange is widest. They close in as it narrows."""
    tips, stiffeners = [_widest(beam, half) / 2 for half in ("top", "bottom")], []
    for plate in beam.plates:
        narrowing = min(beam.profile.at(plate.x).tee(half).flange_width / _widest(beam, half) for half in HALVES)
        stiffeners.append(min(plate.width / 2 / narrowing, max(plate.width / 2, min(tips))))
    stiffeners += [share * _tip(beam, each) for each in beam.longitudinal_stiffeners for share in (0.5, 1)]
    return _lines([*tips, *stiffeners], min(tips) / features.flange_strips, features)


def _tip(beam: Beam, stiffener: Longitudinal) -> float:
    return stiffener.width + beam.profile.mean(lambda section: section.web_thickness, *stiffener.extent(beam.ends)) / 2


def _widest(beam: Beam, half: str) -> float:
    return max(section.tee(half).flange_width for section in beam.profile.sections)


def _flange(outline: WebOutline, half: str, nodes: np.ndarray) -> Rim:
    """At the web's nodes that it stands on."""
    rim = outline.ceiling if half == "top" else outline.floor
    return rim.resampled(np.sort(nodes[np.abs(nodes[:, 1] - rim.at(nodes[:, 0])) < SAME_POINT, 0]))


def _flange_grid(beam: Beam, half: str, rim: Rim, across: np.ndarray, shell: bool) -> Grid:
    """`across` are values of z (shell), or shares of its thickness from the bottom up (plane stress)."""
    x, y, face, width = (values[:, None] for values in rim)
    part, middles = HALVES[half], (rim.x[1:] + rim.x[:-1]) / 2
    if shell:
        widest, thickness = _widest(beam, half), sizes_at(beam.profile, middles, lambda s: s.tee(half).flange_thickness)
        return Grid(grid_points(x, y, across * width / widest), part, thickness * widest / (2 * across[-1]))
    # Its thickness is measured upright here, so a sloping flange is made wider to keep its area.
    secant = np.hypot(1, np.diff(rim.face) / np.diff(rim.x))
    low, high = np.minimum(y, face), np.maximum(y, face)
    return Grid(grid_points(x, low + across * (high - low), 0.0), part, secant * np.interp(middles, rim.x, rim.width))


def _stiffener(outline: WebOutline, plate: Plate, heights: np.ndarray, lines: np.ndarray, half: bool) -> Grid:
    """Its edges meet the nodes of both flanges, however each of them has narrowed."""
    rims = (outline.floor, "bottom"), (outline.ceiling, "top")
    narrowing = [np.interp(plate.x, rim.x, rim.width) / _widest(outline.beam, name) for rim, name in rims]
    narrowest = min(_widest(outline.beam, name) for name in HALVES) / 2
    z = mirrored(_out_to(lines, min(plate.width / 2 / min(narrowing), max(plate.width / 2, narrowest))), half)
    scale = np.interp(heights, [float(rim.at(plate.x)) for rim, _ in rims], narrowing)
    return Grid(grid_points(plate.x, heights, scale * z), Part.STIFFENER, plate.thickness)


def _bridged(outline: WebOutline, x: float, heights: np.ndarray) -> np.ndarray:
    """With more of them across any opening that a stiffener closes."""
    usual = 2 * np.median(np.diff(heights[:, 0]))
    gaps = [(below[1], above[0]) for below, above in pairwise(outline.spans(x))]
    added = [np.linspace(low, high, math.ceil((high - low) / usual) + 1)[1:-1] for low, high in gaps]
    return np.sort(np.concatenate([heights[:, 0], *added]))[:, None]


def longitudinals(outline: WebOutline, features: Features, nodes: np.ndarray, shell: bool, half: bool) -> list[Grid]:
    """They are meshed as flats are. In a shell they share their nodes with the stiffeners that they cross."""
    beam, grids, (x, y) = outline.beam, [], nodes.T
    for each, line in zip(beam.longitudinal_stiffeners, outline.longitudinals):
        on_line = np.abs(y - np.interp(x, *line.T)) < SAME_POINT
        own = nodes[on_line & (x > line[0, 0] - SAME_POINT) & (x < line[-1, 0] + SAME_POINT)]
        own, tip = own[np.argsort(own[:, 0])], _tip(beam, each) * (1 if shell else each.sides / 2)
        lines = _across_flanges(beam, features) if shell else _lines([tip], tip / 2, features)
        z = mirrored(_out_to(lines, tip), half or not shell or each.sides == 1)
        if len(own) > 1:  # a post on its own may have none of it
            thickness = each.area / (np.ptp(z) * (1 + (half or not shell)))
            grids.append(Grid(grid_points(own[:, :1], own[:, 1:], z), Part.FLAT, thickness))
    return grids


def flanges_and_stiffeners(
    outline: WebOutline, features: Features, nodes: np.ndarray, shell: bool, half: bool
) -> list[Grid]:
    """The top flange, the bottom flange, and in a shell the stiffeners. `nodes` are the web's."""
    beam, grids = outline.beam, []
    lines = _across_flanges(beam, features)
    for name in HALVES:
        through = np.linspace(0, 1, 2 * features.grading.count(1) + 1)
        across = mirrored(_out_to(lines, _widest(beam, name) / 2), half) if shell else through
        grids.append(_flange_grid(beam, name, _flange(outline, name, nodes), across, shell))
    for plate in beam.plates if shell else ():
        if len(heights := _on(nodes, 0, plate.x)):
            grids.append(_stiffener(outline, plate, _bridged(outline, plate.x, heights), lines, half))
    return grids


def reinforcement(
    outline: WebOutline, features: Features, nodes: np.ndarray, quads: np.ndarray, shell: bool, half: bool
) -> list[Grid]:
    """Flats and rings, one strip for each edge of the web that they stand on.

    A flat reaches to the web's mid-plane, and is thinned to keep its area. In plane stress a flat on one side is
    shared between both.
    """
    beam = outline.beam
    if not any(hole.ring or hole.reinforcement for hole in beam.holes):
        return []
    edges, uses = np.unique(edges_of(quads), axis=0, return_counts=True)
    ends, half, grids = nodes[edges], half or not shell, []
    x, y = ends.mean(axis=1).T
    flats = [(hole.reinforcement, box) for hole in beam.holes for box in hole.flats if hole.reinforcement]
    webs = [beam.profile.at((box.left + box.right) / 2).top.web_thickness for _, box in flats]
    tips = [(each.width + web / 2) * (1 if shell else each.sides / 2) for (each, _), web in zip(flats, webs)]
    lines, free = _lines(tips, min(tips, default=1) / 2, features), np.ones(len(edges), dtype=bool)
    for tip, (each, box) in sorted(zip(tips, flats), key=lambda found: -found[1][0].area):
        chosen = free & (np.abs(ends[:, :, 1] - box.level) < 0.51).all(axis=1) & (np.ptp(ends[:, :, 1], axis=1) < 1e-6)
        chosen &= (x > box.left - 1.5) & (x < box.right + 1.5)
        free &= ~chosen
        z = mirrored(_out_to(lines, tip), half or each.sides == 1)
        thickness = each.area / (np.ptp(z) * (1 + half))
        grids += [Grid(grid_points(edge[:, :1], edge[:, 1:], z), Part.FLAT, thickness) for edge in ends[chosen]]

    left, right = nodes[:, 0].min() + SAME_POINT, nodes[:, 0].max() - SAME_POINT
    floor, ceiling = outline.floor.at(x) + SAME_POINT, outline.ceiling.at(x) - SAME_POINT
    rims = ends[(uses == 1) & (x > left) & (x < right) & (y > floor) & (y < ceiling)]
    outlines = [*(hole.outline for hole in beam.holes), *(cope.outline for cope in beam.copes)]
    middles = rims.mean(axis=1)
    owners = np.argmin([np.hypot(*(nearest_on(np.array(each), middles) - middles).T) for each in outlines], axis=0)
    for i, hole in enumerate(beam.holes):
        if ring := hole.ring:
            z = mirrored(_lines([ring.width / 2], ring.width / 4, features), half)
            grids += [Grid(grid_points(e[:, :1], e[:, 1:], z), Part.RING, ring.thickness) for e in rims[owners == i]]
    return grids
