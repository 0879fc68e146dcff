"""The design methods' answers for one beam."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.methods.codes.assessment import Assessment, no_number
from vierendeel.methods.method import MethodResult
from vierendeel.methods.registry import CODES, assess_all, find_method, refusal
from vierendeel.results.combined import lowest_rule_set, of_all
from vierendeel.results.document import complete_code
from vierendeel.results.pictures.look import Look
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
            name: complete_code(found[name].to_dict() if name in found else no_number(title, refusal(name, self.beam)))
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
            "combination": None,
            "combinations": None,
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

    def _utilisation(self, name: str) -> float:
        if name in CODES:
            return self.assessments[name].utilisation if name in self.assessments else 0.0
        return max((check.demand for check in find_method(name)(self.beam).checks), default=0.0)

    def sheet(self, path: PathLike, overwrite: bool = False, rules: str | None = None, project: str = "") -> Path:
        """Write the calculation sheet, an HTML page to print. `rules` names a rule set or a paper's method.

        The default is the rule set with the lowest load factor, of those in range if any is.
        """
        from vierendeel.results.reports.sheet import sheet_page

        name = find_method(rules).id if rules else lowest_rule_set(self.codes) or next(iter(self.methods), None)
        if name is None:
            raise InputError([("rules", "no rule set and no method covers this beam, so there is no sheet")])
        if name in CODES and name not in self.assessments:
            raise InputError([("rules", f"{name} does not cover this beam: {refusal(name, self.beam)}")])
        worst = max(self.combinations, key=lambda each: self.combinations[each]._utilisation(name), default=None)
        own = self.combinations[worst] if worst else self
        found = own.assessments[name] if name in own.assessments else find_method(name)(own.beam)
        document = self.to_dict() | {"combination": worst}
        return write(unused(path, overwrite), sheet_page(own.beam, found, document, project))

    def drawing(self, path: PathLike, overwrite: bool = False, width: float | None = None, **look: Any) -> Path:
        """Write the dimensioned beam as .png, .svg or .pdf, `width` mm wide."""
        from vierendeel.results.pictures import details, style

        return style.write_figure(lambda: details.dimensioned(self.beam), unused(path, overwrite), Look(width, **look))

    def chart(self, path: PathLike, overwrite: bool = False, width: float | None = None, **look: Any) -> Path:
        """Write each rule set's utilisation along the span as .png, .svg or .pdf, `width` mm wide."""
        from vierendeel.results.pictures import graphs, style

        draw = partial(graphs.utilisation, self.beam, self.assessments)
        return style.write_figure(draw, unused(path, overwrite), Look(width, **look))

    def __repr__(self) -> str:
        return f"<Checked {self.beam.name}: {', '.join(self.methods) or 'no method applies'}>"
