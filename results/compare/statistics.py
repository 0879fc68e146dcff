"""Statistics of ratios, and the levels that a parameter is split into."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from vierendeel.cases.reading.units import number_and_unit
from vierendeel.results.compare.pairing import Pair

MOST_LEVELS = 8  # a parameter with more values than this is split into quartiles
Level = tuple[float, str]  # a rank and a label


@dataclass(frozen=True)
class Spread:
    """`cov` is the sample's coefficient of variation."""

    count: int = 0
    mean: float | None = None
    cov: float | None = None
    min: float | None = None
    max: float | None = None
    unsafe_share: float | None = None

    @classmethod
    def of(cls, ratios: Sequence[float], unsafe: Sequence[bool] | None = None) -> "Spread":
        """Unless `unsafe` says otherwise, a ratio is unsafe above one."""
        values = np.array(ratios, dtype=float)
        if not len(values):
            return cls()
        cov = float(values.std(ddof=1) / values.mean()) if len(values) > 1 and values.mean() else None
        share = float(np.mean(values > 1 if unsafe is None else unsafe))
        return cls(len(values), float(values.mean()), cov, float(values.min()), float(values.max()), share)

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def describe(ratios: Sequence[float]) -> dict[str, Any]:
    """Count, mean, coefficient of variation and extremes, as JSON."""
    return {key: value for key, value in Spread.of(ratios).to_dict().items() if key != "unsafe_share"}


def score(pairs: Sequence[Pair]) -> Spread:
    return Spread.of([pair.ratio or 0.0 for pair in pairs], [bool(pair.unsafe) for pair in pairs])


def levels(values: Sequence[Any]) -> list[Level]:
    """The level that each value of a parameter falls in."""
    labels = [f"{value:g}" if isinstance(value, float) else str(value) for value in values]
    try:
        numbers, units = zip(*map(number_and_unit, values))
    except ValueError:
        return [(0.0, label) for label in labels]
    if len(set(labels)) <= MOST_LEVELS or len(set(units)) > 1:
        return list(zip(numbers, labels))
    edges = np.quantile(numbers, [0, 0.25, 0.5, 0.75, 1])
    bins = np.clip(np.searchsorted(edges, numbers, side="right") - 1, 0, 3)
    return [(float(i), f"{edges[i]:.4g} to {edges[i + 1]:.4g} {units[0]}".strip()) for i in bins]
