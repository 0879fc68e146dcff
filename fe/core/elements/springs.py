"""Springs whose extension is a fixed linear combination of unknowns: studs, contact and elastic ties.

A row of studs reads four gauges. The slip s_0 and the uplift u are along the fixed axes, and θ is the slope of the
flange. Its slip along the flange is s = s_0 + θ u. So its shear V has the vertical part V θ, which the gauge "tilt"
carries, and the couple V u across the gap goes into the flange through θ. The row is then in equilibrium as it deforms.
"""

import numpy as np
from scipy import sparse

from vierendeel.fe.core.constitutive import stud
from vierendeel.fe.core.constitutive.stud import StudLaw, stud_forces
from vierendeel.fe.core.elements.element_set import TANGENT, Share, Sums, members
from vierendeel.fe.core.jit import kernel

# The laws of a spring
LINEAR = 0
CONTACT = 1
STUD = 2  # in shear. The next three springs may be of the law JOINED, which makes it a row in tension too
JOINED = 3  # the uplift, the tilt and the slope of the stud before it
ROW = 4  # the number of springs in such a row

GATTESCO = StudLaw(np.zeros((0, 2)))


class Springs:
    """A set of springs. Row i of `gauges` gives spring i's extension from the displacements.

    `strength` is the resistance P of a stud in shear, and else a stiffness. `pull_out` is the resistance N_R that goes
    with the uplift of a row of studs. Contact acts only when the extension is zero or less.
    """

    def __init__(
        self,
        gauges: sparse.csr_array,
        law: np.ndarray,
        strength: np.ndarray,
        pull_out: np.ndarray | None = None,
        stud_law: StudLaw = GATTESCO,
    ) -> None:
        self.gauges = gauges
        self.law = law.astype(np.int64)
        self.strength = strength.astype(float)
        self.pull_out = np.full(len(law), np.inf) if pull_out is None else pull_out.astype(float)
        self.stud_law = stud_law
        self.old, self.new = np.zeros((2, len(law), stud.STATE_SIZE))  # in the committed state, and in the trial one
        self.rest = np.zeros(len(law))  # the reading of the gauge at which a spring has no extension
        self.response = np.zeros((len(law), 2))  # extension and force, from the last evaluation

        # An element is a spring with those that are joined to it. Each of its unknowns has a weight for each of them.
        self._firsts = np.append(np.flatnonzero(self.law != JOINED), len(law))
        owner = np.cumsum(self.law != JOINED) - 1
        entries = gauges.tocoo()
        keys, places = np.unique(owner[entries.row] * gauges.shape[1] + entries.col, return_inverse=True)
        elements, self._columns = np.divmod(keys.astype(np.int64), gauges.shape[1])
        self._weights = np.zeros((len(keys), ROW))
        np.add.at(self._weights, (places, entries.row - self._firsts[owner[entries.row]]), entries.data)
        self._sizes = np.bincount(elements, minlength=len(self._firsts) - 1)
        self._starts = np.concatenate(([0], np.cumsum(self._sizes)))
        self._first_slot = np.concatenate(([0], np.cumsum(self._sizes * (self._sizes + 1) // 2)))

    def unknowns(self) -> tuple[np.ndarray, np.ndarray]:
        return self._sizes, self._columns

    def evaluate(self, share: Share, u: np.ndarray, rotations: np.ndarray, mode: int, sums: Sums) -> None:
        layout = self._firsts, self._starts, self._columns, self._weights, self._first_slot, self.rest
        laws = self.law, self.strength, self.pull_out, self.stud_law
        state = self.old, self.new, self.response
        flat = sums.force.ravel(), sums.stiffness, sums.slots
        _evaluate(members(len(self._sizes), share), mode, u.ravel(), layout, laws, state, flat)

    def fresh(self) -> "Springs":
        """Return the same springs with no history."""
        return Springs(self.gauges, self.law, self.strength, self.pull_out, self.stud_law)

    def relax(self, chosen: np.ndarray) -> None:
        """Take the extensions of the last evaluation as those at which these springs carry no force."""
        self.rest[chosen] += self.response[chosen, 0]

    def commit(self) -> None:
        self.old[:] = self.new


@kernel
def _respond(first: int, is_row: bool, laws: tuple, state: tuple) -> tuple[float, float, float]:
    """Write the forces of one element's springs to the response. Return ∂V/∂s, ∂V/∂u and ∂N/∂u."""
    law, strength, pull_out, stud_law = laws
    old, new, response = state
    extension = response[first, 0]
    if law[first] != STUD:
        slope = 0.0 if law[first] == CONTACT and extension > 0 else strength[first]
        response[first, 1] = slope * extension
        return slope, 0.0, 0.0
    if not is_row:
        alone = strength[first], strength[first], 1.0
        response[first, 1], _, slope, _, _ = stud_forces(stud_law, alone, extension, 0.0, old[first], new[first])
        return slope, 0.0, 0.0
    uplift, angle = response[first + 1, 0], response[first + 3, 0]
    slip = response[first, 0] = extension + angle * uplift
    strengths = strength[first], pull_out[first + 1], strength[first + 1]
    shear, tension, along, coupling, up = stud_forces(stud_law, strengths, slip, uplift, old[first], new[first])
    response[first, 1] = shear
    response[first + 1, 1] = tension
    response[first + 2, 1] = shear * angle
    response[first + 3, 1] = shear * uplift
    return along, coupling, up


@kernel
def _evaluate(
    chosen: np.ndarray, mode: int, u: np.ndarray, layout: tuple, laws: tuple, state: tuple, sums: tuple
) -> None:
    """Add the forces of the chosen elements to the sums, and their stiffness if `mode` asks for the tangent."""
    firsts, starts, columns, weights, first_slot, rest = layout
    response = state[2]
    force, stiffness, slots = sums
    for e in chosen:
        first = firsts[e]
        count = firsts[e + 1] - first
        for k in range(count):
            extension = -rest[first + k]
            for i in range(starts[e], starts[e + 1]):
                extension += weights[i, k] * u[columns[i]]
            response[first + k, 0] = extension
        along, coupling, up = _respond(first, count == ROW, laws, state)
        for k in range(count):
            for i in range(starts[e], starts[e + 1]):
                force[columns[i]] += weights[i, k] * response[first + k, 1]
        if mode != TANGENT:
            continue

        uplift = angle = shear = 0.0
        if count == ROW:
            uplift, angle, shear = response[first + 1, 0], response[first + 3, 0], response[first, 1]
        slot = first_slot[e]
        for i in range(starts[e], starts[e + 1]):
            slip_i = weights[i, 0] + angle * weights[i, 1] + uplift * weights[i, 3]
            by_slip = along * slip_i + coupling * weights[i, 1]
            by_uplift = coupling * slip_i + up * weights[i, 1] + shear * weights[i, 3] + angle * by_slip
            by_angle = shear * weights[i, 1] + uplift * by_slip
            for j in range(starts[e], i + 1):
                stiffness[slots[slot]] += by_slip * weights[j, 0] + by_uplift * weights[j, 1] + by_angle * weights[j, 3]
                slot += 1
