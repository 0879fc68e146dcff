"""Weights that spread a force over the nodes of a line or grid, and read a mean displacement back from them.

Studs and loads act on patches of fixed size, so that their effect does not change as the mesh is refined.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from vierendeel.meshes.mesh import Mesh, has_width

UX, UY, UZ, RX, RY, RZ = range(6)
MIRROR_SIGNS = (-1, 1, 1, 1, -1, -1)  # the sign that each takes in the image about mid-span


class Gauge(NamedTuple):
    """A linear combination of unknowns, where node n owns 6n to 6n + 5."""

    unknowns: np.ndarray
    weights: np.ndarray

    def times(self, factor: float) -> "Gauge":
        return Gauge(self.unknowns, factor * self.weights)

    def plus(self, other: "Gauge", factor: float = 1.0) -> "Gauge":
        weights = np.concatenate((self.weights, factor * other.weights))
        return Gauge(np.concatenate((self.unknowns, other.unknowns)), weights)

    def read(self, displacements: np.ndarray) -> np.ndarray:
        """Return its value for displacements of shape (..., nodes, 6)."""
        return displacements[..., self.unknowns // 6, self.unknowns % 6] @ self.weights


def moves_sideways(mesh: Mesh) -> bool:
    """Say whether the web can leave its plane, which it cannot in plane stress or in a model of one side of it."""
    return mesh.model == "shell" and not mesh.half


def of_nodes(nodes: Sequence[int] | np.ndarray, component: int, weights: Sequence[float] | np.ndarray) -> Gauge:
    """Return the gauge of a weighted sum of one component at these nodes."""
    return Gauge(6 * np.asarray(nodes) + component, np.asarray(weights, dtype=float))


def nearest_rows(mesh: Mesh, grid: np.ndarray, x: float) -> np.ndarray:
    """Return the row of a grid that is nearest to x, or both where two are."""
    distance = np.abs(mesh.nodes[grid[:, 0], 0] - x)
    return grid[distance < distance.min() + 1e-6]


def hat_weights(positions: np.ndarray, start: float, end: float) -> np.ndarray:
    """Return the mean of each node's linear shape function, over the part of [start, end] that is on the line.

    These are the consistent nodal forces of a unit load spread over that length, or at a point if `start` is `end`.
    """
    places = positions.tolist()
    start = min(max(start, places[0]), places[-1] - 1e-7)
    end = min(max(end, start + 1e-7), places[-1])
    weights = np.zeros(len(places))
    for i in range(max(bisect_right(places, start) - 1, 0), bisect_left(places, end)):
        low = max(start, places[i])
        high = min(end, places[i + 1])
        towards_next = ((low + high) / 2 - places[i]) / (places[i + 1] - places[i])
        weights[i] += (high - low) * (1 - towards_next)
        weights[i + 1] += (high - low) * towards_next
    weights[weights < 1e-7 * (end - start)] = 0.0
    return weights / weights.sum()


def patch(mesh: Mesh, grid: np.ndarray, start: float, end: float, across: np.ndarray, component: int) -> Gauge:
    """Return the gauge of one component's mean between two values of x, with the given weights across the grid.

    Beyond the end of a half model it reads the image.
    """
    x = mesh.nodes[grid[:, 0], 0]
    middle = mesh.middle
    along = hat_weights(x, start, end)
    if end > middle:
        beyond = min((end - middle) / max(end - start, 1e-9), 1.0)
        image = hat_weights(x, 2 * middle - end, 2 * middle - max(start, middle))
        along = (1 - beyond) * along + beyond * MIRROR_SIGNS[component] * image
    rows = along.nonzero()[0]
    grid = grid[rows]
    weights = along[rows, None] * across
    if grid.shape[1] > 1 and (notched := ~has_width(grid)).any():  # such a row is one node, on the edge of a notch
        totals = weights[notched].sum(axis=1)
        weights[notched] = 0.0
        weights[notched, 0] = totals
    used = weights != 0
    return Gauge(6 * grid[used] + component, weights[used])


def _row_at(mesh: Mesh, grid: np.ndarray, x: float) -> np.ndarray:
    """Return the coordinates of the nearest row that has any width. Beyond a half model, they are the image's."""
    distance = np.abs(mesh.nodes[grid[:, 0], 0] - min(x, 2 * mesh.middle - x))
    return mesh.nodes[grid[np.where(has_width(grid), distance, np.inf).argmin()]]


def across_width(mesh: Mesh, grid: np.ndarray, x: float, width: float) -> np.ndarray:
    """Return the weights across a grid at x: of a central band of this width (shell), or of the whole thickness."""
    if mesh.model == "shell":
        return hat_weights(_row_at(mesh, grid, x)[:, 2], -width / 2, width / 2)
    return hat_weights(_row_at(mesh, grid, x)[:, 1], -np.inf, np.inf)


def on_web_line(mesh: Mesh, grid: np.ndarray, x: float, component: int = UY) -> Gauge:
    """Return the gauge of one component of a flange or slab at x, in the plane of the web."""
    return patch(mesh, mesh.centre_line(grid)[:, None], x, x, np.ones(1), component)


def at_level(mesh: Mesh, grid: np.ndarray, start: float, end: float, width: float, y: float, component: int) -> Gauge:
    """Return the gauge of a patch's mean horizontal movement (UX or UZ), carried rigidly to the height y.

    A shell carries it there by its rotation, and a strip in plane stress by the line that best fits its movements.
    """
    across = across_width(mesh, grid, (start + end) / 2, width)
    heights = _row_at(mesh, grid, (start + end) / 2)[:, 1]
    offset = y - across @ heights
    if mesh.model == "shell":
        rotation = RZ if component == UX else RX
        lever = -offset if component == UX else offset
        at_mid_surface = patch(mesh, grid, start, end, across, component)
        return at_mid_surface.plus(patch(mesh, grid, start, end, across, rotation), lever)
    from_middle = heights - across @ heights
    return patch(mesh, grid, start, end, across * (1 + offset * from_middle / (across @ from_middle**2)), component)
