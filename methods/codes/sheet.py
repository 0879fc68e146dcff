"""A calculation written as formulas that are both printed and evaluated, so the sheet cannot differ from the result.

A block of text has one line for each step: `symbol [unit] = formula  # note`. Only this package's own text is run.
"""

import math
import re
from functools import cache
from types import CodeType
from typing import NamedTuple

from vierendeel.methods.working import CONSTANTS, Line, Working


def chi(slenderness: float, alpha: float) -> float:
    """The reduction for buckling of EN 1993-1-1, Eq. 6.49."""
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return min(1 / (phi + math.sqrt(phi**2 - slenderness**2)), 1.0)


_NAMES = {"sqrt": math.sqrt, "pi": math.pi, "chi": chi, "min": min, "max": max, "abs": abs, "__builtins__": {}}
_NAMES |= {name: value for name, (value, _) in CONSTANTS.items()}
_STEP = re.compile(r"(\w+)(?: \[(.*?)\])? = (.*?)(?:  # (.*))?")


class Step(NamedTuple):
    symbol: str
    formula: str
    unit: str
    note: str


@cache
def _parsed(text: str, suffix: str) -> tuple[list[Step], CodeType]:
    steps = []
    for line in filter(None, map(str.strip, text.replace("@", suffix).splitlines())):
        found = _STEP.fullmatch(line)
        assert found, line
        steps.append(Step(found[1], found[3], found[2] or "", found[4] or ""))
    source = "\n".join(f"{step.symbol} = {step.formula.replace('^', '**')}" for step in steps)
    return steps, compile(source, "<sheet>", "exec")


def evaluate(text: str, values: dict[str, float], suffix: str = "") -> list[Step]:
    """Add the steps' results to `values`. An @ stands for the suffix: t for the top tee, b for the bottom."""
    steps, code = _parsed(text, suffix)
    exec(code, _NAMES, values)
    return steps


class Sheet:
    """Steps and their values, in N, mm and MPa. A symbol is given a value once."""

    def __init__(self, start: "Sheet | None" = None) -> None:
        self.values: dict[str, float] = dict(start.values) if start else {}
        self.steps: list[Step] = list(start.steps) if start else []

    def __getitem__(self, symbol: str) -> float:
        return self.values[symbol]

    def given(self, symbol: str, value: float, unit: str, note: str) -> float:
        self.values[symbol] = value
        self.steps.append(Step(symbol, "", unit, note))
        return value

    def let(self, text: str, suffix: str = "") -> None:
        self.steps += evaluate(text, self.values, suffix)

    def working(self) -> Working:
        """The steps that the last one depends on."""
        needed, found = {self.steps[-1].symbol}, Working()
        for step in reversed(self.steps):
            if step.symbol in needed:
                needed |= set(re.findall(r"[A-Za-z]\w*", step.formula))
                found.lines.insert(0, Line(step.symbol, step.formula, self[step.symbol], step.unit, step.note))
        return found
