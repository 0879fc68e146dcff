"""Loading a specimen until it is exhausted, by the same path follower and the same rule as a beam."""

from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.structure import Structure
from vierendeel.fe.limit_states.capacity import collapse
from vierendeel.fe.solver.continuation import follow
from vierendeel.fe.solver.position import Path
from vierendeel.fe.solver.problem import Problem, State
from vierendeel.fe.stepping.tracing import MAX_STEPS

BAR_MODULUS = 200e3  # MPa


class Rig(NamedTuple):
    """A specimen under a unit load. It is expected to crack near `cracking_load`, and is given up at `stroke`."""

    structure: Structure
    load: np.ndarray  # (nodes, 6)
    cracking_load: float
    stroke: float


class Curve(NamedTuple):
    """The load, and the displacement that it works through. `peak` is None unless the specimen has passed one."""

    load: list[float]
    displacement: list[float]
    peak: float | None


def load_to_failure(rig: Rig) -> Curve:
    problem = Problem.from_rest(rig.structure, rig.structure.restrict(rig.load))
    first = State(rig.cracking_load * problem.linear, rig.cracking_load)
    load: list[float] = []
    displacement: list[float] = []
    for here in follow(Path(problem, State(np.zeros(rig.structure.size), 0.0), first)):
        load.append(here.state.load_factor)
        displacement.append(float(problem.load @ here.state.u))
        if end := collapse(load, displacement, []):
            return Curve(load, displacement, load[end.step])
        if here.steps >= MAX_STEPS or displacement[-1] > rig.stroke:
            break
    return Curve(load, displacement, None)
