"""Temperature as a continuation parameter, by the strength reduction method.

A structure that has lost strength by the factor s(T) behaves much as the cold one does under s(T) times the load. So a
heated path is followed in the equivalent load factor

    p = λ s(T)

where λ multiplies the loads. While p rises, the temperature is found that keeps λ = 1. The structure is never cooled,
so where p falls, the temperature stays and λ falls. Limit points, snap-backs and events are then as under load alone.
"""

from typing import Protocol

import numpy as np

from vierendeel.fe.solver.newton import LOAD_TOLERANCE, Effort, Outcome, solve
from vierendeel.fe.solver.problem import Problem, State

CORRECTIONS = 4  # of the temperature in one step


class Heating(Protocol):
    """Sets the temperature of a structure's materials."""

    def weaken(self, factor: float) -> float:
        """Heat the materials until s(T) is this factor, or as near as they may be, and return the s(T) that they have.

        They may be no cooler than in the committed state, and no hotter than at the end of the path.
        """

    def commit(self) -> None:
        """Accept the present temperature."""


def solve_heated(
    problem: Problem, heating: Heating, guess: State, control: np.ndarray | None, effort: Effort
) -> Outcome:
    """Find equilibrium as `solve` does, with the load factors of the guess and of the outcome both equivalent ones.

    With a control, the temperature is unknown. It is corrected by the secant rule on ln λ against ln s, whose slope is
    -1 if the whole structure weakens as s does.
    """
    reduction = heating.weaken(guess.load_factor)
    slope = -1.0
    outcome = solve(problem, State(guess.u, guess.load_factor / reduction), control, effort)
    for _ in range(CORRECTIONS):
        state = outcome.state
        if state is None or state.load_factor <= 0:
            break
        equivalent = outcome._replace(state=State(state.u, state.load_factor * reduction))
        if control is None or abs(state.load_factor - 1) <= LOAD_TOLERANCE:
            return equivalent
        corrected = heating.weaken(reduction * state.load_factor ** (-1 / slope))
        if corrected == reduction:  # the temperature is at one of its bounds
            return equivalent
        outcome = solve(problem, State(state.u, 1.0), control, effort._replace(factor=outcome.factor, stretching=0.0))
        if outcome.state and outcome.state.load_factor > 0:
            secant = float(np.log(outcome.state.load_factor / state.load_factor) / np.log(corrected / reduction))
            slope = secant if secant < 0 else -1.0
        reduction = corrected
    return outcome._replace(state=None)
