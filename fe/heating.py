"""The critical temperature: that at which the beam just carries the file's loads.

Each trial loads the beam to collapse at a steady temperature. Heating it under held loads would end at the same point,
as long as no steel unloads on the way. Expansion is left out.
"""

from collections.abc import Callable
from dataclasses import replace

from vierendeel.cases import curves
from vierendeel.cases.beam import Beam
from vierendeel.cases.conditions import PARTS
from vierendeel.fe.solution import Solution
from vierendeel.fe.summary import Summary

NEAR = 0.003  # of a load factor of one: about a degree
CLOSE = 1.0  # °C
TRIALS = 14


def at_temperature(beam: Beam, hottest: float) -> Beam:
    """Heated in the proportions of its `[temperature]`, or evenly, and loaded to collapse."""
    stated = beam.temperature
    shares = {part: stated.of(part) / stated.hottest if stated else 1.0 for part in PARTS}
    changes: dict[str, object] = {
        "temperature": {part: max(share * hottest, curves.ROOM) for part, share in shares.items()}
    }
    return beam.replace(changes | ({} if beam.analysis.stated_stop else {"analysis.until": "peak"}))


def _summary(solution: Solution) -> Summary:
    assert isinstance(solution.summary, Summary)
    return solution.summary


def _carried(solution: Solution) -> float | None:
    """The load factor; zero if the held loads were too much, and None if the analysis was lost on the way."""
    fe = _summary(solution)
    return fe.load_factor if fe.finished else 0.0 if not fe.steps else None


def _next_trial(below: tuple[float, float], above: tuple[float, float] | None, halve: bool) -> float:
    """Between the (temperature, load factor) on either side. Strength goes roughly as k_y, which sets the first try."""
    if above is None:
        wanted = curves.reduction(curves.K_Y, below[0]) / below[1]
        return min(
            max(curves.between(wanted, curves.K_Y[:3:-1], curves.TEMPERATURES[:3:-1]), below[0] + 10), curves.HOTTEST
        )
    if halve:
        return (below[0] + above[0]) / 2
    k_below, k_above = (curves.reduction(curves.K_Y, trial[0]) for trial in (below, above))
    share = (below[1] - 1) / (below[1] - above[1])
    if k_below == 1 and above[0] < 450:  # k_y is level up to 400 °C, while the stiffness falls
        return below[0] + share * (above[0] - below[0])
    return curves.between(k_below + share * (k_above - k_below), curves.K_Y[:3:-1], curves.TEMPERATURES[:3:-1])


def _without_answer(beam: Beam, solution: Solution, cause: str) -> Solution:
    fe = _summary(solution)
    return replace(
        solution, beam=beam, summary=replace(fe, warnings=(f"There is no critical temperature: {cause}.", *fe.warnings))
    )


def critical_temperature(beam: Beam, solve: Callable[[Beam], Solution]) -> Solution:
    """The solution is that of the last trial."""
    solution = solve(at_temperature(beam, curves.ROOM))
    cold = _carried(solution)
    if cold is None or cold <= 1:
        return _without_answer(
            beam,
            solution,
            "the beam does not carry its loads at 20 °C" if cold is not None else "the cold analysis did not converge",
        )
    below: tuple[float, float] = (curves.ROOM, cold)
    above: tuple[float, float] | None = None
    for trial in range(TRIALS):
        hottest = _next_trial(below, above, halve=trial % 4 == 3)
        solution = solve(at_temperature(beam, hottest))
        carried = _carried(solution)
        if carried is None:
            return _without_answer(beam, solution, f"the analysis at {hottest:.0f} °C did not converge")
        if carried > 1 and hottest == curves.HOTTEST:
            return _without_answer(beam, solution, f"the beam still carries its loads at {hottest:.0f} °C")
        below, above = ((hottest, carried), above) if carried > 1 else (below, (hottest, carried))
        if carried and (abs(carried - 1) < NEAR or (above and above[0] - below[0] < CLOSE)):
            found = replace(
                _summary(solution),
                critical_temperature_C=hottest,
                formula_temperature_C=curves.formula_temperature(1 / cold),
            )
            return replace(solution, beam=beam, summary=found)
    return _without_answer(beam, solution, f"{TRIALS} trials did not settle on one")
