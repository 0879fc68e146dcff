"""The `[limits]` of a beam file, which bound its deflections and its natural frequency, and its `camber`."""

import re
from typing import Annotated

from pydantic import BeforeValidator

from vierendeel.cases.reading.schema import Record, in_range, quantity
from vierendeel.cases.reading.text import narrow
from vierendeel.cases.reading.units import number_and_unit

LARGEST_SHARE = 1.5  # of the permanent deflection. A plain number up to this is a share, and no length
_FRACTION_OF_LENGTH = re.compile(r"(?:l|l_?o|span|length)/(\d+\.?\d*)")


def _read_bound(value: object) -> str | float:
    """Read a length, or a fraction of one in the spelling "L/250"."""
    text = re.sub(r"\s", "", narrow(str(value)).lower())
    if found := _FRACTION_OF_LENGTH.fullmatch(text):
        if not 10 <= float(found[1]) <= 10_000:
            raise ValueError(f"'{value}' is outside the plausible range L/10 to L/10000")
        return f"L/{float(found[1]):g}"
    if text[:1].isalpha() or re.fullmatch(r"1/\d{2,}", text):
        raise ValueError(f"'{value}' is neither a length, such as 20 mm, nor a fraction of one, such as L/250")
    return in_range(value, "length", 0.05, 2_000)


def _read_camber(value: object) -> str | float:
    """Read what `_read_bound` does, or a share of the permanent deflection in the spelling "75 %"."""
    if str(value).strip()[:1].isalpha():
        return _read_bound(value)
    number, unit = number_and_unit(value)
    if not number:
        return 0.0
    if unit == "%" or (not unit and 0 < number <= LARGEST_SHARE):
        return f"{100 * in_range(value, 'ratio', 0, LARGEST_SHARE):g} %"
    return in_range(value, "length", 2, 2_000)


Bound = Annotated[str | float, BeforeValidator(_read_bound)]
Camber = Annotated[str | float, BeforeValidator(_read_camber)]


def in_mm(bound: str | float, length: float) -> float:
    """Return a bound in mm, where L is `length`."""
    return length / float(bound.removeprefix("L/")) if isinstance(bound, str) else bound


def camber_in_mm(camber: str | float, span: float, permanent_deflection: float) -> float:
    if isinstance(camber, str) and camber.endswith("%"):
        return float(camber.removesuffix("%")) / 100 * permanent_deflection
    return in_mm(camber, span)


class Limits(Record):
    """What the beam may do in service. L is the span, or for `opening_deflection` the opening's length.

    `deflection` is under all the loads, less the camber. `imposed_deflection` is under the loads that grow.
    """

    deflection: Bound | None = None
    imposed_deflection: Bound | None = None
    opening_deflection: Bound | None = None
    frequency: Annotated[float, quantity("frequency", 0.1, 100, firm=True)] | None = None
