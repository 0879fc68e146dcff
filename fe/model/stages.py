"""What changes in a model from stage to stage, beside its loads: the slab is cast, and the steel is heated."""

from dataclasses import replace

import numpy as np

from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import steel_materials
from vierendeel.fe.model.spreading import RZ, UX, UY, UZ, hat_weights
from vierendeel.meshes.parts import Part


def on_the_flange(model: Model, u: np.ndarray) -> np.ndarray:
    """Return the displacements with the slab laid on the deflected top flange, so that plane sections stay plane."""
    mesh = model.mesh
    u = u.copy()
    top = mesh.centre_line(mesh.top_flange)
    bottom = mesh.centre_line(mesh.bottom_flange)
    x, levels, _ = mesh.nodes[top].T
    bottom_levels = np.interp(x, mesh.nodes[bottom, 0], mesh.nodes[bottom, 1])
    bottom_axial = np.interp(x, mesh.nodes[bottom, 0], u[bottom, UX])
    rotation = (bottom_axial - u[top, UX]) / (levels - bottom_levels)
    reach = model.beam.analysis.stud_patch / 2
    for row in (row for grid in mesh.slabs for row in grid):
        at = mesh.nodes[row[0], 0]
        weights = hat_weights(x, at, at)
        u[np.ix_(row, [UX, UY, UZ])] = weights @ u[top, :3]
        u[row, RZ] = hat_weights(x, at - reach, at + reach) @ rotation
        u[row, UX] -= u[row, RZ] * (mesh.nodes[row, 1] - weights @ levels)
    return u


def cast(model: Model, steel: Model) -> np.ndarray:
    """Let the slab and its studs join the committed bare `steel`, free of stress, and return the displacements."""
    structure = model.structure
    structure.start_from(steel.structure)
    free = structure.restrict(on_the_flange(model, steel.structure.displacements))
    structure.forces(free)
    for numbers, elements in model.groups:
        if model.mesh.part[numbers[0]] == Part.SLAB:
            elements.relax()
    assert model.springs
    model.springs.relax(np.array([model.on_slab(link) for link in model.links]))
    structure.forces(free)
    structure.commit()
    return free


def heated(model: Model, hottest: float) -> Model:
    """Return the model with its steel at this temperature. It shares its elements with the one that is given."""
    beam = model.beam.heated(hottest, like=model.stated_heat)
    rows = steel_materials(beam, model.mesh)
    for numbers, elements in model.steel_groups:
        elements.set_materials(rows[numbers])
    return replace(model, beam=beam)
