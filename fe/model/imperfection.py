"""The shape that a shell model starts from when its file chooses none: every part that can buckle is imperfect.

The amplitudes are the equivalent ones of EN 1993-1-14, which stand for residual stresses too. They are recalled, and
unverified.
"""

import math
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh, splu

from vierendeel.cases import statics
from vierendeel.cases.beam import Beam
from vierendeel.fe.core.buckling import Pencil
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.boundary import braced
from vierendeel.fe.model.spreading import RX, RY, RZ, UY, UZ
from vierendeel.fe.summary import Imperfection
from vierendeel.meshes.parts import Part

PANEL_BULGE = 1 / 200  # of a panel's shorter side
FLANGE_TWIST = 1 / 50
LONGEST_PANEL = 2.0  # depths; a longer stretch of web is divided


def windows(beam: Beam) -> list[tuple[float, float]]:
    """Lengths of beam that buckle on their own: a post with half of both its openings, a lone opening, a panel."""
    depth, holes, posts = beam.section.depth, beam.holes, beam.narrow_posts
    edges = {*beam.ends, *(plate.x for plate in beam.plates), *(holes[i].x for pair in posts for i in pair)}
    rights, lefts = ({pair[side] for pair in posts} for side in (0, 1))
    for i, hole in enumerate(holes):
        for x, has_post in ((hole.left - depth / 2, i in lefts), (hole.right + depth / 2, i in rights)):
            clear = min(abs(x - edge) for edge in edges) > depth / 2 and beam.ends[0] < x < beam.ends[1]
            edges |= {x} if clear and not has_post and hole.height > depth / 4 else set()
    found: list[tuple[float, float]] = []
    for start, end in pairwise(sorted(edges)):
        plain = not any(start < hole.x < end and hole.height > depth / 4 for hole in holes)
        count = math.ceil((end - start) / (LONGEST_PANEL * depth) - 0.1) if plain else 1
        found += pairwise(np.linspace(start, end, max(count, 1) + 1).tolist())
    return found


def _first_mode(stiffness: sparse.csr_array, softening: sparse.csr_array) -> np.ndarray | None:
    size = stiffness.shape[0]
    if size < 20 or not softening.nnz:
        return None
    options = {"SymmetricMode": True}
    factor = splu(sparse.csc_array(stiffness), "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options=options)
    start = factor.solve(softening @ np.random.default_rng(0).standard_normal(size))
    inverse = LinearOperator((size, size), factor.solve, dtype=float)
    try:
        value, mode = eigsh(softening, 1, stiffness, which="LA", v0=start, ncv=14, maxiter=20, tol=1e-3, Minv=inverse)
    except ArpackError:  # nothing there is compressed enough to have a clear mode
        return None
    return mode[:, 0] if value[0] > 0 else None


def _local(model: Model, pencil: Pencil) -> tuple[np.ndarray, float]:
    """The first mode of each window with the lines where plates meet held straight, and the largest bulge."""
    beam, mesh, structure = model.beam, model.mesh, model.structure
    x, y, _ = mesh.nodes.T
    moves, of = np.zeros((len(x), 6), dtype=bool), mesh.nodes_of
    web, flanges = of(Part.WEB), of(Part.TOP_FLANGE, Part.BOTTOM_FLANGE)
    moves[web[:, None], [UZ, RX, RY]] = moves[flanges[:, None], [UY, RX, RZ]] = True
    moves[of(Part.FLAT, Part.RING)] = True
    moves[np.intersect1d(web, flanges), :3] = moves[of(Part.STIFFENER)] = False
    moving, places = structure.restrict(moves), x[structure.free // 6]
    offsets, largest = np.zeros((len(x), 3)), 0.0
    tips = max(beam.section.top.flange_width, beam.section.bottom.flange_width) / 2
    for start, end in windows(beam):
        chosen = np.flatnonzero(moving & (places > start + 1e-3) & (places < end - 1e-3))
        mode = _first_mode(pencil.stiffness[chosen][:, chosen], pencil.softening[chosen][:, chosen])
        if mode is None:
            continue
        shape = np.zeros((len(x), 6))
        shape.ravel()[structure.free[chosen]] = mode
        bulge = PANEL_BULGE * min(beam.section.web_depth, end - start)
        sideways = shape[web, UZ]
        scale = 1 / max(np.abs(sideways).max() / bulge, np.abs(shape[flanges, UY]).max() / (FLANGE_TWIST * tips))
        # Neighbours lean the same way, as they do in the beam's own mode, and a mirrored beam leans as its image.
        offsets += math.copysign(scale, sideways**3 @ y[web] ** 2) * shape[:, :3]
        largest = max(largest, scale * float(np.abs(sideways).max()))
    return offsets, largest


def _pivot(beam: Beam, length: float) -> float:
    """How far from its compressed flange a section turns as it buckles laterally: half its depth and M_cr/P_z."""
    section = beam.section
    tees, half = (section.top, section.bottom), section.depth / 2
    bending = sum(tee.flange_area * tee.flange_width**2 / 12 for tee in tees)
    torsion = sum(tee.flange_area * tee.flange_thickness**2 + tee.web_area * tee.web_thickness**2 for tee in tees) / 3
    return half + math.sqrt(half**2 + torsion / 2.6 / bending * (length / math.pi) ** 2)


def _bows(model: Model) -> tuple[np.ndarray, float]:
    """A half-wave of each compressed flange between its braces, with the twist of the classical mode."""
    beam, (x, y, z) = model.beam, model.mesh.nodes.T
    section, diagram = beam.section, statics.diagram(beam)
    narrow = section.depth > 1.2 * max(section.top.flange_width, section.bottom.flange_width)
    share = (0.34 if narrow else 0.49) / 150  # α of buckling curve b or c
    offsets, largest = np.zeros((len(x), 3)), 0.0
    braces = {"top": None if beam.slab else braced(beam, "top"), "bottom": braced(beam, "bottom")}
    for held, sign, distance in ((braces["top"], 1, section.depth - y), (braces["bottom"], -1, y)):
        if held is None:
            continue
        bow, pivot, edges = np.zeros(len(x)), np.full(len(x), section.depth), sorted({*beam.ends, *held})
        for start, end in pairwise(edges):
            inside, length = (x >= start) & (x <= end), end - start
            way = (-1) ** min(sum(0 < edge <= start for edge in held), sum(end <= edge < beam.span for edge in held))
            if start not in held or end not in held:  # a free tip
                root = start if start in held else end
                bow[inside] = -2 * share * length * (1 - np.cos(np.pi / 2 * (x[inside] - root) / length))
            elif any(sign * moment > 0 for at, _, moment in diagram if start <= at <= end):
                bow[inside] = way * share * length * np.sin(np.pi * (x[inside] - start) / length)
                if None not in braces.values():  # else it turns about the flange that is held
                    pivot[inside] = _pivot(beam, length)
        offsets[:, UZ] += bow * (1 - distance / pivot)
        offsets[:, UY] -= sign * bow * z / pivot
        largest = max(largest, float(np.abs(bow).max()))
    return offsets, largest


def in_every_part(model: Model, pencil: Pencil) -> tuple[np.ndarray, Imperfection]:
    """Offsets (nodes, 3), and their description."""
    with model.structure.ledger.timing("eigenvalues"):
        (local, bulge), (bows, bow) = _local(model, pencil), _bows(model)
    scale = model.beam.analysis.imperfection_scale
    offsets = model.beam.analysis.imperfection_sign * scale * (local + bows)
    return offsets, Imperfection("every-part", None, scale * bulge, scale * bow)
