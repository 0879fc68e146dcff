"""The figures of an analysis. Their names are the keys of the JSON output, and of stored results."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any

from vierendeel.fe.records.notices import Notice

OWN_CRITERION = "own-criterion"
LIMITS = {
    "load-peak": "the load passed its peak",
    "steel-strain": "the strain reached its limit",
    "stud-slip": "a stud reached its slip capacity",
    "slab-shear": "the slab reached its resistance in shear",
    "critical-load": "the load reached the elastic critical load of the member",
    "deflection": "the largest deflection reached its limit",
    OWN_CRITERION: "your own criterion was met",
}
OTHER_EVENTS = ("first-yield", "criterion", "net-criterion", "limit-point", "post-peak", "design-guide-shear", "lost")
FORMULAS = ("slab-shear", "critical-load")  # the limits that are no finding of the nonlinear model
CRITERIA_AGREE = 0.05  # the share by which the loads at the two criteria may differ, for the published one to lead


@dataclass(frozen=True)
class Event:
    """Something that happened on the equilibrium path.

    `name` is one of OTHER_EVENTS or of LIMITS, or that of a user's own event.
    `step` is the row of the result's path, and is None for an event in a stage before that path starts.
    `shear_kN` is the beam's shear where the result's path reads it, or at the opening that meets a criterion.
    `x_mm` is the place, if the event has one.
    """

    name: str
    stage: str
    step: int | None
    load_factor: float
    shear_kN: float
    x_mm: float | None
    temperature_C: float | None = None  # of the hottest plate, if the beam is heated


@dataclass(frozen=True)
class Ultimate:
    """The load at collapse. `limit` is one of LIMITS, and `x_mm` is the place of the mechanism.

    `hardening` is the share by which the steel that is yielding has risen above its yield strength. If the run
    was ended `by_formula`, and then run on without it, `free_load_factor` is where the model itself ends.

    `first_limit_load_factor` is the load at the first limit point, and `greatest_load_factor` the greatest load up to
    collapse. They are equal if the load never drops. `load_factor` is always the greatest load.

    `design_guide_load_factor` is where the slab's shear reached the formula of AISC Design Guide 2, if it did.
    """

    load_factor: float
    shear_kN: float
    limit: str
    mechanism: str
    x_mm: float | None
    largest_slip_mm: float | None
    deflection_mm: float | None = None  # the largest vertical movement of the steel
    hardening: float | None = None
    by_formula: bool = False
    free_load_factor: float | None = None
    first_limit_load_factor: float | None = None
    greatest_load_factor: float | None = None
    design_guide_load_factor: float | None = None


@dataclass(frozen=True)
class Imperfection:
    """`kind` is "mode", for the one that the file chose, "stated", or "every-part". It was the worst of `tried`."""

    kind: str
    mode: int | None
    amplitude_mm: float
    bow_mm: float = 0.0
    tried: int = 1


@dataclass(frozen=True)
class SelfCheck:
    """The answer set against a bound that it must respect. One that cannot fail never `counts` as evidence.

    `figure` is the number that `detail` states, for the checks of equilibrium, plastic resistance and the lower bound.
    """

    name: str
    passed: bool
    detail: str
    counts: bool = True
    figure: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "passed", bool(self.passed))  # NumPy's truth values are not JSON


@dataclass(frozen=True)
class Stage:
    """What a stage of `cases.history` adds to the deflection of the path."""

    name: str
    deflection_mm: float


@dataclass(frozen=True)
class Summary:
    """What a run reached. A value that it did not reach is None."""

    status: str
    reason: str
    model: str | None = None
    failure_shear_kN: float | None = None
    peak_shear_kN: float | None = None
    load_factor: float | None = None
    failure_load_factor: float | None = None
    failure_step: int | None = None
    stop_step: int | None = None
    stage: str | None = None  # the one in which the analysis ended
    stage_share: float | None = None  # of that stage's change of load, if it came before the loads grow
    failure_stage: str | None = None  # the one that `failure_shear_kN` is from
    opening: int | None = None
    delta_mm: float | None = None
    net_delta_mm: float | None = None
    largest_slip_mm: float | None = None
    mechanism: str | None = None
    mechanism_x_mm: float | None = None
    mechanism_opening: int | None = None
    criterion_met_by: str | None = None  # "mechanism", or "slope" where l_o/60 came before one had formed
    criterion_mechanism: str | None = None  # the one at l_o/60, which collapse may differ from
    mechanism_shares: Mapping[str, float] | None = None  # by failure mode. `mechanism` has the largest
    # Where Δ net of the beam's slope reaches l_o/60, or at collapse if that comes first
    net_failure_shear_kN: float | None = None
    net_failure_load_factor: float | None = None
    net_failure_step: int | None = None
    net_failure_stage: str | None = None
    net_failure_redundants: tuple[float, ...] = ()
    net_opening: int | None = None
    net_criterion_met: bool | None = None  # False if collapse came first
    net_mechanism: str | None = None
    net_mechanism_opening: int | None = None
    events: tuple[Event, ...] = ()
    ultimate: Ultimate | None = None
    initial_stiffness_kN_per_mm: float | None = None
    elastic_deflection_mm: float | None = None
    largest_elastic_deflection_mm: float | None = None
    deflection_x_mm: float | None = None  # the point that the path follows
    stages: tuple[Stage, ...] = ()
    reactions_kN: tuple[float, ...] = ()
    redundants: tuple[float, ...] = ()  # the inner reactions in N, then the fixing couples in N·mm, at `load_factor`
    failure_redundants: tuple[float, ...] = ()  # the same at `failure_load_factor`
    elastic_slip_mm: float | None = None
    bottom_shear_share: float | None = None
    slab_shear_share: float | None = None  # of the shear at the governing opening, as a mean along it
    critical_load_factor: float | None = None
    global_critical_load_factor: float | None = None
    temperature_C: float | None = None  # of the hottest plate of a heated beam, where the analysis ended
    critical_temperature_C: float | None = None
    formula_temperature_C: float | None = None  # by EN 1993-1-2, Eq. 4.22
    post: int | None = None  # the one that was cut out
    horizontal_shear_kN: float | None = None  # in that post
    checks: tuple[SelfCheck, ...] = ()
    imperfection: Imperfection | None = None
    warnings: tuple[str, ...] = ()  # the messages of the notices
    notices: tuple[Notice, ...] = ()
    mesh_size_mm: float | None = None
    mesh_error: float | None = None  # the estimated share by which the mesh overstates the load
    dofs: int | None = None
    elements: int | None = None
    steps: int | None = None
    iterations: int | None = None
    factorisations: int | None = None
    cut_backs: int | None = None
    jumps: int | None = None
    stabilisation_share: float | None = None  # of the loads' work, taken by holding the softening within steps
    seconds: float | None = None
    time_split_s: Mapping[str, float] = field(default_factory=dict)
    convergence: Mapping[str, Any] | None = None
    time_limit: float | None = None  # that which a study's case ran out of
    accuracy: str = "normal"  # as in `analysis.accuracy`

    @property
    def is_draft(self) -> bool:
        return self.accuracy != "normal"

    @property
    def finished(self) -> bool:
        return self.status in ("criterion", "peak")

    @property
    def early_stage(self) -> str | None:
        """The stage in which the analysis ended, if that was before the loads grow."""
        return self.stage if self.stage != "growing" and not self.critical_temperature_C else None

    @property
    def collapse_factor(self) -> float | None:
        """The load factor at collapse. Results of the first release have a peak, but no `ultimate`."""
        return self.ultimate.load_factor if self.ultimate else self.load_factor if self.status == "peak" else None

    @property
    def met_own_criterion(self) -> bool:
        """Whether a user's criterion ended the run. `ultimate` then has the figures there, which are no collapse."""
        return self.ultimate is not None and self.ultimate.limit == OWN_CRITERION

    @property
    def leading_criterion(self) -> str:
        """Which criterion describes this beam's opening: "gross", as it was published, or "net" of the beam's slope.

        The published one leads if a mechanism had formed there, and the net one is met at nearly the same load.
        """
        gross, net = self.failure_load_factor, self.net_failure_load_factor
        if gross is None or net is None:
            return "gross"
        if not gross:  # it was met before the loads grow
            gross = self.failure_shear_kN or 0.0
            net = self.net_failure_shear_kN or 0.0
        agree = abs(net - gross) <= CRITERIA_AGREE * gross
        return "gross" if agree and self.criterion_met_by != "slope" else "net"

    @property
    def failed_checks(self) -> list[str]:
        return [check.name for check in self.checks if not check.passed]

    def with_notices(self, notices: Sequence[Notice]) -> "Summary":
        return replace(self, notices=tuple(notices), warnings=tuple(notice.message for notice in notices))

    def to_dict(self) -> dict[str, Any]:
        """Every key is always there, and is None where the run gave it no value."""
        return {key: list(value) if isinstance(value, tuple) else value for key, value in asdict(self).items()}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> "Summary":
        """From the "fe" object of this release or an earlier one."""
        values: dict[str, Any] = {
            each.name: stored[each.name] for each in fields(cls) if stored.get(each.name) is not None
        }
        if "ultimate" in values:
            values["ultimate"] = {**values["ultimate"], "by_formula": values["ultimate"]["limit"] in FORMULAS}
        for key, kind in (("ultimate", Ultimate), ("imperfection", Imperfection)):
            if key in values:
                values[key] = kind(**values[key])
        for key, entry in (("checks", SelfCheck), ("stages", Stage), ("events", Event), ("notices", Notice)):
            values[key] = tuple(entry(**each) for each in values.get(key, ()))
        for key in ("warnings", "reactions_kN", "redundants", "failure_redundants", "net_failure_redundants"):
            values[key] = tuple(values.get(key, ()))
        return cls(**values)


@dataclass(frozen=True)
class Critical:
    """Elastic buckling: the lowest load factors, and the shear that each gives at the longest opening."""

    load_factors: tuple[float, ...]
    critical_shears_kN: tuple[float, ...]

    def to_dict(self) -> dict[str, Any]:
        return {key: list(values) for key, values in asdict(self).items()}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> "Critical":
        return cls(tuple(stored["load_factors"]), tuple(stored["critical_shears_kN"]))
