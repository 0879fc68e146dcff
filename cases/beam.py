"""The immutable description of a simply supported beam, read by the methods and the FE model alike."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any

from vierendeel.cases.checks import layout_problems
from vierendeel.cases.geometry import Hole, Plate, Section
from vierendeel.cases.reading.paths import set_path
from vierendeel.cases.reading.schema import Problems, Record, choice, quantity
from vierendeel.cases.settings import Analysis, Factors, Load, Stiffener
from vierendeel.cases.slab import Slab, Studs, stud_resistance
from vierendeel.cases.steel import Opening, Steel


class Beam(Record):
    """A steel or composite beam with its loads and settings. Plain numbers are N, mm and MPa."""

    name: str = "beam"
    span: Annotated[float, quantity("length", 500, 100_000)]
    lateral_restraint: Annotated[str, choice("top-flange", "supports-and-loads", "supports")] = "top-flange"
    source: str = ""
    inferred: tuple[str, ...] = ()
    steel: Steel
    openings: tuple[Opening, ...] = ()
    slab: Slab | None = None
    studs: Studs | None = None
    loads: tuple[Load, ...]
    stiffeners: tuple[Stiffener, ...] = ()
    analysis: Analysis = Analysis()
    factors: Factors = Factors()

    if TYPE_CHECKING:  # tables are given as plain dictionaries, and quantities as numbers or strings

        def __init__(self, /, **data: Any) -> None: ...

    def _problems(self) -> Problems:
        return layout_problems(self)

    def replace(self, changes: Mapping[str, Any]) -> "Beam":
        """A checked copy with dotted keys changed, as in `{"openings.0.height": 300}`. None removes a key."""
        data = self.to_dict()
        for path, value in changes.items():
            set_path(Beam, data, path, value)
        return Beam(**data)

    @property
    def section(self) -> Section:
        return self.steel.resolved

    @cached_property
    def holes(self) -> tuple[Hole, ...]:
        """Every single opening, from left to right. Results number openings in this order, from 0."""
        holes = [hole for i, entry in enumerate(self.openings) for hole in entry.holes(self.section.depth, i)]
        return tuple(sorted(holes, key=lambda hole: hole.x))

    @property
    def watched(self) -> list[int]:
        """The openings whose Δ can end the analysis: the one named, or else the longest."""
        if self.analysis.opening is not None:
            return [self.analysis.opening]
        longest = max((hole.equivalent_length for hole in self.holes), default=0.0)
        return [i for i, hole in enumerate(self.holes) if hole.equivalent_length > longest - 1e-6]

    @property
    def point_loads(self) -> list[float]:
        """Distinct positions of the point loads."""
        return sorted({load.x for load in self.loads if load.x is not None})

    @cached_property
    def plates(self) -> tuple[Plate, ...]:
        """Listed stiffeners, and the automatic ones at supports and point loads wherever they fit."""
        flange = min(self.section.top, self.section.bottom, key=lambda tee: tee.flange_area)
        thickness = flange.flange_thickness
        width = min(self.section.top.flange_width, self.section.bottom.flange_width)
        plates = [Plate(s.x, s.thickness or thickness, s.width or width) for s in self.stiffeners]
        for x in (0.0, self.span, *self.point_loads) if self.analysis.auto_stiffeners else ():
            plate = Plate(x, thickness, width)
            if self.clash(plate, plates) is None:
                plates.append(plate)
        return tuple(sorted(plates, key=lambda plate: plate.x))

    def faces(self, plate: Plate) -> tuple[float, float]:
        """Both faces of a stiffener, kept inside the span."""
        left = min(max(plate.x - plate.thickness / 2, 0.0), self.span - plate.thickness)
        return left, left + plate.thickness

    def clash(self, plate: Plate, others: list[Plate]) -> str | None:
        """What a stiffener would run into, if anything."""
        left, right = self.faces(plate)
        for hole in self.holes:
            if left - 1 < hole.right and right + 1 > hole.left:
                return f"the opening at x = {hole.x:g} mm"
        for other in others:
            if left - 1 < self.faces(other)[1] and right + 1 > self.faces(other)[0]:
                return f"the stiffener at x = {other.x:g} mm"
        if 0 < plate.x < self.span and (left < 1 or right > self.span - 1):
            return "the end of the beam"
        return None

    @property
    def slab_pieces(self) -> list[tuple[float, float]]:
        return self.slab.pieces(self.span) if self.slab else []

    def effective_width(self, x: float) -> float:
        """b_eff of the slab at x, by SCI P355 as in Panedpojaman (2018), Eq. 14; zero for bare steel."""
        from_support = min(x, self.span - x, self.span / 4)
        return min(3 * self.span / 16 + from_support / 4, self.slab.width) if self.slab else 0.0

    @cached_property
    def stud_rows(self) -> tuple[float, ...]:
        """Positions of the rows of studs that have slab around them."""
        rows, pieces = self.studs.rows(self.span) if self.studs else [], self.slab_pieces
        return tuple(x for x in rows if any(a - 1e-6 <= x <= b + 1e-6 for a, b in pieces))

    @property
    def stud_resistance(self) -> float:
        """Unfactored resistance of one stud in N; zero for bare steel."""
        return stud_resistance(self.studs, self.slab) if self.studs and self.slab else 0.0

    def rows_between(self, start: float, end: float) -> float:
        """Rows of studs between two positions: length over spacing, not rounded, or a count of the listed ones."""
        if self.studs and self.studs.spacing:
            return (end - start) / self.studs.spacing
        return sum(1.0 if start < x < end else 0.5 for x in self.stud_rows if start <= x <= end)

    def connection_to(self, x: float, whole_rows: bool = False) -> float:
        """Unfactored resistance of the studs from x to the nearer end of its piece of slab, in N."""
        for start, end in self.slab_pieces:
            if self.studs and start <= x <= end:
                rows = min(self.rows_between(start, x), self.rows_between(x, end))
                return (int(rows + 1e-9) if whole_rows else rows) * self.studs.per_row * self.stud_resistance
        return 0.0

    @property
    def imperfection(self) -> float:
        """Largest amplitude of the shell model's initial shape, in mm."""
        return self.section.depth / 500 if self.analysis.imperfection is None else self.analysis.imperfection

    def mirrored(self) -> "Beam":
        """The same beam seen from the other side."""
        data, span = self.to_dict(), self.span
        for entry, opening in zip(data.get("openings", ()), self.openings):
            entry["x"] = span - opening.x - (opening.count - 1) * (opening.pitch or 0)
        for entry in (*data.get("stiffeners", ()), *data.get("slab", {}).get("openings", ())):
            entry["x"] = span - entry["x"]
        for entry, load in zip(data["loads"], self.loads):
            start, end = load.extent(span)
            entry |= {"x": span - start} if load.kind == "point" else {"start": span - end, "end": span - start}
        if self.studs and self.studs.positions:
            data["studs"]["positions"] = [span - x for x in self.studs.positions]
        elif self.studs and self.studs.first is not None:
            rows = [max(span - x, 0.0) for x in self.studs.rows(span)]
            data["studs"] |= {"first": None, "spacing": None, "positions": rows}
        if self.analysis.opening is not None:
            data["analysis"]["opening"] = len(self.holes) - 1 - self.analysis.opening
        return Beam(**data)
