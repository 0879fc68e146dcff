"""The deflections that the analysis watches, as linear gauges on the beam model."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from vierendeel.cases.beam import Beam
from vierendeel.fe.model.connection import stack
from vierendeel.fe.model.spreading import UX, UY, UZ, Gauge, on_web_line
from vierendeel.meshes.mesh import Mesh

CRITERION = 1 / 60  # of l_o (Panedpojaman 2018, Section 3)


@dataclass(frozen=True)
class DeflectionGauges:
    """Rows that act on flattened (nodes, 6) displacements. The first three have one row for each opening,
    or none in a post on its own.
    """

    delta: sparse.csr_array
    net_delta: sparse.csr_array
    kink: sparse.csr_array  # the angle between the cross-sections at the two ends
    deflection: sparse.csr_array  # at mid-span, or at the tip of a cantilever
    soffit: sparse.csr_array  # the deflection of every node along the bottom flange
    sway: sparse.csr_array  # the sideways movement of every node along both flanges

    @classmethod
    def of(cls, beam: Beam, mesh: Mesh) -> "DeflectionGauges":
        top, bottom = mesh.top_flange, mesh.bottom_flange

        def rotation(x: float) -> Gauge:
            low, high = (np.interp(min(x, 2 * mesh.middle - x), *mesh.flange_line(grid)) for grid in (bottom, top))
            return on_web_line(mesh, bottom, x, UX).plus(on_web_line(mesh, top, x, UX), -1).times(1 / (high - low))

        deltas, nets, kinks = [], [], []
        for hole in beam.holes if beam.analysis.part == "beam" else ():
            half = hole.equivalent_length / 2
            left, right = hole.x - half, hole.x + half
            deltas.append(on_web_line(mesh, bottom, right).plus(on_web_line(mesh, bottom, left), -1))
            nets.append(deltas[-1].plus(rotation(left).plus(rotation(right)), -half))
            kinks.append(rotation(hole.right).plus(rotation(hole.left), -1))
        sag = on_web_line(mesh, bottom, beam.sag_place).times(-1)
        junctions = np.concatenate((mesh.centre_line(top), mesh.centre_line(bottom)))
        soffit, sway = -_each(mesh, mesh.centre_line(bottom), UY), _each(mesh, junctions, UZ)
        stacked = (stack(gauges, len(mesh.nodes)) for gauges in (deltas, nets, kinks, [sag]))
        return cls(*(*stacked, soffit, sway))


def _each(mesh: Mesh, nodes: np.ndarray, component: int) -> sparse.csr_array:
    rows = np.ones(len(nodes)), 6 * nodes + component, np.arange(len(nodes) + 1)
    return sparse.csr_array(rows, shape=(len(nodes), 6 * len(mesh.nodes)))


def delta_limits(beam: Beam) -> np.ndarray:
    return np.array([CRITERION * hole.equivalent_length for hole in beam.holes])


def governing(beam: Beam, measures: DeflectionGauges, u: np.ndarray) -> int:
    """The watched opening that is nearest to its limit."""
    shares = np.abs(measures.delta @ u.ravel()) / delta_limits(beam)
    return max(beam.watched, key=lambda i: round(shares[i], 6))
