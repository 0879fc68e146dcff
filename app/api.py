"""The public functions, one for each command. A beam is a `Beam`, a TOML file or a built-in name."""

import os
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import asdict, replace
from functools import partial
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from vierendeel.cases.beam import Beam
from vierendeel.cases.files import BeamLike, load_beam
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.cases.schema.combinations import named
from vierendeel.cases.schema.settings import MODELS
from vierendeel.methods.custom import (
    Equation,
    Function,
    Functions,
    MethodLike,
    as_method,
    is_built_in,
    load_function,
    named_functions,
)
from vierendeel.methods.registry import check_all, find_method
from vierendeel.results import combined
from vierendeel.results.checked import Checked
from vierendeel.results.store.writing import PathLike

if TYPE_CHECKING:
    from vierendeel.fe.analysis import FirstAnswer, Progress, Provisional, Step
    from vierendeel.fe.output.step_state import OwnCriteria
    from vierendeel.fe.records.solution import Solution
    from vierendeel.results.compare.calibration import Calibration
    from vierendeel.results.compare.selection import Where
    from vierendeel.results.comparison import Comparison
    from vierendeel.results.design.capacity_map import CapacityMap
    from vierendeel.results.design.schedule import Schedule
    from vierendeel.results.result import Result
    from vierendeel.results.sensitivity import Sensitivity

Counting = Callable[[int, int], None]


def _require(model: str | None = None, **counts: tuple[int, int]) -> None:
    """Check a model's name, and whole numbers given as (value, largest)."""
    problems = [
        (key, f"must be from 1 to {most}, not {value}")
        for key, (value, most) in counts.items()
        if not 1 <= value <= most
    ]
    if model not in (None, *MODELS):
        problems.append(("model", f"'{model}' is not one of {', '.join(MODELS)}"))
    if problems:
        raise InputError(problems)


def _beams(beam: Beam, combination: str | None) -> dict[str, Beam]:
    """By name: the combination that is asked for, or else all of them. Empty for a beam that has none."""
    chosen = beam.combinations if combination is None else [named(beam.combinations, combination)]
    return {each.name: beam.under(each.name) for each in chosen}


def _one(source: BeamLike, combination: str | None) -> Beam:
    """For what takes a single loading."""
    beam = load_beam(source)
    beams = _beams(beam, combination)
    if len(beams) > 1:
        raise InputError([("combination", f"is required, as this takes one at a time: {', '.join(beams)}")])
    return next(iter(beams.values()), beam)


def _as_tested(beam: Beam) -> Beam:
    """A test goes on to its peak."""
    return beam.to_collapse() if beam.test else beam


def _checked(beam: Beam, only: str | None, kind: str | None = None) -> Checked:
    results = check_all(beam) if only is None else {find_method(only).id: find_method(only)(beam)}
    return Checked(beam, results, kind=kind)


def check(
    beam: BeamLike, only: str | None = None, *, combination: str | None = None, progress: Counting | None = None
) -> Checked:
    """The verdict by one code, beside the other codes and every paper's method. `only` names one method, to save time.

    Of a file with combinations it checks all, or the one named, and returns the worst with the others in it.
    """
    beam = load_beam(beam)
    kinds = {each.name: each.kind for each in beam.combinations}
    names = list(kinds) if combination is None else [named(beam.combinations, combination).name]
    each = {}
    for done, name in enumerate(names, start=1):
        each[name] = _checked(beam.under(name), only, kinds[name])
        if progress and each[name].of_loading:
            progress(done, len(names))
    if not each:
        return _checked(beam, only)

    def margin(name: str) -> tuple[bool, tuple[float, float]]:
        return kinds[name] == "service", combined.margin_by_code(each[name].codes[each[name].code])

    worst = min(each, key=margin)
    return replace(each[worst], combination=worst, combinations=each, file=beam)


def schedule(
    table: PathLike,
    base: BeamLike | None = None,
    *,
    changes: Callable[[Beam], Beam] | None = None,
    combination: str | None = None,
    progress: Counting | None = None,
) -> "Schedule":
    """Check each row of a spreadsheet, as changes to the `base` beam. A bad row is named, and the others still checked.

    `changes` is applied to each beam before it is checked.
    """
    from vierendeel.cases.studies.tables import read_table
    from vierendeel.results.design.schedule import Schedule, entry_of

    data = load_beam(base).to_dict() if base is not None else {}
    rows, notes = read_table(user_path(table), is_schedule=True)
    entries = []
    for row in rows:
        entries.append(
            entry_of(row, data, lambda beam: check(changes(beam) if changes else beam, combination=combination))
        )
        if progress:
            progress(len(entries), len(rows))
    return Schedule(user_path(table).stem, tuple(entries), tuple(notes))


def run(
    beam: BeamLike,
    model: str = "shell",
    *,
    out: PathLike | None = None,
    overwrite: bool = False,
    converge: bool = False,
    threads: int = 1,
    progress: Callable[[float, float | None], None] | None = None,
    combination: str | None = None,
    on_step: "Progress | None" = None,
    on_provisional: "FirstAnswer | None" = None,
    until: Function | None = None,
    events: Functions = (),
) -> "Result":
    """Load a beam to failure and set every method beside it. Files are written only if `out` names a folder.

    `progress` is given the load factor and Δ over l_o/60 after each step, and `on_step` a record with `load_factor`,
    `share`, `movement` and `temperature`. `on_provisional` is given the coarse mesh's answer as soon as it is known.
    Of a file with combinations it solves all, or the one named, and returns the worst with the others' figures in it.

    `until` is a failure criterion of your own: a function of a step's state that returns a ratio. The run ends where
    that reaches 1. Each of `events` is such a function too, but is only recorded.
    """

    def report(step: "Step") -> None:
        if progress:
            progress(step.load_factor, step.share)
        if on_step:
            on_step(step)

    watcher = report if progress or on_step else None
    result = run_and_save(
        beam, model, out, overwrite, converge, threads, watcher, combination, on_provisional, until, events
    )
    if out is not None:
        from vierendeel import outputs

        outputs.write_report(result, user_path(out))
    return result


def _own_criteria(until: Function | None, events: Functions) -> "OwnCriteria":
    from vierendeel.fe.output.step_state import OwnCriteria
    from vierendeel.fe.records.summary import LIMITS, OTHER_EVENTS

    recorded = named_functions(events, "events")
    if taken := recorded.keys() & {*LIMITS, *OTHER_EVENTS}:
        raise InputError([("events", f"'{taken.pop()}' is the name of a built-in event; choose another")])
    if not (until is None or isinstance(until, str) or callable(until)):
        raise InputError([("until", f"must be a function of a step's state, not {until!r}")])
    if until in ("criterion", "peak", "deflection"):
        raise InputError([("until", f"takes a function. '{until}' belongs in the beam, as analysis.until")])
    return OwnCriteria(load_function(until, "until") if isinstance(until, str) else until, recorded)


def run_and_save(
    beam: BeamLike,
    model: str,
    out: PathLike | None,
    overwrite: bool,
    converge: bool,
    threads: int,
    progress: "Progress | None",
    combination: str | None,
    on_provisional: "FirstAnswer | None" = None,
    until: Function | None = None,
    events: Functions = (),
) -> "Result":
    """`run`, short of its pictures and report, so that the command can print its answer first. It is not public."""
    beam = _as_tested(load_beam(beam))
    _require(model, threads=(threads, 256))
    if until is not None:
        beam = beam.to_collapse()  # so that l_o/60 does not end the run first
    beams = _beams(beam, combination)
    criteria = _own_criteria(until, events)
    from vierendeel import outputs
    from vierendeel.fe import analysis
    from vierendeel.loadings import solved_and_designed
    from vierendeel.results.gauges import refuse_in_plane
    from vierendeel.results.logged import read_test
    from vierendeel.results.result import Result, worst_of

    refuse_in_plane(beam, model)
    if beam.test and len(beams) > 1:
        raise InputError([("combination", f"is required, as the test was of one loading: {', '.join(beams)}")])
    logged = read_test(beam)
    folder = None if out is None else outputs.claim(out, overwrite, beam)

    def nominal(name: str | None, own: Beam) -> "Solution":
        def announce(answer: "Provisional") -> None:
            if on_provisional:
                on_provisional(answer._replace(combination=name))

        if converge:
            return analysis.converge(own, model, threads, progress, criteria)
        return analysis.analyse(own, model, True, threads, progress, announce, criteria)

    def with_design_values(own: Beam) -> "Solution":
        return analysis.analyse(own, model, False, threads, progress, own=criteria)

    def solved(own: Beam, name: str | None = None) -> Result:
        kind = None if name is None else named(beam.combinations, name).kind
        solution, design = solved_and_designed(own, kind, partial(nominal, name), with_design_values)
        return Result(solution, logged=logged, design=design, kind=kind)

    of_combinations = ((name, solved(own, name)) for name, own in beams.items())
    result = worst_of(beam, of_combinations) if beams else solved(beam)
    if folder:
        outputs.save(result, folder)
    return result


def buckle(
    beam: BeamLike,
    modes: int = 3,
    *,
    out: PathLike | None = None,
    overwrite: bool = False,
    threads: int = 1,
    combination: str | None = None,
) -> "Result":
    """Elastic critical load factors and mode shapes of the shell model. Self-weight is not scaled."""
    beam = _one(beam, combination)
    _require(modes=(modes, 20), threads=(threads, 256))
    from vierendeel import outputs
    from vierendeel.fe import analysis
    from vierendeel.results.result import Result

    folder = None if out is None else outputs.claim(out, overwrite, beam, modes)
    result = Result(analysis.buckle(beam, modes, threads))
    if folder:
        outputs.write_buckling(result, folder)
    return result


def sensitivity(
    beam: BeamLike,
    model: str = "shell",
    *,
    out: PathLike | None = None,
    jobs: int | None = None,
    progress: Counting | None = None,
    combination: str | None = None,
) -> "Sensitivity":
    """Solve a beam again with each of its assumptions moved in turn. With `out`, a later call reuses the analyses."""
    beam = _as_tested(_one(beam, combination))
    _require(model)
    from vierendeel.runner import Options
    from vierendeel.varying import vary

    with TemporaryDirectory() if out is None else nullcontext(out) as folder:
        return vary(beam, model, user_path(folder) / "analyses", Options(jobs, progress=progress))


def study(
    source: PathLike,
    out: PathLike,
    *,
    model: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    fields: bool = False,
    time_limit: float = 1800.0,
    retry_failed: bool = False,
    progress: Counting | None = None,
    draft: bool = False,
    columns: Functions = (),
) -> dict[str, Any]:
    """Solve the cases of a study file or built-in study that `out` does not hold yet, and return the counts.

    With `draft`, every case is solved as a draft. Each of `columns` is a function from a `Result` to a number, which
    becomes a column under its name. The fields of every case are then kept, so that a column can be changed or added
    without solving again.
    """
    from vierendeel.cases.studies.study import load_study
    from vierendeel.runner import Options, run_study

    _require(model)
    options, cases = Options(jobs, scheduler, fields, time_limit, retry_failed, progress), load_study(source)
    cases = cases.as_drafts() if draft else cases
    return asdict(
        run_study(replace(cases, model=model or cases.model), out, options, named_functions(columns, "columns"))
    )


def capacity_map(
    beam: BeamLike,
    opening: int | None = None,
    x: Sequence[Any] | None = None,
    height: Sequence[Any] | None = None,
    *,
    model: str = "shell",
    out: PathLike | None = None,
    overwrite: bool = False,
    combination: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    time_limit: float = 1800.0,
    progress: Counting | None = None,
) -> "CapacityMap":
    """Find the capacity and the verdict over the position and the height of one opening, which keeps its proportions.

    `x` and `height` are each (low, high, count). With `out`, the analyses are kept there and a later call reuses them.
    """
    from vierendeel.cases.studies.opening_grid import OpeningGrid
    from vierendeel.exploring import mapping
    from vierendeel.exploring.analyses import analyses_in
    from vierendeel.runner import Options

    _require(model)
    beam = load_beam(beam)
    combination = combination and named(beam.combinations, combination).name
    grid = OpeningGrid.of(beam, opening, x, height)
    options = Options(jobs, scheduler, time_limit=time_limit, progress=progress)
    with analyses_in(out, model, options, mapping.FILES, overwrite) as analyses:
        found = mapping.map_of(grid, analyses, combination)
        if out is not None:
            mapping.write_files(found, analyses.folder)
    return found


def lightest(
    source: PathLike,
    out: PathLike | None = None,
    *,
    model: str | None = None,
    overwrite: bool = False,
    changes: Callable[[Beam], Beam] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    time_limit: float = 1800.0,
    progress: Counting | None = None,
) -> dict[str, Any]:
    """Find the case of a study that passes with the least steel, by solving as few of them as it can.

    `changes` is applied to each beam first. With `out`, the analyses are kept there and a later call reuses them.
    """
    from vierendeel.cases.studies.study import load_study
    from vierendeel.exploring import lightest_case
    from vierendeel.exploring.analyses import analyses_in
    from vierendeel.runner import Options

    _require(model)
    cases = load_study(source, whole_beams=True)
    options = Options(jobs, scheduler, time_limit=time_limit, progress=progress)
    with analyses_in(out, model or cases.model, options, lightest_case.FILES, overwrite) as analyses:
        found = lightest_case.search(cases, changes or (lambda beam: beam), analyses)
        return found.to_dict() | {"file": None if out is None else lightest_case.write_files(found, analyses.folder)}


def compare(
    source: PathLike,
    methods: MethodLike | Sequence[MethodLike] = (),
    *,
    input_cov: float = 0.08,
    strength_bias: float | None = None,
    strength_cov: float | None = None,
    criterion: str = "gross",
    where: "Where" = None,
    against: str | None = None,
) -> "Comparison":
    """Score methods on a study's folder, or on the shipped results of a built-in study, without solving anything.

    `strength_bias` and `strength_cov` replace the statistics of the yield strength in the factor on nominal resistance.
    `criterion` is "gross" for the shear where the published Δ reaches l_o/60, or "net" for Δ net of the beam's slope.
    `where` chooses cases, as in "fy > 300". With `against`, the methods are set against that column, in its own unit.
    """
    from vierendeel.results.compare.reliability import Scatter
    from vierendeel.results.compare.scores import Scores, Stored
    from vierendeel.results.comparison import Comparison

    scatter = Scatter(input_cov, strength_bias, strength_cov)
    study = Stored.read(source, criterion).chosen(where)
    column = against and study.column(against)
    listed = [methods] if isinstance(methods, str) or callable(methods) else methods
    if column and not listed:
        raise InputError([("against", "needs a method to compare with that column")])
    return Comparison(Scores.of(study, [as_method(each, column or "") for each in listed], scatter))


def calibrate(
    source: PathLike,
    method: MethodLike,
    *,
    bounds: Mapping[str, tuple[float | None, float | None]] | None = None,
    unsafe: float | None = None,
    input_cov: float = 0.08,
    criterion: str = "gross",
    where: "Where" = None,
    against: str | None = None,
) -> "Calibration":
    """Fit a function's keyword-only arguments to a study's results. `unsafe` is a target share of cases above FE.

    `criterion`, `where` and `against` are as in `compare`.
    """
    from vierendeel.results.compare import calibration
    from vierendeel.results.compare.scores import Stored

    if is_built_in(method):
        raise InputError([("method", f"give your own function as FILE.py:FUNCTION; '{method}' has no coefficients")])
    study = Stored.read(source, criterion).chosen(where)
    equation = Equation(method, study.column(against) if against else "")
    return calibration.calibrate(study, equation, bounds or {}, unsafe, input_cov)


def challenge(
    source: PathLike,
    method: MethodLike,
    out: PathLike,
    *,
    budget: int = 40,
    jobs: int | None = None,
    progress: Counting | None = None,
) -> dict[str, Any]:
    """Search the `[sample.ranges]` of a study file for the beams on which a method is least safe."""
    from vierendeel.search import search

    return search(user_path(source), method, user_path(out), budget, jobs, progress)


def validate(
    suite: str = "panedpojaman2018",
    model: str = "shell",
    *,
    data: PathLike | None = None,
    out: PathLike | None = None,
    jobs: int | None = None,
    progress: Counting | None = None,
) -> dict[str, Any]:
    """Run a suite of published or exact cases. With `out`, analyses are kept there and a later call reuses them."""
    from vierendeel.validation.suites import run_suite

    _require(model)
    return run_suite(suite, model, data and user_path(data), out and user_path(out), jobs, progress)


def reproduce(
    paper: str,
    out: PathLike,
    *,
    solve: bool = False,
    overwrite: bool = False,
    jobs: int | None = None,
    progress: Counting | None = None,
) -> dict[str, Any]:
    """Regenerate the figures and tables of one of the five papers, on one page and as files fit to print.

    It uses the shipped results. With `solve`, every beam is solved again into `out`, from which a later call resumes.
    """
    from vierendeel.papers import reproduction
    from vierendeel.runner import Options

    return reproduction.reproduce(paper, user_path(out), overwrite, Options(jobs, progress=progress) if solve else None)


def export(
    beam: BeamLike,
    to: str,
    out: PathLike,
    model: str = "shell",
    *,
    overwrite: bool = False,
    combination: str | None = None,
) -> list[str]:
    """Write the model for "calculix" or "opensees", and return what that file cannot carry."""
    beam = _one(beam, combination)
    _require(model)
    from vierendeel.results.exports.formats import write_export

    return write_export(beam, to, model, out, overwrite)


def has_screen() -> bool:
    return sys.platform in ("win32", "darwin") or bool(os.environ.get("DISPLAY"))


def view(result: "Result | PathLike", **options: Any) -> None:
    """Open a window on a result. The options are those of `Result.picture`."""
    from vierendeel.results.pictures.frames import View
    from vierendeel.results.pictures.look import Look
    from vierendeel.results.result import Result, load_result

    Look.taken_from(options)  # a window has its own size and font
    result, shown = result if isinstance(result, Result) else load_result(result), View(**options)
    if not has_screen():
        raise InputError("there is no screen to open a window on; Result.picture writes a file instead")
    from vierendeel.results.pictures.window import Viewer

    Viewer(result, shown).show()
