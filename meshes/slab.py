"""The slab: its grid of nodes, and the width that acts with the beam in plane stress."""

from collections.abc import Sequence

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.meshes.grading import Grading
from vierendeel.meshes.plates import grid_points, mirrored


def _is_long(hole: Hole) -> bool:
    """Whether the slab bends over it."""
    return hole.shape in ("rectangular", "elongated") or hole.equivalent_length > 0.6 * hole.height


def _lines(beam: Beam, grading: Grading) -> list[np.ndarray]:
    """Node positions along each piece of slab, closest at the ends of long openings."""
    assert beam.slab
    size = max(beam.mean_depth / 12, beam.slab.thickness / 3)
    holes = [hole for hole in beam.holes if _is_long(hole)]
    fine = [(x + d * size, size) for hole in holes for x in (hole.left, hole.right) for d in (-1, 0, 1)]
    fine += [
        (x, 2 * size)
        for x in (*beam.point_loads, *beam.inner_supports, *beam.fixed_ends, *(hole.x for hole in beam.holes))
    ]
    fine += [(gap.x + side * gap.length / 2, 1.5 * size) for gap in beam.slab.openings for side in (-1, 1)]
    return [grading.line(start, end, fine, 4.5 * size, 0.25) for start, end in beam.slab_pieces]


def _with_middles(x: np.ndarray, lengths: Sequence[tuple[float, float]]) -> np.ndarray:
    """Add a node in the middle of each element that is centred within one of these lengths."""
    middles = (x[:-1] + x[1:]) / 2
    is_halved = np.zeros(len(middles), dtype=bool)
    for start, end in lengths:
        is_halved |= (start < middles) & (middles < end)
    return np.sort(np.concatenate((x, middles[is_halved])))


def slab_grids(
    beam: Beam, grading: Grading, shell: bool, half: bool, halved: Sequence[tuple[float, float]] = ()
) -> list[np.ndarray]:
    """The points of each piece of slab. Its elements are half as long within each of the lengths `halved`."""
    if beam.slab is None:
        return []
    slab = beam.slab
    underside = beam.depth + slab.deck_depth
    if shell:
        y: np.ndarray | float = underside + slab.thickness / 2
        z: np.ndarray | float = mirrored(grading.line(0, slab.width / 2, [(0, 50.0)], slab.width, 0.6), half)
    else:
        y, z = underside + np.linspace(0, slab.thickness, 2 * grading.count(3) + 1), 0.0
    return [grid_points(_with_middles(x, halved)[:, None], y, z) for x in _lines(beam, grading)]


def acting_width(beam: Beam, x: np.ndarray) -> np.ndarray:
    """The slab's thickness in plane stress: its effective width, narrowed where it bends over a long opening.

    A plate bent along one line, in half-waves of length l, is as stiff as a strip 4 l / pi wide. The strip stays wide
    enough for the compression that the studs can deliver, and spreads at 45 degrees beyond the opening.
    """
    assert beam.slab
    width = np.array([beam.effective_width(position) for position in x.tolist()])
    for hole in (hole for hole in beam.holes if _is_long(hole)):
        section = beam.section_at(hole.x)
        thrust = min(beam.connection_to(hole.x), section.top.squash_load + section.bottom.squash_load)
        bending = section.top.flange_width + 4 * hole.length / np.pi
        narrowest = max(bending, thrust / (0.85 * beam.slab.fc * beam.slab.thickness))
        width = np.minimum(width, narrowest + 2 * np.maximum(np.abs(x - hole.x) - hole.length / 2, 0))
    return beam.analysis.acting_width_scale * width
