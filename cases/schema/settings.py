"""Stiffeners, braces, analysis settings and partial factors."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field

from vierendeel.cases.mechanics.curves import STRAIN_LIMIT
from vierendeel.cases.reading.limits import MAX_OPENINGS
from vierendeel.cases.reading.schema import Problems, Record, choice, key_spelling, quantity, whole
from vierendeel.cases.schema.steel import Position, Size, Thickness

MODELS = ("shell", "plane")
ACCURACIES = ("normal", "draft", "coarse")
SLAB_SHEAR = ("softening", "design-guide", "none")
TO_COLLAPSE = {"analysis.until": "peak", "analysis.deflection_limit": None}  # for `Beam.replace`
# Yield strains: the most that the continuous strength method allows (Gardner 2008; EN 1993-1-14). A bare beam's
# compressed flange buckles and so bounds its hardening, but under a slab nothing else would.
MOST_STRETCH = 15.0
Multiple = Annotated[float, quantity("ratio", 0.05, 20)]


class Stiffener(Record):
    """A pair of full-depth stiffeners, by default as thick and as wide as the smaller flange."""

    x: Position
    thickness: Thickness | None = None
    width: Size | None = None


class Brace(Record):
    """A lateral point restraint on the web line."""

    x: Position
    flange: Annotated[str, choice("top", "bottom", "both")] = "top"


def _with_own_stretch_key(data: Mapping[str, Any]) -> Mapping[str, Any]:
    """A file that gives `strain_limit` alone means it as the only limit on strain, as release 0.3 read it."""
    given = {key_spelling(key) for key, value in data.items() if value is not None}
    if "strain_limit" in given and "flange_stretch_limit" not in given:
        return {**data, "flange_stretch_limit": 0}
    return data


class Analysis(Record):
    """How the finite-element model is built and where it stops.

    Where the default is a rule and not a value, the field is None, and its name starts with `stated_`.
    """

    self_weight: bool = True
    self_weight_factor: Annotated[float, quantity("ratio", 0, 10)] | None = None
    auto_stiffeners: bool = True
    concrete: Annotated[str, choice("softening", "parabola-rectangle", "elastic")] = "softening"
    stated_slab_shear: Annotated[str, choice(*SLAB_SHEAR)] | None = Field(default=None, alias="slab_shear")
    contact: bool = True
    symmetry: bool = True
    imperfection: Annotated[float, quantity("length", 0.005, 200, zero=True)] | None = None
    stated_mode: Annotated[int, whole(1, 20)] | None = Field(default=None, alias="imperfection_mode")
    stated_sign: Annotated[int, whole(-1, 1)] | None = Field(default=None, alias="imperfection_sign")
    stated_stop: Annotated[str, choice("criterion", "peak", "deflection")] | None = Field(default=None, alias="until")
    deflection_limit: Annotated[float, quantity("length", 0.5, 5_000)] | None = None
    stated_strain: Annotated[float, quantity("ratio", 0.002, 0.5)] | None = Field(default=None, alias="strain_limit")
    flange_stretch_limit: Annotated[float, quantity("ratio", 2, 500, zero=True)] = MOST_STRETCH
    opening: Annotated[int, whole(0, MAX_OPENINGS)] | None = None
    mesh_size: Annotated[float, quantity("length", 0.5, 500)] | None = None
    mesher: Annotated[str, choice("auto", "gmsh")] = "auto"
    accuracy: Annotated[str, choice(*ACCURACIES)] = "normal"
    step: Annotated[float, quantity("ratio", 0.002, 0.5)] = 0.1
    part: Annotated[str, choice("beam", "web-post")] = "beam"
    post: Annotated[int, whole(0, MAX_OPENINGS)] | None = None
    post_restraint: Annotated[str, choice("periodic", "fixed")] = "periodic"
    find: Annotated[str, choice("load", "critical-temperature")] = "load"
    # Modelling constants with no source. docs/soundness.md gives the effect of each.
    stud_patch: Annotated[float, quantity("length", 20, 500)] = 100.0  # the square of slab that a row of studs acts on
    stated_pull_out: Annotated[float, quantity("ratio", 0.05, 2)] | None = Field(default=None, alias="pull_out_share")
    strain_gauge: Annotated[float, quantity("ratio", 0.02, 0.5)] = 0.1  # its radius over the depth
    contact_scale: Multiple = 1.0
    acting_width_scale: Multiple = 1.0
    imperfection_scale: Multiple = 1.0

    def __init__(self, /, **data: Any) -> None:
        super().__init__(**_with_own_stretch_key(data))

    def _problems(self) -> Problems:
        problems = []
        if self.stated_sign == 0:
            problems.append(("imperfection_sign", "must be 1 or -1"))
        if (self.until == "deflection") != (self.deflection_limit is not None):
            problems.append(("deflection_limit", 'goes together with until = "deflection"'))
        if self.post is not None and self.part != "web-post":
            problems.append(("post", 'goes together with part = "web-post"'))
        if self.stated_slab_shear == "softening" != self.concrete:
            problems.append(("slab_shear", 'can be "softening" only together with concrete = "softening"'))
        return problems

    @property
    def slab_shear(self) -> str:
        """How the slab's shear is bounded. Concrete that does not soften has the limit of AISC Design Guide 2."""
        return self.stated_slab_shear or ("softening" if self.concrete == "softening" else "design-guide")

    @property
    def until(self) -> str:
        """Unless it is stated, an analysis goes past l_o/60 if no mechanism has formed there."""
        return self.stated_stop or "criterion"

    @property
    def pull_out_share(self) -> float:
        """A stud's stiffness in tension over that in shear. If it is stated, it is the ratio of its resistances too."""
        return self.stated_pull_out or 0.5

    @property
    def imperfection_mode(self) -> int:
        return self.stated_mode or 1

    @property
    def imperfection_sign(self) -> int:
        """Unless it is stated, both signs are tried where the two sides of the web differ."""
        return self.stated_sign or 1

    @property
    def strain_limit(self) -> float:
        """Unless it is stated, a less ductile steel lowers it: see `Beam.strain_limit`."""
        return self.stated_strain or STRAIN_LIMIT

    @property
    def states_imperfection(self) -> bool:
        """Whether the file chooses one buckling mode, in place of an imperfection in every part."""
        return self.imperfection is not None or self.stated_mode is not None


Factor = Annotated[float, quantity("ratio", 0.5, 3)]


EuroBasis = Annotated[str, choice("nominal", "design")]
AiscBasis = Annotated[str, choice("nominal", "lrfd", "asd")]
DESIGN_FACTORS = {"gamma_m0": 1.0, "gamma_m1": 1.0, "gamma_c": 1.5, "gamma_v": 1.25}  # as the Eurocodes recommend


class Factors(Record):
    """Partial factors of the methods, a switch for each rule set, and the safety format of a design by FE."""

    stated_gamma_m0: Factor | None = Field(default=None, alias="gamma_m0")
    stated_gamma_m1: Factor | None = Field(default=None, alias="gamma_m1")
    stated_gamma_c: Factor | None = Field(default=None, alias="gamma_c")
    stated_gamma_v: Factor | None = Field(default=None, alias="gamma_v")
    p355: EuroBasis = "nominal"
    en1993_1_13: EuroBasis = "nominal"
    aisc_dg2: AiscBasis = "nominal"
    aisc_dg31: AiscBasis = "nominal"
    stems: Annotated[str, choice("elastic", "cut")] = "elastic"
    fe: Annotated[str, choice("nominal", "en1993-1-14", "aisc-360")] = "nominal"
    gamma_fe: Annotated[float, quantity("ratio", 1, 3)] | None = None

    def partial(self, design: bool = False) -> dict[str, float]:
        """The four partial factors. With `design`, those that the file leaves out take their recommended values."""
        return {
            key: getattr(self, f"stated_{key}") or (recommended if design else 1.0)
            for key, recommended in DESIGN_FACTORS.items()
        }

    @property
    def gamma_m0(self) -> float:
        return self.stated_gamma_m0 or 1.0

    @property
    def gamma_m1(self) -> float:
        return self.stated_gamma_m1 or 1.0

    @property
    def gamma_c(self) -> float:
        return self.stated_gamma_c or 1.0

    @property
    def gamma_v(self) -> float:
        return self.stated_gamma_v or 1.0
