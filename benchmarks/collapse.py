"""Real beams taken to collapse, against release 7736433 installed beside this one. One thread each, in one run.

    python benchmarks/collapse.py [PYTHON]

PYTHON is that of an environment that holds that release. Without it, one is made from this repository's history.
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean

from measure import EXAMPLES, ours, table

RELEASE = "7736433"
BEAMS = {"cells": str(EXAMPLES / "cells.toml"), "cells-composite": str(EXAMPLES / "cells-composite.toml"), "PB4": "PB4"}
PEAK = {"analysis.until": "peak"}
PARTS = ("elements", "factorisation", "substitution", "eigenvalues")


def installed(folder: Path) -> str:
    subprocess.run(["git", "clone", "-q", EXAMPLES.parent, folder / "source"], check=True)
    subprocess.run(["git", "-C", folder / "source", "checkout", "-q", RELEASE], check=True)
    subprocess.run([sys.executable, "-m", "venv", folder / "env"], check=True)
    subprocess.run(
        [folder / "env/bin/pip", "install", "-q", "-c", folder / "source/constraints.txt", folder / "source"],
        check=True,
    )
    return str(folder / "env/bin/python")


def main(python: str) -> None:
    rows, ratios = [], []
    for name, beam in BEAMS.items():
        old, new = ours(beam, "shell", PEAK, python=python), ours(beam, "shell", PEAK)
        finer = ours(beam, "shell", PEAK | {"analysis.step": 0.05}, repeats=1)
        ratios.append(old["seconds"] / new["seconds"])
        both = {
            title: " → ".join(format(run[key], form) for run in (old, new))
            for title, key, form in (
                ("Load factor", "load_factor", ".3f"),
                ("Equations", "dofs", ","),
                ("Iterations", "iterations", ","),
                ("Seconds", "seconds", ".1f"),
            )
        }
        shares = ", ".join(f"{new['time_split_s'][part] / new['seconds']:.0%}" for part in PARTS)
        step = f"{finer['load_factor'] / new['load_factor'] - 1:+.1%}"
        rows.append({"Beam": name} | both | {"Ratio": f"{ratios[-1]:.1f}", "Half the step": step, "Time split": shares})
    print(table(rows), f"Geometric mean: {geometric_mean(ratios):.1f}. The split is {', '.join(PARTS)}.", sep="\n")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1] if sys.argv[1:] else installed(Path(scratch)))
