"""The calculation sheet of a design method: formulas that are written once, and both evaluated and printed.

A block of text has one line for each step: `symbol [unit] = formula  # note`. In a formula, ^ raises to a power, and
@ stands for a suffix, such as t for the top tee and b for the bottom one. Only this package's own text is run.
"""

import math
import re
from collections.abc import Mapping
from functools import cache
from types import CodeType
from typing import NamedTuple

# Units that empirical formulas name, so that they hold in any system: each with its value and its kind
CONSTANTS = {"mm": (1.0, "mm"), "MPa": (1.0, "MPa"), "ksi": (6.894757293168, "MPa")}


def chi(slenderness: float, alpha: float) -> float:
    """The reduction factor for buckling of EN 1993-1-1, Eq. 6.49.

    χ = 1 / (Φ + √(Φ² - λ²)) ≤ 1, where Φ = (1 + α (λ - 0.2) + λ²) / 2 and α is the imperfection factor.
    """
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return min(1 / (phi + math.sqrt(phi**2 - slenderness**2)), 1.0)


_NAMES = {"sqrt": math.sqrt, "log": math.log, "pi": math.pi, "chi": chi, "min": min, "max": max, "abs": abs}
_NAMES |= {name: value for name, (value, _) in CONSTANTS.items()}
_NAMES["__builtins__"] = {}
_STEP = re.compile(r"(\w+)(?: \[(.*?)\])? = (.*?)(?:  # (.*))?")
_SYMBOL = re.compile(r"(?<![\w.])[A-Za-z]\w*")


class Step(NamedTuple):
    """One line of a block of text, before it is evaluated."""

    symbol: str
    formula: str
    unit: str
    note: str


class Line(NamedTuple):
    """One line of a sheet, with its value in N, mm and MPa. `formula` is empty for an input."""

    symbol: str
    formula: str
    value: float
    unit: str
    note: str


def _compiled(steps: list[Step]) -> CodeType:
    """The steps as Python. A slenderness is named `lambda`, a keyword, so it passes the compiler under an alias."""
    source = "\n".join(f"{step.symbol} = {step.formula}" for step in steps)
    source = re.sub(r"\blambda\b", "_lambda", source.replace("^", "**"))
    code = compile(source, "<sheet>", "exec")
    return code.replace(co_names=tuple("lambda" if name == "_lambda" else name for name in code.co_names))


@cache
def _parsed(text: str, suffix: str) -> tuple[list[Step], CodeType]:
    steps = []
    for line in filter(None, map(str.strip, text.replace("@", suffix).splitlines())):
        found = _STEP.fullmatch(line)
        assert found, line
        steps.append(Step(found[1], found[3], found[2] or "", found[4] or ""))
    return steps, _compiled(steps)


def evaluate(text: str, values: dict[str, float], suffix: str = "") -> list[Step]:
    """Evaluate a block of text from `values`, add its results to them, and return its steps."""
    steps, code = _parsed(text, suffix)
    exec(code, _NAMES, values)
    return steps


class Sheet:
    """The lines of a calculation in order, and the latest value of each symbol, in N, mm and MPa.

    `Sheet(start)` goes on from a copy of another sheet, which is left as it was.
    """

    def __init__(self, start: "Sheet | None" = None) -> None:
        self.values: dict[str, float] = start.values.copy() if start else {}
        self.lines: list[Line] = start.lines.copy() if start else []

    def __getitem__(self, symbol: str) -> float:
        return self.values[symbol]

    def given(self, symbol: str, value: float, unit: str, note: str) -> float:
        """Add an input, and return its value."""
        return self.record(symbol, "", value, unit, note)

    def let(self, text: str, suffix: str = "") -> float:
        """Evaluate a block of text, add its lines, and return the value of the last.

        Each distinct text is compiled once and kept, so a beam's own numbers belong in `given` and not in the text.
        """
        for symbol, formula, unit, note in evaluate(text, self.values, suffix):
            self.lines.append(Line(symbol, formula, self.values[symbol], unit, note))
        return self.lines[-1].value

    def record(self, symbol: str, formula: str, value: float, unit: str = "", note: str = "") -> float:
        """Add a value that was found elsewhere, as by iteration, beside a formula by which a reader can check it.

        The formula is printed and not evaluated. The value is returned.
        """
        self.values[symbol] = value
        self.lines.append(Line(symbol, formula, value, unit, note))
        return value

    def trimmed(self) -> "Sheet":
        """A sheet of the last line and those that it depends on."""
        needed = {self.lines[-1].symbol}
        kept = []
        for line in reversed(self.lines):
            if line.symbol in needed:
                needed.update(_SYMBOL.findall(line.formula))
                kept.append(line)
        sheet = Sheet()
        for line in reversed(kept):
            sheet.record(*line)
        return sheet

    def with_numbers(self, sizes: Mapping[str, float] | None = None) -> list[tuple[Line, str]]:
        """Each line, and its formula with earlier values put in. `sizes` divides the values that have each unit."""

        def shown(value: float, unit: str) -> str:
            rounded = float(f"{value / (sizes or {}).get(unit, 1):.6g}")
            return f"({rounded:.10g})" if value < 0 else f"{rounded:.10g}"

        known = {name: shown(*constant) for name, constant in CONSTANTS.items()}
        found = []
        for line in self.lines:
            found.append((line, _SYMBOL.sub(lambda match: known.get(match[0], match[0]), line.formula)))
            known[line.symbol] = shown(line.value, line.unit)
        return found
