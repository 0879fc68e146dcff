"""What the modules that `Beam` itself uses may read of it."""

from typing import Any, Protocol

from vierendeel.cases.combinations import Combination
from vierendeel.cases.conditions import ResidualStress, StatedShape, Temperature
from vierendeel.cases.loads import Load
from vierendeel.cases.openings import Cut, Opening
from vierendeel.cases.outline import Hole
from vierendeel.cases.profile import Profile
from vierendeel.cases.section import Plate
from vierendeel.cases.settings import Analysis, Brace, Stiffener
from vierendeel.cases.slab import Slab, Studs
from vierendeel.cases.steel import Steel


class Layout(Protocol):
    span: float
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
    def stiffener_at(self, x: float, thickness: float | None = None, width: float | None = None) -> Plate: ...
    def clash(self, plate: Plate, others: list[Plate]) -> str | None: ...
    def to_dict(self) -> dict[str, Any]: ...
