"""What a path lands on: gauges of displacement, and limits that only a solved state shows."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

LANDED = 1e-7  # of a target


@dataclass(frozen=True)
class DisplacementEvent:
    """Reached when the largest |gauges @ u| is one. A step lands on it; a `paced` one also limits the step size."""

    gauges: sparse.csr_array
    paced: bool = True

    def progress(self, u: np.ndarray) -> float:
        return float(np.abs(self.gauges @ u).max())

    def reached(self, u: np.ndarray) -> bool:
        return self.progress(u) > 1 - LANDED

    def passed(self, u: np.ndarray) -> bool:
        return self.progress(u) > 1 + LANDED

    def distance(self, u: np.ndarray, direction: np.ndarray) -> tuple[float, int]:
        """How many times `direction` can be added to u before the target is reached, and the gauge that gets there."""
        now, rate = self.gauges @ u, self.gauges @ direction
        room = (1 - np.sign(rate) * now) / np.maximum(np.abs(rate), 1e-300)
        return float(room.min()), int(room.argmin())

    def gauge(self, number: int) -> np.ndarray:
        return self.gauges[[number]].toarray()[0]


class StateEvent(NamedTuple):
    """A limit that is reached when `read` gives one, to within `tolerance`.

    `read` is given a load factor, and may look at the structure's last evaluation, which is at that load.
    """

    read: Callable[[float], float]
    tolerance: float

    def reached(self, reading: float) -> bool:
        return reading >= 1 - self.tolerance

    def overshoot(self, before: float, after: float) -> float | None:
        """If a step between these readings has passed the limit, the share of it that would just reach it."""
        passed = after > 1 + self.tolerance and not self.reached(before)
        return (1 - before) / (after - before) if passed else None
