"""Kernels of the multifrontal factorisation A = L S L' (Duff and Reid 1983). S holds signs, and nothing is pivoted.

Everything is done on tiles of 4 x 4, each held as four columns of lanes. A front is dense, column-major and in double
precision. Its columns are eliminated from the left, two tiles at a time, which fills the vector registers. L is kept
in single precision with its diagonal tiles inverted, since substitution is bound by memory; the iteration that uses
it corrects the rounding. `dissection.Plan` describes the arrays of indices.
"""

import math

import numpy as np
from numba import uint64

from vierendeel.fe.core.jit import inlined, kernel
from vierendeel.fe.core.lanes import Lanes, lane, load, spread, store
from vierendeel.fe.core.linear.dissection import TILE, Plan

Tile = tuple[Lanes, Lanes, Lanes, Lanes]


@inlined
def _read(array: np.ndarray, at: int, stride: int) -> Tile:
    return load(array, at), load(array, at + stride), load(array, at + 2 * stride), load(array, at + 3 * stride)


@inlined
def _write(array: np.ndarray, at: int, tile: Tile) -> None:
    for c, column in ((0, tile[0]), (1, tile[1]), (2, tile[2]), (3, tile[3])):
        store(array, at + 4 * c, column)


@inlined
def _four(array: np.ndarray, at: int) -> tuple[float, float, float, float]:
    return array[uint64(at)], array[uint64(at + 1)], array[uint64(at + 2)], array[uint64(at + 3)]


@inlined
def _less(tile: Tile, column: Lanes, row: tuple) -> Tile:
    """The tile less the product of a column and a row."""
    return tile[0] - column * row[0], tile[1] - column * row[1], tile[2] - column * row[2], tile[3] - column * row[3]


@inlined
def _plus(a: Tile, b: Tile) -> Tile:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]


@inlined
def _products(first: np.ndarray, second: np.ndarray, signed: np.ndarray, depth: int) -> tuple[Tile, Tile]:
    """What the first `depth` columns of L take from two tiles. Nearly all the arithmetic is here."""
    zero = spread(0.0)
    a = b = zero, zero, zero, zero
    for p in range(0, 4 * depth, TILE):
        for q in range(0, TILE, 4):
            row = _four(signed, p + q)
            a, b = _less(a, load(first, p + q), row), _less(b, load(second, p + q), row)
    return a, b


@inlined
def _times(tile: Tile, vector: tuple) -> Lanes:
    return tile[0] * vector[0] + tile[1] * vector[1] + (tile[2] * vector[2] + tile[3] * vector[3])


@inlined
def _sum(column: Lanes) -> float:
    return lane(column, 0) + lane(column, 2) + (lane(column, 1) + lane(column, 3))


@inlined
def _add_update(front: np.ndarray, height: int, stack: np.ndarray, at: int, above: np.ndarray) -> None:
    """Add a child's update, whose rows have the places `above` in this front."""
    for first in range(0, len(above), 4):
        rows = _four(above, first)
        if rows[3] - rows[0] == 3:
            for j in range(first + 4):
                place = above[uint64(j)] * height + rows[0]
                store(front, place, load(front, place) + load(stack, at + 4 * j))
        else:
            for j in range(first + 4):
                for i in range(4):
                    front[uint64(above[uint64(j)] * height + rows[i])] += stack[uint64(at + 4 * j + i)]
        at += 4 * (first + 4)


@inlined
def _assemble(plan: Plan, f: int, values: np.ndarray, front: np.ndarray, stack: np.ndarray) -> None:
    """Gather a front from the matrix and from its children. Pivots that only fill a tile are one."""
    width = plan.pivot_starts[f + 1] - plan.pivot_starts[f]
    height = width + plan.row_starts[f + 1] - plan.row_starts[f]
    for j in range(0, height, 4):
        for i in range(j, height, 4):
            for c in range(4):
                store(front, (j + c) * height + i, 0.0)
    for j in range(plan.pivots[f], width):
        front[uint64(j * height + j)] = 1.0
    for i in range(plan.entry_starts[f], plan.entry_starts[f + 1]):
        front[plan.entry_places[uint64(i)]] = values[plan.entries[uint64(i)]]
    for child in plan.children[plan.child_starts[f] : plan.child_starts[f + 1]]:
        above = plan.above[plan.row_starts[child] : plan.row_starts[child + 1]]
        _add_update(front, height, stack, plan.updates[child], above)


@inlined
def _invert_diagonal(tile: Tile, signs: np.ndarray, at: int, small: np.ndarray) -> None:
    """Factorise a diagonal tile. `small` is left with the inverse of its L by columns, then with S times it by rows."""
    _write(small, TILE, tile)
    for j in range(4):
        pivot = small[TILE + 5 * j]
        sign = signs[uint64(at + j)] = math.copysign(1.0, pivot)
        scale = 1 / math.sqrt(abs(pivot))
        small[5 * j] = scale
        for i in range(j + 1, 4):
            small[TILE + 4 * j + i] *= sign * scale
        for c in range(j + 1, 4):
            for i in range(c, 4):
                small[TILE + 4 * c + i] -= sign * small[TILE + 4 * j + i] * small[TILE + 4 * j + c]
    for j in range(4):
        for i in range(j + 1, 4):
            total = 0.0
            for p in range(j, i):
                total -= small[TILE + 4 * p + i] * small[4 * j + p]
            small[4 * j + i] = total * small[5 * i]
    for i in range(4):
        for j in range(4):
            small[TILE + 4 * i + j] = signs[uint64(at + i)] * small[4 * j + i]


@inlined
def _divided(tile: Tile, small: np.ndarray) -> Tile:
    """A tile of L from the front's, once the diagonal tile above it is inverted."""
    return (
        _times(tile, _four(small, TILE)),
        _times(tile, _four(small, TILE + 4)),
        _times(tile, _four(small, TILE + 8)),
        _times(tile, _four(small, TILE + 12)),
    )


@inlined
def _eliminate(plan: Plan, f: int, factor: tuple, work: tuple, stack: np.ndarray) -> None:
    """Turn an assembled front into its columns of L and its update. `done` has those columns, row of tiles by row."""
    lower, signs = factor
    front, done, signed, small = work
    first_pivot, written = plan.pivot_starts[f], plan.factor_starts[f]
    width = plan.pivot_starts[f + 1] - first_pivot
    height = width + plan.row_starts[f + 1] - plan.row_starts[f]
    for j in range(0, height, 4):
        depth = min(j, width)
        for p in range(depth):
            store(signed, 4 * p, signs[uint64(first_pivot + p)] * load(done, j * width + 4 * p))
        for i in range(j, height, 8):
            second = min(i + 4, height - 4)
            a, b = _products(done[i * width :], done[second * width :], signed, depth)
            for at, product in ((i, a), (i + 4, b)):
                if at >= height:
                    break
                tile = _plus(_read(front, j * height + at, height), product)
                if j >= width:
                    below, across = (at - width) // 4, (j - width) // 4
                    _write(stack, plan.updates[f] + TILE * (below * (below + 1) // 2 + across), tile)
                    continue
                if at == j:
                    _invert_diagonal(tile, signs, first_pivot + j, small)
                    columns = _read(small, 0, 4)
                else:
                    columns = _divided(tile, small)
                    _write(done, at * width + 4 * j, columns)
                _write(lower, written, columns)
                written += TILE


@kernel
def factorise(
    plan: Plan, fronts: np.ndarray, values: np.ndarray, factor: tuple, work: tuple, stack: np.ndarray
) -> None:
    """Eliminate these fronts, whose children come before them or are done already."""
    for f in fronts:
        _assemble(plan, f, values, work[0], stack)
        _eliminate(plan, f, factor, work, stack)


@inlined
def _collect(plan: Plan, f: int, x: np.ndarray, local: np.ndarray) -> tuple[int, int]:
    """Copy a front's part of x. Returns the front's width and height."""
    first, rows = plan.pivot_starts[f], plan.rows[plan.row_starts[f] : plan.row_starts[f + 1]]
    width = plan.pivot_starts[f + 1] - first
    for i in range(0, width, 4):
        store(local, i, load(x, first + i))
    for i in range(len(rows)):
        local[uint64(width + i)] = x[uint64(rows[uint64(i)])]
    return width, width + len(rows)


@kernel
def forward(plan: Plan, fronts: np.ndarray, factor: tuple, x: np.ndarray, local: np.ndarray) -> None:
    """Solve L S y = x in place, over these fronts."""
    lower, signs = factor
    for f in fronts:
        width, height = _collect(plan, f, x, local)
        first, at = plan.pivot_starts[f], plan.factor_starts[f]
        for j in range(0, width, 4):
            solved = _times(_read(lower, at, 4), _four(local, j))
            store(x, first + j, solved * load(signs, first + j))
            known = lane(solved, 0), lane(solved, 1), lane(solved, 2), lane(solved, 3)
            for i in range(j + 4, height, 4):
                at += TILE
                store(local, i, load(local, i) - _times(_read(lower, at, 4), known))
            at += TILE
        for i in range(height - width):
            x[uint64(plan.rows[uint64(plan.row_starts[f] + i)])] = local[uint64(width + i)]


@kernel
def backward(plan: Plan, fronts: np.ndarray, factor: tuple, x: np.ndarray, local: np.ndarray) -> None:
    """Solve L' x = y in place, over these fronts from the last."""
    lower, _ = factor
    for n in range(len(fronts) - 1, -1, -1):
        f = fronts[n]
        width, height = _collect(plan, f, x, local)
        at = plan.factor_starts[f + 1]
        for j in range(width - 4, -1, -4):
            s0 = s1 = s2 = s3 = spread(0.0)
            for i in range(height - 4, j, -4):
                at -= TILE
                known, tile = load(local, i), _read(lower, at, 4)
                s0, s1, s2, s3 = s0 + tile[0] * known, s1 + tile[1] * known, s2 + tile[2] * known, s3 + tile[3] * known
            at -= TILE
            right = _four(local, j)
            left = right[0] - _sum(s0), right[1] - _sum(s1), right[2] - _sum(s2), right[3] - _sum(s3)
            for c in range(4):
                total = 0.0
                for i in range(c, 4):
                    total += lower[uint64(at + 4 * c + i)] * left[i]
                local[uint64(j + c)] = x[uint64(plan.pivot_starts[f] + j + c)] = total


@kernel
def multiply(
    columns: np.ndarray, rows: np.ndarray, values: np.ndarray, x: np.ndarray, y: np.ndarray, first: int, last: int
) -> None:
    """y += A x, for these columns of the lower triangle of A and their images. Each starts with its diagonal entry."""
    for j in range(first, last):
        own = x[j]
        total = values[uint64(columns[j])] * own
        for at in range(columns[j] + 1, columns[j + 1]):
            i = uint64(rows[uint64(at)])
            total += values[uint64(at)] * x[i]
            y[i] += values[uint64(at)] * own
        y[j] += total
