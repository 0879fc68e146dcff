"""The state that the steel starts in: `[residual_stress]`, `[[imperfections]]` and `[temperature]`."""

import re
from itertools import pairwise
from typing import Annotated, Any

from pydantic import BeforeValidator

from vierendeel.cases.geometry.section import Section
from vierendeel.cases.mechanics.curves import HOTTEST, ROOM
from vierendeel.cases.reading.schema import Problems, Record, choice, in_range, quantity, whole
from vierendeel.cases.schema.offsets import close_groups, read_offsets

Profile = tuple[tuple[Annotated[float, quantity("ratio", 0, 1)], Annotated[float, quantity("ratio", -1, 1)]], ...]
Heat = Annotated[float, quantity("temperature", ROOM, HOTTEST)]
MOST_POINTS = 50
MOST_READINGS, MOST_OFFSET = 2_000, 500  # of a measured shape; and mm
PARTS = ("top_flange", "web", "bottom_flange")
_SIZES = {"l": "L", "h": "H", "dg": "H", "hw": "h_w", "tw": "t_w", "tf": "t_f", "bf": "b_f", "b": "b_f"}


class ResidualStress(Record):
    """A pattern of stress along the beam. `reference` is f_y of each plate unless it is given.

    The pattern "custom" lists [position, fraction] for `flange`, from its centre (0) to its tip (1), and for `web`,
    from mid-depth (0) to the flange (1). Tension is positive.
    """

    pattern: Annotated[str, choice("eccs", "parabolic", "welded", "cellular", "custom")]
    reference: Annotated[float, quantity("stress", 10, 1_400)] | None = None
    scale: Annotated[float, quantity("ratio", 0, 3)] = 1.0
    flange: Profile = ()
    web: Profile = ()

    def _problems(self) -> Problems:
        problems = []
        for key, points in (("flange", self.flange), ("web", self.web)):
            if points and self.pattern != "custom":
                problems.append((key, 'goes with pattern = "custom"'))
            elif len(points) > MOST_POINTS or any(b[0] <= a[0] for a, b in pairwise(points)):
                problems.append((key, f"must be up to {MOST_POINTS} [position, fraction] by rising position"))
        if self.pattern == "custom" and not (self.flange or self.web):
            problems.append(("flange", "or web is required for a custom pattern"))
        return problems


def _amplitude(value: object) -> str | float:
    """A length, or a share of one of the beam's sizes in the spelling "t_w/200"."""
    found = re.fullmatch(r"([+-]?)([a-z_]+)/(\d+\.?\d*)", re.sub(r"\s", "", str(value).lower()))
    if not found and not str(value).strip()[:1].isalpha():
        return in_range(value, "length", -500, 500)
    if not found or found[2].replace("_", "") not in _SIZES or not float(found[3]):
        raise ValueError(f"'{value}' is neither a length nor a share such as L/1000 of L, H, h_w, t_w, t_f or b_f")
    return f"{found[1].strip('+')}{_SIZES[found[2].replace('_', '')]}/{float(found[3]):g}"


class StatedShape(Record):
    """One of the shapes that add up to the initial geometry. A negative amplitude turns it round.

    A "bow" moves the whole section, sideways or in the plane of the web, in one half-wave between supports. A "web"
    bulges in half-waves about as long as it is deep. `half_waves` changes either count.

    A "measured" shape has `points`, or a `file` that is read into them. Out of a plate's plane they are [x, y, offset]
    on the web and [x, z, offset] on a flange. The line of the member or of a flange has [x, offset], in `direction`.
    Offsets are towards +z, or downward.
    """

    shape: Annotated[str, choice("bow", "web", "mode", "measured")]
    amplitude: Annotated[str | float, BeforeValidator(_amplitude)] | None = None
    mode: Annotated[int, whole(1, 20)] | None = None
    direction: Annotated[str, choice("lateral", "vertical")] | None = None
    half_waves: Annotated[int, whole(1, 200)] | None = None
    on: Annotated[str, choice("web", "top-flange", "bottom-flange", "member")] | None = None
    points: tuple[tuple[Annotated[float, quantity("length", -50_000, 150_000)], ...], ...] = ()
    file: str | None = None

    def __init__(self, /, **data: Any) -> None:
        if data.get("file") and not data.get("points"):
            data["points"] = read_offsets(str(data.pop("file")))
        super().__init__(**data)

    def _problems(self) -> Problems:
        shapes = {"mode": ("mode",), "direction": ("bow", "measured"), "half_waves": ("bow", "web")}
        shapes |= {"amplitude": ("bow", "web", "mode"), "on": ("measured",), "points": ("measured",)}
        problems = [
            (key, f"applies to the shape {' or '.join(own)} only")
            for key, own in shapes.items()
            if getattr(self, key) not in (None, ()) and self.shape not in own
        ]
        if self.shape == "measured":
            return problems + self._problems_of_points()
        return [*problems, ("amplitude", "is required")] if self.amplitude is None else problems

    def _problems_of_points(self) -> Problems:
        sizes = {len(point) for point in self.points}
        allowed = {"web": {3}, "member": {2}}.get(str(self.on), {2, 3})
        if not self.on:
            return [("on", "is required: web, top-flange, bottom-flange or member")]
        if self.file or not self.points:
            return [("points", "or a file is required, and not both")]
        if len(sizes) > 1 or not sizes <= allowed:
            form = "[x, y, offset]" if self.on == "web" else "[x, offset]"
            return [("points", f"must each be {form}" + (", or each [x, z, offset]" if len(allowed) > 1 else ""))]
        if len(self.points) > MOST_READINGS or len({point[:-1] for point in self.points}) < len(self.points):
            return [("points", f"must be up to {MOST_READINGS:,}, each at a place of its own")]
        if max(abs(point[-1]) for point in self.points) > MOST_OFFSET:
            return [("points", f"have an offset of over {MOST_OFFSET} mm; it comes last in each")]
        if self.direction and sizes == {3}:
            return [("direction", "goes with [x, offset]; these offsets are out of the plate's plane")]
        return []

    @property
    def is_of_the_line(self) -> bool:
        return self.shape == "bow" or (self.shape == "measured" and len(self.points[0]) == 2)

    def groups(self, section: Section) -> list[list[int]]:
        """The numbers of a measured plate's points, in groups that lie so close together that their mean is taken."""
        is_web = self.on == "web"
        width = section.web_depth if is_web else section.tee(str(self.on).removesuffix("-flange")).flange_width
        return close_groups(self.points, section.depth, width)

    def size(self, section: Section, length: float) -> float:
        """The amplitude in mm, where L is `length`."""
        if self.amplitude is None:
            return max(abs(point[-1]) for point in self.points)
        if not isinstance(self.amplitude, str):
            return self.amplitude
        name, _, divisor = self.amplitude.lstrip("-").partition("/")
        top = section.top
        sizes = {"L": length, "H": section.depth, "h_w": section.web_depth}
        sizes |= {"t_w": top.web_thickness, "t_f": top.flange_thickness, "b_f": top.flange_width}
        return sizes[name] / float(divisor) * (-1 if self.amplitude.startswith("-") else 1)


class Temperature(Record):
    """Steady temperatures in °C. `steel` serves every part that has none of its own."""

    steel: Heat | None = None
    top_flange: Heat | None = None
    web: Heat | None = None
    bottom_flange: Heat | None = None

    def _problems(self) -> Problems:
        return [(part, "is required, unless steel is given") for part in PARTS if not self.of(part)]

    def of(self, part: str) -> float:
        return getattr(self, part) or self.steel or 0.0

    def scaled_to(self, hottest: float) -> "Temperature":
        """In the same proportions."""
        return Temperature(**{part: max(self.of(part) / self.hottest * hottest, ROOM) for part in PARTS})

    @property
    def hottest(self) -> float:
        return max(map(self.of, PARTS))
