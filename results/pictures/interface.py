"""The slip and the uplift between slab and steel, as colours on the slab. Both vary linearly between rows of studs."""

import numpy as np

from vierendeel.cases.reading.errors import InputError
from vierendeel.results.display import Display
from vierendeel.results.pictures.frames import Frame, banded_scale
from vierendeel.results.solved import Solved

ON_INTERFACE = {"slip": "slip of the slab along the steel", "uplift": "uplift of the slab from the steel"}
LEAST_RANGE = 0.01  # mm


def coloured_by(name: str, result: Solved, shown: Frame, step: int) -> Frame:
    """Return a frame whose slab shows the "slip" or the "uplift". Its scale is that of the answer's step."""
    path = result.path
    at_studs = path.stud_slip if name == "slip" else path.stud_uplift
    if not at_studs.size:
        raise InputError([("field", f"this result has no studs, and so no {name}")])
    show = Display(result.beam.units)
    size = show.size("mm")
    greatest = max(float(np.abs(at_studs[result.step()]).max()), LEAST_RANGE) / size
    least, palette = (-greatest, "PuOr") if name == "slip" else (0.0, "YlGnBu")
    scale = banded_scale(name, f"Concrete: {ON_INTERFACE[name]}, {show.unit('mm')}", least, greatest, palette, size)
    steel, slab = shown.layers
    values = np.interp(result.fields.nodes[slab.plates.nodes, 0], path.stud_x, at_studs[step]) / size
    return shown._replace(layers=[steel, slab._replace(scale=scale, values=values)])
