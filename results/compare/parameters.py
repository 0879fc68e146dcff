"""A study's varied quantities as numbers, each in one unit."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.paths import dimension_of
from vierendeel.cases.reading.units import BASE_UNIT, UNITS, number_and_unit, to_base, unit_key
from vierendeel.cases.studies.keys import resolve


class Unit(NamedTuple):
    name: str
    dimension: str

    def of(self, value: Any) -> Any:
        """A value that is no such quantity, like a grade among strengths, stays as it is."""
        with suppress(ValueError):
            return float(f"{to_base(value, self.dimension) / UNITS[self.dimension].get(unit_key(self.name), 1):.12g}")
        return value


@lru_cache(maxsize=1024)
def _dimension(key: str, unit: str) -> str | None:
    with suppress(InputError):
        path, over = resolve(key, f"1 {unit}")
        if own := "ratio" if over else "length" if path == "M/V" else dimension_of(Beam, path):
            return own
    return next((dimension for dimension, units in UNITS.items() if unit_key(unit) in units), None)


def plain_unit(key: str) -> str:
    """That of a key's plain numbers."""
    return BASE_UNIT[_dimension(key, "") or "ratio"]


def units_of(cases: Iterable[Mapping[str, Any]]) -> dict[str, Unit]:
    """From each case's parameters. A key that is given with units takes the one that it is most often given in."""
    written = defaultdict[str, Counter[str]](Counter)
    for key, value in (item for parameters in cases for item in parameters.items() if isinstance(item[1], str)):
        with suppress(ValueError):
            unit = number_and_unit(value)[1]
            written[key][unit] += bool(unit)
    found = {}
    for key, counts in written.items():
        unit = counts.most_common(1)[0][0]
        if dimension := _dimension(key, unit):
            found[key] = Unit(unit or BASE_UNIT[dimension], dimension)
    return found


def as_numbers(parameters: Mapping[str, Any], units: Mapping[str, Unit]) -> dict[str, Any]:
    return {key: units[key].of(value) if key in units else value for key, value in parameters.items()}
