"""Which nodes each front of the factorisation eliminates, and which others it touches.

Nodes are numbered in the order of their elimination. They form a tree, in which the parent of a node is the first
later one that it touches (Liu 1990). A child joins its parent's front where that is cheaper than keeping them apart.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from vierendeel.fe.core.jit import kernel

# Measured costs, in multiplications
MOVE_COST = 10  # of moving one entry of an update
SUBSTITUTION_COST = 20  # of using one entry of L in the substitutions that one factorisation serves
FRONT_COST = 6_000  # of starting a front


class Fronts(NamedTuple):
    """The tree of fronts, numbered with children before parents and with every subtree in one run."""

    of_node: np.ndarray
    parent: np.ndarray  # or the number of fronts, for a root
    touching: np.ndarray  # pairs (2, n) of a front and a later node that it touches


def cost(pivots: np.ndarray, rest: np.ndarray) -> np.ndarray:
    """Return the cost, in multiplications, of fronts with so many pivots and other rows."""
    pivots = (pivots + 3) & -4  # rounded up to whole tiles of four
    arithmetic = pivots * ((pivots / 6 + rest / 2) * pivots + rest * rest / 2)
    return arithmetic + SUBSTITUTION_COST * pivots * (pivots / 2 + rest) + MOVE_COST * rest * rest / 2 + FRONT_COST


_cost = kernel(cost)


@kernel
def _climb(graph: tuple, tree: tuple, is_top: np.ndarray, seen: np.ndarray, touching: np.ndarray) -> int:
    """Go up from the earlier neighbours of each node, over every node that touches it, and count those that are tops.

    With nowhere to list them, it makes the tree on the way, and adds up the `rest` that each node touches.
    """
    starts, neighbours, weight = graph
    parent, rest = tree
    count = 0
    listing = touching.shape[1] > 0
    for node in range(len(weight)):
        seen[node] = node
        for first in neighbours[starts[node] : starts[node + 1]]:
            below = first
            while below < node and seen[below] != node:
                seen[below] = node
                if not listing:
                    rest[below] += weight[node]
                    parent[below] = min(parent[below], node)
                elif is_top[below]:
                    touching[0, count], touching[1, count] = below, node
                count += is_top[below]
                below = parent[below]
    return count


@kernel
def _join(order: np.ndarray, parent: np.ndarray, rest: np.ndarray, pivots: np.ndarray, top: np.ndarray) -> None:
    """Find the last node of each node's front. `order` has the children of one parent together, the largest first."""
    for child in order:
        above = parent[child]
        if above < len(top):
            apart = _cost(pivots[above], rest[above]) + _cost(pivots[child], rest[child])
            if _cost(pivots[above] + pivots[child], rest[above]) < apart:
                pivots[above] += pivots[child]
                top[child] = above
    for node in range(len(top) - 1, -1, -1):
        top[node] = top[top[node]]


@kernel
def _number(parent: np.ndarray, size: np.ndarray, free: np.ndarray, number: np.ndarray) -> None:
    """Number a tree whose parents come after their children, so that every subtree is one run that ends at its root."""
    for own in range(len(parent)):
        size[parent[own]] += size[own]
    for own in range(len(parent) - 1, -1, -1):
        free[own] = free[parent[own]]
        free[parent[own]] += size[own]
        number[own] = free[own] + size[own] - 1


def find_fronts(graph: sparse.csr_array, weight: np.ndarray) -> Fronts:
    """Group the nodes in fronts. `graph` says which share an entry, and `weight` how many equations each has."""
    count = len(weight)
    links = graph.indptr.astype(np.int64), graph.indices.astype(np.int64), weight
    parent = np.full(count, count)
    rest = np.zeros(count, dtype=np.int64)
    tree = parent, rest
    most = _climb(links, tree, np.ones(count, dtype=bool), np.full(count, -1), np.zeros((2, 0), dtype=np.int64))
    top = np.arange(count)
    _join(np.lexsort((-rest, parent)), parent, rest, weight.copy(), top)

    is_top = top == np.arange(count)
    touching = np.zeros((2, most + 1), dtype=np.int64)
    touching = touching[:, : _climb(links, tree, is_top, np.full(count, -1), touching)]
    fronts = np.count_nonzero(is_top)
    unordered = np.append((np.cumsum(is_top) - 1)[top], fronts)
    above = unordered[parent[is_top]]
    number = np.arange(fronts + 1)
    _number(above, np.ones(fronts + 1, dtype=np.int64), np.zeros(fronts + 1, dtype=np.int64), number)
    of_node = number[unordered[:-1]]
    return Fronts(of_node, number[above][np.argsort(number[:-1])], np.array([of_node[touching[0]], touching[1]]))
