"""The finite-element model of a beam: mesh, materials, connection, supports and loads."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.settings import MODELS
from vierendeel.fe.core import materials
from vierendeel.fe.core.buckling import Pencil
from vierendeel.fe.core.elements import ElementSet, Quads
from vierendeel.fe.core.ledger import Ledger
from vierendeel.fe.core.membrane import Membranes
from vierendeel.fe.core.shell import Shells
from vierendeel.fe.core.springs import Springs
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.model import boundary, connection
from vierendeel.meshes.halving import is_symmetric, left_half
from vierendeel.meshes.mesh import Mesh, build_mesh
from vierendeel.meshes.parts import Part


def element_materials(beam: Beam, mesh: Mesh) -> np.ndarray:
    """One material row for each element."""
    steel, top, bottom = beam.steel, beam.section.top, beam.section.bottom
    heights = mesh.nodes[mesh.quads, 1].mean(axis=1)
    fy = np.where(heights > bottom.depth, top.fy_web, bottom.fy_web)
    fy[mesh.part == Part.TOP_FLANGE], fy[mesh.part == Part.BOTTOM_FLANGE] = top.fy_flange, bottom.fy_flange
    grades, grade = np.unique(fy, return_inverse=True)
    rows = materials.table([materials.hardening_steel(steel.E, steel.hardening_curve(each)) for each in grades])[grade]
    slab, in_slab, columns = beam.slab, mesh.part == Part.SLAB, slice(materials.ROW_SIZE)
    if slab and beam.analysis.concrete == "elastic":
        rows[in_slab, columns] = materials.elastic(slab.modulus, 0.2)
    elif slab:
        bars = slab.reinforcement, slab.reinforcement, steel.E, slab.reinforcement_fy
        energies = slab.cracking_energy, slab.compression_energy
        softens = beam.analysis.concrete == "softening"
        rows[in_slab, columns] = materials.concrete(
            slab.modulus, slab.fc, slab.tensile_strength, *energies, softens, bars
        )
        if mesh.model == "plane":  # y runs up through the slab, and what crosses its cracks that way is the studs
            assert beam.studs
            shanks = len(beam.stud_rows) * beam.studs.per_row * np.pi * beam.studs.diameter**2 / 4
            length = sum(end - start for start, end in beam.slab_pieces)
            rows[in_slab, materials.BAR_RATIO_Y] = shanks / (length * mesh.thickness[in_slab])
    return rows


@dataclass(frozen=True)
class Model:
    """`groups` pairs each set of quadrilaterals with the numbers of its elements in the mesh."""

    beam: Beam
    mesh: Mesh
    groups: list[tuple[np.ndarray, Quads]]
    links: list[connection.Link]
    springs: Springs | None
    structure: Structure
    dead: np.ndarray
    load: np.ndarray
    nodes: np.ndarray  # those of the mesh, moved by the imperfection

    @cached_property
    def _order(self) -> np.ndarray:
        return np.argsort(np.concatenate([numbers for numbers, _ in self.groups]))

    @cached_property
    def _steel_nodes(self) -> np.ndarray:
        return np.unique(self.mesh.quads[self.mesh.part != Part.SLAB])

    @cached_property
    def centres(self) -> np.ndarray:
        return self.mesh.nodes[self.mesh.quads].mean(axis=1)

    @cached_property
    def volumes(self) -> np.ndarray:
        return self.gather("area").sum(axis=1) * self.mesh.thickness

    def gather(self, name: str) -> np.ndarray:
        """An array of the element sets, such as "fields" or "forces", in the order of the mesh."""
        return np.concatenate([getattr(elements, name) for _, elements in self.groups])[self._order]

    def roles(self, role: str) -> list[int]:
        """The numbers of the springs that have this role."""
        return [i for i, link in enumerate(self.links) if link.role == role]

    def pencil(self) -> Pencil:
        """The buckling problem of the steel. The slab only restrains it."""
        steel: list = [elements for numbers, elements in self.groups if self.mesh.part[numbers[0]] != Part.SLAB]
        return Pencil(self.structure, self.structure.restrict(self.load), self.structure.restrict(self.dead), steel)

    def buckling(self, pencil: Pencil, count: int, tolerance: float = 1e-7) -> tuple[np.ndarray, np.ndarray]:
        """Critical load factors and modes, in which the steel moves by up to one."""
        factors, modes = pencil.modes(count, tolerance)
        largest = np.linalg.norm(modes[:, self._steel_nodes, :3], axis=2).max(axis=1)
        return factors, modes / largest[:, None, None]

    def elastic_response(self) -> tuple[np.ndarray, np.ndarray]:
        """Displacements (nodes, 6) and stud slips under the applied loads, with no yield, cracking or uplift."""
        springs = connection.springs(self.beam, self.mesh, self.links, elastic=True) if self.links else None
        structure = self._rebuilt(self.groups, springs)
        u = structure.expand(structure.factor(np.zeros(structure.size)).solve(structure.restrict(self.load)))
        return u, np.array([link.gauge.read(u) for link in self.links if link.role == "slip"])

    def _rebuilt(self, groups: list[tuple[np.ndarray, Quads]], springs: Springs | None) -> Structure:
        old = self.structure
        return Structure(_sets(groups, springs), old.fixed, old.threads, old.ledger, like=old)

    def displaced(self, offsets: np.ndarray) -> "Model":
        """The model with its steel nodes moved by `offsets` (nodes, 3), free of stress."""
        nodes = self.mesh.nodes.copy()
        nodes[self._steel_nodes] += offsets[self._steel_nodes]
        groups = _element_groups(replace(self.mesh, nodes=nodes), element_materials(self.beam, self.mesh))
        return replace(self, groups=groups, structure=self._rebuilt(groups, self.springs), nodes=nodes)


def _element_groups(mesh: Mesh, rows: np.ndarray) -> list[tuple[np.ndarray, Quads]]:
    plane, standing_out = mesh.model == "plane", np.isin(mesh.part, (Part.FLAT, Part.RING))
    flat = ~standing_out if plane else (mesh.part == Part.WEB) & mesh.half
    groups: list[tuple[np.ndarray, Quads]] = []
    for in_plane, chosen in ((True, flat), (False, ~flat)):
        for in_slab in (False, True):
            numbers = np.flatnonzero(chosen & ((mesh.part == Part.SLAB) == in_slab))
            if len(numbers):
                parts = mesh.nodes, mesh.quads[numbers], mesh.thickness[numbers], rows[numbers]
                groups.append(
                    (numbers, Membranes(*parts) if in_plane else Shells(*parts, copies=1 + (mesh.half or plane)))
                )
    return groups


def _sets(groups: list[tuple[np.ndarray, Quads]], springs: Springs | None) -> list[ElementSet]:
    return [*(elements for _, elements in groups), *([springs] if springs else [])]


def build_model(beam: Beam, model: str = "shell", half: bool = False, threads: int = 1, left: bool = False) -> Model:
    """The perfect beam. Where it is symmetric, `half` models one side of the web, and `left` half of the span."""
    if model not in MODELS:
        raise InputError([("model", f"'{model}' is not one of {', '.join(MODELS)}")])
    ledger, symmetric = Ledger(), all(hole.reinforcement.sides == 2 for hole in beam.holes if hole.reinforcement)
    with ledger.timing("mesh"):
        mesh = build_mesh(beam, model, half and model == "shell" and symmetric)
        if left and is_symmetric(beam):
            mesh = left_half(mesh, beam.span / 2) or mesh
    groups = _element_groups(mesh, element_materials(beam, mesh))
    links = connection.links(beam, mesh) + boundary.bearings(beam, mesh)
    springs = connection.springs(beam, mesh, links) if links else None
    structure = Structure(_sets(groups, springs), boundary.supports(beam, mesh), threads, ledger)
    loads = boundary.dead_loads(beam, mesh), boundary.applied_loads(beam, mesh)
    return Model(beam, mesh, groups, links, springs, structure, *loads, mesh.nodes)
