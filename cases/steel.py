"""The `[steel]` table and the `[[openings]]` cut in it."""

from functools import cached_property
from typing import Annotated, Any

from pydantic import BeforeValidator

from vierendeel.cases.catalogue import dimensions, section_name
from vierendeel.cases.geometry import Hole, Section, Tee
from vierendeel.cases.reading.limits import MAX_OPENINGS
from vierendeel.cases.reading.schema import Problems, Record, choice, quantity, whole

Position = Annotated[float, quantity("length", 0, 100_000)]
Size = Annotated[float, quantity("length", 10, 20_000)]
Thickness = Annotated[float, quantity("length", 1.5, 200)]
Radius = Annotated[float, quantity("length", 0.5, 2_500, zero=True)]
Strength = Annotated[float, quantity("stress", 120, 1_400)]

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
        return list(problems.items())


class Opening(Record):
    """A web opening, or a row of `count` equal ones at `pitch` centres starting at `x`."""

    shape: Annotated[str, choice("rectangular", "circular", "elongated")]
    x: Position
    length: Size | None = None
    height: Size | None = None
    diameter: Size | None = None
    corner_radius: Radius = 0.0
    eccentricity: Annotated[float, quantity("length", -2_500, 2_500)] = 0.0
    count: Annotated[int, whole(1, MAX_OPENINGS)] = 1
    pitch: Size | None = None

    def _problems(self) -> Problems:
        needed = ("diameter",) if self.shape == "circular" else ("length", "height")
        problems = []
        for key in ("diameter", "length", "height"):
            if (key in needed) == (getattr(self, key) is None):
                cause = "is required for" if key in needed else "does not apply to"
                problems.append((key, f"{cause} {self.shape} openings, which take {' and '.join(needed)}"))
        if self.corner_radius and self.shape != "rectangular":
            problems.append(("corner_radius", "applies to rectangular openings only"))
        if self.length and self.height:
            if self.shape == "elongated" and self.length < self.height:
                problems.append(("length", "is the overall length, and must be at least the height"))
            if 2 * self.corner_radius > min(self.length, self.height):
                problems.append(("corner_radius", "exceeds half the opening's height or length"))
        if self.count > 1 and self.pitch is None:
            problems.append(("pitch", "is required when count is more than 1"))
        return problems

    def holes(self, depth: float, entry: int) -> list[Hole]:
        """The single openings of this entry in a section of the given overall depth."""
        length, height = self.length or self.diameter or 0.0, self.height or self.diameter or 0.0
        radius = self.corner_radius if self.shape == "rectangular" else height / 2
        y = depth / 2 + self.eccentricity
        return [
            Hole(self.shape, self.x + i * (self.pitch or 0), y, length, height, radius, entry)
            for i in range(self.count)
        ]
