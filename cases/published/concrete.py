"""Tables of tests on reinforced concrete without stirrups, and the specimen that stands for a row of each.

Sizes are in mm, strengths in MPa and forces in N. What a table leaves out is filled by the same rule for every row.
"""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.slab import Slab

Row = Mapping[str, Any]

DEPTH_OVER_D = 1.12  # the median of the beams whose overall depth is listed
PLATE_OVER_D = 0.25  # the median of the beams whose plates are listed


class ShearTest(NamedTuple):
    """A simple span under two equal loads. `shear_span` is from the centre of a support to that of a load.

    `tension` is an axial force that grows with the shear, over that shear.
    """

    slab: Slab
    shear_span: float
    load_plate: float
    support_plate: float
    tension: float
    strength: float


class Perimeter(NamedTuple):
    """A circle of the diameter `length`, or a rectangle."""

    is_round: bool
    length: float
    width: float


class PunchingTest(NamedTuple):
    """A slab that rests on the line `support`, and is loaded through a `column` at its centre."""

    slab: Slab
    column: Perimeter
    support: Perimeter
    strength: float


Specimen = ShearTest | PunchingTest


def _slab(row: Row, width: float, ratio: float, directions: tuple[str, ...]) -> Slab:
    """`ratio` is the area of the bars over b d. Sizes go with their unit, so that a small or large one is believed."""
    d = row["d_mm"]
    layer = {"area": f"{1e3 * ratio * d} mm2/m", "depth": f"{d} mm", "fy": row.get("fy_MPa")}
    return Slab(
        width=f"{width} mm",
        thickness=f"{row.get('h_mm') or DEPTH_OVER_D * d} mm",
        fc=row["fc_MPa"],
        aggregate=row.get("aggregate_mm"),
        bars=[layer | {"direction": direction} for direction in directions],
    )


def shear_test(row: Row) -> ShearTest:
    d = row["d_mm"]
    ratio = row["As_mm2"] / (row["b_mm"] * d) if row.get("As_mm2") else row["rho_pct"] / 100
    return ShearTest(
        slab=_slab(row, row["b_mm"], ratio, ("along",)),
        shear_span=row.get("a_mm") or row["a_over_d"] * d,
        load_plate=row.get("load_plate_mm") or PLATE_OVER_D * d,
        support_plate=row.get("support_plate_mm") or PLATE_OVER_D * d,
        tension=row.get("tension_over_V_inferred") or 0.0,
        strength=1e3 * (row.get("V_test_kN") or row["V_max_listed_kN"]),
    )


def punching_test(row: Row) -> PunchingTest:
    size = row["load_line_size_mm"]
    column = Perimeter(row.get("column_shape") == "round", row["c1_mm"], row.get("c2_mm") or row["c1_mm"])
    support = Perimeter(row.get("load_line_shape") == "round", size, size)
    reach = math.hypot(column.length, column.width) if support.is_round and not column.is_round else max(column[1:])
    if reach >= size:
        raise InputError([("c1_mm", "the column reaches the line of supports")])
    slab = _slab(row, size, row["rho_pct"] / 100, ("along", "across"))
    return PunchingTest(slab, column, support, 1e3 * row["V_test_kN"])


class Table(NamedTuple):
    """`columns` must hold a positive number in each row."""

    title: str
    columns: tuple[str, ...]
    specimen: Callable[[Row], Specimen]


_BEAM = "b_mm", "d_mm", "fc_MPa"
TABLES = {
    "rc-shear-slender": Table("Slender beams", (*_BEAM, "a_mm", "As_mm2", "V_test_kN"), shear_test),
    "rc-shear-short-spans": Table("Short spans", (*_BEAM, "h_mm", "a_mm", "rho_pct", "V_test_kN"), shear_test),
    "rc-shear-bentz": Table("Beams of many sizes", (*_BEAM, "h_mm", "a_over_d", "rho_pct", "V_test_kN"), shear_test),
    "rc-shear-shallow": Table("Shallow beams", (*_BEAM, "h_mm", "a_mm", "As_mm2", "V_max_listed_kN"), shear_test),
    "rc-punching": Table(
        "Punching", ("load_line_size_mm", "h_mm", "d_mm", "c1_mm", "rho_pct", "fc_MPa", "V_test_kN"), punching_test
    ),
}


def specimen_of(table: str, row: Row) -> Specimen:
    """Return the specimen of one row, or raise an `InputError` that names the columns at fault."""
    for key, value in row.items():
        is_quantity = key in TABLES[table].columns or (
            value and str(key).endswith(("_mm", "_mm2", "_MPa", "_inferred"))
        )
        if is_quantity and not (isinstance(value, float) and 0 < value < math.inf):
            raise InputError([(key, "is not a positive number")])
    return TABLES[table].specimen(row)
