"""How far each assumption moves one beam's answer."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from vierendeel.results.exports.paper_tables import Cell, Number, Symbol, Table, write_tables
from vierendeel.results.pictures.look import Look
from vierendeel.results.store.writing import PathLike, unused

TITLES = {"load_factor": "Load factor", "critical_temperature_C": "Critical temperature, °C"}


@dataclass(frozen=True)
class Sensitivity:
    """What `vierendeel.sensitivity` returns. `answer`, `low` and `high` are of the `quantity` that the run seeks.

    Each of `rows` moves one assumption, so the range is not that of several together.
    """

    name: str
    model: str
    quantity: str
    answer: float
    load_factor: float
    mechanism: str | None
    rows: Sequence[Mapping[str, Any]]
    warnings: Sequence[str]

    @property
    def _found(self) -> list[float]:
        return [self.answer, *(row[self.quantity] for row in self.rows if row[self.quantity] is not None)]

    @property
    def low(self) -> float:
        return min(self._found)

    @property
    def high(self) -> float:
        return max(self._found)

    def to_dict(self) -> dict[str, Any]:
        """The JSON document of the command line."""
        lists = {"rows": list(map(dict, self.rows)), "warnings": list(self.warnings)}
        return vars(self) | {self.quantity: self.answer, "low": self.low, "high": self.high} | lists

    def tables(self) -> list[Table]:
        form = ".3f" if self.quantity == "load_factor" else ".0f"
        rows: list[list[Cell]] = [["as stated", "", Number(self.answer, form), Number(None), self.mechanism or ""]]
        for row in self.rows:
            figures = Number(row[self.quantity], form), Number(row["change"], "+z.1%")
            rows.append([row["assumption"], Symbol(row["value"]), *figures, row["mechanism"] or "no answer"])
        columns = "Assumption", "Value", TITLES[self.quantity], "Change", "Failure mode"
        sources = dict.fromkeys((row["assumption"], Symbol(row["source"])) for row in self.rows)
        return [
            Table(
                "Sensitivity",
                f"The answer for {self.name}, with one assumption changed at a time.",
                columns,
                rows,
                self.name,
            ),
            Table("Ranges", "The source of each range.", ("Assumption", "Source"), list(sources), self.name),
        ]

    def table(self, path: PathLike, overwrite: bool = False) -> Path:
        """Write the rows, and the sources of their ranges, as .tex or .xlsx."""
        return write_tables(self.tables(), path, overwrite)

    def chart(self, path: PathLike, overwrite: bool = False, width: float | None = None, **look: Any) -> Path:
        """Write a bar for each assumption as .png, .svg or .pdf, `width` mm wide."""
        from vierendeel.results.pictures import bars, style

        title = f"Change in the {'load' if self.quantity == 'load_factor' else 'critical temperature'}, %"
        return style.write_figure(lambda: bars.bars(self.rows, title), unused(path, overwrite), Look(width, **look))
