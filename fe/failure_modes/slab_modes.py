"""The shares of the slab and its studs in a failure mode."""

from collections.abc import Iterator

import numpy as np

from vierendeel.fe.failure_modes.increment import Increment
from vierendeel.fe.failure_modes.shares import Share, by_name, dominance
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.spreading import UY
from vierendeel.meshes.parts import Part

CRUSHED = 1.6  # times the strain at peak stress: about the ultimate strain of EN 1992-1-1
DUCTILE_SLIP = 6.0  # mm, the slip capacity of a ductile stud (EN 1994-1-1, 6.6.1.1)
SEPARATION = 0.25  # of the deflection: a slip of a shear crack, or a pull-out, that accounts for a fall in load


def _opening_near(model: Model, x: float) -> int | None:
    """Return the nearest opening, if it is within the slab's depth and the steel's of x."""
    beam = model.beam
    assert beam.slab
    distances = [abs(x - hole.x) - hole.length / 2 for hole in beam.holes]
    return int(np.argmin(distances)) if min(distances, default=np.inf) < beam.mean_depth + beam.slab.depth else None


def at_place(name: str, share: float, model: Model, x: float) -> Share:
    return Share(name, share, x, _opening_near(model, x))


def _crack_slip(increment: Increment) -> tuple[float, float]:
    """Return the greatest slip of a shear crack in the increment, and its x.

    In plane stress it is an element's shear strain times its size. A shear crack crosses the whole depth, so the median
    over the rows of elements is taken of the greatest in each row.
    """
    model, before, after = increment.model, increment.before, increment.after
    slab = np.flatnonzero(model.mesh.part == Part.SLAB)
    if model.mesh.model == "shell":
        slips = (after.field("shear_slip") - before.field("shear_slip"))[slab, 0]
        return float(slips.max()), float(model.centres[slab[slips.argmax()], 0])
    slips = np.abs(after.strain[slab, 2] - before.strain[slab, 2]) * model.sizes[slab]
    levels = model.centres[slab, 1].round(3)
    by_row = [slips[levels == level].max() for level in np.unique(levels)]
    return float(np.median(by_row)), float(model.centres[slab[slips.argmax()], 0])


def separations(increment: Increment) -> Iterator[Share]:
    """Yield the claims of a shear crack and of studs that pull out, the greater first. The load must be falling."""
    model = increment.model
    if not model.slab_acts or not increment.is_falling:
        return
    pulled_out = increment.after.pulled_out(model) - increment.before.pulled_out(model)
    pull_out = float(pulled_out.max()), model.links[model.roles("uplift")[pulled_out.argmax()]].x
    reference = SEPARATION * float(np.abs(increment.move[: model.mesh.steel_nodes, UY]).max())
    measures = {"slab-shear": _crack_slip(increment), "stud-pull-out": pull_out}
    for name, (movement, x) in sorted(measures.items(), key=lambda item: -item[1][0]):
        yield at_place(name, dominance(max(movement, 0.0), reference), model, x)


def slip_and_crushing(increment: Increment, steel: list[Share]) -> Iterator[Share]:
    """Yield the claims of the studs and the concrete. Both give way in a Vierendeel mechanism too, as part of it."""
    model, before, after = increment.model, increment.before, increment.after
    if not model.slab_acts:
        return
    of_steel = by_name(steel)
    vierendeel = of_steel.pop("vierendeel", 0.0)
    on_their_own = 1 - dominance(vierendeel, max(of_steel.values()))

    studs = model.roles("slip")
    slip, force = after.links[studs].T
    work_of_studs = float(force @ (slip - before.links[studs, 0]))
    has_slipped = dominance(np.abs(slip).max(), DUCTILE_SLIP / 2)
    takes_work = dominance(work_of_studs, increment.plastic_work.sum())
    yield Share("studs", min(on_their_own, has_slipped, takes_work), model.links[studs[np.abs(slip).argmax()]].x)

    crushing = after.field("crushing").max(axis=1)
    has_crushed = dominance(crushing.max(), 1 if increment.is_falling else CRUSHED)
    yield Share("slab-crushing", min(on_their_own, has_crushed), float(model.centres[crushing.argmax(), 0]))
