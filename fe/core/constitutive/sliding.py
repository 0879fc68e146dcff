"""The transverse shear of a slab along one edge of an element: elastic, until a shear crack slides.

The resistance for each unit of width, after a slip δ in mm, is

    v_R = v_c / min(opening + widening δ, 10) + friction

Its four terms are set before each step by `elements.shear_cracks`. Unloading is along the secant, as in
the concrete itself. An edge that has slid by over 0.3 of its length hardens, so that its neighbours slide next and no
element is sheared out of shape.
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
REACHED = 0  # the greatest shear strain at which the crack has slid, or zero
SLIP = 1  # the greatest slip, in mm
SHEAR = 2  # the force for each unit of width
HELD_SLIP = 3  # the slip beyond which the crack softens no further
STATE_SIZE = 4

RESIDUAL = 0.1  # of v_c: about a quarter of a usual resistance, as tests keep after punching
LARGE_ANGLE = 0.3  # the shear strain beyond which the resistance grows by v_c for each further such angle
LEAST_SLOPE = 0.05  # of the tangent, over the secant, so that the iteration always descends
CORRECTIONS = 4  # of the slip. Each gains a digit or more, since the softening is far flatter than the elastic line


@inlined
def sliding_edge(
    terms: np.ndarray, rigidity: Lanes, length: Lanes, strain: Lanes, old: np.ndarray, new: np.ndarray
) -> tuple[Lanes, Lanes]:
    """Return the shear for each unit of width and its slope, at this shear strain. `rigidity` is 5/6 G t."""
    reached = max(abs(strain), old[REACHED])
    hardening = max(reached / LARGE_ANGLE - 1, 0.0)
    slip = old[SLIP]
    resistance = slip
    for _ in range(CORRECTIONS):
        softening_slip = min(slip, old[HELD_SLIP])
        share = max(1 / (terms[OPENING] + terms[WIDENING] * softening_slip), RESIDUAL)
        resistance = terms[INTERLOCK] * (share + hardening) + terms[FRICTION]
        slip = max(length * (reached - resistance / rigidity), old[SLIP])
        if not anywhere(slip > old[SLIP]):
            break
    is_cracked = rigidity * reached > resistance
    secant = where(is_cracked, resistance / reached, rigidity)
    new[REACHED] = where(is_cracked, reached, old[REACHED])
    new[SLIP] = slip
    new[SHEAR] = secant * strain
    slope = where(hardening > 0, terms[INTERLOCK] / LARGE_ANGLE, LEAST_SLOPE * secant)
    return new[SHEAR], where(is_cracked & (abs(strain) >= old[REACHED]), slope, secant)
