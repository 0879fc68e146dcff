"""Quantities as people type them ("12 m", "50 ksi", "20 %"), converted to N, mm and MPa.

Units match in any letter case. That is safe for this short list, and a general unit library cannot offer it.
"""

import math
import re
import unicodedata
from numbers import Real

from vierendeel.cases.reading.text import narrow

_INCH, _FOOT, _POUND = 25.4, 304.8, 4.4482216152605

_LENGTH = {"mm": 1.0, "cm": 10.0, "m": 1e3}
_LENGTH |= dict.fromkeys(("in", "inch", "inches", '"'), _INCH) | dict.fromkeys(("ft", "foot", "feet", "'"), _FOOT)
_FORCE = {"n": 1.0, "kn": 1e3, "mn": 1e6}
_FORCE |= dict.fromkeys(("lb", "lbs", "lbf"), _POUND) | dict.fromkeys(("k", "kip", "kips"), 1e3 * _POUND)
_STRESS = {"pa": 1e-6, "kpa": 1e-3, "mpa": 1.0, "gpa": 1e3, "psi": _POUND / _INCH**2, "ksi": 1e3 * _POUND / _INCH**2}


def _per_length(power: int) -> dict[str, float]:
    suffix = "2" if power == 2 else ""
    return {f"{f}/{d}{suffix}": a / b**power for f, a in _FORCE.items() for d, b in _LENGTH.items()}


def _moments() -> dict[str, float]:
    products = {(f, d): a * b for f, a in _FORCE.items() for d, b in _LENGTH.items()}
    spellings = {
        (f, d): (f + d, *(sign.join(pair) for sign in "-·." for pair in ((f, d), (d, f)))) for f, d in products
    }
    return {spelling: products[pair] for pair in products for spelling in spellings[pair]}


UNITS: dict[str, dict[str, float]] = {
    "length": _LENGTH,
    "force": _FORCE,
    "stress": _STRESS | _per_length(2),
    "force per length": _per_length(1) | {"plf": _POUND / _FOOT, "klf": 1e3 * _POUND / _FOOT, "j/m2": 1e-3},
    "density": {"kg/m3": 1.0, "pcf": 16.018463, "lb/ft3": 16.018463},
    "ratio": {"%": 0.01},
    "moment": _moments(),
    "area": {f"{name}2": size**2 for name, size in _LENGTH.items()},
    "area per metre": {f"{a}2/{b}": _LENGTH[a] ** 2 * 1e3 / _LENGTH[b] for a in _LENGTH for b in _LENGTH},
    "temperature": dict.fromkeys(("c", "°c", "degc"), 1.0),
    "frequency": {"hz": 1.0},
    "pressure": _per_length(2) | {"pa": 1e-6, "kpa": 1e-3, "psf": _POUND / _FOOT**2, "ksf": 1e3 * _POUND / _FOOT**2},
}
BASE_UNIT = {"length": "mm", "force": "N", "stress": "MPa", "force per length": "N/mm", "density": "kg/m3", "ratio": ""}
BASE_UNIT |= {"moment": "N·mm", "area": "mm2", "area per metre": "mm2/m", "temperature": "°C"}
BASE_UNIT |= {"frequency": "Hz", "pressure": "N/mm2"}
_EXAMPLES = {
    "length": "mm, cm, m, in or ft",
    "force": "N, kN, MN, lbf or kip",
    "stress": "MPa, GPa, N/mm2, psi or ksi",
    "force per length": "N/mm, kN/m or kip/ft",
    "density": "kg/m3 or pcf",
    "ratio": "a plain number or %",
    "moment": "Nmm, kNm, kip-in or kip-ft",
    "area": "mm2, cm2 or in2",
    "area per metre": "mm2/m, cm2/m or in2/ft",
    "temperature": "°C",
    "frequency": "Hz",
    "pressure": "kN/m2, kPa or psf",
}
_QUANTITY = re.compile(r"([+-]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d+)?)\s*(.*)", re.DOTALL)
_FRACTION = r"(?:\d+[\s-]+)?\d+/[1-9]\d*"
_FEET_AND_INCHES = re.compile(
    rf"([\d.]+)\s*(?:'|ft|feet|foot)[\s-]*({_FRACTION}|\d\d?(?:\.\d+)?)\s*(?:\"|in|inch|inches)?", re.IGNORECASE
)
_TYPESET = str.maketrans(
    {"−": "-", "–": "-", "′": "'", "’": "'", "″": '"', "”": '"', "⁄": "/"}
    | {sign: f" {unicodedata.normalize('NFKC', sign).replace('⁄', '/')}" for sign in "¼½¾⅛⅜⅝⅞"}
)


def unit_key(unit: str) -> str:
    """The spelling under which a unit is listed in `UNITS`."""
    return re.sub(r"[\s^*]", "", unit.lower().replace("²", "2").replace("³", "3"))


def _number(digits: str) -> float:
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", digits):
        raise ValueError(
            f"'{digits}' is ambiguous: write {digits.replace(',', '')} or {digits.replace(',', '.')}, without a comma"
        )
    if re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):  # two commas, or a point after one, leave no doubt
        return float(digits.replace(",", ""))
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise ValueError(f"'{digits}' is not a number: leave out thousands separators") from None


def _mixed(text: str) -> float:
    """A number that may be, or end in, a fraction."""
    if not (found := re.fullmatch(r"(?:(\d+)[\s-]+)?(\d+)/([1-9]\d*)", text)):
        return _number(text)
    return float(found[1] or 0) + float(found[2]) / float(found[3])


def _plain(value: str) -> str:
    return narrow(value).strip().translate(_TYPESET).replace("''", '"').strip()


def is_in_feet_and_inches(value: object) -> bool:
    return isinstance(value, str) and bool(_FEET_AND_INCHES.fullmatch(_plain(value).lstrip("- ")))


def _from_text(value: str) -> tuple[float, str]:
    text = _plain(value)
    sign, size = (-1, text[1:].lstrip()) if text.startswith("-") else (1, text)
    if found := _FEET_AND_INCHES.fullmatch(size):
        return sign * (12 * _number(found[1]) + _mixed(found[2])), "in"
    if found := re.fullmatch(rf"({_FRACTION})\s*(\D.*)?", size):
        return sign * _mixed(found[1]), found[2] or ""
    if not (found := _QUANTITY.fullmatch(re.sub(r"(?<=\d)[\s'](?=\d{3}(?!\d))", "", text))):
        raise ValueError(f"'{value}' is not a number, with or without a unit")
    return _number(found[1]), found[2]


def number_and_unit(value: object) -> tuple[float, str]:
    """Split a number, or a string with a unit. The unit is empty for a plain number."""
    if isinstance(value, str):
        number, unit = _from_text(value)
    elif isinstance(value, Real) and not isinstance(value, bool):
        number, unit = math.inf if isinstance(value, int) and abs(value) > 1e300 else float(value), ""
    else:
        raise ValueError(f"must be a number or a string with a unit, not {value!r}")
    if not math.isfinite(number):
        raise ValueError(f"must be a finite number, not {value!r}")
    return number, unit


def has_unit_of(value: object, dimension: str) -> bool:
    """Say whether this is a quantity that is written with a unit of `dimension`."""
    try:
        return unit_key(number_and_unit(value)[1]) in UNITS[dimension]
    except ValueError:
        return False


def to_base(value: object, dimension: str) -> float:
    """Convert a number, or a string with a unit, to the base unit of `dimension`."""
    number, unit = number_and_unit(value)
    if unit and unit_key(unit) not in UNITS[dimension]:
        raise ValueError(f"'{unit}' is not a unit of {dimension}: use {_EXAMPLES[dimension]}")
    # Rounded, so that "3.1 m" and 3100 are the same beam.
    return float(f"{number * UNITS[dimension].get(unit_key(unit), 1.0):.13g}")
