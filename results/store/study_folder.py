"""A study's folder: study.json lists its cases, and cases/KEY.json holds each analysis, written aside and renamed.

columns.json has the values of the user's own columns, by name and then by key.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import MEASURING, WORDS
from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.results.store.writing import write, written_aside

FORMAT, FORMAT_VERSION = "vierendeel-study", 1
Json = dict[str, Any]
_OPENS, _CLOSES = ', "cases": [\n', "]}\n"


def case_key(beam: Beam, model: str) -> str:
    """Names and defaults that were spelt out do not change it; the solver's version does."""
    content = beam.model_dump(mode="json", exclude=WORDS | MEASURING, exclude_defaults=True)
    return hashlib.sha256(json.dumps([content, model, SOLVER_VERSION], sort_keys=True).encode()).hexdigest()[:20]


class Archive:
    """study.json is one JSON document. Each case has a line of its own, so that a long one need not be held whole."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.index = folder, folder / "study.json"

    def fields_file(self, key: str) -> Path:
        return self.folder / "fields" / f"{key}.h5"

    def get(self, key: str) -> Json | None:
        """A stored case, or None if it is missing or damaged."""
        try:
            record = json.loads((self.folder / "cases" / f"{key}.json").read_bytes())
            return dict(record) if record["fe"]["status"] and record["fe"]["reason"] and record["beam"] else None
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def put(self, key: str, record: Json, fields: bytes | None) -> None:
        if fields:
            write(self.fields_file(key), fields)
        write(self.folder / "cases" / f"{key}.json", json.dumps(record))

    def columns(self) -> dict[str, dict[str, float | None]]:
        """The user's own columns. A damaged file gives none, and the study's next run writes it anew."""
        try:
            return {name: dict(own) for name, own in json.loads((self.folder / "columns.json").read_bytes()).items()}
        except (OSError, ValueError, TypeError, AttributeError):
            return {}

    def put_columns(self, columns: Mapping[str, Mapping[str, float | None]]) -> None:
        write(self.folder / "columns.json", json.dumps(columns))

    def describe(self, about: Mapping[str, Any], cases: Iterable[Json]) -> None:
        head = json.dumps({"format": FORMAT, "format_version": FORMAT_VERSION, **about}, default=str)
        with written_aside(self.index) as aside, aside.open("w", encoding="utf-8", newline="\n") as file:
            file.write(head[:-1] + _OPENS)
            file.writelines(f"{',' * bool(i)}{json.dumps(case, default=str)}\n" for i, case in enumerate(cases))
            file.write(_CLOSES)

    def about(self) -> Json:
        """The name, model and skipped combinations. It has the cases too if they are not on lines of their own."""
        try:
            with self.index.open(encoding="utf-8") as file:
                line = file.readline()
                content = json.loads(line + _CLOSES if line.endswith(_OPENS) else line + file.read())
            ours, newer = content["format"] == FORMAT, content["format_version"] > FORMAT_VERSION
        except OSError:
            raise InputError(f"'{self.folder}' holds no study: `vierendeel study STUDY --out DIR` makes one") from None
        except (ValueError, KeyError, TypeError):
            ours = newer = False
        if newer or not ours:
            cause = "is from a newer release: upgrade vierendeel" if newer else "is damaged or not a study"
            raise InputError(cause, str(self.index))
        return dict(content)

    def cases(self) -> Iterator[Json]:
        """The key, name, group and parameters of each."""
        listed = self.about().get("cases")
        try:
            with self.index.open(encoding="utf-8") as file:
                file.readline()
                lines = iter(file.readline, _CLOSES)  # a file that was cut off gives an empty line, which is not JSON
                for case in listed or (json.loads(line.removeprefix(",")) for line in lines):
                    if not case["key"].isalnum():
                        raise ValueError
                    yield case
        except (ValueError, KeyError, TypeError, AttributeError):
            raise InputError("is damaged or not a study", str(self.index)) from None
