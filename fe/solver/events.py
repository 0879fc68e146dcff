"""Event functions: quantities that are watched along a path, so that a step can land where one reaches its limit."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

ROUND_OFF = 1e-7  # of the value of an event function


@dataclass(frozen=True)
class DisplacementEvent:
    """The event max |G u| = 1, where each row of G is a gauge that is linear in the displacements u.

    A step lands on it exactly, by holding that gauge. A `paced` event also limits the size of every step before it.
    """

    gauges: sparse.csr_array
    paced: bool = True

    def progress(self, u: np.ndarray) -> float:
        return float(np.abs(self.gauges @ u).max())

    def reached(self, u: np.ndarray) -> bool:
        return self.progress(u) > 1 - ROUND_OFF

    def passed(self, u: np.ndarray) -> bool:
        return self.progress(u) > 1 + ROUND_OFF

    def distance(self, u: np.ndarray, direction: np.ndarray) -> tuple[float, int]:
        """Return the multiple of `direction` that leads from u to the event, and the gauge that gets there first."""
        now = self.gauges @ u
        rate = self.gauges @ direction
        room = (1 - np.sign(rate) * now) / np.maximum(np.abs(rate), 1e-300)
        return float(room.min()), int(room.argmin())

    def gauge(self, number: int) -> np.ndarray:
        return self.gauges[[number]].toarray()[0]


class StateEvent(NamedTuple):
    """The event g = 1, to within `tolerance`, where g is a stress, strain or force that only a solved state shows.

    `read` is given the load factor and returns g. It may look at the structure, which is evaluated at that load.
    """

    read: Callable[[float], float]
    tolerance: float

    def reached(self, reading: float) -> bool:
        return reading >= 1 - self.tolerance

    def overshoot(self, before: float, after: float) -> float | None:
        """If a step between these readings has passed the event, return the share of it that would just reach it."""
        if self.reached(before) or after <= 1 + self.tolerance:
            return None
        return (1 - before) / (after - before)
