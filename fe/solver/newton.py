"""Equilibrium at one point of a path: quasi-Newton iterations with a line search.

One linear combination of the displacements is held at its predicted value and the load factor is unknown. When that
combination is the one the loads work through, the iteration descends on the energy, which carries it through
cracking and contact. A factorisation is kept for several iterations and improved by BFGS updates (Matthies and
Strang 1979).

With f(u) the internal forces, λ the load factor and H the approximate inverse of the tangent, one iteration is

    r = dead + λ load - f(u)    the residual
    δ = H r                     the correction, whose energy is δ·r
    u ← u + s δ                 with s from a line search for δ·r(u + s δ) ≈ 0

Where a crack runs, each iteration softens new points and equilibrium recedes. If the energy stops falling,
softening is held where it has got to until the step ends, and catches up in the next.
"""

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from vierendeel.fe.core.linear.factoriser import Factor, SingularError
from vierendeel.fe.solver.problem import Problem, Rescue, State

# Convergence
ENERGY_TOLERANCE = 1e-5  # the energy of the correction, over the work of the loads
FORCE_TOLERANCE = 1e-2  # the norm of the unbalanced forces, over the total load
LOAD_TOLERANCE = 5e-3  # of the whole load: its last change, and the sum of the unbalanced forces along an axis
CROSS_LOAD_SHARE = 0.1  # the share of the total load that counts as acting along every axis, for that sum

# Giving up
SHORT_ATTEMPT_ITERATIONS = 48  # an attempt that is allowed no more is also given up when it stalls or diverges
SHORT_ATTEMPT_TANGENTS = 6  # such an attempt seldom converges with more, and a shorter step is cheaper
DIVERGED = 200.0  # times its first value: an energy, or a slope of it, that has left the region of its tangent
MOST_NEGATIVE_PIVOTS = 40  # with more, the iteration has left the path for good

# The line search. Slopes are those of the energy along the correction, as shares of the slope at its start.
MOST_LINE_SEARCHES = 5  # trials after the first
ACCEPTED_SLOPE = 0.6
EXTRAPOLATION = 3.0  # the factor on the length of a trial that was too short, while none has been too long
BRACKET_MARGIN = 0.2  # of the way between two trials: how near to either the next may be

# Keeping or renewing the tangent
ITERATIONS_PER_FACTOR = 12  # by when the BFGS updates have stopped making up for a stale tangent
LEAST_CURVATURE = 1e-3  # over the expected one. A BFGS update with less would be nearly singular
FIRST_REGULARISATION = 1e-4  # a plastic strain: see `steel_point`
REGULARISATION_GROWTH = 3.0  # its factor each time that poor searches recur, and its divisor when they do not
SLOW_ENERGY_RATIO = 0.35  # an iteration that leaves more than this share of the energy is slow
RISING_ENERGY_RATIO = 4.0  # an iteration that multiplies the energy by more has been misled by its tangent
PATIENCE = 3  # so many poor line searches call for a regularised tangent, and as many slow iterations show a crack


class Effort(NamedTuple):
    """The settings of one attempt to find equilibrium.

    It begins with `factor`, if there is one, in place of a new tangent. The guess gives the shells `stretching` times
    the spurious membrane strain that a straight move from the committed state would.
    """

    iterations: int = 40
    tolerance: float = ENERGY_TOLERANCE
    factor: Factor | None = None
    rescues: Rescue = Rescue.ALL
    per_factor: int = ITERATIONS_PER_FACTOR
    stretching: float = 1.0
    free_softening: int = ITERATIONS_PER_FACTOR  # iterations after which softening is held in any case
    descends: bool = False  # whether an unstable tangent is stiffened, so that every correction lowers the energy

    @property
    def is_short(self) -> bool:
        """Whether the attempt is given up as soon as it goes badly."""
        return self.iterations <= SHORT_ATTEMPT_ITERATIONS


class Outcome(NamedTuple):
    """The result of one attempt to find equilibrium.

    `state` is None if none was found. `factor` is the last tangent, which is that of an earlier iterate. The state
    `may_be_unstable` unless that was a true tangent, with no regularisation and no negative pivot.
    """

    state: State | None
    iterations: int
    factor: Factor | None
    met_instability: bool
    held_softening: bool
    may_be_unstable: bool


class _Iterate(NamedTuple):
    u: np.ndarray
    load_factor: float
    residual: np.ndarray


class _LinePoint(NamedTuple):
    """A point of a line search: a multiple `length` of the correction, and the rate at which the energy falls."""

    length: float
    slope: float


def _between(short: _LinePoint, long: _LinePoint) -> float:
    """Return the next length to try, between one that was too short and one that was too long.

    This is the rule of false position, kept away from both ends, since a crack or a contact makes a kink.
    """
    share = max(short.slope, 0.0) / (abs(short.slope) - long.slope)
    share = min(max(share, BRACKET_MARGIN), 1 - BRACKET_MARGIN)
    return short.length + (long.length - short.length) * share


class _BfgsInverse:
    """The inverse of a tangent, improved by BFGS updates, for corrections that leave `control` . u as it is."""

    def __init__(self, factor: Factor, load: np.ndarray, control: np.ndarray | None) -> None:
        self._factor = factor
        self._control = control
        self._updates: list[tuple[np.ndarray, np.ndarray, float]] = []
        self.load_gauge = np.zeros(len(load))  # reads from a force the multiple of the load that balances it best
        if control is not None:
            response = factor.solve(load)
            gauge = response if control is load else factor.solve(control)
            self.load_gauge = gauge / (gauge @ load)
            self._response = response / (control @ response)

    def times(self, residual: np.ndarray) -> np.ndarray:
        """Return the correction H r for this residual, by the two-loop recursion."""
        weights = []
        for move, change, inverse in reversed(self._updates):
            weights.append(inverse * (move @ residual))
            residual = residual - weights[-1] * change
        correction = self._factor.solve(residual)
        if self._control is not None:
            correction -= (self._control @ correction) * self._response
        for (move, change, inverse), weight in zip(self._updates, reversed(weights)):
            correction += (weight - inverse * (change @ correction)) * move
        return correction

    def learn(self, move: np.ndarray, change: np.ndarray, expected: float) -> None:
        """Add the BFGS update for a move that changed the internal forces by `change`, if it is well conditioned."""
        curvature = float(move @ change)
        if curvature > LEAST_CURVATURE * expected:
            self._updates.append((move, change, 1 / curvature))


def solve(problem: Problem, guess: State, control: np.ndarray | None, effort: Effort) -> Outcome:
    """Iterate from the guess with `control` . u held, or without a control at the guess's load factor.

    The structure is left evaluated at the last iterate, and nothing is committed.
    """
    iteration = _Iteration(problem, guess, control, effort)
    state = None
    problem.structure.hold(False)
    problem.structure.begin_step(effort.stretching)
    problem.structure.predict(guess.u)
    with suppress(SingularError), np.errstate(all="ignore"):
        state = iteration.run()
    problem.structure.timings.calls["iteration"] += iteration.count
    factor = iteration.factor
    may_be_unstable = bool(iteration.regularisation or not factor or factor.negative)
    return Outcome(state, iteration.count, factor, iteration.met_instability, iteration.held_softening, may_be_unstable)


def stretching(growth: float) -> float:
    """Return `Effort.stretching` for a guess that extrapolates the last step by the multiple `growth` of it.

    If that step turned a shell by θ, the guess turns it by g θ and stretches it by (g² + g) θ² / 2. That is 1 + 1/g
    times the (g θ)² / 2 of a straight move along the tangent. A negative g goes back into the step.
    """
    return 1 + 1 / growth if growth else 0.0


def tangent_at(problem: Problem, state: State) -> Factor | None:
    """Factorise the tangent of this very state, in place of an earlier iterate's. Return None if it is singular."""
    try:
        return problem.structure.factor(state.u)
    except SingularError:
        return None


def unstable(problem: Problem, factor: Factor) -> bool:
    """Say whether a mode of negative stiffness remains when the displacement under the loads is held.

    Holding it removes one negative eigenvalue of the tangent K if p' K⁻¹ p < 0 for the loads p, as past a limit point.
    """
    if factor.negative == 1:
        return bool(problem.load @ factor.solve(problem.load) > 0)
    return factor.negative > 1


class _Iteration:
    """The working of one call of `solve`."""

    def __init__(self, problem: Problem, guess: State, control: np.ndarray | None, effort: Effort) -> None:
        self.problem = problem
        self.structure = problem.structure
        self.guess = guess
        self.control = control
        self.effort = effort
        self.count = 0  # of iterations
        self.factor = effort.factor
        self.met_instability = False
        self.held_softening = False
        self.regularisation = 0.0
        self._energies: list[float] = []  # of each iteration's correction

    def run(self) -> State | None:
        """Iterate with one tangent after another, and return the state of equilibrium if one is found."""
        u = self.guess.u
        effort = self.effort
        if effort.factor:
            self.structure.forces(u)
            u, state = self._iterate(u, effort.factor)
            if state:
                return state
        first = self.count
        tangents = 0
        most_tangents = SHORT_ATTEMPT_TANGENTS if effort.is_short else math.inf
        while self.count - first < effort.iterations and tangents < most_tangents:
            tangents += 1
            factor = self.factor = self.structure.factor(u, self.regularisation)
            if factor.negative > 0:
                self.met_instability = True
            if effort.descends and unstable(self.problem, factor):
                u, _ = self._iterate(u, self._stiffened(u), may_converge=False)
                continue
            if factor.negative > MOST_NEGATIVE_PIVOTS:
                break
            u, state = self._iterate(u, factor)
            if state or (effort.is_short and self._stalled()):
                return state
        return None

    def _stiffened(self, u: np.ndarray) -> Factor:
        """Factorise K + c K_e, where K_e is the elastic stiffness, with nearly the least c that makes it stable.

        This is the method of Levenberg and Marquardt. Its corrections lead away from an unstable equilibrium.
        """
        tangent = self.structure.tangent(u)
        share = FIRST_REGULARISATION
        while True:
            factor = self.structure.equations.factor(tangent + share * self.problem.elastic.values)
            if not unstable(self.problem, factor):
                return factor
            if share > DIVERGED:
                raise SingularError("the iteration diverged")
            share *= REGULARISATION_GROWTH

    def _hold_softening(self) -> None:
        if not self.held_softening and self.structure.softening and Rescue.HOLD_SOFTENING in self.effort.rescues:
            self.held_softening = True
            self.structure.hold(True)

    def _stalled(self) -> bool:
        """Say whether the last tangent failed to halve the least energy of those between it and the first."""
        last = self._energies[-ITERATIONS_PER_FACTOR:]
        before = self._energies[ITERATIONS_PER_FACTOR:-ITERATIONS_PER_FACTOR]
        return bool(before) and min(last) > min(before) / 2

    def _iterate(self, u: np.ndarray, factor: Factor, may_converge: bool = True) -> tuple[np.ndarray, State | None]:
        """Iterate with one factorisation, from the structure's last evaluation.

        Return the displacements that were reached, and the state if it is in equilibrium.
        """
        inverse = _BfgsInverse(factor, self.problem.load, self.control)
        now, spurious_forces = self._anchored(u, inverse)
        load_settled = True
        poor_searches = 0
        first = self.count
        while True:
            correction = inverse.times(now.residual)
            energy = float(correction @ now.residual)
            if may_converge and load_settled and self._balanced(now, energy):
                return now.u, State(now.u, now.load_factor)

            # The shells have turned too far for this tangent if progress is slow, and most energy is spurious.
            done = self.count - first
            slow = done > 0 and abs(energy) > SLOW_ENERGY_RATIO * self._energies[-1]
            turned_too_far = slow and -correction @ spurious_forces > energy / 2
            is_misled = turned_too_far or (slow and abs(energy) > RISING_ENERGY_RATIO * self._energies[-1])
            searches_fail = poor_searches == PATIENCE
            if is_misled or searches_fail or done == self.effort.per_factor:
                if searches_fail and not is_misled:
                    self.regularisation = max(REGULARISATION_GROWTH * self.regularisation, FIRST_REGULARISATION)
                else:
                    self.regularisation /= REGULARISATION_GROWTH
                return now.u, None

            self._note(abs(energy))
            length, new = self._line_search(now.u, correction, energy, inverse, spurious_forces)
            inverse.learn(length * correction, now.residual - new.residual, length * abs(energy))
            new, spurious_forces = self._anchored(new.u, inverse)
            load_change = abs(new.load_factor - now.load_factor)
            load_settled = load_change <= LOAD_TOLERANCE * self.problem.size(new.load_factor)
            if not 1 / EXTRAPOLATION < length < EXTRAPOLATION:
                poor_searches += 1
            now = new

    def _note(self, energy: float) -> None:
        """Count an iteration that starts with this energy. Stop if it diverges; hold softening if a crack runs."""
        earlier = self._energies
        has_grown = len(earlier) > 2 and energy > DIVERGED * max(earlier[:3])
        if not np.isfinite(energy) or (self.effort.is_short and has_grown):
            raise SingularError("the iteration diverged")
        crack_runs = len(earlier) > PATIENCE and energy > SLOW_ENERGY_RATIO * earlier[-PATIENCE]
        if crack_runs or len(earlier) >= self.effort.free_softening:
            self._hold_softening()
        earlier.append(energy)
        self.count += 1

    def _anchored(self, u: np.ndarray, inverse: _BfgsInverse) -> tuple[_Iterate, np.ndarray]:
        """Return the structure's last evaluation as an iterate, and the forces of its spurious membrane strain."""
        spurious_forces = self.structure.anchor()
        internal = self.structure.restrict(self.structure.nodal_forces) + spurious_forces
        return self._unbalanced(u, internal, inverse), spurious_forces

    def _unbalanced(self, u: np.ndarray, internal: np.ndarray, inverse: _BfgsInverse) -> _Iterate:
        """Return the iterate that has these internal forces. Under a control, λ is that which suits them best."""
        problem = self.problem
        unbalanced = problem.dead - internal
        load_factor = self.guess.load_factor if self.control is None else -float(inverse.load_gauge @ unbalanced)
        return _Iterate(u, load_factor, unbalanced + load_factor * problem.load)

    def _line_search(
        self, u: np.ndarray, direction: np.ndarray, slope: float, inverse: _BfgsInverse, spurious_forces: np.ndarray
    ) -> tuple[float, _Iterate]:
        """Find a multiple of the correction at which the energy, which first falls at `slope`, has nearly stopped.

        Return that multiple, and the iterate there.
        """
        length = 1.0
        short = _LinePoint(0.0, slope)
        long = None
        for trial in range(MOST_LINE_SEARCHES + 1):
            moved = u + length * direction
            self.structure.take_part_of_correction(length)
            internal = self.structure.forces(moved) + (1 - length) * spurious_forces
            new = self._unbalanced(moved, internal, inverse)
            new_slope = float(direction @ new.residual)
            excessive = not abs(new_slope) < DIVERGED * abs(slope)  # so that NaN is excessive too
            flat = abs(new_slope) < ACCEPTED_SLOPE * slope
            no_descent = slope <= 0 and not excessive
            if flat or no_descent or trial == MOST_LINE_SEARCHES:
                break
            if excessive:
                long = _LinePoint(length, -DIVERGED * abs(slope))
            elif new_slope < 0:
                long = _LinePoint(length, new_slope)
            else:  # the energy still falls steeply, as while a crack runs
                short = _LinePoint(length, new_slope)
            length = _between(short, long) if long else EXTRAPOLATION * length
        return length, new

    def _balanced(self, now: _Iterate, energy: float) -> bool:
        """Say whether the iterate passes the three tests of convergence: energy, force and resultants."""
        problem = self.problem
        tolerance = self.effort.tolerance
        external = problem.magnitudes[0] + abs(now.load_factor) * problem.magnitudes[1]
        if not abs(energy) <= tolerance * max(external @ np.abs(now.u), problem.least.work):
            return False
        total = max(external.sum(), problem.least.force)
        unbalanced = problem.length(now.residual)
        if unbalanced > FORCE_TOLERANCE * max(tolerance / ENERGY_TOLERANCE, 1) ** 0.5 * total:
            return False
        resultants = problem.along_axes @ now.residual
        loads = problem.along_axes @ external
        return bool((np.abs(resultants) <= LOAD_TOLERANCE * (loads + CROSS_LOAD_SHARE * total)).all())
