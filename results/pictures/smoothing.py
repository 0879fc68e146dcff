"""Values at the nodes from values in the elements: a mean within each plate, and never across a junction."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components


class Plates(NamedTuple):
    """A mesh that is cut open along its junctions. `nodes` gives the original number of each of its nodes."""

    nodes: np.ndarray
    quads: np.ndarray
    borders: np.ndarray  # (edges, 2): the free edges and the junctions, by original numbers

    @classmethod
    def of(cls, quads: np.ndarray, part: np.ndarray, chosen: np.ndarray, smooth: bool = True) -> "Plates":
        """Of the `chosen` elements. Unless `smooth`, each keeps nodes of its own."""
        corners = np.arange(quads.size).reshape(-1, 4)
        sides = np.stack((corners, np.roll(corners, -1, axis=1)), axis=2).reshape(-1, 2)
        sides = np.take_along_axis(sides, quads.ravel()[sides].argsort(axis=1), axis=1)
        ends = quads.ravel()[sides]
        _, edge, count = np.unique(ends[:, 0] * (quads.max() + 1) + ends[:, 1], return_inverse=True, return_counts=True)
        order = np.argsort(edge, kind="stable")
        first, second = order[count[edge[order]] == 2].reshape(-1, 2).T
        joined = (part[first // 4] == part[second // 4]) & chosen[first // 4] & chosen[second // 4]
        border = np.repeat(chosen, 4)
        border[first[joined]] = border[second[joined]] = False
        links = sides[first[joined & smooth]].ravel(), sides[second[joined & smooth]].ravel()
        group = connected_components(
            coo_array((np.ones(len(links[0])), links), shape=(quads.size,) * 2), directed=False
        )[1]
        _, where, numbers = np.unique(group.reshape(-1, 4)[chosen], return_index=True, return_inverse=True)
        return cls(quads[chosen].ravel()[where], numbers.reshape(-1, 4), np.unique(ends[border], axis=0))

    def at_nodes(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.quads.ravel(), np.repeat(values, 4)) / np.bincount(self.quads.ravel())
