"""Writing files so that a kill or a full disk never leaves half of one, and never replacing one unasked."""

import csv
import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.reading.text import user_path

PathLike = str | os.PathLike[str]
PARTIAL = ".partial"


@contextmanager
def written_aside(path: Path) -> Iterator[Path]:
    """Yield a neighbouring path to write to, which takes the place of `path` once it is complete and on the disk."""
    aside = path.with_name(f"{PARTIAL}-{os.getpid()}-{path.name}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield aside
        with aside.open("rb+") as file:
            os.fsync(file.fileno())
        aside.replace(path)
    except OSError as error:
        raise AnalysisError(f"cannot write {path}: {error.strerror or error}. Earlier files are intact") from None
    finally:
        if os.path.exists(aside):
            aside.unlink()


def write(path: Path, content: str | bytes) -> Path:
    with written_aside(path) as aside:
        aside.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def unused(path: PathLike, overwrite: bool) -> Path:
    """The path of a file that may be written."""
    path = user_path(path)
    if os.path.isdir(path):
        raise InputError(f"{path} is a folder; name a file")
    if os.path.exists(path) and not overwrite:
        raise InputError(f"{path} exists already; choose another name, or add --overwrite")
    return path


def make_folder(path: PathLike) -> Path:
    """Create a folder, so that a bad place is found before any work is done."""
    path = user_path(path)
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError([("out", f"cannot make the folder {path}: {error.strerror}")]) from None
    if not os.access(path, os.W_OK):
        raise InputError([("out", f"the folder {path} cannot be written to")])
    return path


def file_stem(name: str) -> str:
    """A user's name for a beam, as a file name that every system accepts."""
    stem = re.sub(r"[^\w-]+", "-", name).strip("-")[:60] or "beam"
    return stem + "-beam" * bool(re.fullmatch(r"(?i)con|prn|aux|nul|com\d|lpt\d", stem))


def write_csv(path: Path, rows: Iterable[Mapping[str, Any]], columns: Iterable[str]) -> Path:
    """A table whose text stays text in a spreadsheet, however it starts."""

    def cell(value: Any) -> Any:
        if isinstance(value, float):
            return f"{value:.8g}"
        return f"'{value}" if isinstance(value, str) and value.lstrip().startswith(tuple("=+-@")) else value

    columns, plain = list(columns), True
    with (
        written_aside(path) as aside,
        tempfile.TemporaryFile("w+", encoding="utf-8", newline="", dir=path.parent) as body,
    ):
        writer = csv.writer(body, lineterminator="\n")
        lines: Iterable[list[Any]] = chain([columns], ([row.get(column) for column in columns] for row in rows))
        for values in lines:
            plain &= all(str(value).isascii() for value in values)
            writer.writerow(map(cell, values))
        body.seek(0)
        with aside.open("w", encoding="utf-8" if plain else "utf-8-sig", newline="") as file:  # Excel needs the mark
            shutil.copyfileobj(body, file)
    return path
