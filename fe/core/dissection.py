"""The plan of a multifrontal factorisation: the order of the equations, and the dense fronts that eliminate them.

The graph is that of the nodes, whose equations always travel together. SuperLU's minimum degree orders it.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from vierendeel.fe.core.jit import kernel


class Plan(NamedTuple):
    """Fronts with children before parents. Front f eliminates equations pivots[f] to pivots[f + 1] of `order`.

    Its rows, pivots first, are rows[starts[f]:starts[f + 1]], and `above` gives their places in its parent's.
    """

    order: np.ndarray
    pivots: np.ndarray
    starts: np.ndarray
    rows: np.ndarray
    above: np.ndarray
    children: np.ndarray  # how many each front has
    stack: int  # room for the updates that wait for their parents


def _cost(pivots: int, rest: int) -> float:
    """A front's work in multiplications. Moving an entry of its update costs as much as 25, and a call 30,000."""
    return pivots * (pivots * pivots / 2 + 1.5 * pivots * rest + rest * rest / 2) + 12.5 * rest * rest + 30_000


def _node_order(graph: sparse.csr_array) -> np.ndarray:
    dominant = sparse.csc_array(sparse.diags_array(np.diff(graph.indptr) + 1.0) - graph)
    options = {"SymmetricMode": True}
    return np.argsort(splu(dominant, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options).perm_c)


def _fronts(graph: sparse.csr_array, weight: list[int]) -> list[tuple[list[int], set[int], int]]:
    """Pivot nodes, other nodes and number of children of each front. A child joins its parent where that is cheaper."""
    upper = sparse.csr_array(sparse.triu(graph, 1))
    starts, listed, count = upper.indptr.tolist(), upper.indices.tolist(), len(weight)
    reach = [set(listed[starts[j] : starts[j + 1]]) for j in range(count)]
    members, pivots, rest = [[j] for j in range(count)], list(weight), [0] * count
    children: list[list[int]] = [[] for _ in range(count + 1)]
    for j in range(count):
        for child in children[j]:
            reach[j] |= reach[child]
        reach[j].discard(j)
        rest[j], kept = sum([weight[i] for i in reach[j]]), []
        for child in sorted(children[j], key=lambda c: -rest[c]):
            if _cost(pivots[j] + pivots[child], rest[j]) < _cost(pivots[j], rest[j]) + _cost(
                pivots[child], rest[child]
            ):
                members[j], pivots[j] = members[child] + members[j], pivots[j] + pivots[child]
                kept += children[child]
            else:
                kept.append(child)
        children[j] = kept
        children[min(reach[j], default=count)].append(j)
    found, waiting = [], list(children[count])
    while waiting:
        j = waiting.pop()
        found.append((members[j], reach[j], len(children[j])))
        waiting += children[j]
    return found[::-1]


def _runs(first: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """first[0], first[0] + 1, ... for lengths[0] numbers, then the same for each of the others."""
    return np.repeat(first - np.cumsum(lengths) + lengths, lengths) + np.arange(lengths.sum())


def plan(columns: np.ndarray, rows: np.ndarray, owner: np.ndarray) -> Plan:
    """For the lower triangle with these column starts and rows. `owner` is each equation's node, in rising order."""
    _, first, node, weight = np.unique(owner, return_index=True, return_inverse=True, return_counts=True)
    shape = len(owner), len(first)
    gather = sparse.csc_array((np.ones(len(owner), dtype=np.float32), (np.arange(len(owner)), node)), shape=shape)
    graph = gather.T @ sparse.csc_array((np.ones(len(rows), dtype=np.float32), rows, columns), shape[:1] * 2) @ gather
    graph = sparse.csr_array((graph + graph.T) > 0).astype(float)
    nodes = _node_order(graph)
    first, weight = first[nodes], weight[nodes]
    fronts = _fronts(graph[nodes][:, nodes], weight.tolist())

    sequence = np.array([j for members, _, _ in fronts for j in members])
    rank, weight = np.argsort(sequence).tolist(), weight[sequence]
    begins = np.concatenate(([0], np.cumsum(weight)))
    lists = [sorted([rank[j] for j in (*members, *others)]) for members, others, _ in fronts]
    listed = np.array([j for each in lists for j in each])
    starts = np.concatenate(([0], np.cumsum(weight[listed])))[np.cumsum([0, *map(len, lists)])]
    pivots = begins[np.cumsum([0, *(len(members) for members, _, _ in fronts)])]
    front_rows, children = _runs(begins[listed], weight[listed]), np.array([count for _, _, count in fronts])
    above, scratch = np.zeros_like(front_rows), np.zeros((2, len(owner)), dtype=np.int64)
    stack = _link(pivots, starts, front_rows, children, above, scratch[0], scratch[1])
    return Plan(_runs(first[sequence], weight), pivots, starts, front_rows, above, children, stack)


@kernel
def _link(
    pivots: np.ndarray,
    starts: np.ndarray,
    rows: np.ndarray,
    children: np.ndarray,
    above: np.ndarray,
    place: np.ndarray,
    waiting: np.ndarray,
) -> int:
    """Fill `above`, and return the most room that the waiting updates ever take."""
    depth = used = most = 0
    for f in range(len(children)):
        for i in range(starts[f], starts[f + 1]):
            place[rows[i]] = i - starts[f]
        rest = starts[f + 1] - starts[f] - pivots[f + 1] + pivots[f]
        for _ in range(children[f]):
            depth -= 1
            child = waiting[depth]
            first = starts[child] + pivots[child + 1] - pivots[child]
            for i in range(first, starts[child + 1]):
                above[i] = place[rows[i]]
            used -= (starts[child + 1] - first) ** 2
        waiting[depth], used = f, used + rest * rest
        depth, most = depth + 1, max(most, used)
    return most


def entry_places(columns: np.ndarray, rows: np.ndarray, found: Plan) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The matrix's entries front by front: where each front's start, their numbers, and their places in the front."""
    rank = np.argsort(found.order)
    a, b = rank[rows], np.repeat(rank, np.diff(columns))
    low, high = np.minimum(a, b), np.maximum(a, b)
    front = np.repeat(np.arange(len(found.children)), np.diff(found.pivots))[low]
    firsts = np.concatenate(([0], np.cumsum(np.bincount(front, minlength=len(found.children)))))
    numbers, places = np.zeros((2, len(rows)), dtype=np.uint32)
    _place(found[1:4], front, low, high, firsts.copy(), np.zeros(len(rank), dtype=np.int64), numbers, places)
    return firsts, numbers, places


@kernel
def _place(
    fronts: tuple,
    front: np.ndarray,
    low: np.ndarray,
    high: np.ndarray,
    filled: np.ndarray,
    place: np.ndarray,
    numbers: np.ndarray,
    places: np.ndarray,
) -> None:
    pivots, starts, rows = fronts
    for entry in range(len(front)):
        numbers[filled[front[entry]]] = entry
        filled[front[entry]] += 1
    for f in range(len(pivots) - 1):
        for i in range(starts[f], starts[f + 1]):
            place[rows[i]] = i - starts[f]
        for i in range(filled[f - 1] if f else 0, filled[f]):
            places[i] = place[low[numbers[i]]] * (starts[f + 1] - starts[f]) + place[high[numbers[i]]]
