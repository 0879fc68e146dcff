"""The answer that the self-checks are given: the beam's file, and its model where the analysis stopped."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import State
from vierendeel.cases.mechanics import member, statics
from vierendeel.cases.mechanics.curves import Law
from vierendeel.cases.schema.steel import PLATES
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.meshes.parts import Part

Plate = int  # its place in `Beam.laws`


def in_state(beam: Beam, state: State) -> Beam:
    """Return the beam that carries the loads in this state, by its file: with or without its slab, and as hot."""
    acting = member.acting(beam, state)
    if beam.temperature or beam.analysis.find == "critical-temperature":
        return acting.heated(state.temperature, like=beam.temperature)
    return acting


@dataclass(frozen=True)
class Answer:
    """The `file`, which every expected value comes from, and the `model` in the state at which it stopped."""

    file: Beam
    model: Model
    stop: Snapshot

    @cached_property
    def beam(self) -> Beam:
        """The file's beam in the state at which the analysis stopped."""
        return in_state(self.file, self.stop.state)

    @cached_property
    def laws(self) -> dict[Plate, Law]:
        """The stress-strain curve of each plate, in that state."""
        return dict(enumerate(self.beam.laws))

    @cached_property
    def actions(self) -> statics.Actions:
        """The internal forces under the file's loads. Only those that statics leaves open come from the model."""
        return self.stop.actions(self.file)

    @cached_property
    def elements(self) -> dict[Plate, np.ndarray]:
        """For each plate, a mask of the model's elements that lie in it."""
        part = self.model.mesh.part
        x, y, _ = self.model.centres.T
        found: list[np.ndarray] = []
        middle = self.model.mesh.middle
        for stretch in self.file.profile.stretches:
            own_x = x if stretch.start < middle else 2 * middle - x  # a half model has only its image
            along = (stretch.start < own_x) & (own_x < stretch.end)
            in_top_half = y > np.interp(own_x, stretch[:2], (stretch.first.seam, stretch.last.seam))
            inside = {
                ("top", "flange"): part == Part.TOP_FLANGE,
                ("top", "web"): (part == Part.WEB) & in_top_half,
                ("bottom", "flange"): part == Part.BOTTOM_FLANGE,
                ("bottom", "web"): (part == Part.WEB) & ~in_top_half,
            }
            found += [along & inside[plate] for plate in PLATES]
        return dict(enumerate(found))

    def stress_at(self, plate: Plate, plastic_strain: np.ndarray | float) -> np.ndarray:
        """Return a plate's stress at this plastic strain, by the file's curve."""
        strains, stresses = np.transpose(self.laws[plate].curve)
        return np.asarray(np.interp(plastic_strain, strains, stresses))
