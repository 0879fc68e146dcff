"""Checks that the parts of a beam fit together."""

from itertools import combinations, pairwise

from vierendeel.cases.geometry.outline import LEAST_WEB, ROUND_OFF, Hole, touch
from vierendeel.cases.geometry.section import Plate
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_OPENINGS, MAX_STUD_ROWS, MAX_SUPPORTS
from vierendeel.cases.schema.layout import Layout
from vierendeel.cases.validation import gauge_checks, plate_checks
from vierendeel.cases.validation.plate_checks import Found, field_of

SHORT, SHORTEST = 1.5, 0.4  # depths: a span that is believed only with its unit, and one that is no beam at all


def is_short(beam: Layout) -> bool:
    return beam.span < SHORT * beam.mean_depth - ROUND_OFF


def layout_problems(beam: Layout) -> list[tuple[str, str]]:
    """Every fault of the layout, one for each field."""
    count = sum(opening.count for opening in beam.openings)
    if count > MAX_OPENINGS:
        return [("openings", f"{count} openings exceed the limit of {MAX_OPENINGS}")]
    try:
        for checks in _IN_TURN:
            if found := [problem for check in checks for problem in check(beam)]:
                return list({(field, cause.split()[0]): (field, cause) for field, cause in found[::-1]}.values())[::-1]
    except InputError as error:  # from placing the segments or the cut
        return list(error.problems)
    return []


def _outside(beam: Layout, start: float, end: float) -> bool:
    return start < beam.ends[0] - ROUND_OFF or end > beam.ends[1] + ROUND_OFF


def _lining(hole: Hole) -> float:
    """How far a ring reaches beyond the edge on which its mid-surface lies."""
    return hole.ring.thickness / 2 if hole.ring else 0.0


def _on_bare_flange(beam: Layout) -> list[float]:
    """The supports that would carry the bottom tee alone, if an opening stood over them."""
    closed = {each.x for each in beam.stiffeners} & set(beam.ends)
    return [x for x in beam.supports if x not in closed and not beam.hanging_at(x)]


def _openings(beam: Layout) -> Found:
    for hole in beam.holes:
        field, (room, side, x) = field_of(hole), beam.profile.room_beside(hole.outline)
        section = beam.profile.at(x)
        if room + ROUND_OFF < LEAST_WEB:
            floor, ceiling, bottom, top = (y - section.underside for y in (*section.web_faces, hole.bottom, hole.top))
            place = "" if beam.profile.uniform else f" at x = {x:.0f} mm"
            extent = f"it runs from {bottom:g} to {top:g} mm above the underside"
            web = f"the web from {floor:g} to {ceiling:g} mm, of which {LEAST_WEB:g} mm must remain"
            yield field, f"cuts the {side} flange{place}: {extent}, {web}"
        elif room + ROUND_OFF < _lining(hole):
            yield f"{field}.ring", f"runs into the {side} flange"
        if hole.ring and hole.ring.width < 2 * max(section.top.web_thickness, section.bottom.web_thickness):
            yield f"{field}.ring.width", "is overall, and must be at least twice the web's thickness"
        start, end = hole.left - LEAST_WEB, hole.right + LEAST_WEB
        crossed = [x for x in _on_bare_flange(beam) if start + ROUND_OFF < x < end - ROUND_OFF]
        extent = f"it runs from x = {hole.left:g} to {hole.right:g} mm"
        if _outside(beam, start, end) and (crossed or _outside(beam, hole.right, hole.left)):
            advice = ". An end that cuts an opening needs a connection, or a stiffener at the very end" * bool(crossed)
            yield field, f"leaves the span: {extent}, the beam from {beam.ends[0]:g} to {beam.ends[1]:g} mm{advice}"
        elif crossed:
            yield field, f"stands over a support: {extent}"
    if beam.cut and not any(hole.entry < 0 for hole in beam.holes):
        yield "cut", "leaves no opening in this span"
    if beam.analysis.opening is not None and beam.analysis.opening >= len(beam.holes):
        yield "analysis.opening", f"the beam has {len(beam.holes)} openings, numbered from 0, left to right"


def _neighbours(beam: Layout) -> Found:
    reported = set()
    for first, second in combinations(beam.holes, 2):
        needed = LEAST_WEB + _lining(first) + _lining(second) - ROUND_OFF
        if second.left - first.right >= needed or (first.entry, second.entry) in reported:
            continue
        other = "its neighbour in the row" if first.entry == second.entry else field_of(first)
        centres = f"(centres at x = {first.x:g} and {second.x:g} mm)"
        if touch(first.outline, second.outline, LEAST_WEB - ROUND_OFF):
            yield (
                field_of(second),
                f"overlaps {other} {centres}; {LEAST_WEB:g} mm of web must stand between two openings",
            )
        elif touch(first.outline, second.outline, needed):
            ringed, plain = (second, first) if second.ring else (first, second)
            yield f"{field_of(ringed)}.ring", f"meets {other if ringed is second else field_of(plain)} {centres}"
        else:
            continue
        reported.add((first.entry, second.entry))


def _flats(beam: Layout) -> Found:
    flats = [(hole, box) for hole in beam.holes for box in hole.flats]
    for hole, box in flats:
        field = f"{field_of(hole)}.reinforcement"
        room, side, x = beam.profile.room_beside(box.outline)
        if room < -ROUND_OFF:
            bottom, top = (y - beam.profile.at(x).underside for y in (box.bottom, box.top))
            yield field, f"runs into the {side} flange: a stiffener lies {bottom:g} to {top:g} mm above the underside"
        if _outside(beam, box.left, box.right):
            yield f"{field}.anchorage", f"takes a stiffener past the beam's end: x = {box.left:g} to {box.right:g} mm"
        for other in beam.holes:
            near = other.left < box.right + LEAST_WEB and box.left < other.right + LEAST_WEB
            beside = box.bottom > other.top - ROUND_OFF or box.top < other.bottom + ROUND_OFF
            if near and not beside and touch(box.outline, other.outline, LEAST_WEB):
                yield field, f"crosses the opening at x = {other.x:g} mm; shorten its anchorage"
    for (first, a), (second, b) in combinations(flats, 2):
        meet = a.left < b.right and b.left < a.right and a.bottom < b.top and b.bottom < a.top
        if meet and abs(a.level - b.level) > 0.5:
            yield f"{field_of(second)}.reinforcement", f"meets a stiffener of {field_of(first)} at another level"


def _supports(beam: Layout) -> Found:
    if len(beam.inner_supports) > MAX_SUPPORTS:
        yield "inner_supports", f"{len(beam.inner_supports)} supports exceed the limit of {MAX_SUPPORTS}"
        return
    outside = [(i, x) for i, x in enumerate(beam.inner_supports) if not 0 < x < beam.span]
    for i, x in outside:
        yield f"inner_supports.{i}", f"{x:g} mm is not between the outer supports, at 0 and {beam.span:g} mm"
    if beam.span < SHORTEST * beam.mean_depth:
        yield "span", f"{beam.span:g} mm is less than {SHORTEST:g} of the depth of {beam.mean_depth:g} mm"
    for left, right in pairwise(beam.supports) if beam.inner_supports and not outside else ():
        if right - left < beam.mean_depth:
            yield "inner_supports", f"the supports at {left:g} and {right:g} mm are closer than the beam is deep"


def _growth(beam: Layout) -> Found:
    """Something must be left for the load factor to multiply."""
    growing = beam.growing_loads
    if not beam.carried_loads and not beam.negligible_loads:
        yield (
            "loads",
            "at least one load is required"
            + (" that does not stand on a support" if beam.loads else ", for the load factor to multiply"),
        )
    elif not growing:
        yield "loads", "every load is constant, so the load factor multiplies nothing; leave held and stage off one"
    net: dict[tuple, float] = {}
    for load in growing:
        for key in ("value", "left", "right"):
            place = load.kind, load.extent(beam.ends), key
            net[place] = net.get(place, 0.0) + (getattr(load, key) or 0.0)
    if growing and not any(net.values()):
        yield "loads", "the variable loads cancel one another, so the load factor multiplies nothing"


def _settings(beam: Layout) -> Found:
    settings = beam.analysis
    if beam.imperfections and settings.states_imperfection:
        yield "imperfections", "cannot be given together with analysis.imperfection or analysis.imperfection_mode"
    heated = "temperature" if beam.temperature else "analysis.find" if settings.find != "load" else None
    if heated and (beam.steel.stainless or beam.steel.has_coupon):
        yield heated, "the law of EN 1993-1-2 is for carbon steel given by its f_y, not for stainless steel or a coupon"
    if settings.part == "web-post" and not beam.posts:
        yield "analysis.part", "the beam has no web post: that takes two openings side by side"
    elif settings.post is not None and settings.post >= len(beam.posts):
        yield "analysis.post", f"the beam has {len(beam.posts)} posts, numbered from 0, left to right"
    elif settings.part == "web-post":
        wanted = range(len(beam.posts)) if settings.post is None else [settings.post]
        if not any(map(beam.is_whole, wanted)):
            yield "analysis.post", "a notch or an end reaches this post; name another, or model the whole beam"


def _loads(beam: Layout) -> Found:
    if not beam.combinations:  # each of them is checked as a beam of its own
        yield from _growth(beam)
    elif beam.analysis.self_weight_factor is not None:
        yield "analysis.self_weight_factor", "cannot be given with combinations, each of which has its own"
    reach = f"the beam, which runs from {beam.ends[0]:g} to {beam.ends[1]:g} mm"
    for i, load in enumerate(beam.loads):
        for side, end_is in zip(("left", "right"), beam.fixity):
            if end_is == "fixed" and getattr(load, side):
                yield (
                    f"loads.{i}.{side}",
                    f"the {side} end is fixed, so a moment there would go straight into the support",
                )
        start, end = load.extent(beam.ends)
        if load.kind == "point" and _outside(beam, start, end):
            yield f"loads.{i}.x", f"{start:g} mm is outside {reach}"
        elif load.kind == "uniform" and (end - start < 10 - ROUND_OFF or _outside(beam, start, end)):
            yield f"loads.{i}", f"must cover 10 mm or more inside the span, not {start:g} to {end:g} mm"
    for i, brace in enumerate(beam.braces):
        if _outside(beam, brace.x, brace.x):
            yield f"braces.{i}.x", f"{brace.x:g} mm is outside {reach}"


def _stiffeners(beam: Layout) -> Found:
    placed = list[Plate]()
    for i, stiffener in enumerate(beam.stiffeners):
        plate, section = beam.stiffener_at(stiffener.x, stiffener.thickness), beam.profile.at(stiffener.x)
        if _outside(beam, stiffener.x, stiffener.x):
            yield f"stiffeners.{i}.x", f"{stiffener.x:g} mm is outside the span"
        elif obstacle := beam.clash(plate, placed):
            yield f"stiffeners.{i}", f"runs into {obstacle}"
        narrowest, web = plate.width, max(section.top.web_thickness, section.bottom.web_thickness)
        if stiffener.width and not web < stiffener.width <= narrowest + 0.05:
            yield f"stiffeners.{i}.width", f"must lie between the web's {web:g} mm and the flange's {narrowest:g} mm"
        placed.append(plate)


def _slab(beam: Layout) -> Found:
    slab, studs = beam.slab, beam.studs
    if slab is None or studs is None:
        if slab or studs:
            yield ("studs", "a slab needs studs") if slab else ("slab", "studs need a slab")
        return
    if slab.width < max(section.top.flange_width for section in beam.profile.sections) - ROUND_OFF:
        yield "slab.width", f"{slab.width:g} mm is narrower than the top flange"
    end = beam.ends[0]
    for i, gap in sorted(enumerate(slab.openings), key=lambda item: item[1].x):
        if gap.x - gap.length / 2 < end - ROUND_OFF or gap.x + gap.length / 2 > beam.ends[1] + ROUND_OFF:
            yield f"slab.openings.{i}", "leaves the span or overlaps another slab opening"
            return
        end = gap.x + gap.length / 2
    in_ribs = ", each in a rib of its own" if len(beam.stud_rows) < len(beam.stud_rows_in_slab) else ""
    pieces, rows = beam.slab_pieces, beam.stud_rows
    if not pieces:
        yield "slab.openings", "leave no slab"
    for start, end in pieces:
        if sum(start - ROUND_OFF <= x <= end + ROUND_OFF for x in rows) < 2:
            yield "studs", f"the slab from x = {start:g} to {end:g} mm needs at least two rows of studs{in_ribs}"


def _studs(beam: Layout) -> Found:
    slab, studs = beam.slab, beam.studs
    if slab is None or studs is None:
        return
    if not studs.resistance and not studs.points:
        height = studs.height_in(slab)
        if slab.deck_depth and not slab.rib_width:
            yield "slab.rib_width", "is required to find the resistance of studs in a deck (or give studs.resistance)"
        if height < max(3 * studs.diameter, slab.deck_depth + studs.diameter / 2) - ROUND_OFF:
            yield "studs.height", f"{height:g} mm is too short: it must be 3 diameters or more, and clear the deck"
    rows = studs.rows(beam.ends)
    if len(rows) > MAX_STUD_ROWS:
        yield "studs", f"{len(rows)} rows exceed the limit of {MAX_STUD_ROWS}"
    if rows and _outside(beam, rows[0], rows[-1]):
        yield "studs.positions", f"{rows[0 if rows[0] < beam.ends[0] else -1]:g} mm is outside the span"


# Each group leans on those before it.
_IN_TURN = (
    (plate_checks.of_ends,),
    (_supports, plate_checks.of_segments, plate_checks.of_notches),
    (_openings, _neighbours, _flats, _loads, _stiffeners, _slab, _studs, _settings, plate_checks.of_longitudinals),
    (plate_checks.of_broken_openings,),
    (plate_checks.of_edge,),
    (plate_checks.of_connections, gauge_checks.of_gauges, gauge_checks.of_measured_shapes),
)
