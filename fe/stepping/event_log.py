"""The events that are watched along one stage of a path: first yield, both criteria and the limits."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from vierendeel.cases.history import State
from vierendeel.fe.limit_states.capacity import PathEvent
from vierendeel.fe.limit_states.criteria import CRITERIA, criterion_shares
from vierendeel.fe.limit_states.limits import STRAIN_TOLERANCE, DisplacementLimit, Limit, StateLimit
from vierendeel.fe.limit_states.strain import first_yield
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.solver.events import DisplacementEvent, StateEvent
from vierendeel.fe.solver.position import Position
from vierendeel.fe.stepping.equilibrium_path import EquilibriumPath
from vierendeel.fe.stepping.termination import goal_of

FIRST_YIELD = StateLimit("first-yield", "", first_yield, STRAIN_TOLERANCE)


def criteria_of(path: EquilibriumPath) -> list[Limit]:
    """List the two criteria. The published one paces the steps, if the run may end there."""
    beam = path.model.beam
    if not path.gauges.has_openings or path.model.before_slab:
        return []
    places = np.array([beam.holes[i].x for i in beam.watched])
    may_end_there = goal_of(beam) in (None, "criterion")
    return [
        DisplacementLimit(
            name, "", criterion_shares(beam, path.gauges, name), places, may_end_there and name == "criterion"
        )
        for name in CRITERIA
    ]


class EventLog:
    """Gives the solver an event function for each thing that is watched, and notes each on the path when it happens.

    `present` returns the model and its state in the solver's last evaluation, which is at the given load factor.
    """

    def __init__(
        self, path: EquilibriumPath, watched: Sequence[Limit], present: Callable[[float], tuple[Model, State]]
    ) -> None:
        self._path = path
        self._present = present
        self._watched = [limit for limit in watched if not path.has(limit.name, limit.detail)]
        self._places: dict[int, float | None] = {}  # of the last reading, by the number of a state limit
        self._on_displacement: dict[int, DisplacementEvent] = {}
        self._on_state: dict[int, StateEvent] = {}
        free = path.model.structure.free
        for number, limit in enumerate(self._watched):
            if isinstance(limit, DisplacementLimit):
                self._on_displacement[number] = DisplacementEvent(limit.gauges[:, free], limit.paced)
            else:
                self._on_state[number] = StateEvent(partial(self._read, number, limit), limit.tolerance)

    @property
    def displacement_events(self) -> tuple[DisplacementEvent, ...]:
        return tuple(self._on_displacement.values())

    @property
    def state_events(self) -> tuple[StateEvent, ...]:
        return tuple(self._on_state.values())

    def _read(self, number: int, limit: StateLimit, load_factor: float) -> float:
        if self._path.has(limit.name, limit.detail):  # an event happens once
            return 1.0
        share, self._places[number] = limit.read(*self._present(load_factor))
        return share

    def note(self, here: Position) -> None:
        """Add to the path the events that this position, which is its last step, is the first to reach."""
        readings = dict(zip(self._on_state, here.readings))
        for number, limit in enumerate(self._watched):
            if self._path.has(limit.name, limit.detail):
                continue
            if isinstance(limit, DisplacementLimit):
                event = self._on_displacement[number]
                if event.reached(here.state.u):
                    shares = np.abs(event.gauges @ here.state.u).round(
                        6
                    )  # so that of two mirror images the first counts
                    self._add(limit, float(limit.places[shares.argmax()]))
            elif self._on_state[number].reached(readings[number]):
                self._add(limit, self._places[number])

    def _add(self, limit: Limit, x: float | None) -> None:
        self._path.events.append(PathEvent(limit.name, self._path.last_step, limit.detail, x))
