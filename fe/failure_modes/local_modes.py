"""Telling the failures that one force brings about where it acts: a section under thrust, and a web under a load."""

import numpy as np

from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.model.spreading import UX, UY, UZ

INDENTED = 0.5  # of the greatest vertical movement: by which the flanges close in, where a web is crushed
CANDIDATES = 40  # the elements that yield fastest, among which the place of a hinge is sought


def busiest(model: Model, dissipated: np.ndarray) -> float:
    """Where half a depth of beam takes most of this work, so that one strained corner does not decide."""
    x, reach = model.mesh.nodes[model.mesh.quads, 0], model.beam.mean_depth / 4
    start, end = x.min(axis=1), x.max(axis=1) + 1e-6
    places = model.centres[np.argsort(dissipated / model.volumes)[-CANDIDATES:], :1]
    covered = np.maximum(np.minimum(end, places + reach) - np.maximum(start, places - reach), 0) / (end - start)
    return float(places[(covered @ dissipated).argmax(), 0])


def under_thrust(
    model: Model, move: np.ndarray, state: Snapshot, dissipated: np.ndarray, work: float
) -> tuple[str, float, int | None] | None:
    """The name, place and opening, if the axial force does most of the `work` and strains the flanges most."""
    beam, mesh, actions = model.beam, model.mesh, state.actions(model.beam)
    along = [move[mesh.centre_line(grid), UX] for grid in (mesh.top_flange, mesh.bottom_flange)]
    shortening = float(np.mean([line[0] - line[-1] for line in along]))
    of_moment = abs(actions.greatest_moment()) / (beam.mean_depth / 2)
    if actions.thrust * shortening <= work / 2 or abs(actions.thrust) < of_moment:
        return None
    bulge = np.abs(move[: mesh.steel_nodes, [UY, UZ]]).max(axis=1)
    buckles = mesh.model == "shell" and 0 < shortening < bulge.max()
    x = float(mesh.nodes[bulge.argmax(), 0]) if buckles else busiest(model, dissipated)
    opening = next((i for i, hole in enumerate(beam.holes) if hole.left <= x <= hole.right), None)
    return "local-buckling" if buckles else "axial-yield", x, opening


def indented(model: Model, move: np.ndarray) -> tuple[str, float, None] | None:
    """The same, if a web gives way under a force and lets the flanges close in."""
    beam, mesh = model.beam, model.mesh
    lines = [mesh.centre_line(grid) for grid in (mesh.bottom_flange, mesh.top_flange)]
    greatest = np.abs(move[np.concatenate(lines), UY]).max()
    for x in (*beam.point_loads, *beam.supports):
        below, above = (np.interp(x, mesh.nodes[line, 0], move[line, UY]) for line in lines)
        is_plain = not beam.plate_at(x) and not any(hole.left < x < hole.right for hole in beam.holes)
        if is_plain and x <= mesh.middle and below - above > INDENTED * greatest:
            return "web-bearing", x, None
    return None
