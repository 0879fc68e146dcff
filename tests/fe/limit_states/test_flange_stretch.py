"""The limit on the stretch of the bottom flange under a slab, read back from the strains that a run stores."""

import numpy as np
import pytest

import vierendeel
from vierendeel.meshes.parts import Part

SPAN = 5000.0
DEPTH = 240.0
FY = 355.0
YOUNG = 200e3


@pytest.mark.parametrize("limit", [3, 5])
def test_a_run_ends_where_the_bottom_flange_reaches_its_stretch_limit(limit):
    """The expected strain is the file's own limit times f_y / E.

    The limit applies to the mean strain over a length of the steel's depth, which is greatest at mid-span.
    """
    beam = vierendeel.Beam(
        span=SPAN,
        steel={"section": "IPE240", "fy": FY, "E": YOUNG},
        slab={"width": 1200, "thickness": 120, "fc": 40},
        studs={"spacing": 100, "per_row": 2},
        loads=[{"kind": "uniform", "value": 10}],
        analysis={"until": "peak", "flange_stretch_limit": limit, "mesh_size": 60},
    )
    result = vierendeel.run(beam, "plane")
    assert result.fe["ultimate"]["limit"] == "steel-strain"

    fields = result.fields
    in_flange = fields.part == Part.BOTTOM_FLANGE
    x = fields.nodes[fields.quads[in_flange], 0]
    overlap = np.minimum(x.max(axis=1), (SPAN + DEPTH) / 2) - np.maximum(x.min(axis=1), (SPAN - DEPTH) / 2)
    strain = np.average(fields.strains[result.step(None), in_flange, 0], weights=np.maximum(overlap, 0))
    # A run lands within 2 % of a limit on strain.
    assert strain == pytest.approx(limit * FY / YOUNG, rel=0.025)
