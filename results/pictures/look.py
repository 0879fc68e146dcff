"""What a user chooses about a figure. It loads no plotting library."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from itertools import pairwise
from numbers import Real
from typing import Any

from vierendeel.cases.reading.errors import InputError

WIDTHS, FONT_SIZES = (50, 1000), (4, 40)  # mm, and points
Limits = tuple[float | None, float | None] | None  # of an axis. An end that is None is left to the data


def _are_limits(limits: Any) -> bool:
    if not isinstance(limits, Sequence) or len(limits) != 2:
        return False
    numbers = [end for end in limits if end is not None]
    return all(isinstance(end, Real) and math.isfinite(end) for end in numbers) and all(
        a < b for a, b in pairwise(numbers)
    )


@dataclass(frozen=True)
class Look:
    """`width` is in mm and `font_size` in points. `labels` maps any text of the figure to the user's own.

    A figure has no caption unless `caption` is set. Its file's metadata hold it instead.
    """

    width: float | None = None
    font: str | None = None
    font_size: float | None = None
    xlabel: str | None = None
    ylabel: str | None = None
    labels: Mapping[str, str] = field(default_factory=dict)
    caption: bool = False
    xlim: Limits = None
    ylim: Limits = None

    def __post_init__(self) -> None:
        ranges = {"width": ("mm", *WIDTHS), "font_size": ("points", *FONT_SIZES)}
        problems = [
            (key, f"is in {unit}, and must be from {low} to {high}, not {value:g}")
            for key, (unit, low, high) in ranges.items()
            if (value := getattr(self, key)) is not None and not low <= value <= high
        ]
        for key in ("xlim", "ylim"):
            if (limits := getattr(self, key)) is not None and not _are_limits(limits):
                problems.append((key, f"must be a low and a high number, of which one may be left open, not {limits}"))
        if problems:
            raise InputError(problems)

    @classmethod
    def taken_from(cls, options: dict[str, Any]) -> "Look":
        """Its own keys are removed from the options."""
        return cls(**{each.name: options.pop(each.name) for each in fields(cls) if each.name in options})
