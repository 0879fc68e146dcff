"""Gauges against beam theory and against CalculiX, and added to stored results."""

import re
import shutil
import subprocess
from itertools import islice

import numpy as np
import pytest

from vierendeel import Beam, InputError, export, load_result, run
from vierendeel.cases.studies.pairs import sweep

E, G, L, P, X = 200e3, 200e3 / 2.6, 6000, 1e4, 1730
H, B, TF, TW = 400, 180, 13.5, 8.6
STEEL = {"depth": H, "flange_width": B, "flange_thickness": TF, "web_thickness": TW, "fy": 355}


def by_theory(model):
    """Timoshenko's beam under a central load: each gauge, and its reading. A shell's web runs to mid-flange."""
    web = H - TF if model == "shell" else H - 2 * TF
    inertia = B * TF * (H - TF) ** 2 / 2 + B * TF**3 / 6 + TW * web**3 / 12
    curvature, slide = P / 2 * X / (E * inertia), P / 2 / (G * TW * (H - TF))
    shear_strain = P / 2 * (B * TF * (H - TF) / 2 + TW * web**2 / 8) / (inertia * TW * G)
    turn = P * (L**2 - 4 * X**2) / (16 * E * inertia)
    found = [
        ({"kind": "displacement"}, P * X * (3 * L**2 - 4 * X**2) / (48 * E * inertia) + slide * X),
        ({"kind": "strain"}, curvature * H / 2),
        ({"kind": "strain", "face": "inner", "z": 60}, curvature * (H / 2 - TF)),
        ({"kind": "strain", "on": "top-flange", "z": -50}, -curvature * H / 2),
        ({"kind": "strain", "y": 90}, curvature * (H / 2 - 90)),
        ({"kind": "strain", "on": "web", "direction": 45}, -shear_strain / 2),
        ({"kind": "strain", "on": "web", "direction": -45, "face": "inner"}, shear_strain / 2),
        ({"kind": "strain", "on": "web", "direction": 45, "x": L - X}, shear_strain / 2),
        ({"kind": "rotation"}, turn),
        ({"kind": "rotation", "on": "top-flange"}, turn + slide),
        ({"kind": "displacement", "direction": "along", "x": L}, P * L**2 / (16 * E * inertia) * (H - TF / 2)),
    ]
    if model == "shell":
        found.append(({"kind": "strain", "on": "top-flange", "z": 50, "direction": 90}, 0.3 * curvature * H / 2))
    return [{"name": f"g{i}", "x": X} | gauge for i, (gauge, _) in enumerate(found)], [value for _, value in found]


def elastic_readings(model, gauges, **settings):
    analysis = {"self_weight": False, "until": "deflection", "deflection_limit": 4, "imperfection": 0} | settings
    loads = [{"kind": "point", "x": L / 2, "value": P}]
    result = run(Beam(span=L, steel=STEEL, loads=loads, gauges=gauges, analysis=analysis), model)
    return [each[-1] / result.path.load_factor[-1] for each in result.gauges.values()]


@pytest.mark.parametrize("model", ["shell", "plane"])
def test_elastic_gauges_follow_beam_theory_on_any_mesh(model):
    gauges, expected = by_theory(model)
    default, other = (elastic_readings(model, gauges, **each) for each in ({}, {"mesh_size": 11, "symmetry": False}))
    assert default == pytest.approx(expected, rel=0.02)
    assert other == pytest.approx(default, rel=0.01)


def test_twist_sway_and_the_faces_of_a_web_tell_a_bow():
    """Under a thrust N, a bow e grows by e N/(N_cr - N), and bends the flanges' tips by (π/L)² times that."""
    gauges = [{"name": "sway", "kind": "displacement", "direction": "lateral", "on": "web"}]
    gauges += [{"name": f"tip {z}", "kind": "strain", "z": z} for z in (80, -80)]
    gauges += [{"name": face, "kind": "strain", "on": "web", "face": face} for face in ("outer", "inner")]
    gauges += [{"name": "twist", "kind": "rotation", "direction": "twist"}]
    points = [[x, 6 * np.sin(np.pi * x / L)] for x in np.linspace(0, L, 9)]
    result = run(
        Beam(
            span=L,
            steel=STEEL,
            lateral_restraint="supports",
            loads=[{"kind": "axial", "value": 1e5}],
            imperfections=[{"shape": "measured", "on": "member", "points": points}],
            gauges=[gauge | {"x": L / 2} for gauge in gauges],
            analysis={"self_weight": False, "until": "peak"},
        )
    )
    critical = np.pi**2 * E * (TF * B**3 / 6 + (H - TF) * TW**3 / 12) / L**2
    step = np.abs(result.path.load_factor * 1e5 - critical / 2).argmin()
    thrust, read = 1e5 * result.path.load_factor[step], {name: each[step] for name, each in result.gauges.items()}
    grown = 6 * thrust / (critical - thrust)
    assert read["sway"] == pytest.approx(grown, rel=0.05) and abs(read["twist"]) < 1e-4
    assert read["tip 80"] - read["tip -80"] == pytest.approx(160 * grown * (np.pi / L) ** 2, rel=0.05)
    assert read["outer"] - read["inner"] == pytest.approx(TW * grown * (np.pi / L) ** 2, rel=0.05)


def test_slip_is_the_slab_moving_on_the_steel(c1):
    """With the gap's own rotation taken out, the underside of the slab less the top of the flange."""
    x = c1.stud_rows[2]
    along = {"kind": "displacement", "direction": "along", "x": x}
    gauges = [{"name": "slip", "kind": "slip", "x": x}, {"name": "steel", "on": "top-flange"} | along]
    gauges += [{"name": "slab", "on": "slab", "face": "inner"} | along]
    read = run(c1.replace({"gauges": gauges, "slab.deck_depth": 0}), "plane").gauges
    assert abs(read["slip"][-1]) == pytest.approx(abs(read["slab"][-1] - read["steel"][-1]), rel=0.1)
    assert abs(read["slip"][-1]) > 0.05 and read["slip"][0] == 0


@pytest.mark.slow
def test_a_yielded_flange_strains_as_in_calculix(tmp_path):
    """In pure bending, at the same deflection. CalculiX's is the stretch between two nodes."""
    if not shutil.which("ccx"):
        pytest.skip("CalculiX is not installed")
    beam = Beam(
        span=3600,
        steel=STEEL,
        lateral_restraint="both-flanges",
        loads=[{"kind": "point", "x": x, "value": 1e5} for x in (1200, 2400)],
        gauges=[{"name": "e", "kind": "strain", "x": 1800, "face": "middle"}],
        analysis={"self_weight": False, "until": "deflection", "deflection_limit": 35, "imperfection": 0},
    )
    export(beam.replace({"analysis.mesh_size": 25}), "calculix", tmp_path / "job.inp")
    deck = (tmp_path / "job.inp").read_text()
    nodes = np.array(re.findall(r"^(\d+), (\S+), (\S+), (\S+)$", deck.partition("*ELEMENT")[0], re.M), dtype=float)
    ends = [nodes[np.linalg.norm(nodes[:, 1:] - (x, TF / 2, 0), axis=1).argmin()] for x in (1650, 1950)]
    deck = deck.replace("*BOUNDARY", f"*NSET, NSET=ENDS\n{ends[0][0]:.0f}, {ends[1][0]:.0f}\n*BOUNDARY", 1)
    (tmp_path / "job.inp").write_text(deck.replace("*NODE FILE", "*NODE PRINT, NSET=ENDS\nU\n*NODE FILE"))
    subprocess.run(["ccx", "job"], cwd=tmp_path, capture_output=True, check=True)

    def printed(name):
        blocks = re.findall(rf"for set {name} and time.*\n\n((?: +\d+ .*\n)+)", (tmp_path / "job.dat").read_text())
        return np.array([[line.split()[1:] for line in block.splitlines()] for block in blocks], dtype=float)

    chord = ends[1][1:] - ends[0][1:]
    theirs = np.linalg.norm(chord + np.diff(printed("ENDS"), axis=1)[:, 0], axis=1) / np.linalg.norm(chord) - 1
    ours = run(beam)
    for deflection in (22, 30):
        strain = np.interp(deflection, ours.path.deflection, ours.gauges["e"])
        assert strain > 1.5 * 355 / E
        assert strain == pytest.approx(np.interp(deflection, np.abs(printed("SAG")[:, 0, 0]), theirs), rel=0.05)


@pytest.mark.slow
@pytest.mark.parametrize("number", range(10))
def test_gauges_hold_on_beams_of_the_sweep_of_pairs(number):
    """A flange's strain, which is from the elements, is the stretch between two places, which is from the nodes."""
    whole = (each for each in sweep() if each.file and each.beam.analysis.part == "beam")
    drawn = next(islice(whole, number, None))
    x, flange = 0.61 * drawn.beam.span, {"face": "middle", "kind": "displacement"}
    gauges = [{"name": "strain", "kind": "strain", "x": x, "face": "middle"}]
    for way in ("along", "down"):
        gauges += [{"name": f"{way} {side}", "x": x + side, "direction": way} | flange for side in (-20, 20)]
    read = run(drawn.beam.replace({"gauges": gauges}), drawn.model).gauges
    rise = np.diff([drawn.beam.profile.at(x + side).flange_levels[0] for side in (-20, 20)])[0]
    along, down = ((read[f"{way} 20"] - read[f"{way} -20"])[1] for way in ("along", "down"))
    stretch = np.hypot(40 + along, rise - down) / np.hypot(40, rise) - 1
    assert read["strain"][1] == pytest.approx(stretch, rel=0.1, abs=2e-5)


def test_gauges_are_added_to_a_stored_result(pb4, samples, tmp_path):
    middle = {"name": "mid", "kind": "displacement", "x": pb4.fe["deflection_x_mm"], "face": "middle"}
    strain = {"name": "e", "kind": "strain", "x": 500}
    stored = load_result(pb4.with_gauges([middle, strain]).save(tmp_path / "result.h5"))
    assert stored.gauges["mid"] == pytest.approx(pb4.path.deflection - pb4.path.deflection[0], rel=0.005)
    assert "'e' is near" in pb4.with_gauges([strain | {"x": pb4.beam.holes[0].right}]).to_dict()["warnings"][-1]
    assert stored.gauges["e"][-1] > 0 and "e (strain)" in stored.table()
    for name in ("result-1.h5", "result-2.h5", "result-3.h5"):
        old = load_result(samples / name)
        assert old.with_gauges([middle | {"x": 500}]).gauges["mid"][-1] > 0
        with pytest.raises(InputError, match="no total strain"):
            old.with_gauges([strain])


@pytest.mark.parametrize(
    ("gauge", "cause"),
    [
        ({"x": 9000}, "gauges.0.x: 9000 mm is off the beam"),
        ({"y": 200}, "gauges.0.y: 200 mm lies in the opening at x"),
        ({"z": 120}, "gauges.0.z: 120 mm is beyond the edge"),
        ({"kind": "slip"}, "there is no slab"),
        ({"direction": "down"}, "an angle in degrees"),
        ({"direction": 90}, "use the shell model"),
    ],
)
def test_a_gauge_that_cannot_be_read_is_refused(ipe400, gauge, cause):
    with pytest.raises(InputError, match=cause):
        run(ipe400(4000, (1000, 400, 200), gauges=[{"name": "g", "kind": "strain", "x": 1000} | gauge]), "plane")
