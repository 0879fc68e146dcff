"""Elastic slip along one piece of slab, from the differential equation of Nie, Wang and Cai (2012), Eq. 6.

The slip strain solves e'' = alpha² (e + beta M''). With U = e / alpha² - beta M, the slip is U' and e is U''.
"""

import math
from itertools import pairwise

from vierendeel.cases.mechanics.statics import Actions


class Slip:
    """The solution between `ends`, where the slip strain takes the values `strains`."""

    def __init__(
        self,
        actions: Actions,
        span: float,
        alpha: float,
        beta: float,
        ends: tuple[float, float],
        strains: tuple[float, float],
    ) -> None:
        self.actions, self.loads, self.span = actions, actions.loads, span
        self.alpha, self.beta, self.ends = alpha, beta, ends
        first, second = (strain - self._from_loads(x)[0] for x, strain in zip(ends, strains))
        decay = math.exp(-alpha * (ends[1] - ends[0]))
        self._edge = (first - decay * second) / (1 - decay**2), (second - decay * first) / (1 - decay**2)

    def _from_loads(self, x: float) -> tuple[float, float]:
        """e and e' in an endless beam."""
        alpha, strain, slope = self.alpha, 0.0, 0.0
        for start, end, force in self.loads:
            if start == end:
                wave = alpha * self.beta * force / 2 * math.exp(-alpha * abs(x - start))
                strain, slope = strain + wave, slope - math.copysign(alpha, x - start) * wave
                continue
            for edge, sign in ((start, 1), (end, -1)):
                size, decay = sign * self.beta * force / (end - start) / 2, math.exp(-alpha * abs(x - edge))
                strain, slope = strain + size * math.copysign(1 - decay, x - edge), slope + size * alpha * decay
        return strain, slope

    def at(self, x: float) -> tuple[float, float]:
        """U and the slip at x."""
        if any(load.start == load.end and abs(load.start - x) < 1e-7 for load in self.loads):
            x += 1e-6  # both are continuous under a load, but their terms are not
        strain, slope = self._from_loads(x)
        left = self._edge[0] * math.exp(-self.alpha * (x - self.ends[0]))
        right = self._edge[1] * math.exp(-self.alpha * (self.ends[1] - x))
        shear, moment = self.actions.at(x)
        u = (strain + left + right) / self.alpha**2 - self.beta * moment
        return u, (slope + self.alpha * (right - left)) / self.alpha**2 - self.beta * shear

    def weighted_strain(self) -> float:
        """The integral of e times the moment of a unit load at mid-span, by parts."""
        (start, end), middle, total = self.ends, self.span / 2, 0.0
        for a, b in pairwise(sorted({start, end, min(max(middle, start), end)})):
            for x, sign in ((a, -1), (b, 1)):
                u, slip = self.at(x)
                total += sign * (slip * min(x, self.span - x) - u * (1 if a < middle else -1)) / 2
        return total

    def largest(self) -> float:
        start, end = self.ends
        return max(abs(self.at(start + i * (end - start) / 40)[1]) for i in range(41))
