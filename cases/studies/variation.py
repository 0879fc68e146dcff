"""Changing a beam's data so that every change acts: what would have overridden it gives way."""

import copy
from collections.abc import Mapping
from functools import reduce
from graphlib import CycleError, TopologicalSorter
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.paths import set_path
from vierendeel.cases.reading.schema import key_spelling, keys_of
from vierendeel.cases.reading.units import to_base
from vierendeel.cases.schema.openings import Cut, sizes_of
from vierendeel.cases.schema.steel import Steel
from vierendeel.cases.studies.aims import aimed
from vierendeel.cases.studies.keys import AIMS, resolve

Data = dict[str, Any]
PLATES = ("flange_width", "flange_thickness", "web_thickness", "root_radius")
STRENGTHS = ("fy", "fy_flange", "fy_web")
GRADES = ("grade", "grade_flange", "grade_web")
# What a new value makes out of date
DISPLACES = {
    "studs.spacing": ["studs.positions"],
    "studs.first": ["studs.positions"],
    "studs.positions": ["studs.spacing", "studs.first"],
}
DISPLACES |= {"steel.ultimate_ratio": ["steel.fu"]}
DISPLACES |= {
    f"steel.{part}fy": [f"steel.{part}{key}" for key in STRENGTHS[1:] + GRADES[1:]] for part in ("", "top.", "bottom.")
}
DISPLACES |= {
    key: ["studs.resistance"] for key in ("studs.diameter", "studs.height", "studs.fu", "slab.deck_orientation")
}


class Change(NamedTuple):
    key: str
    path: str
    over: str
    value: Any


def _table(data: Data, path: str) -> Data:
    """The table that holds a path's last key; an empty one if there is none."""
    found: Any = data
    for step in path.split(".")[:-1]:
        listed = isinstance(found, list) and step.isdecimal() and int(step) < len(found)
        found = found[int(step)] if listed else found.get(step) if isinstance(found, dict) else None
    return found if isinstance(found, dict) else {}


def _drop(table: Data, *keys: str) -> None:
    for key in keys:
        table.pop(key, None)


def _clear_steel(data: Data, path: str, value: Any) -> None:
    """The halves of a section have the last word, and stated plates have it over a name."""
    table, key = _table(data, path), path.rpartition(".")[2]
    halves = [table[name] for name in ("top", "bottom") if isinstance(table.get(name), dict)]
    if key == "section" and not table.get("section"):
        _drop(table, *PLATES, *(("depth", "parent_depth") if path == "steel.section" else ()))
    if key == "depth" and len(halves) == 2 and all(half.get("depth") for half in halves):
        top, bottom = (to_base(half.pop("depth"), "length") for half in halves)
        halves[0]["depth"] = to_base(value, "length") * top / (top + bottom)
    for half in halves:
        if key == "section":
            _drop(half, "section", "depth", *PLATES)
        elif key in (*PLATES, *STRENGTHS):
            _drop(half, *(STRENGTHS + GRADES if key == "fy" else [key.replace("fy", "grade")]))
            half[key] = value


def _shape(value: Any) -> str:
    return key_spelling(value).rstrip(".")


def _reshape(opening: Data, shape: str) -> None:
    """Keep the overall size, and give the new shape the keys that it takes."""
    height = opening.pop("diameter", None) or opening.pop("height", None)
    length = opening.pop("length", None) or height
    sizes = {"diameter": height, "height": height, "length": length, "points": opening.pop("points", None)}
    sizes["flat"] = opening.pop("flat", None) or (length and to_base(length, "length") / 2)
    _drop(opening, *["corner_radius"] * (shape != "rectangular"))
    opening |= {key: sizes[key] for key in sizes_of(shape)}


def _put(data: Data, path: str, value: Any) -> None:
    """Set a value. A circular opening takes a height as its diameter and has no use for a length."""
    table, key = _table(data, path), path.rpartition(".")[2]
    if path.startswith("openings.") and _shape(table.get("shape")) == "circular":
        if key == "length":
            return
        path = path.replace(".height", ".diameter")
    if path == "cut.height" and _shape(table.get("pattern")) == "cellular":
        path = "cut.diameter"
    if path.startswith("steel.") and value is not None:
        _clear_steel(data, path, value)
    if path.startswith("steel.") or table.get(key) != value:
        for other in DISPLACES.get(path, ()):
            _drop(_table(data, other), other.rpartition(".")[2])
    set_path(Beam, data, path, value)
    if key == "shape" and table:
        _reshape(table, _shape(value))


def _reference(data: Data, path: str, over: str) -> float:
    if over in ("H", "b_f"):
        section = Steel(**data.get("steel", {})).resolved
        gain = Cut(**data["cut"]).gain(section.depth) if data.get("cut") and not path.startswith("cut.") else 0.0
        return section.depth + gain if over == "H" else section.top.flange_width
    own = ".".join(path.split(".")[:2]) if path.startswith("openings.") else "openings.0"
    opening = _table(data, f"{own}.x") or _table(data, "cut.pitch")
    value = data.get("span") if over == "L" else opening.get("diameter") or opening.get("height")
    if value is None:
        raise ValueError(f"is a ratio to {over}, which is not given")
    return to_base(value, "length")


def _sets(path: str) -> str:
    """Which of the references a path changes."""
    key = path.rpartition(".")[2]
    if path.startswith(("openings.", "cut.")):
        return "h_o" if key in ("height", "diameter") else ""
    return "L" if path == "span" else {"depth": "H", "flange_width": "b_f"}.get(key, "") * path.startswith("steel.")


def _on_cut(change: Change) -> Change:
    """Where a `[cut]` makes all the openings, the symbols of an opening mean those."""
    if not change.path.startswith("openings.") or change.key.lower().startswith("openings"):
        return change
    key = change.path.rpartition(".")[2]
    if key not in ("height", "diameter", "flat", "pitch", "filled"):
        raise InputError([(change.key, f"a [cut] has no {key}; its keys are {', '.join(keys_of(Cut))}")])
    if change.over == "H":
        cause = f"would change H, as the cut sets the depth. cut.{key}/H is a ratio to the parent's depth"
        raise InputError([(change.key, cause)])
    return change._replace(path=f"cut.{key}")


def _in_order(changes: Mapping[str, Any], only_cut: bool) -> list[Change]:
    """Plain values from the general to the particular, then each ratio after those that set its reference."""

    def rank(change: Change) -> tuple[bool, int, bool, bool]:
        key = change.path.rpartition(".")[2]
        displacing = change.path in DISPLACES
        return key != "shape", change.path.count("."), key != "section", not displacing

    stated = [Change(key, *resolve(key, value), value) for key, value in changes.items()]
    every = {change.path: change for change in (map(_on_cut, stated) if only_cut else stated)}
    plain, ratios = ([change for change in every.values() if bool(change.over) == kind] for kind in (False, True))
    before = {a.path: [b.path for b in ratios if _sets(b.path) == a.over and b is not a] for a in ratios}
    try:
        return sorted(plain, key=rank) + [every[path] for path in TopologicalSorter(before).static_order()]
    except CycleError as error:
        keys = " and ".join(dict.fromkeys(every[path].key for path in error.args[1]))
        raise InputError([(keys, "are ratios to one another; give one of them as a length")]) from None


def _aim(beam: Beam, aim: tuple[str, Any]) -> Beam:
    try:
        return aimed(beam, resolve(aim[0])[0], aim[1])
    except InputError:
        raise
    except (ValueError, TypeError) as error:
        raise InputError([(aim[0], str(error))]) from None


def varied(base: Mapping[str, Any], changes: Mapping[str, Any]) -> Beam:
    """The beam that the base's data make once they are changed. The key "combination" chooses one of the base's."""
    data, changes = copy.deepcopy(dict(base)), dict(changes)
    combination = changes.pop("combination", None)
    aims = {key: value for key, value in changes.items() if resolve(key)[0] in AIMS.values()}
    others = {key: value for key, value in changes.items() if key not in aims}
    for key, path, over, value in _in_order(others, bool(data.get("cut") and not data.get("openings"))):
        try:
            size = round(to_base(value, "ratio") * _reference(data, path, over), 6) if over else copy.deepcopy(value)
            _put(data, path, size)
        except InputError:
            raise
        except (ValueError, TypeError, AttributeError) as error:
            raise InputError([(key, str(error))]) from None
    beam = Beam(**data) if combination is None else Beam(**data).under(combination)
    return reduce(_aim, sorted(aims.items(), key=lambda aim: resolve(aim[0])[0] != "slenderness"), beam)


def substance(beam: Beam) -> str:
    """What a beam is, however its file puts it."""
    steel, studs = beam.steel, beam.studs
    placed = {"steel", "segments", "level", "cut", "openings", "studs", "stiffeners"}
    rest = beam.model_dump(exclude={"name", "source", "inferred", "gauges", "test"} | placed)
    metal = (
        [each[:4] for each in beam.profile.stretches],
        beam.parent_depth,
        steel.E,
        steel.poisson,
        beam.laws,
        beam.plates,
    )
    connection = studs and (
        studs.model_dump(exclude={"spacing", "first", "positions", "fu", "file_notes"}),
        beam.stud_rows,
    )
    late = [(each.is_late, each.has_late_flats, each.has_late_ring) for each in beam.openings if beam.is_altered]
    return repr((rest, metal, beam.holes, late, connection, beam.stud_resistance))
