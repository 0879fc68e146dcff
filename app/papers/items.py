"""One figure or table of a paper as it is regenerated, with the paper's own values beside ours."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from vierendeel.results.exports.paper_tables import Table

Value = float | tuple[float, float] | None  # a number, or the two ends of a range


class Finding(NamedTuple):
    """A quantity for which the paper's text gives a value. `form` is how it is printed."""

    quantity: str
    paper: Value
    ours: Value
    form: str = ".2f"

    def _shown(self, value: Value, form: str) -> str:
        if value is None:
            return "none"
        return " to ".join(format(end, form) for end in (value if isinstance(value, tuple) else (value,)))

    @property
    def difference(self) -> Value:
        """Ours less the paper's, at each end of a range."""
        if isinstance(self.paper, tuple) and isinstance(self.ours, tuple):
            return self.ours[0] - self.paper[0], self.ours[1] - self.paper[1]
        if isinstance(self.paper, int | float) and isinstance(self.ours, int | float):
            return self.ours - self.paper
        return None

    def cells(self) -> dict[str, str]:
        return {
            "Quantity": self.quantity,
            "Paper": self._shown(self.paper, self.form),
            "Ours": self._shown(self.ours, self.form),
            "Difference": self._shown(self.difference, f"+z{self.form}").replace(" to ", " and "),
        }


class Panel(NamedTuple):
    """A figure's file, the same as PNG for the page, and the command that draws it from within the output folder."""

    file: Path
    preview: bytes
    caption: str
    command: str


AT_FAILURE = "-at-failure"  # ends the name of a result that has the fields of its answer, and no other step


@dataclass(frozen=True)
class Item:
    """`label` is the paper's own, such as "Fig. 13". One that cannot be regenerated has only a reason `why_not`."""

    label: str
    title: str
    panels: Sequence[Panel] = ()
    table: Table | None = None
    findings: Sequence[Finding] = ()
    notes: Sequence[str] = ()
    why_not: str | None = None
    table_files: Sequence[Path] = field(default=(), compare=False)

    def to_dict(self) -> dict[str, Any]:
        files = [str(path) for path in (*(panel.file for panel in self.panels), *self.table_files)]
        return {
            "label": self.label,
            "title": self.title,
            "file": files[0] if files else None,
            "files": files,
            "why_not": self.why_not,
            "commands": [panel.command for panel in self.panels if panel.command],
            "findings": [
                {"quantity": each.quantity, "paper": each.paper, "ours": each.ours, "difference": each.difference}
                for each in self.findings
            ],
            "notes": list(self.notes),
        }


def extent(values: Sequence[float]) -> Value:
    return (float(min(values)), float(max(values))) if len(values) else None


def mean(values: Sequence[float]) -> Value:
    return float(sum(values) / len(values)) if len(values) else None


def greatest(values: Sequence[float]) -> Value:
    return float(max(values)) if len(values) else None
