"""The `[steel]` table: the section, and the curve of its material."""

from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any

from pydantic import BeforeValidator

from vierendeel.cases.catalogue import dimensions, section_name
from vierendeel.cases.reading.schema import Problems, Record, choice, quantity
from vierendeel.cases.section import Section, Tee

Position = Annotated[float, quantity("length", -50_000, 150_000)]
Size = Annotated[float, quantity("length", 10, 20_000)]
Thickness = Annotated[float, quantity("length", 1.5, 200)]
Radius = Annotated[float, quantity("length", 0.5, 2_500, zero=True)]
Strength = Annotated[float, quantity("stress", 120, 1_400)]
Strain = Annotated[float, quantity("ratio", 0, 0.6)]
Stress = Annotated[float, quantity("stress", 0, 2_000)]

MOST_COUPON_POINTS = 60
_PLATE_KEYS = ("flange_width", "flange_thickness", "web_thickness")


class Part(Record):
    """The top or bottom part of the section. What it leaves out comes from its named section, then `[steel]`."""

    section: Annotated[str, BeforeValidator(section_name)] | None = None
    depth: Annotated[float, quantity("length", 30, 5_000)] | None = None
    flange_width: Annotated[float, quantity("length", 30, 2_000)] | None = None
    flange_thickness: Thickness | None = None
    web_thickness: Thickness | None = None
    root_radius: Radius | None = None
    fy: Strength | None = None
    fy_flange: Strength | None = None
    fy_web: Strength | None = None

    def _stated(self) -> dict[str, Any]:
        values = {key: getattr(self, key) for key in Part.model_fields}
        values["fy_flange"] = self.fy_flange or self.fy
        values["fy_web"] = self.fy_web or self.fy
        return {key: value for key, value in values.items() if value is not None}


class Steel(Part):
    """A rolled section by name or plates by size, optionally with different top and bottom parts."""

    top: Part = Part()
    bottom: Part = Part()
    parent_depth: Annotated[float, quantity("length", 30, 5_000)] | None = None
    E: Annotated[float, quantity("stress", 150_000, 250_000)] = 200_000.0
    hardening: Annotated[float, quantity("ratio", 0, 0.2)] = 0.01
    ultimate_ratio: Annotated[float, quantity("ratio", 1, 2)] = 1.2
    curve: Annotated[str, choice("bilinear", "quad-linear")] = "bilinear"
    fu: Strength | None = None
    coupon: tuple[tuple[Strain, Stress], ...] = ()

    def _merged(self, part: Part, other: Part) -> dict[str, Any]:
        shared = dimensions(self.section) | self._stated()
        own = dimensions(part.section)
        values = {"root_radius": 0.0} | shared | own | part._stated()
        if part.root_radius is None and self.root_radius is not None:
            values["root_radius"] = self.root_radius
        if part.depth is None:
            if "depth" in shared and (self.depth or not own):
                values["depth"] = shared["depth"] - (other.depth or shared["depth"] / 2)
            elif own:
                values["depth"] = own["depth"] / 2
        return values

    @cached_property
    def resolved(self) -> Section:
        parts = self._merged(self.top, self.bottom), self._merged(self.bottom, self.top)
        return Section(*(Tee(**{key: values[key] for key in Tee.__dataclass_fields__}) for values in parts))

    def _problems(self) -> Problems:
        missing = {}
        for name, part, other in (("top", self.top, self.bottom), ("bottom", self.bottom, self.top)):
            values, prefix = self._merged(part, other), f"{name}." if part.model_fields_set else ""
            for key in ("depth", *_PLATE_KEYS):
                if key not in values:
                    missing[prefix + key] = "is required when no section is named"
            if "fy_flange" not in values or "fy_web" not in values:
                missing["fy"] = "is required (or both fy_flange and fy_web)"
        if missing:
            return list(missing.items())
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
        stated, section = self.model_fields_set, self.resolved
        problems = [("fu", "cannot be given together with ultimate_ratio")] * ({"fu", "ultimate_ratio"} <= stated)
        if self.fu and self.fu < max(max(tee.fy_web, tee.fy_flange) for tee in (section.top, section.bottom)):
            problems.append(("fu", "must not be below the yield strength"))
        if self.curve == "quad-linear" and not stated & {"fu", "ultimate_ratio"}:
            problems.append(("fu", "is required for the quad-linear curve"))
        if self.coupon:
            if others := sorted(stated & {"curve", "fu", "hardening", "ultimate_ratio"}):
                problems.append(("coupon", f"is the whole curve, so leave out {' and '.join(others)}"))
            if len(self.coupon) > MOST_COUPON_POINTS or any(b[0] <= a[0] for a, b in pairwise(self.coupon)):
                problems.append(("coupon", f"must be up to {MOST_COUPON_POINTS} [strain, stress] by rising strain"))
            elif self.hardening_curve(0.0)[0][1] < 120:
                problems.append(("coupon", "leaves the elastic line below 120 MPa; start it at the yield point"))
        return problems

    def hardening_curve(self, fy: float) -> list[tuple[float, float]]:
        """Pairs of plastic strain and stress for a plate of this strength. The last stress is held."""
        if self.coupon:
            points = list(self.coupon)
        elif self.curve == "quad-linear":  # Yun and Gardner (2017)
            fu = max(self.fu or self.ultimate_ratio * fy, fy)
            start, end = min(max(0.1 * fy / fu - 0.055, 0.015), 0.03), max(0.6 * (1 - fy / fu), 0.06)
            points = [(fy / self.E, fy), (start, fy), (start + (end - start) / 4, fy + 0.625 * (fu - fy)), (end, fu)]
        else:
            rise = max((self.fu or self.ultimate_ratio * fy) - fy, 0) * (self.hardening > 0)
            points = [(fy / self.E, fy), ((fy + rise / (self.hardening or 1)) / self.E, fy + rise)]
        curve: list[tuple[float, float]] = []
        for strain, stress in points:
            plastic = strain - stress / self.E
            if plastic < 1e-4 and len(curve) <= 1:  # still on the elastic line
                curve = [(0.0, stress)]
            elif not curve or not curve[0][1]:  # the first point lies on the yield plateau
                curve = [(0.0, stress), (plastic, stress)]
            elif plastic > curve[-1][0]:  # the drop after an upper yield point, and necking, are levelled
                curve.append((plastic, max(stress, curve[-1][1])))
        return curve
