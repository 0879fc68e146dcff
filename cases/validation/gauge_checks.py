"""Whether each gauge and each measured offset lies on the beam."""

from collections.abc import Iterator

from vierendeel.cases.geometry.outline import ROUND_OFF
from vierendeel.cases.reading.readings import name_key
from vierendeel.cases.schema.gauges import Gauge
from vierendeel.cases.schema.layout import Layout

Found = Iterator[tuple[str, str]]


def _on_web(beam: Layout, gauge: Gauge) -> Found:
    low, high = beam.section_at(gauge.x).web_faces
    y = beam.profile.at(gauge.x).middle if gauge.y is None else gauge.y
    if gauge.kind == "rotation" and gauge.y is None:
        return
    if not low - ROUND_OFF <= y <= high + ROUND_OFF:
        yield "y", f"{y:g} mm is off the web, which is from {low:.4g} to {high:.4g} mm above the underside of the steel"
    for hole in beam.holes:
        levels = hole.crossings(0, gauge.x) if hole.left < gauge.x < hole.right else []
        if levels and min(levels) + ROUND_OFF < y < max(levels) - ROUND_OFF:
            yield (
                "y",
                f"{y:g} mm lies in the opening at x = {hole.x:g} mm, which is from {min(levels):.4g} to"
                f" {max(levels):.4g} mm there",
            )


def _on_plate(beam: Layout, gauge: Gauge) -> Found:
    if gauge.plate == "slab" or gauge.kind == "slip":
        if not beam.slab or not any(start <= gauge.x <= end for start, end in beam.slab_pieces):
            yield "x" if beam.slab else "kind" if gauge.kind == "slip" else "on", "there is no slab at this gauge"
            return
        width = beam.slab.width
    else:
        half = gauge.plate.removesuffix("-flange")
        start, end = beam.flange_extent(half)
        if not start <= gauge.x <= end:
            yield "x", f"a notch has cut the {half} flange away there"
        width = beam.profile.at(gauge.x).tee(half).flange_width
    if abs(gauge.z or 0.0) > width / 2 + ROUND_OFF:
        yield "z", f"{gauge.z:g} mm is beyond the edge of the {gauge.plate}, {width / 2:.4g} mm from the web"


def of_gauges(beam: Layout) -> Found:
    names = [name_key(gauge.name) for gauge in beam.gauges]
    for i, gauge in enumerate(beam.gauges):
        if names[i] in names[:i]:
            yield f"gauges.{i}.name", f"'{gauge.name}' is taken; names must differ by more than case and spaces"
        if not beam.ends[0] <= gauge.x <= beam.ends[1]:
            yield f"gauges.{i}.x", f"{gauge.x:g} mm is off the beam, from {beam.ends[0]:g} to {beam.ends[1]:g} mm"
            continue
        found = _on_web(beam, gauge) if gauge.plate == "web" else _on_plate(beam, gauge)
        yield from ((f"gauges.{i}.{key}", cause) for key, cause in found)
    if beam.analysis.part == "web-post" and (beam.gauges or beam.test):
        yield "gauges" if beam.gauges else "test", 'need the whole beam, and analysis.part is "web-post"'
    if beam.test and beam.analysis.find != "load":
        yield "test", "gives readings against a rising load, so it cannot go with a critical temperature"


def of_measured_shapes(beam: Layout) -> Found:
    for i, shape in enumerate(beam.imperfections):
        for x, *across, _ in shape.points:
            if not beam.ends[0] - ROUND_OFF <= x <= beam.ends[1] + ROUND_OFF:
                yield f"imperfections.{i}.points", f"x = {x:g} mm is off the beam"
            elif across and shape.on == "web":
                section = beam.profile.at(x)
                if not section.underside <= across[0] <= section.top_face:
                    yield f"imperfections.{i}.points", f"y = {across[0]:g} mm is off the web; it is from the underside"
            elif across:
                width = beam.profile.at(x).tee(str(shape.on).removesuffix("-flange")).flange_width
                if abs(across[0]) > width / 2 + ROUND_OFF:
                    yield f"imperfections.{i}.points", f"z = {across[0]:g} mm is off the flange; it is from the web"
