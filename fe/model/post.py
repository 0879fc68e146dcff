"""The restraints and the shear of a web post that is cut from its beam through the centres of its two openings.

"periodic" ties each cut to the other, as in an endless row (after Grilo et al. 2018). "fixed" holds the left cut in all
three directions, and the right one sideways and against twist (after Tsavdaridis and D'Mello 2011). Both are recalled,
and unverified in their details.
"""

from collections.abc import Iterator

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.cases.mechanics import statics
from vierendeel.fe.model.boundary import Boundary
from vierendeel.fe.model.connection import tie
from vierendeel.fe.model.spreading import RX, RY, UX, UY, UZ, Gauge, hat_weights, moves_sideways, of_nodes
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.quads import SAME_POINT, edges_of


class CutTee:
    """The face of one tee in a cut: its `stem` of nodes from the bottom up, and the row across its `flange`."""

    def __init__(self, mesh: Mesh, flange: np.ndarray, upper: bool, level: float) -> None:
        x, y, z = mesh.nodes.T
        self.mesh = mesh
        self.flange = flange
        self.junction = int(mesh.centre_line(flange[None])[0])
        on = (np.abs(x - x[self.junction]) < SAME_POINT) & ((y > level) == upper)
        self.nodes = np.flatnonzero(on)
        stem = np.flatnonzero(on & (z == 0))
        self.stem = stem[np.argsort(y[stem])]
        edges = edges_of(mesh.quads)
        areas = np.linalg.norm(np.diff(mesh.nodes[edges], axis=1)[:, 0], axis=1) * np.repeat(mesh.thickness, 4)
        if mesh.half or mesh.model == "plane":  # what stands off the web has an image on its other side
            areas[z[edges].any(axis=1)] *= 2
        areas[~on[edges].all(axis=1)] = 0.0
        self._areas = np.bincount(edges.ravel(), np.repeat(areas, 2), len(x))[self.nodes]

    @property
    def axial(self) -> Gauge:
        """The gauge of the mean movement along the beam, through which an even stress works."""
        return of_nodes(self.nodes, UX, self._areas / self._areas.sum())

    @property
    def height(self) -> float:
        return float(np.ptp(self.mesh.nodes[self.stem, 1]))

    @property
    def deflection(self) -> Gauge:
        """The gauge of the stem's mean deflection, downward."""
        return of_nodes(self.stem, UY, -hat_weights(self.mesh.nodes[self.stem, 1], -np.inf, np.inf))

    def across(self, component: int) -> Gauge:
        """Return the gauge of the difference in one component between the tips of the flange."""
        return of_nodes(self.flange[[0, -1]], component, [1.0, -1.0])

    def on_stem(self, y: float, component: int) -> Gauge:
        """Return the gauge of one component at the height y of the stem."""
        weights = hat_weights(self.mesh.nodes[self.stem, 1], y, y)
        return of_nodes(self.stem[weights > 0], component, weights[weights > 0])


def _alike_out_of_plane(left: CutTee, right: CutTee) -> Iterator[Gauge]:
    """Yield the gauges that make two tees move alike out of the plane, over the height that both stems have.

    A slope counts as the movement that it gives over a thickness or two.
    """
    short, long = sorted((left, right), key=lambda tee: tee.height)
    for node in short.stem[short.stem != short.junction]:
        for component, lever in ((UZ, 1.0), (RY, 2 * float(short.mesh.thickness.min()))):
            own = of_nodes([node], component, [1.0])
            yield own.plus(long.on_stem(short.mesh.nodes[node, 1], component), -1).times(lever)
    for component in (UX, UY):
        yield left.across(component).plus(right.across(component), -1)


def _periodic_restraint(left: list[CutTee], right: list[CutTee], spatial: bool, fixed: np.ndarray) -> list[Gauge]:
    """Mark the `fixed` unknowns of a post in an endless row, and return the gauges to be tied.

    The sections at the two cuts turn equally and oppositely, so their moments are equal and opposite too.
    """
    fixed[left[0].junction, [UX, UY]] = True
    turns = [bottom.axial.plus(top.axial, -1) for bottom, top in (left, right)]
    gaps = [bottom.deflection.plus(top.deflection, -1) for bottom, top in (left, right)]
    gauges = [turns[0].plus(turns[1]), gaps[0].plus(gaps[1], -1)]
    if spatial:
        fixed[[tee.junction for tee in left + right], UZ] = True
        gauges += [gauge for pair in zip(left, right) for gauge in _alike_out_of_plane(*pair)]
    return gauges


def _fixed_restraint(left: list[CutTee], right: list[CutTee], spatial: bool, fixed: np.ndarray) -> list[Gauge]:
    """Mark the `fixed` unknowns of a post that is held at its left cut, and return the gauges to be tied."""
    for tee in left:
        fixed[tee.nodes, :3] = True
    if not spatial:
        return []
    for tee in right:
        fixed[tee.nodes, UZ] = True
    return [tee.across(UY) for tee in right]


def _tees(mesh: Mesh, row: int, level: float) -> list[CutTee]:
    """Return the bottom and the top tee of the cut at this row of the flanges, which part at the height `level`."""
    return [CutTee(mesh, mesh.bottom_flange[row], False, level), CutTee(mesh, mesh.top_flange[row], True, level)]


def of_post(beam: Beam, mesh: Mesh) -> Boundary:
    """Return the boundary conditions of an isolated post. The stems share the shear in proportion to their heights."""
    post = statics.chosen_post(beam)
    left_opening, right_opening = beam.posts[post]
    left = _tees(mesh, 0, beam.holes[left_opening].y)
    right = _tees(mesh, -1, beam.holes[right_opening].y)
    spatial = moves_sideways(mesh)
    fixed = np.zeros((len(mesh.nodes), 6), dtype=bool)
    if beam.analysis.post_restraint == "periodic":
        gauges = _periodic_restraint(left, right, spatial, fixed)
        loaded_cuts = [(left, -1), (right, 1)]
    else:
        gauges = _fixed_restraint(left, right, spatial, fixed)
        loaded_cuts = [(right, 1)]
    if not spatial:
        fixed[np.ix_(mesh.nodes[:, 2] == 0, [UZ, RX, RY])] = True
    unit = np.zeros((len(mesh.nodes), 6))  # the nodal loads of a unit shear
    for tees, direction in loaded_cuts:
        for tee in tees:
            share = tee.height / sum(each.height for each in tees)
            unit.ravel()[tee.deflection.unknowns] += direction * share * tee.deflection.weights
    shears = [statics.post_shear(beam, statics.actions_of(beam, group), post) for group in history(beam).groups]
    links = [tie(beam, float(mesh.nodes[0, 0]), gauge) for gauge in gauges]
    return Boundary(fixed, links, np.multiply.outer(shears, unit))
