"""A study file: its base beam, and the table, sample and grid that change it."""

import os
import warnings
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import load_beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.limits import MAX_CASES
from vierendeel.cases.reading.places import beside, located
from vierendeel.cases.reading.schema import Problems, Record, choice, whole
from vierendeel.cases.reading.text import read_toml
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.cases.schema.settings import MODELS
from vierendeel.cases.studies.keys import resolve

WHOLE_TABLES = ("beam", "labels")  # of a case


def _flattened(table: Any, depth: int = 0) -> Any:
    """TOML reads an unquoted dotted key as nested tables."""
    if not isinstance(table, Mapping):
        raise ValueError("must be a table of keys")
    if depth > 10:
        raise ValueError("is nested too deeply")
    flat: dict[str, Any] = {}
    for key, value in table.items():
        flat |= (
            {f"{key}.{k}": v for k, v in _flattened(value, depth + 1).items()}
            if isinstance(value, Mapping)
            else {key: value}
        )
    return flat


Keyed = Annotated[dict[str, Any], BeforeValidator(lambda table: _flattened(table))]


def _case(table: Any) -> Any:
    """Flatten the changes of one case. Its `beam` and its `labels` stay tables."""
    if not isinstance(table, Mapping):
        raise ValueError("must be a table of keys")
    whole = {key: table[key] for key in WHOLE_TABLES if key in table}
    if not all(isinstance(each, Mapping) for each in whole.values()):
        raise ValueError("its beam and its labels must each be a table of keys")
    return _flattened({key: value for key, value in table.items() if key not in whole}) | whole


def _key_problems(section: str, keys: Iterable[str]) -> Problems:
    problems, seen = [], set()
    for key in keys:
        try:
            path = resolve(key)[0]
            problems += [(f"{section}.{key}", "sets the same thing as another key")] * (path in seen)
            seen.add(path)
        except InputError as error:
            problems.append((f"{section}.{key}", error.problems[0][1]))
    return problems


class Sample(Record):
    """Points spread over [low, high] for each key of `ranges`."""

    method: Annotated[str, choice("latin-hypercube", "sobol")] = "latin-hypercube"
    count: Annotated[int, whole(1, MAX_CASES)]
    seed: Annotated[int, whole(0, 2**32)] = 0
    ranges: Keyed

    def _problems(self) -> Problems:
        problems = _key_problems("ranges", self.ranges) + [("ranges", "needs at least one key")] * (not self.ranges)
        for key, ends in self.ranges.items():
            try:
                if not isinstance(ends, list) or len(ends) != 2:
                    raise ValueError("must be [low, high]")
                (low, unit), (high, other) = map(number_and_unit, ends)
                if unit != other or not low <= high:
                    raise ValueError("must be [low, high], both in the same unit")
            except ValueError as error:
                problems.append((f"ranges.{key}", str(error)))
        return problems

    def at(self, point: Iterable[float]) -> dict[str, Any]:
        """The values at a point of the unit cube. Counts are drawn as whole numbers."""
        values: dict[str, Any] = {}
        for (key, ends), share in zip(self.ranges.items(), point):
            (low, unit), (high, _) = map(number_and_unit, ends)
            value = float(f"{low + share * (high - low):.5g}")
            if resolve(key)[0].endswith((".count", ".per_row")):
                value = min(int(low + share * (high + 1 - low)), int(high))
            values[key] = f"{value} {unit}" if unit else value
        return values

    def points(self) -> Any:
        """An array with a row of shares for each point."""
        from scipy.stats import qmc

        sampler = qmc.Sobol if self.method == "sobol" else qmc.LatinHypercube
        with warnings.catch_warnings(action="ignore", category=UserWarning):  # Sobol prefers powers of two
            return sampler(len(self.ranges), rng=self.seed).random(self.count)


class Plot(Record):
    """The figure that `compare --plot` draws unless it is told otherwise."""

    x: str
    y: str
    by: str | None = None
    method: str | None = None


class StudyFile(Record):
    """The rows of `table` or `cases`, the points of `sample` and the grid of `vary` are all crossed."""

    name: str = ""
    question: str = ""
    base: str | dict[str, Any] | None = None
    model: Annotated[str, choice(*MODELS)] = "shell"
    set: Keyed = Field(default_factory=dict)
    vary: Keyed = Field(default_factory=dict)
    sample: Sample | None = None
    cases: tuple[Annotated[dict[str, Any], BeforeValidator(_case)], ...] = ()
    plot: Plot | None = None
    table: str | None = None
    sheet: str | None = None
    measured: str | None = None

    def _problems(self) -> Problems:
        problems = _key_problems("set", self.set) + _key_problems("vary", self.vary)
        problems += [
            (f"vary.{k}", "must be a list of values") for k, v in self.vary.items() if not isinstance(v, list) or not v
        ]
        for i, case in enumerate(self.cases):
            problems += _key_problems(f"cases.{i}", case.keys() - {"group", *WHOLE_TABLES})
        if self.cases and self.table:
            problems.append(("cases", "cannot be given together with a table"))
        if not self.base and not self.table and not (self.cases and all("beam" in case for case in self.cases)):
            problems.append(("base", "is required: a beam file or a built-in beam, unless a table gives whole beams"))
        if not (self.vary or self.sample or self.table or self.cases):
            problems.append(("vary", "a study needs [vary], [sample], cases or a table"))
        problems += [
            (key, "goes with a table") for key in ("sheet", "measured") if getattr(self, key) and not self.table
        ]
        if not problems and self.sample:
            problems += _key_problems("sample.ranges", [*self.vary, *self.sample.ranges])
        return problems


def _respelt(base: dict[str, Any]) -> dict[str, Any]:
    """A beam written into the study file, with its keys as changes will name them. It may be incomplete."""
    with suppress(InputError):
        return Beam(**base).to_dict()
    return base


def read_study_file(path: Path) -> tuple[StudyFile, dict[str, Any]]:
    """The file, and the data of its base beam. Paths in it are relative to the file."""
    try:
        file = StudyFile(**located(read_toml(path), path))
    except InputError as error:
        raise InputError(error.problems, str(path)) from None
    if not isinstance(file.base, str):
        return file, _respelt(file.base or {})
    base = beside(path, file.base)
    return file, load_beam(base if os.path.isfile(base) or base.suffix else file.base).to_dict()
