"""`map`. Most tests give it a made-up capacity in place of FE, so that the right answer is known at every point."""

import csv
import math
import random
import subprocess
import sys
import time

import numpy as np
import pytest

import vierendeel
from vierendeel import InputError
from vierendeel.cases.files import beam_toml
from vierendeel.cases.studies.opening_grid import OpeningGrid
from vierendeel.exploring import mapping, surface
from vierendeel.fe.records.notices import ERROR, Notice
from vierendeel.fe.records.summary import Summary
from vierendeel.results.design.findings import CodeChecks, Findings

CIRCLE = {"shape": "circular", "x": 1500, "diameter": 240}
SMALL = "--x", 700, 2100, 3, "--height", 240, 400, 3, "--model", "plane", "--jobs", 1


class MadeUp:
    """Stands in for the analyses. The capacity is the lesser of a plateau and of a mode that depends on the opening."""

    model, solved, reused = "shell", 0, 0

    def __init__(self, plateau, noise=0.0):
        self.plateau, self.noise, self.counts = plateau, noise, {"coarse": 0, "normal": 0}

    def of(self, beam, accuracy):
        hole = beam.holes[0]
        at_opening = 4.0 * (1.1 - hole.height / 400) ** 1.5 * (0.7 + hole.x / 6000)
        if accuracy == "coarse":
            load = min(1.02 * self.plateau, 1.09 * at_opening)
        else:
            scatter = random.Random(f"{hole.x} {hole.height}").uniform(-self.noise, self.noise)
            load = min(self.plateau, at_opening) * (1 + scatter)
        design = {"utilisation": 1 / load, "format": "en1993-1-14", "doubts": []}
        design |= dict.fromkeys(("mechanism", "stage", "x_mm"))
        return {"": Findings(Summary("peak", "", load_factor=1.2 * load, accuracy=accuracy), design)}

    def findings(self, beams, accuracy):
        self.counts[accuracy] += len(beams)
        return enumerate(self.of(beam, accuracy) for beam in beams)

    def report(self, done, total):
        assert done <= total


@pytest.fixture(scope="module")
def beam(ipe400):
    return ipe400(6000, openings=[CIRCLE], loads=[{"kind": "uniform", "value": 60}])


@pytest.mark.parametrize(("plateau", "noise"), [(1.6, 0.0), (1.0, 0.01)])
@pytest.mark.slow
def test_no_point_passes_that_a_full_run_would_refuse(beam, plateau, noise):
    """With a plateau at the very load, the scatter of the full runs decides, and no interpolation can know it."""
    grid = OpeningGrid.of(beam.replace({"factors.fe": "en1993-1-14"}), None, (500, 3000, 14), (120, 320, 9))
    analyses = MadeUp(plateau, noise)
    found = mapping.map_of(grid, analyses)
    for point in found.points:
        own = grid.beam_at(point["x_mm"], point["height_mm"])
        exact = analyses.of(own, "normal")
        assert point["load_factor"] == pytest.approx(exact[""].fe.load_factor, rel=0.04)
        assert point["verdict"]["passed"] == (exact[""].design["utilisation"] <= 1)
    solved = {(point["x_mm"], point["height_mm"]): point["solved"] for point in found.points}
    assert all(solved[each["x_mm"], each["height_mm"]] == "fine" for each in found.largest if each["height_mm"])
    assert any(each["height_mm"] for each in found.largest)
    if not noise:
        assert analyses.counts["normal"] < len(solved) / 3 and None in solved.values()


def test_no_point_passes_between_full_runs_that_failed_their_self_checks(beam):
    class Unsound(MadeUp):
        def of(self, beam, accuracy):
            (findings,) = super().of(beam, accuracy).values()
            failed = [Notice(ERROR, "self-check", "A check failed.")] * (
                beam.holes[0].height < 170 and accuracy == "normal"
            )
            return {"": Findings(findings.fe.with_notices(failed))}

    found = mapping.map_of(OpeningGrid.of(beam, None, (3000, 3000, 1), (120, 240, 25)), Unsound(1.6))
    assert [bool(point["verdict"]["passed"]) for point in found.points] == [
        point["height_mm"] >= 170 for point in found.points
    ]
    assert "A check failed" in found.warnings[0] and found.largest[0]["all_smaller_pass"] is False


def test_a_lost_stiffener_between_two_lines_of_the_lattice_is_found(beam):
    """An opening under a point load leaves no room for its stiffener."""

    class Unstiffened(MadeUp):
        def of(self, beam, accuracy):
            return {"": Findings(Summary("peak", "", load_factor=2.0 if len(beam.plates) == 3 else 1.5))}

    loaded = beam.replace({"loads": [{"kind": "point", "x": 2500, "value": "900 kN"}]})
    found = mapping.map_of(OpeningGrid.of(loaded, None, (500, 5300, 13), (100, 200, 4)), Unstiffened(0))
    expected = [1.5 if point["x_mm"] == 2500 else 2.0 for point in found.points]
    assert [point["load_factor"] for point in found.points] == pytest.approx(expected, rel=0.04)


def test_a_ripple_with_the_spacing_of_the_studs_is_followed(beam):
    """At every third position the opening lies alike between its studs, so a lattice of those would see no ripple."""

    class Rippled(MadeUp):
        def of(self, beam, accuracy):
            load = 2 + 0.1 * math.cos(2 * math.pi * beam.holes[0].x / 300)
            return {"": Findings(Summary("peak", "", load_factor=load))}

    floor = beam.replace({"slab": {"width": 1500, "thickness": 120, "fc": 30}, "studs": {"spacing": 300}})
    found = mapping.map_of(OpeningGrid.of(floor, None, (900, 2100, 13), (100, 200, 4)), Rippled(0))
    expected = [2.1 if point["x_mm"] % 300 == 0 else 1.95 for point in found.points]
    assert [point["load_factor"] for point in found.points] == pytest.approx(expected, rel=0.04)


def test_a_plane_is_interpolated_with_no_error_estimate_and_a_kink_with_one():
    points = [(i, j) for i in range(13) for j in range(7)]
    known = surface.lattice(points, 3, 3)
    assert len(known) == 15 and {(0, 0), (12, 6)} <= set(known)
    values, errors = surface.interpolated({(i, j): 0.3 + 0.01 * i for i, j in known}, points)
    assert values == pytest.approx([0.3 + 0.01 * i for i, _ in points], abs=0.003)
    assert not surface.worst_points(points, errors, 0.01)
    _, errors = surface.interpolated({(i, j): min(0.0, 0.2 * (7.5 - i)) for i, j in known}, points)
    assert 6 < points[np.argmax(errors)][0] < 12 and errors.max() > 0.01


def test_the_lattice_has_the_ends_of_every_run_that_fits():
    points = [(i, 0) for i in (*range(5), *range(7, 9))]
    assert surface.lattice(points, 3, 3) == [(0, 0), (2, 0), (4, 0), (7, 0), (8, 0)]


def test_the_opening_keeps_its_proportions(ipe400):
    triangle = {"shape": "polygon", "x": 1000, "points": [[0, -50], [300, -50], [0, 50]]}
    rectangle = {"shape": "rectangular", "x": 4000, "length": 300, "height": 150, "corner_radius": 20}
    beam = ipe400(6000, openings=[rectangle, triangle])
    moved, _ = OpeningGrid.of(beam, 0, None, None).beam_at(2000, 200).holes
    assert (moved.shape, moved.x, moved.length, moved.height) == ("polygon", 2000, 600, 200)
    _, moved = OpeningGrid.of(beam, 1, None, None).beam_at(3000, 225).holes
    assert (moved.x, moved.length, moved.radius) == (3000, 450, 30)


@pytest.mark.parametrize(
    ("changes", "arguments", "words"),
    [
        ({"openings": None}, {}, "moves one opening"),
        ({"openings": [CIRCLE, CIRCLE | {"x": 4000}]}, {}, "opening: is required"),
        ({"openings": [CIRCLE, CIRCLE | {"x": 3000, "count": 2, "pitch": 900}]}, {"opening": 1}, "one of a row"),
        ({}, {"opening": 3}, "does not exist"),
        ({}, {"x": (3000, 500, 4)}, "x: the highest"),
        ({}, {"x": (500, 3000, 2.5)}, "whole number"),
        ({}, {"height": ("3 kN", 300, 4)}, "height: "),
        ({}, {"height": (400, 500, 2)}, "fits at no point"),
    ],
)
def test_a_map_that_cannot_be_made_says_why(beam, changes, arguments, words):
    with pytest.raises(InputError, match=words):
        vierendeel.capacity_map(beam.replace(changes), **arguments)


@pytest.mark.slow
def test_the_command_agrees_with_run_and_resumes(cli, beam, tmp_path):
    (tmp_path / "b.toml").write_text(beam_toml(beam.replace({"name": "=1 $a$"})))
    status, found, _ = cli("map", "b.toml", *SMALL, "--out", "o", "--json")
    assert status == 0 and (found["solved"], found["reused"]) == (6, 0)
    first, _, too_tall = found["points"][:3]
    assert not too_tall["fits"] and "cuts the" in too_tall["reason"] and too_tall["load_factor"] is None
    direct = vierendeel.run(beam.replace({"openings.0.x": 700, "analysis.until": "peak"}), "plane")
    assert first["verdict"] == direct.verdict and first["load_factor"] == pytest.approx(direct.fe["load_factor"])
    assert first["code_over_fe"] == pytest.approx(direct.codes["p355"]["load_factor"] / direct.fe["load_factor"])
    assert len(list(csv.DictReader((tmp_path / "o/map.csv").read_text("utf-8-sig").splitlines()))) == 9
    assert {path.name for path in (tmp_path / "o").glob("*.png")} == {"zone.png", "capacity.png", "ratio.png"}
    again = vierendeel.capacity_map(beam, 0, (700, 2100, 3), (240, 400, 3), model="plane", out=tmp_path / "o")
    assert (again.solved, again.reused) == (0, 6) and again.points == found["points"]


def test_a_foreign_file_is_not_replaced(beam, tmp_path):
    (tmp_path / "map.csv").write_text("mine")
    (tmp_path / "analyses").mkdir()
    with pytest.raises(InputError, match=r"already holds map\.csv"):
        vierendeel.capacity_map(beam, out=tmp_path)


@pytest.mark.slow
def test_a_run_that_gives_no_answer_gives_no_pass(beam):
    found = vierendeel.capacity_map(beam, x=(3000, 3000, 1), height=(240, 240, 1), time_limit=0.001, jobs=1)
    (point,) = found.points
    assert CodeChecks(beam.replace({"openings.0.x": 3000})).verdict_without_fe.passed
    assert point["verdict"]["passed"] is None and point["load_factor"] is None and "time limit" in point["reason"]


@pytest.mark.slow
def test_the_verdict_of_a_design_with_combinations_is_that_of_run(beam):
    loads = [{"kind": "uniform", "value": 15, "case": "g", "held": True}, {"kind": "uniform", "value": 20, "case": "q"}]
    combinations = [
        {"name": "ULS", "factors": {"g": 1.35, "q": 1.5}},
        {"name": "SLS", "kind": "service", "factors": {"g": 1, "q": 1}},
    ]
    file = beam.replace(
        {"loads": loads, "combinations": combinations, "limits.deflection": "L/360", "factors.fe": "en1993-1-14"}
    )
    for only in (None, "ULS", "SLS"):
        (point,) = vierendeel.capacity_map(
            file, x=(1500, 1500, 1), height=(240, 240, 1), combination=only, jobs=1
        ).points
        direct = vierendeel.run(file, combination=only).verdict
        assert point["verdict"] == direct | {"utilisation": pytest.approx(direct["utilisation"])}
        assert point["combination"] == (only or "ULS") and math.isfinite(point["load_factor"])


@pytest.mark.slow
def test_a_killed_map_resumes_on_dask_and_loses_nothing(beam, tmp_path):
    distributed = pytest.importorskip("distributed")
    (tmp_path / "b.toml").write_text(beam_toml(beam))
    command = [sys.executable, "-m", "vierendeel", "map", "b.toml", *map(str, SMALL), "--out", "o"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL) as process:
        while not list(tmp_path.glob("o/analyses/[0-9a-f]*.json")) and process.poll() is None:
            time.sleep(0.01)
        process.kill()
    kept = len(list(tmp_path.glob("o/analyses/[0-9a-f]*.json")))
    where = 0, (700, 2100, 3), (240, 400, 3)
    with distributed.LocalCluster(
        n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        found = vierendeel.capacity_map(
            beam, *where, model="plane", out=tmp_path / "o", scheduler=cluster.scheduler_address
        )
    assert 0 < kept < 6 and (found.solved, found.reused) == (6 - kept, kept)
    assert found.points == vierendeel.capacity_map(beam, *where, model="plane", jobs=1).points
