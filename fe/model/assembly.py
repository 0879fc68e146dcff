"""The finite-element model of a beam: mesh, materials, connection, supports and loads."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.symmetry import is_symmetric
from vierendeel.cases.history import Shares, history
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.conditions import Temperature
from vierendeel.cases.schema.settings import MODELS
from vierendeel.fe.core.elements.element_set import ElementSet, Quads
from vierendeel.fe.core.elements.infill import Infill
from vierendeel.fe.core.elements.membrane import Membranes
from vierendeel.fe.core.elements.shear_cracks import ShearCracks
from vierendeel.fe.core.elements.shell import Shells
from vierendeel.fe.core.elements.springs import Springs
from vierendeel.fe.core.structure import Structure
from vierendeel.fe.core.timings import Timings
from vierendeel.fe.model import boundary, connection, post, reinforced_concrete
from vierendeel.fe.model.element_materials import element_materials
from vierendeel.meshes.halving import left_half
from vierendeel.meshes.mesh import EVEN, Mesh, Sizing, build_mesh
from vierendeel.meshes.parts import Part

SHORTEST_BUCKLE = 1 / 8  # over the depth: the greatest length over which a steel shell stretches as it curves
Groups = list[tuple[np.ndarray, Quads]]


@dataclass(frozen=True)
class Model:
    """The finite-element model of one beam.

    `groups` pairs each set of quadrilaterals with the numbers of its elements in the mesh. `loads` is as in `Boundary`.
    `beam` is at the temperature that the elements now have, and `stated_heat` is what its file gave. `before_slab`
    marks the bare steel of a beam that has a slab. `infills` close the openings that are yet to be cut.
    """

    beam: Beam
    mesh: Mesh
    groups: Groups
    links: list[connection.Link]
    springs: Springs | None
    structure: Structure
    loads: np.ndarray
    nodes: np.ndarray  # those of the mesh, moved by the imperfection
    stated_heat: Temperature | None
    before_slab: bool = False
    infills: tuple[Infill, ...] = ()

    def external(self, shares: Shares) -> np.ndarray:
        """Return the nodal loads (nodes, 6) with these shares of each group of loads."""
        return np.tensordot(shares, self.loads, 1)

    @property
    def load(self) -> np.ndarray:
        """The variable loads, which the load factor multiplies."""
        return self.loads[Shares._fields.index("growing")]

    @property
    def dead(self) -> np.ndarray:
        """The constant loads, which are on when the variable ones start to grow."""
        return self.external(history(self.beam).growth.start.shares)

    @property
    def bare(self) -> np.ndarray:
        """The loads on the bare steel when the slab is cast. They are zero if there is no slab."""
        steel = history(self.beam).stage("steel")
        return self.external(steel.end.shares if steel and self.mesh.slabs else Shares())

    @property
    def slab_acts(self) -> bool:
        return bool(self.mesh.slabs) and not self.before_slab

    @cached_property
    def centres(self) -> np.ndarray:
        """The centre of each element of the perfect mesh, (elements, 3)."""
        return self.mesh.nodes[self.mesh.quads].mean(axis=1)

    @cached_property
    def volumes(self) -> np.ndarray:
        return self.gather("area").sum(axis=1) * self.mesh.thickness

    @cached_property
    def sizes(self) -> np.ndarray:
        """The square root of each element's area."""
        a, b, c, d = self.mesh.nodes[self.mesh.quads].transpose(1, 0, 2)
        return np.sqrt(np.linalg.norm(np.cross(c - a, d - b), axis=1) / 2)

    @property
    def is_post(self) -> bool:
        """Whether this is an isolated web post, and not a whole beam."""
        return self.beam.analysis.part == "web-post"

    @property
    def steel_groups(self) -> Groups:
        return [(numbers, elements) for numbers, elements in self.groups if self.mesh.part[numbers[0]] != Part.SLAB]

    def on_slab(self, link: connection.Link) -> bool:
        """Say whether a spring is attached to the slab."""
        is_of_slab = link.gauge.unknowns.max(initial=0) >= 6 * self.mesh.steel_nodes
        return bool(is_of_slab or link.role in connection.CONNECTING)

    @cached_property
    def bare_steel(self) -> "Model":
        """The model without its slab. It shares its steel elements, and so their state, with this one."""
        if not self.mesh.slabs:
            return self
        links = [link for link in self.links if not self.on_slab(link)]
        springs = connection.springs(self.beam, self.mesh, links)
        old = self.structure
        sets = [*_sets(self.steel_groups, springs), *self.infills]
        structure = Structure(sets, old.fixed, old.threads, old.timings, idle=old.idle)
        return replace(self, links=links, springs=springs, structure=structure, before_slab=True)

    def gather(self, name: str, dtype: type = np.float64) -> np.ndarray:
        """Collect an array of the element sets, such as "fields" or "forces", in the order of the mesh."""
        own = [getattr(elements, name) for _, elements in self.groups]
        found: np.ndarray = np.empty((len(self.mesh.quads), *own[0].shape[1:]), dtype)
        for (numbers, _), values in zip(self.groups, own):
            found[numbers] = values
        return found

    def roles(self, role: str) -> list[int]:
        """Return the numbers of the springs that have this role."""
        return [i for i, link in enumerate(self.links) if link.role == role]

    def with_elastic_studs(self) -> Structure:
        """Return the structure with linear springs in place of its studs and contact."""
        return self._rebuilt(self.groups, connection.springs(self.beam, self.mesh, self.links, elastic=True))

    def _rebuilt(self, groups: Groups, springs: Springs | None) -> Structure:
        old = self.structure
        return Structure(_sets(groups, springs), old.fixed, old.threads, old.timings, like=old, idle=old.idle)

    def displaced(self, offsets: np.ndarray | None) -> "Model":
        """Return a fresh model, free of stress, with its steel moved by any `offsets` (nodes, 3).

        The slab keeps its place on the top flange, and its width stays level.
        """
        nodes = self.mesh.nodes.copy()
        steel = slice(self.mesh.steel_nodes)
        if offsets is not None:
            nodes[steel] += offsets[steel]
            flange = self.mesh.centre_line(self.mesh.top_flange)
            along = self.mesh.nodes[:, 0]
            for grid in self.mesh.slabs:
                nodes[grid, 1] += np.interp(along[grid], along[flange], offsets[flange, 1])
        groups = _element_groups(self.beam, self.mesh, nodes)
        springs = self.springs and self.springs.fresh()
        return replace(self, groups=groups, springs=springs, structure=self._rebuilt(groups, springs), nodes=nodes)


def _shear_cracks(beam: Beam, mesh: Mesh) -> ShearCracks | None:
    """Return the shear cracks of a shell slab, if its concrete can fail."""
    if not beam.slab or beam.analysis.slab_shear != "softening":
        return None
    mirrors = mesh.middle if mesh.middle < np.inf else None, 0.0 if mesh.half else None
    corners = mesh.nodes[mesh.quads[mesh.part == Part.SLAB]]
    flange = min(section.top.flange_width for section in beam.profile.sections)
    return reinforced_concrete.shear_cracks(beam.slab, corners, mirrors, flange)


def _element_groups(beam: Beam, mesh: Mesh, nodes: np.ndarray) -> Groups:
    """Sort the elements into sets: membranes and shells, each of steel and of the slab.

    `nodes` are those of the mesh, moved by any imperfection.
    """
    if mesh.model == "plane":
        is_membrane = ~np.isin(mesh.part, (Part.FLAT, Part.RING))  # horizontal stiffeners and rings stand out of it
    elif mesh.half:
        is_membrane = mesh.part == Part.WEB  # symmetry keeps it from bending
    else:
        is_membrane = np.zeros(len(mesh.part), dtype=bool)
    copies = 2 if mesh.half or mesh.model == "plane" else 1  # a shell then stands for its image about the web too
    depth = np.ptp(mesh.nodes[: mesh.steel_nodes, 1])
    is_slab = mesh.part == Part.SLAB
    materials = element_materials(beam, mesh)
    groups: Groups = []
    for membrane, slab in product((True, False), (False, True)):
        numbers = np.flatnonzero((is_membrane == membrane) & (is_slab == slab))
        if not len(numbers):
            continue
        arguments = nodes, mesh.quads[numbers], mesh.thickness[numbers], materials[numbers]
        if membrane:
            groups.append((numbers, Membranes(*arguments)))
        else:
            longest = 0.0 if slab else SHORTEST_BUCKLE * depth
            cracks = _shear_cracks(beam, mesh) if slab else None
            groups.append((numbers, Shells(*arguments, copies, mesh.facing < 0, longest, cracks)))
    return groups


def _sets(groups: Groups, springs: Springs | None) -> list[ElementSet]:
    sets: list[ElementSet] = [elements for _, elements in groups]
    if springs:
        sets.append(springs)
    return sets


def build_model(
    beam: Beam,
    model: str = "shell",
    half: bool = False,
    threads: int = 1,
    left: bool = False,
    sizing: Sizing = EVEN,
    timings: Timings | None = None,
) -> Model:
    """Build the model of the perfect beam.

    Where the beam is symmetric, `half` models one side of the web, and `left` half of the span.
    """
    if model not in MODELS:
        raise InputError([("model", f"'{model}' is not one of {', '.join(MODELS)}")])
    timings = timings or Timings()
    isolated_post = statics.chosen_post(beam) if beam.analysis.part == "web-post" else None
    with timings.timing("mesh"):
        one_side = half and model == "shell" and not beam.one_sided
        mesh = build_mesh(beam, model, one_side, post=isolated_post, sizing=sizing)
        if left and isolated_post is None and is_symmetric(beam):
            mesh = left_half(mesh, beam.span / 2) or mesh
    groups = _element_groups(beam, mesh, mesh.nodes)
    conditions = boundary.of_beam(beam, mesh) if isolated_post is None else post.of_post(beam, mesh)
    if not conditions.loads[Shares._fields.index("growing")].any():
        raise InputError([("analysis.post", "the variable loads put no shear on this post")])
    links = connection.links(beam, mesh) + conditions.links
    springs = connection.springs(beam, mesh, links)
    # Nothing resists the rotation of a node inside a flat plate about its normal, which is along the axis `facing`.
    drilling = (mesh.facing[:, None] == np.arange(-3, 3)) & (mesh.facing[:, None] >= 0)
    structure = Structure(_sets(groups, springs), conditions.fixed, threads, timings, idle=drilling)
    return Model(beam, mesh, groups, links, springs, structure, conditions.loads, mesh.nodes, beam.temperature)
