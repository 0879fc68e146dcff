"""Tables for a paper, as LaTeX or in a workbook. Text stays text, and a workbook holds every digit of a number."""

import io
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from vierendeel.cases.reading.errors import InputError
from vierendeel.results.store.writing import PathLike, unused, write

KINDS = (".tex", ".xlsx")
LONG_CELL, LINE = 28, 92  # characters: from which a column wraps, and that fit across a page
MOST_ROWS = 38  # that fit on a page
GREEK = {
    letter: unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda") for letter in "αβγδεηθλμνρστφχψ"
}
SIGNS = {letter: f"\\{name}" for letter, name in GREEK.items()} | {
    "Δ": r"\Delta",
    "×": r"\times",
    "÷": r"\div",
    "±": r"\pm",
}
SIGNS |= {"−": "-", "≤": r"\le", "≥": r"\ge", "∞": r"\infty", "°": r"^\circ", "²": "^2", "³": "^3", "·": r"\cdot"}
SIGNS |= {"<": "<", ">": ">", "|": "|"}
ESCAPES = {sign: f"\\{sign}" for sign in "&%$#_{}"} | {sign: f"${form}$" for sign, form in SIGNS.items()}
ESCAPES |= {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "[": "{[}", "*": "{*}"}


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
    name: str
    caption: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]

    def texts(self) -> list[dict[str, str]]:
        """For the terminal, or a page."""
        return [dict(zip(self.columns, map(str, row))) for row in self.rows]


def _escaped(text: str) -> str:
    return "".join(ESCAPES.get(letter, letter) for letter in " ".join(text.split()) if letter.isprintable())


def _latex(cell: Cell) -> str:
    if isinstance(cell, Number):
        return "--" if cell.value is None else _escaped(str(cell)).replace("-", "$-$")
    if not isinstance(cell, Symbol):
        return _escaped(cell)
    pieces = re.split(r"(?<![\w-])([^\W\d_]\*?)_([^\W_]+(?:,[\w∞]+)?|∞)", " ".join(cell.split()))
    set_ = []
    for words, letter, below in zip(pieces[::3], [*pieces[1::3], ""], [*pieces[2::3], ""]):
        set_.append(" ".join(map(_escaped, words.split(" "))))
        letter, below = ("".join(f"{SIGNS[c]} " if c in SIGNS else c for c in each) for each in (letter, below))
        set_.append(f"${letter.replace('*', '^*')}_\\mathrm{{{below}}}$" if letter else "")
    return "".join(set_)


def _layout(table: Table) -> str:
    """Numbers to the right. Columns of long text share what the others leave."""
    columns = list(zip(table.columns, *table.rows))
    widths = [max(len(str(cell)) for cell in column) + 3 for column in columns]
    long = [width > LONG_CELL and sum(widths) > LINE for width in widths]
    room = max(1 - sum(width for width, wraps in zip(widths, long) if not wraps) / LINE, 0.3) - 0.04 * sum(long)
    shares = [width**0.5 * wraps for width, wraps in zip(widths, long)]
    return "".join(
        f"p{{{room * share / sum(shares):.2f}\\linewidth}}" if share else "r" if isinstance(column[-1], Number) else "l"
        for column, share in zip(columns, shares)
    )


def latex(table: Table) -> str:
    """It needs the package booktabs. A long one goes on in a second table."""
    blocks = []
    for start in range(0, len(table.rows), MOST_ROWS):
        rows = [map(Symbol, table.columns), *table.rows[start : start + MOST_ROWS]]
        head, *body = (" & ".join(map(_latex, row)) + r" \\" for row in rows)
        label = "" if start else f"\\label{{tab:{'-'.join(table.name.lower().split())}}}"
        caption = f"\\caption{{{_escaped(table.caption)}{' (continued)' if start else ''}}}{label}"
        blocks += [r"\begin{table}", r"\centering\small", caption, f"\\begin{{tabular}}{{{_layout(table)}}}"]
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
        return write(path, "% Needs \\usepackage{booktabs}\n\n" + "\n".join(map(latex, tables)))
    from openpyxl import Workbook

    book = Workbook()
    add_sheets(book, tables)
    if tables:
        book.remove(book.worksheets[0])
    return save_book(book, path)
