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


def _layout(table: Table) -> str:
    """Numbers go to the right. If the table would be wider than the page, its columns of long text wrap."""
    columns = list(zip(table.columns, *table.rows))
    widths = [max(len(str(cell)) for cell in column) + BETWEEN_COLUMNS for column in columns]
    wraps = [width > LONG_CELL and sum(widths) > LINE for width in widths]
    room = max(1 - sum(BETWEEN_COLUMNS if long else width for width, long in zip(widths, wraps)) / LINE, 0.15)
    shares = [width**0.5 if long else 0.0 for width, long in zip(widths, wraps)]
    return "".join(
        f"p{{{room * share / sum(shares):.2f}\\linewidth}}" if share else "r" if isinstance(column[-1], Number) else "l"
        for column, share in zip(columns, shares)
    )


def _row(cells: Iterable[Cell], layout: str) -> str:
    """Text that wraps is set ragged, and may break after a mark within a long name."""
    texts = []
    for cell, kind in zip(cells, re.findall(r"p\{.*?\}|[lr]", layout)):
        text = _latex(cell)
        if kind.startswith("p"):
            text = "\\raggedright " + re.sub(r"(\\_|[:/])(?=[A-Za-z]{3})", r"\1\\allowbreak ", text)
        texts.append(text)
    return " & ".join(texts) + (r" \tabularnewline" if "p{" in layout else r" \\")


def latex(table: Table, file: str = "") -> str:
    """It needs the package booktabs. A long one goes on in a second table. Its label names the `file` too."""
    blocks, layout = [], _layout(table)
    for start in range(0, len(table.rows), MOST_ROWS):
        rows = [map(Symbol, table.columns), *table.rows[start : start + MOST_ROWS]]
        head, *body = (_row(row, layout) for row in rows)
        label = "" if start else f"\\label{{{label_of(table.name, table.subject, file)}}}"
        caption = f"\\caption{{{escaped(table.caption)}{' (continued)' if start else ''}}}{label}"
        blocks += [r"\begin{table}", r"\centering\small", caption, f"\\begin{{tabular}}{{{layout}}}"]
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
