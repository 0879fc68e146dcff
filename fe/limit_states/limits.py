"""The limits at which a beam is exhausted although its load may still rise. They are watched in every analysis."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import sparse

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import State
from vierendeel.fe.limit_states.criteria import DeflectionGauges
from vierendeel.fe.limit_states.slab_shear import SlabShear
from vierendeel.fe.limit_states.strain import FlangeStrain, StrainGauge
from vierendeel.fe.model.assembly import Model
from vierendeel.fe.solver.newton import LOAD_TOLERANCE
from vierendeel.meshes.parts import Part

DEFLECTION_LIMIT = 1 / 20  # of the longest span, or of twice an overhang or a cantilever
LIFTED_OFF = " along its shank: the slab has lifted off it"
STRAIN_TOLERANCE = 0.02  # of a limit on strain, near which the load hardly changes


class DisplacementLimit(NamedTuple):
    """A limit that is reached when one of `gauges`, which act on flattened displacements, reads one.

    `name` is that of its event, and `detail` completes its sentence. `places` has the x of each gauge.
    """

    name: str
    detail: str
    gauges: sparse.csr_array
    places: np.ndarray
    paced: bool = False


class StateLimit(NamedTuple):
    """A limit that is reached when `read` gives a share of one.

    `read` is given the model, evaluated in a state, and that state. It returns the share used and the x of the place.
    """

    name: str
    detail: str
    read: Callable[[Model, State], tuple[float, float | None]]
    tolerance: float


Limit = DisplacementLimit | StateLimit


def longest_span(beam: Beam) -> float:
    """Return the longest span, where an overhang or a cantilever counts as twice its length."""
    free = beam.span if beam.is_cantilever else max(beam.overhang)
    return max(2 * free, *(end - start for start, end in beam.spans))


def _on_deflection(model: Model, gauges: DeflectionGauges) -> list[Limit]:
    """A stated limit is on the vertical deflection alone, and takes the place of the default where it is the larger."""
    length = 2 * np.ptp(model.mesh.nodes[:, 0]) if model.is_post else longest_span(model.beam)
    stated = model.beam.analysis.deflection_limit
    default = max(DEFLECTION_LIMIT * length, stated or 0.0)
    either_way = sparse.csr_array(sparse.vstack((gauges.soffit, gauges.sway)))
    places = model.mesh.nodes[either_way.indices // 6, 0]
    limits: list[Limit] = [DisplacementLimit("deflection", f" of {default:.4g} mm", either_way / default, places)]
    if stated:
        limits.insert(0, DisplacementLimit("deflection", f" of {stated:.4g} mm", gauges.soffit / stated, places, True))
    return limits


def _on_studs(model: Model) -> list[Limit]:
    slab, studs, springs = model.beam.slab, model.beam.studs, model.springs
    assert slab and studs and springs
    capacity = studs.capacity_in(slab)
    height = studs.height_in(slab)
    slip = springs.gauges[model.roles("slip")]
    uplift = springs.gauges[model.roles("uplift")]
    places = np.array([model.links[i].x for i in model.roles("slip")])
    lifted = f"{LIFTED_OFF}, by {height:.3g} mm"
    return [
        DisplacementLimit("stud-slip", f" of {capacity:.3g} mm", slip / capacity, places),
        DisplacementLimit("stud-slip", lifted, uplift / height, places),
    ]


def _on_composite_section(model: Model) -> list[Limit]:
    limits: list[Limit] = []
    if model.beam.analysis.slab_shear == "design-guide":
        shear = SlabShear(model)
        limits.append(StateLimit("slab-shear", f", {shear.resistance / 1e3:.3g} kN", shear.read, LOAD_TOLERANCE))
    if most := model.beam.analysis.flange_stretch_limit:
        flange = FlangeStrain(model, Part.BOTTOM_FLANGE, most)
        detail = f" of {most:g} yield strains along the bottom flange"
        limits.append(StateLimit("steel-strain", detail, flange.read, STRAIN_TOLERANCE))
    return limits


def at_design_guide_shear(model: Model) -> StateLimit:
    """Return the event at which the limit `slab-shear` would have ended a run that goes on without it."""
    return StateLimit("design-guide-shear", "", SlabShear(model).read, LOAD_TOLERANCE)


def at_critical_load(ratio: Callable[[State], float]) -> StateLimit:
    """Return the limit of elastic buckling, where `ratio` gives the whole load over the member's critical one.

    A very slender beam can twist far enough to carry more, by bending about its weak axis. That is no resistance.
    """
    return StateLimit("critical-load", "", lambda _, state: ((1 + LOAD_TOLERANCE) * ratio(state), None), LOAD_TOLERANCE)


def limits_of(model: Model, gauges: DeflectionGauges) -> list[Limit]:
    """List the limits of a model. Of two that are reached at once, the first is named."""
    limits = _on_deflection(model, gauges)
    if model.slab_acts:
        limits += _on_studs(model) + _on_composite_section(model)
    strain = StrainGauge(model)
    return [*limits, StateLimit("steel-strain", f" of {model.beam.strain_limit:.3g}", strain.read, STRAIN_TOLERANCE)]
