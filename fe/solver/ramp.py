"""Applying loads that are then held, in as few steps as keep the structure stable."""

import numpy as np

from vierendeel.fe.solver.equilibrium import Equilibrium

FINEST = 1 / 64  # of the loads. If so small a step finds no stable equilibrium, the structure has failed
ELASTIC = 4  # iterations. A step that needs fewer has not changed the stiffness enough to lose stability
PATIENCE = 120  # iterations


def ramp(solver: Equilibrium, u: np.ndarray, carried: np.ndarray) -> tuple[np.ndarray, float]:
    """From the forces `carried` at u to the solver's dead load. Returns the committed state, and the share reached."""
    structure, whole = solver.structure, solver.dead
    reached, step = 0.0, 1.0
    rate = solver.factor.solve(whole - carried)
    while reached < 1 and step >= FINEST:
        share = min(reached + step, 1.0)
        solver.dead, spent = carried + share * (whole - carried), solver.iterations
        state = solver.solve(u + (share - reached) * rate, None, PATIENCE, reuse=share == step == 1)
        easy = solver.iterations - spent < ELASTIC
        if state is None or not (easy or (solver.refactorise(state) and not solver.factor.negative)):
            step = (share - reached) / 2
            continue
        structure.commit()
        rate = (state.u - u) / (share - reached)
        u, reached = state.u, share
    solver.dead = whole
    if reached < 1:
        structure.forces(u)
    return u, reached
