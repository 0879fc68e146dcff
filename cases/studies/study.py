"""A study: a list of beams, from a study file or built in."""

import math
import os
from array import array
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import InputError, suggestion
from vierendeel.cases.reading.limits import MAX_CASES
from vierendeel.cases.reading.places import beside
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.reading.units import number_and_unit
from vierendeel.cases.schema.catalogue import sections_like
from vierendeel.cases.studies.built_in import QUESTIONS, STUDIES, study_files
from vierendeel.cases.studies.case import Case, Cases
from vierendeel.cases.studies.keys import resolve
from vierendeel.cases.studies.study_file import WHOLE_TABLES, read_study_file
from vierendeel.cases.studies.tables import Row, read_table
from vierendeel.cases.studies.variation import substance, varied

TRIED = 40  # cases on which a key is tried, to see whether it acts
OF_SHELLS = ("analysis.imperfection", "lateral_restraint", "braces")


@dataclass(frozen=True)
class Study:
    """`skipped` lists the combinations that make no beam, each with its parameters and the cause."""

    name: str
    cases: Sequence[Case]
    model: str = "shell"
    skipped: list[dict[str, Any]] = field(default_factory=list)
    warnings: Sequence[str] = ()
    question: str = ""
    plot: dict[str, str] | None = None

    def as_drafts(self) -> "Study":
        def draft(number: int) -> Case:
            case = self.cases[number]
            return case._replace(beam=case.beam.replace({"analysis.accuracy": "draft"}))

        return replace(self, cases=Cases(draft, range(len(self.cases))))


def _spelt_out(key: str, values: list[Any], path: Path) -> list[Any]:
    """Replace each pattern of section names, such as "IPE*", by the sections that it stands for."""
    if not resolve(key)[0].endswith(".section"):
        return values
    try:
        return [name for each in values for name in (sections_like(each) if "*" in str(each) else [each])]
    except ValueError as error:
        raise InputError([(f"vary.{key}", str(error))], str(path)) from None


def _row_of(case: Mapping[str, Any]) -> Row:
    changes = {key: value for key, value in case.items() if key not in WHOLE_TABLES}
    return Row(0, changes, {}, beam=case.get("beam", {}), labels=case.get("labels", {}))


def _laid_over(base: Mapping[str, Any], tables: Mapping[str, Any]) -> dict[str, Any]:
    """Return the base with the keys of these tables in place of its own. A list is replaced whole."""
    merged = {
        key: _laid_over(base[key], value)
        for key, value in tables.items()
        if isinstance(value, Mapping) and isinstance(base.get(key), Mapping)
    }
    return {**base, **tables, **merged}


class Grid:
    """Every combination of a study file, by its number from 0. The last key of `[vary]` changes fastest."""

    def __init__(self, path: Path, whole_beams: bool = False) -> None:
        file, self.base = read_study_file(path)
        self.file, self.notes = file, list[str]()
        self.rows = list(map(_row_of, file.cases)) or [Row(0, {}, {})]
        if file.table:
            self.rows, self.notes = read_table(beside(path, file.table), file.sheet, file.measured)
        self.vary = {key: _spelt_out(key, values, path) for key, values in file.vary.items()}
        loadings = self.base.get("combinations")
        if loadings and not whole_beams:  # each is a beam, and so a case, of its own
            self.vary["combination"] = [each["name"] for each in loadings]
        self.sizes = [len(self.rows), file.sample.count if file.sample else 1, *map(len, self.vary.values())]
        if (count := math.prod(self.sizes)) > MAX_CASES:
            raise InputError(f"has {count:,} cases, more than the limit of {MAX_CASES:,}", str(path))
        self.count, self.points = count, file.sample.points() if file.sample else []

    def combination(self, number: int) -> tuple[str, str, dict[str, Any], Row]:
        """Its name, group and changes, and its row of the table."""
        file, rest, places = self.file, number, list[int]()
        for size in reversed(self.sizes):
            rest, place = divmod(rest, size)
            places.insert(0, place)
        row = self.rows[places[0]]
        changes = row.changes | (file.sample.at(self.points[places[1]].tolist()) if file.sample else {})
        changes |= {key: values[place] for (key, values), place in zip(self.vary.items(), places[2:])}
        name, group = str(changes.pop("name", f"row {row.number}" if row.number else "")), str(changes.pop("group", ""))
        return (
            f"{name or (file.cases and group) or 'case'} {number + 1}"
            if not name or self.vary or file.sample
            else name,
            group,
            changes,
            row,
        )

    def case(self, number: int) -> Case:
        name, group, changes, row = self.combination(number)
        beam = varied(_laid_over(self.base, row.beam) | {"name": name}, self.file.set | changes)
        return Case(name, beam, group, {**row.labels, **changes}, row.measured)

    def _others(self, key: str, value: Any) -> Iterator[Any]:
        yield from (other for other in self.vary.get(key, [])[:TRIED] if other != value)
        with suppress(ValueError):
            number, unit = number_and_unit(value)
            yield from (f"{other} {unit}" for other in (number * 1.02, number * 0.98, number + 1) if other != number)

    def is_idle(self, key: str, numbers: Sequence[int]) -> bool:
        """Whether other values of a key were tried, and none changed a beam."""
        tried = False
        for number in (*numbers[:: 1 + len(numbers) // TRIED], numbers[-1]):
            *_, own_changes, row = self.combination(number)
            base, changes = _laid_over(self.base, row.beam), self.file.set | own_changes
            own = substance(varied(base, changes))
            for other in self._others(key, changes[key]) if key in changes else ():
                with suppress(InputError):
                    if substance(varied(base, changes | {key: other})) != own:
                        return False
                    tried = True
        return tried


def _plain(value: Any) -> Any:
    """A value that JSON can hold."""
    if isinstance(value, dict | list):
        return {k: _plain(v) for k, v in value.items()} if isinstance(value, dict) else list(map(_plain, value))
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def _idle_keys(grid: Grid, numbers: Sequence[int], path: Path) -> list[str]:
    """Refuse a key of the file that changes nothing. A table may well have such a column, which gets a warning."""
    file, cause = grid.file, "has no effect on these beams: another key overrides it, or their shape has no use for it"
    own = [*file.set, *file.vary, *(file.sample.ranges if file.sample else ())]
    columns = [
        key for key in dict.fromkeys(key for row in grid.rows for key in row.changes) if key not in ("name", "group")
    ]
    paths = [resolve(key)[0] for key in (*columns, *own[len(file.set) :])]
    own = [key for key in own if key not in file.set or resolve(key)[0] not in paths]  # else it is their default
    if idle := [(key, cause) for key in own if grid.is_idle(key, numbers)]:
        raise InputError(idle, str(path))
    notes = [f"The column {key} {cause}." for key in columns if grid.is_idle(key, numbers)]
    bare = {key: resolve(key)[0] for key in (*own, *columns) if "." not in key}
    notes += [f"{key} means studs.fu. The steel's is steel.fu." for key, path in bare.items() if path == "studs.fu"]
    first = [key for key, path in bare.items() if path.startswith("openings.")] * (
        len(grid.base.get("openings", ())) > 1
    )
    notes += [f"{', '.join(first)}: only the first entry of [[openings]] is changed; openings.1 is the next."] * bool(
        first
    )
    flat = [key for key in (*own, *columns) if file.model == "plane" and resolve(key)[0].startswith(OF_SHELLS)]
    return notes + [f"{key} has no effect on the plane-stress model." for key in flat]


def _twins(grid: Grid, numbers: Sequence[int], digests: Sequence[int]) -> list[str]:
    import numpy as np

    order = np.argsort(digests, kind="stable")
    same = np.flatnonzero(np.diff(np.asarray(digests)[order]) == 0)
    if not len(same):
        return []
    first = same[order[same + 1].argmin()]
    a, b = (grid.combination(numbers[order[i]])[0] for i in (first, first + 1))
    return [f"{len(same)} of the cases come out identical to an earlier one, as '{b}' does to '{a}'."]


def _from_file(path: Path, whole_beams: bool = False) -> Study:
    grid, numbers, digests, skipped = Grid(path, whole_beams), array("i"), array("q"), []
    for number in range(grid.count):
        try:
            digests.append(hash(substance(grid.case(number).beam)))
            numbers.append(number)
        except InputError as error:
            name, _, changes, _ = grid.combination(number)
            reason = "; ".join(f"{key}: {cause}" for key, cause in error.problems)
            skipped.append({"name": name, "parameters": _plain(changes), "reason": reason})
    if not numbers:
        cause = f"none of its {len(skipped)} combinations makes a beam. The first: {skipped[0]['reason']}"
        raise InputError(cause, str(path))
    notes = [*grid.notes, *_idle_keys(grid, numbers, path), *_twins(grid, numbers, digests)]
    file = grid.file
    plot = file.plot.to_dict() if file.plot else None
    return Study(file.name or path.stem, Cases(grid.case, numbers), file.model, skipped, notes, file.question, plot)


def load_study(source: Study | str | os.PathLike[str], whole_beams: bool = False) -> Study:
    """Read a study file, or take a built-in study by name.

    Each load combination of the base is a case of its own, unless `whole_beams` are asked for.
    """
    if isinstance(source, Study):
        return source
    if os.path.isfile(user_path(source)):
        return _from_file(user_path(source), whole_beams)
    if (name := str(source).lower()) in study_files():
        return _from_file(study_files()[name])
    if name not in STUDIES:
        names = [*STUDIES, *study_files()]
        hint = suggestion(str(source), names) or f"; the built-in studies are {', '.join(names)}"
        raise InputError(f"'{source}' is neither a file nor a built-in study{hint}")
    cases = STUDIES[name]()
    return Study(name, cases if isinstance(cases, Cases) else list(cases), question=QUESTIONS[name])


def built_in_studies() -> list[dict[str, Any]]:
    """The name, question and number of cases of each."""
    grids = {name: Grid(path) for name, path in study_files().items()}
    sizes = [(name, QUESTIONS[name], len(load_study(name).cases)) for name in STUDIES]
    sizes += [(name, grid.file.question, grid.count) for name, grid in grids.items()]
    return [{"name": name, "question": question, "cases": count} for name, question, count in sizes]
