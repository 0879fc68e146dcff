"""A bracketed root finder. SciPy's would take a third of the second that `vierendeel check` has."""

from collections.abc import Callable


def crossing(function: Callable[[float], float], low: float, high: float, precision: float = 1e-11) -> float:
    """Where a rising function passes zero, by the Illinois method; an end of the interval if it does not."""
    below, above = function(low), function(high)
    if below >= 0 or above <= 0:
        return low if below >= 0 else high
    tolerance, small, side, x = precision * (high - low), precision / 10 * min(-below, above), 0, low
    for i in range(200):
        x = (low + high) / 2 if i % 8 == 7 else (low * above - high * below) / (above - below)
        value = function(x)
        if abs(value) <= small or high - low <= tolerance:
            break
        if value < 0:
            low, below, above, side = x, value, above / (2 if side < 0 else 1), -1
        else:
            high, above, below, side = x, value, below / (2 if side > 0 else 1), 1
    return x
