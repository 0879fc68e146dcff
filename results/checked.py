"""The design methods' answers for one beam."""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.serviceability import Service
from vierendeel.fe.records.notices import WARNING, Notice
from vierendeel.methods.codes.assessment import Assessment, no_number
from vierendeel.methods.codes.serviceability import in_service
from vierendeel.methods.codes.welds import welds_of
from vierendeel.methods.method import MethodResult
from vierendeel.methods.registry import CODES, RULE_SETS, assess_all, chosen_code, find_method, refusal
from vierendeel.results.combined import of_all
from vierendeel.results.design.verdict import of_loading as verdict_of
from vierendeel.results.document import complete_code
from vierendeel.results.pictures.look import Look
from vierendeel.results.store.writing import PathLike, unused, write


@dataclass(frozen=True, repr=False)
class Checked:
    """What `vierendeel.check` returns. `results` holds every method, with its working.

    For a file with combinations, it is the answer for the worst `combination`, and `combinations` has each one's.
    `file` is then the beam with all its combinations, and `kind` is that of this one.
    """

    beam: Beam
    results: dict[str, MethodResult]
    combination: str | None = None
    combinations: Mapping[str, "Checked"] = field(default_factory=dict)
    file: Beam | None = None
    kind: str | None = None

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

    @property
    def code(self) -> str:
        """The name of the code that gives the verdict."""
        return chosen_code(self.beam)

    @cached_property
    def _service(self) -> Service | None:
        """By formula, if the code covers the beam."""
        return in_service(RULE_SETS[self.code](self.beam), self.beam) if self.code in self.assessments else None

    @cached_property
    def of_loading(self) -> dict[str, Any]:
        """The document of this one loading."""
        reasons = {name: result.reason for name, result in self.results.items() if not result.checks}
        cautions = self.beam.cautions
        document = {
            "name": self.beam.name,
            "verdict": None,
            "code": self.code,
            "service": self._service and self._service.to_dict(),
            "welds": welds_of(self.beam),
            "methods": self.methods,
            "codes": self.codes,
            "not_applicable": reasons,
            "warnings": cautions,
            "notices": [asdict(Notice(WARNING, "input", caution)) for caution in cautions],
            "inferred": list(self.beam.inferred),
            "combination": None,
            "combinations": None,
        }
        return document | {"verdict": verdict_of(self.beam, document, self.code, self.kind).to_dict()}

    @cached_property
    def _document(self) -> dict[str, Any]:
        if not self.combination or not self.file:
            return self.of_loading
        return of_all(self.file, {name: each.of_loading for name, each in self.combinations.items()}, self.combination)

    def to_dict(self) -> dict[str, Any]:
        """The JSON document of the command line."""
        return dict(self._document)

    @property
    def verdict(self) -> dict[str, Any]:
        """Pass or fail, with the utilisation and what governs."""
        return deepcopy(self._document["verdict"])

    @property
    def service(self) -> dict[str, Any] | None:
        """The deflections and the natural frequency, by formula."""
        return deepcopy(self._document["service"])

    @property
    def notes(self) -> tuple[str, ...]:
        """The cautions on a file with combinations, as a whole."""
        return tuple(self.file.cautions) if self.file else ()

    @property
    def warnings(self) -> list[str]:
        return list(self._document["warnings"])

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

        The default is the code of the verdict, or the first method that applies if no code covers the beam.
        """
        from vierendeel.results.reports.sheet import sheet_page

        default = self.code if self.code in self.assessments or self.beam.code else next(iter(self.methods), None)
        name = find_method(rules).id if rules else default
        if name is None:
            raise InputError([("rules", "no design code and no method covers this beam, so there is no sheet")])
        if name in CODES and name not in self.assessments:
            raise InputError([("rules", f"{name} does not cover this beam: {refusal(name, self.beam)}")])
        checked = self.by_code(name) if name in CODES else self
        ultimate = [each for each, own in checked.combinations.items() if own.kind != "service"]
        worst = max(ultimate, key=lambda each: checked.combinations[each]._utilisation(name), default=self.combination)
        own = checked.combinations[worst] if worst else checked
        found = own.assessments[name] if name in own.assessments else find_method(name)(own.beam)
        document = checked.to_dict() | {"combination": worst}
        return write(unused(path, overwrite), sheet_page(self.file or own.beam, own.beam, found, document, project))

    def by_code(self, name: str) -> "Checked":
        """The same answers, with the verdict and the figures in service of another code."""
        if name == self.code:
            return self
        combinations = {each: own.by_code(name) for each, own in self.combinations.items()}
        return replace(self, beam=self.beam.model_copy(update={"code": name}), combinations=combinations)

    def drawing(self, path: PathLike, overwrite: bool = False, width: float | None = None, **look: Any) -> Path:
        """Write the dimensioned beam as .png, .svg or .pdf, `width` mm wide."""
        from vierendeel.results.pictures import details, style

        return style.write_figure(
            lambda: details.dimensioned(self.beam, self.combination), unused(path, overwrite), Look(width, **look)
        )

    def chart(self, path: PathLike, overwrite: bool = False, width: float | None = None, **look: Any) -> Path:
        """Write each rule set's utilisation along the span as .png, .svg or .pdf, `width` mm wide."""
        from vierendeel.results.pictures import graphs, style

        draw = partial(graphs.utilisation, self.beam, self.assessments)
        return style.write_figure(draw, unused(path, overwrite), Look(width, **look))

    def __repr__(self) -> str:
        return f"<Checked {self.beam.name}: {', '.join(self.methods) or 'no method applies'}>"
