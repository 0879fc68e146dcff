"""The lowest natural frequency of a beam in vertical bending.

It is the least ω of K φ = ω² M φ. K is the elastic stiffness, with the slab uncracked and the studs at their secant
stiffness. The masses M are the downward loads over g, where the model carries them, and they move vertically.
"""

import math

import numpy as np

from vierendeel.cases.serviceability import STANDARD_GRAVITY, vibrating_loads
from vierendeel.fe.model.assembly import build_model
from vierendeel.fe.model.boundary import nodal_loads
from vierendeel.fe.model.elastic import Elastic
from vierendeel.fe.solver.lanczos import first_modes

LANCZOS_STEPS = 8  # the lowest modes of a beam lie far apart


def natural_frequency(elastic: Elastic) -> float | None:
    """Return it in Hz, or None if no load is a mass."""
    model = elastic.model
    beam = model.beam
    if model.mesh.middle < np.inf and (beam.inner_supports or any(beam.overhang)):  # it may have no symmetry
        elastic = Elastic(build_model(beam, model.mesh.model, model.mesh.half))
        model = elastic.model
    masses = -model.structure.restrict(nodal_loads(beam, model.mesh, vibrating_loads(beam))) / STANDARD_GRAVITY
    if not masses.any():
        return None
    one_part = np.zeros(len(masses), dtype=int)
    (flexibility,), _ = first_modes(elastic.uncracked, lambda move: masses * move, one_part, LANCZOS_STEPS)
    return 1 / (2 * math.pi * math.sqrt(flexibility))
