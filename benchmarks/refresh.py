"""Solve again all that is shipped, and the records behind the manual. It resumes from the folder it is given.

    python benchmarks/refresh.py DIR [PART ...] [--cellular FILE.csv] [--outside FOLDER] [--plates FILE.csv]
        [--concrete FOLDER]

A part is tests, runs, scores, ranges, references, a shipped study or a suite. Of a name that is both, both are solved.
docs/tools/pages.py then rewrites the manual.
"""

import argparse
import gzip
import json
import shutil
from collections import defaultdict
from pathlib import Path

import vierendeel
from vierendeel.cases.beam import Beam
from vierendeel.cases.studies import built_in
from vierendeel.cases.studies.built_in import study_files
from vierendeel.fe.records.solution import SOLVER_VERSION
from vierendeel.fe.records.summary import Summary
from vierendeel.meshes.grading import mesh_size
from vierendeel.methods.registry import CODES
from vierendeel.papers.reproduction import PAPERS, paper_named
from vierendeel.papers.sources import shipped_name, solved_runs
from vierendeel.results.compare.rows import record
from vierendeel.results.compare.scores import Stored
from vierendeel.results.compare.statistics import describe
from vierendeel.results.store.shipped import ship, shipped
from vierendeel.runner import Options
from vierendeel.validation.bench import Bench

ROOT = Path(__file__).resolve().parent.parent
DATA, RECORDS = ROOT / "results/store/data", ROOT / "docs/records"
TIMES = ("seconds", "time_split_s")  # they belong to a machine, and not to the answer
STUDIES = (*study_files(), *built_in.STUDIES)
SUITES = ("chung2005", "saternus", "bartus2024", "nie2012", "verification")
SUITES += ("members", "posts", "relations", "sweep", "stability", "sensitivity", "mesh", "pairs", "planted", "plates")
SUITES += ("smoothness", "floors", "ends", "design")
PICTURED = ("panedpojaman2018", "members")
NEARLY_UNSAFE = 0.95  # rule set over FE, from which another modelling choice could make a beam unsafe
CHOICES = {
    "half the imperfection": lambda beam: {"analysis.imperfection_scale": 0.5},
    "the first mode at H/500": lambda beam: {"analysis.imperfection_mode": 1},
    "no hardening": lambda beam: {"steel.curve": "plateau"},
    "a finer mesh": lambda beam: {"analysis.mesh_size": mesh_size(beam, "shell") / 2},
}
REFERENCES = (  # from models that were built apart from ours, on fine meshes
    ("s1", "shell", "Bare steel, kN at l_o/60", "OpenSeesPy", 61.9),
    ("s1", "plane", "Plane stress, kN at l_o/60", "OpenSeesPy", 62.0),
    ("c1", "shell", "Elastic slab, kN at l_o/60", "OpenSeesPy", 149.0),
    ("w1", "shell", "Cells, peak kN", "CalculiX", 53.1),
    ("g1", "shell", "Hexagons, peak factor", "CalculiX", 3.49),
    ("g2", "shell", "Sinusoids, factor at 8 mm", "CalculiX", 3.78),
    ("g3", "shell", "Stiffeners, factor at 8 mm", "CalculiX", 3.48),
    ("g4", "shell", "Ring, factor at 4 mm", "CalculiX", 4.36),
    ("g5", "shell", "Overhang, factor at 16 mm", "CalculiX", 1.559),
)


def brief(found: dict) -> dict:
    return {key: round(found[key] or 0, 4) for key in ("count", "mean", "cov", "max")}


def tests(work: Path) -> None:
    suites = {model: vierendeel.validate(model=model, out=work) for model in ("shell", "plane")}
    laboratory, ratios = vierendeel.validate("lab-tests", out=work), defaultdict(list)
    for each in suites["shell"]["specimens"]:
        ratios[each["fe"]["mechanism"]].append(each["fe"]["failure_shear_kN"] / each["test_shear_kN"])
    for each in laboratory["specimens"]:
        ratios[each["fe"]["mechanism"]].append(each["ratio"])
    figures = {model: brief(found["statistics"]["fe"]) for model, found in suites.items()}
    figures |= {"laboratory": brief(laboratory["statistics"]), "independent": brief(laboratory["independent"])}
    figures["by_mechanism"] = {name: brief(describe(values)) for name, values in ratios.items()}
    at_collapse = defaultdict(list)
    for each in laboratory["specimens"]:
        at_collapse[each["fe"]["mechanism"]].append(1 / each["ratio"])
    figures["test_over_fe_at_collapse"] = {name: brief(describe(values)) for name, values in at_collapse.items()}
    (DATA / "fe-against-tests.json").write_text(json.dumps(figures, indent=2) + "\n")
    for name in ("panedpojaman2018", "lab-tests"):
        suite(work, name, None)
    write_record("suites/panedpojaman2018-plane", [block for block in suites["plane"]["page"] if block])
    cd4 = vierendeel.validate("chung2005", out=work)["collapse_over_test"]
    write_record("cd4", {model: round(found["As it stands"], 3) for model, found in cd4.items()})


def write_record(name: str, figures: dict | list) -> None:
    (RECORDS / f"{name}.json").write_text(json.dumps(figures, indent=1, ensure_ascii=False) + "\n", "utf-8")


def study(work: Path, name: str) -> None:
    columns = next((paper.columns for paper in map(paper_named, PAPERS) if name in paper.studies), {})
    vierendeel.study(name, work / "studies" / name, retry_failed=True, columns=columns)
    stored = Stored.read(work / "studies" / name)
    about = {"name": name, "model": "shell", "solver_version": SOLVER_VERSION, "release": vierendeel.__version__}
    about |= {"question": stored.question, "plot": stored.plot}
    rows = [row.to_dict() for row in stored.rows]
    for row in rows:
        row["fe"] |= dict.fromkeys(TIMES)
        row["fe"]["checks"] = [check | {"detail": ""} if check["passed"] else check for check in row["fe"]["checks"]]
    ship(DATA / f"{name}.jsonl.gz", about, rows)


def runs(work: Path) -> None:
    """The single analyses behind the figures of `reproduce`."""
    for paper in map(paper_named, PAPERS):
        files, failed = solved_runs(paper, work / "runs" / paper.name, Options())
        assert not failed, failed
        for stem, content in files.items():
            (DATA / shipped_name(stem)).write_bytes(gzip.compress(content, mtime=0))


def scores(work: Path) -> None:
    """Set the methods beside the shipped analyses again, after a change to a method. Nothing is solved."""
    for name in STUDIES:
        about, cases = shipped(name)
        for case in cases:
            again = record(Beam(**case["beam"]), Summary.from_dict(case["fe"]), case["release"])
            case |= {key: again[key] for key in case.keys() & again.keys() - {"beam", "fe"}}
        ship(DATA / f"{name}.jsonl.gz", about, cases)


def ranges(work: Path) -> None:
    """The collapse loads, under each modelling choice, of the atlas's beams that a rule set nearly fails on."""
    atlas, bench = Stored.read("atlas"), Bench(work / "ranges", "shell", Options(), None)
    rows = {row.name: row for name in CODES for row, pair in atlas.pairs(name) if pair.ratio > NEARLY_UNSAFE}
    found = {}
    for choice, change in CHOICES.items():
        solved = bench.solve([row.beam.replace(change(row.beam)) for row in rows.values()])
        found[choice] = {row.name: round(row.fe.collapse_factor, 4) for row in solved if row.fe.collapse_factor}
    write_record("atlas-choices", found)


def references(work: Path) -> None:
    rows = []
    for name, model, title, solver, reference in REFERENCES:
        fe = vierendeel.run(ROOT / f"examples/{name}.toml", model).summary
        ours = (fe.peak_shear_kN or fe.failure_shear_kN) if "kN" in title else fe.load_factor
        rows.append({"Beam": name.upper(), "Quantity": title, "From": solver, "Reference": f"{reference:g}"})
        rows[-1]["Ours"] = f"{ours / reference - 1:+.1%}"
    write_record("suites/references", [rows])


def suite(work: Path, name: str, data: str | None) -> None:
    """Its record is the page that `validate` writes: paragraphs, and tables as lists of rows."""
    found = vierendeel.validate(name, out=work, data=data)
    write_record(f"suites/{name}", [block for block in found["page"] if block])
    if name == "concrete":
        in_plane = vierendeel.validate(name, "plane", out=work, data=data)
        write_record("suites/concrete-plane", [block for block in in_plane["page"] if block])
    if name == "outside":
        write_record(name, {title: brief(groups["all"]) for title, groups in found["tables"].items()})
    if name in PICTURED:
        shutil.copy(work / f"{name}.png", ROOT / "docs/images")


OWN_PARTS = {part.__name__: part for part in (tests, runs, scores, ranges, references)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("parts", nargs="*", default=["tests", *STUDIES, "runs", "ranges", "references", *SUITES])
    parser.add_argument("--cellular", help="the table of the cellular suite")
    parser.add_argument("--outside", help="the folder of the outside suite")
    parser.add_argument("--plates", help="the table of the plates suite")
    parser.add_argument("--concrete", help="the folder of the concrete suite")
    options = parser.parse_args()
    data = {suite: path for suite in ("cellular", "outside", "plates", "concrete") if (path := getattr(options, suite))}
    for part in dict.fromkeys((*options.parts, *data)):
        if part in STUDIES:
            study(options.work, part)
        if part in OWN_PARTS:
            OWN_PARTS[part](options.work)
        elif part in SUITES or part not in STUDIES:
            suite(options.work, part, data.get(part))
        print(f"{part} is up to date", flush=True)


if __name__ == "__main__":
    main()
