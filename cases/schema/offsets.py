"""The file of a measured imperfection, and the readings in it that lie too close to be told apart."""

import math
from collections.abc import Sequence
from functools import partial

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.readings import Readings, is_named
from vierendeel.cases.reading.text import user_path

CLOSE = 0.25  # of the usual spacing of the readings on a plate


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


def close_groups(points: Sequence[Sequence[float]], depth: float, width: float) -> list[list[int]]:
    """Group the readings (x, across, offset) on a plate of this width, in a beam of this depth.

    Those of a group lie much closer together than the usual spacing √(A/n), where A is the area that the n readings
    cover. A smooth surface through each of them would turn their small difference into a large wave.
    """
    import numpy as np
    from scipy.cluster.hierarchy import fclusterdata

    if len(points) < 2:
        return [[0]]
    places = np.array(points)[:, :2]
    spacing = math.sqrt((np.ptp(places[:, 0]) + depth) * width / len(places))
    labels = fclusterdata(places, CLOSE * min(spacing, width), criterion="distance", method="complete")
    return [np.flatnonzero(labels == label).tolist() for label in np.unique(labels)]
