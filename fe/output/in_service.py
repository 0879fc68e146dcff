"""The beam under the loads of its file, read from its equilibrium path where that passes a load factor of one."""

from typing import NamedTuple

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.cases.serviceability import Response, Service, service_of
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.model.snapshot import Snapshot
from vierendeel.fe.model.vibration import natural_frequency
from vierendeel.fe.stepping.termination import AssessedPath


class _Between(NamedTuple):
    """A point of the path, at this `share` of the way from one state to the next."""

    before: Snapshot
    after: Snapshot
    share: float

    def interpolated(self, name: str) -> np.ndarray:
        return np.asarray((1 - self.share) * getattr(self.before, name) + self.share * getattr(self.after, name))


def _under_the_loads(assessed: AssessedPath) -> _Between | None:
    """Return where the load factor first reaches one, or None if it does not before collapse."""
    states = assessed.path.states
    collapse = assessed.assessment.collapse
    for step in range(1, collapse.step + 1 if collapse else len(states)):
        before, after = states[step - 1], states[step]
        if after.load_factor >= 1 > before.load_factor:
            return _Between(before, after, (1 - before.load_factor) / (after.load_factor - before.load_factor))
    return None


def _response(assessed: AssessedPath, u: np.ndarray) -> Response:
    path, mesh = assessed.path, assessed.model.mesh
    names = list(path.starts)[: list(path.starts).index("growing") + 1]
    ends = [*(path.states[path.starts[name]].u for name in names[1:]), u]
    added = np.diff([path.gauges.soffit @ end.ravel() for end in ends], axis=0, prepend=0.0)
    places = mesh.nodes[mesh.centre_line(mesh.bottom_flange), 0]
    across = dict(enumerate((path.gauges.net_delta @ u.ravel()).tolist()))
    return Response(places.tolist(), dict(zip(names, added.tolist())), across)


def in_service(beam: Beam, assessed: AssessedPath, elastic: Elastic) -> Service | None:
    """Return the figures of the beam in service. A post on its own has none, and nor has a beam in a fire."""
    model, path = assessed.model, assessed.path
    if model.is_post or path.history.stage("heat"):
        return None
    frequency = natural_frequency(elastic)
    point = _under_the_loads(assessed)
    if point is None:
        return service_of(beam, "fe", None, frequency_Hz=frequency)
    slips = np.abs(point.interpolated("links")[model.roles("slip"), 0])
    yields = any(event.name == "first-yield" and path.states[event.step].load_factor <= 1 for event in path.events)
    response = _response(assessed, point.interpolated("u"))
    slip = float(slips.max()) if len(slips) else None
    return service_of(beam, "fe", response, frequency_Hz=frequency, slip_mm=slip, yields=yields)
