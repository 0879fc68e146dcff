"""The arithmetic of the failure modes' shares."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Share(NamedTuple):
    """The share of one failure mode at one place. `opening` is the number of the opening there, if there is one."""

    name: str
    share: float
    x: float | None = None
    opening: int | None = None


class FailureMode(NamedTuple):
    """`shares` add up to one, and `name` has the largest. `x` and `opening` are its main place."""

    name: str
    x: float | None
    opening: int | None
    shares: dict[str, float]


def dominance(measure: float, reference: float) -> float:
    """Return a⁴/(a⁴ + b⁴) of a measure a and its reference b. It is a half where they are equal, and 0.94 at a = 2b."""
    if measure <= 0:
        return 0.0
    ratio = min(max(reference, 0.0) / measure, 1e9)
    return float(1 / (1 + ratio**4))


def in_turn(claims: Iterable[Share], rest: Sequence[Share]) -> list[Share]:
    """Give each claim its share of what the earlier ones have left, and divide the remainder as `rest` does."""
    left = 1.0
    found = []
    for claim in claims:
        found.append(claim._replace(share=left * claim.share))
        left *= 1 - claim.share
    return found + [each._replace(share=left * each.share) for each in rest]


def by_name(shares: Iterable[Share]) -> dict[str, float]:
    totals: dict[str, float] = {}
    for each in shares:
        totals[each.name] = totals.get(each.name, 0.0) + each.share
    return totals


def largest(shares: Sequence[Share], decimals: int = 3) -> FailureMode:
    """Name the mode with the largest share. The shares are rounded, and those that round to nothing are left out."""
    totals = sorted(by_name(shares).items(), key=lambda entry: -entry[1])
    (name, _), *others = totals
    rounded = {other: round(share, decimals) for other, share in others if round(share, decimals)}
    main = max((each for each in shares if each.name == name), key=lambda each: each.share)
    return FailureMode(name, main.x, main.opening, {name: round(1 - sum(rounded.values()), decimals)} | rounded)
