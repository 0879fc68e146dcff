"""The nodal loads of the beam model, together with its supports."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import Shares, history
from vierendeel.cases.mechanics import statics
from vierendeel.cases.schema.loads import Load
from vierendeel.fe.model import ends, supports
from vierendeel.fe.model.connection import Link, slab_under
from vierendeel.fe.model.spreading import UY, across_width, patch
from vierendeel.meshes.mesh import Mesh


class Boundary(NamedTuple):
    """The boundary conditions of a model: its fixed unknowns, the springs of its restraints, and its loads.

    `fixed` is (nodes, 6), and `loads` has such an array for each group of the beam's history.
    """

    fixed: np.ndarray
    links: list[Link]
    loads: np.ndarray


class _Loads:
    """The consistent nodal forces, `nodal`, of one group of loads. Unless the slab acts, all go to the steel."""

    def __init__(self, beam: Beam, mesh: Mesh, slab_acts: bool = True) -> None:
        self.beam = beam
        self.mesh = mesh
        self.slab_acts = slab_acts
        self.nodal = np.zeros((len(mesh.nodes), 6))

    def _spread(self, grid: np.ndarray, load: statics.Patch, width: float) -> None:
        """Spread a downward force evenly over its length, and over a central band of this width."""
        mesh = self.mesh
        gauge = patch(mesh, grid, load.start, load.end, across_width(mesh, grid, load.start, width), UY)
        halves = 1 if mesh.middle == np.inf else 2  # a half model is given the loads of both halves, folded onto it
        self.nodal.ravel()[gauge.unknowns] -= load.force * gauge.weights / halves

    def _on_steel(self, load: statics.Patch, share: float, width: float = 0.0) -> None:
        """Put this share of a load on the top flange, and the rest on the bottom one.

        With the share of the lever rule, it falls as a load at its own level does when the beam twists.
        """
        self._spread(self.mesh.top_flange, load._replace(force=share * load.force), width)
        self._spread(self.mesh.bottom_flange, load._replace(force=(1 - share) * load.force), width)

    def _slab_for(self, load: Load, x: float) -> np.ndarray | None:
        """Return the grid of the slab on which a load bears at x, or None if it bears on the steel."""
        on_top = load.height in (None, "top") or self.beam.level_of(load, x) > self.beam.depth
        return slab_under(self.mesh, x) if self.slab_acts and on_top else None

    def _point(self, load: Load, x: float) -> None:
        """Add a point load, on the slab, a stiffener or the bare flange. A slab spreads it at 45° to its mid-depth."""
        beam = self.beam
        slab = self._slab_for(load, x)
        if beam.slab and slab is not None:
            length = width = load.bearing_length + beam.slab.thickness
        elif plate := beam.plate_at(x):
            length = load.bearing or 0.0
            width = plate.width
        else:
            length = load.bearing_length
            width = 0.0
        reach = min(length / 2, *(abs(end - x) for end in beam.piece_at(x)))
        spread = statics.Patch(x - reach, x + reach, load.value)
        if slab is None:
            self._on_steel(spread, beam.lever_share(load), width)
        else:
            self._spread(slab, spread, width)

    def _line(self, load: Load, start: float, end: float) -> None:
        """Add a uniform load, in pieces that end where the slab or the section changes."""
        edges = [
            *(x for piece in self.beam.slab_pieces for x in piece),
            *self.beam.changes(statics.TAPER_STEPS),
        ]
        for a, b in pairwise(sorted({start, end, *(x for x in edges if start < x < end)})):
            part = statics.Patch(a, b, load.value * (b - a))
            slab = self._slab_for(load, (a + b) / 2)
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


def nodal_loads(beam: Beam, mesh: Mesh, loads: Sequence[Load]) -> np.ndarray:
    """Return the nodal forces (nodes, 6) of these loads on the finished beam."""
    return _Loads(beam, mesh).add(loads).nodal


def of_beam(beam: Beam, mesh: Mesh) -> Boundary:
    """Return the boundary conditions of a whole beam."""
    groups = zip(Shares._fields, history(beam).groups)
    loads = [_Loads(beam, mesh, slab_acts=name in ("held", "growing")).add(group).nodal for name, group in groups]
    links = [*supports.support_springs(beam, mesh), *ends.links(beam, mesh), *supports.lateral_ties(beam, mesh)]
    return Boundary(supports.fixed_unknowns(beam, mesh), links, np.array(loads))
