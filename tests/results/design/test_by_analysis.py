"""Design by analysis: its factors, its materials, and the resistances that the standards expect of it."""

from dataclasses import replace

import pytest

import vierendeel
from vierendeel import Beam
from vierendeel.cases.mechanics import plastic
from vierendeel.fe.records.notices import ERROR, Notice
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes.design_by_analysis import with_design_values
from vierendeel.results.design import model_factor
from vierendeel.results.design.by_analysis import design_of
from vierendeel.validation.design import unbraced_beam

SLAB = {"slab": {"width": 1200, "thickness": 100, "fc": 30}, "studs": {"spacing": 150, "resistance": 80e3}}


def beam(safety_format="en1993-1-14", **tables):
    loads = [{"kind": "uniform", "value": 10, "held": True}, {"kind": "uniform", "value": 20}]
    data = {"span": 5000, "steel": {"section": "IPE300", "fy": "S355"}, "loads": loads}
    return Beam(**data | {"analysis": {"self_weight": False}, "factors": {"fe": safety_format}} | tables)


def collapsing_at(total, mode):
    """Stands in for FE: a beam that carries this total line load, and fails in this mode."""

    def solve(loaded):
        held, growing = (load.value for load in loaded.loads)
        return Summary("peak", "", "shell", load_factor=(total - held) / growing, stage="growing", mechanism=mode)

    return solve


def test_gamma_fe_has_the_fractile_of_annex_d():
    """EN 1990, Table D1: k_n = 1.92 for ten tests."""
    assert model_factor.from_statistics(10, 1.05, 0.1) == pytest.approx(1 / (1.05 * (1 - 0.192)), rel=1e-3)
    assert model_factor.from_statistics(30, 1.5, 0.05) == 1


def test_a_mode_with_too_few_tests_has_a_cautious_factor_and_says_so():
    few, enough = (model_factor.of_mode(mode, True, "en1993-1-14") for mode in ("stud-pull-out", "studs"))
    assert (few.value, few.source, enough.source) == (1.3, "cautious", "tests") and "cautious" in few.in_words()


def test_the_factor_divides_the_whole_resistance_and_follows_the_mode_of_the_design():
    nominal = collapsing_at(90, "global-bending")(beam())
    design = design_of(beam(), nominal, collapsing_at(78, "slab-shear"))
    assert (design.gamma_fe, design.utilisation, design.load_factor) == pytest.approx((1.3, 30 / 60, (60 - 10) / 20))


def test_an_analysis_that_was_lost_or_failed_a_check_is_a_doubt():
    nominal = collapsing_at(90, "global-bending")(beam())
    failed = nominal.with_notices([Notice(ERROR, "self-check", "The equilibrium check failed.")])
    assert design_of(beam(), nominal, lambda _: failed).doubts == ["the equilibrium check failed"]
    assert design_of(beam(), nominal, lambda _: replace(failed, status="not_converged")).utilisation is None
    assert "shell" in design_of(beam(), replace(nominal, model="plane"), lambda _: nominal).doubts[0]


def test_concrete_and_studs_take_design_strengths_and_the_file_cannot_relax_a_limit():
    lax = {"strain_limit": 0.2, "slab_shear": "none", "imperfection": 0}
    weakened = with_design_values(beam(**SLAB, analysis=lax))
    assert (weakened.slab.fc, weakened.stud_strength, weakened.studs.slip_capacity) == pytest.approx((20, 64e3, 6))
    assert (weakened.strain_limit, weakened.analysis.slab_shear) == (0.05, "softening") and weakened.imperfection
    assert weakened.laws[0].curve[-1][1] == 355 and weakened.analysis.self_weight_factor == 1.35


def test_aisc_takes_nine_tenths_of_every_plate():
    weakened = with_design_values(beam("aisc-360", segments=[{"start": 3000, "fy": "S460"}]))
    assert sorted({law.strength for law in weakened.laws}) == pytest.approx([0.9 * 355, 0.9 * 460])
    assert (weakened.steel.E, weakened.residual_stress.pattern) == (180e3, "eccs")


def test_a_compact_braced_beam_gives_nine_tenths_of_its_plastic_moment_by_aisc():
    braced = beam("aisc-360", lateral_restraint="both-flanges")
    result = vierendeel.run(braced)
    moment = (10 + 20 * result.design["load_factor"]) * 5000**2 / 8
    assert moment == pytest.approx(0.9 * plastic.plastic_moment(braced.section), rel=0.03)
    assert result.fe["load_factor"] > 1.1 * result.design["load_factor"]
    assert (result.verdict["passed"], result.verdict["by"]) == (True, "fe")


def test_an_unbraced_beam_is_near_the_buckling_curve_of_en_1993_1_1():
    unbraced = unbraced_beam("IPE200", 2500)
    result = vierendeel.run(unbraced)
    assert result.design["load_factor"] == pytest.approx(result.codes["en1993-1-13"]["load_factor"], rel=0.1)
