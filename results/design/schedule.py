"""A schedule: a table of beams, each of which is checked on its own."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.units import has_unit_of
from vierendeel.cases.studies.keys import resolve
from vierendeel.cases.studies.tables import Row
from vierendeel.cases.studies.variation import varied
from vierendeel.results.checked import Checked
from vierendeel.results.design.verdict import Verdict
from vierendeel.results.display import Display
from vierendeel.results.reports.basis import section_name
from vierendeel.results.reports.numbering import counted_from_one
from vierendeel.results.reports.verdict import WORDS, where
from vierendeel.results.store.writing import PathLike, file_stem, make_folder, unused, write_csv

TABLE_FILE = "schedule.csv"


class Entry(NamedTuple):
    """One row of the table. If it makes no beam, `checked` is None and `error` says why."""

    row: int
    name: str
    checked: Checked | None
    verdict: dict[str, Any]
    error: str | None = None


def _refuse_bare_pressures(changes: Mapping[str, Any], base: Mapping[str, Any]) -> None:
    """A plain number is a line load, which is seldom what is meant in the place of a pressure."""
    for number, load in enumerate(base.get("loads", ())):
        for key, value in changes.items():
            is_plain = not any(character.isalpha() for character in str(value))
            if has_unit_of(load.get("value"), "pressure") and is_plain and resolve(key)[0] == f"loads.{number}.value":
                raise InputError([(key, "is a pressure in the base beam, so give its unit: kN/m2, or kN/m")])


def entry_of(row: Row, base: Mapping[str, Any], check: Callable[[Beam], Checked]) -> Entry:
    """Check the beam that one row makes of the base."""
    changes = {key: value for key, value in row.changes.items() if key not in ("name", "group")}
    name = str(row.changes.get("name", f"row {row.number}"))
    try:
        if row.problem:
            raise InputError(row.problem)
        _refuse_bare_pressures(changes, base)
        checked = check(varied({**base, "name": name}, changes))
        return Entry(row.number, name, checked, checked.verdict)
    except InputError as error:
        cause = "; ".join(f"{key}: {problem}" if key else problem for key, problem in error.problems)
        return Entry(
            row.number, name, None, Verdict(doubts=(f"row {row.number} is not a valid beam: {cause}",)).to_dict(), cause
        )


@dataclass(frozen=True)
class Schedule:
    """What `vierendeel.schedule` returns. `warnings` say what of the table was passed over."""

    name: str
    entries: tuple[Entry, ...]
    warnings: tuple[str, ...]

    @property
    def passed(self) -> bool:
        """Whether every row passes."""
        return all(entry.verdict["passed"] for entry in self.entries)

    def to_dict(self) -> dict[str, Any]:
        """The JSON document of the command line."""
        beams = [
            {"name": entry.name, "row": entry.row, "verdict": entry.verdict, "error": entry.error}
            | {"service": entry.checked and entry.checked.service}
            | {"warnings": entry.checked.warnings if entry.checked else []}
            for entry in self.entries
        ]
        return {"name": self.name, "beams": beams, "warnings": list(self.warnings)}

    def rows(self) -> list[dict[str, str]]:
        """One row of text for each beam."""
        rows = []
        for entry in self.entries:
            verdict, beam = entry.verdict, entry.checked and entry.checked.beam
            by = verdict["strength_by"] or verdict["by"] or ""
            basis = verdict["strength_basis"] or verdict["basis"]
            rows.append(
                {
                    "Row": str(entry.row),
                    "Beam": entry.name,
                    "Section": section_name(beam) if beam else "",
                    "Verdict": "BAD ROW" if entry.error else WORDS[verdict["passed"]],
                    "Utilisation": "" if verdict["utilisation"] is None else f"{verdict['utilisation']:.3f}",
                    "Governs": verdict["governs"] or "",
                    "Where": where(verdict, Display(beam.units)) if beam else "",
                    "Combination": verdict["combination"] or "",
                    "Code": f"{by} ({basis})" if basis else by,
                    "Note": entry.error
                    or "; ".join([*verdict["doubts"], *map(counted_from_one, verdict["limits_passed"])]),
                    "Not checked": "; ".join(verdict["not_checked"]),
                    "Warnings": " ".join([*self.warnings, *(entry.checked.warnings if entry.checked else ())]),
                }
            )
        return rows

    def _sheet_names(self) -> Iterator[str]:
        """A name that an earlier beam has taken, in any letter case, gains the number of its row."""
        taken = set()
        for entry in self.entries:
            stem = file_stem(entry.name)
            while stem.lower() in taken:
                stem += f"-row-{entry.row}"
            taken.add(stem.lower())
            yield f"{stem}.html"

    def write(
        self,
        out: PathLike,
        overwrite: bool = False,
        project: str = "",
        progress: Callable[[int, int], None] | None = None,
    ) -> Path:
        """Write schedule.csv, and a calculation sheet for each beam that its code covers, into a folder."""
        folder = make_folder(out)
        table = unused(folder / TABLE_FILE, overwrite)
        sheets = [unused(folder / name, overwrite) for name in self._sheet_names()]
        rows = self.rows()
        for done, (entry, row, sheet) in enumerate(zip(self.entries, rows, sheets), start=1):
            has_sheet = entry.checked is not None and entry.checked.code in entry.checked.assessments
            if entry.checked and has_sheet:
                entry.checked.sheet(sheet, overwrite, project=project)
            else:
                sheet.unlink(missing_ok=True)  # it would be that of an earlier beam of this name
            row["Sheet"] = sheet.name if has_sheet else ""
            if progress:
                progress(done, len(rows))
        return write_csv(table, rows, rows[0])
