"""Columns of numbers as a logger or a testing machine saves them: under titles, with units, in any dialect."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from datetime import datetime, time
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from vierendeel.cases.reading import sheets
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.sheets import Row
from vierendeel.cases.reading.text import narrow
from vierendeel.cases.reading.units import UNITS, unit_key

if TYPE_CHECKING:
    import numpy as np

MAX_BYTES = 100_000_000
MAX_ROWS = 500_000
HEADER_WITHIN = 200  # rows
UNITS_WITHIN = 3  # rows below the header
LOGGER_TABLE = sheets.TableFormat(MAX_BYTES, 10 * MAX_BYTES, HEADER_WITHIN, delimiters=";\t,|" + sheets.SPACES)
MICRO = ("με", "ue", "μe", "ustrain", "μstrain", "microstrain", "μm/m", "um/m", "μst", "ust", "με", "µin/in", "uin/in")
SCALES: dict[str, Mapping[str, float]] = {
    **{name: UNITS[name] for name in ("force", "length", "stress")},
    "strain": dict.fromkeys(MICRO, 1e-6)
    | {"%": 0.01, "‰": 1e-3, "mm/m": 1e-3}
    | dict.fromkeys(("-", "1", "strain", "ε", "mm/mm", "m/m", "in/in"), 1.0),
    "angle": {"rad": 1.0, "mrad": 1e-3} | dict.fromkeys(("deg", "degree", "degrees", "°"), math.pi / 180),
}
EXAMPLES = {"force": "kN", "length": "mm", "stress": "MPa", "strain": "microstrain", "angle": "mrad"}
_MISSING = re.compile(r"(nan|#?n/?a|null|none|-+|—|–|#[a-z/0]+[!?]|[+-]?(over\w*|ovl|inf\w*)|\*+)?", re.IGNORECASE)
_SUMMARY = re.compile(r"\W*(grand )?((sub)?totals?|sum|summe|mean|average|avg|m(ax|in)(imum)?|peak|count)\b", re.I)
_QUALIFIER = re.compile(r"true|eng(ineering|\.)?|log(arithmic|\.)?|wahre?", re.IGNORECASE)  # in brackets, but no unit
_CLOCK = re.compile(r"(elapsed|scan|sample|index|record|time|zeit|temps|t$|no$|date)", re.IGNORECASE)


class Heading(NamedTuple):
    name: str
    unit: str


def _unit_key(unit: str) -> str:
    return unit_key(unicodedata.normalize("NFKC", unit).strip(" ()[]"))


def _is_unit(text: str) -> bool:
    return any(_unit_key(text) in scales for scales in SCALES.values())


def _text(cell: Any) -> str:
    return "" if cell is None else " ".join(narrow(str(cell)).split())


def heading_of(cell: Any) -> Heading:
    """As in "Load (kN)", "Load [kN]", "Load / kN" or "load_kN"."""
    text = _text(cell).strip("#*: ")
    if found := re.fullmatch(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]", text):
        if _QUALIFIER.fullmatch(found[2]):
            return Heading(text, "")
        return Heading(found[1], found[2])
    for mark in re.finditer(r"[\s,_/]+", text):
        if _is_unit(unit := text[mark.end() :]) and not unit.isdecimal():
            return Heading(text[: mark.start()].removesuffix(" in"), unit)
    return Heading(text, "")


def name_key(name: str) -> str:
    """The form in which names are compared."""
    return re.sub(r"[\s_]+", "", unicodedata.normalize("NFKC", name).casefold())


def is_named(cell: Any, name: str) -> bool:
    """Whether a heading has this name. Either may carry a unit."""
    own = {name_key(_text(cell)), name_key(heading_of(cell).name)} - {""}
    return bool(own & {name_key(name), name_key(heading_of(name).name) if "(" in name or "[" in name else ""})


def _looks_numeric(cell: Any) -> bool:
    return isinstance(cell, int | float) or bool(re.fullmatch(r"[(']?[+−-]?[\d.,' ]*\d[\d.,eE+ -]*[%)]?", _text(cell)))


def _find_header(top: list[Row], is_wanted: Callable[[Any], bool]) -> int | None:
    """The last row before the numbers that holds a wanted heading. A title may hold the same word."""
    found = None
    for number, row in enumerate(top):
        if any(isinstance(cell, str) and is_wanted(cell) for cell in row) and not any(map(_looks_numeric, row)):
            found = number
        elif found is not None and sum(map(_looks_numeric, row)) >= min(len(top[found]), 2):
            break
    return found


def _fitness(top: list[Row], is_wanted: Callable[[Any], bool]) -> tuple[bool, bool, int]:
    """How well a delimiter fits: whether it finds the header, whether it parts it, and how many numbers lie below."""
    header = _find_header(top, is_wanted)
    if header is None:
        return False, False, 0
    return True, len(top[header]) > 1, sum(_looks_numeric(cell) for row in top[header + 1 :] for cell in row)


def _tables(path: Path, is_wanted: Callable[[Any], bool]) -> Iterator[list[Row]]:
    """Each visible sheet of a workbook, or the one table of a text file. One that is too long is cut short."""
    most_rows = HEADER_WITHIN + MAX_ROWS + 1
    if sheets.is_workbook(path):
        yield from sheets.stored_sheets(path, LOGGER_TABLE, most_rows)
    else:
        _, rows = sheets.delimited(path, LOGGER_TABLE, lambda top: _fitness(top, is_wanted))
        yield list(islice(rows, most_rows))


class Readings:
    """A table whose header holds a cell that `is_wanted`. If there is none, the error says that it lacks `wanted`."""

    def __init__(self, path: Path, is_wanted: Callable[[Any], bool], wanted: str) -> None:
        if path.suffix.lower() in (".xls", ".ods"):
            raise InputError("is in a format that cannot be read; save it as .xlsx or as CSV")
        tables = []
        for rows in _tables(path, is_wanted):
            if (header := _find_header(rows[:HEADER_WITHIN], is_wanted)) is not None:
                tables.append((rows, header))
        if not tables:
            raise InputError(f"has no column {wanted} in its first {HEADER_WITHIN} rows")
        if len(tables) > 1:
            raise InputError(f"has a column {wanted} on {len(tables)} sheets; leave it on one")
        rows, header = tables[0]
        below = rows[header + 1 :]
        if len(below) > MAX_ROWS:
            raise InputError(f"has more than the limit of {MAX_ROWS:,} rows; save every second or tenth")
        self.header = rows[header]
        self.titles = " ".join(_text(cell) for row in rows[:header] for cell in row)  # all that stands above it
        self._in_workbook = sheets.is_workbook(path)
        first = next((i for i, row in enumerate(below) if any(map(_looks_numeric, row))), len(below))
        self._unit_rows = below[: min(first, UNITS_WITHIN)]
        self._rows = self._data(list(enumerate(below, start=header + 2))[first:])

    def _data(self, rows: list[tuple[int, Row]]) -> list[tuple[int, Row]]:
        """Without blank rows, remarks, totals and repeated headings."""
        kept, width = [], len(self.header)
        for line, row in rows:
            filled = [cell for cell in row if cell is not None and cell != ""]
            words = (cell for cell in filled if isinstance(cell, str) and cell.lstrip()[:1].isalpha())
            if not any(map(_looks_numeric, filled)) or any(_SUMMARY.match(cell) for cell in words):
                continue
            if any(_text(cell) for cell in row[width:]) and not self._in_workbook:
                cause = "more cells than the headings. If its commas are decimal, part the columns with semicolons"
                raise InputError(f"line {line} has {cause}")
            kept.append((line, row))
        if len(kept) > 1 and len(kept[-1][1]) < len(kept[-2][1]) and not self._in_workbook:
            kept.pop()  # the logger was stopped in the middle of a line
        return kept

    def find(self, is_wanted: Callable[[Any], bool]) -> list[int]:
        return [i for i, cell in enumerate(self.header) if cell is not None and is_wanted(cell)]

    def title(self, column: int) -> str:
        return _text(self.header[column])

    def scale(self, column: int, dimension: str) -> float | None:
        """What takes the column to N, mm, MPa, plain strain or radians. None if it has no unit."""
        below = (_text(row[column]) for row in self._unit_rows if column < len(row))
        stated = heading_of(self.header[column]).unit
        for unit in (stated, *below):
            if _unit_key(unit) in SCALES[dimension]:
                return SCALES[dimension][_unit_key(unit)]
            if unit and (unit is stated or _is_unit(unit)):
                cause = f"is in '{unit}', which is not a unit of {dimension} such as {EXAMPLES[dimension]}"
                raise InputError(f"the column '{self.title(column)}' {cause}")
        return None

    def values(self, column: int, dimension: str, assumed: float | None = None) -> "np.ndarray":
        """In N, mm, MPa, plain strain or radians. A reading that is missing is NaN."""
        import numpy as np

        cells = [row[column] if column < len(row) else None for _, row in self._rows]
        per_cent = dimension == "strain" and any(isinstance(cell, str) and cell.endswith("%") for cell in cells)
        scale = 0.01 if per_cent else self.scale(column, dimension) or assumed
        if scale is None:
            name = heading_of(self.header[column]).name
            raise InputError(f"the column '{name}' has no unit; head it as in '{name} ({EXAMPLES[dimension]})'")
        return scale * np.array(self._numbers(column, cells, "%" if per_cent else ""))

    def _numbers(self, column: int, cells: list[Any], suffix: str) -> list[float]:
        mark, found = self._decimal_mark(column, cells), []
        for (line, _), cell in zip(self._rows, cells):
            try:
                found.append(_number(cell, mark, suffix))
            except ValueError:
                raise InputError(f"line {line}: '{cell}' under '{self.title(column)}' is not a number") from None
        return found

    def _decimal_mark(self, column: int, cells: list[Any]) -> str:
        """By this column, or else by the others. In 1,234 alone the comma could be either."""
        own = [cell for cell in cells if isinstance(cell, str)]
        doubtful = next((cell for cell in own if re.fullmatch(r"\W?[1-9]\d{0,2}[.,]\d{3}", cell.strip())), None)
        if marks := _marks(own):
            if len(marks) > 1:
                raise InputError(f"the column '{self.title(column)}' has both decimal points and decimal commas")
            return marks.pop()
        others = _marks([cell for _, row in self._rows[:500] for cell in row if isinstance(cell, str)])
        if doubtful is None or ("." in doubtful and "," not in others):
            return "."
        if others == {","} and "," in doubtful:
            return ","
        raise InputError(f"'{doubtful}' under '{self.title(column)}' is ambiguous; leave out thousands separators")

    def order(self) -> "np.ndarray":
        """The rows in the order of time, by a column of times or of numbers if there is one."""
        import numpy as np

        for column in self.find(lambda cell: bool(_CLOCK.match(heading_of(cell).name))):
            cells = [row[column] if column < len(row) else None for _, row in self._rows]
            try:
                times = np.array([_moment(cell) for cell in cells])
            except (ValueError, TypeError):
                continue
            restarts = np.count_nonzero(np.diff(times) < 0)
            if np.isfinite(times).all() and restarts > len(times) / 10:  # a few are a clock that was set back
                return np.argsort(times, kind="stable")
        return np.arange(len(self._rows))


def _moment(cell: Any) -> float:
    if isinstance(cell, datetime):
        return cell.timestamp()
    text = cell.isoformat() if isinstance(cell, time) else _text(cell).replace(",", ".")
    if re.match(r"\d{4}-", text):
        return datetime.fromisoformat(text).timestamp()
    return float(sum(float(part) * 60**i for i, part in enumerate(reversed(text.split(":")))))


def _marks(cells: list[str]) -> set[str]:
    """The marks that can only be decimal, in these cells."""
    sure = re.compile(r"\W?(?:[\d.,' ]*\d(?=[.,]))?([.,])(\d*)(?:[eE][+-]?\d+)?\W*")
    found = set()
    for cell in map(str.strip, set(cells)):
        if (number := sure.fullmatch(cell)) and cell.count(number[1]) == 1:
            whole = cell.partition(number[1])[0].lstrip("+-−('")
            if len(number[2]) != 3 or not re.fullmatch(r"[1-9]\d{0,2}", whole) or "e" in cell.lower():
                found.add(number[1])
    return found


def _number(cell: Any, mark: str, suffix: str) -> float:
    if isinstance(cell, bool | datetime | time):
        raise ValueError
    if not isinstance(cell, str):
        return math.nan if cell is None else float(cell)
    text = narrow(cell).strip().removesuffix(suffix).strip().replace("−", "-").lstrip("'")
    if _MISSING.fullmatch(text):
        return math.nan
    text = re.sub(r"^\((.*)\)$|^(.*\d)-$", lambda found: f"-{found[1] or found[2]}", text)
    return float(re.sub(rf"(?<=\d)[{',' if mark == '.' else '.'}' ](?=\d{{3}}(?!\d))", "", text).replace(mark, "."))
