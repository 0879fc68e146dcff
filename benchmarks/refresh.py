"""Solve again everything that is shipped or printed in docs/validation. It resumes from the folder it is given.

python benchmarks/refresh.py DIR [CELLULAR.csv]
"""

import json
import shutil
import sys
from collections import defaultdict
from pathlib import Path

import vierendeel
from vierendeel.fe.solution import SOLVER_VERSION
from vierendeel.results.compare.scores import Stored
from vierendeel.results.compare.statistics import describe
from vierendeel.results.store.shipped import ship

ROOT, WORK = Path(__file__).resolve().parent.parent, Path(sys.argv[1])
DATA = ROOT / "results/store/data"
TIMES = ("seconds", "time_split_s")  # they belong to a machine, and not to the answer


def brief(found: dict) -> dict:
    return {key: round(found[key] or 0, 4) for key in ("count", "mean", "cov")}


def tests() -> None:
    suites = {model: vierendeel.validate(model=model, out=WORK) for model in ("shell", "plane")}
    ratios = defaultdict(list)
    for each in suites["shell"]["specimens"]:
        ratios[each["fe"]["mechanism"]].append(each["fe"]["failure_shear_kN"] / each["test_shear_kN"])
    for each in vierendeel.validate("lab-tests", out=WORK)["specimens"]:
        ratios[each["fe"]["mechanism"]].append(each["ratio"])
    record = {model: brief(found["statistics"]["fe"]) for model, found in suites.items()}
    record["by_mechanism"] = {name: brief(describe(values)) for name, values in ratios.items()}
    (DATA / "fe-against-tests.json").write_text(json.dumps(record, indent=2) + "\n")


def studies() -> None:
    for name in ("panedpojaman2018", "web-post", "atlas"):
        vierendeel.study(name, WORK / "studies" / name, retry_failed=True)
        rows = [row.to_dict() for row in Stored.read(WORK / "studies" / name).rows]
        about = {"name": name, "model": "shell", "solver_version": SOLVER_VERSION, "release": vierendeel.__version__}
        ship(DATA / f"{name}.jsonl.gz", about, [row | {"fe": row["fe"] | dict.fromkeys(TIMES)} for row in rows])


def pages() -> None:
    for suite in ("all", "verification", "sensitivity", "sweep", "stability", "mesh"):
        vierendeel.validate(suite, out=WORK)
    if sys.argv[2:]:
        vierendeel.validate("cellular", data=sys.argv[2], out=WORK)
    for page in (*WORK.glob("*.md"), *WORK.glob("*.png")):
        shutil.copy(page, ROOT / "docs/validation")


if __name__ == "__main__":
    tests()
    studies()
    pages()
