"""The first buckling modes of many independent parts at once, by the Lanczos method without reorthogonalisation.

It seeks the largest μ of G φ = μ K φ, where K is the stiffness and G = -K_g is the geometric stiffness with compression
taken as positive. μ is one over the critical load factor.
"""

from collections.abc import Callable

import numpy as np

from vierendeel.fe.core.linear.factoriser import Factor

LANCZOS_STEPS = 24  # enough for μ to a few parts in a thousand, which will do for the shape of an imperfection


def first_modes(
    stiffness: Factor, geometric: Callable[[np.ndarray], np.ndarray], part: np.ndarray, steps: int = LANCZOS_STEPS
) -> tuple[np.ndarray, np.ndarray]:
    """Return μ of each part, and one vector that holds all their modes.

    `geometric` multiplies a vector by G, and `part` numbers the part of each equation.
    """
    count = int(part.max()) + 1

    def dot(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        return np.bincount(part, a * b, count) if count > 1 else np.array([a @ b])

    force = geometric(stiffness.solve(geometric(np.random.default_rng(0).standard_normal(len(part)))))
    earlier_force = np.zeros(len(part))
    vectors = np.empty((steps, len(part)))
    tridiagonal = np.zeros((count, steps, steps))
    for j in range(steps):
        vector = stiffness.solve(force)
        norm = np.sqrt(np.abs(dot(vector, force)))
        per_norm = np.divide(1, norm, out=np.zeros(count), where=norm > 0)[part]
        vectors[j] = vector * per_norm
        force = force * per_norm
        geometric_force = geometric(vectors[j])
        tridiagonal[:, j, j] = dot(vectors[j], geometric_force)
        if j:
            tridiagonal[:, j, j - 1] = norm
        next_force = geometric_force - tridiagonal[part, j, j] * force - norm[part] * earlier_force
        earlier_force, force = force, next_force
    values, coefficients = np.linalg.eigh(tridiagonal)
    return values[:, -1], np.einsum("je,ej->e", vectors, coefficients[:, :, -1][part])
