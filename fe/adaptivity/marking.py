"""Where a mesh should be finer, by what an analysis on it has shown.

Elements are made smaller until the solution is smooth enough, with the fewest of them, and until none does more than a
small share of the plastic work. Whatever else has begun to yield or to buckle could be the weaker on a finer mesh, so
it is refined once.
"""

from collections.abc import Iterator

import numpy as np
from scipy.spatial import KDTree

from vierendeel.fe.adaptivity.indicator import ErrorIndicator
from vierendeel.fe.imperfections.shapes import ImperfectShapes
from vierendeel.fe.limit_states.deflections import DeflectionGauges, governing
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import strengths
from vierendeel.fe.stepping.tracing import Walk
from vierendeel.meshes.parts import Part
from vierendeel.meshes.refinement import Refinement

ORDER = 1.5  # the power of an element's size by which its roughness falls
RESOLVED = 1 / 250  # the greatest share of the plastic work for one element
MOST_FINER, SMALLEST = 6.0, 1 / 100  # the most by which one mesh shrinks an element, and its least size over the depth
LEAST_FINER = 1.2  # an element that should shrink by less asks for nothing
NEAR_LIMIT, IN_GAUGE = 0.75, 4  # of the limit on strain, and the elements in the gauge's radius that such a place needs
YIELDED = 0.5  # yield strains: the plastic strain at which a place has begun to fail
NEAR_BUCKLING, COULD_SWAY = 1.75, 4.0  # reserves against buckling: of a part that counts as weak, and of the member
FINE_ENOUGH = 1 / 28  # of the depth: a size that a weak place need not go below
IN_FLANGES, ROUGH_FLANGES = 0.45, 0.3  # of the plastic work, and of the roughness
FLANGES = Part.TOP_FLANGE, Part.BOTTOM_FLANGE


def _most_finer(model: Model) -> np.ndarray:
    return np.clip(model.sizes / (SMALLEST * model.beam.mean_depth), 1, MOST_FINER)


def to_be_had(model: Model, survey: ErrorIndicator) -> float:
    """The roughness that one more mesh could take away. Some stays at a sharp corner, however fine it is."""
    return float(survey.roughness @ (1 - _most_finer(model) ** -ORDER))


def _to_be_smooth(model: Model, survey: ErrorIndicator, aimed: float) -> np.ndarray:
    """By how much to divide each element's size, so that the fewest elements leave only `aimed` of that."""
    rough, most = survey.roughness, _most_finer(model)
    levels = aimed * np.geomspace(1e-5, 1, 100)[:, None]  # of what a new element must take away, to be worth having
    ratios = np.clip((rough / levels) ** (1 / (ORDER + 2)), 1, most)
    enough = np.count_nonzero((ratios**-ORDER - most**-ORDER) @ rough <= aimed)
    return np.asarray(ratios[max(enough - 1, 0)])


def to_resolve(walk: Walk, survey: ErrorIndicator) -> np.ndarray:
    """By how much to divide each element's size, to share out the work and to fill the gauge of strain.

    These see a band that runs along an edge, in which the stress is smooth.
    """
    model, beam = walk.model, walk.model.beam
    strained = walk.course.last.field("plastic_strain").mean(axis=1) > NEAR_LIMIT * beam.strain_limit
    to_fill_gauge = strained * model.sizes * IN_GAUGE / (beam.analysis.strain_gauge * beam.mean_depth)
    to_share_work = np.sqrt(np.maximum(survey.work, 0) / RESOLVED)
    return np.minimum(np.maximum(to_fill_gauge, to_share_work), _most_finer(model))


def _shrinking(walk: Walk, survey: ErrorIndicator, aimed: float) -> np.ndarray:
    return np.asarray(np.maximum(_to_be_smooth(walk.model, survey, aimed), to_resolve(walk, survey)))


def _spread(corners: np.ndarray, sizes: np.ndarray) -> Iterator[np.ndarray]:
    """Points (x, y, size) over each element's side view, about that size apart."""
    x, y = corners[:, :, 0], corners[:, :, 1]
    counts = np.ceil(np.hypot(np.ptp(x, axis=1), np.ptp(y, axis=1)) / (2 * sizes)).astype(int).clip(1, 12)
    for count in np.unique(counts).tolist():
        s, t = (each.ravel() for each in np.meshgrid(*[(np.arange(count) + 0.5) / count] * 2))
        weights, own = np.array([(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t]), counts == count
        yield np.column_stack(((x[own] @ weights).ravel(), (y[own] @ weights).ravel(), sizes[own].repeat(count**2)))


def _at_criterion(walk: Walk, measures: DeflectionGauges) -> np.ndarray:
    """For each element, whether it is at the opening that l_o/60 is read from."""
    model, course, x = walk.model, walk.course, walk.model.centres[:, 0]
    if course.failure is None or not measures.delta.shape[0]:
        return np.zeros(len(x), dtype=bool)
    hole = model.beam.holes[governing(model.beam, measures, course.states[course.failure].u)]
    return np.asarray(np.abs(x - min(hole.x, 2 * model.mesh.middle - hole.x)) < hole.length / 2 + hole.height / 4)


def _nearly_as_weak(walk: Walk, shapes: ImperfectShapes, measures: DeflectionGauges) -> np.ndarray:
    """For each element."""
    model = walk.model
    beam, mesh, end = model.beam, model.mesh, walk.course.last
    weak = end.field("plastic_strain").max(axis=1) > YIELDED * strengths(beam, mesh) / beam.steel.E
    reserves = shapes.local_reserves(end.load_factor)[mesh.quads].min(axis=1)
    weak |= reserves < NEAR_BUCKLING
    weak |= _at_criterion(walk, measures)
    weak &= model.sizes > FINE_ENOUGH * beam.mean_depth
    if shapes.states_higher_mode:
        weak[:] = True
    return np.asarray(weak & (mesh.part != Part.SLAB))


def _strips(walk: Walk, shapes: ImperfectShapes, survey: ErrorIndicator, before: float) -> float:
    """As `Refinement.strips`. Flanges need the default if they have a pattern of stress, could sway, or do the work.

    Where they are rough, they get twice the number that they had.
    """
    model, part = walk.model, walk.model.mesh.part
    if survey.roughness[np.isin(part, FLANGES)].sum() > ROUGH_FLANGES * survey.roughness.sum():
        return 2 * before
    could_sway = shapes.global_critical < COULD_SWAY * walk.course.last.load_factor
    free = np.isin(part, (Part.TOP_FLANGE,) if model.slab_acts else FLANGES)
    if model.beam.residual_stress or could_sway or survey.work[free].sum() > IN_FLANGES:
        return max(before, 1.0)
    return before


def refinement_of(
    walk: Walk, shapes: ImperfectShapes, measures: DeflectionGauges, survey: ErrorIndicator, aimed: float, strips: float
) -> Refinement:
    """Of a mesh that has these `strips`. What stands on the web is refined by way of the nearest cell of it."""
    model, mesh = walk.model, walk.model.mesh
    web = np.flatnonzero(mesh.in_web)
    corners, nearest = mesh.nodes[mesh.quads[web], :2], KDTree(model.centres[web, :2]).query(model.centres[:, :2])[1]
    shrinking, weak = np.ones(len(web)), np.zeros(len(web), dtype=bool)
    np.maximum.at(shrinking, nearest, _shrinking(walk, survey, aimed))
    shrinking = np.minimum(shrinking, _most_finer(model)[web])
    asking = shrinking > LEAST_FINER
    wanted = (model.sizes[web] / shrinking)[asking]
    points = np.concatenate([np.zeros((0, 3)), *_spread(corners[asking], wanted)]).round(3)
    weak[nearest[_nearly_as_weak(walk, shapes, measures)]] = True
    return Refinement(corners, weak, points[:, :2], points[:, 2], _strips(walk, shapes, survey, strips))
