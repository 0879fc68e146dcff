"""The gauge of the slab's shear through its depth, which the shell itself does not bound.

AISC Design Guide 2, Eq. 3-21, lets the slab and the tee under it carry V_c + V_pt. The limit is reached when both
together do, and the slab itself has reached V_c: until then the steel can take more. Where the web is plain, all of it
counts as that tee.
"""

from typing import NamedTuple

import numpy as np

from vierendeel.cases.mechanics import plastic
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY
from vierendeel.fe.records.section_forces import crossing, owners

HAIR = 1e-6  # mm


class Cut(NamedTuple):
    """`slab` and `steel` number the corners whose vertical forces add up to twice the shear in each.

    They are those of two cuts, a hair to either side of x, since a node may lie there.
    """

    x: float
    slab: np.ndarray
    steel: np.ndarray
    steel_resistance: float


class SlabShear:
    def __init__(self, model: Model) -> None:
        beam, self._model = model.beam, model
        assert beam.slab
        corners = model.mesh.nodes[model.mesh.quads.T, 0]
        self._starts, self._ends = corners.min(axis=0), corners.max(axis=0)
        self.resistance, cuts = beam.slab.shear_resistance, []
        for hole in beam.holes:
            web = beam.profile.at(hole.x).top.web_thickness * beam.law("top", "web", hole.x).strength / np.sqrt(3)
            cuts.append(self._cut(hole.x, hole.y, web * (beam.depth - hole.y - hole.equivalent_height / 2)))
        beside = (x + side * beam.profile.at(x).depth for x in (*beam.supports, *beam.point_loads) for side in (-1, 1))
        for x in (x for x in beside if not any(hole.left < x < hole.right for hole in beam.holes)):
            section = beam.profile.at(x)
            whole = plastic.shear_resistance(section) * beam.law("top", "web", x).strength / section.top.fy_web
            cuts.append(self._cut(x, -np.inf, whole))
        self.cuts = [cut for cut in cuts if len(cut.slab)]

    def _cut(self, x: float, split: float, steel_resistance: float) -> Cut:
        mesh = self._model.mesh
        near = np.flatnonzero((self._starts < x + HAIR) & (self._ends >= x - HAIR))
        corners, owner = 4 * near[:, None] + np.arange(4), owners(mesh.nodes, mesh.quads[near], mesh.part[near], split)
        sides = [crossing(mesh.nodes[:, 0] < x + side * HAIR, mesh.quads[near]) for side in (-1, 1)]
        slab, top_tee = (np.concatenate([corners[own & (owner == i)[:, None]] for own in sides]) for i in (0, 1))
        return Cut(x, slab, top_tee, steel_resistance)

    def shares(self, vertical: np.ndarray) -> list[float]:
        """Of the limit at each cut, from the vertical forces (elements, 4) on the corners."""
        found = []
        for cut in self.cuts:
            slab, steel = vertical.ravel()[cut.slab].sum() / 2, vertical.ravel()[cut.steel].sum() / 2
            together = abs(slab + steel) / (self.resistance + cut.steel_resistance)
            found.append(float(min(abs(slab) / self.resistance, together)))
        return found

    def read(self) -> float:
        """In the model's last evaluation."""
        return max(self.shares(self._model.gather("forces")[:, :, UY]), default=0.0)
