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

PANEL_BULGE = 1 / 200  # of a panel's shorter side
STIFFENER_BOW = 1 / 400  # of the shorter side of the panel that a longitudinal stiffener crosses
FLANGE_TWIST = 1 / 50
LONGEST_PANEL = 2.0  # depths; a longer stretch of web is divided
LARGE_OPENING = 1 / 4  # of the depth. A smaller one is part of the panel that it stands in
MARGIN = 1 / 2  # of the depth: the web beside a lone opening that buckles with it
ON_EDGE = 1e-3  # mm


class LocalImperfections(NamedTuple):
    """`offsets` (nodes, 3) move the web by up to `largest`. `criticals` multiply the loads to buckle a node's part."""

    offsets: np.ndarray
    largest: float
    criticals: np.ndarray
    window: np.ndarray  # of each node

    @property
    def critical(self) -> float:
        return float(self.criticals.min())

    @classmethod
    def none(cls, model: Model) -> "LocalImperfections":
        count = len(model.nodes)
        return cls(np.zeros((count, 3)), 0.0, np.full(count, math.inf), np.zeros(count, dtype=int))


def _edges(beam: Beam) -> list[float]:
    holes, posts = beam.holes, beam.narrow_posts
    edges = {*beam.ends, *(plate.x for plate in beam.plates), *(holes[i].x for pair in posts for i in pair)}
    edges = {x for x in edges if beam.ends[0] <= x <= beam.ends[1]}
    for cope in beam.copes:  # a notched end buckles on its own, with the web beside it
        x = cope.x - cope.outwards * MARGIN * beam.profile.at(cope.x).depth
        if not any(hole.left < x < hole.right for hole in holes) and all(
            abs(x - e) > MARGIN * beam.mean_depth for e in edges
        ):
            edges.add(x)
    # The larger openings first, and then the outer ones, so that a mirrored beam has the mirrored windows
    for i, hole in sorted(
        enumerate(holes), key=lambda each: (-round(each[1].area), -round(abs(2 * each[1].x - beam.span)))
    ):
        depth = beam.profile.at(hole.x).depth
        for x, side in ((hole.left - MARGIN * depth, 1), (hole.right + MARGIN * depth, 0)):
            has_post = any(pair[side] == i for pair in posts)
            clear = beam.ends[0] < x < beam.ends[1] and min(abs(x - edge) for edge in edges) > MARGIN * depth
            if clear and not has_post and hole.height > LARGE_OPENING * depth:
                edges.add(x)
    return sorted(edges)


def windows(beam: Beam) -> list[tuple[float, float]]:
    """Lengths of beam that buckle on their own: a post with half of both its openings, a lone opening, a panel."""
    found = list[tuple[float, float]]()
    for start, end in pairwise(_edges(beam)):
        depth = beam.profile.mean(lambda section: section.depth, start, end)
        plain = not any(start < hole.x < end and hole.height > LARGE_OPENING * depth for hole in beam.holes)
        count = math.ceil((end - start) / (LONGEST_PANEL * depth) - 0.1) if plain else 1
        found += pairwise(np.linspace(start, end, max(count, 1) + 1).tolist())
    return found


def _out_of_plane(model: Model) -> np.ndarray:
    """(nodes, 6): the unknowns by which plates bend, while the lines where they meet stay straight."""
    nodes_of = model.mesh.nodes_of
    web, flanges = nodes_of(Part.WEB), nodes_of(Part.TOP_FLANGE, Part.BOTTOM_FLANGE)
    moves = np.zeros((len(model.mesh.nodes), 6), dtype=bool)
    moves[web[:, None], [UZ, RX, RY]] = True
    moves[flanges[:, None], [UY, RX, RZ]] = True
    moves[nodes_of(Part.FLAT, Part.RING)] = True
    moves[np.intersect1d(web, flanges), :3] = False
    moves[nodes_of(Part.STIFFENER)] = False
    return moves


def _numbered(model: Model) -> tuple[np.ndarray, list[tuple[float, float]]]:
    """The window of each node, from 1, or 0 on an edge; and the ends of each. A post on its own is one window."""
    x = model.mesh.nodes[:, 0]
    if model.is_post:
        return np.ones(len(x), dtype=int), [(float(x.min()), float(x.max()))]
    number, found = np.zeros(len(x), dtype=int), windows(model.beam)
    for i, (start, end) in enumerate(found, start=1):
        number[(x > start + ON_EDGE) & (x < end - ON_EDGE)] = i
    return number, found


def _on_longitudinals(model: Model) -> np.ndarray:
    """The nodes where they meet the web."""
    beam, mesh = model.beam, model.mesh
    nodes, found = np.intersect1d(mesh.nodes_of(Part.WEB), mesh.nodes_of(Part.FLAT)), [np.zeros(0, dtype=int)]
    for each in beam.longitudinal_stiffeners:
        levels = sizes_at(beam.profile, mesh.nodes[nodes, 0], lambda section: section.top_face) - each.below_top
        found.append(nodes[np.abs(mesh.nodes[nodes, 1] - levels) < each.thickness / 2])
    return np.concatenate(found)


def _panel_depth(beam: Beam, place: np.ndarray, unstiffened: float) -> float:
    """Between the flanges or longitudinal stiffeners above and below a place."""
    x, y, _ = place.tolist()
    crossing = [
        each for each in beam.longitudinal_stiffeners if each.extent(beam.ends)[0] <= x <= each.extent(beam.ends)[1]
    ]
    levels = sorted([*beam.profile.at(x).web_faces, *(each.level(beam.profile, x) for each in crossing)])
    depths = [high - low for low, high in pairwise(levels) if low - ON_EDGE <= y <= high + ON_EDGE]
    return max(depths) if crossing and depths else unstiffened


def bulges(model: Model, pencil: Pencil, load_factor: float) -> LocalImperfections:
    """Under the held loads and this multiple of the growing ones."""
    mesh, (window, extents) = model.mesh, _numbered(model)
    part = pencil.structure.restrict(window[:, None] * _out_of_plane(model))
    values, modes = pencil.modes_of_parts(part, load_factor)
    web, flanges = mesh.nodes_of(Part.WEB), mesh.nodes_of(Part.TOP_FLANGE, Part.BOTTOM_FLANGE)
    stiffeners = _on_longitudinals(model)
    scales, largest = np.zeros(len(extents) + 1), 0.0
    for i in np.flatnonzero(values > 0):
        start, end = extents[i - 1]
        section = model.beam.profile.at((start + end) / 2)
        tip_twist = FLANGE_TWIST * max(section.top.flange_width, section.bottom.flange_width) / 2
        own_web, own_flanges = web[window[web] == i], flanges[window[flanges] == i]
        sideways = modes[own_web, UZ]
        bulge, twist = np.abs(sideways).max(initial=0.0), np.abs(modes[own_flanges, UY]).max(initial=0.0)
        peak = mesh.nodes[own_web[np.abs(sideways).argmax()]] if len(own_web) else np.zeros(3)
        panel = min(_panel_depth(model.beam, peak, section.web_depth), end - start)
        bow = np.abs(modes[stiffeners[window[stiffeners] == i], UZ]).max(initial=0.0)
        of_stiffener = bow / (STIFFENER_BOW * min(section.web_depth, end - start))
        scale = 1 / max(bulge / (PANEL_BULGE * panel), twist / tip_twist, of_stiffener, 1e-300)
        # Neighbours lean the same way, as they do in the beam's own mode, and a mirrored beam leans as its image.
        scales[i] = math.copysign(scale, sideways**3 @ mesh.nodes[own_web, 1] ** 2)
        largest = max(largest, float(scale * bulge))
    criticals = 1 / np.maximum(np.append(values, np.zeros(len(scales)))[window], 1e-300)
    return LocalImperfections(scales[window, None] * modes[:, :3], largest, criticals, window)
