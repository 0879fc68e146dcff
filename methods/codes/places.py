"""The places that a rule set checks, each with the section that is there. Heights are from its own underside."""

from dataclasses import replace
from typing import NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import LEAST_WEB, ROUNDED_RECTANGLES, Hole
from vierendeel.cases.geometry.profile import shared_by
from vierendeel.cases.geometry.section import Section


class Site(NamedTuple):
    """An opening. Those above one another are `merged`, and count as the rectangle around them."""

    number: int
    hole: Hole
    section: Section
    merged: bool = False

    @property
    def place(self) -> str:
        return f"opening {self.number}"

    @property
    def severity(self) -> tuple[float, ...]:
        """Which of two openings stands for the post between them: the larger, or else that in the lesser section."""
        return round(self.hole.height), round(self.hole.length), -round(self.section.depth, 3)


class Plain(NamedTuple):
    """A plain section, and the places at which it is checked."""

    section: Section
    places: list[float]


def with_least_plates(beam: Beam, site: Site, start: float, end: float) -> Site:
    """As deep as it is, with the least of each plate from `start` to `end`."""
    least, own = shared_by(beam.profile.over(start, end)), site.section
    top, bottom = (replace(least.tee(half), depth=own.tee(half).depth) for half in ("top", "bottom"))
    return site._replace(section=Section(top, bottom))


def site_at(beam: Beam, number: int, hole: Hole, merged: bool = False) -> Site:
    """Its tees are as shallow as they get along its level edges."""
    if beam.profile.uniform:
        return Site(number, hole, beam.section, merged)
    reach = hole.length / 2 - hole.radius if hole.shape in ROUNDED_RECTANGLES else hole.flat / 2
    least = shared_by(beam.profile.over(hole.x - reach, hole.x + reach))
    underside = min(least.underside, hole.bottom - least.bottom.flange_thickness - LEAST_WEB)
    top_face = max(least.top_face, hole.top + least.top.flange_thickness + LEAST_WEB)
    section = Section(
        replace(least.top, depth=top_face - least.seam), replace(least.bottom, depth=least.seam - underside)
    )
    site = Site(number, replace(hole, y=hole.y - underside), section, merged)
    return with_least_plates(beam, site, hole.left, hole.right)


def at_ends(beam: Beam, hole: Hole) -> bool:
    """Whether an opening lacks the two whole tees that the rule sets take for granted."""
    return hole in beam.broken_holes or any(cope.covers(x) for cope in beam.copes for x in (hole.left, hole.right))


def sites_of(beam: Beam) -> list[Site]:
    found: list[tuple[int, Hole, bool]] = []
    whole = [(index, hole) for index, hole in enumerate(beam.holes) if not at_ends(beam, hole)]
    for index, hole in sorted(whole, key=lambda entry: entry[1].left):
        if merged := bool(found) and hole.left < found[-1][1].right:
            index, other, _ = found.pop()
            left, right = other.left, max(other.right, hole.right)
            bottom, top = min(other.bottom, hole.bottom), max(other.top, hole.top)
            hole = Hole(
                "rectangular", (left + right) / 2, (bottom + top) / 2, right - left, top - bottom, 0, hole.entry
            )
        found.append((index, hole, merged))
    return [site_at(beam, *each) for each in found]
