"""Tables of beams as people keep them: with titles, gaps, a row of units, results and footers."""

import re
from collections.abc import Mapping
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading import sheets
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.paths import every_key
from vierendeel.cases.reading.text import narrow
from vierendeel.cases.reading.units import UNITS, number_and_unit, unit_key
from vierendeel.cases.studies.keys import resolve
from vierendeel.cases.studies.measured import is_result, measured_value

LABELS = {"name": "name", "group": "group", "specimen": "name", "id": "name", "beam": "name", "mark": "name"}
REMARKS = ("note", "notes", "remark", "remarks", "comment", "comments")
SUMS = ("total", "totals", "sum", "mean", "average", "min", "max", "minimum", "maximum", "cov", "count")
COMMON_HEADINGS = ("area",)  # that are also the last part of a dotted key, and are not meant as that
# The keys of a design. As headings they set something in a schedule, and are other people's words in a study's table
OF_DESIGN = (
    "code",
    "camber",
    "limits",
    "deflection",
    "imposed_deflection",
    "opening_deflection",
    "frequency",
    "fe",
    "gamma_fe",
)
MUCH_ALIKE = 0.8  # of difflib's ratio
MOST_PROBLEMS = 20  # that are listed
_HEADING = re.compile(r"(.*?)\s*(?:[\[(](.*)[\])])?", re.DOTALL)
_UNITS = {unit for units in UNITS.values() for unit in units}


class Column(NamedTuple):
    """`kind` is "key", "label", "remark", "result" or "other"."""

    kind: str
    key: str
    unit: str


class Row(NamedTuple):
    """`problem` says why a row of a schedule could not be read.

    A case of a study file may have tables to lay over the base as its `beam`, and `labels` that only describe it.
    """

    number: int
    changes: dict[str, Any]
    measured: dict[str, Any]
    problem: str = ""
    beam: Mapping[str, Any] = {}
    labels: Mapping[str, Any] = {}


def _kind(key: str) -> str:
    with suppress(InputError):
        return "label" if key.lower() in LABELS else "remark" if key.lower() in REMARKS else resolve(key) and "key"
    return "result" if is_result(key) else "other"


def _column(cell: Any) -> Column:
    """From a heading such as "span [m]", "span, m" or "span_m"."""
    match = _HEADING.fullmatch(" ".join(narrow(str(cell)).split()).lstrip("# "))
    assert match
    key, unit = match[1], (match[2] or "").strip()
    for tail in (re.fullmatch(pattern, key) for pattern in (r"(.+?)(?:, ?| in | / ?)(\S+)", r"(.+)[ _]([^ _]+)")):
        if tail and not unit and _kind(key) in ("result", "other") and unit_key(tail[2]) in _UNITS:
            key, unit = tail[1], tail[2]
    return Column(_kind(key), key, "" if unit in ("-", "–") else unit)


def _known(row: list[Any]) -> int:
    texts = (cell for cell in row[: sheets.MOST_COLUMNS] if isinstance(cell, str) and 0 < len(cell) < 200)
    return sum(_column(cell).kind in ("key", "label", "remark") for cell in texts)


class _Header:
    """The columns of a table, read from left to right. `measured` names the column of results, if the file does.

    A schedule has no results. In it, `spacing` is that of the beams, and not that of the studs.
    """

    def __init__(self, cells: list[Any], measured: str | None, is_schedule: bool) -> None:
        self._is_schedule = is_schedule
        self._headings = {str(cell).lower() for cell in cells}
        self._measured = measured and measured.strip().lower()
        self.set_so_far: set[str] = set()
        self.problems: list[tuple[str, str]] = []

    def _is_the_result(self, column: Column) -> bool:
        """Unless one is named, it is the first that has a unit or is a factor."""
        return (
            not self._measured
            and "result" not in self.set_so_far
            and bool(column.unit or "factor" in column.key.lower())
        )

    def _is_spare_name(self, key: str) -> bool:
        """A heading such as "mark" names the beams only where no other does."""
        return key.lower() != LABELS[key.lower()] and "name" in self.set_so_far | self._headings

    def _kind(self, column: Column, cell: Any) -> str:
        if self._measured in (column.key.lower(), str(cell).lower()):
            return "result"
        if column.kind == "result" and (self._is_schedule or not self._is_the_result(column)):
            return "other"
        if column.key.lower() in OF_DESIGN and not self._is_schedule:
            return "other"
        if column.kind == "label" and self._is_spare_name(column.key):
            return "other"
        return column.kind

    def _note_misspelling(self, key: str) -> None:
        """A heading that is dotted, or much like a key, was meant as one."""
        if key.lower() in COMMON_HEADINGS:
            return
        keys = [each for each in every_key(Beam) if self._is_schedule or each not in OF_DESIGN]
        near = get_close_matches(key.lower(), keys, 1, MUCH_ALIKE)
        if near or "." in key.strip("."):
            try:
                resolve(key)
            except InputError as error:
                self.problems += [(key, f"unknown key; did you mean '{near[0]}'?")] if near else error.problems

    def read(self, cell: Any, unit_below: str) -> Column:
        column = _column(cell)
        column = column._replace(unit=column.unit or unit_below)
        if self._is_schedule and column.key.lower() == "spacing":
            column = column._replace(key="beam spacing")
        column = column._replace(kind=self._kind(column, cell))
        target = column.kind
        if column.kind == "key":
            target = resolve(column.key, f"1 {column.unit}")[0]
        elif column.kind == "label":
            target = LABELS[column.key.lower()]
            column = column._replace(key=target)
        elif column.kind == "other":
            self._note_misspelling(column.key)
        if column.kind in ("key", "label") and target in self.set_so_far:
            self.problems.append((str(cell), "sets the same thing as an earlier column"))
        self.set_so_far.add(target)
        return column


def _columns(
    cells: list[Any], units: list[Any], measured: str | None, is_schedule: bool, notes: list[str]
) -> dict[int, Column]:
    header = _Header(cells, measured, is_schedule)
    below = {i: str(unit or "").strip("[]() -–") for i, unit in enumerate(units)}
    columns = {i: header.read(cell, below.get(i, "")) for i, cell in enumerate(cells) if cell is not None}
    if measured and "result" not in header.set_so_far:
        header.problems.append(("measured", f"there is no column '{measured}'"))
    for column in columns.values():
        is_a_load = any(unit_key(column.unit) in UNITS[kind] for kind in ("pressure", "force per length"))
        if is_schedule and is_a_load and column.kind in ("other", "result"):
            header.problems.append(
                (column.key, "has the unit of a load, and sets nothing. Give it a key, such as loads.1.value")
            )
    if header.problems:
        raise InputError(header.problems[:MOST_PROBLEMS])
    if others := [column.key for column in columns.values() if column.kind == "other"]:
        advice = "Every beam has the base's values for those." if is_schedule else "Measured loads need a unit."
        notes.append(f"These columns match no key, and were ignored: {', '.join(others)}. {advice}")
    return columns


def _is_number(cell: Any) -> bool:
    try:
        return bool(number_and_unit(cell))
    except ValueError:
        return False


def _is_footer(cells: dict[int, Any], columns: dict[int, Column], names: list[str]) -> bool:
    """A sum, or a line of words that sets nothing. A bare name like the others is the base beam."""
    place, first = next(iter(cells.items()))
    words, named = str(first).strip().lower(), place in columns and columns[place].kind == "label"
    if words.strip(":. ") in SUMS or words.startswith("#"):
        return True
    if len(cells) > 1 or _is_number(first) or (len(columns) == 1 and len(words.split()) < 3):
        return False
    like_the_others = any(len(name.split()) >= len(words.split()) for name in names) and ":" not in words
    return not like_the_others if named else len(words.split()) > 2 or words.endswith(("...", ":")) or ": " in words


def _with_unit(cell: Any, unit: str) -> Any:
    """A cell that names its own unit keeps it."""
    if isinstance(cell, str):
        cell = re.sub(r"^\(([\d.,]+)\)$|^([\d.,]+)-$", r"-\1\2", narrow(cell))  # as accounts write a minus
        if not re.fullmatch(r"[-+−\d.,'\seE/]*\d\.?", cell):
            return cell
        if not unit and re.fullmatch(r"[+-]?(0|[1-9]\d*)(\.\d+)?", cell):
            return float(cell) if "." in cell else int(cell)
    elif not isinstance(cell, int | float):
        return str(cell)
    return f"{cell} {unit}" if unit else cell


def _tidied(rows: sheets.Rows) -> sheets.Rows:
    """Where other numbers have a decimal point and none a decimal comma, a comma marks thousands."""
    texts = [str(cell).strip() for row in rows for cell in row]
    grouped = {text for text in texts if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text)}
    points, commas = (
        any(re.fullmatch(rf"[+-]?[\d,]+{mark}(\d\d?|\d{{4,}})", text) for text in texts) for mark in (r"\.", ",")
    )

    def tidy(text: str) -> str | None:
        text = text.replace("\u00a0", " ").strip()
        return text.replace(",", "") if points and not commas and text in grouped else text or None

    return [[tidy(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]


def _records(rows: sheets.Rows, measured: str | None, is_schedule: bool, notes: list[str]) -> list[Row]:
    rows = _tidied(rows)
    top = max(range(min(len(rows), sheets.BEAM_TABLE.header_within)), key=lambda i: _known(rows[i]), default=0)
    if not rows or not _known(rows[top]):
        raise InputError('has no header row: head the columns with keys such as "span [m]" or "steel.fy"')
    body = [
        (n, row)
        for n, row in enumerate(rows[top + 1 :], start=top + 2)
        if any(c is not None for c in row) and row != rows[top]
    ]
    second = [unit_key(str(cell).strip("[]()")) for cell in body[0][1] if cell is not None] if body else []
    has_units = 2 * sum(cell in (*_UNITS, "-", "–") for cell in second) >= len(second) > 0
    has_units &= not any(map(_is_number, second)) and bool(_UNITS.intersection(second))
    columns = _columns(rows[top], body.pop(0)[1] if has_units else [], measured, is_schedule, notes)
    records, problems, names = [], [], list[str]()
    for number, row in body:
        cells = {
            i: cell
            for i, cell in enumerate(row)
            if cell is not None and (i not in columns or columns[i].kind != "remark")
        }
        if cells and _is_footer(cells, columns, names[-20:] or ["B1"]):
            notes.append(f"Row {number} is not a beam, and was passed over: {str(next(iter(cells.values())))[:40]}")
            continue
        problem = ""
        if any(i > min(columns) and i not in columns for i in cells):
            problem = "has a value under no heading; is a decimal comma splitting a number?"
        if problem and not is_schedule:
            problems.append((f"row {number}", problem))
        found = [(columns[i], cell) for i, cell in cells.items() if i in columns]
        changes = {c.key: _with_unit(cell, c.unit) for c, cell in found if c.kind == "key"}
        changes |= {
            c.key: f"{cell:g}" if isinstance(cell, float) else str(cell) for c, cell in found if c.kind == "label"
        }
        try:
            results = [measured_value(c.key, _with_unit(cell, c.unit)) for c, cell in found if c.kind == "result"]
        except ValueError as error:
            notes.append(f"Row {number} has no measured value: {error}")
            results = []
        names += [changes["name"]] if "name" in changes else []
        records += [Row(number, changes, results[0] if results else {}, problem)] * bool(changes)
    if problems or not records:
        raise InputError(problems[:MOST_PROBLEMS] or "has a header but no beams")
    return records


def read_table(
    path: Path, sheet: str | None = None, measured: str | None = None, is_schedule: bool = False
) -> tuple[list[Row], list[str]]:
    """Each beam's row, and notes on what was passed over. An empty cell leaves the base beam's value."""
    notes: list[str] = []
    try:
        return _records(sheets.beam_table(path, sheet, _known, notes), measured, is_schedule, notes), notes
    except InputError as error:
        raise InputError(error.problems, str(path)) from None
