"""Global imperfections: the modes in which the member as a whole buckles, each with the amplitude of a bow.

They are found by the Rayleigh-Ritz method, among the shapes that line loads on the flanges give the model. That leaves
out the local modes, which may well lie lower. The amplitudes are those of EN 1993-1-14, recalled and unverified.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import member
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UX, UY, UZ
from vierendeel.fe.solver.eigen import Pencil
from vierendeel.meshes.rims import sizes_at, stretch_numbers

GEOMETRIC_BOW = 1 / 1000  # of a half-wave, with residual stresses
EQUIVALENT_BOW = 1 / 150  # times α of the buckling curve, without them
ALPHA = {UZ: (0.34, 0.49), UY: (0.21, 0.34)}  # about the weak and the strong axis, of a narrow and a wide section
STOCKY = (0.1, 0.2)  # slendernesses between which a bow fades out. EN 1993-1-1 ignores buckling below 0.2
LOAD_SPACING = 1.5  # depths between the peaks of two line loads
LOADS_PER_BAY = (4, 24)  # the least and the most
PRESSED = 0.02  # of the greatest strain in a flange. Less compression than this buckles nothing
SPARE_MODES = 4  # that are looked at, beyond one for each bay


class GlobalImperfection(NamedTuple):
    """`offsets` (nodes, 3) move a flange by up to `amplitude`.

    `first_yields` multiply the loads to bring each bay of each flange to yield, by Perry's formula, and `loss` is the
    share of the first of them that the bow has cost.
    """

    offsets: np.ndarray
    amplitude: float
    direction: int
    first_yields: np.ndarray
    loss: float

    @property
    def first_yield(self) -> float:
        return float(self.first_yields.min())


class Flange:
    """The line where a flange meets the web, read at even stations, under the displacements u (nodes, 6)."""

    def __init__(self, model: Model, name: str, u: np.ndarray, slab_acts: bool) -> None:
        beam, mesh = model.beam, model.mesh
        self.nodes = mesh.centre_line(mesh.top_flange if name == "top" else mesh.bottom_flange)
        self.x = mesh.nodes[self.nodes, 0]
        self.swings = slab_acts and name == "top" and beam.slab_can_swing
        self.held = None if slab_acts and name == "top" and not self.swings else beam.braced(name)
        self.stations = np.linspace(self.x[0], self.x[-1], round(2 * np.ptp(self.x) / beam.mean_depth) + 3)
        # These arrays hold what lies between the stations.
        middles, rise = (self.stations[1:] + self.stations[:-1]) / 2, self.slope(mesh.nodes[:, 1])
        self.strain = (self.slope(u[:, UX]) + rise * self.slope(u[:, UY])) / (1 + rise**2)
        self.width = sizes_at(beam.profile, middles, lambda section: section.tee(name).flange_width)
        centroids = sizes_at(beam.profile, middles, lambda section: section.centroid)
        self.lever = np.interp(middles, self.x, mesh.nodes[self.nodes, 1]) - centroids
        laws = [beam.law(name, "flange", (each.start + each.end) / 2) for each in beam.profile.stretches]
        self.yield_strain = np.array([law.strength / law.young for law in laws])[stretch_numbers(beam.profile, middles)]

    def slope(self, values: np.ndarray) -> np.ndarray:
        return np.diff(np.interp(self.stations, self.x, values[self.nodes])) / np.diff(self.stations)

    def curvature(self, values: np.ndarray) -> np.ndarray:
        return np.gradient(self.slope(values), self.stations[1] - self.stations[0])

    def least_in_bays(self, values: np.ndarray, held: list[float]) -> np.ndarray:
        """Of values between the stations."""
        bays = np.searchsorted(held, (self.stations[1:] + self.stations[:-1]) / 2)
        return np.minimum.reduceat(values, np.flatnonzero(np.diff(bays, prepend=-1)))

    def line_loads(self, held: list[float], depth: float) -> Iterator[np.ndarray]:
        """Triangles of load on its nodes, which overlap to cover each bay and each free tip."""
        lengths, (least, most) = np.gradient(self.x), LOADS_PER_BAY
        for start, end in pairwise(sorted({self.x[0], *held, self.x[-1]})):
            depths = (end - start) / depth
            count = min(max(math.ceil(depths / LOAD_SPACING), least), most, int(2 * depths))
            for peak in start + (np.arange(count) + 0.5) * (end - start) / max(count, 1):
                triangle = np.maximum(1 - np.abs(self.x - peak) * count / (end - start), 0)
                yield lengths * triangle * ((self.x >= start) & (self.x <= end))

    def bow_scale(self, values: np.ndarray, held: list[float]) -> float:
        """What makes the half-waves of this movement as high as they are long, weighted towards those that move most.

        A half-wave ends at a restraint or where it changes sign. One with a free tip is half of one twice as long.
        """
        moved = values[self.nodes]
        change = np.flatnonzero(moved[:-1] * moved[1:] < 0)
        zeros = self.x[change] + np.diff(self.x)[change] * moved[change] / (moved[change] - moved[change + 1])
        edges, scales, weights = {*held, *zeros.tolist()}, [], []
        for start, end in pairwise(sorted({self.x[0], *edges, self.x[-1]})):
            height = np.abs(moved[(self.x >= start) & (self.x <= end)]).max(initial=0.0)
            length = (end - start) * (1 if start in edges and end in edges else 2)
            scales.append(length / max(height, 1e-300))
            weights.append((height**2 / length) ** 2 * (end - start > self.stations[1] - self.stations[0]))
        return float(np.dot(scales, weights) / sum(weights)) if sum(weights) > 1e-200 else math.inf


class Member:
    """The global modes that move the flanges in one `direction`, UZ or UY, with the loads at `load_factor`."""

    def __init__(
        self, model: Model, pencil: Pencil, load_factor: float, direction: int, like: "Member | None" = None
    ) -> None:
        """`like` has the same pencil and direction, and may spare it the trial shapes."""
        self.model, self.pencil, self.load_factor, self.direction = model, pencil, load_factor, direction
        structure = pencil.structure
        u = structure.expand(pencil.under_dead + load_factor * pencil.under_load)
        slab_acts = bool(model.mesh.slabs) and structure is model.structure
        self.flanges = [Flange(model, name, u, slab_acts) for name in ("bottom", "top")]
        forces = np.array([force for force in self._forces() if force.any()])
        self._reduced: tuple[np.ndarray, np.ndarray, np.ndarray] | None = None
        if len(forces):
            self._reduced = (like and like._reduced) or pencil.reduced(forces)

    def at(self, load_factor: float) -> "Member":
        return Member(self.model, self.pencil, load_factor, self.direction, like=self)

    def _held(self, flange: Flange) -> list[float] | None:
        return flange.held if self.direction == UZ else list(self.model.beam.supports)

    def _forces(self) -> Iterator[np.ndarray]:
        free = [(flange, held) for flange in self.flanges if (held := self._held(flange))]
        greatest = max(np.abs(flange.strain).max() for flange in self.flanges)
        pressed = any(flange.swings or flange.strain.min() < -PRESSED * greatest for flange, _ in free)
        if not pressed and not member.tips_over(self.model.beam, self.model.beam.carried_loads):
            return
        nodal = np.zeros_like(self.model.load)
        for flange, held in free if self.direction == UZ else free[:1]:
            for load in flange.line_loads(held, self.model.beam.mean_depth):
                nodal[:] = 0.0
                nodal[flange.nodes, self.direction] = load
                yield self.pencil.structure.restrict(nodal)

    def _modes(self) -> Iterator[tuple[float, np.ndarray]]:
        """One over the critical multiple of all the loads, and the mode (nodes, 6)."""
        if self._reduced:
            shapes, of_dead, of_load = self._reduced
            values, mixes = np.linalg.eigh(of_dead + self.load_factor * of_load)
            count = SPARE_MODES + max(len(self._held(flange) or ()) for flange in self.flanges)
            for value, mix in zip(values[::-1][:count], mixes.T[::-1]):
                if value > 0:
                    yield float(value), self.pencil.structure.expand(mix @ shapes)

    def reserve(self) -> float:
        """The multiple of all its loads at which it buckles."""
        return next((1 / value for value, _ in self._modes()), math.inf)

    def critical(self) -> float:
        """The lowest load factor of a global mode; infinite if there is none."""
        if not self._reduced:
            return math.inf
        shapes, of_dead, of_load = self._reduced
        largest = np.linalg.eigvals(np.linalg.solve(np.eye(len(shapes)) - of_dead, of_load)).real.max()
        return float(1 / largest) if largest > 0 else math.inf

    def straight_yields(self) -> np.ndarray:
        """As `GlobalImperfection.first_yields`, with no bow."""
        return self._first_yields(0.0, np.zeros_like(self.model.load))

    def _first_yields(self, value: float, shape: np.ndarray) -> np.ndarray:
        """The least t at which t a + b t μ / (1 - t μ) = 1, for the strains a of the loads and b of the bow."""
        found = []
        for flange in self.flanges:
            bending = flange.curvature(shape[:, self.direction])
            if self.direction == UZ:
                bending = np.abs(bending) * flange.width / 2
            else:
                bending = -bending * flange.lever * np.sign(flange.strain)
            a, b = (strain / flange.yield_strain for strain in (np.abs(flange.strain), bending))
            linear = a + (1 + np.maximum(b, 0)) * value
            along = 2 / np.maximum(linear + np.sqrt(np.abs(linear**2 - 4 * a * value)), 1e-300)
            found.append(flange.least_in_bays(along, self._held(flange) or []))
        return np.concatenate(found)

    def along_flanges(self, bow: GlobalImperfection) -> np.ndarray:
        """Its slopes between the stations, which are the same on any mesh of the beam."""
        return np.concatenate([flange.slope(bow.offsets[:, bow.direction]) for flange in self.flanges])

    def share_of(self, offsets: np.ndarray, bow: GlobalImperfection) -> float:
        """The multiple of a bow that these offsets hold, by the slopes of the flanges."""
        own, other = (
            np.concatenate([flange.slope(each[:, self.direction]) for flange in self.flanges])
            for each in (bow.offsets, offsets)
        )
        return float(other @ own / (own @ own))

    def bows(self) -> Iterator[GlobalImperfection]:
        """A vertical bow comes with both signs, since the loads bend the beam one way."""
        straight = float(self.straight_yields().min())
        for value, mode in self._modes():
            moved = mode[:, self.direction]
            scale = min(flange.bow_scale(moved, held) for flange in self.flanges if (held := self._held(flange)))
            scale *= bow_ratio(self.model.beam, self.direction) * np.interp(math.sqrt(straight * value), STOCKY, (0, 1))
            amplitude = float(scale * max(np.abs(moved[flange.nodes]).max() for flange in self.flanges))
            if not 0 < amplitude < math.inf:
                continue
            lean = math.copysign(scale, sum(np.sum(moved[flange.nodes] ** 3) for flange in self.flanges))
            for shape in (lean * mode, -lean * mode)[: 1 + (self.direction == UY)]:
                yields = self._first_yields(value, shape)
                yield GlobalImperfection(
                    shape[:, :3], amplitude, self.direction, yields, 1 - float(yields.min()) / straight
                )


def bow_ratio(beam: Beam, direction: int) -> float:
    """The amplitude over the length of a half-wave."""
    narrow = beam.profile.deepest.narrow
    return GEOMETRIC_BOW if beam.residual_stress else EQUIVALENT_BOW * ALPHA[direction][not narrow]
