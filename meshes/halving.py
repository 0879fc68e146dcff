"""The left half of the mesh of a beam that is its own mirror image about mid-span."""

from dataclasses import replace

import numpy as np

from vierendeel.cases.geometry.symmetry import ALIKE
from vierendeel.meshes.mesh import Mesh


def left_half(mesh: Mesh, middle: float) -> Mesh | None:
    """Elements across the middle are cut there, and plates in it halved. None if the mesh cannot be cut so."""
    offset = mesh.nodes[:, 0] - middle
    offset[np.abs(offset) < ALIKE] = 0.0
    corners = offset[mesh.quads]
    in_plane, kept = ~corners.any(axis=1), corners.min(axis=1) < 0
    for quad in mesh.quads[kept & (corners.max(axis=1) > 0)]:
        points = np.column_stack((offset[quad], mesh.nodes[quad, 1:]))
        if np.abs(points[:, None] - points * (-1, 1, 1)).max(axis=2).min(axis=1).max() > 2 * ALIKE:
            return None
    kept |= in_plane
    used, numbers = np.unique(mesh.quads[kept]), np.full(len(offset), -1)
    numbers[used] = np.arange(len(used))
    nodes = mesh.nodes[used]
    nodes[offset[used] >= 0, 0] = middle
    top, bottom, *slabs = (
        numbers[grid][numbers[grid[:, 0]] >= 0] for grid in (mesh.top_flange, mesh.bottom_flange, *mesh.slabs)
    )
    return replace(
        mesh,
        nodes=nodes,
        quads=numbers[mesh.quads[kept]],
        part=mesh.part[kept],
        plate=mesh.plate[kept],
        thickness=(mesh.thickness / (1 + in_plane))[kept],
        top_flange=top,
        bottom_flange=bottom,
        slabs=[grid for grid in slabs if len(grid)],
        middle=middle,
    )
