"""`lightest`, and the mass that it goes by."""

import math
import random
from types import SimpleNamespace

import pytest

import vierendeel
from vierendeel import InputError
from vierendeel.cases.history import steel_mass
from vierendeel.cases.studies.case import Case
from vierendeel.cases.studies.study import Study, load_study
from vierendeel.exploring import lightest_case
from vierendeel.fe.records.summary import Summary
from vierendeel.results.design.findings import Findings

PLATES = {"depth": 400, "flange_width": 200, "flange_thickness": 10, "web_thickness": 8, "fy": 355}
BASE = """
[base]
span = 5000
steel = { section = "IPE400", fy = 355 }
openings = [{ shape = "circular", x = 2500, diameter = 150 }]
loads = [{ kind = "uniform", value = 40, case = "q" }]
combinations = [{ name = "light", factors = { q = 0.5 } }, { name = "heavy", factors = { q = %g } }]
[vary]
section = ["IPE400", "IPE240", "IPE330", "IPE300", "IPE270"]
"""


def test_the_mass_counts_openings_stiffeners_and_rings(ipe400):
    """By hand, in mm³: the section has 7040 mm², and the web is 380 mm deep."""
    plain = ipe400(5000, steel=PLATES, analysis={"auto_stiffeners": False})
    rectangle = {"shape": "rectangular", "x": 1000, "length": 400, "height": 200}
    flats = {"width": 50, "thickness": 10, "anchorage": 100}
    circle = {"shape": "circular", "x": 3000, "diameter": 200, "ring": {"width": 100, "thickness": 10}}
    added = {
        0: {},
        -400 * 200 * 8 + 4 * 50 * 10 * 600: {"openings": [rectangle | {"reinforcement": flats}]},
        math.pi * (200 * 100 * 10 - 100**2 * 8): {"openings": [circle]},
        192 * 12 * 380: {"stiffeners": [{"x": 2000, "thickness": 12}]},
    }
    for volume, changes in added.items():
        assert steel_mass(plain.replace(changes)) == pytest.approx((7040 * 5000 + volume) * 7850e-9, abs=0.02)


def test_the_mass_of_a_rolled_section_is_that_of_the_catalogue(ipe400):
    """An IPE 400 has 66.3 kg/m."""
    assert steel_mass(ipe400(10_000, analysis={"auto_stiffeners": False})) == pytest.approx(663, rel=0.002)


class MadeUp:
    """Stands in for the analyses. The coarse mesh is from 3 % too weak to 12 % too strong."""

    model = "shell"

    def __init__(self, utilisations, workers):
        self.utilisations, self.workers, self.full_runs = utilisations, SimpleNamespace(count=workers), 0

    def screened(self, beams):
        return enumerate(self.utilisations[each.name] / random.Random(each.name).uniform(0.97, 1.12) for each in beams)

    def findings(self, beams, accuracy):
        assert accuracy == "normal"
        for number, beam in enumerate(beams):
            self.full_runs += 1
            design = {"utilisation": self.utilisations[beam.name], "format": "en1993-1-14", "doubts": []}
            design |= dict.fromkeys(("mechanism", "stage", "x_mm"))
            yield number, {"": Findings(Summary("peak", "", load_factor=2.0), design)}

    def report(self, done, total):
        assert done <= total


@pytest.fixture(scope="module")
def thirty(ipe400):
    """From the lightest up."""
    beams = (
        ipe400(5000, name=str(i), steel=PLATES | {"flange_width": 150 + i}, factors={"fe": "en1993-1-14"})
        for i in range(30)
    )
    return [Case(beam.name, beam) for beam in beams]


@pytest.mark.parametrize("seed", range(6))
def test_the_winner_is_that_of_solving_every_case(thirty, seed):
    """Strength rises with mass only roughly, so no bisection would find it."""
    draw = random.Random(seed)
    utilisations = {case.name: (1.7 - i / 40) * draw.uniform(0.8, 1.2) for i, case in enumerate(thirty)}
    analyses = MadeUp(utilisations, workers=1 + seed % 3)
    found = lightest_case.search(Study("", draw.sample(thirty, 30)), lambda beam: beam, analyses)
    assert found.best.case.name == next(name for name, share in utilisations.items() if share <= 1)
    assert found.best.judged_by == "fine" and analyses.full_runs < 12


def test_if_none_passes_the_nearest_has_had_a_full_run(thirty):
    utilisations = dict.fromkeys(map(str, range(30)), 2.0) | {"7": 1.3}
    found = lightest_case.search(Study("", thirty), lambda beam: beam, MadeUp(utilisations, 1)).to_dict()
    assert found["best"] is None and (found["nearest"]["name"], found["nearest"]["verdict"]["utilisation"]) == (
        "7",
        1.3,
    )


def test_the_command_passes_every_combination_with_one_run(cli, tmp_path):
    """The heavy one makes 187.5 kNm. In S355, M_pl is 172 kNm for an IPE 270 and 223 kNm for an IPE 300."""
    (tmp_path / "s.toml").write_text(BASE % 1.5)
    status, found, _ = cli("lightest", "s.toml", "--model", "plane", "--jobs", 1, "--json")
    best = found["best"]
    assert (status, found["tried"], found["total"], best["parameters"]) == (0, 1, 5, {"section": "IPE300"})
    assert (best["verdict"]["passed"], best["verdict"]["combination"]) == (True, "heavy")
    assert vierendeel.load_beam(found["file"]).to_dict() == best["beam"]

    (tmp_path / "s.toml").write_text(BASE % 9)
    status, printed, _ = cli("lightest", "s.toml", "--strict")
    assert status == 3 and "None of the 5 cases passes" in printed and "IPE400" in printed
    assert not (tmp_path / found["file"]).exists()


def test_a_pattern_stands_for_sections(tmp_path):
    file = tmp_path / "s.toml"
    file.write_text((BASE % 1).partition("section = [")[0] + 'section = ["ipe 3*", "HEA300"]')
    sections = [case.parameters["section"] for case in load_study(file, whole_beams=True).cases]
    assert sections == ["IPE300", "IPE330", "IPE360", "HEA300"]
    file.write_text(file.read_text().replace("ipe 3*", "IPN*"))
    with pytest.raises(InputError, match=r"vary\.section: no section is named like"):
        load_study(file)


@pytest.mark.slow
def test_the_nearest_is_chosen_with_its_deflection_too(ipe400):
    """The stronger steel is the nearer by the code, but the deeper section deflects less."""
    tables = {"loads": [{"kind": "uniform", "value": 75}], "limits": {"deflection": "L/1000"}}
    steels = {"strong": {"section": "IPE270", "fy": 460}, "stiff": {"section": "IPE300", "fy": 275}}
    cases = [Case(name, ipe400(5000, name=name, steel=steel, **tables)) for name, steel in steels.items()]
    nearest = vierendeel.lightest(Study("", cases, "plane"), jobs=1)["nearest"]
    assert (nearest["name"], nearest["judged_by"]) == ("stiff", "fine")


def test_a_design_in_plane_stress_is_refused_before_any_run(thirty):
    with pytest.raises(InputError, match="needs the shell"):
        vierendeel.lightest(Study("", thirty, "plane"))
