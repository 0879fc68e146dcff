"""The working of a method: each formula beside its value, so that it can be printed and checked by hand."""

import re
from collections.abc import Mapping
from typing import NamedTuple

_SYMBOL = re.compile(r"(?<![\w.])[A-Za-z]\w*")

# Units that empirical formulas name, so that they hold in any system: each with its value and its kind
CONSTANTS = {"mm": (1.0, "mm"), "MPa": (1.0, "MPa"), "ksi": (6.894757293168, "MPa")}


class Line(NamedTuple):
    """`formula` is empty for an input. Values are in N, mm and MPa."""

    symbol: str
    formula: str
    value: float
    unit: str
    note: str


class Working:
    """Calling it records a line and returns the value, so that code reads like the sheet it prints."""

    def __init__(self, start: "Working | None" = None) -> None:
        self.lines: list[Line] = list(start.lines) if start else []

    def __call__(self, symbol: str, formula: str, value: float, unit: str = "", note: str = "") -> float:
        self.lines.append(Line(symbol, formula, value, unit, note))
        return value

    def given(self, symbol: str, value: float, unit: str, note: str) -> float:
        return self(symbol, "", value, unit, note)

    def values(self) -> dict[str, float]:
        return {line.symbol: float(line.value) for line in self.lines}

    def with_numbers(self, sizes: Mapping[str, float] | None = None) -> list[tuple[Line, str]]:
        """Each line, and its formula with earlier values put in. `sizes` divides the values that have each unit."""

        def shown(value: float, unit: str) -> str:
            digits = f"{float(f'{value / (sizes or {}).get(unit, 1):.6g}'):.10g}"
            return f"({digits})" if value < 0 else digits

        known, found = {name: shown(*constant) for name, constant in CONSTANTS.items()}, []
        for line in self.lines:
            found.append((line, _SYMBOL.sub(lambda match: known.get(match[0], match[0]), line.formula)))
            known[line.symbol] = shown(line.value, line.unit)
        return found
