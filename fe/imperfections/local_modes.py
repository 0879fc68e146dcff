"""Local imperfections: every post, panel and flange starts in its own first buckling mode.

The amplitudes are those of EN 1993-1-14. They are recalled, and unverified.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import RX, RY, RZ, UY, UZ
from vierendeel.fe.solver.eigen import Pencil
from vierendeel.meshes.parts import Part
from vierendeel.meshes.rims import sizes_at

# The greatest amplitudes
PANEL_AMPLITUDE = 1 / 200  # over a panel's shorter side
STIFFENER_AMPLITUDE = 1 / 400  # over the shorter side of the panel that a longitudinal stiffener crosses
FLANGE_TWIST = 1 / 50  # radians

# The division into windows, in depths of the beam
LONGEST_PANEL = 2.0  # a longer stretch of web is divided
LARGE_OPENING = 1 / 4  # an opening that is less high is part of the panel that it stands in
WINDOW_MARGIN = 1 / 2  # the length of web beside a lone opening or a notch that buckles with it

EDGE_TOLERANCE = 1e-3  # mm, within which a node lies on the edge of a window or a panel


class LocalImperfections(NamedTuple):
    """The first buckling modes of all the windows, each scaled to its own amplitude."""

    offsets: np.ndarray  # (nodes, 3)
    amplitude: float  # the greatest offset of the web
    critical_multiples: np.ndarray  # for each node, the multiple of the loads at which its window buckles
    window: np.ndarray  # the number of each node's window

    @property
    def critical_multiple(self) -> float:
        """The multiple of the loads at which the weakest window buckles."""
        return float(self.critical_multiples.min())

    @classmethod
    def none(cls, model: Model) -> "LocalImperfections":
        """Return those of a model whose plates cannot buckle."""
        count = len(model.nodes)
        return cls(np.zeros((count, 3)), 0.0, np.full(count, math.inf), np.zeros(count, dtype=int))


def _edges(beam: Beam) -> list[float]:
    """Return the places along the beam at which one window must end and the next begin."""
    holes = beam.holes
    posts = beam.narrow_posts
    start, end = beam.ends
    edges = {start, end, *(plate.x for plate in beam.plates), *(holes[i].x for pair in posts for i in pair)}
    edges = {x for x in edges if start <= x <= end}

    def is_clear_of_edges(x: float, depth: float) -> bool:
        return all(abs(x - edge) > WINDOW_MARGIN * depth for edge in edges)

    for cope in beam.copes:  # a notched end buckles on its own, with the web beside it
        x = cope.x - cope.outwards * WINDOW_MARGIN * beam.profile.at(cope.x).depth
        in_opening = any(hole.left < x < hole.right for hole in holes)
        if not in_opening and is_clear_of_edges(x, beam.mean_depth):
            edges.add(x)

    def larger_then_outer(i: int) -> tuple[int, int]:
        """Order the openings so that a mirrored beam has the mirrored windows."""
        return -round(holes[i].area), -round(abs(2 * holes[i].x - beam.span))

    for i in sorted(range(len(holes)), key=larger_then_outer):
        hole = holes[i]
        depth = beam.profile.at(hole.x).depth
        if hole.height <= LARGE_OPENING * depth:
            continue
        post_on_left = any(right == i for _, right in posts)
        post_on_right = any(left == i for left, _ in posts)
        margin = WINDOW_MARGIN * depth
        for x, has_post in ((hole.left - margin, post_on_left), (hole.right + margin, post_on_right)):
            if not has_post and start < x < end and is_clear_of_edges(x, depth):
                edges.add(x)
    return sorted(edges)


def windows(beam: Beam) -> list[tuple[float, float]]:
    """Return the ends of the windows, which are the lengths of beam that buckle on their own.

    A window is a post with half of both its openings, a lone opening, or a plain panel.
    """
    found = list[tuple[float, float]]()
    for start, end in pairwise(_edges(beam)):
        depth = beam.profile.mean(lambda section: section.depth, start, end)
        plain = not any(start < hole.x < end and hole.height > LARGE_OPENING * depth for hole in beam.holes)
        count = math.ceil((end - start) / (LONGEST_PANEL * depth) - 0.1) if plain else 1
        found += pairwise(np.linspace(start, end, max(count, 1) + 1).tolist())
    return found


def _out_of_plane(model: Model) -> np.ndarray:
    """Mark the unknowns (nodes, 6) by which plates bend, while the lines where they meet stay straight."""
    nodes_of = model.mesh.nodes_of
    web = nodes_of(Part.WEB)
    flanges = nodes_of(Part.TOP_FLANGE, Part.BOTTOM_FLANGE)
    moves = np.zeros((len(model.mesh.nodes), 6), dtype=bool)
    moves[web[:, None], [UZ, RX, RY]] = True
    moves[flanges[:, None], [UY, RX, RZ]] = True
    moves[nodes_of(Part.FLAT, Part.RING)] = True
    moves[np.intersect1d(web, flanges), :3] = False
    moves[nodes_of(Part.STIFFENER)] = False
    return moves


def _numbered(model: Model) -> tuple[np.ndarray, list[tuple[float, float]]]:
    """Return the window of each node, from 1, or 0 on an edge; and the ends of each. An isolated post is one window."""
    x = model.mesh.nodes[:, 0]
    if model.is_post:
        return np.ones(len(x), dtype=int), [(float(x.min()), float(x.max()))]
    number = np.zeros(len(x), dtype=int)
    found = windows(model.beam)
    for i, (start, end) in enumerate(found, start=1):
        number[(x > start + EDGE_TOLERANCE) & (x < end - EDGE_TOLERANCE)] = i
    return number, found


def _on_longitudinals(model: Model) -> np.ndarray:
    """Return the nodes at which the longitudinal stiffeners meet the web."""
    beam = model.beam
    mesh = model.mesh
    nodes = np.intersect1d(mesh.nodes_of(Part.WEB), mesh.nodes_of(Part.FLAT))
    found = [np.zeros(0, dtype=int)]
    for each in beam.longitudinal_stiffeners:
        levels = sizes_at(beam.profile, mesh.nodes[nodes, 0], lambda section: section.top_face) - each.below_top
        found.append(nodes[np.abs(mesh.nodes[nodes, 1] - levels) < each.thickness / 2])
    return np.concatenate(found)


def _panel_depth(beam: Beam, place: np.ndarray, unstiffened: float) -> float:
    """Return the depth of web between the flanges or longitudinal stiffeners above and below a place."""
    x, y, _ = place.tolist()
    crossing = [
        each for each in beam.longitudinal_stiffeners if each.extent(beam.ends)[0] <= x <= each.extent(beam.ends)[1]
    ]
    levels = sorted([*beam.profile.at(x).web_faces, *(each.level(beam.profile, x) for each in crossing)])
    depths = [high - low for low, high in pairwise(levels) if low - EDGE_TOLERANCE <= y <= high + EDGE_TOLERANCE]
    return max(depths) if crossing and depths else unstiffened


def local_imperfections(model: Model, pencil: Pencil, load_factor: float) -> LocalImperfections:
    """Find each window's first mode under the constant loads and this multiple of the variable ones.

    Each mode is scaled until its web, a flange or a longitudinal stiffener reaches its greatest amplitude.
    """
    mesh = model.mesh
    window, extents = _numbered(model)
    part = pencil.structure.restrict(np.where(_out_of_plane(model), window[:, None], 0))
    mu, modes = pencil.modes_of_parts(part, load_factor)
    web = mesh.nodes_of(Part.WEB)
    flanges = mesh.nodes_of(Part.TOP_FLANGE, Part.BOTTOM_FLANGE)
    stiffeners = _on_longitudinals(model)
    scales = np.zeros(len(extents) + 1)
    amplitude = 0.0
    for i in np.flatnonzero(mu > 0):
        start, end = extents[i - 1]
        section = model.beam.profile.at((start + end) / 2)
        own_web = web[window[web] == i]
        sideways = modes[own_web, UZ]

        web_offset = np.abs(sideways).max(initial=0.0)
        peak = mesh.nodes[own_web[np.abs(sideways).argmax()]] if len(own_web) else np.zeros(3)
        web_limit = PANEL_AMPLITUDE * min(_panel_depth(model.beam, peak, section.web_depth), end - start)

        flange_offset = np.abs(modes[flanges[window[flanges] == i], UY]).max(initial=0.0)
        flange_limit = FLANGE_TWIST * max(section.top.flange_width, section.bottom.flange_width) / 2

        stiffener_offset = np.abs(modes[stiffeners[window[stiffeners] == i], UZ]).max(initial=0.0)
        stiffener_limit = STIFFENER_AMPLITUDE * min(section.web_depth, end - start)

        scale = 1 / max(
            web_offset / web_limit, flange_offset / flange_limit, stiffener_offset / stiffener_limit, 1e-300
        )
        # Neighbours lean the same way, as they do in the beam's own mode, and a mirrored beam leans as its image.
        scales[i] = math.copysign(scale, sideways**3 @ mesh.nodes[own_web, 1] ** 2)
        amplitude = max(amplitude, float(scale * web_offset))
    mu_of_nodes = np.append(mu, np.zeros(len(scales)))[window]  # a window with no free unknown has no mode
    critical_multiples = 1 / np.maximum(mu_of_nodes, 1e-300)
    return LocalImperfections(scales[window, None] * modes[:, :3], amplitude, critical_multiples, window)
