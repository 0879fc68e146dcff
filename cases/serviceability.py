"""A beam in service: its deflections and its natural frequency, by formula or by FE, set against the file's limits."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import history
from vierendeel.cases.schema.loads import Load
from vierendeel.cases.schema.serviceability import camber_in_mm, in_mm

STANDARD_GRAVITY = 9_810.0  # mm/s²


class LimitCheck(NamedTuple):
    """One of the file's `[limits]`. `value` and `limit` are in mm or in Hz, and `value` is None if it was not found."""

    name: str
    value: float | None
    limit: float
    utilisation: float | None
    x_mm: float | None


@dataclass(frozen=True)
class Service:
    """The beam under the loads of its file, with a load factor of one. Deflections are downward.

    `deflection_mm` is the largest, less the camber, and `stages` has what each stage adds at its place.
    `imposed_deflection_mm` is the largest that the loads which grow add. `opening_deflection_mm` is across the opening
    that is nearest to its limit, net of the beam's slope. A value that was not found is None.
    """

    by: str
    combination: str | None = None
    deflection_mm: float | None = None
    deflection_x_mm: float | None = None
    camber_mm: float | None = None
    stages: tuple[tuple[str, float], ...] = ()
    imposed_deflection_mm: float | None = None
    imposed_deflection_x_mm: float | None = None
    opening_deflection_mm: float | None = None
    opening: int | None = None
    frequency_Hz: float | None = None
    slip_mm: float | None = None
    yields: bool | None = None
    limits: tuple[LimitCheck, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        stages = [{"name": name, "deflection_mm": added} for name, added in self.stages]
        return asdict(self) | {"stages": stages, "limits": [check._asdict() for check in self.limits]}


class Response(NamedTuple):
    """What an analysis finds under the loads of the file.

    `stages` has, by name, the deflection that each adds at each of the `places`. `across_openings` has the net
    deflection across each opening, by its number.
    """

    places: list[float]
    stages: dict[str, list[float]]
    across_openings: dict[int, float]


def vibrating_loads(beam: Beam) -> list[Load]:
    """List the loads that are masses: all the downward ones that are on under the loads of the file."""
    loading = history(beam)
    return [load for load in loading.loads(loading.growth.end.shares) if load.transverse and load.value > 0]


def _nearest_to_limit(beam: Beam, bound: str | float | None, places: list[float], deflections: list[float]) -> int:
    """Return the index of the deflection that is greatest beside its limit, or else greatest."""
    allowed = [in_mm(bound, beam.deflecting_length(x)) if bound else 1.0 for x in places]
    return max(range(len(places)), key=lambda i: round(abs(deflections[i]) / allowed[i], 9))


def _camber_at(beam: Beam, response: Response) -> list[float]:
    """Return the camber at each place. It has the shape of the permanent deflection, or else of the whole one."""
    earlier = [added for name, added in response.stages.items() if name not in ("growing", "alteration")]
    permanent = [sum(at_place) for at_place in zip(*earlier)] or [0.0] * len(response.places)
    shape = permanent if any(permanent) else response.stages["growing"]
    peak = max(shape, key=abs)
    camber = camber_in_mm(beam.camber, beam.span, abs(max(permanent, key=abs)))
    return [camber * value / peak if peak else 0.0 for value in shape]


def _limit_checks(beam: Beam, found: dict[str, Any]) -> Iterator[LimitCheck]:
    limits = beam.limits
    for key, bound in (("deflection", limits.deflection), ("imposed_deflection", limits.imposed_deflection)):
        if bound:
            value, x = found.get(f"{key}_mm"), found.get(f"{key}_x_mm")
            limit = in_mm(bound, beam.deflecting_length(beam.sag_place if x is None else x))
            yield LimitCheck(key.replace("_", "-"), value, limit, None if value is None else abs(value) / limit, x)
    if limits.opening_deflection and beam.holes:
        value, hole = found.get("opening_deflection_mm"), beam.holes[found.get("opening", 0)]
        limit = in_mm(limits.opening_deflection, hole.length)
        yield LimitCheck("opening-deflection", value, limit, None if value is None else value / limit, hole.x)
    if limits.frequency:
        value = found.get("frequency_Hz")
        yield LimitCheck("frequency", value, limits.frequency, limits.frequency / value if value else None, None)


def _deflections(beam: Beam, response: Response) -> dict[str, Any]:
    places, imposed = response.places, response.stages["growing"]
    camber = _camber_at(beam, response)
    net = [sum(added) - rise for *added, rise in zip(*response.stages.values(), camber)]
    largest = _nearest_to_limit(beam, beam.limits.deflection, places, net)
    largest_imposed = _nearest_to_limit(beam, beam.limits.imposed_deflection, places, imposed)
    found: dict[str, Any] = {
        "deflection_mm": net[largest],
        "deflection_x_mm": places[largest],
        "camber_mm": camber[largest],
        "stages": tuple((name, added[largest]) for name, added in response.stages.items()),
        "imposed_deflection_mm": imposed[largest_imposed],
        "imposed_deflection_x_mm": places[largest_imposed],
    }
    if across := response.across_openings:
        bound = beam.limits.opening_deflection or 1.0
        opening = max(across, key=lambda i: round(abs(across[i]) / in_mm(bound, beam.holes[i].length), 9))
        found |= {"opening_deflection_mm": abs(across[opening]), "opening": opening}
    return found


def service_of(beam: Beam, by: str, response: Response | None, **figures: Any) -> Service:
    """Set a response against the limits. There is none if the beam does not carry the loads of its file."""
    found = figures | (_deflections(beam, response) if response else {})
    return Service(by, **found, limits=tuple(_limit_checks(beam, found)))
