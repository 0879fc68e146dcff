"""Scoring methods against the stored analyses of a study."""

import os
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.mechanics import statics
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.studies.measured import measured_factor
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.fe.records.summary import Summary
from vierendeel.methods.method import Check, Method, MethodResult, NotApplicable
from vierendeel.methods.registry import all_methods, code_methods
from vierendeel.methods.targets import force_at
from vierendeel.results.compare import reliability
from vierendeel.results.compare.columns import Cells, as_number, cells_of, column_named
from vierendeel.results.compare.pairing import (
    BY_SLOPE,
    NOT_INDEPENDENT,
    OLDER_SOLVER,
    Pair,
    check_criterion,
    compared_with,
    mechanism_for,
    pair,
    pair_with_column,
    paired_check,
    summary_at,
)
from vierendeel.results.compare.parameters import units_of
from vierendeel.results.compare.rows import Row, rows_of
from vierendeel.results.compare.selection import Where, chosen, conditions_of
from vierendeel.results.compare.statistics import MOST_LEVELS, Level, Spread, levels, score
from vierendeel.results.store.shipped import fe_against_tests, shipped
from vierendeel.results.store.study_folder import Archive
from vierendeel.results.store.writing import PathLike

LOAD_COLUMNS = (
    "failure_shear_kN",
    "net_failure_shear_kN",
    "peak_shear_kN",
    "collapse_shear_kN",
    "collapse_load_factor",
)


@dataclass(frozen=True)
class Stored:
    """The results of a study. `archive` is its folder, and None for those that come with the package.

    The plain fields of every pair are those of its `criterion`, so nothing that reads them can mix the two.
    `rows` are the cases that meet the conditions of `where`, and `not_chosen` are the others.
    """

    name: str
    model: str
    rows: Sequence[Row]
    skipped: Sequence[Mapping[str, Any]] = ()
    archive: Archive | None = None
    solver_version: int | None = None
    question: str = ""
    plot: Mapping[str, str] | None = None
    criterion: str = "gross"
    where: Sequence[str] = ()
    not_chosen: Sequence[Row] = ()

    @classmethod
    def read(cls, source: PathLike, criterion: str = "gross", prefer_shipped: bool = False) -> "Stored":
        """Read a study's folder, or else the shipped study of that name. Another kind of folder hides nothing."""
        check_criterion(criterion)
        is_folder = os.path.isfile(user_path(source) / "study.json")
        if (prefer_shipped or not is_folder) and (found := shipped(str(source).lower())):
            about, cases = found
            cases = list(cases)
            units = units_of(case["parameters"] for case in cases)
            archive, rows = None, [Row.of(case, units) for case in cases]
        else:
            archive = Archive(user_path(source))
            about, rows = archive.about(), list(rows_of(archive))
        if criterion != "gross":
            rows = [replace(row, pairs={name: p.at(criterion) for name, p in row.pairs.items()}) for row in rows]
        later = about.get("solver_version", 1), about.get("question", ""), about.get("plot")
        return cls(about["name"], about["model"], rows, about.get("skipped", ()), archive, *later, criterion)

    @cached_property
    def cells(self) -> list[Cells]:
        """Every column of each case."""
        return [cells_of(row, self.criterion) for row in self.rows]

    def chosen(self, where: Where) -> "Stored":
        """With those cases alone that meet a condition on their columns."""
        if not (conditions := conditions_of(where)):
            return self
        is_chosen = chosen(self.rows, self.cells, conditions)
        rows = [row for row, own in zip(self.rows, is_chosen) if own]
        return replace(
            self, rows=rows, where=conditions, not_chosen=[row for row, own in zip(self.rows, is_chosen) if not own]
        )

    def column(self, name: str) -> str:
        """The column of numbers that a user means."""
        column = column_named(name, self.cells, "against")
        if all(as_number(cells.get(column)) is None for cells in self.cells):
            raise InputError([("against", f"the column '{column}' holds no numbers")])
        return column

    def pair(self, row: Row, result: MethodResult) -> Pair:
        """A method beside what it predicts of one case."""
        if column := result.method.column:
            return pair_with_column(row.fe, result, as_number(cells_of(row, self.criterion).get(column)))
        return pair(row.beam, row.fe, result).at(self.criterion)

    def summary(self, row: Row, method: Method) -> Summary:
        """That of a case, at the load that the method is set against."""
        return summary_at(row.fe, self.criterion, method.predicts)

    def mechanism(self, row: Row, method: Method) -> str:
        """The failure mode of a case, at the load that the method is set against."""
        return str(mechanism_for(self.summary(row, method), method.predicts))

    def awaits(self, method: Method) -> bool:
        """Whether the method would have a ratio at the other criterion, or if the cases were solved again."""
        if method.predicts != "criterion":
            return False
        pairs = (row.pairs[method.id] for row in self.rows if method.id in row.pairs)
        return any(found.note in (BY_SLOPE, OLDER_SOLVER) for found in pairs)

    @property
    def has_drafts(self) -> bool:
        return any(row.fe.is_draft for row in self.rows)

    @property
    def draft_warnings(self) -> list[str]:
        """That some of the cases behind the statistics are drafts."""
        drafts = sum(row.fe.is_draft for row in self.rows)
        advice = "whose loads are usually too high. Solve them at the normal accuracy before you use these figures"
        return [f"DRAFT: {drafts} of the {len(self.rows)} cases are drafts, {advice}."] if drafts else []

    def slope_warnings(self, methods: Sequence[Method]) -> list[str]:
        """That the gross criterion leaves out the cases which met it by slope alone."""
        names = [method.id for method in methods if method.predicts == "criterion"]
        count = sum(
            any(row.pairs[name].standing == "unpaired" for name in names if name in row.pairs)
            for row in self.rows
            if row.fe.criterion_met_by == "slope"
        )
        if self.criterion != "gross" or not count:
            return []
        return [
            f"The gross criterion leaves out {count} of {len(self.rows)} cases, where the beam's slope took Δ to"
            ' l_o/60 before a mechanism formed. --criterion net, or criterion="net" in Python, scores them.'
        ]

    def pairs(self, method: str, standing: str | None = "scored") -> list[tuple[Row, Pair]]:
        """The cases with a ratio for this method and this standing; with any independent one if that is None."""
        found = ((row, row.pairs[method]) for row in self.rows if method in row.pairs)
        with_ratio = [(row, p) for row, p in found if p.ratio is not None]
        if standing is None:
            return [(row, p) for row, p in with_ratio if p.standing != NOT_INDEPENDENT]
        return [(row, p) for row, p in with_ratio if p.standing == standing]

    def with_method(self, method: Method) -> "Stored":
        def scored(row: Row) -> Row:
            found = self.pair(row, method(row.beam))
            return replace(row, pairs={**row.pairs, method.id: found})

        return replace(self, rows=[scored(row) if row.data else row for row in self.rows])

    def parameters(self) -> dict[str, dict[int, Level]]:
        """For each parameter that varies, the level of each row that has it, by the row's number."""
        found = {}
        for key in dict.fromkeys(key for row in self.rows for key in row.parameters):
            values = {i: row.in_one_unit(key) for i, row in enumerate(self.rows) if key in row.parameters}
            if 1 < len(set(split := levels(list(values.values())))) <= 5 * MOST_LEVELS:
                found[key] = dict(zip(values, split))
        return found


@dataclass(frozen=True)
class Score:
    """Method/FE for one method. `scored` covers the cases in its range that failed in its way."""

    method: Method
    scored: Spread
    all_ratios: Spread
    left_out: Mapping[str, int]
    reasons: Mapping[str, int]
    by_group: Mapping[str, Spread]
    by_mechanism: Mapping[str, Spread]
    by_parameter: Mapping[str, Mapping[str, Spread]]
    partial_factor: Mapping[str, Any] | None
    against_measured: Spread
    criterion: str = "gross"

    def to_dict(self) -> dict[str, Any]:
        def plain(spreads: Mapping[str, Spread]) -> dict[str, Any]:
            return {level: spread.to_dict() for level, spread in spreads.items()}

        return self.scored.to_dict() | {
            "compared_with": compared_with(self.method, self.criterion),
            "criterion": self.criterion,
            "left_out": dict(self.left_out),
            "reasons": dict(self.reasons),
            "all_ratios": self.all_ratios.to_dict(),
            "by_group": plain(self.by_group),
            "by_mechanism": plain(self.by_mechanism),
            "by_parameter": {key: plain(spreads) for key, spreads in self.by_parameter.items()},
            "partial_factor": self.partial_factor and dict(self.partial_factor),
            "against_measured": self.against_measured.to_dict() if self.against_measured.count else None,
        }


def _against_measured(rows: Sequence[Row], ratio: Callable[[Row, float, float], float | None]) -> Spread:
    """`ratio` is given a row, the place of its shear, and its measured load as a load factor."""
    found = []
    for row in (row for row in rows if row.measured and row.data):
        opening = row.beam.longest if row.fe.opening is None else row.fe.opening
        x = 0.0 if opening is None else row.beam.holes[opening].x
        if (factor := measured_factor(row.beam, row.measured, x)) and factor > 0:
            found.append(ratio(row, x, factor))
    return Spread.of([value for value in found if value is not None])


def _fe_over_measured(row: Row, x: float, factor: float) -> float | None:
    reached = row.fe.collapse_factor or row.fe.load_factor
    if reached and row.measured["quantity"] == "shear":
        return statics.shear_at(row.beam, x, reached) / float(row.measured["value"])
    return reached and reached / factor


def _not_kept(beam: Beam) -> list[Check]:
    raise NotApplicable("a comparison does not keep a user's function")


def _partial_factor(
    study: Stored, method: Method, scored: Sequence[tuple[Row, Pair]], scatter: reliability.Scatter
) -> dict[str, Any] | None:
    """The factors at mean and at nominal properties. Our tests measure loads, and so say nothing of other columns."""
    values = [abs(found.value or 0.0) for _, found in scored], [abs(found.fe or 0.0) for _, found in scored]
    if not (model := reliability.model_error(*values)):
        return None
    inputs = reliability.input_errors(method, [row.beam for row, _ in scored], scatter)
    is_load = not method.column or method.column in LOAD_COLUMNS
    of_model = fe_against_tests(study.model) if is_load else None
    by_mechanism = fe_against_tests("by_mechanism") if is_load else None
    mechanisms = [study.mechanism(row, method) for row, _ in scored]
    factor = reliability.partial_factor(*values, of_model, reliability.cov_of_inputs(inputs, scatter)) or {}
    return factor | reliability.on_nominal(model, inputs, mechanisms, by_mechanism)


def _score(
    study: Stored, method: Method, parameters: Mapping[str, Mapping[int, Level]], scatter: reliability.Scatter
) -> Score:
    scored, every = (
        study.pairs(method.id),
        [row.pairs.get(method.id, Pair("missing", "not solved yet")) for row in study.rows],
    )

    def split(level_of: Mapping[int, Level]) -> dict[str, Spread]:
        members = defaultdict[Level, list[Pair]](list)
        for i, level in level_of.items():
            members[level] += [every[i]] * (every[i].standing == "scored")
        return {level[1]: score(members[level]) for level in sorted(members) if members[level]}

    def over_measured(row: Row, x: float, factor: float) -> float | None:
        if method.column or not method.gives_resistance or not (result := method(row.beam)).checks:
            return None
        check, total = paired_check(study.summary(row, method), result), statics.total_load(row.beam)
        at_failure = force_at(row.beam, statics.total(row.beam, factor), method.force, check.x)
        measured = factor * total if method.predicts == "collapse" else at_failure
        return check.value / measured if measured else None

    factor = _partial_factor(study, method, scored, scatter) if method.gives_resistance else None
    left_out, built_in = [found for found in every if found.standing != "scored"], all_methods() | code_methods()
    return Score(
        method if method in built_in.values() else replace(method, checks=_not_kept),
        score([found for _, found in scored]),
        score([found for _, found in study.pairs(method.id, None)]),
        Counter(found.standing for found in left_out),
        dict(Counter(found.note for found in left_out).most_common(5)),
        split({i: (0.0, row.group) for i, row in enumerate(study.rows) if row.group}),
        split({i: (0.0, study.mechanism(row, method)) for i, row in enumerate(study.rows)}),
        {key: split(level_of) for key, level_of in parameters.items()},
        factor,
        _against_measured(study.rows, over_measured),
        study.criterion,
    )


@dataclass(frozen=True)
class Scores:
    """`fe_against_measured` covers the cases whose table gave a measured load."""

    study: Stored
    methods: Mapping[str, Score]
    scatter: reliability.Scatter
    fe_against_measured: Spread

    @classmethod
    def of(cls, study: Stored, chosen: Sequence[Method], scatter: reliability.Scatter) -> "Scores":
        """With none chosen, every built-in method that has a ratio, or awaits one, is scored."""
        built_in = all_methods() | code_methods()
        own = [method for method in chosen if method not in built_in.values()]
        names = [method.id for method in own]
        is_renamed = any(method.id in built_in and method.source != built_in[method.id].source for method in own)
        if is_renamed or len(set(names)) < len(names):
            raise InputError([("method", "two methods have the same name; rename one function")])
        for method in own:
            study = study.with_method(method)
        chosen = chosen or [each for each in built_in.values() if study.pairs(each.id, None) or study.awaits(each)]
        parameters = study.parameters()
        methods = {method.id: _score(study, method, parameters, scatter) for method in chosen}
        return cls(study, methods, scatter, _against_measured(study.rows, _fe_over_measured))

    def method(self, name: str) -> Method | None:
        """One that is scored, or else a built-in one, whose figures every case holds."""
        return self.methods[name].method if name in self.methods else (all_methods() | code_methods()).get(name)

    @property
    def errors(self) -> list[str]:
        """One line for each of the user's functions that went wrong."""
        found = {
            name: [row for row in self.study.rows if name in row.pairs and row.pairs[name].faulty]
            for name in self.methods
        }
        return [
            f"{name} failed on {len(rows)} of {len(self.study.rows)} cases. On '{rows[0].name}'"
            f" {rows[0].pairs[name].note}"
            for name, rows in found.items()
            if rows
        ]

    @property
    def warnings(self) -> list[str]:
        means = {
            name: found.all_ratios.mean for name, found in self.methods.items() if found.method.checks is _not_kept
        }
        odd = [(name, mean) for name, mean in means.items() if mean is not None and not 0.02 < mean < 50]
        lines = []
        for name, mean in odd:
            column = self.methods[name].method.column
            unit = f"It must be in the unit of {column}." if column else "A resistance must be returned in N."
            lines.append(f"{name} gives about {float(f'{mean:.2g}'):g} times the FE value. {unit}")
        if doubtful := sum(bool(row.fe.failed_checks) for row in self.study.rows):
            lines.append(
                f"In {doubtful} cases the analysis failed a check of its own answer: see the column failed_checks."
            )
        if by_formula := sum(bool(row.fe.ultimate and row.fe.ultimate.by_formula) for row in self.study.rows):
            lines.append(
                f"In {by_formula} of {len(self.study.rows)} cases the load at collapse is set by a formula, and not by"
                " the model: see the column collapse_limit."
            )
        if self.study.solver_version != SOLVER_VERSION:
            lines.append("These results are from an earlier solver. Run the study again to bring them up to date.")
        return (
            self.study.draft_warnings
            + lines
            + self.study.slope_warnings([found.method for found in self.methods.values()])
        )

    def to_dict(self) -> dict[str, Any]:
        study, measured = self.study, self.fe_against_measured
        return {
            "name": study.name,
            "question": study.question,
            "model": study.model,
            "criterion": study.criterion,
            "solver_version": study.solver_version,
            "total": len(study.rows),
            "where": list(study.where),
            "not_chosen": len(study.not_chosen),
            "drafts": sum(row.fe.is_draft for row in study.rows),
            "failed": [{"name": row.name, "reason": row.fe.reason} for row in study.rows if not row.fe.finished],
            "skipped": list(study.skipped),
            "mechanisms": dict(Counter(row.fe.mechanism for row in study.rows if row.fe.finished).most_common()),
            "methods": {name: found.to_dict() for name, found in self.methods.items()},
            "fe_against_measured": measured.to_dict() if measured.count else None,
            "warnings": self.warnings,
            "errors": self.errors,
        }
