"""The methods against the values printed in their papers. docs/methods gives the reason for each limit."""

import math

import numpy as np
import pytest

from vierendeel import check, load_beam
from vierendeel.cases.mechanics.statics import applied
from vierendeel.cases.published.specimens import point_loads, published
from vierendeel.methods.papers.nie import Composite


def rows(table):
    return pytest.mark.parametrize("row", published(table), ids=lambda row: row["specimen"])


@rows("panedpojaman2018")
def test_panedpojaman_table_2(row):
    methods = check(row["specimen"]).methods
    assert methods["ppm"]["shear_kN"] == pytest.approx(row["V_ppm_kN"], rel=0.05 if row["specimen"] == "PB9" else 0.025)
    assert methods["sci-p355-plastic"]["shear_kN"] == pytest.approx(row["V_sci_p355_kN"], rel=0.07)
    assert methods["sci-p355"]["shear_kN"] < methods["ppm"]["shear_kN"] < methods["ppm-beff"]["shear_kN"]


@pytest.mark.parametrize(("method", "mean"), [("ppm", 0.88), ("sci-p355-plastic", 0.72)])
def test_panedpojaman_mean_ratios(method, mean):
    ratios = [
        check(row["specimen"]).methods[method]["shear_kN"] / row["V_test_kN"] for row in published("panedpojaman2018")
    ]
    assert np.mean(ratios) == pytest.approx(mean, abs=0.02)


def test_strict_p355_classifies_slender_stems():
    classes = {name: check(name).methods["sci-p355"]["values"]["class_t"] for name in ("PB4", "PB6", "PB5")}
    # By hand, the stems are 59.4, 93.7 and 92.3 mm; the Class 2 limits 80.7, 81.7 and 64.4 mm;
    # Class 3 ends at 117 and 91.5 mm.
    assert classes == {"PB4": 2, "PB6": 3, "PB5": 4}


@rows("saternus")
def test_saternus_resistances(row):
    methods = check(row["specimen"]).methods
    for name in ("lawson", "tsavdaridis", "panedpojaman", "wang", "grilo"):
        assert methods[f"wpb-{name}"]["shear_kN"] == pytest.approx(
            row[f"V_{name}_kN"], rel=0.01 if name == "grilo" else 0.005
        )
    assert methods["wpb-grilo"]["values"]["V_row"] / 1e3 == pytest.approx(row["V_grilo_kN"], rel=0.001)
    assert methods["wpb-lawson"]["in_range"] == (row["specimen"] not in ("B6", "B7"))
    width = row["s_mm"] - row["d0_mm"]
    assert methods["post-shear"]["horizontal_shear_kN"] == pytest.approx(
        width * row["t_w_mm"] * 235 / math.sqrt(3) / 1e3
    )


def test_chung_cd4():
    found = check("CD4").methods["chung"]
    assert 2 * found["shear_kN"] == pytest.approx(416, rel=0.05)  # Table 2; the rest is Table 3
    assert (found["axial_force_kN"], found["bottom_shear_kN"]) == pytest.approx((320.5, 41), rel=0.05)
    assert found["top_moment_low_kNm"] + found["top_moment_high_kNm"] == pytest.approx(79.3, rel=0.05)
    assert found["bottom_moment_low_kNm"] + found["bottom_moment_high_kNm"] == pytest.approx(22.8, rel=0.05)


@pytest.mark.parametrize(("ratio", "top", "bottom"), [(0.29, 0.562, 0.608), (0.85, 0.857, 0.289)])
def test_bartus_envelopes(ratio, top, bottom):
    found = check(load_beam("Bartus").replace({"openings.0.height": 350 * ratio})).methods["bartus"]
    assert (found["top_share"], found["bottom_share"]) == pytest.approx((top, bottom), abs=5e-4)
    assert found["in_range"]


@rows("nie2012")
def test_nie_table_2(row):
    assert check(row["specimen"]).methods["nie"]["deflection_mm"] == pytest.approx(
        row["deflection_theory_mm"], rel=0.05
    )


def _slab_beam(kind, loads, length=300):
    centre = {1: 4000, 2: 1200, 3: length / 2, 2.2: 3300}[kind]
    gaps = [{"x": x, "length": length} for x in sorted({centre, 8000 - centre})]
    return load_beam("KCB4-1").replace({"span": 8000, "slab.openings": gaps, "loads": loads}), centre


@pytest.mark.parametrize("loading", ["one", "two", "uniform"])
@pytest.mark.parametrize("kind", [1, 2, 2.2, 3])
def test_nie_fig_13(kind, loading):
    """The paper's closed forms, with 8 m³ in Type 2.1 and 2 m³ in Type 2.2."""
    m, b, span, z = 2400, 300, 8000, 700
    loads = {
        "one": point_loads([4000], 1e3),
        "two": point_loads([m, span - m], 500),
        "uniform": [{"kind": "uniform", "value": 1e3}],
    }
    beam, d = _slab_beam(kind, loads[loading])
    values = check(beam).methods["nie"]["values"]
    k, eta = values["k"], values["eta"]

    def kappa(n):
        if kind == 1:
            return (span - b - z) ** n + ((span - b) ** n - (span - b - z) ** n) / eta + (span**n - (span - b) ** n) / k
        if kind == 3:
            return span**n + (2 * b) ** n * (1 / k - 1)
        inner, outer = (2 * d + b) ** n - (2 * d - b) ** n, (2 * d + b + z) ** n - (2 * d - b - z) ** n
        return span**n - outer + inner / k + (outer - inner) / eta

    two = {
        1: 2 * m**3
        + 3 * m * z * (2 * span - 2 * b - z) / 4 / eta
        + 3 * b * m * (2 * span - b) / 4 / k
        + 3 * m * ((span - b - z) ** 2 - 4 * m * m) / 4,
        2: (kappa(3) - span**3 + 8 * m**3 + 3 * m * (span**2 - 4 * m * m)) / 4,
        2.2: 2 * m**3
        + 6 * m * d * (b / k + z / eta)
        + 3 * m * (span**2 - (2 * d + b + z) ** 2 + (2 * d - b - z) ** 2 - 4 * m * m) / 4,
        3: 2 * b**3 / k - 2 * b**3 + 3 * m * span**2 / 4 - m**3,
    }
    expected = {"one": kappa(3) / 48, "two": two[kind] / 12, "uniform": (span * kappa(3) - 3 * kappa(4) / 8) / 48}[
        loading
    ]
    assert values["f_e"] == pytest.approx(1e3 * expected / (values["E"] * values["I_0"]), rel=1e-9)


def test_nie_eq_5_is_the_integral_of_eq_3():
    values, s = check("KCB4-1").methods["nie"]["values"], np.linspace(0, 1, 20_001)
    assert 1 / values["eta"] == pytest.approx(np.trapezoid(1 / (1 - (1 - values["k"]) * s**2), s), rel=1e-7)


def test_nie_slip_against_the_closed_forms():
    """Eqs. 12 and 16, as restored in docs/methods/slab-openings.md."""
    beam, d = _slab_beam(2, point_loads([4000], 50e3))
    values = check(beam).methods["nie"]["values"]
    alpha, h, a, r = values["alpha"], values["h"], d - 150, d + 150
    per_length, c = 25e3 * values["y_t"] / (values["E"] * values["I_s"]), 4000 - r
    t, g = math.tanh(alpha * c) / alpha, 1 - 1 / math.cosh(alpha * c)
    assert 2 * values["df_1"] == pytest.approx(per_length * a * (alpha * a / math.tanh(alpha * a) - 1) / (alpha**2 * h))
    assert values["df_2"] == pytest.approx(
        (per_length * r * (r * t + g / alpha**2) + values["beta"] * 25e3 * (r * g + c - t)) / h
    )


def test_nie_slip_under_uniform_load_against_finite_differences():
    beam, _ = _slab_beam(3, [{"kind": "uniform", "value": 10, "start": 1000, "end": 5000}])
    section = Composite(beam)
    (slip,), x = section.slips(applied(beam)), np.arange(300, 7701, 10.0)
    matrix = (np.eye(len(x), k=1) + np.eye(len(x), k=-1) - 2 * np.eye(len(x))) / 100 - section.alpha**2 * np.eye(len(x))
    right = -(section.alpha**2) * section.beta * 10 * (np.heaviside(x - 1000, 0.5) - np.heaviside(x - 5000, 0.5))
    matrix[[0, -1]] = np.eye(len(x))[[0, -1]]
    right[[0, -1]] = np.array([25e3, 15e3]) * 300 * section.to_face / (section.young * section.steel_inertia)
    assert slip.weighted_strain() == pytest.approx(
        np.trapezoid(np.linalg.solve(matrix, right) * np.minimum(x, 8000 - x) / 2, x), rel=1e-3
    )


def test_nie_eq_24_arithmetic():
    found, gamma = check("KCB4-1").methods["nie-simplified"], 500 / 3700
    values, shape = found["values"], 18.62 * (0.25 + 0.6397 / 2 + 0.0729)
    assert values["xi_h2"] == pytest.approx(shape * (gamma + 0.0289))
    assert found["deflection_as_printed_mm"] == pytest.approx(
        values["f_2"] * (1 + values["xi_2"]) * (1 + shape * (gamma - 0.0289))
    )
