"""The size of the elements at each place of a freely meshed web. It grows with the distance from small features."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from vierendeel.cases.geometry import side_view
from vierendeel.meshes.blocks import points
from vierendeel.meshes.features import TEE_ROWS, Features
from vierendeel.meshes.polylines import SHARP, clearance, lengths, pieces_of, samples, turns
from vierendeel.meshes.quads import SAME_POINT
from vierendeel.meshes.web_outline import WebOutline

GROWTH = 0.18  # of the size, with distance from a feature
WIDEST = 1.6  # the size in a narrow strip, over its width, beyond which its elements would be slivers
SPARSE = 4  # of the samples on a long line, one in this many is enough
Sources = tuple[np.ndarray, np.ndarray]  # places, and the size that each asks for


class WebSizes:
    """`flats` are the lines of the reinforcement, and `stations` the places of all the stations."""

    def __init__(
        self, outline: WebOutline, features: Features, flats: Sequence[np.ndarray], stations: Sequence[float]
    ) -> None:
        self.outline, self.features, self.stations, self.depth = outline, features, stations, outline.beam.mean_depth
        self.corner, self.scale = features.corner, features.grading.scale
        self.largest = self.scale * min(self.depth / 7, features.across)
        self._holes = [np.array([*hole.outline, hole.outline[0]]) for hole in outline.holes]
        self._cuts, self._flats = self._cut_pieces(), [*flats, *outline.longitudinals]
        lines = [*self._holes, *self._cuts, *self._flats]
        self._samples = [samples(line, min(self.corner / 3, 3.0)) for line in lines]
        self._every = np.concatenate([np.zeros((0, 2)), *self._samples])
        self._owner = np.repeat(np.arange(len(lines)), list(map(len, self._samples)))
        found = [
            self._at_kinks(),
            *self._at_holes(),
            *self._at_cuts(),
            *self._at_flats(len(flats)),
            *self._at_connections(),
        ]
        places, sizes = map(np.concatenate, zip(*found))
        order = np.argsort(places[:, 0])
        self._places = places[order]
        self._sizes = np.maximum(sizes[order], 0.5)

    def at(self, places: np.ndarray) -> np.ndarray:
        """Return the size at each place: the least of s + g d, over the sources of size s at a distance d."""
        growth = GROWTH * self.scale
        low, high = places.min(axis=0), places.max(axis=0)
        reach = self.largest / GROWTH
        within = slice(*np.searchsorted(self._places[:, 0], [low[0] - reach, high[0] + reach]))
        sources, own_sizes = self._places[within], self._sizes[within]
        outside = np.maximum(np.maximum(low - sources, sources - high), 0.0)
        at_best = own_sizes + growth * np.hypot(*outside.T)
        at_worst = (at_best + growth * np.hypot(*(high - low))).min(initial=self.largest)
        near = at_best <= at_worst
        sizes = own_sizes[near] + growth * cdist(places, sources[near])
        return np.asarray(sizes.min(axis=1, initial=self.largest))

    def _cut_pieces(self) -> list[np.ndarray]:
        """Those of the outer edge that belong to a notch or to an opening."""
        outline = self.outline
        pieces = [piece for loop in outline.cut_loops for piece in outline.pieces(loop, outline.firm_lines)]
        at_end = [any(np.abs(piece[:, 0] - x).max() < SAME_POINT for x in outline.firm_lines) for piece in pieces]
        return [piece for piece, end in zip(pieces, at_end) if not end and not outline.on_rim(piece).all()]

    def _around(self, number: int) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The samples of a line, and how far each is from another opening or a cut, from a flat, and from a flange."""
        own, every, first_flat = self._samples[number], self._every, len(self._holes) + len(self._cuts)
        near = self._owner != number
        near &= np.abs(every[:, 0] - own[:, 0].mean()) < np.ptp(own[:, 0]) + 10 * self.corner
        to_hole, to_flat = (
            KDTree(every[near & kind]).query(own)[0] for kind in (self._owner < first_flat, self._owner >= first_flat)
        )
        x, y = own.T
        return own, to_hole, to_flat, np.minimum(y - self.outline.floor.at(x), self.outline.ceiling.at(x) - y)

    def _at_turns(self, loop: np.ndarray) -> np.ndarray:
        turn, side = turns(loop)
        wanted = np.where(turn > SHARP, 0.7 * self.corner, np.maximum(0.18 * side / (turn + 1e-9), 0.6 * self.corner))
        return np.asarray(np.minimum(self.scale * wanted, np.where(turn > SHARP, side, 5 * side / (9 * turn + 1e-9))))

    def _at_short(self, pieces: Sequence[np.ndarray]) -> Iterator[Sources]:
        """A very short piece, such as the straight of a nearly round slot, needs small neighbours."""
        for piece in pieces:
            if (length := lengths(piece)[-1]) < self.corner / 5:
                yield piece[[0, -1]], np.full(2, length)

    def _at_holes(self) -> Iterator[Sources]:
        for number, hole in enumerate(self.outline.holes):
            own, to_hole, to_flat, to_flange = self._around(number)
            to_station = np.abs(own[:, :1] - self.stations).min(axis=1)
            post = np.minimum(to_hole, np.abs(own[:, :1] - self.outline.lines).min(axis=1) * 1.5)
            size = np.minimum(np.maximum(to_flange / (TEE_ROWS - 1), self.corner / 2), self.features.in_post(post))
            size = np.minimum(size, min(self.depth / 12, lengths(self._holes[number])[-1] / 24))
            yield np.array(hole.outline), self._at_turns(np.array(hole.outline))
            yield from self._at_short(pieces_of(hole))
            yield own, np.minimum(self.scale * size, WIDEST * np.min([to_hole, to_flat, to_flange, to_station], axis=0))

    def _at_cuts(self) -> Iterator[Sources]:
        outline = self.outline
        for edge in outline.cut_loops:
            inside = ~outline.on_rim(edge) & (np.abs(edge[:, :1] - outline.firm_lines).min(axis=1) > SAME_POINT)
            # Where two curves cross, the sides that meet are as short as their chords, which is no reason to be small.
            yield edge[inside], np.maximum(self._at_turns(edge), 0.3 * self.scale * self.corner)[inside]
            yield from self._at_short(outline.pieces(edge, outline.firm_lines))
        edges = [*(np.concatenate((edge, edge[:1])) for edge in outline.cut_loops), *self._holes]
        lines = [points(x, np.array([0.0, outline.beam.depth])) for x in self.stations] + self._flats
        for own in self._samples[len(self._holes) : len(self._holes) + len(self._cuts)]:
            across, room = clearance(own, edges), clearance(own, edges + lines)
            size = np.clip(across / TEE_ROWS, self.corner / 2, self.depth / 12)
            room[np.minimum(lengths(own), lengths(own[::-1])[::-1]) < self.corner / 2] = np.inf  # a corner is no strip
            yield own, np.minimum(self.scale * size, np.maximum(WIDEST * room, self.corner / 4))

    def _at_flats(self, of_openings: int) -> Iterator[Sources]:
        for i in range(len(self._flats)):
            own, to_hole, to_flat, to_flange = self._around(len(self._holes) + len(self._cuts) + i)
            size, to_station = np.full(len(own), self.depth / 12), np.abs(own[:, :1] - self.stations).min(axis=1)
            to_station[1:-1] = np.inf
            to_station[to_station < SAME_POINT] = np.inf
            if i >= of_openings:
                size = np.minimum(self.features.in_sub_panel(np.minimum(to_flange, to_flat)), size)
                yield from self._across_sub_panel(own, size)
            size[[0, -1]] = np.minimum(size[[0, -1]], 1.5 * self.corner)
            yield own, np.minimum(self.scale * size, WIDEST * np.min([to_hole, to_flat, to_flange, to_station], axis=0))

    def _across_sub_panel(self, line: np.ndarray, size: np.ndarray) -> Iterator[Sources]:
        """Between a longitudinal stiffener and the nearer flange, the web folds along lines that may lie anywhere."""
        (x, y), size = line[::SPARSE].T, size[::SPARSE]
        floor, ceiling = self.outline.floor.at(x), self.outline.ceiling.at(x)
        for share in (0.5, 1.0):
            yield points(x, y + share * (np.where(y - floor < ceiling - y, floor, ceiling) - y)), self.scale * size

    def _at_connections(self) -> Iterator[Sources]:
        for each in self.outline.beam.hangings:
            for span in side_view.held_by(self.outline.beam, each):
                own = samples(points(each.x, np.array(span)), self.corner)
                yield own, np.full(len(own), 1.5 * self.scale * self.corner)

    def _at_kinks(self) -> Sources:
        """The corners of a step in depth are as sharp as an opening's, and a short piece needs small neighbours."""
        places, sizes = [], []
        for rim in (self.outline.floor, self.outline.ceiling):
            for x in rim.x.tolist() if self.outline.kinks else ():
                nearest = min(abs(x - other) for other in (*rim.x, *self.stations) if other != x)
                places.append((x, rim.at(x)))
                sizes.append(self.scale * self.corner if self.outline.is_steep(x) else min(self.largest, nearest))
        return np.reshape(places, (-1, 2)), np.array(sizes)
