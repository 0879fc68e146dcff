"""Telling the ways in which a whole member buckles, from how its flanges move."""

import numpy as np

from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.model.spreading import RX, UX, UY, UZ
from vierendeel.meshes.mesh import has_width
from vierendeel.meshes.parts import Part

SIDEWAYS = 0.5  # sideways over vertical movement, beyond which a softened beam is buckling
LED_BY_FLANGE = 0.8  # of the web's greatest sideways movement. If the flanges move less, it is the web that buckles
LED_BY_BOTH = 0.5  # the same for flanges that move together, which a buckle of the web alone does not make them do
TWISTED = 0.1  # radians. A section that has turned this far has buckled, though it may now move mostly downward
TOGETHER = 0.6  # of the leading flange's movement. If the other follows by more, the section hardly twists
DISTORTED = 1 / 3  # of the section's twist. If the still flange turns by less, the web is bending between them
PRESSED = 0.1  # of the greatest moment
SECOND_ORDER = 0.25  # of the first-order moment: the thrust's own, beyond which a member that sinks is a column


def lateral_shape(model: Model, u: np.ndarray) -> tuple[str, float, float, float]:
    """Where a flange moves most sideways: the name of that shape, the place, the movement and the twist."""
    mesh = model.mesh
    grids = mesh.bottom_flange, mesh.top_flange
    lines = [mesh.centre_line(grid) for grid in grids]
    leading, other = sorted(lines, key=lambda line: -np.abs(u[line, UZ]).max())
    node = leading[np.abs(u[leading, UZ]).argmax()]
    x, sway = float(mesh.nodes[node, 0]), u[node, UZ]
    follows, turns = (np.interp(x, mesh.nodes[other, 0], u[other, component]) for component in (UZ, RX))
    twist = abs(sway - follows) / model.beam.profile.at(x).depth
    of_flanges = max(np.abs(u[line[has_width(grid)], UZ]).max() for line, grid in zip(lines, grids))
    if of_flanges < LED_BY_FLANGE * abs(sway):
        return "notch-buckling", x, abs(sway), twist
    if follows * sway > TOGETHER * sway**2 and model.beam.has_load("axial"):
        return "flexural-buckling", x, abs(sway), twist
    name = "distortional-buckling" if abs(turns) < DISTORTED * twist else "lateral-torsional-buckling"
    return name, x, abs(sway), twist


def _compressed(model: Model, state: Snapshot) -> bool:
    """Whether the flange that has swayed most is in compression anywhere. One in tension is only dragged along."""
    mesh, actions = model.mesh, state.actions(model.beam)
    bottom, top = (np.abs(state.u[mesh.centre_line(grid), UZ]).max() for grid in (mesh.bottom_flange, mesh.top_flange))
    pressing = max((1 if top > bottom else -1) * actions.moment(x) for x in actions.peaks())
    return actions.thrust > 0 or pressing > PRESSED * abs(actions.greatest_moment())


def _in_plane(model: Model, move: np.ndarray, state: Snapshot) -> tuple[str, float] | None:
    """A column that bows in the plane of its web, rather than shortening or being bent by its loads."""
    actions = state.actions(model.beam)
    line = model.mesh.centre_line(model.mesh.bottom_flange)
    node = line[np.abs(move[line, UY]).argmax()]
    bowing = abs(move[node, UY]) > np.ptp(move[line, UX])
    own_moment = actions.thrust * np.abs(state.u[line, UY]).max()
    if bowing and own_moment > SECOND_ORDER * abs(actions.greatest_moment()):
        return "flexural-buckling", float(model.mesh.nodes[node, 0])
    return None


def member_buckling(model: Model, move: np.ndarray, state: Snapshot, softened: bool) -> tuple[str, float] | None:
    """The name and the place, if the member buckles as a whole in this `move` up to `state`."""
    web = model.mesh.nodes_of(Part.WEB)
    name, x, _, twist = lateral_shape(model, state.u)
    if twist > TWISTED and _compressed(model, state):
        return name, x
    if not softened:
        return None
    name, x, sway, _ = lateral_shape(model, move)
    bulge, sag = (np.abs(move[web, component]).max() for component in (UZ, UY))
    leading = LED_BY_BOTH if name == "flexural-buckling" else LED_BY_FLANGE
    if sway > max(SIDEWAYS * sag, leading * bulge) and _compressed(model, state):
        return name, x
    return _in_plane(model, move, state) if sag > bulge else None
