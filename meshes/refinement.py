"""A finer web from a coarse one, by splitting its cells where that is asked for. It stays all quadrilaterals.

The nodes of such a mesh can be coloured like a chessboard, so that no edge joins two of one colour. Marked nodes of one
colour split all their edges. A cell with two of them becomes four cells, and a cell with one becomes three, so no node
is left hanging (Schneiders 1996).
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from vierendeel.meshes.curved_edges import fitted
from vierendeel.meshes.grading import refuse_if_large
from vierendeel.meshes.quads import LEAST_QUALITY, SAME_POINT, areas, edges_of, merged, quality
from vierendeel.meshes.web_outline import WebOutline

MOST_SPLITS = 4
TOO_LARGE = 2**0.5  # times the size that is asked for. Half of such a cell is nearer to it
GROWTH = 0.35  # of the size that is asked for, with distance from where it is
LONG, TAPER = 4.0, 1.5  # in widths of a cell: one that is long, and the length over which its two rows then join
NEAREST = 12  # of the places, that are looked at for each cell


class Refinement(NamedTuple):
    """`web` is (cells, 4, 2), of the coarse mesh. Its `weak` cells are split at least once.

    At each of `places` (n, 2) a cell should have about the area of a square with that one of `sizes`.
    `strips` multiplies the default number of elements across flanges and stiffeners. The slab's elements are halved
    along the beam within each of `slab_lengths`, which are pairs of x.
    """

    web: np.ndarray
    weak: np.ndarray
    places: np.ndarray
    sizes: np.ndarray
    strips: float = 1.0
    slab_lengths: tuple[tuple[float, float], ...] = ()

    def size_at(self, points: np.ndarray) -> np.ndarray:
        if not len(self.sizes):
            return np.full(len(points), np.inf)
        distances, found = KDTree(self.places).query(points, np.arange(min(NEAREST, len(self.sizes))) + 1)
        return np.asarray((self.sizes[found] + GROWTH * distances).min(axis=1))

    def joined(self, other: "Refinement") -> "Refinement":
        """With what another asks for, of a finer web."""
        places, sizes = np.concatenate((self.places, other.places)), np.concatenate((self.sizes, other.sizes))
        weak = self.weak.copy()
        weak[KDTree(self.web.mean(axis=1)).query(other.web[other.weak].mean(axis=1))[1]] = True
        return Refinement(
            self.web, weak, places, sizes, max(self.strips, other.strips), self.slab_lengths + other.slab_lengths
        )


def _upright(cells: np.ndarray) -> np.ndarray:
    """Each cell turned to start at its lower left corner, if it has two vertical sides."""
    x, y = cells.transpose(2, 0, 1)
    first = np.where(x < x.min(axis=1, keepdims=True) + SAME_POINT, y, np.inf).argmin(axis=1)
    return np.take_along_axis(cells, ((first[:, None] + np.arange(4)) % 4)[:, :, None], axis=1)


def _squared(refinement: Refinement) -> tuple[np.ndarray, np.ndarray]:
    """The cells and whether they are weak, once the long ones of plain web are cut short where they will be split."""
    cells, weak = _upright(refinement.web), refinement.weak
    x = cells[:, :, 0]
    start, end = x.min(axis=1), x.max(axis=1)
    in_column = (np.abs(x - np.column_stack((start, end, end, start))) < SAME_POINT).all(axis=1)
    too_large = np.sqrt(areas(cells)) / refinement.size_at(cells.mean(axis=1))
    kept, found, found_weak = np.ones(len(cells), dtype=bool), [], []
    for left, right in merged(np.column_stack((start, end))[in_column])[0].tolist():
        column = (start < right - SAME_POINT) & (end > left + SAME_POINT)
        asked = refinement.sizes[(refinement.places[:, 0] > left) & (refinement.places[:, 0] < right)]
        if not len(asked) or not in_column[column].all() or np.ptp(start[column]) + np.ptp(end[column]) > SAME_POINT:
            continue
        own = cells[column]
        to_be_square = (right - left) / max(float(np.mean(own[:, 3, 1] - own[:, 0, 1])), asked.min())
        count = round(min(to_be_square, too_large[column].max() ** 2))
        if count > 1:
            shares = np.linspace(0, 1, count + 1)[:, None, None]
            low, high = (own[:, a] + shares * (own[:, b] - own[:, a]) for a, b in ((0, 1), (3, 2)))
            found.append(np.stack((low[:-1], low[1:], high[1:], high[:-1]), axis=2).reshape(-1, 4, 2))
            found_weak.append(np.tile(weak[column], count))
            kept &= ~column
    return np.concatenate([cells[kept], *found]), np.concatenate([weak[kept], *found_weak])


def _colours(quads: np.ndarray, count: int) -> np.ndarray:
    """True for one colour of the nodes. The two ends of a cell's diagonal have the same."""
    ends = np.concatenate((quads[:, ::2], quads[:, 1::2])).T
    _, family = connected_components(sparse.coo_array((np.ones(ends.shape[1]), tuple(ends)), (count, count)), False)
    opposite = np.empty(family.max() + 1, dtype=int)
    opposite[family[quads[:, :2]]] = family[quads[:, 1::-1]]
    return np.asarray(family < opposite[family])


def _cut_shares(corners: np.ndarray, sides: np.ndarray, in_three: np.ndarray) -> np.ndarray:
    """Where each edge is cut, from its marked end. Cells start at a marked corner, and `sides` number their edges.

    It is the middle, unless that would give a long cell in three a sharp corner and no cell in four has that edge.
    """
    along, across = (np.linalg.norm(corners[:, end] - corners[:, 0], axis=1) for end in (1, 3))
    shares = np.full(sides.max() + 1, 0.5)
    for side, length, width in ((0, along, across), (3, across, along)):
        long = in_three & (length > LONG * width)
        np.maximum.at(shares, sides[long, side], 1 - TAPER * width[long] / length[long])
    shares[sides[~in_three]] = 0.5
    return shares


def _split(nodes: np.ndarray, quads: np.ndarray, marked: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The new nodes and cells, and the old cell that each came from. The old nodes keep their numbers."""
    edges, sides = np.unique(edges_of(quads) @ [len(nodes), 1], return_inverse=True)
    edges = np.column_stack(np.divmod(edges, len(nodes)))
    cut, marks = marked[edges].any(axis=1), marked[quads].sum(axis=1)
    turn = (marked[quads].argmax(axis=1)[:, None] + np.arange(4)) % 4  # so that each starts at a marked corner
    quads, sides = (np.take_along_axis(each, turn, axis=1) for each in (quads, sides.reshape(-1, 4)))
    a, b, c, d = quads.T
    ab, bc, cd, da = (len(nodes) + np.cumsum(cut) - 1)[sides].T
    centres = len(nodes) + cut.sum() + np.cumsum(marks > 0) - 1

    shares = _cut_shares(nodes[quads], sides, marks == 1)
    starts, ends = nodes[np.where(marked[edges[:, :1]], edges, edges[:, ::-1])].transpose(1, 0, 2)
    on_edges = starts + shares[:, None] * (ends - starts)
    s, t = shares[sides[:, :1]], shares[sides[:, 3:]]
    inside = (1 - t) * ((1 - s) * nodes[a] + s * nodes[b]) + t * ((1 - s) * nodes[d] + s * nodes[c])
    points = np.concatenate((nodes, on_edges[cut], inside[marks > 0]))
    children = {
        0: [(a, b, c, d)],
        1: [(a, ab, centres, da), (ab, b, c, centres), (da, centres, c, d)],
        2: [(a, ab, centres, da), (ab, b, bc, centres), (centres, bc, c, cd), (da, centres, cd, d)],
    }
    cells = [np.column_stack(child)[marks == count] for count, own in children.items() for child in own]
    parents = [np.flatnonzero(marks == count) for count, own in children.items() for _ in own]
    return points, np.concatenate(cells), np.concatenate(parents)


def _finer(nodes: np.ndarray, quads: np.ndarray, chosen: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """With the chosen cells split in four, and any other too that would leave a sliver if it were split in three."""
    colours, chosen = _colours(quads, len(nodes)), chosen.copy()
    while True:
        marked = np.zeros(len(nodes), dtype=bool)
        marked[quads[chosen]] = True
        points, cells, parents = _split(nodes, quads, marked & colours)
        poor = parents[(quality(points[cells]) < 1.2 * LEAST_QUALITY) & (np.bincount(parents)[parents] == 3)]
        if not len(poor):
            return points, cells
        chosen[poor] = True


def refined(outline: WebOutline, refinement: Refinement) -> np.ndarray:
    """(cells, 4, 2)."""
    corners, weak = _squared(refinement)
    nodes, numbers = merged(corners.reshape(-1, 2))
    quads = numbers.reshape(-1, 4)
    for number in range(MOST_SPLITS):
        corners = nodes[quads]
        chosen = np.sqrt(areas(corners)) > TOO_LARGE * refinement.size_at(corners.mean(axis=1))
        if number == 0:
            chosen |= weak
        if not chosen.any():
            break
        refuse_if_large(len(quads) + 3 * chosen.sum())
        nodes, quads = _finer(nodes, quads, chosen)
        nodes = fitted(outline, nodes, quads)
    return nodes[quads]
