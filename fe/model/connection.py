"""The shear connection: studs and contact between the slab and the top flange.

Slip is taken at the top face of the steel, so the ribs of a deck act as rigid arms of the slab.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse

from vierendeel.cases.beam import Beam
from vierendeel.cases.slab import CURVES
from vierendeel.fe.core.springs import CONTACT, LINEAR, STUD, Springs, gattesco
from vierendeel.fe.model.spreading import RX, UX, UY, UZ, Gauge, across_width, at_level, on_web_line, patch
from vierendeel.meshes.halving import ALIKE
from vierendeel.meshes.mesh import Mesh

BEARING_LENGTH = 100.0  # mm, over which a point load acts on a slab or on an unstiffened flange


class Link(NamedTuple):
    """One spring of the connection. `role` is slip, uplift, sway, roll, contact or support."""

    role: str
    x: float
    law: int
    strength: float
    gauge: Gauge


def stack(gauges: Sequence[Gauge], nodes: int) -> sparse.csr_array:
    """One row for each gauge."""
    if not gauges:
        return sparse.csr_array((0, 6 * nodes))
    rows = np.repeat(np.arange(len(gauges)), [len(gauge.weights) for gauge in gauges])
    columns, weights = (np.concatenate(parts) for parts in zip(*gauges))
    return sparse.csr_array((weights, (rows, columns)), shape=(len(gauges), 6 * nodes))


def slab_under(mesh: Mesh, x: float) -> np.ndarray | None:
    """The grid of the piece of slab at x, if there is one. Beyond a half model, that of its image."""
    x = min(x, 2 * mesh.middle - x)
    return next((g for g in mesh.slabs if mesh.nodes[g[0, 0], 0] - 1e-6 <= x <= mesh.nodes[g[-1, 0], 0] + 1e-6), None)


def links(beam: Beam, mesh: Mesh) -> list[Link]:
    """Every spring between slab and steel."""
    if not beam.slab or not beam.studs:
        return []
    studs, flange, top, face = beam.studs, mesh.top_flange, beam.section.top, beam.section.depth
    row_strength = studs.per_row * beam.stud_resistance * CURVES[studs.curve][0]
    law, whole = (LINEAR, studs.per_row * studs.stiffness) if studs.stiffness else (STUD, row_strength)
    side, pull_out = beam.analysis.stud_patch, beam.analysis.pull_out_share
    bedding = beam.analysis.contact_scale * beam.slab.modulus * top.flange_width / (4 * beam.slab.depth)  # N/mm²

    def gap(grid: np.ndarray, start: float, end: float) -> Gauge:
        slab = patch(mesh, grid, start, end, across_width(mesh, grid, side), UY)
        return slab.plus(patch(mesh, flange, start, end, across_width(mesh, flange, 0.0), UY), -1)

    found = []
    for x, (start, end) in zip(beam.stud_rows, beam.stud_patches):
        if x >= mesh.middle + ALIKE:
            continue
        grid, strength = slab_under(mesh, x), whole / (2 if x > mesh.middle - ALIKE else 1)
        assert grid is not None
        sideways = mesh.model == "shell" and not mesh.half
        for role, component in (("slip", UX), ("sway", UZ))[: 1 + sideways]:
            slab = at_level(mesh, grid, start, end, side, face, component)
            steel = at_level(mesh, flange, start, end, 0.0, face, component)
            found.append(Link(role, x, law, strength, slab.plus(steel, -1)))
        found.append(Link("uplift", x, law, pull_out * strength, gap(grid, start, end)))
        if sideways:  # the flange cannot roll without pulling the studs, levering about its own edge
            initial = strength * (gattesco(0.0)[1] if law == STUD else 1.0)
            roll = on_web_line(mesh, grid, x, RX).plus(on_web_line(mesh, flange, x, RX), -1)
            found.append(Link("roll", x, LINEAR, pull_out * initial * (top.flange_width / 2) ** 2, roll))
        if not beam.analysis.contact:
            found.append(Link("contact", x, CONTACT, bedding * side * strength / whole, gap(grid, start, end)))

    if beam.analysis.contact:
        for grid in mesh.slabs:
            stations = mesh.nodes[grid[:, 0], 0]
            for start, end in pairwise(stations):
                found.append(
                    Link("contact", (start + end) / 2, CONTACT, bedding * (end - start), gap(grid, start, end))
                )
    else:
        for x in beam.point_loads:
            if x < mesh.middle + ALIKE and (grid := slab_under(mesh, x)) is not None:
                bearing = gap(grid, x - BEARING_LENGTH / 2, x + BEARING_LENGTH / 2)
                found.append(Link("contact", x, CONTACT, bedding * BEARING_LENGTH, bearing))
    return found


def springs(beam: Beam, mesh: Mesh, found: Sequence[Link], elastic: bool = False) -> Springs:
    """`elastic` gives studs the secant stiffness at 0.7 of their resistance, as EN 1994-1-1, A.3(3) does."""
    gauges = stack([link.gauge for link in found], len(mesh.nodes))
    laws, strengths = np.array([link.law for link in found]), np.array([link.strength for link in found])
    stretch = CURVES[beam.studs.curve][1] if beam.studs else 1.0
    if elastic:
        slips = np.linspace(0.5, 1.5, 101)
        slip = stretch * np.interp(0.7, [gattesco(s)[0] for s in slips], slips)
        laws, strengths = np.full(len(laws), LINEAR), np.where(laws == STUD, 0.7 / slip, 1.0) * strengths
    return Springs(gauges, laws, strengths, stretch)
