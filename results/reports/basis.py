"""The basis of a design, as a report states it: the section, the loads, and all that was assumed."""

from collections.abc import Iterator
from datetime import date
from importlib import metadata
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.history import slab_weight, steel_weight
from vierendeel.cases.reading.schema import Record
from vierendeel.cases.schema.loads import SELF_WEIGHT, Load
from vierendeel.results.display import Display

WHEN = {
    "steel": "on the bare steel",
    "construction": "during construction only",
    "held": "constant",
    "growing": "variable",
}


def section_name(beam: Beam) -> str:
    """Name the section and its grade, as in "UB457x191x67, S355"."""
    steel = beam.steel
    top, bottom = (part.section or steel.section for part in (steel.top, steel.bottom))
    if top == bottom:
        name = top or f"welded, {Display(beam.units)(beam.depth, 'mm')} deep"
    else:
        name = f"{top or 'plates'} over {bottom or 'plates'}"
    if beam.cut:
        name = f"{beam.cut.pattern}, cut from {name}"
    grades = dict.fromkeys(steel.grade_of(half, plate) for half in ("top", "bottom") for plate in ("flange", "web"))
    return ", ".join(filter(None, (name, *grades)))


def _size(beam: Beam, load: Load, show: Display) -> str:
    if load.kind == "end-moments":
        return f"{show(load.left or 0.0, 'N·mm')} and {show(load.right or 0.0, 'N·mm')} at the ends"
    if load.kind == "axial":
        return f"{show(abs(load.value), 'N')} of {'compression' if load.value > 0 else 'tension'}"
    upward = " upward" if load.value < 0 else ""
    if load.x is not None:
        return f"{show(abs(load.value), 'N')}{upward} at x = {show(load.x, 'mm', '.5g')}"
    size = show(abs(load.value), "N/mm", ".3g") + upward
    if load.pressure:
        size = f"{show(abs(load.pressure), 'pressure', '.3g')} × {show(beam.spacing, 'span', '.3g')} = {size}"
    start, end = load.extent(beam.ends)
    if (start, end) == beam.ends:
        return size
    return f"{size}, from x = {show.number(start, 'mm', '.5g')} to {show(end, 'mm', '.5g')}"


def load_rows(file: Beam) -> list[dict[str, str]]:
    """Return a row for each load, unfactored, with its factor in each combination."""
    show = Display(file.units)
    loads = [(load.case or "-", _size(file, load, show), WHEN[file.group_of(load)]) for load in file.loads]
    cases = [load.case for load in file.loads]
    if file.analysis.self_weight:
        when = WHEN["steel" if file.slab and not file.slab.propped else "held"]
        for name, own in (("slab", slab_weight(file)[:1]), ("steel", steel_weight(file))):
            loads[:0] = [(SELF_WEIGHT, f"{show(load.value, 'N/mm', '.3g')}, of the {name}", when) for load in own]
        cases[:0] = [SELF_WEIGHT] * (len(loads) - len(cases))
    rows = []
    for (case, size, when), own_case in zip(loads, cases):
        factors = {f"× in {each.name}": f"{each.factor_on(own_case):g}" for each in file.combinations}
        rows.append({"Case": case, "Load": size, "Acts": when} | factors)
    return rows


def _is_unstated(record: Record, *keys: str) -> bool:
    return not record.model_fields_set.intersection(keys)


def _of_steelwork(beam: Beam, show: Display) -> Iterator[str]:
    listed = {each.x for each in beam.stiffeners}
    added = [plate for plate in beam.plates if plate.x not in listed]
    for size in dict.fromkeys((plate.width, plate.thickness) for plate in added):
        places = ", ".join(
            show.number(plate.x, "mm", ".5g") for plate in added if (plate.width, plate.thickness) == size
        )
        yield (
            f"Stiffeners that the file does not have were added at x = {places} {show.unit('mm')}:"
            f" {show(size[0], 'mm')} wide overall and {show(size[1], 'mm')} thick. If the beam has none there, set"
            " auto_stiffeners = false."
        )
    if _is_unstated(beam, "lateral_restraint"):
        yield "The top flange has continuous lateral restraint" + (", before the slab acts too." if beam.slab else ".")
    if _is_unstated(beam, "fixity") and not beam.connections:
        yield "Both ends are pinned, and are restrained against twist."
    if _is_unstated(beam.steel, "E"):
        yield f"E is {show(beam.steel.E, 'MPa', '.5g')} in FE. Each code takes its own."
    if any(load.transverse and load.height is None for load in beam.loads):
        yield "A load with no stated height acts on the top."


def _of_openings(beam: Beam, show: Display) -> Iterator[str]:
    for opening in beam.openings:
        at = f"The opening at x = {show(opening.x, 'mm', '.5g')}"
        if opening.shape == "rectangular" and _is_unstated(opening, "corner_radius"):
            yield f"{at} has square corners."
        if _is_unstated(opening, "eccentricity"):
            yield f"{at} is centred on the depth."
    for number, hole in enumerate(beam.holes):
        entry = beam.opening_of(hole)
        if hole.reinforcement and entry and entry.reinforcement and entry.reinforcement.anchorage is None:
            anchorage = show(hole.reinforcement.anchorage, "mm")
            yield f"The stiffeners of opening {number + 1} run on for {anchorage} beyond it."
    if beam.plates or any(hole.added_area for hole in beam.holes):
        yield "Every stiffener has the yield strength of the web, and its welds develop that."


def _of_slab(beam: Beam, show: Display) -> Iterator[str]:
    slab, studs = beam.slab, beam.studs
    if not slab or not studs:
        return
    if _is_unstated(slab, "propped"):
        yield "The beam is propped until the slab acts."
    if _is_unstated(slab, "density"):
        yield f"The concrete weighs {slab.density:g} kg/m³."
    if slab.deck_depth and beam.analysis.self_weight:
        yield f"The slab is weighed with ribs that fill {slab.rib_share:.0%} of the deck, and without the sheeting."
    if _is_unstated(slab, "reinforcement", "bars"):
        yield f"The slab has a mesh of {slab.reinforcement:.1%} each way, at mid-depth."
    unstated = {
        "diameter": f"{show(studs.diameter, 'mm')} in diameter",
        "height": f"{show(studs.height_in(slab), 'mm')} high",
        "fu": f"of steel with f_u = {show(studs.fu, 'MPa', '.3g')}",
        "per_row": "one to a row",
    }
    if sizes := [words for key, words in unstated.items() if _is_unstated(studs, key)]:
        yield f"The studs are {', '.join(sizes)}."
    if not studs.resistance and not studs.points:
        yield "The resistance of a stud is by the code's formula."


def unstated_assumptions(beam: Beam) -> list[str]:
    """List what the answer rests on, and the file did not state."""
    show = Display(beam.units)
    found = [*_of_steelwork(beam, show), *_of_openings(beam, show), *_of_slab(beam, show)]
    if beam.is_altered:
        found.append(
            "The constant loads stay on, with no props, while the opening is cut. Its plates are welded on after."
        )
    return list(dict.fromkeys(found))


def head_of(file: Beam, project: str) -> dict[str, Any]:
    """Return what every report states before its answer."""
    return {
        "name": file.name,
        "section": section_name(file),
        "project": project,
        "today": date.today().isoformat(),
        "release": metadata.version("vierendeel"),
        "loads": load_rows(file),
        "unstated": unstated_assumptions(file),
    }
