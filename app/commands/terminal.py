"""What the commands share: their outcome, tables, progress displays and common arguments."""

import argparse
import io
import sys
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from vierendeel.cases.settings import MODELS

WIDTH = 100  # columns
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


def _drawn(rows: Table) -> str:
    from rich import box, console, table, text

    grid, titles = table.Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, padding=(0, 0, 0, 1)), _shown(rows)
    for title in titles:
        short = max(len(row[title]) for row in rows) < SHORT_CELL
        figures = short and title != titles[0] and any(row[title][:1].isdigit() for row in rows)
        grid.add_column(text.Text(title), justify="right" if figures else "left", no_wrap=short, overflow="fold")
    for row in rows:
        grid.add_row(*(text.Text(row[title]) for title in titles))
    screen = console.Console(width=WIDTH, color_system=None, file=io.StringIO())
    with screen.capture() as captured:
        screen.print(grid)
    return "\n".join(line.rstrip() for line in captured.get().splitlines())


def one_line_each(rows: Table) -> Table:
    """The table, with its last column cut to what the screen has room for."""
    if not rows:
        return rows
    *others, last = _shown(rows)
    room = WIDTH - sum(max(len(title), *(len(row[title]) for row in rows)) + 2 for title in others)
    if room < len(last):  # the places go, so that the notes can stay
        shorter = [{**row, "Governs": row["Governs"].partition(",")[0]} for row in rows if "Governs" in row]
        return one_line_each(shorter) if shorter and shorter != list(rows) else rows
    return [
        {**row, last: row[last] if len(row[last]) <= room else row[last][: room - 3].rstrip() + "..."} for row in rows
    ]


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
    command.add_argument("--combination", metavar="NAME", help="one of the file's [[combinations]]")


def add_model(command: argparse.ArgumentParser, default: str | None = "shell") -> None:
    command.add_argument(
        "--model", type=str.lower, choices=MODELS, default=default, help=f"default: {default or 'as in the study'}"
    )


def add_overwrite(command: argparse.ArgumentParser) -> None:
    command.add_argument("--overwrite", "--force", action="store_true", help="replace files that exist")


def add_jobs(command: argparse.ArgumentParser) -> None:
    command.add_argument("--jobs", type=int, metavar="N", help="workers (default: one for each core)")


def add_width(command: argparse.ArgumentParser) -> None:
    command.add_argument("--width", type=float, metavar="MM", help="of a figure, to fit a journal's column")


def listing(title: str, cases: Sequence[Mapping[str, Any]], most: int = 20) -> list[str]:
    lines = [
        f"{title} {case['name']}{f' {found}' if (found := case.get('parameters')) else ''}: {case['reason']}"
        for case in cases
    ]
    return lines[:most] + [f"and {len(lines) - most} more; --json lists them all"] * (len(lines) > most)
