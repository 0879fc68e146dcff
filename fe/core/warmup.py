"""Compiling every kernel once, by one process at a time."""

import sys
from functools import cache

import numpy as np
from filelock import FileLock
from scipy import sparse

from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.core.constitutive.stud import on_curve
from vierendeel.fe.core.elements.membrane import Membranes
from vierendeel.fe.core.elements.shell import Shells
from vierendeel.fe.core.elements.springs import GATTESCO, Springs
from vierendeel.fe.core.jit import cache_folder
from vierendeel.fe.core.structure import Structure


@cache
def warm_up() -> None:
    """Fill the kernel cache if it is empty. Parallel writers can corrupt it, so others wait here."""
    done = cache_folder() / "complete"
    if done.exists():
        return
    with FileLock(cache_folder() / "lock"):
        if done.exists():
            return
        print("Compiling the solver for this machine. This happens once and takes under a minute.", file=sys.stderr)
        nodes = np.array([[0.0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]])
        quads = np.array([[0, 1, 2, 3]])
        plate = nodes, quads, np.ones(1), materials.elastic(1.0, 0.0)
        spring = Springs(sparse.csr_array(np.eye(1, 24)), np.zeros(1), np.array([on_curve(GATTESCO, 0.0)[1]]))
        structure = Structure([Shells(*plate), Membranes(*plate), spring], np.zeros((4, 6), dtype=bool))
        stiffness = structure.tangent(np.zeros(24))
        stiffness[structure.equations.lower(np.arange(len(stiffness))).diagonal()] += 1.0  # it has no supports
        structure.equations.factor(stiffness).solve(np.ones(24))
        structure.equations.times(stiffness, np.ones(24))
        structure.anchor()
        structure.commit()
        done.touch()
