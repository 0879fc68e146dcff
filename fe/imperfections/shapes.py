"""The imperfect shapes to be tried. The lowest load among them is the answer.

A file may state one mode or a sum of shapes. If it does not, every window takes its own local mode, and the member
takes the global mode that brings it to yield soonest. Once its load is known, every candidate mode is tried too.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from vierendeel.cases.history import Stage, history
from vierendeel.cases.mechanics import curves, plastic, statics
from vierendeel.cases.schema.conditions import Temperature
from vierendeel.fe.imperfections import stated
from vierendeel.fe.imperfections.candidate_modes import candidate_modes
from vierendeel.fe.imperfections.global_modes import GlobalImperfection, GlobalModes
from vierendeel.fe.imperfections.local_modes import LocalImperfections, local_imperfections
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.fe.records.solution import Modes
from vierendeel.fe.records.summary import Imperfection
from vierendeel.fe.solver.eigen import Pencil

# The local imperfections are tried with both signs against a lateral one that costs more than INTERACTING_LOSS of the
# load at first yield, if they buckle below INTERACTING_CRITICAL_RATIO times that load.
INTERACTING_LOSS = 0.03
INTERACTING_CRITICAL_RATIO = 5.0

CANDIDATE_GAIN = 0.02  # the share of the variable loads by which a mode must bring yield nearer, to be analysed
SAME_MODE_RATIO = 0.9  # a first critical load above this share of the global estimate, which errs high, is that mode's
STATED_MODE_TOLERANCE = 1e-5  # on the eigenvalues, when a file chooses modes
PERTURBATION = 0.05  # of the default imperfection: given to a web or a member that the stated shapes leave perfect


class ImperfectShape(NamedTuple):
    """One initial geometry of the model, and what it is made of."""

    offsets: np.ndarray | None = None  # (nodes, 3), or None for a perfect model
    used: Imperfection | None = None  # its description for the summary
    global_imperfection: GlobalImperfection | None = None  # its global imperfection
    signs: tuple[int, int] = (1, 1)  # of the whole shape, and of the local imperfections against the global one


class ImperfectShapes:
    """The elastic buckling of a perfect model, and the imperfect shapes that follow from it.

    `modes` are the buckling modes that were found on the way. `critical` is the lowest critical load factor, local or
    global. A critical load is infinite where there is none, and zero where the constant loads alone pass it.
    """

    def __init__(self, elastic: Elastic) -> None:
        self.elastic = elastic
        self.model = elastic.model
        self._buckles_out_of_plane = self.model.mesh.model == "shell" and bool(self.model.beam.imperfection)

        # If the constant loads buckle the beam, they give the modes. A web that has buckled may still carry more.
        buckled = self._buckles_out_of_plane and elastic.pencil.buckles_under_dead
        self.modes = self._lowest_modes(elastic.pencil.of_dead_alone() if buckled else elastic.pencil)
        lowest = float(self.modes.load_factors[0]) if self.modes else math.inf
        self.critical = 0.0 if buckled else lowest
        self._constant_load_critical = lowest if buckled else math.inf

        # The default imperfections are the modes at first yield or at buckling, whichever comes first.
        self._load_factor = min(elastic.first_yield, self.critical or math.inf)
        self._global_modes = [
            GlobalModes(self.model, elastic.pencil, self._load_factor, direction) for direction in self._directions()
        ]
        self._constant_load_modes = []
        if elastic.pencil.under_constant_load.any():
            self._constant_load_modes = [modes.at(0.0) for modes in self._global_modes]
        self._bare_steel_modes = []
        if elastic.bare and self._buckles_out_of_plane and self.model.mesh.middle == np.inf:
            self._bare_steel_modes.append(GlobalModes(self.model, elastic.bare, 1.0, UZ))

    def _lowest_modes(self, pencil: Pencil) -> Modes | None:
        """Find the modes up to the highest that the file states, or else an estimate of the first."""
        if not self._buckles_out_of_plane:
            return None
        beam = self.model.beam
        numbers = [shape.mode or 1 for shape in beam.imperfections if shape.shape == "mode"]
        if beam.analysis.states_imperfection:
            numbers.append(beam.analysis.imperfection_mode)
        if numbers:
            return self.elastic.modes(pencil, max(numbers), STATED_MODE_TOLERANCE)
        return self.elastic.first_mode(pencil)

    @cached_property
    def global_critical(self) -> float:
        """The load factor at which the member buckles as a whole."""
        if self._critical_multiples["held"] <= 1:
            return 0.0
        constant = self.elastic.pencil.constant_load_size
        estimate = min((modes.critical_load_factor() for modes in self._global_modes), default=math.inf)
        same_mode = self.critical and self.critical + constant > SAME_MODE_RATIO * (estimate + constant)
        return min(self.critical, estimate) if same_mode else estimate

    @cached_property
    def _critical_multiples(self) -> dict[str, float]:
        """The multiple of the loads at the end of each stage at which the member buckles as a whole."""

        def least(of_directions: list[GlobalModes]) -> float:
            return min((modes.critical_multiple() for modes in of_directions), default=math.inf)

        constant = least(self._constant_load_modes)
        if self._constant_load_critical > SAME_MODE_RATIO * constant:
            constant = min(constant, self._constant_load_critical)
        open_ended = history(self.model.beam).growth.open_ended
        fully_loaded = [] if open_ended else [modes.at(1.0) for modes in self._global_modes]
        variable = least(fully_loaded)
        return {
            "steel": least(self._bare_steel_modes),
            "construction": math.inf,
            "held": constant,
            "alteration": constant,
            "growing": variable,
            "heat": variable if fully_loaded else constant,
        }

    def modulus_ratio(self, temperature: float) -> float:
        """Return the flanges' modulus when the hottest plate is at this temperature, over that of the model."""
        of_model = self.model.beam.temperature
        if not of_model:
            return 1.0

        def modulus(heat: Temperature) -> float:
            return sum(curves.reduction(curves.K_E, heat.of(part)) for part in ("top_flange", "bottom_flange"))

        distribution = self.model.stated_heat or of_model
        return modulus(distribution.scaled_to(temperature)) / modulus(of_model)

    def critical_ratio(self, stage: Stage, progress: float) -> float:
        """Return the whole load at this point of a stage, over the one at which the member buckles."""
        if stage.name == "heat":
            return 1 / (self._critical_multiples["heat"] * self.modulus_ratio(stage.at(progress).temperature))
        before = self._carried_before(stage)
        if stage.open_ended:
            return (before + progress) / (before + self.global_critical)
        critical = (before + 1) * self._critical_multiples[stage.name] * self.modulus_ratio(curves.ROOM)
        return (before + progress) / critical

    def _carried_before(self, stage: Stage) -> float:
        """Return the load at the start of a stage, in multiples of what the stage adds."""
        if stage.name == "growing":
            return self.elastic.pencil.constant_load_size
        before = float(np.abs(self.model.external(stage.start.shares)).sum())
        added = float(np.abs(self.model.external(stage.change)).sum())
        return before / added if added else 0.0

    @property
    def nonlinear_from(self) -> float:
        """The whole load at first yield or at buckling, whichever is lower, in multiples of the variable loads."""
        constant = self.elastic.pencil.constant_load_size
        return min(self.elastic.first_yield, constant + self.critical, constant + self.global_critical)

    def nonlinear_in(self, stage: Stage) -> float:
        """Return the whole load at first yield or at buckling, in multiples of what a stage adds."""
        if stage.name == "growing":
            return self.nonlinear_from
        critical = self._critical_multiples[stage.name]
        if stage.name == "held":
            critical = min(critical, self._constant_load_critical)
        return min(self.elastic.first_yield_in(stage), (self._carried_before(stage) + 1) * critical)

    def _directions(self) -> list[int]:
        """Return the directions in which the member can buckle as a whole: sideways, and vertically under thrust."""
        model = self.model
        if model.is_post or model.mesh.middle < np.inf or not model.beam.imperfection:
            return []
        directions = [UZ] if self._buckles_out_of_plane else []
        if any(statics.at(model.beam, state.shares).thrust > 0 for state in plastic.extreme_states(model.beam)):
            directions.append(UY)
        return directions

    @property
    def are_stated(self) -> bool:
        """Whether the file states its imperfections, so that no default one is used."""
        beam = self.model.beam
        return bool(beam.imperfections or (self.modes and beam.analysis.states_imperfection))

    def first_to_try(self) -> list[ImperfectShape]:
        """Return the stated shape, or else those with the global mode that brings a flange to yield soonest."""
        beam = self.model.beam
        if beam.imperfections:
            return [self._stated()]
        if self.modes and beam.analysis.states_imperfection:
            offsets = beam.analysis.imperfection_sign * beam.imperfection * self.modes.shapes[-1]
            return [ImperfectShape(offsets, Imperfection("mode", beam.analysis.imperfection_mode, beam.imperfection))]
        available = (each for modes in self._global_modes for each in modes.imperfections())
        worst = min(available, key=lambda each: each.first_yield, default=None)
        if worst or self._buckles_out_of_plane:
            return self._default_shapes(worst)
        return [ImperfectShape()]

    def also_to_try(self, load_factor: float, tried: Sequence[ImperfectShape]) -> list[ImperfectShape]:
        """Return the shapes of the candidate modes, given the load factor that the worst shape `tried` has reached."""
        if self.are_stated:
            return []
        candidates = self.global_candidates(
            load_factor, [each.global_imperfection for each in tried if each.global_imperfection]
        )
        return [shape for _, candidate in candidates for shape in self._default_shapes(candidate)]

    def global_candidates(
        self, load_factor: float, tried: Sequence[GlobalImperfection] = ()
    ) -> list[tuple[GlobalModes, GlobalImperfection]]:
        """Return the candidate modes at this load factor, under the constant loads, and of the bare steel."""
        searches = []
        if load_factor:
            variable_share = load_factor / (load_factor + self.elastic.pencil.constant_load_size)
            searches += [(modes.at(load_factor), CANDIDATE_GAIN * variable_share) for modes in self._global_modes]
        searches += [(modes, CANDIDATE_GAIN) for modes in self._constant_load_modes + self._bare_steel_modes]
        found: list[tuple[GlobalModes, GlobalImperfection]] = []
        for modes, tolerance in searches:
            known = [*tried, *(candidate for _, candidate in found)]
            found += [(modes, candidate) for candidate in candidate_modes(modes, known, tolerance)]
        return found

    def like(self, shape: ImperfectShape, coarse: "ImperfectShapes", load_factor: float) -> ImperfectShape:
        """Find on this mesh the shape that reached this load factor on a coarse mesh of the same beam."""
        if self.are_stated or not shape.used:
            own = self.first_to_try()[0]
        else:
            nearest = (
                self._nearest_global(shape.global_imperfection, coarse, load_factor)
                if shape.global_imperfection
                else None
            )
            own = self._with_signs(nearest, *shape.signs)
        if not own.used:
            return own
        tried = shape.used.tried if shape.used else 1
        return own._replace(used=replace(own.used, tried=tried))

    def _nearest_global(
        self, wanted: GlobalImperfection, coarse: "ImperfectShapes", load_factor: float
    ) -> GlobalImperfection | None:
        """Return the global imperfection whose flanges' slopes are nearest to those of one on the coarse mesh."""
        direction = wanted.direction
        wanted_slopes = coarse._global_modes[0].flange_slopes(wanted.offsets, direction)
        at_failure = [modes.at(load_factor) for modes in self._global_modes]
        sources = self._global_modes + at_failure + self._constant_load_modes + self._bare_steel_modes
        sources = [modes for modes in sources if modes.direction == direction]
        available = [each for modes in sources for each in modes.imperfections()]
        if direction == UZ:
            available += [each._replace(offsets=-each.offsets) for each in available]

        def distance(own: GlobalImperfection) -> float:
            return float(np.abs(sources[0].flange_slopes(own.offsets, direction) - wanted_slopes).sum())

        return min(available, key=distance, default=None)

    @property
    def states_higher_mode(self) -> bool:
        """Whether the file asks for a buckling mode above the first."""
        return self.modes is not None and len(self.modes.load_factors) > 1

    def local_critical_multiples(self, load_factor: float) -> np.ndarray:
        """Return, for each node, the multiple of the loads at this factor at which its window buckles."""
        constant = self.elastic.pencil.constant_load_size
        return self._local.critical_multiples * (constant + self._load_factor) / max(constant + load_factor, 1e-9)

    def local_at(self, load_factor: float) -> LocalImperfections:
        """Find the local imperfections under the loads at this factor."""
        if not self._buckles_out_of_plane:
            return LocalImperfections.none(self.model)
        return local_imperfections(self.model, self.elastic.pencil, load_factor)

    @cached_property
    def _local(self) -> LocalImperfections:
        """The local imperfections of every default shape."""
        return self.local_at(self._load_factor)

    def _stated(self) -> ImperfectShape:
        """Return the sum of those of the file's `[[imperfections]]` that this model can have."""
        model = self.model
        settings = model.beam.analysis
        shapes = [shape for shape in model.beam.imperfections if self._buckles_out_of_plane or stated.in_plane(shape)]
        if not shapes:
            return ImperfectShape()
        scale = settings.imperfection_scale
        each = {shape: stated.offsets_of(model, shape, self.modes) for shape in shapes}
        offsets = np.sum([each[shape] for shape in shapes], axis=0)

        def amplitude(of_the_line: bool) -> float:
            own = [shape for shape in shapes if shape.is_of_the_line == of_the_line]
            return scale * stated.amplitude_of(model, own, [each[shape] for shape in own])

        if self._buckles_out_of_plane:
            offsets = offsets + PERTURBATION * self._perturbation(offsets)
        used = Imperfection("stated", None, amplitude(of_the_line=False), amplitude(of_the_line=True))
        return ImperfectShape(settings.imperfection_sign * scale * offsets, used)

    def _perturbation(self, offsets: np.ndarray) -> np.ndarray:
        """Return the default shapes of what stated offsets leave perfect: a flat web, and straight flanges.

        A perfect shell stays so past a bifurcation, on an unstable path that no real beam can follow.
        """
        mesh = self.model.mesh
        found = np.zeros_like(offsets)
        if not offsets[:, UZ].any():
            found += self._local.offsets
        flanges = np.concatenate([mesh.centre_line(grid) for grid in (mesh.top_flange, mesh.bottom_flange)])
        if np.allclose(offsets[flanges, UZ], 0):
            lateral = (each for modes in self._global_modes if modes.direction == UZ for each in modes.imperfections())
            if lowest := next(lateral, None):
                found += lowest.offsets
        return found

    def _interacts(self, imperfection: GlobalImperfection | None) -> bool:
        """Say whether the local imperfections can help or hinder this global one, so that their sign matters."""
        if not imperfection or imperfection.direction != UZ:
            return False
        is_costly = imperfection.loss > INTERACTING_LOSS
        return is_costly and self._local.critical_multiple < INTERACTING_CRITICAL_RATIO * imperfection.first_yield

    def _default_shapes(self, imperfection: GlobalImperfection | None) -> list[ImperfectShape]:
        """Return the local imperfections together with this global one, in each combination of signs that matters.

        The sign of the whole matters where horizontal stiffeners stand on one side of the web.
        """
        beam = self.model.beam
        try_both_sides = self._buckles_out_of_plane and beam.one_sided and beam.analysis.stated_sign is None
        signs = (1, -1) if try_both_sides else (beam.analysis.imperfection_sign,)
        local_signs = (1, -1) if self._interacts(imperfection) else (1,)
        return [self._with_signs(imperfection, sign, local_sign) for sign in signs for local_sign in local_signs]

    def _with_signs(self, imperfection: GlobalImperfection | None, sign: int, local_sign: int) -> ImperfectShape:
        """Add the local imperfections to a global one. `sign` is that of the whole, and `local_sign` theirs in it."""
        scale = self.model.beam.analysis.imperfection_scale
        offsets = sign * local_sign * self._local.offsets
        global_amplitude = 0.0
        if imperfection:
            global_sign = sign if imperfection.direction == UZ else 1  # a vertical one has the worse sign already
            offsets = offsets + global_sign * imperfection.offsets
            global_amplitude = imperfection.amplitude
        used = Imperfection("every-part", None, scale * self._local.amplitude, scale * global_amplitude)
        return ImperfectShape(scale * offsets, used, imperfection, (sign, local_sign))
