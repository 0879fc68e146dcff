"""Section forces, slip and uplift along the span."""

from collections.abc import Callable
from typing import Any

import numpy as np

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.section_forces import PARTS
from vierendeel.fe.records.solution import Fields, LoadPath
from vierendeel.meshes.parts import Part

BESIDE = 1.0  # mm, either side of a place where a force jumps
FORCES = ("N_kN", "V_kN", "M_kNm")


def _element_centres(fields: Fields) -> np.ndarray:
    """Return the x of the middle of each element along the bottom flange, or the top one where that is notched."""
    centres = fields.nodes[fields.quads, 0].mean(axis=1).round()
    bottom, top = (np.unique(centres[fields.part == part]) for part in (Part.BOTTOM_FLANGE, Part.TOP_FLANGE))
    return np.union1d(bottom, top[(top < bottom.min()) | (top > bottom.max())])


def stations(beam: Beam, fields: Fields) -> np.ndarray:
    """Return the places at which the beam is cut: through each element, inside each opening and beside each load.

    An element passes the same force across all its length, and that is truest at its middle.
    """
    start, end = beam.ends
    jumps = [*(load.x for load in beam.loads if load.x is not None), *(x for span in beam.spans for x in span)]
    places = [*_element_centres(fields), *(x + side for x in jumps for side in (-BESIDE, BESIDE))]
    places += [x for hole in beam.holes for x in (hole.left + BESIDE, hole.x, hole.right - BESIDE)]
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
    beam: Beam, path: LoadPath, step: int, cut: Callable[[float], dict[str, Any]], x: np.ndarray
) -> dict[str, np.ndarray]:
    """Return named columns. `cut` gives the section forces of this step at one place."""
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
