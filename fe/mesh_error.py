"""The share by which a mesh overstates the load, by Richardson's extrapolation from a coarser one."""

import math

import numpy as np
from scipy.spatial import KDTree

from vierendeel.cases import curves
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.heating import just_carried
from vierendeel.fe.walk import Walk
from vierendeel.fe.weak_places import work_shares
from vierendeel.meshes.parts import Part

ORDER = 1.3  # between that of a yield line or a sharp corner, which is one, and that of a buckle, which is two
HALVED = 2.0
LEAST_RATIO = 1.5  # of the sizes. Nearer to one, the difference of two answers is mostly that of their steps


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


def ratio_of_sizes(coarse: Walk, fine: Walk) -> float:
    """Where the mechanism does its plastic work. For the rest of the work, they are taken to have been halved."""
    before, after, shares = coarse.model, fine.model, work_shares(fine)
    shares = shares / max(shares.sum(), 1.0)
    steel = np.flatnonzero(before.mesh.part != Part.SLAB)
    nearest = steel[KDTree(before.centres[steel]).query(after.centres)[1]]
    return math.exp(shares @ np.log(before.sizes[nearest] / after.sizes) + (1 - shares.sum()) * math.log(HALVED))


def estimate(coarse: Walk, fine: Walk, even: bool) -> float | None:
    """Of the finer mesh, which if it is `even` has half the size throughout. None unless both gave an answer."""
    if coarse.course.stop is None or fine.course.stop is None:
        return None
    before, after = _compared(coarse, fine)
    if before.stage == after.stage == "growing" and fine.model.beam.analysis.find == "load" and after.load_factor > 0:
        change = before.load_factor / after.load_factor - 1
    elif strength := _strength(fine, after):
        change = _strength(coarse, before) / strength - 1
    else:
        return None
    return float(change / ((HALVED if even else max(ratio_of_sizes(coarse, fine), LEAST_RATIO)) ** ORDER - 1))
