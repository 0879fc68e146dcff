"""What a laboratory measures on a beam: `[[gauges]]`, and the `[test]` that holds their readings."""

from typing import Annotated

from pydantic import BeforeValidator

from vierendeel.cases.reading.schema import Problems, Record, choice, key_spelling, quantity
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.cases.schema.steel import Position

Offset = Annotated[float, quantity("length", -10_000, 10_000)]
DIRECTIONS = {"displacement": ("down", "lateral", "along"), "rotation": ("bending", "twist")}  # the default first
DIMENSIONS = {"displacement": "length", "slip": "length", "strain": "strain", "rotation": "angle"}
UNITS = {"displacement": "mm", "slip": "mm", "strain": "strain", "rotation": "rad"}


def _direction(value: object) -> str | float:
    """A word, or an angle in degrees."""
    if isinstance(value, str) and value.strip()[:1].isalpha():
        return key_spelling(value)
    angle, unit = number_and_unit(value)
    if unit.lower() not in ("", "°", "deg", "degrees") or abs(angle) > 360:
        raise ValueError(f"'{value}' is not an angle in degrees")
    return angle


class Gauge(Record):
    """`y` is a height on the web above the underside of the steel. `z` is across a flange or the slab, from the web.

    The outer face of the web is that towards +z. A strain's angle turns from x towards y on the web, and else z.
    """

    name: str
    kind: Annotated[str, choice(*DIMENSIONS)]
    x: Position
    on: Annotated[str, choice("bottom-flange", "top-flange", "web", "slab")] | None = None
    y: Offset | None = None
    z: Offset | None = None
    face: Annotated[str, choice("outer", "inner", "middle")] | None = None
    direction: Annotated[str | float, BeforeValidator(_direction)] | None = None

    @property
    def plate(self) -> str:
        """A rotation is that of the whole section unless a plate is named, and so is read on the web."""
        return self.on or ("web" if self.y is not None or self.kind == "rotation" else "bottom-flange")

    @property
    def way(self) -> str:
        """The direction of a displacement or of a rotation."""
        return str(self.direction or DIRECTIONS[self.kind][0])

    @property
    def column(self) -> str:
        """Its heading in a table. A logger's file may be headed in the same way."""
        return f"{self.name} ({UNITS[self.kind]})"

    def _problems(self) -> Problems:
        problems = [] if self.name.strip() else [("name", "is empty")]
        if self.kind == "slip":
            given = (key for key in ("on", "y", "z", "face", "direction") if getattr(self, key) is not None)
            return problems + [(key, "has no meaning for a slip, which is of the slab on the steel") for key in given]
        if self.kind == "strain" and isinstance(self.direction, str):
            problems.append(("direction", "of a strain is an angle in degrees, 0 along the beam"))
        elif self.kind != "strain" and self.direction not in (None, *DIRECTIONS[self.kind]):
            problems.append(("direction", f"of a {self.kind} is one of {', '.join(DIRECTIONS[self.kind])}"))
        if self.plate == "web" and self.z is not None:
            problems.append(("z", "is a place across a flange or the slab. On the web, give y and face"))
        if self.plate != "web" and self.y is not None:
            problems.append(("y", f"is a height on the web. On the {self.plate}, give z and face"))
        return problems


class LabTest(Record):
    """`load` is the heading of the column of the total load. The other columns are matched to gauges by name.

    `first_reading` says whether a load at the start of the record is the load cell's zero, or a seating load.
    """

    file: str
    load: str = "load"
    first_reading: Annotated[str, choice("zero", "seating-load")] | None = None
