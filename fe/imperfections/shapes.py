"""The imperfect shapes to be tried. The lowest load among them is the answer.

A file may state one mode or a sum of shapes. If it does not, every part bulges in its own local mode, and the member
bows in the global mode that costs it most. Once its load is known, every bow that could matter there is tried too.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from vierendeel.cases.history import Stage, history
from vierendeel.cases.mechanics import curves, plastic, statics
from vierendeel.fe.imperfections import stated
from vierendeel.fe.imperfections.candidate_modes import candidate_modes
from vierendeel.fe.imperfections.global_modes import GlobalImperfection, Member
from vierendeel.fe.imperfections.local_modes import LocalImperfections, bulges
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.fe.records.solution import Modes
from vierendeel.fe.records.summary import Imperfection

SLIGHT = 0.03  # a loss below which it does not matter which way the bulges lean
NEGLIGIBLE = 0.02  # of the loads that grow: by which a bow must bring yield nearer, to be worth an analysis
INTERACTING = 5.0  # local critical load over the member's first yield, below which a bulge can help or hinder a bow
SAME_MODE = 0.9  # a first critical load this near to the global estimate, which errs high, belongs to that mode
STATED_TOLERANCE = 1e-5  # of the eigenvalues, when a file chooses modes


class ImperfectShape(NamedTuple):
    """`offsets` is (nodes, 3), or None for a perfect model."""

    offsets: np.ndarray | None = None
    used: Imperfection | None = None
    bow: GlobalImperfection | None = None
    signs: tuple[int, int] = (1, 1)  # of the whole shape, and of the bulges against the bow


class ImperfectShapes:
    """`modes` are those found on the way. The critical load factors are infinite where there is none."""

    def __init__(self, elastic: Elastic) -> None:
        self.elastic, self.model, beam = elastic, elastic.model, elastic.model.beam
        self._spatial = self.model.mesh.model == "shell" and bool(beam.imperfection)
        chosen = [shape.mode or 1 for shape in beam.imperfections if shape.shape == "mode"]
        if beam.analysis.states_imperfection:
            chosen.append(beam.analysis.imperfection_mode)
        # If the held loads buckle it, they give the modes. A web that has buckled may still carry more.
        buckled = self._spatial and elastic.pencil.buckles_under_dead
        pencil = elastic.pencil.of_dead_alone() if buckled else elastic.pencil
        self.modes: Modes | None = None
        if self._spatial:
            self.modes = elastic.modes(pencil, max(chosen), STATED_TOLERANCE) if chosen else elastic.first_mode(pencil)
        first = float(self.modes.load_factors[0]) if self.modes else math.inf
        self.critical, self._held_critical = (0.0, first) if buckled else (first, math.inf)
        self._load_factor = min(elastic.first_yield, self.critical or math.inf)
        self._members = [Member(self.model, elastic.pencil, self._load_factor, way) for way in self._directions()]
        self._held_members = [member.at(0.0) for member in self._members if elastic.pencil.under_dead.any()]
        self._bare_members = []
        if elastic.bare and self._spatial and self.model.mesh.middle == np.inf:
            self._bare_members.append(Member(self.model, elastic.bare, 1.0, UZ))

    @cached_property
    def global_critical(self) -> float:
        """The load factor at which the member buckles as a whole."""
        if self._reserves["held"] <= 1:
            return 0.0
        held, estimate = self.elastic.pencil.held_size, min(map(Member.critical, self._members), default=math.inf)
        same_mode = self.critical and self.critical + held > SAME_MODE * (estimate + held)
        return min(self.critical, estimate) if same_mode else estimate

    @cached_property
    def _reserves(self) -> dict[str, float]:
        """For each stage that has an end, the multiple of the loads there at which the member buckles as a whole."""
        members = {"steel": self._bare_members, "held": self._held_members, "growing": []}
        if not history(self.model.beam).growth.open_ended:
            members["growing"] = [member.at(1.0) for member in self._members]
        found = {name: min(map(Member.reserve, own), default=math.inf) for name, own in members.items()}
        if self._held_critical > SAME_MODE * found["held"]:
            found["held"] = min(found["held"], self._held_critical)
        return found | {"heat": found["growing" if members["growing"] else "held"], "construction": math.inf}

    def stiffening(self, temperature: float) -> float:
        """The modulus of the flanges when the hottest plate is at this temperature, over that of the model."""
        if not (own := self.model.beam.temperature):
            return 1.0
        stated = self.model.stated_heat or own
        now, built = (
            sum(curves.reduction(curves.K_E, heat.of(part)) for part in ("top_flange", "bottom_flange"))
            for heat in (stated.scaled_to(temperature), own)
        )
        return now / built

    def critical_ratio(self, stage: Stage, progress: float) -> float:
        """The whole load at that point of a stage, over the one at which the member buckles."""
        if stage.name == "heat":
            return 1 / (self._reserves["heat"] * self.stiffening(stage.at(progress).temperature))
        before = self._carried_before(stage)
        if stage.open_ended:
            return (before + progress) / (before + self.global_critical)
        return (before + progress) / ((before + 1) * self._reserves[stage.name] * self.stiffening(curves.ROOM))

    def _carried_before(self, stage: Stage) -> float:
        """The load at the start of a stage, in multiples of what it adds."""
        if stage.name == "growing":
            return self.elastic.pencil.held_size
        before, added = (float(np.abs(self.model.external(each)).sum()) for each in (stage.start.shares, stage.change))
        return before / added if added else 0.0

    @property
    def nonlinear_from(self) -> float:
        """The whole load at first yield or at buckling, whichever is lower, in multiples of the loads that grow."""
        held = self.elastic.pencil.held_size
        return min(self.elastic.first_yield, held + self.critical, held + self.global_critical)

    def nonlinear_in(self, stage: Stage) -> float:
        """The same, in multiples of what a stage adds."""
        if stage.name == "growing":
            return self.nonlinear_from
        critical = min(self._reserves[stage.name], self._held_critical if stage.name == "held" else math.inf)
        return min(self.elastic.first_yield_in(stage), (self._carried_before(stage) + 1) * critical)

    def _directions(self) -> list[int]:
        model = self.model
        if model.is_post or model.mesh.middle < np.inf or not model.beam.imperfection:
            return []
        directions = [UZ] if self._spatial else []
        if any(statics.at(model.beam, state.shares).thrust > 0 for state in plastic.extreme_states(model.beam)):
            directions.append(UY)
        return directions

    @property
    def are_stated(self) -> bool:
        beam = self.model.beam
        return bool(beam.imperfections or (self.modes and beam.analysis.states_imperfection))

    def first_to_try(self) -> list[ImperfectShape]:
        beam = self.model.beam
        if beam.imperfections:
            return [self._stated()]
        if self.modes and beam.analysis.states_imperfection:
            offsets = beam.analysis.imperfection_sign * beam.imperfection * self.modes.shapes[-1]
            return [ImperfectShape(offsets, Imperfection("mode", beam.analysis.imperfection_mode, beam.imperfection))]
        bows = (bow for member in self._members for bow in member.bows())
        worst = min(bows, key=lambda bow: bow.first_yield, default=None)
        return self._in_every_part(worst) if worst or self._spatial else [ImperfectShape()]

    def also_to_try(self, load_factor: float, tried: Sequence[ImperfectShape]) -> list[ImperfectShape]:
        """For a beam that has reached this load factor with the worst of the shapes `tried`."""
        bows = [] if self.are_stated else self.bows_that_matter(load_factor, [each.bow for each in tried if each.bow])
        return [shape for _, bow in bows for shape in self._in_every_part(bow)]

    def bows_that_matter(
        self, load_factor: float, tried: Sequence[GlobalImperfection] = ()
    ) -> list[tuple[Member, GlobalImperfection]]:
        """At this load factor, under the held loads, or on the bare steel."""
        growing_share = load_factor / (load_factor + self.elastic.pencil.held_size) if load_factor else 0.0
        states = [(member.at(load_factor), NEGLIGIBLE * growing_share) for member in self._members if load_factor]
        states += [(member, NEGLIGIBLE) for member in self._held_members + self._bare_members]
        found: list[tuple[Member, GlobalImperfection]] = []
        for member, tolerance in states:
            found += [(member, bow) for bow in candidate_modes(member, [*tried, *(bow for _, bow in found)], tolerance)]
        return found

    def like(self, shape: ImperfectShape, coarse: "ImperfectShapes", load_factor: float) -> ImperfectShape:
        """The shape of another mesh of the same beam, which reached this load factor, found anew on this one."""
        if self.are_stated or not shape.used:
            own = self.first_to_try()[0]
        else:
            own = self._with_signs(shape.bow and self._like_bow(shape.bow, coarse, load_factor), *shape.signs)
        return own._replace(used=own.used and replace(own.used, tried=shape.used.tried if shape.used else 1))

    def _like_bow(
        self, bow: GlobalImperfection, coarse: "ImperfectShapes", load_factor: float
    ) -> GlobalImperfection | None:
        """The nearest, by the movement of the flanges."""
        wanted = coarse._members[0].along_flanges(bow)
        members = [*self._members, *(member.at(load_factor) for member in self._members)]
        members = [m for m in members + self._held_members + self._bare_members if m.direction == bow.direction]
        bows = [own for member in members for own in member.bows()]
        if bow.direction == UZ:
            bows += [own._replace(offsets=-own.offsets) for own in bows]
        return min(bows, key=lambda own: np.abs(members[0].along_flanges(own) - wanted).sum(), default=None)

    @property
    def states_higher_mode(self) -> bool:
        return self.modes is not None and len(self.modes.load_factors) > 1

    def local_reserves(self, load_factor: float) -> np.ndarray:
        """For each node, the multiple of the loads at this factor that buckles the part which it is in."""
        held = self.elastic.pencil.held_size
        return self._bulges.criticals * (held + self._load_factor) / max(held + load_factor, 1e-9)

    def bulges_at(self, load_factor: float) -> LocalImperfections:
        return (
            bulges(self.model, self.elastic.pencil, load_factor)
            if self._spatial
            else LocalImperfections.none(self.model)
        )

    @cached_property
    def _bulges(self) -> LocalImperfections:
        return self.bulges_at(self._load_factor)

    def _stated(self) -> ImperfectShape:
        model, settings = self.model, self.model.beam.analysis
        shapes = [shape for shape in model.beam.imperfections if self._spatial or stated.in_plane(shape)]
        if not shapes:
            return ImperfectShape()
        scale = settings.imperfection_scale
        offsets = np.sum([stated.offsets_of(model, shape, self.modes) for shape in shapes], axis=0)
        bow, other = (
            scale
            * max((stated.amplitude_of(model, shape) for shape in shapes if shape.is_of_the_line == bows), default=0.0)
            for bows in (True, False)
        )
        return ImperfectShape(settings.imperfection_sign * scale * offsets, Imperfection("stated", None, other, bow))

    def _signs(self, local: LocalImperfections, bow: GlobalImperfection | None) -> list[tuple[int, int]]:
        """Of the whole shape, and of the bulges against the bow. Flats on one side make the two sides differ."""
        beam = self.model.beam
        one_sided = self._spatial and beam.one_sided
        free = one_sided and beam.analysis.stated_sign is None
        sideways = bow and bow.direction == UZ and bow.loss > SLIGHT
        interacting = bow and sideways and local.critical < INTERACTING * bow.first_yield
        wholes = (1, -1) if free else (beam.analysis.imperfection_sign,)
        return [(whole, against) for whole in wholes for against in ((1, -1) if interacting else (1,))]

    def _in_every_part(self, bow: GlobalImperfection | None) -> list[ImperfectShape]:
        return [self._with_signs(bow, *signs) for signs in self._signs(self._bulges, bow)]

    def _with_signs(self, bow: GlobalImperfection | None, whole: int, against: int) -> ImperfectShape:
        local, scale = self._bulges, self.model.beam.analysis.imperfection_scale
        used = Imperfection("every-part", None, scale * local.largest, scale * bow.amplitude if bow else 0.0)
        turned = whole if bow and bow.direction == UZ else 1  # a vertical bow has the worse sign already
        offsets = whole * against * local.offsets + (turned * bow.offsets if bow else 0.0)
        return ImperfectShape(scale * offsets, used, bow, (whole, against))
