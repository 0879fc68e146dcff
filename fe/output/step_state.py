"""The state of one step as a user's failure criterion reads it, and such a criterion as a limit of the analysis."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from vierendeel.cases.history import State
from vierendeel.cases.reading.errors import AnalysisError
from vierendeel.fe.limit_states.criteria import DeflectionGauges, criterion_shares, governing
from vierendeel.fe.limit_states.limits import StateLimit
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.output.load_path import followed_point, has_shear, shear_at, studs_in
from vierendeel.fe.output.symmetry import whole_fields
from vierendeel.fe.records.quantities import element_values
from vierendeel.fe.records.section_forces import cut_of_fields
from vierendeel.fe.records.solution import Fields
from vierendeel.fe.records.summary import OWN_CRITERION

TOLERANCE = 0.005  # of the share, within which a step lands on a user's criterion
OF_STUDS = ("stud_x", "stud_slip", "stud_shear", "stud_pull", "stud_uplift", "stud_pulled_out")


class StepState:
    """A state of equilibrium, in N, mm and MPa. Each quantity is worked out when it is first read.

    The names are those of a result's `path`, for one step. It can be read only during the call that it was given to.
    """

    def __init__(self, model: Model, gauges: DeflectionGauges, state: State) -> None:
        self._model = model
        self._gauges = gauges
        self._state = state
        self._u = model.structure.displacements
        self.beam = model.beam
        self.load_factor = state.load_factor
        self.temperature = state.temperature

    @cached_property
    def _snapshot(self) -> Snapshot:
        return Snapshot.of(self._model, "", self._state)

    @property
    def deflection(self) -> float:
        """Downward, of the point of the bottom flange that has moved most."""
        return float(followed_point(self._model, self._gauges, self._u)[1] @ self._u.ravel())

    @property
    def sway(self) -> float:
        """Sideways, of the point of a flange that has moved most."""
        return float(np.abs(self._gauges.sway @ self._u.ravel()).max())

    @property
    def movement(self) -> float:
        """The greater of the deflection and the sway, without its sign."""
        return max(float(np.abs(self._gauges.soffit @ self._u.ravel()).max()), self.sway)

    @property
    def delta(self) -> np.ndarray:
        """Δ across each opening."""
        return np.abs(self._gauges.delta @ self._u.ravel())

    @property
    def net_delta(self) -> np.ndarray:
        """Δ across each opening, net of the beam's slope."""
        sign = np.where(self._gauges.delta @ self._u.ravel() < 0, -1, 1)
        return np.asarray(sign * (self._gauges.net_delta @ self._u.ravel()))

    @property
    def share(self) -> float | None:
        """The greatest Δ over its l_o/60, or None without an opening."""
        if not self._gauges.has_openings:
            return None
        return float(np.abs(criterion_shares(self.beam, self._gauges, "criterion") @ self._u.ravel()).max())

    @property
    def shear(self) -> float:
        """At the opening that is nearest to l_o/60, or else at a support."""
        opening = governing(self.beam, self._gauges, self._u) if self._gauges.has_openings else None
        if opening is not None and not has_shear(self.beam, opening, self._snapshot):
            opening = None
        return shear_at(self._model, self._snapshot, opening)

    @cached_property
    def _studs(self) -> dict[str, np.ndarray]:
        """Before the slab acts, every row reads zero."""
        if not self._model.slab_acts:
            rows = np.array(self.beam.stud_rows)
            return {name: np.zeros(len(rows)) for name in OF_STUDS} | {"stud_x": rows}
        found = studs_in(self._model, [self._snapshot])
        return {name: values if name == "stud_x" else values[0] for name, values in found.items()}

    def __getattr__(self, name: str) -> np.ndarray:
        if name not in OF_STUDS:
            known = ", ".join(each for each in (*dir(self), *OF_STUDS) if not each.startswith("_"))
            raise AttributeError(f"the state has no '{name}'; it has {known}")
        return self._studs[name]

    @cached_property
    def fields(self) -> Fields:
        """The mesh of the whole beam and its raw arrays, with this as their one step."""
        return whole_fields(
            self._model, [replace(self._snapshot, values=self._model.gather("trial_fields", np.float32))]
        )

    def field(self, name: str = "von_mises", level: str = "envelope") -> np.ndarray:
        """Return one value for each element."""
        return element_values(self.fields.values[0], name, level)

    def cut(self, x: float) -> dict[str, Any]:
        """Return N, V and M in slab, top tee and bottom tee at x, as `Result.cut` does."""
        stud_shear = self.stud_shear if self._model.slab_acts else None
        return cut_of_fields(self.beam, self.fields, 0, self._state.shares, self._snapshot.redundants, x, stud_shear)


Criterion = Callable[[StepState], float]


class OwnCriteria(NamedTuple):
    """A user's functions. The run ends where `until` reaches one, and records where each of `events` does."""

    until: Criterion | None = None
    events: Mapping[str, Criterion] = {}

    def limits(self, gauges: DeflectionGauges) -> list[StateLimit]:
        found = [
            StateLimit(name, "", partial(_read, function, name, gauges), TOLERANCE)
            for name, function in self.events.items()
        ]
        if self.until:
            name = getattr(self.until, "__name__", "")
            name = name if name.isidentifier() else "until"
            found.append(StateLimit(OWN_CRITERION, f" ({name})", partial(_read, self.until, name, gauges), TOLERANCE))
        return found


def _read(function: Criterion, name: str, gauges: DeflectionGauges, model: Model, state: State) -> tuple[float, None]:
    where = f"your criterion '{name}' failed at a load factor of {state.load_factor:.4g}"
    try:
        share: Any = function(StepState(model, gauges, state))
    except (Exception, SystemExit) as error:
        raise AnalysisError(f"{where}: it raised {type(error).__name__}: {error}") from error
    share = share.item() if getattr(share, "size", None) == 1 else share
    if isinstance(share, bool) or not isinstance(share, Real) or not math.isfinite(share):
        raise AnalysisError(f"{where}: it returned {repr(share)[:60]}, and not a ratio that grows to 1")
    return float(share), None
