"""The web of one post, between the centres of its two openings."""

from itertools import pairwise

import numpy as np

from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.reading.errors import InputError
from vierendeel.meshes import gmsh_panel
from vierendeel.meshes.blocks import points
from vierendeel.meshes.free_web import FreeWeb
from vierendeel.meshes.polylines import pieces_of

ON_CUT = 1e-6  # mm


def _clipped(piece: np.ndarray, x: float, side: int) -> np.ndarray:
    """The part of a line that lies on one side of x."""
    kept = []
    for a, b in pairwise(piece):
        before, after = side * (a[0] - x), side * (b[0] - x)
        kept += [a] if before >= -ON_CUT else []
        if before * after < 0 and min(abs(before), abs(after)) > ON_CUT:
            kept.append(a + (b - a) * before / (before - after))
    return np.array(kept + ([piece[-1]] if side * (piece[-1, 0] - x) >= -ON_CUT else [])).reshape(-1, 2)


def _half_outline(hole: Hole, side: int) -> list[np.ndarray]:
    """The pieces of the right (1) or left (-1) half, clockwise about the opening."""
    found = [line[::-1] for piece in pieces_of(hole)[::-1] if len(line := _clipped(piece, hole.x, side)) > 1]
    starts = [i for i, line in enumerate(found) if abs(line[0, 0] - hole.x) < 2 * ON_CUT]
    if len(starts) != 1:
        raise InputError(
            [("analysis.post", f"a cut through the opening at x = {hole.x:g} mm meets it more than twice")]
        )
    return found[starts[0] :] + found[: starts[0]]


class PostWeb(FreeWeb):
    def _cut(self, start: np.ndarray, end: np.ndarray) -> list[np.ndarray]:
        """Across a tee, with a break at each flat."""
        low, high = sorted((start[1], end[1]))
        levels = sorted({low, high, *(y for y in self._levels_at(start[0]) if low < y < high)})
        levels = levels if start[1] < end[1] else levels[::-1]
        return [points(start[0], np.array(ends)) for ends in pairwise(levels)]

    def post_corners(self, left: Hole, right: Hole) -> np.ndarray:
        """(cells, 4, 2)."""
        if any(hole.right > left.x and hole.left < right.x for hole in self.beam.holes if hole not in (left, right)):
            raise InputError([("analysis.post", "a third opening reaches into this post, so it cannot be cut out")])
        if any(left.x < plate.x < right.x for plate in self.beam.plates):
            raise InputError([("analysis.post", "this post has a stiffener; name another, or model the whole beam")])
        east, west = _half_outline(right, -1), _half_outline(left, 1)
        south, north = self.outline.along(left.x, right.x)
        outline = [*south, *self._cut(south[-1][-1], east[0][0]), *east, *self._cut(east[-1][-1], north[0][0])]
        outline += [*north, *self._cut(north[-1][-1], west[0][0]), *west, *self._cut(west[-1][-1], south[0][0])]
        loop = np.concatenate([self._divided(line)[:-1] for line in outline])
        with gmsh_panel.session() as gmsh:
            return self._panel(gmsh, [loop], self._lines_in(left.x, right.x))
