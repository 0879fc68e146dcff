"""Stiffeners, braces, analysis settings and partial factors."""

from typing import Annotated

from vierendeel.cases.reading.limits import MAX_OPENINGS
from vierendeel.cases.reading.schema import Problems, Record, choice, quantity, whole
from vierendeel.cases.steel import Position, Size, Thickness

MODELS = ("shell", "plane")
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


class Analysis(Record):
    """How the finite-element model is built and where it stops."""

    self_weight: bool = True
    auto_stiffeners: bool = True
    concrete: Annotated[str, choice("softening", "parabola-rectangle", "elastic")] = "softening"
    contact: bool = True
    symmetry: bool = True
    imperfection: Annotated[float, quantity("length", 0.005, 200, zero=True)] | None = None
    imperfection_mode: Annotated[int, whole(1, 20)] = 1
    imperfection_sign: Annotated[int, whole(-1, 1)] = 1
    until: Annotated[str, choice("criterion", "peak", "deflection")] = "criterion"
    deflection_limit: Annotated[float, quantity("length", 0.5, 5_000)] | None = None
    strain_limit: Annotated[float, quantity("ratio", 0.002, 0.5)] = 0.05
    opening: Annotated[int, whole(0, MAX_OPENINGS)] | None = None
    mesh_size: Annotated[float, quantity("length", 0.5, 500)] | None = None
    step: Annotated[float, quantity("ratio", 0.002, 0.5)] = 0.1
    part: Annotated[str, choice("beam", "web-post")] = "beam"
    post: Annotated[int, whole(0, MAX_OPENINGS)] | None = None
    post_restraint: Annotated[str, choice("periodic", "fixed")] = "periodic"
    find: Annotated[str, choice("load", "critical-temperature")] = "load"
    # Modelling constants with no source. docs/validation/sensitivity.md gives the effect of each.
    stud_patch: Annotated[float, quantity("length", 20, 500)] = 100.0  # the square of slab that a row of studs acts on
    pull_out_share: Annotated[float, quantity("ratio", 0.05, 2)] = 0.5  # of a stud's shear resistance
    strain_gauge: Annotated[float, quantity("ratio", 0.02, 0.5)] = 0.1  # its radius over the depth
    contact_scale: Multiple = 1.0
    acting_width_scale: Multiple = 1.0
    imperfection_scale: Multiple = 1.0

    def _problems(self) -> Problems:
        problems = [("imperfection_sign", "must be 1 or -1")] * (self.imperfection_sign == 0)
        if (self.until == "deflection") != (self.deflection_limit is not None):
            problems.append(("deflection_limit", 'goes together with until = "deflection"'))
        if self.post is not None and self.part != "web-post":
            problems.append(("post", 'goes together with part = "web-post"'))
        return problems

    @property
    def stated_stop(self) -> str | None:
        """`until`, if the file gives it. Without it, an analysis goes past l_o/60 unless a mechanism has formed."""
        return self.until if "until" in self.model_fields_set else None

    @property
    def states_imperfection(self) -> bool:
        """Whether the file chooses one buckling mode, in place of an imperfection in every part."""
        return self.imperfection is not None or "imperfection_mode" in self.model_fields_set


Factor = Annotated[float, quantity("ratio", 0.5, 3)]


EuroBasis = Annotated[str, choice("nominal", "design")]
AiscBasis = Annotated[str, choice("nominal", "lrfd", "asd")]
DESIGN_FACTORS = {"gamma_m0": 1.0, "gamma_m1": 1.0, "gamma_c": 1.5, "gamma_v": 1.25}  # as the Eurocodes recommend


class Factors(Record):
    """Partial factors of the methods, and a switch for each rule set. The finite-element model never uses them."""

    gamma_m0: Factor = 1.0
    gamma_m1: Factor = 1.0
    gamma_c: Factor = 1.0
    gamma_v: Factor = 1.0
    p355: EuroBasis = "nominal"
    en1993_1_13: EuroBasis = "nominal"
    aisc_dg2: AiscBasis = "nominal"
    aisc_dg31: AiscBasis = "nominal"
    stems: Annotated[str, choice("elastic", "cut")] = "elastic"

    def partial(self, design: bool = False) -> dict[str, float]:
        """The four partial factors. With `design`, those that the file leaves out take their recommended values."""
        return {
            key: value if design and key not in self.model_fields_set else getattr(self, key)
            for key, value in DESIGN_FACTORS.items()
        }
