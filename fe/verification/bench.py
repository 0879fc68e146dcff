"""A verification case, and the few tools that the cases are built with."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from vierendeel.fe.core.structure import Structure
from vierendeel.fe.solver.continuation import follow
from vierendeel.fe.solver.events import DisplacementEvent
from vierendeel.fe.solver.newton import Effort, solve
from vierendeel.fe.solver.position import Path
from vierendeel.fe.solver.problem import Problem, State
from vierendeel.meshes.blocks import cells_of


@dataclass(frozen=True)
class Benchmark:
    """A problem with a known answer, the `reference`, whose source is `origin`.

    `solve` takes a number of divisions. `meshes` lists three such numbers, each twice the one before.
    """

    name: str
    reference: float
    origin: str
    solve: Callable[[int], float]
    meshes: tuple[int, int, int]

    def run(self) -> dict[str, Any]:
        """Solve on the three meshes, and report the error and the observed rate of convergence.

        The rate is log₂((v_2 - v_1) / (v_3 - v_2)) of the three answers. It is None if they hardly differ or do not
        settle.
        """
        values = [float(self.solve(n)) for n in self.meshes]
        first = values[1] - values[0]
        second = values[2] - values[1]
        settles = first * second > 0 and abs(first) > max(abs(second), 2e-4 * abs(self.reference))
        return {
            "name": self.name,
            "reference": self.reference,
            "origin": self.origin,
            "divisions": list(self.meshes),
            "values": values,
            "error": values[-1] / self.reference - 1,
            "rate": math.log2(first / second) if settles else None,
        }


class Patch:
    """A structured mesh over the unit square, mapped by `shape`. `grid[i, j]` numbers its nodes."""

    def __init__(self, nx: int, ny: int, shape: Callable[[np.ndarray, np.ndarray], tuple]) -> None:
        s, t = np.meshgrid(np.linspace(0, 1, nx + 1), np.linspace(0, 1, ny + 1), indexing="ij")
        self.nodes = np.stack(np.broadcast_arrays(*shape(s, t)), axis=-1).reshape(-1, 3).astype(float)
        self.grid = np.arange(len(self.nodes)).reshape(s.shape)
        self.quads = cells_of(self.grid)
        self.fixed = np.zeros((len(self.nodes), 6), dtype=bool)
        self.load = np.zeros((len(self.nodes), 6))

    def structure(self, kind: Any, thickness: float, material: np.ndarray) -> Structure:
        return Structure([kind(self.nodes, self.quads, np.array(thickness), material)], self.fixed)


def shares(count: int) -> np.ndarray:
    """Return the shares of a uniform load that the nodes of `count` equal elements take."""
    return np.array([0.5, *[1.0] * (count - 1), 0.5]) / count


def linear(structure: Structure, load: np.ndarray) -> np.ndarray:
    """Return the linear displacements (nodes, 6) under these nodal loads."""
    return structure.expand(structure.factor(np.zeros(structure.size)).solve(structure.restrict(load)))


def towards(structure: Structure, load: np.ndarray, goal: DisplacementEvent, step: float) -> Iterator[State]:
    """Yield the states of a path from rest, in steps of about this share of the way to the goal."""
    problem = Problem.from_rest(structure, load)
    rest = State(np.zeros(structure.size), 0.0)
    size = 2 * step * goal.distance(rest.u, problem.linear)[0]
    return (here.state for here in follow(Path(problem, rest, State(size * problem.linear, size), (goal,), step=step)))


def loaded(structure: Structure, load: np.ndarray, steps: int) -> np.ndarray:
    """Return the displacements (nodes, 6) after equal steps of load, with large rotations."""
    problem = Problem.from_rest(structure, structure.restrict(load))
    effort = Effort(400, tolerance=1e-8)
    u = np.zeros(structure.size)
    last = problem.linear / steps
    for step in range(1, steps + 1):
        state = solve(problem, State(u + last, step / steps), None, effort).state
        if state is None:
            raise ArithmeticError(f"step {step} did not converge")
        structure.commit()
        last = state.u - u
        u = state.u
    return structure.expand(u)
