"""Tables of tests on bare steel that others have compiled, and the beam that stands for a row of each.

Every beam carries the load of its test, so its load factor at collapse is FE over test. Sizes are in mm, MPa and kN.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

Row = Mapping[str, Any]
Data = dict[str, Any]
LEAST_SPAN, LEAST_WEB, LEAST_BEARING = 500.0, 1.5, 10.0  # mm, that a beam file takes
LEAST_DEPTHS = 1.5  # of span
LEAST_END_PANEL = 0.1  # of the depth
TO_COLLAPSE = {"until": "peak", "self_weight": False}


def _plates(row: Row, depth: float, scale: float = 1.0) -> Data:
    sizes = {"depth": depth, "flange_width": row["bf"], "flange_thickness": row["tf"], "web_thickness": row["tw"]}
    return {key: scale * size for key, size in sizes.items()}


def sway_column(row: Row) -> Data:
    """Each half of a column that sways between fixed ends is a cantilever, and so is each half of a simple span."""
    loads = [{"kind": "point", "x": row["L"] / 2, "value": 2e3 * row["test_kN"], "height": "shear-centre"}]
    if row["P_kN"]:
        loads.append({"kind": "axial", "value": 1e3 * row["P_kN"], "held": True})
    return {
        "span": row["L"],
        "source": "Nakashima, Takanashi and Kato (1990), as compiled by RESSLab, EPFL (Open Data Commons PDDL)",
        "inferred": ["rigid ends", "no fillets", "hardening", "the imperfection"],
        "lateral_restraint": "supports-and-loads",
        "steel": _plates(row, row["depth"]) | {key: row[key] for key in ("fy", "fu", "E")},
        "loads": loads,
        "analysis": TO_COLLAPSE,
    }


def patch_girder(row: Row) -> Data:
    """A panel between stiffeners. One that is too small is doubled in size, and one too short gets a longer span."""
    scale = 2.0 if row["tw"] < LEAST_WEB or row["a"] < LEAST_SPAN else 1.0
    steel = _plates(row, row["hw"] + 2 * row["tf"], scale)
    panel, depth = scale * row["a"], steel["depth"]
    beyond = max((LEAST_DEPTHS * depth + 1 - panel) / 2, LEAST_END_PANEL * depth) if panel < LEAST_DEPTHS * depth else 0
    span, thickness = panel + 2 * beyond, scale * max(row["tf"], 2 * row["tw"])
    load = {"x": span / 2, "value": 1e3 * scale**2 * row["test_kN"], "bearing": max(scale * row["ss"], LEAST_BEARING)}
    return {
        "span": span,
        "steel": steel | {"fy_web": row["fyw"], "fy_flange": row["fyf"], "E": 210e3},
        "stiffeners": [{"x": x, "thickness": thickness} for x in sorted({0, beyond, span - beyond, span})],
        "loads": [{"kind": "point"} | load],
        "analysis": TO_COLLAPSE | {"auto_stiffeners": False},
    }


def stainless_column(row: Row) -> Data:
    """Between knife edges."""
    curve = {"curve": "ramberg-osgood", "fy": row["f02"]} | {key: row[key] for key in ("fu", "n", "E")}
    return {
        "span": row["Le"],
        "lateral_restraint": "supports" if row["axis"] == "minor" else "both-flanges",
        "steel": _plates(row, row["h"]) | curve,
        "loads": [{"kind": "axial", "value": 1e3 * row["test_kN"]}],
        "analysis": TO_COLLAPSE,
    }


def stub_column(row: Row) -> Data:
    """Between platens that cannot turn. One that is too short is doubled in size."""
    scale = 2.0 if row["L"] < LEAST_SPAN else 1.0
    sizes = {"x": row["DI"], "diameter": row["D"], "pitch": row["D"] + row["S"]}
    return {
        "span": scale * row["L"],
        "ends": ["fixed", "fixed"],
        "end_warping": "fixed",
        "lateral_restraint": "supports",
        "steel": _plates(row, row["h"], scale) | {key: row[key] for key in ("fy", "fu", "E")},
        "openings": [{"shape": "circular", "count": row["nO"]} | {key: scale * size for key, size in sizes.items()}],
        "loads": [{"kind": "axial", "value": 1e3 * scale**2 * row["peak_kN"]}],
        "analysis": TO_COLLAPSE,
    }


class Table(NamedTuple):
    """It is known by its `columns`. `part` sorts its rows into groups that are worth telling apart."""

    title: str
    columns: tuple[str, ...]
    beam: Callable[[Row], Data]
    part: Callable[[Row], str]
    about: str


def _by_thrust(row: Row) -> str:
    area = 2 * row["bf"] * row["tf"] + (row["depth"] - 2 * row["tf"]) * row["tw"]
    return "thrust over half the squash load" if 2e3 * row["P_kN"] > area * row["fy"] else "less thrust"


TABLES = {
    "sway-beam-columns": Table(
        "Beam-columns in sway",
        ("depth", "bf", "tf", "tw", "fy", "fu", "E", "L", "P_kN", "test_kN"),
        sway_column,
        _by_thrust,
        "Nakashima, Takanashi and Kato (1990), compiled by RESSLab, EPFL. The ratio is of the sway force, which under"
        " a high thrust is a small difference, and magnifies any error in f_y or in the bow.",
    ),
    "patch-loading": Table(
        "Patch loads on plate girders",
        ("tw", "a", "hw", "fyw", "tf", "bf", "fyf", "ss", "test_kN"),
        patch_girder,
        lambda row: "span lengthened" if row["a"] < LEAST_DEPTHS * (row["hw"] + 2 * row["tf"]) else "span as listed",
        "From Dai-Nhan Le's package GirderPatchLoad, which names no testers. The span, the stiffeners and the lack of"
        " a loading plate are assumed. A lengthened span adds moment.",
    ),
    "stainless-columns": Table(
        "Welded stainless columns",
        ("E", "f02", "fu", "n", "h", "bf", "tf", "tw", "Le", "axis", "test_kN"),
        stainless_column,
        lambda row: f"{row['axis']} axis",
        "Gardner et al. (2016), Sun et al. (2020) and Yuan et al. (2015), compiled by the GitHub user ikerdecimavilla."
        " Our default bow is a design value, several times the measured one.",
    ),
    "cellular-stub-columns": Table(
        "Stubs with round holes",
        ("L", "h", "bf", "tf", "tw", "D", "DI", "nO", "S", "E", "fy", "fu", "peak_kN"),
        stub_column,
        lambda row: "",
        "Compiled by Viet-Linh Tran, with no testers named. They try the net section and local buckling under thrust,"
        " and no post in shear.",
    ),
}
