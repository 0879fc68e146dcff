"""Following the load path of a beam until one of its stopping rules is met."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from scipy import sparse

from vierendeel.fe.core import materials
from vierendeel.fe.core.path import Path, Target
from vierendeel.fe.failure.measures import Measures, delta_limits
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.model.assembly import Model, element_materials
from vierendeel.meshes.parts import Part

MAX_STEPS = 400
PEAK_DROP = 0.005  # a load this far below the highest has passed a peak
FALL, FALLING_STEPS = 0.1, 15  # how far, or for how long, the falling branch is followed
GAUGE_RADIUS = 0.1  # of the depth: plastic strain is averaged over it, so that a sharp corner cannot set the limit


@dataclass
class Course:
    """The states passed. `stop` indexes the one that ends the analysis and `failure` the one at failure."""

    states: list[Snapshot] = field(default_factory=list)
    status: str = "not_converged"
    reason: str = "no equilibrium was found beyond the last step"
    stop: int | None = None
    failure: int | None = None

    @property
    def highest(self) -> int:
        return int(np.argmax([state.load_factor for state in self.states]))

    @property
    def drop(self) -> float:
        """How far the last load is below the highest, as a share of it."""
        top = self.states[self.highest].load_factor
        return 1 - self.states[-1].load_factor / top if top > 0 else 0.0

    def end(self, status: str, reason: str) -> None:
        """End at the last state, or at the peak if one came before it."""
        if self.drop > PEAK_DROP:
            status, reason = "peak", "the load passed its peak"
        self.status, self.reason = status, reason
        self.stop = self.highest if status == "peak" else len(self.states) - 1
        self.failure = self.stop if self.failure is None else min(self.failure, self.stop)


def start_path(model: Model, measures: Measures, critical: float) -> tuple[Path, Target | None, Target | None]:
    """The path with its first step chosen, the l_o/60 target, and the target that ends the analysis."""
    beam, structure, settings = model.beam, model.structure, model.beam.analysis
    criterion = goal = None
    if beam.holes and settings.until != "deflection":
        shares = sparse.diags_array(1 / delta_limits(beam)) @ measures.delta
        criterion = Target(sparse.csr_array(shares[beam.watched][:, structure.free]), settings.until == "criterion")
        goal = criterion if criterion.paced else None
    if settings.deflection_limit:
        goal = Target(measures.soffit[:, structure.free] / settings.deflection_limit)
    targets = [target for target in (criterion or goal,) if target]
    path = Path(structure, structure.restrict(model.dead), structure.restrict(model.load), targets, settings.step)
    path.first_load = min(_first_yield(model, path.linear), critical / 2)
    return path, criterion, goal


def _first_yield(model: Model, linear: np.ndarray) -> float:
    """The load factor at which the mean stress of a steel element first reaches yield."""
    scale = 1e-4 / np.abs(linear).max()
    model.structure.forces(scale * linear)
    steel, rows = model.mesh.part != Part.SLAB, element_materials(model.beam, model.mesh)
    ex, ey, exy = model.gather("strain")[steel, :, :3].mean(axis=1).T
    young, nu, fy = rows[steel][:, [materials.YOUNG, materials.POISSON, materials.YIELD]].T
    mises = young * np.sqrt((ex + ey) ** 2 / (1 - nu) ** 2 + 3 * ((ex - ey) ** 2 + exy**2) / (1 + nu) ** 2) / 2
    return float(scale * (fy / np.maximum(mises, 1e-300)).min())


def _plastic_strain(model: Model, state: Snapshot) -> float:
    """The mean plastic strain of the steel around its most strained element, over no more than a post's width."""
    half_posts = ((b.left - a.right) / 2 for a, b in pairwise(model.beam.holes))
    radius = min([GAUGE_RADIUS * model.beam.section.depth, *half_posts])
    strain = state.field("plastic_strain").mean(axis=1)
    worst = int(strain.argmax())
    near = np.linalg.norm(model.centres - model.centres[worst], axis=1) <= radius
    near &= model.mesh.part == model.mesh.part[worst]
    return float(np.average(strain[near], weights=model.volumes[near]))


def follow(
    model: Model, path: Path, criterion: Target | None, goal: Target | None, watch: Callable[[Snapshot], None]
) -> Course:
    course, settings, strain = Course(), model.beam.analysis, 0.0
    for state in path:
        course.states.append(Snapshot.of(model, state.load_factor))
        watch(course.states[-1])
        steps = len(course.states) - 1
        strain, earlier = _plastic_strain(model, course.states[-1]), strain
        if criterion and course.failure is None and criterion.reached(state.u) and steps:
            course.failure = steps if course.drop <= PEAK_DROP else course.highest
        if goal and goal.reached(state.u):
            if not steps:
                course.reason = "self-weight alone takes the beam past its criterion"
                return course
            course.end("criterion", "Δ reached l_o/60" if criterion else "the largest deflection reached its limit")
        elif strain >= 0.98 * settings.strain_limit and steps:
            course.end("peak", f"the plastic strain reached its limit of {settings.strain_limit:g}")
        elif course.drop > FALL or (course.drop > PEAK_DROP and steps - course.highest >= FALLING_STEPS):
            course.end("peak", "")
        elif steps >= MAX_STEPS:
            course.reason = f"no stopping rule was met in {MAX_STEPS} steps"
            break
        if course.stop is not None:
            return course
        path.largest_growth = max((settings.strain_limit - strain) / max(strain - earlier, 1e-12), 0.1)
    if course.states and course.drop > 4 * PEAK_DROP:
        course.end("peak", "")
    else:
        course.failure = None
        course.reason = course.reason if course.states else "no equilibrium was found under self-weight"
    return course
