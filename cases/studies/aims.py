"""Aiming a case at a slenderness, or at a ratio of moment to shear, by changing what sets it."""

import json
import math
from functools import lru_cache
from itertools import pairwise
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.scaling import scaled_plates
from vierendeel.cases.mechanics import member, statics
from vierendeel.cases.mechanics.roots import crossing
from vierendeel.cases.reading.units import to_base

Data = dict[str, Any]
NEAR = 0.003  # of the slenderness. A row of cells grows a cell at a time, so it cannot always be met exactly
TRIES = 8
USUAL_POWER = 0.8  # of the span, with which the slenderness grows


def _stretched(beam: Beam, span: float) -> Beam:
    """Whatever has a place along the beam keeps its share of the span. A row of openings keeps its centre there."""
    data, factor = beam.to_dict(), span / beam.span
    plates = *data.get("segments", ()), *data.get("longitudinal_stiffeners", ())
    for entry in (*data["loads"], *data.get("braces", ()), *data.get("stiffeners", ()), *plates):
        entry |= {key: factor * entry[key] for key in entry.keys() & {"x", "start", "end"}}
    for entry, opening in zip(data.get("openings", ()), beam.openings):
        half = (opening.count - 1) * (opening.pitch or 0) / 2
        entry["x"] = factor * (opening.x + half) - half
    for key in data.keys() & {"inner_supports", "overhang"}:
        data[key] = [factor * length for length in data[key]]
    return Beam(**data | {"span": span})


def _by_span(beam: Beam, wanted: float) -> Beam:
    """By secant steps on the logarithms."""
    tried, power = [(beam, member.slenderness(beam))], USUAL_POWER
    for _ in range(TRIES):
        last, found = tried[-1]
        if found is None:
            raise ValueError("cannot be a target, since the compression flange has continuous lateral restraint")
        if abs(found / wanted - 1) < NEAR:
            break
        if len(tried) > 1 and tried[-2][1] and tried[-2][0].span != last.span:
            power = min(max(math.log(found / tried[-2][1], last.span / tried[-2][0].span), 0.3), 1.2)
        other = _stretched(beam, round(last.span * (wanted / found) ** (1 / power)))
        tried.append((other, member.slenderness(other)))
    return min(tried, key=lambda each: abs((each[1] or 0) - wanted))[0]


def _at_slenderness(beam: Beam, wanted: float) -> Beam:
    if wanted <= 0:
        raise ValueError("must be positive")
    if beam.analysis.part != "web-post":
        return _by_span(beam, wanted)
    return beam.replace(scaled_plates(beam, ["web_thickness"], round(member.post_slenderness(beam) / wanted, 4)))


def _at_lever(beam: Beam, lever: float) -> Beam:
    """The first opening moves to the first place where the moment is this length times the shear."""
    if not beam.openings:
        raise ValueError("needs an entry of [[openings]] to move")
    actions, places = statics.applied(beam), [beam.span * i / 400 for i in range(1, 400)]

    def excess(x: float) -> float:
        shear, moment = actions.at(x)
        return abs(moment) - lever * abs(shear)

    for before, after in pairwise(places):
        if excess(before) * excess(after) <= 0:
            sign = math.copysign(1, excess(after) - excess(before))
            x = crossing(lambda x, sign=sign: sign * excess(x), before, after)  # type: ignore[misc]
            if abs(excess(x)) < 1e-3 * abs(actions.greatest_moment()):  # and not a step in the shear
                return beam.replace({"openings.0.x": round(x, 1)})
    raise ValueError("is not found anywhere along the beam under these loads")


@lru_cache(maxsize=4096)
def _aimed(data: str, aim: str, value: str | float) -> Beam:
    beam = Beam(**json.loads(data))
    if aim == "slenderness":
        return _at_slenderness(beam, to_base(value, "ratio"))
    return _at_lever(beam, to_base(value, "length") if aim == "M/V" else to_base(value, "ratio") * beam.depth)


def aimed(beam: Beam, aim: str, value: Any) -> Beam:
    """`aim` is one of `keys.AIMS`. Raises ValueError if it cannot be met."""
    data = {key: entry for key, entry in beam.to_dict().items() if key != "name"}
    return _aimed(json.dumps(data), aim, value).model_copy(update={"name": beam.name})
