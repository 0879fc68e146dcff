"""The bows that could end a beam sooner than those that have been tried.

Bows are not ranked against one another, since yielding changes their order. Instead each bay of each flange that comes
near to yield is given the bow that strains it most, in each direction, unless one that was tried does as much there.
The lowest sideways mode is tried in any case: a hinge at its node can set it free, though it strains that place least.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from vierendeel.fe.imperfections.global_modes import GlobalImperfection, Member
from vierendeel.fe.model.spreading import UY, UZ

NEAR_YIELD = 1.25  # times the loads. A bay that is still elastic then, with its worst bow, cannot be what fails
ALIKE = 0.9  # the cosine between two bows, from which one stands for the other
IMAGES = 0.005  # the difference within which two bows are mirror images of one another


def _alike(first: GlobalImperfection, second: GlobalImperfection) -> bool:
    """A sideways bow is as bad either way, but a vertical one is not."""
    a, b = first.offsets.ravel(), second.offsets.ravel()
    cosine = float(a @ b / (np.linalg.norm(a) * np.linalg.norm(b)))
    return (cosine if first.direction == UY else abs(cosine)) > ALIKE


def _images(first: GlobalImperfection, second: GlobalImperfection) -> bool:
    return math.isclose(first.amplitude, second.amplitude, rel_tol=IMAGES) and np.allclose(
        np.sort(first.first_yields), np.sort(second.first_yields), rtol=IMAGES
    )


def candidate_modes(
    member: Member, tried: Sequence[GlobalImperfection], tolerance: float
) -> Iterator[GlobalImperfection]:
    """The lowest mode, and then each that brings a bay to yield sooner by the share `tolerance`, the worst first."""
    bows = list(member.bows())
    standing = [bow for bow in bows if any(_alike(bow, other) for other in tried)]
    if bows and bows[0].direction == UZ and bows[0].first_yield < NEAR_YIELD:
        lowest = bows[0]
        if not any(_images(lowest, other) for other in standing):
            standing.append(lowest)
            yield lowest
    while bows:
        covered = [bow.first_yields for bow in bows if any(_images(bow, other) for other in standing)]
        to_beat = np.minimum((1 - tolerance) * np.min([member.straight_yields(), *covered], axis=0), NEAR_YIELD)
        gains = [np.min(bow.first_yields, where=bow.first_yields < to_beat, initial=math.inf) for bow in bows]
        if min(gains) == math.inf:
            return
        standing.append(bows[int(np.argmin(gains))])
        yield standing[-1]
