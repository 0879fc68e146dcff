"""Sparse symmetric equations whose pattern is analysed once. They may be indefinite, as past a limit point.

The factoriser is our own so that it runs on SciPy's BLAS, which has kernels for each processor, and keeps its factor
in single precision.
"""

import numpy as np
from scipy import sparse

from vierendeel.fe.core import frontal
from vierendeel.fe.core.dissection import entry_places, plan
from vierendeel.fe.core.ledger import Ledger


class SingularError(ArithmeticError):
    """The matrix could not be factorised."""


class Factor:
    """A factorised matrix. `negative` counts its negative eigenvalues."""

    def __init__(self, equations: "Factoriser", lower: np.ndarray, signs: np.ndarray) -> None:
        self._equations, self._arrays = equations, (lower, signs)
        self.negative = int(np.count_nonzero(signs < 0))

    def solve(self, right: np.ndarray) -> np.ndarray:
        equations = self._equations
        with equations.ledger.timing("substitution"):
            x = right[equations.order]
            frontal.substitute(x, equations.tree, self._arrays, equations.work[0])
            return x[equations.rank]


class Factoriser:
    """Factorises matrices that share one lower-triangular pattern. `owner` is each equation's node."""

    def __init__(self, columns: np.ndarray, rows: np.ndarray, owner: np.ndarray, ledger: Ledger) -> None:
        self._columns, self._rows, self.ledger = columns, rows, ledger
        with ledger.timing("ordering"):
            found = plan(columns, rows, owner)
            self._entries = entry_places(columns, rows, found)
        self.order, self.rank, self.tree = found.order, np.argsort(found.order), found[1:6]
        pivots, sizes = np.diff(found.pivots), np.diff(found.starts)
        self._length = int(np.sum(pivots * sizes - pivots * (pivots - 1) // 2))
        self.work = np.zeros(sizes.max() ** 2), np.zeros(found.stack), np.zeros(len(sizes), dtype=np.int64)

    def lower(self, values: np.ndarray) -> sparse.csc_array:
        size = len(self._columns) - 1
        return sparse.csc_array((values, self._rows, self._columns), shape=(size, size))

    def matrix(self, values: np.ndarray) -> sparse.csr_array:
        """The whole symmetric matrix."""
        lower = self.lower(values)
        return sparse.csr_array(lower + lower.T - sparse.diags_array(lower.diagonal()))

    def factor(self, values: np.ndarray) -> Factor:
        with self.ledger.timing("factorisation"):
            lower, signs = np.empty(self._length, dtype=np.float32), np.empty(len(self.order))
            blas = frontal.LETTERS, frontal.UNITS, np.zeros(4, dtype=np.int32)
            frontal.factorise(values, self.tree, self._entries, (lower, signs), self.work, blas)
        if not np.isfinite(lower[-1]):  # a zero pivot spoils every column after it
            raise SingularError("the matrix is singular")
        return Factor(self, lower, signs)
