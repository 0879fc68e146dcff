"""Text files as people save them: any common encoding and line ending."""

import codecs
import os
import re
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_FILE_BYTES

DEEPEST = 100  # parts of a dotted key
_ONLY_UNDER = ContextVar[Path | None]("only under", default=None)
_WIDE = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict.fromkeys((0x200B, 0x200E, 0x200F, 0x2060))
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def narrow(text: str) -> str:
    """With the full-width forms of East Asian keyboards made plain, and invisible marks taken out."""
    return text.translate(_WIDE)


def user_path(path: str | os.PathLike[str]) -> Path:
    """A path as a person means it: ~ is the home folder."""
    return Path(os.path.expanduser(path))


def is_under(path: Path, folder: Path) -> bool:
    """Wherever its links lead."""
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, ValueError, RuntimeError):
        return False


@contextmanager
def reading_only_under(folder: Path) -> Iterator[None]:
    """For beams that may not name any file on the machine."""
    earlier = _ONLY_UNDER.set(folder)
    try:
        yield
    finally:
        _ONLY_UNDER.reset(earlier)


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    if (folder := _ONLY_UNDER.get()) and not is_under(path, folder):
        raise InputError("lies outside the folder that this program was started in", str(path))
    if folder and not os.path.isfile(path):
        raise InputError("is not a file", str(path))
    try:
        with path.open("rb") as file:
            raw = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", str(path)) from None
    if len(raw) > limit:
        raise InputError(f"is larger than the limit of {limit / 1e6:g} MB", str(path))
    return raw


def _decode(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding)
    if raw.count(0) > len(raw) / 4:
        return raw.decode("utf-16-le" if raw[1::2].count(0) > raw[::2].count(0) else "utf-16-be")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Keys and numbers are ASCII in every Windows code page, so the guess can affect only names and comments.
        from charset_normalizer import from_bytes

        words = b" ".join(word for word in raw.split() if not word.isascii())
        accents_only = not re.search(rb"[\x80-\xff]{3}|([\x81-\x9f].){3}", words)
        guess = None if accents_only else from_bytes(words, cp_isolation=["cp1251", "cp932", "cp949", "gb18030"]).best()
        return raw.decode(guess.encoding if guess else "cp1252", errors="replace")


def read_text(path: Path, limit: int = MAX_FILE_BYTES) -> str:
    """Decode a text file and give it plain line endings and spaces."""
    try:
        text = _decode(read_bytes(path, limit))
    except UnicodeDecodeError:
        text = "\0"
    if text.count("\0") <= min(len(text) / 100, 3):  # a stray one, as a database may leave
        text = text.replace("\0", "")
    if "\0" in text:
        raise InputError("is not a text file, or is cut off in the middle of a character", str(path))
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\u00a0", " ").replace("\u202f", " ")
    text = re.sub(r"\A\s*```\w*\n(.*\n)```\s*\Z", r"\n\1", text.replace("\ufeff", ""), flags=re.DOTALL)  # as pasted
    return text.rstrip("\x1a")


def with_plain_truths(text: str) -> str:
    """TOML knows true and false in small letters alone."""
    lines = text.split("\n")
    for i, line in enumerate(lines):
        key, equals, rest = line.partition("=")
        value, mark, comment = rest.partition("#")
        if equals and value.strip().lower() in ("true", "false"):
            lines[i] = key + equals + value.lower() + mark + comment
    return "\n".join(lines)


def read_toml(path: Path) -> dict[str, Any]:
    return parse_toml(read_text(path), path)


def parse_toml(text: str, path: Path) -> dict[str, Any]:
    """The text of the file at `path`. A syntax error quotes its line."""
    lines = with_plain_truths(text).split("\n")
    if any(re.match(rf"[\s\[]*([\w\"' -]+\.){{{DEEPEST}}}", line) for line in lines):
        raise InputError("is nested too deeply to be a beam or study file", str(path))
    try:
        return tomllib.loads("\n".join(lines))
    except RecursionError:
        raise InputError("is nested too deeply to be a beam or study file", str(path)) from None
    except ValueError as error:
        cause = f"is not valid TOML: {error}"
        number = str(error).partition("at line ")[2].partition(",")[0]
        if number.isdecimal():
            cause += f" in `{lines[int(number) - 1].strip()[:80]}`"
            cause += '. Text and quantities with a unit need straight quotes ("4 m"); decimals need a point'
        raise InputError(cause, str(path)) from None
