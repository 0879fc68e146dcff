"""Interpolating over the points of a map, and choosing which of them are worth solving.

A point is its (column, row) in the grid. What is interpolated is the logarithm of a load or of a utilisation.
"""

from collections.abc import Collection, Mapping, Sequence

import numpy as np
from scipy.spatial.distance import cdist

Point = tuple[int, int]
NEIGHBOURS = 3


def _radial_basis(known: np.ndarray, values: np.ndarray, wanted: np.ndarray, power: int) -> np.ndarray:
    """Interpolate with radial basis functions: f(p) = Σ w_i |p - p_i|^power + a + b·p.

    The power 1 gives nearly straight lines between the points, and 3 a cubic spline. The least-squares solution lets
    the points be few, or lie on one line.
    """
    centre = known.mean(axis=0)

    def basis(points: np.ndarray) -> np.ndarray:
        trend = (points - centre)[:, : 0 if power == 1 else None]
        return np.column_stack((cdist(points, known) ** power, np.ones(len(points)), trend))

    rows = basis(known)
    trend = rows[:, len(known) :].T
    system = np.vstack((rows, np.column_stack((trend, np.zeros((len(trend), len(trend)))))))
    weights = np.linalg.lstsq(system, np.append(values, np.zeros(len(trend))), rcond=None)[0]
    return np.asarray(basis(wanted) @ weights)


def interpolated(known: Mapping[Point, float], points: Sequence[Point]) -> tuple[np.ndarray, np.ndarray]:
    """Return an estimate at each point, and an estimate of its error.

    The two interpolants agree where the surface is flat or evenly sloped. They part where the failure mode changes.
    """
    places, values = np.array(list(known), dtype=float), np.array(list(known.values()))
    straight, cubic = (_radial_basis(places, values, np.array(points, dtype=float), power) for power in (1, 3))
    return (straight + cubic) / 2, np.abs(straight - cubic)


def corrections(coordinates: np.ndarray, known: Mapping[int, float]) -> np.ndarray:
    """Interpolate what is `known` at some rows of the coordinates to all of them."""
    return _radial_basis(coordinates[list(known)], np.array(list(known.values())), coordinates, 1)


def lattice(points: Collection[Point], along: int, up: int) -> list[Point]:
    """Choose about every `along`th column and every `up`th row, with the ends of each run of points that fit."""

    def spread(numbers: list[int], stride: int) -> set[int]:
        runs = np.split(numbers, np.flatnonzero(np.diff(numbers) > 1) + 1)
        shares = [np.linspace(run[0], run[-1], -(-(len(run) - 1) // stride) + 1) for run in runs]
        return {round(number) for number in np.concatenate(shares).tolist()}

    columns = spread(sorted({column for column, _ in points}), along)
    return [(i, j) for i in sorted(columns) for j in sorted(spread(sorted(row for own, row in points if own == i), up))]


def worst_points(points: Sequence[Point], errors: np.ndarray, tolerance: float) -> list[Point]:
    """Choose the points whose estimated error exceeds the tolerance, but no two that are neighbours."""
    chosen: list[Point] = []
    for number in np.argsort(-errors, kind="stable")[: np.count_nonzero(errors > tolerance)]:
        i, j = points[number]
        if all(max(abs(i - column), abs(j - row)) > 1 for column, row in chosen):
            chosen.append((i, j))
    return chosen


def farthest_points(coordinates: np.ndarray, fill_distance: float, known: Sequence[int] = ()) -> list[int]:
    """Choose rows of the coordinates, each the farthest from those before, until none is beyond that distance.

    The rows that are `known` count as chosen before.
    """
    chosen: list[int] = []
    distances = np.linalg.norm(coordinates[:, None] - coordinates[list(known)], axis=2).min(axis=1, initial=np.inf)
    while distances.max() > fill_distance:
        chosen.append(int(distances.argmax()))
        distances = np.minimum(distances, np.linalg.norm(coordinates - coordinates[chosen[-1]], axis=1))
    return chosen


def where_values_differ(
    coordinates: np.ndarray, sets: Sequence[Mapping[int, float]], tolerance: float, count: int
) -> list[int]:
    """Choose up to `count` rows of the coordinates whose nearest known values differ by more than the tolerance.

    Those that lie furthest from a known one, times that difference, come first.
    """
    spread = np.zeros(len(coordinates))
    room = np.full(len(coordinates), np.inf)
    for known in sets:
        distances = cdist(coordinates, coordinates[list(known)])
        nearest = np.array(list(known.values()))[np.argsort(distances, axis=1, kind="stable")[:, :NEIGHBOURS]]
        spread = np.maximum(spread, np.ptp(nearest, axis=1))
        room = np.minimum(room, distances.min(axis=1))
    chosen: list[int] = []
    while len(chosen) < count and (gain := np.where(spread > tolerance, room, 0.0) * spread).any():
        chosen.append(int(gain.argmax()))
        room = np.minimum(room, np.linalg.norm(coordinates - coordinates[chosen[-1]], axis=1))
    return chosen
