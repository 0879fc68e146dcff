"""What the commands share: their outcome, tables, progress displays and common arguments."""

import argparse
import io
import sys
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.settings import MODELS
from vierendeel.results.pictures.look import Look

WIDTH, GAP = 100, 2  # characters across the screen, and between columns
SHORT_CELL = 18  # characters. A column of shorter cells is never wrapped
Add = Callable[[str, str, object], argparse.ArgumentParser]
Table = Sequence[Mapping[str, str]]


@dataclass(frozen=True)
class Outcome:
    """`document` is printed with --json, and `blocks` of text and tables without it.

    `finish` writes files that take a while, once the blocks have been shown, and returns a last line.
    """

    document: Mapping[str, Any]
    blocks: Sequence[str | Table]
    warnings: Sequence[str] = ()
    status: int = 0
    errors: Sequence[str] = ()
    finish: Callable[[], str] | None = None

    def show(self) -> None:
        blocks = list(filter(None, self.blocks))
        for before, block in zip([""] + blocks, blocks):
            if not isinstance(before, str) or (before and not isinstance(block, str)):
                print()
            print(wrapped(block) if isinstance(block, str) else _drawn(block))


def wrapped(text: str) -> str:
    """A path is never broken."""
    return textwrap.fill(text, WIDTH, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)


def _shown(rows: Table) -> list[str]:
    return [title for title in rows[0] if any(row[title] for row in rows)]


def _least_width(rows: Table, title: str) -> int:
    """That at which no word or number of a column is broken."""
    cells = [row[title] for row in rows]
    whole = cells if max(map(len, cells)) < SHORT_CELL else [word for cell in cells for word in cell.split()]
    return max(map(len, (*whole, *title.split(), "")))


def _widths(rows: Table) -> dict[str, int]:
    """The widest column gives way until the table fits the screen. One that cannot fit is wider than the screen."""
    widths = {title: max(len(title), *(len(row[title]) for row in rows)) for title in _shown(rows)}
    least = {title: _least_width(rows, title) for title in widths}
    while sum(widths.values()) + GAP * (len(widths) - 1) > WIDTH and widths != least:
        widths[max((title for title in widths if widths[title] > least[title]), key=widths.__getitem__)] -= 1
    return widths


def _drawn(rows: Table) -> str:
    from rich import box, console, table, text

    grid = table.Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, padding=(0, 0, 0, 1))
    widths, titles = _widths(rows), _shown(rows)
    for title in titles:
        short = max(len(row[title]) for row in rows) < SHORT_CELL
        figures = short and title != titles[0] and any(row[title].lstrip("+-")[:1].isdigit() for row in rows)
        grid.add_column(text.Text(title), justify="right" if figures else "left", width=widths[title], overflow="fold")
    for row in rows:
        grid.add_row(*(text.Text(row[title]) for title in titles))
    screen = console.Console(width=10 * WIDTH, color_system=None, file=io.StringIO())
    with screen.capture() as captured:
        screen.print(grid)
    return "\n".join(line.rstrip() for line in captured.get().splitlines())


def one_line_each(rows: Table) -> Table:
    """The table, with its last column cut between words to what the screen has room for."""
    if not rows:
        return rows
    *others, last = _shown(rows)
    room = WIDTH - sum(max(len(title), *(len(row[title]) for row in rows)) + 2 for title in others)
    if room < len(last):  # the places go, so that the notes can stay
        shorter = [{**row, "Governs": row["Governs"].partition(",")[0]} for row in rows if "Governs" in row]
        return one_line_each(shorter) if shorter and shorter != list(rows) else rows
    return [{**row, last: textwrap.shorten(row[last], room, placeholder="...", break_on_hyphens=False)} for row in rows]


def warn(line: str) -> None:
    print(wrapped(f"warning: {line}"), file=sys.stderr)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[..., None]]:
    """Yields report(done, total, note). In a log file, a count of cases prints a line at each tenth instead."""
    from rich import console, progress

    screen, printed = console.Console(stderr=True), set()
    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TimeElapsedColumn(),
    )
    left = progress.TimeRemainingColumn(), progress.TextColumn("left")
    display = progress.Progress(
        *columns, *left, console=screen, transient=True, disable=not screen.is_terminal, speed_estimate_period=900
    )
    task = display.add_task(title, total=None)

    def report(done: float, total: float | None, note: str = "") -> None:
        text = f"{title}: {note or f'{done} of {total}'}"
        display.update(task, completed=done, total=total, description=text)
        if not screen.is_terminal and total and not note and (tenth := (total, int(10 * done / total))) not in printed:
            printed.add(tenth)
            remaining = display.tasks[0].time_remaining
            print(
                text + (f", about {remaining:.0f} s left" if remaining else ""),
                file=sys.stderr,
                flush=True,
            )

    if screen.is_terminal:
        display.start()
    try:
        yield report
    finally:
        if screen.is_terminal:
            display.stop()


def add_beam(command: argparse.ArgumentParser) -> None:
    command.add_argument("beam", metavar="BEAM", help="a TOML file, or a built-in beam such as PB4")
    command.add_argument("--combination", metavar="NAME", help="use only this one of the file's [[combinations]]")


def add_model(command: argparse.ArgumentParser, default: str | None = "shell") -> None:
    command.add_argument(
        "--model",
        type=str.lower,
        choices=MODELS,
        default=default,
        help=f"shell elements, or plane stress, which cannot buckle (default: {default or 'as in the study'})",
    )


def add_overwrite(command: argparse.ArgumentParser) -> None:
    command.add_argument("--overwrite", "--force", action="store_true", help="replace files that exist")


def add_draft(command: argparse.ArgumentParser) -> None:
    words = "use fewer elements: about twice as fast, and usually within 4 %% of the normal load"
    command.add_argument("--draft", action="store_true", help=words)


def add_jobs(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--jobs", type=int, metavar="N", help="the number of analyses to run at once (default: one for each core)"
    )


def add_table(command: argparse.ArgumentParser, what: str) -> None:
    words = f"write {what} as .tex or .xlsx; may be repeated"
    command.add_argument("--table", action="append", default=[], type=user_path, metavar="FILE", help=words)


def _end_of_axis(text: str) -> float | None:
    try:
        return None if text.lower() == "auto" else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is neither a number nor auto") from None


def add_look(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("figures")
    group.add_argument("--width", type=float, metavar="MM", help="the width of the figure, to fit a journal's column")
    group.add_argument("--font", metavar="NAME", help='such as serif or "Times New Roman"')
    group.add_argument("--font-size", type=float, metavar="POINTS", help="default: 8.5")
    for axis in "xy":
        group.add_argument(f"--{axis}label", metavar="TEXT", help="the title of the axis, which may hold $mathematics$")
        ends = "the ends of the axis, in its unit; auto leaves one to the data"
        group.add_argument(f"--{axis}lim", nargs=2, type=_end_of_axis, metavar=("LOW", "HIGH"), help=ends)
    group.add_argument(
        "--label",
        action="append",
        default=[],
        metavar="OLD=NEW",
        help="replace any other text in the figure; may be repeated",
    )
    group.add_argument("--caption", action="store_true", help="print the caption in the figure")


def look_of(options: argparse.Namespace) -> dict[str, Any]:
    if faulty := [text for text in options.label if "=" not in text]:
        raise InputError([("--label", f"'{faulty[0]}' must be OLD=NEW")])
    labels = dict(text.split("=>" if "=>" in text else "=", 1) for text in options.label)
    keys = "width", "font", "font_size", "xlabel", "ylabel", "caption", "xlim", "ylim"
    return asdict(Look(**{key: getattr(options, key) for key in keys}, labels=labels))


def described(case: Mapping[str, Any]) -> str:
    """The name of a study's case, with what sets it apart."""
    parameters = ", ".join(f"{key} = {value}" for key, value in (case.get("parameters") or {}).items())
    return f"{case['name']} ({parameters})" if parameters else str(case["name"])


def listing(title: str, cases: Sequence[Mapping[str, Any]], most: int = 20) -> list[str]:
    lines = [f"{title} {described(case)}: {case['reason']}" for case in cases]
    return lines[:most] + [f"and {len(lines) - most} more; --json lists them all"] * (len(lines) > most)
