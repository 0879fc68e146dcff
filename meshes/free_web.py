"""The web around openings of any outline.

Vertical stations, all with the same number of nodes, divide the web into panels. A plain one is a graded grid. Each
of the others goes to gmsh at twice the wanted size, and is then subdivided, which leaves only convex quadrilaterals.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from vierendeel.cases.beam import Beam
from vierendeel.cases.outline import Hole
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.meshes import gmsh_panel
from vierendeel.meshes.blocks import Block, points
from vierendeel.meshes.features import TEE_ROWS, Features
from vierendeel.meshes.grading import refuse_if_large
from vierendeel.meshes.panel import Panel
from vierendeel.meshes.quads import LEAST_QUALITY, quality, subdivided

GROWTH = 0.18  # of the size, with distance from a feature
SHARP = 0.4  # radians of turn that make a corner


def _lengths(line: np.ndarray) -> np.ndarray:
    return np.concatenate(([0.0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))))


def _along(line: np.ndarray, distances: np.ndarray) -> np.ndarray:
    return points(*(np.interp(distances, _lengths(line), values) for values in line.T))


def _samples(line: np.ndarray, step: float) -> np.ndarray:
    length = _lengths(line)[-1]
    return _along(line, np.linspace(0, length, int(length / step + 1e-6) + 2))


def _turns(hole: Hole) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The points of an outline, the angle that it turns through at each, and the shorter side there."""
    outline = np.array(hole.outline)
    sides = (np.roll(outline, -1, axis=0) - outline) @ [1, 1j]
    return outline, np.abs(np.angle(sides / np.roll(sides, 1))), np.minimum(np.abs(sides), np.abs(np.roll(sides, 1)))


def pieces_of(hole: Hole) -> list[np.ndarray]:
    """The outline, broken at its corners and at its outermost points."""
    outline, turn, _ = _turns(hole)
    outermost = np.abs(np.abs(outline - (hole.x, hole.y)) - (hole.length / 2, hole.height / 2)) < 1e-7
    breaks = np.flatnonzero((turn > (0.1 if hole.points else SHARP)) | outermost.any(axis=1))
    twice = np.concatenate((outline, outline))
    return [twice[a : b + 1] for a, b in pairwise([*breaks, breaks[0] + len(outline)])]


class FreeWeb:
    """The web between the heights `floor` and `ceiling`, with a station at each x in `lines`."""

    def __init__(self, beam: Beam, features: Features, floor: float, ceiling: float, lines: Sequence[float]) -> None:
        self.beam, self.features, self.floor, self.ceiling = beam, features, floor, ceiling
        self.lines, self.places = lines, self._places(lines)
        self.largest = features.grading.scale * min(beam.section.depth / 7, features.across)
        self.flats = self._flats()
        self.sources, self.sizes = self._sources()
        self._known: dict[tuple[bytes, str, bool], tuple[np.ndarray, list[np.ndarray]]] = {}

    def _places(self, lines: Sequence[float]) -> list[float]:
        """The stations: those asked for, and one or two in each wide enough gap beside a group of openings."""
        reach = max(
            [self.beam.section.depth / 4, *(1.3 * (h.left - box.left) for h in self.beam.holes for box in h.flats)]
        )
        taken = sorted([*((x, x) for x in lines), *((hole.left, hole.right) for hole in self.beam.holes)])
        places, (end, after_hole) = list(lines), (taken[0][1], False)
        for left, right in taken[1:]:
            gap, holes = left - end, after_hole + (right > left)
            if gap > (holes + 0.6) * reach:
                places += [end + reach] * after_hole + [left - reach] * (right > left)
            elif holes == 2 and gap > self.features.corner:
                places.append((end + left) / 2)
            end, after_hole = (right, right > left) if right > end else (end, after_hole)
        return sorted(places)

    def _flats(self) -> list[tuple[float, float, float]]:
        """Level, start and end of each line of flats. Those that meet are joined, and one ends on a near station."""
        found: list[tuple[float, float, float]] = []
        for box in sorted((box for hole in self.beam.holes for box in hole.flats), key=lambda box: box.left):
            start, end = (next((x for x in self.places if abs(x - own) < 3), own) for own in box[:2])
            same = [line for line in found if abs(line[0] - box.level) <= 0.5]
            level = same[0][0] if same else box.level
            if same and same[-1][2] > start - 3:
                found.remove(same[-1])
                start, end = same[-1][1], max(same[-1][2], end)
            found.append((level, start, end))
        return found

    def _sources(self) -> tuple[np.ndarray, np.ndarray]:
        """Points on the outlines and flats, each with the size that its surroundings ask for."""
        corner, scale, holes = self.features.corner, self.features.grading.scale, self.beam.holes
        lines = [np.array([*hole.outline, hole.outline[0]]) for hole in holes]
        lines += [points(np.array(ends), level) for level, *ends in self.flats]
        samples = [_samples(line, min(corner / 3, 3.0)) for line in lines]
        every, owner = np.concatenate(samples), np.repeat(np.arange(len(lines)), list(map(len, samples)))
        found = []
        for i, own in enumerate(samples):
            near = (owner != i) & (np.abs(every[:, 0] - own[:, 0].mean()) < np.ptp(own[:, 0]) + 10 * corner)
            to_hole, to_flat = (
                KDTree(every[near & kind]).query(own)[0] for kind in (owner < len(holes), owner >= len(holes))
            )
            to_flange = np.minimum(own[:, 1] - self.floor, self.ceiling - own[:, 1])
            to_station = np.abs(own[:, :1] - self.places).min(axis=1)
            if i < len(holes):
                post = np.minimum(to_hole, np.abs(own[:, :1] - self.lines).min(axis=1) * 1.5)
                size = np.minimum(np.maximum(to_flange / (TEE_ROWS - 1), corner / 2), self.features.in_post(post))
                size = np.minimum(size, min(self.beam.section.depth / 12, _lengths(lines[i])[-1] / 24))
                outline, turn, side = _turns(holes[i])
                at_turn = np.where(turn > SHARP, 0.7 * corner, np.maximum(0.18 * side / (turn + 1e-9), 0.6 * corner))
                found.append(
                    (outline, np.minimum(scale * at_turn, np.where(turn > SHARP, side, 5 * side / (9 * turn + 1e-9))))
                )
                # A very short piece, such as the straight of a nearly round slot, needs small neighbours.
                spans = [(piece[[0, -1]], _lengths(piece)[-1]) for piece in pieces_of(holes[i])]
                found += [(ends, np.full(2, length)) for ends, length in spans if length < corner / 5]
            else:
                size, to_station[1:-1] = np.full(len(own), self.beam.section.depth / 12), np.inf
                size[[0, -1]], to_station[to_station < 1e-6] = 1.5 * corner, np.inf
            # However coarse the mesh, a narrow strip must not be given slivers.
            found.append(
                (own, np.minimum(scale * size, 1.6 * np.min([to_hole, to_flat, to_flange, to_station], axis=0)))
            )
        places, sizes = map(np.concatenate, zip(*found))
        return places, np.maximum(sizes, 0.5)

    def _size_at(self, places: np.ndarray) -> np.ndarray:
        reach = self.largest / GROWTH
        near = (self.sources[:, 0] > places[:, 0].min() - reach) & (self.sources[:, 0] < places[:, 0].max() + reach)
        sizes = self.sizes[near] + GROWTH * self.features.grading.scale * cdist(places, self.sources[near])
        return sizes.min(axis=1, initial=self.largest)

    def _needed(self, line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Distances along a line, and how many coarse edges it needs up to each."""
        distances = np.linspace(0, _lengths(line)[-1], 121)
        sizes = self._size_at(_along(line, (distances[1:] + distances[:-1]) / 2))
        return distances, np.concatenate(([0.0], np.cumsum(np.diff(distances) / (2 * sizes))))

    def _divided(self, line: np.ndarray, count: int = 0) -> np.ndarray:
        """The nodes of the final mesh on a line: every second one is a node of the coarse mesh."""
        distances, needed = self._needed(line)
        count = count or max(int(needed[-1] + 0.7), 1)
        return _along(line, np.interp(np.linspace(0, needed[-1], 2 * count + 1), needed, distances))

    def _stations(self) -> dict[float, np.ndarray]:
        parts, needs = {}, {}
        for x in self.places:
            levels = sorted({self.floor, self.ceiling, *(y for y, start, end in self.flats if start <= x <= end)})
            parts[x] = [points(x, np.array(ends)) for ends in pairwise(levels)]
            needs[x] = np.array([self._needed(part)[1][-1] for part in parts[x]])
        rows = max(max(int(need.sum() + 0.7), len(need)) for need in needs.values())
        stations = {}
        for x, need in needs.items():
            counts = np.ones(len(need), dtype=int)
            while counts.sum() < rows:
                counts[np.argmax(np.round(need / counts, 6))] += 1
            divided = [self._divided(part, count) for part, count in zip(parts[x], counts.tolist())]
            stations[x] = np.concatenate([divided[0][:1], *(part[1:] for part in divided)])
        return stations

    def corners(self) -> np.ndarray:
        """(cells, 4, 2)."""
        refuse_if_large(sum(hole.length for hole in self.beam.holes) * self.beam.section.depth / self.largest**2)
        stations, found = self._stations(), []
        with gmsh_panel.session() as gmsh:
            for left, right in pairwise(self.places):
                holes = [hole for hole in self.beam.holes if left < hole.x < right]
                flats = [(y, max(a, left), min(b, right)) for y, a, b in self.flats if a < right and b > left]
                west, east = stations[left], stations[right]
                if not holes and not flats:
                    fine = [
                        (side[0, 0], 1.3 * self._size_at(side).mean() / self.features.grading.scale)
                        for side in (west, east)
                    ]
                    plain = Block.strip(self.features.along(left, right, fine), west[:, 1], east[:, 1]).corners()
                    if quality(plain).min() > 2 * LEAST_QUALITY:
                        found.append(plain)
                        continue
                south, north = (self._divided(points(np.array([left, right]), y)) for y in (self.floor, self.ceiling))
                loops = [np.concatenate((south[:-1], east[:-1], north[:0:-1], west[:0:-1]))]
                loops += [np.concatenate([self._divided(piece)[:-1] for piece in pieces_of(hole)]) for hole in holes]
                lines = [self._divided(points(np.array(ends), y)) for y, *ends in flats]
                found.append(self._panel(gmsh, loops, lines))
        return np.concatenate(found)

    def _filled(self, gmsh: Any, panel: Panel, recombine: bool) -> np.ndarray:
        key = *panel.key, recombine
        if key not in self._known:
            self._known[key] = gmsh_panel.fill(
                gmsh, panel.points, panel.closed, panel.opened, 2 * self.largest, recombine
            )
        nodes, cells = self._known[key]
        return subdivided(panel.placed(nodes), cells, panel.middles)

    def _panel(self, gmsh: Any, loops: list[np.ndarray], lines: list[np.ndarray]) -> np.ndarray:
        """From quadrilaterals if they come out well, and else from triangles, which give convex cells but more."""
        panel, cause = Panel(loops, lines), "no convex elements fit"
        best, best_quality = None, 0.0
        for recombine in (True, False):
            try:
                corners = self._filled(gmsh, panel, recombine)
            except Exception as error:  # gmsh raises nothing narrower
                cause = str(error)
                continue
            worst = quality(corners).min() if len(corners) else 0.0
            if worst > best_quality:
                best, best_quality = corners, worst
            if best_quality >= LEAST_QUALITY:
                break
        if best is None:
            raise AnalysisError(f"the web around x = {panel.centre[0]:.0f} mm could not be meshed: {cause}")
        return best
