"""The web around openings of any outline.

Vertical stations, all with the same number of nodes, divide the web into panels. A plain one is a graded grid. Each
of the others goes to gmsh at twice the wanted size, and is then subdivided, which leaves only convex quadrilaterals.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from vierendeel.cases.geometry import side_view
from vierendeel.cases.geometry.outline import encloses
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.meshes import gmsh_panel
from vierendeel.meshes.blocks import Block, points
from vierendeel.meshes.features import Features
from vierendeel.meshes.grading import refuse_if_large
from vierendeel.meshes.panel import Panel
from vierendeel.meshes.polylines import along, lengths, pieces_of
from vierendeel.meshes.quads import LEAST_QUALITY, SAME_POINT, areas, quality, subdivided
from vierendeel.meshes.web_outline import WebOutline
from vierendeel.meshes.web_sizes import WebSizes

SAME_AREA = 1e-6
ALIKE = 0.4  # the share by which the rows of two stations may differ in one part, and still be made the same


class FreeWeb:
    """`flats` are the lines inside the web on which plates stand."""

    def __init__(self, outline: WebOutline, features: Features) -> None:
        self.beam, self.outline, self.features, self.depth = outline.beam, outline, features, outline.beam.mean_depth
        self.lines, self.places = outline.lines, self._places(outline.lines)
        reinforcement = self._flats()
        self.flats = [*reinforcement, *outline.longitudinals]
        self.sizes = WebSizes(outline, features, reinforcement, self.places)
        self._known: dict[tuple[bytes, str, bool], tuple[np.ndarray, list[np.ndarray]]] = {}

    def _places(self, lines: Sequence[float]) -> list[float]:
        """The stations: those asked for, and one or two in each wide enough gap beside openings, cuts or kinks."""
        reach = max([self.depth / 4, *(1.3 * (h.left - box.left) for h in self.beam.holes for box in h.flats)])
        taken = [*((x, x) for x in lines), *((x - 0.5, x + 0.5) for x in self.outline.kinks)]
        taken = sorted([*taken, *self.outline.cuts, *((h.left, h.right) for h in self.outline.holes)])
        places, (end, after_hole) = list(lines), (taken[0][1], taken[0][1] > taken[0][0])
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
        """The heights at which flats cross a station."""
        return [float(np.interp(x, *flat.T)) for flat in self.flats if flat[0, 0] <= x <= flat[-1, 0]]

    def _flats_between(self, left: float, right: float) -> Iterator[np.ndarray]:
        for flat in self.flats:
            if flat[0, 0] < right and flat[-1, 0] > left:
                x = np.unique(np.clip(flat[:, 0], left, right))
                yield points(x, np.interp(x, *flat.T))

    def _needed(self, line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Distances along a line, and how many coarse edges it needs up to each."""
        distances = np.linspace(0, lengths(line)[-1], 121)
        sizes = self.sizes.at(along(line, (distances[1:] + distances[:-1]) / 2))
        return distances, np.concatenate(([0.0], np.cumsum(np.diff(distances) / (2 * sizes))))

    def _divided(self, line: np.ndarray, count: int = 0) -> np.ndarray:
        """The nodes of the final mesh on a line: every second one is a node of the coarse mesh."""
        distances, needed = self._needed(line)
        count = count or max(int(needed[-1] + 0.7), 1)
        return along(line, np.interp(np.linspace(0, needed[-1], 2 * count + 1), needed, distances))

    def _parts(self, x: float) -> list[np.ndarray]:
        """The lengths of a station between the places where it must have a node."""
        spans, hanging = self.outline.spans(x), self.beam.hanging_at(x)
        levels = [y for span in spans for y in span]
        for y in (*self._levels_at(x), *self.outline.corners_on(x)):
            levels += [y] if min(abs(y - level) for level in levels) > SAME_POINT else []
        for y in (y for span in side_view.held_by(self.beam, hanging) for y in span) if hanging else ():
            levels += [y] if min(abs(y - level) for level in levels) > self.features.corner / 2 else []
        parts = (ends for ends in pairwise(sorted(levels)) if any(low < sum(ends) / 2 < high for low, high in spans))
        return [points(x, np.array(ends)) for ends in parts]

    def _stations(self) -> dict[float, np.ndarray]:
        parts = {x: self._parts(x) for x in self.places}
        needs = {x: np.array([self._needed(part)[1][-1] for part in parts[x]]) for x in self.places}
        rows = max(max(int(need.sum() + 0.7), len(need)) for need in needs.values())
        stations, last = {}, np.zeros(0, dtype=int)
        for x, need in needs.items():
            counts, plain_side = np.ones(len(need), dtype=int), self._has_plain_side(x)
            while counts.sum() < (rows if plain_side or not self.outline.cuts else int(need.sum() + 0.7)):
                counts[np.argmax(np.round(need / counts, 6))] += 1
            if self.outline.longitudinals and len(last) == len(counts) and (np.abs(last / counts - 1) < ALIKE).all():
                counts = last if last.sum() == counts.sum() else counts  # so that a grid can run between the two
            nodes = np.concatenate([self._divided(part, count) for part, count in zip(parts[x], counts.tolist())])
            stations[x], last = nodes[np.diff(nodes[:, 1], prepend=-np.inf) > SAME_POINT], counts
        return stations

    def _has_plain_side(self, x: float) -> bool:
        return any(self.outline.is_plain(*ends) for ends in pairwise(self.places) if x in ends)

    def corners(self) -> np.ndarray:
        """(cells, 4, 2)."""
        refuse_if_large(sum(hole.length for hole in self.beam.holes) * self.depth / self.sizes.largest**2)
        stations, found = self._stations(), []
        with gmsh_panel.session() as gmsh:
            for left, right in pairwise(self.places):
                plain = self._strip(left, right, stations[left], stations[right])
                if plain is not None:
                    found.append(plain)
                    continue
                holes = [pieces_of(hole) for hole in self.outline.holes if left < hole.x < right]
                inner = [np.concatenate([self._divided(piece)[:-1] for piece in pieces]) for pieces in holes]
                outers, lines = self.outline.loops(left, right), self._lines_in(left, right)
                for pieces in outers:
                    outer = np.concatenate([self._on_edge(piece, stations)[:-1] for piece in pieces])
                    loops, own = (
                        [e for e in each if len(outers) == 1 or encloses(outer.tolist(), e[1])]
                        for each in (inner, lines)
                    )
                    found.append(self._panel(gmsh, [outer, *loops], own))
        return np.concatenate(found)

    def _strip(self, left: float, right: float, west: np.ndarray, east: np.ndarray) -> np.ndarray | None:
        """The graded grid of a plain panel, if it comes out well."""
        if not self.outline.is_plain(left, right) or len(west) != len(east):
            return None
        for flat in self._flats_between(left, right):  # it must be a line of the grid
            rows = [
                np.flatnonzero(np.abs(side - end).max(axis=1) < SAME_POINT)
                for side, end in zip((west, east), flat[[0, -1]])
            ]
            if not self.outline.longitudinals or not len(rows[0]) or not np.array_equal(rows[0], rows[1]):
                return None
        fine = [(side[0, 0], 1.3 * self.sizes.at(side).mean() / self.features.grading.scale) for side in (west, east)]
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
                gmsh, panel.points, panel.closed, panel.opened, 2 * self.sizes.largest, recombine
            )
        nodes, cells = self._known[key]
        return subdivided(panel.placed(nodes), cells, panel.middles)

    def _panel(self, gmsh: Any, loops: list[np.ndarray], lines: list[np.ndarray]) -> np.ndarray:
        """From quadrilaterals if they come out well, and else from triangles, which give convex cells but more."""
        panel, cause = Panel(loops, lines), "no convex elements fit"
        outer, *inner = (abs(float(areas(loop[None])[0])) for loop in loops)
        area, best, best_quality = outer - sum(inner), None, 0.0
        for recombine in (True, False):
            try:
                corners = self._filled(gmsh, panel, recombine)
            except Exception as error:  # gmsh raises nothing narrower
                cause = str(error)
                continue
            # gmsh can fold a cell over a sharp corner of an opening, and so fill part of it.
            fits = len(corners) and math.isclose(areas(corners).sum(), area, rel_tol=SAME_AREA)
            worst = quality(corners).min() if fits else 0.0
            if worst > best_quality:
                best, best_quality = corners, worst
            if best_quality >= LEAST_QUALITY:
                break
        if best is None:
            raise AnalysisError(f"the web around x = {panel.centre[0]:.0f} mm could not be meshed: {cause}")
        return best
