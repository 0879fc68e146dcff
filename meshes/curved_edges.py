"""Bringing the edge of a web that has been split back to the curves of its openings and notches."""

import numpy as np

from vierendeel.meshes.polylines import nearest_on
from vierendeel.meshes.quads import LEAST_QUALITY, SAME_POINT, edges_of, quality
from vierendeel.meshes.web_outline import WebOutline

SWELL = 2 / 3  # of an arc's rise over its chord: the mean, by which the chord must move to keep the area


def _on_outlines(outline: WebOutline, points: np.ndarray) -> np.ndarray:
    """The nearest point to each on any opening or notch."""
    found, distances = points.copy(), np.full(len(points), np.inf)
    beam = outline.beam
    for loop in map(np.array, [*(hole.outline for hole in beam.holes), *(cope.outline for cope in beam.copes)]):
        margin = np.ptp(loop, axis=0).min() / 4
        near = np.flatnonzero(((points > loop.min(axis=0) - margin) & (points < loop.max(axis=0) + margin)).all(axis=1))
        nearest = nearest_on(loop, points[near])
        distance = np.linalg.norm(nearest - points[near], axis=1)
        nearer = distance < distances[near]
        found[near[nearer]], distances[near[nearer]] = nearest[nearer], distance[nearer]
    return found


def _cut_edges(outline: WebOutline, nodes: np.ndarray, quads: np.ndarray) -> np.ndarray:
    """The free edges that lie neither under a flange nor at an end of the mesh."""
    keys, uses = np.unique(edges_of(quads) @ [len(nodes), 1], return_counts=True)
    edges = np.column_stack(np.divmod(keys[uses == 1], len(nodes)))
    middles = nodes[edges].mean(axis=1)
    x = middles[:, 0]
    inside = (x > nodes[:, 0].min() + SAME_POINT) & (x < nodes[:, 0].max() - SAME_POINT)
    return np.asarray(edges[inside & ~outline.on_rim(middles)])


def fitted(outline: WebOutline, nodes: np.ndarray, quads: np.ndarray) -> np.ndarray:
    """The nodes, with those on a curve moved to give it its true area. A move that would spoil a cell is not made."""
    edges = _cut_edges(outline, nodes, quads)
    own, ends = np.unique(edges, return_inverse=True)
    ends = ends.reshape(-1, 2)
    if not len(own):
        return nodes
    on_curve = _on_outlines(outline, nodes[own])
    chords = on_curve[ends].mean(axis=1)
    rises = _on_outlines(outline, chords) - chords
    arcs = ends[np.linalg.norm(rises, axis=1) > SAME_POINT]
    swell = np.column_stack([np.bincount(ends.ravel(), rise.repeat(2)) for rise in rises.T]) * SWELL / 2
    between_arcs = np.bincount(arcs.ravel(), minlength=len(own)) == 2

    move = np.zeros_like(nodes)
    move[own] = on_curve + swell * between_arcs[:, None] - nodes[own]
    move[np.abs(move) < SAME_POINT] = 0.0
    lines = [*outline.lines, nodes[:, 0].max()]
    move[np.abs(nodes[:, :1] - lines).min(axis=1) < SAME_POINT, 0] = 0.0
    least = np.minimum(quality(nodes[quads]), LEAST_QUALITY)
    while (spoilt := quality((nodes + move)[quads]) < least).any():
        move[quads[spoilt]] = 0.0
    return nodes + move
