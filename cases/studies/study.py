"""A study: a list of beams, from a grid, a seeded sample or a table."""

import math
import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, Field

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import load_beam
from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.limits import MAX_CASES
from vierendeel.cases.reading.schema import Problems, Record, choice, whole
from vierendeel.cases.reading.text import read_toml
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.cases.settings import MODELS
from vierendeel.cases.studies.tables import LABELS, read_table
from vierendeel.cases.studies.variation import resolve, varied


class Case(NamedTuple):
    """One beam of a study. `parameters` are the values that set it apart, for grouping the results."""

    name: str
    beam: Beam
    group: str = ""
    parameters: Mapping[str, Any] = {}


@dataclass(frozen=True)
class Study:
    """`skipped` lists the combinations that make no beam, each with its parameters and the cause."""

    name: str
    cases: list[Case]
    model: str = "shell"
    skipped: list[dict[str, Any]] = field(default_factory=list)


def _flattened(table: Any) -> Any:
    """TOML reads an unquoted dotted key as nested tables."""
    if not isinstance(table, Mapping):
        raise ValueError("must be a table of keys")
    flat: dict[str, Any] = {}
    for key, value in table.items():
        flat |= {f"{key}.{k}": v for k, v in _flattened(value).items()} if isinstance(value, Mapping) else {key: value}
    return flat


Keyed = Annotated[dict[str, Any], BeforeValidator(_flattened)]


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

    def points(self) -> list[dict[str, Any]]:
        from scipy.stats import qmc

        sampler = qmc.Sobol if self.method == "sobol" else qmc.LatinHypercube
        with warnings.catch_warnings(action="ignore", category=UserWarning):  # Sobol prefers powers of two
            return [self.at(point) for point in sampler(len(self.ranges), rng=self.seed).random(self.count).tolist()]


class StudyFile(Record):
    """The rows of `table`, the points of `sample` and the grid of `vary` are all crossed with one another."""

    name: str = ""
    base: str | None = None
    model: Annotated[str, choice(*MODELS)] = "shell"
    set: Keyed = Field(default_factory=dict)
    vary: Keyed = Field(default_factory=dict)
    sample: Sample | None = None
    table: str | None = None

    def _problems(self) -> Problems:
        problems = _key_problems("set", self.set) + _key_problems("vary", self.vary)
        problems += [
            (f"vary.{k}", "must be a list of values") for k, v in self.vary.items() if not isinstance(v, list) or not v
        ]
        if not self.base and not self.table:
            problems.append(("base", "is required: a beam file or a built-in beam, unless a table gives whole beams"))
        if not (self.vary or self.sample or self.table):
            problems.append(("vary", "a study needs [vary], [sample] or a table"))
        if not problems and self.sample:
            problems += _key_problems("sample.ranges", [*self.vary, *self.sample.ranges])
        return problems


def read_study_file(path: Path) -> tuple[StudyFile, dict[str, Any]]:
    """The file, and the data of its base beam. Paths in it are relative to the file."""
    try:
        file = StudyFile(**read_toml(path))
    except InputError as error:
        raise InputError(error.problems, str(path)) from None
    if file.base is None:
        return file, {}
    beside = path.parent / file.base.replace("\\", "/")
    return file, load_beam(beside if os.path.isfile(beside) or beside.suffix else file.base).to_dict()


def _combinations(file: StudyFile, path: Path) -> Iterator[dict[str, Any]]:
    rows = read_table(path.parent / file.table.replace("\\", "/")) if file.table else []
    count = math.prod([len(rows) or 1, file.sample.count if file.sample else 1, *map(len, file.vary.values())])
    if count > MAX_CASES:
        raise InputError(f"has {count:,} cases, more than the limit of {MAX_CASES:,}", str(path))
    named = [{"name": f"row {number}"} | row for number, row in rows] or [{}]
    for row, point, values in product(
        named, file.sample.points() if file.sample else [{}], product(*file.vary.values())
    ):
        yield row | point | dict(zip(file.vary, values))


def _from_file(path: Path) -> Study:
    file, base = read_study_file(path)
    cases, skipped = [], []
    for number, changes in enumerate(_combinations(file, path), start=1):
        name, group = (str(changes.pop(label, "")) for label in LABELS)
        name = f"{name or 'case'} {number}" if not name or file.vary or file.sample else name
        try:
            cases.append(Case(name, varied(base | {"name": name}, file.set | changes), group, changes))
        except InputError as error:
            reason = "; ".join(f"{key}: {cause}" for key, cause in error.problems)
            skipped.append({"name": name, "parameters": changes, "reason": reason})
    if not cases:
        raise InputError(
            f"none of its {len(skipped)} combinations makes a beam. The first: {skipped[0]['reason']}", str(path)
        )
    return Study(file.name or path.stem, cases, file.model, skipped)


def load_study(source: Study | str | os.PathLike[str]) -> Study:
    """Read a study file, or take a built-in study by name."""
    from vierendeel.cases.studies.built_in import STUDIES

    if isinstance(source, Study):
        return source
    if os.path.isfile(source):
        return _from_file(Path(source))
    if str(source).lower() not in STUDIES:
        hint = suggestion(str(source), STUDIES) or f"; the built-in studies are {', '.join(STUDIES)}"
        raise InputError(f"'{source}' is neither a file nor a built-in study{hint}")
    return Study(str(source).lower(), list(STUDIES[str(source).lower()]()))
