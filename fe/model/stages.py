"""What happens before the loads grow: residual stress, the bare steel's stage, and the casting of the slab."""

from typing import NamedTuple

import numpy as np

from vierendeel.fe.model import residual
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import RZ, UX, UY, UZ, hat_weights
from vierendeel.fe.solver.equilibrium import Equilibrium
from vierendeel.fe.solver.ramp import ramp
from vierendeel.meshes.parts import Part


class Start(NamedTuple):
    """The displacements (nodes, 6) when the slab begins to act, and the share of its loads that the steel carried."""

    u: np.ndarray
    share: float = 1.0


def _on_the_flange(model: Model, u: np.ndarray) -> np.ndarray:
    """The displacements, with the slab laid on the deflected top flange."""
    mesh, u = model.mesh, u.copy()
    top, bottom = (mesh.centre_line(grid) for grid in (mesh.top_flange, mesh.bottom_flange))
    x, level = mesh.nodes[top, 0], mesh.nodes[top[0], 1]
    turn = (np.interp(x, mesh.nodes[bottom, 0], u[bottom, UX]) - u[top, UX]) / (level - mesh.nodes[bottom[0], 1])
    reach = model.beam.analysis.stud_patch / 2
    for row in (row for grid in mesh.slabs for row in grid):
        at = mesh.nodes[row[0], 0]
        weights = hat_weights(x, at, at)
        u[np.ix_(row, [UX, UY, UZ])] = weights @ u[top, :3]
        u[row, RZ] = hat_weights(x, at - reach, at + reach) @ turn
        u[row, UX] -= u[row, RZ] * (mesh.nodes[row, 1] - level)
    return u


def _cast(model: Model, u: np.ndarray) -> np.ndarray:
    """Let the slab and its studs join the steel free of stress."""
    structure = model.structure
    structure.start_from(model.steel_structure)
    free = structure.restrict(_on_the_flange(model, u))
    structure.forces(free)
    for numbers, elements in model.groups:
        if model.mesh.part[numbers[0]] == Part.SLAB:
            elements.relax()
    assert model.springs
    model.springs.relax(np.array([model.on_slab(link) for link in model.links]))
    structure.forces(free)
    structure.commit()
    return structure.expand(free)


def prepare(model: Model) -> Start:
    """Bring a fresh model to the committed state from which its other loads are applied."""
    if model.beam.residual_stress:
        residual.lock_in(model)
    if not model.bare.any():
        return Start(np.zeros_like(model.dead))
    steel = model.steel_structure
    loads, rest = steel.restrict(model.bare), np.zeros(steel.size)
    u, share = ramp(Equilibrium(steel, loads, loads), rest, rest)
    return Start(_cast(model, steel.expand(u)), share)
