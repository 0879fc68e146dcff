"""A table's column of measured or published failure loads."""

import re
from collections.abc import Mapping
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.units import UNITS, number_and_unit, to_base, unit_key

_RESULT = re.compile(
    r"test|measured|publish|experiment|observed|ultimate|failure|collapse|^[vpfwq]_?(exp|u|ult|max|fea?)(_|$)"
)


def is_result(heading: str) -> bool:
    return bool(_RESULT.search(heading.lower()))


def measured_value(heading: str, cell: Any) -> dict[str, Any]:
    """What the cell gives, in N and mm: a "shear", a "total load", a "line load" or a "load factor"."""
    unit = unit_key(number_and_unit(cell)[1])
    if not unit and "factor" not in heading.lower():
        raise ValueError(f"'{heading}' needs a unit, such as kN or kN/m")
    dimension = "ratio" if not unit else "force per length" if unit in UNITS["force per length"] else "force"
    shear = heading.lower().startswith("v") or "shear" in heading.lower()
    quantity = {"ratio": "load factor", "force per length": "line load"}.get(
        dimension, "shear" if shear else "total load"
    )
    if (value := to_base(cell, dimension)) <= 0:
        raise ValueError(f"{cell} is not positive")
    return {"column": heading, "quantity": quantity, "value": value}


def measured_factor(beam: Beam, measured: Mapping[str, Any], x: float) -> float | None:
    """The load factor that it amounts to. A shear is that at x, self-weight included; loads leave self-weight out."""
    value, live = float(measured["value"]), statics.applied(beam)
    if measured["quantity"] == "shear":
        dead, unit = statics.held(beam).shear(x), live.shear(x)
        return (value - dead * (1 if unit > 0 else -1)) / abs(unit) if unit else None
    if measured["quantity"] == "line load":
        lines = [load.value for load in beam.growing_loads if load.kind == "uniform"]
        return value / sum(lines) if lines else None
    return value / statics.total_load(beam) if measured["quantity"] == "total load" else value
