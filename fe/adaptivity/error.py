"""The error of a mesh, by Richardson extrapolation.

If refining a mesh lowers the load by d, and leaves the share q of the error, then the finer mesh is still too high by

    e = d q / (1 - q)

Between even meshes whose sizes are in the ratio r, q = r^-p, where p is the order of convergence. Three meshes show p,
and for two it is assumed. Between adapted meshes, q is the ratio of their error indicators.
"""

import math
from typing import Any

import numpy as np

from vierendeel.cases.mechanics.curves import strength_reduction
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.stepping.termination import AssessedPath

ASSUMED_ORDER = 1.3  # between that of a yield line or a sharp corner, which is one, and that of a buckle
OBSERVED_ORDERS = 0.5, 2.0  # an order outside these is an accident of the three meshes
LARGEST_SHARE_LEFT = 0.25  # q, once a coarse mesh has been adapted
ERROR_PER_INDICATOR = 0.5  # the error of an adapted mesh over its indicator, as a mean over many beams
SLAB_REFINEMENT = 4.0  # r between a coarse slab and an adapted one, where it has failed
REFINEMENT = 1.6  # r of a study on three meshes
SAFETY = 1.25  # Roache's factor on the error from three meshes


def remaining_error(change: float, share_left: float) -> float:
    """Return e = d q / (1 - q)."""
    return change * share_left / (1 - share_left)


def _like_states(coarse: AssessedPath, fine: AssessedPath) -> tuple[Snapshot, Snapshot] | None:
    """Return the same event on both meshes: collapse if both went that far, or else the criterion."""
    if coarse.collapse and fine.collapse:
        return coarse.end, fine.end
    if coarse.at_criterion and fine.at_criterion:
        return coarse.path.states[coarse.at_criterion.step], fine.path.states[fine.at_criterion.step]
    return None


def _equivalent_load(assessed: AssessedPath, end: Snapshot) -> float:
    """Return the whole load that the beam would carry cold, if heat weakened it as `curves.strength_reduction` says."""
    return float(np.abs(assessed.model.external(end.state.shares)).sum()) * strength_reduction(end.state.temperature)


def change_between(coarse: AssessedPath, fine: AssessedPath) -> float | None:
    """Return the share d by which the coarse mesh is the stronger. It is None unless both gave an answer."""
    if not (states := _like_states(coarse, fine)):
        return None
    before, after = states
    if before.stage == after.stage == "growing" and fine.model.beam.analysis.find == "load" and after.load_factor > 0:
        return before.load_factor / after.load_factor - 1
    load = _equivalent_load(fine, after)
    return _equivalent_load(coarse, before) / load - 1 if load else None


def of_even(change: float, ratio: float) -> float:
    """Return the error of the finer of two even meshes, whose sizes are in this ratio."""
    return remaining_error(change, ratio**-ASSUMED_ORDER)


def of_adapted(change: float, coarse_indicator: float, fine_indicator: float, slab_share: float = 0.0) -> float:
    """Return the error of an adapted mesh.

    The change is divided between steel and slab as the coarse mesh's indicator is. The steel's error is the mean of
    Richardson's estimate and that from its indicator alone. The slab's is that of an even mesh.
    """
    share_left = min(fine_indicator / coarse_indicator, LARGEST_SHARE_LEFT) if coarse_indicator else LARGEST_SHARE_LEFT
    of_steel = (remaining_error((1 - slab_share) * change, share_left) + ERROR_PER_INDICATOR * fine_indicator) / 2
    return of_steel + of_even(slab_share * change, SLAB_REFINEMENT)


def extrapolate(values: list[float | None], unit: str = " kN") -> dict[str, Any]:
    """Extrapolate the results of three even meshes, each of which is REFINEMENT times finer than the one before."""
    found: dict[str, Any] = {"monotonic": False, "order": None, "extrapolated": None, "error": None}
    coarse, middle, fine = values
    if coarse is None or middle is None or fine is None:
        return found | {"verdict": "one mesh gave no failure load, so there is no estimate"}
    first_change = coarse - middle
    second_change = middle - fine
    spread = f"they span {max(coarse, middle, fine) - min(coarse, middle, fine):.2g}{unit}"
    if first_change * second_change <= 0:
        return found | {"verdict": f"convergence is not monotonic, so nothing is extrapolated; {spread}"}
    found["monotonic"] = True
    if abs(second_change) >= abs(first_change):
        return found | {"verdict": f"the changes are not yet shrinking, so nothing is extrapolated; {spread}"}

    order = math.log(first_change / second_change) / math.log(REFINEMENT)
    error = remaining_error(second_change, REFINEMENT ** -float(np.clip(order, *OBSERVED_ORDERS)))
    verdict = f"extrapolated {fine - error:.4g} ± {SAFETY * abs(error):.2g}{unit}, observed order {order:.1f}"
    return found | {"order": order, "extrapolated": fine - error, "error": SAFETY * abs(error), "verdict": verdict}
