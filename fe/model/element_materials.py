"""The material of each element."""

from collections.abc import Sequence

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares
from vierendeel.cases.mechanics import plastic, statics
from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.model import reinforced_concrete
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.parts import Part

TENSION_STIFFENING = 0.4  # the mean stress between cracks, over f_t (EN 1994-1-1, 7.4.3)
STIFFENING_DECAY_STRAIN = 1e-3  # over which that falls by the factor e, so that little is left when the bars yield


def strengths(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Return the yield or proof stress of each steel element."""
    return np.array([law.strength for law in beam.laws])[mesh.plate]


def _slab_in_plane_stress(beam: Beam, mesh: Mesh, softens: bool) -> np.ndarray:
    """Return the rows of a slab that is a strip as thick as its effective width.

    All of a stated `bar_area` lies in that strip. y runs up through it, and what crosses its cracks that way is the
    shanks of the studs.
    """
    slab = beam.slab
    studs = beam.studs
    assert slab and studs
    in_slab = mesh.part == Part.SLAB
    effective_width = mesh.thickness[in_slab]
    depths = beam.depth + slab.depth - mesh.nodes[mesh.quads[in_slab], 1]
    crowding = slab.width / effective_width if slab.bar_area else 1.0
    rows = reinforced_concrete.in_plane_stress(slab, beam.steel.E, depths, crowding, softens)
    shank_area = len(beam.stud_rows) * studs.per_row * np.pi * studs.diameter**2 / 4
    slab_length = sum(end - start for start, end in beam.slab_pieces)
    shanks = shank_area / (slab_length * effective_width), 0.0, slab.reinforcement_fy
    materials.reinforce(rows, beam.steel.E, 1, [shanks])
    return rows


def _slab_tension(beam: Beam, places: Sequence[float]) -> np.ndarray:
    """Return a measure of the slab's mean tension near failure, at each place: -(M + N I / (A d)).

    The section is taken as elastic, and the slab feels only the loads that came after casting. M is their sagging
    moment and N their thrust, which acts on the steel. A is the steel's area, I the sum of the own second moments of
    steel and transformed slab, and d the distance between their centroids.
    """
    assert beam.slab
    slab = beam.slab
    shares = plastic.extreme_states(beam)[-1].shares
    actions = statics.at(beam, Shares(0.0, -1.0, shares.held, shares.growing))
    transformed_area = slab.width * slab.thickness * slab.modulus / beam.steel.E

    def moment_of_thrust(x: float) -> float:
        if not actions.thrust:
            return 0.0
        section = beam.profile.at(x)
        lever = beam.depth + slab.depth - slab.thickness / 2 - section.centroid
        inertia = section.inertia + transformed_area * slab.thickness**2 / 12
        return actions.thrust * inertia / (section.area * lever)

    return -np.array([statics.about_centroid(beam, actions, x) + moment_of_thrust(x) for x in places])


def _crack_in_hogging(beam: Beam, mesh: Mesh, rows: np.ndarray) -> None:
    """Change the material `rows` of a slab in tension to those of cracked concrete, with tension stiffening.

    The stiffening is never more than the bars can take over as it fades, so the cracks do not gather in one place.
    """
    assert beam.slab
    slab = np.flatnonzero(mesh.part == Part.SLAB)
    x = mesh.nodes[mesh.quads[slab], 0]
    centres, index = np.unique(x.mean(axis=1), return_inverse=True)
    tension = _slab_tension(beam, centres.tolist())
    if tension.max() <= plastic.MUCH_HOGGING * np.abs(tension).max():
        return
    in_tension = (tension > 0)[index]
    taken_by_bars = max(beam.slab.bar_ratio, 1e-4) * beam.steel.E * STIFFENING_DECAY_STRAIN
    stiffening = min(TENSION_STIFFENING * beam.slab.tensile_strength, taken_by_bars)
    energy_per_volume = stiffening * (STIFFENING_DECAY_STRAIN + stiffening / beam.slab.modulus)
    rows[slab[in_tension], materials.F_T] = stiffening
    rows[slab[in_tension], materials.G_F] = energy_per_volume * np.ptp(x[in_tension], axis=1)


def steel_materials(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Return one material row for each element, as if all were steel."""
    rows = [materials.hardening_steel(law.young, law.curve, beam.steel.poisson) for law in beam.laws]
    return materials.table(rows)[mesh.plate]


def element_materials(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Return one material row for each element: steel, or the slab's concrete with its bars."""
    rows = steel_materials(beam, mesh)
    slab = beam.slab
    in_slab = mesh.part == Part.SLAB
    columns = slice(materials.ROW_SIZE)
    if not slab or not in_slab.any():
        return rows
    if beam.analysis.concrete == "elastic":
        rows[in_slab, columns] = materials.elastic(slab.modulus, materials.CONCRETE_POISSON)
        return rows
    softens = beam.analysis.concrete == "softening"
    if mesh.model == "shell":
        rows[in_slab, columns] = reinforced_concrete.in_shell(slab, beam.steel.E, softens)
    else:
        rows[in_slab, columns] = _slab_in_plane_stress(beam, mesh, softens)
    _crack_in_hogging(beam, mesh, rows)
    return rows
