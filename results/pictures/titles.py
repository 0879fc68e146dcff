"""A column of a study as the title of an axis: in words or symbols, with its unit."""

import re
from contextlib import suppress

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.keys import resolve
from vierendeel.results.compare.columns import UNIT_SUFFIXES
from vierendeel.results.pictures.style import plain

WORDS = {
    "slenderness": r"Slenderness $\bar\lambda$",
    "chi": r"$\chi$",
    "collapse_load_factor": "Load factor at collapse",
    "failure_load_factor": "Load factor at $l_o$/60",
    "net_failure_load_factor": "Load factor at $l_o$/60, net of slope",
    "net_failure_shear": "Shear at $l_o$/60, net of slope",
    "collapse_first_limit_load_factor": "Load factor at the first limit point",
    "collapse_greatest_load_factor": "Greatest load factor",
    "critical_load_factor": r"Critical load factor $\alpha_{cr}$",
    "collapse_shear": "Shear at collapse $V_u$",
    "failure_shear": "Shear at $l_o$/60",
    "critical_temperature": r"Critical temperature $\theta_{cr}$",
    "collapse_deflection": "Deflection at collapse",
    "span": "Span $L$",
    "depth": "Depth $H$",
    "flange_width": "Flange width $b_f$",
    "flange_thickness": "Flange thickness $t_f$",
    "web_thickness": "Web thickness $t_w$",
    "fy": "Yield strength $f_y$",
    "fy_web": "Yield strength $f_{yw}$",
    "fy_flange": "Yield strength $f_{yf}$",
    "fu": "Tensile strength $f_u$",
    "fc": "Concrete strength $f_c$",
    "E": "Modulus $E$",
    "x": "Position $x$",
    "opening_x": "Position of the opening $x$",
    "eccentricity": "Eccentricity $e$",
    "pitch": "Pitch $s$",
    "post_width": "Width of the post $s_o$",
    "value": "Load",
    "shape": "Shape",
    "V/V_rd": "Shear utilisation, FE / $V_{rd}$",
    "V_rd": "Shear resistance $V_{rd}$",
    "slab_shear_share": "Slab's share of the shear",
    "bottom_shear_share": "Bottom tee's share of the shear",
}
WORDS |= dict.fromkeys(("height", "diameter", "opening_height"), "Opening height $h_o$")
WORDS |= dict.fromkeys(("length", "opening_length"), "Opening length $l_o$")
OF_OPENINGS = "height", "diameter", "length"
SUFFIXES = UNIT_SUFFIXES | {"_mm2": "mm²"}


def _symbol(name: str) -> str:
    """As in h_o, ho or M_pl."""
    found = re.fullmatch(r"([A-Za-z])_?([a-z0-9]{1,2})|([A-Z]{1,2}|[a-z])", name.strip())
    return "" if not found else f"${found[3]}$" if found[3] else f"${found[1]}_{{{found[2]}}}$"


def _words(key: str) -> str:
    if key in WORDS:
        return WORDS[key]
    if "/" in key and all(symbols := list(map(_symbol, key.split("/")))):
        return "/".join(symbols)
    with suppress(InputError):
        path, over = resolve(key)
        *tables, name = path.split(".")
        if over:
            return f"{_words(path)}/{_symbol(over)}"
        if name in WORDS and (name not in OF_OPENINGS or tables[:1] in (["openings"], ["cut"])):
            half = [table for table in tables if table in ("top", "bottom")]
            number = [tables[1]] if tables[:1] == ["loads"] else []
            return " ".join((WORDS[name], *number)) + "".join(f", {each}" for each in half)
        key = " ".join(word for word in path.split(".") if not word.isdecimal() and word not in ("analysis", "steel"))
    words = key.replace(" ratio", " / FE") if key.endswith(" ratio") else key[:1].upper() + key[1:].replace("_", " ")
    return plain(words)


def titled(column: str, unit: str = "") -> str:
    suffix = next((suffix for suffix in SUFFIXES if column.endswith(suffix)), "")
    unit = plain(SUFFIXES.get(suffix, unit))
    words = _words(column.removesuffix(suffix))
    return f"{words}, {unit}" if unit else words
