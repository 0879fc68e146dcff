"""Where the time of an analysis went."""

import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager


class Timings:
    """The seconds spent on each activity, and the number of times that it was done."""

    def __init__(self) -> None:
        self.seconds: dict[str, float] = defaultdict(float)
        self.calls: Counter[str] = Counter()

    @contextmanager
    def timing(self, activity: str) -> Iterator[None]:
        """Count the enclosed block as one call of this activity."""
        start = time.perf_counter()
        try:
            yield
        finally:
            self.seconds[activity] += time.perf_counter() - start
            self.calls[activity] += 1
