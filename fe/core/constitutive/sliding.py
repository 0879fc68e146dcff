"""The transverse shear of a slab along one edge of an element: elastic, until a shear crack slides.

The resistance for each unit of width, after a slip δ in mm, is

    v_R = v_c / (opening + widening δ) + friction

Its four terms are set before each step by `elements.shear_cracks`. Unloading is elastic.
"""

import numpy as np

from vierendeel.fe.core.jit import inlined
from vierendeel.fe.core.lanes import Lanes, anywhere, where

# The terms of the resistance
INTERLOCK = 0  # v_c
OPENING = 1
WIDENING = 2
FRICTION = 3
TERMS = 4

# Places in the state
PLASTIC_SHEAR = 0  # the shear strain that remains after unloading
SLIP = 1  # the sum of all sliding, in mm
SHEAR = 2  # the force for each unit of width
HELD_SLIP = 3  # the slip beyond which the crack softens no further
STATE_SIZE = 4

LEAST_SLOPE = 1e-3  # of the tangent, over the elastic one, so that the iteration always descends
CORRECTIONS = 4  # of the slip. Each gains a digit or more, since the softening is far flatter than the elastic line


@inlined
def sliding_edge(
    terms: np.ndarray, rigidity: Lanes, length: Lanes, strain: Lanes, old: np.ndarray, new: np.ndarray
) -> tuple[Lanes, Lanes]:
    """Return the shear for each unit of width and its slope, at this shear strain. `rigidity` is 5/6 G t."""
    trial = rigidity * (strain - old[PLASTIC_SHEAR])
    flow = 0 * trial
    for _ in range(CORRECTIONS):
        slip = min(old[SLIP] + length * flow, old[HELD_SLIP])
        resistance = terms[INTERLOCK] / (terms[OPENING] + terms[WIDENING] * slip) + terms[FRICTION]
        flow = max(abs(trial) - resistance, 0.0) / rigidity
        if not anywhere(flow > 0):
            break
    plastic = where(trial > 0, flow, -flow)
    new[PLASTIC_SHEAR] = old[PLASTIC_SHEAR] + plastic
    new[SLIP] = old[SLIP] + length * flow
    new[SHEAR] = trial - rigidity * plastic
    return new[SHEAR], where(flow > 0, LEAST_SLOPE * rigidity, rigidity)
