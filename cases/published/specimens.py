"""The published beams, built from the papers' tables. Each lists the inputs that had to be inferred."""

import tomllib
from collections.abc import Callable
from functools import cache, partial
from importlib.resources import files
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.published.outside import sway_column
from vierendeel.cases.reading.sheets import read_rows

Data = dict[str, Any]


@cache
def published(table: str) -> list[Data]:
    """The rows of a table in `data/`."""
    return read_rows(files("vierendeel.cases.published").joinpath(f"data/{table}.csv").read_text(encoding="utf-8"))


def point_loads(positions: list[float], each: float) -> list[Data]:
    return [{"kind": "point", "x": x, "value": each} for x in positions]


def cells_around(x: float, diameter: float, pitch: float, span: float, eccentricity: float) -> list[Data]:
    """Two rows of cells that fill the span on either side of two merged cells centred at x."""
    rows = []
    for side, room in ((-1, x), (1, span - x)):
        count = int((room - diameter - 1.5 * pitch) // pitch) + 1
        first = x + 1.5 * pitch if side > 0 else x - (count + 0.5) * pitch
        row = {"shape": "circular", "diameter": diameter, "pitch": pitch, "eccentricity": eccentricity}
        rows += [row | {"x": first, "count": count}] * (count > 0)
    return rows


def tested_opening(openings: list[Data]) -> int:
    """The number of the first entry among the cells around it. The paper measures Δ across that opening alone."""
    return sum(row["count"] for row in openings[1:] if row["x"] < openings[0]["x"])


def _panedpojaman(row: Data) -> Data:
    def part(depth: str, side: str) -> Data:
        keys = {"flange_width": "b_f", "flange_thickness": "t_f", "web_thickness": "t_w"}
        return {"depth": row[depth]} | {key: row[f"{column}_{side}_mm"] for key, column in keys.items()}

    span, x = 1e3 * row["L_m"], 1e3 * row["l_so_m"]
    eccentricity = (row["h_bT_mm"] - row["h_tT_mm"]) / 2
    opening = {"shape": row["opening_shape"], "x": x, "length": row["l_o_mm"], "height": row["h_o_mm"]}
    openings = [opening | {"eccentricity": eccentricity}]
    positions = [1e3 * float(position) for position in str(row["load_positions_m"]).split(";")]
    inferred = ["studs laid out symmetrically at the printed spacing", "default reinforcement", "equal point loads"]
    if row["opening_shape"] == "elongated":
        pitch = row["l_o_mm"] - row["h_o_mm"]
        openings += cells_around(x, row["h_o_mm"], pitch, span, eccentricity)
        positions = [x + pitch]
        inferred[2:] = [
            "one point load on the post next to the opening, so that M = V l_so (the printed positions give no shear)",
            "every cell open; stiffeners at the load and the supports stand in for the cells that were closed",
        ]
    total = 1e3 * row["V_test_kN"] / (1 - sum(positions) / len(positions) / span)
    return {
        "span": span,
        "source": f"Panedpojaman (2018), Table 1; tested by {row['tested_by']}",
        "inferred": inferred,
        "steel": {
            "top": part("h_tT_mm", "top"),
            "bottom": part("h_bT_mm", "bot"),
            "fy_flange": row["f_yf_MPa"],
            "fy_web": row["f_yw_MPa"],
        },
        "openings": openings,
        "slab": {
            "width": row["b_slab_mm"],
            "thickness": row["h_c_mm"],
            "deck_depth": row["h_p_mm"],
            "fc": row["f_c_MPa"],
        },
        "studs": {
            "spacing": row["s_sc_mm"],
            "per_row": row["studs_per_row"],
            "diameter": row["d_sc_mm"],
            "height": row["h_sc_mm"],
            "resistance": 1e3 * row["P_rd_per_stud_kN"],
        },
        "loads": point_loads(positions, round(total / len(positions))),
    } | ({"analysis": {"opening": tested_opening(openings)}} if len(openings) > 1 else {})


def _row(name: str) -> Data:
    return next(row for row in published("panedpojaman2018") if row["specimen"] == name)


def _pb5_with_probable_section() -> Data:
    plates = {key: value for key, value in _row("PB6").items() if key.endswith(("_top_mm", "_bot_mm"))}
    data = _panedpojaman(_row("PB5") | plates)
    data["inferred"].append("the W21x44 plates of PB6; the printed ones repeat the row of PB4")
    return data


def _cd4() -> Data:
    data = _panedpojaman(_row("PB2"))
    data["source"] = "Chung, Ko and Wang (2005), Table 1; tested by Clawson and Darwin 1980"
    data["inferred"].append("geometry and studs of PB2, which is taken to be the same test")
    data["steel"]["top"]["fy_flange"], data["steel"]["bottom"]["fy_flange"] = 306.0, 284.3
    data["steel"] |= {"fy_flange": None, "fy_web": 335.8}
    data["loads"] = point_loads([load["x"] for load in data["loads"]], 207e3)
    overall_depth = 2 * data["steel"]["top"]["depth"] + data["slab"]["thickness"]
    data["analysis"] = {"until": "deflection", "deflection_limit": min(data["span"] / 90, overall_depth / 30, 25)}
    return data


def cellular_test_beam(steel: Data, diameter: float, pitch: float, cells: int = 2) -> Data:
    """A beam loaded at mid-span with `cells` openings a side, and solid web one diameter long at every stiffener."""
    half = (cells - 1) * pitch + 2 * diameter
    row = {"shape": "circular", "diameter": diameter, "count": cells, "pitch": pitch}
    return {
        "span": 2 * half,
        "steel": steel,
        "openings": [row | {"x": diameter}, row | {"x": half + diameter}],
        "loads": point_loads([half], 100e3),
        "analysis": {"until": "peak", "self_weight": False},
    }


def _saternus(row: Data) -> Data:
    columns = {"depth": "H_mm", "flange_width": "b_f_mm", "flange_thickness": "t_f_mm", "web_thickness": "t_w_mm"}
    columns |= {"parent_depth": "d_parent_mm", "fy": "f_y_MPa"}
    steel = {key: row[column] for key, column in columns.items()} | {"E": 210e3}
    return cellular_test_beam(steel, row["d0_mm"], row["s_mm"]) | {
        "source": "Saternus, Table 3",
        "inferred": [
            "E = 210 GPa",
            "span and layout: a load at mid-span, two cells a side, end posts half a diameter wide",
            "top flange held laterally",
        ],
    }


def _nie(row: Data) -> Data:
    span, length, centre = row["inferred_span_mm"], row["inferred_opening_width_mm"], row["inferred_d_h_mm"]
    gaps = [{"x": x, "length": length} for x in sorted({centre, span - centre})]
    plates = {"depth": 200, "flange_width": 100, "flange_thickness": 11.4, "web_thickness": 7, "root_radius": 9}
    return {
        "span": span,
        "source": "Nie, Wang and Cai (2012), Section 2",
        "inferred": [
            "section I20a, span, opening length and load: one fit to Table 2 among several",
            "E = 206 GPa, E_c = 30.5 GPa, f_c = 0.8 f_cu, one 57.1 kN stud a row",
        ],
        "steel": plates | {"fy": 325, "E": 206e3},
        "slab": {"width": 800, "thickness": 110, "fc": 25.8, "E": 30_500, "openings": gaps},
        "studs": {"spacing": 120, "diameter": 16, "height": 90, "fu": 406, "resistance": 57_100},
        "loads": point_loads([span / 2 - 550, span / 2 + 550], 500 * row["inferred_total_load_kN"]),
        "analysis": {"self_weight": False, "until": "peak"},
    }


def bartus_beam(web: float = 350, height: float = 200) -> Data:
    """The tested beam, or one with another web and opening depth."""
    square = {"shape": "rectangular", "length": 200, "height": height, "corner_radius": 30, "eccentricity": 1}
    return {
        "span": 4500,
        "source": "Bartus and Odrobinak (2024), Tables 1 and 3",
        "inferred": [
            "ten openings at 400 mm centres, and loads on the posts nearest the third points",
            "stud pairs at 150 mm, f_u = 450 MPa; default reinforcement; 637 kN taken as the total load",
        ],
        "steel": {
            "web_thickness": 12,
            "fy_web": 276,
            "top": {"depth": web / 2 + 14, "flange_width": 120, "flange_thickness": 14, "fy_flange": 280},
            "bottom": {"depth": web / 2 + 16, "flange_width": 270, "flange_thickness": 16, "fy_flange": 304},
        },
        "openings": [square | {"x": 450, "count": 10, "pitch": 400}],
        "slab": {"width": 800, "thickness": 100, "fc": 46.18},
        "studs": {"spacing": 150, "per_row": 2, "diameter": 13, "height": 75},
        "loads": point_loads([1450, 3050], 318_500),
    }


@cache
def lab_tests() -> dict[str, Data]:
    """Each beam's data, with what was `observed`."""
    return tomllib.loads(
        files("vierendeel.cases.published").joinpath("data/lab-tests.toml").read_text(encoding="utf-8")
    )


def _lab_test(name: str) -> Data:
    return {key: value for key, value in lab_tests()[name].items() if key != "observed"} | {
        "analysis": {"until": "peak"}
    }


@cache
def _builders() -> dict[str, Callable[[], Data]]:
    builders: dict[str, Callable[[], Data]] = {}
    for table, build in (("panedpojaman2018", _panedpojaman), ("saternus", _saternus), ("nie2012", _nie)):
        builders |= {row["specimen"]: partial(build, row) for row in published(table)}
    builders |= {"PB5-W21x44": _pb5_with_probable_section, "CD4": _cd4, "Bartus": bartus_beam}
    builders |= {f"nakashima1990-{row['id']}": partial(sway_column, row) for row in published("nakashima1990")}
    return builders | {name: partial(_lab_test, name) for name in lab_tests()}


def specimen_names() -> list[str]:
    """Names of the built-in beams."""
    return list(_builders())


def specimen(name: str) -> Beam:
    return Beam(name=name, **_builders()[name]())
