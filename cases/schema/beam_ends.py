"""The `[[notches]]` and `[[connections]]` of a beam file, and where they lie on its steel."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple

from vierendeel.cases.geometry.outline import SEGMENTS, Point
from vierendeel.cases.geometry.profile import SAME, Profile
from vierendeel.cases.geometry.section import Section, Tee
from vierendeel.cases.reading.schema import Problems, Record, choice
from vierendeel.cases.schema.openings import Length
from vierendeel.cases.schema.steel import Radius, Size

End = Annotated[str, choice("left", "right")]
FAR = 1e5  # mm, beyond any steel


class Cope(NamedTuple):
    """What one notch takes from one flange: all that lies beyond `x` along the beam, and beyond `y` up or down.

    `outwards` is -1 at the left end and 1 at the right. `entry` is its place in the file's list.
    """

    half: str
    outwards: int
    x: float
    y: float
    radius: float
    entry: int

    def covers(self, x: float) -> bool:
        return self.outwards * (x - self.x) >= -SAME

    @property
    def edge(self) -> list[Point]:
        """From far beyond the end of the beam, round the corner, to far beyond the flange."""
        along, up, r = self.outwards, 1 if self.half == "top" else -1, self.radius
        turns = [math.pi / 2 * i / SEGMENTS for i in range(SEGMENTS + 1)] if r else [0.0]
        corner = [(self.x + along * r * (1 - math.sin(t)), self.y + up * r * (1 - math.cos(t))) for t in turns]
        return [(self.x + along * FAR, self.y), *corner, (self.x, self.y + up * FAR)]

    @property
    def outline(self) -> tuple[Point, ...]:
        edge = self.edge
        return *edge, (edge[0][0], edge[-1][1])


class Notch(Record):
    """A cut through a flange at an end. `length` is from the support's line, and `depth` from the flange's face."""

    end: End
    flange: Annotated[str, choice("top", "bottom", "both")] = "top"
    length: Size
    depth: Size
    radius: Radius = 0.0

    def _problems(self) -> Problems:
        return [("radius", "exceeds the notch's length")] if self.radius > self.length else []

    def copes(self, profile: Profile, span: float, entry: int) -> list[Cope]:
        """Their edges are level. In a taper, the depth is that at the inner end."""
        outwards, x = (-1, self.length) if self.end == "left" else (1, span - self.length)
        section = profile.at(x)
        levels = {"top": section.top_face - self.depth, "bottom": section.underside + self.depth}
        return [
            Cope(half, outwards, x, y, self.radius, entry)
            for half, y in levels.items()
            if self.flange in (half, "both")
        ]


def _stem(tee: Tee, depth: float) -> Tee:
    """Its web alone."""
    sizes = {"flange_width": tee.web_thickness, "flange_thickness": 0.0, "root_radius": 0.0, "fy_flange": tee.fy_web}
    return replace(tee, depth=depth, **sizes)


def notched(section: Section, copes: Sequence[Cope]) -> Section:
    """What these leave of it. The rounding of their corners is left out."""
    levels = {cope.half: cope.y for cope in copes}
    if not levels:
        return section
    floor, ceiling = levels.get("bottom", section.web_faces[0]), levels.get("top", section.web_faces[1])
    underside, top_face = levels.get("bottom", section.underside), levels.get("top", section.top_face)
    top = section.top if ceiling > section.seam else section.bottom
    bottom = section.bottom if floor < section.seam else section.top
    seam = section.seam if floor < section.seam < ceiling else (floor + ceiling) / 2
    top = _stem(top, top_face - seam) if "top" in levels else replace(top, depth=top_face - seam)
    bottom = _stem(bottom, seam - underside) if "bottom" in levels else replace(bottom, depth=seam - underside)
    return Section(top, bottom, underside)


class Hanging(NamedTuple):
    """A support at `x` that holds the web between two heights."""

    x: float
    kind: str
    low: float
    high: float
    entry: int


class Connection(Record):
    """An end that hangs by `depth` of its web, from `top` below the top of the steel, and is free to turn.

    By default it takes all the web that there is, and one of a stated depth stands in the middle of that.
    """

    end: End
    kind: Annotated[str, choice("fin-plate", "end-plate")] = "fin-plate"
    depth: Size | None = None
    top: Length | None = None

    def hanging(self, x: float, whole: Section, left: Section, entry: int) -> Hanging:
        """`left` is what the notches leave of the `whole` section at x."""
        floor, ceiling = left.web_faces
        if self.top is not None:
            high = whole.top_face - self.top
        else:
            high = (floor + ceiling + self.depth) / 2 if self.depth else ceiling
        return Hanging(x, self.kind, high - self.depth if self.depth else floor, high, entry)
