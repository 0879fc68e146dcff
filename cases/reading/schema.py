"""The base of every input record: immutable, any letter case, units, and all errors reported at once."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from numbers import Integral
from typing import Annotated, Any, Self, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, GetCoreSchemaHandler, PlainSerializer, ValidationError
from pydantic.fields import FieldInfo

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.grades import KSI, grade_key, grade_of
from vierendeel.cases.reading.limits import MAX_ENTRIES
from vierendeel.cases.reading.text import narrow
from vierendeel.cases.reading.units import BASE_UNIT, number_and_unit, to_base

Problems = list[tuple[str, str]]
BELIEVED = 100.0  # the factor by which a value with its unit may pass its plausible range


def _within(number: float, low: float, high: float) -> bool:
    return low - 1e-9 * abs(low) <= number <= high + 1e-9 * abs(high)


def has_unit(value: object) -> bool:
    return isinstance(value, str) and bool(number_and_unit(value)[1])


def in_range(value: object, dimension: str, low: float, high: float, zero: bool = False) -> float:
    """Convert a quantity and refuse it outside [low, high]."""
    number, unit = to_base(value, dimension), BASE_UNIT[dimension]
    if _within(number, low, high) or (zero and number == 0):
        return number
    shown = f"{number:g} {unit}".strip()
    if number <= 0 <= low:
        raise ValueError(f"must {'not be negative' if zero or low == 0 else 'be positive'}, not {shown}")
    cause = f"{shown} is outside the plausible range {low:g} to {high:g} {unit}".strip()
    if not isinstance(value, str):
        for name, factor in _LIKELY_UNITS.get(dimension, {}).items():
            if low <= number * factor <= high:
                cause += f'; plain numbers are {unit or "fractions"}: did you mean "{number:g} {name}"?'
                break
    raise ValueError(cause)


_LIKELY_UNITS = {
    "length": {"m": 1e3, "in": 25.4},
    "force": {"kN": 1e3},
    "stress": {"Pa": 1e-6, "ksi": 6.895, "GPa": 1e3, "psi": 6.895e-3},
    "ratio": {"%": 0.01},
}


def with_unit(number: float, dimension: str) -> str:
    return f"{number!r} {BASE_UNIT[dimension]}"


@dataclass(frozen=True)
class Quantity:
    """Field annotation. A plain number must lie in the plausible range, which is how slips of units are caught.

    A value that comes with its unit is believed, unless the range is `firm`. It keeps its unit when it is written out.
    """

    dimension: str
    low: float
    high: float
    zero: bool
    firm: bool

    def _believed(self, number: float) -> bool:
        least = self.low / BELIEVED if self.low > 0 else self.low * BELIEVED
        return not self.firm and _within(number, least, self.high * BELIEVED)

    def read(self, value: object) -> float:
        number = to_base(value, self.dimension)
        if has_unit(value) and self._believed(number):
            return number
        try:
            return in_range(value, self.dimension, self.low, self.high, self.zero)
        except ValueError as error:
            if self._believed(number):
                advice = f'If it is meant, give it with its unit: "{number:g} {BASE_UNIT[self.dimension]}"'
                raise ValueError(f"{error}{'' if str(error).endswith('?') else '.'} {advice}") from None
            raise

    def written(self, number: float) -> float | str:
        plausible = _within(number, self.low, self.high) or (self.zero and number == 0)
        return number if plausible or self.firm else with_unit(float(number), self.dimension)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        return handler.generate_schema(
            Annotated[source, BeforeValidator(self.read), PlainSerializer(self.written, when_used="json")]
        )


def quantity(dimension: str, low: float, high: float, zero: bool = False, firm: bool = False) -> Quantity:
    """The range of a ratio or of a temperature is always firm."""
    return Quantity(dimension, low, high, zero, firm or dimension in ("ratio", "temperature"))


def whole(low: int, high: int) -> BeforeValidator:
    """Field annotation for a whole number."""

    def read(value: object) -> int:
        number = int(value) if isinstance(value, Integral) and not isinstance(value, bool) else to_base(value, "ratio")
        if number != int(number) or not low <= number <= high:
            raise ValueError(f"must be a whole number from {low} to {high}, not {value}")
        return int(number)

    return BeforeValidator(read)


@dataclass(frozen=True)
class Choice:
    """Reads one of a few words, in any case, with spaces or underscores for hyphens."""

    options: tuple[str, ...]

    def __call__(self, value: object) -> str:
        word = re.sub(r"[\s_]+", "-", narrow(str(value)).strip().rstrip(".").lower())
        if word not in self.options:
            raise ValueError(f"'{value}' is not one of {', '.join(self.options)}{suggestion(word, self.options)}")
        return word


def choice(*options: str) -> BeforeValidator:
    """Field annotation for a `Choice`."""
    return BeforeValidator(Choice(options))


def parts_of(field: FieldInfo) -> list[Any]:
    """Every type and annotation within a field's own."""

    def within(annotation: Any) -> list[Any]:
        return [annotation, *(part for argument in get_args(annotation) for part in within(argument))]

    return [*field.metadata, *within(field.annotation)]


def key_spelling(key: object) -> str:
    """The form in which keys are compared."""
    return re.sub(r"[\s-]+", "_", narrow(str(key)).strip().lower())


def nested_record(annotation: Any) -> "type[Record] | None":
    """The record type inside a field's annotation, if there is one."""
    if isinstance(annotation, type) and issubclass(annotation, Record):
        return annotation
    return next((found for arg in get_args(annotation) if (found := nested_record(arg))), None)


@cache
def keys_of(record: "type[Record]") -> dict[str, FieldInfo]:
    """A record's fields, under the names that they have in a file."""
    return {field.alias or name: field for name, field in record.model_fields.items()}


def _known_keys(record: "type[Record]", data: Any, path: str, problems: Problems) -> Any:
    """Respell keys as the fields are named, and set unknown ones aside so that the other checks still run."""
    if isinstance(data, list | tuple):
        if len(data) > MAX_ENTRIES:
            raise InputError([(path.rstrip("."), f"{len(data):,} entries exceed the limit of {MAX_ENTRIES}")])
        return [_known_keys(record, item, f"{path}{i}.", problems) for i, item in enumerate(data)]
    if not isinstance(data, Mapping):
        return data
    names = {name.lower(): name for name in keys_of(record)}
    kept: dict[str, Any] = {}
    grades: dict[str, str] = {}
    for key, value in data.items():
        name = names.get(key_spelling(key))
        if name is None:
            hint = suggestion(str(key), names.values()) or f"; the keys here are {', '.join(names.values())}"
            problems.append((f"{path}{key}", f"unknown key{hint}"))
        elif name in kept:
            problems.append((f"{path}{name}", "is given twice, in different spellings"))
        elif strength := grade_of(name, value):
            kept[name] = strength
            grades |= {grade_key(name): str(value)} if name != "fc" else {}
        elif value is not None:
            inner = nested_record(keys_of(record)[name].annotation)
            kept[name] = _known_keys(inner, value, f"{path}{name}.", problems) if inner else value
    return kept | grades


def grade_notes(data: Any, path: str = "", in_ksi: bool = False) -> list[str]:
    """What was taken for each grade in the tables of a file."""
    notes = []
    for key, value in data.items() if isinstance(data, Mapping) and path.count(".") < 3 else ():
        name = key_spelling(key)
        if strength := grade_of(name, value):
            kind = "characteristic cylinder" if name == "fc" else "yield"
            shown = f"{strength / KSI:.3g} ksi" if in_ksi else f"{strength:.4g} MPa"
            notes.append(f"{path}{name}: {value} is taken at its nominal {kind} strength, {shown}, not its mean")
        notes += grade_notes(value, f"{path}{name}.", in_ksi)
    return notes


_PLAIN_CAUSES = {
    "missing": "is required",
    "tuple_type": "must be a list (in TOML, [a, b] for values and [[double brackets]] for tables)",
    "model_type": "must be a table of keys (in TOML, [single brackets])",
    "too_long": "has too many values",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
}


def _problems_of(error: ValidationError) -> Problems:
    problems = []
    for item in error.errors():
        path = ".".join(map(str, item["loc"]))
        inner = item.get("ctx", {}).get("error")
        if isinstance(inner, InputError):
            problems += [(".".join(filter(None, (path, field))), cause) for field, cause in inner.problems]
        else:
            problems.append((path, str(inner) if inner else _PLAIN_CAUSES.get(item["type"], item["msg"])))
    return problems


class Record(BaseModel):
    """An immutable, validated piece of input. Construction raises `InputError` with every problem found."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, defer_build=True)

    def __init__(self, /, **data: Any) -> None:
        problems: Problems = []
        try:
            super().__init__(**_known_keys(type(self), data, "", problems))
        except ValidationError as error:
            problems += _problems_of(error)
        else:
            problems += self._problems()
        if problems:
            raise InputError(problems)

    def _problems(self) -> Problems:
        """Faults that involve more than one field."""
        return []

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """pydantic's own copy keeps the cached properties, which would answer for the original."""
        copy = super().model_copy(update=update, deep=deep)
        for cached in copy.__dict__.keys() - type(self).model_fields.keys():
            del copy.__dict__[cached]
        return copy

    @classmethod
    def written(cls, **values: Any) -> dict[str, Any]:
        """Values that were worked out, as a file must state them."""
        return cls.model_construct(**values).model_dump(mode="json", exclude_unset=True, by_alias=True)

    def to_dict(self) -> dict[str, Any]:
        """The values that were given, in N, mm and MPa, laid out as in the file. An unusual one has its unit."""
        return self.model_dump(mode="json", exclude_unset=True, exclude_none=True, by_alias=True)
