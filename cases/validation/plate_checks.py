"""Checks that segments, notches, connections and longitudinal stiffeners fit the beam and one another."""

from collections.abc import Iterator
from itertools import combinations, pairwise, product

from vierendeel.cases.geometry import side_view
from vierendeel.cases.geometry.outline import LEAST_WEB, ROUND_OFF, Hole, Point, touch
from vierendeel.cases.geometry.profile import SAME, depth_step
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.schema.beam_ends import Cope
from vierendeel.cases.schema.layout import Layout
from vierendeel.cases.schema.segments import SLIVER

Found = Iterator[tuple[str, str]]
SIDES = ("left", "right")
LEAST_LEFT = 0.1  # of the depth: the web that a notch must leave, and that a connection must hold
LEAST_INSIDE = 0.1  # of its length, of an opening that an end cuts
OVERSHOOT = 0.5  # mm, by which a connection may pass the steel


def field_of(hole: Hole) -> str:
    return "cut" if hole.entry < 0 else f"openings.{hole.entry}"


def _repeated(beam: Layout, side: str) -> Found:
    connections = [f"connections.{i}" for i, each in enumerate(beam.connections) if each.end == side]
    yield from ((field, f"the {side} end has {connections[0]} already") for field in connections[1:])
    notches = [(i, each.flange) for i, each in enumerate(beam.notches) if each.end == side]
    for (i, first), (j, second) in combinations(notches, 2):
        if first == second or "both" in (first, second):
            yield f"notches.{j}", f"overlaps notches.{i}, at the {side} end"


def _of_end(beam: Layout, side: str, fixity: str) -> Found:
    connections = [f"connections.{i}" for i, each in enumerate(beam.connections) if each.end == side]
    notches = {f"notches.{i}": each.flange for i, each in enumerate(beam.notches) if each.end == side}
    needs_flanges = {
        "is fixed": fixity == "fixed",
        "carries an end moment": any(getattr(load, side) for load in beam.loads),
        "has its warping fixed": beam.end_warping == "fixed" and fixity != "free",
    }
    for cause in filter(needs_flanges.get, needs_flanges):
        yield from ((field, f"the {side} end {cause}, which takes both flanges") for field in (*connections, *notches))
    if fixity == "free":
        yield from ((field, f"the {side} end is free, so it has no support") for field in connections)
    for field, flange in notches.items():
        if flange != "top" and fixity == "pinned" and not connections:
            yield field, f"leaves the {side} end unsupported: it has no flange to stand on, so give it a connection"
        if any(load.kind == "axial" for load in beam.loads):
            yield field, "cannot be given with an axial load, which acts on the whole section at each end"


def of_ends(beam: Layout) -> Found:
    """What each end is, before any of it is placed."""
    if "free" in beam.fixity and "fixed" not in beam.fixity:
        yield "ends", "a free end needs a fixed one opposite it, or the beam is unsupported; else give an overhang"
    elif "free" in beam.fixity and beam.inner_supports:
        yield "inner_supports", "a cantilever has none; end the span at the last support, and give an overhang"
    for side, fixity, overhang in zip(SIDES, beam.fixity, beam.overhang):
        if fixity == "free" and overhang:
            yield "overhang", f"the {side} end is free, so the span runs to its tip"
        yield from _repeated(beam, side)
        yield from _of_end(beam, side, fixity)


def of_segments(beam: Layout) -> Found:
    if beam.slab and beam.profile.varies(lambda section: section.top_face):
        yield "level", f'is "{beam.level}", but a slab needs the top of the steel to be level'


def _steps_near(beam: Layout, x: float) -> list[float]:
    return [
        at for at in beam.profile.joints if abs(at - x) < SLIVER * beam.mean_depth and len(beam.profile.sides(at)) > 1
    ]


def _cope(beam: Layout, cope: Cope) -> Found:
    field, end = f"notches.{cope.entry}", beam.ends[cope.outwards > 0]
    if not 0 < cope.x < beam.span or any(cope.covers(x) for x in beam.inner_supports):
        yield f"{field}.length", f"takes the notch to x = {cope.x:g} mm, past the next support"
        return
    for section in [*beam.profile.over(*sorted((end, cope.x))), *beam.profile.sides(cope.x)]:
        floor, ceiling = section.web_faces
        into_web = ceiling - cope.y if cope.half == "top" else cope.y - floor
        if into_web < LEAST_WEB - ROUND_OFF:
            thickness = section.tee(cope.half).flange_thickness
            yield (
                f"{field}.depth",
                f"must pass the {cope.half} flange, {thickness:g} mm thick, by {LEAST_WEB:g} mm or more",
            )
        elif into_web < cope.radius - ROUND_OFF:
            yield f"{field}.radius", f"exceeds the {into_web:g} mm by which the notch passes the {cope.half} flange"
        others = [each.y for each in beam.copes if each.outwards == cope.outwards and each.half != cope.half]
        left = cope.y - max([floor, *others]) if cope.half == "top" else min([ceiling, *others]) - cope.y
        if left < LEAST_LEFT * section.depth:
            yield f"{field}.depth", f"leaves {max(left, 0):g} mm of web, under {LEAST_LEFT:g} of the section's depth"
    for x in _steps_near(beam, cope.x):
        yield f"{field}.length", f"leaves a sliver between x = {cope.x:g} mm and the step at {x:g} mm"


def of_notches(beam: Layout) -> Found:
    for cope in beam.copes:
        yield from _cope(beam, cope)
    for first, second in combinations(beam.copes, 2):
        left, right = sorted((first, second), key=lambda cope: cope.outwards)
        if left.outwards != right.outwards and right.x - left.x < beam.mean_depth / 2:
            yield f"notches.{second.entry}.length", f"runs into notches.{first.entry}, or within half a depth of it"


def _near_misses(beam: Layout, hole: Hole) -> Iterator[str]:
    """What it comes too near to, without cutting it."""
    near = LEAST_WEB - ROUND_OFF
    for x in {*beam.ends, *(each.x for each in beam.hangings)}:
        if 0 < max(hole.left - x, x - hole.right) < near:
            yield f"the {'end' if x in beam.ends else 'connection'} at x = {x:g} mm"
    for cope in beam.copes:
        if touch(hole.outline, cope.outline, near) and not touch(hole.outline, cope.outline, ROUND_OFF):
            yield f"notches.{cope.entry}"


def of_broken_openings(beam: Layout) -> Found:
    for hole in beam.broken_holes:
        for other in _near_misses(beam, hole):
            yield field_of(hole), f"leaves a sliver of web, under {LEAST_WEB:g} mm wide, between it and {other}"
        if hole.ring or hole.reinforcement:
            key = "ring" if hole.ring else "reinforcement"
            yield f"{field_of(hole)}.{key}", f"cannot be given: an end or a notch cuts the opening at x = {hole.x:g} mm"
        if min(hole.right - beam.ends[0], beam.ends[1] - hole.left) < LEAST_INSIDE * hole.length:
            extent = f"x = {hole.left:g} to {hole.right:g} mm, the beam from {beam.ends[0]:g} to {beam.ends[1]:g} mm"
            yield field_of(hole), f"leaves the span: it runs from {extent}"
    for cope, hole in product(beam.copes, beam.holes):
        if hole.ring and touch(hole.outline, cope.outline, LEAST_WEB + hole.ring.thickness / 2):
            yield f"{field_of(hole)}.ring", f"runs into notches.{cope.entry}"
        if any(touch(flat.outline, cope.outline, LEAST_WEB) for flat in hole.flats):
            yield f"{field_of(hole)}.reinforcement", f"runs into notches.{cope.entry}; shorten its anchorage"


def of_edge(beam: Layout) -> Found:
    """What the openings that break the web's edge leave of it."""
    if not beam.broken_holes:
        return

    def nearest(x: float) -> str:
        return field_of(min(beam.broken_holes, key=lambda hole: abs(hole.x - x)))

    region = side_view.steel_region(beam)
    for piece in sorted(region.pieces(), key=lambda piece: max(piece)[0] - min(piece)[0])[:-1]:
        x = (min(piece)[0] + max(piece)[0]) / 2
        yield nearest(x), f"cuts a piece of the beam loose, at x = {x:.0f} mm"
    for x in (x for x in beam.ends if not region.spans(x)):
        yield nearest(x), f"and the notches leave nothing of the beam at x = {x:g} mm"
    for x, y in region.slivers(LEAST_WEB):
        if any(hole.left - LEAST_WEB <= x <= hole.right + LEAST_WEB for hole in beam.broken_holes):
            place = f"x = {x:.0f} mm, {y - beam.profile.at(x).underside:.0f} mm above the underside"
            yield nearest(x), f"leaves a sliver of web, under {LEAST_WEB:g} mm wide, at {place}"


def of_connections(beam: Layout) -> Found:
    for each in beam.hangings:
        field, whole, left = f"connections.{each.entry}", beam.profile.at(each.x), beam.section_at(each.x)
        if each.low < left.underside - OVERSHOOT or each.high > left.top_face + OVERSHOOT or each.high <= each.low:
            own, steel = (
                f"{whole.top_face - high:g} to {whole.top_face - low:g} mm"
                for low, high in ((each.low, each.high), (left.underside, left.top_face))
            )
            yield field, f"runs from {own} below the top, but at x = {each.x:g} mm there is steel only from {steel}"
            continue
        held = sum(high - low for low, high in side_view.held_by(beam, each))
        if held < LEAST_LEFT * whole.depth:
            cause = f"it holds {held:.3g} mm of web at x = {each.x:g} mm, under {LEAST_LEFT:g} of the depth"
            yield field, f"leaves the beam unsupported: {cause}"


def of_longitudinals(beam: Layout) -> Found:
    placed: dict[str, tuple[Point, ...]] = {}
    for i, each in enumerate(beam.longitudinal_stiffeners):
        field, (start, end) = f"longitudinal_stiffeners.{i}", each.extent(beam.ends)
        if start < beam.ends[0] - ROUND_OFF or end > beam.ends[1] + ROUND_OFF or end - start < beam.mean_depth / 4:
            cause = (
                f"must lie on the beam and be a quarter of its depth long, but runs from x = {start:g} to {end:g} mm"
            )
            yield field, cause
            continue
        top = beam.profile.line(lambda section: section.top_face, start, end)
        if steps := [a[0] for a, b in pairwise(top) if abs(a[0] - b[0]) < SAME < abs(a[1] - b[1])]:
            yield field, f"crosses the step in the top of the steel at x = {steps[0]:g} mm"
            continue
        outline = each.outline(beam.profile, beam.ends)
        room, side, x = beam.profile.room_beside(outline)
        if room < LEAST_WEB:
            yield f"{field}.below_top", f"takes the stiffener into the {side} flange at x = {x:g} mm"
        obstacles = {f"the opening at x = {hole.x:g} mm": hole.outline for hole in beam.holes}
        obstacles |= {
            f"the {'upper' if box.level > hole.y else 'lower'} stiffener at x = {hole.x:g} mm": box.outline
            for hole in beam.holes
            for box in hole.flats
        }
        obstacles |= {f"the {cope.half} notch that ends at x = {cope.x:g} mm": cope.outline for cope in beam.copes}
        lining = max((hole.ring.thickness / 2 for hole in beam.holes if hole.ring), default=0.0)
        for name, other in (obstacles | placed).items():
            if touch(outline, other, LEAST_WEB + lining):
                yield field, f"runs into {name}"
        placed[field] = outline


def refuse_in_plane(beam: Layout) -> None:
    """What plane stress cannot model."""
    for before, after in pairwise(beam.profile.stretches):
        if any(depth_step(before.last, after.first, half) for half in ("top", "bottom")):
            cause = f"the plate that closes the step in depth at x = {after.start:g} mm stands out of the plane"
            raise InputError([("model", f"{cause}, so use the shell model")])
    for plate in beam.plates:
        if any(hole.left < plate.x < hole.right for hole in beam.holes):
            cause = f"the stiffener at x = {plate.x:g} mm spans an opening, where it bends out of its own plane"
            raise InputError([("model", f"{cause}, so use the shell model")])
