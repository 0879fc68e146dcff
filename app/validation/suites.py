"""Running a suite. Each returns its figures, with a "page" of text and tables and a count of "unfinished" analyses."""

import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from vierendeel.cases.reading.errors import InputError
from vierendeel.fe.records.quantities import one_of
from vierendeel.results.store.writing import PathLike, write
from vierendeel.runner import Options
from vierendeel.validation import (
    cellular,
    concrete,
    design,
    ends,
    exact,
    floors,
    members,
    meshing,
    outside,
    pairs,
    papers,
    planted,
    plates,
    posts,
    relations,
    robustness,
    sensitivity,
    smoothness,
    specimens,
)
from vierendeel.validation.bench import Bench, Findings

PAPERS: dict[str, Callable[[Bench], Findings]] = {
    "panedpojaman2018": specimens.against_tests,
    "chung2005": papers.chung,
    "saternus": papers.saternus,
    "bartus2024": papers.bartus,
    "nie2012": papers.nie,
}
SUITES = PAPERS | {
    "verification": exact.verification,
    "sensitivity": sensitivity.sensitivity,
    "lab-tests": specimens.against_lab_tests,
    "stability": robustness.stability,
    "mesh": meshing.meshes,
    "floors": floors.floors,
    "smoothness": smoothness.smoothness,
    "sweep": robustness.sweep,
    "members": members.members,
    "relations": relations.relations,
    "posts": posts.against_beams,
    "cellular": cellular.ultimate_loads,
    "pairs": pairs.pairs,
    "planted": planted.planted,
    "outside": outside.outside,
    "plates": plates.plates,
    "concrete": concrete.concrete,
    "ends": ends.ends,
    "design": design.design,
}
DATA = {"cellular": "FILE.csv", "outside": "FOLDER", "plates": "FILE.csv", "concrete": "FOLDER"}
NEEDS_DATA = ("cellular", "concrete")


def markdown(page: Sequence[str | Sequence[Mapping[str, str]]]) -> str:
    def block(content: str | Sequence[Mapping[str, str]]) -> str:
        if isinstance(content, str):
            return content
        rows = [list(content[0]), ["---"] * len(content[0]), *(row.values() for row in content)]
        return "\n".join(f"| {' | '.join(row)} |" for row in rows)

    return "# " + "\n\n".join(block(content) for content in page if content) + "\n"


def write_plot(found: Findings, path: Path) -> bool:
    """A suite may give a "plot": the names of two axes, and for each series its points."""
    if "plot" not in found:
        return False
    from vierendeel.results.pictures import study_graphs, style

    return bool(style.write_figure(lambda: study_graphs.agreement(**found["plot"]), path))


def run_suite(
    suite: str,
    model: str,
    data: PathLike | None,
    out: PathLike | None,
    jobs: int | None,
    progress: Callable[[int, int], None] | None,
) -> Findings:
    suite = suite.lower()
    one_of("suite", suite, (*SUITES, "all"))
    if (suite in NEEDS_DATA and data is None) or (data is not None and suite not in DATA):
        cause = "is the path of the tables that the suites cellular and concrete need, and outside and plates may take"
        raise InputError([("data", cause)])
    found: dict[str, Any] = {}
    with tempfile.TemporaryDirectory() as scratch:
        for name in PAPERS if suite == "all" else (suite,):
            bench = Bench(Path(out or scratch) / name, model, Options(jobs, progress=progress), data)
            found[name] = {"suite": name} | SUITES[name](bench) | {"unfinished": bench.unfinished}
            command = (
                f"vierendeel validate --suite {name}"
                + " --model plane" * (model == "plane")
                + (f" --data {DATA[name]}" if data else "")
            )
            if out:
                stem = name + "-plane" * (model == "plane")
                plotted = write_plot(found[name], Path(out) / f"{stem}.png")
                title, *rest = found[name]["page"]
                write(
                    Path(out) / f"{stem}.md",
                    markdown([title, f"![{title}]({stem}.png)" * plotted, *rest, f"Written by `{command} --out DIR`."]),
                )
    if suite != "all":
        return dict(found[suite])
    page = [block for each in found.values() for block in (*each.pop("page"), " ")]
    first, unfinished = found["panedpojaman2018"], sum(each["unfinished"] for each in found.values())
    return {
        "suite": suite,
        "specimens": first["specimens"],
        "statistics": first["statistics"],
        "suites": found,
        "page": page,
        "unfinished": unfinished,
    }
