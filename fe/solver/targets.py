"""What a path lands on: gauges of displacement, and limits that only a solved state shows."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse

LANDED = 1e-7  # of a target


@dataclass(frozen=True)
class Target:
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


class Watch:
    """A limit that is reached when `read`, of the structure's last evaluation, gives one to within `tolerance`."""

    def __init__(self, read: Callable[[], float], tolerance: float) -> None:
        self._read, self._tolerance = read, tolerance
        self._earlier = self.share = self._trial = 0.0

    @property
    def reached(self) -> bool:
        return self.share >= 1 - self._tolerance

    def overshoot(self) -> float | None:
        """If the last evaluation has passed the limit, the share of its step that would just reach it."""
        self._trial = self._read()
        passed = self._trial > 1 + self._tolerance and not self.reached
        return (1 - self.share) / (self._trial - self.share) if passed else None

    def commit(self, examined: bool = False) -> None:
        """`examined` says that `overshoot` has read this very state."""
        self._earlier, self.share = self.share, self._trial if examined else self._read()

    @property
    def room(self) -> float:
        """How many more steps like the last would reach it."""
        return (1 - self.share) / max(self.share - self._earlier, 1e-12)
