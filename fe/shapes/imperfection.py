"""The imperfect shapes to be tried. The lowest load among them is the answer.

A file may state one mode or a sum of shapes. If it does not, every part bulges in its own local mode, and the member
bows in the global mode that costs it most. Where another mode or the other sign could cost more, that is tried too.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from vierendeel.cases import plastic, statics
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.fe.shapes import stated
from vierendeel.fe.shapes.bows import Bow, Member
from vierendeel.fe.shapes.bulges import Bulges, bulges
from vierendeel.fe.solution import Modes
from vierendeel.fe.summary import Imperfection

RIVAL = 0.5  # of the greatest loss. A bow that costs more than this may prove the worse once the beam yields
SLIGHT = 0.03  # a loss below which it does not matter which bow is taken
MOST_BOWS = 3
INTERACTING = 5.0  # local critical load over the member's first yield, below which a bulge can help or hinder a bow
SAME_MODE = 0.9  # a first critical load this near to the global estimate, which errs high, belongs to that mode
STATED_TOLERANCE = 1e-5  # of the eigenvalues, when a file chooses modes


class Shape(NamedTuple):
    """`offsets` is (nodes, 3), or None for a perfect model."""

    offsets: np.ndarray | None = None
    used: Imperfection | None = None


class Shapes:
    """`modes` are those found on the way. The critical load factors are infinite where there is none."""

    def __init__(self, elastic: Elastic) -> None:
        self.elastic, self.model, beam = elastic, elastic.model, elastic.model.beam
        self._spatial = self.model.mesh.model == "shell" and bool(beam.imperfection)
        chosen = [shape.mode or 1 for shape in beam.imperfections if shape.shape == "mode"]
        if beam.analysis.states_imperfection:
            chosen.append(beam.analysis.imperfection_mode)
        self.modes: Modes | None = None
        if self._spatial:
            self.modes = elastic.modes(max(chosen), STATED_TOLERANCE) if chosen else elastic.first_mode()
        self.critical = float(self.modes.load_factors[0]) if self.modes else math.inf
        self._load_factor = min(elastic.first_yield, self.critical)
        self._members = [Member(self.model, elastic.pencil, self._load_factor, way) for way in self._directions()]
        estimate = min((member.critical() for member in self._members), default=math.inf)
        self.global_critical = min(self.critical, estimate) if self.critical > SAME_MODE * estimate else estimate

    def _directions(self) -> list[int]:
        model = self.model
        if model.is_post or model.mesh.middle < np.inf or not model.beam.imperfection:
            return []
        directions = [UZ] if self._spatial else []
        if any(statics.at(model.beam, state.shares).thrust > 0 for state in plastic.extreme_states(model.beam)):
            directions.append(UY)
        return directions

    def to_try(self) -> list[Shape]:
        beam = self.model.beam
        if beam.imperfections:
            return [self._stated()]
        if self.modes and beam.analysis.states_imperfection:
            offsets = beam.analysis.imperfection_sign * beam.imperfection * self.modes.shapes[-1]
            return [Shape(offsets, Imperfection("mode", beam.analysis.imperfection_mode, beam.imperfection))]
        return list(self._in_every_part()) or [Shape()]

    def _stated(self) -> Shape:
        model, settings = self.model, self.model.beam.analysis
        shapes = [shape for shape in model.beam.imperfections if self._spatial or stated.in_plane(shape)]
        if not shapes:
            return Shape()
        scale = settings.imperfection_scale
        offsets = np.sum([stated.offsets_of(model, shape, self.modes) for shape in shapes], axis=0)
        bow, other = (
            scale
            * max(
                (stated.amplitude_of(model, shape) for shape in shapes if (shape.shape == "bow") == bows), default=0.0
            )
            for bows in (True, False)
        )
        return Shape(settings.imperfection_sign * scale * offsets, Imperfection("stated", None, other, bow))

    def _bows(self) -> list[Bow]:
        """The worst, with its rivals, and the worst of the bare steel's stage."""
        found = sorted((bow for member in self._members for bow in member.bows()), key=lambda bow: bow.first_yield)
        chosen = found[:1]
        for bow in found[1:]:
            mirrored = bow.amplitude == chosen[-1].amplitude and math.isclose(bow.loss, chosen[-1].loss, rel_tol=0.01)
            if bow.loss > max(RIVAL * found[0].loss, SLIGHT) and not mirrored:
                chosen.append(bow)
        if self.elastic.bare and self._spatial and self.model.mesh.middle == np.inf:
            early = Member(self.model, self.elastic.bare, 1.0, UZ).bows()
            return chosen[: MOST_BOWS - 1] + sorted(early, key=lambda bow: bow.first_yield)[:1]
        return chosen[:MOST_BOWS]

    def _signs(self, local: Bulges, bow: Bow | None) -> list[tuple[int, int]]:
        """Of the whole shape, and of the bulges against the bow. Flats on one side make the two sides differ."""
        beam = self.model.beam
        one_sided = self._spatial and any(hole.reinforcement and hole.reinforcement.sides == 1 for hole in beam.holes)
        free = one_sided and beam.analysis.stated_sign is None
        interacting = bow and bow.loss > SLIGHT and local.critical < INTERACTING * bow.first_yield
        wholes = (1, -1) if free else (beam.analysis.imperfection_sign,)
        return [(whole, against) for whole in wholes for against in ((1, -1) if interacting else (1,))]

    def _in_every_part(self) -> Iterator[Shape]:
        model, scale = self.model, self.model.beam.analysis.imperfection_scale
        local = Bulges(np.zeros_like(model.nodes), 0.0, math.inf)
        if self._spatial:
            local = bulges(model, self.elastic.pencil, self._load_factor)
        straight: list[Bow | None] = [None] if self._spatial else []
        for bow in self._bows() or straight:
            used = Imperfection("every-part", None, scale * local.largest, scale * bow.amplitude if bow else 0.0)
            for whole, against in self._signs(local, bow):
                yield Shape(whole * scale * (against * local.offsets + (bow.offsets if bow else 0.0)), used)
