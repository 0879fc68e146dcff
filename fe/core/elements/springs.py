"""Springs whose extension is a fixed linear combination of unknowns: studs, contact and elastic ties.

A stud follows Gattesco's curve, F = P (1 - exp(-beta s))^1.2 with beta = 1.4 - 0.38 ln s (Panedpojaman 2018, Eqs. 30
and 31). That curve starts flat and turns down, so it is replaced by its steepest secant up to 0.026 mm and held at
its peak beyond 14.6 mm. Unloading is elastic at the initial stiffness, and both directions harden together.
"""

import math

import numpy as np
from scipy import sparse

from vierendeel.fe.core.elements.element_set import TANGENT, Share, Sums, members
from vierendeel.fe.core.jit import kernel

LINEAR, CONTACT, STUD = 0, 1, 2
SECANT_UP_TO, PEAK_SLIP = 0.026, 14.6


@kernel
def gattesco(slip: float) -> tuple[float, float]:
    """F / P and its slope, for a slip of zero or more in mm."""
    s = min(max(slip, SECANT_UP_TO), PEAK_SLIP)
    beta = 1.4 - 0.38 * math.log(s)
    decay = math.exp(-beta * s)
    share = (1 - decay) ** 1.2
    if slip <= SECANT_UP_TO:
        return share * slip / s, share / s
    return share, max(1.2 * share / (1 - decay) * decay * (beta - 0.38), 0.0) if slip < PEAK_SLIP else 0.0


class Springs:
    """Row i of `gauges` gives spring i's extension.

    `strength` is the stiffness of a linear or contact spring and P of a stud, whose slips `stretch` multiplies.
    Contact acts only when the extension is zero or less.
    """

    def __init__(self, gauges: sparse.csr_array, law: np.ndarray, strength: np.ndarray, stretch: float = 1.0) -> None:
        self.gauges, self.stretch = gauges, float(stretch)
        self.law, self.strength = law.astype(np.int64), strength.astype(float)
        self.starts, self.columns = gauges.indptr.astype(np.int64), gauges.indices.astype(np.int64)
        sizes = np.diff(self.starts)
        self.first_slot = np.concatenate(([0], np.cumsum(sizes * (sizes + 1) // 2)))
        self.old, self.new = np.zeros((len(law), 2)), np.zeros((len(law), 2))  # permanent and accumulated slip
        self.rest = np.zeros(len(law))  # the reading of the gauge at which a spring has no extension
        self.response = np.zeros((len(law), 2))  # extension and force, from the last evaluation

    def unknowns(self) -> tuple[np.ndarray, np.ndarray]:
        return np.diff(self.starts), self.columns

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        layout = self.starts, self.columns, self.gauges.data, self.first_slot, self.rest
        laws = self.law, self.strength, self.stretch
        state = self.old, self.new, self.response
        flat = sums.force.ravel(), sums.stiffness, sums.slots
        _evaluate(members(len(self.law), share), mode, u.ravel(), layout, laws, state, flat)

    def fresh(self) -> "Springs":
        """The same springs with no history."""
        return Springs(self.gauges, self.law, self.strength, self.stretch)

    def relax(self, chosen: np.ndarray) -> None:
        """Take the extensions of the last evaluation as those at which these springs are slack."""
        self.rest[chosen] += self.response[chosen, 0]

    def commit(self) -> None:
        self.old[:] = self.new


@kernel
def _evaluate(
    chosen: np.ndarray, mode: int, u: np.ndarray, layout: tuple, laws: tuple, state: tuple, sums: tuple
) -> None:
    starts, columns, weights, first_slot, rest = layout
    law, strength, stretch = laws
    old, new, response = state
    force, stiffness, slots = sums
    initial = gattesco(0.0)[1] / stretch
    for e in chosen:
        extension = -rest[e]
        for i in range(starts[e], starts[e + 1]):
            extension += weights[i] * u[columns[i]]
        slope = 0.0 if law[e] == CONTACT and extension > 0 else strength[e]
        tension = slope * extension
        if law[e] == STUD:
            elastic = abs(extension - old[e, 0])
            share, slope = gattesco((old[e, 1] + elastic) / stretch)
            slope /= stretch
            if initial * elastic <= share:
                share, slope = initial * elastic, initial
            flow, sign = elastic - share / initial, math.copysign(1.0, extension - old[e, 0])
            new[e, 0], new[e, 1] = old[e, 0] + sign * flow, old[e, 1] + flow
            tension, slope = sign * share * strength[e], max(slope, 1e-5 * initial) * strength[e]
        response[e, 0], response[e, 1] = extension, tension
        slot = first_slot[e]
        for i in range(starts[e], starts[e + 1]):
            force[columns[i]] += weights[i] * tension
            if mode == TANGENT:
                for j in range(starts[e], i + 1):
                    stiffness[slots[slot]] += slope * weights[i] * weights[j]
                    slot += 1
