"""The element kernel and the factoriser against this machine's limits, and the factoriser against PARDISO. One thread.

pip install pypardiso && python benchmarks/kernels.py
"""

import os
import timeit
from collections.abc import Callable
from typing import Any

import numpy as np
from measure import EXAMPLES, ONE_THREAD, table
from scipy import sparse
from threadpoolctl import threadpool_limits

from vierendeel import load_beam
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.imperfections.perfect_model import imperfect_shapes_of

WHOLE = {"analysis.imperfection": None}
MODELS = {
    "S1": ("s1.toml", {}),
    "cells": ("cells.toml", {}),
    "S1, fine": ("s1.toml", WHOLE | {"analysis.mesh_size": 4}),
    "S1, finest": ("s1.toml", WHOLE | {"analysis.mesh_size": 2.45}),
}
# Of one shell's tangent, counting its matrix products alone: B u and B's, D B, B' D B, and the turn to global axes
SHELL_FLOPS = 2 * (480 + 1440 + 2832 + 1944)
# Of its forces: the operators read, and the strains, deformations and forces written
SHELL_BYTES = 8 * (4 * 60 + 48 + 8 + 4 + 3 * 24)
SYMMETRIC_INDEFINITE, ANALYSE, FACTORISE, SOLVE = -2, 11, 22, 33  # in PARDISO's own numbering


def best(work: Callable[[], Any], repeats: int = 7) -> float:
    return min(timeit.repeat(work, number=1, repeat=repeats))


def limits() -> tuple[float, float]:
    """Flops a second in a dense matrix product, and bytes a second in reading a long vector."""
    dense, long = np.ones((1500, 1500)), np.ones(60_000_000)
    return 2 * len(dense) ** 3 / best(lambda: dense @ dense), long.nbytes / best(lambda: long @ long)


def factor_flops(structure: Structure) -> float:
    plan = structure.equations.schedule.plan
    pivots, rest = np.diff(plan.pivot_starts).astype(float), np.diff(plan.row_starts).astype(float)
    return float(np.sum(pivots**3 / 3 + pivots**2 * rest + pivots * rest**2))


def by_pardiso(structure: Structure, values: np.ndarray, right: np.ndarray) -> tuple[float, float, np.ndarray]:
    """The seconds to factorise and to solve, with the pattern already analysed, and the solution."""
    from pypardiso import PyPardisoSolver

    upper = sparse.csr_matrix(structure.equations.lower(values).T)
    solver = PyPardisoSolver(mtype=SYMMETRIC_INDEFINITE)
    for setting, value in {1: 1, 2: 2, 8: 0, 10: 8}.items():  # METIS's order, and no iterative refinement
        solver.set_iparm(setting, value)

    def phase(number: int) -> np.ndarray:
        solver.set_phase(number)
        return solver._call_pardiso(upper, right)

    phase(ANALYSE)
    return best(lambda: phase(FACTORISE)), best(lambda: phase(SOLVE)), phase(SOLVE)


def measure(name: str, flops: float, bandwidth: float) -> tuple[dict[str, str], dict[str, str]]:
    file, changes = MODELS[name]
    model = imperfect_shapes_of(load_beam(EXAMPLES / file).replace(changes), "shell").model
    structure, elements = model.structure, len(model.mesh.quads)
    u, right = np.zeros(structure.size), structure.restrict(model.load)
    values = structure.tangent(u)
    factor = structure.equations.factor(values)
    factorising, solving = best(lambda: structure.equations.factor(values)), best(lambda: factor.solve(right))
    their_factorising, their_solving, solution = by_pardiso(structure, values, right)
    assert abs(right @ solution / (right @ factor.solve(right)) - 1) < 1e-2
    factor_bytes = 2 * 4 * structure.equations.schedule.plan.factor_starts[-1]  # read forwards and backwards
    about = {"Model": name, "Equations": f"{structure.size:,}"}
    shares = {
        "Element tangent, of arithmetic": elements * SHELL_FLOPS / best(lambda: structure.tangent(u)) / flops,
        "Element forces, of bandwidth": elements * SHELL_BYTES / best(lambda: structure.forces(u)) / bandwidth,
        "Factorisation, of arithmetic": factor_flops(structure) / factorising / flops,
        "Substitution, of bandwidth": factor_bytes / solving / bandwidth,
    }
    times = {
        "Factorisation, ms": f"{1e3 * factorising:.3g}",
        "PARDISO over ours": f"{their_factorising / factorising:.1f}",
        "Substitution, ms": f"{1e3 * solving:.3g}",
        "PARDISO over ours ": f"{their_solving / solving:.1f}",
    }
    return about | {title: f"{share:.0%}" for title, share in shares.items()}, about | times


if __name__ == "__main__":
    os.environ.update(ONE_THREAD)
    warm_up()
    with threadpool_limits(1):
        flops, bandwidth = limits()
        shares, times = zip(*(measure(name, flops, bandwidth) for name in MODELS))
    print(f"Limits: {flops / 1e9:.0f} Gflop/s and {bandwidth / 1e9:.0f} GB/s.\n")
    print(table(list(shares)), table(list(times)), sep="\n")
