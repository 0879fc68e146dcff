"""A few threads that work on one model. The kernels release the interpreter's lock."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")


class ThreadPool:
    """The calling thread is the first of `size`."""

    def __init__(self, size: int) -> None:
        self.size = size
        self._helpers = ThreadPoolExecutor(max(size - 1, 1))

    def each(self, work: Callable[[int], T]) -> list[T]:
        """What `work` returns for the number of each thread."""
        others = [self._helpers.submit(work, thread) for thread in range(1, self.size)]
        return [work(0), *(other.result() for other in others)]
