"""Supports, lateral restraint and nodal loads of the beam model."""

from itertools import pairwise

import numpy as np

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.settings import Load
from vierendeel.fe.core.springs import LINEAR
from vierendeel.fe.model import connection
from vierendeel.fe.model.connection import Link, slab_under
from vierendeel.fe.model.spreading import RX, RY, RZ, UX, UY, UZ, across_width, patch
from vierendeel.meshes.mesh import Mesh
from vierendeel.meshes.parts import Part


def braced(beam: Beam, flange: str) -> list[float] | None:
    """Where the "top" or "bottom" flange is held sideways; None if it is held all along."""
    if flange == "top" and beam.lateral_restraint == "top-flange":
        return None
    loads = beam.point_loads if beam.lateral_restraint == "supports-and-loads" else []
    return sorted({0.0, beam.span, *loads, *(brace.x for brace in beam.braces if brace.flange in (flange, "both"))})


def _nearest(mesh: Mesh, grid: np.ndarray, x: float) -> np.ndarray:
    """The row of a flange's nodes that is nearest to x, or both where two are."""
    distance = np.abs(mesh.nodes[grid[:, 0], 0] - x)
    return grid[distance < distance.min() + 1e-6]


def supports(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Fixed unknowns, (nodes, 6): a pin and a roller across the bottom flange, forks at both, and the braces."""
    fixed, (x, _, z) = np.zeros((len(mesh.nodes), 6), dtype=bool), mesh.nodes.T
    rows = [_nearest(mesh, mesh.bottom_flange, place)[:1] for place in (0.0, beam.span) if place < mesh.middle]
    fixed[mesh.centre_line(rows[0]), UX] = mesh.middle == np.inf
    fixed[np.ix_(x == mesh.middle, [UX, RY, RZ])] = True
    fixed[np.concatenate(rows), UY] = not beam.support_bearing
    if mesh.half or mesh.model == "plane":
        fixed[np.ix_(z == 0, [UZ, RX, RY])] = True
        return fixed
    web = mesh.nodes_of(Part.WEB)
    for row in rows:
        fixed[web[np.abs(x[web] - x[row[0, 0]]) < 1e-6], UZ] = True
    for flange, grid in (("top", mesh.top_flange), ("bottom", mesh.bottom_flange)):
        places = braced(beam, flange)
        for held in (
            [grid] if places is None else (_nearest(mesh, grid, place) for place in places if place <= mesh.middle)
        ):
            fixed[mesh.centre_line(held), UZ] = True
    return fixed


def bearings(beam: Beam, mesh: Mesh) -> list[Link]:
    """Supports with a bearing length press evenly and let the beam turn: a stiff spring holds their mean deflection."""
    if not (length := beam.support_bearing):
        return []
    grid, stiffness = mesh.bottom_flange, 1e3 * beam.steel.E * beam.section.bottom.web_thickness
    gauges = (
        patch(mesh, grid, x - length / 2, x + length / 2, across_width(mesh, grid, 0.0), UY) for x in (0, beam.span)
    )
    return [
        Link("support", x, LINEAR, stiffness, gauge) for x, gauge in zip((0.0, beam.span), gauges) if x < mesh.middle
    ]


def _spread(mesh: Mesh, grid: np.ndarray, load: statics.Patch, width: float, nodal: np.ndarray) -> None:
    gauge = patch(mesh, grid, load.start, load.end, across_width(mesh, grid, width), UY)
    nodal.ravel()[gauge.unknowns] -= load.force * gauge.weights / (1 if mesh.middle == np.inf else 2)


def _point_load(beam: Beam, mesh: Mesh, load: Load, x: float, nodal: np.ndarray) -> None:
    """It bears on the slab, spreading at 45 degrees to its mid-depth, or on a stiffener, or on the bare flange."""
    grid, length, width = slab_under(mesh, x), load.bearing or connection.BEARING_LENGTH, 0.0
    if beam.slab and grid is not None:
        length = width = length + beam.slab.thickness
    elif plate := next((plate for plate in beam.plates if abs(plate.x - x) < 1e-6), None):
        length, width = load.bearing or 0.0, plate.width
    grid = mesh.top_flange if grid is None else grid
    reach = min(length / 2, *(abs(end - x) for end in beam.piece_at(x)))
    _spread(mesh, grid, statics.Patch(x - reach, x + reach, load.value), width, nodal)


def applied_loads(beam: Beam, mesh: Mesh) -> np.ndarray:
    """The file's loads, (nodes, 6). They act on the slab where there is one, and else on the top flange."""
    nodal = np.zeros((len(mesh.nodes), 6))
    edges = [x for piece in beam.slab_pieces for x in piece]
    for load, (start, end, force) in zip(beam.carried_loads, statics.applied(beam)):
        if start == end:
            _point_load(beam, mesh, load, start, nodal)
        for a, b in pairwise(sorted({start, end, *(x for x in edges if start < x < end)})):
            grid = slab_under(mesh, (a + b) / 2)
            grid, width = (mesh.top_flange, 0.0) if grid is None else (grid, beam.analysis.stud_patch)
            _spread(mesh, grid, statics.Patch(a, b, force * (b - a) / (end - start)), width, nodal)
    return nodal


def dead_loads(beam: Beam, mesh: Mesh) -> np.ndarray:
    """Self-weight, (nodes, 6). The slab's acts over the beam: its span between beams is not what is studied."""
    nodal = np.zeros((len(mesh.nodes), 6))
    for start, end, force in statics.steel_weight(beam):
        for grid in (mesh.top_flange, mesh.bottom_flange):
            _spread(mesh, grid, statics.Patch(start, end, force / 2), 0.0, nodal)
    for load in statics.slab_weight(beam):
        slab = slab_under(mesh, (load.start + load.end) / 2)
        assert slab is not None
        _spread(mesh, slab, load, beam.analysis.stud_patch, nodal)
    return nodal
