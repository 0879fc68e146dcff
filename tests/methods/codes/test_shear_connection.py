"""The studs and the concrete of AISC 360, and the steps by which less steel can resist more."""

from itertools import pairwise

import pytest

from vierendeel import Beam
from vierendeel.methods.codes import shear_connection
from vierendeel.methods.registry import assess
from vierendeel.validation.floors import floor_beam

KSI, KIP = 6.894757, 4448.22
SLAB = {"width": "108 in", "thickness": "2 in", "fc": "3 ksi", "density": "145 pcf"}
DECK = {"deck_depth": "2 in", "rib_width": "6 in"}


@pytest.mark.parametrize(("deck", "per_row", "kips"), [({}, 1, 21.0), (DECK, 1, 17.2), (DECK, 2, 14.6)])
def test_the_strength_of_a_stud_is_that_of_the_aisc_manual(deck, per_row, kips):
    """Its Table 3-21, as recalled: studs of 3/4 in, in normal concrete of 3 ksi, whose E_c is 3024 ksi."""
    beam = Beam(
        span="36 ft",
        steel={"section": "W21x44", "fy": "A36"},
        slab=SLAB | (deck or {"thickness": "4 in"}),
        studs={"spacing": "12 in", "diameter": "0.75 in", "height": "3.5 in", "fu": "65 ksi", "per_row": per_row},
        loads=[{"kind": "uniform", "value": "1 k/ft"}],
    )
    own = shear_connection.with_aisc_materials(beam)
    assert (own.stud_resistance / KIP, own.slab.modulus / KSI) == pytest.approx((kips, 3024), rel=0.005)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("key", ["height", "length"])
def test_a_larger_opening_resists_more_only_at_a_step_that_is_named(seed, key):
    beam = floor_beam(seed).replace({"analysis.self_weight": False})
    size = getattr(beam.openings[0], key)
    beams = [beam.replace({f"openings.0.{key}": share * size}) for share in (0.6, 0.75, 0.9, 1.05, 1.2)]
    for code in ("p355", "aisc-dg2"):
        found = [assess(code, each) for each in beams]
        for smaller, larger in pairwise(found):
            assert larger.load_factor < 1.002 * smaller.load_factor or smaller.steps or larger.steps


def test_an_elastic_stem_is_named_with_the_key_that_cuts_it():
    hole = {"shape": "rectangular", "x": 1500, "length": 500, "corner_radius": 25}
    plain = {
        "span": 10500,
        "steel": {"section": "UB457x191x67", "fy": 355},
        "loads": [{"kind": "uniform", "value": 10}],
    }
    lower, higher = (assess("p355", Beam(**plain, openings=[hole | {"height": height}])) for height in (260, 280))
    assert higher.load_factor > lower.load_factor and any("stems" in step for step in lower.steps)
