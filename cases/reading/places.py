"""The files that a beam's data name, which are relative to the file that holds those data."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, Field

from vierendeel.cases.reading.schema import key_spelling
from vierendeel.cases.reading.text import user_path

FILE_KEYS = ("file", "coupon", "coupon_web", "coupon_flange")
DEEPEST = 4  # tables within tables


class _Notes(dict[str, str]):
    """A table that can be hashed, as the beam that holds it must be."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(self.items()))


# By key: what was done to the file that was read into it
FileNotes = Annotated[dict[str, str], AfterValidator(_Notes), Field(default_factory=_Notes)]


def beside(path: Path, name: str) -> Path:
    return path.parent / user_path(name.replace("\\", "/"))


def _names_file(key: str, value: Any) -> bool:
    return isinstance(value, str) and (key in FILE_KEYS or (key == "curve" and bool(Path(value).suffix.strip("."))))


def named_files(data: Any, path: Path, key: str = "", depth: int = 0) -> Iterator[Path]:
    """Yield every file that is named in the data of the file at `path`."""
    if _names_file(key, data):
        yield beside(path, data)
    elif isinstance(data, list) and depth < DEEPEST:
        for each in data:
            yield from named_files(each, path, key, depth + 1)
    elif isinstance(data, Mapping) and depth < DEEPEST:
        for own, each in data.items():
            yield from named_files(each, path, key_spelling(own).rpartition(".")[2], depth + 1)


def located(data: Any, path: Path, key: str = "", depth: int = 0) -> Any:
    """The data of the file at `path`, with every file that they name given by its whole path."""
    if _names_file(key, data):
        return str(beside(path, data).absolute())
    if isinstance(data, list) and depth < DEEPEST:
        return [located(each, path, key, depth + 1) for each in data]
    if isinstance(data, Mapping) and depth < DEEPEST:
        return {own: located(each, path, key_spelling(own).rpartition(".")[2], depth + 1) for own, each in data.items()}
    return data


def with_file_note(table: dict[str, Any], key: str, note: str) -> dict[str, Any]:
    """Return a table that keeps a note of what was done to the file which was read into one of its keys."""
    earlier = table.get("file_notes")
    return table | {"file_notes": {**(earlier if isinstance(earlier, Mapping) else {}), key: note}} if note else table
