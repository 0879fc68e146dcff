"""The `[[segments]]` of a beam file: lengths whose plates or steel differ from those of `[steel]`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, Any

from pydantic import BeforeValidator, PlainSerializer

from vierendeel.cases.geometry.profile import SAME, Stretch, alike
from vierendeel.cases.geometry.section import Section
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.schema import Problems, Quantity, Record
from vierendeel.cases.schema.catalogue import dimensions, section_name
from vierendeel.cases.schema.steel import DEPTH, RADIUS, THICKNESS, WIDTH, GradeName, Part, Position, Steel, Strength

Values = dict[str, Any]
HALVES = ("top", "bottom")
MEETS = 0.5  # mm, within which a segment meets its neighbour, a support or an end
SLIVER = 1 / 20  # of the depth: the least length of one section


def _tapering(size: Quantity) -> tuple[BeforeValidator, PlainSerializer]:
    def read(value: object) -> float | tuple[float, ...]:
        if not isinstance(value, list | tuple):
            return size.read(value)
        if len(value) != 2:
            raise ValueError(f"must be one size, or [at start, at end], not {len(value)} of them")
        return tuple(map(size.read, value))

    def written(value: float | tuple[float, float]) -> Any:
        return list(map(size.written, value)) if isinstance(value, tuple) else size.written(value)

    return BeforeValidator(read), PlainSerializer(written, when_used="json")


Sizes = float | tuple[float, float]
Thicknesses = Annotated[Sizes, *_tapering(THICKNESS)]


class TaperedPart(Record):
    """The keys of a `Part`. A size may be [at start, at end]."""

    section: Annotated[str, BeforeValidator(section_name)] | None = None
    depth: Annotated[Sizes, *_tapering(DEPTH)] | None = None
    flange_width: Annotated[Sizes, *_tapering(WIDTH)] | None = None
    flange_thickness: Thicknesses | None = None
    web_thickness: Thicknesses | None = None
    root_radius: Annotated[Sizes, *_tapering(RADIUS)] | None = None
    fy: Strength | None = None
    fy_flange: Strength | None = None
    fy_web: Strength | None = None
    grade: GradeName | None = None
    grade_flange: GradeName | None = None
    grade_web: GradeName | None = None

    def at(self, side: int) -> Values:
        """What it states at its start (0) or its end (1), over its named section."""
        given = {key: getattr(self, key) for key in Part.model_fields}
        part = Part.model_construct(
            **{key: size[side] if isinstance(size, tuple) else size for key, size in given.items()}
        )
        stated = {key: value for key, value in part.stated().items() if key not in ("section", "fy", "grade")}
        return dimensions(self.section) | stated


class Segment(TaperedPart):
    """From `start` to `end`, which are by default the beam's. What it leaves out is as in `[steel]`."""

    start: Position | None = None
    end: Position | None = None
    top: TaperedPart = TaperedPart()
    bottom: TaperedPart = TaperedPart()

    def extent(self, ends: tuple[float, float]) -> tuple[float, float]:
        return ends[0] if self.start is None else self.start, ends[1] if self.end is None else self.end

    def _depths(self, steel: Steel, side: int) -> dict[str, float]:
        """Unless a half has its own, they share the depth as they do in `[steel]`."""
        whole, base = self.at(side).get("depth"), steel.resolved
        own = {}
        for half in HALVES:
            part: TaperedPart = getattr(self, half)
            if part.depth or (part.section and not whole):
                own[half] = part.at(side)["depth"] * (1 if part.depth else 0.5)
        if not whole:
            return {half: own.get(half, base.tee(half).depth) for half in HALVES}
        if len(own) == 2 and abs(sum(own.values()) - whole) > 0.01:
            cause = f"is {whole:g} mm, but the top and bottom parts add up to {sum(own.values()):g} mm"
            raise InputError([("depth", cause)])
        rest = {
            half: whole - sum(own.values()) if own else whole * base.tee(half).depth / base.depth for half in HALVES
        }
        return rest | own

    def halves(self, steel: Steel, side: int) -> dict[str, Values]:
        depths = self._depths(steel, side)
        return {
            half: steel.halves[half] | self.at(side) | getattr(self, half).at(side) | {"depth": depths[half]}
            for half in HALVES
        }


def _made_of(steel: Steel, halves: dict[str, Values]) -> Steel:
    """With the curve of `steel`."""
    parts = {
        half: Part.model_construct(
            **{key: value for key, value in values.items() if key not in ("section", "fy", "grade")}
        )
        for half, values in halves.items()
    }
    made = steel.model_copy(update=dict.fromkeys(Part.model_fields) | parts)
    if problems := made._problems():
        raise InputError(problems)
    return made


def stretch_of(steel: Steel, segment: Segment, start: float, end: float) -> Stretch:
    """A plate whose thickness tapers has, all along, the strength of its thicker end."""
    first, last = (segment.halves(steel, side) for side in (0, 1))
    sizes = "flange_thickness", "web_thickness", "depth", "flange_width"
    thickest = {half: first[half] | {key: max(first[half][key], last[half][key]) for key in sizes} for half in HALVES}
    sections = [_made_of(steel, halves).resolved for halves in (first, last)]
    own = _made_of(steel, thickest)

    def with_strengths(section: Section) -> Section:
        top, bottom = (
            replace(section.tee(half), fy_flange=own.metal(half, "flange").fy, fy_web=own.metal(half, "web").fy)
            for half in HALVES
        )
        return steel.resolved if alike(Section(top, bottom), steel.resolved) else Section(top, bottom)

    stretch = Stretch(start, end, with_strengths(sections[0]), with_strengths(sections[1]), own)
    if any((metal.family == "carbon") != (steel.metal("top", "web").family == "carbon") for metal in stretch.metals):
        raise InputError([("fy", "carbon and stainless steel follow different curves, and cannot be in one beam")])
    return stretch


def _joined(before: Stretch, after: Stretch) -> Stretch | None:
    """The one stretch that is the same as both."""
    both = before._replace(end=after.end, last=after.last)
    same = before.metals == after.metals and alike(before.last, after.first) and alike(both.at(before.end), before.last)
    return both if same else None


def _extents(
    segments: Sequence[Segment], ends: tuple[float, float], reach: tuple[float, float], least: float
) -> Iterator[tuple[int, float, float]]:
    """The number, start and end of each, from left to right."""
    reached, before = ends[0], None
    problems: Problems = []
    for i, segment in sorted(enumerate(segments), key=lambda entry: entry[1].extent(reach)):
        start, end = segment.extent(reach)
        start = next((x for x in (reached, reach[0]) if abs(start - x) <= MEETS), start)
        end = next((x for x in (ends[1], reach[1]) if abs(end - x) <= MEETS), end)
        place, gap = f"it runs from x = {start:g} to {end:g} mm", start - max(reached, reach[0])
        if start < ends[0] or end > ends[1]:
            problems.append((f"segments.{i}", f"leaves the beam: {place}, the beam from {ends[0]:g} to {ends[1]:g} mm"))
        elif end - start < least:
            problems.append((f"segments.{i}", f"must be at least {least:.3g} mm long, but {place}"))
        elif start < reached:
            problems.append(
                (f"segments.{i}", f"overlaps segments.{before}, from x = {start:g} to {min(end, reached):g} mm")
            )
        elif 0 < gap < least or 0 < reach[1] - end < least:
            x = start if 0 < gap < least else end
            problems.append((f"segments.{i}", f"leaves a sliver of [steel] at x = {x:g} mm, under {least:.3g} mm long"))
        yield i, start, end
        reached, before = max(reached, end), i
    if problems:
        raise InputError(problems)


def stretches_of(
    steel: Steel, segments: Sequence[Segment], ends: tuple[float, float], reach: tuple[float, float]
) -> list[Stretch]:
    """From end to end. `reach` is that without the steel over the outer bearings, which is like the steel beside it."""

    def plain(start: float, end: float) -> Stretch:
        return Stretch(start, end, steel.resolved, steel.resolved, steel)

    found, reached = list[Stretch](), ends[0]
    for i, start, end in list(_extents(segments, ends, reach, SLIVER * steel.resolved.depth)):
        try:
            own = stretch_of(steel, segments[i], start, end)
        except InputError as error:
            raise InputError([(f"segments.{i}.{field}", cause) for field, cause in error.problems]) from None
        over_bearing = own._replace(start=reached, end=start, last=own.first)
        found += [over_bearing if start <= reach[0] else plain(reached, start), own]
        reached = end
    if found and reached >= reach[1]:
        found.append(found[-1]._replace(start=reached, end=ends[1], first=found[-1].last))
    else:
        found.append(plain(reached, ends[1]))
    fewest: list[Stretch] = []
    for stretch in (each for each in found if each.end - each.start > SAME):
        both = _joined(fewest[-1], stretch) if fewest else None
        fewest[len(fewest) - bool(both) :] = [both or stretch]
    return fewest


def expanded(stretch: Stretch, parent: Section, gain: float) -> Stretch:
    """Once the `parent` has been cut along its web and rewelded deeper."""

    def deeper(section: Section) -> Section:
        if any(abs(section.tee(half).depth - parent.tee(half).depth) > SAME for half in HALVES):
            cause = "cannot change the depth of a beam with a [cut]; give its finished sizes and its [[openings]]"
            raise InputError([("segments", cause)])
        top, bottom = (replace(tee, depth=tee.depth + gain / 2) for tee in (section.top, section.bottom))
        return Section(top, bottom)

    return stretch._replace(first=deeper(stretch.first), last=deeper(stretch.last))
