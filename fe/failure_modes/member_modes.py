"""The share of the member's buckling as a whole, from how its flanges move."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from vierendeel.fe.failure_modes.increment import Increment
from vierendeel.fe.failure_modes.shares import Share, dominance
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.model.spreading import RX, UX, UY, UZ
from vierendeel.meshes.mesh import has_width
from vierendeel.meshes.parts import Part

LATERAL = 0.5  # lateral over vertical displacement, beyond which a softened beam is buckling
LED_BY_FLANGE = 0.8  # of the web's greatest lateral displacement. If the flanges move less, it is the web that buckles
LED_BY_BOTH = 0.5  # the same for flanges that move together, which a buckle of the web alone does not make them do
TWISTED = 0.1  # radians. A section that has turned this far has buckled, though it may now move mostly downward
TOGETHER = 0.6  # of the leading flange's displacement. If the other follows by more, the section hardly twists
DISTORTED = 1 / 3  # of the section's twist. If the other flange turns by less, the web is bending between them
COMPRESSED = 0.1  # of the greatest moment: the least that counts as compressing a flange
SECOND_ORDER = 0.25  # of the first-order moment: the axial force's own, beyond which a member that sags is a column


class LateralShape(NamedTuple):
    """The name of a lateral displacement's shape, its place, and its size and twist where a flange moves most."""

    name: str
    x: float
    amplitude: float
    twist: float
    at_free_end: bool


def lateral_shape(model: Model, u: np.ndarray) -> LateralShape:
    """Describe the lateral part of these displacements. A cantilever or an overhang is said to buckle at its root."""
    beam, mesh = model.beam, model.mesh
    flanges = mesh.bottom_flange, mesh.top_flange
    lines = [mesh.centre_line(grid) for grid in flanges]
    leading, other = sorted(lines, key=lambda line: -np.abs(u[line, UZ]).max())
    node = leading[np.abs(u[leading, UZ]).argmax()]
    x = float(mesh.nodes[node, 0])
    lateral = u[node, UZ]
    of_other = np.interp(x, mesh.nodes[other, 0], u[other, UZ])
    rotation_of_other = np.interp(x, mesh.nodes[other, 0], u[other, RX])
    twist = abs(lateral - of_other) / beam.profile.at(x).depth
    outside_notches = max(np.abs(u[line[has_width(grid)], UZ]).max() for line, grid in zip(lines, flanges))

    if outside_notches < LED_BY_FLANGE * abs(lateral):
        return LateralShape("notch-buckling", x, abs(lateral), twist, at_free_end=False)
    if of_other * lateral > TOGETHER * lateral**2 and beam.has_load("axial"):
        name = "flexural-buckling"
    elif abs(rotation_of_other) < DISTORTED * twist:
        name = "distortional-buckling"
    else:
        name = "lateral-torsional-buckling"
    root = float(np.clip(x, min(beam.supports), max(beam.supports)))
    return LateralShape(name, root, abs(lateral), twist, at_free_end=root != x)


def _is_driven(model: Model, state: Snapshot, shape: LateralShape) -> bool:
    """Tell whether compression drives this shape.

    Between supports, a flange in tension that moves most is only dragged along by a buckle of the web. At a free end it
    is the tension flange that moves most in lateral-torsional buckling. The edge of a notch is part of the web.
    """
    if shape.at_free_end or shape.name == "notch-buckling":
        return True
    mesh = model.mesh
    actions = state.actions(model.beam)
    bottom, top = (np.abs(state.u[mesh.centre_line(grid), UZ]).max() for grid in (mesh.bottom_flange, mesh.top_flange))
    sign_that_compresses = 1 if top > bottom else -1
    compressing_moment = max(sign_that_compresses * actions.moment(x) for x in actions.peaks())
    return actions.thrust > 0 or compressing_moment > COMPRESSED * abs(actions.greatest_moment())


def _in_plane_buckling(increment: Increment) -> Share:
    """A column buckles in the plane of its web if it deflects more than it shortens, under a moment of second order."""
    model, move, state = increment.model, increment.move, increment.after
    actions = state.actions(model.beam)
    line = model.mesh.centre_line(model.mesh.bottom_flange)
    node = line[np.abs(move[line, UY]).argmax()]
    web = model.mesh.nodes_of(Part.WEB)
    second_order_moment = actions.thrust * np.abs(state.u[line, UY]).max()
    share = min(
        dominance(abs(move[node, UY]), np.ptp(move[line, UX])),
        dominance(second_order_moment, SECOND_ORDER * abs(actions.greatest_moment())),
        dominance(np.abs(move[web, UY]).max(), np.abs(move[web, UZ]).max()),
    )
    return Share("flexural-buckling", share, float(model.mesh.nodes[node, 0]))


def _lateral_buckling(increment: Increment) -> Iterator[Share]:
    """Yield the share by the twist that has been reached, and that by the lateral displacement in the increment."""
    model, move, state = increment.model, increment.move, increment.after
    reached = lateral_shape(model, state.u)
    if _is_driven(model, state, reached):
        yield Share(reached.name, dominance(reached.twist, TWISTED), reached.x)
    growing = lateral_shape(model, move)
    if increment.has_softened and _is_driven(model, state, growing):
        web = model.mesh.nodes_of(Part.WEB)
        led_by = LED_BY_BOTH if growing.name == "flexural-buckling" else LED_BY_FLANGE
        reference = max(LATERAL * np.abs(move[web, UY]).max(), led_by * np.abs(move[web, UZ]).max())
        yield Share(growing.name, dominance(growing.amplitude, reference), growing.x)


def member_buckling(increment: Increment) -> Share:
    """Return the clearest sign of the member's buckling. It counts only as far as no opening dominates the movement."""
    signs = list(_lateral_buckling(increment))
    if increment.has_softened:
        signs.append(_in_plane_buckling(increment))
    clearest = max(signs, key=lambda sign: round(sign.share, 1), default=Share("lateral-torsional-buckling", 0.0))
    return clearest._replace(share=min(clearest.share, 1 - increment.shear_distortion))
