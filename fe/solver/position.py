"""The values that path following passes around: what is to be followed, and how far it has got."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from vierendeel.fe.core.linear.factoriser import Factor
from vierendeel.fe.solver.events import DisplacementEvent, StateEvent
from vierendeel.fe.solver.problem import Problem, Rescue, State

USUAL_STEP = 0.1  # the `step` for which the limits on the size of a step are stated
AT_END = 1e-3  # of the whole load: how near to its end a path must land


@dataclass(frozen=True)
class Path:
    """The path of a `problem` from a committed state, `start`. `first` is a guess at its first step.

    It lands on its `targets`, its `watches` and the load factor `end`. `step` is the largest share of a paced target
    that is covered at once, and scales the other limits on a step too. Up to the load factor `stable_below` the path
    cannot turn unstable. Once the whole load has fallen by the share `fall`, it no longer lands on anything.
    """

    problem: Problem
    start: State
    first: State
    targets: tuple[DisplacementEvent, ...] = ()
    watches: tuple[StateEvent, ...] = ()
    end: float = math.inf
    step: float = USUAL_STEP
    stable_below: float = -math.inf
    fall: float = math.inf
    rescues: Rescue = Rescue.ALL
    tangent: Factor | None = None  # at the start

    @property
    def fineness(self) -> float:
        return min(self.step / USUAL_STEP, 1)

    def beyond_end(self, load_factor: float) -> float:
        """In multiples of the tolerance on landing there."""
        return (load_factor - self.end) / (AT_END * self.problem.size(self.end)) if self.end < math.inf else -math.inf

    def travel(self, state: State) -> float:
        """The movement under the loads so far, that of earlier stages included."""
        return max(abs(float(self.problem.load @ each.u)) for each in (self.start, state))


class Tally(NamedTuple):
    """`held_work` is that of the stresses that holding the softening kept, to be set beside the loads' `work`."""

    cut_backs: int = 0
    jumps: int = 0
    work: float = 0.0
    held_work: float = 0.0

    def plus(self, other: "Tally") -> "Tally":
        return Tally._make(own + more for own, more in zip(self, other))


class Position(NamedTuple):
    """A committed state, and all that the next step needs to know of those before it.

    `last` is the step that led here, and the next will be `growth` times that. `readings` are those of the watches, and
    `targets` those not yet reached.
    """

    state: State
    last: State
    highest: float
    targets: tuple[DisplacementEvent, ...]
    readings: tuple[float, ...]
    growth: float = 1.0
    steps: int = 0
    crawled: int = 0  # the last steps, that have got next to nowhere
    arc_length: bool = False
    factor: Factor | None = None  # a tangent that is still good enough to iterate with
    unstable_from: float | None = None  # the load factor from which it rose although it was unstable
    tally: Tally = Tally()


def dip(path: Path, here: Position, load_factor: float) -> float:
    """How far a load factor is below the highest so far, as a share of the whole load."""
    return (here.highest - load_factor) / (path.problem.size(here.highest) or math.inf)


def has_ended(path: Path, here: Position) -> bool:
    return path.beyond_end(here.state.load_factor) >= -1
