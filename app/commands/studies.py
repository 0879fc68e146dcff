"""Commands on many beams: study, challenge and validate."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from vierendeel import api
from vierendeel.cases.reading.errors import InputError
from vierendeel.cases.reading.text import user_path
from vierendeel.commands.terminal import Add, Outcome, add_draft, add_jobs, add_model, listing, progress_bar
from vierendeel.results.reports.tables import STATUSES, number
from vierendeel.results.store.writing import file_stem

_METHOD = "a method's ID, or FILE.py:FUNCTION for your own"


def add_commands(add: Add) -> None:
    command = add("study", "solve a parametric study; running it again solves only what is missing", study)
    command.add_argument("study", nargs="?", metavar="STUDY", help="a study file, or the name of a built-in study")
    command.add_argument("--list", action="store_true", help="name the built-in studies")
    command.add_argument("--out", type=user_path, metavar="DIR", help="the study's folder (default: runs/NAME)")
    add_jobs(command)
    add_model(command, None)
    add_draft(command)
    command.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler")
    command.add_argument("--dry-run", action="store_true", help="count the cases and solve nothing")
    command.add_argument("--fields", action="store_true", help="also store each case's stress fields")
    command.add_argument(
        "--time-limit",
        type=float,
        default=1800.0,
        metavar="SECONDS",
        help="the longest time for one case (default: 1800)",
    )
    column = "a function from a result to a number, which becomes the column NAME; may be repeated"
    command.add_argument("--column", action="append", default=[], metavar="FILE.py:NAME", help=column)
    command.add_argument("--retry-failed", action="store_true", help="solve again the cases that failed")

    command = add("challenge", "search for the beam on which a method is least safe", challenge)
    command.add_argument("study", metavar="STUDY", help="a study file with [sample.ranges]")
    command.add_argument("--method", required=True, help=_METHOD)
    command.add_argument("--out", type=user_path, required=True, metavar="DIR")
    command.add_argument("--budget", type=int, default=40, metavar="N", help="FE runs in all (default: 40)")
    add_jobs(command)

    command = add("validate", "compare FE and the methods with published tests and exact solutions", validate)
    suites = "panedpojaman2018 (default), chung2005, saternus, bartus2024, nie2012, all (these five), "
    command.add_argument(
        "--suite",
        default="panedpojaman2018",
        help=suites + "lab-tests, verification, sensitivity, sweep, relations, members, pairs, planted, posts, mesh, "
        "smoothness, floors, stability, plates, outside, concrete or cellular",
    )
    add_model(command)
    command.add_argument(
        "--data",
        type=user_path,
        metavar="PATH",
        help="the table of the cellular or the plates suite, or the folder of the outside or the concrete one",
    )
    command.add_argument(
        "--out", type=user_path, metavar="DIR", help="keep the analyses here, and write each suite's page"
    )
    add_jobs(command)


def _listed() -> Outcome:
    from vierendeel.cases.studies.study import built_in_studies

    found = built_in_studies()
    return Outcome(
        {"studies": found},
        [[{key.capitalize(): str(each[key]) for key in ("name", "cases", "question")} for each in found]],
    )


def study(options: Namespace) -> Outcome:
    if options.list:
        return _listed()
    if options.study is None:
        raise InputError([("STUDY", "is required: a study file, or a name from `vierendeel study --list`")])
    if options.dry_run:
        from vierendeel.cases.studies.study import load_study

        found = load_study(options.study)
        counts: dict[str, Any] = {
            "total": len(found.cases),
            "solved": 0,
            "reused": 0,
            "failed": 0,
            "failures": [],
            "skipped": found.skipped,
            "warnings": list(found.warnings),
            "column_failures": [],
        }
        return Outcome(
            counts,
            [f"{len(found.cases)} cases, {len(found.skipped)} skipped"],
            [*found.warnings, *listing("skipped", found.skipped)],
        )
    options.out = options.out or Path("runs") / file_stem(Path(options.study).stem)
    settings = {
        key: getattr(options, key)
        for key in ("model", "jobs", "scheduler", "fields", "time_limit", "retry_failed", "draft")
    }
    with progress_bar("Cases") as report:
        counts = api.study(options.study, options.out, progress=report, columns=options.column, **settings)
    line = "{total} cases: {solved} solved, {reused} reused, {failed} failed".format(**counts)
    blocks = [line, f"Summary: {options.out / 'summary.csv'}. Next: vierendeel compare {options.out}"]
    notes = counts["warnings"] + listing("skipped", counts["skipped"]) + listing("failed", counts["failures"])
    faults = counts["column_failures"]
    errors = [
        line
        for name in dict.fromkeys(each["column"] for each in faults)
        for line in listing(f"the column {name} failed on", [each for each in faults if each["column"] == name], 5)
    ]
    return Outcome(counts, blocks, notes, int(counts["failed"] != 0), errors)


def challenge(options: Namespace) -> Outcome:
    with progress_bar("FE runs") as report:
        found = api.challenge(
            options.study, options.method, options.out, budget=options.budget, jobs=options.jobs, progress=report
        )
    rows = [
        {
            "Beam file": each["file"],
            "In search": number(each["search_ratio"], ".3f"),
            "Finer shell": number(each["ratio"], ".3f"),
        }
        | {
            "Verdict": ("unsafe" if each["unsafe"] else "safe")
            if each["standing"] == "scored"
            else STATUSES.get(each["standing"], each["standing"])
        }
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
