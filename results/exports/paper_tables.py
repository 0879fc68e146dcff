"""Tables for a paper, as LaTeX or in a workbook. Text stays text, and a workbook holds every digit of a number."""

import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from vierendeel.cases.reading.errors import InputError
from vierendeel.results.exports.latex_text import escaped, in_mathematics, label_of
from vierendeel.results.store.writing import PathLike, unused, write

KINDS = (".tex", ".xlsx")
# In characters: from which a column wraps, that fit across the page of an article, and that part two columns
LONG_CELL, LINE, BETWEEN_COLUMNS = 18, 72, 3
TIGHT_LINE = 80  # characters of smaller type
MOST_ROWS = 38  # that fit on a page


@dataclass(frozen=True)
class Number:
    """`form` is how it is printed, as in ".3f" or ".0%"."""

    value: float | None
    form: str = ".3f"

    def __str__(self) -> str:
        if self.value is None:
            return "-"
        text = format(self.value, self.form)
        return f"{self.value:.0f}" if "e+" in text else text


class Symbol(str):
    """Our own words, in which f_y or k_d,n is set with its subscript."""


Cell = str | Number


class Table(NamedTuple):
    """`subject` is what it is a table of, such as a beam's name. It tells its label from those of others."""

    name: str
    caption: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    subject: str = ""

    def texts(self) -> list[dict[str, str]]:
        """For the terminal, or a page."""
        return [dict(zip(self.columns, map(str, row))) for row in self.rows]


def _latex(cell: Cell) -> str:
    if isinstance(cell, Number):
        return "--" if cell.value is None else escaped(str(cell)).replace("-", "$-$")
    if not isinstance(cell, Symbol):
        return escaped(cell)
    pieces = re.split(r"(?<![\w-])([^\W\d_]\*?)_([^\W_]+(?:,[\w∞]+)?|∞)", " ".join(cell.split()))
    set_ = []
    for words, letter, below in zip(pieces[::3], [*pieces[1::3], ""], [*pieces[2::3], ""]):
        set_.append(" ".join(map(escaped, words.split(" "))))
        symbol = in_mathematics(letter.rstrip("*")) + ("^*" if letter.endswith("*") else "")
        set_.append(f"${symbol}_\\mathrm{{{in_mathematics(below)}}}$" if letter else "")
    return "".join(set_)


def _is_of_numbers(column: Sequence[Cell]) -> bool:
    return isinstance(column[-1], Number)


def _widths(table: Table, stacked: bool) -> list[int]:
    """Return the characters in each column. The heading of numbers may be `stacked`, with a word on each line."""
    widths = []
    for heading, *cells in zip(table.columns, *table.rows):
        lines = str(heading).split() if stacked and _is_of_numbers(cells) else [heading]
        widths.append(max(len(str(cell)) for cell in (*lines, *cells)))
    return widths


class _Layout(NamedTuple):
    """`columns` are those of a tabular. A table that is `tight` has smaller type, less space and stacked headings."""

    columns: str
    tight: bool


def _layout(table: Table) -> _Layout:
    """Numbers go to the right. If the table would be wider than the page, its columns of long text wrap."""
    tight = sum(min(width, LONG_CELL) + BETWEEN_COLUMNS for width in _widths(table, stacked=False)) > LINE
    line, between = (TIGHT_LINE, 1.5) if tight else (LINE, BETWEEN_COLUMNS)
    widths = _widths(table, stacked=tight)
    is_too_wide = sum(widths) + between * len(widths) > line
    shares = [width**0.5 if is_too_wide and width > LONG_CELL else 0.0 for width in widths]
    fixed = sum(width for width, share in zip(widths, shares) if not share) + between * len(widths)
    room = max(1 - fixed / line, 0.15)
    kinds = (
        f"p{{{room * share / sum(shares):.2f}\\linewidth}}" if share else "r" if _is_of_numbers(column) else "l"
        for column, share in zip(zip(*table.rows), shares)
    )
    return _Layout("".join(kinds), tight)


def _row(cells: Iterable[Cell], layout: _Layout) -> str:
    """Text that wraps is set ragged, and may break after a mark within a long name."""
    texts = []
    for cell, kind in zip(cells, re.findall(r"p\{.*?\}|[lr]", layout.columns)):
        text = _latex(cell)
        if kind.startswith("p"):
            text = "\\raggedright " + re.sub(r"(\\_|[:/])(?=[A-Za-z]{3})", r"\1\\allowbreak ", text)
        elif kind == "r" and layout.tight and isinstance(cell, Symbol):
            text = "\\shortstack[r]{" + "\\\\".join(f"\\strut {_latex(Symbol(word))}" for word in cell.split()) + "}"
        texts.append(text)
    return " & ".join(texts) + (r" \tabularnewline" if "p{" in layout.columns else r" \\")


def latex(table: Table, file: str = "") -> str:
    """It needs the package booktabs. A long one goes on in a second table. Its label names the `file` too."""
    blocks, layout = [], _layout(table)
    size = r"\footnotesize\setlength{\tabcolsep}{3pt}" if layout.tight else r"\small"
    for start in range(0, len(table.rows), MOST_ROWS):
        rows = [map(Symbol, table.columns), *table.rows[start : start + MOST_ROWS]]
        head, *body = (_row(row, layout) for row in rows)
        label = "" if start else f"\\label{{{label_of(table.name, table.subject, file)}}}"
        caption = f"\\caption{{{escaped(table.caption)}{' (continued)' if start else ''}}}{label}"
        blocks += [r"\begin{table}", f"\\centering{size}", caption, f"\\begin{{tabular}}{{{layout.columns}}}"]
        blocks += [r"\toprule", head, r"\midrule", *body, r"\bottomrule", r"\end{tabular}", r"\end{table}", ""]
    return "\n".join(blocks)


def _number_format(form: str) -> str:
    found = re.search(r"\.(\d)([f%])", form)
    return ("0" + ("." + "0" * int(found[1])).rstrip(".") + found[2].strip("f")) if found else "General"


def add_rows(sheet: Any, rows: Iterable[Iterable[Any]]) -> None:
    """To a sheet of openpyxl."""
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    for number, row in enumerate(rows, start=sheet.max_row + (sheet["A1"].value is not None)):
        for column, value in enumerate(row, start=1):
            cell = sheet.cell(number, column)
            if isinstance(value, Number):
                cell.value, cell.number_format = value.value, _number_format(value.form)
            elif isinstance(value, str):
                cell.value = ILLEGAL_CHARACTERS_RE.sub("", value)
                cell.data_type = "s"  # a name that starts with = is no formula
            else:
                cell.value = value


def add_sheets(book: Any, tables: Iterable[Table]) -> None:
    """One for each table, with its caption beneath."""
    for table in tables:
        sheet = book.create_sheet(table.name)
        add_rows(sheet, [table.columns, *table.rows, [], [table.caption]])
        for cells, column in zip(sheet.columns, zip(table.columns, *table.rows)):
            sheet.column_dimensions[cells[0].column_letter].width = min(max(len(str(c)) for c in column) + 3, 90)


def save_book(book: Any, path: Path) -> Path:
    book.save(content := io.BytesIO())
    return write(path, content.getvalue())


def table_file(path: PathLike, overwrite: bool) -> Path:
    """A place to which tables can be written."""
    if Path(path).suffix.lower() not in KINDS:
        raise InputError([("table", f"'{Path(path).name}' must end in .tex or .xlsx")])
    return unused(path, overwrite)


def write_tables(tables: Iterable[Table], path: PathLike, overwrite: bool) -> Path:
    path, tables = table_file(path, overwrite), [table for table in tables if table.rows]
    if path.suffix.lower() == ".tex":
        return write(
            path, "% Needs \\usepackage{booktabs}\n\n" + "\n".join(latex(table, path.stem) for table in tables)
        )
    from openpyxl import Workbook

    book = Workbook()
    add_sheets(book, tables)
    if tables:
        book.remove(book.worksheets[0])
    return save_book(book, path)
