"""Kernels of the multifrontal factorisation A = L S L', where S holds signs and nothing is pivoted.

Fronts are dense, column-major and in double precision, and their updates go through SciPy's BLAS. L is kept in single
precision with inverted diagonal, since substitution is bound by memory; the iteration that uses it corrects the
rounding. Indices are unsigned so that the inner loops vectorise.
"""

import math

import numpy as np
from llvmlite import binding
from numba import types, uint64
from numba.extending import get_cython_function_address

from vierendeel.fe.core.jit import kernel

BLOCK = 12  # columns that are eliminated by plain loops before BLAS updates the others

binding.add_symbol("vierendeel_dgemm", get_cython_function_address("scipy.linalg.cython_blas", "dgemm"))
_dgemm = types.ExternalFunction("vierendeel_dgemm", types.void(*[types.uintp] * 13))
LETTERS, UNITS = np.frombuffer(b"NT", dtype=np.uint8).copy(), np.array([-1.0, 1.0])


@kernel
def _subtract(c: int, a: int, b: int, sizes: tuple[int, int, int, int], blas: tuple) -> None:
    """C -= A B' for blocks at these addresses. `sizes` is C's rows and columns, the inner size, and the stride."""
    letters, units, numbers = blas
    numbers[0], numbers[1], numbers[2], numbers[3] = sizes
    flag, unit, n, four = letters.ctypes.data, units.ctypes.data, numbers.ctypes.data, uint64(4)
    stride = n + uint64(12)
    _dgemm(
        flag, flag + uint64(1), n, n + four, n + four + four, unit, a, stride, b, stride, unit + uint64(8), c, stride
    )


@kernel
def _axpy(y: np.ndarray, at: int, x: np.ndarray, start: int, count: int, scale: float) -> None:
    for i in range(count):
        y[uint64(at + i)] += scale * x[uint64(start + i)]


@kernel
def _update(front: np.ndarray, m: int, done: int, first: int, last: int, signs: np.ndarray, blas: tuple) -> None:
    """Take the first `done` columns out of the columns from `first` to `last`, on and below the diagonal."""
    base = front.ctypes.data
    panel = base + uint64(8 * first)
    _subtract(base + uint64(8 * first * (m + 1)), panel, panel, (m - first, last - first, done, m), blas)
    for p in range(done):
        if signs[p] < 0:
            for j in range(first, last):
                _axpy(front, j * m + j, front, p * m + j, m - j, 2 * front[p * m + j])


@kernel
def _eliminate(front: np.ndarray, m: int, k: int, signs: np.ndarray, blas: tuple) -> None:
    for first in range(0, k, BLOCK):
        last = min(first + BLOCK, k)
        if first:
            _update(front, m, first, first, last, signs, blas)
        for j in range(first, last):
            for p in range(first, j):
                _axpy(front, j * m + j, front, p * m + j, m - j, -signs[p] * front[p * m + j])
            pivot = front[j * m + j]
            signs[j] = math.copysign(1.0, pivot)
            scale = signs[j] / math.sqrt(abs(pivot))
            for i in range(j * m + j, j * m + m):
                front[uint64(i)] *= scale
    for first in range(k, m, 4 * BLOCK):
        _update(front, m, k, first, min(first + 4 * BLOCK, m), signs, blas)


@kernel
def factorise(values: np.ndarray, tree: tuple, entries: tuple, factor: tuple, work: tuple, blas: tuple) -> None:
    pivots, starts, _, above, children = tree
    firsts, numbers, places = entries
    lower, signs = factor
    front, stack, waiting = work
    depth = used = written = 0
    for f in range(len(children)):
        k, m = pivots[f + 1] - pivots[f], starts[f + 1] - starts[f]
        for i in range(m * m):
            front[uint64(i)] = 0.0
        for i in range(firsts[f], firsts[f + 1]):
            front[places[uint64(i)]] = values[numbers[uint64(i)]]
        for _ in range(children[f]):
            depth -= 1
            child = waiting[depth]
            first = starts[child] + pivots[child + 1] - pivots[child]
            rest = starts[child + 1] - first
            used -= rest * rest
            for j in range(rest):
                column, source = above[first + j] * m, used + j * rest
                for i in range(j, rest):
                    front[uint64(column + above[uint64(first + i)])] += stack[uint64(source + i)]
        _eliminate(front, m, k, signs[pivots[f] :], blas)
        for j in range(k):
            for i in range(m - j):
                lower[uint64(written + i)] = front[uint64(j * m + j + i)]
            lower[written] = 1 / front[j * m + j]
            written += m - j
        rest = m - k
        for j in range(rest):
            for i in range(j, rest):
                stack[uint64(used + j * rest + i)] = front[uint64((k + j) * m + k + i)]
        waiting[depth], depth, used = f, depth + 1, used + rest * rest


@kernel
def substitute(x: np.ndarray, tree: tuple, factor: tuple, local: np.ndarray) -> None:
    """Solve in place, with x in the order of elimination."""
    pivots, starts, rows, _, children = tree
    lower, signs = factor
    at = 0
    for f in range(len(children)):
        k, m = pivots[f + 1] - pivots[f], starts[f + 1] - starts[f]
        for i in range(m):
            local[uint64(i)] = x[uint64(rows[uint64(starts[f] + i)])]
        for j in range(k):
            value = local[j] * lower[at]
            _axpy(local, j + 1, lower, at + 1, m - j - 1, -value)
            local[j], at = value * signs[pivots[f] + j], at + m - j
        for i in range(m):
            x[uint64(rows[uint64(starts[f] + i)])] = local[uint64(i)]
    for f in range(len(children) - 1, -1, -1):
        k, m = pivots[f + 1] - pivots[f], starts[f + 1] - starts[f]
        for i in range(m):
            local[uint64(i)] = x[uint64(rows[uint64(starts[f] + i)])]
        for j in range(k - 1, -1, -1):
            at -= m - j
            total = 0.0
            for i in range(1, m - j):
                total += lower[uint64(at + i)] * local[uint64(j + i)]
            local[j] = x[pivots[f] + j] = (local[j] - total) * lower[at]
