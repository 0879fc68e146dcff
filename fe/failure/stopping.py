"""Following the load path of a beam: the one place that says when an analysis stops."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from vierendeel.cases.beam import Beam
from vierendeel.fe.core import materials
from vierendeel.fe.core.path import Path, Target
from vierendeel.fe.failure.measures import Measures, delta_limits
from vierendeel.fe.failure.mechanism import Mechanism, at_criterion
from vierendeel.fe.failure.snapshot import Snapshot
from vierendeel.fe.failure.strain import StrainGauge
from vierendeel.fe.model.assembly import Model, element_materials
from vierendeel.fe.summary import LIMITS
from vierendeel.meshes.parts import Part

MAX_STEPS = 400
PEAK_DROP = 0.005  # a load this far below the highest, when the analysis ends, has passed a peak
FALL = 0.08  # a dip is taken for the peak once it is this deep,
LASTING = 0.5  # or once the beam has moved on by this share of its movement at the highest load
DEFLECTION_LIMIT = 1 / 20  # of the span, or of twice an overhang


def deflection_limit(beam: Beam) -> float:
    return beam.analysis.deflection_limit or DEFLECTION_LIMIT * max(beam.span, 2 * max(beam.overhang))


@dataclass
class Course:
    """The states passed. `stop` indexes the one that ends the analysis and `failure` the one at the criterion.

    `limit` says what ended it, unless l_o/60 did. `met_with` is the mechanism when Δ reached l_o/60.
    """

    states: list[Snapshot] = field(default_factory=list)
    status: str = "not_converged"
    reason: str = "no equilibrium was found beyond the last step"
    stop: int | None = None
    failure: int | None = None
    limit: str | None = None
    met_with: Mechanism | None = None

    @property
    def highest(self) -> int:
        return int(np.argmax([state.load_factor for state in self.states]))

    @property
    def drop(self) -> float:
        """How far the last load is below the highest, as a share of it."""
        top = self.states[self.highest].load_factor
        return 1 - self.states[-1].load_factor / top if top > 0 else 0.0

    def end(self, limit: str | None, detail: str = "") -> None:
        """End at the last state, or at the peak if one came before it."""
        if self.drop > PEAK_DROP:
            limit, detail = "load-peak", ""
        self.limit, self.reason = limit, LIMITS[limit] + detail if limit else "Δ reached l_o/60"
        self.status = "criterion" if limit in (None, "deflection") else "peak"
        self.stop = self.highest if limit == "load-peak" else len(self.states) - 1
        if self.failure is None or self.failure > self.stop:
            self.failure, self.met_with = self.stop, None


class Loading:
    """The path of a model, with the targets that it lands on."""

    def __init__(self, model: Model, measures: Measures, critical: float) -> None:
        self.model, self.measures = model, measures
        beam, structure, settings = model.beam, model.structure, model.beam.analysis
        self.until, free = settings.stated_stop if beam.holes or settings.deflection_limit else "peak", structure.free
        self.criterion: Target | None = None
        self.limits: dict[str, tuple[Target, str]] = {}
        if beam.holes and self.until != "deflection":
            shares = sparse.csr_array(sparse.diags_array(1 / delta_limits(beam)) @ measures.delta)
            self.criterion = Target(shares[beam.watched][:, free], paced=self.until != "peak")
        if self.until != "criterion":
            stated, size = self.until == "deflection", deflection_limit(beam)
            gauges = measures.soffit if stated else sparse.csr_array(sparse.vstack((measures.soffit, measures.sway)))
            self.limits["deflection"] = Target(gauges[:, free] / size, stated), f" of {size:.4g} mm"
        if beam.studs and beam.slab and self.until in (None, "peak") and model.springs:
            capacity, slips = beam.studs.capacity_in(beam.slab), model.springs.gauges[model.roles("slip")]
            self.limits["stud-slip"] = Target(slips[:, free] / capacity, False), f" of {capacity:.3g} mm"
        targets = [target for target in (self.criterion, *(limit[0] for limit in self.limits.values())) if target]
        loads = structure.restrict(model.dead), structure.restrict(model.load)
        self.path = Path(structure, *loads, targets, settings.step)
        self.path.first_load = min(_first_yield(model, self.path.linear), critical / 2)

    def follow(self, watch: Callable[[Snapshot], None]) -> Course:
        model, path, course = self.model, self.path, Course()
        gauge, most, strain = StrainGauge(model), model.beam.analysis.strain_limit, 0.0
        for state in path:
            course.states.append(Snapshot.of(model, state.load_factor))
            watch(course.states[-1])
            steps, earlier, strain = len(course.states) - 1, strain, gauge.read(course.states[-1])
            reached = [(name, detail) for name, (target, detail) in self.limits.items() if target.reached(state.u)]
            met = course.failure is None and self.criterion is not None and self.criterion.reached(state.u)
            if not steps and (reached or (met and self.until == "criterion")):
                course.reason = "self-weight alone takes the beam past its criterion"
                return course
            if met and steps and self._ends_at_criterion(course):
                course.end(None)
            elif reached:
                course.end(*reached[0])
            elif strain >= 0.98 * most and steps:
                course.end("steel-strain", f" of {most:g}")
            elif self._has_peaked(course):
                course.end("load-peak")
            elif steps >= MAX_STEPS:
                course.reason = f"no stopping rule was met in {MAX_STEPS} steps"
                break
            if course.stop is not None:
                return course
            path.largest_growth = max((most - strain) / max(strain - earlier, 1e-12), 0.1)
        if course.states and course.drop > 4 * PEAK_DROP:
            course.end("load-peak")
        else:
            course.failure = course.met_with = None
            course.reason = course.reason if course.states else "no equilibrium was found under self-weight"
        return course

    def _ends_at_criterion(self, course: Course) -> bool:
        """Note that Δ has reached l_o/60. Unless the file says otherwise, only a mechanism at an opening ends there."""
        if course.drop > PEAK_DROP:
            course.failure = course.highest
            return self.until == "criterion"
        course.failure = len(course.states) - 1
        course.met_with = at_criterion(self.model, self.measures, course.states)
        return self.until == "criterion" or (self.until is None and course.met_with.opening is not None)

    def _has_peaked(self, course: Course) -> bool:
        top, last = (np.sum(self.model.load * course.states[i].u) for i in (course.highest, -1))
        return course.drop > FALL or (course.drop > PEAK_DROP and last > (1 + LASTING) * top)


def _first_yield(model: Model, linear: np.ndarray) -> float:
    """The load factor at which the mean stress of a steel element first reaches yield."""
    scale = 1e-4 / np.abs(linear).max()
    model.structure.forces(scale * linear)
    steel, rows = model.mesh.part != Part.SLAB, element_materials(model.beam, model.mesh)
    ex, ey, exy = model.gather("strain")[steel, :, :3].mean(axis=1).T
    young, nu, fy = rows[steel][:, [materials.YOUNG, materials.POISSON, materials.YIELD]].T
    mises = young * np.sqrt((ex + ey) ** 2 / (1 - nu) ** 2 + 3 * ((ex - ey) ** 2 + exy**2) / (1 + nu) ** 2) / 2
    return float(scale * (fy / np.maximum(mises, 1e-300)).min())
