"""The plan of a multifrontal factorisation: the order of the equations, and the dense fronts that eliminate them.

The graph is that of the nodes, whose equations always travel together. METIS dissects it. Where that has no
wheel, SuperLU's minimum degree orders it, and a factorisation takes about 1.4 times as long.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from vierendeel.fe.core.jit import kernel
from vierendeel.fe.core.linear.fronts import cost, find_fronts

TILE = 16  # entries in a tile of 4 x 4
TOLERATED_IMBALANCE = 1.04  # the busiest thread's work over the mean, at which the tree is split no further


class Plan(NamedTuple):
    """Fronts, with children before parents. Each `_starts` array says where every front's part of another begins.

    A front has its pivots, then its other rows, each filled up to whole tiles. The vector being solved for has all the
    pivots in order, and one spare entry at its end that the filling rows point to.
    """

    pivots: np.ndarray  # how many each front really has
    pivot_starts: np.ndarray  # in the vector
    row_starts: np.ndarray
    rows: np.ndarray  # the places of the other rows in the vector,
    above: np.ndarray  # and in the parent front
    child_starts: np.ndarray
    children: np.ndarray
    entry_starts: np.ndarray
    entries: np.ndarray  # the numbers of the matrix's entries,
    entry_places: np.ndarray  # and their places in the front
    factor_starts: np.ndarray  # in L
    updates: np.ndarray  # where each front's update waits on the stack


class Schedule(NamedTuple):
    """A plan shared among threads. Each of `branches` lists whole subtrees for one, and `trunk` has the rest."""

    plan: Plan
    place: np.ndarray  # of each equation in the vector
    branches: list[np.ndarray]
    trunk: np.ndarray
    stack: int
    multiplications: float


def _multiplications(pivots: np.ndarray | int, rest: np.ndarray | int) -> np.ndarray | float:
    return pivots * (pivots * pivots / 6 + pivots * rest / 2 + rest * rest / 2)


def _node_graph(columns: np.ndarray, rows: np.ndarray, first: np.ndarray, node: np.ndarray) -> sparse.csr_array:
    """Return the graph of the nodes that share an entry of the matrix."""
    starts = columns[np.append(first, len(node))]
    lower = sparse.csr_array((np.ones(len(rows), dtype=bool), node.astype(np.int32)[rows], starts))
    return sparse.csr_array(lower + lower.T).astype(float)


def _by_minimum_degree(graph: sparse.csr_array) -> np.ndarray:
    from scipy.sparse.linalg import splu

    dominant = sparse.csc_array(sparse.diags_array(np.diff(graph.indptr) + 1.0) - graph)
    options = {"SymmetricMode": True}
    return np.argsort(splu(dominant, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options).perm_c)


def _node_order(graph: sparse.csr_array, weight: np.ndarray) -> np.ndarray:
    """Return the nodes in an order of elimination that keeps the factor sparse."""
    try:
        import pymetis
    except ImportError:
        return _by_minimum_degree(graph)
    others = sparse.csr_array(graph - sparse.diags_array(graph.diagonal()))
    order, _ = pymetis.nested_dissection(pymetis.CSRAdjacency(others.indptr, others.indices), vweights=weight)
    return np.array(order)


def _runs(first: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """first[0], first[0] + 1, ... for lengths[0] numbers, then the same for each of the others."""
    return np.repeat(first - np.cumsum(lengths) + lengths, lengths) + np.arange(lengths.sum())


def _starts(lengths: np.ndarray | list[int]) -> np.ndarray:
    return np.concatenate(([0], np.cumsum(lengths))).astype(np.int64)


def _children(parent: np.ndarray) -> list[list[int]]:
    """Return the children of each front, and last the roots."""
    found: list[list[int]] = [[] for _ in range(len(parent) + 1)]
    for front, above in enumerate(parent.tolist()):
        found[above].append(front)
    return found


def _deal(children: list[list[int]], costs: list[float], threads: int) -> list[np.ndarray]:
    """Return the fronts of each thread. The largest subtree is split until the threads can be given equal work."""
    if threads == 1:
        return [np.arange(len(costs))]
    first = list(range(len(costs)))  # the first front of each subtree
    work = list(costs)  # the cost of each subtree
    for front in range(len(costs)):
        first[front] = min([front, *(first[child] for child in children[front])])
        work[front] += sum(work[child] for child in children[front])
    roots = list(children[-1])
    trunk = 0.0  # the cost of the fronts above those roots, which one thread does alone
    best = (np.inf, [children[-1]])  # the least time so far, and each thread's roots for it
    while roots and trunk < best[0]:
        roots.sort(key=work.__getitem__, reverse=True)
        hands: list[list[int]] = [[] for _ in range(threads)]
        loads = np.zeros(threads)
        for root in roots:
            hands[loads.argmin()].append(root)
            loads[loads.argmin()] += work[root]
        best = min(best, (trunk + loads.max(), hands))
        if loads.max() < TOLERATED_IMBALANCE * loads.mean():
            break
        trunk += costs[roots[0]]
        roots = roots[1:] + children[roots[0]]
    return [np.array([f for root in sorted(hand) for f in range(first[root], root + 1)], dtype=int) for hand in best[1]]


def _stack(jobs: list[np.ndarray], children: list[list[int]], sizes: np.ndarray) -> tuple[np.ndarray, int]:
    """Return where each update waits, and the room for all. One overwrites those of its children in the same job."""
    updates = np.zeros(len(sizes), dtype=np.int64)
    room = 0
    for job in jobs:
        floor = top = room
        for front in job.tolist():
            top = min([top, *(int(updates[child]) for child in children[front] if updates[child] >= floor)])
            updates[front] = top
            top += sizes[front]
            room = max(room, top + TILE)
    return updates, room


def schedule(columns: np.ndarray, rows: np.ndarray, owner: np.ndarray, threads: int) -> Schedule:
    """Plan the factorisation of a lower triangle with these column starts and rows.

    `owner` is each equation's node, in rising order.
    """
    _, first, node, weight = np.unique(owner, return_index=True, return_inverse=True, return_counts=True)
    graph = _node_graph(columns, rows, first, node)
    nodes = _node_order(graph, weight)
    first, weight = first[nodes], weight[nodes]
    of_node, parent, (touched_by, listed) = find_fronts(graph[nodes][:, nodes], weight)

    # Number the pivots front by front
    sequence = np.argsort(of_node, kind="stable")
    pivots = np.bincount(of_node, weight).astype(np.int64)
    widths = (pivots + 3) & -4
    pivot_starts = _starts(widths)
    place = np.empty(len(owner), dtype=np.int64)
    place[_runs(first[sequence], weight[sequence])] = _runs(pivot_starts[:-1], pivots)

    # List each front's other rows in that order
    rests = np.bincount(touched_by, weight[listed], len(pivots)).astype(np.int64)
    listed = listed[np.lexsort((place[first[listed]], touched_by))]
    depths = (rests + 3) & -4
    row_starts = _starts(depths)
    front_rows = np.full(row_starts[-1], pivot_starts[-1])
    front_rows[_runs(row_starts[:-1], rests)] = _runs(place[first[listed]], weight[listed])

    children = _children(parent)
    branches = _deal(children, cost(pivots, rests).tolist(), threads)
    trunk = np.setdiff1d(np.arange(len(pivots)), np.concatenate(branches))
    updates, room = _stack([*branches, trunk], children, depths * (depths + 4) // 2)
    plan = Plan(
        pivots,
        pivot_starts,
        row_starts,
        front_rows,
        np.zeros_like(front_rows),
        _starts(list(map(len, children[:-1]))),
        np.array([child for each in children[:-1] for child in each], dtype=np.int64),
        np.zeros(len(pivots) + 1, dtype=np.int64),
        np.zeros(len(rows), dtype=np.uint32),
        np.zeros(len(rows), dtype=np.uint32),
        _starts(widths * (widths + 4) // 2 + widths * depths),
        updates,
    )
    _sort_entries(plan, (columns, rows, place), np.repeat(np.arange(len(pivots)), widths), np.zeros_like(pivots))
    _link(plan, np.zeros(pivot_starts[-1] + 1, dtype=np.int64), np.repeat(place, np.diff(columns)), place[rows])
    return Schedule(plan, place, branches, trunk, room, float(np.sum(_multiplications(pivots, rests))))


@kernel
def _sort_entries(plan: Plan, pattern: tuple, front_of: np.ndarray, filled: np.ndarray) -> None:
    """Give each entry of the matrix to the front that eliminates the earlier of its two equations."""
    columns, rows, place = pattern
    for j in range(len(place)):
        for entry in range(columns[j], columns[j + 1]):
            filled[front_of[min(place[j], place[rows[entry]])]] += 1
    for f in range(len(filled)):
        plan.entry_starts[f + 1] = plan.entry_starts[f] + filled[f]
        filled[f] = plan.entry_starts[f]
    for j in range(len(place)):
        for entry in range(columns[j], columns[j + 1]):
            f = front_of[min(place[j], place[rows[entry]])]
            plan.entries[filled[f]] = entry
            filled[f] += 1


@kernel
def _link(plan: Plan, local: np.ndarray, columns: np.ndarray, rows: np.ndarray) -> None:
    """Fill `above` and `entry_places`. `columns` and `rows` are each entry's two places in the vector."""
    for f in range(len(plan.pivots)):
        width = plan.pivot_starts[f + 1] - plan.pivot_starts[f]
        height = width + plan.row_starts[f + 1] - plan.row_starts[f]
        for i in range(width):
            local[plan.pivot_starts[f] + i] = i
        for i in range(height - width):
            local[plan.rows[plan.row_starts[f] + i]] = width + i
        local[len(local) - 1] = 0  # rows that only fill a tile hold zeros, which may be added anywhere
        for child in plan.children[plan.child_starts[f] : plan.child_starts[f + 1]]:
            for i in range(plan.row_starts[child], plan.row_starts[child + 1]):
                plan.above[i] = local[plan.rows[i]]
        for i in range(plan.entry_starts[f], plan.entry_starts[f + 1]):
            a, b = local[columns[plan.entries[i]]], local[rows[plan.entries[i]]]
            plan.entry_places[i] = min(a, b) * height + max(a, b)
