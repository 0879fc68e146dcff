"""From a file to its rows of cells: CSV in any dialect, or the sheets of a workbook.

What the cells mean is for the caller: `readings.py` for a logger's columns, `studies/tables.py` for a table of beams.
"""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.formulas import computed
from vierendeel.cases.reading.limits import MAX_CASES, MAX_TABLE_BYTES
from vierendeel.cases.reading.text import read_bytes, read_text

Row = list[Any]
Rows = list[Row]
Headings = Callable[[Row], int]  # how many cells of a row are known headings
MOST_COLUMNS = 500
SPACES = " "  # as a delimiter: any run of white space, except before a unit in brackets


class TableFormat(NamedTuple):
    """What a kind of table may be like. Of `delimiters` that fit a file equally well, the first is taken."""

    most_bytes: int
    most_unpacked_bytes: int
    header_within: int  # rows
    delimiters: str


BEAM_TABLE = TableFormat(MAX_TABLE_BYTES, 20 * MAX_TABLE_BYTES, header_within=50, delimiters=",;\t|")


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm")


def _split(text: str, delimiter: str) -> Iterator[Row]:
    if delimiter == SPACES:
        yield from (re.split(r"\s+(?![(\[])", line.strip()) for line in text.split("\n"))
        return
    try:
        yield from csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    except csv.Error as error:
        raise InputError(f"is not a CSV table: {error}") from None


def delimited(path: Path, form: TableFormat, fitness: Callable[[Rows], Any]) -> tuple[str, Iterator[Row]]:
    """The delimiter under which the top rows of a text file have the greatest `fitness`, and all its rows."""
    text = re.sub(r"\A(?i:sep)=.\n", "\n", read_text(path, form.most_bytes))
    readers = {delimiter: _split(text, delimiter) for delimiter in form.delimiters}
    tops = {delimiter: list(islice(rows, form.header_within)) for delimiter, rows in readers.items()}
    best = max(tops, key=lambda delimiter: fitness(tops[delimiter]))
    return best, chain(tops[best], readers[best])


def read_rows(text: str) -> list[dict[str, Any]]:
    """The rows of a plain, published CSV table by the headings on its first line. Numbers are floats, blanks None."""

    def cell(value: str | None) -> Any:
        try:
            return float(value or "")
        except (ValueError, TypeError):
            return value or None

    return [{key: cell(value) for key, value in row.items()} for row in csv.DictReader(text.splitlines())]


@contextmanager
def _opened(path: Path, form: TableFormat) -> Iterator[Callable[..., Any]]:
    """A function that loads the workbook, with openpyxl's options. Any failure to read it becomes an `InputError`."""
    import openpyxl

    raw = io.BytesIO(read_bytes(path, form.most_bytes))
    try:
        if sum(item.file_size for item in zipfile.ZipFile(raw).infolist()) > form.most_unpacked_bytes:
            raise InputError(f"unpacks to more than the limit of {form.most_unpacked_bytes / 1e6:g} MB")
        yield lambda **options: openpyxl.load_workbook(raw, **options)
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
        raise InputError(f"is not an xlsx workbook that can be read ({error})") from None


def stored_sheets(path: Path, form: TableFormat, most_rows: int) -> Iterator[Rows]:
    """The stored values of each visible sheet.

    They are streamed, so a sheet may be long, but its merged cells, hidden rows and formulas are not seen.
    """

    def stored(cell: Any) -> Any:
        in_per_cent = isinstance(cell.value, int | float) and "%" in (cell.number_format or "")
        return f"{100 * cell.value!r} %" if in_per_cent else cell.value

    with _opened(path, form) as load:
        for sheet in load(read_only=True, data_only=True).worksheets:
            sheet.reset_dimensions()  # many programs state a wrong size
            if sheet.sheet_state == "visible":
                yield [list(map(stored, row)) for row in islice(sheet.iter_rows(), most_rows)]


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


def _shown_sheet(path: Path, sheet: str | None, headings: Headings, notes: list[str]) -> Rows:
    """The named sheet, or else the first visible one that has a header, with its formulas and merged cells filled."""
    with _opened(path, BEAM_TABLE) as load:
        stored = load(data_only=True)
        typed = load(data_only=False)
        titles = {each.title.strip().lower(): each.title for each in stored.worksheets}
        if sheet is not None and sheet.strip().lower() not in titles:
            hint = suggestion(sheet, titles.values()) or f"; its sheets are {', '.join(titles.values())}"
            raise InputError([("sheet", f"there is no sheet '{sheet}'{hint}")])
        visible = [each for each in stored.worksheets if each.sheet_state == "visible"]
        top = {"max_row": BEAM_TABLE.header_within, "max_col": 60, "values_only": True}
        known = {each.title: max(map(headings, map(list, each.iter_rows(**top)))) for each in visible}
        tables = [title for title, count in known.items() if count >= min(max(known.values()), 2)]
        title = tables[0] if sheet is None else titles[sheet.strip().lower()]
        if sheet is None and len(tables) > 1:
            notes.append(f"The sheet '{title}' was read, and not {', '.join(tables[1:])}. The key `sheet` chooses one.")
        rows = _cells(stored[title], typed[title])
        if hidden := [n for n, row in stored[title].row_dimensions.items() if row.hidden and n <= len(rows)]:
            notes.append(f"Hidden rows are read like the others: {', '.join(map(str, hidden[:10]))}.")
        return rows


def _with_decimal_points(rows: Rows, delimiter: str) -> Rows:
    """The rows of a text file with their decimal commas made points."""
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


def beam_table(path: Path, sheet: str | None, headings: Headings, notes: list[str]) -> Rows:
    """The cells of a table of beams as a person sees them. What was passed over is added to `notes`."""
    if is_workbook(path):
        return _shown_sheet(path, sheet, headings, notes)
    if sheet is not None:
        raise InputError([("sheet", "applies to xlsx workbooks only")])
    delimiter, rows = delimited(path, BEAM_TABLE, lambda top: max(map(headings, top), default=0))
    return _with_decimal_points(list(islice(rows, 2 * MAX_CASES)), delimiter)
