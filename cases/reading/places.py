"""The files that a beam's data name, which are relative to the file that holds those data."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.schema import key_spelling
from vierendeel.cases.reading.text import user_path

FILE_KEYS = ("file", "coupon", "coupon_web", "coupon_flange")
DEEPEST = 4  # tables within tables


def beside(path: Path, name: str) -> Path:
    return path.parent / user_path(name.replace("\\", "/"))


def located(data: Any, path: Path, key: str = "", depth: int = 0) -> Any:
    """The data of the file at `path`, with every file that they name given by its whole path."""
    if isinstance(data, str) and (key in FILE_KEYS or (key == "curve" and Path(data).suffix.strip("."))):
        return str(beside(path, data).absolute())
    if isinstance(data, list) and depth < DEEPEST:
        return [located(each, path, key, depth + 1) for each in data]
    if isinstance(data, Mapping) and depth < DEEPEST:
        return {own: located(each, path, key_spelling(own).rpartition(".")[2], depth + 1) for own, each in data.items()}
    return data
