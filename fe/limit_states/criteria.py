"""The two criteria of failure at an opening, and the other deflections that an analysis watches.

The published criterion (Panedpojaman 2018, Section 3) is on the deflection v of the bottom flange across an opening:

    Δ = |v(x + l_o/2) - v(x - l_o/2)| = l_o/60

That includes the slope of the beam. The net criterion takes off the mean rotation θ of the cross-sections at both ends:

    Δ_net = |v(x + l_o/2) - v(x - l_o/2) - l_o (θ_left + θ_right)/2| = l_o/60
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from vierendeel.cases.beam import Beam
from vierendeel.fe.model.connection import stack
from vierendeel.fe.model.spreading import UX, UY, UZ, Gauge, on_web_line
from vierendeel.meshes.mesh import Mesh

CRITERION = 1 / 60  # of l_o
CRITERIA = ("criterion", "net-criterion")  # the names of their events


@dataclass(frozen=True)
class DeflectionGauges:
    """Rows that act on flattened (nodes, 6) displacements.

    The first three have one row for each opening, or none in a post on its own.
    """

    delta: sparse.csr_array
    net_delta: sparse.csr_array
    kink: sparse.csr_array  # the angle between the cross-sections at the two ends
    deflection: sparse.csr_array  # at mid-span, or at the tip of a cantilever
    soffit: sparse.csr_array  # the deflection of every node along the bottom flange
    sway: sparse.csr_array  # the lateral displacement of every node along both flanges

    @classmethod
    def of(cls, beam: Beam, mesh: Mesh) -> "DeflectionGauges":
        bottom = mesh.bottom_flange
        deltas: list[Gauge] = []
        net_deltas: list[Gauge] = []
        kinks: list[Gauge] = []
        for hole in beam.holes if beam.analysis.part == "beam" else ():
            half = hole.equivalent_length / 2
            delta = on_web_line(mesh, bottom, hole.x + half).plus(on_web_line(mesh, bottom, hole.x - half), -1)
            both_rotations = _rotation(mesh, hole.x - half).plus(_rotation(mesh, hole.x + half))
            deltas.append(delta)
            net_deltas.append(delta.plus(both_rotations, -half))
            kinks.append(_rotation(mesh, hole.right).plus(_rotation(mesh, hole.left), -1))
        count = len(mesh.nodes)
        junctions = np.concatenate((mesh.centre_line(mesh.top_flange), mesh.centre_line(bottom)))
        return cls(
            delta=stack(deltas, count),
            net_delta=stack(net_deltas, count),
            kink=stack(kinks, count),
            deflection=stack([on_web_line(mesh, bottom, beam.sag_place).times(-1)], count),
            soffit=-_of_each_node(mesh, mesh.centre_line(bottom), UY),
            sway=_of_each_node(mesh, junctions, UZ),
        )

    @property
    def has_openings(self) -> bool:
        return bool(self.delta.shape[0])

    def across_openings(self, criterion: str) -> sparse.csr_array:
        """Return the gauges of Δ for one of CRITERIA."""
        return self.net_delta if criterion == "net-criterion" else self.delta


def _rotation(mesh: Mesh, x: float) -> Gauge:
    """The rotation of the cross-section at x, from the axial displacements of its two flanges."""
    modelled_x = min(x, 2 * mesh.middle - x)
    low, high = (np.interp(modelled_x, *mesh.flange_line(grid)) for grid in (mesh.bottom_flange, mesh.top_flange))
    difference = on_web_line(mesh, mesh.bottom_flange, x, UX).plus(on_web_line(mesh, mesh.top_flange, x, UX), -1)
    return difference.times(1 / (high - low))


def _of_each_node(mesh: Mesh, nodes: np.ndarray, component: int) -> sparse.csr_array:
    rows = np.ones(len(nodes)), 6 * nodes + component, np.arange(len(nodes) + 1)
    return sparse.csr_array(rows, shape=(len(nodes), 6 * len(mesh.nodes)))


def delta_limits(beam: Beam) -> np.ndarray:
    """Return l_o/60 for each opening."""
    return np.array([CRITERION * hole.equivalent_length for hole in beam.holes])


def criterion_shares(beam: Beam, gauges: DeflectionGauges, criterion: str) -> sparse.csr_array:
    """Return the gauges of Δ over l_o/60, one for each opening that is watched."""
    shares = sparse.csr_array(sparse.diags_array(1 / delta_limits(beam)) @ gauges.across_openings(criterion))
    return shares[beam.watched]


def governing(beam: Beam, gauges: DeflectionGauges, u: np.ndarray, criterion: str = "criterion") -> int:
    """Return the watched opening that is nearest to its limit. Of two mirror images it is the first."""
    shares = np.abs(gauges.across_openings(criterion) @ u.ravel()) / delta_limits(beam)
    return max(beam.watched, key=lambda i: round(shares[i], 6))
