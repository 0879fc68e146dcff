"""The keys of a study: dotted paths, bare field names, the usual symbols, and ratios such as "h_o/H"."""

import re
from contextlib import suppress
from functools import lru_cache

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.paths import split_path
from vierendeel.cases.reading.units import UNITS, number_and_unit, unit_key

# Symbols are compared without case or underscores. Those of an opening mean the first one.
SYMBOLS = {"l": "span", "h": "steel.depth", "bf": "steel.flange_width", "tf": "steel.flange_thickness"}
SYMBOLS |= {"tw": "steel.web_thickness", "fy": "steel.fy", "fyw": "steel.fy_web", "fyf": "steel.fy_flange"}
SYMBOLS |= dict.fromkeys(("ho", "h0", "do", "d0"), "openings.0.height") | {"x": "openings.0.x", "s": "openings.0.pitch"}
SYMBOLS |= dict.fromkeys(("lo", "l0", "ao"), "openings.0.length") | dict.fromkeys(
    ("e", "eo"), "openings.0.eccentricity"
)
SYMBOLS |= dict.fromkeys(("fc", "fck", "f'c"), "slab.fc") | {"hc": "slab.thickness", "hp": "slab.deck_depth"}
SYMBOLS |= {"reinforcement": "slab.reinforcement", "curve": "studs.curve", "fu": "studs.fu"}  # two tables have these
SYMBOLS |= {"spacing": "studs.spacing", "beamspacing": "spacing"}
AIMS = {"slenderness": "slenderness", "m/v": "M/V", "m/vh": "M/VH", "m/(vh)": "M/VH"}  # see `aims`
DENOMINATORS = {"h": "H", "l": "L", "bf": "b_f"} | dict.fromkeys(("ho", "h0", "do", "d0"), "h_o")


def _symbol(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.lower())


def _is_modulus(name: str, value: object) -> bool:
    """E is the modulus and e the eccentricity, unless a unit says otherwise."""
    with suppress(ValueError):
        if unit := number_and_unit(value)[1]:
            return unit_key(unit) in UNITS["stress"]
    return name == "E"


@lru_cache(maxsize=1024)
def _path(name: str) -> str:
    path = SYMBOLS.get(_symbol(name), name)
    for prefix in ("", "steel.", "openings.0.", "slab.", "studs.", "analysis.") if "." not in path else ():
        with suppress(InputError):
            return ".".join(map(str, split_path(Beam, prefix + path)))
    return ".".join(map(str, split_path(Beam, path)))


def resolve(key: str, value: object = None) -> tuple[str, str]:
    """The dotted path that a key sets, and what its value is a ratio to, if anything. An aim is its own path."""
    if _symbol(key) in AIMS:
        return AIMS[_symbol(key)], ""
    name, slash, over = (part.strip() for part in key.partition("/"))
    if slash and _symbol(over) not in DENOMINATORS:
        raise InputError([(key, f"a ratio is taken to H, L, h_o or b_f, not to '{over}'")])
    if name in ("e", "E") and not slash and _is_modulus(name, value):
        return "steel.E", ""
    return _path(name), DENOMINATORS[_symbol(over)] if slash else ""
