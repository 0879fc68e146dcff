"""The formula for the slab's shear through its depth. It is a limit with `slab_shear = "design-guide"`, or an event.

AISC Design Guide 2, Eq. 3-21, lets the slab and the tee under it carry V_c + V_pt. Until the slab itself has reached
V_c the steel can take more. So the share of the limit that is used at a cross-section is

    min(|V_slab| / V_c, |V_slab + V_tee| / (V_c + V_pt))

It is read at the centre of each opening. It is also read one depth from each support and point load, where the whole
plain web counts as that tee.
"""

import math
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.history import State
from vierendeel.cases.mechanics import plastic, statics
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import nodal_state, section_cut
from vierendeel.fe.records.section_forces import SectionCut


class _Section(NamedTuple):
    """A cross-section at which the limit is read. `hole` is None where the web is plain."""

    cut: SectionCut
    hole: Hole | None


def _steel_resistance(beam: Beam, x: float, hole: Hole | None) -> float:
    """Return V_pt of the top tee, or the plastic shear resistance of a plain web, at the beam's temperature."""
    section = beam.profile.at(x)
    strength = beam.law("top", "web", x).strength
    if hole is None:
        return plastic.shear_resistance(section) * strength / section.top.fy_web
    tee_depth = beam.depth - hole.y - hole.equivalent_height / 2
    return section.top.web_thickness * tee_depth * strength / math.sqrt(3)


class SlabShear:
    """The gauge of that limit in one model. `resistance` is V_c."""

    def __init__(self, model: Model) -> None:
        beam = model.beam
        assert beam.slab
        self._beam = beam
        self.resistance = beam.slab.shear_resistance
        places: list[tuple[float, Hole | None]] = [(hole.x, hole) for hole in beam.holes]
        for force in (*beam.supports, *beam.point_loads):
            for x in (force - beam.profile.at(force).depth, force + beam.profile.at(force).depth):
                if not any(hole.left < x < hole.right for hole in beam.holes):
                    places.append((x, None))
        start, end = beam.ends
        modelled = [(x, hole) for x, hole in places if start < x < min(end, model.mesh.middle)]
        sections = [_Section(section_cut(model, x), hole) for x, hole in modelled]
        self._sections = [section for section in sections if "slab" in section.cut.parts]

    def read(self, model: Model, state: State) -> tuple[float, float | None]:
        """Return the greatest share of the limit in the model's last evaluation, and its place."""
        nodal = nodal_state(model)
        actions = statics.at(self._beam, state.shares)
        readings: list[tuple[float, float | None]] = []
        for cut, hole in self._sections:
            shears = cut.shears(nodal, state.shares, actions)
            steel = shears.get("top_tee", 0.0)
            if hole is None:
                steel += shears.get("bottom_tee", 0.0)
            of_slab = abs(shears["slab"]) / self.resistance
            together = abs(shears["slab"] + steel) / (self.resistance + _steel_resistance(model.beam, cut.x, hole))
            readings.append((min(of_slab, together), cut.x))
        return max(readings, key=lambda reading: reading[0], default=(0.0, None))
