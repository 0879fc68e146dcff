"""The command that regenerates a paper."""

from argparse import Namespace
from pathlib import Path

from vierendeel import api
from vierendeel.cases.reading.text import user_path
from vierendeel.commands.terminal import Add, Outcome, add_jobs, add_overwrite, progress_bar
from vierendeel.results.store.writing import file_stem


def add_commands(add: Add) -> None:
    command = add("reproduce", "regenerate the figures and tables of one of the five papers", reproduce)
    command.add_argument("paper", metavar="PAPER", help="panedpojaman2018, chung2005, bartus2024, nie2012 or saternus")
    command.add_argument("--out", type=user_path, metavar="DIR", help="default: runs/PAPER-reproduced")
    command.add_argument("--solve", action="store_true", help="solve every beam again, in place of the shipped results")
    add_jobs(command)
    add_overwrite(command)


def reproduce(options: Namespace) -> Outcome:
    folder = options.out or Path("runs") / f"{file_stem(options.paper.lower())}-reproduced"
    settings = {key: getattr(options, key) for key in ("solve", "jobs", "overwrite")}
    with progress_bar("Analyses" if options.solve else "Figures") as report:
        found = api.reproduce(options.paper, folder, progress=report, **settings)
    rows = [
        {"Item": item["label"], "Title": item["title"]}
        | {"File, or why there is none": item["why_not"] or ", ".join(Path(file).name for file in item["files"])}
        for item in found["items"]
    ]
    warnings = [f"No result for {line}" for line in found["failed"]]
    return Outcome(found, [found["citation"], rows, f"Page: {found['page']}"], warnings, int(bool(warnings)))
