"""Our solver beside OpenSeesPy and CalculiX, one thread each, in one run.

    python benchmarks/peers.py [--search] [--write] [CASE ...]

The peers solve our own exported model, with the symmetry that ours has. Their time leaves out starting, meshing and the
buckling analysis. Each runs with the fastest settings found that come within the tolerance. --search tries again.
OPENSEES_PYTHON names another Python that has OpenSeesPy. --write puts the ratios on the manual's speed page.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from measure import EXAMPLES, ours, publish, table, timed

from vierendeel import load_beam
from vierendeel.fe.analysis import analyse
from vierendeel.results.exports import calculix, opensees
from vierendeel.results.exports.peer import peer_model


class Setting(NamedTuple):
    peer: str
    mesh_size: float
    steps: int
    options: dict[str, str] = {}  # noqa: RUF012


class Case(NamedTuple):
    file: str
    model: str
    reference: float  # kN, from models built independently in the peers; for cells, ours on a mesh of half the size
    tolerance: float
    best: list[Setting]


OPENSEES = os.environ.get("OPENSEES_PYTHON", sys.executable)
START = [OPENSEES, "-c", "import openseespy.opensees"]
LOOSE = {"TOLERANCE": "0.03"}
KRYLOV = LOOSE | {"ALGORITHM": "KrylovNewton"}
CASES = {
    "S1-plane": Case("s1.toml", "plane", 62.0, 0.02, [Setting("OpenSeesPy", 27, 3, KRYLOV)]),
    "S1-shell": Case(
        "s1.toml", "shell", 61.9, 0.02, [Setting("OpenSeesPy", 16, 4, KRYLOV), Setting("CalculiX", 27, 4)]
    ),
    "C1": Case("c1.toml", "shell", 149.0, 0.03, [Setting("OpenSeesPy", 16, 4, LOOSE), Setting("CalculiX", 27, 3)]),
    "W1": Case("w1.toml", "shell", 53.1, 0.02, [Setting("CalculiX", 27, 8)]),
    "cells": Case("cells.toml", "shell", 223.6, 0.03, [Setting("CalculiX", 60, 8)]),
}
OPENSEES_OPTIONS = [
    LOOSE,
    {"SHELL_ELEMENT": "ASDShellQ4"},
    {"ALGORITHM": "KrylovNewton"},
    {"LINEAR_SYSTEM": "UmfPack"},
    {"LINEAR_SYSTEM": "BandSPD"},
]


def run_peer(case: Case, setting: Setting) -> dict[str, Any]:
    """The peer is pushed just as far as it needs to go, which our own solution tells."""
    beam = load_beam(EXAMPLES / case.file)
    solution, peak = analyse(beam, case.model), beam.analysis.until == "peak"
    path, fields = solution.path, solution.fields
    assert path and fields
    in_calculix = setting.peer == "CalculiX"
    model = peer_model(
        beam.replace({"analysis.mesh_size": setting.mesh_size}),
        case.model,
        in_calculix or case.model == "plane",
        not in_calculix,
        whole=False,
    )
    at_peak = fields.displacements[path.load_factor.argmax()]
    under_loads = np.sum(fields.loads[1] * -at_peak[:, 1]) / fields.loads[1].sum()
    reached = under_loads if in_calculix else path.deflection[path.load_factor.argmax()]
    model = replace(model, travel=(1.2 if peak else 1.03) * reached)
    with tempfile.TemporaryDirectory() as folder:
        job = Path(folder) / "job"
        if not in_calculix:
            job.with_suffix(".py").write_text(opensees.script(model, setting.steps))
            printed, seconds, memory = timed([OPENSEES, "job.py"], folder, setting.options)
            seconds -= min(timed(START)[1] for _ in range(3))
            found = json.loads(next((line for line in printed.splitlines() if line.startswith("{")), "{}"))
            shear, equations, iterations = found.get("shear_kN"), found.get("dofs"), found.get("iterations")
        else:
            job.with_suffix(".inp").write_text(
                calculix.deck(model, setting.steps).replace("*NODE FILE\nU\n*EL FILE\nS, PEEQ\n", "")
            )
            printed, seconds, memory = timed(["ccx", "job"], folder)
            factors, shares = calculix.read_curve(job.with_suffix(".dat").read_text(), model.total)
            reached, (dead, live) = len(factors) and (peak or shares[-1] >= 1), model.shears()[0]
            shear = reached and (dead + (factors.max() if peak else np.interp(1, shares, factors)) * live) / 1e3
            equations, iterations = (
                printed.rpartition("number of equations")[2].split()[0],
                printed.count(" iteration "),
            )
    error = float(shear / case.reference - 1) if shear else np.inf
    return {
        "setting": setting,
        "error": error,
        "seconds": seconds,
        "memory_MB": memory,
        "dofs": equations,
        "iterations": iterations,
    }


def search(case: Case, peer: str) -> Setting | None:
    """From the coarsest mesh and fewest steps up to the first that passes; then each option that saves time."""

    def tried(setting: Setting) -> dict[str, Any]:
        run = run_peer(case, setting)
        print(f"  {setting}: {run['error']:+.2%}, {run['seconds']:.1f} s", file=sys.stderr, flush=True)
        return run

    for size in (60, 45, 35, 27, 24, 20, 16, 13):
        if (
            abs((best := tried(Setting(peer, size, 4 if case.file in ("s1.toml", "c1.toml") else 8)))["error"])
            <= case.tolerance
        ):
            break
    else:
        return None
    for options in OPENSEES_OPTIONS if peer == "OpenSeesPy" else ():
        run = tried(best["setting"]._replace(options=best["setting"].options | options))
        best = run if abs(run["error"]) <= case.tolerance and run["seconds"] < 0.95 * best["seconds"] else best
    run = tried(best["setting"]._replace(steps=best["setting"].steps * 3 // 4))
    return Setting(
        *(run if abs(run["error"]) <= case.tolerance and run["seconds"] < best["seconds"] else best)["setting"]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(CASES))
    parser.add_argument("--search", action="store_true")
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    present = [
        peer
        for peer, found in (
            ("OpenSeesPy", not subprocess.run(START, capture_output=True).returncode),
            ("CalculiX", shutil.which("ccx")),
        )
        if found
    ]
    if arguments.write and (len(present) < 2 or arguments.cases != list(CASES)):
        raise SystemExit("--write needs both OpenSeesPy and CalculiX, and all the cases")
    rows, splits, ratios = [], [], []
    for name in arguments.cases:
        case = CASES[name]
        settings = (
            [search(case, each.peer) for each in case.best if each.peer in present] if arguments.search else case.best
        )
        runs = [run_peer(case, setting) for setting in settings if setting and setting.peer in present]
        own = ours(str(EXAMPLES / case.file), case.model, repeats=5)
        for run in (own | {"error": (own["peak_shear_kN"] or own["failure_shear_kN"]) / case.reference - 1}, *runs):
            peer, size, steps, options = run.get("setting", ("vierendeel", own["mesh_size_mm"], own["steps"], {}))
            rows.append(
                {
                    "Case": name,
                    "Solver": peer,
                    "Settings": ", ".join([f"{size:.3g} mm", f"{steps} steps", *options.values()]),
                }
                | {
                    "Error": f"{run['error']:+.1%}" + " (fails)" * (abs(run["error"]) > case.tolerance),
                    "Equations": run["dofs"],
                }
                | {"Iterations": run["iterations"], "MB": f"{run['memory_MB']:.0f}", "Seconds": f"{run['seconds']:.2f}"}
                | {"Ratio": f"{run['seconds'] / own['seconds']:.1f}"}
            )
        ratios.append({"Beam": name.replace("-", ", "), "OpenSeesPy": "", "CalculiX": ""})
        for run in runs:
            figure = f"{run['seconds'] / own['seconds']:.0f}"
            ratios[-1][run["setting"].peer] = (
                figure if abs(run["error"]) <= case.tolerance else f"{figure} ({run['error']:+.1%} off)"
            )
        split = own["time_split_s"]
        parts = {
            part: split.get(part, 0.0)
            for part in ("mesh", "ordering", "elements", "factorisation", "substitution", "output")
        }
        parts["other"] = own["seconds"] - sum(parts.values())
        splits.append(
            {"Case": name, "Factorisations": own["factorisations"]}
            | {k.capitalize(): f"{v / own['seconds']:.0%}" for k, v in parts.items()}
        )
    print(table(rows), table(splits), sep="\n")
    if arguments.write:
        publish("peers", ratios)


if __name__ == "__main__":
    main()
