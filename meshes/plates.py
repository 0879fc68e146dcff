"""What stands out from the web: flanges, stiffeners, flats and rings. Each is a grid on a line of its nodes."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.meshes.features import Features
from vierendeel.meshes.parts import Part
from vierendeel.meshes.quads import SAME_POINT, edges_of

SNAP = 0.04  # plates whose widths differ by less than this share end on one line, and keep their areas


class Grid(NamedTuple):
    points: np.ndarray  # (along, across, 3)
    part: Part
    thickness: float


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


def flanges_and_stiffeners(beam: Beam, features: Features, nodes: np.ndarray, shell: bool, half: bool) -> list[Grid]:
    """The top flange, the bottom flange, and in a shell the stiffeners. `nodes` are the web's."""
    top, bottom = beam.section.top, beam.section.bottom
    tips = top.flange_width / 2, bottom.flange_width / 2
    lines = _lines([*tips, *(plate.width / 2 for plate in beam.plates)], min(tips) / features.flange_strips, features)
    floor, ceiling, grids = nodes[:, 1].min(), nodes[:, 1].max(), []
    for tee, part, face in ((top, Part.TOP_FLANGE, ceiling), (bottom, Part.BOTTOM_FLANGE, floor)):
        x, z = _on(nodes, 1, face), _out_to(lines, tee.flange_width / 2)
        if shell:
            grids.append(Grid(grid_points(x, face, mirrored(z, half)), part, tee.flange_area / (2 * z[-1])))
        else:
            low, high = (face, beam.section.depth) if part == Part.TOP_FLANGE else (0.0, face)
            y = np.linspace(low, high, 2 * features.grading.count(1) + 1)
            grids.append(Grid(grid_points(x, y, 0.0), part, tee.flange_width))
    for plate in (plate for plate in beam.plates if shell and len(_on(nodes, 0, plate.x))):
        z = mirrored(_out_to(lines, plate.width / 2), half)
        grids.append(Grid(grid_points(plate.x, _on(nodes, 0, plate.x)[:, None, 0], z), Part.STIFFENER, plate.thickness))
    return grids


def reinforcement(
    beam: Beam, features: Features, nodes: np.ndarray, quads: np.ndarray, shell: bool, half: bool
) -> list[Grid]:
    """Flats and rings, one strip for each edge of the web that they stand on.

    A flat reaches to the web's mid-plane, and is thinned to keep its area. In plane stress a flat on one side is
    shared between both.
    """
    if not any(hole.ring or hole.reinforcement for hole in beam.holes):
        return []
    edges, uses = np.unique(edges_of(quads), axis=0, return_counts=True)
    ends, half, grids = nodes[edges], half or not shell, []
    (x, y), web = ends.mean(axis=1).T, beam.section.top.web_thickness
    flats = [(hole.reinforcement, box) for hole in beam.holes for box in hole.flats if hole.reinforcement]
    tips = [(each.width + web / 2) * (1 if shell else each.sides / 2) for each, _ in flats]
    lines, free = _lines(tips, min(tips, default=1) / 2, features), np.ones(len(edges), dtype=bool)
    for tip, (each, box) in sorted(zip(tips, flats), key=lambda found: -found[1][0].area):
        chosen = free & (np.abs(ends[:, :, 1] - box.level) < 0.51).all(axis=1) & (np.ptp(ends[:, :, 1], axis=1) < 1e-6)
        chosen &= (x > box.left - 1.5) & (x < box.right + 1.5)
        free &= ~chosen
        z = mirrored(_out_to(lines, tip), half or each.sides == 1)
        thickness = each.area / (np.ptp(z) * (1 + half))
        grids += [Grid(grid_points(edge[:, :1], edge[:, 1:], z), Part.FLAT, thickness) for edge in ends[chosen]]

    (left, floor), (right, ceiling) = nodes.min(axis=0) + SAME_POINT, nodes.max(axis=0) - SAME_POINT
    rims = ends[(uses == 1) & (x > left) & (x < right) & (y > floor) & (y < ceiling)]
    owners = np.argmin([_distance(rims.mean(axis=1), np.array(hole.outline)) for hole in beam.holes], axis=0)
    for i, hole in enumerate(beam.holes):
        if ring := hole.ring:
            z = mirrored(_lines([ring.width / 2], ring.width / 4, features), half)
            grids += [Grid(grid_points(e[:, :1], e[:, 1:], z), Part.RING, ring.thickness) for e in rims[owners == i]]
    return grids


def _distance(places: np.ndarray, outline: np.ndarray) -> np.ndarray:
    sides, offsets = np.roll(outline, -1, axis=0) - outline, places[:, None] - outline
    along = np.clip((offsets * sides).sum(axis=2) / (sides * sides).sum(axis=1), 0, 1)
    return np.linalg.norm(offsets - along[..., None] * sides, axis=2).min(axis=1)
