"""The share by which a mesh overstates the load, from its answer and that of a coarser one."""

import math

import numpy as np

from vierendeel.cases.mechanics import curves
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.stepping.heating import just_carried
from vierendeel.fe.stepping.tracing import Walk

ORDER = 1.3  # of even meshes: between that of a yield line or a sharp corner, which is one, and that of a buckle
MOST_LEFT = 0.25  # of a coarse mesh's error, once it has been refined
BY_ROUGHNESS = 0.5  # the error of a refined mesh over its roughness, as a mean over many beams


def _compared(coarse: Walk, fine: Walk) -> list[Snapshot]:
    """The states that they stopped at. If only one went on beyond l_o/60, those at l_o/60."""
    courses = coarse.course, fine.course
    failures = [course.states[course.failure or 0] for course in courses]
    return failures if (coarse.course.limit is None) != (fine.course.limit is None) else [c.last for c in courses]


def _strength(walk: Walk, end: Snapshot) -> float:
    """The whole load that the beam would carry at 20 °C, if it lost strength as the mean of k_y and k_E."""
    load = float(np.abs(walk.model.external(end.state.shares)).sum())
    temperature = end.state.temperature
    if end.stage == "heat":
        load, temperature = load / max(end.state.shares), just_carried(end)
    return load / math.sqrt(
        math.prod(curves.reduction(table, temperature) for table in (curves.K_Y, curves.K_E)) + 1e-9
    )


def _change(coarse: Walk, fine: Walk) -> float | None:
    """The share by which the coarse mesh is the stronger. None unless both gave an answer."""
    if coarse.course.stop is None or fine.course.stop is None:
        return None
    before, after = _compared(coarse, fine)
    if before.stage == after.stage == "growing" and fine.model.beam.analysis.find == "load" and after.load_factor > 0:
        return before.load_factor / after.load_factor - 1
    strength = _strength(fine, after)
    return _strength(coarse, before) / strength - 1 if strength else None


def of_even(coarse: Walk, fine: Walk, ratio: float) -> float | None:
    """Of the finer of two even meshes, whose sizes are in this ratio."""
    change = _change(coarse, fine)
    return None if change is None else float(change / (ratio**ORDER - 1))


def of_refined(coarse: Walk, fine: Walk, coarse_roughness: float, fine_roughness: float) -> float | None:
    """The mean of two estimates: by Richardson's rule, if the error falls as the roughness does, and by that alone."""
    change = _change(coarse, fine)
    if change is None:
        return None
    left = min(fine_roughness / coarse_roughness, MOST_LEFT) if coarse_roughness else MOST_LEFT
    return float(change * left / (1 - left) + BY_ROUGHNESS * fine_roughness) / 2
