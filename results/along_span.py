"""Section forces, slip and uplift along the span."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.section_forces import PARTS
from vierendeel.fe.records.solution import LoadPath

STATIONS = 100  # evenly spaced, beside those at openings, loads and supports
BESIDE = 1.0  # mm, either side of a place where a force jumps
FORCES = ("N_kN", "V_kN", "M_kNm")


def stations(beam: Beam) -> np.ndarray:
    """Return the places at which the beam is cut: evenly spaced, and either side of each jump."""
    start, end = beam.ends
    jumps = [x for hole in beam.holes for x in (hole.left, hole.right)]
    jumps += [load.x for load in beam.loads if load.x is not None]
    jumps += [x for span in beam.spans for x in span]
    jumps += [x for piece in beam.slab_pieces for x in piece] if beam.slab else []
    even = np.linspace(start, end, STATIONS + 1)
    clear = even[np.abs(even[:, None] - np.array(jumps)).min(axis=1) > 2 * BESIDE]
    places = [*clear, *(hole.x for hole in beam.holes), *(x + side for x in jumps for side in (-BESIDE, BESIDE))]
    return np.unique(np.round([x for x in places if start <= x <= end], 3))


def _between_studs(beam: Beam, rows: np.ndarray, values: np.ndarray, x: np.ndarray) -> np.ndarray:
    """Interpolate between the rows of studs in each piece of slab. Where there is no slab, there is no value."""
    found = np.full(len(x), np.nan)
    for start, end in beam.slab_pieces if values.size else ():
        own_rows, own = (rows >= start) & (rows <= end), (x >= start) & (x <= end)
        if own_rows.any():
            found[own] = np.interp(x[own], rows[own_rows], values[own_rows])
    return found


def along(
    beam: Beam, path: LoadPath, step: int, cut: Callable[[float], dict[str, Any]], places: Iterable[float] | None
) -> dict[str, np.ndarray]:
    """Return named columns. `cut` gives the section forces of this step at one place."""
    x = stations(beam) if places is None else np.atleast_1d(np.asarray(places, dtype=float))
    cuts = [cut(place) for place in x.tolist()]
    columns = {"x_mm": x}
    for part in (*(PARTS if beam.slab else PARTS[1:]), "total"):
        for force in FORCES:
            columns[f"{part}_{force}"] = np.array([each[part][force] if each[part] else 0.0 for each in cuts])
    if beam.slab:
        uplift = path.stud_uplift[step] if path.stud_uplift.size else np.zeros(0)
        columns["slip_mm"] = _between_studs(beam, path.stud_x, path.stud_slip[step], x)
        columns["uplift_mm"] = _between_studs(beam, path.stud_x, uplift, x)
    return columns
