"""The `[slab]` and `[studs]` tables, with the concrete properties that follow from f_c."""

import math
from typing import Annotated, Any, NamedTuple

from vierendeel.cases.reading.grades import KSI
from vierendeel.cases.reading.schema import Problems, Record, choice, quantity
from vierendeel.cases.schema import measured_curves
from vierendeel.cases.schema.steel import Position, Size, Strength

STRONGEST = 120.0  # MPa, the greatest f_c for which the formulas hold
LEAST_MESH = 0.002  # of the solid slab's section (EN 1994-1-1, 9.8.1(2))
MOST_BARS = 0.06  # of the solid slab's section
MOST_LAYERS = 4  # of bars in one direction
LIGHTWEIGHT = 2_000.0  # kg/m³, the greatest density of lightweight concrete (EN 206)
LEAST_RIB = 38.0  # mm, the shallowest deck that is rolled; anything less is a haunch


class SlabOpening(Record):
    """A gap across the full width of the slab, centred at `x`."""

    x: Position
    length: Size


class Bars(Record):
    """A layer of bars along the beam or across it. `area` is in mm² for each metre, and `depth` is from the top."""

    direction: Annotated[str, choice("along", "across")] = "along"
    area: Annotated[float, quantity("area per metre", 10, 60_000)]
    depth: Annotated[float, quantity("length", 5, 1_000)]
    fy: Strength | None = None


class BarLayer(NamedTuple):
    """A layer as the model takes it. `ratio` is of the solid slab's section. A mesh with no stated `depth` has None."""

    ratio: float
    depth: float | None
    fy: float


class Slab(Record):
    """A concrete slab: `thickness` of solid concrete above the ribs of a deck."""

    width: Annotated[float, quantity("length", 100, 20_000)]
    thickness: Annotated[float, quantity("length", 25, 1_000)]
    deck_depth: Annotated[float, quantity("length", 10, 400, zero=True)] = 0.0
    rib_width: Annotated[float, quantity("length", 20, 1_000)] | None = None
    rib_spacing: Annotated[float, quantity("length", 40, 2_000)] | None = None
    deck_orientation: Annotated[str, choice("transverse", "parallel")] = "transverse"
    fc: Annotated[float, quantity("stress", 12, 250, firm=True)]
    E: Annotated[float, quantity("stress", 8_000, 70_000)] | None = None
    ft: Annotated[float, quantity("stress", 0.1, 20)] | None = None
    fracture_energy: Annotated[float, quantity("force per length", 0.01, 2)] | None = None
    crushing_energy: Annotated[float, quantity("force per length", 2, 500)] | None = None
    reinforcement: Annotated[float, quantity("ratio", 0, MOST_BARS)] = LEAST_MESH
    reinforcement_fy: Strength = 500.0
    density: Annotated[float, quantity("density", 800, 4_000)] = 2_400.0
    openings: tuple[SlabOpening, ...] = ()
    propped: bool = True
    bar_area: Annotated[float, quantity("area", 10, 200_000)] | None = None
    bar_depth: Annotated[float, quantity("length", 5, 1_000)] | None = None
    bars: tuple[Bars, ...] = ()
    aggregate: Annotated[float, quantity("length", 2, 80, zero=True)] = 16.0
    curve: measured_curves.CompressionCurve = ()
    tension_curve: measured_curves.TensionCurve = ()

    def __init__(self, /, **data: Any) -> None:
        super().__init__(**measured_curves.with_strength(data))

    def _problems(self) -> Problems:
        return self._of_curves() + self._of_bars()

    def _of_curves(self) -> Problems:
        problems = measured_curves.of_compression(self.curve, self.fc) + measured_curves.of_tension(self.tension_curve)
        if problems:
            return problems
        if self.fc > STRONGEST and not (self.curve and self.tension_curve):
            cause = f"{self.fc:g} MPa is outside the plausible range 12 to {STRONGEST:g} MPa of the formulas"
            problems.append(("fc", f"{cause}. A stronger concrete needs its curve and its tension_curve"))
        from_curves = {"E": self.modulus, "crushing_energy": None} if self.curve else {}
        if self.tension_curve:
            from_curves |= {"ft": self.tensile_strength, "fracture_energy": self.cracking_energy}
        for key, value in from_curves.items():
            stated = getattr(self, key)
            if stated and not (value and math.isclose(stated, value, rel_tol=0.01)):
                problems.append((key, "follows from the measured curve, and differs from it here: leave it out"))
        return problems

    def _of_bars(self) -> Problems:
        problems = []
        depths = {"bar_depth": self.bar_depth} | {f"bars.{i}.depth": layer.depth for i, layer in enumerate(self.bars)}
        for key, depth in depths.items():
            if depth and depth >= self.thickness:
                problems.append((key, f"is from the top, and must lie in the {self.thickness:g} mm of solid slab"))
        if (self.bar_area or self.bar_depth) and any(layer.direction == "along" for layer in self.bars):
            problems.append(("bars", "has a layer along the beam, so leave out bar_area and bar_depth"))
        for direction in ("along", "across"):
            layers = self.layers(direction)
            if len(layers) > MOST_LAYERS:
                problems.append(("bars", f"has {len(layers)} layers {direction} the beam, more than {MOST_LAYERS}"))
            if (ratio := sum(layer.ratio for layer in layers)) > MOST_BARS * (1 + 1e-9):
                key = "bar_area" if self.bar_area and direction == "along" else "bars"
                problems.append((key, f"is {ratio:.0%} of the solid slab, more than {MOST_BARS:.0%}"))
        return problems

    def layers(self, direction: str) -> list[BarLayer]:
        """Return the bars "along" the beam or "across" it. A direction that `bars` leaves out has the plain mesh."""
        fy = self.reinforcement_fy
        listed = [layer for layer in self.bars if layer.direction == direction]
        if listed:
            return [BarLayer(layer.area / (1e3 * self.thickness), layer.depth, layer.fy or fy) for layer in listed]
        if direction == "across":
            return [BarLayer(self.reinforcement, None, fy)]
        ratio = self.bar_area / (self.width * self.thickness) if self.bar_area else self.reinforcement
        return [BarLayer(ratio, self.bar_depth, fy)]

    @property
    def bar_ratio(self) -> float:
        """Of all the bars along the beam."""
        return sum(layer.ratio for layer in self.layers("along"))

    @property
    def bar_strength(self) -> float:
        """Σ ρ f_y of the bars along the beam: the stress on the solid slab at which they yield."""
        return sum(layer.ratio * layer.fy for layer in self.layers("along"))

    @property
    def effective_depth(self) -> float:
        """d for shear: that of the bars which lie furthest from a face, and at least 0.8 times the thickness.

        The least value is that of ACI 318 for a member under thrust. It is recalled, and unverified.
        """
        depths = [layer.depth for direction in ("along", "across") for layer in self.layers(direction) if layer.depth]
        return max([0.8 * self.thickness, *depths, *(self.thickness - depth for depth in depths)])

    @property
    def crack_aggregate(self) -> float:
        """The size of aggregate that roughens a crack. It falls to zero from 60 to 70 MPa, and in lightweight concrete.

        Cracks then run through the stones (CSA A23.3; fib Model Code 2010).
        """
        return self.aggregate * min(max((70 - self.fc) / 10, 0.0), 1.0) if self.density > LIGHTWEIGHT else 0.0

    @property
    def shear_resistance(self) -> float:
        """V_c of AISC Design Guide 2, Eq. 3-21: 0.11 √f_c in ksi, on three slab depths by its effective thickness."""
        along = self.deck_depth and self.deck_orientation == "parallel"
        effective = (self.depth + self.thickness) / 2 if along else self.thickness
        return 0.11 * math.sqrt(self.fc * KSI) * 3 * self.depth * effective

    @property
    def depth(self) -> float:
        """Overall depth, deck included."""
        return self.thickness + self.deck_depth

    @property
    def ribs_across(self) -> bool:
        return self.deck_depth >= LEAST_RIB and self.deck_orientation == "transverse"

    @property
    def rib_share(self) -> float:
        """How much of the deck's width is rib: a half, unless their width and spacing are given."""
        return min(self.rib_width / self.rib_spacing, 1.0) if self.rib_width and self.rib_spacing else 0.5

    @property
    def modulus(self) -> float:
        """E_cm of EN 1992-1-1 Table 3.1, with f_c as the mean strength, and η_E of its 11.3.2 if lightweight.

        A measured curve has its steepest secant.
        """
        if self.curve:
            return max(stress / strain for strain, stress in self.curve if strain)
        return self.E or 22_000 * (self.fc / 10) ** 0.3 * self._lightness**2

    @property
    def _lightness(self) -> float:
        return min(self.density / 2_200, 1.0)

    @property
    def lightweight_factor(self) -> float:
        """η_1 of EN 1992-1-1, 11.3.1, on the strength in tension."""
        return 0.4 + 0.6 * self._lightness

    @property
    def tensile_strength(self) -> float:
        """f_ctm of EN 1992-1-1 Table 3.1, with f_ck = f_c - 8 MPa, and η_1 of its 11.3.1 if lightweight."""
        if self.tension_curve:
            return self.tension_curve[0][1]
        normal = 0.3 * (self.fc - 8) ** (2 / 3) if self.fc <= 58 else 2.12 * math.log(1 + self.fc / 10)
        return self.ft or normal * self.lightweight_factor

    @property
    def cracking_energy(self) -> float:
        """G_F in N/mm, by the fib Model Code 2010 rule, or the area under a measured curve."""
        if self.tension_curve:
            return measured_curves.area(measured_curves.down_to_zero(self.tension_curve))
        return self.fracture_energy or 0.073 * self.fc**0.18

    @property
    def compression_energy(self) -> float:
        """G_c in N/mm, by the rule of Nakamura and Higai."""
        return self.crushing_energy or 8.8 * math.sqrt(self.fc)

    def pieces(self, ends: tuple[float, float]) -> list[tuple[float, float]]:
        """Start and end of each length of slab between its openings."""
        edges = [ends[0]]
        for gap in sorted(self.openings, key=lambda gap: gap.x):
            edges += [gap.x - gap.length / 2, gap.x + gap.length / 2]
        edges.append(ends[1])
        return [(a, b) for a, b in zip(edges[::2], edges[1::2]) if b - a > 1e-6]
