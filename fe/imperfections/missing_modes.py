"""The buckling modes that a file's stated imperfections lack. Each gives another shape, which is then analysed."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from vierendeel.fe.imperfections.local_modes import LocalImperfections
from vierendeel.fe.imperfections.shapes import PERTURBATION, ImperfectShape, ImperfectShapes
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.meshes.parts import Part

# A mode is missing if the stated shapes hold less of it than both of these.
SHARE_OF_DEFAULT = 0.1  # of its default amplitude
SHARE_OF_STATED = 0.25  # of their own amplitude

SENSITIVE_CRITICAL_MULTIPLE = 4.0  # of the loads at collapse. A window that buckles below it feels its imperfection
EQUALLY_WEAK = 1.05  # a window is among the weakest within this multiple of the lowest critical load


class MissingMode(NamedTuple):
    """A shape to try in place of the stated one. `change` says in words how it differs."""

    change: str
    shape: ImperfectShape


def _distortion(model: Model, offsets: np.ndarray) -> np.ndarray:
    """Return how far each node stands sideways of the straight line between the flanges."""
    mesh = model.mesh
    x, y, _ = mesh.nodes.T
    lines = [mesh.centre_line(grid) for grid in (mesh.bottom_flange, mesh.top_flange)]
    bottom, top = (np.interp(x, x[line], offsets[line, UZ]) for line in lines)
    low, high = (np.interp(x, x[line], y[line]) for line in lines)
    return offsets[:, UZ] - bottom - (top - bottom) * (y - low) / (high - low)


def _is_missing(share: float, amplitude: float, offsets: np.ndarray) -> bool:
    """Say whether the stated `offsets` lack a mode, given the `share` of its default `amplitude` that they hold."""
    small_beside_default = abs(share) < SHARE_OF_DEFAULT
    of_stated = min(abs(share), abs(abs(share) - PERTURBATION))  # they may hold the perturbation alone
    small_beside_stated = of_stated * amplitude <= SHARE_OF_STATED * np.abs(offsets).max()
    return bool(small_beside_default and small_beside_stated)


def _lacks_local_mode(model: Model, offsets: np.ndarray, local: LocalImperfections) -> bool:
    """Say whether the weakest windows are slender, and the stated offsets lack the mode of every one of them."""
    if local.critical_multiple > SENSITIVE_CRITICAL_MULTIPLE:
        return False
    web = model.mesh.nodes_of(Part.WEB)
    stated = _distortion(model, offsets)
    weakest = local.critical_multiples < EQUALLY_WEAK * local.critical_multiple
    for window in np.unique(local.window[weakest]):
        nodes = web[local.window[web] == window]
        own = local.offsets[nodes, UZ]
        if not own.any():
            continue
        share = stated[nodes] @ own / (own @ own)
        if not _is_missing(share, np.abs(own).max(), offsets):
            return False
    return True


def missing_modes(shapes: ImperfectShapes, stated: ImperfectShape, load_factor: float) -> Iterator[MissingMode]:
    """Yield the shapes that could give a lower load than `load_factor`, which the stated shape has reached.

    They are the stated shape with a missing global mode, with the missing local modes, and with its sign reversed.
    """
    model = shapes.model
    beam = model.beam
    offsets = np.zeros_like(model.nodes) if stated.offsets is None else stated.offsets

    candidates = shapes.global_candidates(load_factor)
    first_by_direction = {each.direction: (modes, each) for modes, each in reversed(candidates)}
    for modes, candidate in first_by_direction.values():
        if _is_missing(modes.share_of(offsets, candidate), candidate.amplitude, offsets):
            way = "in the plane of the web" if candidate.direction == UY else "sideways"
            change = f"the default bow of {candidate.amplitude:.3g} mm {way}, a mode that the stated shapes miss"
            yield MissingMode(change, stated._replace(offsets=offsets + candidate.offsets))

    local = shapes.local_at(load_factor)
    if _lacks_local_mode(model, offsets, local):
        change = "the default local imperfections of its plates, a mode that the stated shapes miss"
        yield MissingMode(change, stated._replace(offsets=offsets + local.offsets))

    is_vertical = any(shape.direction == "vertical" for shape in beam.imperfections) or UY in first_by_direction
    sign_matters = is_vertical or beam.one_sided
    is_measured = any(shape.shape == "measured" for shape in beam.imperfections)  # its sign is no choice
    if sign_matters and offsets.any() and not is_measured:
        change = "the stated shapes turned round: as they stand, they help it"
        yield MissingMode(change, stated._replace(offsets=-offsets))
