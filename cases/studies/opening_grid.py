"""The beams of a map: one opening at each of a row of positions, and at each of a row of heights."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.units import to_base

MOST_POINTS = 10_000
POSITIONS, HEIGHTS = 19, 8  # by default
LOWEST, HIGHEST = 0.4, 0.75  # the default heights, over the depth
SCALED = ("length", "height", "diameter", "corner_radius", "flat")


def _row(key: str, given: Sequence[Any]) -> tuple[float, ...]:
    """Return `count` lengths in mm, evenly spaced from `low` to `high`."""
    if isinstance(given, str) or not isinstance(given, Sequence) or len(given) != 3:
        raise InputError([(key, "takes three values: the lowest, the highest, and how many")])
    try:
        low, high = (to_base(each, "length") for each in given[:2])
    except ValueError as error:
        raise InputError([(key, str(error))]) from None
    if not str(given[2]).removesuffix(".0").isdecimal() or not 1 <= float(given[2]) <= MOST_POINTS:
        raise InputError([(key, f"the count must be a whole number from 1 to {MOST_POINTS}, not {given[2]}")])
    count = int(float(given[2]))
    if high < low or (count == 1) != (high == low):
        raise InputError([(key, "the highest value must be above the lowest, or equal to it with a count of 1")])
    return tuple(round(low + (high - low) * i / max(count - 1, 1), 6) for i in range(count))


def _chosen(beam: Beam, number: int | None) -> int:
    """Return the number of the opening to move. By default it is the only one that has an entry of its own."""
    free = [i for i, hole in enumerate(beam.holes) if (entry := beam.opening_of(hole)) and entry.count == 1]
    late = [i for i in free if beam.holes[i] in beam.late_holes]
    if not free:
        raise InputError([("openings", "a map moves one opening, which needs an entry of its own with no count")])
    listed = ", ".join(f"{i} at x = {beam.holes[i].x:g} mm" for i in free)
    if number is None and len(late or free) > 1:
        raise InputError([("opening", f"is required, to say which one moves: {listed}")])
    if number is not None and number not in free:
        cause = "is one of a row" if 0 <= number < len(beam.holes) else "does not exist"
        raise InputError([("opening", f"{number} {cause}. Those that can move are {listed}")])
    return (late or free)[0] if number is None else number


@dataclass(frozen=True)
class OpeningGrid:
    """`opening` is its number in `beam`, from the left. `positions` are of its centre. All lengths are in mm."""

    beam: Beam
    opening: int
    positions: tuple[float, ...]
    heights: tuple[float, ...]

    @classmethod
    def of(
        cls, beam: Beam, opening: int | None, x: Sequence[Any] | None, height: Sequence[Any] | None
    ) -> "OpeningGrid":
        """`x` and `height` are each (low, high, count). By default they cover the beam, and the usual heights."""
        if beam.analysis.part != "beam" or beam.analysis.find != "load":
            raise InputError([("analysis", "a map is of the load on a whole beam, and not of a post or a temperature")])
        start, end = beam.ends
        margin = (end - start) / (POSITIONS + 1)
        depth = beam.mean_depth
        positions = _row("x", (start + margin, end - margin, POSITIONS) if x is None else x)
        heights = _row("height", (LOWEST * depth, HIGHEST * depth, HEIGHTS) if height is None else height)
        if heights[0] <= 0:
            raise InputError([("height", f"must be above zero, not {heights[0]:g} mm")])
        if (count := len(positions) * len(heights)) > MOST_POINTS:
            raise InputError([("x", f"the map has {count:,} points, more than the limit of {MOST_POINTS:,}")])
        return cls(beam, _chosen(beam, opening), positions, heights)

    @property
    def hole(self) -> Hole:
        return self.beam.holes[self.opening]

    def beam_at(self, x: float, height: float) -> Beam:
        """Return the beam to be loaded to collapse, with the opening there. Raise `InputError` if it does not fit.

        The opening keeps its shape and proportions, its eccentricity, and the sizes of its stiffeners.
        """
        entry = self.beam.openings[self.hole.entry]
        scale = height / self.hole.height
        sizes: dict[str, Any] = {key: round(scale * size, 6) for key in SCALED if (size := getattr(entry, key))}
        sizes["x"] = x - scale * (self.hole.x - entry.x)  # a polygon's x need not be its centre
        if entry.points:
            sizes["points"] = [[scale * along, scale * up] for along, up in entry.points]
        changes = {f"openings.{self.hole.entry}.{key}": value for key, value in sizes.items()}
        changes |= dict.fromkeys(("gauges", "test", "analysis.opening", "analysis.accuracy"))
        if self.beam.analysis.stated_stop != "deflection":
            changes["analysis.until"] = "peak"
        return self.beam.replace(changes)
