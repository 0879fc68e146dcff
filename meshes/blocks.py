"""Four-sided blocks, filled with quadrilaterals by transfinite interpolation."""

from typing import NamedTuple

import numpy as np


def points(x: np.ndarray | float, y: np.ndarray | float) -> np.ndarray:
    return np.column_stack(np.broadcast_arrays(x, y))


class Block(NamedTuple):
    """Boundary nodes, each (n, 2). `south` and `north` run from `west` to `east`; those run from south to north."""

    south: np.ndarray
    east: np.ndarray
    north: np.ndarray
    west: np.ndarray

    @classmethod
    def between(cls, south: np.ndarray, north: np.ndarray, fractions: np.ndarray) -> "Block":
        """A block with straight sides, divided at the given fractions."""
        t = fractions[:, None]
        return cls(south, south[-1] + t * (north[-1] - south[-1]), north, south[0] + t * (north[0] - south[0]))

    @classmethod
    def strip(cls, x: np.ndarray, west: np.ndarray, east: np.ndarray) -> "Block":
        """A trapezium with nodes at these positions along it, and at these heights on its two ends."""
        south, north = (points(x, np.interp(x, x[[0, -1]], (west[end], east[end]))) for end in (0, -1))
        return cls(south, points(x[-1], east), north, points(x[0], west))

    @property
    def cells(self) -> int:
        return (len(self.south) - 1) * (len(self.west) - 1)

    def corners(self) -> np.ndarray:
        """(cells, 4, 2)."""

        def fractions(side: np.ndarray) -> np.ndarray:
            length = np.concatenate(([0.0], np.cumsum(np.hypot(*np.diff(side, axis=0).T))))
            return length / length[-1]

        south, east, north, west = self
        u, v = fractions(south)[:, None, None], fractions(east)[None, :, None]
        ends = (1 - v) * ((1 - u) * south[0] + u * south[-1]) + v * ((1 - u) * north[0] + u * north[-1])
        return cells_of((1 - v) * south[:, None] + v * north[:, None] + (1 - u) * west + u * east - ends)


def cells_of(grid: np.ndarray) -> np.ndarray:
    """The four corners of each cell of a structured grid of node numbers or coordinates."""
    corners = np.stack((grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]), axis=2)
    return corners.reshape(-1, 4, *grid.shape[2:])
