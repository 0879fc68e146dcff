"""A few threads that work on one model. The kernels release the interpreter's lock."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")


class ThreadPool:
    """A pool of `size` threads, of which the calling thread is the first."""

    def __init__(self, size: int) -> None:
        self.size = size
        self._executor = ThreadPoolExecutor(max(size - 1, 1))

    def each(self, work: Callable[[int], T]) -> list[T]:
        """Call `work` on every thread with that thread's number, and return the results in order."""
        others = [self._executor.submit(work, thread) for thread in range(1, self.size)]
        return [work(0), *(other.result() for other in others)]
