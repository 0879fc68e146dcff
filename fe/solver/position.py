"""The values that path following passes around: what is to be followed, and how far it has got."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vierendeel.fe.solver.events import DisplacementEvent, StateEvent
from vierendeel.fe.solver.heating import Heating
from vierendeel.fe.solver.problem import Problem, Rescue, State

USUAL_STEP = 0.1  # the `step` for which the limits on the size of a step are stated
END_TOLERANCE = 1e-3  # of the whole load: how near to its end a path must land


@dataclass(frozen=True)
class Path:
    """The equilibrium path of a `problem` from a committed state, `start`, which is to be followed.

    `first` is a guess at the first step, of which the share `first_share` is tried. Steps land on the events, and on
    the load factor `end`. `step` is the largest share of a paced event that one step may cover, and it scales the other
    limits on a step too. Up to the load factor `stable_below` the path cannot turn unstable.

    `expected_peak` is the greatest load factor on a coarser mesh. A path that `has_loose_tolerance` takes fewer
    iterations, but can show a false peak that is a few per cent low. No step may turn over the mode `buckle`.

    With `heating`, the load factor is the equivalent one that `Heating` defines, and the temperature follows it.
    """

    problem: Problem
    start: State
    first: State
    displacement_events: tuple[DisplacementEvent, ...] = ()
    state_events: tuple[StateEvent, ...] = ()
    end: float = math.inf
    step: float = USUAL_STEP
    stable_below: float = -math.inf
    rescues: Rescue = Rescue.ALL
    first_share: float = 1.0
    heating: Heating | None = None
    expected_peak: float = math.inf
    has_loose_tolerance: bool = False
    buckle: np.ndarray | None = None

    @property
    def fineness(self) -> float:
        return min(self.step / USUAL_STEP, 1)

    def beyond_end(self, load_factor: float) -> float:
        """Return how far a load factor lies beyond the end, in multiples of the tolerance on landing there."""
        if self.end == math.inf:
            return -math.inf
        return (load_factor - self.end) / (END_TOLERANCE * self.problem.size(self.end))

    def travel(self, state: State) -> float:
        """Return the displacement under the loads so far, f · u, with that of earlier stages included."""
        return max(abs(float(self.problem.load @ each.u)) for each in (self.start, state))


class Tally(NamedTuple):
    """Counts along a path. `held_work` is done by stresses whose softening was held back, and `work` by the loads."""

    cut_backs: int = 0
    jumps: int = 0
    work: float = 0.0
    held_work: float = 0.0

    def plus(self, other: "Tally") -> "Tally":
        return Tally._make(own + more for own, more in zip(self, other))


class Position(NamedTuple):
    """A committed state, with all that the next step needs to know of those before it."""

    state: State
    last: State  # the step that led here
    peak: State  # the state with the highest load factor so far
    pending: tuple[DisplacementEvent, ...]  # those that are not yet reached
    readings: tuple[float, ...]  # of the state events
    growth: float = 1.0  # the next step over the last
    free_growth: float = 1.0  # the same, if no event stood in the way
    steps: int = 0
    stalled: int = 0  # how many steps in a row have got next to nowhere
    arc_length: bool = False
    unstable_from: float | None = None  # the load factor from which the load rose although the state was unstable
    tally: Tally = Tally()

    @property
    def highest(self) -> float:
        return self.peak.load_factor


def load_drop(path: Path, here: Position, load_factor: float) -> float:
    """Return how far a load factor is below the highest so far, as a share of the whole load."""
    return (here.highest - load_factor) / (path.problem.size(here.highest) or math.inf)


def has_ended(path: Path, here: Position) -> bool:
    return path.beyond_end(here.state.load_factor) >= -1
