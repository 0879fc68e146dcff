"""Node spacing along a line. Every size is proportional to one number, so halving it halves them all."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_ELEMENTS

CORNER_SIZES_IN_DEPTH = 30  # sizes and counts are stated for a mesh_size of the section's depth over this
DEFAULT_DIVISIONS = {"shell": 30, "plane": 44}  # plane stress is cheap enough for a finer default


def mesh_size(beam: Beam, model: str) -> float:
    """The element size at a sharp corner, in mm."""
    return beam.analysis.mesh_size or beam.mean_depth / DEFAULT_DIVISIONS[model]


def refuse_if_large(elements: float) -> None:
    if elements > MAX_ELEMENTS:
        cause = f"gives more than the limit of {MAX_ELEMENTS:,} elements; choose a larger size"
        raise InputError([("analysis.mesh_size", cause)])


@dataclass(frozen=True)
class Grading:
    """`scale` multiplies every stated size and divides every stated count."""

    scale: float

    @classmethod
    def of(cls, beam: Beam, model: str, coarsening: float = 1.0) -> "Grading":
        return cls(coarsening * mesh_size(beam, model) * CORNER_SIZES_IN_DEPTH / beam.mean_depth)

    def count(self, default: float) -> int:
        return max(1, math.ceil(default / self.scale - 0.2))

    def line(
        self,
        start: float,
        end: float,
        fine: Sequence[tuple[float, float]],
        largest: float,
        growth: float = 0.35,
        count: int | None = None,
    ) -> np.ndarray:
        """Nodes from start to end. Sizes grow from each (position, size) in `fine` up to `largest`."""
        x = np.linspace(start, end, 801)
        middle = (x[1:] + x[:-1]) / 2
        size = np.full(len(middle), largest)
        for position, smallest in fine:
            size = np.minimum(size, smallest + growth * np.abs(middle - position))
        cells = np.concatenate(([0.0], np.cumsum(np.abs(np.diff(x)) / size)))
        count = count or self.count(cells[-1])
        refuse_if_large(count)
        return np.interp(np.linspace(0, cells[-1], count + 1), cells, x)
