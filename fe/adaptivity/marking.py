"""Marking elements for refinement, by what an analysis on their mesh has shown.

Each element is given a ratio r ≥ 1 by which its size is to be divided. That is the greatest of what the error indicator
asks for, what the plastic work asks for, and what the gauge of strain asks for. Whatever else has begun to yield or to
buckle could be the weaker on a finer mesh, so it is split once.
"""

from collections.abc import Iterator

import numpy as np
from scipy.spatial import KDTree

from vierendeel.fe.adaptivity.accuracy import accuracy_of
from vierendeel.fe.adaptivity.indicator import ErrorIndicator
from vierendeel.fe.imperfections.shapes import ImperfectShapes
from vierendeel.fe.limit_states.criteria import CRITERIA, governing
from vierendeel.fe.limit_states.strain import gauge_radii, usual_gauge_radii
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.element_materials import strengths
from vierendeel.fe.stepping.termination import AssessedPath
from vierendeel.meshes.parts import Part
from vierendeel.meshes.refinement import Refinement

ORDER = 1.5  # p: an element's indicator goes as this power of its size
LARGEST_RATIO = 6.0  # by which one refinement divides an element's size
LEAST_RATIO = 1.2  # an element that asks for less is left as it is
SMALLEST_SIZE = 1 / 100  # of the depth, except in a narrow post
NEAR_STRAIN_LIMIT = 0.75  # of the limit on strain
YIELDED = 0.5  # yield strains: the plastic strain at which a place has begun to fail
NEAR_LOCAL_BUCKLING = 1.75  # the critical load of a post or a panel over the load, below which it has begun to fail
NEAR_LATERAL_BUCKLING = 4.0  # the same for the member, below which its flanges need the default mesh
FINE_ENOUGH = 1 / 28  # of the depth: an element this small is not split just because it has begun to fail
WORK_IN_FLANGES = 0.45  # the share of the plastic work, above which the flanges need the default mesh
ERROR_IN_FLANGES = 0.3  # the share of the indicator, above which their elements are halved across them
ERROR_IN_SLAB = 0.002  # the indicator of a length of slab that is as long as it is thick, above which it is halved
FLANGES = Part.TOP_FLANGE, Part.BOTTOM_FLANGE


def _sizes_to_fill_gauge(model: Model) -> np.ndarray:
    """Return the size that each element needs where the strain is near its limit.

    A post that is narrower than the usual gauge yields in a thin band across its whole width, and needs twice as many
    elements in its own gauge.
    """
    radii = gauge_radii(model)
    is_narrow_post = radii < usual_gauge_radii(model)
    count = accuracy_of(model.beam).elements_in_gauge
    return np.asarray(radii / np.where(is_narrow_post, 2 * count, count))


def _largest_ratios(model: Model) -> np.ndarray:
    """Return r_max: the greatest ratio by which one refinement may divide each element's size."""
    smallest = np.minimum(SMALLEST_SIZE * model.beam.mean_depth, _sizes_to_fill_gauge(model))
    return np.clip(model.sizes / smallest, 1, LARGEST_RATIO)


def reducible(model: Model, indicator: ErrorIndicator) -> float:
    """Return the part of the indicator that one more refinement could take away: Σ η_e (1 - r_max^-p)."""
    return float(indicator.eta @ (1 - _largest_ratios(model) ** -ORDER))


def _ratios_for_indicator(model: Model, indicator: ErrorIndicator, target: float) -> np.ndarray:
    """Return the ratios r_e that leave only `target` of the reducible indicator, with the fewest elements.

    The problem is to minimise Σ r_e², subject to Σ η_e (r_e^-p - r_max^-p) ≤ target and 1 ≤ r_e ≤ r_max.
    Its solution is r_e = (η_e/μ)^(1/(p + 2)) within those bounds. The multiplier μ is found by trying a range of them.
    """
    largest = _largest_ratios(model)
    multipliers = target * np.geomspace(1e-5, 1, 100)[:, None]
    ratios = np.clip((indicator.eta / multipliers) ** (1 / (ORDER + 2)), 1, largest)
    sufficient = np.count_nonzero((ratios**-ORDER - largest**-ORDER) @ indicator.eta <= target)
    return np.asarray(ratios[max(sufficient - 1, 0)])


def ratios_for_mechanism(assessed: AssessedPath, indicator: ErrorIndicator) -> np.ndarray:
    """Return the ratios that share out the plastic work and fill the gauge of strain.

    These see a band of yielding along an edge, in which the stress is smooth and the indicator is small.
    """
    model = assessed.model
    is_near_limit = assessed.end.field("plastic_strain").mean(axis=1) > NEAR_STRAIN_LIMIT * model.beam.strain_limit
    to_fill_gauge = np.where(is_near_limit, model.sizes / _sizes_to_fill_gauge(model), 0.0)
    to_share_work = np.sqrt(np.maximum(indicator.work, 0) / accuracy_of(model.beam).largest_work_share)
    return np.minimum(np.maximum(to_fill_gauge, to_share_work), _largest_ratios(model))


def _ratios(assessed: AssessedPath, indicator: ErrorIndicator, target: float) -> np.ndarray:
    for_indicator = _ratios_for_indicator(assessed.model, indicator, target)
    return np.asarray(np.maximum(for_indicator, ratios_for_mechanism(assessed, indicator)))


def _sample_points(corners: np.ndarray, sizes: np.ndarray) -> Iterator[np.ndarray]:
    """Yield points (x, y, size) over the side view of each element, about that size apart."""
    x = corners[:, :, 0]
    y = corners[:, :, 1]
    counts = np.ceil(np.hypot(np.ptp(x, axis=1), np.ptp(y, axis=1)) / (2 * sizes)).astype(int).clip(1, 12)
    for count in np.unique(counts).tolist():
        middles = (np.arange(count) + 0.5) / count
        s, t = (each.ravel() for each in np.meshgrid(middles, middles))
        weights = np.array([(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t])
        own = counts == count
        yield np.column_stack(((x[own] @ weights).ravel(), (y[own] @ weights).ravel(), sizes[own].repeat(count**2)))


def _at_governing_openings(assessed: AssessedPath) -> np.ndarray:
    """Tell for each element whether it is at an opening that a criterion's load is read from."""
    model = assessed.model
    gauges = assessed.path.gauges
    x = model.centres[:, 0]
    found = np.zeros(len(x), dtype=bool)
    for criterion, at in zip(CRITERIA, (assessed.at_criterion, assessed.at_net_criterion)):
        if at and gauges.has_openings:
            hole = model.beam.holes[governing(model.beam, gauges, assessed.path.states[at.step].u, criterion)]
            modelled_x = min(hole.x, 2 * model.mesh.middle - hole.x)
            found |= np.abs(x - modelled_x) < hole.length / 2 + hole.height / 4
    return found


def _has_begun_to_fail(assessed: AssessedPath, shapes: ImperfectShapes) -> np.ndarray:
    """Tell for each steel element whether it is coarse, and has yielded, is near buckling or is at a criterion."""
    model = assessed.model
    beam, mesh, end = model.beam, model.mesh, assessed.end
    is_steel = mesh.part != Part.SLAB
    if shapes.states_higher_mode:
        return np.asarray(is_steel)
    has_yielded = end.field("plastic_strain").max(axis=1) > YIELDED * strengths(beam, mesh) / beam.steel.E
    is_near_buckling = shapes.local_critical_multiples(end.load_factor)[mesh.quads].min(axis=1) < NEAR_LOCAL_BUCKLING
    is_coarse = model.sizes > FINE_ENOUGH * beam.mean_depth
    return np.asarray(is_steel & is_coarse & (has_yielded | is_near_buckling | _at_governing_openings(assessed)))


def _flange_strips(assessed: AssessedPath, shapes: ImperfectShapes, indicator: ErrorIndicator, before: float) -> float:
    """Return `Refinement.strips`: the number of elements across a flange, over the default number."""
    model = assessed.model
    part = model.mesh.part
    if indicator.eta[np.isin(part, FLANGES)].sum() > ERROR_IN_FLANGES * indicator.total:
        return 2 * before
    is_near_buckling = shapes.global_critical < NEAR_LATERAL_BUCKLING * assessed.end.load_factor
    counted = np.isin(part, (Part.TOP_FLANGE,) if model.slab_acts else FLANGES)
    if model.beam.residual_stress or is_near_buckling or indicator.work[counted].sum() > WORK_IN_FLANGES:
        return max(before, 1.0)
    return before


def _slab_lengths(assessed: AssessedPath, indicator: ErrorIndicator) -> tuple[tuple[float, float], ...]:
    """Return the lengths of slab to be halved: where its indicator is concentrated, or it may crack in shear."""
    model = assessed.model
    beam = model.beam
    if not beam.slab or not model.slab_acts or beam.analysis.concrete == "elastic":
        return ()
    in_slab = model.mesh.part == Part.SLAB
    x = model.mesh.nodes[model.mesh.quads[in_slab], 0]
    columns, column_of = np.unique(np.column_stack((x.min(axis=1), x.max(axis=1))), axis=0, return_inverse=True)
    eta = np.bincount(column_of.ravel(), indicator.eta_of_slab[in_slab])
    slip = np.bincount(column_of.ravel(), assessed.end.field("shear_slip")[in_slab, 0])
    is_marked = (eta / np.diff(columns)[:, 0] * beam.slab.thickness > ERROR_IN_SLAB) | (slip > 0)
    near_cracking = [cracks.lengths_near_cracking() for cracks in model.structure.shear_cracks]
    lengths = np.concatenate((columns[is_marked], *near_cracking)) + [-beam.slab.thickness / 2, beam.slab.thickness / 2]
    if model.mesh.middle < np.inf:
        lengths = np.concatenate((lengths, 2 * model.mesh.middle - lengths[:, ::-1]))
    return tuple((start, end) for start, end in lengths.tolist())


def refinement_of(
    assessed: AssessedPath, shapes: ImperfectShapes, indicator: ErrorIndicator, target: float, strips: float
) -> Refinement:
    """Mark a mesh that has these `strips`. What stands on the web is refined by way of the nearest element of it."""
    model = assessed.model
    web = np.flatnonzero(model.mesh.in_web)
    corners = model.mesh.nodes[model.mesh.quads[web], :2]
    nearest = KDTree(model.centres[web, :2]).query(model.centres[:, :2])[1]

    ratios = np.ones(len(web))
    np.maximum.at(ratios, nearest, _ratios(assessed, indicator, target))
    ratios = np.minimum(ratios, _largest_ratios(model)[web])
    marked = ratios > LEAST_RATIO
    sizes = (model.sizes[web] / ratios)[marked]
    points = np.concatenate([np.zeros((0, 3)), *_sample_points(corners[marked], sizes)]).round(3)

    split_once = np.zeros(len(web), dtype=bool)
    flange_strips = strips
    if accuracy_of(model.beam).refines_near_failure:
        split_once[nearest[_has_begun_to_fail(assessed, shapes)]] = True
        flange_strips = _flange_strips(assessed, shapes, indicator, strips)
    return Refinement(
        corners, split_once, points[:, :2], points[:, 2], flange_strips, _slab_lengths(assessed, indicator)
    )
