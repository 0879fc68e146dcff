"""The `[slab]` and `[studs]` tables, with the concrete properties that follow from f_c."""

import math
from typing import Annotated, NamedTuple

from vierendeel.cases.reading.grades import KSI
from vierendeel.cases.reading.schema import Problems, Record, choice, quantity, whole
from vierendeel.cases.schema.steel import Position, Size, Strength

CURVES = {"standard": (1.0, 1.0), "soft": (1.0, 5.0), "stiff": (1.5, 1.0)}  # factors on a stud's force and slip
LEAST_MESH = 0.002  # of the solid slab's section (EN 1994-1-1, 9.8.1(2))
MOST_BARS = 0.06  # of the solid slab's section
MOST_LAYERS = 4  # of bars in one direction
ROUNDING = 0.5  # mm by which a span that was given in other units may fall short of a whole number of spacings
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
    fc: Annotated[float, quantity("stress", 12, 120, firm=True)]  # the range of its formulas
    E: Annotated[float, quantity("stress", 8_000, 70_000)] | None = None
    ft: Annotated[float, quantity("stress", 0.1, 12)] | None = None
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

    def _problems(self) -> Problems:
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
        """E_cm of EN 1992-1-1 Table 3.1, with f_c as the mean strength, and η_E of its 11.3.2 if lightweight."""
        return self.E or 22_000 * (self.fc / 10) ** 0.3 * self._lightness**2

    @property
    def _lightness(self) -> float:
        return min(self.density / 2_200, 1.0)

    @property
    def tensile_strength(self) -> float:
        """f_ctm of EN 1992-1-1 Table 3.1, with f_ck = f_c - 8 MPa, and η_1 of its 11.3.1 if lightweight."""
        normal = 0.3 * (self.fc - 8) ** (2 / 3) if self.fc <= 58 else 2.12 * math.log(1 + self.fc / 10)
        return self.ft or normal * (0.4 + 0.6 * self._lightness)

    @property
    def cracking_energy(self) -> float:
        """G_F in N/mm, by the fib Model Code 2010 rule."""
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


class Studs(Record):
    """Headed studs in rows across the flange: evenly spaced, or at listed positions."""

    spacing: Annotated[float, quantity("length", 30, 5_000)] | None = None
    first: Position | None = None
    positions: tuple[Position, ...] = ()
    per_row: Annotated[int, whole(1, 6)] = 1
    resistance: Annotated[float, quantity("force", 2_000, 1_000_000)] | None = None
    diameter: Annotated[float, quantity("length", 6, 40)] = 19.0
    height: Annotated[float, quantity("length", 25, 600)] | None = None
    fu: Strength = 450.0
    curve: Annotated[str, choice("standard", "soft", "stiff")] = "standard"
    stiffness: Annotated[float, quantity("force per length", 1_000, 1e9)] | None = None
    slip_capacity: Annotated[float, quantity("length", 0.5, 1_000)] | None = None

    def _problems(self) -> Problems:
        if self.positions and (self.spacing or self.first is not None) and not self._listed_at_spacing():
            return [("positions", "cannot be given together with spacing or first")]
        if not self.positions and not self.spacing:
            return [("spacing", "is required, unless positions are listed")]
        if len(set(self.positions)) < len(self.positions):
            return [("positions", "lists a position twice; use per_row for studs side by side")]
        return []

    def _listed_at_spacing(self) -> bool:
        """Whether both say the same, as they do in a result's record of the values used."""
        start = self.positions[0] if self.first is None else self.first
        steps = [(x - start) / (self.spacing or 1.0) for x in self.positions]
        return bool(self.spacing) and len(steps) > 2 and all(abs(step - round(step)) < 1e-6 for step in steps)

    def rows(self, ends: tuple[float, float]) -> list[float]:
        """Positions of the rows. Without `first`, the layout is symmetric about the middle of the beam."""
        if self.positions or not self.spacing:
            return sorted(self.positions)
        if self.first is None:
            count = math.floor((ends[1] - ends[0] + ROUNDING) / self.spacing)
            return [sum(ends) / 2 + (i - (count - 1) / 2) * self.spacing for i in range(count)]
        count = math.floor((ends[1] - self.first) / self.spacing + 1e-9) + 1
        return [self.first + i * self.spacing for i in range(count)]

    def capacity_in(self, slab: Slab) -> float:
        """The slip at which a stud fails, in mm. Linear studs have no default.

        In a solid slab it is the mean of Oehlers and Coughlan (1986), (0.48 - 0.0042 f_c) d. In ribs across the beam
        it is the 10 mm of SCI P405. Both are recalled, and unverified.
        """
        if self.slip_capacity or self.stiffness:
            return self.slip_capacity or math.inf
        return CURVES[self.curve][1] * (
            10.0 if slab.ribs_across else (0.48 - 0.0042 * min(slab.fc, 70)) * self.diameter
        )

    def height_in(self, slab: Slab) -> float:
        """The stated height, or one that leaves 20 mm of cover."""
        return self.height or max(slab.depth - 20, 3 * self.diameter)


def stud_resistance(studs: Studs, slab: Slab) -> float:
    """Resistance of one stud in N, unfactored: as given, or by EN 1994-1-1, 6.6.3.1 and 6.6.4.

    These are Eqs. 28 and 29 of Panedpojaman (2018), with alpha and the place of k_t restored to the standard's.
    k_t is capped as in Table 6.2 for through-deck welding and sheeting up to 1 mm thick. Only the height that lies in
    concrete counts.
    """
    if studs.resistance:
        return studs.resistance
    d, height = studs.diameter, max(min(studs.height_in(slab), slab.depth), slab.deck_depth + 1)
    alpha = min(0.2 * (height / d + 1), 1.0)
    fu = min(studs.fu, 450.0 if slab.deck_depth else 500.0)
    solid = min(0.8 * fu * math.pi * d**2 / 4, 0.29 * alpha * d**2 * math.sqrt(slab.fc * slab.modulus))
    if not slab.deck_depth:
        return solid
    assert slab.rib_width, "the beam's checks ask for rib_width"
    n_r, h_p = min(studs.per_row, 2), slab.deck_depth
    if slab.deck_orientation == "parallel":
        return solid * min(0.6 * slab.rib_width / h_p * (min(height, h_p + 75) / h_p - 1), 1.0)
    k_t = 0.7 / math.sqrt(n_r) * slab.rib_width / h_p * (height / h_p - 1)
    return solid * min(k_t, 0.85 if n_r == 1 else 0.70)
