"""Plates with their real thickness, from their mid-surfaces."""

from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.solution import Fields, Modes
from vierendeel.meshes.parts import Part
from vierendeel.meshes.rims import sizes_at
from vierendeel.results.pictures.smoothing import Plates

CORNER = 0.8  # the cosine of a turn in a border, below which the edge through the thickness is drawn there


class Solid(NamedTuple):
    """Point i has the value of the plates' node `source[i]`. `part` is that of each face."""

    points: np.ndarray
    faces: np.ndarray
    edges: np.ndarray
    source: np.ndarray
    part: np.ndarray


def thickness_of(beam: Beam, mesh: Fields | Modes) -> np.ndarray:
    """Of each element. Buckling modes do not store it, so it is taken from the beam."""
    if isinstance(mesh, Fields):
        return mesh.thickness
    x = mesh.nodes[mesh.quads, 0].mean(axis=1)
    sizes = {
        Part.TOP_FLANGE: sizes_at(beam.profile, x, lambda section: section.top.flange_thickness),
        Part.BOTTOM_FLANGE: sizes_at(beam.profile, x, lambda section: section.bottom.flange_thickness),
        Part.STIFFENER: np.full(len(x), beam.plates[0].thickness if beam.plates else 0.0),
        Part.SLAB: np.full(len(x), beam.slab.thickness if beam.slab else 0.0),
    }
    web = sizes_at(beam.profile, x, lambda section: section.top.web_thickness)
    return np.select([mesh.part == part for part in sizes], list(sizes.values()), web)


def _across(points: np.ndarray, quads: np.ndarray) -> np.ndarray:
    return np.cross(points[quads[:, 2]] - points[quads[:, 0]], points[quads[:, 3]] - points[quads[:, 1]])


def _alike(rest: np.ndarray, quads: np.ndarray, part: np.ndarray) -> np.ndarray:
    """The elements, turned so that neighbours face the same way. A ring's face the centre of its own arc."""
    normals = _across(rest, quads)
    sign = normals[np.arange(len(quads)), np.abs(normals).argmax(axis=1)]
    ring = np.flatnonzero(part == Part.RING)
    first = {node: normals[element] for element in ring[::-1] for node in quads[element]}
    for element in ring:
        sign[element] = max((normals[element] @ first[node] for node in quads[element]), key=abs)
    return np.where(sign[:, None] < 0, quads[:, ::-1], quads)


def _free_sides(quads: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Those that only one element has, in its own order, and that element."""
    sides = np.stack((quads, np.roll(quads, -1, axis=1)), axis=2).reshape(-1, 2)
    _, index, count = np.unique(
        sides.min(axis=1) * (quads.max() + 1) + sides.max(axis=1), return_inverse=True, return_counts=True
    )
    free = np.flatnonzero(count[index] == 1)
    return sides[free], free // 4


def _corners(rest: np.ndarray, sides: np.ndarray) -> np.ndarray:
    along = rest[sides[:, 1]] - rest[sides[:, 0]]
    along /= np.maximum(np.linalg.norm(along, axis=1, keepdims=True), 1e-9)
    leaving = np.zeros_like(rest)
    leaving[sides[:, 0]] = along
    return sides[np.einsum("si,si->s", along, leaving[sides[:, 1]]) < CORNER, 1]


def solid(beam: Beam, mesh: Fields | Modes, chosen: np.ndarray, plates: Plates, moved: np.ndarray) -> Solid:
    """Of the `chosen` elements, whose nodes have moved to `moved`. Web and stiffeners end at the flanges' faces."""
    part, count = mesh.part[chosen], len(plates.nodes)
    rest, points = mesh.nodes[plates.nodes], moved[plates.nodes]
    quads = _alike(rest, plates.quads, part)
    upright = np.unique(quads[np.isin(part, (Part.WEB, Part.STIFFENER))])
    low = sizes_at(beam.profile, rest[upright, 0], lambda section: section.web_faces[0])
    high = sizes_at(beam.profile, rest[upright, 0], lambda section: section.web_faces[1])
    points[upright, 1] += np.clip(rest[upright, 1], low, high) - rest[upright, 1]

    normals = np.zeros((count, 3))
    np.add.at(normals, quads, _across(moved[plates.nodes], quads)[:, None])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)
    half = normals * plates.at_nodes(thickness_of(beam, mesh)[chosen])[:, None] / 2
    front, back = points + half, points - half
    in_plane = np.unique(quads[(part == Part.SLAB) & (np.ptp(rest[quads, 2], axis=1) == 0)])
    front[in_plane] = points[in_plane]  # the near half of a plane-stress slab is cut away too

    sides, owner = _free_sides(quads)
    faces = np.concatenate((quads, quads[:, ::-1] + count, np.column_stack((sides[:, ::-1], sides + count))))
    corners = _corners(rest, sides)
    edges = np.concatenate((sides, sides + count, np.column_stack((corners, corners + count))))
    return Solid(
        np.concatenate((front, back)),
        faces,
        edges,
        np.tile(np.arange(count), 2),
        np.concatenate((part, part, part[owner])),
    )
