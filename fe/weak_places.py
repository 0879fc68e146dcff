"""Where a mesh should be finer, by what an analysis on it has shown.

A mechanism is resolved when no element does more than a small share of its plastic work. That asks for small elements
at a hinge or a corner, and for none where the steel stays elastic. Whatever else has begun to yield or to buckle could
be the weaker on a finer mesh, so it is refined once.
"""

from collections.abc import Iterator

import numpy as np
from scipy.spatial import KDTree

from vierendeel.fe.failure.measures import Measures, governing
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.failure.stopping import Course
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.metal import strengths
from vierendeel.fe.shapes.imperfection import Shapes
from vierendeel.fe.walk import Walk
from vierendeel.meshes.parts import Part
from vierendeel.meshes.refinement import Refinement

RESOLVED = 1 / 700  # the greatest share of the plastic work for one element
MOST_FINER, SMALLEST = 5.0, 1 / 60  # the most by which one mesh shrinks an element, and its least size over the depth
YIELDED = 0.5  # yield strains: the plastic strain at which a place has begun to fail
NEAR_BUCKLING, FIRST_TO_BUCKLE = 1.5, 4.0  # reserves: of any part that counts as weak, and of the part that has least
FINE_ENOUGH = 1 / 28  # of the depth: a size that a weak place need not go below
CRUSHING = 0.8  # of the strain at the peak of the concrete's curve
IN_FLANGES = 0.45  # of the plastic work


def _dissipated(model: Model, before: Snapshot, after: Snapshot) -> np.ndarray:
    """The share of each element in the plastic work between two states, of the loads' work if that is more."""
    growth = after.field("plastic_strain") - before.field("plastic_strain")
    work = model.volumes * (after.field("von_mises") * growth).mean(axis=1)
    loads = (model.external(before.state.shares) + model.external(after.state.shares)) / 2
    return np.asarray(work / max(work.sum(), abs(np.sum(loads * (after.u - before.u))), 1e-300))


def _ends(course: Course) -> list[int]:
    """The states that figures are read from."""
    return sorted({len(course.states) - 1 if course.stop is None else course.stop, course.failure or 0} - {0})


def work_shares(walk: Walk) -> np.ndarray:
    """The greatest share of each element in the plastic work of a step on either side of those states."""
    states, found = walk.course.states, np.zeros(len(walk.model.mesh.quads))
    for end in _ends(walk.course):
        after = end + 1 if end == walk.course.stop and end + 1 < len(states) else end
        found = np.maximum(found, _dissipated(walk.model, states[end - 1], states[after]))
    return found


def _wanted_sizes(model: Model, shares: np.ndarray) -> np.ndarray:
    """For each element, the size that would resolve its share of the work."""
    wanted = model.sizes * np.sqrt(RESOLVED / np.maximum(shares, 1e-12))
    return np.asarray(np.maximum(wanted, np.maximum(model.sizes / MOST_FINER, SMALLEST * model.beam.mean_depth)))


def _spread(corners: np.ndarray, sizes: np.ndarray) -> Iterator[np.ndarray]:
    """Points (x, y, size) over each element's side view, about that size apart."""
    x, y = corners[:, :, 0], corners[:, :, 1]
    counts = np.ceil(np.hypot(np.ptp(x, axis=1), np.ptp(y, axis=1)) / (2 * sizes)).astype(int).clip(1, 12)
    for count in np.unique(counts).tolist():
        s, t = (each.ravel() for each in np.meshgrid(*[(np.arange(count) + 0.5) / count] * 2))
        weights, own = np.array([(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t]), counts == count
        yield np.column_stack(((x[own] @ weights).ravel(), (y[own] @ weights).ravel(), sizes[own].repeat(count**2)))


def _nearly_as_weak(walk: Walk, shapes: Shapes, measures: Measures) -> np.ndarray:
    """For each element."""
    model, course = walk.model, walk.course
    beam, mesh, end, x = model.beam, model.mesh, course.last, model.centres[:, 0]
    weak = end.field("plastic_strain").max(axis=1) > YIELDED * strengths(beam, mesh) / beam.steel.E
    reserves = shapes.local_reserves(end.load_factor)[mesh.quads].min(axis=1)
    weak |= reserves < max(NEAR_BUCKLING, min(1.001 * reserves.min(), FIRST_TO_BUCKLE))
    if course.failure is not None and measures.delta.shape[0]:
        hole = beam.holes[governing(beam, measures, course.states[course.failure].u)]
        at = min(hole.x, 2 * mesh.middle - hole.x)
        weak |= np.abs(x - at) < hole.length / 2 + hole.height / 4
    weak &= model.sizes > FINE_ENOUGH * beam.mean_depth
    if shapes.states_higher_mode:
        weak[:] = True
    return np.asarray(weak & (mesh.part != Part.SLAB))


def _flanges_bend(walk: Walk, shapes: Shapes, shares: np.ndarray) -> bool:
    """Whether flanges need narrow strips: they have a pattern of stress, or could buckle, or do the work."""
    model, reached = walk.model, walk.course.last.load_factor
    if model.beam.residual_stress or walk.course.limit in ("load-peak", "critical-load", "deflection"):
        return True
    if shapes.global_critical < FIRST_TO_BUCKLE * reached or shapes.local_reserves(reached).min() < NEAR_BUCKLING:
        return True
    free = (Part.TOP_FLANGE,) if model.slab_acts else (Part.TOP_FLANGE, Part.BOTTOM_FLANGE)
    return bool(shares[np.isin(model.mesh.part, free)].sum() > IN_FLANGES)


def refinement_of(walk: Walk, shapes: Shapes, measures: Measures, finer: float = 1.0) -> Refinement:
    """`finer` divides the sizes that the mechanism asks for."""
    model, mesh = walk.model, walk.model.mesh
    corners, in_web = mesh.nodes[mesh.quads], mesh.in_web
    shares = work_shares(walk)
    wanted = _wanted_sizes(model, shares) / finer
    asking = wanted < model.sizes
    points = np.unique(np.concatenate([np.zeros((0, 3)), *_spread(corners[asking], wanted[asking])]).round(3), axis=0)
    weak = np.zeros(np.count_nonzero(in_web), dtype=bool)
    places = model.centres[_nearly_as_weak(walk, shapes, measures), :2]
    weak[KDTree(model.centres[in_web, :2]).query(places)[1]] = True
    crushing = walk.course.last.field("crushing").max(axis=1) > CRUSHING
    slab = np.unique(model.centres[crushing | asking, 0].round())
    if mesh.middle < np.inf:
        slab = np.concatenate((slab, 2 * mesh.middle - slab))
    return Refinement(
        corners[in_web, :, :2], weak, points[:, :2], points[:, 2], slab, _flanges_bend(walk, shapes, shares)
    )
