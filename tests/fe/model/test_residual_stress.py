"""The parabolic residual stress of a hot-rolled section. Tension is positive.

The flange tips and the middle of the web cool first and end in compression, and the junctions end in tension. The
sizes are those of Young's pattern, as recalled and worked here by hand; the original was not seen.
"""

import numpy as np
import pytest

from vierendeel import Beam
from vierendeel.fe.core.elements.quad import SHAPE
from vierendeel.fe.core.warmup import warm_up
from vierendeel.fe.model.assembly import build_model
from vierendeel.fe.model.residual import apply_residual_stress, pattern_stress
from vierendeel.meshes.parts import Part

STEEL = {"depth": 400, "flange_width": 200, "flange_thickness": 12.5, "web_thickness": 8, "fy": 355}

# A_w / A_f = (375 x 8) / (2 x 200 x 12.5) = 0.6, so in MPa:
JUNCTION = 130.0  # 100 (0.7 + 0.6)
FLANGE_TIP = -82.5  # -165 (1 - 0.6 / 1.2)
MID_WEB = -200.0  # -100 (1.5 + 0.6 / 1.2)


@pytest.fixture
def model():
    warm_up()
    loads = [{"kind": "uniform", "value": 1}]
    beam = Beam(
        span=2400, steel=STEEL, loads=loads, residual_stress={"pattern": "parabolic"}, analysis={"mesh_size": 25}
    )
    return build_model(beam)


def test_the_pattern_is_youngs_parabolas(model):
    stress = pattern_stress(model).mean(axis=1)
    _, y, z = model.mesh.nodes[model.mesh.quads].transpose(2, 0, 1)

    def mean_square(at):
        """Return the mean of at² over each element, from its values at the corners."""
        return at.mean(axis=1) ** 2 + np.ptp(at, axis=1) ** 2 / 12

    in_flange = JUNCTION + (FLANGE_TIP - JUNCTION) * mean_square(z / 100)
    in_web = MID_WEB + (JUNCTION - MID_WEB) * mean_square((y - 200) / 193.75)
    expected = np.where(model.mesh.part == Part.WEB, in_web, in_flange)
    plates = np.isin(model.mesh.part, (Part.WEB, Part.TOP_FLANGE, Part.BOTTOM_FLANGE))
    # Each Gauss point takes the mean over a part of its element, which rounds the parabola a little.
    assert stress[plates] == pytest.approx(expected[plates], abs=2)


def test_once_locked_in_the_tips_and_the_middle_of_the_web_are_compressed(model):
    apply_residual_stress(model)
    model.structure.forces(np.zeros(model.structure.size))
    stress = model.gather("resultants")[:, :, 0] / model.mesh.thickness[:, None]
    x, y, z = (SHAPE @ model.mesh.nodes[model.mesh.quads]).transpose(2, 0, 1)  # of the Gauss points
    part = model.mesh.part[:, None]
    at_mid_span = np.abs(x - 1200) < 100
    in_flange = at_mid_span & np.isin(part, (Part.TOP_FLANGE, Part.BOTTOM_FLANGE))
    in_web = at_mid_span & (part == Part.WEB)

    assert stress[in_flange & (np.abs(z) > 85)].max() < 0
    assert stress[in_flange & (np.abs(z) < 30)].min() > 0
    assert stress[in_web & (np.abs(y - 200) < 50)].max() < 0
