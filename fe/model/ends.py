"""End moments, axial force and fixed ends.

The section where they act is kept plane by stiff ties, as an end plate would keep it, so that the force finds its own
distribution, elastic or plastic. Each flange stays straight but may turn on plan, which leaves warping free.
"""

from collections.abc import Iterator

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics.statics import Actions
from vierendeel.fe.model.connection import Link, tie
from vierendeel.fe.model.spreading import RZ, UX, UY, Gauge, moves_sideways, nearest_rows, of_nodes
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.quads import SAME_POINT


class CrossSection:
    """The nodes of the cross-section at one x. The two where the flanges meet the web define its plane."""

    def __init__(self, mesh: Mesh, x: float) -> None:
        self.mesh = mesh
        self.flanges = [nearest_rows(mesh, grid, x)[0] for grid in (mesh.bottom_flange, mesh.top_flange)]
        self.junctions = [int(mesh.centre_line(row[None])[0]) for row in self.flanges]
        self.x = float(mesh.nodes[self.junctions[0], 0])
        self._low, self._high = mesh.nodes[self.junctions, 1]
        self.lever = float(self._high - self._low)

    def at_height(self, y: float) -> Gauge:
        """Return the gauge of the plane's movement along the beam, at the height y."""
        share = (y - self._low) / self.lever
        return of_nodes(self.junctions, UX, [1 - share, share])

    @property
    def rotation(self) -> Gauge:
        """The gauge of the plane's anticlockwise rotation, (u_bottom - u_top) / h."""
        return of_nodes(self.junctions, UX, [1 / self.lever, -1 / self.lever])

    def _off_plane(self, nodes: np.ndarray) -> Iterator[Gauge]:
        """Yield a gauge of how far each of these nodes has moved off the plane."""
        for node in set(nodes.tolist()) - set(self.junctions):
            yield of_nodes([node], UX, [1.0]).plus(self.at_height(self.mesh.nodes[node, 1]), -1)

    def _off_line(self, row: np.ndarray, turns: bool) -> Iterator[Gauge]:
        """Yield a gauge of how far each node across a plate has moved off a straight line through its centre.

        If the plate `turns` on plan, the line goes through one tip. If not, it stays square to the beam.
        """
        if self.mesh.model != "shell":
            return
        centre = int(self.mesh.centre_line(row[None])[0])
        tip = int(row[-1])
        z = self.mesh.nodes[:, 2]
        turns = turns and not self.mesh.half
        on_line = {centre, tip} if turns else {centre}
        for node in row.tolist():
            if node not in on_line:
                share = z[node] / z[tip] if turns else 0.0
                yield of_nodes([node, centre, tip], UX, [1.0, share - 1, -share])

    def warping(self, free: bool) -> Iterator[Gauge]:
        """Yield the gauges that keep each flange straight and, unless warping is `free`, square to the beam."""
        for row in self.flanges:
            yield from self._off_line(row, free)

    def turn_on_plan(self, beam: Beam) -> Gauge:
        """Return the gauge of the section's rotation on plan, which warping does not change.

        It is the mean of those of the flanges, weighted by their lateral stiffness.
        """
        section = beam.profile.at(self.x)
        z = self.mesh.nodes[:, 2]
        inertias = np.array([tee.flange_area * tee.flange_width**2 for tee in (section.bottom, section.top)])
        tips = np.array([row[[0, -1]] for row in self.flanges])
        widths = np.diff(z[tips])[:, 0]
        weights = inertias / inertias.sum() * widths.max() / widths
        return of_nodes(tips.ravel(), UX, np.outer(weights, [-1, 1]).ravel())

    def web(self) -> Iterator[Gauge]:
        """Yield the gauges that keep the web in the plane."""
        x, _, z = self.mesh.nodes[: self.mesh.steel_nodes].T
        return self._off_plane(np.flatnonzero((np.abs(x - self.x) < SAME_POINT) & (z == 0)))

    def slab(self) -> Iterator[Gauge]:
        """Yield the gauges that keep the end of a slab in the plane, so that its bars are anchored there."""
        mesh = self.mesh
        for grid in mesh.slabs:
            if mesh.nodes[grid[0, 0], 0] - SAME_POINT <= self.x <= mesh.nodes[grid[-1, 0], 0] + SAME_POINT:
                row = nearest_rows(mesh, grid, self.x)[0]
                yield from self._off_plane(row[mesh.nodes[row, 2] == 0])
                yield from self._off_line(row, turns=True)
                if mesh.model == "shell":
                    for node in row.tolist():
                        yield of_nodes([node], RZ, [1.0]).plus(self.rotation, -1).times(self.lever / 20)


def fixing_lever(beam: Beam, x: float) -> float:
    """Return the lever arm that turns the force in the spring at a fixed end into its couple."""
    low, high = beam.profile.at(x).flange_levels
    return high - low


def links(beam: Beam, mesh: Mesh) -> list[Link]:
    """Return the ties that keep the end sections plane, stop their warping, and fix their rotation."""
    sides = {"left": 0.0, "right": beam.span}
    with_moment = {x for side, x in sides.items() if any(getattr(load, side) for load in beam.carried_loads)}
    with_moment |= set(beam.fixed_ends)
    with_thrust = set(beam.ends) if beam.has_load("axial") else set()
    kept_plane = with_moment | with_thrust
    unwarped = {x for x in beam.unwarped_ends if x < mesh.middle}
    found = []
    for x in sorted(kept_plane | unwarped):
        section = CrossSection(mesh, x)
        gauges = list(section.warping(free=x not in unwarped))
        if x in kept_plane:
            gauges += section.web()
        is_root = beam.is_cantilever and x in beam.fixed_ends
        if is_root and x not in unwarped and moves_sideways(mesh):
            gauges.append(section.turn_on_plan(beam))
        if x in with_moment:
            gauges += section.slab()
        found += [tie(beam, x, gauge) for gauge in gauges]
        if x in beam.fixed_ends:
            found.append(tie(beam, x, section.rotation.times(fixing_lever(beam, x)), "fixing"))
    return found


def add_forces(beam: Beam, mesh: Mesh, actions: Actions, nodal: np.ndarray) -> None:
    """Add the couples and thrust of `actions`, which have no fixing moment, to `nodal`. They keep their direction."""
    forces = [(CrossSection(mesh, x).rotation, -step) for x, step in actions.couples if step]
    if actions.thrust:
        for x, direction in zip(beam.ends, (1, -1)):
            section = CrossSection(mesh, x)
            upward = of_nodes(section.junctions, UY, [0.5, 0.5])
            along_axis = section.at_height(beam.axis(x)).plus(upward, beam.axis_slope)
            forces.append((along_axis, direction * actions.thrust))
    for gauge, force in forces:
        nodal.ravel()[gauge.unknowns] += force * gauge.weights
