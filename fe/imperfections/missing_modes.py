"""What the shapes that a file states may have missed. Each doubt is another shape, which an analysis then settles."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from vierendeel.fe.imperfections.local_modes import LocalImperfections
from vierendeel.fe.imperfections.shapes import ImperfectShape, ImperfectShapes
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.meshes.parts import Part

# A mode is missing if the stated shapes hold less of it than both of these.
OF_DEFAULT, OF_STATED = 0.1, 0.25  # shares of its default amplitude, and of their own
SLENDER = 4.0  # the critical multiple of the loads at collapse, below which a part feels its bulge
AS_WEAK = 1.05  # times the lowest critical load


class MissingMode(NamedTuple):
    """`change` says in words how its shape differs from the stated one."""

    change: str
    shape: ImperfectShape


def _distortion(model: Model, offsets: np.ndarray) -> np.ndarray:
    """How far each node stands sideways of the line between the flanges."""
    mesh, (x, y, _) = model.mesh, model.mesh.nodes.T
    lines = [mesh.centre_line(grid) for grid in (mesh.bottom_flange, mesh.top_flange)]
    bottom, top = (np.interp(x, x[line], offsets[line, UZ]) for line in lines)
    low, high = (np.interp(x, x[line], y[line]) for line in lines)
    return offsets[:, UZ] - bottom - (top - bottom) * (y - low) / (high - low)


def _is_missing(share: float, amplitude: float, offsets: np.ndarray) -> bool:
    return bool(abs(share) < OF_DEFAULT and abs(share) * amplitude <= OF_STATED * np.abs(offsets).max())


def _lacks_bulge(model: Model, offsets: np.ndarray, local: LocalImperfections) -> bool:
    """In every one of the weakest parts."""
    if local.critical > SLENDER:
        return False
    web, stated = model.mesh.nodes_of(Part.WEB), _distortion(model, offsets)
    for window in np.unique(local.window[local.criticals < AS_WEAK * local.critical]):
        nodes = web[local.window[web] == window]
        own = local.offsets[nodes, UZ]
        if own.any() and not _is_missing(stated[nodes] @ own / (own @ own), np.abs(own).max(), offsets):
            return False
    return True


def missing_modes(shapes: ImperfectShapes, stated: ImperfectShape, load_factor: float) -> Iterator[MissingMode]:
    """Of a beam that has reached this load factor with its stated shape."""
    model, beam = shapes.model, shapes.model.beam
    offsets = np.zeros_like(model.nodes) if stated.offsets is None else stated.offsets
    worst = {bow.direction: (member, bow) for member, bow in reversed(shapes.bows_that_matter(load_factor))}
    for member, bow in worst.values():
        if _is_missing(member.share_of(offsets, bow), bow.amplitude, offsets):
            way = "in the plane of the web" if bow.direction == UY else "sideways"
            change = f"the default bow of {bow.amplitude:.3g} mm {way}, a mode that the stated shapes miss"
            yield MissingMode(change, stated._replace(offsets=offsets + bow.offsets))
    local = shapes.bulges_at(load_factor)
    if _lacks_bulge(model, offsets, local):
        change = "the default bulges of its plates, a mode that the stated shapes miss"
        yield MissingMode(change, stated._replace(offsets=offsets + local.offsets))
    bent = any(shape.direction == "vertical" for shape in beam.imperfections) or UY in worst
    is_measured = any(shape.shape == "measured" for shape in beam.imperfections)  # its sign is no choice
    if (bent or beam.one_sided) and offsets.any() and not is_measured:
        yield MissingMode(
            "the stated shapes turned round: as they stand, they help it", stated._replace(offsets=-offsets)
        )
