"""What the modules that `Beam` itself uses may read of it."""

from typing import Any, Protocol

from vierendeel.cases.beam_ends import Connection, Cope, Hanging, Notch
from vierendeel.cases.combinations import Combination
from vierendeel.cases.conditions import ResidualStress, StatedShape, Temperature
from vierendeel.cases.loads import Load
from vierendeel.cases.longitudinals import Longitudinal
from vierendeel.cases.openings import Cut, Opening
from vierendeel.cases.outline import Hole
from vierendeel.cases.profile import Profile
from vierendeel.cases.section import Plate, Section
from vierendeel.cases.segments import Segment
from vierendeel.cases.settings import Analysis, Brace, Stiffener
from vierendeel.cases.slab import Slab, Studs
from vierendeel.cases.steel import Steel


class Layout(Protocol):
    span: float
    overhang: tuple[float, float]
    end_warping: str
    level: str
    segments: tuple[Segment, ...]
    notches: tuple[Notch, ...]
    connections: tuple[Connection, ...]
    longitudinal_stiffeners: tuple[Longitudinal, ...]
    fixity: tuple[str, str]
    inner_supports: tuple[float, ...]
    steel: Steel
    cut: Cut | None
    openings: tuple[Opening, ...]
    slab: Slab | None
    studs: Studs | None
    loads: tuple[Load, ...]
    combinations: tuple[Combination, ...]
    stiffeners: tuple[Stiffener, ...]
    braces: tuple[Brace, ...]
    residual_stress: ResidualStress | None
    imperfections: tuple[StatedShape, ...]
    temperature: Temperature | None
    analysis: Analysis

    @property
    def profile(self) -> Profile: ...
    @property
    def mean_depth(self) -> float: ...
    @property
    def ends(self) -> tuple[float, float]: ...
    @property
    def supports(self) -> tuple[float, ...]: ...
    @property
    def holes(self) -> tuple[Hole, ...]: ...
    @property
    def posts(self) -> tuple[tuple[int, int], ...]: ...
    @property
    def carried_loads(self) -> list[Load]: ...
    @property
    def negligible_loads(self) -> list[Load]: ...
    @property
    def growing_loads(self) -> list[Load]: ...
    @property
    def copes(self) -> tuple[Cope, ...]: ...
    @property
    def hangings(self) -> tuple[Hanging, ...]: ...
    @property
    def broken_holes(self) -> tuple[Hole, ...]: ...
    @property
    def slab_pieces(self) -> list[tuple[float, float]]: ...
    @property
    def plates(self) -> tuple[Plate, ...]: ...
    def section_at(self, x: float) -> Section: ...
    def flange_extent(self, half: str) -> tuple[float, float]: ...
    def hanging_at(self, x: float) -> Hanging | None: ...
    def level_of(self, load: Load, x: float | None = None) -> float: ...
    def stiffener_at(self, x: float, thickness: float | None = None, width: float | None = None) -> Plate: ...
    def clash(self, plate: Plate, others: list[Plate]) -> str | None: ...
    def to_dict(self) -> dict[str, Any]: ...
