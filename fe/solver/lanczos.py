"""The first buckling modes of many independent parts at once, by the Lanczos method without reorthogonalisation.

It seeks the largest μ of softening @ mode = μ stiffness @ mode, which is one over the critical load factor.
"""

from collections.abc import Callable

import numpy as np

from vierendeel.fe.core.linear.factoriser import Factor

STEPS = 24  # enough for μ to a few parts in a thousand, which a shape to start from does not need bettered


def first_modes(
    stiffness: Factor, softening: Callable[[np.ndarray], np.ndarray], part: np.ndarray, steps: int = STEPS
) -> tuple[np.ndarray, np.ndarray]:
    """μ of each part, and one vector that holds all their modes. `part` numbers the part of each equation."""
    count = int(part.max()) + 1

    def dot(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        return np.bincount(part, a * b, count) if count > 1 else np.array([a @ b])

    force = softening(stiffness.solve(softening(np.random.default_rng(0).standard_normal(len(part)))))
    earlier_force, vectors = np.zeros(len(part)), np.empty((steps, len(part)))
    projected = np.zeros((count, steps, steps))
    for j in range(steps):
        vector = stiffness.solve(force)
        norm = np.sqrt(np.abs(dot(vector, force)))
        per_norm = np.divide(1, norm, out=np.zeros(count), where=norm > 0)[part]
        vectors[j], force = vector * per_norm, force * per_norm
        softened = softening(vectors[j])
        projected[:, j, j] = dot(vectors[j], softened)
        if j:
            projected[:, j, j - 1] = norm
        earlier_force, force = force, softened - projected[part, j, j] * force - norm[part] * earlier_force
    values, mixes = np.linalg.eigh(projected)
    return values[:, -1], np.einsum("je,ej->e", vectors, mixes[:, :, -1][part])
