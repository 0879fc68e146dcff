"""The web around openings of any outline.

Vertical stations, all with the same number of nodes, divide the web into panels. A plain one is a graded grid. Each
of the others goes to gmsh at twice the wanted size, and is then subdivided, which leaves only convex quadrilaterals.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from vierendeel.cases.outline import Hole
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.meshes import gmsh_panel
from vierendeel.meshes.blocks import Block, points
from vierendeel.meshes.features import TEE_ROWS, Features
from vierendeel.meshes.grading import refuse_if_large
from vierendeel.meshes.panel import Panel
from vierendeel.meshes.quads import LEAST_QUALITY, SAME_POINT, quality, subdivided
from vierendeel.meshes.web_outline import WebOutline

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
    """`flats` are the lines inside the web on which plates stand."""

    def __init__(self, outline: WebOutline, features: Features) -> None:
        self.beam, self.outline, self.features, self.depth = outline.beam, outline, features, outline.beam.mean_depth
        self.lines, self.places = outline.lines, self._places(outline.lines)
        self.largest = features.grading.scale * min(self.depth / 7, features.across)
        self.flats = self._flats()
        self.sources, self.sizes = self._sources()
        self._known: dict[tuple[bytes, str, bool], tuple[np.ndarray, list[np.ndarray]]] = {}

    def _places(self, lines: Sequence[float]) -> list[float]:
        """The stations: those asked for, and one or two in each wide enough gap beside a group of openings."""
        reach = max([self.depth / 4, *(1.3 * (h.left - box.left) for h in self.beam.holes for box in h.flats)])
        taken = sorted([*((x, x) for x in lines), *((hole.left, hole.right) for hole in self.beam.holes)])
        places, (end, after_hole) = list(lines), (taken[0][1], False)
        for left, right in taken[1:]:
            gap, holes = left - end, after_hole + (right > left)
            if gap > (holes + 0.6) * reach:
                places += [end + reach] * after_hole + [left - reach] * (right > left)
            elif holes == 2 and gap > self.features.corner:
                places.append((end + left) / 2)
            end, after_hole = (right, right > left) if right > end else (end, after_hole)
        kinks, least = self.outline.kinks, self.features.corner
        return sorted(x for x in places if x in lines or all(abs(x - kink) > least for kink in kinks))

    def _flats(self) -> list[np.ndarray]:
        """Those that meet are joined, and one ends on a near station."""
        found: list[tuple[float, float, float]] = []
        for box in sorted((box for hole in self.beam.holes for box in hole.flats), key=lambda box: box.left):
            start, end = (next((x for x in self.places if abs(x - own) < 3), own) for own in box[:2])
            same = [line for line in found if abs(line[0] - box.level) <= 0.5]
            level = same[0][0] if same else box.level
            if same and same[-1][2] > start - 3:
                found.remove(same[-1])
                start, end = same[-1][1], max(same[-1][2], end)
            found.append((level, start, end))
        return [points(np.array(ends), level) for level, *ends in found]

    def _levels_at(self, x: float) -> list[float]:
        """The heights at which a station must have a node."""
        return [float(np.interp(x, *flat.T)) for flat in self.flats if flat[0, 0] <= x <= flat[-1, 0]]

    def _flats_between(self, left: float, right: float) -> Iterator[np.ndarray]:
        for flat in self.flats:
            if flat[0, 0] < right and flat[-1, 0] > left:
                x = np.unique(np.clip(flat[:, 0], left, right))
                yield points(x, np.interp(x, *flat.T))

    def _sources(self) -> tuple[np.ndarray, np.ndarray]:
        """Points on the outlines and flats, each with the size that its surroundings ask for."""
        corner, scale, holes = self.features.corner, self.features.grading.scale, self.outline.holes
        floor, ceiling = self.outline.floor, self.outline.ceiling
        lines = [np.array([*hole.outline, hole.outline[0]]) for hole in holes]
        lines += self.flats
        samples = [_samples(line, min(corner / 3, 3.0)) for line in lines]
        every, owner = (
            np.concatenate([np.zeros((0, 2)), *samples]),
            np.repeat(range(len(lines)), list(map(len, samples))),
        )
        found = [self._at_kinks()]
        for i, own in enumerate(samples):
            near = (owner != i) & (np.abs(every[:, 0] - own[:, 0].mean()) < np.ptp(own[:, 0]) + 10 * corner)
            to_hole, to_flat = (
                KDTree(every[near & kind]).query(own)[0] for kind in (owner < len(holes), owner >= len(holes))
            )
            to_flange = np.minimum(own[:, 1] - floor.at(own[:, 0]), ceiling.at(own[:, 0]) - own[:, 1])
            to_station = np.abs(own[:, :1] - self.places).min(axis=1)
            if i < len(holes):
                post = np.minimum(to_hole, np.abs(own[:, :1] - self.lines).min(axis=1) * 1.5)
                size = np.minimum(np.maximum(to_flange / (TEE_ROWS - 1), corner / 2), self.features.in_post(post))
                size = np.minimum(size, min(self.depth / 12, _lengths(lines[i])[-1] / 24))
                outline, turn, side = _turns(holes[i])
                at_turn = np.where(turn > SHARP, 0.7 * corner, np.maximum(0.18 * side / (turn + 1e-9), 0.6 * corner))
                found.append(
                    (outline, np.minimum(scale * at_turn, np.where(turn > SHARP, side, 5 * side / (9 * turn + 1e-9))))
                )
                # A very short piece, such as the straight of a nearly round slot, needs small neighbours.
                spans = [(piece[[0, -1]], _lengths(piece)[-1]) for piece in pieces_of(holes[i])]
                found += [(ends, np.full(2, length)) for ends, length in spans if length < corner / 5]
            else:
                size, to_station[1:-1] = np.full(len(own), self.depth / 12), np.inf
                size[[0, -1]], to_station[to_station < 1e-6] = 1.5 * corner, np.inf
            # However coarse the mesh, a narrow strip must not be given slivers.
            found.append(
                (own, np.minimum(scale * size, 1.6 * np.min([to_hole, to_flat, to_flange, to_station], axis=0)))
            )
        places, sizes = map(np.concatenate, zip(*found))
        return places, np.maximum(sizes, 0.5)

    def _at_kinks(self) -> tuple[np.ndarray, np.ndarray]:
        """The corners of a step in depth are as sharp as an opening's, and a short piece needs small neighbours."""
        places, sizes = [], []
        for rim in (self.outline.floor, self.outline.ceiling):
            for x in rim.x.tolist() if self.outline.kinks else ():
                size = self.features.grading.scale * self.features.corner if self.outline.is_steep(x) else self.largest
                nearest = min(abs(x - other) for other in (*rim.x, *self.places) if other != x)
                places.append((x, rim.at(x)))
                sizes.append(size if self.outline.is_steep(x) else min(size, nearest))
        return np.reshape(places, (-1, 2)), np.array(sizes)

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
            levels = sorted({*self.outline.spans(x)[0], *self._levels_at(x)})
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
        refuse_if_large(sum(hole.length for hole in self.beam.holes) * self.depth / self.largest**2)
        stations, found = self._stations(), []
        with gmsh_panel.session() as gmsh:
            for left, right in pairwise(self.places):
                plain = self._strip(left, right, stations[left], stations[right])
                if plain is not None:
                    found.append(plain)
                    continue
                (pieces,) = self.outline.loops(left, right)
                loops = [np.concatenate([self._on_edge(piece, stations)[:-1] for piece in pieces])]
                for hole in (hole for hole in self.outline.holes if left < hole.x < right):
                    loops.append(np.concatenate([self._divided(piece)[:-1] for piece in pieces_of(hole)]))
                found.append(self._panel(gmsh, loops, self._lines_in(left, right)))
        return np.concatenate(found)

    def _strip(self, left: float, right: float, west: np.ndarray, east: np.ndarray) -> np.ndarray | None:
        """The graded grid of a plain panel, if it comes out well."""
        if not self.outline.is_plain(left, right) or any(map(len, self._flats_between(left, right))):
            return None
        fine = [(side[0, 0], 1.3 * self._size_at(side).mean() / self.features.grading.scale) for side in (west, east)]
        plain = Block.strip(self.features.along(left, right, fine), west[:, 1], east[:, 1]).corners()
        return plain if quality(plain).min() > 2 * LEAST_QUALITY else None

    def _on_edge(self, piece: np.ndarray, stations: dict[float, np.ndarray]) -> np.ndarray:
        """The nodes on a piece of a panel's outer edge. One that runs along a station has that station's."""
        x = next((x for x in stations if np.abs(piece[:, 0] - x).max() < SAME_POINT), None)
        if x is None:
            return self._divided(piece)
        nodes, (low, high) = stations[x], sorted(piece[[0, -1], 1])
        own = nodes[(nodes[:, 1] > low - SAME_POINT) & (nodes[:, 1] < high + SAME_POINT)]
        return own if piece[0, 1] < piece[-1, 1] else own[::-1]

    def _lines_in(self, left: float, right: float) -> list[np.ndarray]:
        return [self._divided(np.array(ends)) for flat in self._flats_between(left, right) for ends in pairwise(flat)]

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
