"""The design methods' answers for one beam."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.codes.assessment import Assessment, no_number
from vierendeel.methods.method import MethodResult
from vierendeel.methods.registry import CODES, assess_all, find_method, refusal
from vierendeel.results.combined import of_all
from vierendeel.results.store.writing import PathLike, unused, write


@dataclass(frozen=True, repr=False)
class Checked:
    """What `vierendeel.check` returns. `results` holds every method, with its working.

    For a file with combinations, it is the answer for the worst `combination`, and `combinations` has each one's.
    `notes` are cautions on that file as a whole.
    """

    beam: Beam
    results: dict[str, MethodResult]
    combination: str | None = None
    combinations: Mapping[str, "Checked"] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    @property
    def methods(self) -> dict[str, dict[str, Any]]:
        """The JSON entry of each method that applies."""
        return {name: result.to_dict() for name, result in self.results.items() if result.checks}

    @cached_property
    def assessments(self) -> dict[str, Assessment]:
        return self.combinations[self.combination].assessments if self.combination else assess_all(self.beam)

    @property
    def codes(self) -> dict[str, dict[str, Any]]:
        """The JSON entry of each rule set. One that does not cover the beam says why, and has no numbers."""
        found = self.assessments
        return {
            name: found[name].to_dict() if name in found else no_number(title, refusal(name, self.beam))
            for name, (title, _) in CODES.items()
        }

    def to_dict(self) -> dict[str, Any]:
        reasons = {name: result.reason for name, result in self.results.items() if not result.checks}
        document = {
            "name": self.beam.name,
            "methods": self.methods,
            "codes": self.codes,
            "not_applicable": reasons,
            "warnings": list(dict.fromkeys([*self.notes, *self.beam.cautions])),
            "inferred": list(self.beam.inferred),
        }
        if not self.combination:
            return document
        return document | of_all({name: each.to_dict() for name, each in self.combinations.items()}, self.combination)

    def curve(self, method: str, opening: int = 0) -> list[tuple[float, float]]:
        """Pairs of shear in kN and moment in kNm at which an opening fails."""
        curve = find_method(method).curve
        if curve is None:
            raise InputError([("method", f"{method} has no shear-moment curve")])
        if not 0 <= opening < len(self.beam.holes):
            raise InputError([("opening", f"the beam has {len(self.beam.holes)} openings, numbered from 0")])
        return [(shear / 1e3, moment / 1e6) for shear, moment in curve(self.beam, opening)]

    def sheet(self, path: PathLike, overwrite: bool = False) -> Path:
        """Write the calculation sheet, an HTML page to print."""
        from vierendeel.results.reports.pages import sheet_page

        return write(unused(path, overwrite), sheet_page(self.beam, self.results, self.assessments, self.to_dict()))

    def drawing(self, path: PathLike, overwrite: bool = False, width: float | None = None) -> Path:
        """Write the dimensioned beam as .png, .svg or .pdf, `width` mm wide."""
        from vierendeel.results.pictures import details, style

        return style.write_figure(details.dimensioned(self.beam), unused(path, overwrite), width)

    def chart(self, path: PathLike, overwrite: bool = False, width: float | None = None) -> Path:
        """Write each rule set's utilisation along the span as .png, .svg or .pdf, `width` mm wide."""
        from vierendeel.results.pictures import graphs, style

        return style.write_figure(graphs.utilisation(self.beam, self.assessments), unused(path, overwrite), width)

    def __repr__(self) -> str:
        return f"<Checked {self.beam.name}: {', '.join(self.methods) or 'no method applies'}>"
