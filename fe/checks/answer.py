"""What the checks are given."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from vierendeel.cases import member, statics
from vierendeel.cases.beam import Beam
from vierendeel.cases.curves import Law
from vierendeel.cases.history import State
from vierendeel.cases.steel import PLATES
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.model.assembly import Model
from vierendeel.meshes.parts import Part

Plate = tuple[str, str]  # one of PLATES


def in_state(beam: Beam, state: State) -> Beam:
    """What the file says carries the loads then, at the temperature that it has."""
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
        return in_state(self.file, self.stop.state)

    @cached_property
    def laws(self) -> dict[Plate, Law]:
        return {plate: self.beam.law(*plate) for plate in PLATES}

    @cached_property
    def actions(self) -> statics.Actions:
        """Of the file's loads. Only the forces that statics leaves open come from the model."""
        return self.stop.actions(self.file)

    @cached_property
    def elements(self) -> dict[Plate, np.ndarray]:
        """Which of the model's belong to each plate."""
        part, height = self.model.mesh.part, self.model.centres[:, 1]
        in_top_half = height > self.file.section.bottom.depth
        return {
            ("top", "flange"): part == Part.TOP_FLANGE,
            ("top", "web"): (part == Part.WEB) & in_top_half,
            ("bottom", "flange"): part == Part.BOTTOM_FLANGE,
            ("bottom", "web"): (part == Part.WEB) & ~in_top_half,
        }

    def stress_at(self, plate: Plate, plastic_strain: np.ndarray | float) -> np.ndarray:
        """By the file's curve."""
        strains, stresses = np.transpose(self.laws[plate].curve)
        return np.asarray(np.interp(plastic_strain, strains, stresses))
