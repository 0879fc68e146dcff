import pytest

import vierendeel
from vierendeel.cases.studies.assumptions import trials
from vierendeel.cases.studies.variation import substance


def test_the_range_holds_the_plastic_load_and_resumes(ipe400, tmp_path):
    """With no hardening, 8 M_pl/L² = 8 × 1307 cm³ × 355 MPa / (6 m)² = 103.1 kN/m, by the tables of sections."""
    beam, counts = ipe400(6000, analysis={"self_weight": False}), []
    found = vierendeel.sensitivity(beam, "plane", out=tmp_path, jobs=1, progress=lambda _, total: counts.append(total))
    by_value = {row["value"]: row["load_factor"] for row in found.rows if row["assumption"] == "hardening"}
    assert by_value["none"] == pytest.approx(103.1, rel=0.025)
    document = found.to_dict()
    assert document["low"] == by_value["none"] < document["load_factor"] <= document["high"]
    again = vierendeel.sensitivity(beam, "plane", out=tmp_path, progress=lambda _, total: counts.append(total))
    assert again == found and counts[-1] == 0 < max(counts)


def test_every_trial_changes_the_beam_and_has_a_source():
    beam = vierendeel.load_beam("PB4")
    every = list(trials(beam, "shell", 12.0, True, True))
    assert len({substance(beam.replace(trial.changes)) for trial in every} - {substance(beam)}) == len(every)
    named = " ".join(trial.assumption for trial in every if trial.source)
    assert all(word in named for word in ["mesh", "sign", "hardening", "residual", "concrete", "studs", "limit"])
