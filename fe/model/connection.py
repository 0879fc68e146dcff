"""The shear connection: studs and contact between the slab and the top flange.

Slip is taken at the top face of the steel, so the ribs of a deck act as rigid arms of the slab.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.symmetry import ALIKE
from vierendeel.cases.schema.loads import BEARING
from vierendeel.fe.core.constitutive.stud import StudLaw, on_curve
from vierendeel.fe.core.elements.springs import CONTACT, JOINED, LINEAR, STUD, Springs
from vierendeel.fe.model.spreading import (
    RX,
    UX,
    UY,
    UZ,
    Gauge,
    across_width,
    at_level,
    moves_sideways,
    on_web_line,
    patch,
)
from vierendeel.meshes.mesh import Mesh

CONNECTING = ("slip", "uplift", "tilt", "slope", "sway", "roll", "contact")  # the roles of the springs to the slab
PULL_OUT_SOFTENING = 0.05  # of its height: how far a stud pulls out as its strength falls by the factor e. No source
ELASTIC_UP_TO = 0.7  # of its resistance: where a stud's secant is its elastic stiffness (EN 1994-1-1, A.3(3))
ENDLESS = 1e6  # mm, a slip that is never reached
LONGEST_CANTILEVER = 3.0  # over its depth: the length of slab that may run on beyond its studs without contact
TIE_STIFFNESS = 100.0  # the stiffness of a tie, over that of a square of flange, E t_f


class Link(NamedTuple):
    """One spring, whose extension its `gauge` reads. `role` is one of CONNECTING, or else support, fixing or tie."""

    role: str
    x: float
    law: int
    strength: float
    gauge: Gauge
    pull_out: float = np.inf  # the resistance that goes with an uplift


def stack(gauges: Sequence[Gauge], nodes: int) -> sparse.csr_array:
    """Return the gauges as the rows of a matrix, which multiplies all the model's unknowns."""
    if not gauges:
        return sparse.csr_array((0, 6 * nodes))
    rows = np.repeat(np.arange(len(gauges)), [len(gauge.weights) for gauge in gauges])
    columns, weights = (np.concatenate(parts) for parts in zip(*gauges))
    return sparse.csr_array((weights, (rows, columns)), shape=(len(gauges), 6 * nodes))


def slab_under(mesh: Mesh, x: float) -> np.ndarray | None:
    """Return the grid of the piece of slab at x, if there is one. Beyond a half model, it is that of the image."""
    x = min(x, 2 * mesh.middle - x)
    for grid in mesh.slabs:
        start, end = mesh.nodes[grid[[0, -1], 0], 0]
        if start - 1e-6 <= x <= end + 1e-6:
            return grid
    return None


def tie(beam: Beam, x: float, gauge: Gauge, role: str = "tie") -> Link:
    """Return a penalty spring that holds a gauge at zero."""
    return Link(role, x, LINEAR, TIE_STIFFNESS * beam.steel.E * beam.profile.deepest.top.flange_thickness, gauge)


def stud_law(beam: Beam) -> StudLaw:
    """Return the law of the beam's studs. One of stated stiffness is elastic up to its resistance, and then plastic."""
    studs = beam.studs
    if not studs or not beam.slab:
        return StudLaw(np.zeros((0, 2)))
    points = [(beam.stud_strength / studs.stiffness, beam.stud_strength)] if studs.stiffness else studs.points
    shares = np.array([(0.0, 0.0), *points] if points else np.zeros((0, 2))) / [1.0, beam.stud_strength]
    softening = PULL_OUT_SOFTENING * studs.height_in(beam.slab) if beam.analysis.concrete == "softening" else np.inf
    return StudLaw(shares, studs.scales[1], softening)


def _elastic_slope(law: StudLaw) -> float:
    """Return the secant of V/P at ELASTIC_UP_TO."""
    slips = law.points[:, 0] if len(law.points) else law.stretch * np.linspace(0.5, 1.5, 101)
    shares = np.maximum.accumulate([on_curve(law, float(slip))[0] for slip in slips])
    return ELASTIC_UP_TO / float(np.interp(ELASTIC_UP_TO, shares, slips))


class _Connection:
    """The springs between the slab and the top flange of one beam."""

    def __init__(self, beam: Beam, mesh: Mesh) -> None:
        assert beam.slab and beam.studs
        self.beam = beam
        self.mesh = mesh
        self.side = beam.analysis.stud_patch  # of the square of slab on which a row of studs acts
        self.per_row = beam.studs.per_row
        law = stud_law(beam)
        in_tension = beam.analysis.pull_out_share * beam.stud_strength
        self._lift_stiffness = in_tension * _elastic_slope(law)  # of one stud
        self._first_lift_stiffness = in_tension * on_curve(law, 0.0)[1]  # under the small pull of a twist
        self._pressure = beam.analysis.contact_scale * beam.slab.modulus / beam.slab.depth

    def _bedding(self, x: float) -> float:
        """Return the stiffness of contact per unit length, in N/mm².

        It is E_c (b_f / 4) / h, as if a quarter of the flange's width bore on a column of concrete as deep as the slab.
        """
        return self._pressure * self.beam.profile.at(x).top.flange_width / 4

    def _gap(self, slab: np.ndarray, start: float, end: float) -> Gauge:
        """Return the gauge of the slab's mean uplift from the flange, between two values of x."""
        mesh = self.mesh
        flange = mesh.top_flange
        above = patch(mesh, slab, start, end, across_width(mesh, slab, start, self.side), UY)
        below = patch(mesh, flange, start, end, across_width(mesh, flange, start, 0.0), UY)
        return above.plus(below, -1)

    def _sliding(self, slab: np.ndarray, start: float, end: float, component: int) -> Gauge:
        """Return the gauge of the slab's mean slip on the top face of the steel, along (UX) or across (UZ)."""
        mesh = self.mesh
        face = self.beam.depth
        above = at_level(mesh, slab, start, end, self.side, face, component)
        below = at_level(mesh, mesh.top_flange, start, end, 0.0, face, component)
        return above.plus(below, -1)

    def _roll(self, slab: np.ndarray, x: float, stiffness: float) -> Link:
        """Return the spring against the flange's twist under the slab.

        The flange levers about its own edge and pulls the studs, so the stiffness is k (b_f / 2)², where k is theirs.
        """
        gauge = on_web_line(self.mesh, slab, x, RX).plus(on_web_line(self.mesh, self.mesh.top_flange, x, RX), -1)
        return Link("roll", x, LINEAR, stiffness * (self.beam.profile.at(x).top.flange_width / 2) ** 2, gauge)

    def _slope(self, start: float, end: float) -> Gauge:
        """Return the gauge of the top flange's mean slope between two values of x."""
        left, right = (on_web_line(self.mesh, self.mesh.top_flange, x) for x in (start, end))
        return right.plus(left, -1).times(1 / (end - start))

    def row(self, x: float, start: float, end: float, pull_out: float) -> Iterator[Link]:
        """Yield the springs of one row of studs. A row in the middle of a half model has half its strength."""
        mesh = self.mesh
        slab = slab_under(mesh, x)
        assert slab is not None
        share = 0.5 if x > mesh.middle - ALIKE else 1.0
        count = share * self.per_row
        strength = count * self.beam.stud_strength
        gap = self._gap(slab, start, end)
        yield Link("slip", x, STUD, strength, self._sliding(slab, start, end, UX))
        yield Link("uplift", x, JOINED, count * self._lift_stiffness, gap, count * pull_out)
        yield Link("tilt", x, JOINED, 0.0, gap)
        yield Link("slope", x, JOINED, 0.0, self._slope(start, end))
        if moves_sideways(mesh):
            yield Link("sway", x, STUD, strength, self._sliding(slab, start, end, UZ))
            yield self._roll(slab, x, count * self._first_lift_stiffness)
        if not self.beam.analysis.contact:
            yield Link("contact", x, CONTACT, share * self._bedding(x) * self.side, gap)

    def contact_all_along(self) -> Iterator[Link]:
        """Yield a contact spring for each element's length of the slab."""
        for slab in self.mesh.slabs:
            for start, end in pairwise(self.mesh.nodes[slab[:, 0], 0]):
                x = (start + end) / 2
                yield Link("contact", x, CONTACT, self._bedding(x) * (end - start), self._gap(slab, start, end))

    def contact_beyond_studs(self) -> Iterator[Link]:
        """Yield contact where the slab runs on far beyond its last studs. It would fall through the flange there."""
        assert self.beam.slab
        reach = LONGEST_CANTILEVER * self.beam.slab.depth
        for link in self.contact_all_along():
            start, end = self.beam.piece_at(link.x)
            rows = [x for x in self.beam.stud_rows if start - ALIKE <= x <= end + ALIKE]
            if not rows[0] - reach <= link.x <= rows[-1] + reach:
                yield link

    def contact_under_loads(self) -> Iterator[Link]:
        """Yield a contact spring under each point load."""
        for x in self.beam.point_loads:
            if x < self.mesh.middle + ALIKE and (slab := slab_under(self.mesh, x)) is not None:
                gap = self._gap(slab, x - BEARING / 2, x + BEARING / 2)
                yield Link("contact", x, CONTACT, self._bedding(x) * BEARING, gap)


def links(beam: Beam, mesh: Mesh) -> list[Link]:
    """Return every spring between slab and steel."""
    if not mesh.slabs:
        return []
    connection = _Connection(beam, mesh)
    listed = zip(beam.stud_rows, beam.stud_patches, beam.pull_out_resistances)
    rows = [(x, *ends, pull_out) for x, ends, pull_out in listed if x < mesh.middle + ALIKE]
    if beam.analysis.contact:
        contact = [*connection.contact_all_along()]
    else:
        contact = [*connection.contact_under_loads(), *connection.contact_beyond_studs()]
    return [*(link for row in rows for link in connection.row(*row)), *contact]


def springs(beam: Beam, mesh: Mesh, found: Sequence[Link], elastic: bool = False) -> Springs | None:
    """Return the links as a set of elements, or None if there are none.

    With `elastic`, the studs and the contact stay linear, and a stud has its secant stiffness.
    """
    if not found:
        return None
    gauges = stack([link.gauge for link in found], len(mesh.nodes))
    laws = np.array([link.law for link in found])
    strengths = np.array([link.strength for link in found])
    law = stud_law(beam)
    if not elastic:
        return Springs(gauges, laws, strengths, np.array([link.pull_out for link in found]), law)
    endless = StudLaw(np.array([[0.0, 0.0], [ENDLESS, ENDLESS * _elastic_slope(law)]]))
    return Springs(gauges, np.where(laws == CONTACT, LINEAR, laws), strengths, stud_law=endless)
