"""Adding the results of a batch of elements to the structure's, one lane at a time."""

import numpy as np
from numba import uint64

from vierendeel.fe.core.jit import inlined
from vierendeel.fe.core.lanes import WIDTH, lane


@inlined
def add_forces(nodes: np.ndarray, used: int, components: int, forces: np.ndarray, total: np.ndarray) -> None:
    """Add a batch's `forces` (4, 6) at its `nodes` (4, lanes) to `total` (nodes, 6), for the first `used` lanes."""
    for a in range(4):
        for i in range(components):
            for e in range(WIDTH):
                if e < used:
                    total[uint64(nodes[a, e]), i] += lane(forces[a, i], e)


@inlined
def add_stiffness(b: int, used: int, packed: np.ndarray, slots: np.ndarray, total: np.ndarray) -> None:
    """Add `packed`, the lower triangle of each element of batch b, to the structure's values `total`."""
    size = len(packed)
    for e in range(used):
        first = (WIDTH * b + e) * size
        for i in range(size):
            total[slots[uint64(first + i)]] += lane(packed[i], e)
