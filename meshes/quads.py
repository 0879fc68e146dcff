"""Flat quadrilaterals: their quality, and making them from a coarser mesh that may hold triangles."""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

LEAST_QUALITY = 0.17  # no corner under 10° or over 170°
SAME_POINT = 1e-4  # mm


def counter_clockwise(corners: np.ndarray) -> np.ndarray:
    return np.where(_clockwise(corners)[:, None, None], corners[:, ::-1], corners)


def areas(corners: np.ndarray) -> np.ndarray:
    """Negative for a cell that runs clockwise."""
    x, y = (corners - corners[:, :1]).transpose(2, 0, 1)
    return np.sum(x * np.roll(y, -1, axis=1) - y * np.roll(x, -1, axis=1), axis=1) / 2


def _clockwise(corners: np.ndarray) -> np.ndarray:
    return areas(corners) < 0


def _sines(corners: np.ndarray) -> np.ndarray:
    sides = np.roll(corners, -1, axis=1) - corners
    x, y = (sides / np.linalg.norm(sides, axis=2, keepdims=True)).transpose(2, 0, 1)
    return np.roll(x, 1, axis=1) * y - np.roll(y, 1, axis=1) * x


def quality(corners: np.ndarray) -> np.ndarray:
    """The least sine of each counter-clockwise cell's angles: 1 for a rectangle, and 0 or less if it is not convex."""
    return _sines(corners).min(axis=1)


def merged(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distinct points, and the number that each given one has among them."""
    pairs = KDTree(points, balanced_tree=False, compact_nodes=False).query_pairs(SAME_POINT, output_type="ndarray").T
    graph = sparse.coo_array((np.ones(pairs.shape[1]), tuple(pairs)), shape=(len(points),) * 2)
    _, first, numbers = np.unique(connected_components(graph, directed=False)[1], True, True)
    return points[first], numbers


def edges_of(cells: np.ndarray) -> np.ndarray:
    """Each side of each cell, as its two nodes in rising order."""
    return np.sort(np.stack((cells, np.roll(cells, -1, axis=1)), axis=2).reshape(-1, 2), axis=1)


def subdivided(nodes: np.ndarray, cells: list[np.ndarray], middles: dict[tuple[int, int], np.ndarray]) -> np.ndarray:
    """Corners of the quadrilaterals that join the centre of each cell to the middles of its sides, smoothed.

    `middles` gives the middle of each side that lies on an outline. Those sides stay where they are.
    """
    triangles, quads = (np.where(_clockwise(nodes[each])[:, None], each[:, ::-1], each) for each in cells)
    sines = _sines(nodes[quads])
    poor = sines.min(axis=1) < 0.3  # such a cell is cut in two through its widest corner
    sides = np.roll(nodes[quads[poor]], -1, axis=1) - nodes[quads[poor]]
    turns = np.arctan2(sines[poor], _cosines(sides))
    turned = np.take_along_axis(quads[poor], (turns.argmin(axis=1)[:, None] + np.arange(4)) % 4, axis=1)
    groups = [np.concatenate((triangles, turned[:, :3], turned[:, [0, 2, 3]])), quads[~poor]]

    edges, index = np.unique(np.concatenate([edges_of(group) for group in groups]), axis=0, return_inverse=True)
    points, held = [nodes, nodes[edges].mean(axis=1)], []
    for i, (a, b) in enumerate(edges.tolist()):
        if (a, b) in middles:
            points[1][i] = middles[a, b]
            held += [a, b, len(nodes) + i]
    fine = []
    for group, sides in zip(groups, np.split(len(nodes) + index.ravel(), [groups[0].size])):
        sides = sides.reshape(group.shape)
        centres = np.broadcast_to(sum(map(len, points)) + np.arange(len(group))[:, None], group.shape)
        points.append(points[1][sides - len(nodes)].mean(axis=1))
        fine.append(np.stack((group, sides, centres, np.roll(sides, 1, axis=1)), axis=2).reshape(-1, 4))
    return _smoothed(np.concatenate(points), np.concatenate(fine), held)


def _cosines(sides: np.ndarray) -> np.ndarray:
    units = sides / np.linalg.norm(sides, axis=2, keepdims=True)
    return np.sum(units * np.roll(units, 1, axis=1), axis=2)


def _smoothed(nodes: np.ndarray, quads: np.ndarray, held: list[int]) -> np.ndarray:
    """Move each free node towards the middle of its neighbours, unless that makes a poor cell poorer."""
    ends = edges_of(quads)
    graph = sparse.csr_array((np.ones(ends.size), (ends.ravel(), ends[:, ::-1].ravel())), shape=(len(nodes),) * 2)
    for _ in range(4):
        before, move = quality(nodes[quads]), 0.6 * (graph @ nodes / np.maximum(graph.sum(axis=1), 1)[:, None] - nodes)
        move[held] = 0.0
        while (worse := quality((nodes + move)[quads]) < np.minimum(before, 0.6)).any():
            move[quads[worse]] = 0.0
        nodes = nodes + move
    return nodes[quads]
