"""Changing a beam by dotted keys, by short names, and by ratios such as "h_o/H"."""

import copy
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.paths import set_path, split_path
from vierendeel.cases.reading.schema import key_spelling
from vierendeel.cases.reading.units import to_base
from vierendeel.cases.steel import Steel

# Short names in ratios. Those of an opening mean the first one, and h_o is its height or its diameter.
NUMERATORS = {"l": "span", "h_o": "openings.0.height", "d_o": "openings.0.height", "l_o": "openings.0.length"}
NUMERATORS |= {"x": "openings.0.x", "e": "openings.0.eccentricity", "s": "openings.0.pitch"}
DENOMINATORS = {"h": "H", "l": "L", "h_o": "h_o", "d_o": "h_o", "b_f": "b_f"}  # in the order they are applied


def resolve(key: str) -> tuple[str, str]:
    """The dotted path that a key sets, and what its value is a ratio to, if anything."""
    name, slash, over = (part.strip() for part in key.partition("/"))
    if slash and key_spelling(over) not in DENOMINATORS:
        raise InputError([(key, f"a ratio is taken to H, L, h_o or b_f, not to '{over}'")])
    path, over = NUMERATORS.get(key_spelling(name), name), DENOMINATORS[key_spelling(over)] if slash else ""
    for prefix in ("", "steel.", "openings.0.", "slab.", "studs.") if "." not in path else ():
        with suppress(InputError):
            return ".".join(map(str, split_path(Beam, prefix + path))), over
    return ".".join(map(str, split_path(Beam, path))), over


def _opening(data: dict[str, Any], path: str) -> dict[str, Any]:
    """The opening that a path names, or else the first."""
    index = int(path.split(".")[1]) if path.startswith("openings.") else 0
    openings = data.get("openings") or []
    return openings[index] if index < len(openings) and isinstance(openings[index], dict) else {}


def _put(data: dict[str, Any], path: str, value: Any) -> None:
    """Set a value. A circular opening takes a height as its diameter and has no use for a length."""
    opening = _opening(data, path) if path.startswith("openings.") else {}
    if str(opening.get("shape", "")).strip().lower() == "circular":
        if path.endswith(".length"):
            return
        path = path.replace(".height", ".diameter")
    set_path(Beam, data, path, value)
    if path.endswith(".shape") and opening:
        size = opening.pop("diameter", None) or opening.pop("height", None)
        if str(value).strip().lower() == "circular":
            opening |= {"diameter": size, "length": None, "corner_radius": None}
        else:
            opening |= {"height": size, "length": opening.get("length") or size}


def _reference(data: dict[str, Any], path: str, over: str) -> float:
    if over in ("H", "b_f"):
        section = Steel(**data.get("steel", {})).resolved
        return section.depth if over == "H" else section.top.flange_width
    opening = _opening(data, path)
    value = data.get("span") if over == "L" else opening.get("diameter") or opening.get("height")
    if value is None:
        raise ValueError(f"is a ratio to {over}, which is not given")
    return to_base(value, "length")


def varied(base: Mapping[str, Any], changes: Mapping[str, Any]) -> Beam:
    """The base beam's data with changes made: shapes first, then plain values, then ratios."""
    data, order = copy.deepcopy(dict(base)), ["", *DENOMINATORS.values()]
    steps = [(key, *resolve(key), value) for key, value in changes.items()]
    for key, path, over, value in sorted(steps, key=lambda s: (order.index(s[2]), not s[1].endswith(".shape"))):
        try:
            _put(
                data,
                path,
                round(to_base(value, "ratio") * _reference(data, path, over), 6) if over else copy.deepcopy(value),
            )
        except InputError:
            raise
        except (ValueError, TypeError, AttributeError) as error:
            raise InputError([(key, str(error))]) from None
    return Beam(**data)
