"""Solve again everything that is shipped or printed in docs/validation. It resumes from the folder it is given.

    python benchmarks/refresh.py DIR [PART ...] [--cellular FILE.csv] [--outside FOLDER] [--plates FILE.csv]

A part is tests, ranges, a shipped study or a suite. `python docs/tools/pages.py` then brings the manual up to date.
"""

import argparse
import json
import shutil
from collections import defaultdict
from pathlib import Path

import vierendeel
from vierendeel.cases.studies.built_in import study_files
from vierendeel.fe.solution import SOLVER_VERSION
from vierendeel.meshes.grading import mesh_size
from vierendeel.methods.registry import CODES
from vierendeel.results.compare.scores import Stored
from vierendeel.results.compare.statistics import describe
from vierendeel.results.store.shipped import ship
from vierendeel.runner import Options
from vierendeel.validation.bench import Bench

ROOT = Path(__file__).resolve().parent.parent
DATA, RECORDS = ROOT / "results/store/data", ROOT / "docs/records"
TIMES = ("seconds", "time_split_s")  # they belong to a machine, and not to the answer
STUDIES = (*study_files(), "panedpojaman2018", "web-post", "atlas")
SUITES = ("all", "verification", "members", "posts", "relations", "sweep", "stability", "sensitivity", "mesh")
SUITES += ("pairs", "planted", "plates")
NEARLY_UNSAFE = 0.95  # rule set over FE, from which another modelling choice could make a beam unsafe
CHOICES = {
    "half the imperfection": lambda beam: {"analysis.imperfection_scale": 0.5},
    "the first mode at H/500": lambda beam: {"analysis.imperfection_mode": 1},
    "no hardening": lambda beam: {"steel.curve": "plateau"},
    "a finer mesh": lambda beam: {"analysis.mesh_size": mesh_size(beam, "shell") / 2},
}


def brief(found: dict) -> dict:
    return {key: round(found[key] or 0, 4) for key in ("count", "mean", "cov", "max")}


def tests(work: Path) -> None:
    suites = {model: vierendeel.validate(model=model, out=work) for model in ("shell", "plane")}
    laboratory, ratios = vierendeel.validate("lab-tests", out=work), defaultdict(list)
    for each in suites["shell"]["specimens"]:
        ratios[each["fe"]["mechanism"]].append(each["fe"]["failure_shear_kN"] / each["test_shear_kN"])
    for each in laboratory["specimens"]:
        ratios[each["fe"]["mechanism"]].append(each["ratio"])
    record = {model: brief(found["statistics"]["fe"]) for model, found in suites.items()}
    record |= {"laboratory": brief(laboratory["statistics"]), "independent": brief(laboratory["independent"])}
    record["by_mechanism"] = {name: brief(describe(values)) for name, values in ratios.items()}
    (DATA / "fe-against-tests.json").write_text(json.dumps(record, indent=2) + "\n")
    cd4 = vierendeel.validate("chung2005", out=work)["collapse_over_test"]
    write_record("cd4", {model: round(found["As it stands"], 3) for model, found in cd4.items()})


def write_record(name: str, figures: dict) -> None:
    (RECORDS / f"{name}.json").write_text(json.dumps(figures, indent=1) + "\n")


def study(work: Path, name: str) -> None:
    vierendeel.study(name, work / "studies" / name, retry_failed=True)
    stored = Stored.read(work / "studies" / name)
    about = {"name": name, "model": "shell", "solver_version": SOLVER_VERSION, "release": vierendeel.__version__}
    about |= {"question": stored.question, "plot": stored.plot}
    rows = [row.to_dict() for row in stored.rows]
    for row in rows:
        row["fe"] |= dict.fromkeys(TIMES)
        row["fe"]["checks"] = [check | {"detail": ""} if check["passed"] else check for check in row["fe"]["checks"]]
    ship(DATA / f"{name}.jsonl.gz", about, rows)


def ranges(work: Path) -> None:
    """The collapse loads, under each modelling choice, of the atlas's beams that a rule set nearly fails on."""
    atlas, bench = Stored.read(work / "studies/atlas"), Bench(work / "ranges", "shell", Options(), None)
    rows = {row.name: row for name in CODES for row, pair in atlas.pairs(name) if pair.ratio > NEARLY_UNSAFE}
    found = {}
    for choice, change in CHOICES.items():
        solved = bench.solve([row.beam.replace(change(row.beam)) for row in rows.values()])
        found[choice] = {row.name: round(row.fe.collapse_factor, 4) for row in solved if row.fe.collapse_factor}
    write_record("atlas-choices", found)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("parts", nargs="*", default=["tests", *STUDIES, "ranges", *SUITES])
    parser.add_argument("--cellular", help="the table of the cellular suite")
    parser.add_argument("--outside", help="the folder of the outside suite")
    parser.add_argument("--plates", help="the table of the plates suite")
    options = parser.parse_args()
    data = {suite: path for suite in ("cellular", "outside", "plates") if (path := getattr(options, suite))}
    for part in dict.fromkeys((*options.parts, *data)):
        if part in STUDIES:
            study(options.work, part)
        elif part in ("tests", "ranges"):
            {"tests": tests, "ranges": ranges}[part](options.work)
        else:
            found = vierendeel.validate(part, out=options.work, data=data.get(part))
            if part == "outside":
                write_record(part, {name: brief(groups["all"]) for name, groups in found["tables"].items()})
        for page in (*options.work.glob("*.md"), *options.work.glob("*.png")):
            shutil.copy(page, ROOT / "docs/validation")
        print(f"{part} is up to date", flush=True)


if __name__ == "__main__":
    main()
