"""The error indicator of a solved mesh, after Zienkiewicz and Zhu (1987).

The error in the load is about that in the stresses times that in the rate of strain, over the rate of the loads' work:

    η_e = ∫ |σ* - σ| |ε̇* - ε̇| dV / Ẇ

over each element e, where a star marks a field that has been averaged at the nodes. The sum of η_e ranks places and
meshes well, but is only a rough estimate of the error. Cracks keep it high in a slab on any mesh, so the slab's
is kept apart.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.elements.quad import SHAPE
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.stepping.termination import AssessedPath
from vierendeel.meshes.parts import Part

TO_CORNERS = np.linalg.inv(SHAPE)
MEMBRANE = slice(0, 3)
BENDING = slice(3, 6)
SHORTEST_INCREMENT = 0.03  # of the displacement so far, over which rates are taken
TINY = 1e-300


class ErrorIndicator(NamedTuple):
    """For each element, `eta` is η_e, as a share of the load, and `work` is its share of the plastic work.

    Both are zero in the slab. `eta_of_slab` is η_e there, and zero in the steel.
    """

    eta: np.ndarray
    work: np.ndarray
    eta_of_slab: np.ndarray

    @property
    def slab_share(self) -> float:
        return float(self.eta_of_slab.sum() / max(self.eta_of_slab.sum() + self.total, TINY))

    @property
    def total(self) -> float:
        return float(self.eta.sum())


def _patches(model: Model) -> np.ndarray:
    """Number the corners (elements, 4), with one number for those that should agree. Stress jumps where plates join."""
    mesh = model.mesh
    x, _, z = model.centres.T
    stiffeners = sorted(plate.x for plate in model.beam.plates)
    panel = np.where(mesh.part == Part.WEB, np.searchsorted(stiffeners, x), 0)
    plate = 2 * (len(Part) * panel + mesh.part) + (z > 0)
    return np.unique(mesh.quads * (plate.max() + 1) + plate[:, None], return_inverse=True)[1].reshape(-1, 4)


def _recovery_error(values: np.ndarray, patches: np.ndarray) -> np.ndarray:
    """Return the averaged field less the values themselves, at the Gauss points (elements, 4, components)."""
    corners = patches.ravel()
    at_corners = (TO_CORNERS @ values).reshape(len(corners), -1)
    sums = np.column_stack([np.bincount(corners, component) for component in at_corners.T])
    return np.asarray(SHAPE @ (sums / np.bincount(corners)[:, None])[patches] - values)


def _von_mises(stress: np.ndarray) -> np.ndarray:
    x, y, xy = np.moveaxis(stress, -1, 0)
    return np.sqrt(x * x - x * y + y * y + 3 * xy * xy)


def _equivalent(strain: np.ndarray) -> np.ndarray:
    x, y, xy = np.moveaxis(strain, -1, 0)
    return np.sqrt((4 * (x * x + x * y + y * y) + xy * xy) / 3)


def _eta(model: Model, before: Snapshot, state: Snapshot, after: Snapshot) -> np.ndarray:
    """Return η_e in a state, with the rates taken between two others."""
    assert before.at_points and state.at_points and after.at_points
    resultants = state.at_points.resultants
    rate = after.at_points.strain - before.at_points.strain
    patches = _patches(model)
    areas = model.gather("area")
    thickness = model.mesh.thickness[:, None, None]
    stress_error = thickness * _recovery_error(resultants / thickness, patches)
    rate_error = _recovery_error(rate, patches)
    density = sum(
        _von_mises(stress_error[:, :, own]) * _equivalent(rate_error[:, :, own]) for own in (MEMBRANE, BENDING)
    )
    # In a snap-back the loads hardly move, so the work of the stresses stands in for theirs.
    work_of_stresses = np.sum(areas * np.abs(np.sum(resultants * rate, axis=2)))
    return np.asarray(
        np.sum(areas * density, axis=1) / max(after.work_of_loads_since(model, before), work_of_stresses / 2, TINY)
    )


def _work_shares(model: Model, before: Snapshot, after: Snapshot) -> np.ndarray:
    """Return each element's share of the plastic work between two states, or of the loads' work if that is more."""
    work = after.plastic_work_since(model, before)
    return np.asarray(work / max(work.sum(), after.work_of_loads_since(model, before), TINY))


def _well_before(earlier: Sequence[Snapshot], state: Snapshot) -> Snapshot:
    """Return the last state that is far enough back. A very short step shows little but the noise of its iteration."""
    least = SHORTEST_INCREMENT * np.linalg.norm(state.u[:, :3])
    return next((each for each in earlier[::-1] if np.linalg.norm((state.u - each.u)[:, :3]) >= least), earlier[0])


def error_indicator(assessed: AssessedPath) -> ErrorIndicator:
    """Return the greatest indicator of each element, over the states that the answer's loads are read from."""
    model = assessed.model
    states = assessed.path.states
    collapse = assessed.collapse
    steps = {each.step for each in (collapse, assessed.at_criterion, assessed.at_net_criterion) if each}
    eta = np.zeros(len(model.mesh.quads))
    work = np.zeros(len(model.mesh.quads))
    for step in steps - {0}:
        is_peak = collapse is not None and collapse.step == step < collapse.exhausted
        after = states[step + 1] if is_peak else states[step]
        before = _well_before([each for each in states[:step] if each.at_points], after)
        eta = np.maximum(eta, _eta(model, before, states[step], after))
        work = np.maximum(work, _work_shares(model, before, after))
    in_slab = model.mesh.part == Part.SLAB
    return ErrorIndicator(np.where(in_slab, 0.0, eta), work, np.where(in_slab, eta, 0.0))
