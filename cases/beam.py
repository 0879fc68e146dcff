"""The immutable description of a beam, read by the methods and the FE model alike."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any

from pydantic import Field, field_serializer

from vierendeel.cases import curves
from vierendeel.cases.beam_ends import Connection, Cope, Hanging, Notch, notched
from vierendeel.cases.cautions import cautions_of
from vierendeel.cases.checks import SHORT, is_short, layout_problems
from vierendeel.cases.combinations import Combination, named, naming_problems
from vierendeel.cases.conditions import ResidualStress, StatedShape, Temperature
from vierendeel.cases.loads import Load, negligible
from vierendeel.cases.longitudinals import Longitudinal
from vierendeel.cases.mirror import mirror_image
from vierendeel.cases.openings import Cut, Length, Opening
from vierendeel.cases.outline import LEAST_WEB, ROUND_OFF, Hole, touch
from vierendeel.cases.profile import Profile
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.paths import set_path, split_path
from vierendeel.cases.reading.schema import (
    Problems,
    Record,
    choice,
    grade_notes,
    has_unit,
    key_spelling,
    quantity,
    with_unit,
)
from vierendeel.cases.section import Plate, Section
from vierendeel.cases.segments import Segment, expanded, stretches_of
from vierendeel.cases.settings import Analysis, Brace, Factors, Stiffener
from vierendeel.cases.slab import Slab, Studs, stud_resistance
from vierendeel.cases.steel import PLATES, Position, Size, Steel

Fixity = Annotated[str, choice("pinned", "fixed", "free")]
Restraint = Annotated[str, choice("top-flange", "supports-and-loads", "supports", "both-flanges")]
SPAN = quantity("length", 500, 100_000)
AT_THE_END = "the end of the beam"
ON_SUPPORT = 0.05  # mm, within which a point load goes straight into a support


class Beam(Record):
    """A steel or composite beam with its loads and settings. Plain numbers are N, mm and MPa.

    The file's key `ends` is the attribute `fixity`.
    """

    name: str = "beam"
    span: Annotated[float, SPAN]
    overhang: tuple[Length, Length] = (0.0, 0.0)
    support_bearing: Size | None = None
    fixity: tuple[Fixity, Fixity] = Field(default=("pinned", "pinned"), alias="ends")
    end_warping: Annotated[str, choice("free", "fixed")] = "free"
    inner_supports: tuple[Position, ...] = ()
    lateral_restraint: Restraint = "top-flange"
    units: Annotated[str, choice("si", "us")] = "si"
    source: str = ""
    inferred: tuple[str, ...] = ()
    steel: Steel
    segments: tuple[Segment, ...] = ()
    level: Annotated[str, choice("top", "bottom", "centre")] = "top"
    notches: tuple[Notch, ...] = ()
    connections: tuple[Connection, ...] = ()
    cut: Cut | None = None
    openings: tuple[Opening, ...] = ()
    slab: Slab | None = None
    studs: Studs | None = None
    loads: tuple[Load, ...]
    combinations: tuple[Combination, ...] = ()
    stiffeners: tuple[Stiffener, ...] = ()
    longitudinal_stiffeners: tuple[Longitudinal, ...] = ()
    braces: tuple[Brace, ...] = ()
    residual_stress: ResidualStress | None = None
    imperfections: tuple[StatedShape, ...] = ()
    temperature: Temperature | None = None
    analysis: Analysis = Analysis()
    factors: Factors = Factors()

    def __init__(self, /, **data: Any) -> None:
        if notes := grade_notes(data):
            key = next((key for key in data if key_spelling(key) == "inferred"), "inferred")
            if isinstance(given := data.get(key) or [], list | tuple):
                fields = tuple(note.partition(" ")[0] for note in notes)
                data[key] = [*(line for line in given if not str(line).startswith(fields)), *notes]
        super().__init__(**data)
        if is_short(self) and not has_unit(next(data[key] for key in data if key_spelling(key) == "span")):
            cause = f"{self.span:g} mm is less than {SHORT:g} times the depth of {self.mean_depth:g} mm"
            raise InputError([("span", f'{cause}. If it is meant, give it with its unit: "{self.span:g} mm"')])

    @field_serializer("span", when_used="json")
    def _written_span(self, span: float) -> float | str:
        return with_unit(span, "length") if is_short(self) else SPAN.written(span)

    def _problems(self) -> Problems:
        problems = layout_problems(self)
        if self.combinations:
            problems += naming_problems(self.combinations, self.loads)
        for i, combination in enumerate(() if problems else self.combinations):
            try:
                self.under(combination.name)
            except InputError as error:
                problems += [(f"combinations.{i}", f"in '{combination.name}', {cause}") for _, cause in error.problems]
        return problems

    def under(self, name: str) -> "Beam":
        """The ordinary beam of one of its combinations."""
        return Beam(**named(self.combinations, name).applied_to(self.to_dict(), self.loads))

    def replace(self, changes: Mapping[str, Any]) -> "Beam":
        """A checked copy with dotted keys changed, as in `{"openings.0.height": 300}`. None removes a key."""
        data = self.to_dict()
        for path, value in changes.items():
            if split_path(Beam, path) == ["analysis", "strain_limit"]:  # in a file it would change the other limit too
                analysis = data.setdefault("analysis", {})
                analysis.setdefault("flange_stretch_limit", self.analysis.flange_stretch_limit)
            set_path(Beam, data, path, value)
        return Beam(**data)

    @property
    def bare(self) -> "Beam":
        """The steel without its slab."""
        return self._without_slab if self.slab else self

    @cached_property
    def _without_slab(self) -> "Beam":
        return self.model_copy(update={"slab": None, "studs": None})

    @cached_property
    def profile(self) -> Profile:
        """The finished plates, before any notch: those of `[steel]` and of the segments, made deeper by a cut."""
        reach = max(self.ends[0], -self.overhang[0]), min(self.ends[1], self.span + self.overhang[1])
        stretches = stretches_of(self.steel, self.segments, self.ends, reach)
        if self.cut:
            stretches = [
                expanded(each, self.steel.resolved, self.cut.gain(self.steel.resolved.depth)) for each in stretches
            ]
        return Profile.levelled(stretches, self.level)

    @property
    def section(self) -> Section:
        """Of a beam that has only one."""
        if not self.profile.uniform:
            raise InputError([("segments", "the section changes along this beam, so ask for beam.section_at(x)")])
        return self.profile.deepest

    @property
    def is_prismatic(self) -> bool:
        """Whether `section_at` gives the same everywhere."""
        return self.profile.uniform and not self.notches

    def section_at(self, x: float) -> Section:
        """With its notches, and without its openings. At a step, the side that is weaker in bending."""
        return notched(self.profile.at(x), [cope for cope in self.copes if cope.covers(x)])

    def changes(self, count: int) -> list[float]:
        """The joints, the inner ends of the notches, and this many even steps along each taper."""
        return [*self.profile.samples(count), *(cope.x for cope in self.copes)]

    @cached_property
    def copes(self) -> tuple[Cope, ...]:
        return tuple(cope for i, notch in enumerate(self.notches) for cope in notch.copes(self.profile, self.span, i))

    def flange_extent(self, half: str) -> tuple[float, float]:
        """Where the "top" or "bottom" flange starts and ends."""
        cut = {cope.outwards: cope.x for cope in self.copes if cope.half == half}
        return cut.get(-1, self.ends[0]), cut.get(1, self.ends[1])

    @cached_property
    def hangings(self) -> tuple[Hanging, ...]:
        places = [0.0 if each.end == "left" else self.span for each in self.connections]
        return tuple(
            each.hanging(x, self.profile.at(x), self.section_at(x), i)
            for i, (each, x) in enumerate(zip(self.connections, places))
        )

    def hanging_at(self, x: float) -> Hanging | None:
        """The connection that is the support at x."""
        return next((each for each in self.hangings if each.x == x), None)

    @cached_property
    def depth(self) -> float:
        """The greatest, which is also the height of the top of the steel."""
        return self.profile.deepest.depth

    @cached_property
    def mean_depth(self) -> float:
        """The length to which meshes and gauges are scaled."""
        return self.profile.mean(lambda section: section.depth)

    @cached_property
    def _end_centroids(self) -> tuple[float, float]:
        return self.profile.sections[0].centroid, self.profile.sections[-1].centroid

    def axis(self, x: float) -> float:
        """The height of the straight line through the centroids of the two ends, along which an axial force acts."""
        return self._end_centroids[0] + self.axis_slope * (x - self.ends[0])

    @property
    def axis_slope(self) -> float:
        return (self._end_centroids[1] - self._end_centroids[0]) / (self.ends[1] - self.ends[0])

    @property
    def parent_depth(self) -> float | None:
        return self.steel.resolved.depth if self.cut else self.steel.parent_depth

    @cached_property
    def ends(self) -> tuple[float, float]:
        """Where the steel starts and ends. It covers the bearings of its supports."""
        off_flange = {each.end for each in self.connections}
        bearings = (
            0.0 if side in off_flange or fixity == "free" else self.support_bearing or 0.0
            for side, fixity in zip(("left", "right"), self.fixity)
        )
        left, right = (max(length * (length > 0.5), bearing / 2) for length, bearing in zip(self.overhang, bearings))
        return 0.0 - left, self.span + right

    @cached_property
    def supports(self) -> tuple[float, ...]:
        """From left to right."""
        return self.fixed_ends if self.is_cantilever else (0.0, *sorted(self.inner_supports), self.span)

    @cached_property
    def spans(self) -> tuple[tuple[float, float], ...]:
        """From each support to the next, or to the tip of a cantilever."""
        return tuple(pairwise((0.0, *sorted(self.inner_supports), self.span)))

    @property
    def is_cantilever(self) -> bool:
        return "free" in self.fixity

    @property
    def sag_place(self) -> float:
        """Where its deflection is reported: at mid-span, or at the tip of a cantilever."""
        return (0.0, self.span)[self.fixity.index("free")] if self.is_cantilever else self.span / 2

    @property
    def fixed_ends(self) -> tuple[float, ...]:
        """The positions of the ends that cannot turn in the plane of the web."""
        return tuple(x for x, end in zip((0.0, self.span), self.fixity) if end == "fixed")

    @property
    def unwarped_ends(self) -> tuple[float, ...]:
        """The positions of the outer supports at which the flanges cannot turn on plan."""
        return tuple(x for x in (0.0, self.span) if self.end_warping == "fixed" and x in self.supports)

    @property
    def simply_supported(self) -> bool:
        return not self.inner_supports and not self.fixed_ends

    @property
    def determinate(self) -> bool:
        return self.simply_supported or self.is_cantilever

    def from_support(self, x: float) -> float:
        return min(abs(x - support) for support in self.supports)

    def braced(self, flange: str) -> list[float] | None:
        """Where the "top" or "bottom" flange is held sideways, the slab aside; None if it is held all along."""
        if self.lateral_restraint in (f"{flange}-flange", "both-flanges"):
            return None
        loads = self.point_loads if self.lateral_restraint == "supports-and-loads" else []
        return sorted({*self.supports, *loads, *(brace.x for brace in self.braces if brace.flange in (flange, "both"))})

    def _mid_depth(self, x: float) -> float:
        return self.profile.at(x).middle

    @cached_property
    def holes(self) -> tuple[Hole, ...]:
        """Every single opening, from left to right and then upwards. Results number them in this order, from 0."""
        holes = [hole for i, entry in enumerate(self.openings) for hole in entry.holes(self._mid_depth, i)]
        try:
            row = self.cut and self.cut.row(self.steel.resolved.depth, self.span)
        except InputError as error:
            raise InputError([(f"cut.{field}", cause) for field, cause in error.problems]) from None
        holes += row.holes(lambda x: self.profile.at(x).seam, -1) if row else []
        return tuple(sorted(holes, key=lambda hole: (hole.x, hole.y)))

    @cached_property
    def broken_holes(self) -> tuple[Hole, ...]:
        """Those that an end, a connection or a notch cuts, or all but cuts."""
        near, lines = LEAST_WEB - ROUND_OFF, (*self.ends, *(each.x for each in self.hangings))
        return tuple(
            hole
            for hole in self.holes
            if any(hole.left - near < x < hole.right + near for x in lines)
            or any(touch(hole.outline, cope.outline, near) for cope in self.copes)
        )

    @property
    def one_sided(self) -> bool:
        """Whether a plate stands on one side of the web only."""
        sides = [hole.reinforcement.sides for hole in self.holes if hole.reinforcement]
        return 1 in (*sides, *(each.sides for each in self.longitudinal_stiffeners))

    @cached_property
    def posts(self) -> tuple[tuple[int, int], ...]:
        """The two openings beside each web post: neighbours along the span, with no third one in their way."""
        found, holes = [], self.holes
        for i, left in enumerate(holes):
            later = [j for j in range(i + 1, min(i + 8, len(holes))) if holes[j].left > left.right]
            found += [(i, min(later, key=lambda j: holes[j].left))] if later else []
        return tuple(found)

    def centres_beside(self, post: int) -> tuple[float, float]:
        """The centres of the two openings beside a post."""
        left, right = self.posts[post]
        return self.holes[left].x, self.holes[right].x

    def post_widths(self, opening: int) -> list[float]:
        """Of the posts beside an opening."""
        return [self.holes[j].left - self.holes[i].right for i, j in self.posts if opening in (i, j)]

    @cached_property
    def narrow_posts(self) -> tuple[tuple[int, int], ...]:
        """The posts that can fail on their own: narrower than the beam is deep, between openings that weaken it."""
        found = []
        for i, j in self.posts:
            left, right = self.holes[i], self.holes[j]
            depth = self.profile.at((left.right + right.left) / 2).depth
            if min(left.height, right.height) > depth / 5 and right.left - left.right < depth:
                found.append((i, j))
        return tuple(found)

    def stacked(self, hole: Hole) -> bool:
        """Whether another opening shares part of this one's length."""
        return any(other is not hole and other.left < hole.right and hole.left < other.right for other in self.holes)

    @property
    def watched(self) -> list[int]:
        """The openings whose Δ can meet the criterion: the one named, or else all."""
        return list(range(len(self.holes))) if self.analysis.opening is None else [self.analysis.opening]

    @property
    def longest(self) -> int | None:
        """The watched opening with the greatest l_o, which stands for the beam before anything is solved."""
        return max(self.watched, key=lambda i: round(self.holes[i].equivalent_length, 6), default=None)

    def stands_on_support(self, load: Load) -> bool:
        return load.x is not None and self.from_support(load.x) <= ON_SUPPORT

    @cached_property
    def negligible_loads(self) -> list[Load]:
        """Those too small to matter, which would still bring a stiffener, a restraint or a refusal with them.

        A held load is set beside the strength of the section, and one that grows beside the others that do.
        """
        loads = [load for load in self.loads if not self.stands_on_support(load)]
        growing, held = [load for load in loads if self.grows(load)], [load for load in loads if not self.grows(load)]
        strength = min(section.rough_moment for section in self.profile.sections)
        all_growing = sum(load.nominal_moment(self.ends, self.depth) for load in growing)
        found = negligible(held, self.ends, self.depth, strength)
        return found + negligible(growing, self.ends, self.depth, all_growing)

    @cached_property
    def carried_loads(self) -> list[Load]:
        """The loads that neither stand on a support nor are negligible."""
        return [load for load in self.loads if not self.stands_on_support(load) and load not in self.negligible_loads]

    def group_of(self, load: Load) -> str:
        """Its group in `cases.history`. Before the search for a critical temperature, all loads grow to one."""
        if load.stage == "construction":
            return "construction"
        if load.stage == "steel":
            return "steel" if self.slab else "held"
        return "held" if load.held and self.analysis.find == "load" else "growing"

    def grows(self, load: Load) -> bool:
        """Whether the load factor multiplies it."""
        return self.group_of(load) == "growing"

    @property
    def growing_loads(self) -> list[Load]:
        return list(filter(self.grows, self.carried_loads))

    @property
    def held_loads(self) -> list[Load]:
        """Those that are on when the others start to grow."""
        return [load for load in self.carried_loads if self.group_of(load) in ("steel", "held")]

    def has_load(self, kind: str) -> bool:
        return any(load.kind == kind for load in self.carried_loads)

    def level_of(self, load: Load, x: float | None = None) -> float:
        """The height at which a transverse load acts on the steel, at x or else at its own middle.

        "top" and "bottom" are the flanges' mid-planes, and a number is measured from the underside there.
        """
        x = sum(load.extent(self.ends)) / 2 if x is None else x
        if isinstance(load.height, float):
            return self.profile.at(x).underside + load.height
        section = self.section_at(x)
        low, high = section.flange_levels
        return {"bottom": low, "shear-centre": section.shear_centre}.get(load.height or "top", high)

    def lever_share(self, load: Load, x: float | None = None) -> float:
        """The share of a transverse load that the top flange must take, with the rest below, to act at its level."""
        low, high = self.section_at(sum(load.extent(self.ends)) / 2 if x is None else x).flange_levels
        return (self.level_of(load, x) - low) / (high - low)

    def top_share(self, load: Load) -> float:
        """The share of a transverse load that bears on the top flange. The bottom has the rest."""
        return min(max(self.lever_share(load), 0.0), 1.0)

    def heated(self, hottest: float, like: Temperature | None) -> "Beam":
        """With its hottest plate at this temperature, and the others in proportion to those of `like`, or as hot."""
        return self.model_copy(update={"temperature": like.scaled_to(hottest) if like else Temperature(steel=hottest)})

    def _law(self, steel: Steel, half: str, plate: str) -> curves.Law:
        metal = steel.metal(half, plate)
        if not self.temperature:
            return steel.law(metal)
        return curves.heated(steel.E, metal.fy, self.temperature.of("web" if plate == "web" else f"{half}_flange"))

    @cached_property
    def laws(self) -> list[curves.Law]:
        """The steel of every plate at its temperature: the four of PLATES, for each stretch of the profile in turn."""
        return [self._law(each.steel, *plate) for each in self.profile.stretches for plate in PLATES]

    def plate_number(self, half: str, plate: str, x: float) -> int:
        """Its place in `laws`."""
        return len(PLATES) * self.profile.stretches.index(self.profile.stretch_at(x)) + PLATES.index((half, plate))

    def law(self, half: str, plate: str, x: float | None = None) -> curves.Law:
        """Of the "flange" or "web" of the "top" or "bottom" half, at x or else at mid-span."""
        return self.laws[self.plate_number(half, plate, self.span / 2 if x is None else x)]

    @property
    def strain_limit(self) -> float:
        """The file's limit on plastic strain, or else that of the least ductile plate."""
        return self.analysis.stated_strain or min(law.strain_limit for law in self.laws)

    @cached_property
    def point_loads(self) -> list[float]:
        """Distinct positions of the point loads."""
        return sorted({load.x for load in self.carried_loads if load.x is not None})

    def stiffener_at(self, x: float, thickness: float | None = None, width: float | None = None) -> Plate:
        """By default it is as thick and as wide as the smaller flange there."""
        tees = [tee for section in self.profile.sides(x) for tee in (section.top, section.bottom)]
        smaller = min(tees, key=lambda tee: tee.flange_area)
        return Plate(x, thickness or smaller.flange_thickness, width or min(tee.flange_width for tee in tees))

    @cached_property
    def plates(self) -> tuple[Plate, ...]:
        """Listed stiffeners, and the automatic ones at bearings and point loads wherever they fit."""
        plates = [self.stiffener_at(each.x, each.thickness, each.width) for each in self.stiffeners]
        bearings = [x for x in self.supports if not self.hanging_at(x)]
        for x in (*bearings, *self.point_loads) if self.analysis.auto_stiffeners else ():
            plate = self.stiffener_at(x)
            if self.clash(plate, []) == AT_THE_END:  # it moves there, so that a hair of overhang does not remove it
                plate = self.stiffener_at(min(self.ends, key=lambda end: abs(end - x)))
            if self.clash(plate, plates) is None and not any(hole.left < plate.x < hole.right for hole in self.holes):
                plates.append(plate)
        return tuple(sorted(plates, key=lambda plate: plate.x))

    def plate_at(self, x: float) -> Plate | None:
        """The stiffener that a force at x bears on."""
        return next((plate for plate in self.plates if abs(plate.x - x) <= plate.thickness / 2 + 1), None)

    def faces(self, plate: Plate) -> tuple[float, float]:
        """Both faces of a stiffener, kept inside the beam."""
        left = min(max(plate.x - plate.thickness / 2, self.ends[0]), self.ends[1] - plate.thickness)
        return left, left + plate.thickness

    def clash(self, plate: Plate, others: list[Plate]) -> str | None:
        """What a stiffener would run into, if anything. One at the very end may close an opening that is cut there."""
        left, right = self.faces(plate)
        for hole in self.holes:
            closes = plate.x in self.ends and hole.left < plate.x < hole.right
            if left - 1 < hole.right and right + 1 > hole.left and not closes:
                return f"the opening at x = {hole.x:g} mm"
        for cope in self.copes:
            corner = sorted((cope.x, cope.x + cope.outwards * cope.radius))
            if left - 1 < corner[1] and right + 1 > corner[0]:
                return f"the corner of the notch at x = {cope.x:g} mm"
        for other in others:
            if left - 1 < self.faces(other)[1] and right + 1 > self.faces(other)[0]:
                return f"the stiffener at x = {other.x:g} mm"
        start, end = self.ends
        if start < plate.x < end and (left < start + 1 or right > end - 1):
            return AT_THE_END
        return None

    @cached_property
    def slab_pieces(self) -> list[tuple[float, float]]:
        """The slab acts only where there is a top flange."""
        start, end = self.flange_extent("top")
        pieces = self.slab.pieces(self.ends) if self.slab else []
        return [(max(a, start), min(b, end)) for a, b in pieces if b > start and a < end]

    def piece_at(self, x: float) -> tuple[float, float]:
        """The ends of the piece of slab at x, or else of the steel."""
        return next(((a, b) for a, b in self.slab_pieces if a - 1e-6 <= x <= b + 1e-6), self.ends)

    def effective_width(self, x: float) -> float:
        """b_eff of the slab at x, by SCI P355 as in Panedpojaman (2018), Eq. 14; zero for bare steel."""
        length = self.sagging_length_at(x)
        from_support = min(self.from_support(x), length / 4) if 0 < x < self.span else 0.0
        return min(3 * length / 16 + from_support / 4, self.slab.width) if self.slab else 0.0

    def span_at(self, x: float) -> tuple[float, float]:
        """The one of `spans` that x is in. An overhang counts with the span beside it."""
        return next((span for span in self.spans if x <= span[1]), self.spans[-1])

    def sagging_length_at(self, x: float) -> float:
        """L_e of the span at x, less 15 % for each end that is continuous or fixed (EN 1994-1-1, Figure 5.1)."""
        start, end = self.span_at(x)
        if self.is_cantilever:
            return 2 * self.span
        continuous_ends = {start, end} & {*self.inner_supports, *self.fixed_ends}
        return (end - start) * (1 - 0.15 * len(continuous_ends))

    def plain_width(self, x: float) -> float:
        """The effective width of the slab over the plain section of the span at x (EN 1994-1-1, 5.4.1.2)."""
        return min(self.sagging_length_at(x) / 4, self.slab.width) if self.slab else 0.0

    @cached_property
    def stud_rows(self) -> tuple[float, ...]:
        """Positions of the rows of studs that have slab around them."""
        rows, pieces = self.studs.rows(self.ends) if self.studs else [], self.slab_pieces
        return tuple(x for x in rows if any(a - 1e-6 <= x <= b + 1e-6 for a, b in pieces))

    @cached_property
    def stud_patches(self) -> tuple[tuple[float, float], ...]:
        """The length of slab that each row acts on."""
        half, pieces = self.analysis.stud_patch / 2, map(self.piece_at, self.stud_rows)
        return tuple((max(x - half, start), min(x + half, end)) for x, (start, end) in zip(self.stud_rows, pieces))

    @cached_property
    def stud_resistance(self) -> float:
        """Unfactored resistance of one stud in N; zero for bare steel."""
        return stud_resistance(self.studs, self.slab) if self.studs and self.slab else 0.0

    @cached_property
    def stud_pitch(self) -> float | None:
        """The spacing of rows that run evenly from one end of the beam to the other, however they were given."""
        rows = self.studs.rows(self.ends) if self.studs and self.flange_extent("top") == self.ends else []
        pitch = (rows[-1] - rows[0]) / (len(rows) - 1) if len(rows) > 1 else 0.0
        even = pitch and all(abs(b - a - pitch) < 0.5 for a, b in pairwise(rows))
        return pitch if even and max(rows[0] - self.ends[0], self.ends[1] - rows[-1]) < pitch + 0.5 else None

    def rows_between(self, start: float, end: float) -> float:
        """Rows of studs between two positions: length over `stud_pitch`, not rounded, or else a count.

        In a count, a row within half a millimetre of either position is half inside, unless the beam ends there.
        """
        if self.stud_pitch:
            return (end - start) / self.stud_pitch
        edges = [edge for edge in (start, end) if self.ends[0] < edge < self.ends[1]]
        inside = (x for x in self.stud_rows if start - 0.5 < x < end + 0.5)
        return sum(0.5 if any(abs(x - edge) < 0.5 for edge in edges) else 1.0 for x in inside)

    def connection_to(self, x: float, whole_rows: bool = False, hogging_at: Sequence[float] = ()) -> float:
        """Unfactored resistance of the studs from x to the nearer end of its span or of its piece of slab, in N.

        The studs of an overhang count, unless the support beside it is among `hogging_at`.
        """
        stops = *self.inner_supports, *self.fixed_ends, *hogging_at
        for start, end in self.slab_pieces:
            if self.studs and start <= x <= end:
                start = max([start, *(stop for stop in stops if stop <= x)])
                end = min([end, *(stop for stop in stops if stop >= x)])
                rows = min(self.rows_between(start, x), self.rows_between(x, end))
                return (int(rows + 1e-3) if whole_rows else rows) * self.studs.per_row * self.stud_resistance
        return 0.0

    @property
    def imperfection(self) -> float:
        """Largest amplitude of a buckling mode that is chosen as the shell model's initial shape, in mm."""
        return self.depth / 500 if self.analysis.imperfection is None else self.analysis.imperfection

    @property
    def cautions(self) -> list[str]:
        """Input that is accepted, but is probably not what was meant."""
        return list(cautions_of(self))

    def mirrored(self) -> "Beam":
        """The same beam seen from the other side."""
        return Beam(**mirror_image(self))
