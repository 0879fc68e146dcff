"""The cells of a table as a person sees them: CSV in any dialect, or one sheet of a workbook."""

import csv
import io
import re
import zipfile
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.formulas import computed
from vierendeel.cases.reading.limits import MAX_CASES, MAX_TABLE_BYTES
from vierendeel.cases.reading.text import read_bytes, read_text

Rows = list[list[Any]]
Headings = Callable[[list[Any]], int]  # how many cells of a row are known headings
MOST_COLUMNS, HEADER_WITHIN = 500, 50


def _cells(stored: Any, typed: Any) -> Rows:
    """One sheet, from its stored values and from what was typed."""

    def value(name: str) -> Any:
        found, formula = stored[name].value, typed[name].value
        if found is not None or typed[name].data_type != "f":
            return found
        try:
            return computed(str(formula), value)
        except ValueError:
            raise InputError(
                f"cell {name} has a formula with no stored value; open and save it in a spreadsheet"
            ) from None

    def shown(cell: Any) -> Any:
        found = cell.value if cell.value is not None else value(cell.coordinate)
        as_per_cent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return f"{100 * found:.12g} %" if as_per_cent and isinstance(found, int | float) else found

    filled = [place for place, cell in typed._cells.items() if cell.value is not None]  # formats alone can fill a sheet
    height, width = (
        min(max((p[i] for p in filled), default=1), most) for i, most in enumerate((2 * MAX_CASES, MOST_COLUMNS))
    )
    rows = [list(map(shown, row)) for row in stored.iter_rows(max_row=height, max_col=width)]
    for merged in stored.merged_cells.ranges:
        top, left = merged.min_row - 1, merged.min_col - 1
        if top < height and left < width:
            alone = sum(cell is not None for cell in rows[top]) == 1 and isinstance(rows[top][left], str)
            across = 1 if alone else min(merged.max_col, width) - left  # a title or a footer stays one cell
            for row in rows[top : merged.max_row]:
                row[left : left + across] = [rows[top][left]] * across
    return rows


def workbook(path: Path, sheet: str | None, headings: Headings, notes: list[str]) -> Rows:
    """The named sheet, or else the first visible one that has a header."""
    import openpyxl

    raw = io.BytesIO(read_bytes(path, MAX_TABLE_BYTES))
    try:
        if sum(item.file_size for item in zipfile.ZipFile(raw).infolist()) > 20 * MAX_TABLE_BYTES:
            raise InputError(f"unpacks to more than the limit of {20 * MAX_TABLE_BYTES / 1e6:g} MB")
        stored, typed = (openpyxl.load_workbook(raw, data_only=values) for values in (True, False))
        titles = {each.title.strip().lower(): each.title for each in stored.worksheets}
        if sheet is not None and sheet.strip().lower() not in titles:
            hint = suggestion(sheet, titles.values()) or f"; its sheets are {', '.join(titles.values())}"
            raise InputError([("sheet", f"there is no sheet '{sheet}'{hint}")])
        visible = [each for each in stored.worksheets if each.sheet_state == "visible"]
        top = {"max_row": HEADER_WITHIN, "max_col": 60, "values_only": True}
        known = {each.title: max(map(headings, map(list, each.iter_rows(**top)))) for each in visible}
        tables = [title for title, count in known.items() if count >= min(max(known.values()), 2)]
        title = tables[0] if sheet is None else titles[sheet.strip().lower()]
        if sheet is None and len(tables) > 1:
            notes.append(f"The sheet '{title}' was read, and not {', '.join(tables[1:])}. The key `sheet` chooses one.")
        rows = _cells(stored[title], typed[title])
        if hidden := [n for n, row in stored[title].row_dimensions.items() if row.hidden and n <= len(rows)]:
            notes.append(f"Hidden rows are read like the others: {', '.join(map(str, hidden[:10]))}.")
        return rows
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
        raise InputError(f"is not an xlsx workbook that can be read ({error})") from None


def delimited(path: Path, headings: Headings) -> Rows:
    text = re.sub(r"\A(?i:sep)=.\n", "\n", read_text(path, MAX_TABLE_BYTES))

    def split(delimiter: str) -> Any:
        return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")

    try:
        delimiter = max(",;\t|", key=lambda mark: max(map(headings, islice(split(mark), HEADER_WITHIN)), default=0))
        rows = list(islice(split(delimiter), 2 * MAX_CASES))
    except csv.Error as error:
        raise InputError(f"is not a CSV table: {error}") from None
    if delimiter == ",":
        return rows
    cells = [cell.strip() for row in rows for cell in row]
    commas = [cell for cell in cells if re.fullmatch(r"[+-]?(\d*|\d{1,3}(\.\d{3})+),\d+([eE][+-]?\d+)?", cell)]
    grouped = next((cell for cell in cells if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", cell)), None)
    if commas and grouped:
        raise InputError(f"'{grouped}' is ambiguous in a table with decimal commas; leave out thousands separators")
    # Tabs do not say what a comma means, so "4,000" is left for the reader of numbers to refuse.
    decimal = set(commas) if delimiter == ";" or any(not re.search(r",\d{3}$", cell) for cell in commas) else set()
    return [
        [cell.replace(".", "").replace(",", ".") if cell.strip() in decimal else cell for cell in row] for row in rows
    ]
