"""Checks that the parts of a beam fit together."""

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from vierendeel.cases.geometry import Plate
from vierendeel.cases.reading.limits import MAX_OPENINGS, MAX_STUD_ROWS

if TYPE_CHECKING:
    from vierendeel.cases.beam import Beam

Found = Iterator[tuple[str, str]]
LEAST_WEB = 2.0  # mm of web that must remain beside an opening


def layout_problems(beam: "Beam") -> list[tuple[str, str]]:
    """Every fault of the layout, one for each field."""
    count = sum(opening.count for opening in beam.openings)
    if count > MAX_OPENINGS:
        return [("openings", f"{count} openings exceed the limit of {MAX_OPENINGS}")]
    found = [*_openings(beam), *_loads(beam), *_stiffeners(beam), *_slab(beam)]
    if beam.span < 1.5 * beam.section.depth:
        found.append(("span", f"{beam.span:g} mm is less than 1.5 times the depth of {beam.section.depth:g} mm"))
    return list({(field, cause.split()[0]): (field, cause) for field, cause in reversed(found)}.values())[::-1]


def _openings(beam: "Beam") -> Found:
    section = beam.section
    floor, ceiling = section.bottom.flange_thickness, section.depth - section.top.flange_thickness
    for hole in beam.holes:
        field = f"openings.{hole.entry}"
        if hole.bottom < floor + LEAST_WEB or hole.top > ceiling - LEAST_WEB:
            side = "bottom" if hole.bottom < floor + LEAST_WEB else "top"
            extent = f"it runs from {hole.bottom:g} to {hole.top:g} mm above the underside"
            web = f"the web from {floor:g} to {ceiling:g} mm, of which {LEAST_WEB:g} mm must remain"
            yield field, f"cuts the {side} flange: {extent}, {web}"
        if hole.left < LEAST_WEB or hole.right > beam.span - LEAST_WEB:
            yield field, f"leaves the span: it runs from x = {hole.left:g} to {hole.right:g} mm of {beam.span:g} mm"
    for first, second in pairwise(beam.holes):
        if second.left < first.right + LEAST_WEB:
            other = "its neighbour in the row" if first.entry == second.entry else f"openings.{first.entry}"
            cause = f"overlaps {other} along the span (centres at x = {first.x:g} and {second.x:g} mm)"
            yield f"openings.{second.entry}", f"{cause}; a web post must stand between two openings"
    if beam.analysis.opening is not None and beam.analysis.opening >= len(beam.holes):
        yield "analysis.opening", f"the beam has {len(beam.holes)} openings, numbered from 0, left to right"


def _loads(beam: "Beam") -> Found:
    if not beam.loads:
        yield "loads", "at least one load is required"
    for i, load in enumerate(beam.loads):
        start, end = load.extent(beam.span)
        if load.kind == "point" and not 10 <= start <= beam.span - 10:
            yield f"loads.{i}.x", f"{start:g} mm is not between the supports, 10 mm clear of 0 and {beam.span:g} mm"
        elif load.kind == "uniform" and not start + 10 <= end <= beam.span:
            yield f"loads.{i}", f"must cover 10 mm or more inside the span, not {start:g} to {end:g} mm"


def _stiffeners(beam: "Beam") -> Found:
    section, placed = beam.section, list[Plate]()
    flange = min(section.top, section.bottom, key=lambda tee: tee.flange_area)
    for i, stiffener in enumerate(beam.stiffeners):
        plate = Plate(stiffener.x, stiffener.thickness or flange.flange_thickness, 0.0)
        if stiffener.x > beam.span:
            yield f"stiffeners.{i}.x", f"{stiffener.x:g} mm is outside the span"
        elif obstacle := beam.clash(plate, placed):
            yield f"stiffeners.{i}", f"runs into {obstacle}"
        narrowest = min(section.top.flange_width, section.bottom.flange_width)
        web = max(section.top.web_thickness, section.bottom.web_thickness)
        if stiffener.width and not web < stiffener.width <= narrowest:
            yield f"stiffeners.{i}.width", f"must lie between the web's {web:g} mm and the flange's {narrowest:g} mm"
        placed.append(plate)


def _slab(beam: "Beam") -> Found:
    slab, studs = beam.slab, beam.studs
    if slab is None or studs is None:
        if slab or studs:
            yield ("studs", "a slab needs studs") if slab else ("slab", "studs need a slab")
        return
    if slab.width < beam.section.top.flange_width:
        yield "slab.width", f"{slab.width:g} mm is narrower than the top flange"
    if not studs.resistance:
        height = studs.height_in(slab)
        if slab.deck_depth and not slab.rib_width:
            yield "slab.rib_width", "is required to find the resistance of studs in a deck (or give studs.resistance)"
        if height < max(3 * studs.diameter, slab.deck_depth + studs.diameter / 2):
            yield "studs.height", f"{height:g} mm is too short: it must be 3 diameters or more, and clear the deck"
    rows = studs.rows(beam.span)
    if len(rows) > MAX_STUD_ROWS:
        yield "studs", f"{len(rows)} rows exceed the limit of {MAX_STUD_ROWS}"
    if rows and rows[-1] > beam.span + 1e-6:
        yield "studs.positions", f"{rows[-1]:g} mm is outside the span"
    end = 0.0
    for i, gap in sorted(enumerate(slab.openings), key=lambda item: item[1].x):
        if gap.x - gap.length / 2 < end - 1e-6 or gap.x + gap.length / 2 > beam.span + 1e-6:
            yield f"slab.openings.{i}", "leaves the span or overlaps another slab opening"
            return
        end = gap.x + gap.length / 2
    if not beam.slab_pieces:
        yield "slab.openings", "leave no slab"
    for start, end in beam.slab_pieces:
        if sum(start - 1e-6 <= x <= end + 1e-6 for x in rows) < 2:
            yield "studs", f"the slab from x = {start:g} to {end:g} mm needs at least two rows of studs"
