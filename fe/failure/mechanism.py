"""Naming the failure mechanism from the last increment of a solution: where the work goes, and what moves."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry import Hole
from vierendeel.fe.failure.measures import Measures
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.meshes.parts import Part

YIELDING = 0.2  # share of the loads' work that yielding steel takes once a mechanism is forming
SOFTENED = 0.5  # of the first slope. Below it far less yielding will do: studs and slab take much of the work
SIDEWAYS = 0.5  # sideways over vertical movement, beyond which a falling load is buckling
CRUSHED = 1.6  # times the strain at peak stress: about the ultimate strain of EN 1992-1-1
DUCTILE_SLIP = 6.0  # mm, the slip capacity of a ductile stud (EN 1994-1-1, 6.6.1.1)


class Mechanism(NamedTuple):
    name: str
    x: float | None = None
    opening: int | None = None


def name_mechanism(model: Model, measures: Measures, before: Snapshot, after: Snapshot, stiffness: float) -> Mechanism:
    """The mechanism between two states, where the curve has `stiffness` times its first slope: negative past a peak."""
    falling = stiffness < 0
    move = after.u - before.u
    if falling and (buckle := _buckling(model, move)):
        return buckle
    load_factor = (before.load_factor + after.load_factor) / 2
    work = abs(float(np.sum((model.dead + load_factor * model.load) * move)))
    growth = after.field("plastic_strain") - before.field("plastic_strain")
    dissipated = model.volumes * (after.field("von_mises") * growth).mean(axis=1)
    forming = dissipated.sum() > (YIELDING if stiffness > SOFTENED else YIELDING / 10) * work
    steel = _yielding(model, measures, move, after, dissipated) if forming else None
    if steel and steel.name == "vierendeel":
        return steel

    slips = [i for i, link in enumerate(model.links) if link.role == "slip"]
    slip, force = after.links[slips].T
    sliding = float(force @ (slip - before.links[slips, 0]))
    if slips and np.abs(slip).max() > DUCTILE_SLIP / 2 and sliding > dissipated.sum():
        return Mechanism("studs", model.links[slips[int(np.abs(slip).argmax())]].x)
    crushing = after.field("crushing").max(axis=1)
    if crushing.max() > (1 if falling else CRUSHED):
        return Mechanism("slab-crushing", float(model.centres[crushing.argmax(), 0]))
    return steel or Mechanism("none")


def _posts(beam: Beam) -> list[tuple[Hole, Hole]]:
    """The two openings beside each post that is narrower than the beam is deep."""
    return [(a, b) for a, b in pairwise(beam.holes) if b.left - a.right < beam.section.depth]


def _buckling(model: Model, move: np.ndarray) -> Mechanism | None:
    beam, mesh = model.beam, model.mesh
    web = np.unique(mesh.quads[mesh.part == Part.WEB])
    sideways = np.abs(move[:, UZ])
    worst = web[sideways[web].argmax()]
    if sideways[worst] < SIDEWAYS * np.abs(move[web, UY]).max():
        return None
    x, y, _ = mesh.nodes[worst].tolist()
    if sideways[mesh.centre_line(mesh.top_flange)].max() > 0.8 * sideways[worst]:
        return Mechanism("lateral-torsional-buckling", x)
    for left, right in _posts(beam):
        if left.x < x < right.x and min(left.bottom, right.bottom) < y < max(left.top, right.top):
            return Mechanism("web-post-buckling", (left.right + right.left) / 2)
    margin = beam.section.depth / 4  # a stem, or the web just beside an opening, buckles as part of a hinge
    return None if any(hole.left - margin < x < hole.right + margin for hole in beam.holes) else Mechanism("shear", x)


def _yielding(model: Model, measures: Measures, move: np.ndarray, state: Snapshot, dissipated: np.ndarray) -> Mechanism:
    """Share the dissipated work among openings, posts and plain web, and name the kind that takes most."""
    beam, (x, y, _) = model.beam, model.centres.T
    depth = beam.section.depth
    in_shear = 3 * state.field("stress_xy")[:, 1] ** 2 / np.maximum(state.field("von_mises")[:, 1], 1e-9) ** 2
    shearing = dissipated * in_shear * (model.mesh.part == Part.WEB)
    found: list[tuple[Mechanism, float]] = []
    free, fastest = np.ones(len(x), dtype=bool), (dissipated / model.volumes).argmax()
    for left, right in _posts(beam):
        post = (left.x < x) & (x < right.x) & (np.abs(y - left.y) < 0.35 * left.height)
        found.append((Mechanism("web-post-shear", (left.right + right.left) / 2), dissipated[post].sum()))
        if post[fastest]:  # a narrow post takes little of the work even when it is what gave way
            return found[-1][0]
        free &= ~post

    distance = np.array([np.maximum(hole.left - x, x - hole.right) for hole in beam.holes]).reshape(-1, len(x))
    slides, kinks = np.abs(measures.net_delta @ move.ravel()), np.abs(measures.kink @ move.ravel())
    nearest = distance.argmin(axis=0) if beam.holes else x
    for i, hole in enumerate(beam.holes):
        near = free & (nearest == i) & (distance[i] < depth / 3)
        free &= ~near
        name = "shear" if shearing[near].sum() > 0.7 * dissipated[near].sum() else "vierendeel"
        if slides[i] / hole.equivalent_length < kinks[i] / 2:  # the opening folds more than it racks
            name = "global-bending"
        found.append((Mechanism(name, hole.x, i), dissipated[near].sum()))
    if free.any():
        name = "shear" if shearing[free].sum() > 0.5 * dissipated[free].sum() else "global-bending"
        where = x[(dissipated * free / model.volumes).argmax()]
        found.append((Mechanism(name, float(where)), dissipated[free].sum()))
    totals = {kind.name: sum(work for other, work in found if other.name == kind.name) for kind, _ in found}
    return max(found, key=lambda entry: (totals[entry[0].name], entry[1]))[0]
