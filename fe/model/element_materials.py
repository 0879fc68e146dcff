"""The material of each element."""

from collections.abc import Sequence

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares
from vierendeel.cases.mechanics import plastic, statics
from vierendeel.fe.core.constitutive import materials
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.parts import Part

CONCRETE_POISSON = 0.2
STIFFENING = 0.4  # of f_t, between cracks (EN 1994-1-1, 7.4.3)
FADES_OVER = 1e-3  # the strain over which that falls by the factor e, so that little is left when the bars yield


def strengths(beam: Beam, mesh: Mesh) -> np.ndarray:
    """The yield or proof stress of each steel element."""
    return np.array([law.strength for law in beam.laws])[mesh.plate]


def _bars_in_plane(beam: Beam, mesh: Mesh, in_slab: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The ratios along and up. y runs up through the slab, and what crosses its cracks that way is the studs."""
    slab, studs = beam.slab, beam.studs
    assert slab and studs
    along, width = np.full(len(mesh.quads), slab.bar_ratio)[in_slab], mesh.thickness[in_slab]
    if slab.bar_area:
        along *= slab.width / width
    if slab.bar_depth:  # the two rows of elements about the bars share them
        y = mesh.nodes[mesh.quads[in_slab], 1]
        row, centres = np.ptp(y, axis=1), y.mean(axis=1)
        level = np.clip(beam.depth + slab.depth - slab.bar_depth, centres.min(), centres.max())
        along *= np.maximum(1 - np.abs(centres - level) / row, 0) * slab.thickness / row
    shanks = len(beam.stud_rows) * studs.per_row * np.pi * studs.diameter**2 / 4
    return along, shanks / (sum(end - start for start, end in beam.slab_pieces) * width)


def _slab_tension(beam: Beam, places: Sequence[float]) -> np.ndarray:
    """The slab's mean stress near failure, in proportion. It is elastic, and feels only what came after casting."""
    assert beam.slab
    slab = beam.slab
    shares = plastic.extreme_states(beam)[-1].shares
    actions = statics.at(beam, Shares(0.0, -1.0, shares.held, shares.growing))
    area = slab.width * slab.thickness * slab.modulus / beam.steel.E

    def of_thrust(x: float) -> float:
        """It acts on the steel, so the slab feels only what the steel's own stiffness passes on."""
        section = beam.profile.at(x)
        lever = beam.depth + slab.depth - slab.thickness / 2 - section.centroid
        return actions.thrust * (section.inertia + area * slab.thickness**2 / 12) / (section.area * lever)

    return -np.array([statics.about_centroid(beam, actions, x) + (actions.thrust and of_thrust(x)) for x in places])


def _crack_in_hogging(beam: Beam, mesh: Mesh, rows: np.ndarray) -> None:
    """A slab in tension is taken as cracked all over, with only the stiffening that bond gives its bars.

    That is never more than the bars can take over as it fades, so the cracks do not gather in one place.
    """
    assert beam.slab
    slab = np.flatnonzero(mesh.part == Part.SLAB)
    x = mesh.nodes[mesh.quads[slab], 0]
    centres, index = np.unique(x.mean(axis=1), return_inverse=True)
    tension = _slab_tension(beam, centres.tolist())
    if tension.max() <= plastic.MUCH_HOGGING * np.abs(tension).max():
        return
    pulled = (tension > 0)[index]
    stiffening = min(
        STIFFENING * beam.slab.tensile_strength, max(beam.slab.bar_ratio, 1e-4) * beam.steel.E * FADES_OVER
    )
    rows[slab[pulled], materials.F_T] = stiffening
    rows[slab[pulled], materials.G_F] = (
        stiffening * (FADES_OVER + stiffening / beam.slab.modulus) * np.ptp(x[pulled], axis=1)
    )


def steel_materials(beam: Beam, mesh: Mesh) -> np.ndarray:
    """One row for each element, as if all were steel."""
    rows = [materials.hardening_steel(law.young, law.curve, beam.steel.poisson) for law in beam.laws]
    return materials.table(rows)[mesh.plate]


def element_materials(beam: Beam, mesh: Mesh) -> np.ndarray:
    """One material row for each element."""
    rows = steel_materials(beam, mesh)
    slab, in_slab, columns = beam.slab, mesh.part == Part.SLAB, slice(materials.ROW_SIZE)
    if not slab or not in_slab.any():
        return rows
    if beam.analysis.concrete == "elastic":
        rows[in_slab, columns] = materials.elastic(slab.modulus, CONCRETE_POISSON)
        return rows
    height = slab.bar_height if mesh.model == "shell" else 0.0
    bars = slab.bar_ratio, slab.reinforcement, beam.steel.E, slab.reinforcement_fy, height
    energies = slab.cracking_energy, slab.compression_energy
    softens = beam.analysis.concrete == "softening"
    rows[in_slab, columns] = materials.concrete(slab.modulus, slab.fc, slab.tensile_strength, *energies, softens, bars)
    _crack_in_hogging(beam, mesh, rows)
    if mesh.model == "plane":
        rows[in_slab, materials.BAR_RATIO_X], rows[in_slab, materials.BAR_RATIO_Y] = _bars_in_plane(beam, mesh, in_slab)
    return rows
