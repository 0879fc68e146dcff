"""The permitted zone of an opening: a map whose heights include the opening's own, to be laid over the drawing."""

import math
from collections.abc import Mapping
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.opening_grid import HIGHEST, LOWEST, POSITIONS, SCALED
from vierendeel.workbench.sources import Source, digest
from vierendeel.worker import release

HEIGHT_STEP = 0.05  # of the depth
MOST_POSITIONS = 60


def keys_of(source: Source) -> dict[int, str]:
    """Return, for the index of each opening that a map can move, a name for all that its map depends on.

    That is the beam, with the opening's proportions in place of its position and its size.
    """
    beam = source.beam
    found = {}
    for index, hole in enumerate(beam.holes):
        entry = beam.opening_of(hole)
        if not entry or entry.count > 1:
            continue
        content = beam.to_dict()
        own = content["openings"][hole.entry]
        own |= {key: round(size / hole.height, 3) for key in SCALED if (size := getattr(entry, key))}
        del own["x"]
        found[index] = digest([content, hole.entry, source.file, source.data, release()])
    return found


def request_for(beam: Beam, asked: Mapping[str, Any]) -> dict[str, Any]:
    """Return the `opening`, the `x` and the `height` of `capacity_map`."""
    positions = str(asked.get("positions", POSITIONS)).strip()
    if not (positions.isdecimal() and 2 <= int(positions) <= MOST_POSITIONS):
        raise InputError([("positions", f"must be a whole number from 2 to {MOST_POSITIONS}")])
    opening = int(asked["opening"])
    start, end = beam.ends
    margin = (end - start) / (int(positions) + 1)
    own = beam.holes[opening].height
    step = HEIGHT_STEP * beam.mean_depth
    below = max(math.floor((own - LOWEST * beam.mean_depth) / step + 1e-6), 0)
    above = max(math.floor((HIGHEST * beam.mean_depth - own) / step + 1e-6), 0)
    return {
        "opening": opening,
        "x": [start + margin, end - margin, int(positions)],
        "height": [own - below * step, own + above * step, below + above + 1],
    }


def _state(point: Mapping[str, Any]) -> str:
    if not point["fits"]:
        return "misfit"
    return {True: "pass", False: "fail", None: "unverified"}[point["verdict"]["passed"]]


def shown(document: Mapping[str, Any]) -> dict[str, Any]:
    """Return the points of a map as the page draws them."""
    points = [
        {"x": point["x_mm"], "height": point["height_mm"], "state": _state(point)}
        | {key: point["verdict"][key] for key in ("utilisation", "governs")}
        for point in document["points"]
    ]
    return {"points": points, "warnings": document["warnings"]}
