"""What a solved mesh shows of its own error: where the mechanism works, and how rough the solution is there.

The load is out by the error in the stresses times that in the rate of strain, over the rate of the loads' work. Each
error is taken as the distance from a field that is averaged at the nodes (Zienkiewicz and Zhu 1987). The sum ranks
places and meshes well, but is only a rough estimate of the error. Cracks make a slab rough on any mesh, so it is left
out.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.elements.quad import SHAPE
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.stepping.tracing import Walk
from vierendeel.meshes.parts import Part

TO_CORNERS = np.linalg.inv(SHAPE)
MEMBRANE, BENDING = slice(0, 3), slice(3, 6)
LEAST_MOVE = 0.03  # of the movement so far, over which rates are taken
TINY = 1e-300


class ErrorIndicator(NamedTuple):
    """For each element, its `roughness` as a share of the load, and its share of the plastic `work`."""

    roughness: np.ndarray
    work: np.ndarray


def _patches(model: Model) -> np.ndarray:
    """(elements, 4): one number for the corners that should agree. Stress jumps where another plate joins."""
    mesh, (x, _, z) = model.mesh, model.centres.T
    panel = np.searchsorted(sorted(plate.x for plate in model.beam.plates), x) * (mesh.part == Part.WEB)
    plate = 2 * (len(Part) * panel + mesh.part) + (z > 0)
    return np.unique(mesh.quads * (plate.max() + 1) + plate[:, None], return_inverse=True)[1].reshape(-1, 4)


def _from_smooth(values: np.ndarray, patches: np.ndarray) -> np.ndarray:
    """How far (elements, 4, components) at the Gauss points are from their smoothed field."""
    at_corners, listed = TO_CORNERS @ values, patches.ravel()
    sums = np.column_stack([np.bincount(listed, each) for each in at_corners.reshape(len(listed), -1).T])
    return np.asarray(SHAPE @ (sums / np.bincount(listed)[:, None])[patches] - values)


def _mises(stress: np.ndarray) -> np.ndarray:
    x, y, xy = np.moveaxis(stress, -1, 0)
    return np.sqrt(x * x - x * y + y * y + 3 * xy * xy)


def _equivalent(strain: np.ndarray) -> np.ndarray:
    x, y, xy = np.moveaxis(strain, -1, 0)
    return np.sqrt((4 * (x * x + x * y + y * y) + xy * xy) / 3)


def _work_of_loads(model: Model, before: Snapshot, after: Snapshot) -> float:
    loads = (model.external(before.state.shares) + model.external(after.state.shares)) / 2
    return float(abs(np.sum(loads * (after.u - before.u))))


def _roughness(model: Model, before: Snapshot, state: Snapshot, after: Snapshot) -> np.ndarray:
    assert before.at_points and state.at_points and after.at_points
    resultants, rate = state.at_points.resultants, after.at_points.strain - before.at_points.strain
    patches, areas = _patches(model), model.gather("area")
    thickness = model.mesh.thickness[:, None, None]
    stress, strain = thickness * _from_smooth(resultants / thickness, patches), _from_smooth(rate, patches)
    work = sum(_mises(stress[:, :, own]) * _equivalent(strain[:, :, own]) for own in (MEMBRANE, BENDING))
    work = np.sum(areas * work, axis=1) * (model.mesh.part != Part.SLAB)
    of_stresses = np.sum(areas * np.abs(np.sum(resultants * rate, axis=2)))
    # In a snap-back the loads hardly move.
    return np.asarray(work / max(_work_of_loads(model, before, after), of_stresses / 2, TINY))


def _dissipated(model: Model, before: Snapshot, after: Snapshot) -> np.ndarray:
    """The share of each element in the plastic work between two states, of the loads' work if that is more."""
    growth = after.field("plastic_strain") - before.field("plastic_strain")
    work = model.volumes * (after.field("von_mises") * growth).mean(axis=1)
    return np.asarray(work / max(work.sum(), _work_of_loads(model, before, after), TINY))


def _well_before(earlier: Sequence[Snapshot], state: Snapshot) -> Snapshot:
    """The last that is far enough away. A very short step shows little but the noise of its iteration."""
    least = LEAST_MOVE * np.linalg.norm(state.u[:, :3])
    return next((each for each in earlier[::-1] if np.linalg.norm((state.u - each.u)[:, :3]) >= least), earlier[0])


def survey(walk: Walk) -> ErrorIndicator:
    """The greatest of each element, over the steps on either side of the states that figures are read from."""
    model, course = walk.model, walk.course
    states, last = course.states, len(course.states) - 1
    roughness, work = np.zeros((2, len(model.mesh.quads)))
    for end in {last if course.stop is None else course.stop, course.failure or 0} - {0}:
        after = states[min(end + 1, last) if end == course.stop else end]
        before = _well_before([each for each in states[:end] if each.at_points], after)
        roughness = np.maximum(roughness, _roughness(model, before, states[end], after))
        work = np.maximum(work, _dissipated(model, before, after))
    return ErrorIndicator(roughness, work)
