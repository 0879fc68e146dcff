"""One check of a rule set at one place, and the multiple of the loads at which it is just met."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from vierendeel.cases.mechanics.roots import crossing
from vierendeel.methods.sheet import Sheet, evaluate

SAME_FIGURE = 1e-5
FAR = 1e9  # times the loads. A check that is not met by then never is


class Effect(NamedTuple):
    """A force or a moment."""

    value: float
    note: str


class Requirement(NamedTuple):
    """A check that is not in proportion to the loads. Its `sheet` ends in E_d, which is needed, and R_d."""

    name: str
    clause: str
    x: float
    sheet: Sheet

    @property
    def utilisation(self) -> float:
        return self.sheet["E_d"] / max(self.sheet["R_d"], self.sheet["E_d"] / FAR, 1 / FAR)

    def to_utilisation(self) -> Sheet:
        w = Sheet(self.sheet)
        w.record("u", "E_d / R_d", self.utilisation)
        return w.trimmed()

    def to_dict(self) -> dict[str, Any]:
        figures = {"required": self.sheet["E_d"], "provided": self.sheet["R_d"], "utilisation": self.utilisation}
        return {"name": self.name, "clause": self.clause, "x_mm": self.x} | figures


@dataclass(frozen=True)
class Rule:
    """`sheet` holds what does not depend on the load. `text` goes on from it and the effects, to E_d and R_d.

    Effects whose symbol starts with M are moments, and the others forces. `stage` and `weight_factor` say in which
    state of the beam they act.
    """

    name: str
    clause: str
    place: str
    x: float
    sheet: Sheet
    effects: Mapping[str, Effect]
    text: str
    stage: str = "growing"
    weight_factor: float = 1.0

    def _sides(self, factor: float) -> tuple[float, float]:
        values = self.sheet.values.copy()
        for symbol, effect in self.effects.items():
            values[symbol] = factor * effect.value
        evaluate(self.text, values)
        return values["E_d"], values["R_d"]

    def excess(self, factor: float) -> float:
        """E_d less R_d, with all the loads multiplied."""
        effect, resistance = self._sides(factor)
        return effect - resistance

    @cached_property
    def _under_loads(self) -> tuple[float, float]:
        return self._sides(1.0)

    @property
    def ratio(self) -> float | None:
        """E_d over R_d; None if the loads leave no resistance."""
        effect, resistance = self._under_loads
        return effect / resistance if resistance > 0 else None

    def _met_at(self) -> float:
        """Secant steps from the answer of a linear check, which most are. If they stray, the root is bracketed."""
        effect, resistance = self._under_loads
        (last, before), factor = (1.0, effect - resistance), min(1 / max(self.ratio or 2, 1 / FAR), 50.0)
        for _ in range(7):
            now = self.excess(factor)
            if abs(now) <= 1e-8 * abs(resistance):
                return factor
            if (now - before) * (factor - last) <= 0:
                break
            last, before, factor = factor, now, factor - now * (factor - last) / (now - before)
            if not 0 < factor < FAR:
                break
        high = 1.0
        while high < FAR and self.excess(high) < 0:
            high *= 4
        return crossing(self.excess, 0.0, high, 1e-8) if high < FAR else FAR

    @cached_property
    def utilisation(self) -> float:
        """All the loads, over those at which the check is just met. Unlike `ratio`, it is proportional to them."""
        if not any(effect.value for effect in self.effects.values()) or not self._under_loads[0]:
            return 0.0
        factor = self._met_at()
        return 0.0 if factor == FAR else 1 / max(factor, 1 / FAR)

    def to_utilisation(self) -> Sheet:
        """The working, carried on to the utilisation. That is E_d over R_d only where the check is linear."""
        w = self.solved().trimmed()
        w.lines.pop()
        if math.isclose(self.ratio or 0.0, self.utilisation, abs_tol=SAME_FIGURE) and self.ratio is not None:
            w.record("u", "E_d / R_d", self.utilisation)
        elif not self.utilisation:
            w.record("u", "0", 0.0, note="no multiple of these loads meets it")
        else:
            factor, unit = 1 / self.utilisation, next(line.unit for line in w.lines if line.symbol == "R_d")
            w.given(
                "k_lim",
                factor,
                "",
                f"the multiple of {', '.join(self.effects)} that just meets the check, by iteration",
            )
            w.given("R_lim", self._sides(factor)[1], unit, "the resistance there, which the effect then equals")
            w.record("u", "1 / k_lim", self.utilisation)
        return w

    def solved(self) -> Sheet:
        """The whole calculation."""
        w = Sheet(self.sheet)
        for symbol, effect in self.effects.items():
            w.given(symbol, effect.value, "N·mm" if symbol.startswith("M") else "N", effect.note)
        w.let(self.text)
        w.let("ratio = E_d / R_d" if w["R_d"] > 0 else "excess = E_d - R_d  # no resistance is left")
        return w
