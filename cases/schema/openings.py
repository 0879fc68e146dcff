"""The `[[openings]]` of a beam file, and the `[cut]` that makes a row of them from a parent section."""

import math
from collections.abc import Callable
from typing import Annotated, Any

from vierendeel.cases.geometry.outline import SHAPES, Flats, Hole, Ring, crosses_itself, signed_area
from vierendeel.cases.reading.limits import MAX_OPENINGS
from vierendeel.cases.reading.schema import Problems, Record, choice, quantity, whole
from vierendeel.cases.schema.steel import Position, Radius, Size, Thickness

Length = Annotated[float, quantity("length", 0, 20_000)]
Offset = Annotated[float, quantity("length", -20_000, 20_000)]
Numbers = tuple[Annotated[int, whole(0, MAX_OPENINGS)], ...]
When = Annotated[str, choice("original", "alteration")]
MOST_POINTS = 200
_SIZES: dict[str, tuple[str, ...]] = {"circular": ("diameter",), "polygon": ("points",)}
_SIZES |= dict.fromkeys(("hexagonal", "sinusoidal"), ("length", "height", "flat"))


def sizes_of(shape: str) -> tuple[str, ...]:
    """The keys that give the size of a shape."""
    return _SIZES.get(shape, ("length", "height"))


def _keyed(record: Record, keys: tuple[str, ...], needed: tuple[str, ...], kind: str) -> Problems:
    takes = f"which take {' and '.join(needed)}" if needed else "which follow from the parent's depth"
    return [
        (key, f"{'is required for' if key in needed else 'does not apply to'} {kind}, {takes}")
        for key in keys
        if (key in needed) == (getattr(record, key) is None)
    ]


class Reinforcement(Record):
    """Level flats above and below an opening. By default they run on for a quarter of its length, or 150 mm."""

    width: Size
    thickness: Thickness
    sides: Annotated[int, whole(1, 2)] = 2
    gap: Length = 0.0
    anchorage: Length | None = None
    stage: When = "original"


class Lining(Record):
    """A plate that lines an opening, centred on the web."""

    width: Size
    thickness: Thickness
    stage: When = "original"


class Opening(Record):
    """A web opening, or a row of `count` equal ones at `pitch` centres starting at `x`, less those `filled`."""

    shape: Annotated[str, choice(*SHAPES)]
    x: Position
    length: Size | None = None
    height: Size | None = None
    diameter: Size | None = None
    corner_radius: Radius = 0.0
    eccentricity: Annotated[float, quantity("length", -2_500, 2_500)] = 0.0
    count: Annotated[int, whole(1, MAX_OPENINGS)] = 1
    pitch: Size | None = None
    flat: Length | None = None
    points: tuple[tuple[Offset, Offset], ...] | None = None
    filled: Numbers = ()
    reinforcement: Reinforcement | None = None
    ring: Lining | None = None
    stage: When = "original"

    def _problems(self) -> Problems:
        keys = "diameter", "length", "height", "flat", "points"
        problems = _keyed(self, keys, sizes_of(self.shape), f"{self.shape} openings")
        if self.corner_radius and self.shape != "rectangular":
            problems.append(("corner_radius", "applies to rectangular openings only"))
        if self.length and self.height:
            if self.shape == "elongated" and self.length < self.height - 1e-6:
                problems.append(("length", "is the overall length, and must be at least the height"))
            if 2 * self.corner_radius > min(self.length, self.height) + 1e-6:
                problems.append(("corner_radius", "exceeds half the opening's height or length"))
            if (self.flat or 0) > self.length - 2:
                problems.append(("flat", "must be shorter than the length, which runs from tip to tip"))
        if self.count > 1 and self.pitch is None:
            problems.append(("pitch", "is required when count is more than 1"))
        if any(number >= self.count for number in self.filled):
            problems.append(("filled", f"the row has {self.count} openings, numbered from 0"))
        if self.points is not None and (cause := self._polygon_fault()):
            problems.append(("points", cause))
        if self.is_late and self.ring and not self.has_late_ring:
            problems.append(("ring.stage", 'must be "alteration" too, since a ring cannot line an uncut opening'))
        return problems

    @property
    def is_late(self) -> bool:
        """Whether it is cut once the held loads are on."""
        return self.stage == "alteration"

    @property
    def has_late_flats(self) -> bool:
        return self.reinforcement is not None and self.reinforcement.stage == "alteration"

    @property
    def has_late_ring(self) -> bool:
        return self.ring is not None and self.ring.stage == "alteration"

    def before_welding(self) -> "Opening":
        """Without the plates that the alteration welds on."""
        late = {"reinforcement": self.has_late_flats, "ring": self.has_late_ring}
        return self.model_copy(update={key: None for key, is_late in late.items() if is_late})

    @property
    def _corners(self) -> tuple[tuple[float, float], ...]:
        """A polygon may repeat its first point at the end."""
        points = self.points or ()
        return tuple(p for p, after in zip(points, points[1:] + points[:1]) if math.dist(p, after) > 0.05)

    def _polygon_fault(self) -> str | None:
        if not 3 <= len(self._corners) <= MOST_POINTS:
            return f"a polygon needs 3 to {MOST_POINTS} different points, as [[dx, dy], ...]"
        if crosses_itself(self._corners, 0.05):
            return "the polygon crosses or touches itself; list its corners in order around the outline"
        return "the polygon encloses no area" if abs(signed_area(list(self._corners))) < 25 else None

    def holes(self, middle: Callable[[float], float], entry: int) -> list[Hole]:
        """The single openings of this entry. `middle` gives the height at x from which the eccentricity counts."""
        length, height = self.length or self.diameter or 0.0, self.height or self.diameter or 0.0
        radius = height / 2 if self.shape in ("circular", "elongated") else self.corner_radius
        dx = dy = 0.0
        if self.points:
            xs, ys = zip(*self.points)
            length, height = max(xs) - min(xs), max(ys) - min(ys)
            dx, dy = min(xs) + length / 2, min(ys) + height / 2
        flats = None
        if plates := self.reinforcement:
            anchorage = max(length / 4, 150.0) if plates.anchorage is None else plates.anchorage
            flats = Flats(plates.width, plates.thickness, plates.sides, plates.gap, anchorage)
        ring = Ring(self.ring.width, self.ring.thickness) if self.ring else None
        points = tuple((x - dx, y - dy) for x, y in self._corners)
        places = [self.x + i * (self.pitch or 0) for i in range(self.count) if i not in self.filled]
        centres = [(x + dx, middle(x) + self.eccentricity + dy) for x in places]
        sizes = length, height, radius, entry, self.flat or 0.0, points, flats, ring
        return [Hole(self.shape, x, y, *sizes) for x, y in centres]


# Flat edge and run of a slope, over the parent's depth (Grünbauer's tables of castellated beams)
CASTELLATED = {"peiner": (0.5, 0.25), "anglo-saxon": (0.25, 0.29)}
_CUT_SIZES = {"cellular": ("diameter", "pitch"), "sinusoidal": ("height", "flat", "pitch")}


class Cut(Record):
    """The section of `[steel]`, cut along its web and rewelded deeper, with as many openings as the span holds."""

    pattern: Annotated[str, choice(*CASTELLATED, *_CUT_SIZES)]
    diameter: Size | None = None
    height: Size | None = None
    flat: Size | None = None
    pitch: Size | None = None
    end_post: Size | None = None
    filled: Numbers = ()

    def _problems(self) -> Problems:
        keys = "diameter", "height", "flat", "pitch"
        problems = _keyed(self, keys, _CUT_SIZES.get(self.pattern, ()), f"{self.pattern} cuts")
        if self.pitch and self.diameter and not self.diameter + 2 <= self.pitch < 2 * self.diameter:
            problems.append(("pitch", "must lie between one and two diameters for the cells to be cut from one web"))
        if self.pitch and self.flat and self.pitch < 2 * self.flat + 4:
            problems.append(("pitch", "must exceed twice the flat, since a post is as wide as the flat"))
        return problems

    def gain(self, parent: float) -> float:
        """How much deeper than its parent the beam is."""
        if self.diameter and self.pitch:
            return math.sqrt(self.diameter**2 - (self.pitch - self.diameter) ** 2) / 2
        return (self.height or parent) / 2

    def row(self, parent: float, span: float) -> Opening | None:
        """Centred on the span, with end posts of at least half an opening's height; None if not one opening fits."""
        sizes: dict[str, Any]
        if self.diameter and self.pitch:
            pitch, length = self.pitch, self.diameter
            height, sizes = length, {"shape": "circular", "diameter": length}
        else:
            flat, run = (share * parent for share in CASTELLATED.get(self.pattern, (0, 0)))
            flat, height = self.flat or flat, self.height or parent
            pitch = self.pitch or 2 * (flat + run)
            length, shape = pitch - flat, "hexagonal" if run else "sinusoidal"
            sizes = {"shape": shape, "length": length, "height": height, "flat": flat}
        count = math.floor((span - 2 * (self.end_post or height / 2) - length) / pitch + 1e-9) + 1
        first = (span - (count - 1) * pitch) / 2
        return Opening(**sizes, x=first, count=count, pitch=pitch, filled=self.filled) if count > 0 else None
