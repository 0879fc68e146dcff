"""The data of a beam as it is seen from the other side."""

from typing import Any

from vierendeel.cases.layout import Layout

Data = dict[str, Any]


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


def mirror_image(beam: Layout) -> Data:
    data, span = beam.to_dict(), beam.span
    _openings(beam, data)
    _loads(beam, data)
    for entry in (*data.get("stiffeners", ()), *data.get("braces", ()), *data.get("slab", {}).get("openings", ())):
        entry["x"] = span - entry["x"]
    for key in data.keys() & {"overhang", "ends"}:
        data[key].reverse()
    if beam.inner_supports:
        data["inner_supports"] = sorted(span - x for x in beam.inner_supports)
    if beam.studs and (beam.studs.positions or beam.studs.first is not None):
        rows = [max(span - x, span - beam.ends[1]) for x in beam.studs.rows(beam.ends)]
        data["studs"] |= {"first": None, "spacing": None, "positions": rows}
    return data
