"""The candidate modes: global imperfections that could give a lower failure load than those that have been tried.

The modes are not ranked against one another, since yielding changes their order. Instead each bay of each flange that
comes near to yield is given the mode that strains it most, in each direction, unless one that was tried does as much
there. The lowest lateral mode is tried in any case: a hinge at its node can set it free, though it strains that place
least.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from vierendeel.fe.imperfections.global_modes import GlobalImperfection, GlobalModes
from vierendeel.fe.model.spreading import UY, UZ

NEAR_YIELD = 1.25  # a bay that is still elastic at this multiple of the loads, with its worst mode, is not what fails
SAME_SHAPE_COSINE = 0.9  # the cosine between two shapes, above which one stands for the other
MIRROR_TOLERANCE = 0.005  # the relative difference within which two imperfections are mirror images of one another


def _same_shape(first: GlobalImperfection, second: GlobalImperfection) -> bool:
    """Say whether one imperfection stands for the other. A lateral one is as bad either way; a vertical one is not."""
    a = first.offsets.ravel()
    b = second.offsets.ravel()
    cosine = float(a @ b / (np.linalg.norm(a) * np.linalg.norm(b)))
    if first.direction == UY:
        return cosine > SAME_SHAPE_COSINE
    return abs(cosine) > SAME_SHAPE_COSINE


def _mirror_images(first: GlobalImperfection, second: GlobalImperfection) -> bool:
    """Say whether two imperfections have the same amplitude and the same first yields, in any order of the bays."""
    if not math.isclose(first.amplitude, second.amplitude, rel_tol=MIRROR_TOLERANCE):
        return False
    return np.allclose(np.sort(first.first_yields), np.sort(second.first_yields), rtol=MIRROR_TOLERANCE)


def candidate_modes(
    modes: GlobalModes, tried: Sequence[GlobalImperfection], tolerance: float
) -> Iterator[GlobalImperfection]:
    """Yield the lowest lateral mode, then each that brings a bay to yield sooner by the share `tolerance`.

    The worst comes first, and none is the same as one that has been `tried`.
    """
    available = list(modes.imperfections())
    if not available:
        return
    chosen = [each for each in available if any(_same_shape(each, other) for other in tried)]

    def is_covered(imperfection: GlobalImperfection) -> bool:
        return any(_mirror_images(imperfection, other) for other in chosen)

    lowest = available[0]
    if lowest.direction == UZ and lowest.first_yield < NEAR_YIELD and not is_covered(lowest):
        chosen.append(lowest)
        yield lowest

    while True:
        covered = [each.first_yields for each in available if is_covered(each)]
        soonest_so_far = np.min([modes.straight_yields(), *covered], axis=0)
        to_beat = np.minimum((1 - tolerance) * soonest_so_far, NEAR_YIELD)
        sooner = [np.min(each.first_yields, where=each.first_yields < to_beat, initial=math.inf) for each in available]
        if min(sooner) == math.inf:
            return
        worst = available[int(np.argmin(sooner))]
        chosen.append(worst)
        yield worst
