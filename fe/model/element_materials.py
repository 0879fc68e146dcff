"""The material of each element."""

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.fe.core.constitutive import materials
from vierendeel.fe.model import reinforced_concrete
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.parts import Part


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
    materials.reinforce(rows, beam.steel.E, 1, [shanks], bonded=False)
    return rows


def steel_materials(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Return one material row for each element, as if all were steel."""
    rows = [materials.hardening_steel(law.young, law.curve, beam.steel.poisson) for law in beam.laws]
    return materials.table(rows)[mesh.plate]


def element_materials(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Return one material row for each element: steel, or the slab's concrete with its bars."""
    rows = steel_materials(beam, mesh)
    slab = beam.slab
    in_slab = mesh.part == Part.SLAB
    if not slab or not in_slab.any():
        return rows
    softens = beam.analysis.concrete == "softening"
    if beam.analysis.concrete == "elastic":
        concrete = materials.elastic(slab.modulus, materials.CONCRETE_POISSON)
    elif mesh.model == "shell":
        concrete = reinforced_concrete.in_shell(slab, beam.steel.E, softens)
    else:
        concrete = _slab_in_plane_stress(beam, mesh, softens)
    columns = concrete.shape[-1]
    rows = np.pad(rows, ((0, 0), (0, max(columns - rows.shape[1], 0))), constant_values=materials.NEVER)
    rows[in_slab] = materials.NEVER
    rows[in_slab, :columns] = concrete
    return rows
