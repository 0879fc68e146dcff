"""The mesh of a whole beam, as plane-stress strips or as mid-surface shells."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from vierendeel.cases.beam import Beam
from vierendeel.meshes import block_web, plates
from vierendeel.meshes.blocks import cells_of
from vierendeel.meshes.features import Features
from vierendeel.meshes.free_web import FreeWeb
from vierendeel.meshes.grading import refuse_if_large
from vierendeel.meshes.parts import Part
from vierendeel.meshes.post_web import PostWeb
from vierendeel.meshes.quads import LEAST_QUALITY, counter_clockwise, merged, quality
from vierendeel.meshes.slab import acting_width, slab_grids


@dataclass(frozen=True)
class Mesh:
    """Nodes and quadrilaterals. Flanges and slabs are also grids of node numbers: along x, then across.

    Across means along z in the shell model and up through the thickness in plane stress. A `half` mesh has z >= 0.
    So have the flats and rings of a plane-stress mesh, which are shells that stand out from it.
    """

    model: str
    half: bool
    nodes: np.ndarray
    quads: np.ndarray
    part: np.ndarray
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

    def nodes_of(self, *parts: Part) -> np.ndarray:
        return np.unique(self.quads[np.isin(self.part, parts)])

    def centre_line(self, grid: np.ndarray) -> np.ndarray:
        """The nodes of a grid that lie in the plane of the web (shell), or at its mid-thickness (plane stress)."""
        return grid[:, 0 if self.half else grid.shape[1] // 2]


def _web_thickness(beam: Beam, corners: np.ndarray) -> np.ndarray:
    """Mean thickness of the web over the height of each element, with the fillets added to it."""
    section = beam.section
    y = np.linspace(0, section.depth, 4001)
    width = np.where(y < section.bottom.depth, section.bottom.web_thickness, section.top.web_thickness)
    for tee, from_face in ((section.bottom, y), (section.top, section.depth - y)):
        rise = tee.root_radius - (from_face - tee.flange_thickness)
        inside = (rise > 0) & (rise <= tee.root_radius)
        width[inside] += 2 * (tee.root_radius - np.sqrt(tee.root_radius**2 - rise[inside] ** 2))
    area = np.concatenate(([0.0], np.cumsum((width[1:] + width[:-1]) / 2 * np.diff(y))))
    heights = np.sort(corners[:, :, 1], axis=1)
    low, high = heights[:, :2].mean(axis=1), heights[:, 2:].mean(axis=1)
    return (np.interp(high, y, area) - np.interp(low, y, area)) / (high - low)


def web_corners(
    beam: Beam, features: Features, shell: bool, blocks: bool = True, post: int | None = None
) -> np.ndarray:
    """(cells, 4, 2), between the flanges' mid-planes (shell) or inner faces. Blocks serve where they come out well."""
    section, inset = beam.section, 0.5 if shell else 1.0
    lines = [*beam.ends, *(x for plate in beam.plates for x in ((plate.x,) if shell else beam.faces(plate)))]
    lines += [x for x in beam.supports if min(abs(x - line) for line in lines) > 0.5]
    floor, ceiling = inset * section.bottom.flange_thickness, section.depth - inset * section.top.flange_thickness
    layout = beam, features, floor, ceiling, sorted(set(lines))
    if post is not None:
        return counter_clockwise(PostWeb(*layout).post_corners(*(beam.holes[i] for i in beam.posts[post])))
    if blocks and block_web.suits(beam):
        corners = counter_clockwise(block_web.BlockWeb(*layout).corners())
        if quality(corners).min() >= LEAST_QUALITY:
            return corners
    return counter_clockwise(FreeWeb(*layout).corners())


def build_mesh(
    beam: Beam, model: str = "shell", half: bool = False, blocks: bool = True, post: int | None = None
) -> Mesh:
    """Mesh a beam, or the steel of one `post`.

    Stiffeners are plates across the web (shell) or strips as thick as they are wide (plane).
    """
    shell, features = model == "shell", Features(beam, model)
    web = web_corners(beam, features, shell, blocks, post)
    flat_nodes, numbers = merged(web.reshape(-1, 2))
    grids = plates.flanges_and_stiffeners(beam, features, flat_nodes, shell, half)
    grids += plates.reinforcement(beam, features, flat_nodes, numbers.reshape(-1, 4), shell, half)
    slabs = slab_grids(beam, features.grading, shell, half) if post is None else []
    refuse_if_large(len(web) + sum(grid[1:, 1:, 0].size for grid in (*slabs, *(each.points for each in grids))))

    corners = [np.concatenate((web, np.zeros((len(web), 4, 1))), axis=2), *(cells_of(grid.points) for grid in grids)]
    parts = [np.full(len(cells), part) for cells, part in zip(corners, (Part.WEB, *(grid.part for grid in grids)))]
    thickness = [_web_thickness(beam, web), *(np.full(len(c), g.thickness) for c, g in zip(corners[1:], grids))]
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
    worst = float(quality(web).min())
    return Mesh(model, half, all_nodes, all_quads, all_parts, all_thickness, top, bottom, slab_numbers, worst)
