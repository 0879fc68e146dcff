"""Lines in the plane of the web, as arrays (points, 2)."""

from itertools import pairwise

import numpy as np

from vierendeel.cases.geometry.outline import Hole
from vierendeel.meshes.blocks import points

NO_GAP = 0.3  # mm. A line that is met so soon is the one that the point was taken from
SHARP = 0.4  # radians of turn that make a corner


def lengths(line: np.ndarray) -> np.ndarray:
    """The distance along it of each point."""
    return np.concatenate(([0.0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))))


def along(line: np.ndarray, distances: np.ndarray) -> np.ndarray:
    return points(*(np.interp(distances, lengths(line), values) for values in line.T))


def samples(line: np.ndarray, step: float) -> np.ndarray:
    length = lengths(line)[-1]
    return along(line, np.linspace(0, length, int(length / step + 1e-6) + 2))


def turns(loop: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The angle that a loop turns through at each of its points, and the shorter side there."""
    sides = (np.roll(loop, -1, axis=0) - loop) @ [1, 1j]
    return np.abs(np.angle(sides / np.roll(sides, 1))), np.minimum(np.abs(sides), np.abs(np.roll(sides, 1)))


def pieces_of(hole: Hole) -> list[np.ndarray]:
    """The outline, broken at its corners and at its outermost points."""
    outline = np.array(hole.outline)
    outermost = np.abs(np.abs(outline - (hole.x, hole.y)) - (hole.length / 2, hole.height / 2)) < 1e-7
    breaks = np.flatnonzero((turns(outline)[0] > (0.1 if hole.points else SHARP)) | outermost.any(axis=1))
    twice = np.concatenate((outline, outline))
    return [twice[a : b + 1] for a, b in pairwise([*breaks, breaks[0] + len(outline)])]


def clearance(line: np.ndarray, obstacles: list[np.ndarray]) -> np.ndarray:
    """How far one can go from each point of a line, square to its left, before meeting one of the other lines."""
    normal = 1j * (np.gradient(line, axis=0) @ [1, 1j])
    ends = np.concatenate([np.stack((each[:-1], each[1:]), axis=1) for each in obstacles]) @ [1, 1j]
    # Seen from each point, with its normal as the real axis
    first, last = ((ends[:, i] - (line @ [1, 1j])[:, None]) * (np.abs(normal) / normal)[:, None] for i in (0, 1))
    crosses = (first.imag * last.imag <= 0) & (first.imag != last.imag)
    share = np.divide(first.imag, first.imag - last.imag, out=np.zeros(first.shape), where=crosses)
    distance = first.real + share * (last.real - first.real)
    return np.asarray(np.where(crosses & (distance > NO_GAP), distance, np.inf).min(axis=1))


def nearest_on(loop: np.ndarray, places: np.ndarray) -> np.ndarray:
    """The point of a closed line that is nearest to each place."""
    corners, own = loop @ [1, 1j], places @ [1, 1j]
    sides = np.roll(corners, -1) - corners
    feet = corners + sides * np.clip(((own[:, None] - corners) / sides).real, 0, 1)
    nearest = feet[np.arange(len(own)), np.abs(feet - own[:, None]).argmin(axis=1)]
    return points(nearest.real, nearest.imag)
