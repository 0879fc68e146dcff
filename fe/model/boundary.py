"""Supports, lateral restraint and nodal loads of the beam model."""

from itertools import pairwise

import numpy as np

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.fe.model.connection import BEARING_LENGTH, STUD_PATCH, slab_under
from vierendeel.fe.model.spreading import RX, RY, UX, UY, UZ, across_width, patch
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.parts import Part


def supports(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Fixed unknowns, (nodes, 6): a pin and a roller across the bottom flange, and forks at both."""
    fixed = np.zeros((len(mesh.nodes), 6), dtype=bool)
    fixed[mesh.centre_line(mesh.bottom_flange)[0], UX] = True
    fixed[mesh.bottom_flange[[0, -1]], UY] = True
    if mesh.model == "plane":
        return fixed
    x, _, z = mesh.nodes.T
    if mesh.half:
        fixed[np.ix_(z == 0, [UZ, RX, RY])] = True
        return fixed
    web = np.unique(mesh.quads[mesh.part == Part.WEB])
    fixed[web[(x[web] < 1e-6) | (x[web] > beam.span - 1e-6)], UZ] = True
    top = mesh.centre_line(mesh.top_flange)
    if beam.lateral_restraint == "top-flange":
        fixed[top, UZ] = True
    if beam.lateral_restraint == "supports-and-loads":
        for position in beam.point_loads:
            distance = np.abs(x[top] - position)
            nearest = distance < distance.min() + 1e-6
            fixed[top[nearest], UZ] = fixed[mesh.centre_line(mesh.bottom_flange)[nearest], UZ] = True
    return fixed


def _spread(mesh: Mesh, grid: np.ndarray, load: statics.Patch, width: float, nodal: np.ndarray) -> None:
    gauge = patch(mesh, grid, load.start, load.end, across_width(mesh, grid, width), UY)
    nodal.ravel()[gauge.unknowns] -= load.force * gauge.weights


def applied_loads(beam: Beam, mesh: Mesh) -> np.ndarray:
    """The file's loads, (nodes, 6). They act on the slab where there is one, and else on the top flange."""
    nodal = np.zeros((len(mesh.nodes), 6))
    edges = [x for piece in beam.slab_pieces for x in piece]
    for start, end, force in statics.applied(beam):
        if start == end:
            grid = slab_under(mesh, start)
            plate = next((plate for plate in beam.plates if abs(plate.x - start) < 1e-6), None)
            if grid is None and plate:
                _spread(mesh, mesh.top_flange, statics.Patch(start, end, force), plate.width, nodal)
                continue
            grid, width = (mesh.top_flange, 0.0) if grid is None else (grid, STUD_PATCH)
            reach = min(BEARING_LENGTH / 2, *np.abs(mesh.nodes[grid[[0, -1], 0], 0] - start))
            _spread(mesh, grid, statics.Patch(start - reach, end + reach, force), width, nodal)
            continue
        cuts = sorted({start, end, *(x for x in edges if start < x < end)})
        for a, b in pairwise(cuts):
            grid = slab_under(mesh, (a + b) / 2)
            grid, width = (mesh.top_flange, 0.0) if grid is None else (grid, STUD_PATCH)
            _spread(mesh, grid, statics.Patch(a, b, force * (b - a) / (end - start)), width, nodal)
    return nodal


def dead_loads(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Self-weight, (nodes, 6). The slab's acts over the beam: its span between beams is not what is studied."""
    nodal = np.zeros((len(mesh.nodes), 6))
    for start, end, force in statics.steel_weight(beam):
        for grid in (mesh.top_flange, mesh.bottom_flange):
            _spread(mesh, grid, statics.Patch(start, end, force / 2), 0.0, nodal)
    for grid, load in zip(mesh.slabs, statics.slab_weight(beam)):
        _spread(mesh, grid, load, STUD_PATCH, nodal)
    return nodal
