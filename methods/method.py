"""The one interface of the design methods."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal

from vierendeel.cases.beam import Beam
from vierendeel.methods.sheet import Sheet
from vierendeel.methods.situations import CONTINUITY, not_covered

# What a method predicts, which decides the FE quantity that it is compared with.
Predicts = Literal["criterion", "ultimate", "post-peak", "collapse", "shear-share", "deflection", "column"]


class NotApplicable(Exception):
    """Raised by a method, with the reason, for a beam that it has nothing to say about."""


class FaultyMethod(NotApplicable):
    """A user's function raised, exited, or returned what is not a shear."""


@dataclass(frozen=True)
class Check:
    """A method at one place. `value` is a shear resistance in N, the top tee's share, or a deflection in mm.

    `demand` ranks the places: the utilisation under the file's loads and self-weight, for a resistance.
    `figures` are further results, under keys that name their units.
    """

    value: float
    mode: str
    place: str
    x: float
    demand: float
    working: Sheet
    limits_passed: tuple[str, ...] = ()
    opening: int | None = None
    figures: dict[str, float | None] = field(default_factory=dict)


@dataclass(frozen=True)
class Method:
    """Call it with a beam. `curve` gives (V, M) pairs at failure of one opening, where the method has them.

    `covers` lists the `situations` in which it still gives a number. `shares` names the limits of an analysis that
    come from its own formulas. One that names `mechanisms` gives their `force` at the place that fails.
    One that predicts a `column` of a study gives its value in the unit of that column.
    """

    id: str
    title: str
    source: str
    validity: str
    predicts: Predicts
    checks: Callable[[Beam], list[Check]]
    curve: Callable[[Beam, int], list[tuple[float, float]]] | None = None
    covers: tuple[str, ...] = (CONTINUITY,)
    shares: tuple[str, ...] = ()
    mechanisms: tuple[str, ...] = ()
    force: str = "shear"
    column: str = ""

    @property
    def gives_resistance(self) -> bool:
        return self.predicts not in ("shear-share", "deflection")

    def __call__(self, beam: Beam) -> "MethodResult":
        if reason := not_covered(beam, self.covers):
            return MethodResult(self, (), reason)
        try:
            return MethodResult(self, tuple(self.checks(beam)))
        except NotApplicable as reason:
            return MethodResult(self, (), str(reason), isinstance(reason, FaultyMethod))


@dataclass(frozen=True)
class MethodResult:
    """A method's check at every place, or the `reason` why it does not apply."""

    method: Method
    checks: tuple[Check, ...]
    reason: str = ""
    faulty: bool = False

    @property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: float(f"{check.demand:.7g}"))

    def entry(self, check: Check) -> dict[str, Any]:
        """One check as JSON."""
        resists = self.method.gives_resistance
        return {
            "shear_kN": check.value / 1e3 if resists else None,
            "in_range": not check.limits_passed,
            "limits_passed": list(check.limits_passed),
            "mode": check.mode,
            "place": check.place,
            "x_mm": check.x,
            "opening": check.opening,
            "utilisation": check.demand if resists else None,
        } | check.figures

    def to_dict(self) -> dict[str, Any]:
        """The governing check with its intermediate values in N, mm and MPa, and the other checks in brief."""
        governing = self.governing
        return self.entry(governing) | {
            "source": self.method.source,
            "range": self.method.validity,
            "predicts": self.method.predicts,
            "values": {symbol: float(value) for symbol, value in governing.working.values.items()},
            "others": [self.entry(check) for check in self.checks if check is not governing],
        }


def outside(name: str, value: float, low: float | None, high: float | None) -> list[str]:
    """The limit that a ratio has passed, if any. Limits are met to half a per cent, as the sources round them."""
    for limit, side, passed in (
        (low, "below", value < 0.995 * (low or 0)),
        (high, "above", value > 1.005 * (high or 0)),
    ):
        if limit is not None and passed:
            return [f"{name} = {float(f'{value:.3g}'):g} is {side} {float(f'{limit:.3g}'):g}"]
    return []
