"""What FE has found for one loading, cut down to what a verdict needs, and the verdict that follows from it.

Findings can be stored, and estimated from those of neighbouring beams. The verdict on them is that of `run`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from vierendeel.cases.beam import Beam
from vierendeel.fe.records.notices import ERROR, WARNING, Notice
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.codes.assessment import no_number
from vierendeel.methods.registry import CODES, assess, chosen_code, refusal
from vierendeel.results.design import verdict
from vierendeel.results.design.verdict import Verdict
from vierendeel.results.document import complete_code

Json = dict[str, Any]
LOAD_FACTOR, DESIGN = "load factor", "design"  # the names of figures, beside those of the limits in service
SCREENED_OUT = 1.06  # a utilisation on the coarse mesh above which a beam fails. That mesh is seldom 2 % too weak


class Loading(NamedTuple):
    """A combination of a file, with its kind. A file without any has one loading, with no name and no kind."""

    name: str
    kind: str | None
    beam: Beam


def loadings_of(file: Beam) -> list[Loading]:
    return [Loading(each.name, each.kind, file.under(each.name)) for each in file.combinations] or [
        Loading("", None, file)
    ]


@dataclass(frozen=True)
class Findings:
    """The nominal analysis, with `design` and `service` as in the JSON of `run`."""

    fe: Summary
    design: Json | None = None
    service: Json | None = None

    def to_dict(self) -> Json:
        return {"fe": self.fe.to_dict(), "design": self.design, "service": self.service}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> "Findings":
        return cls(Summary.from_dict(stored["fe"]), stored["design"], stored["service"])

    @property
    def errors(self) -> list[Notice]:
        return [each for each in self.fe.notices if each.level == ERROR]

    @property
    def is_sound(self) -> bool:
        """Whether the analysis gave an answer that passed its self-checks."""
        return self.fe.finished and not self.errors

    @property
    def warnings(self) -> list[Notice]:
        """Those of the analysis that bear on its load at collapse."""
        return [each for each in self.fe.notices if each.level == WARNING and each.topic not in ("input", "criterion")]

    @property
    def figures(self) -> dict[str, float | None]:
        """The numbers that decide a verdict: the nominal load factor, and each utilisation."""
        found = {LOAD_FACTOR: self.fe.load_factor if self.fe.finished else None}
        if self.design:
            found[DESIGN] = self.design["utilisation"]
        return found | {check["name"]: check["utilisation"] for check in (self.service or {}).get("limits", ())}

    def with_figures(self, figures: Mapping[str, float | None], doubts: Sequence[str]) -> "Findings":
        """Return those of a beam like this one, which has these figures and these doubts on its design.

        Where it fails is not known.
        """
        fe = replace(self.fe, load_factor=figures[LOAD_FACTOR], mechanism_x_mm=None, accuracy="normal")
        fe = fe.with_notices([] if fe.finished else fe.notices)
        design = self.design and self.design | {"utilisation": figures[DESIGN], "x_mm": None, "doubts": list(doubts)}
        if not self.service:
            return Findings(fe, design)
        limits = [check | {"utilisation": figures.get(check["name"]), "x_mm": None} for check in self.service["limits"]]
        return Findings(fe, design, self.service | {"limits": limits})


def _with_no_utilisation(beam: Beam) -> Findings:
    """Return findings with no load on any check, which leave the verdict to the code."""
    keys = dict.fromkeys(("mechanism", "stage", "x_mm"))
    design = keys | {"utilisation": 0.0, "format": beam.factors.fe, "doubts": []}
    return Findings(Summary("peak", ""), None if beam.factors.fe == "nominal" else design, {"limits": [], "by": "fe"})


@dataclass(frozen=True)
class CodeChecks:
    """A beam file with the checks of its code, to which findings can be added. `combination` is one to judge alone."""

    file: Beam
    combination: str | None = None

    @cached_property
    def loadings(self) -> list[Loading]:
        return [each for each in loadings_of(self.file) if self.combination in (None, each.name)]

    @property
    def to_solve(self) -> Beam:
        """The beam that FE is asked for. That of one combination has no combinations of its own."""
        return self.file if self.combination is None else self.loadings[0].beam

    def named(self, findings: dict[str, Findings]) -> dict[str, Findings]:
        """Return the findings of `to_solve` under the names of this file's loadings."""
        return findings if self.combination is None else {self.combination: findings[""]}

    @cached_property
    def code(self) -> str:
        return chosen_code(self.file)

    @cached_property
    def by_code(self) -> dict[str, Json]:
        """The code's JSON entry for each loading."""
        found = {}
        for name, _, beam in self.loadings:
            reason = refusal(self.code, beam)
            entry = no_number(CODES[self.code][0], reason) if reason else assess(self.code, beam).to_dict()
            found[name] = complete_code(entry)
        return found

    def verdict(self, findings: Mapping[str, Findings]) -> Verdict:
        """Judge the beam, given the findings of each loading."""
        verdicts = {}
        for name, kind, beam in self.loadings:
            document = findings[name].to_dict() | {"codes": {self.code: self.by_code[name]}}
            verdicts[name] = verdict.of_loading(beam, document, self.code, kind)
        return verdict.of_combinations(self.file, verdicts) if self.file.combinations else verdicts[""]

    @cached_property
    def verdict_without_fe(self) -> Verdict:
        """The verdict if FE found nothing wrong. Unless it is a pass, no analysis can make one."""
        return self.verdict({name: _with_no_utilisation(beam) for name, _, beam in self.loadings})

    @property
    def rests_on_fe(self) -> bool:
        """Whether FE gives a utilisation. Otherwise it only makes sure that the beam does not collapse."""
        return self.file.factors.fe != "nominal" or any(beam.limits.to_dict() for _, _, beam in self.loadings)
