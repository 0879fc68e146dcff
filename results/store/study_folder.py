"""A study's folder: study.json lists its cases, and cases/KEY.json holds each analysis, written aside and renamed."""

import csv
import hashlib
import json
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.studies.study import Study, load_study
from vierendeel.fe.solution import SOLVER_VERSION
from vierendeel.methods.registry import check_all
from vierendeel.results.compare.pairing import pair
from vierendeel.results.store.writing import csv_text, write

FORMAT, FORMAT_VERSION = "vierendeel-study", 1
Record = dict[str, Any]
# What comparisons need of an analysis. summary.csv holds these, so that it can stand in for the folder.
FE_COLUMNS = (
    "status",
    "reason",
    "model",
    "failure_shear_kN",
    "peak_shear_kN",
    "load_factor",
    "failure_load_factor",
    "opening",
    "mechanism",
    "mechanism_opening",
    "delta_mm",
    "net_delta_mm",
    "bottom_shear_share",
    "elastic_deflection_mm",
)


def case_key(beam: Beam, model: str) -> str:
    """Names and defaults that were spelt out do not change it; the solver's version does."""
    content = beam.model_dump(mode="json", exclude={"name", "source", "inferred"})
    return hashlib.sha256(json.dumps([content, model, SOLVER_VERSION], sort_keys=True).encode()).hexdigest()[:20]


@cache
def _methods_version() -> str:
    sources = [path for path in files("vierendeel.methods").iterdir() if path.name.endswith(".py")]
    sources.append(files("vierendeel.results.compare") / "pairing.py")
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(sources, key=lambda p: p.name))).hexdigest()[
        :12
    ]


def make_record(beam: Beam, fe: Mapping[str, Any]) -> Record:
    """An analysis with every method set against it."""
    pairs = {name: pair(beam, fe, result) for name, result in check_all(beam).items()}
    return {"beam": beam.to_dict(), "fe": dict(fe), "pairs": pairs, "methods_version": _methods_version()}


def finished(record: Record) -> bool:
    return record["fe"]["status"] in ("criterion", "peak")


class Archive:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def fields_file(self, key: str) -> Path:
        return self.folder / "fields" / f"{key}.h5"

    def get(self, key: str) -> Record | None:
        """A stored case, or None if it is missing or damaged. Methods that have changed since are scored again."""
        try:
            record = json.loads((self.folder / "cases" / f"{key}.json").read_bytes())
            finished(record)
            return (
                record
                if record["methods_version"] == _methods_version()
                else make_record(Beam(**record["beam"]), record["fe"])
            )
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def put(self, key: str, record: Record, fields: bytes | None) -> None:
        if fields:
            write(self.fields_file(key), fields)
        write(self.folder / "cases" / f"{key}.json", json.dumps(record))

    def describe(self, study: Study, keys: list[str]) -> None:
        cases = [
            {"key": key, "name": case.name, "group": case.group, "parameters": dict(case.parameters)}
            for key, case in zip(keys, study.cases)
        ]
        content = {"name": study.name, "model": study.model, "cases": cases, "skipped": study.skipped}
        write(
            self.folder / "study.json",
            json.dumps({"format": FORMAT, "format_version": FORMAT_VERSION} | content, default=str),
        )

    def description(self) -> dict[str, Any]:
        path = self.folder / "study.json"
        try:
            content = json.loads(path.read_bytes())
            ours = content["format"] == FORMAT and all(case["key"].isalnum() for case in content["cases"])
            newer = content["format_version"] > FORMAT_VERSION
        except OSError:
            raise InputError(f"'{self.folder}' holds no study: `vierendeel study STUDY --out DIR` makes one") from None
        except (ValueError, KeyError, TypeError, AttributeError):
            ours = newer = False
        if newer or not ours:
            raise InputError(
                "is from a newer release: upgrade vierendeel" if newer else "is damaged or not a study", str(path)
            )
        return dict(content)

    def rows(self) -> Iterator[Record]:
        """Each case of the study with its record. One that has not been solved yet has the status "missing"."""
        missing = {"fe": {"status": "missing", "reason": "not solved yet"}, "pairs": {}, "beam": None}
        return (case | (self.get(case["key"]) or missing) for case in self.description()["cases"])

    def write_summary(self) -> Path:
        parameters = dict.fromkeys(key for case in self.description()["cases"] for key in case["parameters"])
        rows = (row["fe"] | row["parameters"] | row for row in self.rows())
        return write(self.folder / "summary.csv", csv_text(rows, ["name", "group", *parameters, *FE_COLUMNS, "key"]))


def shipped_rows(name: str) -> list[Record] | None:
    """The rows of a built-in study whose summary comes with the package."""
    table = files("vierendeel.results.store") / "data" / f"{name}.csv"
    if not name.replace("-", "").isalnum() or not table.is_file():
        return None
    stored = {row["key"]: row for row in csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines())}
    rows = []
    for case in load_study(name).cases:
        key = case_key(case.beam, "shell")
        fe = {column: _typed(stored[key][column]) for column in FE_COLUMNS}
        rows.append(
            {"key": key, "name": case.name, "group": case.group, "parameters": case.parameters}
            | make_record(case.beam, fe)
        )
    return rows


def _typed(cell: str) -> Any:
    try:
        return json.loads(cell)
    except ValueError:
        return cell or None
