"""What stands on the steel: loads, stiffeners, the slab and its studs."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from vierendeel.cases.geometry.section import Plate
from vierendeel.cases.mechanics import curves
from vierendeel.cases.schema.loads import Load, negligible
from vierendeel.cases.schema.steel import PLATES, Steel
from vierendeel.cases.schema.steelwork import Steelwork
from vierendeel.cases.schema.studs import cone_resistance, in_ribs, limits_of_k_t, stud_resistance

AT_THE_END = "the end of the beam"
ON_SUPPORT = 0.05  # mm, within which a point load goes straight into a support


class Layout(Steelwork):
    """The second layer of `Beam`. It is not yet checked, so it is what the checks themselves read."""

    def braced(self, flange: str) -> list[float] | None:
        """Where the "top" or "bottom" flange is held sideways, the slab aside; None if it is held all along."""
        if self.lateral_restraint in (f"{flange}-flange", "both-flanges"):
            return None
        loads = self.point_loads if self.lateral_restraint == "supports-and-loads" else []
        return sorted({*self.supports, *loads, *(brace.x for brace in self.braces if brace.flange in (flange, "both"))})

    @property
    def watched(self) -> list[int]:
        """The openings whose Δ can meet the criterion: the one named, or else all."""
        return list(range(len(self.holes))) if self.analysis.opening is None else [self.analysis.opening]

    @property
    def longest(self) -> int | None:
        """The watched opening with the greatest l_o, which stands for the beam before anything is solved."""
        return max(self.watched, key=lambda i: round(self.holes[i].equivalent_length, 6), default=None)

    def stands_on_support(self, load: Load) -> bool:
        return load.x is not None and self.from_support(load.x) <= ON_SUPPORT

    @cached_property
    def negligible_loads(self) -> list[Load]:
        """Those too small to matter, which would still bring a stiffener, a restraint or a refusal with them.

        A held load is set beside the strength of the section, and one that grows beside the others that do.
        """
        loads = [load for load in self.loads if not self.stands_on_support(load)]
        growing, held = [load for load in loads if self.grows(load)], [load for load in loads if not self.grows(load)]
        strength = min(section.rough_moment for section in self.profile.sections)
        all_growing = sum(load.nominal_moment(self.ends, self.depth) for load in growing)
        found = negligible(held, self.ends, self.depth, strength)
        return found + negligible(growing, self.ends, self.depth, all_growing)

    @cached_property
    def carried_loads(self) -> list[Load]:
        """The loads that neither stand on a support nor are negligible."""
        return [load for load in self.loads if not self.stands_on_support(load) and load not in self.negligible_loads]

    def group_of(self, load: Load) -> str:
        """Its group in `cases.history`. Before the search for a critical temperature, all loads grow to one."""
        if load.stage == "construction":
            return "construction"
        if load.stage == "steel":
            return "steel" if self.slab else "held"
        return "held" if load.held and self.analysis.find == "load" else "growing"

    def grows(self, load: Load) -> bool:
        """Whether the load factor multiplies it."""
        return self.group_of(load) == "growing"

    @property
    def growing_loads(self) -> list[Load]:
        return list(filter(self.grows, self.carried_loads))

    @property
    def held_loads(self) -> list[Load]:
        """Those that are on when the others start to grow."""
        return [load for load in self.carried_loads if self.group_of(load) in ("steel", "held")]

    def has_load(self, kind: str) -> bool:
        return any(load.kind == kind for load in self.carried_loads)

    def level_of(self, load: Load, x: float | None = None) -> float:
        """The height at which a transverse load acts on the steel, at x or else at its own middle.

        "top" and "bottom" are the flanges' mid-planes, and a number is measured from the underside there.
        """
        x = sum(load.extent(self.ends)) / 2 if x is None else x
        if isinstance(load.height, float):
            return self.profile.at(x).underside + load.height
        section = self.section_at(x)
        low, high = section.flange_levels
        return {"bottom": low, "shear-centre": section.shear_centre}.get(load.height or "top", high)

    def lever_share(self, load: Load, x: float | None = None) -> float:
        """The share of a transverse load that the top flange must take, with the rest below, to act at its level."""
        low, high = self.section_at(sum(load.extent(self.ends)) / 2 if x is None else x).flange_levels
        return (self.level_of(load, x) - low) / (high - low)

    def top_share(self, load: Load) -> float:
        """The share of a transverse load that bears on the top flange. The bottom has the rest."""
        return min(max(self.lever_share(load), 0.0), 1.0)

    def _law(self, steel: Steel, half: str, plate: str) -> curves.Law:
        metal = steel.metal(half, plate)
        if not self.temperature:
            return steel.law(metal)
        return curves.heated(steel.E, metal.fy, self.temperature.of("web" if plate == "web" else f"{half}_flange"))

    @cached_property
    def laws(self) -> list[curves.Law]:
        """The steel of every plate at its temperature: the four of PLATES, for each stretch of the profile in turn."""
        return [self._law(each.steel, *plate) for each in self.profile.stretches for plate in PLATES]

    def plate_number(self, half: str, plate: str, x: float) -> int:
        """Its place in `laws`."""
        return len(PLATES) * self.profile.stretches.index(self.profile.stretch_at(x)) + PLATES.index((half, plate))

    def law(self, half: str, plate: str, x: float | None = None) -> curves.Law:
        """Of the "flange" or "web" of the "top" or "bottom" half, at x or else at mid-span."""
        return self.laws[self.plate_number(half, plate, self.span / 2 if x is None else x)]

    @property
    def strain_limit(self) -> float:
        """The file's limit on plastic strain, or else that of the least ductile plate."""
        return self.analysis.stated_strain or min(law.strain_limit for law in self.laws)

    @cached_property
    def point_loads(self) -> list[float]:
        """Distinct positions of the point loads."""
        return sorted({load.x for load in self.carried_loads if load.x is not None})

    def stiffener_at(self, x: float, thickness: float | None = None, width: float | None = None) -> Plate:
        """By default it is as thick and as wide as the smaller flange there."""
        tees = [tee for section in self.profile.sides(x) for tee in (section.top, section.bottom)]
        smaller = min(tees, key=lambda tee: tee.flange_area)
        return Plate(x, thickness or smaller.flange_thickness, width or min(tee.flange_width for tee in tees))

    @cached_property
    def plates(self) -> tuple[Plate, ...]:
        """Listed stiffeners, and the automatic ones at bearings and point loads wherever they fit."""
        plates = [self.stiffener_at(each.x, each.thickness, each.width) for each in self.stiffeners]
        bearings = [x for x in self.supports if not self.hanging_at(x)]
        for x in (*bearings, *self.point_loads) if self.analysis.auto_stiffeners else ():
            plate = self.stiffener_at(x)
            if self.clash(plate, []) == AT_THE_END:  # it moves there, so that a hair of overhang does not remove it
                plate = self.stiffener_at(min(self.ends, key=lambda end: abs(end - x)))
            if self.clash(plate, plates) is None and not any(hole.left < plate.x < hole.right for hole in self.holes):
                plates.append(plate)
        return tuple(sorted(plates, key=lambda plate: plate.x))

    def plate_at(self, x: float) -> Plate | None:
        """The stiffener that a force at x bears on."""
        return next((plate for plate in self.plates if abs(plate.x - x) <= plate.thickness / 2 + 1), None)

    def faces(self, plate: Plate) -> tuple[float, float]:
        """Both faces of a stiffener, kept inside the beam."""
        left = min(max(plate.x - plate.thickness / 2, self.ends[0]), self.ends[1] - plate.thickness)
        return left, left + plate.thickness

    def clash(self, plate: Plate, others: list[Plate]) -> str | None:
        """What a stiffener would run into, if anything. One at the very end may close an opening that is cut there."""
        left, right = self.faces(plate)
        for hole in self.holes:
            closes = plate.x in self.ends and hole.left < plate.x < hole.right
            if left - 1 < hole.right and right + 1 > hole.left and not closes:
                return f"the opening at x = {hole.x:g} mm"
        for cope in self.copes:
            corner = sorted((cope.x, cope.x + cope.outwards * cope.radius))
            if left - 1 < corner[1] and right + 1 > corner[0]:
                return f"the corner of the notch at x = {cope.x:g} mm"
        for other in others:
            if left - 1 < self.faces(other)[1] and right + 1 > self.faces(other)[0]:
                return f"the stiffener at x = {other.x:g} mm"
        start, end = self.ends
        if start < plate.x < end and (left < start + 1 or right > end - 1):
            return AT_THE_END
        return None

    @cached_property
    def slab_pieces(self) -> list[tuple[float, float]]:
        """The slab acts only where there is a top flange."""
        start, end = self.flange_extent("top")
        pieces = self.slab.pieces(self.ends) if self.slab else []
        return [(max(a, start), min(b, end)) for a, b in pieces if b > start and a < end]

    @property
    def slab_can_swing(self) -> bool:
        """A slab is stiff on plan, but holds its flange only if it runs unbroken between the outer supports."""
        is_whole = any(start <= self.supports[0] and end >= self.supports[-1] for start, end in self.slab_pieces)
        return bool(self.slab) and not is_whole and self.braced("top") is not None

    def piece_at(self, x: float) -> tuple[float, float]:
        """The ends of the piece of slab at x, or else of the steel."""
        return next(((a, b) for a, b in self.slab_pieces if a - 1e-6 <= x <= b + 1e-6), self.ends)

    def effective_width(self, x: float) -> float:
        """b_eff of the slab at x, by SCI P355 as in Panedpojaman (2018), Eq. 14; zero for bare steel."""
        length = self.sagging_length_at(x)
        from_support = min(self.from_support(x), length / 4) if 0 < x < self.span else 0.0
        return min(3 * length / 16 + from_support / 4, self.slab.width) if self.slab else 0.0

    def sagging_length_at(self, x: float) -> float:
        """L_e of the span at x, less 15 % for each end that is continuous or fixed (EN 1994-1-1, Figure 5.1)."""
        start, end = self.span_at(x)
        if self.is_cantilever:
            return 2 * self.span
        continuous_ends = {start, end} & {*self.inner_supports, *self.fixed_ends}
        return (end - start) * (1 - 0.15 * len(continuous_ends))

    def plain_width(self, x: float) -> float:
        """The effective width of the slab over the plain section of the span at x (EN 1994-1-1, 5.4.1.2)."""
        return min(self.sagging_length_at(x) / 4, self.slab.width) if self.slab else 0.0

    @cached_property
    def stud_rows(self) -> tuple[float, ...]:
        """Positions of the rows of studs that have concrete around them."""
        return tuple(in_ribs(self.stud_rows_in_slab, self.studs, self.slab)) if self.studs and self.slab else ()

    @cached_property
    def stud_rows_in_slab(self) -> tuple[float, ...]:
        """Positions of the rows that lie under the slab, whether or not there is a rib."""
        rows, pieces = self.studs.rows(self.ends) if self.studs else [], self.slab_pieces
        return tuple(x for x in rows if any(a - 1e-6 <= x <= b + 1e-6 for a, b in pieces))

    @property
    def stud_limits_passed(self) -> tuple[str, ...]:
        """The limits of range that the formula for the resistance of the studs has passed."""
        return tuple(limits_of_k_t(self.studs, self.slab)) if self.studs and self.slab else ()

    @cached_property
    def stud_patches(self) -> tuple[tuple[float, float], ...]:
        """The length of slab that each row acts on."""
        half, pieces = self.analysis.stud_patch / 2, map(self.piece_at, self.stud_rows)
        return tuple((max(x - half, start), min(x + half, end)) for x, (start, end) in zip(self.stud_rows, pieces))

    @cached_property
    def stud_resistance(self) -> float:
        """Unfactored resistance of one stud in N; zero for bare steel."""
        return stud_resistance(self.studs, self.slab) if self.studs and self.slab else 0.0

    @cached_property
    def stud_strength(self) -> float:
        """The greatest shear on one stud of the finite-element model, in N."""
        if not self.studs:
            return 0.0
        return max((force for _, force in self.studs.points), default=self.studs.scales[0] * self.stud_resistance)

    @cached_property
    def pull_out_resistances(self) -> tuple[float, ...]:
        """The resistance in tension of one stud of each row, in N: as it is stated, or that of its share of a cone."""
        if not self.studs or not self.slab:
            return ()
        rows = self.stud_rows
        if self.studs.pull_out_resistance:
            return (self.studs.pull_out_resistance,) * len(rows)
        if self.analysis.stated_pull_out or self.analysis.concrete == "elastic":  # which forms no cone
            return (self.analysis.pull_out_share * self.stud_strength,) * len(rows)
        gaps = [after - before for before, after in pairwise(rows)]
        spacings = [(before + after) / 2 for before, after in pairwise([gaps[0], *gaps, gaps[-1]])]
        return tuple(cone_resistance(self.studs, self.slab, spacing) for spacing in spacings)

    @cached_property
    def stud_pitch(self) -> float | None:
        """The spacing of rows that run evenly from one end of the beam to the other, however they were given."""
        rows = self.studs.rows(self.ends) if self.studs and self.flange_extent("top") == self.ends else []
        rows = in_ribs(rows, self.studs, self.slab) if self.studs and self.slab else rows
        pitch = (rows[-1] - rows[0]) / (len(rows) - 1) if len(rows) > 1 else 0.0
        even = pitch and all(abs(b - a - pitch) < 0.5 for a, b in pairwise(rows))
        return pitch if even and max(rows[0] - self.ends[0], self.ends[1] - rows[-1]) < pitch + 0.5 else None

    def rows_between(self, start: float, end: float) -> float:
        """Rows of studs between two positions: length over `stud_pitch`, not rounded, or else a count.

        In a count, a row within half a millimetre of either position is half inside, unless the beam ends there.
        """
        if self.stud_pitch:
            return (end - start) / self.stud_pitch
        edges = [edge for edge in (start, end) if self.ends[0] < edge < self.ends[1]]
        inside = (x for x in self.stud_rows if start - 0.5 < x < end + 0.5)
        return sum(0.5 if any(abs(x - edge) < 0.5 for edge in edges) else 1.0 for x in inside)

    def connection_to(self, x: float, whole_rows: bool = False, hogging_at: Sequence[float] = ()) -> float:
        """Unfactored resistance of the studs from x to the nearer end of its span or of its piece of slab, in N.

        The studs of an overhang count, unless the support beside it is among `hogging_at`.
        """
        stops = *self.inner_supports, *self.fixed_ends, *hogging_at
        for start, end in self.slab_pieces:
            if self.studs and start <= x <= end:
                start = max([start, *(stop for stop in stops if stop <= x)])
                end = min([end, *(stop for stop in stops if stop >= x)])
                rows = min(self.rows_between(start, x), self.rows_between(x, end))
                return (int(rows + 1e-3) if whole_rows else rows) * self.studs.per_row * self.stud_resistance
        return 0.0

    @property
    def imperfection(self) -> float:
        """Largest amplitude of a buckling mode that is chosen as the shell model's initial shape, in mm."""
        return self.depth / 500 if self.analysis.imperfection is None else self.analysis.imperfection
