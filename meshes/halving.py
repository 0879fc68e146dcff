"""The left half of the mesh of a beam that is its own mirror image about mid-span."""

from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares
from vierendeel.cases.loads import Load
from vierendeel.cases.profile import alike
from vierendeel.meshes.mesh import Mesh

ALIKE = 0.02  # mm


def _marks(beam: Beam, load: Load) -> tuple[float, ...]:
    """What two loads must share to be images, as numbers that differ by more than ALIKE if the loads do."""
    group, bearing = Shares._fields.index(beam.group_of(load)), -1 if load.bearing is None else load.bearing
    return 1e3 * np.log(abs(load.value)), np.sign(load.value), bearing, beam.level_of(load), group


def _has_symmetric_plates(beam: Beam) -> bool:
    stretches = beam.profile.stretches
    return beam.profile.uniform or all(
        abs(own.start + image.end - beam.span) < ALIKE and alike(own.first, image.last) and own.metals == image.metals
        for own, image in zip(stretches, reversed(stretches))
    )


def is_symmetric(beam: Beam) -> bool:
    """Whether every opening, plate, load, stud and piece of slab has its image.

    Half the span cannot stand for a beam with inner supports, fixed ends or forces at its ends.
    """
    if not beam.simply_supported or not all(load.transverse for load in beam.carried_loads):
        return False
    if not _has_symmetric_plates(beam):
        return False
    points: list[list] = [[point for hole in beam.holes for point in hole.outline], [(x,) for x in beam.stud_rows]]
    points += [[(hole.x, *(hole.reinforcement or [0] * 5), *(hole.ring or [0] * 2)) for hole in beam.holes]]
    points += [[(plate.x, plate.thickness, plate.width) for plate in beam.plates]]
    points += [[(sum(ends) / 2, ends[1] - ends[0]) for ends in (beam.ends, *beam.slab_pieces)]]
    points += [[(cope.x, cope.y, cope.radius, cope.half == "top") for cope in beam.copes]]
    points += [[(each.x, each.low, each.high, each.kind == "fin-plate") for each in beam.hangings]]
    flats = [(each.extent(beam.ends), each) for each in beam.longitudinal_stiffeners]
    points += [[((a + b) / 2, b - a, each.below_top, each.width, each.thickness, each.sides) for (a, b), each in flats]]
    extents = [(load.extent(beam.ends), _marks(beam, load)) for load in beam.carried_loads]
    points += [[((start + end) / 2, end - start, *marks) for (start, end), marks in extents]]
    for listed in filter(None, points):
        own = np.array(listed, dtype=float)
        image = np.column_stack((beam.span - own[:, 0], own[:, 1:]))
        tree = KDTree(own)
        if not np.array_equal(*(tree.query_ball_point(each, ALIKE, return_length=True) for each in (own, image))):
            return False
    return True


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
