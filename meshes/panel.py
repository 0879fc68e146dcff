"""A panel's outline as gmsh is given it: always the same way round, so that mirrored panels get mirrored meshes."""

from itertools import pairwise

import numpy as np

from vierendeel.meshes.quads import merged

DIGITS = 3  # of a millimetre, to which two panels must agree to share a mesh


def _from_least(loop: list[int]) -> list[int]:
    """A loop from its least node, towards the lesser of that node's neighbours."""
    first = loop.index(min(loop))
    loop = loop[first:] + loop[:first]
    return loop if loop[1] < loop[-1] else [loop[0], *loop[:0:-1]]


def _seen_from(side: int, offsets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Rounded points in rising order of x and then y, and that order. The nudge keeps ties from rounding both ways."""
    rounded = np.round(offsets * (side, 1) + 1e-7, DIGITS) + 0.0
    order = np.lexsort(rounded.T[::-1])
    return rounded[order], order


class Panel:
    """From closed `loops` and open `lines` of nodes, of which every second one belongs to the coarse mesh.

    `points` are those, about the panel's centre. `closed` and `opened` list them by number, and `middles` gives the
    node between each two.
    """

    def __init__(self, loops: list[np.ndarray], lines: list[np.ndarray]) -> None:
        chains = [*(np.concatenate((loop, loop[:1])) for loop in loops), *lines]
        coarse = [chain[::2] for chain in chains]
        exact, numbers = merged(np.concatenate(coarse))
        self.centre = np.array([(exact[:, 0].min() + exact[:, 0].max()) / 2, 0.0])

        views = {side: _seen_from(side, exact - self.centre) for side in (1, -1)}
        self._side = min(views, key=lambda side: views[side][0].tolist())
        self.points, order = views[self._side]
        self._exact = exact[order]

        renumbered = np.argsort(order)[numbers]
        chained = [nodes.tolist() for nodes in np.split(renumbered, np.cumsum(list(map(len, coarse)))[:-1])]
        self.closed = sorted(_from_least(nodes[:-1]) for nodes in chained[: len(loops)])
        self.opened = sorted(sorted(nodes) for nodes in chained[len(loops) :])
        self.middles = {
            (min(a, b), max(a, b)): middle
            for chain, nodes in zip(chains, chained)
            for (a, b), middle in zip(pairwise(nodes), chain[1::2])
        }

    @property
    def key(self) -> tuple[bytes, str]:
        return self.points.tobytes(), repr((self.closed, self.opened))

    def placed(self, nodes: np.ndarray) -> np.ndarray:
        """gmsh's nodes, of which `points` come first, back where the panel is."""
        return np.concatenate((self._exact, nodes[len(self._exact) :] * (self._side, 1) + self.centre))
