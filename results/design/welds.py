"""The forces that the welds of an opening's stiffeners carry in the finite-element model."""

from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Box
from vierendeel.fe.records.solution import Fields
from vierendeel.meshes.parts import Part


def force_in_flat(fields: Fields, element_forces: np.ndarray, box: Box) -> float:
    """Return the greatest axial force in the horizontal stiffeners along one edge of an opening, in N.

    It is what their welds have passed into them, up to that place.
    """
    corners = fields.nodes[fields.quads]
    x, y, _ = corners.mean(axis=1).T
    is_level = np.abs(y - box.level) < box.top - box.bottom
    own = (fields.part == Part.FLAT) & (box.left < x) & (x < box.right) & is_level
    is_left_corner = corners[own, :, 0] < x[own, None]
    in_elements = np.sum(element_forces[own, :, 0] * is_left_corner, axis=1)
    _, strips = np.unique(x[own].round(), return_inverse=True)
    return float(np.abs(np.bincount(strips, in_elements)).max(initial=0.0))


def _under_the_loads(fields: Fields, load_factors: np.ndarray) -> np.ndarray | None:
    """Return the forces at the elements' corners where the load factor first reaches one."""
    reached = np.flatnonzero(load_factors >= 1)
    if not len(reached) or not reached[0]:
        return None
    after = int(reached[0])
    share = (1 - load_factors[after - 1]) / (load_factors[after] - load_factors[after - 1])
    return np.asarray((1 - share) * fields.element_forces[after - 1] + share * fields.element_forces[after])


def with_fe_forces(
    welds: list[dict[str, Any]], beam: Beam, fields: Fields, load_factors: np.ndarray
) -> list[dict[str, Any]]:
    """Add to each entry of `welds` the force in its horizontal stiffeners under the loads of the file."""
    forces = _under_the_loads(fields, load_factors)
    found = []
    for entry in welds:
        boxes = beam.holes[entry["opening"]].flats
        in_flats = [force_in_flat(fields, forces, box) / 1e3 for box in boxes if forces is not None]
        found.append(entry | {"fe_force_kN": max(in_flats, default=None)})
    return found
