"""The segments, notches, connections and longitudinal stiffeners of a beam, each in a phrase."""

from collections.abc import Iterator

from vierendeel.cases.beam import Beam
from vierendeel.cases.geometry.profile import Stretch
from vierendeel.cases.geometry.section import Section
from vierendeel.results.display import Display

_SIZES = {"flange_width": "flange width", "flange_thickness": "flange thickness", "web_thickness": "web thickness"}
_SIDES = {1: "one side", 2: "both sides"}
_STRENGTHS = {"fy_flange": "flange f_y", "fy_web": "web f_y"}


def _between(first: float, last: float, unit: str, show: Display) -> str:
    return (
        show(last, unit, ".5g") if first == last else f"{show.number(first, unit, '.5g')} to {show(last, unit, '.5g')}"
    )


def _differences(stretch: Stretch, base: Section, show: Display) -> Iterator[str]:
    first, last = stretch.first, stretch.last
    if {round(first.depth, 6), round(last.depth, 6)} != {round(base.depth, 6)}:
        yield f"depth {_between(round(first.depth, 6), round(last.depth, 6), 'mm', show)}"
    for key, name in (_SIZES | _STRENGTHS).items():
        sizes = {half: (getattr(first.tee(half), key), getattr(last.tee(half), key)) for half in ("top", "bottom")}
        changed = {half: own for half, own in sizes.items() if set(own) != {getattr(base.tee(half), key)}}
        alike = len(changed) == 2 and sizes["top"] == sizes["bottom"]
        for half, own in ({"": sizes["top"]} if alike else changed).items():
            yield f"{half} {name} {_between(*own, 'mm' if key in _SIZES else 'MPa', show)}".strip()


def _segments(beam: Beam, base: Section, show: Display) -> Iterator[str]:
    for stretch in beam.profile.stretches:
        if found := ", ".join(_differences(stretch, base, show)):
            yield f"{found} from x = {_between(stretch.start, stretch.end, 'mm', show)}"
    if beam.profile.varies(lambda section: section.depth):
        yield f"the {beam.level} level"


def plates_in_words(beam: Beam, show: Display) -> dict[str, list[str]]:
    """The segments are told by how they differ from the deepest section."""
    notches = [
        f"{each.flange} flange{'s' * (each.flange == 'both')} at the {each.end} end, {show(each.length, 'mm')} long and"
        f" {show(each.depth, 'mm')} deep" + f", with a radius of {show(each.radius, 'mm')}" * bool(each.radius)
        for each in beam.notches
    ]
    connections = [
        f"{each.kind.replace('-', ' ')} at the {'right' if each.x else 'left'} end,"
        f" {show(each.high - each.low, 'mm')} deep,"
        f" from {show(beam.profile.at(each.x).top_face - each.high, 'mm')} below the top"
        for each in beam.hangings
    ]
    longitudinals = [
        f"{show.number(each.width, 'mm')} × {show(each.thickness, 'mm')} on {_SIDES[each.sides]},"
        f" {show(each.below_top, 'mm')} below the top, from x = {_between(*each.extent(beam.ends), 'mm', show)}"
        for each in beam.longitudinal_stiffeners
    ]
    found = {"Segments": list(_segments(beam, beam.profile.deepest, show)), "Notches": notches}
    found |= {"Connections": connections, "Longitudinal stiffeners": longitudinals}
    return {name: phrases for name, phrases in found.items() if phrases}
