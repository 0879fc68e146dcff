"""The `[[longitudinal_stiffeners]]` of a beam file."""

from typing import Annotated

from vierendeel.cases.geometry.outline import Point
from vierendeel.cases.geometry.profile import Profile
from vierendeel.cases.reading.schema import Record, whole
from vierendeel.cases.schema.steel import Position, Size, Thickness


class Longitudinal(Record):
    """Flats on the web, parallel to the top of the steel. `width` is one flat's outstand from the face of the web."""

    start: Position | None = None
    end: Position | None = None
    below_top: Size
    width: Size
    thickness: Thickness
    sides: Annotated[int, whole(1, 2)] = 2

    @property
    def area(self) -> float:
        return self.sides * self.width * self.thickness

    def extent(self, ends: tuple[float, float]) -> tuple[float, float]:
        return ends[0] if self.start is None else self.start, ends[1] if self.end is None else self.end

    def level(self, profile: Profile, x: float) -> float:
        """The height of its mid-plane."""
        return profile.at(x).top_face - self.below_top

    def outline(self, profile: Profile, ends: tuple[float, float]) -> tuple[Point, ...]:
        """As it is seen from the side."""
        line = profile.line(lambda section: section.top_face - self.below_top, *self.extent(ends))
        return *((x, y - self.thickness / 2) for x, y in line), *((x, y + self.thickness / 2) for x, y in line[::-1])
