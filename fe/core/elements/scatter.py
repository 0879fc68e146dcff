"""Adding the results of a batch of elements to the structure's, one lane at a time."""

import numpy as np
from numba import uint64

from vierendeel.fe.core.jit import inlined
from vierendeel.fe.core.lanes import WIDTH, lane


@inlined
def add_forces(nodes: np.ndarray, used: int, components: int, forces: np.ndarray, total: np.ndarray) -> None:
    """`nodes` is (4, lanes), `forces` (4, 6) and `total` (nodes, 6). Only the first `used` lanes hold elements."""
    for a in range(4):
        for i in range(components):
            for e in range(WIDTH):
                if e < used:
                    total[uint64(nodes[a, e]), i] += lane(forces[a, i], e)


@inlined
def add_stiffness(b: int, used: int, packed: np.ndarray, slots: np.ndarray, total: np.ndarray) -> None:
    """`packed` is the lower triangle of each element of batch b."""
    size = len(packed)
    for e in range(used):
        first = (WIDTH * b + e) * size
        for i in range(size):
            total[slots[uint64(first + i)]] += lane(packed[i], e)
