"""Commands on many beams: study, compare, challenge and validate."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from vierendeel import api
from vierendeel.cases.reading.errors import InputError
from vierendeel.commands.terminal import Add, Outcome, Table, add_jobs, add_model, add_overwrite, progress_bar
from vierendeel.results.reports.tables import comparison_rows, number, score_cells

LISTED = 20
_METHOD = "a method's ID, or FILE.py:FUNCTION for your own"


def add_commands(add: Add) -> None:
    command = add("study", "solve a parametric study; running it again solves only what is missing", study)
    command.add_argument("study", metavar="STUDY", help="a study file, or panedpojaman2018, web-post or bartus2024")
    command.add_argument("--out", type=Path, metavar="DIR", help="the study's folder")
    add_jobs(command)
    add_model(command, None)
    command.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    command.add_argument("--dry-run", action="store_true", help="count the cases and solve nothing")
    command.add_argument("--fields", action="store_true", help="also store each case's stress fields")
    command.add_argument(
        "--time-limit", type=float, default=1800.0, metavar="SECONDS", help="for one case (default: 1800)"
    )
    command.add_argument("--retry-failed", action="store_true", help="solve again the cases that failed")

    command = add("compare", "score methods against the stored results of a study", compare)
    command.add_argument(
        "study", metavar="DIR", help="a study's folder, or a built-in study's name for its shipped results"
    )
    command.add_argument("--method", action="append", default=[], help=f"{_METHOD}; may be repeated (default: all)")
    command.add_argument("--by", metavar="PARAMETER", help='also show the scores by "group" or by a parameter')
    command.add_argument(
        "--report", "--out", type=Path, metavar="DIR", help="write the HTML report, CSV and figures here"
    )
    command.add_argument(
        "--pictures", type=int, default=3, metavar="N", help="worst cases to draw in the report (default: 3)"
    )
    command.add_argument(
        "--input-cov", type=float, default=0.08, metavar="V", help="for the partial factor (default: 0.08)"
    )
    add_overwrite(command)

    command = add("challenge", "search for the beam on which a method is least safe", challenge)
    command.add_argument("study", metavar="STUDY", help="a study file with [sample.ranges]")
    command.add_argument("--method", required=True, help=_METHOD)
    command.add_argument("--out", type=Path, required=True, metavar="DIR")
    command.add_argument("--budget", type=int, default=40, metavar="N", help="FE runs in all (default: 40)")
    add_jobs(command)

    command = add("validate", "published tests and exact solutions beside FE and the methods", validate)
    suites = "panedpojaman2018 (default), chung2005, saternus, bartus2024, nie2012, all (these five), "
    command.add_argument(
        "--suite", default="panedpojaman2018", help=suites + "verification, sensitivity, sweep or cellular"
    )
    add_model(command)
    command.add_argument("--data", type=Path, metavar="FILE.csv", help="the table of the cellular suite")
    command.add_argument("--out", type=Path, metavar="DIR", help="keep the analyses here, and write each suite's page")
    add_jobs(command)


def _listing(title: str, cases: list[dict[str, Any]]) -> list[str]:
    lines = [
        f"{title} {case['name']}{f' {found}' if (found := case.get('parameters')) else ''}: {case['reason']}"
        for case in cases
    ]
    return lines[:LISTED] + [f"and {len(lines) - LISTED} more; --json lists them all"] * (len(lines) > LISTED)


def study(options: Namespace) -> Outcome:
    if options.dry_run:
        from vierendeel.cases.studies.study import load_study

        found = load_study(options.study)
        counts: dict[str, Any] = {
            "total": len(found.cases),
            "solved": 0,
            "reused": 0,
            "failed": 0,
            "skipped": found.skipped,
        }
        return Outcome(
            counts, [f"{len(found.cases)} cases, {len(found.skipped)} skipped"], _listing("skipped", found.skipped)
        )
    if options.out is None:
        raise InputError([("--out", "is required: the folder that keeps the study's results")])
    settings = {
        key: getattr(options, key) for key in ("model", "jobs", "scheduler", "fields", "time_limit", "retry_failed")
    }
    with progress_bar("Cases") as report:
        counts = api.study(options.study, options.out, progress=report, **settings)
    line = "{total} cases: {solved} solved, {reused} reused, {failed} failed".format(**counts)
    blocks = [line, f"Summary: {options.out / 'summary.csv'}. Next: vierendeel compare {options.out}"]
    notes = _listing("skipped", counts["skipped"]) + _listing("failed", counts["failures"])
    return Outcome(counts, blocks, notes, int(counts["failed"] != 0))


def compare(options: Namespace) -> Outcome:
    comparison = api.compare(options.study, options.method, input_cov=options.input_cov)
    document = comparison.to_dict()
    mechanisms = ", ".join(f"{count} {name}" for name, count in document["mechanisms"].items())
    head = f"{comparison.name}: {document['total']} cases ({mechanisms}), {len(document['failed'])} without a result"
    note = "Method/FE, over the cases in a method's range that failed in its way. γ is by EN 1990, Annex D."
    blocks: list[str | Table] = [head, comparison_rows(comparison.statistics), note]
    if options.by:
        if options.by not in ("group", *comparison.parameters):
            raise InputError([("--by", f"'{options.by}' is not one of {', '.join(('group', *comparison.parameters))}")])
        for name, found in comparison.statistics.items():
            levels = found["by_parameter"].get(options.by, found["by_group"])
            blocks.append([{name: level} | score_cells(figures) for level, figures in levels.items()])
    if options.report:
        with progress_bar("Report"):
            blocks.append(f"Report: {comparison.report(options.report, options.overwrite, options.pictures)}")
    notes = comparison.warnings + _listing("failed", document["failed"])
    for name, found in comparison.statistics.items():
        notes += [
            f"{name}, {count} case{'s' * (count != 1)}: {why}"
            for why, count in found["reasons"].items()
            if not found["count"] or why.startswith("it r")
        ]
    return Outcome(document, blocks, notes)


def challenge(options: Namespace) -> Outcome:
    with progress_bar("FE runs") as report:
        found = api.challenge(
            options.study, options.method, options.out, budget=options.budget, jobs=options.jobs, progress=report
        )
    rows = [
        {
            "Beam file": each["file"],
            "In search": number(each["search_ratio"], ".3f"),
            "Finer shell": number(each.get("ratio"), ".3f"),
        }
        | {"Verdict": ("unsafe" if each["unsafe"] else "safe") if each["standing"] == "scored" else each["standing"]}
        | {"Parameters": ", ".join(f"{key} = {value}" for key, value in each["parameters"].items())}
        for each in found["worst"]
    ]
    head = f"{found['method']}/FE, the worst of {found['scored']} scored beams in {found['runs']} FE runs"
    return Outcome(
        found, [head, rows], [] if rows else ["No beam failed in the way that the method describes."], int(not rows)
    )


def validate(options: Namespace) -> Outcome:
    with progress_bar("Analyses") as report:
        found = api.validate(
            options.suite, options.model, data=options.data, out=options.out, jobs=options.jobs, progress=report
        )
    return Outcome(found, found.pop("page"), status=int(found["unfinished"] != 0))
