"""Concrete specimens, 100 mm square, taken through their peak and down to almost no load."""

from itertools import islice

import numpy as np
from scipy import sparse

from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.core.elements.membrane import Membranes
from vierendeel.fe.core.elements.springs import LINEAR, Springs
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.model.spreading import UX, UY
from vierendeel.fe.solver.events import DisplacementEvent
from vierendeel.fe.verification.bench import Benchmark, Patch, shares, towards

FC = 30.0  # MPa
FT = 3.0  # MPa
CRACKING_ENERGY = 0.14  # N/mm
CRUSHING_ENERGY = 48.0  # N/mm


def specimen(n: int, stress: tuple[float, float], reach: float, length: float = 100.0) -> tuple[float, float]:
    """Return the peak stress of n elements in a row, and the work done for each unit of their cross-section.

    `stress` has the proportions along and across, and the test ends at a movement of `reach`. The first element is 1 %
    weaker in tension, so that the crack forms there.
    """
    patch = Patch(n, 1, lambda s, t: (length * s, 100 * t, 0))
    patch.fixed[patch.grid[0], UX] = True
    patch.fixed[patch.grid[:, 0], UY] = True
    patch.load[patch.grid[-1], UX] = 50 * stress[0]
    patch.load[patch.grid[:, -1], UY] = length * stress[1] * shares(n)
    rows = np.tile(materials.concrete(31_000, FC, FT, CRACKING_ENERGY, CRUSHING_ENERGY), (n, 1))
    rows[1:, materials.F_T] /= 0.99
    sides = np.zeros((n + 1, 6 * len(patch.nodes)))  # stiff platens and ties keep every cross-section square
    sides[np.arange(n + 1), 6 * patch.grid[:, 0] + UX] = 1
    sides[np.arange(n + 1), 6 * patch.grid[:, 1] + UX] = -1
    ties = Springs(sparse.csr_array(sides), np.full(n + 1, LINEAR), np.full(n + 1, 1e8))
    structure = Structure([Membranes(patch.nodes, patch.quads, np.ones(n), rows), ties], patch.fixed)
    load = structure.restrict(patch.load)
    goal = DisplacementEvent(sparse.csr_array(load[None] / (100 * reach)))
    points = []
    for state in islice(towards(structure, load, goal, 0.004), 5000):
        points.append((state.load_factor, load @ state.u / 100))
        if goal.reached(state.u) or state.load_factor < 0.005 * max(points)[0]:
            break
    return max(points)[0], float(np.trapezoid(*np.transpose(points)))


_INPUT = "the value put in"
BENCHMARKS = [
    Benchmark("Concrete, uniaxial tension: strength", FT, _INPUT, lambda n: specimen(n, (1, 0), 0.02)[0], (3, 6, 12)),
    Benchmark(
        "Concrete, uniaxial compression: strength", FC, _INPUT, lambda n: specimen(n, (-1, 0), 0.3)[0], (1, 2, 4)
    ),
    Benchmark(
        "Concrete, equal biaxial compression: strength",
        1.16 * FC,
        "Kupfer, Hilsdorf and Rüsch: 1.16 f_c",
        lambda n: specimen(n, (-1, -1), 0.5)[0],
        (1, 2, 4),
    ),
    Benchmark(
        "Concrete, cracking: dissipated energy",
        CRACKING_ENERGY,
        _INPUT,
        lambda n: specimen(n, (1, 0), 0.5)[1],
        (3, 6, 12),
    ),
    Benchmark(
        "Concrete, crushing of one element: dissipated energy",
        CRUSHING_ENERGY,
        _INPUT,
        lambda n: specimen(1, (-1, 0), 2.3, 100 / n)[1],
        (1, 2, 4),
    ),
]
