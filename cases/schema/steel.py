"""The `[steel]` table: the section, and the curve of its material."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, Field

from vierendeel.cases.geometry.section import Section, Tee
from vierendeel.cases.mechanics import curves
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.grades import THIN, Grade, steel_grade
from vierendeel.cases.reading.places import FileNotes, with_file_note
from vierendeel.cases.reading.schema import Problems, Record, choice, key_spelling, quantity
from vierendeel.cases.reading.units import to_base
from vierendeel.cases.schema.catalogue import dimensions, section_name

Position = Annotated[float, quantity("length", -50_000, 150_000)]
Size = Annotated[float, quantity("length", 10, 20_000)]
DEPTH, WIDTH = quantity("length", 30, 5_000), quantity("length", 30, 2_000)
THICKNESS, RADIUS = quantity("length", 1.5, 200), quantity("length", 0.5, 2_500, zero=True)
Thickness = Annotated[float, THICKNESS]
Radius = Annotated[float, RADIUS]
Strength = Annotated[float, quantity("stress", 120, 1_400)]
Strain = Annotated[float, quantity("ratio", 0, 0.6)]
Stress = Annotated[float, quantity("stress", 0, 2_000)]
Coupon = tuple[tuple[Strain, Stress], ...]

YOUNG = 200_000.0
COUPONS, MOST_COUPON_POINTS = ("coupon", "coupon_flange", "coupon_web"), 60
SAME_STRENGTH = 0.005  # the share within which a stated f_y is the coupon's own
KNEE_WITHIN = 0.02  # of the proof stress
HARDENING, ULTIMATE_RATIO = 0.01, 1.2  # of the bilinear curve: its slope over E, and f_u over f_y
CURVES = "bilinear", "quad-linear", "plateau", "ramberg-osgood"
_PLATE_KEYS = ("flange_width", "flange_thickness", "web_thickness")

PLATES = tuple((half, plate) for half in ("top", "bottom") for plate in ("flange", "web"))
ON_ELASTIC_LINE = 1e-4  # plastic strain, below which a coupon's point counts as elastic


class Family(NamedTuple):
    """Of stainless steel: the exponent n, ε_u over (1 - f_y/f_u), the cap on ε_u, and the share of it that may be used.

    The last is C_1 of the continuous strength method. All are recalled, and unverified.
    """

    exponent: float
    ductility: float
    elongation: float
    usable: float


FAMILIES = {
    "austenitic": Family(7, 1.0, 0.6, 0.1),
    "duplex": Family(8, 1.0, 0.3, 0.1),
    "ferritic": Family(14, 0.6, 0.3, 0.4),
}


def _grade_name(value: object) -> str:
    if steel_grade(str(value)) is None:
        raise ValueError(f"'{value}' is not a grade such as S355, A992 or 1.4301")
    return str(value)


GradeName = Annotated[str, BeforeValidator(_grade_name)]


class Part(Record):
    """The top or bottom part of the section. What it leaves out comes from its named section, then `[steel]`."""

    section: Annotated[str, BeforeValidator(section_name)] | None = None
    depth: Annotated[float, DEPTH] | None = None
    flange_width: Annotated[float, WIDTH] | None = None
    flange_thickness: Thickness | None = None
    web_thickness: Thickness | None = None
    root_radius: Radius | None = None
    fy: Strength | None = None
    fy_flange: Strength | None = None
    fy_web: Strength | None = None
    grade: GradeName | None = None
    grade_flange: GradeName | None = None
    grade_web: GradeName | None = None

    def stated(self) -> dict[str, Any]:
        values = {key: getattr(self, key) for key in Part.model_fields}
        values = {key: value for key, value in values.items() if value is not None}
        for plate in ("flange", "web"):
            fy = getattr(self, f"fy_{plate}")
            name = getattr(self, f"grade_{plate}") or (None if fy and self.fy else self.grade)
            nominal = steel_grade(name) if name else None
            if fy := fy or self.fy or (nominal and float(nominal.fy)):
                values |= {f"fy_{plate}": fy, f"grade_{plate}": name}
        return values


def _with_files_read(data: dict[str, Any]) -> dict[str, Any]:
    """Each coupon that is a file becomes its points, so that the beam needs the file no more."""
    keys, young, problems = {key_spelling(key): key for key in data}, YOUNG, []
    with suppress(KeyError, ValueError):
        young = to_base(data[keys["e"]], "stress") or YOUNG
    for name in (name for name in COUPONS if isinstance(data.get(keys.get(name, "")), str | Mapping)):
        from vierendeel.cases.schema.coupons import CouponFile, read_coupon

        given = data[keys[name]]
        try:
            file = CouponFile(**{"file": given} if isinstance(given, str) else given)
            data[keys[name]], note = read_coupon(file, young)
            data = with_file_note(data, name, note)
        except InputError as error:
            problems.append((name, str(error)))
    if problems:
        raise InputError(problems)
    return data


class Steel(Part):
    """A rolled section by name or plates by size, optionally with different top and bottom parts."""

    top: Part = Part()
    bottom: Part = Part()
    parent_depth: Annotated[float, DEPTH] | None = None
    E: Annotated[float, quantity("stress", 150_000, 250_000)] = YOUNG
    poisson: Annotated[float, quantity("ratio", 0, 0.45)] = 0.3
    hardening: Annotated[float, quantity("ratio", 0, 0.2)] = HARDENING
    stated_ratio: Annotated[float, quantity("ratio", 1, 2)] | None = Field(default=None, alias="ultimate_ratio")
    stated_curve: Annotated[str, choice(*CURVES)] | None = Field(default=None, alias="curve")
    fu: Strength | None = None
    n: Annotated[float, quantity("ratio", 2, 100)] | None = None
    m: Annotated[float, quantity("ratio", 1, 20)] | None = None
    coupon: Coupon = ()
    coupon_flange: Coupon = ()
    coupon_web: Coupon = ()
    file_notes: FileNotes

    def __init__(self, /, **data: Any) -> None:
        super().__init__(**_with_files_read(data))

    def measured(self, plate: str) -> curves.Points:
        """The coupon of the "flange" or the "web" in plastic strain, as it was measured. Empty if there is none."""
        points = getattr(self, f"coupon_{plate}") or self.coupon
        return curves.measured(points, self.E, ON_ELASTIC_LINE) if points else []

    def measured_yield(self, plate: str) -> float | None:
        """The proof stress of that coupon."""
        curve = self.measured(plate)
        if len(curve) < 2:
            return curve[0][1] if curve else None
        return round(curves.between(curves.PROOF_STRAIN, *zip(*curve)), 2)

    def coupon_scale(self, plate: str, fy: float) -> float:
        """What takes a plate's coupon to a stated strength. That may as well name its knee as its proof stress."""
        proof, first = self.measured_yield(plate) or fy, self.measured(plate)[0][1]
        knee = max(first, (1 - KNEE_WITHIN) * proof)
        return 1.0 if (1 - SAME_STRENGTH) * knee < fy < (1 + SAME_STRENGTH) * proof else fy / proof

    @property
    def has_coupon(self) -> bool:
        return any(getattr(self, key) for key in COUPONS)

    def _with_measured_yields(self, values: dict[str, Any]) -> dict[str, Any]:
        """A coupon's strength replaces a grade's, and that of a plate's own coupon replaces `fy` too."""
        for plate in ("flange", "web"):
            general = getattr(self, f"coupon_{plate}") and not getattr(self, f"fy_{plate}")
            nominal = steel_grade(values.get(f"grade_{plate}") or "")
            by_grade = nominal and nominal.fy == values[f"fy_{plate}"]
            if (fy := self.measured_yield(plate)) and (general or by_grade or f"fy_{plate}" not in values):
                values |= {f"fy_{plate}": fy, f"grade_{plate}": values.get(f"grade_{plate}")}
        return values

    def _merged(self, part: Part, other: Part) -> dict[str, Any]:
        shared = dimensions(self.section) | self._with_measured_yields(self.stated())
        own = dimensions(part.section)
        values = {"root_radius": 0.0} | shared | own | part.stated()
        if part.root_radius is None and self.root_radius is not None:
            values["root_radius"] = self.root_radius
        if part.depth is None:
            if "depth" in shared and (self.depth or not own):
                values["depth"] = shared["depth"] - (other.depth or shared["depth"] / 2)
            elif own:
                values["depth"] = own["depth"] / 2
        return values

    @cached_property
    def halves(self) -> dict[str, dict[str, Any]]:
        return {"top": self._merged(self.top, self.bottom), "bottom": self._merged(self.bottom, self.top)}

    def grade_of(self, half: str, plate: str) -> str | None:
        return self.halves[half][f"grade_{plate}"]

    def metal(self, half: str, plate: str) -> Grade:
        """The strengths of the "flange" or "web" of one half. A grade's follow the thickness; a measured f_y stands."""
        values = self.halves[half]
        fy, name = values[f"fy_{plate}"], values[f"grade_{plate}"]
        nominal, own = (steel_grade(name or "", thickness) for thickness in (0.0, values[f"{plate}_thickness"]))
        if self.measured(plate):
            scale = self.coupon_scale(plate, fy)
            curve = tuple((strain, scale * stress) for strain, stress in self.measured(plate))
            return Grade(fy, curve[-1][1], own.family if own else "carbon", curve)
        if not nominal or not own:
            return Grade(fy)
        return own._replace(fy=float(own.fy) if fy == nominal.fy else fy)

    @cached_property
    def resolved(self) -> Section:
        def tee(half: str) -> Tee:
            strengths = {f"fy_{plate}": self.metal(half, plate).fy for plate in ("flange", "web")}
            return Tee(**{key: self.halves[half][key] for key in Tee.__dataclass_fields__} | strengths)

        return Section(tee("top"), tee("bottom"))

    @property
    def shear_share(self) -> float:
        """G over E."""
        return 1 / (2 * (1 + self.poisson))

    @property
    def ultimate_ratio(self) -> float:
        """Unless it is stated, a grade's own f_u comes first."""
        return self.stated_ratio or ULTIMATE_RATIO

    @property
    def curve(self) -> str:
        return self.stated_curve or "bilinear"

    @property
    def curve_name(self) -> str:
        """The curve of the plates that have no coupon, if any. A stainless grade brings its own."""
        if self.coupon or (self.coupon_flange and self.coupon_web):
            return "coupon"
        stainless = any(self.metal(*plate).family != "carbon" for plate in PLATES)
        return "ramberg-osgood" if stainless and not self.stated_curve else self.curve

    @property
    def stainless(self) -> bool:
        return self.curve_name == "ramberg-osgood" or any(self.metal(*plate).family != "carbon" for plate in PLATES)

    def notes(self) -> Iterator[str]:
        """Where a plate's thickness has changed its grade's strength, or should have; and a coupon scaled."""
        for half, plate in PLATES:
            values, metal = self.halves[half], self.metal(half, plate)
            name, thickness = values[f"grade_{plate}"], values[f"{plate}_thickness"]
            if proof := self.measured_yield(plate):
                if self.coupon_scale(plate, metal.fy) != 1:
                    yield (
                        f"steel: the {plate}'s coupon yields at {proof:.4g} MPa, and is scaled to the stated f_y of"
                        f" {metal.fy:.4g} MPa. Leave that out to take the coupon as it was measured."
                    )
            elif name and metal.fy != values[f"fy_{plate}"]:
                yield f"steel: {name} is taken at {metal.fy:g} MPa in a {plate} {thickness:g} mm thick."
            elif name and metal.fu is None and thickness > THIN:
                yield f"steel: {name} is not reduced for a {plate} {thickness:g} mm thick. Give its f_y as a number."

    def _missing(self) -> Problems:
        missing = {}
        for name, part, other in (("top", self.top, self.bottom), ("bottom", self.bottom, self.top)):
            values, prefix = self._merged(part, other), f"{name}." if part.to_dict() else ""
            for key in ("depth", *_PLATE_KEYS):
                if key not in values:
                    missing[prefix + key] = "is required when no section is named"
            if "fy_flange" not in values or "fy_web" not in values:
                missing["fy"] = "is required (or both fy_flange and fy_web, or coupons)"
        return list(missing.items())

    def _problems(self) -> Problems:
        if first := self._coupon_problems() or self._missing():
            return first
        problems, section = {}, self.resolved
        if self.depth and abs(section.depth - self.depth) > 0.01:
            problems["depth"] = f"is {self.depth:g} mm, but the top and bottom parts add up to {section.depth:g} mm"
        for tee in (section.top, section.bottom):
            if tee.stem <= tee.root_radius:
                problems["flange_thickness"] = f"with the root radius leaves no web in a part {tee.depth:g} mm deep"
            if tee.web_thickness + 2 * tee.root_radius >= tee.flange_width:
                problems["flange_width"] = "must exceed the web thickness plus both root radii"
        return [*problems.items(), *self._curve_problems()]

    def _curve_problems(self) -> Problems:
        problems, metals = [], [metal for plate in PLATES if not (metal := self.metal(*plate)).coupon]
        if self.fu and self.stated_ratio:
            problems.append(("fu", "cannot be given together with ultimate_ratio"))
        if self.fu and any(self.fu < metal.fy for metal in metals):
            problems.append(("fu", "must not be below the yield strength"))
        knows_fu = self.fu or self.stated_ratio or all(metal.fu for metal in metals)
        if self.curve_name in ("quad-linear", "ramberg-osgood") and not knows_fu:
            problems.append(("fu", f"is required for the {self.curve_name} curve, unless fy names a grade"))
        if self.curve_name != "ramberg-osgood":
            problems += [(key, 'goes with curve = "ramberg-osgood"') for key in ("n", "m") if getattr(self, key)]
        elif not self.n and any(metal.family == "carbon" for metal in metals):
            problems.append(("n", "is required for the ramberg-osgood curve, unless fy names a stainless grade"))
        return problems

    def _coupon_problems(self) -> Problems:
        problems = []
        for key, points in ((key, getattr(self, key)) for key in COUPONS if getattr(self, key)):
            if len(points) > MOST_COUPON_POINTS or any(b[0] <= a[0] for a, b in pairwise(points)):
                cause = f"must be up to {MOST_COUPON_POINTS} [strain, stress] by rising strain, or the name of a file"
                problems.append((key, cause))
            elif curves.measured(points, self.E, ON_ELASTIC_LINE)[0][1] < 120:
                problems.append((key, "leaves the elastic line below 120 MPa; start it at the yield point"))
        given = {"curve": self.stated_curve, "fu": self.fu, "hardening": self.hardening != HARDENING}
        given["ultimate_ratio"] = self.stated_ratio
        is_whole = self.coupon or (self.coupon_flange and self.coupon_web)
        if is_whole and (others := [key for key, value in given.items() if value]):
            problems.append(("coupon", f"is the whole curve, so leave out {' and '.join(others)}"))
        return problems

    def _tensile_strength(self, metal: Grade) -> float:
        """The file's, or else the grade's. The bilinear curve rises to the lesser of the grade's and its own cap."""
        by_ratio = self.ultimate_ratio * metal.fy
        if self.fu or self.stated_ratio or not metal.fu:
            return max(self.fu or by_ratio, metal.fy)
        return max(min(metal.fu, by_ratio) if self.curve_name == "bilinear" else metal.fu, metal.fy)

    def exponent(self, metal: Grade) -> float:
        """n of the Ramberg-Osgood curve."""
        return self.n or FAMILIES.get(metal.family, FAMILIES["austenitic"]).exponent

    def law(self, metal: Grade) -> curves.Law:
        """Of a plate at room temperature."""
        fy, fu, name, limit = metal.fy, self._tensile_strength(metal), self.curve_name, curves.STRAIN_LIMIT
        if metal.coupon:
            return curves.Law(self.E, fy, list(metal.coupon))
        if name == "ramberg-osgood":
            family = FAMILIES.get(metal.family, FAMILIES["austenitic"])
            elongation = max(min(family.ductility * (1 - fy / fu), family.elongation), curves.STRAIN_LIMIT)
            exponents = self.exponent(metal), self.m or 1 + 2.8 * fy / fu
            points = curves.ramberg_osgood(self.E, fy, fu, *exponents, elongation)
            limit = min(limit, family.usable * elongation)
        elif name == "quad-linear":
            points = curves.quad_linear(self.E, fy, fu)
            limit = min(limit, curves.usable_strain(fy, fu))
        else:
            points = curves.bilinear(self.E, fy, fu, self.hardening if name == "bilinear" else 0.0)
        return curves.Law(self.E, fy, curves.plastic_part(points, self.E), limit)

    def hardening_curve(self, fy: float) -> list[tuple[float, float]]:
        """Pairs of plastic strain and stress for a plate of this strength. The last stress is held."""
        metals = [self.metal(*plate) for plate in PLATES]
        other = metals[0] if self.curve_name == "coupon" else Grade(fy)
        return self.law(next((metal for metal in metals if metal.fy == fy), other)).curve
