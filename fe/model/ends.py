"""End moments, axial force and fixed ends.

The section where they act is kept plane by stiff ties, as an end plate would keep it, so that the force finds its own
distribution, elastic or plastic. Each flange stays straight but may turn on plan, which leaves warping free.
"""

from collections.abc import Iterator

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics.statics import Actions
from vierendeel.fe.model.connection import Link, tie
from vierendeel.fe.model.spreading import RZ, UX, UY, Gauge, nearest_rows, of_nodes
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.quads import SAME_POINT


class CrossSection:
    """The nodes at one x. The two where the flanges meet the web define its plane."""

    def __init__(self, mesh: Mesh, x: float) -> None:
        self.mesh = mesh
        self.flanges = [nearest_rows(mesh, grid, x)[0] for grid in (mesh.bottom_flange, mesh.top_flange)]
        self.junctions = [int(mesh.centre_line(row[None])[0]) for row in self.flanges]
        self.x = float(mesh.nodes[self.junctions[0], 0])
        self._low, self._high = mesh.nodes[self.junctions, 1]
        self.lever = float(self._high - self._low)

    def at_height(self, y: float) -> Gauge:
        """The movement of the plane along the beam."""
        share = (y - self._low) / self.lever
        return of_nodes(self.junctions, UX, [1 - share, share])

    @property
    def rotation(self) -> Gauge:
        """Anticlockwise."""
        return of_nodes(self.junctions, UX, [1 / self.lever, -1 / self.lever])

    def _off_plane(self, nodes: np.ndarray) -> Iterator[Gauge]:
        for node in set(nodes.tolist()) - set(self.junctions):
            yield of_nodes([node], UX, [1.0]).plus(self.at_height(self.mesh.nodes[node, 1]), -1)

    def _off_line(self, row: np.ndarray, turns: bool) -> Iterator[Gauge]:
        """How far each node of a plate lies off the line from its centre to one tip, or to none unless it `turns`."""
        centre, tip, z = int(self.mesh.centre_line(row[None])[0]), int(row[-1]), self.mesh.nodes[:, 2]
        turns = turns and not self.mesh.half
        for node in row.tolist() if self.mesh.model == "shell" else ():
            if node != centre and not (turns and node == tip):
                share = z[node] / z[tip] * turns
                yield of_nodes([node, centre, tip], UX, [1.0, share - 1, -share])

    def warping(self, free: bool) -> Iterator[Gauge]:
        for row in self.flanges:
            yield from self._off_line(row, free)

    def turn_on_plan(self, beam: Beam) -> Gauge:
        """That of the section as a whole: of its flanges, weighted by their stiffness. Warping does not change it."""
        section, z = beam.profile.at(self.x), self.mesh.nodes[:, 2]
        inertias = np.array([tee.flange_area * tee.flange_width**2 for tee in (section.bottom, section.top)])
        tips = np.array([row[[0, -1]] for row in self.flanges])
        widths = np.diff(z[tips])[:, 0]
        weights = inertias / inertias.sum() * widths.max() / widths
        return of_nodes(tips.ravel(), UX, np.outer(weights, [-1, 1]).ravel())

    def web(self) -> Iterator[Gauge]:
        x, _, z = self.mesh.nodes[: self.mesh.steel_nodes].T
        return self._off_plane(np.flatnonzero((np.abs(x - self.x) < SAME_POINT) & (z == 0)))

    def slab(self) -> Iterator[Gauge]:
        """The nearest row of a slab that reaches the section follows it, so that its bars are anchored there."""
        mesh = self.mesh
        for grid in mesh.slabs:
            if mesh.nodes[grid[0, 0], 0] - SAME_POINT <= self.x <= mesh.nodes[grid[-1, 0], 0] + SAME_POINT:
                row = nearest_rows(mesh, grid, self.x)[0]
                yield from self._off_plane(row[mesh.nodes[row, 2] == 0])
                yield from self._off_line(row, turns=True)
                for node in row.tolist() if mesh.model == "shell" else ():
                    yield of_nodes([node], RZ, [1.0]).plus(self.rotation, -1).times(self.lever / 20)


def fixing_lever(beam: Beam, x: float) -> float:
    """What turns the force in the spring at a fixed end into its couple."""
    low, high = beam.profile.at(x).flange_levels
    return high - low


def links(beam: Beam, mesh: Mesh) -> list[Link]:
    sides = {"left": 0.0, "right": beam.span}
    bent = {x for side, x in sides.items() if any(getattr(load, side) for load in beam.carried_loads)}
    bent |= set(beam.fixed_ends)
    plane = {*bent, *(beam.ends if beam.has_load("axial") else ())}
    unwarped = {x for x in beam.unwarped_ends if x < mesh.middle}
    found = []
    for x in sorted(plane | unwarped):
        section = CrossSection(mesh, x)
        gauges = list(section.warping(free=x not in unwarped))
        gauges += section.web() if x in plane else ()
        if (
            beam.is_cantilever
            and x in beam.fixed_ends
            and x not in unwarped
            and mesh.model == "shell"
            and not mesh.half
        ):
            gauges.append(section.turn_on_plan(beam))
        gauges += section.slab() if x in bent else ()
        found += [tie(beam, x, gauge) for gauge in gauges]
        if x in beam.fixed_ends:
            found.append(tie(beam, x, section.rotation.times(fixing_lever(beam, x)), "fixing"))
    return found


def add_forces(beam: Beam, mesh: Mesh, actions: Actions, nodal: np.ndarray) -> None:
    """The couples and the thrust of loads that have no fixing among them. They keep their direction."""
    forces = [(CrossSection(mesh, x).rotation, -step) for x, step in actions.couples if step]
    for x, direction in zip(beam.ends, (1, -1)) if actions.thrust else ():
        section = CrossSection(mesh, x)
        along_axis = section.at_height(beam.axis(x)).plus(of_nodes(section.junctions, UY, [0.5, 0.5]), beam.axis_slope)
        forces.append((along_axis, direction * actions.thrust))
    for gauge, force in forces:
        nodal.ravel()[gauge.unknowns] += force * gauge.weights
