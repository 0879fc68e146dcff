"""Rolled sections by name: IPE, HEA, HEB, HEM, UB, UC and W."""

import re
from fnmatch import fnmatchcase
from functools import cache
from importlib.resources import files

from vierendeel.cases.reading.sheets import read_rows
from vierendeel.cases.reading.text import narrow

# The nominal depths of W shapes in mm, as ASTM A6 names them, and in inches
_W_DEPTHS = {100: 4, 130: 5, 150: 6, 200: 8, 250: 10, 310: 12, 360: 14, 410: 16, 460: 18, 530: 21, 610: 24, 690: 27}
_W_DEPTHS |= {760: 30, 840: 33, 920: 36, 1000: 40, 1100: 44}
KG_PER_M = 1.48816  # in one pound a foot


@cache
def _table() -> dict[str, dict[str, float]]:
    text = files("vierendeel.cases").joinpath("data/sections.csv").read_text(encoding="utf-8")
    return {row.pop("name"): row for row in read_rows(text)}


def section_name(text: object) -> str:
    """The catalogue's spelling of a name such as "IPE 400", "HE400B", "457x191x67 UB" or "W21X44"."""
    name = re.sub(r"[\s_-]", "", narrow(str(text)).upper().rstrip(".")).replace("×", "x").replace("X", "x")
    name = re.sub(r"^HE(\d+)([ABM])$", r"HE\2\1", name)
    name = re.sub(r"UK([BC])", r"U\1", name)
    name = re.sub(r"^(\d+x\d+)(?:x(\d+)(U[BC])|(U[BC])(\d+))$", r"\3\4\1x\2\5", name)
    name = _customary(name)
    if name not in _table():  # a near miss is another section, so none is suggested
        raise ValueError(f"unknown section '{text}'; use an IPE, HEA, HEB, HEM, UB, UC or W name, or give plate sizes")
    return name


def sections_like(pattern: str) -> list[str]:
    """The names that a pattern such as "IPE*" or "UB457*" stands for, in the order of the catalogue."""
    spelt = re.sub(r"[\s_-]", "", narrow(pattern).upper()).replace("×", "x").replace("X", "x")
    if not (names := [name for name in _table() if fnmatchcase(name, spelt)]):
        raise ValueError(f"no section is named like '{pattern}'; the series are IPE, HEA, HEB, HEM, UB, UC and W")
    return names


def _customary(name: str) -> str:
    """The US name of a W shape that is named in mm and kg/m. Any other name is returned as it is."""
    found = re.fullmatch(r"W(\d{3,4})x(\d+(?:\.\d+)?)", name)
    if not found or int(found[1]) not in _W_DEPTHS:
        return name
    series, mass = f"W{_W_DEPTHS[int(found[1])]}x", float(found[2])
    weights = {key: float(key.partition("x")[2].replace("_", ".")) for key in _table() if key.startswith(series)}
    nearest = min(weights, key=lambda key: abs(weights[key] * KG_PER_M - mass), default=None)
    return nearest if nearest and abs(weights[nearest] * KG_PER_M - mass) < max(0.7, 0.012 * mass) else name


def dimensions(name: str | None) -> dict[str, float]:
    """Depth, flange width, flange and web thickness and root radius in mm; empty without a name."""
    return dict(_table()[name]) if name else {}
