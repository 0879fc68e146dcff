"""The shares of the plastic mechanisms, by where the plastic work is done: in posts, at openings or in plain web."""

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.fe.failure_modes.increment import Increment
from vierendeel.fe.failure_modes.shares import Share, dominance
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.meshes.parts import Part

POST_CORE = 0.35  # of an opening's height, above and below its centre: where a post yields in shear
IN_SHEAR = (
    0.7  # of the plastic work at an opening. If shear stress does more, the tees fail in shear and not in bending
)


def stress_shares(model: Model, state: Snapshot, weights: np.ndarray, x: float) -> list[Share]:
    """Divide the weighted square of the von Mises stress among bending, a force that bears on the web, and shear.

    A buckle bends and stretches its own plate, so the shear stress is the mean over the whole depth of the web.
    """
    along, across, shear = (state.field(f"stress_{axes}")[:, 1] for axes in ("xx", "yy", "xy"))
    in_web = model.mesh.part == Part.WEB
    centres = model.centres[:, 0]
    band = np.where(
        in_web & (np.abs(centres - centres[weights.argmax()]) < model.beam.mean_depth / 2), model.volumes, 0
    )
    mean_shear = band @ shear / max(band.sum(), 1e-9)
    squares = {
        "global-bending": float(weights @ along**2),
        "web-bearing": float(weights[in_web] @ np.minimum(across[in_web], 0) ** 2),
        "shear": float(3 * mean_shear**2 * weights[in_web].sum()),
    }
    total = sum(squares.values())
    return [Share(name, square / total if total else 1 / len(squares), x) for name, square in squares.items()]


def _post_cores(model: Model) -> list[tuple[float, np.ndarray]]:
    """List the x of each narrow post, with the elements in its core."""
    beam = model.beam
    x, y, _ = model.centres.T
    pairs = [(beam.holes[i], beam.holes[j]) for i, j in beam.narrow_posts]
    return [
        ((left.right + right.left) / 2, (left.x < x) & (x < right.x) & (np.abs(y - left.y) < POST_CORE * left.height))
        for left, right in pairs
    ]


def _at_opening(increment: Increment, number: int, elements: np.ndarray) -> list[Share]:
    """Divide the work at an opening: it is bending as far as the kink dominates the net Δ, and else distortion."""
    model, state, move = increment.model, increment.after, increment.move.ravel()
    hole = model.beam.holes[number]
    work = increment.plastic_work[elements]
    kink = abs((increment.gauges.kink @ move)[number])
    distortion = abs((increment.gauges.net_delta @ move)[number]) / hole.equivalent_length
    bending = dominance(kink / 2, distortion)

    shear_stress = state.field("stress_xy")[elements, 1]
    von_mises = np.maximum(state.field("von_mises")[elements, 1], 1e-9)
    by_shear = np.where(model.mesh.part[elements] == Part.WEB, 3 * (shear_stress / von_mises) ** 2, 0.0) @ work
    shearing = dominance(by_shear / IN_SHEAR, (work.sum() - by_shear) / (1 - IN_SHEAR))
    parts = {"global-bending": bending, "shear": (1 - bending) * shearing, "vierendeel": (1 - bending) * (1 - shearing)}
    return [Share(name, part * float(work.sum()), hole.x, number) for name, part in parts.items()]


def _distance(beam: Beam, share: Share, x: float) -> float:
    """Return how far x is from the place of a share. It is negative within its opening."""
    reach = 0.0 if share.opening is None else beam.holes[share.opening].length / 2
    return abs((share.x or 0.0) - x) - reach


def _with_one_hinge(increment: Increment, shares: list[Share]) -> list[Share]:
    """Put all the bending where the work is densest. Plain web under a steady moment takes much by its length alone."""
    bending = [each for each in shares if each.name == "global-bending"]
    hinge = increment.hinge(increment.plastic_work)
    nearest = min(bending, key=lambda each: _distance(increment.model.beam, each, hinge))
    others = [each for each in shares if each.name != "global-bending"]
    return [*others, nearest._replace(share=sum(each.share for each in bending))]


def _outside_posts(increment: Increment, elements: np.ndarray) -> list[Share]:
    """Divide the work of these elements. Those within a third of the depth of an opening belong to the nearest."""
    model = increment.model
    holes = model.beam.holes
    x = model.centres[:, 0]
    distances = np.array([np.maximum(hole.left - x, x - hole.right) for hole in holes]).reshape(-1, len(x))
    plain = elements.copy()
    found: list[Share] = []
    for number in range(len(holes)):
        own = elements & (distances.argmin(axis=0) == number) & (distances[number] < model.beam.mean_depth / 3)
        plain &= ~own
        found += _at_opening(increment, number, own)
    if plain.any():
        work = np.where(plain, increment.plastic_work, 0.0)
        by_stress = stress_shares(model, increment.after, work, increment.hinge(work))
        found += [each._replace(share=each.share * float(work.sum())) for each in by_stress]
    return _with_one_hinge(increment, found)


def plastic_mechanisms(increment: Increment) -> list[Share]:
    """Return the shares of the plastic work, which add up to one.

    A narrow post takes little of the work even when it is what gave way. So the posts have at least the share by which
    their greatest work for each unit of volume dominates that elsewhere.
    """
    work = increment.plastic_work
    density = work / increment.model.volumes
    cores = _post_cores(increment.model)
    in_posts = np.any([np.zeros(len(work), dtype=bool), *(core for _, core in cores)], axis=0)
    by_density = dominance(density[in_posts].max(initial=0.0), density[~in_posts].max())
    of_posts = max(float(work[in_posts].sum() / work.sum()), by_density)

    elsewhere = _outside_posts(increment, ~in_posts)
    scale = (1 - of_posts) / max(sum(each.share for each in elsewhere), 1e-300)
    found = [each._replace(share=scale * each.share) for each in elsewhere]
    if cores:
        x, _ = max(cores, key=lambda core: density[core[1]].max(initial=0.0))
        found.append(Share("web-post-shear", of_posts, x))
    return found
