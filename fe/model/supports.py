"""What holds the beam model up, and what holds it sideways."""

from collections.abc import Iterator, Sequence

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry import side_view
from vierendeel.cases.geometry.symmetry import ALIKE
from vierendeel.cases.mechanics import member, plastic
from vierendeel.cases.schema.beam_ends import Hanging
from vierendeel.fe.core.elements.springs import LINEAR
from vierendeel.fe.model.connection import Link, tie
from vierendeel.fe.model.spreading import (
    RX,
    RY,
    RZ,
    UX,
    UY,
    UZ,
    across_width,
    hat_weights,
    moves_sideways,
    nearest_rows,
    of_nodes,
    on_web_line,
    patch,
)
from vierendeel.meshes.mesh import Mesh, has_width
from vierendeel.meshes.parts import Part

NODE_TOLERANCE = 1.0  # mm, within which a brace or a connection acts at a node
SUPPORT_STIFFNESS = 1e3  # the stiffness of a support's spring, over that of a square of web, E t_w


def _bearings_at(beam: Beam, mesh: Mesh) -> list[float]:
    """Return the places of the supports under the bottom flange, as far as the mesh reaches."""
    return [x for x in beam.supports if x < mesh.middle + ALIKE and not beam.hanging_at(x)]


def _rollers_at(beam: Beam, mesh: Mesh) -> list[float]:
    """Return the places of the supports that are lines of fixed nodes. One with a length of bearing is a spring."""
    return [] if beam.support_bearing else _bearings_at(beam, mesh)


def _connections(beam: Beam, mesh: Mesh) -> list[Hanging]:
    """Return the end connections by which the web hangs, as far as the mesh reaches."""
    return [each for each in beam.hangings if each.x < mesh.middle]


def _held_nodes(beam: Beam, mesh: Mesh, hanging: Hanging) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield the nodes of each piece of web in a connection, and the shares of an even shear that they take."""
    web = mesh.nodes_of(Part.WEB, Part.STIFFENER)
    x, _, z = mesh.nodes[web].T
    line = web[(np.abs(x - hanging.x) < np.abs(x - hanging.x).min() + 1e-6) & (z == 0)]
    line = line[np.argsort(mesh.nodes[line, 1])]
    for low, high in side_view.held_by(beam, hanging):
        shares = hat_weights(mesh.nodes[line, 1], low, high)
        yield line[shares > 0], shares[shares > 0]


def _hold_connection(beam: Beam, mesh: Mesh, hanging: Hanging, fixed: np.ndarray) -> None:
    """Fix a connection's web sideways, and so against twist. An end plate also keeps it from turning on plan."""
    for nodes, _ in _held_nodes(beam, mesh, hanging):
        y = mesh.nodes[nodes, 1]
        outside = np.maximum(hanging.low - y, y - hanging.high)
        held = nodes[outside < max(np.diff(y).max() / 2, NODE_TOLERANCE)]
        fixed[np.ix_(held, [UZ, RY] if hanging.kind == "end-plate" else [UZ])] = True


def _pin(beam: Beam, mesh: Mesh) -> int:
    """Return the node of the first support that keeps the beam from sliding along."""
    if hanging := beam.hanging_at(beam.supports[0]):
        nodes, _ = next(_held_nodes(beam, mesh, hanging))
        return int(nodes[len(nodes) // 2])
    return int(mesh.centre_line(nearest_rows(mesh, mesh.bottom_flange, beam.supports[0]))[0])


def _on_nodes(x: np.ndarray, places: Sequence[float]) -> np.ndarray:
    """Say which of the nodes at `x` lie at which of the places, as a mask (nodes, places)."""
    return np.abs(x[:, None] - places) < NODE_TOLERANCE


def _braced_at(beam: Beam, flange: str) -> list[float]:
    """Return the places at which a flange is held sideways. A connection holds none, unless a brace is there too."""
    listed = {each.x for each in beam.braces if each.flange in (flange, "both")}
    return sorted(listed | {x for x in beam.braced(flange) or beam.supports if not beam.hanging_at(x)})


def fixed_unknowns(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Mark the fixed unknowns (nodes, 6): a pin, rollers across the bottom flange, symmetry and lateral restraints."""
    x, _, z = mesh.nodes.T
    fixed = np.zeros((len(mesh.nodes), 6), dtype=bool)
    if mesh.middle == np.inf:
        fixed[_pin(beam, mesh), UX] = True
    else:
        fixed[np.ix_(x == mesh.middle, [UX, RY, RZ])] = True
    for at in _rollers_at(beam, mesh):
        fixed[nearest_rows(mesh, mesh.bottom_flange, at)[0], UY] = True
    if not moves_sideways(mesh):
        fixed[np.ix_(z == 0, [UZ, RX, RY])] = True
        return fixed
    for flange, grid in (("top", mesh.top_flange), ("bottom", mesh.bottom_flange)):
        line = mesh.centre_line(grid)
        restrained = _on_nodes(x[line], _braced_at(beam, flange)).any(axis=1)
        if beam.braced(flange) is None:  # it is held all along, except at a notch
            restrained |= has_width(grid)
        fixed[line[restrained], UZ] = True
    for hanging in _connections(beam, mesh):
        _hold_connection(beam, mesh, hanging, fixed)
    return fixed


def _braces(beam: Beam, mesh: Mesh) -> Iterator[Link]:
    """Yield a tie for each brace between two nodes. To fix both would keep the flange from turning on plan."""
    for flange, grid in (("top", mesh.top_flange), ("bottom", mesh.bottom_flange)):
        places = [x for x in _braced_at(beam, flange) if x <= mesh.middle]
        if beam.braced(flange) is None:
            start, end = beam.flange_extent(flange)
            places = [x for x in places if not start <= x <= end]
        on_nodes = _on_nodes(mesh.nodes[grid[:, 0], 0], places)
        for i, x in enumerate(places):
            if not on_nodes[:, i].any():
                yield tie(beam, x, on_web_line(mesh, grid, x, UZ))


def _floor(beam: Beam, mesh: Mesh) -> Iterator[Link]:
    """Yield the ties that keep a slab level as the bottom flange buckles.

    They stand for the floor: a slab that holds the top flange runs on to other beams.
    """
    with_slab = [state for state in plastic.extreme_states(beam) if state.slab_acts]
    if mesh.slabs and beam.braced("top") is None and member.free_and_pressed(beam, with_slab):
        for row in (row for grid in mesh.slabs for row in grid):
            yield tie(beam, mesh.nodes[row[0], 0], of_nodes(row[[0, -1]], UY, [0.1, -0.1]))


def _forks(beam: Beam, mesh: Mesh) -> Iterator[Link]:
    """Yield the ties of the forks, which keep both flanges from twisting and leave a bare web free to buckle."""
    flanges = [mesh.top_flange]
    if beam.support_bearing:  # otherwise a roller keeps the bottom flange level
        flanges.append(mesh.bottom_flange)
    for x in _bearings_at(beam, mesh):
        if beam.plate_at(x):
            continue
        for grid in flanges:
            rows = nearest_rows(mesh, grid, x)
            if has_width(rows)[0]:
                yield tie(beam, x, of_nodes(rows[0, [0, -1]], UY, [1.0, -1.0]))


def support_springs(beam: Beam, mesh: Mesh) -> Iterator[Link]:
    """Yield a stiff spring on the mean deflection of each bearing and connection, which so lets the beam turn."""
    grid = mesh.bottom_flange
    stiffness = SUPPORT_STIFFNESS * beam.steel.E * beam.profile.deepest.bottom.web_thickness
    if length := beam.support_bearing:
        across = across_width(mesh, grid, 0.0, 0.0)
        for x in _bearings_at(beam, mesh):
            yield Link("support", x, LINEAR, stiffness, patch(mesh, grid, x - length / 2, x + length / 2, across, UY))
    for hanging in _connections(beam, mesh):
        for nodes, shares in _held_nodes(beam, mesh, hanging):
            yield Link("support", hanging.x, LINEAR, stiffness, of_nodes(nodes, UY, shares))


def lateral_ties(beam: Beam, mesh: Mesh) -> list[Link]:
    """Return the springs that restrain the beam sideways and against twist."""
    if not moves_sideways(mesh):
        return []
    return [*_forks(beam, mesh), *_braces(beam, mesh), *_floor(beam, mesh)]


def reactions(beam: Beam, mesh: Mesh, in_springs: Sequence[tuple[float, float]], unbalanced: np.ndarray) -> np.ndarray:
    """Return the upward reaction at every support.

    `in_springs` has the place and force of each support's spring, and `unbalanced` each node's internal vertical force
    less its load.
    """
    on_rollers = _rollers_at(beam, mesh)
    found = np.zeros(len(beam.supports))
    for i, x in enumerate(beam.supports):
        if x in on_rollers:
            found[i] = unbalanced[nearest_rows(mesh, mesh.bottom_flange, x)[0]].sum()
        else:
            found[i] = -sum(force for at, force in in_springs if at == x)
    return found + found[::-1] if mesh.middle < np.inf else found
