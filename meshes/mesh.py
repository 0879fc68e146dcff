"""The mesh of a whole beam, as plane-stress strips or as mid-surface shells."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.schema.beam_ends import Cope
from vierendeel.meshes import block_web, plates
from vierendeel.meshes.blocks import cells_of
from vierendeel.meshes.features import Features
from vierendeel.meshes.free_web import FreeWeb
from vierendeel.meshes.grading import refuse_if_large
from vierendeel.meshes.parts import Part
from vierendeel.meshes.post_web import PostWeb
from vierendeel.meshes.quads import LEAST_QUALITY, SAME_POINT, counter_clockwise, merged, quality
from vierendeel.meshes.refinement import Refinement, refined
from vierendeel.meshes.slab import acting_width, slab_grids
from vierendeel.meshes.thickness import plate_numbers, web_thickness
from vierendeel.meshes.web_outline import WebOutline

SQUARE_TO_AXIS = 1 - 1e-6  # the cosine between a normal and an axis


class Sizing(NamedTuple):
    """Every size that the beam asks for is multiplied by `coarsening`. With a `refinement`, the web comes from that."""

    coarsening: float = 1.0
    refinement: Refinement | None = None


EVEN, COARSE = Sizing(), Sizing(coarsening=2.0)


@dataclass(frozen=True)
class Mesh:
    """Nodes and quadrilaterals. Flanges and slabs are also grids of node numbers: along x, then across.

    Across means along z in the shell model and up through the thickness in plane stress. A `half` mesh has z >= 0.
    So have the flats and rings of a plane-stress mesh, which are shells that stand out from it. Where a flange is
    notched, its grid goes on along the edge of the web, with one node filling each row.

    `plate` is the place in `Beam.laws` of the steel that each element is made of.
    """

    model: str
    half: bool
    nodes: np.ndarray
    quads: np.ndarray
    part: np.ndarray
    plate: np.ndarray
    thickness: np.ndarray
    top_flange: np.ndarray
    bottom_flange: np.ndarray
    slabs: list[np.ndarray]
    quality: float  # of the web's worst element
    middle: float = np.inf  # where the mesh ends, if it is the left half of a symmetric beam

    @property
    def steel_nodes(self) -> int:
        """How many there are. They come before the slab's."""
        return int(self.slabs[0].min()) if self.slabs else len(self.nodes)

    @property
    def in_web(self) -> np.ndarray:
        """The elements that the web's mesher made. In plane stress, stiffeners are strips of those."""
        return np.asarray((self.part == Part.WEB) | ((self.part == Part.STIFFENER) & (self.model == "plane")))

    @cached_property
    def facing(self) -> np.ndarray:
        """For each node inside one flat plate, the axis that the plate faces. Where plates meet or slope, it is -1."""
        a, b, c, d = self.nodes[self.quads].transpose(1, 0, 2)
        normals = np.abs(np.cross(c - a, d - b))
        faces = normals > SQUARE_TO_AXIS * np.linalg.norm(normals, axis=1, keepdims=True)
        facing = np.full(len(self.nodes), -1)
        for axis in range(3):
            inside = np.ones(len(self.nodes), dtype=bool)
            inside[self.quads[~faces[:, axis]]] = False
            facing[inside] = axis
        return facing

    def nodes_of(self, *parts: Part) -> np.ndarray:
        return np.unique(self.quads[np.isin(self.part, parts)])

    def centre_line(self, grid: np.ndarray) -> np.ndarray:
        """The nodes of a grid that lie in the plane of the web (shell), or at its mid-thickness (plane stress)."""
        return grid[:, 0 if self.half else grid.shape[1] // 2]

    def flange_line(self, grid: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The x and y of that line."""
        x, y, _ = self.nodes[self.centre_line(grid)].T
        return x, y


def has_two_meshers(beam: Beam, model: str) -> bool:
    """Tell whether the openings of a beam can be meshed by blocks, as well as by gmsh."""
    is_whole = beam.analysis.part == "beam"
    return bool(beam.holes) and is_whole and block_web.suits(WebOutline(beam, model == "shell"))


def web_corners(outline: WebOutline, features: Features, blocks: bool = True, post: int | None = None) -> np.ndarray:
    """(cells, 4, 2). Blocks serve where they come out well, unless the beam asks for gmsh."""
    if post is not None:
        beside = (outline.beam.holes[i] for i in outline.beam.posts[post])
        return counter_clockwise(PostWeb(outline, features).post_corners(*beside))
    if blocks and outline.beam.analysis.mesher == "auto" and block_web.suits(outline):
        corners = counter_clockwise(block_web.BlockWeb(outline, features).corners())
        if quality(corners).min() >= LEAST_QUALITY:
            return corners
    return counter_clockwise(FreeWeb(outline, features).corners())


def _with_edge(grid: np.ndarray, nodes: np.ndarray, cope: Cope, broken: Sequence[Hole]) -> np.ndarray:
    """A flange's grid, carried on to the end of the beam along the edge of a notch.

    It passes over the tip of web that an opening leaves there, which could bear no load.
    """
    x, y, z = nodes.T
    beyond = (cope.outwards * (x - cope.x) > SAME_POINT) & (z == 0)
    at_end = np.flatnonzero(beyond & (cope.outwards * x > (cope.outwards * x).max() - SAME_POINT))
    for hole in broken:
        beyond &= (x < hole.left) | (x > hole.right)
    edge = np.union1d(
        np.flatnonzero(beyond & (np.abs(y - cope.y) < SAME_POINT)), at_end[np.abs(y[at_end] - cope.y).argmin()]
    )
    rows = np.concatenate((grid, np.repeat(edge[:, None], grid.shape[1], axis=1)))
    return rows[np.argsort(x[rows[:, 0]])]


def has_width(grid: np.ndarray) -> np.ndarray:
    """Which rows are the plate's own, and not the edge of a notch."""
    return np.asarray(grid[:, 0] != grid[:, -1])


def build_mesh(
    beam: Beam,
    model: str = "shell",
    half: bool = False,
    blocks: bool = True,
    post: int | None = None,
    sizing: Sizing = EVEN,
) -> Mesh:
    """Mesh a beam, or the steel of one `post`.

    Stiffeners are plates across the web (shell) or strips as thick as they are wide (plane).
    """
    shell, features = model == "shell", Features(beam, model, sizing.coarsening)
    outline = WebOutline(beam, shell)
    refinement = sizing.refinement
    web = refined(outline, refinement) if refinement else web_corners(outline, features, blocks, post)
    flat_nodes, numbers = merged(web.reshape(-1, 2))
    if refinement:
        features.flange_strips *= refinement.strips
    grids = plates.flanges_and_stiffeners(outline, features, flat_nodes, shell, half)
    grids += plates.reinforcement(outline, features, flat_nodes, numbers.reshape(-1, 4), shell, half)
    grids += plates.longitudinals(outline, features, flat_nodes, shell, half)
    halved = refinement.slab_lengths if refinement else ()
    slabs = slab_grids(beam, features.grading, shell, half, halved) if post is None else []
    refuse_if_large(len(web) + sum(grid[1:, 1:, 0].size for grid in (*slabs, *(each.points for each in grids))))

    corners = [np.concatenate((web, np.zeros((len(web), 4, 1))), axis=2), *(cells_of(grid.points) for grid in grids)]
    parts = [np.full(len(cells), part) for cells, part in zip(corners, (Part.WEB, *(grid.part for grid in grids)))]
    thickness = [web_thickness(beam, web), *(grid.of_cells for grid in grids)]
    for plate in () if shell else beam.plates:
        left, right = beam.faces(plate)
        strip = np.abs(web[:, :, 0].mean(axis=1) - (left + right) / 2) < (right - left) / 2
        parts[0][strip], thickness[0][strip] = Part.STIFFENER, plate.width

    steel, numbers = merged(np.concatenate(corners).reshape(-1, 3))
    nodes, quads, slab_numbers = [steel], [numbers.reshape(-1, 4)], []
    for grid in slabs:
        assert beam.slab
        slab_numbers.append(sum(map(len, nodes)) + np.arange(grid[:, :, 0].size).reshape(grid.shape[:2]))
        nodes.append(grid.reshape(-1, 3))
        quads.append(cells_of(slab_numbers[-1]))
        parts.append(np.full(len(quads[-1]), Part.SLAB))
        middles = cells_of(grid)[:, :, 0].mean(axis=1)
        thickness.append(np.full(len(middles), beam.slab.thickness) if shell else acting_width(beam, middles))
    all_nodes, all_quads, all_parts, all_thickness = map(np.concatenate, (nodes, quads, parts, thickness))
    top, bottom = (KDTree(steel).query(grid.points)[1] for grid in grids[:2])
    for cope in (each for each in beam.copes if post is None and each.x < web[:, :, 0].max()):
        top, bottom = (
            _with_edge(own, steel, cope, beam.broken_holes) if cope.half == name else own
            for own, name in zip((top, bottom), plates.HALVES)
        )
    worst, made_of = float(quality(web).min()), plate_numbers(beam, all_nodes[all_quads].mean(axis=1), all_parts)
    return Mesh(model, half, all_nodes, all_quads, all_parts, made_of, all_thickness, top, bottom, slab_numbers, worst)
