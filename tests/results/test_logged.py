"""Files from the laboratory. Every reading here is made up from a formula, which gives the expected values."""

from itertools import pairwise

import numpy as np
import pytest
from openpyxl import Workbook

from vierendeel import Beam, InputError, check, run
from vierendeel.results.logged import read_test

PEAK, AT_PEAK = 300.0, 20.0  # kN, and mm


def load_at(deflection):
    return PEAK * np.sin(np.pi / 2 * deflection / AT_PEAK)


@pytest.fixture
def logged(ipe400, tmp_path):
    def read(content, name="log.csv", encoding="utf-8"):
        if content is not None:
            (tmp_path / name).write_text(content, encoding=encoding)
        gauges = [{"name": "LVDT 1", "kind": "displacement", "x": 2000}]
        return read_test(ipe400(4000, load=2000, gauges=gauges, test={"file": str(tmp_path / name)}))

    return read


def assert_on_the_curve(test, within):
    deflection = np.abs(test.gauges["LVDT 1"])
    assert test.load / 1e3 == pytest.approx(load_at(deflection), abs=within * PEAK)
    assert test.load.max() / 1e3 == pytest.approx(PEAK, rel=within) and deflection.max() > 1.2 * AT_PEAK


def test_a_record_as_it_is_really_saved_gives_the_clean_curve(logged):
    legs = [0, 0, 8, 1, 8, 15, 7, 15, 25, 25 - load_at(25) / 25, 25 - load_at(25) / 25]
    moved = np.concatenate([np.linspace(a, b, 10_000) for a, b in pairwise(legs)])
    furthest, draw = np.maximum.accumulate(moved), np.random.default_rng(0)
    load = np.maximum(load_at(furthest) - 25 * (furthest - moved), 0)
    clock = np.linspace(0, 1, len(load))
    cell = -(load + 4 + 6 * clock + draw.normal(0, 0.2, len(load)))
    gauge = -(moved + 3 + 0.5 * clock + draw.normal(0, 0.005, len(load)))
    cell[23_456] = 9999
    rows = "".join(f"{i};{a:.3f};{b:.4f}\n" for i, (a, b) in enumerate(zip(cell, gauge))).replace(".", ",")
    test = logged(f"Prüfung 7; Load test\n\nScan;LOAD;lvdt_1\n;kN;mm\n{rows}End of file\n", encoding="cp1252")
    assert_on_the_curve(test, 0.01)
    assert len(test.load) < 300 and any("drifted" in note for note in test.notes)


def test_other_units_and_a_workbook(logged, tmp_path):
    deflections = np.linspace(0, 26, 27)
    rows = [(load_at(each) / 4.4482216, each / 25.4) for each in deflections]
    assert_on_the_curve(logged("Load [kips]\tLVDT 1 [in]\n" + "".join(f"{a}\t{b}\n" for a, b in rows)), 1e-6)
    book = Workbook()
    for row in (["A title"], [], ["Load, kip", "LVDT 1, in"], *rows):
        book.active.append(row)
    book.save(tmp_path / "log.xlsx")
    assert_on_the_curve(logged(None, "log.xlsx"), 1e-6)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("load,LVDT 1 (mm)\n0,0\n1,1\n2,2\n", "'load' has no unit"),
        ("load (mm),LVDT 1 (mm)\n0,0\n1,1\n2,2\n", "not a unit of force"),
        ("Force (kN),LVDT 1 (mm)\n0,0\n1,1\n2,2\n", "no column 'load'"),
        ("load (kN),LVDT 1 (mm)\n0,0\n1,5,1,2\n2,2\n", "line 3 has more cells"),
        ("load (kN);LVDT 1 (mm)\n0;0\n1,250;1\n2,500;2\n", "ambiguous"),
        ("load (kN),LVDT 1 (mm)\n0,0\n1,one\n2,2\n", "line 3: 'one'"),
        ("load (kN),load (kN)\n0,0\n1,1\n2,2\n", "2 columns"),
        ("load (kN),LVDT 1 (mm)\n80,0\n90,1\n99,2\n", "starts at 80 kN"),
    ],
)
def test_a_record_that_leaves_doubt_is_refused(logged, content, cause):
    with pytest.raises(InputError, match=f"test.file: .*{cause}"):
        logged(content)


def test_the_ratios_are_fe_over_test(ipe400, tmp_path):
    """The test is FE's own curve with loads of 1.1 and deflections of 2 times, read the other way."""
    gauges = [{"name": "mid", "kind": "displacement", "x": 2000}]
    result = run(ipe400(4000, (1000, 500, 260), load=2000, gauges=gauges, analysis={"until": "peak"}), "plane")
    rows = "".join(f"{1.1 * load},{-2 * moved}\n" for load, moved in zip(result.total_load, result.gauges["mid"]))
    (tmp_path / "log.csv").write_text("load (N),mid (mm)\n" + rows)
    tested = result.with_gauges([], tmp_path / "log.csv")
    found = tested.to_dict()["test"]
    expected = {"peak_ratio": 1 / 1.1, "stiffness_ratio": 2 / 1.1, "deflection_ratio": 0.5}
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=0.01)
    assert found["gauges"]["mid"]["peak_ratio"] == found["peak_ratio"] and "other way" in found["notes"][0]
    assert ">Test<" in tested.picture(tmp_path / "g.svg", figure="gauges").read_text(encoding="utf-8")


def write_coupon(path, fy, fu, heading="Strain (%),Stress (MPa)", scale=100):
    """With slack in its grips, noise, an upper yield point of 1.1 f_y, a plateau to 2 %, f_u at 15 %, and necking."""
    draw, strain = (
        np.random.default_rng(1),
        np.concatenate((np.linspace(0, 0.004, 800), np.linspace(0.004, 0.25, 3000))),
    )
    corners = [0, 1.1 * fy / 195e3, 1.3 * fy / 195e3, 0.02, 0.15, 0.17, 0.25], [0, 1.1 * fy, fy, fy, fu, fu, 0.7 * fu]
    readings = scale * (strain + 4e-4), np.interp(strain, *corners) + draw.normal(0, 2, len(strain))
    path.write_text(f"{heading}\n" + "".join(f"{a:.7f},{b:.2f}\n" for a, b in zip(*readings)))
    return str(path)


def test_each_plate_takes_its_own_coupon_in_fe_and_in_the_rule_sets(tmp_path):
    """M_pl = 150 × 10 × 290 × 275 + 7 × 280²/4 × 420 = 177.2 kNm, by hand."""
    steel = {"depth": 300, "flange_width": 150, "flange_thickness": 10, "web_thickness": 7}
    steel["coupon_flange"] = write_coupon(tmp_path / "f.csv", 275, 430)
    steel["coupon_web"] = write_coupon(tmp_path / "w.csv", 420, 540, "strain,stress", 1)
    settings = {"self_weight": False, "until": "peak", "strain_limit": 0.012}
    beam = Beam(span=3000, steel=steel, loads=[{"kind": "end-moments", "left": 1e8, "right": 1e8}], analysis=settings)
    for plate, strengths in (("flange", (275, 430)), ("web", (420, 540))):
        curve = np.array(beam.law("top", plate).curve)
        assert curve[[0, -1], 1] == pytest.approx(strengths, rel=0.01) and (np.diff(curve, axis=0) >= 0).all()
        assert 0.13 < curve[-1, 0] < 0.18
    result = run(beam, "plane")
    assert result.fe["load_factor"] == pytest.approx(1.772, rel=0.02)
    assert check(beam).codes["p355"]["load_factor"] == pytest.approx(1.772, rel=0.01)
    assert "The web followed a measured curve" in result.to_dict()["model_paragraph"]
    assert Beam(**beam.to_dict()).laws == beam.laws


def test_a_stated_strength_scales_the_coupon_and_says_so(ipe400):
    beam = ipe400(
        4000, steel={"section": "IPE400", "fy_flange": 275, "coupon": [[0.0019, 385], [0.02, 385], [0.14, 539]]}
    )
    assert [beam.law("top", plate).curve[-1][1] for plate in ("flange", "web")] == pytest.approx([385, 539])
    assert any("scaled to the stated f_y of 275" in line for line in beam.cautions)


def test_a_coupon_with_the_crossheads_strain_is_refused(ipe400, tmp_path):
    with pytest.raises(InputError, match=r"steel\.coupon: .*modulus of 19\.5 GPa"):
        ipe400(4000, steel={"section": "IPE400", "coupon": write_coupon(tmp_path / "c.csv", 275, 430, scale=1000)})


def test_the_mesh_passes_through_measured_offsets(ipe400, tmp_path):
    def bulge(x, y):
        return 3 * np.sin(np.pi * (x - 1000) / 800) * np.sin(np.pi * (y - 6.75) / 386.5)

    rows = "".join(f"{x / 1e3};{y};{bulge(x, y)}\n" for x in range(1000, 1801, 100) for y in (70, 135, 200, 265, 330))
    (tmp_path / "web.csv").write_text("x (m);y;offset\n" + rows)
    shapes = [{"shape": "measured", "on": "web", "file": str(tmp_path / "web.csv")}]
    settings = {"until": "deflection", "deflection_limit": 1, "mesh_size": 8}
    fields = run(ipe400(4000, imperfections=shapes, analysis=settings)).fields
    x, y, z = fields.nodes[np.abs(fields.nodes[:, 2]) < 4].T
    inside = (x > 1000) & (x < 1800)
    assert z[inside] == pytest.approx(bulge(x, y)[inside], abs=0.15) and z.max() > 2.7 and not z[x > 2100].any()


def seated_record(seating, unloads):
    """The logger starts under the seating load, where the gauge is zeroed. The beam is linear up to its peak."""
    loads = [*[seating] * 12, *np.linspace(seating, PEAK, 40)]
    moved = [(load - seating) * AT_PEAK / PEAK for load in loads]
    if unloads:
        loads += [*np.linspace(PEAK, 0, 6), *[0.0] * 8]
        moved += [moved[-1] + 5 - each for each in (*np.linspace(0, 15, 6), *[15] * 8)]
    return "load (kN),LVDT 1 (mm)\n" + "".join(f"{-a},{b}\n" for a, b in zip(loads, moved))


@pytest.mark.parametrize("seating", [8, 45, 120])
def test_a_seating_load_counts_towards_the_peak(logged, seating):
    test = logged(seated_record(seating, unloads=True))
    peak = test.load.argmax()
    assert (test.load[peak] / 1e3, test.gauges["LVDT 1"][peak]) == pytest.approx((PEAK, AT_PEAK), rel=0.01)
    assert f"seating load of {seating} kN" in test.notes[0]


def test_a_first_reading_that_could_be_either_is_named_and_can_be_settled(logged, ipe400, tmp_path):
    test = logged(seated_record(45, unloads=False))
    assert test.load.max() == pytest.approx(255e3) and "If it is a seating load, the peak is 300 kN" in test.notes[0]
    with pytest.raises(InputError, match="does not show whether that is the load cell's zero or a seating load"):
        logged(seated_record(120, unloads=False))
    for word, peak in (("seating-load", 300e3), ("zero", 180e3)):
        beam = ipe400(4000, load=2000, test={"file": str(tmp_path / "log.csv"), "first_reading": word})
        assert read_test(beam).load.max() == pytest.approx(peak)


def engineering_curve(fy=380, fu=520):
    strain = np.concatenate((np.linspace(0, fy / 205e3, 100), np.linspace(0.002, 0.16, 600)))
    return strain, np.interp(strain, [0, fy / 205e3, 0.02, 0.16], [0, fy, fy, fu])


def read_steel(ipe400, path, heading, strain, stress, /, **keys):
    path.write_text(f"{heading}\n" + "".join(f"{a:.7f},{b:.2f}\n" for a, b in zip(strain, stress)))
    beam = ipe400(4000, steel={"section": "IPE400", "coupon": {"file": str(path), **keys}})
    return beam, (beam.steel.measured_yield("web"), beam.steel.coupon[-1][1])


@pytest.mark.parametrize(
    ("heading", "keys"),
    [
        ("strain_true,stress_true", {"stress": "stress_true", "strain": "strain_true"}),
        ("True strain (-),True stress (MPa)", {}),
        ("Strain (-),Wahre Spannung (MPa)", {}),
        ("Log strain (-),Stress (MPa)", {}),
    ],
)
def test_true_stress_and_strain_become_engineering_ones(ipe400, tmp_path, heading, keys):
    strain, stress = engineering_curve()
    across, up = heading.lower().split(",")
    columns = (
        np.log1p(strain) if "true" in across or "log" in across else strain,
        stress * (1 + strain) if "true" in up or "wahre" in up else stress,
    )
    beam, strengths = read_steel(ipe400, tmp_path / "c.csv", heading, *columns, **keys)
    assert strengths == pytest.approx((380, 520), rel=0.003) and beam.steel.coupon[-1][0] == pytest.approx(
        0.16, rel=0.01
    )
    assert "is an engineering" in beam.cautions[0] and Beam(**beam.to_dict()).cautions == beam.cautions
    assert not beam.replace({"steel.coupon": [[0.002, 400], [0.1, 500]]}).cautions


@pytest.mark.parametrize("lag", [30, 60, 95])
def test_an_extensometer_that_lags_changes_no_strength(ipe400, tmp_path, lag):
    strain, stress = engineering_curve()
    beam, strengths = read_steel(
        ipe400, tmp_path / "c.csv", "strain (-),stress (MPa)", np.maximum(strain - lag / 205e3, 0), stress
    )
    assert strengths == pytest.approx((380, 520), rel=0.003) and "as when an extensometer lags" in beam.cautions[0]


def test_an_extensometer_that_is_taken_off_is_named(ipe400, tmp_path):
    strain, stress = engineering_curve()
    beam, strengths = read_steel(
        ipe400, tmp_path / "c.csv", "strain (-),stress (MPa)", np.minimum(strain, 0.05), stress
    )
    assert strengths == pytest.approx((380, 410), rel=0.01) and "goes on to 520 MPa" in beam.cautions[0]


@pytest.mark.parametrize(
    ("on", "points"),
    [
        ("member", [[1000, 2.8], [2000, 4], [2002, 3.5], [3000, 2.8]]),
        ("top-flange", [[0, 0], [990, 1.1], [1010, 1.7], [2000, 4], [3990, 0.6], [4000, 0]]),
        ("web", [[1000, 200, 2.8], [2000, 200, 4], [2002, 200, 3.2], [3000, 200, 2.8]]),
    ],
)
def test_close_readings_build_no_more_than_was_read_and_that_is_reported(ipe400, on, points):
    settings = {"until": "deflection", "deflection_limit": 1, "accuracy": "coarse"}
    shapes = [{"shape": "measured", "on": on, "points": points}]
    result = run(ipe400(4000, imperfections=shapes, analysis=settings))
    on_web = result.fields.quads[result.fields.part == 0]
    built, used = np.abs(result.fields.nodes[on_web, 2]).max(), result.fe["imperfection"]
    assert 3.3 < built < 4.2 and max(used["bow_mm"], used["amplitude_mm"]) == pytest.approx(built, abs=0.15)
    assert (on == "web") == any("differ by up to 0.8 mm" in line for line in result.beam.cautions)


@pytest.mark.parametrize(("exponent", "lag"), [(6, 0), (7, 0), (14, 0), (7, 20)])
def test_a_stainless_coupon_keeps_its_modulus_and_its_proof_stress(ipe400, tmp_path, exponent, lag):
    """Ramberg and Osgood's curve with E = 200 GPa and f_0.2 = 280 MPa, and a straight line from there to 50 %."""
    stress = np.concatenate((np.linspace(0, 280, 300), np.linspace(281, 620, 500)))
    strain = np.where(stress <= 280, stress / 2e5 + 0.002 * (stress / 280) ** exponent, 0.0034 + (stress - 280) / 685)
    beam, strengths = read_steel(
        ipe400, tmp_path / "c.csv", "Eng. strain,Stress (eng)", np.maximum(strain - lag / 2e5, 0), stress
    )
    at_200 = 200 / 2e5 + 0.002 * (200 / 280) ** exponent
    assert np.interp(200, *np.transpose(beam.steel.coupon)[::-1]) == pytest.approx(at_200, abs=1e-4)  # the least read
    assert strengths[0] == pytest.approx(280, rel=0.004)
    assert lag or not any("lags" in line for line in beam.cautions)


@pytest.mark.parametrize(("at", "slip"), [(0.001, 0.0008), (0.001, -0.0008), (0.03, 0.015)])
def test_a_slip_of_the_extensometer_is_added_back(ipe400, tmp_path, at, slip):
    strain, stress = engineering_curve()
    beam, _ = read_steel(ipe400, tmp_path / "c.csv", "strain (-),stress (MPa)", strain - slip * (strain > at), stress)
    assert np.interp([0.01, 0.09], *np.transpose(beam.steel.coupon)) == pytest.approx([380, 450], rel=0.005)
    assert f"jumps by {-slip:+.2%}" in beam.cautions[0]
