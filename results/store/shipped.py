"""The results that come with the package: one line of JSON for each case of a built-in study, compressed."""

import gzip
import json
from collections.abc import Iterable
from importlib.resources import files
from pathlib import Path
from typing import Any

from vierendeel.results.store.study_folder import Json
from vierendeel.results.store.writing import write

DATA = files("vierendeel.results.store") / "data"


def shipped(name: str) -> tuple[Json, list[Json]] | None:
    """What the study and its solver were, and its cases; None if no study of this name is shipped."""
    if not name.replace("-", "").isalnum() or not (DATA / f"{name}.jsonl.gz").is_file():
        return None
    about, *cases = map(json.loads, gzip.decompress((DATA / f"{name}.jsonl.gz").read_bytes()).splitlines())
    return about, cases


def ship(path: Path, about: Json, cases: Iterable[Json]) -> Path:
    lines = (
        json.dumps(json.loads(json.dumps(each), parse_float=lambda t: float(f"{float(t):.8g}")))
        for each in (about, *cases)
    )
    return write(path, gzip.compress("\n".join(lines).encode(), mtime=0))


def fe_against_tests(group: str) -> dict[str, Any]:
    """Count, mean and CoV of FE/test: for a model on the 13 specimens, or "by_mechanism" over every test."""
    return dict(json.loads((DATA / "fe-against-tests.json").read_bytes())[group])
