"""The failure mode at a step of an assessed path. It is named after the analysis, and no load depends on it.

The modes claim their shares in turn: buckling of the member, failure under an axial force or a point load, buckling of
the web, a shear crack or pull-out, slip of the studs, and crushing of the slab. Each has its `dominance` of what the
earlier ones have left. The rest goes to the plastic mechanisms, by their shares of the plastic work.
The mode with the largest share gives the name.
"""

import numpy as np

from vierendeel.cases.mechanics import statics
from vierendeel.fe.failure_modes import local_modes, slab_modes
from vierendeel.fe.failure_modes.increment import Increment
from vierendeel.fe.failure_modes.member_modes import LATERAL, lateral_shape, member_buckling
from vierendeel.fe.failure_modes.shares import FailureMode, Share, dominance, in_turn, largest
from vierendeel.fe.failure_modes.yielding import POST_CORE, plastic_mechanisms
from vierendeel.fe.limit_states.capacity import FALLING_BRANCH, Collapse
from vierendeel.fe.limit_states.limits import LIFTED_OFF
from vierendeel.fe.model.spreading import UY, UZ
from vierendeel.fe.stepping.equilibrium_path import EquilibriumPath
from vierendeel.fe.stepping.termination import MECHANISM_FORMED, stiffness_at
from vierendeel.meshes.parts import Part

YIELDING = 0.2  # of the loads' work, which yielding steel takes once a mechanism is forming; a tenth of it if softened
PLATEAU = 0.9  # of the peak load: where a plateau starts
LONG_PLATEAU = 2.0  # the factor by which the displacement grows over one that is long
NO_MECHANISM = [Share("none", 1.0)]


def _of_beam(increment: Increment) -> list[Share]:
    least_work = (YIELDING / 10 if increment.has_softened else YIELDING) * increment.work_of_loads
    steel = plastic_mechanisms(increment) if increment.plastic_work.sum() > least_work else NO_MECHANISM
    rest = in_turn([*slab_modes.separations(increment), *slab_modes.slip_and_crushing(increment, steel)], steel)
    claims = [member_buckling(increment)]
    if increment.has_softened:
        for claim in (local_modes.under_axial_force(increment), local_modes.indentation(increment)):
            claims.append(claim._replace(share=min(claim.share, 1 - increment.shear_distortion)))
        buckling, modes = local_modes.web_buckling(increment)
        rest = [each._replace(share=(1 - buckling) * each.share) for each in rest]
        rest += [each._replace(share=buckling * each.share) for each in modes]
    return in_turn(claims, rest)


def _of_isolated_post(increment: Increment) -> list[Share]:
    model, move, work = increment.model, increment.move, increment.plastic_work
    left, right = (model.beam.holes[i] for i in model.beam.posts[statics.chosen_post(model.beam)])
    x = (left.right + right.left) / 2
    web = model.mesh.nodes_of(Part.WEB)
    buckling = (
        dominance(np.abs(move[web, UZ]).max(), LATERAL * np.ptp(move[web, UY])) if increment.has_softened else 0.0
    )
    in_core = np.abs(model.centres[:, 1] - left.y) < POST_CORE * left.height
    density = work / model.volumes
    by_work = float(work[in_core].sum() / max(work.sum(), 1e-300))
    shear = max(by_work, dominance(density[in_core].max(), density[~in_core].max()))
    claims = [Share("web-post-buckling", buckling, x), Share("web-post-shear", shear, x)]
    return in_turn(claims, [Share("vierendeel", 1.0, x)])


def _in_increment(path: EquilibriumPath, start: int, end: int, stiffness: float) -> FailureMode:
    before = path.states[start]
    after = path.states[end]
    is_past_critical = max(before.load_factor, after.load_factor) > path.critical_load_factor
    increment = Increment(path.model, path.gauges, before, after, stiffness, is_past_critical)
    return largest(_of_isolated_post(increment) if path.model.is_post else _of_beam(increment))


def at_criterion(path: EquilibriumPath, step: int, criterion: str) -> FailureMode:
    """Name the mechanism in the step that reached one of the criteria. An opening that is still stiff has none."""
    stiffness = stiffness_at(path, step, criterion)
    return _in_increment(path, step - 1, step, stiffness) if stiffness < MECHANISM_FORMED else largest(NO_MECHANISM)


def _onset(path: EquilibriumPath, peak: int) -> int:
    """Return the step of the peak, or that at which a long plateau before it starts.

    The buckle that ends a long plateau changes with the least change to the beam, so the plateau is what is named.
    """
    stage = path.states[peak].stage
    start = next(step for step in range(path.cast, peak + 1) if path.load[step] >= PLATEAU * path.load[peak])
    is_long = path.displacement[peak] > LONG_PLATEAU * path.displacement[start]
    return start if is_long and stage != "heat" else peak


def at_collapse(path: EquilibriumPath, collapse: Collapse) -> FailureMode:
    """Name the failure mode at collapse. A limit on the studs, the slab or the critical load names it outright."""
    model = path.model
    step, limit = collapse.step, collapse.limit
    state = path.states[step]
    if limit.name == "stud-slip" and limit.detail.startswith(LIFTED_OFF):
        return largest([slab_modes.at_place("stud-pull-out", 1.0, model, limit.x or 0.0)])
    if limit.name == "stud-slip":
        return largest([Share("studs", 1.0, limit.x)])
    if limit.name == "slab-shear":
        opening = next((i for i, hole in enumerate(model.beam.holes) if hole.x == limit.x), None)
        return largest([Share("slab-shear", 1.0, limit.x, opening)])
    if limit.name == "critical-load":
        shape = lateral_shape(model, state.u)
        return largest([Share(shape.name, 1.0, shape.x)])
    if limit.name == "load-peak":
        later = range(step, collapse.exhausted)
        end = next(
            (own for own in later if path.load[own] < (1 - FALLING_BRANCH) * path.load[step]), collapse.exhausted
        )
        return _in_increment(path, _onset(path, step), end, -1.0)
    if state.elastic_move is None:  # no step led here
        return largest(NO_MECHANISM)
    before = path.states[step - 1]
    change_of_load = model.external(state.state.shares) - model.external(before.state.shares)
    work_conjugate = model.external(state.state.shares) if state.stage == "heat" else change_of_load
    return _in_increment(path, step - 1, step, state.stiffness_since(before, work_conjugate.ravel()))
