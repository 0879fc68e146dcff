"""Elastic membranes and shells: linear, with large rotations, buckling and snapping through."""

import math

import numpy as np
from scipy import sparse

from vierendeel.fe.core.constitutive.materials import elastic
from vierendeel.fe.core.elements.membrane import Membranes
from vierendeel.fe.core.elements.shell import Shells
from vierendeel.fe.model.spreading import RX, RY, RZ, UX, UY, UZ
from vierendeel.fe.solver.eigen import Pencil
from vierendeel.fe.solver.events import DisplacementEvent
from vierendeel.fe.verification.bench import Benchmark, Patch, linear, loaded, shares, towards


def cook(n: int) -> float:
    """Return the deflection at the middle of the loaded edge of Cook's tapered membrane, on n by n elements."""
    patch = Patch(n, n, lambda s, t: (48 * s, 44 * s + t * (44 - 28 * s), 0))
    patch.fixed[patch.grid[0]] = True
    patch.load[patch.grid[-1], UY] = shares(n)
    return linear(patch.structure(Membranes, 1.0, elastic(1.0, 1 / 3)), patch.load)[patch.grid[-1, n // 2], UY]


def plate_with_hole(n: int) -> float:
    """Return the stress concentration at a hole in a plate under tension, from a quarter of one 80 radii in size.

    The stress at the hole's side is E times the strain of its edge.
    """
    patch = Patch(2 * n, n, lambda s, t: (80**s * np.cos(np.pi / 2 * t), 80**s * np.sin(np.pi / 2 * t), 0))
    patch.fixed[patch.grid[:, 0], UY] = True
    patch.fixed[patch.grid[:, -1], UX] = True
    rim = patch.grid[-1]
    rise = np.diff(patch.nodes[rim, 1])
    patch.load[rim[1:], UX] += rise / 2
    patch.load[rim[:-1], UX] += rise / 2
    beside = patch.grid[0, -2]
    return linear(patch.structure(Membranes, 1.0, elastic(1.0, 0.3)), patch.load)[beside, UX] / patch.nodes[beside, 0]


def scordelis_lo(n: int) -> float:
    """Return the deflection at the middle of the free edge of the Scordelis-Lo roof, from a quarter of it."""
    angle = math.radians(40)
    patch = Patch(n, n, lambda s, t: (25 * s, 25 * np.cos(angle * t), 25 * np.sin(angle * t)))
    patch.fixed[np.ix_(patch.grid[0], [UY, UZ])] = True  # the diaphragm
    patch.fixed[np.ix_(patch.grid[-1], [UX, RY, RZ])] = True
    patch.fixed[patch.grid[:, :1], [UZ, RX, RY]] = True
    patch.load[:, UY] = -90 * 25 * 25 * angle * np.outer(shares(n), shares(n)).ravel()
    return -linear(patch.structure(Shells, 0.25, elastic(4.32e8, 0.0)), patch.load)[patch.grid[-1, -1], UY]


def _cantilever(n: int, length: float, component: int, load: float) -> np.ndarray:
    """Return the six displacements of the tip of a strip of n shells, under a force or a moment there."""
    patch = Patch(n, 1, lambda s, t: (length * s, t, 0))
    patch.fixed[patch.grid[0]] = patch.fixed[:, [UY, RX, RZ]] = True  # the problem is plane
    patch.load[patch.grid[-1], component] = load / 2
    return loaded(patch.structure(Shells, 0.1, elastic(1.2e6, 0.0)), patch.load, 40)[patch.grid[-1, 0]]


def plate_buckling(n: int) -> float:
    """Return the buckling coefficient k of a simply supported square, 500 times as wide as it is thick.

    k is defined by σ_cr = k π² E (t / b)² / (12 (1 - ν²)).
    """
    patch = Patch(n, n, lambda s, t: (500 * s, 500 * t, 0))
    patch.fixed[patch.grid[[0, -1]], UZ] = patch.fixed[patch.grid[:, [0, -1]], UZ] = True
    patch.fixed[patch.grid[0], UX] = True
    patch.fixed[patch.grid[0, 0], UY] = True
    patch.load[patch.grid[-1], UX] = -500 * shares(n)
    structure = patch.structure(Shells, 1.0, elastic(200e3, 0.3))
    critical_stresses, _ = Pencil(structure, structure.restrict(patch.load)).modes(1)
    return critical_stresses[0] / (math.pi**2 * 200e3 / 12 / 0.91 / 500**2)


def lateral_buckling(n: int) -> float:
    """Return P_cr L² / √(EI GJ) of a narrow beam on forks, loaded at its centroid at mid-span."""
    length = 4000.0
    depth = 100.0
    t = 1.0
    young = 200e3
    patch = Patch(4 * n, 4, lambda s, h: (length * s, depth * h, 0))
    patch.fixed[patch.grid[[0, -1]], UZ] = True
    patch.fixed[patch.grid[[0, -1], 2], UY] = True
    patch.fixed[patch.grid[0, 2], UX] = True
    patch.load[patch.grid[2 * n, 2], UY] = -1.0
    structure = patch.structure(Shells, t, elastic(young, 0.0))
    rigidity = math.sqrt(young * depth * t**3 / 12 * young / 2 * depth * t**3 / 3)
    critical_loads, _ = Pencil(structure, structure.restrict(patch.load)).modes(1)
    return critical_loads[0] * length**2 / rigidity


def snap_through(n: int) -> float:
    """Push one bar of a shallow two-bar truss right through, and return the range of load between its limit points."""
    patch = Patch(n, 1, lambda s, t: (1000 * s, 20 * s, 10 * t))
    patch.fixed[patch.grid[0], :3] = True
    patch.fixed[patch.grid[-1], UX] = True
    patch.fixed[:, RX] = True
    patch.load[patch.grid[-1], UY] = -0.5
    structure = patch.structure(Shells, 60.0, elastic(200e3, 0.0))
    load = structure.restrict(patch.load)
    goal = DisplacementEvent(sparse.csr_array(load[None] / 36))
    factors = []
    for state in towards(structure, load, goal, 0.02):
        factors.append(state.load_factor)
        if goal.reached(state.u):
            break
    return float(np.ptp(factors))


_SZE = "Sze, Liu and Lo (2004)"
BENCHMARKS = [
    Benchmark("Cook's membrane: deflection", 23.96, "the converged value in common use", cook, (8, 16, 32)),
    Benchmark("Plate with a hole: stress concentration", 3.0, "Kirsch, exact", plate_with_hole, (8, 16, 32)),
    Benchmark("Scordelis-Lo roof: deflection", 0.3024, "MacNeal and Harder's value", scordelis_lo, (8, 16, 32)),
    Benchmark(
        "Cantilever, end shear: tip deflection", 6.698, _SZE, lambda n: _cantilever(n, 10, UZ, 4)[UZ], (4, 8, 16)
    ),
    Benchmark(
        "Cantilever, end shear: tip shortening", 3.286, _SZE, lambda n: -_cantilever(n, 10, UZ, 4)[UX], (4, 8, 16)
    ),
    Benchmark(
        "Cantilever, end moment: height of the half circle",
        24 / math.pi,
        f"{_SZE}; exact",
        lambda n: _cantilever(n, 12, RY, -25 * math.pi / 3)[UZ],
        (8, 16, 32),
    ),
    Benchmark(
        "Cantilever, end moment: shortening at the full circle",
        12.0,
        f"{_SZE}; exact",
        lambda n: -_cantilever(n, 12, RY, -50 * math.pi / 3)[UX],
        (12, 24, 48),  # the iteration is lost once a single element has curved through about 30°
    ),
    Benchmark("Plate buckling: coefficient k", 4.0, "Bryan, exact", plate_buckling, (8, 16, 32)),
    Benchmark("Lateral-torsional buckling: P L²/√(EI GJ)", 16.94, "Prandtl, exact", lateral_buckling, (4, 8, 16)),
    Benchmark(
        "Snap-through of a truss: range of load, N",
        2 * 200e3 * 600 * (20 / math.hypot(1000, 20)) ** 3 / (3 * math.sqrt(3)),
        "von Mises truss, exact for a shallow rise",
        snap_through,
        (1, 2, 4),
    ),
]
