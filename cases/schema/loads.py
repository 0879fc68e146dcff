"""The `[[loads]]` of a beam file."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from pydantic import BeforeValidator, PrivateAttr, ValidationInfo, field_serializer, field_validator

from vierendeel.cases.reading.schema import Choice, Problems, Record, choice, in_range, key_spelling, quantity
from vierendeel.cases.reading.units import has_unit_of, to_base
from vierendeel.cases.schema.steel import Position

Moment = Annotated[float, quantity("moment", -1e13, 1e13)]
HEIGHTS = ("top", "shear-centre", "bottom")
LEAST_VALUE = 1e-6  # N, or N/mm
SELF_WEIGHT = "self-weight"  # the case of the beam's own weight
BEARING = 100.0  # mm, over which a point load acts on a slab or a bare flange, unless it states its own
NEGLIGIBLE = 1e-4  # of the loads that a beam can carry
_KEYS = {
    "point": ("value", "x", "bearing", "height"),
    "uniform": ("value", "start", "end", "height"),
    "end-moments": ("left", "right"),
    "axial": ("value",),
}


def _height(value: object) -> str | float:
    word = str(value).strip().lower().replace("center", "centre")
    if word[:1].isalpha():
        return Choice(tuple(HEIGHTS))(word)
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
    bearing: Annotated[float, quantity("length", 10, 20_000, zero=True)] | None = None
    left: Moment | None = None
    right: Moment | None = None
    height: Annotated[str | float, BeforeValidator(_height)] | None = None
    held: bool = False
    stage: Annotated[str, choice("steel", "construction", "composite")] = "composite"
    case: str | None = None
    _loaded_width: float | None = PrivateAttr(default=None)  # of floor, if the file gave this line load as a pressure

    @field_validator("value", mode="before")
    @classmethod
    def _in_the_unit_of_its_kind(cls, value: object, info: ValidationInfo) -> float:
        if "kind" not in info.data:
            return 1.0  # the kind is already reported, and without it the unit cannot be judged
        dimension = {"uniform": "force per length", "end-moments": "moment"}.get(info.data["kind"], "force")
        if dimension == "force per length" and has_unit_of(value, "pressure"):
            raise ValueError(f"{value} is a pressure, so the file needs `spacing`, the distance between the beams")
        return in_range(value, dimension, -1e12, 1e12)

    @field_serializer("value", when_used="json")
    def _written_value(self, value: float) -> float | str:
        """A pressure stays one, so that it follows a change of the spacing."""
        return value if self.pressure is None else f"{1e3 * self.pressure:.13g} kN/m2"

    @property
    def pressure(self) -> float | None:
        """In N/mm², if the file gave the load as one."""
        return self.value / self._loaded_width if self._loaded_width else None

    def mark_as_pressure(self, spacing: float) -> None:
        self._loaded_width = spacing

    def _problems(self) -> Problems:
        own = _KEYS[self.kind]
        given = [
            key for key in ("x", "start", "end", "bearing", "left", "right", "height") if getattr(self, key) is not None
        ]
        cause = f"does not apply to a load of kind {self.kind}, which takes {', '.join(own)}"
        if self.value:
            given.append("value")
        problems = [(key, cause) for key in given if key not in own]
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

    @property
    def bearing_length(self) -> float:
        return BEARING if self.bearing is None else self.bearing

    def times(self, factor: float) -> "Load":
        if factor == 1:
            return self
        sizes = {key: getattr(self, key) for key in ("value", "left", "right")}
        return self.model_copy(update={key: factor * size for key, size in sizes.items() if size})

    def nominal_moment(self, ends: tuple[float, float], depth: float) -> float:
        """A size by which loads of any kind compare: the most that it could bend a simple beam with these ends."""
        if self.kind == "end-moments":
            return max(abs(self.left or 0.0), abs(self.right or 0.0))
        if self.kind == "axial":
            return abs(self.value) * depth
        start, end = self.extent(ends)
        return abs(self.value) * (end - start or 1.0) * (ends[1] - ends[0]) / 4

    def places(self, span: float, ends: tuple[float, float]) -> tuple[float, float]:
        """Of a load that is not transverse. End moments act at the outer supports, and a thrust at the steel's ends."""
        return ends if self.kind == "axial" else (0.0, span)

    def extent(self, ends: tuple[float, float]) -> tuple[float, float]:
        """Where the load starts and ends; both the same for a point load."""
        if self.x is not None:
            return self.x, self.x
        return ends[0] if self.start is None else self.start, ends[1] if self.end is None else self.end


class Weight(Load):
    """The weight of the steel or of the slab, as a line load."""


def as_line_load(table: object, spacing: float) -> dict[str, Any] | None:
    """Return the table of a uniform load with its pressure times the `spacing`, or None if it is no such load."""
    if not isinstance(table, Mapping):
        return None
    keys = {key_spelling(key): key for key in table}
    is_uniform = key_spelling(table.get(keys.get("kind"))) == "uniform"
    value = table.get(keys.get("value"))
    if not is_uniform or not has_unit_of(value, "pressure"):
        return None
    return {**table, keys["value"]: to_base(value, "pressure") * spacing}


def negligible(loads: Sequence[Load], ends: tuple[float, float], depth: float, beside: float) -> list[Load]:
    """The smallest loads, as long as all of them together are negligible beside this moment."""
    found, total = list[Load](), 0.0
    for load in sorted(loads, key=lambda load: load.nominal_moment(ends, depth)):
        total += load.nominal_moment(ends, depth)
        if total > NEGLIGIBLE * beside:
            return [each for each in found if each != load]
        found.append(load)
    return found
