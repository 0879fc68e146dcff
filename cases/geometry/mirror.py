"""The data of a beam as it is seen from the other side, or turned upside down."""

from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.beam_ends import Connection
from vierendeel.cases.schema.layout import Layout
from vierendeel.cases.schema.loads import Load
from vierendeel.cases.schema.longitudinals import Longitudinal

Data = dict[str, Any]
_OPPOSITE = {"top": "bottom", "bottom": "top", "left": "right", "right": "left", "start": "end", "end": "start"}


def _openings(beam: Layout, data: Data) -> None:
    for entry, opening in zip(data.get("openings", ()), beam.openings):
        entry["x"] = beam.span - opening.x - (opening.count - 1) * (opening.pitch or 0)
        if opening.filled:
            entry["filled"] = [opening.count - 1 - i for i in opening.filled]
        if opening.points:
            entry["points"] = [(-dx, dy) for dx, dy in opening.points]
    if beam.cut and beam.cut.filled and (row := beam.cut.row(beam.steel.resolved.depth, beam.span)):
        data["cut"]["filled"] = [row.count - 1 - i for i in row.filled]
    if beam.analysis.opening is not None:
        order = sorted(beam.holes, key=lambda hole: (-hole.x, hole.y))
        data["analysis"]["opening"] = order.index(beam.holes[beam.analysis.opening])
    if beam.analysis.post is not None:
        data["analysis"]["post"] = len(beam.posts) - 1 - beam.analysis.post


def _loads(beam: Layout, data: Data) -> None:
    for entry, load in zip(data["loads"], beam.loads):
        start, end = load.extent(beam.ends)
        if load.kind == "point":
            entry["x"] = beam.span - start
        elif load.kind == "uniform":
            entry |= {"start": beam.span - end, "end": beam.span - start}
        elif load.kind == "end-moments":
            entry |= {"left": load.right, "right": load.left}


def _reversed(part: Data) -> Data:
    return {key: value[::-1] for key, value in part.items() if isinstance(value, list)}


def _plates(beam: Layout, data: Data) -> None:
    for entry in data.get("segments", ()):
        for part in (entry, entry.get("top", {}), entry.get("bottom", {})):
            part |= _reversed(part)
    for entry in (*data.get("segments", ()), *data.get("longitudinal_stiffeners", ())):
        images = {_OPPOSITE[key]: beam.span - entry.pop(key) for key in ("start", "end") if key in entry}
        entry |= images
    for entry in (*data.get("notches", ()), *data.get("connections", ())):
        entry["end"] = _OPPOSITE[entry["end"]]


def mirror_image(beam: Layout) -> Data:
    data, span = beam.to_dict(), beam.span
    _openings(beam, data)
    _loads(beam, data)
    _plates(beam, data)
    for entry in (*data.get("stiffeners", ()), *data.get("braces", ()), *data.get("slab", {}).get("openings", ())):
        entry["x"] = span - entry["x"]
    for entry, gauge in zip(data.get("gauges", ()), beam.gauges):
        entry["x"] = span - gauge.x
        if isinstance(gauge.direction, float):
            entry["direction"] = -gauge.direction
    for entry, shape in zip(data.get("imperfections", ()), beam.imperfections):
        if shape.points:
            entry["points"] = [(span - x, *rest) for x, *rest in shape.points]
    for key in data.keys() & {"overhang", "ends"}:
        data[key].reverse()
    if beam.inner_supports:
        data["inner_supports"] = sorted(span - x for x in beam.inner_supports)
    if beam.studs and (beam.studs.positions or beam.studs.first is not None):
        rows = [max(span - x, span - beam.ends[1]) for x in beam.studs.rows(beam.ends)]
        data["studs"] |= {"first": None, "spacing": None, "positions": rows}
    return data


def _load_upside_down(beam: Layout, load: Load, entry: Data) -> None:
    if entry["kind"] != "axial":
        entry |= load.times(-1).to_dict()
    if entry["kind"] in ("point", "uniform"):
        height = entry.get("height", "top")
        depth = beam.profile.at(entry.get("x", beam.span / 2)).depth
        entry["height"] = depth - height if isinstance(height, float) else _OPPOSITE.get(height, height)


def _plates_upside_down(beam: Layout, data: Data) -> None:
    for steel in (data["steel"], *data.get("segments", ())):
        steel["top"], steel["bottom"] = steel.get("bottom"), steel.get("top")
    if beam.segments:
        data["level"] = _OPPOSITE.get(beam.level, beam.level)
    for entry, notch in zip(data.get("notches", ()), beam.notches):
        entry["flange"] = _OPPOSITE.get(notch.flange, notch.flange)
    for entry, each in zip(data.get("connections", ()), beam.hangings):
        entry |= Connection.written(
            top=max(each.low - beam.profile.at(each.x).underside, 0.0), depth=each.high - each.low
        )
    for entry, flat in zip(data.get("longitudinal_stiffeners", ()), beam.longitudinal_stiffeners):
        depths = {round(section.depth, 6) for section in beam.profile.over(*flat.extent(beam.ends))}
        if len(depths) > 1:
            raise InputError(
                [("longitudinal_stiffeners", "one in a taper follows the top, so it cannot be turned over")]
            )
        entry |= Longitudinal.written(below_top=depths.pop() - flat.below_top)


def upside_down(beam: Layout) -> Data:
    """With its loads. The supports, self-weight and a flange that is held all along do not turn, nor can a slab."""
    data = {key: value for key, value in beam.to_dict().items() if key not in ("gauges", "test")}
    _plates_upside_down(beam, data)
    for entry, opening in zip(data.get("openings", ()), beam.openings):
        entry["eccentricity"] = -opening.eccentricity
        if opening.points:
            entry["points"] = [(dx, -dy) for dx, dy in opening.points]
    for entry, load in zip(data["loads"], beam.loads):
        _load_upside_down(beam, load, entry)
    for entry, brace in zip(data.get("braces", ()), beam.braces):
        entry["flange"] = _OPPOSITE.get(brace.flange, brace.flange)
    if heat := data.get("temperature"):
        heat["top_flange"], heat["bottom_flange"] = heat.get("bottom_flange"), heat.get("top_flange")
    return data
