"""A beam and its diagrams as plain shapes, for the page to draw. What can be dragged names the keys that move it."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry import side_view
from vierendeel.cases.geometry.outline import Hole
from vierendeel.cases.mechanics import statics
from vierendeel.cases.schema.loads import Load
from vierendeel.results.display import AFTER_LOAD, Display

SAMPLES, MOST_CORNERS = 80, 60  # along a diagram, and around an opening
Shape = dict[str, Any]


def _box(left: float, right: float, low: float, high: float) -> list[tuple[float, float]]:
    return [(left, low), (right, low), (right, high), (left, high)]


def _polygons(beam: Beam) -> Iterator[tuple[str, Any]]:
    yield "steel", side_view.silhouette(beam)
    yield from (("plate", flange) for flange in side_view.flanges(beam))
    yield from (("plate", _box(*beam.faces(each), *side_view.faces(beam, each.x).values())) for each in beam.plates)
    yield from (("plate", each.outline(beam.profile, beam.ends)) for each in beam.longitudinal_stiffeners)
    for hanging in beam.hangings:
        yield "plate", _box(hanging.x - beam.depth / 20, hanging.x + beam.depth / 20, hanging.low, hanging.high)
    if beam.slab and beam.studs:
        deck, top, reach = beam.depth + beam.slab.deck_depth, beam.depth + beam.slab.depth, beam.studs.diameter / 2
        yield from (("deck", _box(*piece, beam.depth, deck)) for piece in beam.slab_pieces)
        yield from (("slab", _box(*piece, deck, top)) for piece in beam.slab_pieces)
        head = beam.depth + beam.studs.height_in(beam.slab)
        yield from (("stud", _box(x - reach, x + reach, beam.depth, head)) for x in beam.stud_rows)


def _size_of(hole: Hole, show: Display) -> str:
    height = show.number(hole.height, "mm")
    return f"Ø{height}" if hole.shape == "circular" else f"{show.number(hole.length, 'mm')} × {height}"


def _openings(beam: Beam, show: Display) -> list[Shape]:
    """A row moves as one. The openings of a cut follow from it, and do not move."""
    entries: dict[int, Shape] = {}
    for index, hole in enumerate(beam.holes):
        moves = [["openings", hole.entry, "x"]] if 0 <= hole.entry < len(beam.openings) else []
        first = {"name": f"Opening {index + 1}", "entry": hole.entry, "index": index, "x": hole.x, "moves": moves}
        sizes = {"height": hole.height, "size": _size_of(hole, show), "is_late": hole in beam.late_holes}
        entry = entries.setdefault(hole.entry, first | sizes | {"holes": []})
        flats = [_box(flat.left, flat.right, flat.bottom, flat.top) for flat in hole.flats]
        outline = hole.outline[:: 1 + len(hole.outline) // MOST_CORNERS if hole.shape != "polygon" else 1]
        own = {"number": index + 1, "x": hole.x, "y": hole.y, "outline": outline}
        entry["holes"].append(own | {"flats": flats, "ring": bool(hole.ring)})
    return list(entries.values())


def _cross_section(beam: Beam) -> Shape:
    """Return the sizes of the two halves of the section at mid-span."""
    section = beam.section_at(beam.span / 2)
    return {"top": asdict(section.top), "bottom": asdict(section.bottom)}


def _load(beam: Beam, number: int, load: Load, show: Display) -> Shape:
    keys = ["x"] if load.x is not None else ["start", "end"] if None not in (load.start, load.end) else []
    found = {"name": f"Load {number + 1}", "kind": load.kind, "moves": [["loads", number, key] for key in keys]}
    when = f", {load.case}" if load.case else AFTER_LOAD[beam.group_of(load)]
    if load.kind == "end-moments":
        return found | {"x": 0, "labels": [show(each or 0, "N·mm") + when for each in (load.left, load.right)]}
    if load.kind == "axial":
        return found | {"x": 0, "labels": [show(load.value, "N") + when] * 2, "sign": load.value}
    start, end = load.extent(beam.ends)
    label = show(abs(load.value), "N" if load.kind == "point" else "N/mm") + when
    return found | {
        "x": start,
        "end": end,
        "foot": side_view.foot_of(beam, load, start),
        "labels": [label],
        "sign": load.value,
    }


def sketch(beam: Beam) -> Shape:
    show = Display(beam.units)
    supports = [
        {"x": x, "y": beam.section_at(x).underside, "fixed": x in beam.fixed_ends, "label": show(x, "span")}
        | {"hung": bool(beam.hanging_at(x))}
        for x in beam.supports
    ]
    braces = [
        {"name": f"Brace {i + 1}", "x": brace.x, "moves": [["braces", i, "x"]]}
        | {"levels": [y for name, y in side_view.faces(beam, brace.x).items() if brace.flange in (name, "both")]}
        for i, brace in enumerate(beam.braces)
    ]
    return {
        "ends": beam.ends,
        "depth": beam.depth,
        "height": beam.depth + (beam.slab.depth if beam.slab else 0.0),
        "length_unit": [show.unit("mm"), show.size("mm")],
        "polygons": list(_polygons(beam)),
        "openings": _openings(beam, show),
        "section": _cross_section(beam),
        "loads": [_load(beam, i, load, show) for i, load in enumerate(beam.loads)],
        "supports": supports,
        "braces": braces,
    }


def diagrams(beam: Beam) -> list[Shape]:
    """M and V under the file's loads and self-weight."""
    show, (start, end), actions = Display(beam.units), beam.ends, statics.total(beam)
    even = [start + (end - start) * i / SAMPLES for i in range(SAMPLES + 1)]
    shears, moments = list[tuple[float, float]](), list[tuple[float, float]]()
    for x in sorted({*even, *actions.peaks()}):
        before, after, moment = actions.both_sides(x)
        shears += [(x, before), (x, after)]
        moments.append((x, moment))
    found = []
    for name, points, unit in (("M", moments, "N·mm"), ("V", shears, "N")):
        greatest = max((value for _, value in points), key=lambda value: round(abs(value), 3))
        found.append({"name": name, "points": points, "greatest": show(greatest, unit)})
    return found
