"""Rolled sections by name: IPE, HEA, HEB, HEM, UB, UC and W."""

import csv
import re
from functools import cache
from importlib.resources import files

from vierendeel.cases.reading.errors import suggestion


@cache
def _table() -> dict[str, dict[str, float]]:
    text = files("vierendeel.cases").joinpath("data/sections.csv").read_text(encoding="utf-8")
    return {row.pop("name"): {k: float(v) for k, v in row.items()} for row in csv.DictReader(text.splitlines())}


def section_name(text: object) -> str:
    """The catalogue's spelling of a name such as "IPE 400", "HE400B", "457x191x67 UB" or "W21X44"."""
    name = re.sub(r"[\s_-]", "", str(text).upper()).replace("×", "x").replace("X", "x")
    name = re.sub(r"^HE(\d+)([ABM])$", r"HE\2\1", name)
    name = re.sub(r"UK([BC])", r"U\1", name)
    name = re.sub(r"^(\d+x\d+)(?:x(\d+)(U[BC])|(U[BC])(\d+))$", r"\3\4\1x\2\5", name)
    if name not in _table():
        hint = suggestion(name, _table()) or "; use an IPE, HEA, HEB, HEM, UB, UC or W name, or give plate sizes"
        raise ValueError(f"unknown section '{text}'{hint}")
    return name


def dimensions(name: str | None) -> dict[str, float]:
    """Depth, flange width, flange and web thickness and root radius in mm; empty without a name."""
    return dict(_table()[name]) if name else {}
