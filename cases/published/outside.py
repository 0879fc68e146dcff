"""Tables of tests on bare steel that others have compiled, and the beam that stands for a row of each.

A size goes to the beam with its unit, so that a small specimen is believed.
Every beam carries the load of its test, so its load factor at collapse is FE over test. Sizes are in mm, MPa and kN.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from vierendeel.cases.validation.checks import SHORT

Row = Mapping[str, Any]
Data = dict[str, Any]
TO_COLLAPSE = {"until": "peak", "self_weight": False}


def _mm(size: float) -> str:
    return f"{size} mm"


def _plates(row: Row, depth: float) -> Data:
    sizes = {"depth": depth, "flange_width": row["bf"], "flange_thickness": row["tf"], "web_thickness": row["tw"]}
    return {key: _mm(size) for key, size in sizes.items()}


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
    """A simple span as long as the panel, between stiffeners."""
    thickness = _mm(max(row["tf"], 2 * row["tw"]))
    strengths = {"fy_web": f"{row['fyw']} MPa", "fy_flange": f"{row['fyf']} MPa", "E": 210e3}
    return {
        "span": _mm(row["a"]),
        "steel": _plates(row, row["hw"] + 2 * row["tf"]) | strengths,
        "stiffeners": [{"x": x, "thickness": thickness} for x in (0, row["a"])],
        "loads": [{"kind": "point", "x": row["a"] / 2, "value": 1e3 * row["test_kN"], "bearing": _mm(row["ss"])}],
        "analysis": TO_COLLAPSE | {"auto_stiffeners": False},
    }


def stiffened_girder(row: Row) -> Data:
    """With one flat on one side. Its lesser size is its thickness, since some rows have the two swapped."""
    thickness, width = sorted((row["tst"], row["bst"]))
    flat = {"below_top": _mm(row["tf"] + row["b1"]), "width": _mm(width), "thickness": _mm(thickness), "sides": 1}
    return patch_girder(row) | {"longitudinal_stiffeners": [flat]}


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
    """Between platens that cannot turn."""
    sizes = {"x": row["DI"], "diameter": row["D"], "pitch": row["D"] + row["S"]}
    return {
        "span": _mm(row["L"]),
        "ends": ["fixed", "fixed"],
        "end_warping": "fixed",
        "lateral_restraint": "supports",
        "steel": _plates(row, row["h"]) | {key: row[key] for key in ("fy", "fu", "E")},
        "openings": [{"shape": "circular", "count": row["nO"]} | {key: _mm(size) for key, size in sizes.items()}],
        "loads": [{"kind": "axial", "value": 1e3 * row["peak_kN"]}],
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


def _by_span(row: Row) -> str:
    return f"span {'under' if row['a'] < SHORT * (row['hw'] + 2 * row['tf']) else 'from'} {SHORT:g} depths"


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
        _by_span,
        "From Dai-Nhan Le's package GirderPatchLoad, which names no testers. The span, the stiffeners and the lack of"
        " a loading plate are assumed.",
    ),
    "patch-loading-stiffened": Table(
        "Patch loads on girders with a longitudinal stiffener",
        ("tw", "a", "hw", "fyw", "tf", "bf", "fyf", "ss", "b1", "tst", "bst", "test_kN"),
        stiffened_girder,
        _by_span,
        "From the same package, with the same assumptions. Each stiffener is taken as one flat, centred b1 below the"
        " loaded flange. The table does not say which were closed sections.",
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
