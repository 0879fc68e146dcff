"""The three tapered beams whose elastic critical loads are tabled with PyLTB. Each carries 1 N on its top flange."""

from typing import Any

from vierendeel.cases.published.outside import Data, Row

COLUMNS = ("beam", "taper", "alpha", "L", "kind", "value", "unit")
# The overall depth, the flanges' width and thickness, and the web's thickness, where the beam is largest; E and G
BEAMS = {
    "A": ((75.91, 31.6, 3.11, 2.13), 65_160.0, 25_650.0),
    "B": ((600.0, 150.0, 12.7, 9.5), 210_000.0, 210_000 / 2.6),
    "C": ((610.0, 180.0, 10.0, 8.0), 210_000.0, 210_000 / 2.6),
}
_KEYS = "depth", "flange_width", "flange_thickness", "web_thickness"


def _least(row: Row) -> list[float]:
    """The sizes at the small end. Those of A are measured between the centres of its flanges."""
    (depth, width, flange, web), alpha = BEAMS[row["beam"]][0], row["alpha"]
    if row["taper"] == "depth":
        depth = alpha * (depth - flange) + flange if row["beam"] == "A" else alpha * depth
    elif row["taper"] == "thickness":
        depth, flange = depth - (1 - alpha) * flange, alpha * flange
    return [depth, alpha * width if row["taper"] == "width" else width, flange, web]


def tapered_beam(row: Row, diaphragms: bool = True) -> Data:
    """`diaphragms` are stiffeners so thin that they only keep the section's shape."""
    (largest, young, shear), span, least = BEAMS[row["beam"]], row["L"], _least(row)

    def segment(start: float, end: float, first: Any, last: Any) -> Data:
        return {"start": start, "end": end} | {
            key: [f"{a:.6g} mm", f"{b:.6g} mm"] for key, a, b in zip(_KEYS, first, last)
        }

    data = {
        "span": span,
        "steel": dict(zip(_KEYS, largest)) | {"fy": 355, "E": f"{young} MPa", "poisson": young / (2 * shear) - 1},
        "level": "centre",
        "lateral_restraint": "supports",
        "analysis": {"self_weight": False},
    }
    if diaphragms:
        places = (0, span) if row["beam"] == "C" else (0, span / 2, span)
        data["stiffeners"] = [{"x": x, "thickness": f"{largest[3] / 3:.3g} mm"} for x in places]
    if row["beam"] == "C":
        data |= {"ends": ["fixed", "free"], "end_warping": "fixed", "segments": [segment(0, span, largest, least)]}
        return data | {"loads": [{"kind": "point", "x": span, "value": 1}]}
    segments = [segment(0, span / 2, least, largest), segment(span / 2, span, largest, least)]
    return data | {"segments": segments, "loads": [{"kind": "point", "x": span / 2, "value": 1}]}
