"""The equilibrium path of one model through the stages of its history: a record, with no judgement in it."""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from vierendeel.cases.history import History, Stage
from vierendeel.fe.limit_states.capacity import PathEvent, greatest_up_to
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.solver.position import Tally

NONLINEAR = 0.04  # of the elastic displacement: how far a beam may be from it, and still count as elastic
STATES_BEFORE_EVENT = 4  # states before an event, over which the error indicator may take its rates


@dataclass
class EquilibriumPath:
    """`states`, `load` and `displacement` have one entry for each converged step, from the unloaded beam on.

    `load` is in proportion to the whole load, and to the equivalent one under heat. `displacement` adds up what the
    loads of each stage have moved, in mm. `model` is as it was in the last state.
    """

    model: Model
    gauges: DeflectionGauges
    history: History
    states: list[Snapshot] = field(default_factory=list)
    load: list[float] = field(default_factory=list)
    displacement: list[float] = field(default_factory=list)
    events: list[PathEvent] = field(default_factory=list)
    critical_load_factor: float = math.inf  # that of the first buckling mode, of the loads that grow
    starts: dict[str, int] = field(default_factory=dict)  # the step from which each stage set out
    cast: int = 0  # the last step at which a slab or a plate joined the steel. Earlier ones are of another structure
    unfinished_reason: str = ""  # why the path could be traced no further, if it could not
    unstable_from: int | None = None  # the step from which the load rose although the state was unstable
    tally: Tally = field(default_factory=Tally)

    @property
    def last_step(self) -> int:
        return len(self.states) - 1

    def add(self, state: Snapshot, load: float, displacement: float) -> None:
        self.states.append(state)
        self.load.append(load)
        self.displacement.append(displacement)
        self._drop_gauss_points()

    def has(self, name: str, detail: str = "") -> bool:
        return any(event.name == name and event.detail == detail for event in self.events)

    def record_lost_convergence(self, reason: str) -> None:
        self.events.append(PathEvent("lost", self.last_step))
        self.unfinished_reason = reason

    def _drop_gauss_points(self) -> None:
        """Drop the values at the Gauss points that the error indicator cannot need, to spare memory.

        It needs those around the greatest load, and around each step at which an event's load is read.
        """
        read_at = [greatest_up_to(self.load, event.step) for event in self.events if event.name != "first-yield"]
        needed = {step for own in read_at for step in range(own - STATES_BEFORE_EVENT, own + 2)}
        for step in range(int(np.argmax(self.load)) - STATES_BEFORE_EVENT):
            if self.states[step].at_points and step not in needed:
                self.states[step] = replace(self.states[step], at_points=None)

    def greatest_in(self, stage: Stage) -> float:
        """Return the greatest load factor of a stage, which under heat is the equivalent one, or else infinity."""
        if stage.name not in self.starts:
            return math.inf
        start = self.starts[stage.name]
        if stage.name == "heat":
            return max(self.load[start:]) / (self.load[start] or 1.0)
        return max(state.load_factor for state in self.states[start:])

    def linear_up_to(self, stage: Stage) -> float:
        """Return the progress in a stage up to which a finer mesh can be expected to be elastic, as this one was."""
        if stage.name not in self.starts:
            return 0.0
        start, *later = self.states[self.starts[stage.name] :]
        reached = 0.0
        elastic = np.zeros_like(start.u)
        for state in later:
            if state.stage != stage.name or state.elastic_move is None:
                break
            elastic = elastic + state.elastic_move
            nonlinear = state.u - start.u - elastic
            if np.linalg.norm(nonlinear[:, :3]) > NONLINEAR * np.linalg.norm(elastic[:, :3]):
                break
            reached = stage.progress(state.state)
        return reached
