"""Sparse symmetric equations whose pattern is analysed once. They may be indefinite, as past a limit point.

docs/architecture.md says why the factoriser is our own.
"""

from functools import reduce
from operator import iadd

import numpy as np
from scipy import sparse

from vierendeel.fe.core.lanes import aligned
from vierendeel.fe.core.linear import frontal
from vierendeel.fe.core.linear.dissection import TILE, schedule
from vierendeel.fe.core.thread_pool import ThreadPool
from vierendeel.fe.core.timings import Timings


class SingularError(ArithmeticError):
    """The matrix could not be factorised."""


class Factor:
    """A factorised matrix, A = L S L', where S is diagonal and holds the signs of the pivots.

    `negative` counts the negative pivots. By Sylvester's law of inertia, A has as many negative eigenvalues.
    """

    def __init__(self, equations: "Factoriser", lower: np.ndarray, signs: np.ndarray) -> None:
        self._equations = equations
        self._arrays = (lower, signs)
        self.negative = int(np.count_nonzero(signs < 0))

    def __del__(self) -> None:
        self._equations.spare.append(self._arrays[0])

    def solve(self, right: np.ndarray) -> np.ndarray:
        """Solve A x = `right` by forward and backward substitution."""
        equations = self._equations
        plan, place, branches, trunk, *_ = equations.schedule
        local = [work[0] for work in equations.work]
        with equations.timings.timing("substitution"):
            given = np.zeros(plan.pivot_starts[-1] + 1)
            given[place] = right

            def forward(thread: int) -> np.ndarray:
                own = given.copy() if len(branches) > 1 else given  # every branch adds to the rows of the trunk
                frontal.forward(plan, branches[thread], self._arrays, own, local[thread])
                return own - given if thread else own

            x, *changes = equations.pool.each(forward)
            for change in changes:
                x += change
            frontal.forward(plan, trunk, self._arrays, x, local[0])
            frontal.backward(plan, trunk, self._arrays, x, local[0])
            equations.pool.each(lambda t: frontal.backward(plan, branches[t], self._arrays, x, local[t]))
            return x.take(place)


class Factoriser:
    """Factorises matrices that share one lower-triangular pattern. `owner` is each equation's node."""

    def __init__(
        self, columns: np.ndarray, rows: np.ndarray, owner: np.ndarray, timings: Timings, pool: ThreadPool
    ) -> None:
        self.columns = columns
        self.rows = rows
        self.timings = timings
        self.pool = pool
        with timings.timing("ordering"):
            self.schedule = schedule(columns, rows, owner, pool.size)
        plan = self.schedule.plan
        widths = np.diff(plan.pivot_starts)
        heights = widths + np.diff(plan.row_starts)
        sizes = int(heights.max() ** 2), int((heights * widths).max()), 4 * int(widths.max()), 2 * TILE
        self.work = [tuple(map(aligned, sizes)) for _ in range(pool.size)]
        self._stack = aligned(self.schedule.stack)
        self.spare: list[np.ndarray] = []  # the memory of factors that are no longer used, which is slow to get anew

    def lower(self, values: np.ndarray) -> sparse.csc_array:
        """Return the lower triangle that has these values."""
        size = len(self.columns) - 1
        return sparse.csc_array((values, self.rows, self.columns), shape=(size, size))

    def matrix(self, values: np.ndarray) -> sparse.csr_array:
        """Return the whole symmetric matrix."""
        lower = self.lower(values)
        return sparse.csr_array(lower + lower.T - sparse.diags_array(lower.diagonal()))

    def times(self, values: np.ndarray, x: np.ndarray) -> np.ndarray:
        """Return the product of the whole symmetric matrix and a vector."""
        size = len(self.columns) - 1
        x = np.ascontiguousarray(x).ravel()

        def product(thread: int) -> np.ndarray:
            y = np.zeros(size)
            first = size * thread // self.pool.size
            last = size * (thread + 1) // self.pool.size
            frontal.multiply(self.columns, self.rows, values, x, y, first, last)
            return y

        return reduce(iadd, self.pool.each(product))

    def factor(self, values: np.ndarray) -> Factor:
        """Factorise the matrix whose lower triangle has these values."""
        plan, _, branches, trunk, *_ = self.schedule
        with self.timings.timing("factorisation"):
            lower = self.spare.pop() if self.spare else aligned(plan.factor_starts[-1], dtype=np.float32)
            arrays = lower, np.empty(plan.pivot_starts[-1])
            self.pool.each(lambda t: frontal.factorise(plan, branches[t], values, arrays, self.work[t], self._stack))
            frontal.factorise(plan, trunk, values, arrays, self.work[0], self._stack)
        if not np.isfinite(lower[plan.factor_starts[1:] - 1]).all():  # a zero pivot spoils every column after it
            raise SingularError("the matrix is singular")
        return Factor(self, *arrays)
