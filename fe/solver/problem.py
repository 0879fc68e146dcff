"""What the solver is asked: a structure, the loads that it holds, and those that a factor multiplies."""

import math
from dataclasses import dataclass, field
from enum import Flag, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.linear.factoriser import Factor
from vierendeel.fe.core.structure import Structure


class Rescue(Flag):
    """The ways of saving a step that fails. The tests have a structure that is lost without each."""

    CUT_BACK = auto()  # try a shorter step
    ARC_LENGTH = auto()  # hold the length of the step, and not the displacement under the loads
    JUMP = auto()  # seek the equilibrium beyond a running crack
    HOLD_SOFTENING = auto()  # keep concrete from softening further within a step
    SHORT = auto()  # take a very short step wherever it leads
    FRESH_TANGENTS = auto()  # jump once more, for longer and with more tangents, or snap through
    ALL = CUT_BACK | ARC_LENGTH | JUMP | HOLD_SOFTENING | SHORT | FRESH_TANGENTS


class State(NamedTuple):
    """Displacements and a load factor, or the change of both in a step."""

    u: np.ndarray
    load_factor: float

    def plus(self, step: "State", times: float = 1.0) -> "State":
        return State(self.u + times * step.u, self.load_factor + times * step.load_factor)

    def since(self, earlier: "State") -> "State":
        return self.plus(earlier, -1.0)


class Stiffness(NamedTuple):
    """The values of a tangent, and its factor."""

    values: np.ndarray
    factor: Factor

    @classmethod
    def at_rest(cls, structure: Structure) -> "Stiffness":
        values = structure.tangent(np.zeros(structure.size))
        return cls(values, structure.equations.factor(values))


class Least(NamedTuple):
    """A force and a work that the tolerances fall back on while the loads are smaller. The defaults are round-off."""

    force: float = 1e-3
    work: float = 1e-9


@dataclass(frozen=True)
class Problem:
    """The internal forces must equal `dead` plus a multiple of `load`. `elastic` is the stiffness before any load."""

    structure: Structure
    dead: np.ndarray
    load: np.ndarray
    elastic: Stiffness
    least: Least = field(default_factory=Least)

    @classmethod
    def from_rest(cls, structure: Structure, load: np.ndarray) -> "Problem":
        return cls(structure, np.zeros_like(load), load, Stiffness.at_rest(structure))

    @cached_property
    def linear(self) -> np.ndarray:
        """The elastic response to `load`."""
        return self.elastic.factor.solve(self.load)

    @cached_property
    def least_displacement(self) -> np.ndarray:
        """The elastic response to `load`, scaled to the least force. It stands in for a smaller displacement."""
        return self.linear * self.least.force / float(np.abs(self.load).sum())

    @cached_property
    def magnitudes(self) -> tuple[np.ndarray, np.ndarray]:
        """The absolute values of `dead` and of `load`."""
        return np.abs(self.dead), np.abs(self.load)

    @cached_property
    def _energies(self) -> tuple[float, float]:
        """The work of `dead` on its own elastic response and on that of `load`, each over the work of `load`."""
        if not self.dead.any():
            return 0.0, 0.0
        own = float(self.load @ self.linear)
        return float(self.dead @ self.elastic.factor.solve(self.dead)) / own, float(self.dead @ self.linear) / own

    def size(self, load_factor: float) -> float:
        """Return the greatest whole load on the way to this factor, in multiples of `load`.

        Loads of different patterns are compared by the root of their elastic energy. If `dead` is b times `load`, the
        size is b plus the load factor, so it does not matter how a load is split into a held part and a growing one.
        """
        dead, coupling = self._energies
        return math.sqrt(max(dead + (2 * coupling + load_factor) * load_factor, dead))

    @cached_property
    def along_axes(self) -> np.ndarray:
        """A mask (3, unknowns) of the translations along each axis."""
        return (self.structure.free % 6 == np.arange(3)[:, None]).astype(float)

    @cached_property
    def translations(self) -> np.ndarray:
        """A mask of the unknowns that are not rotations."""
        return np.asarray(self.along_axes.sum(axis=0))

    def length(self, u: np.ndarray) -> float:
        """Return the Euclidean norm of the translations in u."""
        return float(np.linalg.norm(u * self.translations))
