"""The `[[loads]]` of a beam file."""

from typing import Annotated

from pydantic import BeforeValidator, ValidationInfo, field_validator

from vierendeel.cases.reading.schema import Problems, Record, choice, in_range, quantity
from vierendeel.cases.steel import Position, Size

Moment = Annotated[float, quantity("moment", -1e13, 1e13)]
HEIGHTS = ("top", "shear-centre", "bottom")
LEAST_VALUE = 1e-6  # N, or N/mm
_KEYS = {
    "point": ("value", "x", "bearing", "height"),
    "uniform": ("value", "start", "end", "height"),
    "end-moments": ("left", "right"),
    "axial": ("value",),
}


def _height(value: object) -> str | float:
    word = str(value).strip().lower().replace("center", "centre")
    if word[:1].isalpha():
        return str(choice(*HEIGHTS).func(word))  # type: ignore[call-arg]
    return in_range(value, "length", -2_000, 8_000)


class Load(Record):
    """A force at `x`, a line load from `start` to `end`, a moment at each end, or a force along the beam.

    Downward, sagging and compression are positive. A `held` load comes first, and the load factor leaves it alone.
    """

    kind: Annotated[str, choice(*_KEYS)]
    value: float = 0.0
    x: Position | None = None
    start: Position | None = None
    end: Position | None = None
    bearing: Size | None = None
    left: Moment | None = None
    right: Moment | None = None
    height: Annotated[str | float, BeforeValidator(_height)] | None = None
    held: bool = False
    stage: Annotated[str, choice("steel", "composite")] = "composite"

    @field_validator("value", mode="before")
    @classmethod
    def _in_the_unit_of_its_kind(cls, value: object, info: ValidationInfo) -> float:
        if "kind" not in info.data:
            return 1.0  # the kind is already reported, and without it the unit cannot be judged
        dimension = {"uniform": "force per length", "end-moments": "moment"}.get(info.data["kind"], "force")
        return in_range(value, dimension, -1e12, 1e12)

    def _problems(self) -> Problems:
        own = _KEYS[self.kind]
        given = [
            key for key in ("x", "start", "end", "bearing", "left", "right", "height") if getattr(self, key) is not None
        ]
        cause = f"does not apply to a load of kind {self.kind}, which takes {', '.join(own)}"
        problems = [(key, cause) for key in given + ["value"] * bool(self.value) if key not in own]
        if "value" in own and abs(self.value) < LEAST_VALUE:
            problems.append(("value", "must not be zero" if "value" in self.model_fields_set else "is required"))
        if self.kind == "point" and self.x is None:
            problems.append(("x", "is required for a point load"))
        if self.kind == "end-moments" and not (self.left or self.right):
            problems.append(("left", "or right is required for end moments, and one of them must not be zero"))
        return problems

    @property
    def transverse(self) -> bool:
        return self.kind in ("point", "uniform")

    def extent(self, ends: tuple[float, float]) -> tuple[float, float]:
        """Where the load starts and ends; both the same for a point load."""
        if self.x is not None:
            return self.x, self.x
        return ends[0] if self.start is None else self.start, ends[1] if self.end is None else self.end
