"""Global imperfections: the modes in which the member as a whole buckles, with the amplitude of a bow imperfection.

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

# The bow imperfection e_0 over the length L of a half-wave
GEOMETRIC_BOW = 1 / 1000  # with residual stresses
EQUIVALENT_BOW = 1 / 150  # without them. The imperfection factor α of the buckling curve multiplies it
ALPHA_NARROW = {UZ: 0.34, UY: 0.21}  # α of a narrow section, about the weak axis and about the strong one
ALPHA_WIDE = {UZ: 0.49, UY: 0.34}  # α of a wide section
FADING_SLENDERNESS = (0.1, 0.2)  # between these e_0 grows from nothing. EN 1993-1-1 ignores buckling below 0.2

# The Rayleigh-Ritz basis
LINE_LOAD_SPACING = 1.5  # depths between the peaks of two line loads
LEAST_LOADS_PER_BAY = 4
MOST_LOADS_PER_BAY = 24
LEAST_COMPRESSION = 0.02  # over the greatest strain in a flange. Less compression than this buckles nothing
SPARE_MODES = 4  # the number of modes that are looked at, beyond one for each bay


class GlobalImperfection(NamedTuple):
    """A global buckling mode, scaled so that its `offsets` (nodes, 3) move a flange by up to `amplitude`.

    `direction` is UZ for a lateral mode and UY for one in the plane of the web. `first_yields` are the multiples of the
    loads at which each bay of each flange yields, by Perry's formula. `loss` is the share by which the least of them
    falls short of that of the straight member.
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
    """The line where a flange meets the web, read at even stations, under the displacements u (nodes, 6).

    `restraints` are the places at which it is held sideways, or None if it is held all along. `strain`, `width`,
    `lever` and `yield_strain` have one value for each interval between two stations.
    """

    def __init__(self, model: Model, name: str, u: np.ndarray, slab_acts: bool) -> None:
        beam = model.beam
        mesh = model.mesh
        self.nodes = mesh.centre_line(mesh.top_flange if name == "top" else mesh.bottom_flange)
        self.x = mesh.nodes[self.nodes, 0]
        self.stations = np.linspace(self.x[0], self.x[-1], round(2 * np.ptp(self.x) / beam.mean_depth) + 3)
        self.middles = (self.stations[1:] + self.stations[:-1]) / 2

        under_slab = slab_acts and name == "top"
        self.buckles_with_slab = under_slab and beam.slab_can_swing
        held_by_slab = under_slab and not self.buckles_with_slab
        self.restraints = None if held_by_slab else beam.braced(name)

        # The strain along a line that rises at the slope y' is (u' + y' v') / (1 + y'²).
        rise = self.slope(mesh.nodes[:, 1])
        self.strain = (self.slope(u[:, UX]) + rise * self.slope(u[:, UY])) / (1 + rise**2)
        self.width = sizes_at(beam.profile, self.middles, lambda section: section.tee(name).flange_width)
        centroids = sizes_at(beam.profile, self.middles, lambda section: section.centroid)
        self.lever = np.interp(self.middles, self.x, mesh.nodes[self.nodes, 1]) - centroids
        laws = [beam.law(name, "flange", (each.start + each.end) / 2) for each in beam.profile.stretches]
        yield_strains = np.array([law.strength / law.young for law in laws])
        self.yield_strain = yield_strains[stretch_numbers(beam.profile, self.middles)]

    def slope(self, values: np.ndarray) -> np.ndarray:
        """Return d/dx between the stations, of a quantity that has a value at each node of the model."""
        return np.diff(np.interp(self.stations, self.x, values[self.nodes])) / np.diff(self.stations)

    def curvature(self, values: np.ndarray) -> np.ndarray:
        """Return d²/dx² between the stations, of such a quantity."""
        return np.gradient(self.slope(values), self.stations[1] - self.stations[0])

    def least_in_bays(self, values: np.ndarray, restraints: list[float]) -> np.ndarray:
        """Return the least in each bay, of values that lie between the stations."""
        bays = np.searchsorted(restraints, self.middles)
        first_of_bays = np.flatnonzero(np.diff(bays, prepend=-1))
        return np.minimum.reduceat(values, first_of_bays)

    def line_loads(self, restraints: list[float], depth: float) -> Iterator[np.ndarray]:
        """Yield the nodal forces of triangular line loads, which overlap to cover each bay and each free tip."""
        tributary_lengths = np.gradient(self.x)
        for start, end in pairwise(sorted({self.x[0], *restraints, self.x[-1]})):
            depths = (end - start) / depth
            wanted = max(math.ceil(depths / LINE_LOAD_SPACING), LEAST_LOADS_PER_BAY)
            count = min(wanted, MOST_LOADS_PER_BAY, int(2 * depths))
            in_bay = (self.x >= start) & (self.x <= end)
            for peak in start + (np.arange(count) + 0.5) * (end - start) / max(count, 1):
                triangle = np.maximum(1 - np.abs(self.x - peak) * count / (end - start), 0)
                yield np.where(in_bay, tributary_lengths * triangle, 0.0)

    def length_over_height(self, values: np.ndarray, restraints: list[float]) -> float:
        """Return the mean L / h of the half-waves of this movement, or infinity if the flange does not move.

        L is a half-wave's length and h its height. The weights are (h² / L)², so that those which move most decide.
        A half-wave ends at a restraint or where it changes sign. One with a free tip is half of one twice as long.
        """
        moved = values[self.nodes]
        change = np.flatnonzero(moved[:-1] * moved[1:] < 0)
        zeros = self.x[change] + np.diff(self.x)[change] * moved[change] / (moved[change] - moved[change + 1])
        edges = {*restraints, *zeros.tolist()}
        station_spacing = self.stations[1] - self.stations[0]
        ratios = []
        weights = []
        for start, end in pairwise(sorted({self.x[0], *edges, self.x[-1]})):
            height = np.abs(moved[(self.x >= start) & (self.x <= end)]).max(initial=0.0)
            has_free_tip = start not in edges or end not in edges
            length = 2 * (end - start) if has_free_tip else end - start
            ratios.append(length / max(height, 1e-300))
            weights.append((height**2 / length) ** 2 if end - start > station_spacing else 0.0)
        return float(np.dot(ratios, weights) / sum(weights)) if sum(weights) > 1e-200 else math.inf


class GlobalModes:
    """The global modes that move the flanges in one `direction`, UZ or UY, with the loads at `load_factor`."""

    def __init__(
        self, model: Model, pencil: Pencil, load_factor: float, direction: int, like: "GlobalModes | None" = None
    ) -> None:
        """Reduce the buckling problem. If `like` has the same pencil and direction, its reduction is used again."""
        self.model = model
        self.pencil = pencil
        self.load_factor = load_factor
        self.direction = direction
        structure = pencil.structure
        u = structure.expand(pencil.under_constant_load + load_factor * pencil.under_load)
        slab_acts = bool(model.mesh.slabs) and structure is model.structure
        self.flanges = [Flange(model, name, u, slab_acts) for name in ("bottom", "top")]
        forces = np.array([force for force in self._line_loads() if force.any()])
        self._reduced: tuple[np.ndarray, np.ndarray, np.ndarray] | None = None
        if len(forces):
            self._reduced = (like and like._reduced) or pencil.reduced(forces)

    def at(self, load_factor: float) -> "GlobalModes":
        """Return the modes of the same member at another load factor."""
        return GlobalModes(self.model, self.pencil, load_factor, self.direction, like=self)

    def _restraints(self, flange: Flange) -> list[float] | None:
        """Return the places at which a flange is held in this direction, or None if it is held all along."""
        return flange.restraints if self.direction == UZ else list(self.model.beam.supports)

    def _free_flanges(self) -> list[tuple[Flange, list[float]]]:
        """Return each flange that can move between its restraints, with their places."""
        return [(flange, restraints) for flange in self.flanges if (restraints := self._restraints(flange))]

    def _line_loads(self) -> Iterator[np.ndarray]:
        """Yield the loads whose responses are the Rayleigh-Ritz basis. There are none if the member cannot buckle."""
        beam = self.model.beam
        free = self._free_flanges()
        greatest_strain = max(np.abs(flange.strain).max() for flange in self.flanges)
        compressed = any(flange.strain.min() < -LEAST_COMPRESSION * greatest_strain for flange, _ in free)
        with_slab = any(flange.buckles_with_slab for flange, _ in free)
        if not (compressed or with_slab or member.tips_over(beam, beam.carried_loads)):
            return
        loaded = free if self.direction == UZ else free[:1]  # in the plane of the web, the flanges move together
        for flange, restraints in loaded:
            for load in flange.line_loads(restraints, beam.mean_depth):
                nodal = np.zeros_like(self.model.load)
                nodal[flange.nodes, self.direction] = load
                yield self.pencil.structure.restrict(nodal)

    def _modes(self) -> Iterator[tuple[float, np.ndarray]]:
        """Yield μ, which is one over the critical multiple of all the loads, and the mode (nodes, 6), lowest first."""
        if not self._reduced:
            return
        basis, of_constant, of_variable = self._reduced
        values, coefficients = np.linalg.eigh(of_constant + self.load_factor * of_variable)
        count = SPARE_MODES + max(len(self._restraints(flange) or ()) for flange in self.flanges)
        for mu, combination in zip(values[::-1][:count], coefficients.T[::-1]):
            if mu > 0:
                yield float(mu), self.pencil.structure.expand(combination @ basis)

    def critical_multiple(self) -> float:
        """Return the multiple of all the loads, constant and variable, at which the member buckles."""
        return next((1 / mu for mu, _ in self._modes()), math.inf)

    def critical_load_factor(self) -> float:
        """Return the least λ of (I - G_constant) φ = λ G_variable φ in the reduced basis; infinity if there is none."""
        if not self._reduced:
            return math.inf
        basis, of_constant, of_variable = self._reduced
        remaining_stiffness = np.eye(len(basis)) - of_constant
        largest = np.linalg.eigvals(np.linalg.solve(remaining_stiffness, of_variable)).real.max()
        return float(1 / largest) if largest > 0 else math.inf

    def straight_yields(self) -> np.ndarray:
        """Return the multiples of the loads at which each bay of each flange of the straight member yields."""
        return self._first_yields(0.0, np.zeros_like(self.model.load))

    def _first_yields(self, mu: float, shape: np.ndarray) -> np.ndarray:
        """Return the multiple t of the loads at which each bay of each flange yields, by Perry's formula:

            t a + b t μ / (1 - t μ) = 1

        Here a is the flange's strain under the loads and b the strain of bending it into `shape`, each over the yield
        strain, and 1 / μ is the critical multiple of the loads. The lower root is t = 2 / (c + √(c² - 4 a μ)), with
        c = a + (1 + b) μ.
        """
        found = []
        for flange in self.flanges:
            curvature = flange.curvature(shape[:, self.direction])
            if self.direction == UZ:
                bending_strain = np.abs(curvature) * flange.width / 2
            else:
                bending_strain = -curvature * flange.lever * np.sign(flange.strain)
            a = np.abs(flange.strain) / flange.yield_strain
            b = np.maximum(bending_strain / flange.yield_strain, 0)
            c = a + (1 + b) * mu
            t = 2 / np.maximum(c + np.sqrt(np.abs(c**2 - 4 * a * mu)), 1e-300)
            found.append(flange.least_in_bays(t, self._restraints(flange) or []))
        return np.concatenate(found)

    def flange_slopes(self, offsets: np.ndarray, direction: int) -> np.ndarray:
        """Return the slopes of both flanges between the stations, which are the same on any mesh of the beam."""
        return np.concatenate([flange.slope(offsets[:, direction]) for flange in self.flanges])

    def share_of(self, offsets: np.ndarray, imperfection: GlobalImperfection) -> float:
        """Return the multiple of an imperfection that these offsets hold, by least squares on the flanges' slopes."""
        own = self.flange_slopes(imperfection.offsets, self.direction)
        other = self.flange_slopes(offsets, self.direction)
        return float(other @ own / (own @ own))

    def imperfections(self) -> Iterator[GlobalImperfection]:
        """Yield each mode with the amplitude of a bow imperfection, the lowest first.

        A vertical mode comes with both signs, since the loads bend the beam one way.
        """
        straight_yield = float(self.straight_yields().min())
        signs = (1, -1) if self.direction == UY else (1,)
        for mu, mode in self._modes():
            moved = mode[:, self.direction]
            slenderness = math.sqrt(straight_yield * mu)  # √(λ_y / λ_cr)
            fading = np.interp(slenderness, FADING_SLENDERNESS, (0, 1))
            scale = min(flange.length_over_height(moved, restraints) for flange, restraints in self._free_flanges())
            scale *= bow_ratio(self.model.beam, self.direction) * fading
            amplitude = float(scale * max(np.abs(moved[flange.nodes]).max() for flange in self.flanges))
            if not 0 < amplitude < math.inf:
                continue
            # An eigenvector has either sign. Take the one in which the larger movements are positive.
            skew = sum(np.sum(moved[flange.nodes] ** 3) for flange in self.flanges)
            for sign in signs:
                shape = sign * math.copysign(scale, skew) * mode
                first_yields = self._first_yields(mu, shape)
                loss = 1 - float(first_yields.min()) / straight_yield
                yield GlobalImperfection(shape[:, :3], amplitude, self.direction, first_yields, loss)


def bow_ratio(beam: Beam, direction: int) -> float:
    """Return e_0 / L, the amplitude of the bow imperfection over the length of a half-wave."""
    if beam.residual_stress:
        return GEOMETRIC_BOW
    alpha = ALPHA_NARROW if beam.profile.deepest.narrow else ALPHA_WIDE
    return EQUIVALENT_BOW * alpha[direction]
