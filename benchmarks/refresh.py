"""Solve again everything that is shipped or printed in docs/validation. It resumes from the folder it is given.

python benchmarks/refresh.py DIR [CELLULAR.csv]
"""

import json
import shutil
import sys
from pathlib import Path

import vierendeel

ROOT, WORK = Path(__file__).resolve().parent.parent, Path(sys.argv[1])

tests = {model: vierendeel.validate(model=model, out=WORK)["statistics"]["fe"] for model in ("shell", "plane")}
rounded = {model: {key: round(found[key], 4) for key in ("count", "mean", "cov")} for model, found in tests.items()}
(ROOT / "results/store/data/fe-against-tests.json").write_text(json.dumps(rounded, indent=2) + "\n")
for study in ("panedpojaman2018", "web-post"):
    vierendeel.study(study, WORK / "studies" / study)
    shutil.copy(WORK / "studies" / study / "summary.csv", ROOT / f"results/store/data/{study}.csv")
for suite in ("all", "verification", "sensitivity", "sweep"):
    vierendeel.validate(suite, out=WORK)
if sys.argv[2:]:
    vierendeel.validate("cellular", data=sys.argv[2], out=WORK)
for page in WORK.glob("*.md"):
    shutil.copy(page, ROOT / "docs/validation")
