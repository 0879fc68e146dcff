"""What the commands share: their outcome, tables, progress displays and common arguments."""

import argparse
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from vierendeel.cases.settings import MODELS

Add = Callable[[str, str, object], argparse.ArgumentParser]
Table = Sequence[Mapping[str, str]]


@dataclass(frozen=True)
class Outcome:
    """`document` is printed with --json, and `blocks` of text and tables without it."""

    document: Mapping[str, Any]
    blocks: Sequence[str | Table]
    warnings: Sequence[str] = ()
    status: int = 0
    errors: Sequence[str] = ()

    def show(self) -> None:
        from rich import box, console, table, text

        screen = console.Console(markup=False, highlight=False, emoji=False, width=None if sys.stdout.isatty() else 160)
        for block in filter(None, self.blocks):
            if isinstance(block, str):
                screen.print(block, soft_wrap=True)
                continue
            grid = table.Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
            shown = [title for title in block[0] if any(row[title] for row in block)]
            for title in shown:
                short = max(len(row[title]) for row in block) < 18
                figures = short and title != shown[0] and any(row[title][:1].isdigit() for row in block)
                grid.add_column(
                    text.Text(title), justify="right" if figures else "left", no_wrap=short, overflow="fold"
                )
            for row in block:
                grid.add_row(*(text.Text(row[title]) for title in shown))
            screen.print(grid)


def warn(line: str) -> None:
    print(f"warning: {line}", file=sys.stderr)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[..., None]]:
    """Yields report(done, total, note). In a log file it prints a line at each tenth instead of a bar."""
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
        if not screen.is_terminal and total and (tenth := (total, int(10 * done / total))) not in printed:
            printed.add(tenth)
            remaining = display.tasks[0].time_remaining
            print(
                text + (f", about {remaining:.0f} s left" if remaining and not note else ""),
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
