"""The web as a row of blocks, for plain rectangles, circles and slots that stand one after another.

Blocks pay here: their elements are undistorted and can be long, so they need far fewer equations for the same error
than a free mesh does. They also need no gmsh.

Vertical stations, all with the same number of nodes, divide the web. Between two stations lies plain web, the two
tees of a sharp-cornered opening, or a ring of four blocks around a rounded one. The layout has no preferred
direction, so a mirrored beam has the mirrored mesh.
"""

import math
from itertools import pairwise

import numpy as np

from vierendeel.cases.geometry.outline import ROUNDED_RECTANGLES, Hole
from vierendeel.meshes.blocks import Block, points
from vierendeel.meshes.features import TEE_ROWS, Features
from vierendeel.meshes.grading import refuse_if_large
from vierendeel.meshes.web_outline import WebOutline

RING_ROWS = 4
QUARTER_SEGMENTS = 8  # along a quarter of a full circle


def suits(outline: WebOutline) -> bool:
    beam = outline.beam
    if outline.kinks or outline.cuts or outline.longitudinals or beam.connections:
        return False
    plain = all(hole.shape in ROUNDED_RECTANGLES and not hole.reinforcement for hole in beam.holes)
    return plain and all(b.left > a.right + 1 for a, b in pairwise(beam.holes))


class BlockWeb:
    def __init__(self, outline: WebOutline, features: Features) -> None:
        beam = self.beam = outline.beam
        self.floor, self.ceiling, self.lines = outline.floor.at, outline.ceiling.at, outline.lines
        self.features, self.grading = features, features.grading
        self.depth, self.corner = beam.mean_depth, features.corner
        self.post = dict.fromkeys(beam.holes, math.inf)  # the width of the narrower post beside each opening
        for a, b in pairwise(beam.holes):
            self.post |= {hole: min(self.post[hole], b.left - a.right) for hole in (a, b)}
        needs = [
            len(self._side(hole)[0] if hole.radius else self._sharp_levels(hole, hole.x)) - 1 for hole in beam.holes
        ]
        for hole in (hole for hole in beam.holes if hole.radius):  # a post that buckles needs more rows than a tee
            narrow = self.post[hole] < 0.45 * hole.height
            needs.append(self.grading.count(14 if narrow else 10 if 3 * hole.radius > hole.height else 12))
        self.rows = max([*needs, self.grading.count(self.depth / features.across)])
        self.panels = {self._extent(i): hole for i, hole in enumerate(beam.holes)}
        self.stations = self._stations()

    def corners(self) -> np.ndarray:
        """(cells, 4, 2)."""
        fine = [(x, self.depth / 8) for x in self.lines]
        for ends, hole in self.panels.items():
            fine += [(x, self.depth / 10 if hole.radius else self._corner_size(hole)) for x in ends]
        blocks = []
        for left, right in pairwise(sorted(self.stations)):
            opening = self.panels.get((left, right))
            if opening is None:
                x = self.features.along(left, right, fine)
                blocks.append(Block.strip(x, self.stations[left], self.stations[right]))
            else:
                blocks += self._ring(opening, left, right) if opening.radius else self._tees(opening, left, right)
        refuse_if_large(sum(block.cells for block in blocks))
        return np.concatenate([block.corners() for block in blocks])

    def _mean_stem(self, hole: Hole) -> float:
        return float(self.ceiling(hole.x) - self.floor(hole.x) - hole.height) / 2

    def _least_stem(self, hole: Hole) -> float:
        ends = np.array([hole.left + hole.radius, hole.right - hole.radius])
        return float(min(hole.bottom - self.floor(ends).max(), self.ceiling(ends).min() - hole.top))

    def _extent(self, index: int) -> tuple[float, float]:
        """Where an opening's own blocks start and end. A ring takes all the room there is, or leaves a fair strip."""
        holes, hole = self.beam.holes, self.beam.holes[index]
        if not hole.radius:
            return round(hole.left, 7), round(hole.right, 7)
        wish = max(self._mean_stem(hole), 0.15 * hole.height)
        ends = []
        for side, edge in ((-1, hole.left), (1, hole.right)):
            room = min(side * (x - edge) for x in self.lines if side * (x - edge) > 0)
            if 0 <= index + side < len(holes):
                other = holes[index + side]
                gap = side * ((other.left if side > 0 else other.right) - edge)
                if gap < room:  # two like rings share a station; unlike ones need a strip to join their nodes
                    sizes = ((each.radius, each.y, each.height) for each in (hole, other))
                    alike = math.dist(*sizes) < 0.5
                    room = gap / 2 if alike else min(gap / 3 if other.radius else gap / 2, wish)
            ends.append(round(edge + side * (room if room < 1.6 * wish else wish), 7))
        return ends[0], ends[1]

    def _stations(self) -> dict[float, np.ndarray]:
        """Node heights on each station: those the adjoining openings ask for, and a blend of them in between."""
        wishes: dict[float, list[np.ndarray]] = {}
        panels = {}
        for ends, hole in self.panels.items():
            left, right = (next((x for x in (*self.lines, *wishes) if abs(x - end) < 1e-4), end) for end in ends)
            panels[left, right] = hole
            for x in (left, right):
                levels = self._ring_levels(hole, x) if hole.radius else self._sharp_levels(hole, x, self.rows)
                wishes.setdefault(x, []).append(levels)
        self.panels = panels
        known = {x: np.mean(wishes[x], axis=0) for x in sorted(wishes)}
        shares = {x: (levels - levels[0]) / np.ptp(levels) for x, levels in known.items()}
        shares = shares or {0.0: np.linspace(0, 1, self.rows + 1)}
        columns = np.array(list(shares.values())).T
        blends = {x: np.array([np.interp(x, list(shares), row) for row in columns]) for x in self.lines}
        return {x: (1 - blend) * self.floor(x) + blend * self.ceiling(x) for x, blend in blends.items()} | known

    def _corner_size(self, hole: Hole) -> float:
        stem, in_post = self._least_stem(hole), float(self.features.in_post(self.post[hole]))
        return min(self.corner, max(stem / TEE_ROWS, self.corner / 2), hole.length / 6, hole.height / 4, in_post)

    def _stem(self, edge: float, flange: float) -> np.ndarray:
        """Node heights from the edge of an opening to a flange."""
        largest = min(abs(flange - edge) / (TEE_ROWS - 0.5), self.features.across)
        return self.grading.line(edge, flange, [(edge, min(0.8 * self.corner, 0.7 * largest))], largest)

    def _stems(self, hole: Hole, x: float) -> tuple[np.ndarray, np.ndarray]:
        """The rising node heights of the two tees at x. They are spaced as at the opening's centre."""
        found = []
        for edge, flange in ((hole.bottom, self.floor), (hole.top, self.ceiling)):
            at_centre = self._stem(edge, float(flange(hole.x))) - edge
            found.append(edge + at_centre * (flange(x) - edge) / at_centre[-1])
        return found[0][::-1], found[1]

    def _sharp_levels(self, hole: Hole, x: float, rows: int | None = None) -> np.ndarray:
        below, above = self._stems(hole, x)
        fine = [(y, 1.3 * self._corner_size(hole)) for y in (hole.bottom, hole.top)]
        count = rows and rows - (len(below) + len(above) - 2)
        side = self.grading.line(hole.bottom, hole.top, fine, 1.6 * self.features.across, 0.6, count)
        return np.concatenate((below[:-1], side, above[1:]))

    def _tees(self, hole: Hole, left: float, right: float) -> list[Block]:
        size = self._corner_size(hole)
        x = self.grading.line(
            left, right, [(left, size), (right, size)], min(self.depth / 6, self.features.length), 0.3
        )
        return [Block.strip(x, west, east) for west, east in zip(self._stems(hole, left), self._stems(hole, right))]

    def _arc(
        self, radius: float, half: float, count: int | None, largest: float, middle: float = math.inf
    ) -> tuple[np.ndarray, ...]:
        """One side of a rounded rectangle, between the middles of two corners.

        `middle` is the size there. Returns the coordinate along the side, the inward offset from it, and the distance
        to the nearer corner.
        """
        straight, bend = half - radius, math.pi * radius / 4
        reach = straight + bend
        size = min(max(2 * bend / QUARTER_SEGMENTS, 0.8 * self.corner), 2 * bend / QUARTER_SEGMENTS * 2.5)
        size = max(size, 0.5 * self.corner)
        fine = [(s * d, size) for s in (-1, 1) for d in np.linspace(straight, reach, 9)]
        if straight < 0.5:
            fine, largest = [], min(2 * reach / QUARTER_SEGMENTS, largest)
        s = self.grading.line(-reach, reach, [*fine, (0.0, middle)], largest, 0.2 if middle < size else 0.3, count)
        angle = np.maximum(np.abs(s) - straight, 0) / radius
        along = np.sign(s) * (np.minimum(np.abs(s), straight) + radius * np.sin(angle))
        return along, radius * (1 - np.cos(angle)), reach - np.abs(s)

    @staticmethod
    def _fan(along: np.ndarray, distance: np.ndarray, low: float, high: float) -> np.ndarray:
        """Spread the nodes of an opening's side over [low, high], fanning out near the corners only."""
        outer = along.copy()
        for extra, half in ((low - along[0], along < 0), (high - along[-1], along > 0)):
            reach = min((distance + np.abs(along)).min(), 3 * abs(extra))
            outer += half * extra * np.maximum(1 - distance / reach, 0) ** 1.4
        outer[0], outer[-1] = low, high
        return outer

    def _side(self, hole: Hole, rows: int | None = None) -> tuple[np.ndarray, ...]:
        """The side of a rounded opening, finest at the throat of a narrow post, which may yield in a thin band."""
        throat = float(self.features.in_post(self.post[hole])) if 3 * hole.radius > hole.height else math.inf
        throat *= np.interp(self.post[hole] / hole.height, [0.1, 0.25], [0.15, 1])
        return self._arc(hole.radius, hole.height / 2, rows, self.features.across, throat)

    def _ring_levels(self, hole: Hole, x: float) -> np.ndarray:
        (along, _, distance), floor, ceiling = self._side(hole, self.rows), float(self.floor(x)), float(self.ceiling(x))
        levels = hole.y + self._fan(along, distance, floor - hole.y, ceiling - hole.y)
        levels[0], levels[-1] = floor, ceiling
        return levels

    def _ring(self, hole: Hole, left: float, right: float) -> list[Block]:
        inner_size = self.features.length * (hole.length - 0.43 * hole.radius) / (right - left)
        along, inset, distance = self._arc(hole.radius, hole.length / 2, None, min(self.depth / 6, inner_size))
        up, side_inset, _ = self._side(hole, self.rows)
        outer_x = hole.x + self._fan(along, distance, left - hole.x, right - hole.x)
        outer_x[0], outer_x[-1] = left, right
        sides = [
            (points(along, inset - hole.height / 2), points(outer_x, self.floor(outer_x))),
            (points(along, hole.height / 2 - inset), points(outer_x, self.ceiling(outer_x))),
            (points(side_inset - hole.length / 2, up), points(left, self.stations[left])),
            (points(hole.length / 2 - side_inset, up), points(right, self.stations[right])),
        ]
        # Chords cut the corners off an arc. Move the nodes on arcs out a little to give the opening its true area.
        margin = min(hole.left - left, right - hole.right, self._least_stem(hole))
        chord = min(np.hypot(*(sides[0][0][1] - sides[0][0][0])), hole.radius)
        swell = min(chord**2 / (12 * hole.radius), margin / 4) / hole.radius
        core = np.array([hole.length, hole.height]) / 2 - hole.radius
        depth = self._mean_stem(hole)
        least = RING_ROWS if 3 * hole.radius > hole.length else RING_ROWS + 1
        rows = self.grading.count(max(least, 1.3 * depth / self.features.across))
        fractions = self.grading.line(
            0, 1, [(0, min(self.corner / depth, 0.2))], 1.5 / rows / self.grading.scale, 0.2, rows
        )
        blocks = []
        for inner, outer in sides:
            radial = inner - np.clip(inner, -core, core)
            on_arc = (np.abs(inner) >= core - 1e-9).all(axis=1, keepdims=True)
            blocks.append(Block.between(inner + swell * radial * on_arc + (hole.x, hole.y), outer, fractions))
        return blocks
