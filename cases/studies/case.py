"""One beam of a study, and a list of them that is made only as it is read."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, overload

from vierendeel.cases.beam import Beam


class Case(NamedTuple):
    """`parameters` set the beam apart, for grouping. `measured` is a load or shear at failure that a table gave."""

    name: str
    beam: Beam
    group: str = ""
    parameters: Mapping[str, Any] = {}
    measured: Mapping[str, Any] = {}


class Cases(Sequence[Case]):
    """The cases that `make` gives for `numbers`. None is kept, so a long study takes no more memory than a short."""

    def __init__(self, make: Callable[[int], Case], numbers: Sequence[int]) -> None:
        self._make, self._numbers = make, numbers

    def __len__(self) -> int:
        return len(self._numbers)

    @overload
    def __getitem__(self, index: int) -> Case: ...
    @overload
    def __getitem__(self, index: slice) -> list[Case]: ...
    def __getitem__(self, index: int | slice) -> Case | list[Case]:
        if isinstance(index, slice):
            return [self._make(number) for number in self._numbers[index]]
        return self._make(self._numbers[index])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and len(self) == len(other) and all(a == b for a, b in zip(self, other))

    def __add__(self, other: Sequence[Case]) -> list[Case]:
        return [*self, *other]

    def __radd__(self, other: Sequence[Case]) -> list[Case]:
        return [*other, *self]
