"""The limits that end an analysis, whatever its `until` says."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import sparse

from vierendeel.cases.beam import Beam
from vierendeel.fe.limit_states.deflections import DeflectionGauges
from vierendeel.fe.limit_states.slab_shear import SlabShear
from vierendeel.fe.limit_states.strain import FlangeStretch, StrainGauge
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.solver.events import DisplacementEvent, StateEvent
from vierendeel.meshes.parts import Part

DEFLECTION_LIMIT = 1 / 20  # of the longest span, or of twice an overhang or a cantilever
POST_LIMIT = 1 / 10  # of the length of a post on its own
STRAIN_TOLERANCE = 0.02  # of a limit on strain, near which the load hardly changes
FORCE_TOLERANCE = 0.004  # of a limit on force


class Limit(NamedTuple):
    """`name` is one of `summary.LIMITS`, and `size` completes its sentence."""

    name: str
    size: str
    gauge: DisplacementEvent | StateEvent


def longest_span(beam: Beam) -> float:
    free = max(*beam.overhang, beam.span * beam.is_cantilever)
    return max(2 * free, *(end - start for start, end in beam.spans))


def _deflections(model: Model, measures: DeflectionGauges) -> list[Limit]:
    """A stated limit is on the vertical movement alone, and takes the place of the default where it is the larger."""
    beam, free, stated = model.beam, model.structure.free, model.beam.analysis.deflection_limit
    default = POST_LIMIT * np.ptp(model.mesh.nodes[:, 0]) if model.is_post else DEFLECTION_LIMIT * longest_span(beam)
    size, both = max(default, stated or 0.0), sparse.csr_array(sparse.vstack((measures.soffit, measures.sway)))
    found = (
        [Limit("deflection", f" of {stated:.4g} mm", DisplacementEvent(measures.soffit[:, free] / stated))]
        if stated
        else []
    )
    return [*found, Limit("deflection", f" of {size:.4g} mm", DisplacementEvent(both[:, free] / size, paced=False))]


def at_critical_load(ratio: Callable[[float], float]) -> Limit:
    """`ratio` gives the whole load over the member's critical one, from the path's load factor.

    A very slender beam can twist far enough to carry more, by bending about its weak axis. That is no resistance.
    """
    return Limit("critical-load", "", StateEvent(lambda factor: (1 + FORCE_TOLERANCE) * ratio(factor), FORCE_TOLERANCE))


def limits_of(model: Model, measures: DeflectionGauges) -> list[Limit]:
    beam, found = model.beam, _deflections(model, measures)
    if model.springs and beam.slab and beam.studs and model.slab_acts:
        capacity, slips = beam.studs.capacity_in(beam.slab), model.springs.gauges[model.roles("slip")]
        slip = DisplacementEvent(slips[:, model.structure.free] / capacity, paced=False)
        found.append(Limit("stud-slip", f" of {capacity:.3g} mm", slip))
        height, gaps = beam.studs.height_in(beam.slab), model.springs.gauges[model.roles("uplift")]
        lift = DisplacementEvent(gaps[:, model.structure.free] / height, paced=False)
        found.append(Limit("stud-slip", f" along its shank: the slab has lifted off it, by {height:.3g} mm", lift))
        shear = SlabShear(model)
        size = f", {shear.resistance / 1e3:.3g} kN"
        found.append(Limit("slab-shear", size, StateEvent(lambda _: shear.read(), FORCE_TOLERANCE)))
        if stretch := beam.analysis.flange_stretch_limit:
            flange = FlangeStretch(model, Part.BOTTOM_FLANGE)
            size = f" of {stretch:g} yield strains along the bottom flange"
            found.append(Limit("steel-strain", size, StateEvent(lambda _: flange.read() / stretch, STRAIN_TOLERANCE)))
    gauge, most = StrainGauge(model), beam.strain_limit
    return [
        *found,
        Limit("steel-strain", f" of {most:.3g}", StateEvent(lambda _: gauge.read() / most, STRAIN_TOLERANCE)),
    ]
