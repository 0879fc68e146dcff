"""Reading a beam's capacity from its equilibrium path. Everything here is a pure function of lists of numbers.

The path is the whole load P and the displacement under it, w, at each step, with the events that were met on the way.

**The rule.** The capacity is the greatest load before the beam is exhausted. It is exhausted at the first of:

- a limit, such as that on strain;
- a load 40 % below the greatest so far;
- a load that is below the greatest, and is not rising, after 25 % more displacement than that at the greatest;
- the event "post-peak", by which the tracer records that a coarser mesh has shown the rest of the falling branch.

A drop of 0.5 % or less is within the tolerance of equilibrium, and counts as none. A path that ends before the beam is
exhausted gives no capacity, however far its load has dropped.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from vierendeel.fe.records.summary import LIMITS

LEAST_DROP = 0.005  # of the greatest load so far
EXHAUSTING_DROP = 0.4  # of the greatest load so far
FURTHER_DISPLACEMENT = 0.25  # of that at the greatest load
FALLING_BRANCH = 0.03  # the drop after a peak over which the failure mode is read
POST_PEAK = "post-peak"


class PathEvent(NamedTuple):
    """An event, by its name in `summary.Event`, and the first step that has reached it.

    For a limit, `detail` completes its sentence in `summary.LIMITS`. `x` is the place, if the event has one.
    """

    name: str
    step: int
    detail: str = ""
    x: float | None = None


class LimitPoint(NamedTuple):
    """A step from which the load fell by the share `drop`, before it rose higher or the path ended."""

    step: int
    drop: float


class Collapse(NamedTuple):
    """`step` has the greatest load, and `limit` is one of LIMITS. The beam was exhausted at the step `exhausted`."""

    step: int
    limit: PathEvent
    exhausted: int


class AtCriterion(NamedTuple):
    """The step at which a criterion's load is read. If it is not `met` there, a peak or a limit came first."""

    step: int
    met: bool


@dataclass(frozen=True)
class Assessment:
    """What a path shows. Each part is None if the path ends before it."""

    collapse: Collapse | None
    limit_points: tuple[LimitPoint, ...]  # up to collapse
    criterion: AtCriterion | None
    net_criterion: AtCriterion | None

    @property
    def first_limit(self) -> int | None:
        """The step of the first limit point. If the load never drops, it is that of collapse."""
        if self.limit_points:
            return self.limit_points[0].step
        return self.collapse.step if self.collapse else None


def _drop(load: Sequence[float], peak: int, step: int) -> float:
    return 1 - load[step] / load[peak] if load[peak] > 0 else 0.0


def _peaks_so_far(load: Sequence[float]) -> Iterator[int]:
    """Yield for each step the one with the greatest load up to there. Of equal loads it is the last."""
    peak = 0
    for step, value in enumerate(load):
        if value >= load[peak]:
            peak = step
        yield peak


def greatest_up_to(load: Sequence[float], step: int) -> int:
    """Return the step itself, or the earlier peak if the load has dropped from one."""
    *_, peak = _peaks_so_far(load[: step + 1])
    return peak if _drop(load, peak, step) > LEAST_DROP else step


def limit_points(load: Sequence[float]) -> list[LimitPoint]:
    """List each peak from which the load drops, if it is the greatest load so far."""
    deepest: dict[int, float] = {}
    for step, peak in enumerate(_peaks_so_far(load)):
        deepest[peak] = max(deepest.get(peak, 0.0), _drop(load, peak, step))
    return [LimitPoint(peak, drop) for peak, drop in deepest.items() if drop > LEAST_DROP]


def _has_failed_to_recover(load: Sequence[float], displacement: Sequence[float], peak: int, step: int) -> bool:
    drop = _drop(load, peak, step)
    if drop > EXHAUSTING_DROP:
        return True
    has_moved_on = displacement[step] > (1 + FURTHER_DISPLACEMENT) * displacement[peak]
    return drop > LEAST_DROP and has_moved_on and load[step] <= load[step - 1]


def collapse(
    load: Sequence[float], displacement: Sequence[float], events: Sequence[PathEvent], ignoring: Collection[str] = ()
) -> Collapse | None:
    """Apply the rule of this module. The limits that are named in `ignoring` do not exhaust the beam."""
    limits = [event for event in events if event.name in LIMITS and event.name not in ignoring]
    limit = min(limits, key=lambda event: event.step, default=None)
    post_peak = [event.step for event in events if event.name == POST_PEAK]
    for step, peak in enumerate(_peaks_so_far(load)):
        at_limit = limit is not None and limit.step == step
        if limit and at_limit and _drop(load, peak, step) <= LEAST_DROP:
            return Collapse(step, limit, step)
        if at_limit or step in post_peak or _has_failed_to_recover(load, displacement, peak, step):
            return Collapse(peak, PathEvent("load-peak", peak), step)
    return None


def _at_criterion(
    name: str, load: Sequence[float], events: Sequence[PathEvent], end: Collapse | None
) -> AtCriterion | None:
    """A criterion's load is the greatest that the beam has carried by the time that the criterion is met."""
    step = next((event.step for event in events if event.name == name), None)
    if end and (step is None or step > end.step):
        return AtCriterion(end.step, met=False)
    if step is None:
        return None
    greatest = greatest_up_to(load, step)
    return AtCriterion(greatest, met=greatest == step)


def assess(load: Sequence[float], displacement: Sequence[float], events: Sequence[PathEvent]) -> Assessment:
    """Find collapse, the limit points before it, and the load at each criterion."""
    end = collapse(load, displacement, events)
    before_exhaustion = load[: end.exhausted + 1] if end else load
    return Assessment(
        collapse=end,
        limit_points=tuple(limit_points(before_exhaustion)),
        criterion=_at_criterion("criterion", load, events, end),
        net_criterion=_at_criterion("net-criterion", load, events, end),
    )
