"""Tables of beams as people save them: CSV in any dialect, or xlsx, with titles, gaps and units in the header."""

import csv
import io
import re
import zipfile
from itertools import islice
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_CASES, MAX_TABLE_BYTES
from vierendeel.cases.reading.text import read_bytes, read_text
from vierendeel.cases.studies.variation import resolve

LABELS = ("name", "group")
REMARKS = ("note", "notes", "remark", "remarks", "comment", "comments")
MOST_COLUMNS = 500
_HEADING = re.compile(r"(.*?)\s*(?:[\[(](.*)[\])])?", re.DOTALL)


def _column(cell: Any) -> tuple[str, str]:
    """The key and unit of a heading such as "span [m]". Raises InputError for an unknown key."""
    match = _HEADING.fullmatch(str(cell).strip())
    assert match
    key, unit = match[1], (match[2] or "").strip()
    if key.lower() in (*LABELS, *REMARKS):
        return key.lower(), ""
    resolve(key)
    return key, "" if unit == "-" else unit


def _known(row: list[Any]) -> int:
    count = 0
    for cell in row[:MOST_COLUMNS]:
        try:
            count += isinstance(cell, str) and bool(_column(cell))
        except InputError:
            continue
    return count


def _workbook(path: Path) -> list[list[Any]]:
    import openpyxl

    raw = io.BytesIO(read_bytes(path, MAX_TABLE_BYTES))
    try:
        if sum(item.file_size for item in zipfile.ZipFile(raw).infolist()) > 20 * MAX_TABLE_BYTES:
            raise InputError(f"unpacks to more than the limit of {20 * MAX_TABLE_BYTES / 1e6:g} MB")
        sheets = [
            openpyxl.load_workbook(raw, read_only=True, data_only=values).worksheets[0] for values in (True, False)
        ]
        rows: list[list[Any]] = []
        for sheet in sheets:
            sheet.reset_dimensions()
        for values, typed in islice(zip(*(sheet.iter_rows(values_only=True) for sheet in sheets)), 2 * MAX_CASES):
            if any(value is None and formula is not None for value, formula in zip(values, typed)):
                raise InputError(
                    f"row {len(rows) + 1} has a formula with no stored value; open and save it in a spreadsheet"
                )
            rows.append(list(values[:MOST_COLUMNS]))
        return rows
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
        raise InputError(f"is not an xlsx workbook that can be read ({error})") from None


def _delimited(path: Path) -> list[list[Any]]:
    text = read_text(path, MAX_TABLE_BYTES)

    def split(delimiter: str) -> Any:
        return csv.reader(io.StringIO(text), delimiter=delimiter)

    try:
        delimiter = max(",;\t", key=lambda mark: max(map(_known, islice(split(mark), 50)), default=0))
        rows = list(islice(split(delimiter), 2 * MAX_CASES))
    except csv.Error as error:
        raise InputError(f"is not a CSV table: {error}") from None
    if delimiter == ",":
        return rows
    cells = [cell.strip() for row in rows for cell in row]
    commas = [cell for cell in cells if re.fullmatch(r"[+-]?\d*,\d+([eE][+-]?\d+)?", cell)]
    grouped = next((cell for cell in cells if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", cell)), None)
    if commas and grouped:
        raise InputError(f"'{grouped}' is ambiguous in a table with decimal commas; leave out thousands separators")
    # Tabs do not say what a comma means, so "4,000" is left for the reader of numbers to refuse.
    decimal = set(commas) if delimiter == ";" or any(not re.search(r",\d{3}$", cell) for cell in commas) else set()
    return [[cell.replace(",", ".") if cell.strip() in decimal else cell for cell in row] for row in rows]


def _records(rows: list[list[Any]]) -> list[tuple[int, dict[str, Any]]]:
    rows = [[(cell.strip() or None) if isinstance(cell, str) else cell for cell in row] for row in rows]
    top = max(range(min(len(rows), 50)), key=lambda i: _known(rows[i]), default=0)
    if not rows or not _known(rows[top]):
        raise InputError('has no header row: head the columns with keys such as "span [m]" or "steel.fy"')
    columns, problems, seen = {}, [], set()
    for i, cell in enumerate(rows[top]):
        try:
            if cell is not None:
                key, _ = columns[i] = _column(cell)
                target = key if key in (*LABELS, *REMARKS) else resolve(key)[0]
                problems += [(str(cell), "sets the same thing as an earlier column")] * (target in seen)
                seen.add(target)
        except InputError as error:
            problems += error.problems
    records, remarks = [], [i for i, (key, _) in columns.items() if key in REMARKS]
    for number, row in enumerate(rows[top + 1 :], start=top + 2):
        cells = {i: cell for i, cell in enumerate(row) if cell is not None and i not in remarks}
        if any(i >= len(rows[top]) or rows[top][i] is None for i in cells):
            problems.append((f"row {number}", "has a value under no heading; is a decimal comma splitting a number?"))
        elif cells and not problems:
            records.append((number, {columns[i][0]: _with_unit(cell, columns[i][1]) for i, cell in cells.items()}))
    if problems or not records:
        raise InputError(problems[:20] or "has a header but no beams")
    return records


def _with_unit(cell: Any, unit: str) -> Any:
    """A cell that names its own unit keeps it."""
    if isinstance(cell, str):
        if not re.fullmatch(r"[-+\d.,\seE]*\d\.?", cell):
            return cell
        if not unit and re.fullmatch(r"[+-]?(0|[1-9]\d*)(\.\d+)?", cell):
            return float(cell) if "." in cell else int(cell)
    elif not isinstance(cell, int | float):
        return str(cell)
    return f"{cell} {unit}" if unit else cell


def read_table(path: Path) -> list[tuple[int, dict[str, Any]]]:
    """Each beam's row number and changes. An empty cell leaves the base beam's value."""
    try:
        return _records(_workbook(path) if path.suffix.lower() in (".xlsx", ".xlsm") else _delimited(path))
    except InputError as error:
        raise InputError(error.problems, str(path)) from None
