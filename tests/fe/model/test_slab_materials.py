"""Where the slab's bars lie."""

import numpy as np
import pytest

from vierendeel import Beam
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.model.assembly import build_model
from vierendeel.fe.model.spreading import RZ, UX, UY
from vierendeel.meshes.parts import Part

SPAN = 6000.0
YOUNG = 200e3
THICKNESS = 150.0
BAR_AREA = 1200.0
TENSILE_STRENGTH = 3.0


def composite(bar_depth=40, **tables):
    slab = {"width": 1200, "thickness": THICKNESS, "fc": 30, "ft": TENSILE_STRENGTH}
    return Beam(
        steel={"section": "IPE300", "fy": 355, "E": YOUNG},
        slab=slab | {"bar_area": BAR_AREA, "bar_depth": bar_depth},
        studs={"spacing": 200},
        loads=[{"kind": "uniform", "value": 10}],
        **{"span": SPAN} | tables,
    )


def mean_tension_when_bent(model, curvature):
    """Bend the slab into a hogging arc about its own mid-depth, and return the mean axial force that it then has."""
    mesh = model.mesh
    in_slab = mesh.part == Part.SLAB
    x, y, _ = mesh.nodes.T
    mid_depth = y[np.unique(mesh.quads[in_slab])].mean()
    u = np.zeros((len(x), 6))
    u[:, UX] = curvature * x * (y - mid_depth)
    u[:, UY] = -curvature * x**2 / 2
    u[:, RZ] = -curvature * x
    model.structure.forces(model.structure.restrict(u))
    # By virtual work in a unit stretch, the nodal forces times their x add up to the integral of N along the slab.
    nodal_x = x[mesh.quads[in_slab]]
    return np.sum(model.gather("forces")[in_slab, :, UX] * nodal_x) / np.ptp(nodal_x)


@pytest.mark.parametrize("kind", ["shell", "plane"])
@pytest.mark.parametrize("bar_depth", [40, 100])
def test_bars_lie_at_their_depth_below_the_top_of_the_slab(kind, bar_depth):
    """By plane sections, N = E_s A_s κ e for bars at e above mid-depth. The uncracked concrete adds nothing to it."""
    warm_up()
    curvature = 1e-11  # per mm: so small that the response is linear
    eccentricity = THICKNESS / 2 - bar_depth
    tension = mean_tension_when_bent(build_model(composite(bar_depth), kind), curvature)
    # The tolerance is for round-off and for the terms in κ².
    assert tension == pytest.approx(YOUNG * BAR_AREA * curvature * eccentricity, rel=0.01)
