"""The shares of the local failures of plates: under an axial force, under a point load, and by buckling of the web."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.fe.failure_modes.increment import Increment
from vierendeel.fe.failure_modes.member_modes import LATERAL
from vierendeel.fe.failure_modes.shares import Share, by_name, dominance
from vierendeel.fe.failure_modes.yielding import stress_shares
from vierendeel.fe.model.spreading import UX, UY, UZ
from vierendeel.meshes.parts import Part

INDENTED = 0.5  # of the greatest deflection: by which the flanges close in, where a web is crushed
BUCKLED_POST = 0.6  # of the web's greatest displacement, at least, in a post that buckles and drags the stems beside it
POST_HEIGHT = 0.4  # of an opening's height, above and below its centre: the part of the web that counts as its post
# The buckling coefficients k of a long plate with simply supported edges, in σ_cr = k σ_E (EN 1993-1-5, Table 4.1 and
# A.3; recalled). Under a load along one edge it is 2, since the stress falls to nothing at the other.
BUCKLING_COEFFICIENTS = {"global-bending": 23.9, "shear": 5.34 * math.sqrt(3), "web-bearing": 2.0}


def under_axial_force(increment: Increment) -> Share:
    """The section fails under its axial force if that does most of the work, and strains the flanges most."""
    model, move = increment.model, increment.move
    beam, mesh = model.beam, model.mesh
    actions = increment.after.actions(beam)
    along = [move[mesh.centre_line(grid), UX] for grid in (mesh.top_flange, mesh.bottom_flange)]
    shortening = float(np.mean([line[0] - line[-1] for line in along]))
    flange_force_of_moment = abs(actions.greatest_moment()) / (beam.mean_depth / 2)
    share = min(
        dominance(actions.thrust * shortening, increment.work_of_loads / 2),
        dominance(abs(actions.thrust), flange_force_of_moment),
    )
    if not share:
        return Share("axial-yield", 0.0)
    out_of_plane = np.abs(move[: mesh.steel_nodes, [UY, UZ]]).max(axis=1)
    buckles = mesh.model == "shell" and 0 < shortening < out_of_plane.max()
    x = float(mesh.nodes[out_of_plane.argmax(), 0]) if buckles else increment.hinge(increment.plastic_work)
    opening = next((i for i, hole in enumerate(beam.holes) if hole.left <= x <= hole.right), None)
    return Share("local-buckling" if buckles else "axial-yield", share, x, opening)


def indentation(increment: Increment) -> Share:
    """A web with no stiffener fails in bearing if it gives way under a force, and lets the flanges close in."""
    model, move = increment.model, increment.move
    beam, mesh = model.beam, model.mesh
    lines = [mesh.centre_line(grid) for grid in (mesh.bottom_flange, mesh.top_flange)]
    deflection = np.abs(move[np.concatenate(lines), UY]).max()
    found = [Share("web-bearing", 0.0)]
    for x in (*beam.point_loads, *beam.supports):
        if x <= mesh.middle and not beam.plate_at(x) and not any(hole.left < x < hole.right for hole in beam.holes):
            bottom, top = (np.interp(x, mesh.nodes[line, 0], move[line, UY]) for line in lines)
            found.append(Share("web-bearing", dominance(bottom - top, INDENTED * deflection), x))
    return max(found, key=lambda each: each.share)


class _Post(NamedTuple):
    """A web post between the edges `start` and `end`, and the greatest lateral displacement of its web."""

    start: float
    end: float
    lateral: float


def _end_posts(beam: Beam) -> Iterator[tuple[float, Hole, float]]:
    """Yield the x of each connection that has an opening within a depth of it, that opening, and its nearer edge."""
    for connection in beam.hangings if beam.holes else ():
        hole = min(beam.holes, key=lambda hole: abs(hole.x - connection.x))
        edge = hole.left if hole.x > connection.x else hole.right
        if hole not in beam.broken_holes and abs(edge - connection.x) < beam.profile.at(connection.x).depth:
            yield connection.x, hole, edge


def _posts(increment: Increment) -> Iterator[_Post]:
    beam, mesh = increment.model.beam, increment.model.mesh
    web = mesh.nodes_of(Part.WEB)
    x, y = mesh.nodes[web, :2].T
    lateral = np.abs(increment.move[web, UZ])
    for left, right in ((beam.holes[i], beam.holes[j]) for i, j in beam.narrow_posts):
        inside = (left.x < x) & (x < right.x) & (np.abs(y - (left.y + right.y) / 2) < POST_HEIGHT * left.height)
        yield _Post(left.right, right.left, lateral[inside].max(initial=0.0))
    for support, hole, edge in _end_posts(beam):
        inside = ((x - support) * (x - hole.x) < 0) & (np.abs(y - hole.y) < POST_HEIGHT * hole.height)
        yield _Post(support, edge, lateral[inside].max(initial=0.0))


def _resistances(beam: Beam, x: float) -> dict[str, float]:
    """Return the von Mises stress that the web resists under each action: the lesser of k σ_E and f_y.

    The Euler stress of the plate is σ_E = π² E/(12 (1 - ν²)) (t_w/h_w)².
    """
    section = beam.profile.at(x)
    law = beam.law("top", "web", x)
    plate_modulus = law.young / (12 * (1 - beam.steel.poisson**2))
    euler_stress = math.pi**2 * plate_modulus * (section.web_thickness / section.web_depth) ** 2
    return {name: min(k * euler_stress, law.strength) for name, k in BUCKLING_COEFFICIENTS.items()}


def _plain_web_buckling(increment: Increment, x: float) -> list[Share]:
    """Divide a buckle of the web among the stresses that act on it, as the square of each over its resistance."""
    model = increment.model
    lateral = np.abs(increment.move[:, UZ])[model.mesh.quads].mean(axis=1)
    weights = np.where(model.mesh.part == Part.WEB, model.volumes * lateral**4, 0.0)
    squares = by_name(stress_shares(model, increment.after, weights, x))
    resistances = _resistances(model.beam, x)
    used = {name: square / resistances[name] ** 2 for name, square in squares.items()}
    return [Share(name, square / sum(used.values()), x) for name, square in used.items()]


def web_buckling(increment: Increment) -> tuple[float, list[Share]]:
    """Return the share of the web's buckling, and how that divides among the modes.

    A post has buckled if the load falls as it moves, or if the load is above the elastic critical one. A stem, or the
    web just beside an opening, buckles as part of a plastic hinge. It has a share only for elastic buckling in shear.
    """
    beam, mesh = increment.model.beam, increment.model.mesh
    web = mesh.nodes_of(Part.WEB)
    lateral = np.abs(increment.move[web, UZ])
    share = dominance(lateral.max(), LATERAL * np.abs(increment.move[web, UY]).max())
    buckled = [post for post in _posts(increment) if post.lateral > BUCKLED_POST * lateral.max()]
    if buckled and (increment.is_falling or increment.is_past_critical):
        # a wide post only follows a narrow one that moves as much
        post = max(buckled, key=lambda post: post.lateral / max(abs(post.end - post.start), 1.0))
        return share, [Share("web-post-buckling", 1.0, (post.start + post.end) / 2)]
    x = float(mesh.nodes[web[lateral.argmax()], 0])
    if not share:
        return 0.0, []
    by_stress = _plain_web_buckling(increment, x)
    margin = beam.mean_depth / 4
    opening = next((i for i, hole in enumerate(beam.holes) if hole.left - margin < x < hole.right + margin), None)
    if opening is None:
        return share, by_stress
    if not increment.is_past_critical:
        return 0.0, []
    stresses = by_name(by_stress)  # the transverse stress at an opening is a part of its shear
    in_shear = stresses["shear"] + stresses["web-bearing"]
    return share * in_shear, [Share("shear", 1.0, beam.holes[opening].x, opening)]
