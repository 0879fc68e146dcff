"""Supports, lateral restraint and nodal loads of the beam model."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases import member, plastic, statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares, history
from vierendeel.cases.loads import Load
from vierendeel.fe.core.springs import LINEAR
from vierendeel.fe.model import ends
from vierendeel.fe.model.connection import Link, slab_under, tie
from vierendeel.fe.model.spreading import (
    RX,
    RY,
    RZ,
    UX,
    UY,
    UZ,
    across_width,
    nearest_rows,
    of_nodes,
    on_web_line,
    patch,
)
from vierendeel.meshes.mesh import Mesh

ON_NODE = 1.0  # mm, within which a brace acts at a node


class Boundary(NamedTuple):
    """`fixed` is (nodes, 6), and `loads` has such an array for each group of the beam's history."""

    fixed: np.ndarray
    links: list[Link]
    loads: np.ndarray


def support_rows(beam: Beam, mesh: Mesh) -> list[np.ndarray]:
    """The nodes across the bottom flange at each support that the mesh has."""
    return [nearest_rows(mesh, mesh.bottom_flange, x)[0] for x in beam.supports if x < mesh.middle]


def _fixed(beam: Beam, mesh: Mesh) -> np.ndarray:
    """A pin and rollers across the bottom flange, and the lateral restraints."""
    fixed, (x, _, z) = np.zeros((len(mesh.nodes), 6), dtype=bool), mesh.nodes.T
    rows = np.array(support_rows(beam, mesh))
    fixed[mesh.centre_line(rows[:1]), UX] = mesh.middle == np.inf
    fixed[np.ix_(x == mesh.middle, [UX, RY, RZ])] = True
    fixed[rows, UY] = not beam.support_bearing
    if mesh.half or mesh.model == "plane":
        fixed[np.ix_(z == 0, [UZ, RX, RY])] = True
        return fixed
    for flange, grid in (("top", mesh.top_flange), ("bottom", mesh.bottom_flange)):
        line, places = mesh.centre_line(grid), beam.braced(flange)
        fixed[line if places is None else line[_on_nodes(x[line], places).any(axis=1)], UZ] = True
    return fixed


def _on_nodes(x: np.ndarray, places: Sequence[float]) -> np.ndarray:
    """(nodes, places)."""
    return np.abs(x[:, None] - places) < ON_NODE


def _braces(beam: Beam, mesh: Mesh) -> Iterator[Link]:
    """Those between two nodes. To hold both nodes would keep the flange from turning on plan."""
    for flange, grid in (("top", mesh.top_flange), ("bottom", mesh.bottom_flange)):
        places = [x for x in beam.braced(flange) or () if x <= mesh.middle]
        on_nodes = _on_nodes(mesh.nodes[grid[:, 0], 0], places)
        for i, x in enumerate(places):
            if not on_nodes[:, i].any():
                yield tie(beam, x, on_web_line(mesh, grid, x, UZ))


def _floor(beam: Beam, mesh: Mesh) -> Iterator[Link]:
    """A slab that holds the top flange runs on to other beams, which keep it level as the bottom flange buckles."""
    with_slab = [state for state in plastic.extreme_states(beam) if state.slab_acts]
    if mesh.slabs and beam.braced("top") is None and member.free_and_pressed(beam, with_slab):
        for row in (row for grid in mesh.slabs for row in grid):
            yield tie(beam, mesh.nodes[row[0], 0], of_nodes(row[[0, -1]], UY, [0.1, -0.1]))


def _forks(beam: Beam, mesh: Mesh) -> list[Link]:
    """A fork keeps both flanges from twisting, and leaves a bare web free to buckle between them."""
    grids = [mesh.top_flange, *[mesh.bottom_flange] * bool(beam.support_bearing)]
    return [
        tie(beam, x, of_nodes(nearest_rows(mesh, grid, x)[0, [0, -1]], UY, [1.0, -1.0]))
        for x in beam.supports
        if x < mesh.middle and not beam.plate_at(x)
        for grid in grids
    ]


def _bearings(beam: Beam, mesh: Mesh) -> list[Link]:
    """Supports with a bearing length press evenly and let the beam turn: a stiff spring holds their mean deflection."""
    if not (length := beam.support_bearing):
        return []
    grid, stiffness = mesh.bottom_flange, 1e3 * beam.steel.E * beam.profile.deepest.bottom.web_thickness
    across = across_width(mesh, grid, 0.0, 0.0)
    return [
        Link("support", x, LINEAR, stiffness, patch(mesh, grid, x - length / 2, x + length / 2, across, UY))
        for x in beam.supports
        if x < mesh.middle
    ]


class _Loads:
    """Adds forces to `nodal`. Unless the slab `acts`, all of them go to the steel."""

    def __init__(self, beam: Beam, mesh: Mesh, acts: bool = True) -> None:
        self.beam, self.mesh, self.acts = beam, mesh, acts
        self.nodal = np.zeros((len(mesh.nodes), 6))

    def _spread(self, grid: np.ndarray, load: statics.Patch, width: float) -> None:
        mesh = self.mesh
        gauge = patch(mesh, grid, load.start, load.end, across_width(mesh, grid, load.start, width), UY)
        self.nodal.ravel()[gauge.unknowns] -= load.force * gauge.weights / (1 if mesh.middle == np.inf else 2)

    def _on_steel(self, load: statics.Patch, share: float, width: float = 0.0) -> None:
        """The flanges share it by the lever rule, so it falls as a load at its level does when the beam twists."""
        self._spread(self.mesh.top_flange, load._replace(force=share * load.force), width)
        self._spread(self.mesh.bottom_flange, load._replace(force=(1 - share) * load.force), width)

    def _slab_for(self, load: Load, x: float) -> np.ndarray | None:
        on_top = load.height in (None, "top") or self.beam.level_of(load, x) > self.beam.depth
        return slab_under(self.mesh, x) if self.acts and on_top else None

    def _point(self, load: Load, x: float) -> None:
        """It bears on the slab, spreading at 45 degrees to its mid-depth, or on a stiffener, or on the bare flange."""
        beam, slab = self.beam, self._slab_for(load, x)
        length, width = load.bearing_length, 0.0
        if beam.slab and slab is not None:
            length = width = length + beam.slab.thickness
        elif plate := beam.plate_at(x):
            length, width = load.bearing or 0.0, plate.width
        reach = min(length / 2, *(abs(end - x) for end in beam.piece_at(x)))
        spread = statics.Patch(x - reach, x + reach, load.value)
        if slab is None:
            self._on_steel(spread, beam.lever_share(load), width)
        else:
            self._spread(slab, spread, width)

    def _line(self, load: Load, start: float, end: float) -> None:
        edges = [
            *(x for piece in self.beam.slab_pieces for x in piece),
            *self.beam.profile.samples(statics.TAPER_STEPS),
        ]
        for a, b in pairwise(sorted({start, end, *(x for x in edges if start < x < end)})):
            part, slab = statics.Patch(a, b, load.value * (b - a)), self._slab_for(load, (a + b) / 2)
            if slab is None:
                self._on_steel(part, self.beam.lever_share(load, (a + b) / 2))
            else:
                self._spread(slab, part, self.beam.analysis.stud_patch)

    def add(self, loads: Sequence[Load]) -> "_Loads":
        for load in loads:
            if load.x is not None:
                self._point(load, load.x)
            elif load.transverse:
                self._line(load, *load.extent(self.beam.ends))
        ends.add_forces(self.beam, self.mesh, statics.released(self.beam, loads), self.nodal)
        return self


def of_beam(beam: Beam, mesh: Mesh) -> Boundary:
    groups = zip(Shares._fields, history(beam).groups)
    loads = [_Loads(beam, mesh, acts=name in ("held", "growing")).add(group).nodal for name, group in groups]
    links = _bearings(beam, mesh) + ends.links(beam, mesh)
    if mesh.model == "shell" and not mesh.half:
        links += [*_forks(beam, mesh), *_braces(beam, mesh), *_floor(beam, mesh)]
    return Boundary(_fixed(beam, mesh), links, np.array(loads))
