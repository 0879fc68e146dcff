"""The factoriser's count of negative pivots, by which the solver tells a stable state from an unstable one.

By Sylvester's law of inertia it is the number of negative eigenvalues. Those come from LAPACK, through numpy.
"""

import numpy as np
import pytest
from scipy import sparse

from vierendeel.fe.core.linear.factoriser import Factoriser
from vierendeel.fe.core.thread_pool import ThreadPool
from vierendeel.fe.core.timings import Timings
from vierendeel.fe.core.warmup import warm_up


def random_stiffness(side):
    """Return a positive definite matrix assembled from side x side quadrilaterals, and the node of each equation.

    A node has from one to six equations, so that the fronts do not fill whole tiles.
    """
    random = np.random.default_rng(side)
    grid = np.arange((side + 1) ** 2).reshape(side + 1, side + 1)
    owner = np.repeat(grid.ravel(), random.integers(1, 7, grid.size))
    matrix = np.zeros((len(owner), len(owner)))
    for i, j in np.ndindex(side, side):
        equations = np.flatnonzero(np.isin(owner, grid[i : i + 2, j : j + 2]))
        root = random.standard_normal((len(equations), len(equations)))
        matrix[np.ix_(equations, equations)] += root @ root.T
    return matrix, owner


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("side", [4, 9, 15])
def test_negative_pivots_are_as_many_as_negative_eigenvalues(side, threads):
    warm_up()
    matrix, owner = random_stiffness(side)
    size = len(owner)
    eigenvalues = np.linalg.eigvalsh(matrix)
    lower = sparse.csc_array(np.tril(matrix))
    factoriser = Factoriser(lower.indptr, lower.indices, owner, Timings(), ThreadPool(threads))
    assert len(factoriser.schedule.plan.pivots) > 2, "the matrix must need several fronts"
    assert all(len(branch) for branch in factoriser.schedule.branches), "every thread must have work"

    # A shift to half-way between two eigenvalues makes the lower ones negative.
    bounds = [0.0, *eigenvalues, 2 * eigenvalues[-1]]
    for negative in (0, 1, 2, 7, size // 2, size - 1, size):
        shift = (bounds[negative] + bounds[negative + 1]) / 2
        shifted = sparse.csc_array(np.tril(matrix - shift * np.eye(size)))
        assert factoriser.factor(shifted.data).negative == negative
