"""The one place that says what failed: from where the work of an increment goes, what moves, and the stresses there."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.mechanics import statics
from vierendeel.fe.failure_modes.local_modes import busiest, indented, under_thrust
from vierendeel.fe.failure_modes.member_modes import SIDEWAYS, lateral_shape, member_buckling
from vierendeel.fe.limit_states.deflections import DeflectionGauges, governing
from vierendeel.fe.limit_states.slab_shear import SlabShear
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.meshes.parts import Part

YIELDING = 0.2  # share of the loads' work that yielding steel takes once a mechanism is forming
SOFTENED = 0.5  # of the first slope. Below it far less yielding will do: studs and slab take much of the work
FORMED = 0.45  # of the first slope of load against Δ. A beam that is stiffer than this at l_o/60 has no mechanism
RACKING = 0.4  # of the greatest vertical movement
PLATEAU, LONG = 0.9, 2.0  # the movement grows by this factor over a plateau, which starts at that share of the peak
POST_CORE = 0.35  # of an opening's height, above and below its centre
DRAGGED = 0.6  # of the web's greatest movement, at least, in a post that buckles and drags the stems beside it
CRUSHED = 1.6  # times the strain at peak stress: about the ultimate strain of EN 1992-1-1
DUCTILE_SLIP = 6.0  # mm, the slip capacity of a ductile stud (EN 1994-1-1, 6.6.1.1)


class Mechanism(NamedTuple):
    name: str
    x: float | None = None
    opening: int | None = None


def _stiffness(states: list[Snapshot], gauge: np.ndarray) -> float:
    """The last slope of the load against a movement, over the elastic one."""
    before, after = states[-2:]
    moved = float(gauge @ (after.u - before.u).ravel())
    if after.elastic_move is None or not moved:
        return 0.0
    return abs(float(gauge @ after.elastic_move.ravel()) / moved)


def at_criterion(model: Model, measures: DeflectionGauges, states: list[Snapshot]) -> Mechanism:
    """The mechanism in the last state, in which Δ has reached l_o/60."""
    opening = governing(model.beam, measures, states[-1].u)
    stiffness = _stiffness(states, measures.delta[[opening]].toarray()[0])
    return _between(model, measures, states[-2], states[-1], stiffness) if stiffness < FORMED else Mechanism("none")


def at_collapse(model: Model, measures: DeflectionGauges, states: list[Snapshot], stop: int, limit: str) -> Mechanism:
    """The mechanism in state `stop`, or beyond it if the load then fell."""
    if limit == "stud-slip":
        return _worst_stud(model, states[stop])
    if limit == "slab-shear":
        gauge = SlabShear(model)
        x = gauge.cuts[int(np.argmax(gauge.shares(states[stop].forces[:, :, 1])))].x
        return Mechanism("slab-shear", x, next((i for i, hole in enumerate(model.beam.holes) if hole.x == x), None))
    if limit == "critical-load":
        return Mechanism(*lateral_shape(model, states[stop].u)[:2])
    if limit == "load-peak":
        return _between(model, measures, _onset(model, states[: stop + 1]), states[-1], -1.0)
    if len(states) < 2:
        return Mechanism("none")
    before, after = (model.external(state.state.shares) for state in states[-2:])
    return _between(model, measures, states[-2], states[-1], _stiffness(states, (after - before).ravel()))


def _onset(model: Model, states: list[Snapshot]) -> Snapshot:
    """The peak, which is the last of these states; or the start of the plateau that led to it, if there was one.

    Whatever ends a long plateau is an accident of it, and changes with the least change to the beam.
    """
    top = states[-1]
    loads = model.external(top.state.shares)
    near = (each for each in states if np.sum(loads * model.external(each.state.shares)) > PLATEAU * np.sum(loads**2))
    first = next(near, top)
    return first if np.sum(loads * top.u) > LONG * np.sum(loads * first.u) and top.stage != "heat" else top


def _worst_stud(model: Model, state: Snapshot) -> Mechanism:
    return Mechanism("studs", model.links[max(model.roles("slip"), key=lambda i: abs(state.links[i, 0]))].x)


def _between(
    model: Model, measures: DeflectionGauges, before: Snapshot, after: Snapshot, stiffness: float
) -> Mechanism:
    """The mechanism between two states, where the curve has `stiffness` times its first slope: negative past a peak."""
    falling, move = stiffness < 0, after.u - before.u
    growth = after.field("plastic_strain") - before.field("plastic_strain")
    dissipated = model.volumes * (after.field("von_mises") * growth).mean(axis=1)
    if model.is_post:
        return _of_post(model, move, dissipated, stiffness)
    if not _racks(measures, move) and (whole := member_buckling(model, move, after, stiffness < SOFTENED)):
        return Mechanism(*whole)
    loads = (model.external(before.state.shares) + model.external(after.state.shares)) / 2
    work = abs(float(np.sum(loads * move)))
    may_be_local = stiffness < SOFTENED and not _racks(measures, move)
    if may_be_local and (local := under_thrust(model, move, after, dissipated, work) or indented(model, move)):
        return Mechanism(*local)
    if stiffness < SOFTENED and (buckle := _buckling(model, move, after, falling)):
        return buckle
    forming = dissipated.sum() > (YIELDING if stiffness > SOFTENED else YIELDING / 10) * work
    steel = _yielding(model, measures, move, after, dissipated) if forming else None
    if steel and steel.name == "vierendeel":
        return steel

    slips = model.roles("slip")
    slip, force = after.links[slips].T
    sliding = float(force @ (slip - before.links[slips, 0]))
    if slips and np.abs(slip).max() > DUCTILE_SLIP / 2 and sliding > dissipated.sum():
        return _worst_stud(model, after)
    crushing = after.field("crushing").max(axis=1)
    if crushing.max() > (1 if falling else CRUSHED):
        return Mechanism("slab-crushing", float(model.centres[crushing.argmax(), 0]))
    return steel or Mechanism("none")


def _posts(beam: Beam) -> list[tuple[Hole, Hole]]:
    return [(beam.holes[i], beam.holes[j]) for i, j in beam.narrow_posts]


def _end_posts(beam: Beam) -> Iterator[tuple[float, Hole, float]]:
    """Each connection that has an opening within a depth of it, that opening, and its nearer edge."""
    for each in beam.hangings if beam.holes else ():
        hole = min(beam.holes, key=lambda hole: abs(hole.x - each.x))
        edge = hole.left if hole.x > each.x else hole.right
        if hole not in beam.broken_holes and abs(edge - each.x) < beam.profile.at(each.x).depth:
            yield each.x, hole, edge


def _plain_web(model: Model, state: Snapshot, weights: np.ndarray) -> str:
    """What loads the web where `weights` lie: the section's shear, its moment, or a force that bears on it."""
    along, across, shear = (state.field(f"stress_{axes}")[:, 1] for axes in ("xx", "yy", "xy"))
    web, x = model.mesh.part == Part.WEB, model.centres[:, 0]
    # A buckle bends and stretches its own plate, so the shear stress is the mean over the whole depth.
    band = model.volumes * web * (np.abs(x - x[weights.argmax()]) < model.beam.mean_depth / 2)
    shares = {
        "global-bending": weights @ along**2,
        "web-bearing": (weights * web) @ np.minimum(across, 0) ** 2,
        "shear": 3 * (band @ shear / max(band.sum(), 1e-9)) ** 2 * (weights @ web),
    }
    return max(shares, key=shares.__getitem__)


def _racks(measures: DeflectionGauges, move: np.ndarray) -> bool:
    """Whether the slide across an opening is most of the movement, and more than any flange moves sideways."""
    slide, sag, sway = (
        np.abs(gauge @ move.ravel()).max(initial=0.0) for gauge in (measures.net_delta, measures.soffit, measures.sway)
    )
    return bool(slide > max(RACKING * sag, sway))


def _of_post(model: Model, move: np.ndarray, dissipated: np.ndarray, stiffness: float) -> Mechanism:
    """Of a post on its own."""
    beam, web, y = model.beam, model.mesh.nodes_of(Part.WEB), model.centres[:, 1]
    left, right = (beam.holes[i] for i in beam.posts[statics.chosen_post(beam)])
    middle = (left.right + right.left) / 2
    if stiffness < SOFTENED and np.abs(move[web, UZ]).max() > SIDEWAYS * np.ptp(move[web, UY]):
        return Mechanism("web-post-buckling", middle)
    in_post = np.abs(y - left.y) < POST_CORE * left.height
    takes_most = dissipated[in_post].sum() > dissipated.sum() / 2 or in_post[(dissipated / model.volumes).argmax()]
    return Mechanism("web-post-shear" if takes_most else "vierendeel", middle)


def _buckling(model: Model, move: np.ndarray, state: Snapshot, falling: bool) -> Mechanism | None:
    beam, mesh = model.beam, model.mesh
    web, sideways = mesh.nodes_of(Part.WEB), np.abs(move[:, UZ])
    worst = web[sideways[web].argmax()]
    if sideways[worst] < SIDEWAYS * np.abs(move[web, UY]).max():
        return None
    x = float(mesh.nodes[worst, 0])
    along, up = mesh.nodes[web, :2].T
    cores = [(a.x < along) & (along < b.x) & (np.abs(up - (a.y + b.y) / 2) < 0.4 * a.height) for a, b in _posts(beam)]
    edges = [(a.right, b.left) for a, b in _posts(beam)]
    for support, hole, edge in _end_posts(beam):
        cores.append(((along - support) * (along - hole.x) < 0) & (np.abs(up - hole.y) < 0.4 * hole.height))
        edges.append((support, edge))
    bulges = [sideways[web[core]].max(initial=0.0) for core in cores]
    bulging = [(bulge, ends) for bulge, ends in zip(bulges, edges) if bulge > DRAGGED * sideways[worst]]
    if falling and bulging:  # a wide post only follows a narrow one that moves as much
        _, ends = max(bulging, key=lambda post: post[0] / max(abs(post[1][1] - post[1][0]), 1.0))
        return Mechanism("web-post-buckling", sum(ends) / 2)
    margin = beam.mean_depth / 4  # a stem, or the web just beside an opening, buckles as part of a hinge
    if any(hole.left - margin < x < hole.right + margin for hole in beam.holes):
        return None
    bulge = sideways[mesh.quads].mean(axis=1) * (mesh.part == Part.WEB)
    return Mechanism(_plain_web(model, state, model.volumes * bulge**4), x)


def _yielding(
    model: Model, measures: DeflectionGauges, move: np.ndarray, state: Snapshot, dissipated: np.ndarray
) -> Mechanism:
    """Share the dissipated work among openings, posts and plain web, and name the kind that takes most."""
    beam, (x, y, _) = model.beam, model.centres.T
    depth = beam.mean_depth
    in_shear = 3 * state.field("stress_xy")[:, 1] ** 2 / np.maximum(state.field("von_mises")[:, 1], 1e-9) ** 2
    shearing = dissipated * in_shear * (model.mesh.part == Part.WEB)
    found: list[tuple[Mechanism, float]] = []
    free, fastest = np.ones(len(x), dtype=bool), (dissipated / model.volumes).argmax()
    for left, right in _posts(beam):
        post = (left.x < x) & (x < right.x) & (np.abs(y - left.y) < POST_CORE * left.height)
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
        where = busiest(model, dissipated * free)
        found.append((Mechanism(_plain_web(model, state, dissipated * free), where), dissipated[free].sum()))
    totals = {kind.name: sum(work for other, work in found if other.name == kind.name) for kind, _ in found}
    name = max(totals, key=totals.__getitem__)
    if name != "global-bending":
        return max((entry for entry in found if entry[0].name == name), key=lambda entry: entry[1])[0]
    # Plain web under a steady moment takes most work by its length alone, so the hinge is where the work is densest.
    hinge = busiest(model, dissipated)
    return min((kind for kind, _ in found if kind.name == name), key=lambda kind: _distance(beam, kind, hinge))


def _distance(beam: Beam, mechanism: Mechanism, x: float) -> float:
    """Negative within its opening."""
    reach = 0.0 if mechanism.opening is None else beam.holes[mechanism.opening].length / 2
    return abs((mechanism.x or 0.0) - x) - reach
