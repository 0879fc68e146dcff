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

# The laws of a spring
LINEAR = 0
CONTACT = 1
STUD = 2

SECANT_UP_TO = 0.026  # mm, the slip up to which a stud's curve is replaced by its secant
PEAK_SLIP = 14.6  # mm, the slip beyond which a stud's force is held


@kernel
def gattesco(slip: float) -> tuple[float, float]:
    """Return F / P and its slope, for a slip of zero or more in mm."""
    s = min(max(slip, SECANT_UP_TO), PEAK_SLIP)
    beta = 1.4 - 0.38 * math.log(s)
    decay = math.exp(-beta * s)
    share = (1 - decay) ** 1.2
    if slip <= SECANT_UP_TO:
        return share * slip / s, share / s
    return share, max(1.2 * share / (1 - decay) * decay * (beta - 0.38), 0.0) if slip < PEAK_SLIP else 0.0


class Springs:
    """A set of springs. Row i of `gauges` gives spring i's extension from the displacements.

    `strength` is the stiffness of a linear or contact spring, and the resistance P of a stud. `stretch` multiplies the
    slips of the studs' curve. Contact acts only when the extension is zero or less.
    """

    def __init__(self, gauges: sparse.csr_array, law: np.ndarray, strength: np.ndarray, stretch: float = 1.0) -> None:
        self.gauges = gauges
        self.stretch = float(stretch)
        self.law = law.astype(np.int64)
        self.strength = strength.astype(float)
        self.starts = gauges.indptr.astype(np.int64)
        self.columns = gauges.indices.astype(np.int64)
        sizes = np.diff(self.starts)
        self.first_slot = np.concatenate(([0], np.cumsum(sizes * (sizes + 1) // 2)))
        self.old = np.zeros((len(law), 2))  # permanent and accumulated slip, in the committed state
        self.new = np.zeros((len(law), 2))  # the same in the trial state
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
        """Return the same springs with no history."""
        return Springs(self.gauges, self.law, self.strength, self.stretch)

    def relax(self, chosen: np.ndarray) -> None:
        """Take the extensions of the last evaluation as those at which these springs carry no force."""
        self.rest[chosen] += self.response[chosen, 0]

    def commit(self) -> None:
        self.old[:] = self.new


@kernel
def _evaluate(
    chosen: np.ndarray, mode: int, u: np.ndarray, layout: tuple, laws: tuple, state: tuple, sums: tuple
) -> None:
    """Add the forces of the chosen springs to the sums, and their stiffness if `mode` asks for the tangent."""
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
            flow = elastic - share / initial
            sign = math.copysign(1.0, extension - old[e, 0])
            new[e, 0] = old[e, 0] + sign * flow
            new[e, 1] = old[e, 1] + flow
            tension = sign * share * strength[e]
            slope = max(slope, 1e-5 * initial) * strength[e]
        response[e, 0], response[e, 1] = extension, tension
        slot = first_slot[e]
        for i in range(starts[e], starts[e + 1]):
            force[columns[i]] += weights[i] * tension
            if mode == TANGENT:
                for j in range(starts[e], i + 1):
                    stiffness[slots[slot]] += slope * weights[i] * weights[j]
                    slot += 1
