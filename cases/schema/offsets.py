"""The file of a measured imperfection."""

import math
from functools import partial

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.readings import Readings, is_named
from vierendeel.cases.reading.text import user_path


def read_offsets(file: str) -> list[list[float]]:
    """From the columns x, offset, and y or z if there is one. With no units they are in mm."""
    try:
        readings = Readings(user_path(file), lambda cell: is_named(cell, "offset"), "'offset'")
        found = {name: readings.find(partial(is_named, name=name)) for name in ("x", "y", "z", "offset")}
        across = found["y"] + found["z"]
        if len(found["x"]) != 1 or len(found["offset"]) != 1 or len(across) > 1:
            raise InputError("must have one column 'x' and one 'offset', and may have one 'y' or 'z'")
        columns = [readings.values(i, "length", 1.0).tolist() for i in (*found["x"], *across, *found["offset"])]
        points = [list(point) for point in zip(*columns) if all(map(math.isfinite, point))]
        if not points:
            raise InputError("has no row with all its readings")
    except InputError as error:
        raise InputError([("file", str(InputError(error.problems, file)))]) from None
    return points
